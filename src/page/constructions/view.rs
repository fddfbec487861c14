//! The list of the constructions, with the present one lit.

use yew::prelude::*;

use super::props::ConstructionListProps;
use crate::page::controls::Button;

#[component]
pub fn ConstructionList(ConstructionListProps { entries, present }: &ConstructionListProps) -> Html {
    html! {
        <ol class="constructions" aria-label="Constructions">
            for (place, entry) in entries.iter().enumerate() {
                <li aria-current={(place == *present).then_some("step")}>
                    <Button label={&entry.label} action={entry.action.clone()} />
                </li>
            }
        </ol>
    }
}
