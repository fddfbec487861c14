//! All that is said of each algorithm: its title, bound and pseudocode, and for a rule of the machine also its reason,
//! hint, mistakes and list. Reasons, hints and mistakes are in the markup of [`super::prose`]. A rule is
//! described for a minimum flow, and [`super::mirror`] gives its words for a maximum.

pub mod pseudocode;
pub mod worklist;

use strum::{IntoStaticStr, VariantArray};

use self::pseudocode::{Cue, Listing};
use self::worklist::{MOST_ROWS, Row, Worklist};
use crate::network::NodeId;
use crate::solver::{Algorithm, Direction, Goal, Machine, Method, Rule};
use crate::teaching::wording::Wording;

pub struct AlgorithmText {
    pub title: &'static str,
    /// Its worst-case running time. For the paper's rules this is its Table 1.
    pub bound: &'static str,
    /// That bound, without its constant, for n nodes, m arcs and capacities of up to 2 to the power log C.
    pub bound_at: fn(n: f64, m: f64, log_c: f64) -> f64,
    /// Its own lines. A rule's come between the start-up and the heuristics.
    pub(crate) listing: Listing,
}

pub(crate) struct RuleText {
    algorithm: AlgorithmText,
    /// Why a node got its turn.
    pub reason: fn(Wording, NodeId) -> String,
    /// How a learner should choose the node.
    pub hint: &'static str,
    /// Why an active `node` may not go before `next`, while no examination is under way.
    pub objection: fn(Wording, &Machine, node: NodeId, next: NodeId) -> Option<Objection>,
    /// The active nodes, as the rule keeps them.
    pub list: fn(Wording, &Machine) -> Worklist,
}

/// A mistake, with its reason.
type Objection = (TurnMistake, String);

/// A way of taking a node out of turn. Stored practice holds these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
pub enum TurnMistake {
    #[strum(to_string = "not the front of the queue")]
    BehindInQueue,
    #[strum(to_string = "not the highest label")]
    NotHighest,
    #[strum(to_string = "deficit not large")]
    NotLarge,
    #[strum(to_string = "not the lowest large deficit")]
    NotLowest,
}

impl Algorithm {
    /// Its worst-case running time, as a formula.
    pub(crate) fn bound(self) -> &'static str {
        self.text().bound
    }

    /// That bound, without its constant, for n nodes, m arcs and capacities of up to 2 to the power `log_c`.
    pub(crate) fn bound_at(self, n: f64, m: f64, log_c: f64) -> f64 {
        (self.text().bound_at)(n, m, log_c)
    }

    pub(crate) fn text(self) -> &'static AlgorithmText {
        match self.method() {
            Method::Preflow(rule) => &rule.text().algorithm,
            Method::Paths(Direction::Along) => &DECREASING_PATHS,
            Method::Paths(Direction::Against) if self == Self::AugmentingPath => &AUGMENTING_PATHS,
            Method::Paths(Direction::Against) => &REVERSE_MAX_FLOW,
        }
    }
}

impl Goal {
    pub(crate) fn title_of(self, algorithm: Algorithm) -> String {
        self.say(algorithm.text().title)
    }
}

impl Rule {
    /// Tells a learner how to choose the next node.
    pub(crate) fn hint(self, goal: Goal) -> String {
        goal.say(self.text().hint)
    }

    /// Says why the active `node` may not go before `next`, while no examination is under way.
    pub(crate) fn objection(
        self,
        wording: Wording,
        machine: &Machine,
        node: NodeId,
        next: NodeId,
    ) -> Option<Objection> {
        let (mistake, reason) = (self.text().objection)(wording, machine, node, next)?;
        Some((mistake, wording.goal().say(&reason)))
    }

    pub(crate) fn text(self) -> &'static RuleText {
        match self {
            Self::Generic => &GENERIC,
            Self::Fifo => &FIFO,
            Self::HighestLabel => &HIGHEST_LABEL,
            Self::DeficitScaling => &DEFICIT_SCALING,
        }
    }
}

