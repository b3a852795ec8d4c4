//! The language at a glance. docs/pseudocode.md has all of it.

use crate::ui::Ui;
use yew::prelude::*;

const SAMPLES: [(&str, &str); 9] = [
    ("x <- 1; x, y <- y, x", "syntax-assign"),
    ("u[i]   u[j..i]   len(u)\nw[i] <- t mod b", "syntax-digits"),
    ("+  -  *  /  div  mod  ^\nmin  max  abs", "syntax-arithmetic"),
    ("=  !=  <  <=  >  >=\nnot  and  or", "syntax-conditions"),
    ("if x < 0\n    …\nelse if x = 0: …\nelse: …", "syntax-if"),
    ("while y > 0\nfor i from 0 to n - 1\nfor i from n down to 0", "syntax-loops"),
    ("a <- [1, 2]; a <- zeros(n)\nsum(a[j] for j from 0 to i)", "syntax-lists"),
    ("procedure f(x, y)\n    return x, y", "syntax-procedures"),
    ("invariant 0 <= c < b  # why", "syntax-invariant"),
];

pub fn summary(ui: &Ui) -> Html {
    let row = |&(sample, id): &(&'static str, &'static str)| html! { <><dt><code>{ sample }</code></dt><dd>{ ui.phrase(id) }</dd></> };
    html! { <dl>{ for SAMPLES.iter().map(row) }</dl> }
}
