//! A SCORM 1.2 package. Its one page is the offline file, which talks to the platform in `embed::scorm`.

use super::markup::{field, identifier, xml};
use super::zip::zip;
use crate::markup::element;

const PAGE: &str = "index.html";
/// The schema allows no longer title.
const MAX_TITLE: usize = 200;

pub fn package(title: &str, page: &str) -> Vec<u8> {
    let title = || field("title", title.chars().take(MAX_TITLE).collect::<String>());
    let item =
        element("item").with("identifier", "item").with("identifierref", "longhand").holding([title()]);
    let resource = element("resource")
        .with("identifier", "longhand")
        .with("type", "webcontent")
        .with("adlcp:scormtype", "sco")
        .with("href", PAGE)
        .holding([element("file").with("href", PAGE)]);
    let manifest = element("manifest")
        .with("xmlns", "http://www.imsproject.org/xsd/imscp_rootv1p1p2")
        .with("xmlns:adlcp", "http://www.adlnet.org/xsd/adlcp_rootv1p2")
        .with("identifier", identifier(page))
        .with("version", "1")
        .holding([
            element("metadata").holding([field("schema", "ADL SCORM"), field("schemaversion", "1.2")]),
            element("organizations")
                .with("default", "course")
                .holding([element("organization").with("identifier", "course").holding([title(), item])]),
            element("resources").holding([resource]),
        ]);
    zip(&[("imsmanifest.xml", &xml(&manifest)), (PAGE, page)])
}
