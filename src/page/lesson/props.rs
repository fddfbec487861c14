//! Works out what the panel of a lesson shows.

use yew::Properties;

use super::action::LessonAction;
use crate::network::Amount;
use crate::page::answer::panels::props::FindingsPanel;
use crate::page::answer::props::AnswerDetails;
use crate::page::answer::state::AnswerView;
use crate::page::controls::choice::{ActionButton, ListOption};
use crate::page::files::action::Open;
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};
use crate::page::storage::link;
use crate::teaching::interactive::lessons::{Challenge, LessonId, LessonState};
use crate::teaching::{Explanation, Prose};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct LessonProps {
    pub chapters: Vec<ListOption>,
    pub label_for_leaving: &'static str,
    /// Which section of the chapter this is, counted from 0.
    pub place: usize,
    pub section_count: usize,
    pub explanation: Explanation,
    pub question: &'static str,
    /// The reply to the latest answer, which is `Ok` if that was right.
    pub verdict: Option<Result<Prose, Prose>>,
    pub awaited: Awaited,
    /// The sliders of a flow that is turned by hand.
    pub sliders: Vec<RouteSliderProps>,
    /// Whether the drawing is a view of the answer, and not a step of the run.
    pub shows_answer: bool,
    /// The panel of the view of the answer that this section shows.
    pub exhibit: Option<AnswerDetails>,
    /// The address that opens this lesson.
    pub link: String,
    pub shows_link: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct RouteSliderProps {
    pub route: usize,
    pub name: Prose,
    pub amount: i64,
    /// How far the route can be turned down and up while the others stay as they are.
    pub least: i64,
    pub most: i64,
}

/// What the lesson is waiting for.
#[derive(Clone, Debug, PartialEq)]
pub enum Awaited {
    /// The selection of a node or an arc on the canvas.
    Pick,
    /// A turn of the sliders, or the drag of a bound.
    Turn,
    Number,
    OneOf(Vec<ActionButton>),
    /// The end of the run. This holds the title of its latest step.
    End(Prose),
    /// A press of one of the buttons that lead on from a right answer. The first is the usual one.
    GoingOn(Vec<ActionButton>),
}

impl LessonProps {
    pub fn of(session: &Session, lesson: LessonState) -> Self {
        let section = lesson.section();
        let flow: Vec<Amount> =
            session.drawing.diagram().step_view.arcs.iter().map(|arc| arc.flow.unwrap_or(Amount::ZERO)).collect();
        Self {
            chapters: list_of_lessons(lesson.id),
            label_for_leaving: label_for_leaving(session, lesson),
            place: lesson.place,
            section_count: lesson.id.chapter().sections.len(),
            explanation: Explanation::new(section.title, section.text),
            question: section.question,
            verdict: lesson.verdict(&flow),
            awaited: Awaited::of(session, lesson),
            sliders: sliders(lesson),
            shows_answer: section.view != AnswerView::Proof,
            exhibit: exhibit(session, lesson),
            link: format!("{}{}", session.environment.page_address(), link::write_lesson(lesson.id)),
            shows_link: session.shell.is_unfolded(Panel::LessonLink),
        }
    }
}

impl Awaited {
    fn of(session: &Session, lesson: LessonState) -> Self {
        if lesson.is_answered() {
            return Self::GoingOn(buttons_to_go_on(lesson));
        }
        match lesson.section().challenge {
            Challenge::Pick(_) | Challenge::PickAny(_) => Self::Pick,
            Challenge::ByHand(_) | Challenge::Drag { .. } => Self::Turn,
            Challenge::Predict(_) | Challenge::Bound { .. } => Self::Number,
            Challenge::Choose { options, .. } => {
                let button = |(index, &option)| ActionButton::new(option, LessonAction::Choose(index));
                Self::OneOf(options.iter().enumerate().map(button).collect())
            }
            Challenge::Finish => Self::End(session.drawing.shown().explanation.title.clone()),
        }
    }
}

fn buttons_to_go_on(lesson: LessonState) -> Vec<ActionButton> {
    if lesson.onward().is_some() {
        return vec![ActionButton::new("Continue", LessonAction::Continue)];
    }
    let usual = match lesson.id.next() {
        Some(next) => ActionButton::new(format!("Next: {}", next.title()), Open::Lesson(next)),
        None => ActionButton::new("All lessons", Tab::Learn),
    };
    vec![usual, ActionButton::new("Finish and practise", LessonAction::Continue)]
}

/// The options for going straight to another lesson.
fn list_of_lessons(open: LessonId) -> Vec<ListOption> {
    let option = |id: LessonId| ListOption {
        value: (id as usize).to_string(),
        label: id.title().into(),
        is_chosen: id == open,
        action: Open::Lesson(id).into(),
    };
    LessonId::along_the_path().map(option).collect()
}

fn sliders(lesson: LessonState) -> Vec<RouteSliderProps> {
    let Some(flow) = lesson.hand_flow() else { return Vec::new() };
    let network = lesson.complete_network();
    let slider = |route| RouteSliderProps {
        route,
        name: flow.name_of_route(network, route).into(),
        amount: flow.amounts[route],
        least: flow.least(network, route),
        most: flow.most(network, route),
    };
    (0..flow.amounts.len()).map(slider).collect()
}

fn exhibit(session: &Session, lesson: LessonState) -> Option<AnswerDetails> {
    let details = AnswerDetails::of(session)?;
    let is_about_an_arc = matches!(details, AnswerDetails::Findings(FindingsPanel::WhatMatters(_)));
    let would_give_away = is_about_an_arc || lesson.section().reveal.is_some();
    if would_give_away && !lesson.is_answered() { None } else { Some(details) }
}

fn label_for_leaving(session: &Session, lesson: LessonState) -> &'static str {
    if session.learn.has_interrupted_practice() {
        "Back to your exercise"
    } else if lesson.is_finished() {
        "Close the lesson"
    } else {
        "Skip the lesson"
    }
}
