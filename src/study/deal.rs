//! Numbers for each student: other digits in the same shape, with as many steps of each kind.
//!
//! Saved progress depends on what a seed gives, so that must be the same in every release. The `seed` of a single
//! lesson has its own released numbers, in [`super::reseeded`], which repeat where the run is a rare one.

use super::{Job, Random};
use crate::number::{Base, Digit, from_big, to_big, write};
use crate::request::{Form, Kind, Parameter, Purpose, Request};
use dashu_int::UBig;
use dashu_int::ops::{Gcd, UnsignedAbs};
use dashu_ratio::RBig;

/// Operands are drawn afresh so many times, and failing that the model's own are changed a little at a time.
const DRAWS: usize = 1500;
const CHANGES: usize = 1000;
/// The steps that may be run in all. It is a count rather than a time, so that every machine stops at the same try.
const BUDGET: usize = 40_000;

/// An operand as its digits, with all that stays the same.
#[derive(Clone)]
struct Mould {
    name: &'static str,
    base: Base,
    /// Lowest first. A fraction has two numbers, and a list one digit for each entry.
    numbers: Vec<Vec<Digit>>,
    cast: Cast,
}

#[derive(Clone)]
enum Cast {
    /// What the number is multiplied by: its sign, and for a decimal fraction a power of ten.
    Scaled(RBig),
    /// It may begin with zeros.
    Bits,
    /// Its sign.
    Fraction(RBig),
    /// The sign of each entry.
    List(Vec<RBig>),
}

impl Mould {
    fn of(Parameter { name, kind }: Parameter, form: &Form) -> Self {
        let sign = |value: &RBig| if *value < RBig::ZERO { RBig::NEG_ONE } else { RBig::ONE };
        let mould = |base, numbers: &[UBig], cast| Self {
            name,
            base,
            numbers: numbers.iter().map(|it| from_big(it, base).to_vec()).collect(),
            cast,
        };
        match kind {
            Kind::Polynomial | Kind::Vector => {
                let entries = form.list(name);
                let cast = Cast::List(entries.iter().map(sign).collect());
                let digit = |entry: &RBig| Digit::from(entry.numerator().unsigned_abs() % 10u8);
                Self { name, base: Base::TEN, numbers: vec![entries.iter().map(digit).collect()], cast }
            }
            Kind::Bits => {
                let mut bits = mould(Base::TWO, &[form.value(name)], Cast::Bits);
                bits.numbers[0].resize(form.count("width") as usize, 0);
                bits
            }
            Kind::Rational => {
                match significand(form.fraction(name)).filter(|_| form.request.get("precision").is_some()) {
                    Some(digits) => {
                        let scale = form.fraction(name) / RBig::from(digits.clone());
                        mould(Base::TEN, &[digits], Cast::Scaled(scale))
                    }
                    None => {
                        let value = form.fraction(name);
                        mould(
                            Base::TEN,
                            &[form.value(name), value.denominator().clone()],
                            Cast::Fraction(sign(value)),
                        )
                    }
                }
            }
            _ => mould(form.typed_base(), &[form.value(name)], Cast::Scaled(sign(form.fraction(name)))),
        }
    }

    /// `None` if its digits would make it shorter than it is.
    fn text(&self) -> Option<String> {
        let value = |at: usize| to_big(&self.numbers[at], self.base);
        let has_leading_zero = self.numbers.iter().any(|digits| digits.last() == Some(&0));
        match &self.cast {
            Cast::Bits => Some(value(0).to_string()),
            _ if has_leading_zero => None,
            Cast::Scaled(scale) => Some(write::fraction(&(RBig::from(value(0)) * scale))),
            Cast::Fraction(sign) => (value(0).gcd(value(1)).is_one())
                .then(|| write::fraction(&(RBig::from_parts(value(0).into(), value(1)) * sign))),
            Cast::List(signs) => {
                let entries = self.numbers[0]
                    .iter()
                    .zip(signs)
                    .map(|(&digit, sign)| write::fraction(&(RBig::from(digit) * sign)));
                Some(format!("[{}]", entries.collect::<Vec<_>>().join(", ")))
            }
        }
    }
}

/// The significant digits of a decimal fraction that is not zero.
fn significand(value: &RBig) -> Option<UBig> {
    const MAX_PLACES: usize = 24;
    let scaled = std::iter::successors(Some(value.clone()), |value| Some(value * RBig::from(10u8)));
    let whole = scaled.take(MAX_PLACES).find(RBig::is_int)?.numerator().unsigned_abs();
    let mut shorter =
        std::iter::successors(Some(whole).filter(|whole| !whole.is_zero()), |whole| Some(whole / 10u8));
    shorter.find(|whole| whole % 10u8 != 0)
}

