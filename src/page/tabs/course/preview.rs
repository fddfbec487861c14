//! One student's exercise and its key, as the lecturer sees them while setting it.

use std::rc::Rc;

use kurbo::Size;

use super::sentences;
use crate::course::exercise::exercise;
use crate::course::files::{Assignment, HandIn};
use crate::course::paper::record::RunRecord;
use crate::error::Result;
use crate::network::Network;
use crate::page::controls::TableRow;
use crate::picture::arc_notation::{ArcNotation, reading_of};
use crate::picture::geometry::Framing;
use crate::picture::{Diagram, DiagramStyle, PictureStyle, StepView};
use crate::teaching::{Prose, Snapshot, explain};

/// All that decides which exercise is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct PreviewRequest {
    pub assignment: Assignment,
    pub student: String,
    pub index: usize,
}

pub struct ExercisePreview {
    network: Rc<Network>,
    notation: ArcNotation,
    first: Snapshot,
    record: RunRecord,
    /// The task of each question that follows the cut, with one right answer.
    pub questions: Vec<TableRow>,
}

impl ExercisePreview {
    pub fn of(PreviewRequest { assignment, student, index }: &PreviewRequest) -> Result<Self> {
        let exercise = exercise(assignment, &HandIn::check_student(student)?, *index)?;
        let first = exercise.first();
        let record = RunRecord::of_run(&exercise.network, first.clone())?;
        let questions = exercise.questions_with_keys().into_iter().map(Vec::from).collect();
        Ok(Self { network: exercise.network, questions, notation: assignment.notation, first, record })
    }

    /// The start of the run, or with the key its end, for a canvas of this `size`.
    pub fn diagram(&self, shows_key: bool, size: Size) -> Diagram {
        let snapshot = if shows_key { &self.record.last } else { &self.first };
        let shown = snapshot.shown(&self.network);
        let step_view = StepView::of_snapshot(&shown, snapshot);
        let style = DiagramStyle {
            picture_style: PictureStyle::Pipes,
            notation: self.notation,
            framing: Framing::canvas(size),
            ..DiagramStyle::default()
        };
        Diagram::default().next(shown, step_view, style)
    }

    /// Says how to read the arcs, and how long the exercise is.
    pub fn caption(&self) -> Prose {
        let arc_reading = reading_of(self.notation.parts_on(&self.network, true));
        sentences::preview_caption(&arc_reading, self.record.moves.len(), self.questions.len())
    }

    /// The value at the end of the run, and the set that proves it.
    pub fn answer(&self) -> Prose {
        let last = &self.record.last;
        let title = explain(&last.shown(&self.network), last).title;
        let set = last.proving_set().map(|nodes| self.network.names(&nodes));
        sentences::answer(title, last.setup.plan.goal, set.as_deref())
    }

    pub fn key_columns(&self) -> Vec<&'static str> {
        sentences::key_columns(self.first.setup.plan)
    }

    pub fn key_rows(&self) -> Vec<TableRow> {
        let mut rows = Vec::new();
        for (number, row) in (1..).zip(&self.record.moves) {
            rows.push(vec![Prose::from(format!("{number}. ")).followed_by(&row.title), row.details.clone()]);
        }
        rows
    }
}
