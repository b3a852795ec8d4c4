//! Links as they arrive from mail, chat and learning platforms, which add to them and escape them again.

use super::Request;
use super::link::decode;

/// What ends a sentence, or closes the emphasis round a link.
const STOPS: &str = ".,;:?*_。";
/// A closing sign belongs to the link if its opening one is there too.
const PAIRS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];

impl Request {
    /// Reads a link that may have been mangled. What is left over becomes a name with no value, so that it is
    /// set aside and reported as any other unknown parameter is.
    pub(crate) fn received(link: &str) -> Self {
        let link = link.trim().trim_start_matches(['#', '/']);
        // Some platforms escape the whole of it.
        let link = if link.contains(['?', '=']) { link.to_owned() } else { decode(link) };
        let link = link.trim_start_matches('/');
        let (path, query) = link.split_once(['?', '&']).unwrap_or((link, ""));
        let (mut request, mut strays) = (Self::new(&decode(path)), Vec::new());
        let pairs = pairs(query);
        if pairs.is_empty() {
            let lesson = decode(path);
            let (id, stray) = lesson.split_at(lesson.trim_end_matches(|c: char| !c.is_alphanumeric()).len());
            request.set("lesson", id.to_owned());
            strays.push(stray.trim_matches('/').to_owned());
        } else {
            request.set("lesson", decode(path.trim_end_matches('/')));
        }
        for (at, pair) in pairs.iter().enumerate() {
            let (pair, stray) = if at + 1 == pairs.len() { without_ending(pair) } else { (*pair, "") };
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            let name = decode(name).trim().trim_start_matches("amp;").to_owned();
            // No number has a percent sign, so one that is left was escaped twice.
            let value = if name == "seed" { decode(value) } else { decode(&decode(value)) };
            let lost = if name == "lesson" { Some(&*value) } else { request.get(&name) };
            let kept = if name == "lesson" { request.get(&name) } else { Some(&*value) };
            strays.extend(lost.filter(|_| lost != kept).map(|lost| format!("{name}={lost}")));
            if name != "lesson" && !name.is_empty() {
                request.set(&name, value);
            }
            strays.push(decode(stray));
        }
        strays
            .iter()
            .filter(|stray| !stray.trim().is_empty())
            .fold(request, |request, stray| request.with(stray, ""))
    }

    /// The link of an address whose `query` stands before its `fragment`. Where both have a name, the fragment
    /// has the say.
    pub(crate) fn from_address(query: &str, fragment: &str) -> Self {
        let (query, link) = (query.trim_start_matches('?'), Self::received(fragment));
        let named =
            Self::from_query(&query.replace("&amp;", "&")).take("lesson").map(|id| Self::received(&id));
        let link = named
            .filter(|_| link.get("lesson") == Some(""))
            .map_or(link.clone(), |named| link.overridden(&named));
        let outer = Self::received(&format!("{}?{query}", link.get("lesson").unwrap_or("")));
        outer.iter().fold(
            link,
            |link, (name, value)| if link.get(name).is_some() { link } else { link.with(name, value) },
        )
    }

    /// Takes out the names that are not known, and gives them as they stood in the link.
    pub(crate) fn set_aside(&mut self, is_known: impl Fn(&str) -> bool) -> Vec<String> {
        let unknown = self.0.extract_if(.., |(name, _)| !is_known(name));
        unknown.map(|(name, value)| if value.is_empty() { name } else { format!("{name}={value}") }).collect()
    }
}

