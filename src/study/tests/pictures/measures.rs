//! Lengths, areas and number lines.

use super::*;
use crate::text::Role;

#[test]
fn karatsuba_takes_two_parts_from_the_product_of_sums() {
    let rectangle = seen("karatsuba?u=3122&v=1413", 32, "rectangle");
    assert_eq!(
        ["mark 0", "mark 1", "mark 2", "mark 3"].map(|key| rectangle.item(key).look),
        [Look::Faint, Look::Faint, Look::Tinted, Look::Tinted]
    );
    for (part, value) in [(0, "−434"), (1, "−286")] {
        let taken = rectangle.item(&format!("mark taken {part} 0"));
        meet(taken.from.unwrap(), rectangle.at(&format!("mark {part}")));
        near(rectangle.reading(value).at.x, taken.at.x, 0.1);
        near(rectangle.reading(value).at.y, taken.at.y, 0.5 * rectangle.size(&taken.key).height);
    }
    let cross = rectangle.reading("U1V0").at;
    near(cross.x, rectangle.reading("U1 = 31").at.x, 0.1);
    near(cross.y, rectangle.at("mark 1").y, 0.5 * rectangle.size("mark 1").height);
    // 1431 − 434 − 286 = 403 + 308
    near(rectangle.reading("403").at.x, cross.x, 0.1);
    near(rectangle.reading("308").at.x, rectangle.at("mark 2").x, 0.1);
    assert!(rectangle.lines().contains("t_1 = 1431"), "{}", rectangle.lines());
}

#[test]
fn a_faulty_call_s_result_is_not_called_the_product_of_its_halves() {
    // 123·654 is 80442, and the call returns 782442.
    let request = "karatsuba?u=123456&v=654321&fault=wrong-shift";
    let shown = (0..traced(&link(request)).len()).map(|step| seen(request, step, "rectangle").lines());
    let with_it: Vec<_> = shown.filter(|lines| lines.contains("782442")).collect();
    assert!(with_it.iter().any(|lines| lines.contains("t_2 = U_0V_0")), "{with_it:?}");
    assert!(with_it.iter().all(|lines| !lines.contains("t_3 = ")), "{with_it:?}");
}

#[test]
fn karatsuba_s_count_is_called_a_saving_only_when_it_is_one() {
    let said = |request, step| seen(request, step, "bars").lines();
    assert_eq!(said("karatsuba?u=3122&v=1413", 32), "so far 9; schoolbook 16");
    assert_eq!(said("karatsuba?u=3122&v=1413", LAST), "7 fewer 9; schoolbook 16");
    assert_eq!(said("karatsuba?u=3122&v=1413&variant=four", LAST), "as many 16; schoolbook 16");
    assert!(said("karatsuba?u=99&v=99", LAST).contains("more"));
    let bars = seen("karatsuba?u=3122&v=1413", LAST, "bars");
    near(bars.size("bar 0").width / bars.size("bar 1").width, 9.0 / 16.0, 1e-6);
    let by_zeros = seen("karatsuba?u=2026&v=1905&variant=four", LAST, "bars");
    assert_eq!(by_zeros.lines(), "6 fewer 10; schoolbook 16; … without zeros 9");
    assert_eq!([&bars, &by_zeros].map(|bars| bars.item("bar 0").role), [Role::Result, Role::Plain]);
}

#[test]
fn each_modulus_leaves_fewer_candidates_and_the_product_among_them() {
    let sieve = seen("modular-multiply?u=47&v=86", LAST, "sieve");
    assert!(sieve.lines().contains("38 mod 1001 (17 left)"), "{}", sieve.lines());
    assert_eq!([1, 2, 3].map(|i| sieve.strokes(&format!("mark comb {i}"))), [221, 17, 1]);
    let product = sieve.at("mark w").x;
    near(17017.0 * share(product, [sieve.at("tick 0").x, sieve.at("tick 1").x]), 4042.0, 0.1);
    // 4042 = 38 + 4·1001
    near(sieve.at("mark comb 2").x + sieve.numbers("mark comb 2")[3 * 4], product, 0.1);
    // The line ends at 7·11·13 while two moduli are joined.
    let early = seen("modular-multiply?u=47&v=86", 14, "sieve");
    assert_eq!([0, 1].map(|i| early.strokes(&format!("mark comb {i}"))), [143, 13]);
    let zero = seen("modular-multiply?u=0&v=5", LAST, "sieve");
    assert_eq!([0, 1].map(|i| zero.strokes(&format!("mark comb {i}"))), [11, 1]);
}

