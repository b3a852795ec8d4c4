//! Exercises in writing, made from a lesson's pseudocode and its faults.

mod workshop;

pub use workshop::{Slip, Workshop};

use crate::lesson::About;
use crate::program::{Change, GAP, Line, Listing, difference};
use crate::request::{Refusal, Request};
use crate::text::Words;

/// More blanks than these would be ever duller.
const MAX_BLANKS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chore {
    Blank,
    Mend,
    Invariant,
    Write,
}

impl Chore {
    pub const ALL: [Self; 4] = [Self::Blank, Self::Mend, Self::Invariant, Self::Write];

    pub fn name(self) -> &'static str {
        ["blank", "mend", "invariant", "write"][self as usize]
    }

    /// The kind of exercise that the request asks for.
    pub fn of(request: &Request) -> Option<Self> {
        let task = request.get("task")?;
        Self::ALL.into_iter().find(|chore| task.starts_with(chore.name()))
    }

    /// How many exercises of this kind a variant has.
    pub fn count(self, about: &About, variant: &str) -> usize {
        match self {
            Self::Blank => blanks(about, variant).len(),
            Self::Mend => broken(about, variant).len(),
            Self::Invariant | Self::Write => usize::from(Workshop::of(about, variant).is_some()),
        }
    }

    /// `preferred` if it has one, or else the first variant that does.
    pub fn variant(self, about: &About, preferred: &str) -> Option<&'static str> {
        let having = || about.all_variants().iter().copied().filter(|variant| self.count(about, variant) > 0);
        having().find(|variant| *variant == preferred).or_else(|| having().next())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Task {
    pub chore: Chore,
    /// Which of its kind, from 0.
    pub index: usize,
}

impl Task {
    /// As a link has it: `mend`, then `mend-2` and so on.
    pub fn name(self) -> String {
        let name = self.chore.name();
        if self.index == 0 { name.to_owned() } else { format!("{name}-{}", self.index + 1) }
    }

    pub fn all(about: &About, variant: &str) -> impl Iterator<Item = Self> {
        let of_kind =
            move |chore: Chore| (0..chore.count(about, variant)).map(move |index| Self { chore, index });
        Chore::ALL.into_iter().flat_map(of_kind)
    }

    pub fn named(name: &str, about: &About, variant: &str) -> Result<Self, Refusal> {
        Self::all(about, variant).find(|task| task.name() == name).ok_or_else(|| {
            let known: Vec<_> = Self::all(about, variant).map(Self::name).collect();
            Refusal::unknown("task", "task", name, known.iter().map(String::as_str))
        })
    }

    /// [`About::completed`], with a variant that has the request's exercise if it names none.
    pub fn completed(about: &About, request: &Request) -> Request {
        let completed = about.completed(request);
        if request.get("variant").is_some() { completed } else { Self::in_its_variant(about, completed) }
    }

    /// The request in another variant, if its own has no exercise of the kind that it asks for.
    pub fn in_its_variant(about: &About, request: Request) -> Request {
        let asked = Chore::of(&request).zip(request.get("variant"));
        match asked.and_then(|(chore, preferred)| chore.variant(about, preferred)) {
            Some(variant) => request.with("variant", variant),
            None => request,
        }
    }

    /// What the student starts from.
    pub fn text(self, about: &About, variant: &str, words: &Words) -> String {
        let sound = about.listing(variant, None);
        let mut lines: Vec<String> = sound.with_remarks(words).lines().map(str::to_owned).collect();
        match (self.chore, Workshop::of(about, variant)) {
            // A remark would tell the lines of a fault from the others.
            (Chore::Mend, _) => return broken(about, variant)[self.index].text(),
            (Chore::Blank, _) => {
                let (at, start) = blanks(about, variant)[self.index];
                lines[at].replace_range(start..sound.0[at].text.len(), GAP);
            }
            (Chore::Invariant, Some(workshop)) => {
                for (at, indent) in workshop.places(&sound).into_iter().rev() {
                    lines.insert(at, format!("{}invariant {GAP}", "    ".repeat(indent)));
                }
            }
            (Chore::Write, Some(workshop)) => {
                let kept = workshop.frame.and_then(|label| sound.ending(&[label])).map_or(0, |last| last + 1);
                lines.truncate(kept);
                lines.push(if kept > 0 { format!("    {GAP}") } else { GAP.to_owned() });
            }
            (_, None) => unreachable!("the exercise was looked up when the request was read"),
        }
        lines.join("\n")
    }
}

/// The texts that have a fault which shows in a result.
fn broken(about: &About, variant: &str) -> Vec<Listing> {
    let faults = about.faults.iter().map(|breakage| breakage.fault);
    let showing =
        faults.filter(|&fault| about.can_break(variant, fault) && workshop::shows(about, variant, fault));
    let slipped = Slip::all(about, variant).map(|slip| slip.made_in(about.listing(variant, None)));
    showing.map(|fault| about.listing(variant, Some(fault))).chain(slipped).collect()
}

/// The lines whose last formula can be left blank, each with where that begins. Those that a fault
/// gets wrong come first, then those deepest in the loops, and those with next to nothing to say come last.
fn blanks(about: &About, variant: &str) -> Vec<(usize, usize)> {
    let sound = about.listing(variant, None);
    let changes: Vec<_> =
        broken(about, variant).iter().flat_map(|listing| difference(listing, &sound)).collect();
    let formula = |line: &Line| {
        let after = |word: &str| line.text.rfind(word).map(|at| at + word.len());
        let start = after("<- ").max(after("return "))?;
        let formula = &line.text[start..];
        let is_trivial = formula.starts_with("zeros") || formula == "[]";
        let has_operation = formula.replace(", ", "").contains([' ', '(', '[']) && !is_trivial;
        (has_operation && !workshop::is_dispensable(about, variant, line)).then_some(start)
    };
    let mut blanks: Vec<_> =
        sound.0.iter().enumerate().filter_map(|(at, line)| Some((at, formula(line)?))).collect();
    let rank = |&(at, start): &(usize, usize)| {
        let (line, is_slight) = (sound.0[at], sound.0[at].text.len() - start <= "k - 1".len());
        (is_slight, !changes.contains(&(line, Change::Changed)), usize::MAX - line.indent(), at)
    };
    let mut chosen = Vec::new();
    while let Some(best) =
        blanks.iter().copied().min_by_key(rank).filter(|_| chosen.len() < MAX_BLANKS && about.has_algorithm())
    {
        blanks.retain(|&(at, _)| sound.0[at].text.trim() != sound.0[best.0].text.trim());
        chosen.push(best);
    }
    chosen
}
