use super::{Element, element, italic};
use crate::figure::{Anchor, Change, Entrance, Item, Point, Scene, Shape, Size, Way};
use crate::text::{Face, Level, Role, Run, Spot};

/// What a page adds to a still picture.
#[derive(Clone, Copy, Default)]
pub struct Accents<'a> {
    /// Tells one step's motion from the next, so that an item which moves in both starts again.
    pub take: usize,
    /// The length of a beat, in milliseconds.
    pub beat: f64,
    /// The term that is being pointed at.
    pub pointed: Option<&'a Spot>,
}

fn number(x: f64) -> String {
    ((x * 100.0).round() / 100.0).to_string()
}

/// Without `accents` it is placed by attributes, which every viewer of SVG knows; with them, by
/// styles, which a browser can animate.
pub fn picture(scene: &Scene, accents: Option<Accents>) -> Element {
    let panels = scene.panels.iter().map(|panel| {
        let items = panel.items.iter().filter(|item| !item.is_passing || item.entrance.is_some());
        let items = items.map(|item| draw(item, accents));
        let group = placed(panel.origin, panel.scale, accents.is_some()).keyed(panel.key.clone());
        match panel.change {
            Change::Smooth => group.holding(items),
            Change::Cut => group.with("class", "cut").holding(items),
            Change::Zoom(centre, share) => {
                let (x, y, take) = (number(centre.x), number(centre.y), accents.unwrap_or_default().take);
                let style = format!("--share:{};transform-origin:{x}px {y}px", number(share));
                let growing = element("g").with("class", "zooming").with("style", style);
                group.with("class", "cut").holding([growing.keyed(take.to_string()).holding(items)])
            }
        }
    });
    let frame = format!("0 0 {} {}", number(scene.size.width), number(scene.size.height));
    let svg = element("svg").with("class", "scene").with("viewBox", frame).holding(panels);
    accents
        .into_iter()
        .fold(svg, |svg, accents| svg.with("style", format!("--beat:{}ms", number(accents.beat))))
}

fn placed(at: Point, scale: f64, live: bool) -> Element {
    let (x, y, unit) = (number(at.x), number(at.y), if live { "px" } else { "" });
    let scaling =
        if scale == 1.0 { String::new() } else { format!(" scale({})", (scale * 1e4).round() / 1e4) };
    let transform = format!("translate({x}{unit},{y}{unit}){scaling}");
    if live {
        element("g").with("style", format!("transform:{transform}"))
    } else {
        element("g").with("transform", transform)
    }
}

fn draw(item: &Item, accents: Option<Accents>) -> Element {
    let Accents { take, pointed, .. } = accents.unwrap_or_default();
    let mut class = format!("{} {}", item.role.name(), item.look.name());
    let shape = match &item.shape {
        Shape::Text { runs, size, anchor } => text(runs, *size, *anchor),
        Shape::Box(size) => rectangle(0.0, *size),
        Shape::Dot { radius } => element("circle").with("r", number(*radius)),
        Shape::Path { data, stroke } => {
            class = format!("{class} {}", stroke.name());
            let path = element("path").with("d", data);
            if stroke.name() == "flow" { path.with("pathLength", "1") } else { path }
        }
    };
    if item.spot.as_ref().zip(pointed).is_some_and(|(spot, pointed)| spot.meets(pointed)) {
        class += " pointed";
    }
    let shape = shape.with("class", class);
    let shape = match item.entrance {
        Some(entrance) => entering(item, entrance, shape).keyed(take.to_string()),
        None => shape,
    };
    placed(item.at, 1.0, accents.is_some()).keyed(item.key.clone()).holding([shape])
}

fn entering(item: &Item, Entrance { way, beat }: Entrance, shape: Element) -> Element {
    let (class, from) = match way {
        Way::Glides(from) => ("gliding", from),
        Way::Appears => ("appearing", item.at),
        Way::Arrives(from) => (if item.is_passing { "passing" } else { "arriving" }, from),
        Way::Slides(from) => ("sliding", from),
        Way::Derives(from) => ("deriving", from),
    };
    let card = item.card().filter(|_| matches!(way, Way::Arrives(_))).map(|(middle, size)| {
        rectangle(middle, Size { width: size.width + 6.0, height: size.height + 6.0 }).with("class", "card")
    });
    let spark =
        matches!(way, Way::Derives(_)).then(|| element("circle").with("class", "spark").with("r", "4"));
    let style =
        format!("--when:{beat};--from:{}px {}px", number(from.x - item.at.x), number(from.y - item.at.y));
    element("g").with("class", class).with("style", style).holding(card.or(spark)).holding([shape])
}

fn rectangle(middle: f64, Size { width, height }: Size) -> Element {
    let corner = (height.min(width) / 3.0).min(7.0);
    [("x", middle - width / 2.0), ("y", -height / 2.0), ("width", width), ("height", height), ("rx", corner)]
        .into_iter()
        .fold(element("rect"), |rect, (name, value)| rect.with(name, number(value)))
}

fn text(runs: &[Run], size: f64, anchor: Anchor) -> Element {
    /// From the middle of a digit down to its baseline.
    const BASELINE: f64 = 0.36;
    let mut lowered = 0.0;
    let spans = runs.iter().enumerate().map(|(at, run)| {
        let face = ["prose", "digits", "symbol", "symbol"][run.face as usize];
        let role = if run.role == Role::Plain { "" } else { run.role.name() };
        let letters = run.text.chars().map(|c| if run.face == Face::Variable { italic(c) } else { c });
        // A space at the edge of a span would collapse.
        let letters: String = letters.map(|c| if c == ' ' { '\u{a0}' } else { c }).collect();
        let level = ["", " sub", " sup"][run.level as usize];
        let mut span = element("tspan").with("class", format!("{face} {role}{level}")).text(letters);
        if let Some(symbol) = Run::symbol(&runs[at..]) {
            span = span.with("data-symbol", symbol);
        }
        let offset = [0.0, 0.2, -0.38][run.level as usize] * size;
        if offset != lowered {
            span = span.with("dy", number(offset - std::mem::replace(&mut lowered, offset)));
        }
        if run.level == Level::Line { span } else { span.with("font-size", number(0.7 * size)) }
    });
    let anchor = ["start", "middle", "end"][anchor as usize];
    element("text")
        .with("y", number(BASELINE * size))
        .with("font-size", number(size))
        .with("text-anchor", anchor)
        .holding(spans)
}
