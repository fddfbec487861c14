//! The run of the Network tab, and the options that shape it.

use std::rc::Rc;

use crate::network::Network;
use crate::page::constructions::state::{StoryPart, StoryPosition};
use crate::page::own_move::state::OwnMoveState;
use crate::page::player::reel::Reel;
use crate::page::player::timeline::Timeline;
use crate::page::slicing::{OrObstacle, a_moment};
use crate::solver::{Algorithm, Goal, Heuristics, Labels, Options, Start};
use crate::teaching::constructions::{FoldedAnswer, PosedProblem};
use crate::teaching::practice::{MoveDraft, MovePick, OwnMoves};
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
    /// The options that the user has asked for.
    options: Options,
    /// The open problem. The run is of its plain network.
    posed: PosedProblem,
    /// Whether that has become another problem since the run began.
    has_other_problem: bool,
    /// Only a problem that needs constructions has a story.
    story: Option<StoryPosition>,
    start: StartCache,
    timeline: OrObstacle<Timeline>,
    /// Whether an option or the trace under review has changed since the run began.
    is_outdated: bool,
    revision: u64,
    reviewed: Option<ReviewedTrace>,
    /// The sentence that says whether the moves under review are legal.
    verdict: Option<Prose>,
    own_moves: OwnMoveState,
}

impl RunState {
    pub fn new() -> Self {
        let network = Rc::default();
        let options = Options::default();
        let start = StartCache::new(&network, options);
        Self {
            options,
            posed: PosedProblem::of(&network),
            has_other_problem: false,
            story: None,
            start,
            timeline: Err(Obstacle::Pending),
            is_outdated: true,
            revision: 0,
            reviewed: None,
            verdict: None,
            own_moves: OwnMoveState::default(),
        }
    }

    /// The options of the run. They are those that were asked for, unless the problem has a goal of its own.
    pub fn options(&self) -> Options {
        self.posed.run_options(self.options)
    }

    pub fn asked_options(&self) -> Options {
        self.options
    }

    /// The goal of the problem as stated.
    pub fn stated_goal(&self) -> Goal {
        self.posed.goal(self.options.goal)
    }

    pub fn posed(&self) -> &PosedProblem {
        &self.posed
    }

    pub fn story(&self) -> Option<StoryPosition> {
        self.story
    }

    /// The answer of the run in the terms of the problem as stated, while the story is at its end.
    pub fn folded_answer(&self) -> Option<FoldedAnswer> {
        let timeline = self.timeline.as_ref().ok()?;
        (self.story?.part == StoryPart::Answer).then(|| FoldedAnswer::of_run(&self.posed, timeline.snapshot()))
    }

    pub fn is_phase_one(&self) -> bool {
        self.options().goal == Goal::Feasible
    }

    /// The starting flow, which the Practice tab and the Compare tab use too.
    pub fn start(&self) -> &StartCache {
        &self.start
    }

    pub fn timeline(&self) -> &OrObstacle<Timeline> {
        &self.timeline
    }

