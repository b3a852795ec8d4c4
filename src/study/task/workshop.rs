//! What the exercises need to know of single lessons, besides their pseudocode and their faults.

use crate::lesson::About;
use crate::program::{Line, Listing};
use crate::trace::Fault;

/// A variant that has all four kinds of exercise.
pub struct Workshop {
    lesson: &'static str,
    variant: &'static str,
    /// Where its invariants are left blank, by the labels of the lines.
    places: &'static [Place],
    /// The lesson's faults that are at work before one of those places, so that an invariant can see them.
    pub faults: &'static [Fault],
    /// The header of the procedure that is to be written, if the lines before it are given.
    pub frame: Option<&'static str>,
}

enum Place {
    After(&'static str),
    Before(&'static str),
}

use Place::{After, Before};

const fn workshop(
    lesson: &'static str,
    variant: &'static str,
    places: &'static [Place],
    faults: &'static [Fault],
) -> Workshop {
    Workshop { lesson, variant, places, faults, frame: None }
}

static WORKSHOPS: [Workshop; 9] = [
    workshop("add", "plain", &[After("split"), Before("return")], &[Fault("drop-carry")]),
    workshop("subtract", "plain", &[After("split")], &[Fault("stop-at-zero")]),
    workshop("multiply-digit", "", &[After("split")], &[Fault("carry-one")]),
    workshop("multiply", "rows", &[After("row-end")], &[Fault("small-word")]),
    workshop("divide-digit", "", &[After("split")], &[Fault("forget-remainder")]),
    workshop("divide", "lower", &[After("digit")], &[Fault("wrong-direction")]),
    workshop("karatsuba", "three", &[After("middle")], &[Fault("wrong-shift")]),
    Workshop {
        frame: Some("call"),
        ..workshop("dft", "copying", &[Before("return-residues"), After("minus")], &[Fault("no-scaling")])
    },
    workshop("gcd", "", &[After("next"), Before("return")], &[Fault("stop-at-one")]),
];

impl Workshop {
    pub fn of(about: &About, variant: &str) -> Option<&'static Self> {
        WORKSHOPS.iter().find(|workshop| workshop.lesson == about.id && workshop.variant == variant)
    }

    /// For each blank invariant in order, the index of the line that it goes before, and its indent.
    pub fn places(&self, sound: &Listing) -> Vec<(usize, usize)> {
        let place = |place: &Place| {
            let (After(label) | Before(label)) = place;
            let at = sound.ending(&[label])?;
            Some((at + usize::from(matches!(place, After(_))), sound.0[at].indent()))
        };
        self.places.iter().filter_map(place).collect()
    }
}

/// A wrong line, which only the exercises use: the lesson, the variant, the line's label, and its new text.
pub struct Slip(&'static str, &'static str, &'static str, &'static str);

/// In a workshop they lie on different lines of the loop, so that no invariant which only repeats one
/// line sees them all. Elsewhere they stand in for faults that do not show in a result.
static SLIPS: &[Slip] = &[
    Slip("add", "plain", "total", "    t <- u[i] + v[i]"),
    Slip("add", "plain", "split", "    w[i] <- t mod b; c <- t div (b + 1)"),
    Slip("add", "plain", "last", "if c = 1: w[len(u)+1] <- c"),
    Slip("subtract", "plain", "total", "    t <- u[i] - v[i] - c"),
    Slip("multiply-digit", "", "total", "    t <- (u[i] + c) * v"),
    Slip("multiply", "rows", "total", "        t <- u[i] * v[j] + c"),
    Slip("multiply", "rows", "row-end", "    w[len(v)+j] <- c"),
    Slip("divide-digit", "", "split", "    q[i] <- t div v; c <- u[i] mod v"),
    Slip("divide", "lower", "bring-down", "    u' <- r + u[i]"),
    Slip("karatsuba", "three", "middle", "    m <- t_1 - t_2 + t_3"),
    Slip("karatsuba", "three", "sums", "    t_1 <- Karatsuba(U_1 + U_0, V_1)"),
    Slip("dft", "copying", "minus", "        ahat[k+n/2] <- X[k] - Y[k]"),
    Slip("dft", "copying", "next-z", "        z <- z * omega_n^2"),
    Slip("gcd", "", "divide", "    r <- x div y mod y"),
    Slip("gcd", "", "next", "    x <- y; y <- r div 2"),
    Slip("shift-left", "", "fill", "for i from 1 to p - 1: w[i] <- 0"),
    Slip("multiply", "horner", "rows", "for j from 0 to len(v) - 1"),
    Slip("quotient-digit", "knuth", "reduce", "while r < 0: r <- r + v; qhat <- qhat + 1"),
    Slip("divide", "exact", "range", "    qhat <- 0; h <- b - 1"),
    Slip("convolution", "linear", "entries", "for k from 0 to n - 1"),
    Slip("convolution", "cyclic", "high", "for i from 1 to n - 2"),
    Slip("schonhage-strassen", "product", "shrink", "    t <- [t[j] / l for j from 0 to b - 1]"),
    Slip("rational-add", "", "expand", "    x <- u_1 * u'_2; y <- v_1 * v'_2; n <- u_2 * v'_2"),
    Slip("rational-multiply", "", "bottom", "    w_2 <- u'_2 * v_2"),
    Slip("float-divide", "newton", "normalize", "    m <- floor(z * b^(n-l)); g <- e - f"),
];

impl Slip {
    pub fn all(about: &About, variant: &str) -> impl Iterator<Item = &'static Self> {
        SLIPS
            .iter()
            .filter(move |Self(lesson, its_variant, ..)| *lesson == about.id && *its_variant == variant)
    }

