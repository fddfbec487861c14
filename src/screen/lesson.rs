//! The panel of the first lesson.

use yew::Properties;

use crate::lesson::tour::{Challenge, Tour};
use crate::lesson::{Explanation, Prose};
use crate::session::Session;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct LessonProps {
    /// Which stop this is, from 0.
    pub place: usize,
    pub explanation: Explanation,
    pub question: &'static str,
    /// Praise for a right answer, or a nudge after a wrong one.
    pub verdict: Option<Result<&'static str, &'static str>>,
    pub awaited: Awaited,
}

/// What the lesson is waiting for.
#[derive(Clone, Debug, PartialEq)]
pub enum Awaited {
    Pick,
    Number,
    /// The end of the run. This is the title of its latest step.
    End(Prose),
    /// A press of the button with this label.
    GoingOn(&'static str),
}

impl LessonProps {
    pub fn of(session: &Session, tour: Tour) -> Self {
        let stop = tour.stop();
        let awaited = match stop.challenge {
            _ if tour.is_answered() => {
                Awaited::GoingOn(if tour.onward().is_some() { "Continue" } else { "Finish and practise" })
            }
            Challenge::Predict(_) => Awaited::Number,
            Challenge::Finish => Awaited::End(session.drawing().shown().explanation.title.clone()),
            _ => Awaited::Pick,
        };
        Self {
            place: tour.place,
            explanation: Explanation::new(stop.title, stop.text),
            question: stop.ask,
            verdict: tour.verdict.map(|is_right| if is_right { Ok(stop.praise) } else { Err(stop.nudge) }),
            awaited,
        }
    }
}
