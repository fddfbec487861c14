//! Each algorithm in a few lines of our own, and the lines that a step carries out.

use super::Snapshot;
use crate::solver::{Algorithm, Step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub depth: usize,
    pub text: &'static str,
    pub is_lit: bool,
}

/// The kind of step that lights a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cue {
    Never,
    Start,
    Reduce,
    Label,
    Lower,
    Phase,
    Pull,
    Relabel,
    Gap,
    Global,
    Restore,
    Path,
    Done,
}

type Listing = &'static [(usize, Cue, &'static str)];

const START_UP: Listing = &[
    (0, Cue::Start, "start from a feasible flow"),
    (0, Cue::Label, "d ← distances from s; stop if t has none"),
    (0, Cue::Lower, "lower each arc into t to l; d(t) ← n"),
];

const GENERIC: Listing = &[
    (0, Cue::Never, "while some node is active:"),
    (1, Cue::Never, "j ← any active node"),
    (1, Cue::Pull, "if some (i, j) is admissible:"),
    (2, Cue::Pull, "pull min(−e(j), r(i, j)) from j to i"),
    (1, Cue::Relabel, "else d(j) ← 1 + min d(i) over r(i, j) > 0"),
];

const FIFO: Listing = &[(0, Cue::Never, "while the queue holds a node:"), (1, Cue::Never, "j ← the node at the front")];

const HIGHEST: Listing =
    &[(0, Cue::Never, "while some node is active:"), (1, Cue::Never, "j ← an active node with the highest d")];

const EXAMINATION: Listing = &[
    (1, Cue::Pull, "while e(j) < 0 and (i, j) is admissible:"),
    (2, Cue::Pull, "pull min(−e(j), r(i, j)) from j to i"),
    (1, Cue::Relabel, "if still e(j) < 0:"),
    (2, Cue::Relabel, "d(j) ← 1 + min d(i) over r(i, j) > 0"),
];

const FIFO_REAR: Listing = &[(1, Cue::Never, "new or relabelled active nodes join the rear")];

const SCALING: Listing = &[
    (0, Cue::Phase, "for r̄ = 2ᵏ ≥ every deficit, then r̄/2, …, 1:"),
    (1, Cue::Never, "while some node has −e ≥ r̄/2:"),
    (2, Cue::Never, "j ← such a node with the lowest d"),
    (2, Cue::Pull, "if some (i, j) is admissible:"),
    (3, Cue::Pull, "pull min(−e(j), r(i, j), r̄ + e(i)) to i"),
    (3, Cue::Never, "(t takes any amount)"),
    (2, Cue::Relabel, "else d(j) ← 1 + min d(i), r(i, j) > 0"),
];

const GAP: Listing = &[(1, Cue::Gap, "if nb(k) = 0: all above k join N′ and rest")];
const GLOBAL: Listing = &[(1, Cue::Global, "every n/2 relabels: make d exact")];
const RESTORE: Listing = &[(0, Cue::Restore, "return the deficits in N′ to t along paths")];
const END: Listing = &[(0, Cue::Done, "the flow is minimum; S ← what s reaches")];

const DECREASING: Listing = &[
    (0, Cue::Start, "start from a feasible flow"),
    (0, Cue::Label, "repeat: d ← distances from s over r > 0"),
    (1, Cue::Never, "stop if t has none"),
    (1, Cue::Path, "while a path of d(t) arcs leads to t:"),
    (2, Cue::Path, "cancel its least r on each of its arcs"),
];

const REVERSE: Listing = &[
    (0, Cue::Start, "start from a feasible flow"),
    (0, Cue::Never, "the room from j to i is r(i, j)"),
    (0, Cue::Label, "repeat: d ← distances from t over room > 0"),
    (1, Cue::Never, "stop if s has none"),
    (1, Cue::Path, "while a path of d(s) arcs leads to s:"),
    (2, Cue::Path, "send its least room along it"),
];

const PHASE_ONE: Listing = &[
    (0, Cue::Start, "f ← l on every arc; e ← out − in"),
    (0, Cue::Reduce, "keep capacities c − l; add (t, s), unlimited"),
    (0, Cue::Reduce, "add (s*, i) for e(i) < 0, (i, t*) for e(i) > 0"),
    (0, Cue::Label, "repeat: d ← distances from s* over room > 0"),
    (1, Cue::Never, "stop if t* has none"),
    (1, Cue::Path, "while a path of d(t*) arcs leads to t*:"),
    (2, Cue::Path, "send its least room along it"),
    (0, Cue::Done, "if the arcs out of s* are full: f ← l + flow"),
    (0, Cue::Done, "else X ← what s* reaches is a witness"),
];

pub fn pseudocode(snapshot: &Snapshot) -> Vec<Line> {
    let heuristics = snapshot.setup.plan.heuristics;
    let when = |applies: bool, listing: Listing| if applies { listing } else { &[] };
    let preflow = |rule: &[Listing]| {
        let shortcuts =
            [when(heuristics.gap(), GAP), when(heuristics.global(), GLOBAL), when(heuristics.gap(), RESTORE)];
        [&[START_UP], rule, &shortcuts, &[END]].concat()
    };
    let parts = match snapshot.algorithm() {
        _ if snapshot.is_phase_one() => vec![PHASE_ONE],
        Algorithm::Generic => preflow(&[GENERIC]),
        Algorithm::Fifo => preflow(&[FIFO, EXAMINATION, FIFO_REAR]),
        Algorithm::HighestLabel => preflow(&[HIGHEST, EXAMINATION]),
        Algorithm::DeficitScaling => preflow(&[SCALING]),
        Algorithm::DecreasingPath => vec![DECREASING, END],
        Algorithm::ReverseMaxFlow => vec![REVERSE, END],
    };
    let now = cue(snapshot);
    parts.into_iter().flatten().map(|&(depth, cue, text)| Line { depth, text, is_lit: cue == now }).collect()
}

fn cue(snapshot: &Snapshot) -> Cue {
    match snapshot.step {
        None if snapshot.position == 0 => Cue::Start,
        None => Cue::Reduce,
        Some(Step::Label { .. } | Step::Search { .. }) => Cue::Label,
        Some(Step::Lower(_)) => Cue::Lower,
        Some(Step::Phase { .. }) => Cue::Phase,
        Some(Step::Pull(_)) => Cue::Pull,
        Some(Step::Relabel { .. }) => Cue::Relabel,
        Some(Step::Gap { .. }) => Cue::Gap,
        Some(Step::Global { .. }) => Cue::Global,
        Some(Step::MinimumPreflow | Step::Restore(_)) => Cue::Restore,
        Some(Step::Path(_)) => Cue::Path,
        Some(Step::Done) => Cue::Done,
    }
}