static GENERIC: RuleText = RuleText {
    algorithm: AlgorithmText {
        title: "Generic",
        bound: "O(n²m)",
        bound_at: |n, m, _| n * n * m,
        listing: &[
            (0, Cue::Never, "while some node is active:"),
            (1, Cue::Never, "j ← any active node"),
            (1, Cue::Pull, "if some (i, j) is admissible:"),
            (2, Cue::Pull, "pull min(−e(j), r(i, j)) from j to i"),
            (1, Cue::Relabel, "else d(j) ← 1 + min d(i) over r(i, j) > 0"),
        ],
    },
    reason: |wording, node| format!("Any active node{} will do; take {}.", wording.outside_aside(), wording.name(node)),
    hint: "Any active node will do: one with ⟦e < 0⟧, other than the source and the sink.",
    objection: |_, _, _, _| None,
    list: |wording, machine| {
        Worklist::new(
            wording,
            "Active nodes",
            [Row::of_nodes(wording, "in any order", &machine.turns(wording.state()))],
        )
    },
};

static FIFO: RuleText = RuleText {
    algorithm: AlgorithmText {
        title: "FIFO",
        bound: "O(n³)",
        bound_at: |n, _, _| n * n * n,
        listing: &[
            (0, Cue::Never, "while the queue holds a node:"),
            (1, Cue::Never, "j ← the node at the front"),
            (1, Cue::Pull, "while e(j) < 0 and (i, j) is admissible:"),
            (2, Cue::Pull, "pull min(−e(j), r(i, j)) from j to i"),
            (1, Cue::Relabel, "if still e(j) < 0:"),
            (2, Cue::Relabel, "d(j) ← 1 + min d(i) over r(i, j) > 0"),
            (1, Cue::Never, "new or relabelled active nodes join the rear"),
        ],
    },
    reason: |wording, node| format!("The queue gave {} its turn.", wording.name(node)),
    hint: "Go on with the node being examined. Otherwise take the front of the queue.",
    objection: |wording, machine, node, _| {
        let (j, queue) = (wording.name(node), wording.names(&machine.turns(wording.state())));
        Some((TurnMistake::BehindInQueue, format!("{j} is not at the front of the queue, which is {queue}.")))
    },
    list: |wording, machine| {
        let turns = machine.turns(wording.state());
        let (examined, queue) = turns.split_at(usize::from(machine.examined().is_some()));
        let examined = (!examined.is_empty()).then(|| Row::of_nodes(wording, "examining", examined));
        let queue = Row::of_nodes(wording, "front to rear", queue);
        Worklist::new(wording, "Queue of active nodes", examined.into_iter().chain([queue]))
    },
};

static HIGHEST_LABEL: RuleText = RuleText {
    algorithm: AlgorithmText {
        title: "Highest-label",
        bound: "O(n²√m)",
        bound_at: |n, m, _| n * n * m.sqrt(),
        listing: &[
            (0, Cue::Never, "while some node is active:"),
            (1, Cue::Never, "j ← an active node with the highest d"),
            (1, Cue::Pull, "while e(j) < 0 and (i, j) is admissible:"),
            (2, Cue::Pull, "pull min(−e(j), r(i, j)) from j to i"),
            (1, Cue::Relabel, "if still e(j) < 0:"),
            (2, Cue::Relabel, "d(j) ← 1 + min d(i) over r(i, j) > 0"),
        ],
    },
    reason: |wording, node| {
        format!("No active node{} was higher than {}.", wording.outside_aside(), wording.name(node))
    },
    hint: "Go on with the node being examined. Otherwise take an active node with the highest label.",
    objection: |wording, _, node, next| {
        let reason = format!("{} is not the highest label of an active node: {}.", wording.d(node), wording.d(next));
        Some((TurnMistake::NotHighest, reason))
    },
    list: |wording, machine| {
        let (turns, label) = (machine.turns(wording.state()), &wording.state().label);
        let buckets = turns.chunk_by(|&one, &next| label[one] == label[next]).take(MOST_ROWS);
        let row = |bucket: &[NodeId]| Row::of_nodes(wording, &format!("⟦d = {}⟧", label[bucket[0]]), bucket);
        Worklist::new(wording, "Active nodes, in buckets by label", buckets.map(row))
    },
};

