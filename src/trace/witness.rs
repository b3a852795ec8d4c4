//! The choice of a recorder, for callers that know a lesson but not its type.

use super::{Counts, Recording};

/// The page's module only records, and is the smaller without two more copies of each algorithm.
pub const MEASURES: bool = cfg!(any(feature = "lab", not(target_arch = "wasm32")));

pub enum Witness<'a, 'report> {
    Steps(&'a mut Recording<'report>),
    Counts(&'a mut Counts),
    Nobody,
}

/// `witnessed!(witness, |rec| run(rec))` compiles the run once for each recorder.
macro_rules! witnessed {
    ($witness:expr, |$rec:ident| $run:expr) => {
        match $witness {
            $crate::trace::Witness::Steps($rec) => $run,
            _ if !$crate::trace::MEASURES => unreachable!(),
            $crate::trace::Witness::Counts($rec) => $run,
            $crate::trace::Witness::Nobody => {
                let $rec = &mut $crate::trace::Silent;
                $run
            }
        }
    };
}
pub(crate) use witnessed;
