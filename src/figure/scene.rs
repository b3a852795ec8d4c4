//! The shapes that every figure comes down to.

use super::{Change, Drawing, Entrance};
use crate::text::{Face, Language, Level, Role, Run, Spot};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// How far along a value is. It shows in outline and fill, so never by colour alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    #[default]
    Plain,
    /// Not there yet, or of no more use.
    Faint,
    /// Read by this step.
    Lit,
    /// Written by this step.
    Current,
    Finished,
    Struck,
    /// Filled with its role's colour.
    Solid,
    /// Washed with its role's colour, so that text can stand on it.
    Tinted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Thin,
    Dashed,
    Rule,
    Bold,
    /// Bold, and drawn from its start when it appears.
    Flow,
}

impl Look {
    /// The name of its CSS class.
    pub fn name(self) -> &'static str {
        ["", "faint", "lit", "current", "finished", "struck", "solid", "tinted"][self as usize]
    }
}

impl Stroke {
    /// The name of its CSS class.
    pub fn name(self) -> &'static str {
        ["thin", "dashed", "rule", "bold", "flow"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Centred vertically on its point.
    Text {
        runs: Vec<Run>,
        size: f64,
        anchor: Anchor,
    },
    /// Centred on its point.
    Box(Size),
    Dot {
        radius: f64,
    },
    /// SVG path data, relative to its point.
    Path {
        data: String,
        stroke: Stroke,
    },
}

/// What it is that comes from another place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Travel {
    /// A value that was worked out from what stands there.
    #[default]
    Result,
    /// Something that is copied or cut from there.
    Copy,
    /// A part of the picture, which is seen there until it leaves.
    Part,
}

impl Travel {
    pub fn copy_if(is_copy: bool) -> Self {
        if is_copy { Self::Copy } else { Self::Result }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// An item that keeps its key from one step to the next glides to its new place.
    pub key: String,
    pub at: Point,
    pub shape: Shape,
    pub role: Role,
    pub look: Look,
    /// Where it came from.
    pub from: Option<Point>,
    pub travel: Travel,
    pub spot: Option<Spot>,
    /// Whether it gives away what this step computed.
    pub fresh: bool,
    /// Whether it shows what the algorithm is yet to find, and so could answer a later question.
    pub is_foreseen: bool,
    /// A step plays its new items in the order of their stages.
    pub stage: u8,
    /// Whether it is seen only on its way, as a value that goes into a sum.
    pub is_passing: bool,
    /// Set by [`Scene::following`].
    pub entrance: Option<Entrance>,
}

/// What a drawing shows of a larger whole. It moves as one picture when that changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub centre: Point,
    /// How many times the magnification has doubled.
    pub zoom: f64,
    /// How far one unit of each axis goes.
    pub unit: Point,
}

/// A drawing, scaled and placed.
#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    pub key: String,
    pub origin: Point,
    pub scale: f64,
    pub items: Vec<Item>,
    pub view: Option<View>,
    /// Set by [`Scene::following`].
    pub change: Change,
}

impl Panel {
    pub fn new(key: impl ToString, origin: Point, scale: f64, drawing: Drawing) -> Self {
        let Drawing { items, view, .. } = drawing;
        Self { key: key.to_string(), origin, scale, items, view, change: Change::Smooth }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Size,
    pub panels: Vec<Panel>,
    /// The key of the panel that the step is about, if the lesson says.
    pub featured: Option<&'static str>,
}

impl Scene {
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.panels.iter().flat_map(|panel| &panel.items)
    }

    /// With decimals as `language` writes them.
    pub fn written_in(mut self, language: Language) -> Self {
        for item in self.panels.iter_mut().flat_map(|panel| &mut panel.items) {
            if let (Shape::Text { runs, .. }, false) = (&mut item.shape, language == Language::English) {
                runs.iter_mut()
                    .filter(|run| run.face != Face::Prose)
                    .for_each(|run| run.text = language.decimals(&run.text));
            }
        }
        self
    }

