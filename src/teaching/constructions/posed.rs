//! A problem in both its forms: as the user has stated it, and as the algorithms take it.

use std::collections::BTreeSet;
use std::mem::discriminant;
use std::rc::Rc;

use crate::network::{Fault, Item, Network, NodeId};
use crate::solver::stated::construction::Construction;
use crate::solver::stated::folding::{Folding, StatedSet};
use crate::solver::stated::plain_form::PlainForm;
use crate::solver::{Goal, Options};
use crate::teaching::stated::places::place;
use crate::teaching::stated::run_options::{fixed_goal, run_options};

/// Up to this many constructions of one kind get a stage each. Of more, the first has one, and the rest share another.
const MOST_SHOWN_APART: usize = 3;

#[derive(Clone, Debug)]
pub struct PosedProblem {
    pub stated: Rc<Network>,
    /// It is `stated` itself if that is plain already, or has a fault that keeps it from being made plain.
    pub plain: Rc<Network>,
    pub folding: Folding,
    /// The goal that the problem poses whatever is asked, as a cover does.
    pub fixed_goal: Option<Goal>,
    constructions: Vec<Construction>,
    /// For each stage, how many constructions have been made. Stage 0 is the problem as stated.
    made_counts: Vec<usize>,
}

impl PosedProblem {
    pub fn of(stated: &Rc<Network>) -> Self {
        let mut posed = Self {
            stated: Rc::clone(stated),
            plain: Rc::clone(stated),
            folding: Folding::of_nothing(stated),
            fixed_goal: None,
            constructions: Vec::new(),
            made_counts: vec![0],
        };
        if stated.is_plain() {
            return posed;
        }
        posed.fixed_goal = fixed_goal(stated);
        if let Ok(mut form) = PlainForm::of(stated) {
            place(stated, &mut form);
            posed.plain = Rc::new(form.network);
            posed.folding = form.folding;
            posed.constructions = Construction::all_for(stated);
            posed.made_counts = made_counts(&posed.constructions);
        }
        posed
    }

    /// The same problem with all its constructions made in these `stages`. Its added nodes and arcs have other ids.
    pub fn in_stages(&self, stages: &[Vec<Construction>]) -> Self {
        let constructions = stages.concat();
        let mut form = PlainForm::after(&self.stated, &constructions);
        place(&self.stated, &mut form);
        let mut made_counts = vec![0];
        for stage in stages {
            made_counts.push(made_counts[made_counts.len() - 1] + stage.len());
        }
        let (stated, plain) = (Rc::clone(&self.stated), Rc::new(form.network));
        Self { stated, plain, folding: form.folding, fixed_goal: self.fixed_goal, constructions, made_counts }
    }

    /// Whether the plain network is another than the stated one.
    pub fn has_constructions(&self) -> bool {
        !self.constructions.is_empty()
    }

    /// The number of the last stage, which shows the plain network.
    pub fn last_stage(&self) -> usize {
        self.made_counts.len() - 1
    }

    /// The constructions that have been made up to and including `stage`.
    pub fn made_by(&self, stage: usize) -> &[Construction] {
        &self.constructions[..self.made_counts[stage]]
    }

    /// The constructions that `stage` adds. They are all of one kind.
    pub fn made_in(&self, stage: usize) -> &[Construction] {
        &self.made_by(stage)[self.made_counts[stage.saturating_sub(1)]..]
    }

    /// The goal of the problem as stated, if the user has `asked` for this one.
    pub fn goal(&self, asked: Goal) -> Goal {
        self.fixed_goal.unwrap_or(asked)
    }

    /// Whether the run is a maximum flow that only serves to meet the supplies and the demands.
    pub fn is_filled_by_maximum(&self) -> bool {
        self.has_constructions() && self.folding.is_filled_by_maximum
    }

    /// The options of the run on the plain network, for those that the user has `asked` for.
    pub fn run_options(&self, asked: Options) -> Options {
        run_options(&self.stated, asked)
    }

    /// For each node of the plain network, whether it is among `nodes`. A helper that a run has added is left out.
    pub(super) fn membership(&self, nodes: &[NodeId]) -> Vec<bool> {
        let mut is_member = vec![false; self.plain.nodes.len()];
        for &node in nodes.iter().filter(|&&node| self.plain.has(Item::Node(node))) {
            is_member[node] = true;
        }
        is_member
    }

    /// The stated form of a set of `nodes` of the plain network.
    pub fn stated_set(&self, nodes: &[NodeId]) -> StatedSet {
        self.folding.set(&self.membership(nodes))
    }

    /// In order, the stated nodes of which these `nodes` of the plain network are the whole or a half.
    pub fn stated_nodes(&self, nodes: &[NodeId]) -> Vec<NodeId> {
        let stated: BTreeSet<NodeId> = nodes.iter().filter_map(|&node| self.folding.stated_node(node)).collect();
        stated.into_iter().collect()
    }

    /// The `faults` of the plain network, each put at the stated node or arc that it comes from.
    pub fn stated_faults(&self, faults: &[Fault]) -> Vec<Fault> {
        faults.iter().map(|fault| self.folding.stated_fault(fault.clone())).collect()
    }
}

fn made_counts(constructions: &[Construction]) -> Vec<usize> {
    let mut counts = vec![0];
    let mut made = 0;
    for kind in constructions.chunk_by(|one, other| discriminant(one) == discriminant(other)) {
        if kind.len() <= MOST_SHOWN_APART {
            counts.extend(made + 1..=made + kind.len());
        } else {
            counts.extend([made + 1, made + kind.len()]);
        }
        made += kind.len();
    }
    counts
}
