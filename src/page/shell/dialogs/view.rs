//! The dialogs for one term of the glossary, for pasting and for slides.

use yew::prelude::*;

use super::props::{PasteProps, SlidesProps};
use crate::course::slides::SlideFormat;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Alert, Button, Labelled, Modal, Select, TextArea, TextField, text};
use crate::page::files::action::{Export, Open};
use crate::page::shell::state::{Overlay, ShellAction};
use crate::teaching::glossary::GLOSSARY;

#[derive(PartialEq, Properties)]
pub struct TermProps {
    pub index: usize,
}

#[component]
pub fn Term(&TermProps { index }: &TermProps) -> Html {
    html! {
        <Modal title={GLOSSARY[index].name}>
            <p>{ text(GLOSSARY[index].meaning) }</p>
            <Button class="link" label="All the terms are in the help" action={ShellAction::Raise(Overlay::Help)} />
        </Modal>
    }
}

#[component]
pub fn Paste(PasteProps { pasted, error }: &PasteProps) -> Html {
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
            if let Some(error) = error {
                <Alert prose={error} />
            }
            <div class="tools"><Button class="primary" label="Open it" action={Open::Pasted} /></div>
        </Modal>
    }
}

#[component]
pub fn Slides(SlidesProps { steps, questions, error }: &SlidesProps) -> Html {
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
