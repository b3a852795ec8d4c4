//! Operands made to order: ones that reach an event, and ones as hard as some others.

use super::Job;
use super::random::Random;
use crate::lesson::{About, Catalogued};
use crate::request::{Code, Form, MAX_TRACE_DIGITS, Parameter, Purpose, Refusal, Request};
use crate::text::say;
use std::collections::HashMap;

/// What a search may spend, in the prices of steps and in digit products. It is a count rather than a time,
/// so that a seed gives the same answer on every machine.
const BUDGET: f64 = 9e6;
/// What setting up one try is worth in those units.
const PER_TRY: f64 = 1000.0;
/// Ordinary digits are tried first, since they make the more natural example.
const PLAIN_TRIES: usize = 40;
/// Variants that a search tries only when asked to. Taking them in turn would change what released seeds give.
const BY_NAME_ONLY: &[(&str, &str)] = &[("dft", "copying")];
const DEFAULT_LENGTH: u32 = 5;
const EXERCISE_TRIES: usize = 300;

/// How often each event occurs in a run.
type Profile = HashMap<&'static str, usize>;

struct Search {
    about: &'static About,
    settings: Form,
    random: Random,
    spent: f64,
}

impl Search {
    fn profile(&mut self, request: &Request) -> Result<Profile, Refusal> {
        self.spent += PER_TRY;
        let job = Job::of_algorithm(request, Purpose::Trace)?;
        self.spent += job.work;
        let (tape, mut profile) = (job.record(&mut |_| {})?, Profile::new());
        job.problem.price(&tape, &mut |event, price| {
            *profile.entry(event).or_default() += 1;
            self.spent += price as f64;
        });
        Ok(profile)
    }

    /// `fixed` with choices for what it leaves open. The longest operand chosen has `length` digits.
    fn candidate(&mut self, fixed: &Request, length: usize, tries: usize) -> Request {
        let mut request = self.about.plain();
        // Some events need a setting that the defaults lack, such as a modulus. The examples have them.
        if tries >= PLAIN_TRIES && self.random.below(4) == 0 {
            let example = &self.about.examples[self.random.below(self.about.examples.len() as u64) as usize];
            request = request.overridden(&Request::from_query(example.1).without("base").without("width"));
        }
        let mut request = request.overridden(fixed);
        let is_tried = |variant: &&&str| !BY_NAME_ONLY.contains(&(self.about.id, variant));
        let variants: Vec<_> = self.about.variants().iter().filter(is_tried).collect();
        if fixed.get("variant").is_none() && !variants.is_empty() {
            request.set("variant", (*variants[tries % variants.len()]).to_owned());
        }
        let open: Vec<_> = self
            .about
            .parameters
            .iter()
            .filter(|parameter| parameter.is_operand() && fixed.get(parameter.name).is_none())
            .collect();
        // Mostly the first operand is the longest, as on paper.
        let longest =
            if tries >= PLAIN_TRIES && self.random.below(4) == 0 { open.len().saturating_sub(1) } else { 0 };
        for (index, parameter) in open.iter().enumerate() {
            let shortest = if tries < PLAIN_TRIES { length.div_ceil(2) } else { 1 };
            let digits = if index == longest {
                length
            } else {
                shortest + self.random.below((length + 1 - shortest) as u64) as usize
            };
            let edgy = tries >= PLAIN_TRIES || self.spent > BUDGET / 4.0;
            request.set(parameter.name, self.random.operand(parameter.kind, digits, &self.settings, edgy));
        }
        // Many events need operands that agree at the top, or all the way.
        if let Some(u) = request.get("u").filter(|_| {
            tries >= PLAIN_TRIES
                && open.len() == 2
                && open[0].kind == open[1].kind
                && self.random.below(4) == 0
        }) {
            request.set("v", self.random.echo(u));
        }
        request
    }
}

