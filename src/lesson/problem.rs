//! A lesson without its type, so that recording and replaying are compiled once for all of them.

use super::recorded::Played;
use super::{Board, Catalogued, Cost, Lesson, Now, Page};
use crate::claim::{Claim, Quantity, Scope, Value};
use crate::figure::Figure;
use crate::request::{Form, Kind, Parameter, Refusal};
use crate::trace::{
    Counts, Datum, Event, Fault, Field, Recorder, Recording, Tape, Variables, WholeRun, Witness, steps,
    witnessed,
};
use std::any::Any;
use std::rc::Rc;

/// The lab's module shows no steps, and is the smaller without their words and figures.
const EXPLAINS: bool = cfg!(any(feature = "page", not(target_arch = "wasm32")));

pub type Outputs = Vec<(&'static str, Datum)>;

steps! {
    /// Every lesson's first and last step pack as these do.
    pub enum Bounds {}
}

/// The functions of a [`Lesson`].
pub(super) struct Script {
    foreseen: &'static [&'static str],
    check: fn(&Form) -> Result<(), Refusal>,
    least_steps: fn(&Form) -> usize,
    chosen: fn(&Form) -> Vec<(&'static str, u64)>,
    result_names: fn(&Form) -> &'static [&'static str],
    run: fn(&Form, Witness) -> Vec<Datum>,
    cost: fn(&Form) -> Cost,
    telling: Option<Telling>,
}

/// Those that deal with recorded steps. The bytes are a packed step.
pub(super) struct Telling {
    given: fn(&Form, Scope) -> Scope,
    pub extra: fn() -> Rc<dyn Any>,
    pub weight: fn(&dyn Any) -> usize,
    pub take: fn(&mut Played, &mut &[u8]),
    /// Enters a step into some variables, and gives its event.
    pub read: fn(&mut &[u8], &mut dyn Variables) -> &'static str,
    pub variables: fn(&Played, &[u8]) -> Scope,
    pub figure: fn(&Played, &[u8], Board) -> Figure,
}

impl Script {
    /// For a page on which only programs are run.
    pub const WITHOUT_ALGORITHM: Self = Self {
        foreseen: &[],
        check: |_| Ok(()),
        least_steps: |_| 0,
        chosen: |_| Vec::new(),
        result_names: |_| &["values"],
        run: |_, _| unreachable!("there is no algorithm to run"),
        cost: |_| unreachable!("there is no algorithm to price"),
        telling: None,
    };

    pub const fn of<L: Lesson>() -> Self {
        let telling = Telling {
            given: L::given,
            extra: fresh::<L::Extra>,
            weight: |extra| L::weight(typed(extra)),
            take: take::<L>,
            read: |bytes, variables| {
                let step = L::Step::unpack(bytes);
                step.enter(variables);
                step.name()
            },
            variables: |played, mut bytes| L::variables(&now(played, &Field::unpack(&mut bytes))),
            figure: |played, mut bytes, mut board| {
                let step = L::Step::unpack(&mut bytes);
                step.enter(&mut board.written);
                L::figure(&Page { step, extra: typed(&*played.extra), board })
            },
        };
        Self {
            foreseen: L::FORESEEN,
            check: L::check,
            least_steps: L::least_steps,
            chosen: L::chosen,
            result_names: L::result_names,
            run: |form, witness| witnessed!(witness, |rec| L::run(form, rec)),
            cost: L::cost,
            telling: if EXPLAINS { Some(telling) } else { None },
        }
    }
}

fn fresh<E: Default + 'static>() -> Rc<dyn Any> {
    Rc::new(E::default())
}

fn typed<E: 'static>(extra: &dyn Any) -> &E {
    extra.downcast_ref().expect("the extra state is this lesson's")
}

/// The extra state, cloned first if a checkpoint shares it.
fn unshared<E: Clone + 'static>(extra: &mut Rc<dyn Any>) -> &mut E {
    if Rc::strong_count(extra) > 1 {
        *extra = Rc::new(typed::<E>(&**extra).clone());
    }
    Rc::get_mut(extra).and_then(<dyn Any>::downcast_mut).expect("the extra state is this lesson's")
}

fn now<'a, L: Lesson>(played: &'a Played, step: &'a L::Step) -> Now<'a, L> {
    let Problem { form, variant, .. } = &*played.problem;
    Now { step, extra: typed(&*played.extra), scope: &played.scope, form, variant, counts: played.counts }
}

