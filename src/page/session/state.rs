//! The states of all the parts of the page, and the questions that need more than one of them to answer.

use std::rc::Rc;

use super::Environment;
use super::effect::Effect;
use super::shown_inputs::ShownInputs;
use crate::network::Network;
use crate::page::answer::state::AnswerState;
use crate::page::assignment::state::AssignmentState;
use crate::page::constructions::state::{StoryPart, StoryPosition};
use crate::page::drawing::shown::ShownStep;
use crate::page::drawing::state::{DrawingState, DrawingView};
use crate::page::editor::document::Document;
use crate::page::files::import::state::Import;
use crate::page::files::incoming::IncomingFile;
use crate::page::player::reel::Playhead;
use crate::page::player::state::Player;
use crate::page::player::timeline::Timeline;
use crate::page::shared::Shared;
use crate::page::shell::messages::state::Messages;
use crate::page::shell::state::{Overlay, Panel, Shell, Tab};
use crate::page::storage::saved::SavedWork;
use crate::page::tabs::compare::state::ComparisonState;
use crate::page::tabs::course::state::CourseState;
use crate::page::tabs::learn::state::LearnState;
use crate::page::tabs::network::state::RunState;
use crate::page::tabs::practice::state::PracticeState;
use crate::page::tabs::schedule::roster::Roster;
use crate::page::tabs::schedule::state::ScheduleState;
use crate::page::what_if::state::WhatIfState;
use crate::picture::Diagram;
use crate::solver::Goal;
use crate::teaching::Obstacle;
use crate::teaching::interactive::lessons::LessonState;
use crate::teaching::practice::{MoveDraft, Practice};

/// The network of more tasks than this is too large to be read beside the chains of workers.
pub const MOST_TASKS_BESIDE_CHAINS: usize = 5;

pub struct Session {
    /// The open network, with its undo and its stored entry.
    pub document: Document,
    pub run: RunState,
    /// The view of the answer that is chosen at the end of the run.
    pub answer: AnswerState,
    /// The bound that is being tried, while the chosen view is What if.
    pub what_if: Option<WhatIfState>,
    pub practice: PracticeState,
    pub comparison: ComparisonState,
    pub schedule: ScheduleState,
    pub course: CourseState,
    /// The assignment that a student is working on.
    pub open_assignment: Option<AssignmentState>,
    /// The file that was read last, while the user may still want to change how.
    pub import: Option<Import>,
    /// A large file that is being opened.
    pub incoming_file: Option<IncomingFile>,
    pub learn: LearnState,
    /// The lesson that is open in the Learn tab.
    pub lesson: Option<LessonState>,
    pub player: Player,
    pub drawing: DrawingState,
    pub shell: Shell,
    pub messages: Messages,

    /// The steps on the two canvases of the Compare tab.
    pub shown_sides: [ShownStep; 2],
    /// The diagrams that those two canvases had when the latest motion began.
    pub departed_sides: [Shared<Diagram>; 2],
    pub shown_inputs: Option<ShownInputs>,
    pub environment: Environment,
    /// Whether the page is the compact one, in a frame of another site.
    pub is_embedded: bool,
    /// What the browser is to do after the next render.
    pub effects: Vec<Effect>,
}

impl Session {
    /// The problem as stated, which is what is edited, stored, shared and exported.
    pub fn network(&self) -> &Rc<Network> {
        self.document.network()
    }

    /// The network that runs, comparisons and exercises are of. It is [`Self::network`] itself if that is plain.
    pub fn plain_network(&self) -> &Rc<Network> {
        &self.run.posed().plain
    }

    /// The story of a problem as stated, where the buttons at the bottom move through it.
    pub fn story(&self) -> Option<StoryPosition> {
        let shows_run = self.shell.tab() == Tab::Network || (self.shell.tab() == Tab::Learn && self.lesson.is_some());
        self.run.story().filter(|_| shows_run)
    }

    pub fn steps_before_run(&self) -> usize {
        self.story().map_or(0, |story| story.steps_before_run)
    }

    /// Whether a construction or the folded answer is on show, in place of a step of the run.
    pub fn is_outside_run(&self) -> bool {
        self.story().is_some_and(|story| story.part != StoryPart::Run)
    }

    pub fn is_at_folded_answer(&self) -> bool {
        self.story().is_some_and(|story| story.part == StoryPart::Answer)
    }

    /// Whether the picture is of a network that constructions have made, and not of the user's own.
    pub fn shows_constructions(&self) -> bool {
        match self.story() {
            Some(story) => !story.shows_stated_problem(),
            None => self.run.posed().has_constructions() && self.run.timeline().is_ok(),
        }
    }

    pub fn open_assignment(&self) -> Option<&AssignmentState> {
        self.open_assignment.as_ref()
    }

    pub fn import(&self) -> Option<&Import> {
        self.import.as_ref()
    }

    /// Whether the drawing can be changed where the user is.
    pub fn is_editable(&self) -> bool {
        self.is_in_editor() && !self.shows_constructions()
    }

    /// Whether the problem can be changed where the user is, though perhaps not in the picture that is on show.
    pub fn is_in_editor(&self) -> bool {
        let takes_answers = self.lesson.is_some() || self.move_draft().is_some();
        self.shell.tab() == Tab::Network && !self.is_embedded && !takes_answers && !self.shows_chains_alone()
    }

