//! The steps of the four preflow algorithms and their heuristics.

use super::Explanation;
use crate::network::NodeId;
use crate::solver::{Direction, Labels, Machine, Path, Pull, UNREACHED};
use crate::teaching::wording::{Wording, list};

pub fn labels(wording: Wording, reached_sink: bool) -> Explanation {
    let (state, goal, s, t) = (wording.state(), wording.goal(), wording.source(), wording.sink());
    if wording.snapshot.setup.plan.labels == Labels::Zero {
        let text = format!(
            "A label ⟦d⟧ may never be more than the node's distance {} in the residual network. Zero is safe, and relabels will raise it.",
            wording.towards(state.source)
        );
        return wording.explanation("Set every label to 0", &text);
    }
    let unreached: Vec<NodeId> = state.nodes().filter(|&node| state.label[node] == state.n()).collect();
    let mut text = format!(
        "Each node's label ⟦d⟧ is its distance {} in the residual network, counted in arcs. ",
        wording.towards(state.source)
    );
    if !unreached.is_empty() {
        text += &format!(
            "No path {} {}: there ⟦d = n = {}⟧. ",
            goal.pick("reaches", "leads on from"),
            wording.names(&unreached),
            state.n()
        );
    }
    text += &if reached_sink {
        format!("{}, so a residual path leads from {s} to {t}, and the value can still fall.", wording.d(state.sink))
    } else {
        format!("With no residual path from {s} to {t}, nothing can be {}.", goal.pick("cancelled", "added"))
    };
    wording.explanation("Compute the exact labels", &text)
}

pub fn lowering(wording: Wording) -> Explanation {
    let (state, goal, end) = (wording.state(), wording.goal(), wording.name(wording.state().sink));
    let active: Vec<NodeId> = state.active().collect();
    let deficits = match active.len() {
        0 => "That leaves no deficit anywhere.".to_owned(),
        _ => format!(
            "Nodes that now take in more than they pass on have a deficit, and are active: {}.",
            list(&active, ", ", |node| wording.e(node))
        ),
    };
    let has_arc_back = wording.snapshot.ledger.changes.iter().any(|&(_, change)| change < 0);
    let back = if has_arc_back { ", every arc into it drops to its lower bound" } else { "" };
    let (title, done) = goal.pick(
        (format!("Lower the arcs into {end}"), format!("Every arc into {end} drops to its lower bound")),
        (format!("Saturate the arcs out of {end}"), format!("Every arc out of {end} is filled to its capacity{back}")),
    );
    wording.explanation(&title, &format!("{done}, and ⟦d({end})⟧ becomes ⟦n = {}⟧. {deficits}", state.n()))
}

pub fn phase(wording: Wording, dominator: i64) -> Explanation {
    let (snapshot, bar) = (wording.snapshot, wording.amount(dominator));
    let large = snapshot.run.machine().map(|machine| machine.turns(snapshot.state())).unwrap_or_default();
    let scale = snapshot.setup.problem.scale;
    let units = if scale.factor() == 1 { String::new() } else { format!(" (in steps of {})", scale.amount(1)) };
    let text = format!(
        "The dominator ⟦r̄⟧ is a power of two{units} that no deficit{} exceeds. A deficit is large if it is at least half of {bar}. {}",
        wording.outside_aside(),
        match large.len() {
            0 => "None is, so ⟦r̄⟧ will be halved again.".to_owned(),
            _ => format!("Large now: {}.", list(&large, ", ", |node| wording.e(node))),
        }
    );
    wording.explanation(&format!("Scaling phase with ⟦r̄ = {bar}⟧"), &text)
}

/// Why the rule gave `node` its turn.
fn selection(wording: Wording, node: NodeId) -> String {
    let reason = |machine: &Machine| (machine.rule().text().reason)(wording, node);
    wording.snapshot.run.machine().map(reason).unwrap_or_default()
}

pub fn pull(wording: Wording, pull: &Pull) -> Explanation {
    let (snapshot, state) = (wording.snapshot, wording.state());
    let (j, i, arc, g) =
        (wording.name(pull.node), wording.name(pull.to), wording.pair(pull.slot), wording.amount(pull.amount));
    let r = snapshot.residual_capacity(pull.slot).map_or_else(|| "∞".to_owned(), |_| wording.amount(pull.residual));
    let (term, room) =
        pull.room.map(|room| (format!(", r̄ + e({i})"), format!(", {}", wording.amount(room)))).unwrap_or_default();
    let limit = pull.room.zip(snapshot.run.machine().and_then(Machine::dominator)).map(|(room, bar)| {
        let (sign, held) = (if room > bar { '+' } else { '−' }, wording.amount((room - bar).abs()));
        format!("⟦r̄ + e({i}) = {} {sign} {held} = {}⟧\n", wording.amount(bar), wording.amount(room))
    });
    let mut text = format!(
        "{} The arc {arc} is admissible: {} is one above {}.\n{}⟦g = min(−e({j}), r{arc}{term}) = min({}, {r}{room}) = {g}⟧\n",
        selection(wording, pull.node),
        wording.d(pull.node),
        wording.d(pull.to),
        limit.unwrap_or_default(),
        wording.amount(pull.wanted),
    );
    text += if pull.is_canceling() {
        "That uses the arc up: a canceling pull."
    } else {
        "The arc has some left: a noncanceling pull."
    };
    text += &wording.flow_changes(1);
    if pull.to == state.source {
        text += &format!(" The value falls to {}.", wording.value());
    } else if pull.to == state.sink {
        text += &format!(" This deficit could not reach {}, and goes back to {i}.", wording.name(state.source));
    }
    wording.explanation(&format!("Pull {g} from {j} to {i}"), &text)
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
    let tails = wording.neighbours(node);
    // The question that a picture of the flows raises: why not that lower neighbour?
    let shut = entering().find(|(_, slot)| slot.residual == 0 && state.label[slot.tail] + 1 < new);
    let shut = shut.map(|(id, slot)| {
        format!(" Node {} is lower still, but ⟦r{} = 0⟧.", wording.name(slot.tail), wording.pair(id))
    });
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
            format!("its deficit must go back to {}", wording.name(state.sink))
        };
        let root = wording.name(state.source);
        let (from, to) = wording.goal().pick((&root, &j), (&j, &root));
        text += &format!("\nAt ⟦n = {n}⟧ or above, no path from {from} reaches {to}: {fate}.");
    } else if let Some(slot) = state.admissible(node).next() {
        text += &format!("\nNow {} is admissible.", wording.pair(slot));
    }
    wording.explanation(&format!("Relabel {j} from {old} to {new}"), &text)
}