fn take<L: Lesson>(played: &mut Played, bytes: &mut &[u8]) {
    let step = L::Step::unpack(bytes);
    step.enter(&mut played.scope);
    played.note(step.name(), bytes);
    L::apply(unshared(&mut played.extra), &step, &played.scope, &played.problem.form);
    played.cue = L::cue(&now(played, &step));
}

/// A lesson with its operands, yet to be run.
#[derive(Clone)]
pub struct Problem {
    lesson: &'static Catalogued,
    pub(super) form: Form,
    pub(super) variant: &'static str,
}

impl Problem {
    pub fn new(lesson: &'static Catalogued, form: &Form) -> Result<Self, Refusal> {
        (lesson.script.check)(form)?;
        let variant = lesson.about.variants().iter().find(|variant| **variant == form.variant());
        Ok(Self { lesson, form: form.clone(), variant: variant.unwrap_or(&"") })
    }

    pub(super) fn id(&self) -> &'static str {
        self.lesson.about.id
    }

    pub fn variant(&self) -> &'static str {
        self.variant
    }

    /// Whether a claim speaks of a value that is still to be computed.
    pub fn foresees(&self, claim: &Claim) -> bool {
        let is_foreseen = |name| self.lesson.script.foreseen.contains(&name);
        claim.in_general().symbols().iter().filter_map(|symbol| symbol.split('_').next()).any(is_foreseen)
    }

    pub fn result_names(&self) -> &'static [&'static str] {
        (self.lesson.script.result_names)(&self.form)
    }

    pub fn chosen(&self) -> Vec<(&'static str, u64)> {
        (self.lesson.script.chosen)(&self.form)
    }

    pub fn cost(&self) -> Cost {
        (self.lesson.script.cost)(&self.form)
    }

    pub fn least_steps(&self) -> usize {
        (self.lesson.script.least_steps)(&self.form)
    }

    pub fn count(&self) -> (Outputs, Counts) {
        let mut counts = Counts::default();
        (self.named((self.lesson.script.run)(&self.form, Witness::Counts(&mut counts))), counts)
    }

    pub fn compute(&self) -> Outputs {
        self.named((self.lesson.script.run)(&self.form, Witness::Nobody))
    }

    /// Gives nothing if there are too many steps.
    pub fn record(
        &self,
        fault: Option<Fault>,
        report: &mut dyn FnMut(usize),
    ) -> Option<(Tape, Outputs, Counts)> {
        let mut recording = Recording::new(fault, report);
        recording.step(|| Bounds::START);
        let results = (self.lesson.script.run)(&self.form, Witness::Steps(&mut recording));
        if !results.is_empty() {
            recording.step(|| Bounds::DONE);
            recording.append(&results);
        }
        let counts = recording.counts;
        Some((recording.finish()?, self.named(results), counts))
    }

    pub(super) fn telling(&self) -> &'static Telling {
        self.lesson.script.telling.as_ref().expect("this module shows steps")
    }

    /// The variables before the first step.
    pub(super) fn given(&self) -> Scope {
        (self.telling().given)(&self.form, parameters(self.lesson.about.parameters, &self.form))
    }

    pub(super) fn named(&self, results: Vec<Datum>) -> Outputs {
        self.result_names().iter().copied().zip(results).collect()
    }
}

/// Every numeric parameter that was given, under its name.
fn parameters(parameters: &[Parameter], form: &Form) -> Scope {
    let scope = if form.has_base { Scope::new(form.base) } else { Scope::in_decimal(form.base) };
    parameters.iter().fold(scope, |scope, &Parameter { name, kind }| match kind {
        Kind::Natural | Kind::Digit | Kind::Integer => scope.signed(name, form.integer(name)),
        Kind::Bits | Kind::Flag | Kind::Rational | Kind::Count { .. } => {
            scope.set(name, form.fraction(name).clone())
        }
        Kind::Optional if form.is_given(name) => scope.set(name, form.fraction(name).clone()),
        Kind::Polynomial | Kind::Vector => {
            scope.bind(name, Value::List(form.list(name).iter().cloned().map(Quantity::from).collect()))
        }
        Kind::Optional | Kind::Base | Kind::Choice(_) => scope,
    })
}
