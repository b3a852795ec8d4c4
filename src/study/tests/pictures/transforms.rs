use super::*;
use crate::text::Words;
use Look::{Current, Faint, Finished};

const FFT: &str = "fft-multiply?u=123&v=456";
const NTT: &str = "ntt-multiply?u=123&v=456";
const STRASSEN: &str = "schonhage-strassen?u=54321&v=45678&variant=modular";

#[test]
fn the_map_marks_the_stage_and_holds_what_is_known() {
    let map = seen(FFT, 12, "route");
    assert_eq!(map.looks("box"), [Finished, Current, Faint, Faint, Faint]);
    assert_eq!(map.all("line").into_iter().filter_map(text).collect::<Vec<_>>(), ["u 123", "v 456"]);
    let actions: Vec<_> = map.all("action").into_iter().filter_map(text).collect();
    assert_eq!(actions, ["evaluate", "multiply", "interpolate", "add up"]);
    let map = seen(FFT, LAST, "route");
    assert_eq!([map.text("line 3 0"), map.text("line 4 0")], ["z (18 27 28 13 4)", "w 56088"]);
    assert!(map.all("box").iter().map(|station| station.at.x).is_sorted());
    (0..5).for_each(|at| near(map.at(&format!("line {at} 0")).x, map.at(&format!("box {at}")).x, 0.1));
}

#[test]
fn the_signpost_marks_the_stations_as_the_map_does() {
    for (request, step) in [(FFT, 12), (FFT, 40), ("convolution", 1)] {
        let trace = traced(&link(request));
        let figure = trace.figure(step, &trace.job.about.words(&Words::english()));
        let looks: Vec<_> = figure.signpost().unwrap().0.iter().map(|(_, look)| *look).collect();
        assert_eq!(looks, seen(request, step, "route").looks("box"), "{request}");
    }
}

#[test]
fn a_narrow_table_of_products_keeps_both_factors() {
    let scene = drawn(FFT, 30, Room::Stacked(240.0));
    let is_first_row =
        |item: &&Item| (0..3).any(|column| item.key.starts_with(&format!("value {column} 0 ")));
    assert_eq!(scene.items().filter(is_first_row).filter_map(text).collect::<Vec<_>>(), ["6", "15", "90"]);
}

#[test]
fn the_map_has_only_the_finished_entries_of_a_wrapped_convolution() {
    let request = "convolution?u=[1,2,3,4]&v=[5,6,7,9]&variant=cyclic";
    assert!(seen(request, 8, "route").all("line 3 1").is_empty());
    assert_eq!(seen(request, 9, "route").text("line 3 1"), "w (68 …)");
}

#[test]
fn every_step_of_a_transform_has_the_map_and_it_never_goes_back() {
    for id in ["convolution", "dft", "fft-multiply", "ntt-multiply", "schonhage-strassen"] {
        let trace = traced(&crate::lesson::Catalogued::named(id).unwrap().about.defaults());
        let station = |step| {
            let map = Seen::of(scene(&trace, step, ROOMS[0]), "route");
            map.looks("box").iter().position(|look| *look == Current).unwrap_or(5)
        };
        let stations: Vec<_> = (0..trace.len()).map(station).collect();
        assert!(stations.is_sorted() && stations[0] < stations[trace.len() - 1], "{id}: {stations:?}");
    }
}

#[test]
fn entries_travel_to_the_places_with_their_bits_reversed() {
    let reversal = seen("dft?u=[10,11,12,13,14,15,16,17]&variant=iterative", 2, "reversal");
    let lines = reversal.lines();
    assert!(
        lines.contains(
            "001→100 11 14 p_4 001; 010→010 12 12 p_2 010; 011→110 13 16 p_6 011; 100→001 14 11 p_1 100"
        ),
        "{lines}"
    );
    let arrivals: Vec<_> = reversal.0.items.iter().filter(|item| item.from.is_some()).collect();
    assert_eq!(arrivals.len(), 8);
    for arrival in arrivals {
        let source =
            reversal.0.items.iter().find(|item| Some(item.at) == arrival.from && text(item).is_some());
        assert_eq!(source.and_then(text), text(arrival));
    }
    let skipped = seen("dft?u=[10,11,12,13]&variant=iterative&fault=no-reorder", 2, "reversal").lines();
    assert!(skipped.contains("01 11 11 p_1 01") && !skipped.contains("reversed"), "{skipped}");
}

