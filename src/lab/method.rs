//! The lessons' algorithms as the lab names them.

use crate::claim::{BRISKI, IVANOVIC, SINGER, SURVEY, Source};
use crate::request::Request;
use crate::text::{Rich, Words};

pub struct Method {
    pub id: &'static str,
    /// Its lesson. The lab fills in a `base` or a `cutoff` that has no value.
    link: &'static str,
    /// The base in which it is fastest.
    pub(super) fastest_base: u64,
    /// The source's formula for the products `M` or all operations `T`, where n is a power of two.
    pub(super) formula: Option<(Source, &'static str)>,
}

const fn method(id: &'static str, link: &'static str) -> Method {
    Method { id, link, fastest_base: 1 << 32, formula: None }
}

impl Method {
    const fn costing(self, source: Source, formula: &'static str) -> Self {
        Self { formula: Some((source, formula)), ..self }
    }

    const fn fastest_in(self, fastest_base: u64) -> Self {
        Self { fastest_base, ..self }
    }
}

const ESTIMATED: &str = "T ≲ (n + 1)·(13·n + 5) + 8·n − 4";

static METHODS: &[Method] = &[
    method("rows", "multiply?variant=rows&base").costing(SINGER.equation("1.4.29"), "T = 5·n^2 + 2, M = n^2"),
    method("horner", "multiply?variant=horner&base").costing(SINGER.algorithm("1.4.6"), "T ≤ n·(7·n + 5)"),
    method("columns", "multiply?variant=columns&base").costing(SINGER.remark("1.4.6"), "M = n^2"),
    method("carry-last", "multiply?variant=carry-last&base").costing(IVANOVIC.whole(), "M = n^2"),
    method("peasant", "peasant?base"),
    method("karatsuba", "karatsuba?base&cutoff").costing(SINGER.equation("1.6.7"), "M ≈ n^1.585"),
    method("four", "karatsuba?variant=four&base&cutoff").costing(SINGER.equation("1.6.5"), "M ≤ n^2"),
    method("toom", "toom?base&cutoff").costing(SINGER.algorithm("1.6.2"), "M ≈ n^1.465"),
    method("growing", "toom?variant=growing&base&cutoff"),
    method("modular", "modular-multiply?base"),
    method("walsh", "walsh-multiply?base").costing(SURVEY.equation("10"), "M = 2·3^(lg(n))"),
    // In a larger base, 53 bits could not vouch for a product of a million bits.
    method("fft", "fft-multiply?base")
        .costing(BRISKI.section("4.1"), "M = 12·n·lg(2·n) + 8·n")
        .fastest_in(1 << 12),
    method("ntt", "ntt-multiply?base")
        .costing(BRISKI.section("4.1"), "M = 3·n·lg(2·n) + 2·n")
        .fastest_in(1 << 16),
    method("strassen", "schonhage-strassen").costing(BRISKI.section("4.2"), "T ≈ n·lg(n)·lg(lg(n))"),
    method("lower", "divide?variant=lower&base").costing(SINGER.algorithm("1.5.10"), ESTIMATED),
    method("upper", "divide?variant=upper&base"),
    method("rounded", "divide?variant=rounded&base"),
    method("knuth", "divide?variant=knuth&base"),
    method("exact", "divide?variant=exact&base")
        .costing(SINGER.algorithm("1.5.2"), "M ≈ (n + 1)·n·(lg(b) + 1)"),
    method("newton", "newton-divide"),
];

impl Method {
    pub(super) fn named(id: &str) -> &'static Self {
        METHODS.iter().find(|method| method.id == id).expect("an experiment lists only known methods")
    }

    pub(super) fn name(&self, words: &Words) -> Rich {
        words.phrase(format!("method-{}", self.id))
    }

    /// One without a base works in machine words.
    pub(super) fn has_base(&self) -> bool {
        Request::from_link(self.link).get("base").is_some()
    }

    /// A probe of this `kind`, on random operands of so many bits.
    pub(super) fn on_bits(&self, kind: &str, bits: usize, base: u64, cutoff: Option<usize>) -> Request {
        self.request(base, cutoff).with("probe", kind).with("radix", 2).with("length", bits)
    }

    /// A count on random operands of so many digits. A dividend has twice as many.
    pub(super) fn on_digits(&self, length: usize, base: u64, cutoff: usize) -> Request {
        self.request(base, Some(cutoff)).with("probe", "count").with("radix", base).with("length", length)
    }

    fn request(&self, base: u64, cutoff: Option<usize>) -> Request {
        let link = Request::from_link(self.link);
        let value = |name, text: &str| match name {
            "base" => base.to_string(),
            "cutoff" => cutoff.map_or(String::new(), |cutoff| cutoff.to_string()),
            _ => text.to_owned(),
        };
        link.iter().map(|(name, text)| (name, value(name, text))).collect()
    }
}
