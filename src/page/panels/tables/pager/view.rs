//! The buttons below a table that has more than one page.

use yew::prelude::*;

use super::props::PagerProps;
use crate::page::controls::{Button, text};
use crate::page::shell::state::{PAGE_ROWS, ShellAction};
use crate::words::grouped;

#[component]
pub fn Pager(PagerProps { rows, count }: &PagerProps) -> Html {
    let is_first_page = rows.start == 0;
    let is_last_page = rows.end == *count;
    let earlier_start = rows.start.saturating_sub(PAGE_ROWS);
    html! {
        if *count > PAGE_ROWS {
            <div class="tools">
                <Button label="Earlier" action={ShellAction::ShowRowsFrom(earlier_start)} disabled={is_first_page} />
                <Button label="Later" action={ShellAction::ShowRowsFrom(rows.end)} disabled={is_last_page} />
                <Button label="Last" action={ShellAction::ShowRowsFrom(*count)} disabled={is_last_page} />
                <small>{ text(format!("from row {}", grouped(rows.start as u64 + 1))) }</small>
            </div>
        }
    }
}
