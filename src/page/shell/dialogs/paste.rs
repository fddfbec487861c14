//! The dialog in which a network is typed or pasted.

use yew::prelude::*;

use super::props::PasteDialogProps;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Alert, Button, Modal, TextArea, text};
use crate::page::files::action::Open;
use crate::page::shell::state::ShellAction;

const ONE_LINE_TIP: &str = "Capacities alone will do, on one line if you like: ⟦s→a 4, s→b 5, a→t 3, b→t 6⟧";
const STATED_TIP: &str = "Lines can also state more: ⟦a -- b 5⟧ for a two-way edge, ⟦sources: a, b⟧, ⟦a: capacity 6⟧, \
    ⟦a: supply 5⟧ or ⟦b: demand 5⟧. Bare pairs such as ⟦a b⟧ are a graph to cover with routes.";

#[component]
pub fn PasteDialog(PasteDialogProps { pasted, error }: &PasteDialogProps) -> Html {
    let on_type = use_dispatch().map(ShellAction::TypePasted);
    html! {
        <Modal title="Type or paste a network">
            <TextArea
                class="tasks"
                label="One arc to a line: from, to, lower bound, capacity. A matrix, DOT, JSON and more work too."
                placeholder="s a 1 8\ns b 0 inf\na b 2 3\na t 3 6\nb t 1 9"
                autofocus=true
                value={pasted.clone()}
                {on_type}
            />
            <p class="note">{ text(ONE_LINE_TIP) }</p>
            <p class="note">{ text(STATED_TIP) }</p>
            if let Some(error) = error {
                <Alert prose={error} />
            }
            <div class="tools"><Button class="primary" label="Open it" action={Open::Pasted} /></div>
        </Modal>
    }
}
