//! The values on the way to a result that a question without a player asks for, so that a calculator is not enough.

/// Lists are parted by spaces.
pub struct Working {
    /// Each is a lesson, or `lesson:variant`.
    pub lessons: &'static str,
    pub events: &'static str,
    /// A statement about the step, if not every such step is meant. `U′` and `V′` are the operands as given.
    pub guard: &'static str,
    /// Each is the label of a blank, and the formula for its value. A `#` in the label stands for `index`.
    pub terms: &'static [(&'static str, &'static str)],
    /// A formula. Without one the steps are counted from 1.
    pub index: &'static str,
    /// The message that defines the labels. It may show values that the run starts from.
    pub legend: &'static str,
}

const PLAIN: Working = Working { lessons: "", events: "", guard: "", terms: &[], index: "", legend: "" };
const CARRIES: Working = Working {
    events: "column carry borrow ripple absorb product",
    terms: &[("c_(#)", "c_i")],
    index: "i",
    legend: "paper-carries",
    ..PLAIN
};
const COLUMNS: Working = Working {
    events: "carry",
    guard: "k < ℓ(u) + ℓ(v) − 1",
    terms: &[("z_(#)", "z_k")],
    index: "k",
    legend: "paper-columns",
    ..PLAIN
};
const MIDDLE: Working = Working { events: "middle", guard: "u = U′, v = V′", ..PLAIN };

pub const WORKINGS: &[Working] = &[
    Working { lessons: "add:plain multiply-digit", ..CARRIES },
    Working { lessons: "subtract:plain", legend: "paper-borrows", ..CARRIES },
    // Where these stop would tell how far the carry goes.
    Working { lessons: "add:short-carry", guard: "i < ℓ(v)", ..CARRIES },
    Working { lessons: "subtract:short-carry", guard: "i < ℓ(v)", legend: "paper-borrows", ..CARRIES },
    Working { lessons: "fft-multiply", events: "pad", terms: &[("n", "n")], legend: "paper-length", ..PLAIN },
    Working { lessons: "fft-multiply", events: "round", ..COLUMNS },
    // The variable z of these has the carry in it already.
    Working {
        lessons: "multiply:columns multiply:carry-last",
        events: "settle",
        terms: &[("z_(#)", "c_k·b + w_k − c_(k−1)")],
        ..COLUMNS
    },
    Working {
        lessons: "multiply:rows",
        events: "row-end",
        guard: "j < ℓ(v) − 1",
        terms: &[("s_(#)", "w")],
        index: "j",
        legend: "paper-rows",
    },
    Working {
        lessons: "multiply:horner",
        events: "sum",
        guard: "j > 0",
        terms: &[("s_(#)", "w")],
        index: "j",
        legend: "paper-horner",
    },
    Working {
        lessons: "peasant",
        events: "odd",
        guard: "x > 1",
        terms: &[("s_(#)", "s")],
        legend: "paper-peasant",
        ..PLAIN
    },
    Working {
        lessons: "divide-digit",
        events: "digit too-small",
        guard: "i > 0",
        legend: "paper-remainders",
        ..CARRIES
    },
    Working {
        lessons: "quotient-digit",
        events: "upper",
        terms: &[("q̂_L", "q̂_L"), ("q̂_U", "q̂_U")],
        legend: "paper-bounds",
        ..PLAIN
    },
    Working {
        lessons: "divide",
        events: "normalize already-normal",
        terms: &[("d", "d")],
        legend: "paper-factor",
        ..PLAIN
    },
    Working {
        lessons: "divide",
        events: "estimate",
        terms: &[("q̂_(#)", "q̂")],
        index: "i",
        legend: "paper-estimates",
        ..PLAIN
    },
    Working {
        lessons: "karatsuba:three",
        terms: &[("t_3", "t_3"), ("t_2", "t_2"), ("t_1", "t_1"), ("m", "m")],
        legend: "paper-three",
        ..MIDDLE
    },
    Working {
        lessons: "karatsuba:four",
        terms: &[("t_3", "t_3"), ("t_2", "t_2"), ("m", "m")],
        legend: "paper-four",
        ..MIDDLE
    },
    Working {
        lessons: "toom",
        events: "product",
        guard: "u = U′, v = V′",
        terms: &[("z_(#)", "z_i")],
        index: "i",
        legend: "paper-points",
    },
    Working {
        lessons: "modular-multiply",
        events: "product",
        terms: &[("z_(#)", "z_i")],
        index: "m_i",
        legend: "paper-residues",
        ..PLAIN
    },
    Working {
        lessons: "ntt-multiply",
        events: "pointwise",
        terms: &[("û_(#)", "û_k")],
        index: "k",
        legend: "paper-values",
        ..PLAIN
    },
    Working { lessons: "ntt-multiply walsh-multiply", ..COLUMNS },
    Working {
        lessons: "schonhage-strassen",
        events: "coefficient negative",
        terms: &[("c_(#)", "c_i")],
        index: "i",
        legend: "paper-blocks",
        ..PLAIN
    },
    Working { lessons: "gcd", events: "divide", terms: &[("r_(#)", "r")], legend: "paper-euclid", ..PLAIN },
    Working {
        lessons: "rational-add rational-subtract",
        events: "sum",
        terms: &[("d", "d"), ("t", "t")],
        legend: "paper-common",
        ..PLAIN
    },
    Working {
        lessons: "rational-multiply",
        events: "second-cross",
        terms: &[("d_1", "d_1"), ("d_2", "d_2")],
        legend: "paper-crosswise",
        ..PLAIN
    },
    Working {
        lessons: "float-add float-subtract float-multiply float-divide:long",
        events: "normalize cancellation",
        terms: &[("m", "m"), ("g", "g")],
        legend: "paper-mantissa",
        ..PLAIN
    },
];

impl Working {
    pub fn is_for(&self, lesson: &str, variant: &str) -> bool {
        self.lessons.split(' ').any(|name| name == lesson || name.split_once(':') == Some((lesson, variant)))
    }
}
