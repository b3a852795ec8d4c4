use super::Divide;
use super::state::State;
use crate::algorithm::divide::{Estimate, Event, MAX_CORRECTIONS};
use crate::claim::{Claim, SINGER, Scope};
use crate::lesson::{Answer, Explanation, Question};
use crate::number::Digits;
use crate::text::{Message, Role, filled, say};
use crate::trace::{Event as _, Moment};

const NORMAL: Claim = Claim::new("normal", SINGER.equation("1.5.32"), "⌊b/2⌋ ≤ v_m ≤ b − 1");
const SCALED: Claim = Claim::new("scaled", SINGER.theorem("1.5.2"), "u = d·U, v = d·V, ℓ(v) = ℓ(V)");
const SO_FAR: Claim = Claim::new("so-far", SINGER.equation("1.5.7"), "u_(n…i) = q_(n…i+1)·b·v + u′");
const FITS: Claim = Claim::new("fits", SINGER.equation("1.5.10"), "u′ < b·v");
const LOWER: Claim = Claim::new("lower", SINGER.algorithm("1.5.6"), "q̂ = ⌊(u′_(m+1)·b + u′_m)/(v_m + 1)⌋");
const UPPER: Claim =
    Claim::new("upper", SINGER.algorithm("1.5.7"), "q̂ = min(⌊(u′_(m+1)·b + u′_m)/v_m⌋, b − 1)");
const LARGEST: Claim = Claim::new("largest", SINGER.algorithm("1.5.2"), "q̂·v ≤ u′ < (q̂ + 1)·v");
const GAP: Claim = Claim::new("gap", SINGER.equation("1.5.36"), "q̂_U − q̂_L ≤ 2");
const SMALL_GAP: Claim = Claim::new("small-gap", SINGER.equation("1.5.36"), "q̂_U − q̂_L ≤ 1");
const BRACKET: Claim = Claim::new("bracket", SINGER.equation("1.5.25"), "q̂_L ≤ q_i ≤ q̂_U");
const WITHIN: Claim = Claim::new("within", SINGER.equation("1.5.25"), "q̂_L ≤ q̂ ≤ q̂_U");
const TEST: Claim = Claim::new("test", SINGER.equation("1.5.44"), "(q̂ + 1)·v_(m…m−1) > u′_(m+1…m−1)");
const KNUTH: Claim = Claim::new("knuth", SINGER.theorem("1.5.5"), "q_i ≤ q̂ ≤ q_i + 1");
const RARE: Claim = Claim::new("rare", SINGER.theorem("1.5.5"), "b·(u′ mod v) ≥ (b − 2)·v");
const BALANCE: Claim = Claim::new("balance", SINGER.equation("1.5.7"), "u′ = q̂·v + r");
const REMAINDER: Claim = Claim::new("remainder", SINGER.equation("1.5.7"), "0 ≤ r < v");
const DIVIDED: Claim = Claim::new("divided", SINGER.equation("1.5.7"), "u′ = q_i·v + r, 0 ≤ r < v");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.5.10"), "0 ≤ q_i < b");
const RESULT: Claim = Claim::new("result", SINGER.equation("1.5.4"), "u = q·v + r, 0 ≤ r < v");

pub const CLAIMS: &[Claim] = &[
    NORMAL, SCALED, SO_FAR, FITS, LOWER, UPPER, LARGEST, GAP, SMALL_GAP, BRACKET, WITHIN, TEST, KNUTH, RARE,
    BALANCE, REMAINDER, DIVIDED, DIGIT, RESULT,
];

pub fn question(lesson: &Divide, now: &Moment<Divide>) -> Option<Question> {
    let choice = |right| Question {
        prompt: "ask-correct",
        answer: Answer::Choice(&["choice-lower", "choice-keep", "choice-raise"], right),
        hints: &[REMAINDER],
    };
    Some(match now.event {
        Event::Estimate { .. } if lesson.rounds_up(now.state) => {
            Question::values("ask-lower", &["q̂"], &[LOWER])
        }
        Event::Estimate { .. } => Question::values("ask-upper", &["q̂"], &[UPPER]),
        Event::Search { .. } => Question::values("ask-search", &["q̂"], &[LARGEST]),
        Event::Correct { added: false, .. } => choice(2),
        Event::Correct { .. } | Event::AddBack { .. } => choice(0),
        Event::Digit { q: 1.., .. } if lesson.estimate != Estimate::Exact => choice(1),
        _ => return None,
    })
}

impl Divide {
    pub(super) fn rounds_up(&self, state: &State) -> bool {
        self.estimate.rounds_up(&state.v, self.base)
    }

    /// The two leading digits of u′, and what the estimate divides them by.
    pub(super) fn leading(&self, state: &State) -> (u64, u64) {
        let m = state.v.len() - 1;
        let lead = u64::from(state.part.at(m + 1)) * self.base.get() + u64::from(state.part.at(m));
        (lead, u64::from(state.v[m]) + u64::from(self.rounds_up(state)))
    }

