//! Questions for where there is no player: a question bank, or paper. All their blanks show at once, so they state
//! the operands and no value of the run.

pub(super) mod blanks;
mod tableau;
pub(super) mod workings;

pub use blanks::{Blank, Group};
pub use tableau::{Square, Tableau};

use super::{Item, Posed, Puzzle, Sequence, short_trace};
use crate::claim::ClaimRole;
use crate::lesson::{About, Catalogued};
use crate::program::{Change, lines};
use crate::request::{Code, Refusal, Request};
use crate::study::{Chore, Dealer, Random, ShownLine, Task, Trace, code, text};
use crate::text::{Math, Rich, Span, Words, say};

const MAX_CHOICES: usize = 4;

pub struct Problem {
    /// Its item's place in the sequence, from 1.
    pub number: usize,
    pub link: Request,
    pub heading: String,
    pub caption: Rich,
    pub statement: Vec<Rich>,
    /// Lines of pseudocode, each with its indent.
    pub code: Vec<(usize, Rich)>,
    pub response: Response,
}

pub enum Response {
    Blanks(Vec<Group>, Tableau),
    /// The options, and the index of the right one.
    Choice(Vec<Rich>, usize),
    Program(Writing),
}

pub struct Writing {
    /// What the student is given.
    pub text: String,
    /// What the key says, and the lines of the lesson's code that the text lacks.
    pub remark: Rich,
    pub lacking: Vec<String>,
}

/// The asking items of a sequence, each in all its variants.
pub struct Sheets {
    pub title: String,
    pub items: Vec<Vec<Problem>>,
    pub words: Words,
}

impl Sequence {
    /// The mistake of the first item that has one.
    pub fn check(&self, words: &Words) -> Result<(), Refusal> {
        if self.items.is_empty() {
            return Err(Code::Input.of("sequence", say!("error-no-items")));
        }
        (1..).zip(&self.items).try_for_each(|(number, item)| {
            item.posed(None, &[]).map(drop).map_err(|it| of_item(&it, number, words))
        })
    }

    pub fn sheets(&self, variants: usize, seed: &str, words: &Words) -> Result<Sheets, Refusal> {
        let in_variants = |(number, item): (usize, &Item)| {
            let mut taken = Vec::new();
            let variant = |variant| {
                let posed = item.posed(Some(&format!("{seed}/{variant}/{number}")), &taken)?;
                taken.push(posed.link.clone());
                Problem::new(number, item, posed, words)
            };
            (1..=variants)
                .map(variant)
                .collect::<Result<_, _>>()
                .map_err(|refusal| of_item(&refusal, number, words))
        };
        let items = (1..).zip(&self.items).filter(|(_, item)| item.asks()).map(in_variants);
        Ok(Sheets {
            title: self.heading(words),
            items: items.collect::<Result<_, _>>()?,
            words: words.clone(),
        })
    }
}

fn of_item(refusal: &Refusal, number: usize, words: &Words) -> Refusal {
    refusal.code().of("sequence", say!("item-refused", number, reason = words.plain(&refusal.message)))
}

impl Problem {
    pub fn new(
        number: usize,
        item: &Item,
        Posed { link, puzzle }: Posed,
        words: &Words,
    ) -> Result<Self, Refusal> {
        let about = &Catalogued::named(link.get("lesson").unwrap_or(""))?.about;
        let (caption, heading, words) = (item.caption.rich(words), item.heading(words), &about.words(words));
        let variant =
            Task::completed(about, &link).get("variant").map(|name| words.text(format!("variant-{name}")));
        let heading = variant.map_or(heading.clone(), |variant| format!("{heading} ({variant})"));
        let response = Response::Choice(Vec::new(), 0);
        let problem =
            Self { number, link, heading, caption, statement: Vec::new(), code: Vec::new(), response };
        match puzzle {
            Some(Puzzle::Code) => problem.writing(about, words),
            Some(Puzzle::Example { event, .. }) => problem.forcing(event, words),
            Some(Puzzle::Claim(prediction)) => {
                let trace = short_trace(&problem.link)?;

                let options = prediction.options.iter().map(|claim| {
                    let title =
                        words.rich(&say!("claim-option", title = words.text(format!("claim-{}", claim.id))));
                    title.then(words.language().math(claim.in_general()).into())
                });
                Ok(Self {
                    statement: vec![trace.job.given(&[], words), words.phrase("ask-claim")],
                    code: listing(&trace, words),
                    response: Response::Choice(options.collect(), prediction.right),
                    ..problem
                })
            }
            _ => {
                let trace = short_trace(&problem.link)?;
                let (groups, statement) = blanks::of(&trace, words);
                Ok(Self {
                    statement,
                    response: Response::Blanks(groups, Tableau::of(&trace.job, words.language())),
                    ..problem
                })
            }
        }
    }

