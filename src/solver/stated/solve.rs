//! Solves a problem as stated: its plain network is solved, and the answer is folded back.

use foldhash::HashSet;

use super::folding::StatedWitness;
use super::plain_form::PlainForm;
use super::proof::verify;
use super::quick_cover::cover_quickly;
use crate::error::{Result, refuse};
use crate::network::{Fault, Network, NodeId, refusal};
use crate::solver::answer::{Outcome, Solution};
use crate::solver::choices::{Goal, Start};
use crate::solver::options::Options;
use crate::solver::solve_plain::solve_plain;

pub fn solve_stated(stated: &Network, goal: Goal, options: Options) -> Result<Outcome> {
    if let Some(outcome) = by_fast_path(stated, goal, options) {
        return Ok(outcome);
    }
    PlainForm::of(stated).map_err(|faults| refusal(stated, &faults))?.solve(stated, goal, options)
}

/// The answer for a cover that has no fault, unless the options ask for some run in particular.
pub fn by_fast_path(stated: &Network, goal: Goal, options: Options) -> Option<Outcome> {
    let cover = stated.cover?;
    if goal == Goal::Maximum || options != (Options { goal: options.goal, ..Options::default() }) {
        return None;
    }
    let outcome = Outcome::Optimal(cover_quickly(stated, cover)?);
    debug_assert_eq!(verify(stated, goal, &outcome), Ok(()));
    Some(outcome)
}

impl PlainForm {
    /// The options for a run on the plain network, its goal among them, where `goal` is asked of the `stated` problem.
    pub fn options(&self, stated: &Network, goal: Goal, mut options: Options) -> Result<Options> {
        if stated.cover.is_some() && goal == Goal::Maximum {
            refuse!(Invalid, "a cover asks for the fewest routes, so it has no maximum");
        }
        options.goal = self.folding.plain_goal(goal.posed_by(stated));
        if self.folding.is_filled_by_maximum {
            // A feasible flow was wanted, so neither a given flow nor the algorithm was chosen for a maximum.
            options.start = Some(Start::PhaseOne);
            if !options.algorithm.serves(Goal::Maximum) {
                options.algorithm = Options::default().algorithm;
            }
        }
        if options.for_speed(&self.network).start == Start::Given {
            let faults = self.network.flow_faults().into_iter();
            let faults: Vec<Fault> = faults.map(|fault| self.folding.stated_fault(fault)).collect();
            if !faults.is_empty() {
                return Err(refusal(stated, &faults));
            }
        }
        Ok(options)
    }

    pub fn solve(&self, stated: &Network, goal: Goal, options: Options) -> Result<Outcome> {
        let mut options = self.options(stated, goal, options)?;
        if self.folding.is_filled_by_maximum {
            options.start = Some(Start::Feasible);
        }
        let outcome = match solve_plain(&self.network, options.goal, options)? {
            Outcome::Optimal(solution) => self.fold_optimum(stated, &solution),
            Outcome::Feasible(solution) => Outcome::Feasible(self.fold_flow(&solution)),
            Outcome::Infeasible { witness, .. } => {
                infeasible(stated, &self.folding.witness(&self.network, &self.network.membership(&witness)))
            }
            Outcome::Unbounded { path } => {
                let is_stated: HashSet<&str> = stated.nodes().collect();
                Outcome::Unbounded { path: path.into_iter().filter(|name| is_stated.contains(name.as_str())).collect() }
            }
        };
        debug_assert_eq!(verify(stated, goal, &outcome), Ok(()));
        Ok(outcome)
    }

    fn fold_optimum(&self, stated: &Network, solution: &Solution) -> Outcome {
        let is_in_cut = self.network.membership(&solution.cut);
        if let Some(witness) = self.folding.witness_of_unfilled(solution.value, &is_in_cut) {
            return infeasible(stated, &witness);
        }
        if self.folding.is_filled_by_maximum {
            return Outcome::Feasible(self.fold_flow(solution));
        }
        let cut = self.folding.set(&is_in_cut);
        let names = |nodes: &[NodeId]| stated.names(nodes);
        Outcome::Optimal(Solution {
            cut: names(&cut.inside),
            cut_through: names(&cut.through),
            ..self.fold_flow(solution)
        })
    }

    /// The flow and the values of a `solution`, without its cut.
    fn fold_flow(&self, solution: &Solution) -> Solution {
        Solution {
            value: self.folding.value(solution.value),
            start_value: self.folding.value(solution.start_value),
            flow: self.folding.flow(&solution.flow),
            cut: Vec::new(),
            cut_through: Vec::new(),
            counts: solution.counts,
        }
    }
}

fn infeasible(stated: &Network, StatedWitness { set, lacks_flow }: &StatedWitness) -> Outcome {
    Outcome::Infeasible {
        witness: stated.names(&set.inside),
        witness_through: stated.names(&set.through),
        lacks_flow: *lacks_flow,
    }
}
