//! The table in which arcs are typed, and that of the present state.

use yew::prelude::*;

use super::props::{ArcRowProps, ArcTableProps, PagerProps, StateTableProps};
use crate::network::ArcId;
use crate::page::browser::ids;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Alert, Button, Fold, Table, TextField, text};
use crate::page::editor::Edit;
use crate::page::editor::typing::TypedField;
use crate::page::session::action::Action;
use crate::page::session::effect::FocusTarget;
use crate::page::shell::state::{PAGE_ROWS, Panel, ShellAction};
use crate::words::grouped;

/// Each with what the row for a new arc shows while it is empty.
const COLUMNS: [(&str, &str); 5] = [("From", "new"), ("To", "arc"), ("Lower", "0"), ("Capacity", "∞"), ("Flow", "")];

#[component]
pub fn ArcTable(ArcTableProps { rows, error, pager }: &ArcTableProps) -> Html {
    html! {
        <div class="stack">
            <table class="arcs">
                <caption>{ "Type an arc in the last row; new names make new nodes. Type flows to have them checked." }</caption>
                <thead>
                    <tr>
                        for (column, _) in COLUMNS {
                            <th scope="col">{ column }</th>
                        }
                        <th scope="col">{ "Remove" }</th>
                    </tr>
                </thead>
                <tbody>
                    for row in rows {
                        <ArcRow key={row.row} ..row.clone() />
                    }
                </tbody>
            </table>
            if let Some(error) = error {
                <Alert prose={error} />
            }
            <Pager ..pager.clone() />
        </div>
    }
}

#[component]
fn ArcRow(ArcRowProps { row, cells, is_new, is_wrong, is_selected }: &ArcRowProps) -> Html {
    let (dispatch, row) = (use_dispatch(), *row);
    let removal = format!("Remove row {}", row + 1);
    html! {
        <tr class={if *is_wrong { Some("wrong") } else { is_selected.then_some("chosen") }}>
            for (column, (value, (name, placeholder))) in cells.iter().zip(COLUMNS).enumerate() {
                <td>
                    <TextField
                        id={ids::of(FocusTarget::Cell { row, column })}
                        name={format!("{name}, row {}", row + 1)}
                        placeholder={is_new.then_some(placeholder)}
                        value={value.clone()}
                        on_type={dispatch.map(move |typed| Edit::Type(TypedField::Row(row), column, typed))}
                        on_enter={dispatch.always(Action::EnterCell { row: row + 1, column })}
                        on_leave={dispatch.always(Edit::Commit)}
                        on_escape={dispatch.always(Edit::Escape)}
                    />
                </td>
            }
            <td>
                if !is_new {
                    <button
                        type="button"
                        class="icon delete"
                        tabindex="-1"
                        aria-label={removal.clone()}
                        title={removal}
                        onclick={dispatch.always(Edit::DeleteArc(ArcId::new(row)))}
                    />
                }
            </td>
        </tr>
    }
}

#[derive(PartialEq, Properties)]
pub struct StateFoldProps {
    pub state: Option<StateTableProps>,
}

#[component]
pub fn StateFold(StateFoldProps { state }: &StateFoldProps) -> Html {
    html! {
        <Fold title="The state as a table" panel={Panel::StateTable} is_unfolded={state.is_some()}>
            if let Some(StateTableProps { nodes, arcs, pager }) = state.clone() {
                <div class="stack">
                    <Table caption="Nodes" columns={vec!["Node", "Label ⟦d⟧", "Deficit ⟦e⟧", "State"]} rows={nodes} />
                    <Table caption="Arcs" columns={vec!["Arc", "Lower", "Flow", "Capacity", "State"]} rows={arcs} />
                    <Pager ..pager />
                </div>
            }
        </Fold>
    }
}

#[component]
fn Pager(PagerProps { rows, count }: &PagerProps) -> Html {
    let is_last = rows.end == *count;
    html! {
        if *count > PAGE_ROWS {
            <div class="tools">
                <Button label="Earlier" action={ShellAction::ShowRowsFrom(rows.start.saturating_sub(PAGE_ROWS))} disabled={rows.start == 0} />
                <Button label="Later" action={ShellAction::ShowRowsFrom(rows.end)} disabled={is_last} />
                <Button label="Last" action={ShellAction::ShowRowsFrom(*count)} disabled={is_last} />
                <small>{ text(format!("from row {}", grouped(rows.start as u64 + 1))) }</small>
            </div>
        }
    }
}
