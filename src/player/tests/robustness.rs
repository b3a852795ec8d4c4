//! Whatever is asked gets a result or a refusal.

use crate::algorithm::multiply::fft::error_bound;
use crate::figure::{Room, Size};
use crate::lesson::{About, CATALOGUE};
use crate::number::Precision;
use crate::player::{Action, Move, SETTINGS, Session};
use crate::request::Request;
use crate::study::{Indexing, Job, Random, find, run};
use crate::text::{Language, Words};

const VALUES: &[&str] = &[
    "",
    " ",
    "0",
    "1",
    "2",
    "3",
    "7",
    "16",
    "-0",
    "-1",
    "−42",
    "17",
    "255",
    "1000",
    "65537",
    "2^32",
    "2^32-1",
    "2^32+1",
    "2^64",
    "10^30",
    "3^70",
    "1e400",
    "1e-400",
    "1e-9",
    "9^9^9",
    "20!",
    "0.1",
    "1,234",
    "1.234",
    "1/3",
    "-22/7",
    "1/0",
    "0/5",
    "0x1F",
    "(12)_2",
    "[]",
    "[0]",
    "[1, -1, 3]",
    "[1/2, 0, 0]",
    "[0, 0, 0, 1]",
    "[10^40, 1]",
    "[1e300, 1e300]",
    "x^2 - 1",
    "3x",
    "x^-1",
    "NaN",
    "true",
    "<b>",
    "%",
    "\u{0}",
    "２３",
    "⟨u⟩",
    "`",
    "\u{e000}",
];
const PIECES: &[&str] = &[
    "1", "9", "0", "2", "-", "+", "^", "!", "(", ")", "[", "]", ",", ".", "/", "e", "x", "_", " ", "²", "₂",
    "0x", "é", ";", "*",
];

fn value(random: &mut Random) -> String {
    match random.below(4) {
        0 => (0..random.below(7)).map(|_| random.pick(PIECES)).collect(),
        _ => random.pick(VALUES).to_owned(),
    }
}

/// One of the lesson's examples, with a thing or two changed.
fn request(about: &About, random: &mut Random) -> Request {
    let mut request = about.request(about.examples[random.below(about.examples.len() as u64) as usize].1);
    for _ in 0..=random.below(2) {
        request.set(random.pick(about.parameters).name, value(random));
    }
    if !about.variants().is_empty() && random.below(8) > 0 {
        request.set("variant", random.pick(about.variants()).to_owned());
    }
    if let Some(breakage) = about.faults.get(random.below(2 * about.faults.len() as u64) as usize) {
        request.set("fault", breakage.fault.0.to_owned());
    }
    if random.below(10) == 0 {
        request.set("notation", "digits".to_owned());
    }
    request.with("lang", random.pick(&Language::ALL).tag())
}

/// Long runs are tested elsewhere, and would take this test's time.
const MOST_WORK: f64 = 2e5;

fn show(link: Request, random: &mut Random) {
    let mut session = Session::new(link);
    if let Some(job) = session.pending.clone().filter(|job| job.work < MOST_WORK) {
        session
            .loaded(job.record(&mut |_| {}).map(|tape| Indexing::new((*job).clone(), tape).finish()), |_| {
                None
            });
        if let Err(refusal) = run(&job.form.request) {
            assert!(refusal.to_string().ends_with('.'));
        }
    }
    let words = session.about.unwrap().words(&Words::of(session.language()));
    assert!(session.refusal().is_none_or(|refusal| words.plain(&refusal.message).ends_with('.')));
    assert!(session.refusal().is_some() || session.player.is_some() || session.pending.is_some());
    session.job().inspect(|job| _ = job.form.echoes(&words, session.settings.predict));
    let length = session.player.as_ref().map_or(0, |player| player.trace.len());
    for step in [0, random.below(length as u64 + 1) as usize, length] {
        session.apply(Action::Go(Move::To(step)));
        let Some(player) = &session.player else { return };
        let view = player.view(&words);
        let size = random.pick(&[Size { width: 200.0, height: 150.0 }, Size { width: 700.0, height: 300.0 }]);
        let scene = view.scene(Room::Window(size));
        scene.transcript();
        assert!(
            player.scrolling(&view, &scene, size, &words, None).is_none_or(|it| it.top < scene.size.height)
        );
        view.explanation.inner_requests();
        let step = player.trace.step(player.step).unwrap();
        let may_fail = player.trace.job.fault.is_some() || has_too_few_bits(&player.trace.job);
        assert!(may_fail || step.claims.iter().all(|claim| claim.holds), "{step:?}");
    }
}

/// Whether the FFT was given so short a mantissa that its rounding is no longer sure to be right.
fn has_too_few_bits(Job { about, form, .. }: &Job) -> bool {
    let bound = || error_bound(form.natural("u"), form.natural("v"), Precision(form.count("bits")));
    about.id == "fft-multiply" && form.count("bits") < Precision::FULL.0 && bound() >= 0.5
}

/// Names the request if its test panics.
struct Blame(String);

impl Drop for Blame {
    fn drop(&mut self) {
        std::thread::panicking().then(|| eprintln!("It was {}", self.0));
    }
}

/// `LONGHAND_SEED` sends the test down other paths.
#[test]
fn no_link_panics() {
    let mut random = Random::new(&std::env::var("LONGHAND_SEED").unwrap_or_default());
    for about in CATALOGUE.iter().flat_map(|entry| [&entry.about; 150]) {
        let mut link = request(about, &mut random);
        match random.below(12) {
            0 => link.set("mode", "predict".to_owned()),
            1 | 2 => link.set(random.pick(&SETTINGS), value(&mut random)),
            _ => {}
        }
        let _blame = Blame(link.link());
        show(Request::received(&link.link()), &mut random);
    }
}

#[test]
fn no_wish_panics() {
    let mut random = Random::new("wishes");
    for about in CATALOGUE.iter().map(|entry| &entry.about) {
        let wish = crate::study::wish(&request(about, &mut random))
            .with("event", random.pick(about.events))
            .with("length", 1 + random.below(6));
        let _blame = Blame(wish.link());
        match find(&wish) {
            Ok(found) => assert!(found.is_none_or(|request| crate::trace(&request).is_ok())),
            Err(refusal) => assert!(refusal.to_string().ends_with('.')),
        }
    }
}
