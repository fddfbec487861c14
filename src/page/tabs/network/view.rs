//! The panel beside the drawing in the Network tab.

use yew::prelude::*;

use super::props::{RunDetails, RunPanelProps, StepDetailsProps};
use crate::page::answer::view::{AnswerSwitch, answer_details};
use crate::page::constructions::view::ConstructionList;
use crate::page::controls::{Fold, text};
use crate::page::own_move::view::{MoveButton, OwnMovesNote};
use crate::page::panels::active_list::ActiveListPanel;
use crate::page::panels::explanation::view::ExplanationPanel;
use crate::page::panels::pseudocode::Pseudocode;
use crate::page::panels::run_options::view::RunOptions;
use crate::page::panels::tables::arcs::view::ArcTable;
use crate::page::panels::tables::state::view::StateFold;
use crate::page::shell::state::Panel;
use crate::teaching::interactive::meters::Meter;

#[component]
pub fn RunPanel(props: &RunPanelProps) -> Html {
    let RunPanelProps { options, own_moves, explanation_panel, answer_switch, details } = props.clone();
    let details = match details {
        Some(RunDetails::Arcs(table)) => html! { <ArcTable ..table /> },
        Some(RunDetails::Step(step)) => html! { <StepDetails ..step /> },
        Some(RunDetails::Answer(details)) => answer_details(details),
        Some(RunDetails::Constructions(list)) => html! { <ConstructionList ..list /> },
        None => Html::default(),
    };
    html! {
        <div class="stack run-panel">
            <RunOptions ..options />
            if let Some(own_moves) = own_moves {
                <OwnMovesNote ..own_moves />
            }
            if let Some(answer_switch) = answer_switch {
                <AnswerSwitch ..answer_switch />
            }
            if let Some(explanation_panel) = explanation_panel {
                <ExplanationPanel ..explanation_panel />
            }
            <div class="stack details">{ details }</div>
        </div>
    }
}

#[component]
fn StepDetails(props: &StepDetailsProps) -> Html {
    let StepDetailsProps { pseudocode, worklist, has_meters, meters, state, move_button } = props.clone();
    html! {
        <>
            <Pseudocode lines={pseudocode} />
            if let Some(list) = worklist {
                <ActiveListPanel {list} />
            }
            <div class="folds">
                if has_meters {
                    <Fold title="The theorems at work" panel={Panel::Meters} is_unfolded={meters.is_some()}>
                        <div class="meters">{ for meters.iter().flatten().map(show_meter) }</div>
                    </Fold>
                }
                <StateFold {state} />
                if let Some(move_button) = move_button {
                    <MoveButton ..move_button />
                }
            </div>
        </>
    }
}

fn show_meter(Meter { name, reading, share }: &Meter) -> Html {
    html! {
        <div>
            <small>{ text(name.as_str()) }</small>
            { text(reading) }
            if let Some(share) = share {
                <progress aria-label={name.clone()} value={share.to_string()} />
            }
        </div>
    }
}