#[test]
fn newton_s_tangents_stay_and_the_view_closes_in() {
    let (request, v) = ("reciprocal?v=40503", 40503.0 / 65536.0);
    assert_eq!(
        [2, 4, 7, 9].map(|step| seen(request, step, "tangents").all("mark tangent").len()),
        [1, 2, 3, 4]
    );
    for (step, places, w) in [(7, 6, 207.0 / 128.0), (LAST, 16, 53020.0 / 32768.0)] {
        let close = seen(request, step, "close");
        assert_eq!(close.text("x 2"), format!("1/v + 2−{places}"));
        let unit = [close.at("tick 1").x, close.at("tick 2").x];
        near(share(close.at("mark now").x, unit), (w - 1.0 / v) * 2f64.powi(places), 0.001);
    }
    // From 7/4 for the leading bits 158/256, the tangent reaches 7/4·(2 − 158/256·7/4).
    let close = seen(request, 7, "close");
    let foot = share(close.head("mark tangent 2").x, [close.at("tick 1").x, close.at("tick 2").x]);
    near(foot / 64.0 + 1.0 / v, 1.75 * (2.0 - 158.0 / 256.0 * 1.75), 1e-4);
}

impl Seen {
    /// Whether the curve or straight arrow `line` runs through the text `label`.
    fn strikes_out(&self, line: &Item, label: &Item) -> bool {
        let numbers = self.numbers(&line.key);
        // The rest of an arrow's path is its head.
        let is_arrow = line.key.contains("tangent") || line.key == "mark cut";
        let corners = &numbers.as_chunks().0[..if is_arrow { 2 } else { numbers.len() / 2 }];
        let (_, card) = label.card().unwrap();
        corners.array_windows().any(|[[x, y], [next_x, next_y]]| {
            (0..=100).map(|percent| f64::from(percent) / 100.0).any(|t| {
                (line.at.x + x + t * (next_x - x) - label.at.x).abs() < card.width / 2.0
                    && (line.at.y + y + t * (next_y - y) - label.at.y).abs() < card.height / 2.0
            })
        })
    }
}

#[test]
fn no_line_runs_through_a_name_among_the_tangents() {
    let mut named_tangents = 0;
    let reciprocals = (1..=256).chain([599, 777, 40503, 65535]).map(|v| format!("reciprocal?v={v}"));
    let divisions = ["newton-divide", "newton-divide?u=1000&v=37", "float-divide?variant=newton"];
    for request in reciprocals.chain(divisions.map(String::from)) {
        let trace = traced(&link(&request));
        for (step, room) in (0..trace.len()).flat_map(|step| ROOMS.map(|room| (step, room))) {
            let panels = scene(&trace, step, room).panels.into_iter();
            for view in panels.filter(|panel| ["tangents", "close"].contains(&&*panel.key)).map(Seen) {
                let at = format!("{request}&step={step} in {room:?}, {}", view.0.key);
                let (labels, marks): (Vec<_>, Vec<_>) =
                    view.all("mark").into_iter().partition(|item| item.key.ends_with("label"));
                let is_line = |item: &&&Item| {
                    matches!(item.shape, Shape::Path { .. })
                        && item.look != Look::Faint
                        && item.key != "mark cut"
                };
                for line in marks.iter().filter(is_line) {
                    for label in &labels {
                        assert!(!view.strikes_out(line, label), "{at}: {} in {}", line.key, label.key);
                    }
                }
                assert_eq!(view.all("mark now").len() % 2, 0, "{at}: the approximation has no name");
                named_tangents += view.all("mark touching").len();
            }
        }
    }
    assert!(named_tangents >= 500, "{named_tangents}");
}

#[test]
fn the_product_is_named_clear_of_the_true_quotient_however_close_they_lie() {
    for (u, v) in (0..40).flat_map(|u| [1, 2, 3, 7, 37].map(|v| (u * u, v))) {
        let trace = traced(&link(&format!("newton-divide?u={u}&v={v}")));
        for room in ROOMS {
            let line = Seen::of(scene(&trace, trace.len() - 1, room), "line");
            for crossing in ["mark drop", "mark cut"] {
                assert!(
                    !line.strikes_out(line.item(crossing), line.item("mark t label")),
                    "{u}/{v} in {room:?}"
                );
            }
            let height = line.item("axis").at.y - line.item("mark t label").at.y;
            assert!(height >= 16.0, "{u}/{v} in {room:?}: {height} above the axis");
        }
    }
}

