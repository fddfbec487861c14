//! Chooses the entries of the legend for the step on show.

use yew::Properties;

use super::entries::{CutReading, LegendKey, NumberGuide};
use crate::network::NodeTerms;
use crate::page::session::Session;
use crate::page::shell::state::Tab;
use crate::picture::draw_options::LEAST_ZOOM_WITH_NAMES;
use crate::picture::{Diagram, PictureStyle, Standing, StepView};
use crate::solver::{Goal, InCuts};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct LegendProps {
    pub numbers: NumberGuide,
    /// Whether a sample of a pipe stands before the guide to the numbers.
    pub has_pipes: bool,
    pub keys: Vec<LegendKey>,
}

impl LegendProps {
    pub fn of(session: &Session) -> Self {
        if session.shows_chains_alone() {
            return Self {
                numbers: NumberGuide::Workers,
                has_pipes: false,
                keys: vec![LegendKey::SurplusWorker, LegendKey::Moved],
            };
        }
        // Strands take the place of the flow and the core in a pipe.
        let has_strands = session.drawing.diagram().step_view.answer.strands.is_some();
        if session.drawing.interaction().viewport.zoom < LEAST_ZOOM_WITH_NAMES {
            let numbers = if has_strands { NumberGuide::NoneUntilZoomed } else { NumberGuide::WeightsOfLines };
            return Self { numbers, has_pipes: false, keys: keys_from_afar(session) };
        }
        Self { numbers: number_guide(session), has_pipes: has_pipes(session) && !has_strands, keys: keys(session) }
    }
}

fn number_guide(session: &Session) -> NumberGuide {
    let diagram = session.drawing.steady_diagram();
    let step_view = &diagram.step_view;
    let notation = diagram.style.notation;
    let has_flow = step_view.has_flow();
    if let Some(cover) = diagram.shown.cover {
        NumberGuide::Cover(cover)
    } else if diagram.is_residual() {
        NumberGuide::ResidualCapacities
    } else if !step_view.answer.unrouted.is_empty() {
        NumberGuide::UnroutedFlows
    } else if diagram.geometry.scaling.has_brief_labels && has_flow {
        // In practice, and while a move is picked out, a tap on an arc is an answer and does not select it.
        let takes_answers = is_practising(session) || session.move_draft().is_some();
        if takes_answers { NumberGuide::FlowsUntilZoomed } else { NumberGuide::FlowsUntilSelected }
    } else if step_view.is_reduction() {
        NumberGuide::Reduction(notation)
    } else if has_pipes(session) && step_view.answer.strands.is_none() {
        NumberGuide::PartsOfPipe(notation.parts_on(&diagram.shown, has_flow))
    } else if is_in_main_loop(step_view) {
        NumberGuide::Formula(notation)
    } else {
        NumberGuide::InWords(notation.parts_on(&diagram.shown, has_flow))
    }
}

