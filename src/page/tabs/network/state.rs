//! The run of the Network tab, and the choices that shape it.

use std::rc::Rc;

use crate::network::Network;
use crate::page::player::timeline::Timeline;
use crate::page::slicing::{OrObstacle, a_moment};
use crate::solver::{Algorithm, Goal, Heuristics, Labels, Options, Start};
use crate::teaching::trace::check::{Check, check};
use crate::teaching::trace::operation::TraceLine;
use crate::teaching::{Obstacle, Prose, Snapshot, StartCache};

/// A choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunAction {
    Algorithm(Algorithm),
    /// `None` leaves it to the network.
    Start(Option<Start>),
    Heuristics(Heuristics),
    Goal(Goal),
    Labels(Labels),
    /// The solver's own run, in place of one under review.
    OwnRun,
}

pub struct RunState {
    options: Options,
    /// The network that the run is of.
    network: Rc<Network>,
    start: StartCache,
    timeline: OrObstacle<Timeline>,
    /// Whether a choice has changed since the run began.
    is_outdated: bool,
    revision: u64,
    /// Somebody's own moves, which the run then makes in place of the solver's, and whose they are.
    reviewed: Option<(Prose, Vec<TraceLine>)>,
    /// What has been found of them.
    verdict: Option<Prose>,
}

impl RunState {
    pub fn new() -> Self {
        let (network, options) = (Rc::default(), Options::default());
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

    /// The starting flow, which practice and comparison set out from too.
    pub fn start(&self) -> &StartCache {
        &self.start
    }

    pub fn timeline(&self) -> &OrObstacle<Timeline> {
        &self.timeline
    }

    pub fn timelines_mut(&mut self) -> &mut [Timeline] {
        self.timeline.as_mut().map(std::slice::from_mut).unwrap_or_default()
    }

    /// Changes whenever the timeline is another.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Whether the user has asked to start from their own flow, and has yet to type any of it.
    pub fn awaits_flows(&self) -> bool {
        self.options.start == Some(Start::Given) && !self.network.has_given_flow() && self.network.faults().is_empty()
    }

    pub fn first_snapshot(&self) -> OrObstacle<Snapshot> {
        self.checked().and_then(|check| check.run).map_or_else(|| self.start.snapshot(self.options), Ok)
    }

    fn checked(&self) -> Option<Check> {
        check(&self.network, self.options, &self.reviewed.as_ref()?.1).ok()
    }

    pub fn verdict(&self) -> Option<&Prose> {
        self.verdict.as_ref()
    }

    /// Until the network changes, or the user asks for the solver's own run.
    pub fn review(&mut self, whose: Prose, lines: Vec<TraceLine>) {
        (self.reviewed, self.is_outdated) = (Some((whose, lines)), true);
    }

    pub fn apply(&mut self, action: RunAction) {
        let before = self.options;
        match action {
            RunAction::Algorithm(algorithm) => {
                self.options = self.options.algorithm(algorithm).turned_to(self.options.goal)
            }
            RunAction::Start(start) => self.options.start = start,
            RunAction::Heuristics(heuristics) => self.options.heuristics = Some(heuristics),
            RunAction::Goal(goal) => self.options = self.options.turned_to(goal),
            RunAction::OwnRun => (self.reviewed, self.is_outdated) = (None, true),
            RunAction::Labels(labels) => self.options.labels = labels,
        }
        self.is_outdated |= before != self.options;
    }

    /// Takes up the choices of work that has been opened.
    pub fn restore(&mut self, options: Options) {
        (self.options, self.reviewed, self.is_outdated) = (options, None, true);
    }

    /// Starts over if `network` or a choice calls for it, and says whether it did. Moving or renaming a node does not.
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
        self.begin();
        true
    }

    /// Goes on with a starting flow that is pending. Says whether it has just been found.
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) -> bool {
        if !self.start.is_pending() {
            return false;
        }
        self.start.work(has_time);
        if !self.start.is_pending() && self.timeline.is_err() {
            self.begin();
        }
        !self.start.is_pending()
    }

    fn begin(&mut self) {
        self.verdict = self
            .reviewed
            .as_ref()
            .zip(self.checked())
            .map(|((whose, _), check)| whose.clone().followed_by(&check.sentence()));
        self.timeline = self.first_snapshot().map(Timeline::new);
        self.timeline.iter_mut().for_each(|timeline| timeline.scout(&mut a_moment()));
        (self.is_outdated, self.revision) = (false, self.revision + 1);
    }
}