#[test]
fn a_division_shows_the_tangents_that_its_reciprocal_takes() {
    // 1000 has 10 bits and 37 has 6, so 37 needs no padding.
    let (division, reciprocal) =
        (seen("newton-divide?u=1000&v=37", 1, "tangents"), seen("reciprocal?v=37", LAST, "tangents"));
    let feet = |seen: &Seen| -> Vec<_> {
        let unit = [seen.at("tick 1").x, seen.at("tick 2").x];
        seen.all("mark tangent")
            .iter()
            .map(|tangent| (100.0 * share(seen.head(&tangent.key).x, unit)).round())
            .collect()
    };
    assert_eq!((feet(&division).len(), feet(&division)), (3, feet(&reciprocal)));
}

#[test]
fn only_the_digits_shared_with_the_true_reciprocal_count_as_right() {
    // For 1001₂ the reciprocal is 1110₂, and that of 10011001₂ begins with 1101₂.
    assert_eq!(seen("reciprocal?v=153", 5, "bits").text("truth note"), "2 right");
    let bits = seen("reciprocal?v=153", LAST, "bits");
    assert_eq!(bits.text("truth note"), "8 right");
    near(bits.at("truth 7 1").x, bits.at("w 7 1").x, 0.1);
    let sheet = seen("float-divide?u=355&v=113&precision=7&variant=newton", 4, "sheet");
    assert!(sheet.lines().ends_with("1/y 8 8 4 9 5 5 7 5 6 right"), "{}", sheet.lines());
}

#[test]
fn integers_go_head_to_tail() {
    let like = seen("integer-add?u=-476&v=-839", LAST, "line");
    meet(like.head("mark 0 0 0"), like.at("mark 0 1 0"));
    near(like.head("mark 0 1 0").x, like.head("mark 1 0 0").x, 0.2);
    near(
        share(like.head("mark 0 0 0").x, [like.at("tick 0").x, like.head("mark 1 0 0").x]),
        476.0 / 1315.0,
        0.001,
    );
    let unlike = seen("integer-add?u=358&v=-927", LAST, "line");
    meet(unlike.head("mark 0 0 0"), unlike.at("mark 0 1 0"));
    // −47 = 3·(−13) − 8
    let division = seen("integer-divide?u=-47&v=13", LAST, "line");
    meet(division.head("mark 2 0 2"), division.at("mark 2 1 0"));
    near(division.head("mark 2 1 0").x, division.head("mark 0 0 0").x, 0.2);
}

#[test]
fn a_subtrahend_starts_from_zero_until_it_is_negated() {
    let (given, negated) = (
        seen("integer-subtract?u=-142&v=-605", 0, "line"),
        seen("integer-subtract?u=-142&v=-605", 1, "line"),
    );
    near(given.at("mark 1 0 0").x, given.at("tick 0").x, 0.1);
    meet(negated.head("mark 0 0 0"), negated.at("mark 0 1 0"));
}

#[test]
fn euclid_s_last_squares_are_named_and_zero_has_none() {
    assert!(seen("gcd?u=1071&v=462", LAST, "tiles").lines().ends_with("; 21"));
    assert!(seen("gcd?u=5215&v=175", LAST, "tiles").lines().ends_with("35 35 35 35"));
    assert!(seen("gcd?u=0&v=7", LAST, "tiles").size("whole").height < 1.0);
}

#[test]
fn euclid_s_squares_stay_legible_whatever_the_quotient() {
    for request in ["gcd?u=5215&v=175", "gcd?u=10^30&v=7", "gcd?u=10^9%2B1&v=10^9", "gcd?u=4745&v=584"] {
        for step in 0..traced(&link(request)).len() {
            let tiles = seen(request, step, "tiles");
            for item in &tiles.0.items {
                let is_tiny = matches!(item.shape, Shape::Box(size) if size.width.min(size.height) < 7.0);
                assert!(!is_tiny, "{request}, step {step}: {item:?}");
            }
        }
    }
    assert!(seen("gcd?u=5215&v=175", 1, "tiles").lines().ends_with("175 175 29 in all 175"));
}

