//! The list of a lecturer's own moves, and the run that has them.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::network::Network;
use crate::teaching::Snapshot;
use crate::teaching::judge::JudgedRun;
use crate::teaching::practice::stored_move::StoredMove;
use crate::teaching::snapshot::{Choice, RunSetup};

/// Each move is in the notation of `stored_move.rs`, under the number of its step.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct OwnMoves(BTreeMap<usize, String>);

impl OwnMoves {
    /// No move is later than this step, because the run up to the last of them is replayed in one go.
    pub const LAST_STEP: usize = 2000;

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Lists the numbers of the steps, in order.
    pub fn steps(&self) -> Vec<usize> {
        self.0.keys().copied().collect()
    }

    /// Makes this the move of `step`. The moves after it go, since they were made in a run that no longer comes about.
    pub(super) fn put(&mut self, step: usize, made: &StoredMove) {
        self.drop_from(step);
        self.0.insert(step, made.write());
    }

    /// Drops the move of `step` and all that follow it.
    pub fn drop_from(&mut self, step: usize) {
        self.0.retain(|&earlier, _| earlier < step);
    }

    /// Copies the `first` snapshot for a run that has these moves. Each is judged again, since it may come from a link.
    ///
    /// # Errors
    /// The number of the first step whose move is not allowed.
    pub fn put_into(&self, drawing: &Rc<Network>, first: &Snapshot) -> Result<Snapshot, usize> {
        let mut own_moves = BTreeMap::new();
        let mut snapshot = first.clone();
        for (&step, text) in &self.0 {
            if step > Self::LAST_STEP {
                return Err(step);
            }
            while snapshot.position + 1 < step && snapshot.advance() {}
            if snapshot.position + 1 != step || !snapshot.awaits_choice() {
                return Err(step);
            }
            let choice = judged_choice(&JudgedRun::before_first_step(drawing, snapshot.clone()), text).ok_or(step)?;
            snapshot.play(choice.clone());
            own_moves.insert(step, choice);
        }
        let mut first = first.clone();
        first.setup = Rc::new(RunSetup { own_moves, ..RunSetup::clone(&first.setup) });
        Ok(first)
    }
}

/// Reads a move for a `run` that awaits one. It gives `None` unless the judge allows it.
fn judged_choice(run: &JudgedRun, text: &str) -> Option<Choice> {
    let is_preflow = run.snapshot.algorithm().is_preflow();
    match StoredMove::read(text, run)? {
        StoredMove::Pull { node, to } if is_preflow => {
            run.check_node(node).ok()?;
            Some(Choice::Node(node, Some(run.check_arc(node, to).ok()?)))
        }
        StoredMove::Relabel(node) if is_preflow => {
            run.check_node(node).ok()?;
            run.check_relabel(node).ok()?;
            Some(Choice::Node(node, None))
        }
        StoredMove::Path(stops) if !is_preflow => run.check_path(&stops).ok().map(Choice::Path),
        _ => None,
    }
}