pub fn gap(wording: Wording, level: u32, nodes: &[NodeId]) -> Explanation {
    let text = format!(
        "⟦nb({level}) = 0⟧: no node has this label any more. A residual arc {} one level at most, so no path {} gets past it. \
         What lies above is lifted to ⟦n⟧ and joins N′, where nothing is pulled or relabelled: {}.",
        wording.goal().pick("climbs", "descends"),
        wording.towards(wording.state().source),
        wording.names(nodes)
    );
    wording.explanation(&format!("A gap opens at level {level}"), &text)
}

pub fn global(wording: Wording, nodes: &[NodeId]) -> Explanation {
    let (state, has_gap_rule) = (wording.state(), wording.snapshot.setup.plan.heuristics.gap());
    let (root, end) = (wording.towards(state.source), wording.towards(state.sink));
    let from_end = state.distances(vec![state.sink], Direction::Along);
    let (near, far): (Vec<NodeId>, Vec<NodeId>) = nodes.iter().partition(|&&node| state.label[node] < state.n());
    let (returning, cut_off): (Vec<NodeId>, Vec<NodeId>) =
        far.iter().partition(|&&node| !has_gap_rule && from_end[node] != UNREACHED);
    let labels = |nodes: &[NodeId]| list(nodes, ", ", |node| wording.d(node));
    let above_end = |node: NodeId| {
        format!(
            "⟦d({}) = {} + {} = {}⟧",
            wording.name(node),
            state.n(),
            state.label[node] - state.n(),
            state.label[node]
        )
    };
    let sentences = [
        (
            true,
            "Labels only ever underestimate, so after every ⟦n/2⟧ relabels a new search raises them as far as they go."
                .to_owned(),
        ),
        (!near.is_empty(), format!("These are now exact distances {root}: {}.", labels(&near))),
        (
            !returning.is_empty(),
            format!(
                "With no path {root}, a label is ⟦n⟧ plus the distance {end}: {}.",
                list(&returning, ", ", above_end)
            ),
        ),
        (
            !cut_off.is_empty() && has_gap_rule,
            format!("What has no path {root} is lifted to ⟦n⟧ and joins N′: {}.", wording.names(&cut_off)),
        ),
        (
            !cut_off.is_empty() && !has_gap_rule,
            format!("What has no path {root} or {end} goes to the top: {}.", labels(&cut_off)),
        ),
        (nodes.is_empty(), "This time none could rise.".to_owned()),
    ];
    let text: Vec<String> =
        sentences.into_iter().filter_map(|(applies, sentence)| applies.then_some(sentence)).collect();
    wording.explanation("Global relabel", &text.join(" "))
}

pub fn minimum_preflow(wording: Wording) -> Explanation {
    let (state, goal) = (wording.state(), wording.goal());
    let active: Vec<NodeId> = state.active().collect();
    let text = format!(
        "Every active node is in N′, so the flow {} {} can {} no further. It remains to make the preflow a flow, by returning {} to {}.",
        goal.pick("out of", "into"),
        wording.name(state.source),
        goal.pick("fall", "rise"),
        list(&active, ", ", |node| wording.e(node)),
        wording.name(state.sink)
    );
    wording.explanation(&format!("Stop at a minimum preflow of value {}", wording.value()), &text)
}

pub fn restore(wording: Wording, path: &Path) -> Explanation {
    let (nodes, g) = (path.nodes(&wording.state().residual), wording.amount(path.amount));
    let (moved, end) = (wording.goal().pick("cancelled", "pushed"), wording.name(wording.state().sink));
    let text = if nodes.first() == nodes.last() {
        format!(
            "Following the {moved} flow leads around a cycle. Putting that back changes no deficit, and clears the way to {end}."
        )
    } else {
        format!(
            "The flow {moved} so far decomposes into paths, and this one brought deficit from {end} to {}. Putting it back leaves {}, and the value as it was.",
            wording.name(nodes[0]),
            wording.e(nodes[0])
        )
    };
    wording.explanation(&format!("Put {g} back along {}", wording.route(&nodes)), &text)
}
