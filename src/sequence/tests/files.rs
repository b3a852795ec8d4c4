use super::*;
use crate::request::Code;
use crate::study::Random;

const FILE: &str = r##"{ "format": 1, "title": "Dijeljenje č ї", "items": [
  { "link": "#/add?u=[1,2]&v=5", "caption": "One {\"link\"} `b^2`" },
  { "link": "#/divide?u=4100&v=588", "caption": "Two", "ask": "values" },
  { "link": "#/gcd", "caption": "Three" }
] }
"##;

fn read(text: &str) -> (Sequence, Vec<String>) {
    let (sequence, remarks) = Sequence::read(text).unwrap();
    (sequence, remarks.iter().map(|remark| Words::english().plain(remark)).collect())
}

#[test]
fn a_sequence_survives_its_file_and_its_link() {
    let (words, sequence) = (Words::english(), read(FILE).0);
    assert_eq!(sequence.file(&words), FILE);
    let mut odd = Sequence { is_homework: true, ..sequence };
    for length in 0..8 {
        odd.items[0].caption = Label::Own(format!("\\n \\times\n\t“\" 😀 %20 {}", "x".repeat(length)));
        assert_eq!(read(&odd.file(&words)), (odd.clone(), vec![]));
        let link = format!("{}).", odd.link(&words).link());
        assert_eq!(Sequence::linked(&Request::received(&link)), Ok(odd.clone()));
    }
}

#[test]
fn a_damaged_link_says_so() {
    let link = read(FILE).0.link(&Words::english()).link();
    for damaged in [
        link[..link.len() - 9].to_owned(),
        format!("{}z", &link[..60]),
        link.replacen('e', "f", 5).replace("sfqufncf", PAGE),
        "#/sequence".to_owned(),
    ] {
        let refusal = Sequence::linked(&Request::received(&damaged)).unwrap_err();
        assert!(refusal.to_string().contains("cut short"), "{damaged}");
    }
}

#[test]
fn a_file_that_was_saved_by_hand_opens() {
    let (wanted, windows) = (read(FILE), FILE.replace('\n', "\r\n"));
    let wide = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{windows}").encode_utf16().flat_map(bytes).collect()
    };
    let files: [Vec<u8>; 11] = [
        format!("```json\n{FILE}```").into(),
        format!("\u{feff}{windows}").into(),
        FILE.replace('\n', "\r").into(),
        wide("\u{feff}", u16::to_le_bytes),
        wide("\u{feff}", u16::to_be_bytes),
        wide("", u16::to_le_bytes),
        wide("", u16::to_be_bytes),
        FILE.replace("\"Three\" }", "\"Three\", }, // last").into(),
        FILE.replace("\" },", "\" } /* no comma */").into(),
        FILE.replace("\"Two\"", "“Two”").replace("\"ask\"", "ask").into(),
        FILE.replace("č", "\\u010d").replace("\"format\": 1,", "").into(),
    ];
    for bytes in files {
        let (text, remark) = decoded(&bytes);
        assert_eq!((read(&text), remark), (wanted.clone(), None), "{text}");
    }
    let caption = &read(&FILE.replace("Two", r"$\frac{u}{v} \times \hat q$")).0.items[1].caption;
    assert_eq!(*caption, Label::Own(r"$\frac{u}{v} \times \hat q$".into()));
    assert!(decoded(b"{ \"title\": \"\xe8\" }").1.is_some());
}

#[test]
fn a_broken_item_is_named_and_the_rest_stays() {
    let whole = read(FILE).0;
    for (at, good, bad) in [
        (1, "\"Two\"", "\"Two"),
        (1, "\"Two\"", "\"The \"second\" one\""),
        (1, "\"values\" }", "\"values\""),
        (1, "\"ask\":", "\"ask\""),
        (0, "v=5\"", "v=5"),
        (2, "\"Three\"", "Three"),
    ] {
        let (mut sequence, remarks) = read(&FILE.replace(good, bad));
        assert!(
            remarks.len() == 1 && remarks[0].starts_with(&format!("Item {} cannot be read", at + 1)),
            "{bad}: {remarks:?}"
        );
        assert!(sequence.items[at].caption.source(&Words::english()).contains(bad), "{bad}");
        sequence.items[at] = whole.items[at].clone();
        assert_eq!(sequence, whole, "{bad}");
    }
    let (sequence, remarks) = read(&FILE.replace("ї\"", "ї"));
    assert_eq!((sequence.items, remarks.len()), (whole.items.clone(), 1));
    let (sequence, remarks) = read(&FILE.replace("] }", ""));
    assert_eq!((sequence, remarks.len()), (whole, 1));
    assert_eq!(
        read(&FILE.replace("\"ask\"", "\"aks\"")).1,
        ["Item 2: “aks” means nothing in an item, and is left out."]
    );
}

#[test]
fn what_is_no_sequence_is_refused() {
    let many = format!("{{\"items\": [{}]}}", "\"#/add\",".repeat(MAX_ITEMS + 1));
    let cases = [
        ("", Code::Input),
        ("<html>", Code::Input),
        ("{}", Code::Input),
        (&FILE.replace(": 1,", ": 2,"), Code::Unknown),
        (&many, Code::Limit),
        (&"[".repeat(1 << 21), Code::Limit),
    ];
    for (text, code) in cases {
        assert_eq!(Sequence::read(text).unwrap_err().code(), code);
    }
}

#[test]
fn no_damage_makes_the_reader_panic_or_hang() {
    let mut random = Random::new("files");
    for _ in 0..20_000 {
        let mut bytes = FILE.as_bytes().to_vec();
        for _ in 0..=random.below(4) {
            let at = random.below(bytes.len() as u64) as usize;
            bytes.splice(
                at..(at + random.below(3) as usize).min(bytes.len()),
                (random.below(2) == 0).then(|| random.pick(b"{}[]\",:\\\n/*u")),
            );
        }
        if let Ok((sequence, _)) = Sequence::read(&decoded(&bytes).0) {
            assert_eq!(read(&sequence.file(&Words::english())).0, sequence);
        }
    }
}
