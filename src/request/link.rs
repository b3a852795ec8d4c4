//! A request as the fragment of an address: `#/divide?u=4100&v=588`.

use super::Request;

impl Request {
    /// Reads any text. A `+` stays a plus, because people write `10^20+7` into links.
    pub(crate) fn from_link(link: &str) -> Self {
        let link = link.trim_start_matches(['#', '/']);
        let (path, query) = link.split_once('?').unwrap_or((link, ""));
        Self::new(&decode(path.trim_end_matches('/'))).overridden(&Self::from_query(query).without("lesson"))
    }

    pub(crate) fn from_query(query: &str) -> Self {
        let pairs = query.split('&').filter(|pair| !pair.is_empty());
        let pairs = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        pairs.map(|(name, value)| (decode(name), decode(value))).collect()
    }

    pub(crate) fn link(&self) -> String {
        let mut link = format!("#/{}", encode(self.get("lesson").unwrap_or("")));
        for (at, (name, value)) in self.iter().filter(|(name, _)| *name != "lesson").enumerate() {
            link += &format!("{}{}={}", if at == 0 { '?' } else { '&' }, encode(name), encode(value));
        }
        link
    }
}

fn encode(text: &str) -> String {
    let escaped = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"-._~,".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(escaped).collect()
}

/// A `%` that starts no escape stands for itself.
pub(super) fn decode(text: &str) -> String {
    let (mut bytes, mut at) = (Vec::with_capacity(text.len()), 0);
    while let Some(&byte) = text.as_bytes().get(at) {
        let hex = text.get(at + 1..at + 3).filter(|hex| byte == b'%' && !hex.starts_with('+'));
        let escape = hex.and_then(|hex| u8::from_str_radix(hex, 16).ok());
        bytes.push(escape.unwrap_or(byte));
        at += if escape.is_some() { 3 } else { 1 };
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whatever_was_typed_survives_a_link() {
        let request = Request::new("add").with("u", "10^20+7 & 2³² = 100%").with("v", "#/?").with("step", "");
        assert_eq!(Request::from_link(&request.link()), request);
    }

    #[test]
    fn links_written_by_hand_are_read_kindly() {
        let wanted = Request::new("divide").with("u", "10^20+7").with("v", "5%").with("autoplay", "");
        assert_eq!(Request::from_link("#/divide/?u=10^20+7&&v=5%&autoplay"), wanted);
    }
}
