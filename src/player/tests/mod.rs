#[cfg(not(target_arch = "wasm32"))]
mod answers;
mod gradebook;
mod layout;
mod lecture;
#[cfg(not(target_arch = "wasm32"))]
mod released;
#[cfg(not(target_arch = "wasm32"))]
mod robustness;
#[cfg(not(target_arch = "wasm32"))]
mod sequences;
mod writing;

use super::*;
use crate::figure::{Room, Shape};
use crate::request::Request;
use crate::study::{Indexing, run, transcribe};
use crate::text::{Language, Words};

/// Does at once what a page does in the background.
fn settle(session: &mut Session) {
    if let Some(job) = session.pending.clone() {
        let tape = if job.is_program() { transcribe(&job) } else { job.record(&mut |_| {}) };
        session.loaded(tape.map(|tape| Indexing::new((*job).clone(), tape).finish()), |_| None);
    }
}

fn opened(link: &str) -> Session {
    let mut session = Session::new(Request::from_link(link));
    settle(&mut session);
    session
}

fn after(link: &str, actions: impl IntoIterator<Item = Action>) -> Session {
    let mut session = opened(link);
    for action in actions {
        session.apply(action);
        settle(&mut session);
    }
    session
}

fn player(session: &Session) -> &Player {
    session.player.as_ref().unwrap()
}

fn step_after(link: &str, moves: &[Move]) -> usize {
    player(&after(link, moves.iter().copied().map(Action::Go))).step
}

fn typing(name: &'static str, text: &str) -> [Action; 2] {
    [Action::Type(name, text.to_owned()), Action::Commit]
}

fn answer(typed: &[&str]) -> Action {
    Action::Reply(Reply::Answer(typed.iter().map(|text| text.to_string()).collect()))
}

#[test]
fn presses_past_the_end_are_not_stored_up() {
    let moves = [Move::To(usize::MAX), Move::Next, Move::Next, Move::Next, Move::Previous];
    assert_eq!(step_after("add?u=12&v=34", &moves), 2);
}

#[test]
fn a_range_and_a_step_are_clamped() {
    assert_eq!(step_after("divide?from=4&to=9", &[Move::Previous]), 4);
    assert_eq!(step_after("divide?from=4&to=9&step=1e30", &[Move::Next]), 9);
    assert_eq!(step_after("divide?step=-3", &[]), 0);
    assert_eq!(step_after("add?u=1&v=2&from=50&to=60", &[]), 2);
}

#[test]
fn over_skips_a_call_and_out_leaves_it() {
    // Step 2 calls 31 × 14, which takes steps 3 to 11.
    assert_eq!(step_after("karatsuba?u=3122&v=1413&step=2", &[Move::Over]), 11);
    assert_eq!(step_after("karatsuba?u=3122&v=1413&step=5", &[Move::Out]), 11);
}

#[test]
fn playing_stops_at_the_end_and_starts_over() {
    let ticks = [Move::Play, Move::Tick, Move::Tick, Move::Tick].map(Action::Go);
    let mut session = after("add?u=1&v=2", ticks);
    assert_eq!((player(&session).step, player(&session).playing), (2, false));
    session.apply(Action::Go(Move::PlayOrPause));
    assert_eq!((player(&session).step, player(&session).playing), (0, true));
    assert_eq!(step_after("add", &[Move::Play, Move::Next, Move::Tick]), 1);
}

#[test]
fn new_input_in_mid_play_leaves_nothing_of_the_old_run() {
    let session = after(
        "add?step=3&from=2&to=5&autoplay&theme=dark",
        typing("u", "5").into_iter().chain([Action::Go(Move::Tick)]),
    );
    assert_eq!(session.link().link(), "#/add?u=5&v=5847&base=10&variant=plain&theme=dark&step=0");
    assert_eq!((player(&session).playing, player(&session).trace.results().get("w")), (false, Some("5852")));
}

#[test]
fn bad_input_keeps_the_text_and_the_last_good_trace() {
    let mut session = after("divide?step=5", typing("v", "12x"));
    assert_eq!((session.refusal().unwrap().parameter(), session.fields().get("v")), ("v", Some("12x")));
    assert!(session.is_stale() && player(&session).step == 5);
    typing("v", "12").into_iter().for_each(|action| session.apply(action));
    assert!(session.refusal().is_none());
}

#[test]
fn a_bad_setting_is_named_and_the_lesson_still_shows() {
    for (query, parameter) in [
        ("step=x", "step"),
        ("theme=pink", "theme"),
        ("panels=figure,chart", "panels"),
        ("from=5&to=2", "to"),
    ] {
        let session = opened(&format!("add?{query}"));
        assert_eq!(session.refusal().unwrap().parameter(), parameter);
        assert!(
            !session.refusal().unwrap().to_string().is_empty()
                && session.player.is_some()
                && !session.is_stale()
        );
    }
}

#[test]
fn switching_the_notation_keeps_the_numbers() {
    for base in ["2", "16", "36", "37", "2^32"] {
        let link = format!("add?u=2^40+12&v=12&base={base}");
        let there = after(&link, [Action::Digits(true)]);
        assert_eq!(run(&there.fields()).unwrap(), run(&Request::from_link(&link)).unwrap());
        assert_eq!(
            after(&link, [Action::Digits(true), Action::Digits(false)]).fields().get("u"),
            Some("1099511627788")
        );
    }
}

