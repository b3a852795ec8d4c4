//! The names in a link that say how a lesson is shown, rather than what it computes.

use crate::number::write;
use crate::request::{Code, Refusal, Request};
use crate::text::say;

pub const SETTINGS: [&str; 9] =
    ["step", "from", "to", "panels", "theme", "autoplay", "mode", "seed", "embed"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Inputs,
    Figure,
    Narration,
    Code,
    Claims,
    Controls,
}

impl Panel {
    pub const ALL: [Self; 6] =
        [Self::Inputs, Self::Figure, Self::Narration, Self::Code, Self::Claims, Self::Controls];

    pub fn name(self) -> &'static str {
        ["inputs", "figure", "narration", "code", "claims", "controls"][self as usize]
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub step: Option<usize>,
    pub from: Option<usize>,
    pub to: Option<usize>,
    /// None stands for all of them.
    panels: Vec<Panel>,
    pub theme: &'static str,
    pub autoplay: bool,
    pub predict: bool,
    pub edit: bool,
    pub embed: bool,
    /// What was wrong with a setting. That one is left at its default, and the lesson still shows.
    pub refusal: Option<Refusal>,
}

impl Settings {
    pub fn read(link: &Request) -> Self {
        let mut refusals = Vec::new();
        let given = |name| link.get(name).map(str::trim).filter(|text| !text.is_empty());
        let [step, from, to] = ["step", "from", "to"].map(|name| {
            let text = given(name)?;
            let number = text.parse::<f64>().ok().filter(|number| number.fract() == 0.0);
            if number.is_none() {
                refusals
                    .push(Code::Input.of(name, say!("error-step", name, given = write::shorten(text, 40))));
            }
            number.map(|number| number as usize)
        });
        if from.zip(to).is_some_and(|(from, to)| to < from) {
            refusals.push(Code::Domain.of("to", say!("error-order")));
        }
        let mut one_of = |name, text: &str, known: &[&'static str]| {
            let found = known.iter().position(|choice| *choice == text);
            if found.is_none() {
                refusals.push(Refusal::unknown(name, name, text, known.iter().copied()));
            }
            found
        };
        let listed = given("panels").unwrap_or("").split([',', ' ', '+']).filter(|name| !name.is_empty());
        let panels = listed
            .filter_map(|name| Some(Panel::ALL[one_of("panels", name, &Panel::ALL.map(Panel::name))?]))
            .collect();
        let mut choice = |name, known: &[&'static str]| {
            known[given(name).and_then(|text| one_of(name, text, known)).unwrap_or(0)]
        };
        let (theme, mode) =
            (choice("theme", &["auto", "light", "dark"]), choice("mode", &["watch", "predict", "edit"]));
        // A program asks no questions. An exercise or a blank page that has no text yet is there to be written.
        let predict = mode == "predict" && !link.has_program();
        let edit = mode == "edit" || link.has_program() && link.get("code").is_none();
        let [autoplay, embed] = ["autoplay", "embed"]
            .map(|name| link.get(name).is_some_and(|text| !["0", "false"].contains(&text)));
        Self {
            step,
            from,
            to,
            panels,
            theme,
            autoplay,
            predict,
            edit,
            embed,
            refusal: refusals.into_iter().next(),
        }
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.panels.is_empty() || self.panels.contains(&panel)
    }

    /// `link` with this panel shown if it is hidden, and else hidden.
    pub fn toggling(&self, link: &Request, toggled: Panel) -> Request {
        let shown: Vec<_> = Panel::ALL
            .into_iter()
            .filter(|&panel| self.shows(panel) != (panel == toggled))
            .map(Panel::name)
            .collect();
        if shown.len() == Panel::ALL.len() {
            link.clone().without("panels")
        } else {
            link.clone().with("panels", shown.join(","))
        }
    }
}