    /// The steps that the player moves through.
    pub fn reel(&mut self) -> Reel<'_> {
        let timelines = self.timeline.as_mut().map(std::slice::from_mut).unwrap_or_default();
        Reel { timelines, story: self.story.as_mut(), is_start_pending: self.start.is_pending() }
    }

    /// A number that changes whenever the timeline is replaced, or a move in it is being picked out.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn verdict(&self) -> Option<&Prose> {
        self.verdict.as_ref()
    }

    /// Whether the user has asked to start from their own flow, and has yet to type any of it.
    pub fn awaits_flows(&self) -> bool {
        let network = &self.posed.plain;
        self.options().start == Some(Start::Given) && !network.has_given_flow() && network.faults().is_empty()
    }

    /// Step 0 of the run, which has the user's own moves, or follows the trace under review.
    pub fn first_snapshot(&self) -> OrObstacle<Snapshot> {
        self.timeline.as_ref().map(|timeline| timeline.first().clone()).map_err(Obstacle::clone)
    }

    pub fn own_moves(&self) -> &OwnMoveState {
        &self.own_moves
    }

    pub fn set_draft(&mut self, draft: Option<MoveDraft>) {
        self.own_moves.set_draft(draft);
        self.revision += 1;
    }

    /// Takes a `pick` towards a move. If that completes the move, the run starts over with it, and this gives its step.
    pub fn pick(&mut self, pick: MovePick) -> Option<usize> {
        self.revision += 1;
        let step = self.own_moves.take(pick)?;
        self.start_over();
        Some(step)
    }

    pub fn drop_own_moves(&mut self) {
        self.own_moves = OwnMoveState::default();
        self.start_over();
    }

    /// Takes the own moves of work that has been opened, which must have been posed already.
    pub fn restore_own_moves(&mut self, moves: OwnMoves) {
        self.own_moves = OwnMoveState::new(&self.posed.plain, moves);
        self.is_outdated = true;
    }

    /// Has the run follow the moves in `lines`, until the network changes or the user asks for the solver's own run.
    pub fn review(&mut self, introduction: Prose, lines: Vec<TraceLine>) {
        self.reviewed = Some(ReviewedTrace { introduction, lines });
        self.own_moves = OwnMoveState::default();
        self.is_outdated = true;
    }

    pub fn apply(&mut self, action: RunAction) {
        let before = self.options;
        match action {
            RunAction::Algorithm(algorithm) => {
                // The algorithms on offer are those for the goal of the run, which the problem may have fixed.
                let goal = if algorithm.serves(before.goal) { before.goal } else { self.options().goal };
                self.options = before.algorithm(algorithm).turned_to(goal);
            }
            RunAction::Start(start) => self.options.start = start,
            RunAction::Heuristics(heuristics) => self.options.heuristics = Some(heuristics),
            RunAction::Goal(goal) => self.options = before.turned_to(goal),
            RunAction::Labels(labels) => self.options.labels = labels,
            RunAction::OwnRun => self.end_review(),
        }
        if self.options != before {
            self.own_moves = OwnMoveState::default();
            self.is_outdated = true;
        }
    }

    /// Takes the options of work that has been opened.
    pub fn restore(&mut self, options: Options) {
        self.options = options;
        self.own_moves = OwnMoveState::default();
        self.end_review();
    }

    /// Takes `stated` as the open problem, and makes its plain network unless that has been done.
    pub fn pose(&mut self, stated: &Rc<Network>) {
        if !Rc::ptr_eq(stated, &self.posed.stated) {
            // Moving or renaming a node does not change the problem.
            self.has_other_problem |= !stated.poses_same_problem(&self.posed.stated);
            self.posed = PosedProblem::of(stated);
        }
    }

    /// Starts the run over if another problem has been posed or an option has changed, and says whether it did.
    pub fn follow(&mut self) -> bool {
        if std::mem::take(&mut self.has_other_problem) {
            self.reviewed = None;
        } else if !self.is_outdated {
            return false;
        }
        if !self.start.serves(&self.posed.plain, self.options()) {
            self.start = StartCache::new(&self.posed.plain, self.options());
            self.start.work(&mut a_moment());
        }
        self.start_over();
        self.begin_story();
        true
    }

    /// Faults are shown on the problem as stated, and a trace under review is about the plain network alone.
    fn begin_story(&mut self) {
        let has_faults = matches!(self.timeline, Err(Obstacle::Faults(_)));
        let has_story = self.posed.has_constructions() && !has_faults && self.reviewed.is_none();
        self.story = has_story.then(|| StoryPosition::beginning(self.posed.last_stage()));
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
        self.own_moves.set_draft(None);
        let first = match self.check_reviewed_trace().and_then(|check| check.watched_run()) {
            Some(first) => Ok(first),
            None => self.start.snapshot(self.options()).map(|first| self.own_moves.begin_run(&self.posed.plain, first)),
        };
        self.timeline = first.map(Timeline::new);
        if let Ok(timeline) = &mut self.timeline {
            timeline.work_ahead(&mut a_moment());
        }
        self.is_outdated = false;
        self.revision += 1;
    }

    fn check_reviewed_trace(&self) -> Option<TraceCheck> {
        let reviewed = self.reviewed.as_ref()?;
        check(&self.posed.plain, self.options(), &reviewed.lines).ok()
    }

    fn verdict_on_reviewed_trace(&self) -> Option<Prose> {
        let introduction = self.reviewed.as_ref()?.introduction.clone();
        let check = self.check_reviewed_trace()?;
        Some(introduction.followed_by(&check.sentence()))
    }
}
