//! The elements of the legend.

use yew::prelude::*;

use super::entries::{LegendKey, NumberGuide};
use super::props::LegendProps;
use crate::network::Cover;
use crate::page::controls::{class_if, text};
use crate::picture::arc_notation::LabelPart;

#[component]
pub fn Legend(LegendProps { numbers, has_pipes, keys }: &LegendProps) -> Html {
    html! {
        <ul class="legend" aria-label="Legend">
            if let NumberGuide::PartsOfPipe(parts) = *numbers {
                <li class="parts-of-pipe">
                    for &part in parts {
                        <span class={class_of_part(part)}>{ text(part.text()) }</span>
                    }
                </li>
            } else {
                <li class={class_if(*has_pipes, "key pipe")}>{ text(numbers.sentence()) }</li>
                if *has_pipes && numbers.gives_flows_only() {
                    for part in [LabelPart::LowerBound, LabelPart::Flow, LabelPart::Capacity] {
                        <li class={classes!("where-room", class_of_part(part))}>{ part.text() }</li>
                    }
                }
            }
            for &key in keys {
                <li class={class_of(key)}>{ text(key.name()) }</li>
            }
        </ul>
    }
}

/// The style sheet draws a sample of each mark by these classes.
fn class_of(key: LegendKey) -> &'static str {
    match key {
        LegendKey::Active | LegendKey::SurplusWorker => "key active",
        LegendKey::Current => "key selected",
        LegendKey::SetAside => "key aside",
        LegendKey::Deficit { is_beads: true, .. } => "key bead",
        LegendKey::Deficit { is_beads: false, .. } => "key bar",
        LegendKey::WayOfDeficit(_) | LegendKey::Admissible => "key admissible",
        LegendKey::UnusedWay => "key admissible hollow",
        LegendKey::LowestNeighbour => "key lowest",
        LegendKey::Closed => "key closed",
        LegendKey::CancellableFlow => "key filling",
        LegendKey::SpareCapacity => "key walls",
        LegendKey::WiderThanDrawn => "key unlimited",
        LegendKey::CompressedScale => "key plain",
        LegendKey::Moved => "key moved",
        LegendKey::Cut(_) => "key cut",
        LegendKey::Strand => "key strand",
        LegendKey::GreyStrands => "key grey-strand",
        LegendKey::FreeNode => "key free-node",
        LegendKey::InAllCuts | LegendKey::Antichain(Cover::Arcs) => "key in-all-cuts",
        LegendKey::InSomeCuts => "key in-some-cuts",
        LegendKey::FirstCut => "key in-some-cuts first-cut",
        LegendKey::BindingBound => "key binding",
        LegendKey::Range => "key range",
        LegendKey::Witness | LegendKey::WitnessThatLacksFlow => "key cut witness",
        LegendKey::Supply => "key supply",
        LegendKey::Demand => "key demand",
        LegendKey::Gauge { is_filled: true } => "key node-ring filled",
        LegendKey::Gauge { is_filled: false } => "key node-ring",
        LegendKey::TwoWay { has_flow: false } => "key two-way",
        LegendKey::TwoWay { has_flow: true } => "key two-way flowing",
        LegendKey::Antichain(Cover::Nodes) => "key node-ring antichain",
    }
}

/// Each word of the notation has a sample of its part of a pipe before it.
fn class_of_part(part: LabelPart) -> Option<&'static str> {
    match part {
        LabelPart::LowerBound => Some("key core"),
        LabelPart::Flow => Some("key filling"),
        LabelPart::Capacity => Some("key walls"),
        LabelPart::Sign(_) => None,
    }
}
