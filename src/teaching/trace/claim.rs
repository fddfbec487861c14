//! What a line of a trace that is no move says about the run, and the ways in which that can be false.

use super::operation::Operation;
use super::operation_kind::OperationKind;
use crate::error::Error;
use crate::network::Amount;
use crate::teaching::Prose;

/// A line may leave out any of its details, and then they are not checked.
#[derive(Clone, Copy, Debug)]
pub enum Claim<'a> {
    Start {
        flow: Option<&'a [Amount]>,
    },
    Phase {
        dominator: Option<Amount>,
    },
    Gap {
        level: Option<Amount>,
    },
    Global,
    /// A minimum preflow has been reached, or a maximum one.
    OptimalPreflow {
        value: Option<Amount>,
    },
    Restore,
    /// Here no length means that no path is left.
    Search {
        length: Option<Amount>,
    },
    Reduce {
        needed: Option<Amount>,
    },
    Feasible {
        flow: Option<&'a [Amount]>,
    },
    Infeasible {
        witness: &'a [String],
    },
    Unbounded,
    Done {
        value: Option<Amount>,
    },
}

impl<'a> Claim<'a> {
    /// Gives `None` for a move.
    pub fn of(operation: &'a Operation) -> Option<Self> {
        let number = operation.claimed_number;
        let flow = operation.flow.as_deref();
        Some(match operation.op {
            OperationKind::Pull
            | OperationKind::Push
            | OperationKind::Relabel
            | OperationKind::Decrease
            | OperationKind::Augment => return None,
            OperationKind::Start => Self::Start { flow },
            OperationKind::Phase => Self::Phase { dominator: number },
            OperationKind::Gap => Self::Gap { level: number },
            OperationKind::Global => Self::Global,
            OperationKind::MinimumPreflow | OperationKind::MaximumPreflow => Self::OptimalPreflow { value: number },
            OperationKind::Restore => Self::Restore,
            OperationKind::Search => Self::Search { length: number },
            OperationKind::Reduce => Self::Reduce { needed: number },
            OperationKind::Feasible => Self::Feasible { flow },
            OperationKind::Infeasible => Self::Infeasible { witness: &operation.nodes },
            OperationKind::Unbounded => Self::Unbounded,
            OperationKind::Done => Self::Done { value: number },
        })
    }

    /// Says whether the claim can be true only when no move is left.
    pub fn ends_the_run(self) -> bool {
        matches!(self, Self::Done { .. } | Self::Feasible { .. } | Self::Infeasible { .. })
    }
}

/// Why a claim is false. `sentences.rs` has the words.
#[derive(Debug)]
pub enum FalseClaim {
    StartIsNotFirst,
    /// The run starts from this other flow.
    OtherStartingFlow(Vec<Amount>),
    /// Phase 1 ends with this other flow.
    OtherFeasibleFlow(Vec<Amount>),
    /// Moves are left to make, for this reason.
    RunIsNotOver(Prose),
    /// A minimum or a maximum was claimed in phase 1.
    OptimumInPhaseOne,
    NoOptimalPreflow,
    OtherValue {
        given: Amount,
        right: Amount,
    },
    OtherAmountNeeded {
        given: Amount,
        right: Amount,
    },
    AlgorithmHasNoPhases,
    OtherDominator {
        given: Amount,
        right: Amount,
    },
    NoGap,
    NoGlobalRelabel,
    NothingToRestore,
    NoPathIsLeft,
    /// The shortest path has this other number of arcs.
    OtherPathLength(usize),
    NoFlowIsFeasible,
    /// It was claimed that there is no flow of the kind that is wanted, but there is one.
    FlowExists,
    /// The witness or the endless path does not prove its claim.
    WrongProof(Error),
    AlgorithmHasNoSuchStep,
}

/// Why a network has no run, which is then all that its trace can say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoRun {
    Infeasible,
    Unbounded,
}

impl NoRun {
    pub fn operation(self) -> OperationKind {
        match self {
            Self::Infeasible => OperationKind::Infeasible,
            Self::Unbounded => OperationKind::Unbounded,
        }
    }
}
