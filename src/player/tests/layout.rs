use super::*;
use crate::figure::Size;
use crate::player::layout::Arrangement::{self, *};

fn arrangement(session: &Session, width: f64, height: f64) -> Arrangement {
    Layout::of(Size { width, height }, session).arrangement
}

#[test]
fn each_box_gets_its_arrangement() {
    let boxes =
        [(360.0, 640.0), (640.0, 330.0), (750.0, 450.0), (830.0, 720.0), (1280.0, 540.0), (1024.0, 768.0)];
    let session = opened("divide");
    assert_eq!(boxes.map(|(x, y)| arrangement(&session, x, y)), [Tall, Low, Low, Banded, Beside, Wide]);
}

#[test]
fn only_a_side_with_claims_beside_a_figure_folds() {
    let folds = |link| Layout::of(Size { width: 830.0, height: 720.0 }, &opened(link)).folds;
    assert!(folds("divide") && !folds("divide?panels=figure,code") && !folds("divide?panels=code,claims"));
}

#[test]
fn an_alert_unfolds_the_side_for_as_long_as_it_lasts() {
    let (failure, over) = (Action::Alert(Some(Alert::Failure)), Action::Alert(None));
    let shown = |actions: &[&Action]| {
        let session = after("divide", actions.iter().copied().cloned());
        (arrangement(&session, 830.0, 720.0), session.folds.tab())
    };
    let [code, proof, fold] = [Some(Tab::Code), Some(Tab::Proof), None].map(Action::Tab);
    assert_eq!(shown(&[&failure]), (Beside, Tab::Step));
    assert_eq!([shown(&[&failure, &over]).0, shown(&[&failure, &fold]).0], [Banded; 2]);
    assert_eq!(shown(&[&code, &failure, &over]), (Beside, Tab::Step));
    assert_eq!(shown(&[&proof, &failure]).1, Tab::Proof);
    assert_eq!(shown(&[&proof, &Action::Alert(Some(Alert::Hint))]).1, Tab::Step);
}

#[test]
fn the_menu_stays_for_typing_and_closes_for_a_step() {
    let is_open = |actions: Vec<Action>| {
        after("add", [Action::Menu(true)].into_iter().chain(actions)).folds.is_menu_open
    };
    assert!(is_open(typing("u", "12").into()) && is_open(vec![Action::Dialog(Some(Dialog::Share))]));
    assert!(!is_open(vec![Action::Go(Move::Next)]) && !is_open(vec![Action::Load(Request::new("add"))]));
}

/// What long division has just written is found, however far the tableau has grown.
#[test]
fn a_low_window_holds_what_the_step_has_written() {
    let (mut session, size) = (opened("divide?u=987654321&v=123"), Size { width: 340.0, height: 200.0 });
    let (words, mut tops) = (session.about.unwrap().words(&Words::of(Language::English)), Vec::new());
    for step in 1..player(&session).trace.len() {
        session.apply(Action::Go(Move::To(step)));
        let view = player(&session).view(&words);
        let scene = view.scene(Room::Window(size));
        let top = player(&session).scrolling(&view, &scene, size, &words, None).unwrap().top;
        let featured = scene.panels.iter().find(|panel| Some(&*panel.key) == scene.featured).unwrap();
        let mut written = featured
            .items
            .iter()
            .filter(|item| item.fresh)
            .filter_map(|item| featured.reach(item))
            .peekable();
        assert!(
            written.peek().is_none() || written.any(|at| top <= at.start && at.end <= top + size.height),
            "{step}"
        );
        tops.push(top);
    }
    assert!(tops.contains(&0.0) && tops.iter().any(|&top| top > 50.0));
}
