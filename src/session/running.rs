//! Keeping the run, the practice and the comparison in line with the drawing, and moving through them in time.

use std::rc::Rc;

use super::{Change, Session, Switch, Tab, Transport};
use crate::editor::viewport::Viewport;
use crate::formats::saved::{Progress, Saved};
use crate::lesson::comparison::Comparison;
use crate::lesson::growth::Growth;
use crate::lesson::practice::Practice;
use crate::lesson::tour::Task;
use crate::lesson::{Frame, HasTime, Sight, Timeline};
use crate::network::{Item, NodeId};
use crate::scene::View;
use crate::solver::{Algorithm, Options};

/// A new run is worked out at once for this many rounds, which is all of a small one.
const ROUNDS_AT_ONCE: u32 = 8;
/// On a canvas narrower than this, in pixels, nodes and type are drawn larger.
const NARROW: f64 = 520.0;

/// Time for a few rounds of work.
fn a_moment() -> impl FnMut() -> bool {
    let mut rounds = 0..ROUNDS_AT_ONCE;
    move || rounds.next().is_some()
}

impl Session {
    /// The options for practice, which is always of one of the four rules.
    pub fn practice_options(&self) -> Options {
        practice_options(self.options)
    }

    /// The present state, as it would be saved.
    pub(super) fn saved(&self) -> Saved {
        Saved {
            network: Rc::clone(self.network()),
            options: self.options,
            phase_one: self.is_on(Switch::PhaseOne),
            practising: self.tab == Tab::Practice,
            progress: self.progress.clone(),
            ..Saved::default()
        }
    }

    /// Works out again whatever the last action has outdated. Moving or renaming a node keeps the run.
    pub(super) fn catch_up(&mut self) {
        let now = self.saved();
        let is_same_drawing = Rc::ptr_eq(&now.network, &self.basis.network);
        let is_same_problem = is_same_drawing || now.network.poses_same_problem(&self.basis.network);
        if !is_same_problem || practice_options(now.options) != practice_options(self.basis.options) {
            (self.progress, self.practice) = (Progress::default(), None);
        }
        if !is_same_problem {
            (self.example_point, self.tour) = (None, None);
        }
        if !is_same_problem || (now.options, now.phase_one) != (self.basis.options, self.basis.phase_one) {
            self.restart();
        }
        if !is_same_drawing {
            self.practice = None;
        }
        self.basis = now;
        self.follow_document();
        self.prepare_tab();
        self.show();
        self.autosave();
    }

    pub(super) fn restart(&mut self) {
        let network = self.network();
        let frame = if self.is_on(Switch::PhaseOne) {
            Frame::open_phase_one(network)
        } else {
            Frame::open(network, self.options)
        };
        self.run = frame.map(Timeline::new);
        self.run.iter_mut().for_each(|timeline| timeline.scout(&mut a_moment()));
        self.comparison = None;
        self.player.stop();
    }

    fn prepare_tab(&mut self) {
        if self.tab == Tab::Practice && self.practice.is_none() {
            self.practice = Some(Practice::new(self.network(), self.practice_options(), &self.progress));
        }
        if self.tab == Tab::Compare && self.comparison.is_none() {
            let mut comparison = Comparison::new(self.network(), self.options, self.sides);
            comparison.iter_mut().for_each(|comparison| comparison.work(&mut a_moment()));
            (self.comparison, self.is_comparison_cancelled) = (Some(comparison), false);
        }
    }

    /// Brings the pictures up to date.
    fn show(&mut self) {
        let drawing = Rc::clone(self.network());
        let unit = if self.board.viewport.size.x < NARROW && drawing.nodes.len() <= 12 { 1.25 } else { 1.0 };
        let of_frame = |frame: &Frame| {
            let shown = frame.shown(&drawing);
            (Sight::of_frame(&shown, frame), shown)
        };
        if let (Tab::Compare, Some(Ok(comparison))) = (self.tab, &self.comparison) {
            for (exhibit, side) in self.side_exhibits.iter_mut().zip(&comparison.sides) {
                let (sight, shown) = of_frame(side.frame());
                exhibit.show(shown, sight, View::Flow, unit);
            }
        }
        let (sight, shown) = match (self.practice.as_ref().filter(|_| self.tab == Tab::Practice), &self.run) {
            (Some(Ok(practice)), _) => (practice.sight(), Rc::clone(&practice.shown)),
            (None, Ok(timeline)) => of_frame(timeline.frame()),
            (Some(Err(obstacle)), _) | (None, Err(obstacle)) => {
                (Sight::of_obstacle(&drawing, obstacle), Rc::clone(&drawing))
            }
        };
        let (added, count) = (shown.nodes.len() - drawing.nodes.len(), shown.nodes.len());
        let has_new_nodes = count != self.exhibit.shown.nodes.len();
        self.editor.selection.retain(|&item| shown.has(item));
        self.exhibit.show(shown, sight, self.view, unit);

        let (viewport, bounds) = (&mut self.board.viewport, self.exhibit.geometry.bounds);
        if viewport.is_fitted {
            *viewport = Viewport::fitted(viewport.size, bounds);
        } else if has_new_nodes {
            NodeId::all(count)
                .rev()
                .take(added)
                .for_each(|node| viewport.reveal(self.exhibit.place(Item::Node(node)), bounds));
        }
        if has_new_nodes {
            self.board.abort();
        }
    }