    /// The learner's practice, while it is on the screen.
    pub fn shown_practice(&self) -> Option<&Practice> {
        if self.shell.tab() == Tab::Practice { self.practice.practice()?.as_ref().ok() } else { None }
    }

    /// The move that the user is picking out, in the run of the Network tab.
    pub fn move_draft(&self) -> Option<&MoveDraft> {
        self.run.own_moves().draft()
    }

    /// Whether a reload would lose something, because storage is full or blocked.
    pub fn has_unsaved_work(&self) -> bool {
        self.document.work_store().has_unsaved_work()
            || self.schedule.work_store().has_unsaved_work()
            || self.course.work_store().has_unsaved_work()
    }

    /// Whether closing the browser's tab would lose something: unsaved work, or text that is yet to be opened.
    pub fn would_lose_work(&self) -> bool {
        self.has_unsaved_work()
            || (self.shell.overlay() == Some(Overlay::Paste) && !self.shell.pasted().trim().is_empty())
    }

    /// Whether `obstacle` only means that the user has yet to draw some arc.
    pub fn is_unfinished_drawing(&self, obstacle: &Obstacle) -> bool {
        self.document.editor().is_being_drawn()
            && !self.run.posed().has_constructions()
            && obstacle.is_dead_end(self.network())
    }

    pub fn is_in_phase_one(&self) -> bool {
        self.run.is_phase_one()
    }

    /// Whether the heights are on offer. They are not in phase 1, where they are not worth seeing, nor for an
    /// algorithm, a lesson or a practice of paths that does without labels.
    pub fn has_heights(&self) -> bool {
        let algorithm = self.run.options().algorithm;
        let is_practising_paths = self.shell.tab() == Tab::Practice && !algorithm.is_preflow();
        let is_in_lesson_without_labels = self.lesson.is_some_and(|lesson| !lesson.shows_labels());
        algorithm.has_labels() && !(self.is_in_phase_one() || is_practising_paths || is_in_lesson_without_labels)
    }

    /// The view of the main canvas: the one that the user has asked for, if it is on offer.
    pub fn view(&self) -> DrawingView {
        match self.drawing.view() {
            DrawingView::Heights if !self.has_heights() => DrawingView::Flow,
            view => view,
        }
    }

    /// The highest label of the run. In practice the learner makes the run, so there is no knowing how high it will go.
    pub fn top_label(&self) -> Option<u32> {
        if let [timeline] = self.timelines() { Some(timeline.top_label()) } else { None }
    }

    /// The timelines that the buttons at the bottom move: one, or the two being compared.
    pub fn timelines(&self) -> &[Timeline] {
        match self.shell.tab() {
            Tab::Learn if self.lesson.is_none() => &[],
            Tab::Learn | Tab::Network => self.run.timeline().as_ref().map(std::slice::from_ref).unwrap_or_default(),
            Tab::Compare => self.comparison.timelines(),
            Tab::Practice | Tab::Schedule | Tab::Course => &[],
        }
    }

    pub fn playhead(&self) -> Playhead {
        Playhead::of(self.timelines(), self.story())
    }

    /// Whether the buttons at the bottom have any steps to move through.
    pub fn has_steps(&self) -> bool {
        !self.timelines().is_empty() || self.story().is_some()
    }

    /// The step at which the Network tab stands, whichever tab is shown. Links and stored work count steps so.
    pub fn step_in_network_tab(&self) -> usize {
        let timelines = self.run.timeline().as_ref().map(std::slice::from_ref).unwrap_or_default();
        Playhead::of(timelines, self.run.story()).position
    }

    /// The open network, its options and its practice, as they are stored.
    pub fn work(&self) -> SavedWork {
        SavedWork {
            network: Rc::clone(self.network()),
            options: self.run.asked_options(),
            notation: self.drawing.notation(),
            style: self.drawing.picture_style(),
            practising: self.shell.tab() == Tab::Practice,
            own_moves: self.run.own_moves().moves_on(self.plain_network()),
            progress: self.practice.progress().clone(),
            ..SavedWork::default()
        }
    }

    pub fn has_effects(&self) -> bool {
        !self.effects.is_empty()
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Whether the Compare tab is shown, with two runs in it.
    pub fn is_comparing(&self) -> bool {
        self.shell.tab() == Tab::Compare && !self.comparison.timelines().is_empty()
    }

    /// What a message calls the large file that is being opened, if there is one.
    pub fn incoming_file_name(&self) -> Option<String> {
        self.incoming_file.as_ref().map(IncomingFile::name_in_messages)
    }

    /// The roster of the Schedule tab, if its network is the one being stepped to a minimum.
    pub fn roster_being_stepped(&self) -> Option<&Shared<Roster>> {
        let has_run = self.shell.tab() == Tab::Network && self.run.timeline().is_ok();
        if !has_run || self.run.options().goal != Goal::Minimum {
            return None;
        }
        let roster = self.schedule.roster()?;
        let taught = roster.taught.as_ref()?;
        if taught.network.poses_same_problem(self.network()) { Some(roster) } else { None }
    }

    /// Whether the chains of workers take the place of the drawing.
    pub fn shows_chains_alone(&self) -> bool {
        let has_many_tasks = |roster: &Shared<Roster>| roster.timetable.schedule.tasks.len() > MOST_TASKS_BESIDE_CHAINS;
        self.shell.is_unfolded(Panel::Workers) && self.roster_being_stepped().is_some_and(has_many_tasks)
    }
}
