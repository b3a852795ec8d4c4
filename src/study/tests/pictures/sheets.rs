//! Tables, columns, trees, dials and gates.

use super::*;

#[test]
fn a_negative_remainder_stands_in_brackets_and_a_subtrahend_does_not() {
    let scene = whole("divide?u=4100&v=588&variant=knuth", 9);
    let lines = Seen(scene.panels[1].clone()).lines();
    assert!(lines.contains("; − 4 1 1 6 7 · v; (− 1 6 ) negative; + 5 8 8"), "{lines}");
}

#[test]
fn toom_s_parts_stay_under_their_powers() {
    let request = "toom?u=123456&v=654321";
    for step in 2..traced(&link(request)).len() {
        let parts = seen(request, step, "parts");
        assert_eq!(parts.lines(), "i^2 i^1 i^0; U(i) 12 34 56; V(i) 65 43 21");
        assert_eq!(parts.reading("43").at.x, parts.reading("i1").at.x);
    }
}

#[test]
fn the_products_of_one_power_stand_in_its_column() {
    let sums = seen("poly-multiply?u=x^2%2B2x%2B3&v=4x^2%2B5x%2B6", LAST, "sums");
    let column = sums.at("#2").x;
    assert_eq!(["row 0 2 6", "row 1 1 10", "row 2 0 12", "w 2 28"].map(|key| sums.at(key).x), [column; 4]);
}

#[test]
fn a_shifted_digit_leaps_to_its_new_place_and_worth() {
    let (digits, terms) =
        (seen("shift-left?u=47385&power=2", 3, "digits"), seen("shift-left?u=47385&power=2", 3, "terms"));
    assert_eq!(digits.at("leap 2").x, digits.at("#2").x);
    near(digits.at("leap 2").x + digits.numbers("leap 2")[4], digits.at("#4").x, 0.1);
    assert_eq!(terms.reading("3 · 104").from, Some(terms.reading("3 · 102").at));
}

#[test]
fn a_call_stands_over_the_calls_that_it_makes() {
    let tree = seen("karatsuba?u=3122&v=1413", LAST, "tree");
    assert!(
        tree.lines()
            .starts_with("3122×1413; 4411386; high 31×14 434 low 22×13 286 sums 53×27 1431; 3×1 1×4 4×5"),
        "{}",
        tree.lines()
    );
    near(tree.at("box 0").x, tree.at("box 00").x.midpoint(tree.at("box 02").x), 0.1);
    let branches = seen("dft?u=[10,11,12,13]", 3, "tree");
    assert_eq!(branches.lines(), "10, 11, 12, 13; 10, 12 11, 13; 10 12 11 13");
    near(branches.at("box 1 1").x, branches.reading("11").at.x.midpoint(branches.reading("13").at.x), 0.1);
}

#[test]
fn a_dial_s_hands_point_at_its_residues() {
    // Modulo 7, 47 is 5, 86 is 2, and their product is 3.
    let dials = seen("modular-multiply?u=47&v=86", LAST, "dials");
    for (hand, residue) in [5, 2, 3].into_iter().enumerate() {
        let (key, centre) = (format!("hand 0 {hand}"), dials.at("rim 0"));
        let angle = |to: Point| (to.x - centre.x).atan2(centre.y - to.y).rem_euclid(std::f64::consts::TAU);
        near(angle(dials.head(&key)) * 7.0 / std::f64::consts::TAU, residue.into(), 0.01);
        assert_eq!(dials.text(&format!("residue 0 {hand}")), residue.to_string());
    }
}

#[test]
fn the_adders_have_their_own_bits_and_the_gates_their_signals() {
    let scene = whole("adder?u=11&v=3&width=4", LAST);
    let holding = |key: &str| {
        Seen(
            scene.panels.iter().find(|panel| panel.items.iter().any(|item| item.key == key)).unwrap().clone(),
        )
    };
    let chain = holding("adder 0");
    for (bit, is_set) in [false, true, true, true].into_iter().enumerate() {
        assert_eq!(chain.at(&format!("value w {bit} {is_set}")).x, chain.at(&format!("adder {bit}")).x);
    }
    // The last adder has 1 + 0 and no carry.
    let gates = holding("gate 0");
    for (name, value) in [("x", true), ("y", false), ("s", true), ("c′", false)] {
        near(gates.at(&format!("value {name} {value}")).y, gates.at(&format!("name {name}")).y, 16.0);
    }
}

