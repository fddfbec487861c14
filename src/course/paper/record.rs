//! Follows a run to its end, and records what the tables of a paper ask for.

use std::rc::Rc;

use crate::error::{Result, refuse};
use crate::network::{Amount, Network, NodeId};
use crate::picture::StepView;
use crate::solver::Step;
use crate::teaching::{Prose, Snapshot, Wording, explain};
use crate::words::{brief, count};

const MOST_MOVES: usize = 2000;

pub struct RunRecord {
    pub node_rows: Vec<NodeRow>,
    pub moves: Vec<MoveRow>,
    /// The end of the run.
    pub last: Snapshot,
}

/// A row of the table that has a column for each node.
pub struct NodeRow {
    pub quantity: NodeQuantity,
    pub cells: Vec<String>,
}

/// What a [`NodeRow`] gives for each node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeQuantity {
    /// Its e at the start of phase 1, when every arc carries its lower bound.
    ImbalanceUnderLowerBounds,
    StartingLabel,
    /// Its e when the arcs into the sink have been lowered, or for a maximum those out of the source saturated.
    DeficitAfterLowering,
}

/// A row of the table of moves.
pub struct MoveRow {
    pub title: Prose,
    /// The deficits after a pull or a relabel, or the residual capacities on a path.
    pub details: Prose,
    pub value_after: String,
}

impl RunRecord {
    /// `first` is the start of the run.
    pub fn of_run(network: &Rc<Network>, first: Snapshot) -> Result<Self> {
        let mut snapshot = first;
        let mut node_rows = Vec::new();
        let mut moves = Vec::new();
        if snapshot.is_phase_one() {
            node_rows.push(deficit_row(NodeQuantity::ImbalanceUnderLowerBounds, network, &snapshot));
        }
        while snapshot.advance() {
            let shown = snapshot.shown(network);
            let wording = Wording { shown: &shown, snapshot: &snapshot };
            match &snapshot.step {
                Some(Step::Label { .. }) => node_rows.push(label_row(&snapshot)),
                Some(Step::Lower(_)) => {
                    node_rows.push(deficit_row(NodeQuantity::DeficitAfterLowering, network, &snapshot));
                }
                Some(Step::Pull(_) | Step::Relabel { .. }) => {
                    let deficits = snapshot.state().active().map(|node| wording.e(node));
                    moves.push(move_row(wording, brief(deficits, ", ")));
                }
                Some(Step::Path(path)) => moves.push(move_row(wording, wording.capacities(path, path.amount))),
                _ => {}
            }
            if moves.len() > MOST_MOVES {
                refuse!(TooLarge, "the run has more than the limit of {} for paper", count(MOST_MOVES, "move"));
            }
        }
        // If there was nothing to lower, the labels are the only row. A missing row would tell the student so.
        if node_rows.len() == 1 && snapshot.algorithm().is_preflow() {
            node_rows.push(deficit_row(NodeQuantity::DeficitAfterLowering, network, &snapshot));
        }
        Ok(Self { node_rows, moves, last: snapshot })
    }
}

fn label_row(snapshot: &Snapshot) -> NodeRow {
    let cells = snapshot.state().label.iter().map(u32::to_string).collect();
    NodeRow { quantity: NodeQuantity::StartingLabel, cells }
}

fn deficit_row(quantity: NodeQuantity, network: &Rc<Network>, snapshot: &Snapshot) -> NodeRow {
    let views = StepView::of_snapshot(&snapshot.shown(network), snapshot).nodes;
    let mut cells = Vec::new();
    for (node, view) in NodeId::all(views.len()).zip(&views) {
        if !snapshot.is_phase_one() && snapshot.state().is_terminal(node) {
            cells.push("–".to_owned());
        } else {
            cells.push(view.deficit.unwrap_or(Amount::ZERO).typeset());
        }
    }
    NodeRow { quantity, cells }
}

/// `details` is in the markup of [`Prose`].
fn move_row(wording: Wording, details: String) -> MoveRow {
    MoveRow {
        title: explain(wording.shown, wording.snapshot).title,
        details: Prose::from(details),
        value_after: wording.value(),
    }
}