/// What a search for an example keeps of a request: everything but the operands, the fault and a program.
pub fn wish(request: &Request) -> Request {
    let operands = Catalogued::named(request.get("lesson").unwrap_or(""))
        .into_iter()
        .flat_map(|entry| entry.about.operands());
    operands.chain(["fault", "notation", "code", "task"]).fold(request.clone(), Request::without)
}

/// A complete request whose trace holds the `event` of `wish`, if the search meets one.
pub fn find(wish: &Request) -> Result<Option<Request>, Refusal> {
    search(wish).map_err(|refusal| refusal.spoken_as(wish))
}

fn search(wish: &Request) -> Result<Option<Request>, Refusal> {
    let mut fixed = wish.clone();
    let [event, seed, length] = ["event", "seed", "length"].map(|name| fixed.take(name));
    let about = &Catalogued::named(fixed.get("lesson").unwrap_or(""))?.about;
    let event = event.unwrap_or_default();
    if !about.all_events().any(|known| known == event) {
        return Err(Refusal::unknown("event", "event", &event, about.all_events()));
    }
    const LENGTH: Parameter = Parameter::count("length", 1, MAX_TRACE_DIGITS as u32, DEFAULT_LENGTH);
    let settings = [about.settings(), vec![LENGTH]].concat();
    let form = Form::read(
        &settings,
        about.plain().overridden(&fixed).with("length", length.unwrap_or(LENGTH.default())),
        Purpose::Trace,
    )?;
    let mut search =
        Search { about, settings: form.clone(), random: Random::new(&seed.unwrap_or_default()), spent: 0.0 };
    let (mut tries, mut refusal, mut any_ran) = (0, None, false);
    while search.spent < BUDGET {
        let request = search.candidate(&fixed, form.count("length") as usize, tries);
        match search.profile(&request) {
            Ok(profile) if profile.contains_key(event.as_str()) => return Ok(Some(request)),
            Ok(_) => any_ran = true,
            // Other operands may well be in the domain, or within the limits.
            Err(refused) if matches!(refused.code(), Code::Domain | Code::Limit) => refusal = Some(refused),
            Err(refused) => return Err(refused),
        }
        search.spent += form.count("length") as f64 * form.typed_base().bits();
        tries += 1;
    }
    refusal.filter(|_| !any_ran).map_or(Ok(None), Err)
}

/// `request` with other operands of the same shape, whose run has as many steps of each kind: random
/// ones if some soon do, and else its own after many small changes that keep it so.
pub fn reseeded(request: &Request, seed: &str) -> Result<Request, Refusal> {
    // A program gets the numbers that its lesson would.
    let written: Request = request.iter().filter(|(name, _)| ["code", "task"].contains(name)).collect();
    let Job { about, mut form, work, .. } = Job::new(request, Purpose::Trace)?;
    form.request = form.request.without("code").without("task");
    if work > BUDGET / 10.0 {
        return Err(Code::Limit.of("seed", say!("error-seed")));
    }
    let mut search = Search { about, settings: form.clone(), random: Random::new(seed), spent: 0.0 };
    let wanted = search.profile(&form.request)?;
    let operands: Vec<_> = about.parameters.iter().filter(|parameter| parameter.is_operand()).collect();
    let spelt =
        operands.iter().map(|operand| (operand.name, form.spelt(operand.name).unwrap_or_default())).collect();
    let mut best = form.request.clone().without("notation").overridden(&spelt);
    for tries in 0..EXERCISE_TRIES {
        let (mut candidate, is_fresh) = (best.clone(), tries < EXERCISE_TRIES / 2);
        for (_, operand) in
            operands.iter().enumerate().filter(|(index, _)| is_fresh || *index == tries % operands.len())
        {
            let near = best.get(operand.name).filter(|_| !is_fresh);
            candidate.set(operand.name, search.random.like(operand, &form, near));
        }
        if candidate != form.request && search.profile(&candidate).is_ok_and(|profile| profile == wanted) {
            best = candidate;
            if is_fresh {
                break;
            }
        }
        if search.spent > BUDGET / 2.0 {
            break;
        }
    }
    Ok(best.overridden(&written))
}
