//! The fold that holds the tables of the present state.

use yew::prelude::*;

use super::props::StateTableProps;
use crate::page::controls::{DataTable, Fold};
use crate::page::panels::tables::pager::view::Pager;
use crate::page::shell::state::Panel;

#[derive(PartialEq, Properties)]
pub struct StateFoldProps {
    /// It is `None` while the tables are folded away.
    pub state: Option<StateTableProps>,
}

#[component]
pub fn StateFold(StateFoldProps { state }: &StateFoldProps) -> Html {
    html! {
        <Fold title="The state as a table" panel={Panel::StateTable} is_unfolded={state.is_some()}>
            if let Some(StateTableProps { nodes, arcs, pager }) = state.clone() {
                <div class="stack">
                    <DataTable
                        caption="Nodes"
                        columns={vec!["Node", "Label ⟦d⟧", "Deficit ⟦e⟧", "State"]}
                        rows={nodes}
                    />
                    <DataTable caption="Arcs" columns={vec!["Arc", "Lower", "Flow", "Capacity", "State"]} rows={arcs} />
                    <Pager ..pager />
                </div>
            }
        </Fold>
    }
}
