//! Measures the widest text that each arc and node can get at any step of a run, and makes a geometry with space for
//! those texts. So nothing has to move during the run.

use kurbo::Size;

use super::arc_notation::{ArcNotation, LabelPart};
use super::geometry::{Edge, Geometry, GeometryInput};
use super::sizes::{GAP_TO_NUMBER, Sizes};
use super::step_view::StepView;
use super::style::PictureStyle;
use super::tag_line::{SINK_WORD, SOURCE_WORD, TagLine};
use super::typography::LABEL_HEIGHT;
use super::typography::{LABEL_SIZE, PADDING, SMALL_SIZE, bold_width, text_width};
use super::{ArcKind, DiagramStyle};
use crate::network::{Amount, Arc, Network, NodeId};

/// The label of a residual arc is given this much more width than its number and padding need.
const RESIDUAL_LABEL_MARGIN: f64 = 4.0;
/// What stands before the value of the flow.
pub const VALUE_WORD: &str = "value ";
/// A network with more arcs needs all of its canvas, and gets a note on the current node only where one happens to fit.
const MOST_ARCS_WITH_SPACE_FOR_NOTES: usize = 14;

pub fn geometry(shown: &Network, step_view: &StepView, style: DiagramStyle) -> Geometry {
    let digits = DigitCounts::of(shown);
    let sizes = Sizes::of(shown);
    let has_pipes = style.picture_style == PictureStyle::Pipes && shown.cover.is_none();
    let pipe_sizes = if has_pipes { Some(sizes) } else { None };
    let has_space_to_spare = has_pipes && shown.arcs.len() <= MOST_ARCS_WITH_SPACE_FOR_NOTES;
    let tag_sizes = if shown.has_plain_nodes() {
        let height = if has_pipes { LABEL_HEIGHT.max(2.0 * sizes.bead_pitch) } else { LABEL_HEIGHT };
        tag_widths(shown, step_view, &digits, pipe_sizes).into_iter().map(|width| Size::new(width, height)).collect()
    } else {
        shown.node_ids().map(|node| size_of_stated_tag(shown, node, style, &digits, sizes)).collect()
    };
    let mut input = GeometryInput {
        network: shown,
        edges: flow_edges(shown, step_view, style.notation, &digits, pipe_sizes),
        tag_sizes,
        space_for_note: if has_space_to_spare { LABEL_HEIGHT } else { 0.0 },
        sizes,
    };
    let flow_geometry = Geometry::new(&input, style.framing);
    match style.arc_kind {
        ArcKind::Flow => flow_geometry,
        ArcKind::Residual => {
            // The nodes stay where they are among the network's own arcs, so that switching views moves none.
            input.edges = residual_edges(shown, step_view, &digits, pipe_sizes);
            flow_geometry.with_edges(&input)
        }
    }
}

/// The width of an arc's label with its bounds, and with its flow alone.
#[derive(Clone, Copy)]
struct LabelWidths {
    whole: f64,
    brief: f64,
}

fn label_widths(arc: &Arc, step_view: &StepView, notation: ArcNotation, digits: &DigitCounts) -> LabelWidths {
    let brief = digits.width_up_to(arc.capacity, LABEL_SIZE) + PADDING;
    let lower = arc.lower.typeset();
    let shown_lower = if step_view.is_reduction() { None } else { Some(lower.as_str()) };
    let parts = notation.parts_of_arc(arc, shown_lower, true);
    LabelWidths { whole: brief + width_of_bounds(parts, shown_lower, &arc.capacity_text()), brief }
}

/// The width of all the `parts` of a label but its flow.
fn width_of_bounds(parts: &[LabelPart], lower: Option<&str>, capacity: &str) -> f64 {
    let text: String = parts.iter().map(|part| part.written(lower, "", capacity)).collect();
    text_width(&text, SMALL_SIZE)
}

/// The size of the tag of `node` in a problem as stated, with or without a flow.
fn size_of_stated_tag(shown: &Network, node: NodeId, style: DiagramStyle, digits: &DigitCounts, sizes: Sizes) -> Size {
    let terms = shown.nodes[node].terms;
    let capacity = terms.capacity.map_or_else(|| "∞".to_owned(), Amount::typeset);
    let mut size = Size::ZERO;
    for line in TagLine::all_of(shown, node) {
        let word = text_width(line.word(true), SMALL_SIZE).max(text_width(line.word(false), SMALL_SIZE));
        let most = if line.is_supply_or_demand() { Some(terms.supply) } else { terms.capacity };
        let bounds = width_of_bounds(line.parts(terms, style.notation, true), Some(&terms.lower.typeset()), &capacity);
        let text = word + text_width(" ", SMALL_SIZE) + digits.width_up_to(most, LABEL_SIZE) + bounds;
        size.width = size.width.max(line.width_of_mark(terms, sizes, style.picture_style) + text + PADDING);
        size.height += LABEL_HEIGHT;
    }
    size
}

