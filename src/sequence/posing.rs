//! An item as one viewer gets it: with that viewer's numbers, and with what it asks.

use super::{Ask, Item};
use crate::lesson::{About, Catalogued};
use crate::number::write;
use crate::request::{Code, Purpose, Refusal, Request};
use crate::study::{COMMON, Chore, Dealer, Job, Prediction, Trace, find, reseeded, wish};
use crate::text::{Language, Message, say};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// A question's run is made on the page, and many times over while numbers are dealt.
const MAX_WORK: f64 = 1e5;
const MAX_STEPS: usize = 1000;
/// So many of the numbers that are dealt are tried for asking the same.
const TRIES: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub struct Posed {
    /// It reads the same in every language.
    pub link: Request,
    pub puzzle: Option<Puzzle>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Puzzle {
    /// The steps to stop at.
    Values(Rc<[usize]>),
    Claim(Prediction),
    /// The event to force with the first operand. The link has one that does, at this step.
    Example {
        event: &'static str,
        step: usize,
    },
    Code,
}

fn refused(message: Message) -> Refusal {
    Code::Domain.of("ask", message)
}

/// The steps of the link's run, which must be short enough to ask about.
pub fn short_trace(link: &Request) -> Result<Trace, Refusal> {
    let job = job(link)?;
    let trace = if job.work <= MAX_WORK { Some(job.trace()?) } else { None };
    trace
        .filter(|trace| trace.len() <= MAX_STEPS)
        .ok_or_else(|| Code::Limit.of("ask", say!("error-ask-long", most = MAX_STEPS)))
}

fn job(link: &Request) -> Result<Job, Refusal> {
    Job::new(&run_of(link)?, Purpose::Trace)
}

/// The link without its settings.
fn run_of(link: &Request) -> Result<Request, Refusal> {
    let about = &Catalogued::named(link.get("lesson").unwrap_or(""))?.about;
    let is_own = |name: &str| about.parameters.iter().any(|parameter| parameter.name == name);
    Ok(link.iter().filter(|(name, _)| COMMON.contains(name) || is_own(name)).collect())
}

fn range(link: &Request) -> RangeInclusive<usize> {
    let step = |name| link.get(name)?.trim().parse().ok();
    step("from").or(step("step")).unwrap_or(0)..=step("to").unwrap_or(usize::MAX)
}

impl Item {
    /// With a `seed`, a question has other numbers: if possible, none of those that are `taken`.
    pub fn posed(&self, seed: Option<&str>, taken: &[Request]) -> Result<Posed, Refusal> {
        let (link, ask) = (self.request(), self.ask()?);
        match link.get("lesson") {
            Some("") | None => return Err(Code::Input.of("link", say!("error-no-link"))),
            Some("lab") if ask.is_some() => return Err(refused(say!("error-ask-lab"))),
            Some("lab") => return Ok(Posed { link, puzzle: None }),
            Some(_) => {}
        }
        let about = job(&link)?.about;
        for name in ["step", "from", "to"] {
            if let Some(given) =
                link.get(name).filter(|text| !text.is_empty() && text.trim().parse::<f64>().is_err())
            {
                return Err(Code::Input.of(name, say!("error-step", name, given = write::shorten(given, 40))));
            }
        }
        let link = link.in_language(Language::English, about.parameters).without("lang");
        let Some(ask) = ask else { return Ok(Posed { link, puzzle: None }) };
        let mut link = link.without("mode").without("autoplay");
        if let Some(own) = link.take("seed") {
            link = link.clone().without("notation").overridden(&reseeded(&run_of(&link)?, &own)?);
        }
        let model = match ask {
            _ if !about.has_algorithm() => Err(refused(say!("error-ask-program"))),
            Ask::Code => return exercise(about, link),
            _ if link.has_program() => Err(refused(say!("error-ask-program"))),
            Ask::Values => values(link),
            Ask::Claim => fault(about, link),
            Ask::Example => example(about, link),
        }?;
        Ok(seed.and_then(|seed| model.dealt(seed, taken).or_else(|| model.dealt(seed, &[]))).unwrap_or(model))
    }
}

fn values(link: Request) -> Result<Posed, Refusal> {
    let trace = short_trace(&link)?;
    if trace.job.fault.is_some() || !trace.explain(trace.len() - 1).holds() {
        return Err(refused(say!("error-ask-faulty")));
    }
    let steps = trace.sample(&range(&link));
    if steps.is_empty() {
        return Err(refused(say!("error-ask-nothing")));
    }
    Ok(Posed { link, puzzle: Some(Puzzle::Values(steps.into())) })
}

fn claim(link: Request) -> Result<Posed, Refusal> {
    let prediction = short_trace(&link)?.prediction().ok_or_else(|| refused(say!("error-ask-survived")))?;
    Ok(Posed { link: reaching(link, prediction.step), puzzle: Some(Puzzle::Claim(prediction)) })
}

/// The link from its first step, and up to `step` at least.
fn reaching(link: Request, step: usize) -> Request {
    let link = link.without("step").without("from");
    if range(&link).contains(&step) { link } else { link.with("to", step) }
}

/// The link's fault, or else any that shows. Numbers that the link leaves open are those that expose it.
fn fault(about: &'static About, link: Request) -> Result<Posed, Refusal> {
    let named = link.get("fault").filter(|fault| !fault.is_empty());
    let faults = || about.faults.iter().filter(|breakage| named.is_none_or(|name| name == breakage.fault.0));
    let is_open = about.operands().all(|name| link.get(name).is_none());
    let own = faults().map(|breakage| link.clone().with("fault", breakage.fault.0));
    let exposing = faults().filter(|_| is_open).map(|breakage| about.exposing(breakage).overridden(&link));
    let mut tried: Vec<_> = own.chain(exposing).map(claim).collect();
    let best = tried.iter().position(Result::is_ok).unwrap_or(0);
    tried.swap_remove(best)
}

/// The link's `event`, or else the rarest of its run. Numbers that do not reach it give way to some that do.
fn example(about: &'static About, mut link: Request) -> Result<Posed, Refusal> {
    let (named, mut trace) = (link.take("event"), short_trace(&link.clone().without("fault"))?);

    let event = match &named {
        Some(name) => about.events.iter().copied().find(|event| event == name),
        None => rarest(&trace).or(about.notable.last().or(about.events.last()).copied()),
    };
    let unknown = || {
        Refusal::unknown("event", "event", &named.clone().unwrap_or_default(), about.events.iter().copied())
    };
    let event = event.ok_or_else(unknown)?;
    if trace.first_with(event).is_none() {
        let wish = wish(&run_of(&link)?).with("event", event).with("length", 4);
        link = find(&wish)?.ok_or_else(|| refused(say!("error-ask-event", event = event.to_owned())))?;
        trace = short_trace(&link)?;
    }
    let link = link.without("fault").overridden(&trace.job.form.request);
    forced(link, event)
}

/// The event of this run that other first operands reach least often, unless they all reach all.
fn rarest(trace: &Trace) -> Option<&'static str> {
    let others: Vec<_> = Dealer::new(&trace.job)
        .neighbours("")
        .filter_map(|link| short_trace(&link).ok())
        .take(TRIES)
        .collect();
    let reached = |event: &&str| others.iter().filter(|other| other.first_with(event).is_some()).count();
    let own = trace.job.about.events.iter().rev().copied().filter(|event| trace.first_with(event).is_some());
    own.filter(|event| reached(event) < others.len()).min_by_key(reached)
}

