//! The component that holds the session: it runs its clock, shows its screen and carries out its effects.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::utils::window;
use yew::prelude::*;

use super::props::Screen;
use super::view::Page;
use crate::page::browser::storage::BrowserStorage;
use crate::page::browser::{effects, input, scorm, theme};
use crate::page::canvas::theme::Theme;
use crate::page::controls::dispatch::Dispatch;
use crate::page::now;
use crate::page::session::action::Action;
use crate::page::session::{Environment, Session};
use crate::page::storage::course_system::CourseSystem;

/// The part of a frame that long work may take, in milliseconds.
const WORK_SLICE: f64 = 7.0;
/// A frame after a longer pause than this, in milliseconds, does not try to catch up.
const LONGEST_FRAME: f64 = 100.0;

pub enum Message {
    SessionChanged,
    ThemeChanged,
    /// The browser is about to draw a frame, at this time.
    Frame(f64),
}

pub struct Root {
    /// An action changes it at once, so that the next event, which may come before the next render, finds it changed.
    session: Rc<RefCell<Session>>,
    dispatch: Dispatch,
    screen: Screen,
    theme: Theme,
    next_frame: Option<AnimationFrame>,
    /// When the last frame was, if frames have followed one another since.
    last_frame: Option<f64>,
    _listeners: Vec<EventListener>,
}

impl Root {
    /// Asks for a frame if there is anything to do in it. Otherwise the page is idle.
    fn keep_time(&mut self, context: &Context<Self>) {
        if !self.session.borrow().is_busy() {
            (self.next_frame, self.last_frame) = (None, None);
        } else if self.next_frame.is_none() {
            let link = context.link().clone();
            self.next_frame = Some(request_animation_frame(move |time| link.send_message(Message::Frame(time))));
        }
    }

    fn pass_frame(&mut self, time: f64) {
        self.next_frame = None;
        let elapsed = self.last_frame.replace(time).map_or(0.0, |last| (time - last).min(LONGEST_FRAME));
        let deadline = now() + WORK_SLICE;
        self.session.borrow_mut().tick(elapsed, &mut || now() < deadline);
    }
}

impl Component for Root {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let packaged = scorm::packaged_assignment();
        let api = packaged.as_ref().and_then(|_| scorm::ScormApi::connect()).map(Rc::new);
        let mut session = Session::new(Environment {
            packaged,
            course_system: api.clone().map(|api| api as Rc<dyn CourseSystem>),
            storage: Rc::new(BrowserStorage::default()),
            url: window().location().href().unwrap_or_default(),
            is_still: theme::holds("(prefers-reduced-motion: reduce)"),
            is_touched: theme::holds("(pointer: coarse)"),
        });
        session.update(input::window_size());
        let (screen, session) = (Screen::of(&session), Rc::new(RefCell::new(session)));
        let dispatch = Dispatch::new({
            let (session, link) = (Rc::clone(&session), context.link().clone());
            move |action| {
                session.borrow_mut().update(action);
                link.send_message(Message::SessionChanged);
            }
        });
        let mut listeners = input::listen(&session, &dispatch);
        listeners.extend(api.map(|api| EventListener::new(&window(), "pagehide", move |_| api.finish())));
        let link = context.link().clone();
        listeners.extend(theme::watch(move || link.send_message(Message::ThemeChanged)));
        let mut root = Self {
            session,
            dispatch,
            screen,
            theme: theme::apply(),
            next_frame: None,
            last_frame: None,
            _listeners: listeners,
        };
        root.keep_time(context);
        root
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::SessionChanged => {}
            Message::Frame(time) => self.pass_frame(time),
            Message::ThemeChanged => {
                self.theme = theme::apply();
                return true;
            }
        }
        self.keep_time(context);
        let session = self.session.borrow();
        let before = std::mem::replace(&mut self.screen, Screen::of(&session));
        before != self.screen || session.has_effects()
    }

    fn view(&self, _context: &Context<Self>) -> Html {
        html! {
            <ContextProvider<Dispatch> context={self.dispatch.clone()}>
                <ContextProvider<Theme> context={self.theme}>
                    <Page ..self.screen.clone() />
                </ContextProvider<Theme>>
            </ContextProvider<Dispatch>>
        }
    }

    /// Effects wait for the render, since the element that is to have the focus may be new.
    fn rendered(&mut self, _context: &Context<Self>, _first_render: bool) {
        let effects = self.session.borrow_mut().take_effects();
        for error in effects.into_iter().filter_map(|effect| effects::carry_out(effect, &self.dispatch).err()) {
            self.dispatch.send(Action::Fail(error));
        }
    }
}
