//! The sentences about the steps of the preflow algorithms and their heuristics.

use super::flow_changes::flow_changes;
use crate::network::NodeId;
use crate::solver::{Goal, Rule};
use crate::teaching::explain::explanation::Explanation;
use crate::teaching::explain::facts::preflow::{
    GlobalFacts, LabelFacts, LoweringFacts, PhaseFacts, PullFacts, PullReceiver, RelabelConsequence, RelabelFacts,
    RestoreFacts, ScalingLimit,
};
use crate::teaching::vocabulary::{Vocabulary, capitalised};
use crate::teaching::wording::{Wording, capacity, list};

pub fn labels(wording: Wording, facts: &LabelFacts) -> Explanation {
    let from_source = wording.towards(wording.state().source);
    let LabelFacts::Exact { unreached, reached_sink } = facts else {
        let text = format!(
            "A label ⟦d⟧ may never be more than the node's distance {from_source} in the residual network. Zero is \
             safe, and relabels will raise it."
        );
        return Explanation::new("Set every label to 0", text);
    };
    let mut text =
        format!("Each node's label ⟦d⟧ is its distance {from_source} in the residual network, counted in arcs. ");
    if !unreached.is_empty() {
        let reaches = wording.goal().pick("reaches", "leads on from");
        text += &format!("No path {reaches} {}: there ⟦d = n = {}⟧. ", wording.names(unreached), wording.state().n());
    }
    let s = wording.source();
    let t = wording.sink();
    if *reached_sink {
        let label = wording.d(wording.state().sink);
        let fall = wording.words().fall;
        text += &format!("{label}, so a residual path leads from {s} to {t}, and the value can still {fall}.");
    } else {
        let cancelled = wording.goal().pick("cancelled", "added");
        text += &format!("With no residual path from {s} to {t}, nothing can be {cancelled}.");
    }
    Explanation::new("Compute the exact labels", text)
}

pub fn lowering(wording: Wording, facts: &LoweringFacts) -> Explanation {
    let Vocabulary { deficit, a_deficit, .. } = wording.words();
    let end = wording.name(wording.state().sink);
    let n = wording.state().n();
    let title = wording.goal().pick(format!("Lower the arcs into {end}"), format!("Saturate the arcs out of {end}"));
    let change = if wording.goal() != Goal::Maximum {
        format!("Every arc into {end} drops to its lower bound")
    } else if facts.has_lowered_an_arc {
        format!("Every arc out of {end} is filled to its capacity, every arc into it drops to its lower bound")
    } else {
        format!("Every arc out of {end} is filled to its capacity")
    };
    let result = if facts.active.is_empty() {
        format!("That leaves no {deficit} anywhere.")
    } else {
        let active = deficits(wording, &facts.active);
        format!("Nodes that now take in more than they pass on have {a_deficit}, and are active: {active}.")
    };
    Explanation::new(title, format!("{change}, and ⟦d({end})⟧ becomes ⟦n = {n}⟧. {result}"))
}

pub fn phase(wording: Wording, facts: &PhaseFacts) -> Explanation {
    let Vocabulary { deficit, a_deficit, dominator, .. } = wording.words();
    let size = wording.amount(facts.dominator);
    let in_steps = facts.unit.map(|unit| format!(" (in steps of {unit})")).unwrap_or_default();
    let outside = wording.outside_aside();
    let mut text =
        format!("The dominator ⟦{dominator}⟧ is a power of two{in_steps} that no {deficit}{outside} exceeds. ");
    text += &format!("{} is large if it is at least half of {size}. ", capitalised(a_deficit));
    if facts.large.is_empty() {
        text += &format!("None is, so ⟦{dominator}⟧ will be halved again.");
    } else {
        text += &format!("Large now: {}.", deficits(wording, &facts.large));
    }
    Explanation::new(format!("Scaling phase with ⟦{dominator} = {size}⟧"), text)
}