fn forced(link: Request, event: &'static str) -> Result<Posed, Refusal> {
    let step = short_trace(&link)?.first_with(event).unwrap_or(0);
    Ok(Posed { link: reaching(link, step), puzzle: Some(Puzzle::Example { event, step }) })
}

/// A program of the link's own is there to be mended. Otherwise it is the link's exercise, or the lesson's first.
fn exercise(about: &'static About, link: Request) -> Result<Posed, Refusal> {
    let first = Chore::ALL.into_iter().find(|chore| chore.variant(about, "").is_some());
    let link = match first {
        Some(chore) if !link.has_program() => link.without("fault").with("task", chore.name()),
        _ => link,
    };
    job(&link)?;
    Ok(Posed { link: link.with("mode", "edit"), puzzle: Some(Puzzle::Code) })
}

impl Posed {
    /// The same question on numbers that are not `taken`.
    fn dealt(&self, seed: &str, taken: &[Request]) -> Option<Self> {
        let dealer = Dealer::new(&job(&self.link).ok()?);
        let links =
            dealer.deal(seed).map(|numbers| self.link.clone().without("notation").overridden(&numbers));
        let (mut best, wanted) = (None::<(usize, Self)>, self.likeness(self));
        for link in links.take(TRIES) {
            let posed = match self.puzzle.as_ref()? {
                Puzzle::Values(_) => values(link),
                Puzzle::Claim(_) => claim(link),
                Puzzle::Example { event, .. } => forced(link, event),
                Puzzle::Code => return None,
            };
            let Some(posed) = posed.ok().filter(|posed| !taken.contains(&posed.link)) else { continue };
            match posed.likeness(self) {
                likeness if likeness >= wanted => return Some(posed),
                likeness if best.as_ref().is_none_or(|(so_far, _)| likeness > *so_far) => {
                    best = Some((likeness, posed))
                }
                _ => {}
            }
        }
        best.map(|(_, posed)| posed)
    }

    /// How much it asks of what `model` does: its questions that are not trivial, or whether the same claim fails.
    fn likeness(&self, model: &Self) -> usize {
        match (&self.puzzle, &model.puzzle) {
            (Some(Puzzle::Values(steps)), _) => short_trace(&self.link)
                .map_or(0, |trace| steps.iter().filter(|&&step| !trace.is_trivial(step)).count()),
            (Some(Puzzle::Claim(own)), Some(Puzzle::Claim(other))) => {
                usize::from(own.options[own.right].id == other.options[other.right].id)
            }
            _ => 0,
        }
    }
}
