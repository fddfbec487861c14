//! The run of the Network tab, and the options that shape it.

use std::rc::Rc;

use crate::network::Network;
use crate::page::player::timeline::Timeline;
use crate::page::slicing::{OrObstacle, a_moment};
use crate::solver::{Algorithm, Goal, Heuristics, Labels, Options, Start};
use crate::teaching::trace::check::check;
use crate::teaching::trace::operation::TraceLine;
use crate::teaching::trace::verdict::TraceCheck;
use crate::teaching::{Obstacle, Prose, Snapshot, StartCache};

/// A choice of what is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunAction {
    Algorithm(Algorithm),
    /// With `None`, the start depends on whether the network has a given flow.
    Start(Option<Start>),
    Heuristics(Heuristics),
    Goal(Goal),
    Labels(Labels),
    /// Shows the solver's own run in place of the trace under review.
    OwnRun,
}

/// Somebody's own moves, which the run makes in place of the solver's.
struct ReviewedTrace {
    /// The words that say whose moves they are. They come before the verdict.
    introduction: Prose,
    lines: Vec<TraceLine>,
}

pub struct RunState {
    options: Options,
    /// The network that the run is of.
    network: Rc<Network>,
    start: StartCache,
    timeline: OrObstacle<Timeline>,
    /// Whether an option or the trace under review has changed since the run began.
    is_outdated: bool,
    revision: u64,
    reviewed: Option<ReviewedTrace>,
    /// The sentence that says whether the moves under review are legal.
    verdict: Option<Prose>,
}

impl RunState {
    pub fn new() -> Self {
        let network = Rc::default();
        let options = Options::default();
        let start = StartCache::new(&network, options);
        Self {
            options,
            network,
            start,
            timeline: Err(Obstacle::Pending),
            is_outdated: true,
            revision: 0,
            reviewed: None,
            verdict: None,
        }
    }

    pub fn options(&self) -> Options {
        self.options
    }

    pub fn is_phase_one(&self) -> bool {
        self.options.goal == Goal::Feasible
    }

    /// The starting flow, which the Practice tab and the Compare tab use too.
    pub fn start(&self) -> &StartCache {
        &self.start
    }

    pub fn timeline(&self) -> &OrObstacle<Timeline> {
        &self.timeline
    }

    /// The timeline as a slice for the player. It is empty if there is no run.
    pub fn timelines_mut(&mut self) -> &mut [Timeline] {
        match &mut self.timeline {
            Ok(timeline) => std::slice::from_mut(timeline),
            Err(_) => &mut [],
        }
    }

    /// A number that changes whenever the timeline is replaced.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn verdict(&self) -> Option<&Prose> {
        self.verdict.as_ref()
    }

    /// Whether the user has asked to start from their own flow, and has yet to type any of it.
    pub fn awaits_flows(&self) -> bool {
        self.options.start == Some(Start::Given) && !self.network.has_given_flow() && self.network.faults().is_empty()
    }

    /// Step 0 of the run, which follows the trace under review if there is one.
    pub fn first_snapshot(&self) -> OrObstacle<Snapshot> {
        match self.check_reviewed_trace().and_then(|check| check.watched_run()) {
            Some(snapshot) => Ok(snapshot),
            None => self.start.snapshot(self.options),
        }
    }

    /// Has the run follow the moves in `lines`, until the network changes or the user asks for the solver's own run.
    pub fn review(&mut self, introduction: Prose, lines: Vec<TraceLine>) {
        self.reviewed = Some(ReviewedTrace { introduction, lines });
        self.is_outdated = true;
    }

    pub fn apply(&mut self, action: RunAction) {
        let before = self.options;
        match action {
            RunAction::Algorithm(algorithm) => self.options = before.algorithm(algorithm).turned_to(before.goal),
            RunAction::Start(start) => self.options.start = start,
            RunAction::Heuristics(heuristics) => self.options.heuristics = Some(heuristics),
            RunAction::Goal(goal) => self.options = before.turned_to(goal),
            RunAction::Labels(labels) => self.options.labels = labels,
            RunAction::OwnRun => self.end_review(),
        }
        if self.options != before {
            self.is_outdated = true;
        }
    }

    /// Takes the options of work that has been opened.
    pub fn restore(&mut self, options: Options) {
        self.options = options;
        self.end_review();
    }

    /// Starts the run over if `network` poses another problem or an option has changed, and says whether it did.
    /// Moving or renaming a node does not change the problem.
    pub fn follow(&mut self, network: &Rc<Network>) -> bool {
        let is_same_problem = Rc::ptr_eq(network, &self.network) || network.poses_same_problem(&self.network);
        self.network = Rc::clone(network);
        if is_same_problem && !self.is_outdated {
            return false;
        }
        if !is_same_problem {
            self.reviewed = None;
        }
        if !self.start.serves(network, self.options) {
            self.start = StartCache::new(network, self.options);
            self.start.work(&mut a_moment());
        }
        self.start_over();
        true
    }

    /// Goes on with the search for the starting flow, if one is under way. Says whether the search has just ended.
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) -> bool {
        if !self.start.is_pending() {
            return false;
        }
        self.start.work(has_time);
        if self.start.is_pending() {
            return false;
        }
        if self.timeline.is_err() {
            self.start_over();
        }
        true
    }

    fn end_review(&mut self) {
        self.reviewed = None;
        self.is_outdated = true;
    }

    fn start_over(&mut self) {
        self.verdict = self.verdict_on_reviewed_trace();
        self.timeline = self.first_snapshot().map(Timeline::new);
        if let Ok(timeline) = &mut self.timeline {
            timeline.work_ahead(&mut a_moment());
        }
        self.is_outdated = false;
        self.revision += 1;
    }

    fn check_reviewed_trace(&self) -> Option<TraceCheck> {
        let reviewed = self.reviewed.as_ref()?;
        check(&self.network, self.options, &reviewed.lines).ok()
    }

    fn verdict_on_reviewed_trace(&self) -> Option<Prose> {
        let introduction = self.reviewed.as_ref()?.introduction.clone();
        let check = self.check_reviewed_trace()?;
        Some(introduction.followed_by(&check.sentence()))
    }
}