fn flow_edges(
    shown: &Network,
    step_view: &StepView,
    notation: ArcNotation,
    digits: &DigitCounts,
    pipe_sizes: Option<Sizes>,
) -> Vec<Edge> {
    // A large network has the same bounds many times over, so each pair of bounds is measured only once.
    let mut widths_by_bounds = foldhash::HashMap::default();
    let mut edges = Vec::with_capacity(shown.arcs.len());
    for id in shown.arc_ids() {
        let arc = &shown.arcs[id];
        let widths = if shown.cover.is_some() {
            LabelWidths { whole: 0.0, brief: 0.0 }
        } else {
            *widths_by_bounds
                .entry((arc.lower, arc.capacity, arc.is_undirected))
                .or_insert_with(|| label_widths(arc, step_view, notation, digits))
        };
        edges.push(Edge {
            from: arc.from,
            to: arc.to,
            half_width: pipe_sizes.map_or(0.0, |sizes| half_width(sizes.pipe(arc, 0.0).capacity)),
            label_width: widths.whole,
            brief_label_width: widths.brief,
            goes_around: step_view.return_arc == Some(id),
        });
    }
    edges
}

fn residual_edges(shown: &Network, step_view: &StepView, digits: &DigitCounts, pipe_sizes: Option<Sizes>) -> Vec<Edge> {
    let mut edges = Vec::with_capacity(step_view.residual.len());
    for arc in &step_view.residual {
        let width = digits.width_up_to(shown.arcs[arc.drawn].capacity, LABEL_SIZE) + PADDING + RESIDUAL_LABEL_MARGIN;
        edges.push(Edge {
            from: arc.from,
            to: arc.to,
            half_width: pipe_sizes.map_or(0.0, |sizes| half_width(sizes.width(shown.arcs[arc.drawn].capacity))),
            label_width: width,
            brief_label_width: width,
            goes_around: step_view.return_arc == Some(arc.drawn),
        });
    }
    edges
}

/// Half the width of a pipe with its walls. It is never 0, which would mean a plain line.
fn half_width(inner_width: f64) -> f64 {
    inner_width / 2.0 + 0.5
}

/// The width of each node's tag, which holds its e. In phase 1's reduction, only the source and the sink have a tag.
fn tag_widths(shown: &Network, step_view: &StepView, digits: &DigitCounts, pipe_sizes: Option<Sizes>) -> Vec<f64> {
    let mut widths = vec![0.0; shown.nodes.len()];
    for (node, bound) in shown.node_ids().zip(deficit_bounds(shown)) {
        let is_terminal = Some(node) == shown.first_source() || Some(node) == shown.first_sink();
        if is_terminal || !step_view.is_reduction() {
            let value_width = text_width(VALUE_WORD, SMALL_SIZE) + digits.width_up_to(bound, LABEL_SIZE) + PADDING;
            let deficit_width = match pipe_sizes {
                Some(sizes) => {
                    let number_width = bold_width("−", LABEL_SIZE) + digits.width_up_to(bound, LABEL_SIZE);
                    sizes.widest_deficit(bound) + GAP_TO_NUMBER + number_width + 4.0
                }
                None => bold_width("e = −", SMALL_SIZE) + digits.width_up_to(bound, SMALL_SIZE) + PADDING,
            };
            let role = if Some(node) == shown.first_source() { SOURCE_WORD } else { SINK_WORD };
            let role_width = text_width(role, SMALL_SIZE) + PADDING;
            widths[node] = if !is_terminal {
                deficit_width
            } else if step_view.shows_all_deficits() {
                value_width.max(deficit_width)
            } else if Some(node) == step_view.node_with_value(shown) {
                value_width.max(role_width)
            } else {
                role_width
            };
        }
    }
    widths
}

/// For each node, a bound on the size of its e: what its arcs can carry out, or in. `None` is unlimited.
fn deficit_bounds(network: &Network) -> Vec<Option<Amount>> {
    let plus = |sum: Option<i128>, capacity: Option<Amount>| Some(sum? + capacity?.millionths());
    let mut leaving = vec![Some(0); network.nodes.len()];
    let mut entering = leaving.clone();
    for arc in &network.arcs {
        leaving[arc.from] = plus(leaving[arc.from], arc.capacity);
        entering[arc.to] = plus(entering[arc.to], arc.capacity);
    }
    network.node_ids().map(|node| Amount::from_millionths(leaving[node]?.max(entering[node]?))).collect()
}

/// How many digits the numbers of a network can have.
struct DigitCounts {
    /// The most digits after the point.
    decimals: u32,
    /// The most digits before the point that the flow on an unlimited arc is likely to have.
    of_unlimited: u32,
}

impl DigitCounts {
    fn of(network: &Network) -> Self {
        let mut decimals = 0;
        let mut whole = 1;
        let of_arcs = network.arcs.iter().flat_map(|arc| [Some(arc.lower), arc.capacity, arc.flow]).flatten();
        for amount in of_arcs.chain(network.nodes.iter().flat_map(|node| node.terms.amounts())) {
            decimals = decimals.max(amount.scale().factor().ilog10());
            whole = whole.max(whole_digits(amount));
        }
        Self { decimals, of_unlimited: whole + 1 }
    }

    /// The width, in bold type of `size`, of any number up to `bound`. `None` is unlimited.
    fn width_up_to(&self, bound: Option<Amount>, size: f64) -> f64 {
        let digits = bound.map_or(self.of_unlimited, whole_digits) + self.decimals;
        let point_width = if self.decimals > 0 { bold_width(".", size) } else { 0.0 };
        f64::from(digits) * bold_width("0", size) + point_width
    }
}

/// The number of digits before the point.
fn whole_digits(amount: Amount) -> u32 {
    (amount.to_f64().abs() as u64).checked_ilog10().unwrap_or(0) + 1
}
