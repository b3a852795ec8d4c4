//! The offline file, made to open on a given link.

use crate::markup::escape;
use crate::request::Request;

/// The name of the `meta` element that holds the link.
pub const BUILT_IN_LINK: &str = "longhand-link";

/// `source` is the offline file, which may have another link built in already.
pub fn offline_file(source: &str, link: &Request) -> Option<String> {
    let opening = format!("<meta name=\"{BUILT_IN_LINK}\" content=\"");
    let (before, rest) = source.split_once(&opening)?;
    let (_, after) = rest.split_once('"')?;
    Some(format!("{before}{opening}{}\"{after}", escape(&link.link())))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_replaces_the_one_that_was_built_in() {
        let page = |link| format!(r#"<head><meta name="longhand-link" content="{link}"></head>"#);
        let link = Request::new("add").with("u", "\"><b>").with("v", 2);
        assert_eq!(offline_file(&page("#/gcd"), &link), Some(page("#/add?u=%22%3E%3Cb%3E&amp;v=2")));
        assert_eq!(offline_file("<p>Please log in", &link), None);
    }
}
