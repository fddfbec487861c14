//! What `explain --json` and the JavaScript API give: the report of an outcome, and all that follows from it.

use serde::{Serialize, Serializer};

use super::report::Report;
use crate::network::{Amount, Network};
use crate::solver::{Antichain, Explained, FlowRange, FlowRoute};
use crate::words::count;

/// The range of an arc takes up to two maximum flows, so a network with more arcs than this is given none.
const MOST_ARCS_WITH_RANGES: usize = 5_000;

/// The range of each arc's flow, unless the network is too large for that.
pub fn affordable_ranges(network: &Network, explained: &Explained) -> Option<Vec<FlowRange>> {
    if network.arcs.len() <= MOST_ARCS_WITH_RANGES { Some(explained.flow_ranges().collect()) } else { None }
}

/// The notice for a network that has no [`affordable_ranges`].
pub fn ranges_left_out() -> String {
    format!("the ranges of the flows are left out past {}", count(MOST_ARCS_WITH_RANGES, "arc"))
}

/// Each amount is written as an `A`, as in a [`Report`].
#[derive(Serialize)]
#[serde(bound = "A: From<Amount> + Serialize")]
pub struct ExplanationReport<'a, A> {
    #[serde(flatten)]
    outcome: Report<'a, A>,
    #[serde(flatten)]
    of_flow: Option<FlowReport<'a, A>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shortfall: Option<A>,
}

#[derive(Serialize)]
#[serde(bound = "A: From<Amount> + Serialize")]
struct FlowReport<'a, A> {
    routes: RouteList<'a, A>,
    cycles: RouteList<'a, A>,
    cuts: CutsReport<'a>,
    unique_flow: bool,
    arcs: Vec<ArcReport<A>>,
    /// The nodes that have bounds.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    nodes: Vec<NodeReport<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    antichain: Option<AntichainReport<'a>>,
}

#[derive(Serialize)]
struct CutsReport<'a> {
    smallest: Vec<&'a str>,
    largest: Vec<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    smallest_through: Vec<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    largest_through: Vec<&'a str>,
}

#[derive(Serialize)]
struct NodeReport<'a> {
    id: &'a str,
    binding: Option<&'static str>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum AntichainReport<'a> {
    Nodes(Vec<&'a str>),
    Arcs(Vec<usize>),
}

#[derive(Serialize)]
struct ArcReport<A> {
    in_cuts: &'static str,
    binding: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    flow_range: Option<[Option<A>; 2]>,
}

#[derive(Serialize)]
struct RouteReport<'a, A> {
    path: Vec<&'a str>,
    amount: A,
}

/// Routes or cycles. Together they can be far larger than the network, so each is found as it is written.
struct RouteList<'a, A> {
    explained: &'a Explained<'a>,
    are_cycles: bool,
    to_written: fn(Amount) -> A,
}

impl<'a, A: From<Amount>> ExplanationReport<'a, A> {
    /// The report of an answer that took so many `seconds` to find.
    pub fn new(network: &'a Network, explained: &'a Explained<'a>, ranges: Option<&[FlowRange]>, seconds: f64) -> Self {
        let outcome = explained.outcome();
        Self {
            outcome: Report::of_outcome(outcome, seconds),
            of_flow: outcome.solution().map(|_| FlowReport::new(network, explained, ranges)),
            shortfall: explained.shortfall().map(A::from),
        }
    }
}

impl<'a, A: From<Amount>> FlowReport<'a, A> {
    fn new(network: &'a Network, explained: &'a Explained<'a>, ranges: Option<&[FlowRange]>) -> Self {
        let mut arcs = Vec::new();
        for (index, (in_cuts, binding)) in explained.arcs_in_cuts().zip(explained.binding_bounds()).enumerate() {
            let range = ranges.map(|ranges| ranges[index]);
            arcs.push(ArcReport {
                in_cuts: in_cuts.into(),
                binding: binding.map(Into::into),
                flow_range: range
                    .map(|range| [(!range.has_no_least).then(|| range.least.into()), range.most.map(A::from)]),
            });
        }
        let nodes = network.nodes.iter().zip(explained.binding_node_bounds());
        let bounded = nodes.filter(|(node, _)| node.terms.is_bounded() && network.cover.is_none());
        let [smallest_through, largest_through] = explained.extreme_cuts_through();
        Self {
            routes: RouteList { explained, are_cycles: false, to_written: A::from },
            cycles: RouteList { explained, are_cycles: true, to_written: A::from },
            cuts: CutsReport {
                smallest: explained.smallest_cut(),
                largest: explained.largest_cut(),
                smallest_through,
                largest_through,
            },
            unique_flow: explained.is_flow_unique(),
            arcs,
            nodes: bounded
                .map(|(node, binding)| NodeReport { id: &node.name, binding: binding.map(Into::into) })
                .collect(),
            antichain: explained.antichain().map(|antichain| match antichain {
                Antichain::Nodes(names) => AntichainReport::Nodes(names),
                Antichain::Arcs(places) => AntichainReport::Arcs(places),
            }),
        }
    }
}

impl<'a, A: Serialize> Serialize for RouteList<'a, A> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let report = |route: FlowRoute<'a>| RouteReport { path: route.path, amount: (self.to_written)(route.amount) };
        if self.are_cycles {
            serializer.collect_seq(self.explained.cycles().map(report))
        } else {
            serializer.collect_seq(self.explained.routes().map(report))
        }
    }
}
