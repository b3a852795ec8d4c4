use super::*;

const LINK: &str = "add?u=58&v=9&mode=predict&step=1";
const RIGHT: [&str; 2] = ["7", "1"];

fn standing(actions: impl IntoIterator<Item = Action>) -> Standing {
    after(LINK, actions).standing().unwrap()
}

fn quiz(actions: impl IntoIterator<Item = Action>) -> Quiz {
    player(&after(LINK, actions)).quiz.clone().unwrap()
}

fn record(marks: &str, best: f64) -> Record {
    Record { progress: format!("format=1&marks={marks}&missed=0"), best }
}

fn book() -> Gradebook {
    Gradebook::new(standing([]).name)
}

#[test]
fn a_report_waits_for_the_host_and_keeps_the_best_score() {
    let mut book = book();
    book.note(&standing([answer(&RIGHT)]));
    assert_eq!(book.report(), None);
    assert_eq!(book.hear(None), None);
    assert_eq!([book.report(), book.report()], [Some(record("1", 0.5)), None]);
    book.note(&standing([]));
    assert_eq!(book.report(), Some(record("", 0.5)));
}

#[test]
fn a_host_that_answers_shuts_the_storage_out() {
    let mut book = book();
    assert_eq!(book.hear(Some(record("1", 1.0))), Some(record("1", 1.0).progress));
    book.note(&standing([answer(&RIGHT)]));
    assert_eq!((book.report(), book.give_up(), book.uses_storage()), (None, false, false));
    assert_eq!(book.hear(Some(record("", 0.0))), None);
}

#[test]
fn a_late_host_gets_its_record_back_and_lowers_no_score() {
    for (kept, best) in [(record("11", 1.0), 1.0), (record("0", 0.0), 0.5)] {
        let mut book = book();
        assert!(book.give_up() && book.uses_storage());
        book.note(&standing([answer(&RIGHT)]));
        assert_eq!(book.report(), Some(record("1", 0.5)));
        assert_eq!(book.hear(Some(kept.clone())).as_ref(), Some(&kept.progress));
        assert_eq!(book.report(), Some(Record { best, ..kept }));
    }
}

#[test]
fn stored_progress_is_only_offered_and_only_until_an_answer() {
    let offer =
        |marks| Action::Reply(Reply::Offer { name: quiz([]).name, saved: Some(record(marks, 0.0).progress) });
    let offered = quiz([offer("1")]);
    assert_eq!((offered.offer, offered.exercise.answered()), (Some(record("1", 0.0).progress), 0));
    assert_eq!([quiz([offer("")]).offer, quiz([offer("1"), answer(&RIGHT)]).offer], [None, None]);
}

#[test]
fn other_numbers_are_remembered_but_not_reported() {
    let (mut book, own) = (Gradebook::new("#/gcd".into()), standing([answer(&RIGHT)]));
    book.hear(None);
    book.note(&own);
    assert_eq!((book.report(), book.progress(&own.name)), (None, Some(&own.saved)));
}
