//! A run stopped at one step, with each arc's flow.

use std::rc::Rc;

use kurbo::{Point, Vec2};

use crate::network::{Amount, Arc, Fault, Network, NodeId};
use crate::solver::{
    Algorithm, Direction, Feasible, Goal, Ledger, Method, NoAnswer, Options, Path, Plan, Preflow, Problem, Reduction,
    Run, SlotId, Start, StartingFlow, Step, UNREACHED, Witness,
};
use crate::teaching::wording::crossing;

/// How far from the drawing the nodes that the solver adds are put.
const ASIDE: f64 = 180.0;

/// Why there is no run to watch.
#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    Faults(Vec<Fault>),
    Infeasible(Witness),
    /// A maximum is wanted, and this path has no limit.
    Unbounded(Vec<NodeId>),
    /// The starting flow is still being worked out.
    Pending,
}

impl Obstacle {
    /// Whether flow is forced into nodes that no arc leaves, and not because it is forced to run the wrong way.
    pub fn is_dead_end(&self, network: &Network) -> bool {
        let Self::Infeasible(Witness(nodes)) = self else { return false };
        let runs_back =
            |arc: &Arc| arc.lower > Amount::ZERO && (Some(arc.from) == network.sink || Some(arc.to) == network.source);
        crossing(network, nodes, false).1.0.is_empty() && !network.arcs.iter().any(runs_back)
    }
}

/// What an algorithm leaves to be chosen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Choice {
    /// A node, and the pair that it pulls across. With none it is relabelled.
    Node(NodeId, Option<SlotId>),
    Path(Path),
}

/// What all the snapshots of one run share.
#[derive(Clone, Debug)]
pub struct RunSetup {
    pub problem: Problem,
    pub plan: Plan,
    pub start_value: i64,
    /// Whether the start was to be a maximum flow, and there is none.
    pub is_endless: bool,
    /// When the run is that of phase 1: the problem that it works on instead.
    pub reduction: Option<Reduction>,
    /// Somebody's own choices, which the run makes in place of the solver's, as far as they go.
    script: Option<Vec<Choice>>,
}

impl RunSetup {
    /// The problem that the run's steps are about.
    fn working_problem(&self) -> &Problem {
        self.reduction.as_ref().map_or(&self.problem, |reduction| &reduction.problem)
    }
}

#[derive(Clone, Debug)]
pub struct Snapshot {
    pub setup: Rc<RunSetup>,
    pub run: Run,
    pub ledger: Ledger,
    /// How many steps lead here.
    pub position: usize,
    /// The last of them, unless the run has yet to begin.
    pub step: Option<Step>,
    /// The count of noncanceling pulls when the present scaling phase began.
    pub pulls_before_phase: u64,
    /// How many choices have been made for the solver.
    chosen: usize,
}

impl Snapshot {
    /// The starting flow of phase 2.
    pub(crate) fn of_starting_flow(
        StartingFlow { problem, start }: StartingFlow,
        plan: Plan,
    ) -> Result<Self, Obstacle> {
        let Feasible { flow, state } = start.map_err(|cause| match cause {
            NoAnswer::Infeasible(witness) => Obstacle::Infeasible(witness),
            NoAnswer::Unbounded(path) => Obstacle::Unbounded(path),
        })?;
        let is_endless = plan.start == Start::Maximum && problem.endless_path().is_some();
        let setup = RunSetup { start_value: state.value(), is_endless, problem, plan, reduction: None, script: None };
        Ok(Self::first(setup, Run::of(state, plan), flow))
    }

    /// The beginning of phase 1: every arc at its lower bound.
    pub fn open_phase_one(network: &Network) -> Result<Self, Obstacle> {
        let problem = Problem::new(network, false).map_err(Obstacle::Faults)?;
        let reduction = Reduction::new(&problem);
        let (run, flow) = (reduction.run(), reduction.problem.lower_bounds());
        let plan = Options { goal: Goal::Feasible, ..Options::default() }
            .algorithm(Algorithm::AugmentingPath)
            .for_watching(network);
        Ok(Self::first(
            RunSetup { problem, plan, start_value: 0, is_endless: false, reduction: Some(reduction), script: None },
            run,
            flow,
        ))
    }