#[test]
fn rows_of_products_that_are_left_out_leave_a_sign() {
    let sums = seen("poly-multiply?u=[1,1]&v=[5,4,3,2,1]&modulus=7", LAST, "sums");
    assert!(sums.at("earlier label").y < sums.at("row 1 label").y && sums.all("later").is_empty());
    assert_eq!(sums.text("w note"), "mod 7");
}

#[test]
fn toom_s_whole_triangle_stays_and_horner_begins_with_its_tip() {
    let request = "toom?u=123456&v=654321";
    assert!(seen(request, 15, "table").lines().ends_with("473472 277962 145576 63156 [18720]"));
    let lines = seen(request, 16, "table").lines();
    assert!(lines.ends_with("4 18720 18720; 3 [44436] [498396]; 18720 · (100 − 3)/4 + 44436"), "{lines}");
}

#[test]
fn each_modulus_has_its_own_small_multiplication() {
    let residues = seen("modular-multiply?u=47&v=86", 10, "residues");
    assert!(
        residues.lines().ends_with("47 5 3 [8] ·; 86 2 9 [8] ·; u · v 3 5 [12] ·; 8 · 8 mod 13 = 12"),
        "{}",
        residues.lines()
    );
    assert_eq!(residues.reading("12").at.x, residues.reading("mod 13").at.x);
}

#[test]
fn the_sign_between_two_parts_compares_those_parts() {
    let lines = |request| seen(request, LAST, "parts").lines();
    let negative = lines("float-compare?u=-27.18&v=-27.09");
    assert!(negative.ends_with("[2718]; = = >; V −1 2 [2709]; Negative, so reversed: U < V"), "{negative}");
    assert!(lines("float-compare?u=-10&v=-1&fault=no-flip").ends_with("s = 1"));
}

#[test]
fn a_scan_from_the_wrong_end_marks_the_places_that_it_has_read() {
    let request = "compare?u=738190&v=738200&fault=from-the-right";
    let digits = seen(request, LAST, "digits");
    assert_eq!(digits.reading("=").at.x, digits.at("#0").x);
    assert!(!has_panel(request, LAST, "parts"));
}

#[test]
fn a_cut_is_drawn_over_the_highlights_that_it_crosses() {
    let sheet = seen("float-divide?u=355&v=113&variant=newton", 3, "sheet");
    let order = |key: &str| sheet.0.items.iter().position(|item| item.key.starts_with(key)).unwrap();
    assert!(order("cut") > order("t box"));
}

#[test]
fn what_a_narrow_figure_cuts_off_ends_in_dots() {
    let narrow = |request, key| seen_on_a_phone(request, LAST, key);
    let sheet = narrow("float-multiply?u=31.41&v=0.02718", "sheet");
    assert!(sheet.lines().starts_with("x 0. 3 … ") && sheet.all("m more").is_empty(), "{}", sheet.lines());
    let calls = narrow("toom?u=123456&v=654321", "calls").lines();
    assert!(calls.ends_with("56 · 21 102 · … 172 · … 266 · … 384 · …"), "{calls}");
}

#[test]
fn a_fault_marks_the_digits_that_it_touches() {
    let sheet = seen("float-multiply?u=31.41&v=0.02718&fault=fixed-cut", LAST, "sheet");
    assert_eq!(sheet.looks("z ").iter().filter(|&&look| look == Look::Struck).count(), 4);
    let sheet = seen("integer-subtract?u=-142&v=-605&fault=negate-u", 1, "sheet").lines();
    assert!(sheet.contains("[1] [4] [2]") && sheet.contains("6 0 5"), "{sheet}");
}

#[test]
fn a_question_leaves_its_data_in_view() {
    let asked = whole("dft?u=[3,1,4,1,5,9,2,6]&variant=remainders", 3).concealed().transcript();
    assert!(asked.contains("0 [8] ? ?; 1 [10] ? ?; 2 [6]; 3 [7]"), "{asked}");
}
