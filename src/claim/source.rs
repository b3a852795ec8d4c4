use crate::text::{Message, say};

/// A published work that the lessons teach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Work(&'static str);

pub const SINGER: Work = Work("singer");
pub const BRISKI: Work = Work("briski");
/// A survey in Ukrainian, whose author our copy does not name.
pub const SURVEY: Work = Work("survey");
pub const IVANOVIC: Work = Work("ivanovic");

/// A numbered place in a work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source {
    work: Work,
    kind: &'static str,
    number: &'static str,
}

impl Work {
    const fn at(self, kind: &'static str, number: &'static str) -> Source {
        Source { work: self, kind, number }
    }

    pub const fn whole(self) -> Source {
        self.at("whole", "")
    }

    pub const fn section(self, number: &'static str) -> Source {
        self.at("section", number)
    }

    pub const fn equation(self, number: &'static str) -> Source {
        self.at("equation", number)
    }

    pub const fn algorithm(self, number: &'static str) -> Source {
        self.at("algorithm", number)
    }

    pub const fn proposition(self, number: &'static str) -> Source {
        self.at("proposition", number)
    }

    pub const fn theorem(self, number: &'static str) -> Source {
        self.at("theorem", number)
    }

    pub const fn corollary(self, number: &'static str) -> Source {
        self.at("corollary", number)
    }

    pub const fn remark(self, number: &'static str) -> Source {
        self.at("remark", number)
    }
}

impl Source {
    /// Author and number.
    pub fn citation(self) -> Message {
        say!("citation", work = self.work.0, kind = self.kind, number = self.number.to_owned())
    }

    /// The work in full.
    pub fn reference(self) -> Message {
        say!("reference", work = self.work.0)
    }
}
