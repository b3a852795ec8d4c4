mod files;
mod library;
pub mod oracle;
pub mod paper;
mod posing;

use super::*;

fn item(link: &str, ask: &str) -> Item {
    Item { link: link.to_owned(), ask: ask.to_owned(), ..Item::default() }
}

#[test]
fn a_caption_is_text_but_for_its_formulas() {
    let spans = |text: &str| {
        let rich = Label::Own(text.to_owned()).rich(&Words::english());
        let marked = |span: &crate::text::Span| match span {
            crate::text::Span::Formula(math) => format!("«{math}»"),
            other => crate::text::Rich(vec![other.clone()]).to_string(),
        };
        rich.0.iter().map(marked).collect::<String>()
    };
    for (typed, read) in [
        ("Why `q̂ <= b-1`?", "Why «q̂ ≤ b − 1»?"),
        (r"So $\hat{q}_{i+1} \le \lfloor \frac{u+1}{v} \rfloor$.", "So «q̂_(i+1) ≤ ⌊(u + 1)/v⌋»."),
        (r"\(2^{64}\) and $uv \bmod b$", "«2^64» and «uv mod b»"),
        ("It costs $5 or $6, _not_ <b>more</b> {1:X}", "It costs $5 or $6, _not_ <b>more</b> {1:X}"),
        (r"$\input{/etc/hosts}$ and a ` alone", r"$\input{/etc/hosts}$ and a ` alone"),
        ("two\r\nlines\0", "two lines"),
    ] {
        assert_eq!(spans(typed), read);
    }
    let deep = format!("`{}`", "(".repeat(100_000));
    assert_eq!(spans(&deep), deep);
}

#[test]
fn a_view_is_added_for_any_viewer() {
    let added = |link| Item::of_view(&Request::from_link(link));
    assert_eq!(added("add?u=1.234&v=5&step=2&lang=hr&theme=dark"), item("#/add?u=1234&v=5&step=2", ""));
    assert_eq!(added("add?u=1&mode=predict&step=1"), item("#/add?u=1", "values"));
    assert_eq!(added("add?task=blank&mode=edit"), item("#/add?task=blank", "code"));
}