#[test]
fn a_change_of_attributes_keeps_what_was_typed_elsewhere() {
    let (mut session, old) = (after("add?u=1&v=2", typing("u", "70")), Request::from_link("add?u=1&v=2"));
    session.follow(&old, &old.clone().with("step", 1));
    assert!(session.pending.is_none() && player(&session).step == 1);
    session.follow(&old, &old.clone().with("v", 9));
    settle(&mut session);
    assert_eq!((player(&session).trace.results().get("w"), player(&session).step), (Some("79"), 0));
    session.follow(&old, &Request::new("nothing"));
    assert!(session.player.is_none() && session.refusal().is_some());
}

#[test]
fn a_fault_moves_to_a_variant_that_has_its_line() {
    let no_add_back = &opened("divide").about.unwrap().faults[1];
    let fields = |link| after(link, [Action::Break(Some(no_add_back))]).fields();
    assert_eq!(
        fields("divide?u=77&variant=lower").link(),
        "#/divide?u=77&v=318&base=10&variant=knuth&fault=no-add-back"
    );
    assert_eq!(fields("divide?variant=upper").get("variant"), Some("upper"));
}

#[test]
fn a_seed_stays_in_the_link_until_the_numbers_are_changed() {
    let seeded = opened("add?seed=ana");
    assert_ne!(seeded.fields().get("u"), seeded.link().get("u"));
    let changed = after("add?seed=ana", typing("v", "1")).link();
    assert_eq!((changed.get("u"), changed.get("seed")), (seeded.fields().get("u"), None));
}

#[test]
fn an_open_question_bars_the_way_and_hides_its_answer() {
    let mut session = after("add?u=58&v=9&mode=predict&step=3", [answer(&["7", "0"])]);
    let words = session.about.unwrap().words(&Words::of(Language::English));
    let shows_seven = |session: &Session| {
        let view = player(session).view(&words);
        let shapes = view
            .scene(Room::Stacked(400.0))
            .panels
            .into_iter()
            .flat_map(|panel| panel.items)
            .map(|item| item.shape);
        let drawn = shapes.into_iter().any(|shape| matches!(shape, Shape::Text { runs, .. } if runs.iter().any(|run| run.text.contains('7'))));
        (drawn, view.narration.to_string().contains('7'))
    };
    assert_eq!((player(&session).step, shows_seven(&session)), (1, (false, false)));
    assert!(player(&session).quiz.as_ref().unwrap().hint().is_some());
    session.apply(answer(&["7", "1"]));
    assert_eq!(shows_seven(&session), (true, true));
    [Action::Go(Move::To(9)), answer(&["6", "0"]), answer(&["6", "0"])]
        .into_iter()
        .for_each(|action| session.apply(action));
    let exercise = &player(&session).quiz.as_ref().unwrap().exercise;
    assert_eq!((exercise.open(), exercise.score()), (None, 0.5));
}

#[test]
fn an_opened_step_leads_back_to_where_it_was() {
    let outer = opened("divide?u=4100&v=588&step=6&theme=dark");
    let inner = player(&outer).trace.explain(6).inner_requests().remove(0);
    let opening = || [Action::Descend(inner.clone()), Action::Go(Move::Next)].into_iter();
    let inside = after(&outer.link().link(), opening());
    assert_eq!((inside.about.unwrap().id, inside.settings.theme), ("quotient-digit", "dark"));
    assert_eq!(after(&outer.link().link(), opening().chain([Action::Return])).link(), outer.link());
}

#[test]
fn what_a_link_has_besides_is_set_aside_until_the_viewer_moves_on() {
    let mut session = opened("divide?u=7100&vairant=knuth&v=588&step=2");
    assert_eq!((session.refusal(), &session.ignored[..]), (None, &["vairant=knuth".to_owned()][..]));
    assert_eq!(session.link().get("vairant"), None);
    session.apply(Action::Go(Move::Next));
    assert_eq!(session.ignored.len(), 1);
    session.apply(Action::Predict(true));
    assert!(session.ignored.is_empty());
}

#[test]
fn numbers_are_lost_to_an_example_or_a_find_but_not_to_typing() {
    let link = |query| opened(&format!("divide?{query}")).link();
    let (example, typed) = (link(""), link("u=31415&v=27"));
    assert!(loses_work(&typed, &example) && loses_work(&typed, &link("u=999&v=13")));
    assert!(!loses_work(&typed, &link("u=314159&v=27")) && !loses_work(&example, &typed));
    assert!(!loses_work(&typed, &typed.clone().with("step", 3)));
}

#[test]
fn a_swipe_is_long_and_level() {
    let moves = [(-90.0, 20.0), (90.0, -20.0), (-20.0, 0.0), (-90.0, 60.0)].map(|(x, y)| swipe_move(x, y));
    assert_eq!(moves, [Some(Move::Next), Some(Move::Previous), None, None]);
}

#[test]
fn a_keypad_of_digits_is_offered_only_where_no_sign_is_needed() {
    let has_keypad = |link| {
        let trace = player(&opened(link)).trace.clone();
        trace.asks_for_naturals(trace.outline.questions[0] as usize)
    };
    assert!(has_keypad("add") && has_keypad("multiply?base=16"));
    assert!(!has_keypad("fft-multiply") && !has_keypad("poly-subtract?u=[5,1]&v=[2,3]"));
}
