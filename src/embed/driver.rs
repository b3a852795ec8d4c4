//! Keeps a session going: draws it, records what it waits for, and runs its clocks.

use super::draft::Drafts;
use super::keeper::Keeper;
use super::{events, frame};
use crate::browser::{Task, examined, first_violation, learn, traced};
use crate::player::{Action, Audit, Move, Session, Writing};
use crate::request::{Purpose, Request};
use crate::study::Job;
use crate::text::Words;
use crate::ui::{LessonPage, Observer, Ui};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Function, Promise};
use std::cell::RefCell;
use std::rc::{Rc, Weak};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::{AbortSignal, Element, HtmlElement};
use yew::{AppHandle, Callback, Renderer};

/// A pause in typing after which the field is read.
const TYPING_MILLISECONDS: u32 = 350;

pub struct Driver {
    pub element: HtmlElement,
    session: RefCell<Rc<Session>>,
    act: Callback<Action>,
    drawn: Callback<Rc<Session>>,
    drafts: Drafts,
    running: RefCell<Running>,
}

/// Whatever must end when the element is removed.
#[derive(Default)]
struct Running {
    app: Option<AppHandle<LessonPage>>,
    task: Option<Task>,
    check: Option<Task>,
    clock: Option<Timeout>,
    typing: Option<Timeout>,
    keeper: Keeper,
    other_tabs: Option<EventListener>,
    /// It is there only for a lesson that is alone in a frame.
    height: Option<Observer>,
    waiting: Vec<Function>,
    /// The session as it was last drawn. Yew may put off drawing while the page is busy.
    drawn: Weak<Session>,
}

impl Driver {
    pub fn start(element: HtmlElement, mount: Element, link: Request) -> Rc<Self> {
        let mut session = Session::new(link);
        // A page's own address has the viewer's text, and not an author's.
        let is_set = session.settings.embed || !element.has_attribute("page");
        let drafts = Drafts::new(session.own_text().filter(|_| is_set));
        let driver = Rc::new_cyclic(|weak: &Weak<Self>| {
            let (weak, driver) = (weak.clone(), weak.clone());
            let drawn = Callback::from(move |session| {
                if let Some(driver) = driver.upgrade() {
                    driver.running.borrow_mut().drawn = Rc::downgrade(&session);
                    driver.ask_for_height();
                    driver.wake();
                }
            });
            let act = Callback::from(move |action| {
                weak.upgrade().into_iter().for_each(|driver| driver.act(Action::clone(&action)))
            });
            Self { element, act, drawn, drafts, session: RefCell::default(), running: RefCell::default() }
        });
        driver.running.borrow_mut().app = Some(Renderer::with_root_and_props(mount, driver.props()).render());
        let keeper = Keeper::of(&mut session, driver.is_page(), &driver.act);
        driver.running.borrow_mut().other_tabs = keeper.listen(driver.act.clone());
        driver.running.borrow_mut().keeper = keeper;
        driver.change(|blank| *blank = session);
        driver
    }

    pub fn stop(&self) {
        let Running { app, waiting, .. } = self.running.take();
        app.into_iter().for_each(AppHandle::destroy);
        waiting.iter().for_each(|resolve| _ = resolve.call0(&JsValue::NULL));
    }

    /// Whether the lesson has its page to itself.
    pub fn is_page(&self) -> bool {
        self.element.has_attribute("page")
    }

    pub fn session(&self) -> Rc<Session> {
        self.session.borrow().clone()
    }

    fn props(&self) -> Ui {
        Ui::new(self.session(), self.act.clone(), self.drawn.clone(), self.is_page())
    }

    fn ask_for_height(&self) {
        let mut running = self.running.borrow_mut();
        if matches!(running.keeper, Keeper::Splice(_)) && running.height.is_none() {
            let wish = self.element.shadow_root().and_then(|root| root.query_selector(".wish").ok()?);
            running.height = wish.as_ref().map(frame::ask_for_height);
        }
    }

    pub fn settled(&self) -> Promise {
        let promise = Promise::new(&mut |resolve, _| self.running.borrow_mut().waiting.push(resolve));
        self.wake();
        promise
    }

    /// Tells those who wait, if nothing is left to record or to draw.
    fn wake(&self) {
        let (session, mut running) = (self.session(), self.running.borrow_mut());
        if session.pending.is_none() && running.drawn.as_ptr() == Rc::as_ptr(&session) {
            running.waiting.drain(..).for_each(|resolve| _ = resolve.call0(&JsValue::NULL));
        }
    }

