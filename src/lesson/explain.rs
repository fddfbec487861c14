//! What happened at a step, and why, with that step's numbers.

use super::Frame;
use super::voice::{Voice, crossing, list, names, pair};
use crate::network::{Network, NodeId};
use crate::solver::{Algorithm, Path, Pull, Start, Step, Witness};
use crate::words::{brief, count};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub title: String,
    pub text: String,
}

impl Explanation {
    pub fn new(title: impl Into<String>, text: impl Into<String>) -> Self {
        Self { title: title.into(), text: text.into() }
    }
}

/// `shown` is the frame's own network: see [`Frame::shown`].
pub fn explain(shown: &Network, frame: &Frame) -> Explanation {
    let voice = Voice { shown, frame };
    let Some(step) = &frame.step else {
        return if frame.is_phase_one() { reduction(voice) } else { start(voice) };
    };
    match step {
        Step::Label { reached_sink } => labels(voice, *reached_sink),
        Step::Lower(_) => lowering(voice),
        Step::Phase { dominator } => phase(voice, *dominator),
        Step::Pull(made) => pull(voice, made),
        Step::Relabel { node, old, new } => relabel(voice, *node, *old, *new),
        Step::Gap { level, nodes } => gap(voice, *level, nodes),
        Step::Global { nodes } => global(voice, nodes),
        Step::MinimumPreflow => minimum_preflow(voice),
        Step::Restore(path) => restore(voice, path),
        Step::Search { length } => search(voice, *length),
        Step::Path(path) => along_path(voice, path),
        Step::Done => match frame.outcome() {
            None => minimum(voice),
            Some(Ok(flow)) => feasible(voice, &flow),
            Some(Err(witness)) => explain_infeasible(shown, &witness),
        },
    }
}

pub fn explain_infeasible(network: &Network, Witness(nodes): &Witness) -> Explanation {
    let (enters, leaves) = crossing(network, nodes, false);
    let has_source_alone =
        network.source.is_some_and(|s| nodes.contains(&s)) && !network.sink.is_some_and(|t| nodes.contains(&t));
    let text = format!(
        "The lower bounds force at least {} into the set X = {{{}}}, but the capacities let at most {} out of it. {}",
        enters.worked(),
        names(network, nodes),
        leaves.worked(),
        if has_source_alone {
            "The rest would have to end at the source, and the value may not be negative."
        } else {
            "What enters must leave, so X is a witness that the bounds cannot all be met."
        }
    );
    Explanation::new("No feasible flow", text)
}

fn start(voice: Voice) -> Explanation {
    let subject = &voice.frame.subject;
    let mut text = String::from(match subject.plan.start {
        Start::Given => "The given flow is feasible: every arc is within its bounds, and flow is conserved.",
        Start::Maximum if subject.is_endless => {
            "Unlimited arcs would let this flow grow without end, so it is a feasible flow raised just a little."
        }
        Start::Maximum => "This is a feasible flow raised as far as it goes, so that there is plenty to cancel.",
        Start::Feasible => {
            "This is the feasible flow that phase 1 found. It leaves little or nothing to cancel; a maximum start has more to watch."
        }
    });
    if subject.problem.has_helper {
        let (real, helper) = (voice.name(subject.problem.drawn_sink()), voice.sink());
        text += &format!(
            " An arc leaves {real}, so the dashed helper sink {helper} is added behind it: {real} is now an ordinary node, and the value cannot fall below 0."
        );
    }
    Explanation::new(format!("Start with a flow of value {}", voice.value()), text)
}

fn labels(voice: Voice, reached_sink: bool) -> Explanation {
    let (state, s, t) = (voice.frame.state(), voice.source(), voice.sink());
    let unreached: Vec<NodeId> = state.nodes().filter(|&node| state.label[node] == state.n()).collect();
    let mut text = format!("Each node's label d is its distance from {s} in the residual network, counted in arcs. ");
    if !unreached.is_empty() {
        text += &format!("No path reaches {}: there d = n = {}. ", voice.names(&unreached), state.n());
    }
    text += &if reached_sink {
        format!("{}, so a path from {s} to {t} still has flow to cancel.", voice.d(state.sink))
    } else {
        format!("With no path from {s} to {t}, nothing can be cancelled.")
    };
    Explanation::new("Compute the exact labels", text)
}

