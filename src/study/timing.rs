//! Timing with a clock that may tick only every tenth of a millisecond, as a browser's does.

use super::{Job, Results};
use crate::request::{Code, Purpose, Refusal, Request};
use crate::text::say;
use std::hint::black_box;

/// Gives the time in milliseconds.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// Work is repeated until a batch of it takes this many milliseconds.
const BATCH: f64 = 8.0;
const BATCHES: usize = 4;
/// No further batch is begun after this long.
const PATIENCE: f64 = 400.0;

/// What `work` gives, and its time in the fastest batch.
pub fn stopwatch<T>(clock: Clock, mut work: impl FnMut() -> T) -> (T, f64) {
    let (begun, mut repeats, mut times) = (clock(), 1u32, Vec::new());
    loop {
        let start = clock();
        (1..repeats).for_each(|_| _ = black_box(work()));
        let (value, end) = (work(), clock());
        if end - start < BATCH {
            repeats *= 2;
            continue;
        }
        times.push((end - start) / f64::from(repeats));
        if times.len() == BATCHES || end - begun > PATIENCE {
            return (value, times.into_iter().fold(f64::MAX, f64::min));
        }
    }
}

/// Times the algorithm alone: not the reading of its operands, nor the writing of its results.
pub fn time(request: &Request, clock: Clock) -> Result<(Results, f64), Refusal> {
    let job = Job::of_algorithm(request, Purpose::Run)?;
    if job.fault.is_some() {
        return Err(Code::Domain.of("fault", say!("error-timed-fault")).spoken_as(request));
    }
    job.about.operands().for_each(|name| _ = job.form.rationals(name));
    // A first run chops the operands, and the form keeps them.
    if job.about.id.starts_with("float-") {
        job.problem.compute();
    }
    let (outputs, milliseconds) = stopwatch(clock, || job.problem.compute());
    Ok((Results::new(&outputs, job.form.base), milliseconds))
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn work_shorter_than_a_tick_is_timed_by_repeating_it() {
        let now = Cell::new(0.0f64);
        let (_, milliseconds) = stopwatch(&|| now.get().floor(), || now.set(now.get() + 1.0 / 64.0));
        assert_eq!(milliseconds, 1.0 / 64.0);
    }

    #[test]
    fn float_operands_are_chopped_by_the_first_run_only() {
        let job = Job::new(&Request::from_link("float-add?u=1/3&v=2/7"), Purpose::Run).unwrap();
        job.problem.compute();
        assert!(!job.form.float("u", |_| unreachable!()).mantissa.is_empty());
    }

    #[test]
    fn slow_work_is_done_once() {
        let now = Cell::new(0.0);
        assert_eq!((stopwatch(&|| now.get(), || now.set(now.get() + 900.0)).1, now.get()), (900.0, 900.0));
    }
}
