//! The blank page: operands and a base for a program of one's own, with no algorithm behind it.

use super::problem::Script;
use super::{About, Catalogued, Example};
use crate::claim::OURS;
use crate::request::Parameter;

pub static SCRATCH: Catalogued = Catalogued {
    about: About {
        id: "scratch",
        chapter: "scratch",
        source: OURS,
        known_as: "",
        code: "return | return u, v  # scratch",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE],
        events: &[],
        notable: &[],
        examples: &[Example("", "u=958&v=67")],
        faults: &[],
        claims: &[],
        proof: "",
        poster: 0,
    },
    work: |_| 0.0,
    script: Script::WITHOUT_ALGORITHM,
};

impl About {
    /// All but the blank page have one.
    pub fn has_algorithm(&self) -> bool {
        self.id != SCRATCH.about.id
    }
}