fn lowering(voice: Voice) -> Explanation {
    let (state, t) = (voice.frame.state(), voice.sink());
    let active: Vec<NodeId> = state.active().collect();
    let deficits = match active.len() {
        0 => "That leaves no deficit anywhere.".to_owned(),
        _ => format!(
            "Nodes that now take in more than they pass on have a deficit, and are active: {}.",
            list(&active, ", ", &|node| voice.e(node))
        ),
    };
    let text = format!("Every arc into {t} drops to its lower bound, and d({t}) becomes n = {}. {deficits}", state.n());
    Explanation::new(format!("Lower the arcs into {t}"), text)
}

fn phase(voice: Voice, dominator: i64) -> Explanation {
    let (frame, bar) = (voice.frame, voice.amount(dominator));
    let large = frame.run.machine().map(|machine| machine.turns(frame.state())).unwrap_or_default();
    let scale = frame.subject.problem.scale;
    let units = if scale.factor() == 1 { String::new() } else { format!(" (in steps of {})", scale.amount(1)) };
    let text = format!(
        "The dominator r̄ is a power of two{units} that no deficit exceeds. A deficit is large if it is at least half of {bar}. {}",
        match large.len() {
            0 => "None is, so r̄ will be halved again.".to_owned(),
            _ => format!("Large now: {}.", list(&large, ", ", &|node| voice.e(node))),
        }
    );
    Explanation::new(format!("Scaling phase with r̄ = {bar}"), text)
}

/// Why the rule gave `node` its turn.
fn selection(voice: Voice, node: NodeId) -> String {
    let j = voice.name(node);
    match voice.frame.algorithm() {
        Algorithm::Fifo => format!("It is {j}'s turn from the queue."),
        Algorithm::HighestLabel => format!("No active node is higher than {j}."),
        Algorithm::DeficitScaling => format!("No node with a large deficit is lower than {j}."),
        _ => format!("Any active node will do; take {j}."),
    }
}

fn pull(voice: Voice, pull: &Pull) -> Explanation {
    let (frame, state) = (voice.frame, voice.frame.state());
    let (j, i, arc, g) = (voice.name(pull.node), voice.name(pull.to), voice.pair(pull.slot), voice.amount(pull.amount));
    let r = frame.residual_capacity(pull.slot).map_or_else(|| "∞".to_owned(), |_| voice.amount(pull.residual));
    let (term, room) =
        pull.room.map(|room| (format!(", r̄ + e({i})"), format!(", {}", voice.amount(room)))).unwrap_or_default();
    let mut text = format!(
        "{} {arc} is admissible: {} is one above {}.\ng = min(−e({j}), r{arc}{term}) = min({}, {r}{room}) = {g}\n",
        selection(voice, pull.node),
        voice.d(pull.node),
        voice.d(pull.to),
        voice.amount(pull.wanted),
    );
    text += if pull.is_canceling() {
        "That uses the arc up: a canceling pull."
    } else {
        "The arc has some left: a noncanceling pull."
    };

    let changes = &frame.ledger.changes;
    if changes.len() > 1 || changes.iter().any(|&(_, change)| change > 0) {
        let mut told = changes.iter().map(|&(arc, change)| {
            let (arc, way) = (&voice.shown.arcs[arc], if change > 0 { "rises" } else { "falls" });
            format!("{way} by {} on {}", voice.amount(change.abs()), pair(voice.shown, arc.from, arc.to))
        });
        text += &format!(" Flow {}.", brief(&mut told, " and "));
    }
    if pull.to == state.source {
        text += &format!(" The value falls to {}.", voice.value());
    } else if pull.to == state.sink {
        text += &format!(" This deficit could not reach {}, and goes back to {i}.", voice.source());
    }
    Explanation::new(format!("Pull {g} from {j} to {i}"), text)
}

