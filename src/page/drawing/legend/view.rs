//! The elements of the legend.

use yew::prelude::*;

use super::entries::LegendKey;
use super::props::LegendProps;
use crate::page::controls::text;

#[component]
pub fn Legend(LegendProps { numbers, keys }: &LegendProps) -> Html {
    html! {
        <ul class="legend" aria-label="Legend">
            <li>{ text(numbers.sentence()) }</li>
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
        LegendKey::Admissible => "key admissible",
        LegendKey::ResidualOnly => "key ghost",
        LegendKey::Moved => "key moved",
        LegendKey::Cut => "key cut",
        LegendKey::Witness => "key cut witness",
        LegendKey::Relabel => "key relabel",
    }
}
