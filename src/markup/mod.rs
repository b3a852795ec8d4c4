//! Formulas as MathML and scenes as SVG. The page and the exported files show the same trees.

mod mathml;
mod svg;

pub use mathml::{Terms, formula, prose, script_marks, spot_of};
pub use svg::{Accents, picture};

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Text(String),
    Element(Element),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    pub tag: &'static str,
    /// Tells it from its siblings from one step to the next.
    pub key: Option<String>,
    pub attributes: Vec<(&'static str, String)>,
    pub children: Vec<Node>,
}

pub fn element(tag: &'static str) -> Element {
    Element { tag, key: None, attributes: Vec::new(), children: Vec::new() }
}

impl Element {
    pub fn with(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.attributes.push((name, value.into()));
        self
    }

    pub fn keyed(self, key: String) -> Self {
        Self { key: Some(key), ..self }
    }

    pub fn text(self, text: impl Into<String>) -> Self {
        self.holding([Node::Text(text.into())])
    }

    pub fn holding<N: Into<Node>>(mut self, children: impl IntoIterator<Item = N>) -> Self {
        self.children.extend(children.into_iter().map(N::into));
        self
    }

    /// Text that is both HTML and XML.
    pub fn source(&self) -> String {
        let attributes: String =
            self.attributes.iter().map(|(name, value)| format!(" {name}=\"{}\"", escape(value))).collect();
        let children = self.children.iter().map(|child| match child {
            Node::Text(text) => escape(text),
            Node::Element(element) => element.source(),
        });
        format!("<{0}{attributes}>{1}</{0}>", self.tag, children.collect::<String>())
    }
}

impl From<Element> for Node {
    fn from(element: Element) -> Self {
        Self::Element(element)
    }
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The letter in Unicode's mathematical italic, which is where a maths font keeps it.
fn italic(letter: char) -> char {
    let moved = |first: char, to: u32| char::from_u32(to + letter as u32 - first as u32).unwrap_or(letter);
    match letter {
        'h' => 'ℎ',
        'A'..='Z' => moved('A', 0x1D434),
        'a'..='z' => moved('a', 0x1D44E),
        'α'..='ω' => moved('α', 0x1D6FC),
        _ => letter,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(
            element("p").with("title", "\">").text("<b>&").source(),
            "<p title=\"&quot;&gt;\">&lt;b&gt;&amp;</p>"
        );
    }
}
