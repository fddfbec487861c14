//! The dialog that saves the run as slides.

use yew::prelude::*;

use super::props::SlidesDialogProps;
use crate::course::slides::SlideFormat;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Alert, Button, Labelled, Modal, Select, TextField};
use crate::page::files::action::Export;
use crate::page::shell::state::ShellAction;

#[component]
pub fn SlidesDialog(SlidesDialogProps { steps, questions, error }: &SlidesDialogProps) -> Html {
    let on_type = use_dispatch().map(ShellAction::TypeSlideSteps);
    html! {
        <Modal title="Slides of this run">
            <div class="fields">
                <Labelled label="Steps">
                    <TextField name="Steps" placeholder="All, or such as 0-4, 9, 12-" value={steps.clone()} {on_type} />
                </Labelled>
                <Select name="Questions" choices={questions.clone()} />
            </div>
            if let Some(error) = error {
                <Alert prose={error} />
            }
            <div class="tools">
                <Button class="primary" label="Save as HTML" action={Export::Slides(SlideFormat::Html)} />
                <Button label="Save as Beamer" action={Export::Slides(SlideFormat::Beamer)} />
            </div>
            <p class="hint">{ "The HTML file opens in any browser, and prints to PDF with one slide to a page." }</p>
        </Modal>
    }
}