/// A key is listed from the first step that can have its mark, so that the legend does not change at every step.
fn keys(session: &Session) -> Vec<LegendKey> {
    let diagram = session.drawing.steady_diagram();
    let step_view = &diagram.step_view;
    let is_in_main_loop = is_in_main_loop(step_view);
    let is_preflow = step_view.level_n.is_some();
    let mut keys = Vec::new();
    let goal = if step_view.is_mirrored { Goal::Maximum } else { Goal::Minimum };
    let scale = diagram.geometry.sizes.scale;
    if diagram.is_residual() && diagram.style.picture_style == PictureStyle::Pipes {
        keys.extend([LegendKey::CancellableFlow, LegendKey::SpareCapacity]);
    }
    if is_in_main_loop && is_preflow {
        match diagram.style.picture_style {
            PictureStyle::Pipes => keys.push(LegendKey::Deficit { goal, is_beads: has_only_beads(diagram) }),
            PictureStyle::Plain => keys.extend([LegendKey::Active, LegendKey::Current]),
        }
    }
    if has_pipes(session) && !is_in_main_loop {
        if diagram.shown.arcs.iter().any(|arc| scale.is_beyond(arc.capacity)) {
            keys.push(LegendKey::WiderThanDrawn);
        }
        let is_compressed = scale.exponent < 1.0;
        if is_compressed {
            keys.push(LegendKey::CompressedScale);
        }
    }
    if step_view.nodes.iter().any(|node| node.is_set_aside) {
        keys.push(LegendKey::SetAside);
    }
    // In practice the admissible arcs are for the learner to find.
    if is_in_main_loop && !is_practising(session) {
        if is_preflow {
            keys.extend([LegendKey::WayOfDeficit(goal), LegendKey::UnusedWay]);
        } else {
            keys.push(LegendKey::Admissible);
        }
    }
    if step_view.relabel.is_some()
        && let Some(evidence) = &step_view.evidence
    {
        keys.push(LegendKey::LowestNeighbour);
        if evidence.neighbours.iter().any(|neighbour| neighbour.standing == Standing::Closed) {
            keys.push(LegendKey::Closed);
        }
    } else if is_in_main_loop || !step_view.movements.is_empty() {
        keys.push(LegendKey::Moved);
    }
    keys.extend(keys_of_statement(diagram));
    keys.extend(key_of_marked_set(diagram));
    keys.extend(keys_of_answer(diagram));
    keys
}

/// The keys to the marks that are left in a picture too small for numbers.
fn keys_from_afar(session: &Session) -> Vec<LegendKey> {
    let diagram = session.drawing.steady_diagram();
    let mut keys = Vec::new();
    if is_in_main_loop(&diagram.step_view) {
        let is_preflow = diagram.step_view.level_n.is_some();
        if is_preflow {
            keys.push(LegendKey::Active);
        }
        keys.push(LegendKey::Moved);
    }
    keys.extend(key_of_marked_set(diagram));
    keys.extend(keys_of_answer(diagram));
    keys
}

/// The keys to what a problem states beyond a plain network. Sources and sinks are named in the picture itself.
fn keys_of_statement(diagram: &Diagram) -> Vec<LegendKey> {
    let shown = &diagram.shown;
    if shown.cover.is_some() {
        return Vec::new();
    }
    let has_node = |holds: fn(&NodeTerms) -> bool| shown.nodes.iter().any(|node| holds(&node.terms));
    let has_flow = diagram.step_view.has_flow();
    let is_filled = has_flow && diagram.style.picture_style == PictureStyle::Pipes;
    // Supplies and demands have their words beside them, so their keys give way to that of a proof.
    let has_room = key_of_marked_set(diagram).is_none();
    let candidates = [
        (LegendKey::Supply, has_room && has_node(NodeTerms::has_supply)),
        (LegendKey::Demand, has_room && has_node(NodeTerms::has_demand)),
        (LegendKey::Gauge { is_filled }, has_node(NodeTerms::is_bounded)),
        (LegendKey::TwoWay { has_flow }, shown.arcs.iter().any(|arc| arc.is_undirected)),
    ];
    candidates.into_iter().filter(|&(_, is_in_picture)| is_in_picture).map(|(key, _)| key).collect()
}

fn keys_of_answer(diagram: &Diagram) -> Vec<LegendKey> {
    let answer = &diagram.step_view.answer;
    let mut keys = Vec::new();
    if !answer.free_nodes.is_empty() {
        keys.push(LegendKey::FreeNode);
    }
    if !answer.antichain.is_empty() {
        keys.extend(diagram.shown.cover.map(LegendKey::Antichain));
    }
    if !answer.first_cut.is_empty() {
        keys.push(LegendKey::FirstCut);
    }
    if diagram.is_residual() {
        return keys;
    }
    let strands = answer.strands.as_deref().unwrap_or_default();
    let roles = &answer.arc_roles;
    let candidates = [
        (LegendKey::Strand, !strands.is_empty()),
        (LegendKey::GreyStrands, strands.iter().any(|strand| strand.ink.is_none())),
        (LegendKey::InAllCuts, roles.iter().any(|role| role.in_cuts == InCuts::All)),
        (LegendKey::InSomeCuts, roles.iter().any(|role| role.in_cuts == InCuts::Some)),
        (LegendKey::BindingBound, roles.iter().any(|role| role.binding_bound.is_some())),
        (LegendKey::Range, answer.range.is_some()),
    ];
    keys.extend(candidates.into_iter().filter(|&(_, is_in_picture)| is_in_picture).map(|(key, _)| key));
    keys
}

