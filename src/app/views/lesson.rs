//! The panel of the first lesson.

use yew::Html;

use super::practice::{asking, number};
use crate::app::ui::{Ui, div, progress, status, text, with};
use crate::lesson::explain;
use crate::lesson::tour::{Challenge, STOPS};
use crate::session::{Action, QUESTION_ID};

pub fn panel(ui: Ui) -> Html {
    let Some(tour) = ui.session.tour else { return Html::default() };
    let stop = tour.stop();
    let place = format!("First lesson, {} of {}", tour.place + 1, STOPS.len());
    let top =
        div("lesson-top", vec![text("small", "", &place), ui.button("link", "Skip the lesson", Action::LeaveLesson)]);
    let answers = match (tour.is_answered(), stop.challenge) {
        (true, _) => vec![with(
            ui.button(
                "primary",
                if tour.onward().is_some() { "Continue" } else { "Finish and practise" },
                Action::ContinueLesson,
            ),
            "id",
            QUESTION_ID,
        )],
        // A deficit is negative, and a phone's number pad may have no minus sign.
        (_, Challenge::Predict(_)) => number(ui, "Your answer", "text"),
        (_, Challenge::Finish) => {
            let latest = ui.session.run.iter().map(|timeline| explain(&ui.session.diagram.shown, timeline.snapshot()));
            latest.map(|told| status(text("p", "happened", &told.title.to_string()), "Latest step")).collect()
        }
        _ => Vec::new(),
    };
    let verdict = tour
        .verdict
        .map(|is_right| if is_right { ui.prose("happened", stop.praise) } else { ui.prose("wrong", stop.nudge) });
    let question = vec![
        asking(stop.ask, tour.is_answered() || matches!(stop.challenge, Challenge::Predict(_))),
        status(div("", verdict.into_iter().collect()), "Answer"),
        div("answers", answers),
    ];
    let told = status(div("", vec![text("h2", "", stop.title), ui.prose("", stop.text)]), "Explanation");
    div(
        "stack lesson",
        vec![top, progress("Lesson", Some(tour.place as f64 / STOPS.len() as f64)), told, div("question", question)],
    )
}
