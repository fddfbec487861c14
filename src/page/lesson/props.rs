//! The panel of the lessons.

use yew::Properties;

use super::action::LessonAction;
use crate::network::Amount;
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::files::action::Open;
use crate::page::session::Session;
use crate::teaching::lessons::{CHAPTERS, Challenge, LessonState};
use crate::teaching::{Explanation, Prose};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct LessonProps {
    pub chapters: Vec<ListOption>,
    /// Which stop of the chapter this is, from 0, and how many there are.
    pub place: (usize, usize),
    pub can_go_back: bool,
    pub explanation: Explanation,
    pub question: &'static str,
    /// Praise for a right answer, or a nudge after a wrong one.
    pub verdict: Option<Result<Prose, Prose>>,
    pub awaited: Awaited,
}

/// What the lesson is waiting for.
#[derive(Clone, Debug, PartialEq)]
pub enum Awaited {
    Pick,
    Number,
    OneOf(Vec<ActionButton>),
    /// The end of the run. This is the title of its latest step.
    End(Prose),
    /// A press of one of these buttons, of which the first is the usual one.
    GoingOn(Vec<ActionButton>),
}

impl LessonProps {
    pub fn of(session: &Session, lesson: LessonState) -> Self {
        let (stop, next) = (lesson.stop(), CHAPTERS.get(lesson.chapter + 1));
        let awaited = match stop.challenge {
            _ if lesson.is_answered() && lesson.onward().is_some() => {
                Awaited::GoingOn(vec![ActionButton::new("Continue", LessonAction::Continue)])
            }
            _ if lesson.is_answered() => {
                let next = next
                    .map(|next| ActionButton::new(format!("Next: {}", next.title), Open::Lesson(lesson.chapter + 1)));
                Awaited::GoingOn(
                    next.into_iter()
                        .chain([ActionButton::new("Finish and practise", LessonAction::Continue)])
                        .collect(),
                )
            }
            Challenge::Predict(_) | Challenge::Bound { .. } => Awaited::Number,
            Challenge::Choose(options, _) => Awaited::OneOf(
                (0..)
                    .zip(options)
                    .map(|(place, &option)| ActionButton::new(option, LessonAction::Choose(place)))
                    .collect(),
            ),
            Challenge::Finish => Awaited::End(session.drawing().shown().explanation.title.clone()),
            Challenge::Pick(_) => Awaited::Pick,
        };
        let flow: Vec<Amount> =
            session.drawing().diagram().step_view.arcs.iter().map(|arc| arc.flow.unwrap_or(Amount::ZERO)).collect();
        Self {
            chapters: choice::list(
                CHAPTERS.iter().map(|chapter| chapter.title).enumerate(),
                lesson.chapter,
                Open::Lesson,
            ),
            place: (lesson.place, CHAPTERS[lesson.chapter].stops.len()),
            can_go_back: lesson.back().is_some(),
            explanation: Explanation::new(stop.title, stop.text),
            question: stop.ask,
            verdict: lesson.verdict(&flow),
            awaited,
        }
    }
}
