//! A session in which the viewer writes the program.

use super::*;
use crate::request::Purpose;
use crate::study::{Job, examine};

fn write(writing: Writing) -> Action {
    Action::Write(writing)
}

fn go_on(session: &mut Session, actions: impl IntoIterator<Item = Action>) {
    for action in actions {
        session.apply(action);
        settle(session);
    }
}

fn finish_check(session: &mut Session) {
    let request = session.desk.checking.clone().unwrap();
    session.examined(examine(&request).map_err(|refusal| refusal.to_string()));
    settle(session);
}

fn check(session: &mut Session) -> bool {
    go_on(session, [write(Writing::Check)]);
    finish_check(session);
    session.desk.verdict.as_ref().unwrap().found.as_ref().unwrap().passed
}

fn operands(session: &Session) -> [String; 3] {
    ["u", "v", "base"].map(|name| session.fields().get(name).unwrap().to_owned())
}

#[test]
fn the_lessons_code_is_taken_up_on_the_viewers_numbers_and_put_down_again() {
    let mut session = after("add?u=12&v=34&step=2", [write(Writing::Open(true))]);
    assert!(session.is_editing() && player(&session).trace.job.is_program());
    assert_eq!(operands(&session), ["12", "34", "10"]);
    assert_eq!(session.own_text(), None, "an untouched text stays out of the link");
    go_on(&mut session, typing("code", "return u"));
    let typed = session.link();
    go_on(&mut session, [write(Writing::Open(false))]);
    assert!(!session.has_program() && !player(&session).trace.job.is_program());
    assert!(loses_work(&typed, &session.link()));
}

#[test]
fn a_text_that_cannot_be_read_stays_in_the_link_and_names_its_line() {
    let text = "w <- 0\nw <- (u +\nreturn w # 100%25, or so.";
    let session = after("add?mode=edit", typing("code", text));
    assert_eq!(session.refusal().unwrap().line, Some(2));
    let reloaded = opened(&session.link().link());
    assert_eq!((reloaded.text().as_str(), reloaded.is_editing()), (text, true));
}

#[test]
fn a_run_that_fails_has_its_steps_up_to_there() {
    let session = after("add?mode=edit", typing("code", "x <- 1\ny <- 0\nreturn x div y"));
    assert_eq!((session.refusal().unwrap().line, player(&session).trace.len()), (Some(3), 4));
}

#[test]
fn a_wrong_result_opens_at_the_end_of_its_run_and_a_mended_text_passes() {
    let mut session = opened("add?task=mend&mode=edit");
    assert!(!check(&mut session));
    assert_eq!(operands(&session), ["1", "1", "2"]);
    assert_eq!(player(&session).step + 1, player(&session).trace.len());
    let mended = session.text().replace("return w", "w[len(u)] <- c\nreturn w");
    go_on(&mut session, typing("code", &mended));
    assert!(!session.verdict_is_current());
    assert!(check(&mut session));
    assert_eq!(session.task(), Some("mend"));
}

#[test]
fn a_false_invariant_opens_at_its_step() {
    let mut session = opened("add?mode=edit");
    let text = session.text().replace("return w", "invariant c = 0\nreturn w");
    go_on(&mut session, typing("code", &text));
    assert!(!check(&mut session));
    let player = player(&session);
    assert_eq!(player.trace.program().unwrap().first_violation(), Some(player.step));
}

#[test]
fn a_verdict_on_an_earlier_text_leaves_the_run_alone() {
    let mut session = after("add?u=12&v=34&task=mend&mode=edit", [write(Writing::Check)]);
    go_on(&mut session, typing("code", "return u"));
    finish_check(&mut session);
    assert_eq!((session.text(), operands(&session)[0].as_str()), ("return u".to_owned(), "12"));
}

#[test]
fn a_reset_can_be_undone() {
    let mut session = opened("gcd?task=blank&mode=edit");
    let start = session.text();
    go_on(&mut session, typing("code", "return 1").into_iter().chain([write(Writing::Reset)]));
    assert_eq!(session.text(), start);
    go_on(&mut session, [write(Writing::TakeOffer)]);
    assert_eq!((session.text().as_str(), session.task()), ("return 1", Some("blank")));
}

#[test]
fn an_example_brings_other_numbers_to_the_same_program() {
    let mut session = after("add?mode=edit", typing("code", "return u"));
    go_on(&mut session, [Action::Load(Request::from_link("add?u=5&v=6"))]);
    assert_eq!((session.text(), operands(&session)[0].as_str()), ("return u".to_owned(), "5"));
}

#[test]
fn an_exercise_moves_to_a_variant_that_has_it() {
    let session = after("dft?variant=matrix&mode=edit", [write(Writing::Task(Some("write".into())))]);
    assert_eq!(session.fields().get("variant"), Some("copying"));
    assert!(Job::new(&session.fields(), Purpose::Code).is_ok());
}

#[test]
fn a_page_that_sets_another_exercise_gets_a_fresh_text() {
    let [blank, mend] = ["add?task=blank&mode=edit", "add?task=mend&mode=edit"].map(Request::from_link);
    let mut session = after(&blank.link(), typing("code", "return u"));
    session.follow(&blank, &mend);
    assert_eq!(session.text(), Session::new(mend).text());
}

#[test]
fn an_edit_keeps_the_step_or_the_end() {
    let longer = |link| {
        let text = opened(link).text().replace("return w", "x <- 1\nreturn w");
        after(link, typing("code", &text))
    };
    assert_eq!(player(&longer("add?mode=edit&step=8")).step, 8);
    let session = longer("add?mode=edit&step=999");
    assert_eq!(player(&session).step + 1, player(&session).trace.len());
}

#[test]
fn a_variant_without_the_exercise_keeps_the_text() {
    let actions = typing("code", "return u").into_iter().chain(typing("variant", "short-carry"));
    let session = after("add?task=write&mode=edit", actions);
    assert_eq!((session.text().as_str(), session.task(), session.refusal()), ("return u", None, None));
}

#[test]
fn taking_an_offer_puts_down_the_text_without_losing_it() {
    let offer = write(Writing::Offer(vec!["return 1".into()]));
    let session = after(
        "gcd?mode=edit",
        typing("code", "return 2").into_iter().chain([offer, write(Writing::TakeOffer)]),
    );
    assert_eq!((session.text(), session.desk.offers), ("return 1".into(), vec!["return 2".into()]));
}

#[test]
fn over_passes_over_a_call_from_its_beginning() {
    let text = "procedure f(x)\n  y <- x\n  return y\nw <- f(u)\nreturn w";
    let mut session = after("scratch", typing("code", text));
    go_on(&mut session, [Move::Over, Move::Over].map(Action::Go));
    assert_eq!(player(&session).trace.step(player(&session).step).unwrap().line, 4);
}