pub fn pull(wording: Wording, facts: &PullFacts) -> Explanation {
    let Vocabulary { pull, deficit, canceling, noncanceling, falls, .. } = wording.words();
    let j = wording.name(facts.pull.node);
    let i = wording.name(facts.pull.to);
    let arc = wording.pair(facts.pull.slot);
    let d_j = wording.d(facts.pull.node);
    let d_i = wording.d(facts.pull.to);
    let mut text = why_this_node(wording, facts.rule, facts.pull.node);
    text += &format!(" The arc {arc} is admissible: {d_j} is one above {d_i}.\n");
    if let Some(limit) = facts.limit {
        text += &room_formula(wording, facts.pull.to, limit);
    }
    text += &amount_formula(wording, facts);
    if facts.pull.is_canceling() {
        text += &format!("That uses the arc up: a {canceling} {pull}.");
    } else {
        text += &format!("The arc has some left: a {noncanceling} {pull}.");
    }
    text += &flow_changes(wording, &facts.changes);
    match facts.receiver {
        PullReceiver::Source => text += &format!(" The value {falls} to {}.", wording.value()),
        PullReceiver::Sink => {
            let source = wording.name(wording.state().source);
            text += &format!(" This {deficit} could not reach {source}, and goes back to {i}.");
        }
        PullReceiver::OtherNode => {}
    }
    Explanation::new(format!("{} {} from {j} to {i}", capitalised(pull), wording.amount(facts.pull.amount)), text)
}

/// Works out how much more the `receiver` may take in a scaling phase, on a line of its own.
fn room_formula(wording: Wording, receiver: NodeId, limit: ScalingLimit) -> String {
    let Vocabulary { room, .. } = wording.words();
    let i = wording.name(receiver);
    let dominator = wording.amount(limit.dominator);
    let sign = if limit.room > limit.dominator { '+' } else { '−' };
    let held = wording.amount((limit.room - limit.dominator).abs());
    format!("⟦{room}({i}) = {dominator} {sign} {held} = {}⟧\n", wording.amount(limit.room))
}

/// Works out the amount of a pull, on a line of its own.
fn amount_formula(wording: Wording, facts: &PullFacts) -> String {
    let Vocabulary { minus_e, room, .. } = wording.words();
    let pull = &facts.pull;
    let r = if facts.is_arc_unlimited { capacity(None) } else { wording.amount(pull.residual) };
    let mut symbols = format!("{minus_e}({}), r{}", wording.name(pull.node), wording.pair(pull.slot));
    let mut numbers = format!("{}, {r}", wording.amount(pull.wanted));
    if let Some(limit) = pull.room {
        symbols += &format!(", {room}({})", wording.name(pull.to));
        numbers += &format!(", {}", wording.amount(limit));
    }
    format!("⟦g = min({symbols}) = min({numbers}) = {}⟧\n", wording.amount(pull.amount))
}

pub fn relabel(wording: Wording, facts: &RelabelFacts) -> Explanation {
    let Vocabulary { residual_arcs_come_from, .. } = wording.words();
    let RelabelFacts { old, new, neighbours, .. } = facts;
    let state = wording.state();
    let j = wording.name(facts.node);
    let separator = if neighbours.len() == 2 { " and " } else { ", " };
    let names = list(neighbours, separator, |node| wording.name(node));
    let mut text = why_this_node(wording, facts.rule, facts.node);
    text += &format!(" At level {old} it had no admissible arc, hence a relabel.");
    text += &format!(" Its {residual_arcs_come_from} {names}.");
    if let Some(slot) = facts.used_up_arc {
        let lower = wording.name(state.residual[slot].tail);
        text += &format!(" Node {lower} is lower still, but ⟦r{} = 0⟧.", wording.pair(slot));
    }
    let symbols = least_of(neighbours, |node| format!("d({})", wording.name(node)));
    let numbers = least_of(neighbours, |node| state.label[node].to_string());
    text += &format!("\n⟦d({j}) = 1 + {symbols} = 1 + {numbers} = {new}⟧");
    if let Some(consequence) = &facts.consequence {
        text += &format!("\n{}", relabel_consequence(wording, facts.node, consequence));
    }
    Explanation::new(format!("Relabel {j} from {old} to {new}"), text)
}

fn relabel_consequence(wording: Wording, node: NodeId, consequence: &RelabelConsequence) -> String {
    let Vocabulary { deficit, .. } = wording.words();
    let state = wording.state();
    let j = wording.name(node);
    let source = wording.name(state.source);
    let ends = wording.goal().pick(format!("from {source} reaches {j}"), format!("from {j} reaches {source}"));
    let no_path = format!("At ⟦n = {}⟧ or above, no path {ends}", state.n());
    match consequence {
        RelabelConsequence::SetAside => format!("{no_path}: it joins N′."),
        RelabelConsequence::DeficitGoesBack => {
            format!("{no_path}: its {deficit} must go back to {}.", wording.name(state.sink))
        }
        RelabelConsequence::NowAdmissible(slot) => format!("Now {} is admissible.", wording.pair(*slot)),
    }
}