    /// This first snapshot, for another algorithm from the same flow. Phase 1 has only one.
    pub(crate) fn restarted(&self, plan: Plan) -> Self {
        if self.is_phase_one() {
            return self.clone();
        }
        let run = Run::of(self.state().clone(), plan);
        Self::first(RunSetup { plan, ..RunSetup::clone(&self.setup) }, run, self.ledger.flow.clone())
    }

    fn first(setup: RunSetup, run: Run, flow: Vec<i64>) -> Self {
        let ledger = Ledger::new(&run.state.residual, flow);
        Self { setup: Rc::new(setup), run, ledger, position: 0, step: None, pulls_before_phase: 0, chosen: 0 }
    }

    /// Takes one step, if there is one left.
    pub fn advance(&mut self) -> bool {
        if self.is_phase_one() && self.position == 0 {
            // Drawing the reduction is a step of its own.
            self.position = 1;
            return true;
        }
        let setup = Rc::clone(&self.setup);
        match &setup.script {
            Some(script) if self.awaits_choice() => {
                script.get(self.chosen).map(|choice| self.play(choice.clone())).is_some()
            }
            _ => self.run.step().map(|step| self.record(step)).is_some(),
        }
    }

    /// Whether the next step is a pull, a relabel or a path.
    pub fn awaits_choice(&self) -> bool {
        match self.run.machine() {
            Some(machine) => !machine.is_heuristic_due(&self.run.counts) && !machine.turns(self.state()).is_empty(),
            None if self.algorithm().is_preflow() || (self.is_phase_one() && self.position == 0) => false,
            None => self.shortest_path().is_some(),
        }
    }

    pub fn is_last(&self) -> bool {
        self.run.is_over()
            || self.setup.script.as_ref().is_some_and(|script| self.chosen == script.len() && self.awaits_choice())
    }

    /// This first snapshot, for a run that makes these choices.
    pub fn following(&self, script: Vec<Choice>) -> Self {
        Self { setup: Rc::new(RunSetup { script: Some(script), ..RunSetup::clone(&self.setup) }), ..self.clone() }
    }

    /// Takes a step of somebody's own choosing, which the algorithm allows.
    pub fn play(&mut self, choice: Choice) {
        let step = match choice {
            Choice::Node(node, slot) => self.run.play(node, slot),
            Choice::Path(path) => Some(self.run.play_path(path)),
        };
        self.chosen += 1;
        step.into_iter().for_each(|step| self.record(step));
    }

    fn record(&mut self, step: Step) {
        self.ledger.record(self.setup.working_problem(), &self.run.state.residual, &step);
        if matches!(step, Step::Phase { .. }) {
            self.pulls_before_phase = self.run.counts.noncanceling_pulls;
        }
        self.step = Some(step);
        self.position += 1;
    }

    pub fn state(&self) -> &Preflow {
        &self.run.state
    }

    pub fn algorithm(&self) -> Algorithm {
        self.setup.plan.algorithm
    }

    pub fn is_phase_one(&self) -> bool {
        self.setup.reduction.is_some()
    }

    /// Which way the algorithm's residual arcs point: as flow is cancelled, or against that, as flow is sent.
    pub fn direction(&self) -> Direction {
        match self.algorithm().method() {
            Method::Preflow(_) => self.setup.plan.goal.pick(Direction::Along, Direction::Against),
            Method::Paths(direction) => direction,
        }
    }

    pub fn label(&self, node: NodeId) -> Option<u32> {
        Some(self.state().label[node]).filter(|&label| label != UNREACHED)
    }