#[test]
fn a_butterfly_s_values_pass_along_wires_that_carry_the_root_and_the_minus() {
    // 3 + i ± 2·e^(2πi/8)
    let butterfly = seen(FFT, 12, "butterfly");
    let [x, y, t, sum, difference] =
        ["3+i", "2", "1.41+1.41i", "4.41+2.41i", "1.59−0.41i"].map(|value| butterfly.reading(value).at);
    let [root, plus, minus] = ["×ω1", "+", "−"].map(|sign| butterfly.reading(sign).at);
    assert!([y.x, root.x, t.x, minus.x, difference.x].is_sorted() && (x.y, t.y) == (sum.y, difference.y));
    assert_eq!((plus.y, minus.y), (sum.y, difference.y));
    // Each copy stops at what is done to it, and never in the box of a result.
    let ending_at = |sign: Point| -> Vec<_> {
        let ends_there = |copy: &&Item| (copy.at.x - sign.x).abs() < 1.0 && (copy.at.y - sign.y).abs() < 16.0;
        butterfly.all("passing").into_iter().filter(ends_there).filter_map(text).collect()
    };
    assert_eq!(ending_at(root), ["2"]);
    assert_eq!([ending_at(plus), ending_at(minus)], [["3+i", "1.41+1.41i"]; 2]);
}

#[test]
fn a_narrow_butterfly_does_not_pass_a_rounded_value_off_as_whole() {
    let shown = |request, step| seen_on_a_phone(request, step, "butterfly").lines();
    assert!(shown(FFT, 12).contains("1.4+1.4i"), "{}", shown(FFT, 12));
    assert!(shown(FFT, 48).contains("≈−37+37i"), "{}", shown(FFT, 48));
}

#[test]
fn the_network_joins_the_rows_of_its_butterfly() {
    let network = seen(FFT, 12, "network");
    let (top, bottom) = (network.at("value 3 1 4.41+2.41i"), network.at("value 3 5 1.59−0.41i"));
    assert_eq!((network.at("value 2 1 3+i").y, network.at("value 2 5 2").y), (top.y, bottom.y));
    let wire = format!("wire 3 1 5 {}", Current as u8);
    near(network.at(&wire).y, top.y, 0.1);
    near(network.head(&wire).y, bottom.y, 0.1);
}

#[test]
fn opposite_roots_fold_onto_one_square() {
    let circle = seen(FFT, 12, "circle");
    let (centre, plus, minus) = (circle.at("root"), circle.at("root tip 0 1/8"), circle.at("root tip 1 5/8"));
    meet(Point { x: plus.x.midpoint(minus.x), y: plus.y.midpoint(minus.y) }, centre);
    near(plus.x - centre.x, centre.y - plus.y, 0.1);
    for k in 0..8 {
        let dot = circle.item(&format!("fold {k}/8"));
        meet(dot.from.unwrap(), circle.at(&format!("root {k}/8")));
        meet(dot.at, circle.at(&format!("square {}/8", 2 * k % 8)));
    }
    meet(circle.at("folded 0 1/8"), circle.at("folded 1 5/8"));
}

#[test]
fn the_circle_of_a_prime_field_has_the_powers_of_its_root_in_both_directions() {
    let trace = traced(&link(NTT));
    for step in [1, trace.first_with("turn-back").unwrap()] {
        let circle = seen(NTT, step, "circle");
        let residues: Vec<_> = (0..8).map(|k| circle.text(&format!("root residue {k}"))).collect();
        assert_eq!(residues, ["1", "64", "241", "4", "256", "193", "16", "253"]);
        assert!(circle.at("root residue 2").y < circle.at("root 2/8").y);
    }
}

#[test]
fn a_coefficient_that_rounds_wrongly_is_seen_beyond_a_half() {
    let last_rounding = |request: &str| {
        let trace = traced(&link(request));
        (0..trace.len()).rfind(|&step| trace.landmark(step).event == "round").unwrap()
    };
    let coarse = "fft-multiply?u=789&v=456&bits=10";
    let (distances, line) =
        (seen(coarse, last_rounding(coarse), "distances"), seen(coarse, last_rounding(coarse), "line"));
    assert_eq!(["mark 0 label", "mark 3 label"].map(|key| distances.text(key)), ["0", "0.12"]);
    near(share(distances.at("mark 3").x, distances.edges("mark band")), 0.5 + 0.125, 0.001);
    near(share(line.at("marker").x, [line.at("tick 28").x, line.at("tick 29").x]), 1.0 / 32.0, 0.001);

    let broken = "fft-multiply?u=9876&v=6789&fault=few-bits";
    let distances = seen(broken, last_rounding(broken), "distances");
    // The coefficient 111 came out as 110.
    near(share(distances.at("mark 1").x, distances.edges("mark band")), 0.5 - 1.0, 0.001);
}