fn key_of_marked_set(diagram: &Diagram) -> Option<LegendKey> {
    if !diagram.step_view.has_marked_set() && diagram.step_view.node_terms.is_empty() {
        None
    } else if diagram.step_view.lacks_flow {
        Some(LegendKey::WitnessThatLacksFlow)
    } else if diagram.step_view.is_witness {
        Some(LegendKey::Witness)
    } else {
        Some(LegendKey::Cut(cut_reading(diagram)))
    }
}

fn cut_reading(diagram: &Diagram) -> CutReading {
    if diagram.is_residual() {
        CutReading::InResidualNetwork
    } else if !diagram.step_view.node_terms.is_empty() {
        CutReading::WithNodes
    } else if !diagram.step_view.is_mirrored {
        CutReading::OfMinimum
    } else if diagram.shown.has_lower_bounds() {
        CutReading::OfMaximum
    } else {
        CutReading::OfCapacities
    }
}

/// Whether no deficit is drawn as a bar. Beads beside a bar explain themselves, so the legend then names the bar.
fn has_only_beads(diagram: &Diagram) -> bool {
    let active_nodes = diagram.step_view.nodes.iter().filter(|node| node.is_active);
    let sizes = active_nodes.filter_map(|node| node.deficit).map(|deficit| deficit.to_f64().abs());
    diagram.geometry.sizes.is_beads(sizes.fold(0.0, f64::max))
}

fn has_pipes(session: &Session) -> bool {
    let diagram = session.drawing.steady_diagram();
    diagram.style.picture_style == PictureStyle::Pipes && !diagram.is_residual() && diagram.shown.cover.is_none()
}

fn is_practising(session: &Session) -> bool {
    session.shell.tab() == Tab::Practice
}

/// Whether the nodes have been labelled, and the run has not yet ended with a cut or a witness.
fn is_in_main_loop(step_view: &StepView) -> bool {
    step_view.has_labels() && !step_view.has_marked_set() && !step_view.answer.hides_labels
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::network::{Cover, NetworkBuilder};
    use crate::page::drawing::state::DrawingAction;
    use crate::page::player::state::PlayerAction;
    use crate::page::tests::BrowserTab;

    #[test]
    fn only_what_is_stated_has_a_key_and_a_cover_has_none() {
        let keys = |builder: &NetworkBuilder| {
            let mut network = builder.clone().build();
            crate::picture::layout::tidy(&mut network);
            keys_of_statement(&Diagram::plain(&network.into(), Default::default()))
        };
        let plain = NetworkBuilder::new("s", "t").arc("s", "t", 0, 5);
        assert_eq!(keys(&plain), []);
        let stated = plain.edge("a", "t", 2).supply("a", 1);
        assert_eq!(keys(&stated), [LegendKey::Supply, LegendKey::TwoWay { has_flow: false }]);
        assert_eq!(keys(&stated.cover(Cover::Nodes)), []);
    }

    #[test]
    fn a_picture_too_small_for_beads_and_signposts_has_no_keys_for_them() {
        let mut session = BrowserTab::default().load("");
        for _ in 0..3 {
            session.act(PlayerAction::Next);
        }
        assert!(LegendProps::of(&session).keys.contains(&LegendKey::UnusedWay));
        session.act(DrawingAction::Resize(kurbo::Size::new(400.0, 300.0)));
        let legend = LegendProps::of(session.act(DrawingAction::Zoom(0.01, None)));
        assert_eq!(legend.numbers, NumberGuide::WeightsOfLines);
        assert_eq!(legend.keys, [LegendKey::Active, LegendKey::Moved]);
    }
}
