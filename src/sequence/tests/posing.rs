use super::*;
use crate::lesson::CATALOGUE;
use std::collections::BTreeSet;

fn events(link: &Request) -> Vec<&'static str> {
    let trace = short_trace(link).unwrap();
    let mut events: Vec<_> = (0..trace.len()).map(|step| trace.landmark(step).event).collect();
    events.sort_unstable();
    events
}

#[test]
fn every_lesson_can_be_asked_about_in_every_way() {
    for about in CATALOGUE.iter().map(|entry| &entry.about) {
        for ask in Ask::ALL {
            let item = item(&format!("#/{}", about.id), ask.name());
            let posed = |seed| item.posed(seed, &[]).unwrap_or_else(|refusal| panic!("{item:?}: {refusal}"));
            let (model, ana) = (posed(None), posed(Some("ana")));
            assert_eq!(ana, posed(Some("ana")));
            if ask != Ask::Code {
                assert_eq!(events(&ana.link), events(&model.link), "{item:?}");
                assert!(
                    ask != Ask::Values || ana.link != model.link && ana != posed(Some("ben")),
                    "{item:?}"
                );
            }
        }
    }
}

#[test]
fn thirty_students_get_thirty_add_backs() {
    let item = item("#/divide?u=4100&v=588&variant=knuth", "values");
    let links: Vec<_> =
        (0..30).map(|student| item.posed(Some(&format!("s{student}")), &[]).unwrap().link).collect();
    assert!(links.iter().all(|link| events(link).contains(&"add-back")));
    assert_eq!(links.iter().map(Request::link).collect::<BTreeSet<_>>().len(), 30);
}

#[test]
fn a_fault_that_few_numbers_expose_is_dealt_too() {
    for link in [
        "#/divide?u=4100&v=588&variant=knuth&fault=no-add-back",
        "#/difference-degree?u=7340025&v=7339968&fault=no-chain",
    ] {
        let links = (0..30)
            .map(|student| item(link, "claim").posed(Some(&student.to_string()), &[]).unwrap().link.link());
        assert!(links.collect::<BTreeSet<_>>().len() >= 27, "{link}");
    }
}

#[test]
fn an_example_is_of_the_rarest_event() {
    let posed = item("#/divide?u=4100&v=588&variant=knuth", "example").posed(None, &[]).unwrap();
    assert!(matches!(posed.puzzle, Some(Puzzle::Example { event: "add-back", .. })));
}

#[test]
fn dealt_numbers_keep_their_shape() {
    let dealt = |link| short_trace(&item(link, "values").posed(Some("ana"), &[]).unwrap().link).unwrap().job;
    let digitless = |link| {
        dealt(link).given(&[], &dealt(link).words()).to_string().replace(|c: char| c.is_ascii_digit(), "d")
    };
    assert_eq!(digitless("#/float-add?u=97.86&v=-4.537"), "u = dd.dd; v = −d.ddd; base: dd; digits n: d");
    assert_eq!(digitless("#/rational-add?u=7/66&v=-17/12"), "u = d/dd; v = −dd/dd; base: dd");
}

#[test]
fn an_item_with_a_mistake_says_what_it_is() {
    for (link, ask, words) in [
        ("", "", "no link"),
        ("#/divde", "", "no lesson “divde”"),
        ("#/divide?v=0", "", "zero"),
        ("#/divide", "valeus", "“valeus”"),
        ("#/lab", "values", "asks no question"),
        ("#/scratch", "code", "only in a lesson"),
        ("#/add?fault=drop-carry", "values", "sound run"),
        ("#/add?u=1&v=1&fault=drop-carry", "claim", "no claim fails"),
        ("#/fft-multiply?u=9876&v=6789&bits=6", "values", "sound run"),
        ("#/add?to=x", "", "number of a step"),
        ("#/add?from=6", "values", "no value"),
        ("#/multiply?u=10^99&v=10^99", "values", "too long"),
        ("#/divide?variant=lower&event=add-back", "example", "No numbers were found"),
        ("#/divide?event=carry", "example", "no event “carry”"),
    ] {
        let refusal = item(link, ask).posed(None, &[]).unwrap_err().to_string();
        assert!(refusal.contains(words), "{link}: {refusal}");
    }
    assert!(item("https://a.example/x/index.html#/add?u=5&amp;v=7", "Values").posed(None, &[]).is_ok());
}