    /// The paragraphs that stand above its code and its response.
    pub fn texts(&self) -> impl Iterator<Item = &Rich> {
        [&self.caption].into_iter().filter(|caption| !caption.is_empty()).chain(&self.statement)
    }

    /// No platform can mark numbers of the student's own, so there are some to choose from.
    fn forcing(self, event: &'static str, words: &Words) -> Result<Self, Refusal> {
        let trace = short_trace(&self.link)?;
        let (name, seed) = (trace.job.about.operands().next().unwrap_or("u"), self.link.link());
        let shown = |trace: &Trace| Rich::from(words.language().math(trace.job.equation(name, words)));
        let mut options = vec![shown(&trace)];
        for other in
            Dealer::new(&trace.job).neighbours(&seed).filter_map(|request| short_trace(&request).ok())
        {
            if other.first_with(event).is_none() && !options.contains(&shown(&other)) {
                options.push(shown(&other));
            }
            if options.len() == MAX_CHOICES {
                break;
            }
        }
        if options.len() == 1 {
            return Err(Code::Domain.of("ask", say!("error-ask-common")));
        }
        Random::new(&seed).shuffle(&mut options);
        let right = options.iter().position(|option| *option == shown(&trace)).unwrap_or(0);
        let prompt = say!(
            "paper-example",
            name = Math::Letter(name.into()),
            event = words.text(format!("event-{event}"))
        );
        Ok(Self {
            statement: vec![trace.job.given(&[name], words), words.rich(&prompt)],
            response: Response::Choice(options, right),
            ..self
        })
    }

    fn writing(self, about: &'static About, words: &Words) -> Result<Self, Refusal> {
        let request = Task::completed(about, &self.link);
        let set = text(about, &request, words);
        let sound = code(&request.iter().filter(|(name, _)| ["lesson", "variant"].contains(name)).collect())?;
        let bare = |line: &str| line.split('#').next().unwrap_or("").trim_end().to_owned();
        let present: Vec<_> = lines(&set).map(bare).collect();
        let lacking: Vec<_> = lines(&sound).map(bare).filter(|line| !present.contains(line)).collect();
        let prompt = match Chore::of(&request) {
            Some(Chore::Write) => format!("specify-{}", about.id),
            Some(Chore::Blank) => "paper-blank".to_owned(),
            Some(Chore::Invariant) => "paper-invariant".to_owned(),
            Some(Chore::Mend) | None => "paper-mend".to_owned(),
        };
        let remark = match about
            .claims
            .iter()
            .find(|claim| claim.role == ClaimRole::Invariant && lacking.is_empty())
        {
            Some(claim) => say!("key-open", invariant = claim.in_general()),
            None => say!("key-program"),
        };
        let response = Response::Program(Writing { text: set, remark: words.rich(&remark), lacking });
        Ok(Self { statement: vec![words.phrase(prompt)], response, ..self })
    }
}

/// The main part of the faulty code and each procedure that the fault is in, with its changes marked.
fn listing(trace: &Trace, words: &Words) -> Vec<(usize, Rich)> {
    let lines = trace.shown_code(words);
    let is_touched = |line: &&ShownLine| {
        line.procedure.is_none()
            || lines.iter().any(|other| other.procedure == line.procedure && other.change != Change::Same)
    };
    let marked = |line: &ShownLine| {
        let mark = match line.change {
            Change::Same => return (line.indent, line.text.clone()),
            Change::Changed => "changed",
            Change::Removed => "removed",
        };
        (line.indent, line.text.clone().then(Rich(vec![Span::Keyword(format!("({})", words.text(mark)))])))
    };
    lines.iter().filter(is_touched).map(marked).collect()
}
