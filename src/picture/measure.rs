//! The room that a network's texts need at any step of a run, so that none of them moves during it.

use super::geometry::{Edge, Geometry, LABEL_SIZE, SMALL_SIZE, Sketch, text_width};
use super::{ArcKind, DiagramStyle, StepView};
use crate::network::{Amount, Arc, ArcId, Network, NodeId};

/// The space on both sides of a text together.
pub const PADDING: f64 = 9.0;

/// The width of a text in bold type.
pub fn bold_width(text: &str, size: f64) -> f64 {
    1.09 * text_width(text, size)
}

pub fn geometry(shown: &Network, step_view: &StepView, style: DiagramStyle) -> Geometry {
    let numbers = Numbers::of(shown);
    // A large network has the same bounds many times over.
    let mut known = foldhash::HashMap::default();
    let widths = |arc: &Arc| {
        let brief_width = numbers.width(arc.capacity, LABEL_SIZE) + PADDING;
        let lower = step_view.has_lower_bounds().then(|| arc.lower.typeset());
        let bounds = style.notation.with_flow(lower.as_deref(), "", &arc.capacity_text());
        (brief_width + text_width(&bounds, SMALL_SIZE), brief_width)
    };
    let flow_edge = |id: ArcId| {
        let arc = &shown.arcs[id];
        let (label_width, brief_width) = *known.entry((arc.lower, arc.capacity)).or_insert_with(|| widths(arc));
        Edge { from: arc.from, to: arc.to, label_width, brief_width, goes_around: step_view.return_arc == Some(id) }
    };
    let tag_widths = tag_widths(shown, step_view, &numbers);
    let mut sketch = Sketch { network: shown, edges: shown.arc_ids().map(flow_edge).collect(), tag_widths };
    let of_flows = Geometry::new(&sketch, style.room);
    if style.arc_kind == ArcKind::Flow {
        return of_flows;
    }
    let edges = step_view.residual.iter().map(|arc| {
        let width = numbers.width(shown.arcs[arc.drawn].capacity, LABEL_SIZE) + PADDING + 4.0;
        let goes_around = step_view.return_arc == Some(arc.drawn);
        Edge { from: arc.from, to: arc.to, label_width: width, brief_width: width, goes_around }
    });
    sketch.edges = edges.collect();
    of_flows.with_edges(&sketch)
}

/// A node's e is at most what its arcs can carry. In the reduction, only the two ends have a tag.
fn tag_widths(shown: &Network, step_view: &StepView, numbers: &Numbers) -> Vec<f64> {
    let mut through = vec![[Some(0_i128); 2]; shown.nodes.len()];
    for arc in &shown.arcs {
        for (side, node) in [arc.from, arc.to].into_iter().enumerate() {
            let sum = &mut through[node][side];
            *sum = sum.zip(arc.capacity).map(|(sum, capacity)| sum + capacity.millionths());
        }
    }
    let width = |node: NodeId| {
        let is_end = [shown.source, shown.sink].contains(&Some(node));
        let most =
            through[node][0].zip(through[node][1]).and_then(|(out, into)| Amount::from_millionths(out.max(into)));
        let width = bold_width("e = −", SMALL_SIZE) + numbers.width(most, SMALL_SIZE) + PADDING;
        if is_end || step_view.has_lower_bounds() { width } else { 0.0 }
    };
    shown.node_ids().map(width).collect()
}

/// How long the numbers of a network can get.
struct Numbers {
    decimals: u32,
    /// The most digits before the point that the flow on an unlimited arc is likely to have.
    unlimited_digits: u32,
}

impl Numbers {
    fn of(network: &Network) -> Self {
        let amounts = || network.arcs.iter().flat_map(|arc| [Some(arc.lower), arc.capacity, arc.flow]).flatten();
        Self {
            decimals: amounts().map(|amount| amount.scale().factor().ilog10()).max().unwrap_or(0),
            unlimited_digits: amounts().map(whole_digits).max().unwrap_or(1) + 1,
        }
    }

    /// The width, in bold, of any number up to `most`.
    fn width(&self, most: Option<Amount>, size: f64) -> f64 {
        let digits = most.map_or(self.unlimited_digits, whole_digits) + self.decimals;
        f64::from(digits) * bold_width("0", size) + if self.decimals > 0 { bold_width(".", size) } else { 0.0 }
    }
}

fn whole_digits(amount: Amount) -> u32 {
    (amount.millionths().abs() / 1_000_000).checked_ilog10().unwrap_or(0) + 1
}
