//! What each stage has made, and why the problem is still the same.

use super::phrases::{allowed, arc_name, listed, name, supply_and_demand};
use crate::network::{Amount, ArcId, Cover, Network, NodeId};
use crate::solver::Goal;
use crate::solver::stated::construction::Construction;
use crate::teaching::constructions::posed::PosedProblem;
use crate::teaching::constructions::stage::Stage;
use crate::teaching::{Explanation, Prose};
use crate::words::{count, grouped};

/// The `goal` is that of the problem as stated.
pub fn explanation(stage: &Stage, goal: Goal) -> Explanation {
    let posed = stage.posed;
    let [text, consequence] = match *posed.made_in(stage.number) {
        [] => as_stated(posed, goal),
        [Construction::Require(cover), ..] => require(cover),
        [Construction::TwoArcs(edge)] => two_arcs(&posed.stated, edge),
        [Construction::TwoArcs(_), ..] => [
            "Each of them gets an opposite arc with the same capacity, just as the first did.".to_owned(),
            "Every arc now has a direction. In the answer, what two opposite arcs both carry will cancel.".to_owned(),
        ],
        [Construction::Split(node)] => split(stage, node),
        [Construction::Split(_), ..] => [
            "Each of them gets an exit, and an arc to it that has its bounds, just as the first did.".to_owned(),
            "All that passes such a node has to take that one arc, so a bound on the arc is a bound on the node."
                .to_owned(),
        ],
        [Construction::CommonSource, ..] => common_end(stage, &SOURCE_WORDS),
        [Construction::CommonSink, ..] => common_end(stage, &SINK_WORDS),
    };
    let mut explanation = Explanation::new(title(posed, stage.number), text);
    explanation.consequence = consequence.into();
    if stage.number == posed.last_stage() {
        explanation.consequence.push(&format!(" {}", now_plain(posed)));
    }
    explanation
}

pub fn title(posed: &PosedProblem, stage: usize) -> Prose {
    let stated = &posed.stated;
    let made = posed.made_in(stage);
    let others = grouped(made.len() as u64);
    match *made {
        [] => "The problem as stated".to_owned(),
        [Construction::Require(cover), ..] => format!("Require one unit on every {}", covered(cover)),
        [Construction::TwoArcs(edge)] => format!("Make {} two arcs", arc_name(stated, edge)),
        [Construction::TwoArcs(_), ..] => format!("Do the same to the other {others} edges"),
        [Construction::Split(node)] => format!("Split {} in two", name(stated, node)),
        [Construction::Split(_), ..] => format!("Split the other {others} nodes"),
        [Construction::CommonSource, ..] => "Add a common source".to_owned(),
        [Construction::CommonSink, ..] => "Add a common sink".to_owned(),
    }
    .into()
}

pub const RUN_TITLE: &str = "Run the algorithm on the plain network";
pub const FOLD_TITLE: &str = "Fold the answer back";

pub(super) fn covered(cover: Cover) -> &'static str {
    match cover {
        Cover::Nodes => "node",
        Cover::Arcs => "arc",
    }
}

fn as_stated(posed: &PosedProblem, goal: Goal) -> [String; 2] {
    let stated = &posed.stated;
    let plan = "Step on to see it made into one, or run to the end for the answer.";
    if let Some(cover) = stated.cover {
        let thing = covered(cover);
        return [
            format!("How few routes can pass every {thing}? They may start and end anywhere, and may overlap."),
            format!("That is a minimum flow in the right network. {plan}"),
        ];
    }
    let sources = if stated.sources.len() == 1 { "the source" } else { "the sources" };
    let question = match goal {
        Goal::Minimum => format!("How little can {sources} send, if every bound is kept?"),
        Goal::Maximum => format!("How much can {sources} send, if every bound is kept?"),
        Goal::Feasible if stated.has_supplies() => "Can a flow meet every supply and demand within the bounds?".into(),
        Goal::Feasible => "Can a flow keep every bound?".to_owned(),
    };
    [
        format!("{question} This problem has {}.", listed(features(stated))),
        format!("The algorithms need a plain network: one source, one sink, and bounds on arcs alone. {plan}"),
    ]
}

/// All that `stated` has and a plain network has not.
fn features(stated: &Network) -> Vec<String> {
    let terms = stated.nodes.iter().map(|node| node.terms);
    let counted = [
        (stated.sources.len(), 2, "source", ""),
        (stated.sinks.len(), 2, "sink", ""),
        (terms.clone().filter(|terms| terms.has_supply()).count(), 1, "node", " with a supply"),
        (terms.clone().filter(|terms| terms.has_demand()).count(), 1, "node", " with a demand"),
        (terms.filter(|terms| terms.is_bounded()).count(), 1, "node", " with bounds"),
        (stated.arcs.iter().filter(|arc| arc.is_undirected).count(), 1, "two-way edge", ""),
    ];
    let present = counted.into_iter().filter(|&(number, fewest_named, ..)| number >= fewest_named);
    present.map(|(number, _, noun, rest)| format!("{}{rest}", count(number, noun))).collect()
}

fn require(cover: Cover) -> [String; 2] {
    let thing = covered(cover);
    [
        format!("Let each route be one unit of flow. Every {thing} gets the lower bound ⟦1⟧, so some route passes it."),
        "Nothing has a capacity, since routes may overlap. The fewest routes are then the smallest flow.".to_owned(),
    ]
}

