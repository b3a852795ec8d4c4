use crate::lesson::{About, CATALOGUE};
use crate::text::Words;

/// The lessons that match every word of `query`, in the order of the course. A word with a digit
/// must be a whole name or number of the source, so that 1.5.1 does not find 1.5.10; or its section.
pub fn search(query: &str, words: &Words) -> Vec<&'static About> {
    let query = lowercase(query);
    let is_match = |about: &&About| {
        let words = about.words(words);
        let sources = about
            .claims
            .iter()
            .map(|claim| claim.source)
            .chain([about.source])
            .map(|source| words.plain(&source.citation()));
        let names = [
            about.id.to_owned(),
            about.known_as.to_owned(),
            words.text("title"),
            words.text(format!("chapter-{}", about.chapter)),
        ];
        let text = lowercase(&names.into_iter().chain(sources).collect::<Vec<_>>().join(" "));
        let parts = |text: &str| {
            text.split([' ', '(', ')', '§'])
                .filter(|part| !part.is_empty())
                .map(str::to_owned)
                .collect::<Vec<_>>()
        };
        parts(&query).iter().all(|word| match word.contains(|c: char| c.is_ascii_digit()) {
            true => parts(&text)
                .iter()
                .any(|part| part == word || part.starts_with(&format!("{}.", word.trim_end_matches('.')))),
            false => text.contains(word),
        })
    };
    CATALOGUE.iter().map(|entry| &entry.about).filter(is_match).collect()
}

/// `str::to_lowercase` would bring tables for the Greek final sigma into the module.
fn lowercase(text: &str) -> String {
    text.chars().flat_map(char::to_lowercase).collect()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn lessons_are_found_by_name_and_by_source() {
        let found = |query| search(query, &Words::english()).iter().map(|about| about.id).collect::<Vec<_>>();
        assert_eq!(found("NSUBD"), ["difference-degree"]);
        assert_eq!(found("long div"), ["divide"]);
        assert_eq!(found("(1.5.1)"), ["quotient-digit", "poly-divide"]);
        assert_eq!(found("1.5.7"), ["divide-digit", "quotient-digit", "divide", "float-divide"]);
        assert_eq!((found(" ").len(), found("zzz").len()), (CATALOGUE.len(), 0));
    }
}
