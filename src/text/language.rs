use super::Math;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Croatian,
    Serbian,
    Ukrainian,
}

impl Language {
    pub const ALL: [Self; 4] = [Self::English, Self::Croatian, Self::Serbian, Self::Ukrainian];

    pub fn tag(self) -> &'static str {
        ["en", "hr", "sr", "uk"][self as usize]
    }

    /// What its speakers call it.
    pub fn name(self) -> &'static str {
        ["English", "Hrvatski", "Srpski", "Українська"][self as usize]
    }

    /// Reads a tag such as `sr-Latn`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.trim().split(['-', '_']).next()?;
        Self::ALL.into_iter().find(|language| language.tag().eq_ignore_ascii_case(primary))
    }

    /// The comma or point that groups thousands. Ukrainian groups by spaces.
    pub fn group_mark(self) -> Option<char> {
        [Some(','), Some('.'), Some('.'), None][self as usize]
    }

    pub fn decimal_mark(self) -> char {
        if self == Self::English { '.' } else { ',' }
    }

    /// `text` with its decimal points as this language writes them. A number such as 4.2.2 has none.
    pub fn decimals(self, text: &str) -> String {
        let piece = |piece: &str| match piece.matches('.').count() {
            1 if piece.starts_with(|c: char| c.is_ascii_digit()) => {
                piece.replace('.', self.decimal_mark().encode_utf8(&mut [0; 1]))
            }
            _ => piece.to_owned(),
        };
        text.split_inclusive(|c: char| !c.is_ascii_digit() && c != '.').map(piece).collect()
    }

    pub fn math(self, mut math: Math) -> Math {
        self.rewrite(&mut math);
        math
    }

    pub(super) fn rewrite(self, math: &mut Math) {
        match math {
            _ if self == Self::English => {}
            Math::Number(number) => *number = self.decimals(number),
            Math::Row(items) | Math::Fenced(_, items, _) => {
                items.iter_mut().for_each(|item| self.rewrite(item))
            }
            Math::Sub(base, script) | Math::Sup(base, script) => {
                [base, script].into_iter().for_each(|item| self.rewrite(item))
            }
            Math::Marked { inner, .. } => self.rewrite(inner),
            Math::Letter(_) | Math::Hat(_) | Math::Word(_) | Math::Operator(_) => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_decimal_point_becomes_a_comma() {
        let written =
            ["−4.41+2.4i", "1.5e−3", "0.", "(4.2.2)", "12…89"].map(|text| Language::Serbian.decimals(text));
        assert_eq!(written, ["−4,41+2,4i", "1,5e−3", "0,", "(4.2.2)", "12…89"]);
        assert_eq!(Language::English.decimals("0.5"), "0.5");
    }
}