fn two_arcs(stated: &Network, edge: ArcId) -> [String; 2] {
    let arc = &stated.arcs[edge];
    let [from, to] = [arc.from, arc.to].map(|node| name(stated, node));
    let amount = allowed(arc.lower, arc.capacity);
    [
        format!(
            "The edge carries {amount} either way. It becomes the arcs ⟦({from}, {to})⟧ and ⟦({to}, {from})⟧, and each \
             can carry as much."
        ),
        "Using both gains nothing: what goes there and back cancels, and the rest runs one way within the capacity."
            .to_owned(),
    ]
}

fn split(stage: &Stage, node: NodeId) -> [String; 2] {
    let network = &stage.network;
    let through = &network.arcs[stage.new_arcs[0]];
    let [entry, exit] = [node, through.to].map(|node| name(network, node));
    let amount = allowed(through.lower, through.capacity);
    [
        format!("Arcs still enter {entry}, but they now leave from {exit}. The arc between the two carries {amount}."),
        format!("All that passes {entry} has to take that one arc, so a bound on the arc is a bound on the node."),
    ]
}

/// The words in which the common source and the common sink differ.
struct EndWords {
    is_source: bool,
    terminal: &'static str,
    sends: &'static str,
    sent: &'static str,
    supply: &'static str,
    to: &'static str,
    /// The sentence on which nodes a cover's routes start or stop at.
    ends_of_routes: &'static str,
}

const SOURCE_WORDS: EndWords = EndWords {
    is_source: true,
    terminal: "source",
    sends: "sends",
    sent: "sent",
    supply: "supply",
    to: "to",
    ends_of_routes: "A route can be made longer at no cost, so it may as well start where no arc enters.",
};

const SINK_WORDS: EndWords = EndWords {
    is_source: false,
    terminal: "sink",
    sends: "receives",
    sent: "received",
    supply: "demand",
    to: "from",
    ends_of_routes: "A route can be made longer at no cost, so it may as well stop where no arc leaves.",
};

fn common_end(stage: &Stage, words: &EndWords) -> [String; 2] {
    let EndWords { terminal, sends, sent, supply, to, .. } = words;
    let Stage { network, posed, .. } = stage;
    let common = name(network, stage.new_nodes[0]);
    let arcs = stage.new_arcs.iter().map(|&arc| &network.arcs[arc]);
    let other_ends = arcs.clone().map(|arc| if words.is_source { arc.to } else { arc.from });
    if stage.new_arcs.is_empty() {
        return [
            format!("Nothing here is a {terminal} or has a {supply}, so the new {terminal} {common} gets no arc."),
            format!("It {sends} nothing, but the algorithms need it."),
        ];
    }
    if posed.stated.cover.is_some() {
        let nodes = listed(other_ends.map(|node| name(network, node)));
        return [
            format!("The new {terminal} {common} gets an unlimited arc {to} {nodes}."),
            format!("{} What {common} {sends} is the number of routes.", words.ends_of_routes),
        ];
    }
    let amounts = arcs.zip(other_ends.clone());
    let amounts =
        amounts.map(|(arc, node)| format!("{} {to} {}", allowed(arc.lower, arc.capacity), name(network, node)));
    let is_terminal = |node| posed.folding.stated_node(node).is_some_and(|node| posed.stated.is_terminal(node));
    let mut reasons = Vec::new();
    if other_ends.clone().any(is_terminal) {
        reasons.push(format!("All that an old {terminal} {sent} now goes over its new arc, which has its limits."));
    }
    if !other_ends.clone().all(is_terminal) {
        reasons.push(if posed.is_filled_by_maximum() {
            format!("A {supply} is met just when its arc is full.")
        } else {
            format!("The arc of a {supply} has that as both its bounds, so every feasible flow meets it.")
        });
    }
    let usual_name = if words.is_source { "s" } else { "t" };
    if network.name(stage.new_nodes[0]) != usual_name {
        reasons.push(format!("The pseudocode's ⟦{usual_name}⟧ is now {common}."));
    }
    [format!("The new {terminal} {common} {sends} {}.", listed(amounts)), reasons.join(" ")]
}

/// Says what the run is to find, now that the last construction has been made.
fn now_plain(posed: &PosedProblem) -> String {
    if !posed.is_filled_by_maximum() {
        return "The network is now plain.".to_owned();
    }
    let [supply, demand] = supply_and_demand(&posed.stated);
    if supply == demand {
        format!("So the problem is feasible just if the maximum flow is ⟦{supply}⟧.")
    } else {
        format!("The supplies are ⟦{supply}⟧ and the demands ⟦{demand}⟧, so no flow will fill both.")
    }
}

/// Says what the answer of the run means for the problem as stated, before it is folded back.
pub fn before_folding(posed: &PosedProblem) -> Prose {
    let [supply, _] = supply_and_demand(&posed.stated);
    let meaning = if posed.is_filled_by_maximum() {
        "This maximum only tells whether the supplies and the demands can be met.".to_owned()
    } else if posed.stated.cover.is_none() && supply != Amount::ZERO {
        format!("This is the plain network, whose value includes the supplies of ⟦{supply}⟧.")
    } else {
        "This is the plain network.".to_owned()
    };
    format!("{meaning} One more step folds the answer back onto the problem as stated.").into()
}

/// Says why the list of goals offers no choice of a minimum or a maximum.
pub const WHY_ONLY_FEASIBLE: &str = "With supplies and no source there is no value to lower or raise, so the goal is a \
    feasible flow.";
