//! After each action and each frame, brings every part in line with the document.

use std::rc::Rc;

use super::Session;
use crate::network::Network;
use crate::page::drawing::shown::Subject;
use crate::page::drawing::viewport::Viewport;
use crate::page::editor::Edit;
use crate::page::shared::Shared;
use crate::page::shell::state::Tab;
use crate::page::storage::saved::SavedWork;
use crate::page::tabs::compare::state::ComparisonState;
use crate::page::tabs::practice::state::Exercise;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::geometry::Room;
use crate::picture::{ArcKind, DiagramStyle};
use crate::teaching::lessons::LessonState;

/// All that the steps on show depend on. While it stays the same, they are not worked out again.
#[derive(PartialEq)]
pub struct ShownFrom {
    network: Shared<Network>,
    tab: Tab,
    revisions: [u64; 3],
    position: usize,
    style: DiagramStyle,
    shows_flow: bool,
}

impl Session {
    /// The work is stored first, since what follows may be long.
    pub fn refresh(&mut self) {
        self.store();
        if self.run.follow(self.document.network()) {
            self.comparison.outdate();
            self.player.stop();
        }
        self.prepare_tab();
        self.show_steps();
        self.drawing.refit();
        if self.document.editor().is_dragging() && !self.drawing.board().is_dragging() {
            // Whatever has ended the gesture has put the node down too.
            self.update(Edit::Drop.into());
        }
    }

    pub fn store(&mut self) {
        if self.open_assignment.is_some() {
            return self.store_sitting();
        }
        if self.document.has_crossed() {
            let work = self
                .document
                .follow_crossing()
                .unwrap_or_else(|| SavedWork { progress: Default::default(), ..self.work() });
            self.restore(&work);
        }
        let exercise = Exercise::new(self.network(), self.run.options());
        if !self.practice.follow(&exercise) {
            let progress = self.document.switch_exercise(&exercise);
            self.practice.restore(exercise, progress);
        }
        self.document.store(self.work());
        if !self.has_unsaved_work() {
            self.messages.rearm_warning();
        }
    }

    pub fn prepare_tab(&mut self) {
        match self.shell.tab() {
            Tab::Practice => self.practice.prepare(self.run.start()),
            Tab::Compare => self.comparison.prepare(self.document.network(), self.run.start(), self.run.options()),
            Tab::Network | Tab::Schedule | Tab::Course => {}
        }
    }

    fn show_steps(&mut self) {
        let (network, tab) = (Rc::clone(self.network()), self.shell.tab());
        if self.drawing.board().viewport.is_fitted {
            self.shell.make_room_for(&network);
        }
        let is_duel = tab == Tab::Compare && !self.comparison.timelines().is_empty();
        let mut style = self.drawing.style(self.shell.type_zoom());
        if self.lesson.is_some() {
            // The lessons speak of an arc's first and last numbers.
            style.notation = ArcNotation::Between;
        }
        let shows_flow = self.lesson.is_none_or(LessonState::shows_flow);
        if is_duel {
            let room = Room::Canvas(Viewport::room(self.comparison.canvas(), self.shell.type_zoom()));
            style = DiagramStyle { arc_kind: ArcKind::Flow, room, ..style };
        }
        let from = Some(ShownFrom {
            network: Shared::from(&network),
            tab,
            revisions: [self.run.revision(), self.practice.revision(), self.comparison.revision()],
            position: self.playhead().position,
            style,
            shows_flow,
        });
        if from == self.shown_from {
            return;
        }
        self.shown_from = from;
        if is_duel {
            let ([left, right], sides) = (&mut self.shown_sides, self.comparison.timelines());
            *left = left.next(Subject::Step(sides[0].snapshot()), &network, style);
            // A large network's geometry is worked out once for both. A mirror, which has its own, is always small.
            let like = if ComparisonState::can_mirror(&network) { &*right } else { &*left };
            *right = like.next(Subject::Step(sides[1].snapshot()), &network, style);
            return;
        }
        let subject = match (self.practice.practice().filter(|_| tab == Tab::Practice), self.run.timeline()) {
            _ if !shows_flow => Subject::Plain,
            (Some(Ok(practice)), _) => Subject::Practice(practice),
            (None, Ok(timeline)) => Subject::Step(timeline.snapshot()),
            (Some(Err(obstacle)), _) | (None, Err(obstacle)) if self.is_half_made(obstacle) => Subject::Plain,
            (Some(Err(obstacle)), _) | (None, Err(obstacle)) => Subject::Obstacle(obstacle),
        };
        self.drawing.show(subject, &network, style);
        self.document.keep_selection_within(&self.drawing.diagram().shown);
    }
}