/// Each `name=value`. A tracker may add its own after a second `?`.
fn pairs(query: &str) -> Vec<&str> {
    let begins_pair = |text: &str| {
        text.split_once('=')
            .is_some_and(|(name, _)| name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'))
    };
    let pairs = query.split('&').flat_map(|pair| {
        let pair =
            ["#38;", "#038;", "#x26;"].iter().find_map(|entity| pair.strip_prefix(entity)).unwrap_or(pair);
        let (own, added) = pair.split_once('?').filter(|(_, added)| begins_pair(added)).unwrap_or((pair, ""));
        [own, added]
    });
    pairs.filter(|pair| !pair.is_empty()).collect()
}

/// The last pair of a link, and what the text round the link has left on its end.
fn without_ending(pair: &str) -> (&str, &str) {
    // A seed is any text, and another text gives other numbers.
    if pair.trim_start_matches("amp;").starts_with("seed=") {
        return (pair, "");
    }
    let mut kept = pair.split_once('#').map_or(pair, |(kept, _)| kept);
    // Enough for any sentence, and it bounds the work on a long value.
    for _ in 0..8 {
        let value = decode(kept.split_once('=').map_or(kept, |(_, value)| value));
        let Some(last) = value.chars().next_back() else { break };
        let count = |wanted: &[char]| value.matches(wanted).count();
        let is_stray = match last {
            _ if let Some(&(open, close)) = PAIRS.iter().find(|(_, close)| *close == last) => {
                count(&[open]) < count(&[close])
            }
            '"' | '\'' | '`' => count(&[last]) % 2 == 1,
            '”' | '’' | '»' => count(&['“', '‘', '«', '„']) == 0,
            // After an operand it is a factorial.
            '!' => !["u=", "v="].iter().any(|name| pair.trim_start_matches("amp;").starts_with(name)),
            // Without its ellipsis, 0.333... would be another number.
            _ => STOPS.contains(last) && !value.ends_with("..") || last.is_whitespace(),
        };
        // A browser escapes some signs itself. Any other that is escaped was meant to be there.
        let is_escaped = !kept.ends_with(last);
        if !is_stray || is_escaped && last.is_ascii() && !"\">` ".contains(last) {
            break;
        }
        kept = &kept[..kept.floor_char_boundary(
            kept.len().saturating_sub(last.len_utf8() * if is_escaped { 3 } else { 1 }),
        )];
    }
    pair.split_at(kept.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The link without what is set aside, and that.
    fn sorted(mut request: Request) -> (String, Vec<String>) {
        let ignored = request
            .set_aside(|name| ["lesson", "u", "v", "seed", "step", "variant", "embed"].contains(&name));
        (decode(&request.link()), ignored)
    }

    #[test]
    fn a_mangled_link_opens_and_names_what_was_ignored() {
        let cases: &[(&str, &[&str])] = &[
            ("#/divide?u=7100&amp;v=588", &[]),
            ("#/divide?u=7100&amp;amp;v=588", &[]),
            ("#/divide?u=7100&amp%3Bv=588", &[]),
            ("#/divide?u=7100&#38;v=588", &[]),
            ("#/divide?u=7100&%20v=588%20", &[]),
            ("#/divide/?u=7100&v=588&", &[]),
            ("#/divide&u=7100&v=588", &[]),
            ("#%2Fdivide%3Fu%3D7100%26v%3D588", &[]),
            ("#/divide?u=7100&v=588&utm_source=mail&vairant=knuth", &["utm_source=mail", "vairant=knuth"]),
            ("#/divide?u=7100&v=588?fbclid=a1", &["fbclid=a1"]),
            ("#/divide?u=7100&v=588#_=_", &["#_=_"]),
            ("#/divide?u=7100&v=1&v=588", &["v=1"]),
            ("#/divide?u=7100&v=588&lesson=add", &["lesson=add"]),
            ("#/divide?u=7100&v=588).", &[")."]),
            ("#/divide?u=7100&v=588%3E,", &[">,"]),
            ("#/divide?u=7100&v=588%22", &["\""]),
            ("#/divide?u=7100&v=588%E2%80%9D?", &["”?"]),
            ("#/divide?u=7100&v=588**", &["**"]),
        ];
        for &(link, ignored) in cases {
            assert_eq!(
                sorted(Request::received(link)),
                ("#/divide?u=7100&v=588".into(), strings(ignored)),
                "{link}"
            );
        }
    }

    fn strings(texts: &[&str]) -> Vec<String> {
        texts.iter().map(|text| text.to_string()).collect()
    }

    #[test]
    fn an_ending_goes_from_a_lesson_a_setting_and_a_bare_name() {
        for (link, kept) in [
            ("#/divide).", "#/divide"),
            ("#/divide/", "#/divide"),
            ("#/divide?step=7!", "#/divide?step=7"),
            ("#/divide?variant=knuth.", "#/divide?variant=knuth"),
            ("#/divide?embed)", "#/divide?embed="),
            ("#/divide?u=(2+3))", "#/divide?u=(2+3)"),
            ("#/divide?u=2%255E64", "#/divide?u=2^64"),
        ] {
            assert_eq!(sorted(Request::received(link)).0, kept);
        }
    }

    #[test]
    fn what_belongs_to_a_value_stays() {
        for link in [
            "?u=20!",
            "?u=(2+3)",
            "?u=[1,2]",
            "?u=588%29",
            "?u=0.333...",
            "?u=“5”",
            "?seed=a.b)#1%2520.",
            "?u=5%",
        ] {
            let link = format!("#/divide{link}");
            assert_eq!(Request::received(&link), Request::from_link(&link));
        }
    }

    #[test]
    fn a_query_before_the_fragment_fills_in_what_that_leaves_out() {
        let read = |query, fragment| sorted(Request::from_address(query, fragment));
        assert_eq!(read("?u=7100&amp;v=588", "#/divide"), ("#/divide?u=7100&v=588".into(), vec![]));
        assert_eq!(
            read("?u=1&v=588&id=5", "#/divide?u=7100"),
            ("#/divide?u=7100&v=588".into(), strings(&["id=5"]))
        );
        assert_eq!(read("?lesson=divide&u=7100", ""), ("#/divide?u=7100".into(), vec![]));
        assert_eq!(read("", "#/divide?u=7100"), ("#/divide?u=7100".into(), vec![]));
    }
}
