use super::*;
use crate::figure::Room;
use crate::lesson::CATALOGUE;
use crate::request::Request;
use crate::study::trace;
use crate::text::{Language, Words};

fn printed(request: &Request, print: impl Fn(&Solution) -> String) -> String {
    let trace = trace(request).unwrap();
    print(&Solution { trace: &trace, range: 0..=trace.len() - 1, words: &trace.job.words() })
}

#[test]
fn latex_has_balanced_braces_and_no_sign_that_pdflatex_lacks() {
    for about in CATALOGUE.iter().map(|entry| &entry.about) {
        let examples = about.examples.iter().map(|example| about.request(example.1));
        let variants = about.variants().iter().map(|variant| about.defaults().with("variant", variant));
        for request in examples
            .chain(variants)
            .chain(about.faults.iter().map(|breakage| about.exposing(breakage)))
            .flat_map(|request| Language::ALL.map(|language| request.in_language(language, about.parameters)))
        {
            // What each language's font encoding has.
            let has = |c: char| match request.language() {
                Language::English => "čćšžö“”’–".contains(c),
                Language::Ukrainian => "čćšžö№«»’–—\u{a0}ЄІЇєії".contains(c) || ('А'..='я').contains(&c),
                _ => "čćđšžČĆĐŠŽâôö„“”’–\u{a0}".contains(c),
            };
            let source = printed(&request, latex);
            assert_eq!(source.chars().find(|&c| !c.is_ascii() && !has(c)), None, "{}", request.link());
            assert!(!source.contains("[U+"), "{}", request.link());
            assert_eq!(source.matches('{').count(), source.matches('}').count());
        }
    }
}

#[test]
fn latex_states_each_claim_in_symbols_and_in_values() {
    let source = printed(&Request::from_link("divide?u=４１００&v=588&variant=knuth"), latex);
    assert!(source.contains("u = 4100, v = 588"));
    assert!(source.contains(r"{holds}{u'=\hat{q}\cdot v+r}{4100=7\cdot 588+(-16)}"), "{source}");
}

#[test]
fn a_long_solution_says_what_it_leaves_out() {
    let page = printed(&Request::from_link("add?u=10^250-1&v=0"), |solution| handout(solution, ""));
    assert_eq!(page.matches(r#"<tr class="step">"#).count(), 200);
    assert_eq!(page.matches("<svg").count(), 1);
    assert!(page.contains("52 more steps") && !page.contains("var(--"));
}

#[test]
fn a_standalone_picture_needs_no_page() {
    let trace = trace(&Request::new("add")).unwrap();
    let scene = trace.figure(2, &Words::english()).scene(Room::Fixed(PICTURE_SIZE));
    let svg = standalone(&scene, "1 < 2", "");
    assert!(svg.contains("xmlns=") && svg.contains("<title>1 &lt; 2</title>") && !svg.contains("var(--"));
}

#[test]
fn snippets_quote_what_was_typed() {
    let link = Request::new("add").with("u", "\"><b>");
    assert!(
        element_snippet("l.js", &link)
            .ends_with("<longhand-lesson lesson=\"add\" u=\"&quot;&gt;&lt;b&gt;\"></longhand-lesson>")
    );
    assert!(
        frame_snippet("s/", &link, "Sums")
            .starts_with("<iframe src=\"s/#/add?u=%22%3E%3Cb%3E&amp;embed=1\" title=\"Sums\"")
    );
}

#[test]
fn a_link_too_long_for_a_code_gets_none() {
    assert!(qr_code(&"7".repeat(2900)).is_some() && qr_code(&"7".repeat(3000)).is_none());
}

#[test]
fn the_line_that_a_fault_changes_says_so() {
    let marks = |link| printed(&Request::from_link(link), latex).matches("(changed)").count();
    assert_eq!((marks("peasant?fault=stop-at-one"), marks("peasant")), (1, 0));
}

#[test]
fn a_printed_proof_breaks_where_the_page_says() {
    let source = printed(&Request::from_link("divide?u=4100&v=588&variant=knuth&fault=no-add-back"), latex);
    let broken: Vec<_> = source.lines().filter(|line| line.contains("The proof breaks here")).collect();
    assert!(matches!(broken[..], [line] if line.contains("984<588")), "{broken:?}");
}

#[test]
fn a_printed_proof_defines_its_symbols_and_explains_its_corrections() {
    let source = printed(&Request::from_link("compare"), latex);
    assert!(source.contains(": the base") && source.contains("The printed works may not"), "{source}");
}
