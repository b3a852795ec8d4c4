//! What a step plays, and when.

use super::super::{abouts, in_every_variant};
use super::*;
use crate::figure::{Change, Entrance, Way};
use crate::player::{Pace, SPEEDS};

fn played(request: &str, step: usize) -> Scene {
    whole(request, step).following(&whole(request, step - 1), true)
}

fn coming(scene: &Scene, is_wanted: fn(Way) -> bool) -> Vec<String> {
    let comes = |item: &&Item| item.entrance.is_some_and(|entrance| is_wanted(entrance.way));
    scene.items().filter(comes).filter_map(text).collect()
}

/// The texts that come from another place, in whatever way.
fn arrivals(scene: &Scene) -> Vec<String> {
    coming(scene, |way| matches!(way, Way::Arrives(_) | Way::Derives(_) | Way::Slides(_)))
}

/// Gives `check` each step of every variant's first example, with the scene before it.
fn each_step_played(mut check: impl FnMut(&str, &Scene, &Scene)) {
    for request in abouts().flat_map(|about| in_every_variant(about, &about.defaults())) {
        let trace = traced(&request);
        for (room, step) in ROOMS.into_iter().flat_map(|room| (1..trace.len()).map(move |step| (room, step)))
        {
            let before = scene(&trace, step - 1, room);
            check(&trace.link_to(step), &before, &scene(&trace, step, room).following(&before, true));
        }
    }
}

#[test]
fn a_copy_travels_and_a_result_does_not() {
    let differences = played("toom?u=123456&v=654321", 12);
    assert_eq!(
        coming(&differences, |way| matches!(way, Way::Derives(_))),
        ["11982", "49966", "132386", "277962"]
    );
    // The last 1 of 711 happens to stand under a 1.
    let middle = played("karatsuba?u=3122&v=1413", 32);
    assert_eq!(coming(&middle, |way| matches!(way, Way::Derives(_))), ["1", "1", "7"]);
    let reversal = played("dft?u=[10,11,12,13]", 2);
    assert_eq!(coming(&reversal, |way| matches!(way, Way::Arrives(_))), ["10", "12", "11", "13"]);
    // A carry that equals the one before is still worked out, and aligning is still a copy.
    assert_eq!(coming(&played("add?u=47386&v=5847", 2), |way| matches!(way, Way::Arrives(_))), [""; 0]);
    let aligned = played("float-add?u=978.6&v=45.37", 3);
    assert_eq!(coming(&aligned, |way| matches!(way, Way::Arrives(_))), ["7", "3", "5", "4"]);
    // V(1) does not come from U(1).
    assert_eq!(
        coming(&played("toom?u=123456&v=654321", 4), |way| matches!(way, Way::Derives(_))),
        ["102 · 129"]
    );
}

#[test]
fn no_value_sets_out_from_the_place_of_another() {
    let mut copies = 0;
    // A strip is cut out of a longer one, and a butterfly's values set out from forks too.
    let is_value = |item: &Item| text(item).is_some() && !item.is_passing && !item.key.starts_with("bits");
    each_step_played(|at, before, scene| {
        for item in scene.items().filter(|item| is_value(item)) {
            if let Some(Entrance { way: Way::Arrives(from), .. }) = item.entrance {
                let is_there = |other: &&Item| (other.at.x - from.x).hypot(other.at.y - from.y) < 1.0;
                let mut sources: Vec<_> = scene.items().filter(is_there).filter_map(text).collect();
                // Where the rows are overwritten or exchanged, the source stood in the scene before.
                if item.key.starts_with(['u', 'v', 'y']) {
                    sources.extend(before.items().filter_map(text));
                }
                assert!(sources.contains(&text(item).unwrap()), "{at}: {} from {sources:?}", item.key);
                copies += 1;
            }
        }
    });
    assert!(copies > 100, "{copies}");
}

#[test]
fn the_picture_is_not_blank_while_a_step_begins() {
    each_step_played(|at, _, scene| {
        for panel in &scene.panels {
            let standing = || panel.items.iter().filter(|item| text(item).is_some() && !item.fresh);
            let waits = |item: &&Item| {
                item.from.is_none()
                    && item.stage == 0
                    && item.entrance.is_some_and(|entrance| entrance.way == Way::Appears)
            };
            assert!(3 * standing().filter(waits).count() <= standing().count(), "{at}: {}", panel.key);
        }
    });
}