fn relabel(voice: Voice, node: NodeId, old: u32, new: u32) -> Explanation {
    let (j, n) = (voice.name(node), voice.frame.state().n());
    let mut text = format!(
        "{} No admissible arc enters it. Residual arcs come in from the nodes with {}, so it rises to one above the lowest.\nd({j}) = {} + 1 = {new}",
        selection(voice, node),
        voice.neighbour_labels(node),
        new - 1
    );
    if old < n && new >= n {
        let fate = if voice.frame.subject.plan.heuristics.gap() {
            "it joins N′".to_owned()
        } else {
            format!("its deficit must go back to {}", voice.sink())
        };
        text += &format!("\nAt n = {n} or above, no path from {} reaches {j}: {fate}.", voice.source());
    }
    Explanation::new(format!("Relabel {j} from {old} to {new}"), text)
}

fn gap(voice: Voice, level: u32, nodes: &[NodeId]) -> Explanation {
    let text = format!(
        "nb({level}) = 0: no node has this label any more. A residual arc climbs one level at most, so no path from {} gets past it. \
         What lies above is lifted to n and joins N′, where nothing is pulled or relabelled: {}.",
        voice.source(),
        voice.names(nodes)
    );
    Explanation::new(format!("A gap opens at level {level}"), text)
}

fn global(voice: Voice, nodes: &[NodeId]) -> Explanation {
    let effect = match nodes.len() {
        0 => "This time they were exact already.".to_owned(),
        _ => format!("In one step, {}.", list(nodes, ", ", &|node| voice.d(node))),
    };
    let text = format!(
        "Labels only ever underestimate distances, so after every n/2 relabels a new search makes them exact. {effect}"
    );
    Explanation::new("Global relabel", text)
}

fn minimum_preflow(voice: Voice) -> Explanation {
    let active: Vec<NodeId> = voice.frame.state().active().collect();
    let text = format!(
        "Every active node is in N′, so the flow out of {} can fall no further. It remains to make the preflow a flow, by returning {} to {}.",
        voice.source(),
        list(&active, ", ", &|node| voice.e(node)),
        voice.sink()
    );
    Explanation::new(format!("Stop at a minimum preflow of value {}", voice.value()), text)
}

fn route(voice: Voice, nodes: &[NodeId]) -> String {
    list(nodes, " → ", &|node| voice.name(node).to_owned())
}

fn restore(voice: Voice, path: &Path) -> Explanation {
    let (nodes, g) = (path.nodes(&voice.frame.state().residual), voice.amount(path.amount));
    let text = if nodes.first() == nodes.last() {
        "Following the cancelled flow leads around a cycle. Putting that back changes no deficit, and clears the way to the sink.".to_owned()
    } else {
        format!(
            "The flow cancelled so far decomposes into paths, and this one brought deficit from {} to {}. Putting it back leaves {}, and the value as it was.",
            voice.sink(),
            voice.name(nodes[0]),
            voice.e(nodes[0])
        )
    };
    Explanation::new(format!("Put {g} back along {}", route(voice, &nodes)), text)
}

fn search(voice: Voice, length: Option<u32>) -> Explanation {
    let state = voice.frame.state();
    let (root, goal, arcs) = match voice.frame.algorithm() {
        Algorithm::DecreasingPath => (state.source, state.sink, "that have flow to cancel"),
        _ if voice.frame.is_phase_one() => (state.sink, state.source, "that have room for more flow"),
        _ => (
            state.sink,
            state.source,
            "that have room: spare capacity forwards, or flow above the lower bound backwards",
        ),
    };
    let (root, goal) = (voice.name(root), voice.name(goal));
    let found = match length {
        Some(length) => format!(
            "The shortest paths to {goal} have {}; all of them are used before the next search.",
            count(length as usize, "arc")
        ),
        None => format!("It does not reach {goal}, so no path is left."),
    };
    Explanation::new(
        format!("Search from {root}"),
        format!("A breadth-first search measures each node's distance d from {root}, over arcs {arcs}. {found}"),
    )
}

