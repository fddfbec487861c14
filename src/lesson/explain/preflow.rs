//! The steps of the four preflow algorithms and their heuristics.

use super::{Explanation, route};
use crate::lesson::wording::{Wording, list, pair};
use crate::network::NodeId;
use crate::solver::{Machine, Path, Pull};
use crate::words::brief;

pub fn labels(wording: Wording, reached_sink: bool) -> Explanation {
    let (state, s, t) = (wording.state(), wording.source(), wording.sink());
    let unreached: Vec<NodeId> = state.nodes().filter(|&node| state.label[node] == state.n()).collect();
    let mut text = format!("Each node's label ⟦d⟧ is its distance from {s} in the residual network, counted in arcs. ");
    if !unreached.is_empty() {
        text += &format!("No path reaches {}: there ⟦d = n = {}⟧. ", wording.names(&unreached), state.n());
    }
    text += &if reached_sink {
        format!("{}, so a path from {s} to {t} still has flow to cancel.", wording.d(state.sink))
    } else {
        format!("With no path from {s} to {t}, nothing can be cancelled.")
    };
    Explanation::new("Compute the exact labels", text)
}

pub fn lowering(wording: Wording) -> Explanation {
    let (state, t) = (wording.state(), wording.sink());
    let active: Vec<NodeId> = state.active().collect();
    let deficits = match active.len() {
        0 => "That leaves no deficit anywhere.".to_owned(),
        _ => format!(
            "Nodes that now take in more than they pass on have a deficit, and are active: {}.",
            list(&active, ", ", |node| wording.e(node))
        ),
    };
    let text =
        format!("Every arc into {t} drops to its lower bound, and ⟦d({t})⟧ becomes ⟦n = {}⟧. {deficits}", state.n());
    Explanation::new(format!("Lower the arcs into {t}"), text)
}

pub fn phase(wording: Wording, dominator: i64) -> Explanation {
    let (snapshot, bar) = (wording.snapshot, wording.amount(dominator));
    let large = snapshot.run.machine().map(|machine| machine.turns(snapshot.state())).unwrap_or_default();
    let scale = snapshot.setup.problem.scale;
    let units = if scale.factor() == 1 { String::new() } else { format!(" (in steps of {})", scale.amount(1)) };
    let text = format!(
        "The dominator ⟦r̄⟧ is a power of two{units} that no deficit exceeds. A deficit is large if it is at least half of {bar}. {}",
        match large.len() {
            0 => "None is, so ⟦r̄⟧ will be halved again.".to_owned(),
            _ => format!("Large now: {}.", list(&large, ", ", |node| wording.e(node))),
        }
    );
    Explanation::new(format!("Scaling phase with ⟦r̄ = {bar}⟧"), text)
}

/// Why the rule gave `node` its turn.
fn selection(wording: Wording, node: NodeId) -> String {
    let reason = |machine: &Machine| (machine.rule().text().reason)(&wording.name(node));
    wording.snapshot.run.machine().map(reason).unwrap_or_default()
}

pub fn pull(wording: Wording, pull: &Pull) -> Explanation {
    let (snapshot, state) = (wording.snapshot, wording.state());
    let (j, i, arc, g) =
        (wording.name(pull.node), wording.name(pull.to), wording.pair(pull.slot), wording.amount(pull.amount));
    let r = snapshot.residual_capacity(pull.slot).map_or_else(|| "∞".to_owned(), |_| wording.amount(pull.residual));
    let (term, room) =
        pull.room.map(|room| (format!(", r̄ + e({i})"), format!(", {}", wording.amount(room)))).unwrap_or_default();
    let mut text = format!(
        "{} {arc} is admissible: {} is one above {}.\n⟦g = min(−e({j}), r{arc}{term}) = min({}, {r}{room}) = {g}⟧\n",
        selection(wording, pull.node),
        wording.d(pull.node),
        wording.d(pull.to),
        wording.amount(pull.wanted),
    );
    text += if pull.is_canceling() {
        "That uses the arc up: a canceling pull."
    } else {
        "The arc has some left: a noncanceling pull."
    };

    let changes = &snapshot.ledger.changes;
    if changes.len() > 1 || changes.iter().any(|&(_, change)| change > 0) {
        let told = changes.iter().map(|&(arc, change)| {
            let (arc, way) = (&wording.shown.arcs[arc], if change > 0 { "rises" } else { "falls" });
            format!("{way} by {} on {}", wording.amount(change.abs()), pair(wording.shown, arc.from, arc.to))
        });
        text += &format!(" Flow {}.", brief(told, " and "));
    }
    if pull.to == state.source {
        text += &format!(" The value falls to {}.", wording.value());
    } else if pull.to == state.sink {
        text += &format!(" This deficit could not reach {}, and goes back to {i}.", wording.source());
    }
    Explanation::new(format!("Pull {g} from {j} to {i}"), text)
}

