//! The Yew page. It turns the browser's events into actions, and the session into elements and pixels.

mod api;
mod canvas;
mod effects;
mod input;
mod storage;
mod ui;
mod views;

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::utils::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlDialogElement, MediaQueryList, ResizeObserver};
use yew::prelude::*;

use crate::scene::Theme;
use crate::session::{Action, Change, Picture, Session};
use ui::Ui;

/// The part of a frame that long work may take, in milliseconds.
const WORK_SLICE: f64 = 7.0;
/// A frame after a longer pause than this, in milliseconds, does not try to catch up.
const LONGEST_FRAME: f64 = 100.0;

/// Starts the page, unless the module was loaded only for its JavaScript API.
pub fn start() {
    if let Some(root) = web_sys::window().and_then(|window| window.document()?.get_element_by_id("minflow-app")) {
        yew::Renderer::<App>::with_root(root).render();
    }
}

fn now() -> f64 {
    let performance = js_sys::Reflect::get(&js_sys::global(), &"performance".into());
    performance.map_or(0.0, |performance| performance.unchecked_into::<web_sys::Performance>().now())
}

fn dialog(selector: &str) -> Option<HtmlDialogElement> {
    document().query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

enum Message {
    Act(Action),
    /// The screen is about to be drawn, at this time.
    Frame(f64),
    /// A canvas has changed size, or the system its theme.
    Surroundings,
}

struct App {
    /// Shared with the key listener, which must know at once whether a key is ours.
    session: Rc<RefCell<Session>>,
    send: Callback<Action>,
    canvases: [NodeRef; Picture::ALL.len()],
    /// Whether the canvases show an older state.
    is_stale: bool,
    frame: Option<AnimationFrame>,
    /// When the last frame was, if frames have followed one another since.
    last_frame: Option<f64>,
    dark: Option<MediaQueryList>,
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    _listeners: Vec<EventListener>,
}

impl App {
    fn theme(&self) -> Theme {
        if self.dark.as_ref().is_some_and(MediaQueryList::matches) { Theme::Dark } else { Theme::Light }
    }

    /// Asks for a frame if there is anything to draw or do. Otherwise the page is idle.
    fn schedule(&mut self, context: &Context<Self>) {
        if self.frame.is_none() && (self.is_stale || self.session.borrow().is_busy()) {
            let link = context.link().clone();
            self.frame = Some(request_animation_frame(move |time| link.send_message(Message::Frame(time))));
        } else if self.frame.is_none() {
            self.last_frame = None;
        }
    }

    fn paint(&mut self) {
        let session = self.session.borrow();
        for (picture, node) in Picture::ALL.into_iter().zip(&self.canvases) {
            if let Some(element) = node.cast() {
                canvas::show(&element, &session, picture, self.theme());
            }
        }
        self.is_stale = false;
    }

    fn measure(&self) -> Change {
        let size = self.canvases[Picture::Drawing as usize]
            .cast()
            .map(|element| canvas::size(&element))
            .filter(|size| size.width > 0.0);
        size.map_or(Change::Nothing, |size| self.session.borrow_mut().update(Action::Resize(size)))
    }

    fn apply_theme(&self) {
        _ = gloo::utils::document_element().set_attribute("style", &self.theme().variables());
    }
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let media = |query: &str| window().match_media(query).ok().flatten();
        let mut session =
            Session::new(Box::new(storage::BrowserStorage), &window().location().href().unwrap_or_default());
        let holds = |query: &str| media(query).is_some_and(|query| query.matches());
        (session.player.is_still, session.is_touched) =
            (holds("(prefers-reduced-motion: reduce)"), holds("(pointer: coarse)"));
        let (session, send) = (Rc::new(RefCell::new(session)), context.link().callback(Message::Act));

        let changed = context.link().callback(|()| Message::Surroundings);
        let dark = media("(prefers-color-scheme: dark)");
        let mut listeners = input::listen(&session, &send);
        if let Some(dark) = &dark {
            let changed = changed.clone();
            listeners.push(EventListener::new(dark, "change", move |_| changed.emit(())));
        }
        let on_resize = Closure::<dyn Fn()>::new(move || changed.emit(()));
        let app = Self {
            session,
            send,
            canvases: Default::default(),
            is_stale: true,
            frame: None,
            last_frame: None,
            dark,
            observer: ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok(),
            _on_resize: on_resize,
            _listeners: listeners,
        };
        app.apply_theme();
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let paints_now = !matches!(message, Message::Act(_));
        let change = match message {
            Message::Act(action) => self.session.borrow_mut().update(action),
            Message::Frame(time) => {
                self.frame = None;
                let elapsed = self.last_frame.replace(time).map_or(0.0, |last| (time - last).min(LONGEST_FRAME));
                let deadline = now() + WORK_SLICE;
                self.session.borrow_mut().tick(elapsed, &mut || now() < deadline)
            }
            Message::Surroundings => {
                self.apply_theme();
                self.measure().max(Change::Pictures)
            }
        };
        if change == Change::Page && self.session.borrow().overlay.is_none() {
            // Closing a dialog before it is removed gives the focus back to what opened it.
            dialog("dialog[open]").iter().for_each(HtmlDialogElement::close);
        }
        self.is_stale |= change >= Change::Pictures;
        if paints_now && self.is_stale {
            self.paint();
        }
        self.schedule(context);
        matches!(change, Change::Text | Change::Page)
    }

    fn view(&self, _context: &Context<Self>) -> Html {
        views::page(Ui { session: &self.session.borrow(), send: &self.send, canvases: &self.canvases })
    }

    fn rendered(&mut self, context: &Context<Self>, _first_render: bool) {
        if let Some(observer) = &self.observer {
            // A canvas that is new to the observer reports its size, and so gets its first painting.
            self.canvases.iter().filter_map(NodeRef::cast).for_each(|element| observer.observe(&element));
        }
        _ = dialog("dialog:not([open])").map(|dialog| dialog.show_modal());
        let effects = self.session.borrow_mut().take_effects();
        for effect in effects {
            if effects::carry_out(effect).is_err() {
                self.send.emit(Action::Fail("the browser did not allow that".to_owned()));
            }
        }
        self.schedule(context);
    }
}