static DEFICIT_SCALING: RuleText = RuleText {
    algorithm: AlgorithmText {
        title: "Deficit scaling",
        bound: "O(nm + n² log C)",
        bound_at: |n, m, log_c| n * m + n * n * log_c,
        listing: &[
            (0, Cue::Phase, "for r̄ = 2ᵏ ≥ every deficit, then r̄/2, …, 1:"),
            (1, Cue::Never, "while some node has −e ≥ r̄/2:"),
            (2, Cue::Never, "j ← such a node with the lowest d"),
            (2, Cue::Pull, "if some (i, j) is admissible:"),
            (3, Cue::Pull, "pull min(−e(j), r(i, j), r̄ + e(i)) to i"),
            (3, Cue::Never, "(t takes any amount)"),
            (2, Cue::Relabel, "else d(j) ← 1 + min d(i), r(i, j) > 0"),
        ],
    },
    reason: |wording, node| format!("No node with a large deficit was lower than {}.", wording.name(node)),
    hint: "Among the nodes with ⟦−e ≥ r̄/2⟧, take one with the lowest label.",
    objection: |wording, machine, node, next| {
        Some(if machine.is_eligible(wording.state(), node) {
            let (own, lowest) = (wording.d(node), wording.d(next));
            (TurnMistake::NotLowest, format!("{own} is not the lowest label with a large deficit: {lowest}."))
        } else {
            let (e, bar) = (wording.e(node), wording.amount(machine.dominator()?));
            (TurnMistake::NotLarge, format!("{e} is not a large deficit: it is less than half of ⟦r̄ = {bar}⟧."))
        })
    },
    list: |wording, machine| {
        let state = wording.state();
        let is_small = |&node: &NodeId| !machine.is_eligible(state, node) && !machine.is_set_aside(state, node);
        let small: Vec<NodeId> = state.active().filter(is_small).collect();
        match machine.dominator() {
            Some(bar) => Worklist::new(
                wording,
                &format!("Active nodes, with ⟦r̄ = {}⟧", wording.amount(bar)),
                [Row::of_nodes(wording, "large", &machine.turns(state)), Row::of_nodes(wording, "small", &small)],
            ),
            None => Worklist::new(
                wording,
                "Active nodes, before the first phase",
                [Row::of_nodes(wording, "active", &small)],
            ),
        }
    },
};

static DECREASING_PATHS: AlgorithmText = AlgorithmText {
    title: "Decreasing paths",
    bound: "O(n²m)",
    bound_at: |n, m, _| n * n * m,
    listing: &[
        (0, Cue::Start, "start from a feasible flow"),
        (0, Cue::Label, "repeat: d ← distances from s over r > 0"),
        (1, Cue::Never, "stop if t has none"),
        (1, Cue::Path, "while a path of d(t) arcs leads to t:"),
        (2, Cue::Path, "cancel its least r on each of its arcs"),
    ],
};

static REVERSE_MAX_FLOW: AlgorithmText = AlgorithmText {
    title: "Max flow from t to s",
    bound: "O(n²m)",
    bound_at: |n, m, _| n * n * m,
    listing: &[
        (0, Cue::Start, "start from a feasible flow"),
        (0, Cue::Never, "the room from j to i is r(i, j)"),
        (0, Cue::Label, "repeat: d ← distances from t over room > 0"),
        (1, Cue::Never, "stop if s has none"),
        (1, Cue::Path, "while a path of d(s) arcs leads to s:"),
        (2, Cue::Path, "send its least room along it"),
    ],
};

static AUGMENTING_PATHS: AlgorithmText = AlgorithmText {
    title: "Augmenting paths",
    bound: "O(n²m)",
    bound_at: |n, m, _| n * n * m,
    listing: &[
        (0, Cue::Start, "start from a feasible flow"),
        (0, Cue::Label, "repeat: d ← distances from s over r > 0"),
        (1, Cue::Never, "stop if t has none"),
        (1, Cue::Path, "while a path of d(t) arcs leads to t:"),
        (2, Cue::Path, "send its least r along it"),
    ],
};
