//! An experiment with its settings, and what has been measured for it.

use super::{EXPERIMENTS, Experiment, Method, Report};
use crate::claim::Source;
use crate::figure::chart::{Scale, Spacing};
use crate::request::{Code, Form, Purpose, Refusal, Request};
use crate::text::{Rich, Role, Words, formula, say};

/// The names in a link that any experiment takes.
const COMMON: [&str; 5] = ["lesson", "experiment", "lang", "theme", "embed"];

pub struct Plan {
    pub experiment: &'static Experiment,
    pub(super) form: Form,
    pub(super) methods: Vec<&'static Method>,
    pub probes: Vec<Probe>,
}

/// One measurement, for one point of a series.
pub struct Probe {
    pub(super) series: usize,
    pub(super) x: f64,
    /// For [`super::measure`].
    pub request: Request,
}

/// What a probe gave, or the sentence that refused it.
pub type Reading = Result<Vec<f64>, String>;

impl Experiment {
    /// The experiment of a link, which is the first if it names none.
    pub fn of(link: &Request) -> Result<&'static Self, Refusal> {
        let id = link.get("experiment").unwrap_or(EXPERIMENTS[0].id());
        let unknown = || Refusal::unknown("value", "experiment", id, EXPERIMENTS.iter().map(Self::id));
        EXPERIMENTS.iter().find(|experiment| experiment.id() == id).ok_or_else(unknown)
    }

    /// `link` with every setting spelt out.
    pub fn completed(&self, link: &Request) -> Request {
        let own = self.parameters.iter().map(|parameter| (parameter.name, parameter.default())).collect();
        let defaults = Request::new("lab").with("experiment", self.id()).overridden(&own);
        let link = defaults.overridden(&Request::from_query(self.defaults)).overridden(link);
        // Older links to this one hold a cutoff, which none of its methods takes.
        if self.id() == "division" { link.without("cutoff") } else { link }
    }

    /// The link to this experiment with these settings, for a viewer who is at `link`.
    pub fn link(&self, query: &str, link: &Request) -> Request {
        let lasting: Request = link.iter().filter(|(name, _)| COMMON[2..].contains(name)).collect();
        self.completed(&Request::from_query(query).overridden(&lasting))
    }

    fn names(&self) -> impl Iterator<Item = &'static str> {
        let own = self.parameters.iter().map(|parameter| parameter.name);
        own.chain((!self.methods.is_empty()).then_some("methods"))
    }

    /// Takes out of a link what means nothing to its experiment, and gives that.
    pub fn set_aside(link: &mut Request) -> Vec<String> {
        let Ok(experiment) = Self::of(link) else { return Vec::new() };
        *link = experiment.completed(link);
        link.set_aside(|name| experiment.names().chain(COMMON).any(|known| known == name))
    }

    fn methods_of(&self, link: &Request) -> Result<Vec<&'static Method>, Refusal> {
        let listed: Vec<_> =
            link.get("methods").unwrap_or("").split(',').filter(|id| !id.is_empty()).collect();
        if let Some(id) = listed.iter().find(|id| !self.methods.contains(id)) {
            return Err(Refusal::unknown("value", "methods", id, self.methods.iter().copied()));
        }
        if listed.is_empty() && !self.methods.is_empty() {
            return Err(Code::Input.of("methods", say!("lab-no-method")));
        }
        Ok(self.methods.iter().filter(|id| listed.contains(id)).map(|id| Method::named(id)).collect())
    }
}

impl Plan {
    pub fn read(link: &Request) -> Result<Self, Refusal> {
        let experiment = Experiment::of(link)?;
        let link = experiment.completed(link);
        let (methods, form) =
            (experiment.methods_of(&link)?, Form::read(experiment.parameters, link, Purpose::Run)?);
        let mut plan = Self { experiment, form, methods, probes: Vec::new() };
        plan.probes = (experiment.probes)(&plan);
        // Small ones first, so that the plot fills from the left.
        plan.probes.sort_by(|a, b| a.x.total_cmp(&b.x));
        Ok(plan)
    }

    pub(super) fn number(&self, name: &str) -> usize {
        self.form.count(name) as usize
    }

    /// A probe of the kind and with the settings of `request`.
    pub(super) fn probe(&self, series: usize, x: usize, request: Request) -> Probe {
        let request =
            request.with("seed", self.number("seed")).with("lang", self.form.request.language().tag());
        Probe { series, x: x as f64, request }
    }

    /// `readings` are those of the first probes.
    pub fn report(&self, readings: &[Reading], words: &Words) -> Report {
        (self.experiment.report)(&Evidence { plan: self, readings, words: self.experiment.words(words) })
    }
}

pub(super) struct Evidence<'a> {
    pub plan: &'a Plan,
    readings: &'a [Reading],
    pub words: Words,
}

impl Evidence<'_> {
    fn of(&self, series: usize) -> impl Iterator<Item = (f64, &Reading)> {
        let readings = self.plan.probes.iter().zip(self.readings);
        readings.filter(move |(probe, _)| probe.series == series).map(|(probe, reading)| (probe.x, reading))
    }

    /// The value at `place` of each reading of a series.
    pub fn points(&self, series: usize, place: usize) -> Vec<(f64, f64)> {
        self.of(series).filter_map(|(x, reading)| Some((x, *reading.as_ref().ok()?.get(place)?))).collect()
    }

    /// The same, but none until the run is complete. Conclusions are drawn from these.
    pub fn settled(&self, series: usize, place: usize) -> Vec<(f64, f64)> {
        if self.is_complete() { self.points(series, place) } else { Vec::new() }
    }

    /// All the values of a series' first reading.
    pub fn values(&self, series: usize) -> &[f64] {
        self.of(series).next().and_then(|(_, reading)| reading.as_deref().ok()).unwrap_or(&[])
    }

    /// Says why a series ends early, if it does.
    pub fn refusal(&self, series: usize, name: String) -> Option<crate::text::Message> {
        let reason = self.of(series).find_map(|(_, reading)| reading.clone().err())?;
        Some(say!("left-out", method = name, reason))
    }

    /// The name of a series in one base.
    pub fn in_base(&self, id: &'static str, base: u64) -> Rich {
        self.words.rich(&say!(id, base = Role::Plain.of(base)))
    }

    pub fn citation(&self, source: Source) -> String {
        self.words.plain(&source.citation())
    }

    /// The name of a series that a source predicts.
    pub fn cited(&self, source: Source, statement: &str) -> Rich {
        self.words.rich(&say!("formula", source = self.citation(source), formula = formula(statement)))
    }

    pub fn is_complete(&self) -> bool {
        self.readings.len() == self.plan.probes.len()
    }

    pub fn axis(&self, id: &'static str, spacing: Spacing) -> Scale {
        Scale::new(self.words.phrase(id), spacing)
    }
}