/// `min(x, y)` over `nodes`, or just `x` for one.
fn least_of(nodes: &[NodeId], term: impl Fn(NodeId) -> String) -> String {
    match nodes {
        &[only] => term(only),
        _ => format!("min({})", list(nodes, ", ", term)),
    }
}

pub fn relabel(wording: Wording, node: NodeId, old: u32, new: u32) -> Explanation {
    let (state, j) = (wording.state(), wording.name(node));
    let (n, entering) = (state.n(), || state.residual.entering(node));
    let tails: Vec<NodeId> = entering().filter(|(_, slot)| slot.residual > 0).map(|(_, slot)| slot.tail).collect();
    // The question that a picture of the flows raises: why not that lower neighbour?
    let shut = entering().find(|(_, slot)| slot.residual == 0 && state.label[slot.tail] + 1 < new);
    let shut =
        shut.map(|(id, slot)| format!(" Node {} is lower, but ⟦r{} = 0⟧.", wording.name(slot.tail), wording.pair(id)));
    let mut text = format!(
        "{} At level {old} it had no admissible arc, hence a relabel. Its residual arcs come from {}.{}\n⟦d({j}) = 1 + {} = 1 + {} = {new}⟧",
        selection(wording, node),
        list(&tails, if tails.len() == 2 { " and " } else { ", " }, |tail| wording.name(tail)),
        shut.unwrap_or_default(),
        least_of(&tails, |tail| format!("d({})", wording.name(tail))),
        least_of(&tails, |tail| state.label[tail].to_string())
    );
    if old < n && new >= n {
        let fate = if wording.snapshot.setup.plan.heuristics.gap() {
            "it joins N′".to_owned()
        } else {
            format!("its deficit must go back to {}", wording.sink())
        };
        text += &format!("\nAt ⟦n = {n}⟧ or above, no path from {} reaches {j}: {fate}.", wording.source());
    } else if let Some(slot) = state.admissible(node).next() {
        text += &format!("\nNow {} is admissible.", wording.pair(slot));
    }
    Explanation::new(format!("Relabel {j} from {old} to {new}"), text)
}

pub fn gap(wording: Wording, level: u32, nodes: &[NodeId]) -> Explanation {
    let text = format!(
        "⟦nb({level}) = 0⟧: no node has this label any more. A residual arc climbs one level at most, so no path from {} gets past it. \
         What lies above is lifted to ⟦n⟧ and joins N′, where nothing is pulled or relabelled: {}.",
        wording.source(),
        wording.names(nodes)
    );
    Explanation::new(format!("A gap opens at level {level}"), text)
}

pub fn global(wording: Wording, nodes: &[NodeId]) -> Explanation {
    let effect = match nodes.len() {
        0 => "This time they were exact already.".to_owned(),
        _ => format!("In one step, {}.", list(nodes, ", ", |node| wording.d(node))),
    };
    let text = format!(
        "Labels only ever underestimate distances, so after every ⟦n/2⟧ relabels a new search makes them exact. {effect}"
    );
    Explanation::new("Global relabel", text)
}

pub fn minimum_preflow(wording: Wording) -> Explanation {
    let active: Vec<NodeId> = wording.state().active().collect();
    let text = format!(
        "Every active node is in N′, so the flow out of {} can fall no further. It remains to make the preflow a flow, by returning {} to {}.",
        wording.source(),
        list(&active, ", ", |node| wording.e(node)),
        wording.sink()
    );
    Explanation::new(format!("Stop at a minimum preflow of value {}", wording.value()), text)
}

pub fn restore(wording: Wording, path: &Path) -> Explanation {
    let (nodes, g) = (path.nodes(&wording.state().residual), wording.amount(path.amount));
    let text = if nodes.first() == nodes.last() {
        "Following the cancelled flow leads around a cycle. Putting that back changes no deficit, and clears the way to the sink.".to_owned()
    } else {
        format!(
            "The flow cancelled so far decomposes into paths, and this one brought deficit from {} to {}. Putting it back leaves {}, and the value as it was.",
            wording.sink(),
            wording.name(nodes[0]),
            wording.e(nodes[0])
        )
    };
    Explanation::new(format!("Put {g} back along {}", route(wording, &nodes)), text)
}