    /// r(i, j); `None` if an unlimited arc from j to i makes it unlimited.
    pub fn residual_capacity(&self, slot: SlotId) -> Option<Amount> {
        let (slot, problem) = (&self.state().residual[slot], self.setup.working_problem());
        // Only a huge r can stem from an unlimited arc, which spares the search for nearly all pairs.
        let is_unlimited =
            slot.residual > 1 << 56 && self.ledger.arcs(slot.mate()).any(|arc| problem.arcs[arc].is_unlimited());
        (!is_unlimited).then(|| problem.scale.amount(slot.residual))
    }

    /// The reduction, at the steps of phase 1 that show it: all but the first and the last.
    pub fn shown_reduction(&self) -> Option<&Reduction> {
        self.setup.reduction.as_ref().filter(|_| self.position > 0 && !self.run.is_over())
    }

    /// At the end of phase 1, the feasible flow or the witness.
    pub fn outcome(&self) -> Option<Result<Vec<i64>, Witness>> {
        let reduction = self.setup.reduction.as_ref().filter(|_| self.run.is_over())?;
        Some(reduction.outcome(&self.setup.problem, &self.run, &self.ledger.flow))
    }

    /// The user's `drawing` with whatever the solver has added at this step.
    pub fn shown(&self, drawing: &Rc<Network>) -> Rc<Network> {
        let problem = &self.setup.problem;
        if let Some(reduction) = self.shown_reduction() {
            let (mut network, bounds) = (reduction.to_network(drawing), drawing.bounds());
            let ends = [reduction.problem.source, reduction.problem.sink];
            // One goes above the drawing and one below, each near the nodes that it is joined to.
            let near = ends.map(|end| middle_of_neighbours(&network, end).unwrap_or(bounds.center()));
            let reach = (bounds.height() / 2.0 + 0.6 * ASIDE).copysign(near[1].y - near[0].y);
            for ((end, near), side) in ends.into_iter().zip(near).zip([-1.0, 1.0]) {
                let x = bounds.center().x.midpoint(near.x);
                network.nodes[end].at = Some(Point::new(x, bounds.center().y + side * reach));
            }
            return Rc::new(network);
        }
        let (Some(name), Some(scaled)) = (problem.helper_name(drawing), problem.arcs.last()) else {
            return Rc::clone(drawing);
        };
        let mut network = Network::clone(drawing);
        if problem.is_mirrored {
            network.source =
                Some(network.push_node(name, Some(Point::new(drawing.bounds().x0 - ASIDE, drawing.at(scaled.to).y))));
        } else {
            network.sink =
                Some(network.push_node(name, Some(Point::new(drawing.bounds().x1 + ASIDE, drawing.at(scaled.from).y))));
        }
        network.arcs.push(problem.to_arc(scaled));
        Rc::new(network)
    }

    /// A node's name, also if the solver adds it.
    pub fn named(&self, drawing: &Rc<Network>, node: NodeId) -> String {
        match &self.setup.reduction {
            _ if node.index() < drawing.nodes.len() => drawing.name(node).to_owned(),
            Some(reduction) => reduction.to_network(drawing).name(node).to_owned(),
            None => self.shown(drawing).name(node).to_owned(),
        }
    }

    /// About how much memory a copy takes.
    pub fn bytes(&self) -> usize {
        16 * self.state().residual.slot_count() + 8 * self.ledger.flow.len() + 48 * self.state().label.len()
    }
}

fn middle_of_neighbours(network: &Network, node: NodeId) -> Option<Point> {
    let joined = network.arcs.iter().filter(|arc| arc.from == node || arc.to == node);
    let places: Vec<Vec2> =
        joined.map(|arc| network.at(if arc.from == node { arc.to } else { arc.from }).to_vec2()).collect();
    (!places.is_empty()).then(|| (places.iter().copied().sum::<Vec2>() / places.len() as f64).to_point())
}