    pub fn text(&self) -> &'static str {
        self.3
    }

    pub fn made_in(&self, mut listing: Listing) -> Listing {
        let Self(_, _, label, text) = self;
        let at = listing.ending(&[label]).expect("a slip is in a line of its lesson");
        listing.0[at].text = text;
        listing
    }
}

/// Faults that leave a program's result right, since they only cost time, this variant avoids their case, or
/// `/` reduces a fraction: the lesson, the variant if it is only one, the fault.
static HARMLESS: &[(&str, &str, &str)] = &[
    ("quotient-digit", "knuth", "two-corrections"),
    ("divide", "", "no-normalization"),
    ("schonhage-strassen", "product", "never-negative"),
    ("rational-add", "", "no-second-gcd"),
    ("rational-multiply", "", "one-gcd"),
];

/// Whether some result is wrong under this fault.
pub(super) fn shows(about: &About, variant: &str, Fault(fault): Fault) -> bool {
    [variant, ""].iter().all(|variant| !HARMLESS.contains(&(about.id, variant, fault)))
}

/// Lines on which no result need depend, so that a silly formula would pass in their blank: the lesson, the
/// variant if it is only one, the label.
static DISPENSABLE: &[(&str, &str, &str)] = &[
    ("digits", "", "horner"),
    ("digits", "", "length"),
    ("adder", "", "overflow"),
    ("subtract", "", "trim"),
    ("quotient-digit", "", "knuth"),
    ("quotient-digit", "", "refine"),
    ("quotient-digit", "upper", "lower"),
    ("quotient-digit", "knuth", "lower"),
    ("normalize", "double", "factor"),
    ("normalize", "double", "leading"),
    ("divide", "", "refine"),
    ("karatsuba", "four", "size"),
    ("schonhage-strassen", "", "negative"),
    ("rational-add", "", "second"),
    ("rational-subtract", "", "second"),
    ("real-digits", "", "adding"),
    ("real-digits", "", "tenfold"),
];

pub(super) fn is_dispensable(about: &About, variant: &str, line: &Line) -> bool {
    [variant, ""].iter().any(|variant| DISPENSABLE.contains(&(about.id, variant, line.label)))
}
