//! The buttons and the timeline at the bottom.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::props::{PlayButtonsProps, PlayerBarProps, Standing};
use super::state::PlayerAction;
use super::timeline::TimelineMark;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, IconButton, Select, text};
use crate::page::session::action::Action;

#[component]
pub fn PlayerBar(player_bar: &PlayerBarProps) -> Html {
    let PlayerBarProps { buttons, position, length, marks, standing, is_presenting } = player_bar.clone();
    let oninput = use_dispatch().map(|event: InputEvent| {
        PlayerAction::GoTo(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
    });
    let standing = standing.map(|standing| match standing {
        Standing::Waiting(so_far) => html! {
            <>
                <progress aria-label="Working out the run" />
                { text(so_far) }
                <Button label="Cancel" action={PlayerAction::Stop} />
            </>
        },
        Standing::At { step, value } => html! {
            <>
                { text(step) }
                if let Some(value) = value {
                    <b>{ text(value) }</b>
                }
            </>
        },
    });
    html! {
        <footer>
            <PlayButtons ..buttons />
            <div class="timeline" title="Triangles mark relabels; bars mark phases">
                <Marks {marks} />
                <input type="range" aria-label="Timeline" max={length.to_string()} value={position.to_string()} {oninput} />
            </div>
            <div class="place">{ standing.unwrap_or_default() }</div>
            if is_presenting {
                <IconButton class="icon close" label="Leave presentation mode" action={Action::TogglePresenting} />
            }
        </footer>
    }
}

#[component]
fn PlayButtons(buttons: &PlayButtonsProps) -> Html {
    let PlayButtonsProps { can_go_back, can_go_on, can_play, is_playing, speeds } = buttons.clone();
    let (class, label) = if is_playing { ("icon pause", "Pause") } else { ("icon play", "Play") };
    html! {
        <div class="tools">
            <IconButton class="icon restart" label="Restart" action={PlayerAction::Restart} idle={!can_go_back} />
            <IconButton class="icon previous" label="Previous step" action={PlayerAction::Previous} idle={!can_go_back} />
            <Button class="primary next" label="Next step" action={PlayerAction::Next} idle={!can_go_on} />
            <IconButton class="icon end" label="Run to end" action={PlayerAction::End} idle={!can_go_on} />
            <IconButton {class} {label} action={PlayerAction::PlayOrPause} idle={!can_play} />
            <Select name="Speed" choices={speeds} is_labelled=false />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct MarksProps {
    marks: Vec<(u16, TimelineMark)>,
}

#[component]
fn Marks(MarksProps { marks }: &MarksProps) -> Html {
    let class = |mark| match mark {
        TimelineMark::Relabel => "relabel",
        TimelineMark::Phase => "phase",
    };
    html! {
        <div class="marks">
            for &(thousandths, mark) in marks {
                <i class={class(mark)} style={format!("left:{}%", f64::from(thousandths) / 10.0)} />
            }
        </div>
    }
}