    pub fn act(self: &Rc<Self>, action: Action) {
        if matches!(action, Action::Type(..)) {
            self.running.borrow_mut().typing = Some(self.later(TYPING_MILLISECONDS, Action::Commit));
        }
        let is_writing =
            matches!(action, Action::Type("code", _) | Action::Write(Writing::Offer(_) | Writing::TakeOffer));
        self.change(|session| session.apply(action));
        if is_writing {
            self.drafts.keep(&self.session());
        }
    }

    fn later(&self, milliseconds: u32, action: Action) -> Timeout {
        let act = self.act.clone();
        Timeout::new(milliseconds, move || act.emit(action))
    }

    pub fn change(self: &Rc<Self>, change: impl FnOnce(&mut Session)) {
        let before = self.session();
        change(Rc::make_mut(&mut self.session.borrow_mut()));
        let apply = |action| Rc::make_mut(&mut self.session.borrow_mut()).apply(action);
        let keeper = self.running.borrow().keeper.clone();
        let resumption = keeper.resumption(&before, &self.session());
        resumption.into_iter().for_each(apply);
        let kept = self.drafts.kept(&before, &self.session());
        kept.into_iter().map(Action::Write).for_each(apply);
        let standing = self.session().standing();
        let told = standing.and_then(|standing| {
            keeper.keep(
                &self.session(),
                &standing,
                events::has_progressed(before.standing().as_ref(), &standing),
            )
        });
        told.into_iter().for_each(apply);
        self.changed(&before);
    }

    fn changed(self: &Rc<Self>, before: &Session) {
        let now = self.session();
        let mut running = self.running.borrow_mut();
        let Some(app) = &mut running.app else { return };
        app.update(self.props());
        if now.language() != before.language() && !Words::knows(now.language()) {
            let (driver, language) = (self.clone(), now.language());
            spawn_local(async move {
                learn(language).await;
                driver.change(|_| {});
            });
        }
        match (&now.pending, &before.pending) {
            (Some(job), Some(earlier)) if Rc::ptr_eq(job, earlier) => {}
            (Some(job), _) => {
                spawn_local(self.clone().load(Job::clone(job), running.task.insert(Task::start()).signal()))
            }
            (None, Some(_)) if now.is_stale() => running.task = None,
            // A sequence has turned to a page without a lesson.
            (None, _) if now.about.is_none() => running.task = None,
            (None, _) => {}
        }
        match (&now.desk.checking, &before.desk.checking) {
            (Some(request), Some(earlier)) if Rc::ptr_eq(request, earlier) => {}
            (Some(request), _) => {
                spawn_local(self.clone().check(request.clone(), running.check.insert(Task::start()).signal()))
            }
            (None, _) => running.check = None,
        }
        let pace = |session: &Session| {
            session
                .player
                .as_ref()
                .filter(|player| player.playing)
                .map(|player| (player.step, session.pace()))
        };
        if pace(&now) != pace(before) {
            running.clock =
                pace(&now).map(|(_, pace)| self.later(pace.step() as u32, Action::Go(Move::Tick)));
        }
        // A listener may call back into the element.
        drop(running);
        events::announce(&self.element, before, &now);
    }

    async fn load(self: Rc<Self>, job: Job, signal: AbortSignal) {
        let (driver, heard) = (self.clone(), signal.clone());
        let report = move |progress| {
            if !heard.aborted() {
                driver.change(|session| session.progress = Some(progress));
            }
        };
        learn(job.form.request.language()).await;
        let outcome = traced(job, Rc::new(report), &signal).await;
        if signal.aborted() {
            return;
        }
        let keeper = self.running.borrow().keeper.clone();
        self.change(|session| session.loaded(outcome, |name| keeper.recall(name)));
        if let Some(audit) = self.audit(&signal).await.filter(|_| !signal.aborted()) {
            self.change(|session| session.audited(audit));
        }
    }

    async fn check(self: Rc<Self>, request: Rc<Request>, signal: AbortSignal) {
        let found = examined(&request, &signal).await;
        if !signal.aborted() {
            self.change(|session| {
                session.examined(found.map_err(|refusal| refusal.spoken_as(&request).to_string()))
            });
        }
    }

    /// Holds the faulty run on show against the sound one.
    async fn audit(&self, signal: &AbortSignal) -> Option<Audit> {
        let trace =
            self.session().player.as_ref().filter(|player| !player.trace.job.is_program())?.trace.clone();
        let sound = Job::new(
            &trace.job.fault.and(Some(trace.job.form.request.clone()))?.without("fault"),
            Purpose::Trace,
        )
        .ok()?;
        let right = traced(sound, Rc::new(|_| {}), signal).await.ok()?.results();
        Some(Audit { violation: first_violation(&trace, signal).await, wrong: trace.results(), right })
    }
}
