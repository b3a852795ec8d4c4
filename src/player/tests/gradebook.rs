use super::*;

const RIGHT: [&str; 2] = ["7", "1"];

fn quiz(actions: impl IntoIterator<Item = Action>) -> Quiz {
    player(&after("add?u=58&v=9&mode=predict&step=1", actions)).quiz.clone().unwrap()
}

fn record(marks: &str, best: f64) -> Record {
    Record { progress: format!("format=1&marks={marks}&missed=0"), best }
}

fn book() -> Gradebook {
    Gradebook::new(quiz([]).name)
}

#[test]
fn a_report_waits_for_the_host_and_keeps_the_best_score() {
    let mut book = book();
    book.note(&quiz([answer(&RIGHT)]));
    assert_eq!(book.report(), None);
    assert_eq!(book.hear(None), None);
    assert_eq!([book.report(), book.report()], [Some(record("1", 0.5)), None]);
    book.note(&quiz([]));
    assert_eq!(book.report(), Some(record("", 0.5)));
}

#[test]
fn a_host_that_answers_shuts_the_storage_out() {
    let mut book = book();
    assert_eq!(book.hear(Some(record("1", 1.0))), Some(record("1", 1.0).progress));
    book.note(&quiz([answer(&RIGHT)]));
    assert_eq!((book.report(), book.give_up(Some(record("00", 0.0).progress))), (None, None));
    assert!(!book.uses_storage());
    assert_eq!(book.hear(Some(record("", 0.0))), None);
}

#[test]
fn a_late_host_takes_back_what_another_student_left_in_the_storage() {
    let mut book = book();
    assert_eq!(book.give_up(Some(record("1", 0.0).progress)), Some(record("1", 0.0).progress));
    book.note(&quiz([answer(&RIGHT)]));
    assert!(book.uses_storage() && book.report().is_none());
    assert_eq!(book.hear(None), Some(record("", 0.0).progress));
    book.note(&quiz([Action::Reply(Reply::GiveUp)]));
    assert_eq!(book.report(), Some(record("0", 0.0)));
}

#[test]
fn a_record_that_was_overwritten_during_a_long_wait_is_put_back() {
    let mut book = book();
    book.give_up(None);
    book.note(&quiz([Action::Reply(Reply::GiveUp)]));
    assert_eq!(book.report(), Some(record("0", 0.0)));
    book.hear(Some(record("11", 1.0)));
    assert_eq!(book.report(), Some(record("11", 1.0)));
}

#[test]
fn other_numbers_are_remembered_but_not_reported() {
    let (mut book, own) = (Gradebook::new("#/gcd".into()), quiz([answer(&RIGHT)]));
    book.hear(None);
    book.note(&own);
    assert_eq!((book.report(), book.progress(&own.name)), (None, Some(&*own.exercise.saved())));
}
