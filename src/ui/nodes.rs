use crate::markup::{Element, Node};
use yew::Html;
use yew::virtual_dom::VTag;

impl From<Element> for Html {
    fn from(element: Element) -> Self {
        let mut tag = VTag::new(element.tag);
        tag.key = element.key.map(Into::into);
        for (name, value) in element.attributes {
            // A strict content security policy bars the attribute, and allows the property.
            if name == "style" { tag.add_property(name, value) } else { tag.add_attribute(name, value) }
        }
        tag.add_children(element.children.into_iter().map(|child| match child {
            Node::Text(text) => text.into(),
            Node::Element(element) => element.into(),
        }));
        tag.into()
    }
}