    /// The timelines that the buttons at the bottom move: one, or the two being compared.
    pub fn timelines(&self) -> &[Timeline] {
        match (self.tab, &self.run, &self.comparison) {
            (Tab::Network, Ok(timeline), _) => std::slice::from_ref(timeline),
            (Tab::Compare, _, Some(Ok(comparison))) => &comparison.sides,
            _ => &[],
        }
    }

    fn timelines_mut(&mut self) -> &mut [Timeline] {
        match (self.tab, &mut self.run, &mut self.comparison) {
            (Tab::Network, Ok(timeline), _) => std::slice::from_mut(timeline),
            (Tab::Compare, _, Some(Ok(comparison))) => &mut comparison.sides,
            _ => &mut [],
        }
    }

    pub fn position(&self) -> usize {
        self.timelines().iter().map(|timeline| timeline.frame().position).max().unwrap_or(0)
    }

    /// The number of steps known so far.
    pub fn length(&self) -> usize {
        self.timelines().iter().map(Timeline::len).max().unwrap_or(0)
    }

    pub fn is_length_known(&self) -> bool {
        self.timelines().iter().all(Timeline::is_scouted)
    }

    pub fn is_at_end(&self) -> bool {
        self.timelines().iter().all(|timeline| timeline.frame().run.is_over())
    }

    pub(super) fn transport(&mut self, transport: Transport) {
        let (position, was_playing) = (self.position(), self.player.is_playing);
        self.player.stop();
        match transport {
            Transport::Restart => self.seek(0),
            Transport::Previous => self.seek(position.saturating_sub(1)),
            Transport::Next => self.seek(position + 1),
            Transport::End => self.seek(usize::MAX),
            Transport::To(position) => self.seek(position),
            Transport::PlayOrPause if !was_playing && !self.timelines().is_empty() => {
                if self.is_at_end() {
                    self.seek(0);
                }
                self.player.play();
            }
            Transport::PlayOrPause | Transport::Cancel => {}
        }
    }

    /// Goes to a step: at once if the run is known that far or nearly, and otherwise when it is.
    pub(super) fn seek(&mut self, step: usize) {
        let (position, is_near) =
            (self.position(), |timeline: &Timeline| timeline.is_scouted() || step <= timeline.len() + 1000);
        self.player.waiting_for = (!self.timelines().iter().all(is_near)).then_some(step);
        if self.player.waiting_for.is_some() {
            return;
        }
        self.timelines_mut().iter_mut().for_each(|timeline| timeline.seek(step));
        if self.position() == position + 1 {
            self.player.animate();
        }
        if self.is_at_end() {
            self.player.is_playing = false;
            self.answer_lesson(Task::Finish);
        }
    }

    fn unfinished_comparison(&mut self) -> Option<&mut Comparison> {
        let comparison =
            self.comparison.as_mut().filter(|_| self.tab == Tab::Compare && !self.is_comparison_cancelled)?;
        comparison.as_mut().ok().filter(|comparison| !comparison.is_complete())
    }

    fn is_scouting(&self) -> bool {
        !self.is_length_known() && (self.tab == Tab::Network || self.player.waiting_for.is_some())
    }

    /// Whether [`Self::tick`] has anything to do. While it has not, the page is idle and draws nothing.
    pub fn is_busy(&mut self) -> bool {
        let is_working = self.is_scouting()
            || self.unfinished_comparison().is_some()
            || self.growth.as_ref().is_some_and(Growth::is_running);
        is_working
            || self.player.is_playing
            || self.player.is_animating()
            || self.player.waiting_for.is_some()
            || self.scheduling.is_pending()
    }

    /// One frame of the screen: lets `elapsed` milliseconds pass, and does a slice of any long work.
    pub fn tick(&mut self, elapsed: f64, has_time: HasTime) -> Change {
        let mut change = if self.player.is_animating() { Change::Pictures } else { Change::Nothing };
        let due = self.player.pass(elapsed);
        if self.is_scouting() {
            self.timelines_mut().iter_mut().for_each(|timeline| timeline.scout(has_time));
            change = Change::Page;
        }
        if let Some(comparison) = self.unfinished_comparison() {
            comparison.work(has_time);
            change = Change::Page;
        }
        if let Some(growth) = self.growth.as_mut().filter(|growth| growth.is_running()) {
            growth.work(has_time);
            change = Change::Page;
        }
        if self.scheduling.pass(elapsed) {
            change = Change::Page;
        }
        if let Some(step) = self.player.waiting_for.or((due > 0).then(|| self.position() + due)) {
            self.seek(step);
            self.show();
            change = Change::Page;
        }
        change
    }
}

fn practice_options(options: Options) -> Options {
    let algorithm = Some(options.algorithm).filter(|algorithm| algorithm.is_preflow());
    Options { algorithm: algorithm.unwrap_or(Algorithm::HighestLabel), heuristics: None, ..options }
}
