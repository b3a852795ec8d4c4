//! HTML for a course page.

use crate::markup::{element, escape};
use crate::request::Request;

/// `site` is the address of the site's page, without a fragment.
pub fn frame_snippet(site: &str, link: &Request, title: &str) -> String {
    let source = format!("{site}{}", link.clone().with("embed", 1).link());
    let frame = element("iframe")
        .with("src", source)
        .with("title", title)
        .with("width", "100%")
        .with("height", "720");
    frame.with("style", "border:0").with("allow", "fullscreen").with("loading", "lazy").source()
}

/// `script` is the address of `longhand.js`.
pub fn element_snippet(script: &str, link: &Request) -> String {
    // An editor that indents the page would change a program's lines.
    let attribute = |(name, value)| format!(" {name}=\"{}\"", escape(value).replace('\n', "&#10;"));
    let attributes: String = link.iter().map(attribute).collect();
    format!(
        "{}\n<longhand-lesson{attributes}></longhand-lesson>",
        element("script").with("type", "module").with("src", script).source()
    )
}
