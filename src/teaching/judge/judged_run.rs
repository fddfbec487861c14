//! A run whose moves are chosen by somebody else, and judged before they are made.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::rc::Rc;

use crate::network::{Network, NodeId};
use crate::solver::{Algorithm, Heuristics, Machine, Options, Run, Step};
use crate::teaching::snapshot::Choice;
use crate::teaching::wording::Wording;
use crate::teaching::{Obstacle, Snapshot, StartCache};

/// What a run is waiting for, once its automatic steps have been taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AwaitedInput {
    /// It needs a pull or a relabel.
    NodeMove,
    /// It needs a path, or to be told that none is left.
    Path,
    /// It needs the cut that proves the value, or in phase 1 a witness.
    ProvingSet,
    Finished,
}

#[derive(Clone, Debug)]
pub struct JudgedRun {
    /// The user's own network.
    pub drawing: Rc<Network>,
    /// The run before its first step.
    pub first: Snapshot,
    /// The run as it stands.
    pub snapshot: Snapshot,
    /// The user's network with whatever the solver has added at this step.
    pub shown: Rc<Network>,
    /// The pulls, relabels and paths made so far.
    pub choices: Vec<Choice>,
    /// The steps that have been taken automatically since the last of the choices.
    pub automatic_steps: Vec<Step>,
    /// The nodes of the drawing by their names. It is made when the first name is looked up.
    nodes_by_name: Rc<OnceCell<HashMap<String, NodeId>>>,
    have_paths_ended: bool,
    is_proven: bool,
}

impl JudgedRun {
    /// Begins a run, and takes it to where the first move is needed.
    pub fn new(drawing: &Rc<Network>, start_cache: &StartCache, options: Options) -> Result<Self, Obstacle> {
        let mut run = Self::before_first_step(drawing, start_cache.snapshot(options)?);
        run.take_automatic_steps();
        Ok(run)
    }

    pub fn before_first_step(drawing: &Rc<Network>, first: Snapshot) -> Self {
        Self {
            drawing: Rc::clone(drawing),
            snapshot: first.clone(),
            shown: first.shown(drawing),
            first,
            choices: Vec::new(),
            automatic_steps: Vec::new(),
            nodes_by_name: Rc::default(),
            have_paths_ended: false,
            is_proven: false,
        }
    }

    pub fn wording(&self) -> Wording<'_> {
        Wording { shown: &self.shown, snapshot: &self.snapshot }
    }

    /// Finds a node that is shown by its name. A program may write t′ as t'.
    pub fn node_named(&self, name: &str) -> Option<NodeId> {
        let drawn_names = || self.drawing.nodes().map(str::to_owned).zip(self.drawing.node_ids()).collect();
        let drawn_nodes = self.nodes_by_name.get_or_init(drawn_names);
        let find = |name: &str| {
            let mut added_nodes = (self.drawing.nodes.len()..self.shown.nodes.len()).map(NodeId::new);
            drawn_nodes.get(name).copied().or_else(|| added_nodes.find(|&node| self.shown.name(node) == name))
        };
        find(name).or_else(|| find(&name.replace('\'', "′")))
    }

    /// # Panics
    /// If the run has no machine. It always has one at [`AwaitedInput::NodeMove`].
    pub fn machine(&self) -> &Machine {
        self.snapshot.run.machine().expect("a run that needs a pull or a relabel has a machine")
    }

    pub fn awaited(&self) -> AwaitedInput {
        let snapshot = &self.snapshot;
        if self.is_proven || snapshot.outcome().is_some() {
            AwaitedInput::Finished
        } else if !snapshot.algorithm().is_preflow() && !self.have_paths_ended {
            AwaitedInput::Path
        } else if snapshot.run.machine().is_some() && self.has_active_node() {
            AwaitedInput::NodeMove
        } else if snapshot.proving_set().is_some() {
            AwaitedInput::ProvingSet
        } else {
            AwaitedInput::Finished
        }
    }

    pub fn is_finished(&self) -> bool {
        self.awaited() == AwaitedInput::Finished
    }

    fn has_active_node(&self) -> bool {
        self.snapshot.state().active().next().is_some()
    }

    /// Says whether the next step leaves nothing to choose.
    pub fn is_next_step_automatic(&self) -> bool {
        let snapshot = &self.snapshot;
        if let Some(machine) = snapshot.run.machine() {
            machine.is_heuristic_due(&snapshot.run.counts) || (self.has_active_node() && !snapshot.awaits_choice())
        } else if snapshot.is_phase_one() {
            snapshot.position == 0 || matches!(snapshot.step, Some(Step::Search { .. }))
        } else {
            snapshot.algorithm().is_preflow()
        }
    }

    /// Takes the next step if it leaves nothing to choose, and says whether it did.
    pub fn take_automatic_step(&mut self) -> bool {
        if !self.is_next_step_automatic() || !self.snapshot.advance() {
            return false;
        }
        self.shown = self.snapshot.shown(&self.drawing);
        if let Some(step) = &self.snapshot.step {
            self.automatic_steps.push(step.clone());
        }
        true
    }

    pub fn take_automatic_steps(&mut self) {
        while self.take_automatic_step() {}
    }

    /// Makes a move that has been judged legal.
    pub fn play(&mut self, choice: Choice) {
        self.snapshot.play(choice.clone());
        self.choices.push(choice);
        self.automatic_steps.clear();
    }

    /// Goes on past the paths, after it has been judged that none is left.
    pub fn end_paths(&mut self) {
        if self.snapshot.has_filled_the_reduction() {
            self.snapshot.advance();
        } else {
            self.have_paths_ended = true;
        }
    }

    /// Ends the run, after a cut or a witness has been judged right.
    pub fn mark_proven(&mut self) {
        self.is_proven = true;
    }

    /// Gives a run that goes on from here. Ford-Fulkerson's own paths can be very many, and it allows any others, so it
    /// goes on by shortest paths.
    fn rest_of_run(&self) -> Run {
        if self.snapshot.algorithm() == Algorithm::FordFulkerson {
            return Run::new(self.snapshot.state().clone(), Algorithm::AugmentingPath, Heuristics::None);
        }
        self.snapshot.run.clone()
    }

    /// Counts the moves that the solver would make from here.
    pub fn moves_left(&self) -> usize {
        let mut run = self.rest_of_run();
        let mut moves = 0;
        while let Some(step) = run.step() {
            if matches!(step, Step::Pull(_) | Step::Relabel { .. } | Step::Path(_)) {
                moves += 1;
            }
        }
        moves
    }

    /// Says whether the run will end with a cut or a witness.
    pub fn needs_a_set(&self) -> bool {
        let mut last = self.snapshot.clone();
        last.run = self.rest_of_run();
        while last.advance() {}
        last.proving_set().is_some()
    }
}
