use crate::algorithm::add::{self, NO_CARRY_IN, NO_PROPAGATE};
use crate::figure::{Chain, FullAdder, Signal};
use crate::lesson::notebook::prelude::*;
use crate::number::{Base, Natural};

const COMPLEMENT: Claim = Claim::new("complement", IVANOVIC.whole(), "v′ + k_0 = 2^n − v");
const HALF: Claim = Claim::new("half", IVANOVIC.whole(), "x + y = 2·g + p");
const SECOND: Claim = Claim::new("second", IVANOVIC.whole(), "p + c = 2·t + s");
const FULL: Claim = Claim::new("full", IVANOVIC.whole(), "x + y + c = 2·c′ + s");
const BITS: Claim = Claim::new("bits", IVANOVIC.whole(), "0 ≤ p ≤ 1");
const SUM_BIT: Claim = Claim::new("bits", IVANOVIC.whole(), "0 ≤ s ≤ 1");
const PREFIX: Claim =
    Claim::new("prefix", SINGER.equation("1.2.3"), "u_(i…0) + v′_(i…0) + k_0 = k_(i+1)·2^(i+1) + w_(i…0)");
const SIGNED_SUM: Claim = Claim::new("signed", IVANOVIC.whole(), "U + V = W + o·2^n");
const SIGNED_DIFFERENCE: Claim = Claim::new("signed", IVANOVIC.whole(), "U − V = W + o·2^n");
const SUM: Claim = Claim::new("result", IVANOVIC.whole(), "w = (u + v) mod 2^n");
const DIFFERENCE: Claim = Claim::new("result", IVANOVIC.whole(), "w = (u − v) mod 2^n");

/// The same bits, read in two's complement.
const SIGNED: &[(&str, &str)] =
    &[("U", "u − u_(n−1)·2^n"), ("V", "v − v_(n−1)·2^n"), ("W", "w − w_(n−1)·2^n")];

const fn carrying(event: &'static str) -> Cue {
    Cue::on(event, "bit i", &["carry"], "full").claiming(&[FULL, PREFIX]).asking(
        "ask-carry",
        &["c′"],
        &[FULL],
    )
}

const fn signed(event: &'static str) -> Cue {
    Cue::on(event, "signs", &["overflow"], "overflow").letting(SIGNED)
}

pub struct Adder;

impl Scripted for Adder {
    const ABOUT: About = About {
        id: "adder",
        chapter: "addition",
        source: IVANOVIC.whole(),
        known_as: "full adder gates two's complement overflow",
        code: "",
        parameters: &[
            Parameter::u(Kind::Bits),
            Parameter::v(Kind::Bits),
            Parameter::count("width", 1, 16, 4),
            Parameter::variant(&["add", "subtract"]),
        ],
        events: &[
            "connect",
            "invert",
            "half",
            "sum",
            "generate",
            "propagate",
            "no-carry",
            "in-range",
            "overflow",
        ],
        notable: &["propagate", "overflow"],
        examples: &[
            Example("typical", "u=11&v=3"),
            Example("ripple", "u=255&v=1&width=8"),
            Example("subtract", "u=3&v=6&variant=subtract"),
            Example("overflow", "u=5&v=6"),
        ],
        faults: &[
            Breakage { fault: NO_PROPAGATE, example: "u=7&v=1" },
            Breakage { fault: NO_CARRY_IN, example: "u=6&v=3&variant=subtract" },
        ],
        claims: &[COMPLEMENT, HALF, SECOND, FULL, PREFIX, SIGNED_SUM, SIGNED_DIFFERENCE, SUM, DIFFERENCE],
        proof: &["idea", "half", "full", "complement", "overflow"],
        poster: 7,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["connect", "invert"], "idea"),
        Cue::on("connect", "start", &["connect"], "idea"),
        Cue::on("invert", "start", &["invert"], "complement").claiming(&[COMPLEMENT]),
        Cue::on("half", ">bit i", &["bits", "half"], "half").claiming(&[HALF]).asking(
            "ask-half",
            &["p", "g"],
            &[BITS, HALF],
        ),
        Cue::on("sum", ">bit i", &["sum"], "half").claiming(&[SECOND]).asking(
            "ask-sum",
            &["s", "t"],
            &[SUM_BIT, SECOND],
        ),
        carrying("generate"),
        carrying("propagate"),
        carrying("no-carry"),
        signed("in-range").in_variant("add").claiming(&[SIGNED_SUM]),
        signed("in-range").claiming(&[SIGNED_DIFFERENCE]),
        signed("overflow").in_variant("add").claiming(&[SIGNED_SUM]),
        signed("overflow").claiming(&[SIGNED_DIFFERENCE]),
        Cue::on("done", "done", &["return"], "idea").in_variant("add").claiming(&[SUM]),
        Cue::on("done", "done", &["return"], "complement").claiming(&[DIFFERENCE]),
    ];

    fn work(_: &Form) -> f64 {
        100.0
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (w, carry) = add::ripple(
            form.count("u"),
            form.count("v"),
            form.count("width") as usize,
            form.variant() == "subtract",
            rec,
        );
        note!("done", w, carry)
    }

    fn code(variant: &str) -> &'static str {
        if variant == "add" {
            "connect bits >half >sum >carry overflow return"
        } else {
            "invert bits >half >sum >carry overflow return"
        }
    }

    fn given(form: &Form, _: Scope) -> Scope {
        let bits = |name| Natural::of(form.count(name).into(), Base::TWO);
        Scope::new(Base::TWO)
            .digits("u", &bits("u"))
            .digits("v", &bits("v"))
            .digits("w", &[])
            .set("n", form.count("width"))
    }

    fn figure(page: &Page) -> Figure {
        let signal =
            |known: bool, value: i64, fresh| Signal { value: known.then_some(value & 1 == 1), fresh };
        // The inputs and the first half adder, then the second, then the carry.
        let settled = if page.is("half") {
            5
        } else if page.is("sum") {
            7
        } else if page.has("i") {
            8
        } else {
            0
        };
        let gates = std::array::from_fn(|index| {
            let name = FullAdder::NAMES[index];
            signal(index < settled, page.int(name), index > 2 && page.sets(name))
        });
        let (n, i, second) = (page.at("n"), page.at("i"), if page.has("v′") { "v′" } else { "v" });
        let adder = |bit: usize| {
            let is_summed = page.is("done") || bit < page.len("w");
            let inputs = [
                signal(true, page.int("u") >> bit, false),
                signal(true, page.int(second) >> bit, page.is("invert")),
            ];
            [inputs[0], inputs[1], signal(is_summed, page.int("w") >> bit, page.sets("w") && bit == i)]
        };
        let carry = |bit: usize| {
            signal(
                bit < page.len("k"),
                page.int(&format!("k_{bit}")),
                page.sets("k") && bit + 1 == page.len("k"),
            )
        };
        let current = (page.sets("i") || page.sets("s") || page.sets("c′")).then_some(i);
        let chain = Chain {
            adders: (0..n).map(adder).collect(),
            carries: (0..=n).map(carry).collect(),
            current,
            labels: ["u", second].map(|name| formula(name).into()),
        };
        Figure::titled(
            "gates",
            page.say(if page.has("i") { "title-bit" } else { "title-adder" }),
            FullAdder(gates),
        )
        .above(0.62, Figure::new("chain", chain))
    }
}
