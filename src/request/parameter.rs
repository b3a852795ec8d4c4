/// Something that a lesson can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub name: &'static str,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An operand. Its default is that of the lesson's first example.
    Natural,
    Base,
    /// The first is the default.
    Choice(&'static [&'static str]),
    Count {
        min: u32,
        max: u32,
        default: u32,
    },
}

impl Parameter {
    pub const U: Self = Self { name: "u", kind: Kind::Natural };
    pub const V: Self = Self { name: "v", kind: Kind::Natural };
    pub const BASE: Self = Self { name: "base", kind: Kind::Base };

    pub const fn variant(variants: &'static [&'static str]) -> Self {
        Self { name: "variant", kind: Kind::Choice(variants) }
    }

    pub const fn count(name: &'static str, min: u32, max: u32, default: u32) -> Self {
        Self { name, kind: Kind::Count { min, max, default } }
    }

    pub fn is_operand(&self) -> bool {
        self.kind == Kind::Natural
    }

    pub fn default(&self) -> String {
        match self.kind {
            Kind::Natural => "0".to_owned(),
            Kind::Base => "10".to_owned(),
            Kind::Choice(choices) => choices[0].to_owned(),
            Kind::Count { default, .. } => default.to_string(),
        }
    }
}