#[test]
fn karatsuba_s_rectangle_is_seen_whole_before_it_loses_its_corners() {
    let rectangle = |step| Seen::of(played("karatsuba?u=3122&v=1413", step), "rectangle");
    let (taking, after) = (rectangle(32), rectangle(33));
    let Some(Entrance { way: Way::Slides(from), beat: 1 }) = taking.item("mark taken 0 0").entrance else {
        panic!("{:?}", taking.item("mark taken 0 0"))
    };
    meet(from, taking.at("mark 0"));
    assert!(after.0.items.iter().all(|item| item.entrance.is_none()));
}

#[test]
fn a_closer_view_grows_as_one_picture_around_the_root() {
    let close = Seen::of(played("reciprocal?v=153", 7), "close");
    let Change::Zoom(centre, share) = close.0.change else { panic!("{:?}", close.0.change) };
    assert!(share < 0.5 && close.0.items.iter().all(|item| item.entrance.is_none_or(|own| own.beat > 0)));
    near(centre.x, close.at("tick 1").x, 0.1);
}

#[test]
fn a_step_plays_only_what_it_changed() {
    assert_eq!(arrivals(&played("karatsuba?u=3122&v=1413", 8)), ["4×5"]);
    assert_eq!(arrivals(&played("karatsuba?u=3122&v=1413", 11)), ["4", "3", "4"]);
    // Both butterflies have the root 1, so the circle has nothing to show.
    let circle = Seen::of(played("fft-multiply?u=123&v=456", 4), "circle");
    assert!(circle.0.items.iter().all(|item| item.entrance.is_none()));
}

#[test]
fn nothing_arrives_on_the_way_back() {
    let request = "fft-multiply?u=123&v=456";
    assert_eq!(arrivals(&whole(request, 12).following(&whole(request, 13), false)), [""; 0]);
}

#[test]
fn a_butterfly_s_results_come_after_its_values_have_passed() {
    let scene = played("fft-multiply?u=123&v=456", 12);
    let beat = |item: &Item| item.entrance.unwrap().beat;
    let last_passing = scene.items().filter(|item| item.is_passing).map(beat).max().unwrap();
    let beats = |value: &str| -> Vec<_> {
        scene.items().filter(|item| text(item).is_some_and(|text| text == value)).map(beat).collect()
    };
    // In the network, and in the close-up, where the sum is there while the difference is formed.
    assert_eq!([beats("4.41+2.41i"), beats("1.59−0.41i")], [[3, 2], [3, 3]]);
    assert_eq!(last_passing, 2);
}

/// The rectangle of a text that is on its way, at a share of its beat.
fn place(item: &Item, time: f64) -> Option<[f64; 4]> {
    let (Way::Arrives(from) | Way::Glides(from)) = item.entrance?.way else { return None };
    let (middle, size) = item.card()?;
    Some([
        from.x + time * (item.at.x - from.x) + middle,
        from.y + time * (item.at.y - from.y),
        size.width,
        size.height,
    ])
}

#[test]
fn no_two_texts_on_their_way_print_over_each_other() {
    let overlap = |[x, y, w, h]: [f64; 4], [a, b, c, d]: [f64; 4]| {
        (x - a).abs() < 0.45 * (w + c) && (y - b).abs() < 0.45 * (h + d)
    };
    let mut pairs = 0;
    each_step_played(|at, _, scene| {
        assert!(scene.beats() <= 10, "{at}: {} beats", scene.beats());
        for panel in &scene.panels {
            let moving: Vec<_> = panel.items.iter().filter(|item| place(item, 0.0).is_some()).collect();
            for (index, one) in moving.iter().enumerate() {
                let beat = |item: &Item| item.entrance.map(|entrance| entrance.beat);
                for other in moving[..index].iter().filter(|other| beat(other) == beat(one)) {
                    let touch = |time: f64| overlap(place(one, time).unwrap(), place(other, time).unwrap());
                    let is_clear = touch(1.0) || (0..20).all(|time| !touch(f64::from(time) / 20.0));
                    assert!(is_clear, "{at}: {} and {}", one.key, other.key);
                    pairs += 1;
                }
            }
        }
    });
    assert!(pairs > 0);
}

#[test]
fn beats_follow_the_speed_and_end_before_the_next_step() {
    for (speed, beats) in SPEEDS.into_iter().flat_map(|speed| [1, 3, 10].map(|beats| (speed, beats))) {
        let pace = Pace { speed, is_playing: true };
        assert!(pace.beat(beats) * (beats as f64) < pace.step());
        near(pace.beat(beats) * speed, Pace { speed: 1.0, ..pace }.beat(beats), 1e-9);
    }
}
