//! A sequence in the forms that it is handed out in.

mod markup;
mod moodle;
mod qti;
mod scorm;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod worksheet;
mod worksheet_latex;
mod zip;

use super::offline_file;
use crate::request::{Code, Form, Parameter, Purpose, Refusal, Request};
use crate::sequence::{Response, Sequence, Sheets};
use crate::text::{Words, say};

const VARIANTS: Parameter = Parameter::count("variants", 1, 500, 30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Offline,
    Scorm,
    Moodle,
    Qti,
    Worksheet,
    Latex,
}

impl Kind {
    pub const ALL: [Self; 6] =
        [Self::Offline, Self::Scorm, Self::Moodle, Self::Qti, Self::Worksheet, Self::Latex];

    pub fn name(self) -> &'static str {
        ["offline", "scorm", "moodle", "qti", "worksheet", "latex"][self as usize]
    }

    /// How the name of its file ends.
    pub fn ending(self) -> &'static str {
        [".html", "-scorm.zip", "-moodle.xml", "-qti.zip", "-worksheet.html", "-worksheet.tex"][self as usize]
    }

    pub fn of(order: &Request) -> Result<Self, Refusal> {
        let name = order.get("kind").unwrap_or("");
        let unknown = || Refusal::unknown("value", "kind", name, Self::ALL.map(Self::name));
        Self::ALL.into_iter().find(|kind| kind.name() == name).ok_or_else(unknown)
    }

    pub fn holds_longhand(self) -> bool {
        matches!(self, Self::Offline | Self::Scorm)
    }
}

/// `order` has the `sequence` as its file, the `kind`, and perhaps `variants`, `seed` and `lang`. `material` is the
/// offline file for a kind that holds Longhand, and else `@font-face` rules.
pub fn pack(order: &Request, material: &str) -> Result<Vec<u8>, Refusal> {
    let names = ["sequence", "kind", "variants", "seed", "lang"];
    if let Some((name, _)) = order.iter().find(|(name, _)| !names.contains(name)) {
        return Err(Refusal::unknown("parameter", name, name, names));
    }
    let (kind, words, seed) =
        (Kind::of(order)?, &Words::of(order.language()), order.get("seed").unwrap_or(""));
    let variants = Request::default().with("variants", order.get("variants").unwrap_or(&VARIANTS.default()));
    let variants = Form::read(&[VARIANTS], variants, Purpose::Run)?.count("variants") as usize;
    let (sequence, remarks) = Sequence::read(order.get("sequence").unwrap_or(""))?;
    if let Some(remark) = remarks.into_iter().find(|remark| remark.id.ends_with("syntax")) {
        return Err(Code::Input.of("sequence", remark));
    }
    sequence.check(words)?;
    let opening_on = |link: Request| {
        let link = order.get("lang").map_or(link.clone(), |tag| link.with("lang", tag));
        offline_file(material, &link).ok_or_else(|| Code::Input.of("kind", say!("export-unreachable")))
    };
    let sheets = |is_marked: bool| {
        let mut sheets: Sheets = sequence.sheets(variants, seed, words)?;
        sheets.items.retain(|variants| !is_marked || !matches!(variants[0].response, Response::Program(..)));
        if sheets.items.is_empty() {
            Err(Code::Domain.of("sequence", say!("error-no-questions")))
        } else {
            Ok(sheets)
        }
    };
    Ok(match kind {
        Kind::Offline => opening_on(sequence.link(words))?.into(),
        Kind::Scorm => {
            let page = opening_on(sequence.link(words).with("seed", seed).with("scorm", 1).with("embed", 1))?;
            scorm::package(&sequence.heading(words), &page)
        }
        Kind::Moodle => moodle::bank(&sheets(true)?).into(),
        Kind::Qti => qti::package(&sheets(true)?),
        Kind::Worksheet => worksheet::html(&sheets(false)?, material).into(),
        Kind::Latex => worksheet_latex::latex(&sheets(false)?).into(),
    })
}

/// What the options of a choice are called.
fn letter(index: usize) -> char {
    char::from(b'A' + index as u8)
}
