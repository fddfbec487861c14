//! Phase 2: from a feasible flow to a minimum or a maximum one, a step at a time.

use std::sync::Arc;

use super::decomposition::Decomposition;
use super::machine::Machine;
use super::paths::Paths;
use super::preflow::{Direction, Preflow};
use super::problem::Problem;
use super::step::{Counts, Step};
use super::{Algorithm, Heuristics, Labels, Method, Plan};
use crate::network::NodeId;

/// About how many slots long work may visit between two looks at the clock.
#[cfg(feature = "programs")]
pub const ROUND: usize = 200_000;

/// What the next step will be part of.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Stage {
    Labelling(Machine, Labels),
    Lowering(Machine),
    /// With each pair's r under the starting flow, which restoring will need.
    Pulling(Machine, Arc<[i64]>),
    Restoring(Decomposition),
    Paths(Paths),
    Concluding,
    Over,
}

/// A run of one algorithm: plain state, which can be cloned to come back to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub state: Preflow,
    pub counts: Counts,
    stage: Stage,
    /// Whether the first labels showed that the starting flow is a minimum.
    started_at_minimum: bool,
}

impl Run {
    /// A run from a feasible flow. For a preflow algorithm, no arc may leave the sink.
    pub fn new(state: Preflow, algorithm: Algorithm, heuristics: Heuristics) -> Self {
        let stage = match algorithm.method() {
            Method::Preflow(rule) => Stage::Labelling(Machine::new(rule, heuristics, &state), Labels::Exact),
            Method::Paths(direction) => Stage::Paths(Paths::new(direction)),
        };
        Self { state, counts: Counts::default(), stage, started_at_minimum: false }
    }

    /// The same, with the choices of `plan`.
    pub fn of(state: Preflow, plan: Plan) -> Self {
        let mut run = Self::new(state, plan.algorithm, plan.heuristics);
        if let Stage::Labelling(_, labels) = &mut run.stage {
            *labels = plan.labels;
        }
        run
    }

    /// A run that raises `flow` to a maximum by shortest augmenting paths.
    pub fn maximising(problem: &Problem, flow: &[i64]) -> Self {
        let state =
            Preflow { source: problem.sink, sink: problem.source, is_mirrored: true, ..Preflow::new(problem, flow) };
        Self::new(state, Algorithm::AugmentingPath, Heuristics::None)
    }

    /// Does one operation and says what it was. The last is [`Step::Done`].
    pub fn step(&mut self) -> Option<Step> {
        let (state, counts) = (&mut self.state, &mut self.counts);
        let step = match &mut self.stage {
            Stage::Pulling(machine, _) => machine.step(state, counts),
            Stage::Paths(paths) => paths.step(state, counts),
            Stage::Restoring(rest) => rest.step(state).inspect(|_| counts.paths += 1).map(Step::Restore),
            _ => None,
        };
        step.or_else(|| self.next_stage())
    }

    fn next_stage(&mut self) -> Option<Step> {
        let state = &mut self.state;
        let (step, stage) = match std::mem::replace(&mut self.stage, Stage::Over) {
            Stage::Labelling(mut machine, labels) => {
                machine.label(state, labels);
                let reached_sink = state.label[state.sink] < state.n();
                self.started_at_minimum = !reached_sink;
                (Step::Label { reached_sink }, if reached_sink { Stage::Lowering(machine) } else { Stage::Concluding })
            }
            Stage::Lowering(mut machine) => {
                let start = state.residual.capacities();
                (machine.lower(state), Stage::Pulling(machine, start))
            }
            Stage::Pulling(machine, start) if state.active().next().is_some() => {
                drop(machine);
                (Step::MinimumPreflow, Stage::Restoring(Decomposition::new(state, start)))
            }
            Stage::Over => return None,
            _ => (Step::Done, Stage::Over),
        };
        self.stage = stage;
        Some(step)
    }

    /// Takes all the remaining steps with nobody listening.
    pub fn finish(&mut self) {
        while self.step().is_some() {}
    }

    /// How many steps may be taken between two looks at the clock. A path algorithm's may each search the network.
    #[cfg(feature = "programs")]
    pub fn stride(&self) -> usize {
        match self.stage {
            Stage::Paths(_) => (ROUND / self.state.residual.slot_count().max(1)).clamp(1, 128),
            _ => 128,
        }
    }

    #[cfg(feature = "programs")]
    pub fn is_over(&self) -> bool {
        self.stage == Stage::Over
    }

    /// The machine, while it is pulling and relabelling.
    #[cfg(feature = "programs")]
    pub fn machine(&self) -> Option<&Machine> {
        match &self.stage {
            Stage::Pulling(machine, _) => Some(machine),
            _ => None,
        }
    }

    /// Makes a move that the machine allows in place of its own. See [`Machine::play`].
    #[cfg(feature = "programs")]
    pub fn play(&mut self, node: NodeId, slot: Option<super::SlotId>) -> Option<Step> {
        match &mut self.stage {
            Stage::Pulling(machine, _) => Some(machine.play(&mut self.state, &mut self.counts, node, slot)),
            _ => None,
        }
    }

    /// Uses a residual path of a learner's choosing, before a path algorithm has made any search.
    #[cfg(feature = "programs")]
    pub fn play_path(&mut self, path: super::Path) -> Step {
        self.state.pull_along(&path);
        self.counts.paths += 1;
        Step::Path(path)
    }

    /// At the end, the source's side of a cut that proves the value. There is none when only v ≥ 0 holds it up.
    pub fn cut(&self, problem: &Problem) -> Option<Vec<NodeId>> {
        let state = &self.state;
        if state.is_mirrored {
            let mut side = state.reachable(problem.drawn_source(), Direction::Against);
            side.retain(|&node| !(problem.has_helper && node == problem.source));
            return Some(side);
        }
        let side = match self.started_at_minimum {
            true => state.nodes().filter(|&node| state.label[node] < state.n()).collect(),
            false => state.reachable(problem.source, Direction::Along),
        };
        (!side.contains(&problem.drawn_sink())).then_some(side)
    }
}
