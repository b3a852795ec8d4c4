//! The gallery's search: by name, by everyday words, and by what a lesson cites.

use crate::claim::Source;
use crate::lesson::{About, CATALOGUE};
use crate::text::{Language, Words};

/// How the names of the kinds of places begin, in the four languages.
const KINDS: [(&str, &[&str]); 7] = [
    ("theorem", &["thm", "theorem", "teorem", "теор"]),
    ("lemma", &["lem", "лем"]),
    ("proposition", &["prop", "тв"]),
    ("corollary", &["cor", "kor", "posl", "насл"]),
    ("algorithm", &["alg", "алг"]),
    ("definition", &["def", "озн"]),
    ("remark", &["rem", "nap", "заув"]),
];

/// Words of a question that say nothing of its subject.
const FILLERS: [&str; 8] = ["a", "the", "of", "to", "how", "what", "number", "numbers"];

/// The lessons that match every word of `query`, in the order of the course.
pub fn search(query: &str, words: &Words) -> Vec<&'static About> {
    let mut terms = parts(&folded(query));
    terms.retain(|term| !FILLERS.contains(&term.as_str()));
    // The sources number each kind apart, so Thm. 1.5.3 is not Alg. 1.5.3.
    let named = terms.windows(2).position(|pair| kind_of(&pair[0]).is_some() && is_number(&pair[1]));
    let place = named.map(|at| (kind_of(&terms.remove(at)), terms.remove(at)));
    let is_match = |about: &&About| {
        if terms.is_empty() && place.is_none() {
            return true;
        }
        let sources = about.sources();
        let has_place = place.as_ref().is_none_or(|(kind, number)| {
            let is_listed =
                *kind == Some("algorithm") && about.known_as.split(' ').any(|known| is_within(known, number));
            is_listed
                || sources
                    .iter()
                    .map(|source| source.place())
                    .any(|at| Some(at.0) == *kind && is_within(at.1, number))
        });
        let text = description(about, &sources, words);
        let is_found = |term: &String| match is_number(term) {
            true => parts(&text).iter().any(|part| is_within(part, term)),
            false => text.contains(stem(term)),
        };
        has_place && terms.iter().all(is_found)
    };
    CATALOGUE.iter().map(|entry| &entry.about).filter(is_match).collect()
}

/// All that a lesson is found by. The English words count in every language, since the literature uses them.
fn description(about: &About, sources: &[Source], words: &Words) -> String {
    let [words, english] = [words, &Words::of(Language::English)].map(|words| about.words(words));
    let mut names = vec![about.id.to_owned(), about.known_as.to_owned(), english.text("keywords")];
    names.extend([
        words.text("title"),
        words.text("keywords"),
        words.text(format!("chapter-{}", about.chapter)),
    ]);
    names.extend(about.variants().iter().map(|variant| words.text(format!("variant-{variant}"))));
    names.extend(sources.iter().map(|source| words.plain(&source.citation())));
    folded(&names.join(" "))
}

fn parts(text: &str) -> Vec<String> {
    let parts = text.split([' ', '(', ')', '§', ',']).map(|part| part.trim_end_matches('.'));
    parts.filter(|part| !part.is_empty()).map(str::to_owned).collect()
}

fn kind_of(word: &str) -> Option<&'static str> {
    KINDS
        .iter()
        .find(|(_, openings)| openings.iter().any(|opening| word.starts_with(opening)))
        .map(|(kind, _)| *kind)
}

fn is_number(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit())
}

/// Whether `number` is this one, or lies in this section. 1.5.10 does not lie in 1.5.1.
fn is_within(number: &str, wanted: &str) -> bool {
    number.strip_prefix(wanted).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// A word without what may be its ending, so that "dividing" finds "divide" and "razlomci" finds "razlomaka".
fn stem(word: &str) -> &str {
    let ending = word.char_indices().nth_back(1).filter(|_| word.chars().count() >= 7);
    let bare = word.strip_suffix("ing").filter(|bare| bare.len() >= 3);
    bare.unwrap_or(ending.map_or(word, |(at, _)| &word[..at]))
}

/// Without the differences that keyboards make: of case, accents, dashes and apostrophes.
pub fn folded(text: &str) -> String {
    let plain = |letter| match letter {
        'č' | 'ć' => 'c',
        'đ' => 'd',
        'š' => 's',
        'ž' => 'z',
        'é' => 'e',
        'ö' => 'o',
        '’' | 'ʼ' => '\'',
        '-' | '–' | '—' => ' ',
        _ => letter,
    };
    // `str::to_lowercase` would bring tables for the Greek final sigma into the module.
    text.chars().flat_map(char::to_lowercase).map(plain).collect::<String>().replace("'s", "")
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    fn found(query: &str) -> Vec<&'static str> {
        search(query, &Words::english()).iter().map(|about| about.id).collect()
    }

    #[test]
    fn lessons_are_found_by_name_inventor_and_everyday_word() {
        assert_eq!(found("NSUBD"), ["difference-degree"]);
        for (query, id) in
            [("long div", "divide"), ("knuth", "divide"), ("binary", "digits"), ("Euclid", "gcd")]
        {
            assert!(found(query).contains(&id), "{query}");
        }
        assert_eq!((found(" ").len(), found("zzz").len()), (CATALOGUE.len(), 0));
    }

    #[test]
    fn spelling_and_word_forms_do_not_matter() {
        for (query, id) in [
            ("Toom–Cook", "toom"),
            ("Newton-Raphson", "reciprocal"),
            ("two’s complement", "adder"),
            ("Knuth's", "divide"),
            ("how to divide", "divide"),
            ("negative numbers", "integer-add"),
            ("convert", "digits"),
            ("adding", "add"),
            ("multiply", "schonhage-strassen"),
        ] {
            assert!(found(query).contains(&id), "{query}");
        }
        for (language, query, id) in [
            (Language::Croatian, "mnozenje", "multiply"),
            (Language::Croatian, "razlomci", "rational-add"),
            (Language::Ukrainian, "Фур'є", "dft"),
        ] {
            assert!(search(query, &Words::of(language)).iter().any(|about| about.id == id), "{query}");
        }
    }

    #[test]
    fn a_numbered_place_is_told_from_others_of_that_number() {
        assert_eq!(found("Thm. 1.5.3"), ["quotient-digit", "divide"]);
        assert_eq!(found("algorithm 1.5.3"), ["shift-right"]);
        assert!(found("1.5.10").contains(&"divide") && !found("Alg. 1.5.1").contains(&"divide"));
    }

    #[test]
    fn every_citation_finds_its_lesson_in_every_language() {
        for words in Language::ALL.map(Words::of) {
            for about in CATALOGUE.iter().map(|entry| &entry.about) {
                let citation = words.plain(&about.proof_of(about.all_variants()[0]).theorem.citation());
                assert!(search(&citation, &words).contains(&about), "{citation} misses {}", about.id);
            }
        }
    }
}
