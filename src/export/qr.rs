use crate::markup::{Element, element};
use qrcodegen::{QrCode, QrCodeEcc};

/// The quiet margin that scanners need, in modules.
const MARGIN: i32 = 4;

/// An SVG, or nothing for a text of more than about 2,900 bytes.
pub fn qr_code(text: &str) -> Option<Element> {
    let code = QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).ok()?;
    let places = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark: String = places
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{} {}h1v1h-1z", x + MARGIN, y + MARGIN))
        .collect();
    let side = code.size() + 2 * MARGIN;
    let path = |data: String, fill| element("path").with("d", data).with("fill", fill);
    let svg =
        element("svg").with("viewBox", format!("0 0 {side} {side}")).with("shape-rendering", "crispEdges");
    Some(svg.holding([path(format!("M0 0h{side}v{side}H0z"), "#fff"), path(dark, "#000")]))
}
