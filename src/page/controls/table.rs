//! A read-only table.

use yew::prelude::*;

use super::text::text;
use crate::teaching::Prose;

/// The cells of one row. The first cell is the heading of the row.
pub type TableRow = Vec<Prose>;

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub caption: Prose,
    pub columns: Vec<&'static str>,
    pub rows: Vec<TableRow>,
    #[prop_or_default]
    pub class: Classes,
}

/// A table with a heading for each column and for each row.
#[component]
pub fn DataTable(TableProps { caption, columns, rows, class }: &TableProps) -> Html {
    html! {
        <table class={classes!("figures", class.clone())}>
            <caption>{ text(caption) }</caption>
            <thead>
                <tr>
                    for &column in columns {
                        <th scope="col">{ text(column) }</th>
                    }
                </tr>
            </thead>
            <tbody>
                for row in rows {
                    <tr>
                        <th scope="row">{ text(&row[0]) }</th>
                        for cell in &row[1..] {
                            <td>{ text(cell) }</td>
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}
