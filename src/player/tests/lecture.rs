use super::*;

const NEXT: Action = Action::Go(Move::Next);

fn presented(link: &str, actions: &[Action]) -> Player {
    player(&after(link, [Action::Present(true)].iter().chain(actions).cloned())).clone()
}

#[test]
fn what_comes_next_is_asked_where_the_lecture_is_and_a_clicker_reveals_it() {
    let state = |actions: &[Action]| {
        let player = presented("add?u=758&v=467&step=1", actions);
        assert!(player.scored().is_none());
        (player.step, player.is_asking())
    };
    assert_eq!(state(&[Action::Ask(true)]), (2, true));
    assert_eq!(state(&[Action::Ask(true), NEXT]), (2, false));
    assert_eq!(state(&[Action::Ask(true), NEXT, NEXT]), (3, false));
    assert_eq!(state(&[Action::Ask(true), Action::Present(false)]), (2, false));
}

#[test]
fn a_question_further_on_waits_for_its_step() {
    let player = presented("divide", &[Action::Ask(true)]);
    assert_eq!((player.step, player.open_question()), (0, Some(3)));
    assert!(presented("divide?to=2", &[Action::Ask(true)]).quiz.is_none());
}

#[test]
fn outside_a_lecture_next_gives_no_answer_away() {
    let link = "add?mode=predict&step=1";
    assert!(player(&after(link, [NEXT])).is_asking() && !presented(link, &[NEXT]).is_asking());
    assert!(presented(link, &[Action::Ask(false)]).is_asking());
}

#[test]
fn keys_go_to_the_lesson_the_field_or_the_page() {
    let (end, asking) = ("add?step=99", "add?mode=predict&step=1");
    for (link, key, focus, is_in_deck, wanted) in [
        ("add", "ArrowRight", Focus::Button, false, "Act(Go(Next))"),
        ("add", " ", Focus::Button, false, "Type"),
        ("add", "PageDown", Focus::Field, false, "Type"),
        ("add", "PageDown", Focus::Field, true, "Act(Go(Next))"),
        ("add", "b", Focus::Elsewhere, true, "Unused"),
        (end, "ArrowRight", Focus::Elsewhere, false, "Spent { is_handed_on: false }"),
        (end, "PageDown", Focus::Elsewhere, false, "Spent { is_handed_on: true }"),
        (end, " ", Focus::Elsewhere, false, "Act(Go(PlayOrPause))"),
        (end, " ", Focus::Elsewhere, true, "Spent { is_handed_on: true }"),
        (asking, "ArrowRight", Focus::EmptyBlank, false, "Type"),
        (asking, "ArrowRight", Focus::Field, true, "Type"),
        (asking, " ", Focus::EmptyBlank, true, "Act(Reply(Reveal))"),
        (asking, " ", Focus::Button, true, "Act(Reply(Reveal))"),
        ("add", " ", Focus::Elsewhere, true, "Act(Go(Next))"),
    ] {
        let response =
            Press { key, is_shifted: false, is_modified: false, focus, is_in_deck }.response(&opened(link));
        assert_eq!(format!("{response:?}"), wanted, "{link}, {key}, {focus:?}");
    }
}