#[test]
fn the_operand_is_cut_into_blocks_of_its_own_bits() {
    let cut = seen(STRASSEN, 2, "cut");
    assert!(
        cut.lines().starts_with("u′ 1101010000110001 54321; U 1101 0100 0011 0001; U_3 = 13 U_2 = 4"),
        "{}",
        cut.lines()
    );
    let whole = cut.edges("strip 0 0 1.5");
    for (j, block) in cut.all("strip 1").into_iter().enumerate() {
        near(share(block.from.unwrap().x, whole), 1.0 - (j as f64 + 0.5) / 4.0, 0.001);
    }
}

#[test]
fn what_a_twiddle_slides_past_the_edge_comes_round_with_a_minus() {
    // 208·2⁴ = 13·2⁸, and −13 is 244 modulo 257.
    let twiddle = seen(STRASSEN, 10, "twiddle");
    assert_eq!(twiddle.lines(), "2^8 ≡ −1; y′ 11010000 208; y′ · 2^4 1101 0000 0; 1101 −13; z · y′ ≡ 244");
    let (ring, beyond, wrapped) = (twiddle.edges("strip 0 0 0"), twiddle.item("strip 1 0 8"), "strip 2 0 0");
    near(twiddle.at("edge").x, ring[0], 0.1);
    near(twiddle.edges(&beyond.key)[1], ring[0], 0.1);
    near(twiddle.edges(wrapped)[1], ring[1], 0.1);
    near(twiddle.item(wrapped).from.unwrap().x, beyond.at.x, 0.1);
    assert!(twiddle.item(wrapped).stage > beyond.stage);
}

#[test]
fn the_upper_half_of_a_product_of_values_comes_round_with_a_minus() {
    // 66·140 = 36·2⁸ + 24, and 24 − 36 is 245 modulo 257.
    let product = seen("schonhage-strassen?u=213&v=174", 13, "pointwise");
    assert!(
        product.lines().ends_with("00100100 00011000 24; 00100100 −36; w\u{302}_1 = 245"),
        "{}",
        product.lines()
    );
    assert_eq!(product.edges("strip 3 0 0"), product.edges("strip 0 0 0"));
}

#[test]
fn what_falls_off_a_weight_comes_round_to_the_top_with_a_minus() {
    // 169 = 42·4 + 1, a quarter is −64 modulo 257, and 42 − 64 is 235.
    let strips = seen(STRASSEN, 16, "unweighted");
    assert!(strips.lines().contains("101010 01 42; 01 −64; y_1 = 235"), "{}", strips.lines());
    let ring = strips.edges("strip 0 0 6");
    near(strips.edges("strip 1 1 4")[0], ring[1], 0.1);
    near(strips.edges("strip 2 0 12")[0], ring[0], 0.1);
}

#[test]
fn a_wrong_product_of_values_is_not_drawn_as_the_sum_of_the_strips() {
    let (sound, faulty) =
        ("schonhage-strassen?u=3^40&v=7^22", "schonhage-strassen?u=3^40&v=7^22&fault=never-negative");
    assert!(has_panel(sound, 21, "pointwise") && !has_panel(faulty, 21, "pointwise"));
    let claims_residues = |request| seen(request, 32, "blocks").lines().contains("y_j = W_j");
    assert!(claims_residues(sound) && !claims_residues(faulty));
}

#[test]
fn only_zero_is_a_blank_strip() {
    let cut = seen("schonhage-strassen?u=3^100&v=7^50", 2, "cut");
    // 3¹⁰⁰ has 159 bits, which fill five blocks of 32.
    let is_marked = |block: &&Item| cut.strokes(&block.key) > 0;
    assert_eq!(cut.all("bits 1 ").into_iter().filter(is_marked).count(), 5);
}

