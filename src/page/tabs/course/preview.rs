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
use crate::teaching::constructions::sentences::answer;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem};
use crate::teaching::{Prose, Snapshot, explain};

/// All that decides which exercise is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct PreviewRequest {
    pub assignment: Assignment,
    pub student: String,
    pub index: usize,
}

pub struct ExercisePreview {
    stated: Rc<Network>,
    network: Rc<Network>,
    notation: ArcNotation,
    first: Snapshot,
    record: RunRecord,
    /// The task of each question that follows the cut, with one right answer.
    pub questions: Vec<TableRow>,
    /// What each construction deals with, and what it makes.
    pub constructions: Vec<TableRow>,
}

impl ExercisePreview {
    pub fn of(PreviewRequest { assignment, student, index }: &PreviewRequest) -> Result<Self> {
        let exercise = exercise(assignment, &HandIn::check_student(student)?, *index)?;
        let first = exercise.first();
        let record = RunRecord::of_run(&exercise.network, first.clone())?;
        let questions = exercise.questions_with_keys().into_iter().map(Vec::from).collect();
        let key = exercise.construction_judge().map(|judge| judge.key()).unwrap_or_default();
        let constructions = key.into_iter().map(Vec::from).collect();
        let (stated, network, notation) = (exercise.stated, exercise.network, assignment.notation);
        Ok(Self { stated, network, questions, constructions, notation, first, record })
    }

    /// What the student sees first, or with the key the end of the run, for a canvas of this `size`.
    pub fn diagram(&self, shows_key: bool, size: Size) -> Diagram {
        let snapshot = if shows_key { &self.record.last } else { &self.first };
        let mut shown = snapshot.shown(&self.network);
        let mut step_view = StepView::of_snapshot(&shown, snapshot);
        if !shows_key && !self.stated.is_plain() {
            (shown, step_view) = (Rc::clone(&self.stated), StepView::plain(&self.stated));
        }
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
        if !self.stated.is_plain() {
            return sentences::caption_with_constructions(self.record.moves.len(), self.questions.len());
        }
        let arc_reading = reading_of(self.notation.parts_on(&self.network, true));
        sentences::preview_caption(&arc_reading, self.record.moves.len(), self.questions.len())
    }

    /// The value at the end of the run, and the set that proves it.
    pub fn answer(&self) -> Prose {
        let last = &self.record.last;
        let mut title = explain(&last.shown(&self.network), last).title;
        if !self.stated.is_plain() {
            let folded = FoldedAnswer::of_run(&PosedProblem::of(&self.stated), last);
            let as_stated = answer::explanation(&self.stated, &folded, &folded.step_view(&self.stated)).title;
            title = sentences::both_answers(as_stated, &title);
        }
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
