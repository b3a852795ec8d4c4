//! A figure as a file of its own.

use crate::figure::{Scene, Size};
use crate::markup::{element, picture};

pub const PICTURE_SIZE: Size = Size { width: 860.0, height: 470.0 };

const THEME: &str = include_str!("../../www/style/theme.css");
const SCENE: &str = include_str!("../../www/style/scene.css");

/// A style sheet with the light theme's colours written in, since drawing programs know no variables.
pub(super) fn in_light_colours(sheet: &str) -> String {
    let colours = THEME.lines().filter_map(|line| {
        let (name, value) = line.trim().split_once(':')?;
        Some((name, value.split_once("light-dark(")?.1.split_once(',')?.0))
    });
    colours.fold(sheet.to_owned(), |sheet, (name, colour)| sheet.replace(&format!("var({name})"), colour))
}

/// `fonts` are `@font-face` rules that hold their data.
pub(super) fn styles(fonts: &str) -> String {
    fonts.to_owned() + &in_light_colours(SCENE)
}

pub fn standalone(scene: &Scene, description: &str, fonts: &str) -> String {
    let mut svg = picture(scene, None)
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("width", scene.size.width.to_string())
        .with("height", scene.size.height.to_string());
    let paper = element("rect").with("class", "paper").with("width", "100%").with("height", "100%");
    svg.children.splice(
        ..0,
        [element("title").text(description), element("style").text(styles(fonts)), paper].map(Into::into),
    );
    svg.source()
}