#[test]
fn a_product_that_was_not_split_has_no_map() {
    for request in ["toom?u=123456&v=12", "schonhage-strassen?u=213&v=174&cutoff=16"] {
        assert!(!has_panel(request, LAST, "route"), "{request}");
    }
}

#[test]
fn the_tree_of_calls_holds_the_entries_that_the_calls_have() {
    let tree = |request| seen(request, 4, "tree").lines();
    assert_eq!(tree("dft?u=[10,11,12,13]&fault=no-reorder"), "10, 11, 12, 13; 10, 11 12, 13; 10 11 12 13");
    assert_eq!(tree("dft?u=[20,-1,3,40]&modulus=17"), "3, 16, 3, 6; 3, 3 16, 6; 3 3 16 6");
    let narrow = seen("dft?u=[311,141,151,921,651,351,891,791]", 6, "tree").lines();
    assert!(narrow.starts_with("311, 141, 151, ") && narrow.contains("…; 311, 151"), "{narrow}");
    assert!(!seen("dft?variant=iterative&fault=no-reorder", 4, "network").lines().contains("reordered"));
}

#[test]
fn a_wrap_with_the_wrong_sign_is_drawn_as_the_addition_that_it_is() {
    let request = "convolution?u=[1,2,3,4]&v=[5,6,7,9]&variant=negacyclic&fault=wrong-sign";
    assert_eq!(seen(request, 10, "terms").text("h sign"), "+");
    assert!(seen(request, 10, "circle").lines().ends_with("x^4 = 1"));
}

#[test]
fn the_packed_product_has_each_sum_under_its_gap() {
    let packed = seen(STRASSEN, 17, "packed");
    let lines = packed.lines();
    assert!(lines.starts_with("X 0000 01 0000 00 0000 11 0000 01; 1 0 3 1; Y"), "{lines}");
    assert!(lines.contains("000011 000010 001011 001011 001000 001000 000010; S_6 = 3"), "{lines}");
    near(packed.edges("strip 2 1 6")[1], packed.edges("strip 0 3 6")[1], 0.1);
    near(packed.edges("strip 2 1 6")[0], packed.edges("strip 0 2 8")[0], 0.1);
}

#[test]
fn the_residues_meet_at_one_candidate_which_goes_back_into_the_range() {
    let meeting = seen(STRASSEN, 18, "meeting");
    let lines = meeting.lines();
    assert!(lines.contains("c_0 = −105; 0 152 409 666 923; mod 4 ≡0 ≡1 ≡2 ≡3"), "{lines}");
    let scale = [meeting.at("mark 0 0").x, meeting.at("mark 0 3").x];
    let value = |x| 152.0 + share(x, scale) * 771.0;
    near(value(meeting.at("mark c").x), -105.0, 0.1);
    near(value(meeting.edges("mark range")[0]), -768.0, 0.1);
    near(value(meeting.edges("mark range")[1]), 256.0, 0.1);
}

#[test]
fn the_coefficients_overlap_four_places_apart() {
    let sum = seen(STRASSEN, LAST, "sum");
    let product = sum.edges("strip 5 0 0");
    for (key, place) in [("strip 0 0 0", 0), ("strip 1 0 4", 4), ("strip 2 0 8", 8), ("strip 3 1 12", 12)] {
        near(16.0 * (1.0 - share(sum.edges(key)[1], product)), place.into(), 0.01);
    }
    assert!(sum.lines().contains("−|c_0| · 2^0 1101001 c_0 = −105"), "{}", sum.lines());
    assert!(sum.lines().ends_with("1101 −13; w 1010101100101010 43818"), "{}", sum.lines());
}

#[test]
fn evens_and_odds_part_and_merge() {
    let parting = seen("dft?u=[10,11,12,13]&variant=copying", 2, "parting");
    assert_eq!(parting.lines(), "a 10 11 12 13; 10 12 11 13; A B");
    let merge = seen("walsh-multiply?u=123&v=456", 7, "merge");
    assert!(merge.lines().ends_with("33 12 45 0; r 33 45 12 0"), "{}", merge.lines());
    for figure in [parting, merge] {
        let arrivals: Vec<_> = figure.0.items.iter().filter(|item| item.from.is_some()).collect();
        assert_eq!(arrivals.len(), 4);
        for arrival in arrivals {
            assert!(
                figure
                    .0
                    .items
                    .iter()
                    .any(|item| Some(item.at) == arrival.from && text(item) == text(arrival))
            );
        }
    }
}