    fn narration(&self, id: &'static str, state: &State) -> Message {
        let (lead, divisor) = self.leading(state);
        let r = Role::Plain.numeral(state.r.magnitude(), self.base);
        say!(
            id,
            u = Role::U.numeral(&self.u, self.base),
            v = Role::V.numeral(&self.v, self.base),
            scaled = Role::V.numeral(&state.v, self.base),
            part = Role::U.numeral(&state.part, self.base),
            q = Role::Result.numeral(state.q.trimmed(), self.base),
            r = if state.r.is_negative() { filled("−#", &[r]) } else { r },
            d = Role::Plain.of(state.d),
            i = state.i,
            top = Role::V.of(state.v[state.v.len() - 1]),
            lead = Role::U.of(lead),
            divisor = Role::V.of(divisor),
            guess = Role::Active.of(state.guess()),
            corrections = state.corrections,
            fit = match state.r.magnitude().compare(&state.v) {
                _ if state.r.is_negative() => "negative",
                std::cmp::Ordering::Less => "fits",
                _ => "large",
            },
        )
    }
}

pub fn step(lesson: &Divide, now: &Moment<Divide>) -> Explanation {
    let (state, name) = (now.state, now.event.name());
    let (exact, knuth) = (lesson.estimate == Estimate::Exact, lesson.estimate == Estimate::Knuth);
    let given = || Scope::new(lesson.base).digits("u", &lesson.u).digits("v", &lesson.v);
    let scaled =
        || Scope::new(lesson.base).digits("u", &state.u).digits("v", &state.v).set("m", state.v.len() - 1);
    let brought =
        || scaled().digits("q", &state.q).set("i", state.i).digits("u′", &state.part).signed("r", &state.r);
    let guessed = || brought().set("q̂", state.guess()).set("q̂_L", state.lower).set("q̂_U", state.upper);
    // Until the digit is written, the claims speak of its true value.
    let undecided = || guessed().define("q_i", "⌊u′/v⌋");
    let finished = || given().digits("q", &state.q).signed("r", &state.r);
    let tell = |id, scope| Explanation::new(lesson.narration(id, state), scope);
    let gap = if lesson.base.get() <= 4 { SMALL_GAP } else { GAP };
    let last_line: &[_] = if exact { &["return-exact"] } else { &["return"] };
    match now.event {
        Event::Start => tell(if exact { "start-exact" } else { name }, given()).at(&["short"]).by("idea"),
        Event::Short => tell(name, finished()).at(&["short"]).by("end").claiming(&[RESULT]),
        Event::Normalize { .. } => {
            let scope = scaled().digits("U", &lesson.u).digits("V", &lesson.v).set("d", state.d);
            let is_normal = u64::from(state.v[state.v.len() - 1]) >= lesson.base.get() / 2;
            tell(if is_normal { name } else { "not-normal" }, scope)
                .at(&["normalize"])
                .by("normalize")
                .claiming(&[NORMAL, SCALED])
                .opening(&["normalize?v=V"])
        }
        Event::BringDown { i, .. } => {
            tell(if i + 1 == state.q.len() { "first-part" } else { name }, brought().set("n", lesson.u.len()))
                .at(&["loop"])
                .by("idea")
                .claiming(&[FITS, SO_FAR])
        }
        Event::Estimate { .. } => {
            let (lead, divisor) = lesson.leading(state);
            let (id, line, claim): (_, &[_], _) = match lesson.rounds_up(state) {
                true => ("estimate-lower", &["lower"], LOWER),
                false if lead / divisor >= lesson.base.get() => ("estimate-capped", &["upper"], UPPER),
                false => ("estimate-upper", &["upper"], UPPER),
            };
            let line = if lesson.estimate == Estimate::Rounded { &["rounded"] } else { line };
            tell(id, guessed())
                .at(line)
                .by("estimate")
                .claiming(&[claim, gap])
                .opening(&["quotient-digit?u=u′&v=v"])
        }
        Event::Search { .. } => {
            tell(name, undecided()).at(&["search"]).by("idea").claiming(&[LARGEST, BRACKET])
        }
        Event::Refine { .. } => tell(name, guessed()).at(&["refine"]).by("knuth").claiming(&[TEST, WITHIN]),
        Event::Subtract { .. } => tell(name, undecided())
            .at(&["subtract"])
            .by("correct")
            .claiming(&[BALANCE, BRACKET])
            .claiming(if knuth { &[KNUTH] } else { &[] })
            .opening(&["multiply-digit?u=v&v=q̂"]),
        Event::Correct { added, .. } => {
            // A fault can add where the code has only the loop that subtracts, and the reverse.
            let line: &[_] = match lesson.estimate {
                Estimate::Lower => &["raise"],
                Estimate::Rounded if !added => &["raise"],
                _ => &["add-back"],
            };
            tell(if *added { "correct-down" } else { "correct-up" }, guessed())
                .at(line)
                .by("correct")
                .claiming(&[BALANCE, WITHIN, gap])
        }
        Event::AddBack { .. } => {
            tell(name, guessed()).at(&["add-back"]).by("knuth").claiming(&[BALANCE, RARE])
        }
        Event::Digit { .. } => {
            tell(name, guessed()).at(&["digit"]).by("correct").claiming(&[DIVIDED, DIGIT, BRACKET])
        }
        Event::Unnormalize { .. } => tell(name, finished().set("d", state.d))
            .at(last_line)
            .by("end")
            .claiming(&[RESULT])
            .opening(&["divide-digit?u=r·d&v=d"]),
        Event::Done { .. } => tell(name, finished()).at(last_line).by("end").claiming(&[RESULT]),
        Event::Stuck => {
            let step = Explanation::new(say!(name, count = MAX_CORRECTIONS), guessed());
            step.at(&["digit"]).by("correct").claiming(&[REMAINDER])
        }
    }
}
