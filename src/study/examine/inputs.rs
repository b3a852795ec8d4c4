//! The inputs on which a program is tried. Some are outside the lesson's domain, and are passed over.

use crate::request::{Form, Kind, Parameter, Purpose, Request};
use crate::study::{Job, Random};

const SMALL_BASES: [u64; 3] = [2, 3, 10];
const BASES: [u64; 8] = [10, 2, 3, 10, 4, 16, 1000, 1 << 32];
/// With two operands, each takes so many small values: all of up to three digits in base 3.
const SMALL_VALUES: usize = 27;
const SHORT_TRIES: usize = 600;
const LONG_LENGTHS: [usize; 5] = [9, 13, 20, 31, 40];

/// The job's own settings, with its lesson's first operands and nothing of its program.
pub(super) fn plain(job: &Job) -> Request {
    let settings =
        job.about.settings().into_iter().map(|setting| (setting.name, job.form.text(setting.name)));
    job.about.plain().overridden(&settings.collect())
}

pub(super) fn operands(job: &Job) -> Vec<Parameter> {
    job.about.parameters.iter().copied().filter(Parameter::is_operand).collect()
}

/// The lesson's examples and those that expose its faults, in the job's variant.
pub(super) fn examples(job: &Job) -> impl Iterator<Item = Request> {
    let about = job.about;
    let queries = about
        .faults
        .iter()
        .map(|breakage| breakage.example)
        .chain(about.examples.iter().map(|example| example.1));
    let own =
        operands(job).into_iter().filter_map(|operand| Some((operand.name, job.form.spelt(operand.name)?)));
    let in_variant = |example: Request| match job.form.request.get("variant") {
        Some(variant) => example.with("variant", variant),
        None => example,
    };
    queries.map(|query| about.request(query)).map(in_variant).chain([plain(job).overridden(&own.collect())])
}

/// The least values of each count, then the settings of the examples. All have the same operands and base.
fn settings(job: &Job) -> Vec<Request> {
    let plain = plain(job);
    let least = |parameter: &Parameter| match parameter.kind {
        Kind::Count { min, max, .. } => {
            (min..=max.min(min + 3)).map(|count| plain.clone().with(parameter.name, count)).collect()
        }
        _ => Vec::new(),
    };
    let of_example = |example: Request| {
        let settings = job.about.settings().into_iter().filter(|setting| setting.kind != Kind::Base);
        plain.clone().overridden(
            &settings.filter_map(|setting| Some((setting.name, example.get(setting.name)?))).collect(),
        )
    };
    let mut all = Vec::new();
    for request in job
        .about
        .parameters
        .iter()
        .flat_map(least)
        .chain([plain.clone()])
        .chain(examples(job).map(of_example))
    {
        if !all.contains(&request) {
            all.push(request);
        }
    }
    all
}

fn in_base(request: Request, base: u64) -> Request {
    if request.get("base").is_some() { request.with("base", base) } else { request }
}

/// The values of a kind, from the simplest up.
fn nth_value(kind: Kind, n: usize) -> String {
    const FRACTIONS: [&str; 13] =
        ["1", "2", "1/2", "3", "1/3", "2/3", "3/2", "4", "1/4", "3/4", "1/6", "5/6", "4/3"];
    let (sign, size) = (if n > 0 && n.is_multiple_of(2) { "-" } else { "" }, n.div_ceil(2));
    match kind {
        Kind::Integer => format!("{sign}{size}"),
        Kind::Rational if n > 0 => match FRACTIONS.get(size - 1) {
            Some(fraction) => format!("{sign}{fraction}"),
            None => format!("{sign}{size}/7"),
        },
        Kind::Polynomial | Kind::Vector => {
            let places = std::iter::successors(Some(n), |rest| Some(rest / 4).filter(|rest| *rest > 0));
            format!("[{}]", places.map(|rest| ["0", "1", "-1", "2"][rest % 4]).collect::<Vec<_>>().join(", "))
        }
        _ => n.to_string(),
    }
}

/// Every small input in the small bases, the smallest first.
pub(super) fn small(job: &Job) -> impl Iterator<Item = Request> {
    let bases = &SMALL_BASES[..if job.form.has_base { SMALL_BASES.len() } else { 1 }];
    let settings = settings(job);
    let settings: Vec<_> = bases
        .iter()
        .flat_map(|&base| settings.iter().map(move |request| in_base(request.clone(), base)))
        .collect();
    let operands = operands(job);
    let ranks: Vec<[usize; 2]> = match operands.len() {
        1 => (0..SMALL_VALUES * SMALL_VALUES).map(|n| [n, 0]).collect(),
        _ => (0..SMALL_VALUES)
            .flat_map(|top| (0..=top).flat_map(move |low| [[top, low], [low, top]]))
            .collect(),
    };
    ranks.into_iter().flat_map(move |ranks| {
        let values: Request = operands
            .iter()
            .zip(ranks)
            .map(|(operand, n)| (operand.name, nth_value(operand.kind, n)))
            .collect();
        settings.clone().into_iter().map(move |request| request.overridden(&values))
    })
}

/// Operands of up to six digits, most of them at the edges: 0, 1, b/2 and b − 1.
pub(super) fn short(job: &Job) -> impl Iterator<Item = Request> {
    seeded(job, "short", (0..SHORT_TRIES).map(|tries| 2 + tries % 5))
}

pub(super) fn long(job: &Job) -> impl Iterator<Item = Request> {
    seeded(job, "long", LONG_LENGTHS.into_iter().cycle().take(8 * LONG_LENGTHS.len()))
}

/// One input for each length, which its longest operand has.
fn seeded(job: &Job, seed: &str, lengths: impl Iterator<Item = usize>) -> impl Iterator<Item = Request> {
    let (settings, operands, mut random) = (settings(job), operands(job), Random::new(seed));
    let parameters = job.about.settings();
    lengths.filter_map(move |length| {
        let request = settings[random.below(settings.len() as u64) as usize].clone();
        let mut request = in_base(request, random.pick(&BASES));
        let form = Form::read(&parameters, request.clone(), Purpose::Run).ok()?;
        let (is_edgy, longest) = (random.below(4) > 0, usize::from(random.below(4) == 0) % operands.len());
        for (at, operand) in operands.iter().enumerate() {
            let length = if at == longest { length } else { 1 + random.below(length as u64) as usize };
            request.set(operand.name, random.operand(operand.kind, length, &form, is_edgy));
        }
        // Long carries and borrows need operands that agree at the top.
        if let [first, second] = operands[..]
            && first.kind == second.kind
            && random.below(6) == 0
        {
            request.set(second.name, random.echo(request.get(first.name)?));
        }
        Some(request)
    })
}