pub struct Dealer {
    model: Request,
    moulds: Vec<Mould>,
    /// The model's events in the order of their names.
    events: Vec<&'static str>,
}

/// Those of a faulty run are followed by those of the sound one, which has what the fault spoils.
fn events(request: &Request) -> Option<Vec<&'static str>> {
    let sound = if request.get("fault").is_some() {
        events_of(&request.clone().without("fault"))?
    } else {
        Vec::new()
    };
    Some([events_of(request)?, sound].concat())
}

/// `None` if the request is refused.
fn events_of(request: &Request) -> Option<Vec<&'static str>> {
    let job = Job::new(request, Purpose::Trace).ok()?;
    let (tape, mut events) = (job.record(&mut |_| {}).ok()?, Vec::new());
    job.problem.price(&tape, &mut |event, _| events.push(event));
    events.sort_unstable();
    Some(events)
}

impl Dealer {
    pub fn new(Job { about, form, .. }: &Job) -> Self {
        let operands = about.parameters.iter().filter(|parameter| parameter.is_operand());
        let model = form.request.clone().without("notation");
        let moulds = operands.map(|&operand| Mould::of(operand, form)).collect();
        Self { events: events(&form.request).unwrap_or_default(), model, moulds }
    }

    fn request(&self, moulds: &[Mould]) -> Option<Request> {
        moulds
            .iter()
            .try_fold(self.model.clone(), |request, mould| Some(request.with(mould.name, mould.text()?)))
    }

    /// Numbers like the model's, the least like it in their digits first.
    pub fn deal(&self, seed: &str) -> impl Iterator<Item = Request> {
        let (mut drawing, mut changing) = (Random::new(seed), Random::new(seed));
        let affordable = BUDGET / 2 / self.events.len().max(1);
        let drawn =
            (0..DRAWS.min(affordable)).filter_map(move |_| self.alike(&self.drawn(&mut drawing, false)));
        let walk = move || {
            let (mut moulds, mut met) = (self.moulds.clone(), Vec::new());
            for _ in 0..CHANGES.min(affordable) {
                let next = (0..changing.below(3))
                    .fold(changed(&moulds, &mut changing), |next, _| changed(&next, &mut changing));
                if let Some(request) = self.alike(&next).filter(|request| met.last() != Some(request)) {
                    met.push(request);
                    moulds = next;
                }
            }
            met.into_iter().rev()
        };
        let own = self.request(&self.moulds);
        drawn.chain(std::iter::once_with(walk).flatten()).filter(move |request| Some(request) != own.as_ref())
    }

    fn alike(&self, moulds: &[Mould]) -> Option<Request> {
        // A factor or a divisor of 1 has the same steps as any other digit, and none of the work.
        let is_one = |mould: &Mould| mould.numbers == [[1]];
        let is_easier = moulds.iter().zip(&self.moulds).any(|(mould, model)| is_one(mould) && !is_one(model));
        self.request(moulds).filter(|request| !is_easier && events(request).as_ref() == Some(&self.events))
    }

    /// Requests that differ from the model in the digits of the first operand alone. Some may be refused.
    pub fn neighbours(&self, seed: &str) -> impl Iterator<Item = Request> {
        let mut random = Random::new(seed);
        (0..DRAWS).filter_map(move |_| self.request(&self.drawn(&mut random, true)))
    }

    fn drawn(&self, random: &mut Random, only_first: bool) -> Vec<Mould> {
        let mut moulds = self.moulds.clone();
        for Mould { base, numbers, .. } in moulds.iter_mut().take(if only_first { 1 } else { usize::MAX }) {
            numbers.iter_mut().for_each(|digits| *digits = random.digits(digits.len(), base.get(), false));
        }
        moulds
    }
}

/// With one digit other than it was. Where the operands agree in a place they may change together, since many
/// events need them to agree.
fn changed(moulds: &[Mould], random: &mut Random) -> Vec<Mould> {
    let mut moulds = moulds.to_vec();
    let base = moulds.first().map_or(10, |mould| mould.base.get());
    let mut numbers: Vec<_> =
        moulds.iter_mut().flat_map(|mould| &mut mould.numbers).filter(|it| !it.is_empty()).collect();
    if numbers.is_empty() {
        return moulds;
    }
    let chosen = random.below(numbers.len() as u64) as usize;
    let from_top = random.below(numbers[chosen].len() as u64) as usize;
    let old = numbers[chosen].iter().rev().nth(from_top).copied();
    let (new, is_shared) = (random.below(base) as Digit, random.below(2) == 0);
    for (at, digits) in numbers.iter_mut().enumerate() {
        if let Some(digit) = digits
            .iter_mut()
            .rev()
            .nth(from_top)
            .filter(|digit| at == chosen || is_shared && Some(**digit) == old)
        {
            *digit = new;
        }
    }
    moulds
}
