use super::*;
use std::collections::BTreeSet;

/// By the method in docs/sequences.md.
fn seconds(item: &Item) -> usize {
    let Posed { link, puzzle } = item.posed(None, &[]).unwrap();
    let Ok(trace) = short_trace(&link) else { return 45 + 180 };
    let step = |name| link.get(name).map(|step| step.parse::<usize>().unwrap());
    let (first, questions) = match puzzle {
        Some(Puzzle::Claim(prediction)) => (prediction.step, 1),
        Some(Puzzle::Example { step, .. }) => (step, 1),
        Some(Puzzle::Values(steps)) => (step("step").or(step("from")).unwrap_or(0), steps.len()),
        _ => (step("step").or(step("from")).unwrap_or(0), 0),
    };
    45 + 12 * (step("to").unwrap_or(trace.len() - 1) + 1 - first) + 90 * questions
}

#[test]
fn a_lecture_takes_about_45_minutes() {
    let minutes =
        TOPICS.map(|[(name, _), _]| shipped(name).unwrap().items.iter().map(seconds).sum::<usize>() / 60);
    assert!(minutes.iter().all(|minutes| (40..=50).contains(minutes)), "{minutes:?}");
}

#[test]
fn a_homework_asks_in_every_way_and_deals_a_class_different_numbers() {
    for [_, (name, _)] in TOPICS {
        let homework = shipped(name).unwrap();
        assert!(
            homework.is_homework
                && Ask::ALL.iter().all(|ask| homework.items.iter().any(|item| item.ask == ask.name()))
        );
        for item in homework.items.iter().filter(|item| item.ask != "code") {
            let links =
                (0..30).map(|student| item.posed(Some(&student.to_string()), &[]).unwrap().link.link());
            let different = links.collect::<BTreeSet<_>>().len();
            assert!(different >= 24, "{} gives {different}", item.link);
        }
    }
}

#[test]
fn a_copy_of_a_shipped_sequence_reads_as_the_original() {
    for (name, _) in TOPICS.as_flattened() {
        for words in Language::ALL.map(Words::of) {
            let original = shipped(name).unwrap();
            let copy = Sequence::linked(&original.link(&words)).unwrap();
            let captions = |sequence: &Sequence| {
                sequence.items.iter().map(|item| item.caption.rich(&words)).collect::<Vec<_>>()
            };
            assert_eq!(captions(&copy), captions(&original));
            assert_eq!(copy.heading(&words), original.heading(&words));
        }
    }
}
