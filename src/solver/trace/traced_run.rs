//! Turns the solver's steps, which are in ids and units, into events, which are in names and amounts.

use super::Event;
use crate::network::{Amount, NodeId};
use crate::solver::{Ledger, Path, Problem, Pull, Reduction, Run, Step, Witness};

/// A run, with what it takes to describe its steps.
#[derive(Debug)]
pub struct TracedRun {
    pub run: Run,
    /// The user's problem. In phase 1 the run works on its reduction instead.
    pub problem: Problem,
    /// The name of each node of the run, including those that the solver added.
    pub names: Vec<String>,
    pub kind: TracedRunKind,
}

#[derive(Debug)]
pub enum TracedRunKind {
    /// The feasible flow is read from the `ledger` at the end.
    PhaseOne {
        reduction: Reduction,
        ledger: Ledger,
    },
    PhaseTwo {
        has_decreasing_paths: bool,
    },
}

impl TracedRun {
    /// Takes steps until one of them has an event.
    pub fn next_event(&mut self) -> Option<Event> {
        loop {
            let step = self.run.step()?;
            if let TracedRunKind::PhaseOne { reduction, ledger } = &mut self.kind {
                ledger.record(&reduction.problem, &self.run.state.residual, &step);
            }
            if let Some(event) = self.event_of(step) {
                return Some(event);
            }
        }
    }

    /// The event for a step that has just been taken. The start-up follows from the starting flow, so it has none.
    fn event_of(&self, step: Step) -> Option<Event> {
        let state = &self.run.state;
        Some(match step {
            Step::Label { .. } | Step::Lower(_) => return None,
            Step::Phase { dominator } => Event::Phase { dominator: self.amount(dominator) },
            Step::Pull(pull) => self.pull_event(pull),
            Step::Relabel { node, new, .. } => Event::Relabel { node: self.name(node), label: new },
            Step::Gap { level, nodes } => Event::Gap { level, nodes: self.names_of(&nodes) },
            Step::Global { nodes } => {
                let labels = nodes.iter().map(|&node| state.label[node]).collect();
                Event::Global { nodes: self.names_of(&nodes), labels }
            }
            Step::MinimumPreflow => {
                let value = self.amount(state.value());
                if state.is_mirrored { Event::MaximumPreflow { value } } else { Event::MinimumPreflow { value } }
            }
            Step::Restore(path) => Event::Restore { path: self.names_along(&path), amount: self.amount(path.amount) },
            Step::Search { length } => Event::Search { length },
            Step::Path(path) => self.path_event(&path),
            Step::Done => self.last_event(),
        })
    }

    fn pull_event(&self, pull: Pull) -> Event {
        let node = self.name(pull.node);
        let to = self.name(pull.to);
        let amount = self.amount(pull.amount);
        let canceling = pull.is_canceling();
        if self.run.state.is_mirrored {
            Event::Push { node, to, amount, canceling }
        } else {
            Event::Pull { node, to, amount, canceling }
        }
    }

    fn path_event(&self, path: &Path) -> Event {
        let mut names = self.names_along(path);
        let amount = self.amount(path.amount);
        if matches!(self.kind, TracedRunKind::PhaseTwo { has_decreasing_paths: true }) {
            // The solver lists a decreasing path from the sink, but the event lists it from the source.
            names.reverse();
            Event::Decrease { path: names, amount }
        } else {
            Event::Augment { path: names, amount }
        }
    }

    fn last_event(&self) -> Event {
        let TracedRunKind::PhaseOne { reduction, ledger } = &self.kind else {
            return Event::Done { value: self.amount(self.run.state.value()) };
        };
        match reduction.outcome(&self.problem, &self.run, &ledger.flow) {
            Ok(flow) => Event::Feasible { flow: self.problem.amounts(&flow) },
            Err(Witness(nodes)) => Event::Infeasible { witness: self.names_of(&nodes) },
        }
    }

    fn amount(&self, units: i64) -> Amount {
        self.problem.scale.amount(units)
    }

    fn name(&self, node: NodeId) -> String {
        self.names[node].clone()
    }

    fn names_of(&self, nodes: &[NodeId]) -> Vec<String> {
        nodes.iter().map(|&node| self.name(node)).collect()
    }

    fn names_along(&self, path: &Path) -> Vec<String> {
        self.names_of(&path.nodes(&self.run.state.residual))
    }
}
