//! The table of arcs, which has a field in every cell.

use yew::prelude::*;

use super::props::{ArcRowProps, ArcTableProps};
use crate::network::ArcId;
use crate::page::browser::ids;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Alert, TextField, class_if, text};
use crate::page::editor::Edit;
use crate::page::editor::typing::TypedField;
use crate::page::panels::tables::pager::view::Pager;
use crate::page::session::action::Action;
use crate::page::session::effect::FocusTarget;
use crate::teaching::Prose;

const CAPTION: &str = "Type an arc in the last row; new names make new nodes. Type <> under Lower for a \
                       two-way edge. Type a starting flow to have it checked and run from.";

struct ArcColumn {
    heading: &'static str,
    /// What the column's fields are called, before the number of their row.
    name: &'static str,
    /// What the row for a new arc shows in this column while it is empty.
    placeholder: &'static str,
}

const COLUMNS: [ArcColumn; 5] = [
    ArcColumn { heading: "From", name: "From", placeholder: "new" },
    ArcColumn { heading: "To", name: "To", placeholder: "arc" },
    ArcColumn { heading: "Lower", name: "Lower", placeholder: "0" },
    ArcColumn { heading: "Capacity", name: "Capacity", placeholder: "∞" },
    ArcColumn { heading: "Starting flow", name: "Flow", placeholder: "" },
];

#[component]
pub fn ArcTable(ArcTableProps { rows, error, pager }: &ArcTableProps) -> Html {
    html! {
        <div class="stack">
            <table class="arcs">
                <caption>{ CAPTION }</caption>
                <thead>
                    <tr>
                        for column in COLUMNS {
                            <th scope="col">{ column.heading }</th>
                        }
                        <th scope="col" class="shown-flow">{ "Flow now" }</th>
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
fn ArcRow(&ArcRowProps { row, ref cells, ref shown_flow, is_new, is_wrong, is_selected }: &ArcRowProps) -> Html {
    let dispatch = use_dispatch();
    let class = if is_wrong { Some("wrong") } else { class_if(is_selected, "chosen") };
    let remove_label = format!("Remove row {}", row + 1);
    html! {
        <tr {class}>
            for (column, value) in cells.iter().enumerate() {
                <td>
                    <TextField
                        id={ids::of(FocusTarget::Cell { row, column })}
                        name={format!("{}, row {}", COLUMNS[column].name, row + 1)}
                        placeholder={if is_new { Some(COLUMNS[column].placeholder) } else { None }}
                        value={value.clone()}
                        on_type={dispatch.map(move |typed| Edit::Type(TypedField::Row(row), column, typed))}
                        on_enter={dispatch.always(Action::EnterCell { row: row + 1, column })}
                        on_leave={dispatch.always(Edit::Commit)}
                        on_escape={dispatch.always(Edit::Escape)}
                    />
                </td>
            }
            <td class="shown-flow">{ text(Prose::of_name(shown_flow)) }</td>
            <td>
                if !is_new {
                    <button
                        type="button"
                        class="icon delete"
                        tabindex="-1"
                        aria-label={remove_label.clone()}
                        title={remove_label}
                        onclick={dispatch.always(Edit::DeleteArc(ArcId::new(row)))}
                    />
                }
            </td>
        </tr>
    }
}
