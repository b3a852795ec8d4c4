use super::*;
use crate::sequence::{Sequence, TOPICS};
use crate::study::examine;

const ITEMS: &str = r##"
    { "link": "#/add?u=58&v=39", "ask": "values" },
    { "link": "#/add?u=758&v=467&fault=drop-carry", "ask": "claim" },
    { "link": "#/divide?u=4100&v=588&variant=knuth", "ask": "example" },
    { "link": "#/add?task=blank", "ask": "code" }"##;

fn link(items: &str) -> String {
    Sequence::read(&format!(r#"{{ "format": 1, "items": [{items}] }}"#))
        .unwrap()
        .0
        .link(&Words::english())
        .link()
}

fn course(session: &Session) -> &Course {
    session.course.as_ref().unwrap()
}

fn act(session: &mut Session, actions: impl IntoIterator<Item = Action>) {
    for action in actions {
        session.apply(action);
        settle(session);
    }
}

fn page(session: &mut Session, key: &str) -> bool {
    let press =
        Press { key, is_shifted: false, is_modified: false, focus: Focus::EmptyBlank, is_in_deck: false };
    let Response::Act(action) = press.response(session) else { return false };
    act(session, [action]);
    true
}

const ONWARD: Action = Action::Go(Move::To(usize::MAX));

#[test]
fn a_clicker_runs_through_every_lecture_and_back() {
    for [(name, _), _] in TOPICS {
        let (mut session, mut seen) = (opened(&format!("sequence?name={name}")), vec![0]);
        while page(&mut session, "PageDown") {
            assert_eq!(session.refusal(), None);
            seen.push(course(&session).at);
        }
        seen.dedup();
        assert_eq!(seen, Vec::from_iter(0..=course(&session).len()), "{name}");
        while page(&mut session, "PageUp") {}
        assert_eq!((course(&session).at, player(&session).step), (0, *player(&session).range.start()));
    }
}

#[test]
fn a_view_runs_from_its_step_and_a_broken_item_is_passed() {
    let mut session =
        opened(&link(r##""#/add?u=1&v=2&step=1", "#/divde", "#/lab", "#/add?u=11&v=22&step=2&to=2""##));
    let mut places = Vec::new();
    for key in ["PageDown"; 5].into_iter().chain(["PageUp"; 2]) {
        page(&mut session, key);
        places.push((
            course(&session).at,
            session.player.as_ref().map(|player| player.step),
            session.refusal().is_some(),
        ));
    }
    let wanted = [
        (0, Some(2), false),
        (1, None, true),
        (2, None, false),
        (3, Some(2), false),
        (4, None, false),
        (3, Some(2), false),
        (2, None, false),
    ];
    assert_eq!(places, wanted);
}

#[test]
fn the_address_opens_the_same_step() {
    let session =
        after("sequence?name=division-lecture&lang=hr", [Action::Turn(Turn::To(4)), Action::Go(Move::To(3))]);
    assert_eq!(session.address().link(), "#/sequence?name=division-lecture&lang=hr&item=5&step=3");
    assert_eq!(opened(&session.address().link()).link(), session.link());
}

#[test]
fn each_kind_of_question_is_scored() {
    let mut session = opened(&link(ITEMS));
    assert!(!session.shows(Panel::Inputs));
    act(
        &mut session,
        [
            ONWARD,
            answer(&["7", "1"]),
            ONWARD,
            answer(&["8", "0"]),
            answer(&["9", "0"]),
            Action::Reply(Reply::Restart),
        ],
    );
    act(&mut session, [Action::Turn(Turn::To(1)), ONWARD]);
    let Subject::Claim(prediction) = session.riddle.clone().unwrap().subject else { panic!() };
    assert!(session.hides_run() && player(&session).step == 0);
    act(&mut session, [answer(&[&prediction.right.to_string()])]);
    assert_eq!(player(&session).step, 4);
    act(&mut session, [Action::Turn(Turn::To(2)), answer(&["four"]), answer(&["10^200"])]);
    assert!(session.hides_run() && !session.address().link().contains("4100"));
    act(&mut session, [answer(&["4000"])]);
    assert!(!session.hides_run() && session.is_asking() && session.link().get("u") == Some("4000"));
    act(&mut session, [answer(&["3*588 - 1"])]);
    assert_eq!(player(&session).trace.landmark(player(&session).step).event, "add-back");
    act(&mut session, [Action::Turn(Turn::To(3))]);
    let sound = crate::study::code(&Request::new("add")).unwrap();
    for (text, is_finished) in [("return u", false), (&sound, true)] {
        act(&mut session, typing("code", text).into_iter().chain([Action::Write(Writing::Check)]));
        session.examined(Ok(examine(&session.desk.checking.clone().unwrap()).unwrap()));
        settle(&mut session);
        assert_eq!(session.standing().unwrap().is_finished, is_finished);
    }
    let standing = session.standing().unwrap();
    assert_eq!((standing.score, standing.correct, standing.total), (0.875, 4, 5));
    assert_eq!(standing.saved, "format=1&round=0&best=0&at=3&marks=210,11,11,11");
    let missed: Vec<_> =
        (0..4).flat_map(|at| course(&session).missed(at)).map(|(_, link)| link.link()).collect();
    assert_eq!(missed, ["#/add?u=58&v=39&step=2"]);
    act(&mut session, [Action::Turn(Turn::To(0)), Action::Turn(Turn::To(3))]);
    assert_eq!(session.text(), sound);
    act(&mut session, [Action::Turn(Turn::Again)]);
    assert_eq!((session.standing().unwrap().score, course(&session).marks.score()), (0.875, 0.5));
    assert_ne!(session.link().get("u"), Some("58"));
}

#[test]
fn homework_goes_by_the_student_and_paging_gives_no_answer_away() {
    let enrolled =
        |name: &str| after("sequence?name=school-homework", [Action::Turn(Turn::Enrol(name.into()))]);
    assert!(opened("sequence?name=school-homework").player.is_none());
    assert_eq!(enrolled("Ana Kovač").link(), enrolled(" ana  KOVAC\u{30c}").link());
    assert_ne!(enrolled("Ana").link(), enrolled("Ben").link());
    let mut session = enrolled("Ana");
    while page(&mut session, "PageDown") {}
    assert!(session.is_asking() && course(&session).at == 0 && course(&session).marks.counts().0 == 0);
    assert_eq!(session.shared_link().get("student"), None);
}

#[test]
fn saved_progress_comes_back_whole_or_not_at_all() {
    let link = format!("{}&seed=ana", link(ITEMS));
    let session = after(&link, [ONWARD, Action::Reply(Reply::GiveUp), ONWARD, answer(&["77", "7"])]);
    let Standing { name, saved, .. } = session.standing().unwrap();
    assert_eq!(saved, "format=1&round=0&best=0&at=0&marks=20x,,,");
    let restored = |saved: &str| {
        after(&link, [Action::Reply(Reply::Restore { name: name.clone(), saved: saved.into() })])
    };
    assert_eq!(
        (restored(&saved).standing(), player(&restored(&saved)).step),
        (session.standing(), player(&session).step)
    );
    for (good, bad) in [
        ("format=1", "format=2"),
        ("20x", "2000"),
        ("20x", "2y"),
        (",,,", ","),
        (",,,", ",,,,11"),
        ("best=0", "best=7"),
        ("20x", "č"),
    ] {
        assert_eq!(restored(&saved.replace(good, bad)).standing(), opened(&link).standing(), "{bad}");
    }
}

#[test]
fn progress_from_another_tab_loses_no_answer_and_no_miss() {
    let link = format!("{}&seed=ana", link(ITEMS));
    let name = opened(&link).standing().unwrap().name;
    let heard = |marks| {
        Action::Reply(Reply::Restore {
            name: name.clone(),
            saved: format!("format=1&round=0&best=0&at=0&marks={marks}"),
        })
    };
    let session = after(&link, [heard("21x,10,,"), heard("211,11,11,"), heard("2,,,")]);
    assert_eq!(session.standing().unwrap().saved, "format=1&round=0&best=0&at=0&marks=210,10,11,");
}

#[test]
fn a_program_that_was_given_up_earns_nothing_in_the_next_round() {
    let session = after(
        &link(ITEMS),
        [
            Action::Turn(Turn::To(3)),
            Action::Reply(Reply::GiveUp),
            Action::Turn(Turn::Again),
            Action::Turn(Turn::To(3)),
        ],
    );
    assert!(session.standing().unwrap().saved.ends_with(",10") && !session.riddle.unwrap().is_open());
}

#[test]
fn a_step_that_was_opened_leads_back_to_its_item() {
    let mut session =
        after(&link(r##""#/divide?step=3", "#/add""##), [Action::Descend(Request::new("gcd")), ONWARD]);
    page(&mut session, "PageDown");
    assert_eq!(
        (course(&session).at, session.link().get("lesson"), player(&session).step),
        (0, Some("divide"), 3)
    );
}

#[test]
fn the_marks_of_the_longest_sequence_fit_a_scorm_platform() {
    let mut marks = Marks::new(std::iter::repeat_n(true, crate::sequence::MAX_ITEMS));
    let exercise = crate::study::Exercise::at((0..8).collect()).with_marks(&[true; 8], true);
    (0..marks.items.len()).for_each(|at| marks.note(at, &exercise));
    assert!(marks.saved(200).len() < 4096);
}

#[test]
fn a_fault_can_ask_first_and_predicting_begins_where_the_viewer_is() {
    let breakage = opened("add").about.unwrap().faults.first();
    let mut session = after("add?u=758&v=467", [Action::Foretell(true), Action::Break(breakage)]);
    assert!(session.hides_run());
    act(&mut session, [Action::Reply(Reply::GiveUp)]);
    assert_eq!((session.hides_run(), player(&session).step), (false, 4));
    let mut session = after("divide?step=5", [Action::Predict(true)]);
    assert!(player(&session).step >= 5 && player(&session).open_question() > Some(5));
    act(&mut session, [Action::Predict(false)]);
    assert!(player(&session).step >= 5 && *player(&session).range.start() == 0);
    let range = |link, switches: &[bool]| {
        *player(&after(link, switches.iter().copied().map(Action::Predict))).range.start()
    };
    assert_eq!(
        [range("divide?mode=predict&from=5", &[false]), range("divide?from=5", &[true, false])],
        [0, 5]
    );
}

#[test]
fn a_question_s_answer_is_not_drawn_or_named_ahead() {
    let transcript = |session: &Session| {
        player(session).view(&session.job().unwrap().words()).scene(Room::Stacked(800.0)).transcript()
    };
    assert!(transcript(&opened("quotient-digit?step=1")).contains("the true digit"));
    assert!(!transcript(&opened("quotient-digit?mode=predict")).contains("the true digit"));
    assert!(transcript(&opened("newton-divide?u=1000&v=7&step=3")).contains("141"));
    assert!(!transcript(&opened("newton-divide?u=1000&v=7&mode=predict&from=3&step=3")).contains("141"));
    let session = opened("quotient-digit?mode=predict&from=5&step=6");
    assert!(session.is_asking() && player(&session).foreseeable() == 6);
    let session = opened("difference-degree?mode=predict&step=6");
    assert!(
        transcript(&session).contains("c ?") && transcript(&session).matches('?').count() == 1,
        "{}",
        transcript(&session)
    );
}

#[test]
fn a_panel_that_would_answer_a_question_leaves_no_hole() {
    let panels = |link: &str| {
        let session = opened(link);
        let scene = player(&session).view(&session.job().unwrap().words()).scene(Room::Stacked(340.0));
        scene.panels.into_iter().map(|panel| panel.key).collect::<Vec<_>>()
    };
    let (asking, before_the_line) = ("newton-divide?mode=predict&from=3&step=3", "newton-divide?step=0");
    assert_eq!(panels(asking), panels(before_the_line));
    assert!(panels("newton-divide?step=3").contains(&"line".into()));
}

#[test]
fn answers_last_while_a_page_asks_the_same_of_the_same_viewer() {
    let old = Request::from_link(&link(ITEMS));
    let mut answered = opened(&old.link());
    act(&mut answered, [ONWARD, answer(&["7", "1"])]);
    let reworded = Request::from_link(&link(&ITEMS.replacen("\"ask\"", "\"caption\": \"Sums\", \"ask\"", 1)));
    for (new, correct) in [
        (old.clone().with("lang", "hr"), 1),
        (old.clone().with("panels", "figure,controls"), 1),
        (reworded, 1),
        (old.clone().with("student", "Ben"), 0),
        (old.clone().with("seed", 2), 0),
    ] {
        let mut session = answered.clone();
        session.follow(&old, &new);
        settle(&mut session);
        assert_eq!(session.standing().unwrap().correct, correct, "{}", new.link());
        assert_eq!(session.address().get("s"), new.get("s"));
    }
}

#[test]
fn another_language_keeps_the_open_question_and_the_typed_program() {
    let old = Request::from_link(&link(ITEMS));
    let translated = |actions: Vec<Action>| {
        let mut session = opened(&old.link());
        act(&mut session, actions);
        session.follow(&old, &session.address().with("lang", "hr"));
        settle(&mut session);
        session
    };
    assert!(translated(vec![ONWARD]).is_asking());
    let writing = [Action::Turn(Turn::To(3))].into_iter().chain(typing("code", "return u"));
    assert_eq!(translated(writing.collect()).text(), "return u");
}

fn restyled(session: &mut Session, name: &str, value: &str) {
    let old = session.address();
    session.follow(&old, &old.clone().with(name, value));
    settle(session);
}

#[test]
fn another_language_or_look_keeps_a_wrong_answer_s_hint() {
    for (name, value) in [("lang", "uk"), ("theme", "dark")] {
        let mut session = opened(&link(ITEMS));
        act(&mut session, [ONWARD, answer(&["9", "9"])]);
        let hint = |session: &Session| player(session).quiz.as_ref().unwrap().hint().map(|hint| hint.0.id);
        let (before, saved) = (hint(&session), session.standing().unwrap().saved);
        restyled(&mut session, name, value);
        assert!(before.is_some() && session.is_asking());
        assert_eq!((hint(&session), session.standing().unwrap().saved), (before, saved));
        act(&mut session, [Action::Turn(Turn::To(1))]);
        assert_eq!(session.link().get(name), Some(value));
    }
}

#[test]
fn another_language_keeps_the_viewer_s_own_numbers() {
    let mut example = opened(&link(ITEMS));
    act(&mut example, [Action::Turn(Turn::To(2)), answer(&["1234"])]);
    restyled(&mut example, "lang", "hr");
    assert_eq!(example.fields().get("u"), Some("1234"));
    act(&mut example, [answer(&["1235"])]);
    assert_eq!((example.fields().get("u"), example.language()), (Some("1235"), Language::Croatian));

    let mut view = opened(&link(r##"{ "link": "#/add?u=58&v=39" }"##));
    act(&mut view, typing("u", "99999").into_iter().chain([Action::Go(Move::Next)]));
    restyled(&mut view, "lang", "hr");
    assert_eq!((view.fields().get("u"), player(&view).step), (Some("99999"), 1));
}

#[test]
fn a_check_s_verdict_lasts_as_long_as_its_language() {
    let mut session = opened(&link(ITEMS));
    act(&mut session, [Action::Turn(Turn::To(3)), Action::Write(Writing::Check)]);
    session.examined(Err("Fill in the blank.".into()));
    restyled(&mut session, "theme", "dark");
    assert!(session.desk.verdict.is_some());
    restyled(&mut session, "lang", "hr");
    assert!(session.desk.verdict.is_none());
}

#[test]
fn the_figure_does_not_tell_whether_a_reciprocal_is_to_be_corrected() {
    // Newton's value at step 6 is one too small.
    let shows_the_old_value = |link| {
        let session = opened(link);
        let scene = player(&session).view(&session.job().unwrap().words()).scene(Room::Stacked(340.0));
        scene.items().any(|item| ["mark was", "mark cut"].contains(&&*item.key))
    };
    assert!(shows_the_old_value("reciprocal?v=153&step=7"));
    assert!(!shows_the_old_value("reciprocal?v=153&mode=predict&from=7&step=7"));
}
