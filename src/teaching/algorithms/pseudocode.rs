//! The pseudocode around each algorithm's own, and the lines that a step carries out.

use crate::solver::{Labels, Method, Plan, Step};
use crate::teaching::Snapshot;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PseudocodeLine {
    pub depth: usize,
    pub text: String,
    pub is_lit: bool,
}

/// The kind of step that lights a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cue {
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

/// Lines, each with its depth.
pub(crate) type Listing = &'static [(usize, Cue, &'static str)];

const START: Listing = &[(0, Cue::Start, "start from a feasible flow")];
const ZERO: Listing = &[(0, Cue::Label, "d ← 0 at every node")];
/// Each for a minimum, and for a maximum.
const EXACT: [Listing; 2] = [
    &[(0, Cue::Label, "d ← distances from s; stop if t has none")],
    &[(0, Cue::Label, "d ← distances to t; stop if s has none")],
];
const LOWER: [Listing; 2] = [
    &[(0, Cue::Lower, "lower each arc into t to l; d(t) ← n")],
    &[(0, Cue::Lower, "saturate each arc out of s; d(s) ← n")],
];
const RESTORE: [Listing; 2] = [
    &[(0, Cue::Restore, "return the deficits in N′ to t along paths")],
    &[(0, Cue::Restore, "return the excess in N′ to s along paths")],
];

const GAP: Listing = &[(1, Cue::Gap, "if nb(k) = 0: all above k join N′ and rest")];
const GLOBAL: Listing = &[(1, Cue::Global, "every n/2 relabels: make d exact")];
const END: Listing = &[(0, Cue::Done, "the flow is minimum; S ← what s reaches")];

const PHASE_ONE: Listing = &[
    (0, Cue::Start, "f ← l on every arc; e ← out − in"),
    (0, Cue::Reduce, "keep capacities c − l; add (t, s), unlimited"),
    (0, Cue::Reduce, "add (s*, i) for e(i) < 0, (i, t*) for e(i) > 0"),
    (0, Cue::Label, "repeat: d ← distances from s* over r > 0"),
    (1, Cue::Never, "stop if t* has none"),
    (1, Cue::Path, "while a path of d(t*) arcs leads to t*:"),
    (2, Cue::Path, "send its least r along it"),
    (0, Cue::Done, "if the arcs out of s* are full: f ← l + flow"),
    (0, Cue::Done, "else X ← what s* reaches is a witness"),
];

pub fn pseudocode(snapshot: &Snapshot) -> Vec<PseudocodeLine> {
    let Plan { goal, labels, heuristics, .. } = snapshot.setup.plan;
    let pick = |[minimum, maximum]: [Listing; 2]| goal.pick(minimum, maximum);
    let when = |applies: bool, listing: Listing| if applies { listing } else { &[] };
    let own = snapshot.algorithm().text().listing;
    let parts = match snapshot.algorithm().method() {
        _ if snapshot.is_phase_one() => vec![PHASE_ONE],
        Method::Preflow(_) => {
            let (gap, global) = (heuristics.gap(), heuristics.global());
            let labels = if labels == Labels::Zero { ZERO } else { pick(EXACT) };
            vec![START, labels, pick(LOWER), own, when(gap, GAP), when(global, GLOBAL), when(gap, pick(RESTORE)), END]
        }
        Method::Paths(_) => vec![own, END],
    };
    let now = cue(snapshot);
    parts
        .into_iter()
        .flatten()
        .map(|&(depth, cue, text)| PseudocodeLine { depth, text: goal.say(text), is_lit: cue == now })
        .collect()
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