#[test]
fn fractions_are_as_long_as_their_values_and_have_as_many_pieces_as_their_numerators() {
    let (given, summed) =
        (seen("rational-add?u=1/6&v=3/4", 0, "lengths"), seen("rational-add?u=1/6&v=3/4", LAST, "lengths"));
    let unit = [summed.at("tick 0").x, summed.at("tick 1").x];
    for (lane, ends) in [(0, [0.0, 2.0]), (1, [2.0, 11.0]), (2, [0.0, 11.0])] {
        let edges = summed.edges(&format!("mark bar {lane}"));
        (0..2).for_each(|end| near(12.0 * share(edges[end], unit), ends[end], 0.01));
    }
    assert_eq!([given.strokes("mark pieces 1 v_2"), summed.strokes("mark pieces 1 n")], [3 + 1, 9 + 1]);
    assert!(summed.lines().starts_with("2/12; 9/12; 11/12"), "{}", summed.lines());
}

#[test]
fn cancelling_keeps_the_area() {
    for step in 0..=5 {
        let area = seen("rational-multiply?u=14/45&v=25/21", step, "area");
        let (square, Size { width, height }) = (area.numbers("mark square"), area.size("mark product"));
        near(width * height / (square[2] - square[0]).powi(2), 10.0 / 27.0, 0.002);
    }
}

#[test]
fn the_sides_of_an_area_are_the_factors_as_they_are_written() {
    assert_eq!(seen("rational-multiply?u=14/45&v=25/21", LAST, "area").lines(), "5/3; 2/9 1");
    assert_eq!(seen("rational-multiply?u=2/3&v=5/7", LAST, "area").lines(), "5/7; 2/3 1");
}

#[test]
fn only_ends_that_are_close_are_enlarged() {
    let has_ends = |request| has_panel(request, LAST, "ends");
    assert!(has_ends("rational-compare?u=13/21&v=21/34") && !has_ends("rational-compare?u=100/7&v=1000/3"));
}

#[test]
fn the_fractions_stand_over_and_under_their_bars() {
    let fractions = seen("rational-multiply?u=14/45&v=25/21", 0, "fractions");
    assert_eq!(fractions.lines(), "14 25; ×; 45 21");
    assert_eq!(fractions.reading("14").at.x, fractions.reading("45").at.x);
    near(fractions.reading("25").at.y.midpoint(fractions.reading("21").at.y), fractions.at("0 2 bar").y, 0.1);
}

#[test]
fn an_exact_result_lies_between_its_floats() {
    let marks = |line: &Seen| [0, 1].map(|index| line.numbers(&format!("mark R float {index}"))[0]);
    for (request, floats, exact, error) in [
        ("float-add?u=978.6&v=45.37", "1022 1023 1024 1025", 0.97, "w − R = −0.97"),
        ("float-multiply?u=-98.76&v=543.2", "−53660 −53650 −53640 −53630", 0.6432, "w − R = 6.432"),
        // Below a power of the base the floats are closer together.
        ("float-add?u=999.9&v=0.35", "1000 1001 1002", 0.25, "w − R = −0.25"),
    ] {
        let line = seen(request, LAST, "neighbours");
        assert!(line.lines().ends_with(floats), "{}", line.lines());
        near(share(line.at("mark R").x, marks(&line)), exact, 0.002);
        near(share(line.head("mark R cut").x, marks(&line)), 0.0, 0.002);
        assert!(line.text("mark R label").ends_with(error), "{}", line.lines());
    }
    let line = seen("float-add?u=999.9&v=0.35", LAST, "neighbours");
    near(share(line.numbers("mark R float 2")[0], marks(&line)), -0.1, 0.002);
}

#[test]
fn the_result_of_the_typed_operands_is_marked_where_it_differs() {
    // 0.3 is 153.6 units of 2⁻⁹, and the chopped operands add up to 153.
    let line = seen("float-add?u=0.1&v=0.2&base=2&precision=8", LAST, "neighbours");
    let marks = [0, 1].map(|index| line.numbers(&format!("mark R float {index}"))[0]);
    near(share(line.at("mark typed").x, marks), 0.6, 0.002);
    assert!(seen("float-subtract?u=1.000001&v=0.9997", LAST, "neighbours").lines().ends_with("0.000301"));
    assert!(seen("float-add?u=978.6&v=45.37", LAST, "neighbours").all("mark typed").is_empty());
}

