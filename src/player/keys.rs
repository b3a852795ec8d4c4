use super::Move;

/// The keys as the help lists them, each with the message that says what it does.
pub const KEYS: [(&[&str], &str); 8] = [
    (&["→", "PageDown"], "next"),
    (&["←", "PageUp"], "previous"),
    (&["Home"], "first"),
    (&["End"], "last"),
    (&["Space"], "play-or-pause"),
    (&["Shift + →"], "over"),
    (&["Shift + ↑"], "out"),
    (&["?"], "keys"),
];

/// What a key does, by the name that a keyboard event gives it.
pub fn key_move(key: &str, shifted: bool) -> Option<Move> {
    Some(match (key, shifted) {
        ("ArrowRight" | "PageDown", false) => Move::Next,
        ("ArrowLeft" | "PageUp", false) => Move::Previous,
        ("Home", false) => Move::To(0),
        ("End", false) => Move::To(usize::MAX),
        (" ", false) => Move::PlayOrPause,
        ("ArrowRight", true) => Move::Over,
        ("ArrowUp", true) => Move::Out,
        _ => return None,
    })
}

/// What a finger does that has gone so many pixels to the right and down. It turns steps as it would pages.
pub fn swipe_move(right: f64, down: f64) -> Option<Move> {
    const LEAST: f64 = 40.0;
    (right.abs() >= LEAST.max(2.0 * down.abs())).then_some(if right < 0.0 {
        Move::Next
    } else {
        Move::Previous
    })
}