fn along_path(voice: Voice, path: &Path) -> Explanation {
    let (frame, residual, g) = (voice.frame, &voice.frame.state().residual, voice.amount(path.amount));
    let (mut nodes, mut slots) = (path.nodes(residual), path.slots.clone());
    let decreases = frame.algorithm() == Algorithm::DecreasingPath;
    if decreases {
        nodes.reverse();
        slots.reverse();
    }
    let before = |&slot| {
        frame
            .residual_capacity(slot)
            .map_or_else(|| "∞".to_owned(), |_| voice.amount(residual[slot].residual + path.amount))
    };
    let least = format!("min({}) = {g}", brief(&mut slots.iter().map(before), ", "));
    let (verb, text) = match &frame.subject.reduction {
        Some(reduction) => {
            let (sent, needed) = (voice.amount(-frame.state().value()), voice.amount(reduction.needed));
            ("Send", format!("The tightest arc allows {least}. That makes {sent} of the {needed} needed."))
        }
        None if decreases => (
            "Cancel",
            format!(
                "The least residual capacity on this path is {least}. Flow stays conserved, and the value falls to {}.",
                voice.value()
            ),
        ),
        None => {
            let (sent, start) = (
                voice.amount(frame.subject.start_value - frame.state().value()),
                voice.amount(frame.subject.start_value),
            );
            (
                "Send",
                format!(
                    "The tightest arc allows {least}. {sent} has now gone back in all, so the value is {start} − {sent} = {}.",
                    voice.value()
                ),
            )
        }
    };
    Explanation::new(format!("{verb} {g} along {}", route(voice, &nodes)), text)
}

fn minimum(voice: Voice) -> Explanation {
    let (problem, v) = (&voice.frame.subject.problem, voice.value());
    let text = match voice.frame.run.cut(problem) {
        Some(side) => format!("The cut S = {{{}}} proves it. {}", voice.names(&side), cut_sum(voice.shown, &side, &v)),
        None => format!(
            "The value may not be negative, and that floor is the proof. Flow could run on from {} back to {}, so a textbook that allows negative values would go lower.",
            voice.name(problem.drawn_sink()),
            voice.source()
        ),
    };
    Explanation::new(format!("Minimum flow: {v}"), text)
}

/// Why the cut whose source side is `side` forces `value`.
pub(super) fn cut_sum(network: &Network, side: &[NodeId], value: &str) -> String {
    let (leaves, enters) = crossing(network, side, true);
    format!(
        "Every flow carries at least the lower bounds out of S, and at most the capacities back in:\nl(S → rest) − c(rest → S) = {} − {} = {value}",
        leaves.terms(),
        enters.terms()
    )
}

fn reduction(voice: Voice) -> Explanation {
    let Some(reduction) = voice.frame.shown_reduction() else {
        let text = "The bounds hold, but flow need not be conserved. A node with e < 0 takes in too much, and one with e > 0 too little. \
                    Phase 1 tries to even them out.";
        return Explanation::new("Put every arc at its lower bound", text);
    };
    let text = format!(
        "Each arc keeps its spare capacity c − l. {} supplies what each node takes in too much, {} collects what each lacks, and an unlimited arc leads from \
         {} back to {}. A feasible flow exists exactly if all {} can get across.",
        voice.name(reduction.problem.source),
        voice.name(reduction.problem.sink),
        voice.sink(),
        voice.source(),
        voice.amount(reduction.needed)
    );
    Explanation::new("Reduce to a maximum flow problem", text)
}

fn feasible(voice: Voice, flow: &[i64]) -> Explanation {
    let text = "Everything got across. Adding the lower bounds back to the maximum flow gives a flow that is conserved and within its bounds. \
                Phase 2 can start from it.";
    Explanation::new(
        format!("A feasible flow of value {}", voice.amount(voice.frame.subject.problem.value(flow))),
        text,
    )
}
