//! Keeping the run, the practice and the comparison in line with the drawing.

use std::rc::Rc;

use super::{Change, Session, Switch, Tab, Worked};
use crate::editor::viewport::Viewport;
use crate::formats::saved::{Progress, Saved};
use crate::lesson::comparison::Comparison;
use crate::lesson::practice::Practice;
use crate::lesson::{Snapshot, StartCache, StepView, Timeline};
use crate::network::{Item, NodeId};
use crate::scene::ArcKind;
use crate::solver::{Algorithm, Options};

/// A new run is worked out at once for this many rounds, which is all of a small one.
const ROUNDS_AT_ONCE: u32 = 8;
/// On a canvas narrower than this, in pixels, the nodes and type of a small network are drawn larger.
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

    /// Where the run on the Network tab begins.
    pub(super) fn first_snapshot(&self) -> Worked<Snapshot> {
        match self.is_on(Switch::PhaseOne) {
            true => Snapshot::open_phase_one(self.network()),
            false => self.start_cache.snapshot(self.options),
        }
    }

    pub(super) fn restart(&mut self) {
        if !self.start_cache.serves(self.network(), self.options) {
            self.start_cache = StartCache::new(self.network(), self.options);
            self.start_cache.work(&mut a_moment());
        }
        self.start_run();
        self.comparison = None;
        self.player.stop();
    }

    fn start_run(&mut self) {
        self.run = self.first_snapshot().map(Timeline::new);
        self.run.iter_mut().for_each(|timeline| timeline.scout(&mut a_moment()));
    }

    /// Goes on with the starting flow and, once it is found, starts whatever was waiting for it.
    pub(super) fn work_on_outset(&mut self, has_time: &mut impl FnMut() -> bool) -> Change {
        self.start_cache.work(has_time);
        if self.start_cache.is_pending() {
            return Change::Nothing;
        }
        if self.run.is_err() {
            self.start_run();
        }
        (self.practice, self.comparison) = (None, None);
        self.prepare_tab();
        self.show();
        Change::Page
    }

    fn prepare_tab(&mut self) {
        if self.tab == Tab::Practice && self.practice.is_none() {
            self.practice =
                Some(Practice::new(self.network(), &self.start_cache, self.practice_options(), &self.progress));
        }
        if self.tab == Tab::Compare && self.comparison.is_none() {
            let mut comparison = Comparison::new(&self.start_cache, self.options, self.sides);
            comparison.iter_mut().for_each(|comparison| comparison.work(&mut a_moment()));
            (self.comparison, self.is_comparison_cancelled) = (Some(comparison), false);
        }
    }

    /// Brings the pictures up to date.
    pub(super) fn show(&mut self) {
        let drawing = Rc::clone(self.network());
        let unit = if self.board.viewport.size.width < NARROW && drawing.nodes.len() <= 12 { 1.25 } else { 1.0 };
        let of_snapshot = |snapshot: &Snapshot| {
            let shown = snapshot.shown(&drawing);
            (StepView::of_snapshot(&shown, snapshot), shown)
        };
        if let (Tab::Compare, Some(Ok(comparison))) = (self.tab, &self.comparison) {
            for (diagram, side) in self.side_diagrams.iter_mut().zip(&comparison.sides) {
                let (step_view, shown) = of_snapshot(side.snapshot());
                diagram.show(shown, step_view, ArcKind::Flow, unit);
            }
        }
        let (step_view, shown) = match (self.practice.as_ref().filter(|_| self.tab == Tab::Practice), &self.run) {
            (Some(Ok(practice)), _) => (practice.step_view(), Rc::clone(&practice.shown)),
            (None, Ok(timeline)) => of_snapshot(timeline.snapshot()),
            (Some(Err(obstacle)), _) | (None, Err(obstacle)) => {
                (StepView::of_obstacle(&drawing, obstacle), Rc::clone(&drawing))
            }
        };
        let (added, count) = (shown.nodes.len() - drawing.nodes.len(), shown.nodes.len());
        let has_new_nodes = count != self.diagram.shown.nodes.len();
        self.editor.selection.retain(|&item| shown.has(item));
        self.diagram.show(shown, step_view, self.view, unit);

        let (viewport, bounds) = (&mut self.board.viewport, self.diagram.geometry.bounds);
        if viewport.is_fitted {
            *viewport = Viewport::fitted(viewport.size, bounds);
        } else if has_new_nodes {
            NodeId::all(count)
                .rev()
                .take(added)
                .for_each(|node| viewport.reveal(self.diagram.place(Item::Node(node)), bounds));
        }
        if has_new_nodes {
            self.board.abort();
        }
    }
}

fn practice_options(options: Options) -> Options {
    let algorithm = Some(options.algorithm).filter(|algorithm| algorithm.is_preflow());
    Options { algorithm: algorithm.unwrap_or(Algorithm::HighestLabel), heuristics: None, ..options }
}
