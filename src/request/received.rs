//! Links as they arrive from mail, chat and learning platforms, which add to them and escape them again.

use super::Request;
use super::link::decode;

/// These take any text, so nothing in them is known to be a platform's.
const TEXTS: [&str; 3] = ["seed", "code", "student"];
/// What ends a sentence, or closes the emphasis round a link.
const STOPS: &str = ".,;:?*_/。";
/// A closing sign belongs to the link if its opening one is there too.
const PAIRS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];

impl Request {
    /// Reads a link that may have been mangled. What is left over becomes a name with no value, so that it is
    /// set aside and reported as any other unknown parameter is.
    pub(crate) fn received(link: &str) -> Self {
        let link = link.trim().trim_start_matches(['#', '/']);
        // Some platforms escape all of it, and some do so twice.
        let link =
            (0..2).fold(link.to_owned(), |link, _| if link.contains('=') { link } else { decode(&link) });
        let link = link.trim_start_matches('/');
        let (path, query) = link.split_once(['?', '&']).unwrap_or((link, ""));
        let (path, pairs) = (decode(path), pairs(query));
        let (lesson, stray) = path.split_at(path.trim_end_matches(|c: char| !c.is_alphanumeric()).len());
        let (mut request, mut strays) = (Self::new(lesson), vec![stray.trim_matches('/').to_owned()]);
        for (at, pair) in pairs.iter().enumerate() {
            let (pair, stray) = if at + 1 == pairs.len() { without_ending(pair) } else { (*pair, "") };
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            let name = decode(name).trim().trim_start_matches("amp;").to_owned();
            // No number has a percent sign, so one that is left was escaped twice.
            let value = if TEXTS.contains(&name.as_str()) { decode(value) } else { decode(&decode(value)) };
            // The path names the lesson. Of any other two values, the later counts.
            let (kept, lost) = match request.get(&name).map(str::to_owned) {
                Some(earlier) if name == "lesson" => (earlier, Some(value)),
                earlier => (value, earlier),
            };
            strays.extend(lost.filter(|lost| *lost != kept).map(|lost| format!("{name}={lost}")));
            if !name.is_empty() {
                request.set(&name, kept);
            }
            strays.push(decode(stray));
        }
        strays
            .iter()
            .filter(|stray| !stray.trim().is_empty())
            .fold(request, |request, stray| request.with(stray, ""))
    }

    /// The link of an address whose `query` stands before its `fragment`, which has the last word. The query may be
    /// a platform's own, so a value there that `is_sound` does not pass is left over.
    pub(crate) fn from_address(query: &str, fragment: &str, is_sound: impl Fn(&Self) -> bool) -> Self {
        let (query, mut link) = (query.trim_start_matches('?'), Self::received(fragment));
        if link.get("lesson") == Some("") {
            let named = pairs(query)
                .into_iter()
                .find_map(|pair| pair.trim_start_matches("amp;").strip_prefix("lesson="));
            link.set("lesson", decode(named.unwrap_or("")));
        }
        let outer = Self::received(&format!("{}?{query}", link.get("lesson").unwrap_or("")));
        for (name, value) in outer.iter() {
            match link.get(name) {
                None if is_sound(&Self::default().with(name, value)) => link.set(name, value.to_owned()),
                None => link.set(&format!("{name}={value}"), String::new()),
                Some(_) => {}
            }
        }
        link
    }

    /// Takes out the names that are not known, and gives them as they stood in the link.
    pub(crate) fn set_aside(&mut self, is_known: impl Fn(&str) -> bool) -> Vec<String> {
        let unknown = self.0.extract_if(.., |(name, _)| !is_known(name));
        unknown.map(|(name, value)| if value.is_empty() { name } else { format!("{name}={value}") }).collect()
    }
}

/// Each `name=value`. A tracker may add its own after a second `?`, and a platform may escape the `&`.
fn pairs(query: &str) -> Vec<&str> {
    let begins_pair = |text: &str| {
        let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
        rest.len() < text.len() && rest.starts_with('=')
    };
    let mut pairs = Vec::new();
    for pair in query.split('&') {
        // Markdown puts a backslash before the `&`, and HTML an entity in its place.
        let mut rest = pair.trim_end_matches('\\');
        rest = ["#38;", "#038;", "#x26;"].iter().find_map(|entity| rest.strip_prefix(entity)).unwrap_or(rest);
        while let Some((pair, after)) =
            ["?", "%26"].iter().find_map(|sign| rest.split_once(sign).filter(|(_, after)| begins_pair(after)))
        {
            pairs.push(pair);
            rest = after;
        }
        pairs.push(rest);
    }
    pairs.retain(|pair| !pair.is_empty());
    pairs
}

/// The last pair of a link, and what the text round the link has left on its end.
fn without_ending<'a>(pair: &'a str) -> (&'a str, &'a str) {
    if pair.trim_start_matches("amp;").split_once('=').is_some_and(|(name, _)| TEXTS.contains(&name)) {
        return (pair, "");
    }
    let before = |text: &'a str, sign| text.split_once(sign).map_or(text, |(kept, _)| kept);
    let mut kept = ["#", "</a", "%3C/a"].into_iter().fold(pair, before);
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
            '.' | '…' if last == '…' || value.ends_with("..") => {
                !value.trim_end_matches(['.', '…']).contains(['.', ','])
            }
            _ => STOPS.contains(last) || last.is_whitespace(),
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
            ("#/divide?u=7100&v=588...", &["..."]),
            ("#/divide?u=7100&v=588/", &["/"]),
            ("#/divide?u=7100&v=588%3C/a%3E", &["</a>"]),
            ("#/divide?u=7100\\&v=588", &[]),
            ("#/divide?u=7100%26v=588", &[]),
            ("#/divide?u%3D7100%26v%3D588", &[]),
            ("#%252Fdivide%253Fu%253D7100%2526v%253D588", &[]),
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
        let read = |query, fragment| {
            sorted(Request::from_address(query, fragment, |pair| {
                pair.get("step").is_none_or(|step| step == "7")
            }))
        };
        assert_eq!(read("?u=7100&amp;v=588", "#/divide"), ("#/divide?u=7100&v=588".into(), vec![]));
        assert_eq!(
            read("?u=1&v=588&id=5", "#/divide?u=7100"),
            ("#/divide?u=7100&v=588".into(), strings(&["id=5"]))
        );
        assert_eq!(read("?lesson=divide&u=7100", ""), ("#/divide?u=7100".into(), vec![]));
        assert_eq!(read("?step=login", "#/divide"), ("#/divide".into(), strings(&["step=login"])));
        assert_eq!(read("", "#/divide?u=7100"), ("#/divide?u=7100".into(), vec![]));
    }
}