pub fn gap(wording: Wording, level: u32, lifted: &[NodeId]) -> Explanation {
    let climbs = wording.goal().pick("climbs", "descends");
    let pulled = wording.goal().pick("pulled", "pushed");
    let from_source = wording.towards(wording.state().source);
    let lifted = wording.names(lifted);
    let text = format!(
        "⟦nb({level}) = 0⟧: no node has this label any more. A residual arc {climbs} one level at most, so no path \
         {from_source} gets past it. What lies above is lifted to ⟦n⟧ and joins N′, where nothing is {pulled} or \
         relabelled: {lifted}."
    );
    Explanation::new(format!("A gap opens at level {level}"), text)
}

pub fn global(wording: Wording, facts: &GlobalFacts) -> Explanation {
    let from_source = wording.towards(wording.state().source);
    let from_sink = wording.towards(wording.state().sink);
    let mut text = String::from(
        "Labels only ever underestimate, so after every ⟦n/2⟧ relabels a new search raises them as far as they go.",
    );
    if !facts.exact.is_empty() {
        let labels = list(&facts.exact, ", ", |node| wording.d(node));
        text += &format!(" These are now exact distances {from_source}: {labels}.");
    }
    if !facts.returning.is_empty() {
        let labels = list(&facts.returning, ", ", |node| label_above_n(wording, node));
        text += &format!(" With no path {from_source}, a label is ⟦n⟧ plus the distance {from_sink}: {labels}.");
    }
    if !facts.set_aside.is_empty() {
        let names = wording.names(&facts.set_aside);
        text += &format!(" What has no path {from_source} is lifted to ⟦n⟧ and joins N′: {names}.");
    }
    if !facts.cut_off.is_empty() {
        let labels = list(&facts.cut_off, ", ", |node| wording.d(node));
        text += &format!(" What has no path {from_source} or {from_sink} goes to the top: {labels}.");
    }
    if facts.has_none_risen {
        text += " This time none could rise.";
    }
    Explanation::new("Global relabel", text)
}

pub fn minimum_preflow(wording: Wording, active: &[NodeId]) -> Explanation {
    let Vocabulary { minimum, fall, .. } = wording.words();
    let out_of = wording.goal().pick("out of", "into");
    let source = wording.name(wording.state().source);
    let sink = wording.name(wording.state().sink);
    let deficits = deficits(wording, active);
    let text = format!(
        "Every active node is in N′, so the flow {out_of} {source} can {fall} no further. It remains to make the \
         preflow a flow, by returning {deficits} to {sink}."
    );
    Explanation::new(format!("Stop at a {minimum} preflow of value {}", wording.value()), text)
}

pub fn restore(wording: Wording, facts: &RestoreFacts) -> Explanation {
    let Vocabulary { deficit, .. } = wording.words();
    let cancelled = wording.goal().pick("cancelled", "pushed");
    let sink = wording.name(wording.state().sink);
    let text = if facts.is_cycle {
        format!(
            "Following the {cancelled} flow leads around a cycle. Putting that back changes no {deficit}, and clears \
             the way to {sink}."
        )
    } else {
        let node = wording.name(facts.nodes[0]);
        let e = wording.e(facts.nodes[0]);
        format!(
            "The flow {cancelled} so far decomposes into paths, and this one brought {deficit} from {sink} to \
             {node}. Putting it back leaves {e}, and the value as it was."
        )
    };
    Explanation::new(format!("Put {} back along {}", wording.amount(facts.amount), wording.route(&facts.nodes)), text)
}

/// Each rule has its own sentence for this, in `teaching/algorithms/rules`.
fn why_this_node(wording: Wording, rule: Option<Rule>, node: NodeId) -> String {
    rule.map(|rule| rule.texts().reason(wording, node)).unwrap_or_default()
}

/// Writes `e(a) = −3, e(b) = −1`.
fn deficits(wording: Wording, nodes: &[NodeId]) -> String {
    list(nodes, ", ", |node| wording.e(node))
}

/// Writes `min(x, y)` with a `term` for each of the `nodes`, or just `x` for one node.
fn least_of(nodes: &[NodeId], term: impl Fn(NodeId) -> String) -> String {
    match nodes {
        &[only] => term(only),
        _ => format!("min({})", list(nodes, ", ", term)),
    }
}

/// Writes `d(a) = 6 + 4 = 10`, where 6 is n.
fn label_above_n(wording: Wording, node: NodeId) -> String {
    let n = wording.state().n();
    let label = wording.state().label[node];
    format!("⟦d({}) = {n} + {} = {label}⟧", wording.name(node), label - n)
}