#[test]
fn long_floats_and_their_errors_can_be_told_apart() {
    let error = |request| seen(request, LAST, "neighbours").text("mark u label");
    assert!(error("real-digits?u=1/3&precision=400").ends_with("w − u ≈ −3.33e−401"));
    assert!(error("real-digits?u=0.1&base=2&precision=8").ends_with("w − u = −0.000390625"));
    let line = seen("float-multiply?u=1/3&v=1/7&base=2&precision=53", LAST, "neighbours");
    assert_ne!(line.text("mark R float 0 label"), line.text("mark R float 1 label"));
}

#[test]
fn the_true_reciprocal_is_not_shown_far_beyond_what_is_right() {
    assert!(seen("reciprocal?v=153", 1, "bits").lines().ends_with("1/v 0 0 right"));
    assert!(seen("reciprocal?v=153", 5, "bits").lines().ends_with("1/v 1 1 0 2 right"));
}

#[test]
fn a_question_leaves_no_title_over_nothing() {
    let asked = whole("float-add?u=978.6&v=45.37", 10).concealed().transcript();
    assert!(asked.contains('?') && !asked.contains("marks"), "{asked}");
}

#[test]
fn the_lesser_float_stands_on_the_left() {
    for (u, v) in
        [("-27.18", "-20"), ("-10", "-1"), ("-3", "0"), ("-3", "5"), ("0.002", "900"), ("9.9", "11")]
    {
        let line = seen(&format!("float-compare?u={u}&v={v}"), LAST, "line");
        assert!(line.at("mark U").x < line.at("mark V").x, "{u}, {v}");
    }
}

#[test]
fn a_digit_chooses_the_part_in_which_the_number_lies() {
    let parts = seen("compare?u=738192&v=738209", LAST, "parts");
    near(parts.at("mark u 2").x, parts.reading("1").at.x, 0.1);
    near(share(parts.at("mark u").x, parts.edges("mark u 2")), 0.92, 0.001);
    near(share(parts.at("mark v").x, parts.edges("mark v 2")), 0.09, 0.001);
    // 1/7 = 0.14…, and 3/7 is left after the first digit.
    let parts = seen("real-digits?u=1/7&precision=4", 3, "parts");
    near(share(parts.at("mark value 1").x, parts.edges("mark part 1")), 3.0 / 7.0, 0.001);
    near(parts.at("mark part 2").x, parts.at("mark digit 2 4").x, 0.1);
}

#[test]
fn the_digit_is_the_counters_left_over() {
    let counters = seen("digits?u=2026&base=7", 2, "counters");
    near(counters.size("mark over").width / counters.size("mark low").width, 2.0 / 7.0, 1e-6);
    assert!(
        counters.lines().contains("d_1 = 2") && counters.lines().contains("41 · 7"),
        "{}",
        counters.lines()
    );
    let worth = seen("digits?u=2026&base=7", LAST, "worth");
    near(worth.size("mark 1").width / worth.size("mark 0").width, 1715.0 / 2026.0, 1e-6);
}

#[test]
fn a_product_with_zero_is_given_no_rectangle() {
    assert!(!has_panel("peasant?u=45&v=0", 3, "rectangle"));
}

#[test]
fn the_peasant_lays_one_half_beside_the_other() {
    let rectangle = seen("peasant?u=45&v=23", 4, "rectangle");
    assert_eq!(rectangle.lines(), "11; 92");
    near(rectangle.size("mark moved 4").width, rectangle.size("mark lower 4").width, 1e-6);
    assert_eq!(rectangle.strokes("mark moved 4 rows"), 11 + 1);
    meet(rectangle.item("mark moved 4").from.unwrap(), rectangle.at("mark left"));
    let shares = seen("peasant?u=45&v=23", 5, "shares");
    near(shares.size("mark sum").width / shares.size("mark rest").width, 115.0 / 920.0, 1e-6);
}

#[test]
fn the_peasant_s_sum_is_the_first_rectangle_in_pieces() {
    let rectangle = seen("peasant?u=45&v=23", LAST, "rectangle");
    let height = |k: usize| rectangle.size(&format!("mark piece {k}")).height;
    [0, 2, 3].into_iter().for_each(|k| near(height(k) / height(5), f64::from(1 << k) / 32.0, 1e-6));
    near(rectangle.reading("736").at.y, rectangle.at("mark piece 5").y, 0.1);
    // The areas that are written make up the product.
    assert_eq!(rectangle.lines(), "+ 115; 8 184; 45; 32 736; 23");
    assert!(seen("peasant?u=1025&v=3", LAST, "rectangle").lines().starts_with("+ 3; "));
}