    /// Every text, for a screen reader: panel by panel, and line by line from the left.
    pub fn transcript(&self) -> String {
        /// Texts this close in height stand in one line.
        const LINE: f64 = 12.0;
        let mut lines = Vec::new();
        for panel in &self.panels {
            let mut texts: Vec<_> =
                panel.items.iter().filter_map(|item| Some((item.at, item.spoken()?))).collect();
            texts.sort_by_cached_key(|(at, _)| at.y as i64);
            for line in texts.chunk_by_mut(|(above, _), (below, _)| below.y - above.y < LINE) {
                line.sort_by_cached_key(|(at, _)| at.x as i64);
                lines.push(line.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(" "));
            }
        }
        lines.join("; ")
    }

    pub fn without_foresight(mut self) -> Self {
        self.panels.iter_mut().for_each(|panel| panel.items.retain(|item| !item.is_foreseen));
        self
    }

    /// The scene for a viewer who is to predict the step: fresh digits become question marks, and
    /// whatever else is fresh is left out.
    pub fn concealed(mut self) -> Self {
        // A panel of which nothing is known yet goes, and so does its title, which comes before it.
        for at in 1..self.panels.len() {
            let items = &self.panels[at].items;
            if !items.is_empty() && items.iter().all(|item| item.fresh) {
                self.panels[at - 1..=at].iter_mut().for_each(|panel| panel.items.clear());
            }
        }
        for panel in &mut self.panels {
            panel.items.retain(|item| {
                let can_be_asked = matches!(&item.shape, Shape::Text { runs, .. } if is_number(runs));
                !item.is_passing && (!item.fresh || can_be_asked)
            });
            for item in panel.items.iter_mut().filter(|item| item.fresh) {
                if let Shape::Text { runs, .. } = &mut item.shape {
                    *runs = vec![digit_run("?", Role::Active)];
                }
                (item.key, item.from, item.look) = (format!("{}?", item.key), None, Look::Plain);
                item.stage = 0;
            }
        }
        self
    }
}

fn is_number(runs: &[Run]) -> bool {
    matches!(runs, [Run { face: Face::Digits, text, .. }, scripts @ ..]
        if !text.contains('=') && scripts.iter().all(|run| run.level != Level::Line))
}

pub fn digit_run(text: impl ToString, role: Role) -> Run {
    Run { text: text.to_string(), face: Face::Digits, role, level: Level::Line }
}

/// The width of a digit, as a share of the type size.
pub const DIGIT_WIDTH: f64 = 0.6;

/// An estimate that errs on the wide side, since layout has no fonts to measure.
pub fn width_of(runs: &[Run], size: f64) -> f64 {
    let advance = |face, c: char| match (face, c) {
        (_, '\u{302}') => 0.0,
        (Face::Digits, _) => DIGIT_WIDTH,
        (_, ' ' | ',' | '.' | '·' | '′') => 0.32,
        (_, '(' | ')' | '⌊' | '⌋' | 'i' | 'j' | 'l' | 't' | 'r') => 0.44,
        (Face::Prose, _) | (Face::Symbol, '0'..='9') => 0.58,
        (Face::Variable, _) => 0.68,
        (Face::Symbol, _) => 0.78,
    };
    let width = |run: &Run| run.text.chars().map(|c| advance(run.face, c)).sum::<f64>();
    runs.iter().map(|run| width(run) * if run.level == Level::Line { size } else { 0.7 * size }).sum()
}

impl Item {
    /// Its text, with what the step reads or writes in brackets.
    fn spoken(&self) -> Option<String> {
        let Shape::Text { runs, .. } = &self.shape else { return None };
        let run = |run: &Run| ["", "_", "^"][run.level as usize].to_owned() + &run.text;
        let text: String = runs.iter().map(run).collect();
        (!text.is_empty() && !self.is_passing)
            .then(|| if matches!(self.look, Look::Lit | Look::Current) { format!("[{text}]") } else { text })
    }

    pub fn role(&mut self, role: Role) -> &mut Self {
        self.role = role;
        self
    }

    pub fn look(&mut self, look: Look) -> &mut Self {
        self.look = look;
        self
    }

    pub fn fresh(&mut self, fresh: bool) -> &mut Self {
        self.fresh = fresh;
        self
    }

    pub fn stage(&mut self, stage: u8) -> &mut Self {
        self.stage = stage;
        self
    }

    pub fn passing_from(&mut self, from: Point) -> &mut Self {
        (self.from, self.travel, self.is_passing, self.fresh) = (Some(from), Travel::Copy, true, true);
        self
    }
}
