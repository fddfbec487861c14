//! The picture of one student's exercise, with its key folded away under it.

use std::rc::Rc;

use kurbo::Size;
use yew::prelude::*;

use super::action::CourseAction;
use super::preview::ExercisePreview;
use super::props::StudentPreviewProps;
use super::sentences::{OTHER_ANSWERS_ARE_RIGHT, OTHER_MOVES_ARE_RIGHT, OTHER_ORDERS_ARE_RIGHT};
use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::canvas::view::Canvas;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, DataTable, Labelled, Select, TextField, text};
use crate::page::shared::Shared;
use crate::teaching::Prose;

/// The picture is framed for this size until its canvas has been measured.
const LIKELY_SIZE: Size = Size::new(580.0, 280.0);

#[component]
pub fn StudentPreview(StudentPreviewProps { typed_id, request, exercises, shows_key }: &StudentPreviewProps) -> Html {
    let dispatch = use_dispatch();
    let size = use_state_eq(|| LIKELY_SIZE);
    let on_resize = use_callback(size.setter(), |new_size, setter| setter.set(new_size));
    // Generating an exercise is a search, so it is repeated only for another request.
    let preview = use_memo(request.clone(), ExercisePreview::of);
    let diagram = use_memo((request.clone(), *shows_key, *size), {
        let preview = Rc::clone(&preview);
        move |&(_, shows_key, size)| Some(Shared::new((*preview).as_ref().ok()?.diagram(shows_key, size)))
    });
    let content = (*diagram).as_ref().map(|diagram| CanvasContent::Fitted(DiagramFrame::still(diagram)));
    let drawing_name = format!("Exercise {} of {}", request.index + 1, request.student);
    html! {
        <section class="stack student-preview">
            <div class="fields">
                <h2>{ "Preview" }</h2>
                if exercises.len() > 1 {
                    <Select name="Exercise to preview" choices={exercises.clone()} />
                }
                <Labelled label="Id to preview">
                    <TextField
                        name="Id to preview"
                        placeholder={request.student.clone()}
                        value={typed_id.clone()}
                        on_type={dispatch.map(CourseAction::TypePreviewId)}
                    />
                </Labelled>
            </div>
            if let Some(content) = content {
                <div class="picture">
                    <Canvas name={drawing_name} {content} {on_resize} />
                </div>
            }
            { match &*preview {
                Ok(preview) => caption_and_key(preview, *shows_key),
                Err(error) => html! { <p class="note">{ text(Prose::of_error(error)) }</p> },
            } }
        </section>
    }
}

fn caption_and_key(preview: &ExercisePreview, shows_key: bool) -> Html {
    let toggle_key = CourseAction::ShowKey(!shows_key);
    html! {
        <>
            <div class="preview-caption">
                <p class="note">{ text(preview.caption()) }</p>
                <Button class="fold-title" label="Key" expanded={shows_key} action={toggle_key} />
            </div>
            if shows_key {
                <p class="key-answer">{ text(preview.answer()) }</p>
                if !preview.constructions.is_empty() {
                    <DataTable
                        class="words key-questions"
                        caption={OTHER_ORDERS_ARE_RIGHT}
                        columns={vec!["Construction", "The new arcs"]}
                        rows={preview.constructions.clone()}
                    />
                }
                <DataTable
                    class="words key-moves"
                    caption={OTHER_MOVES_ARE_RIGHT}
                    columns={preview.key_columns()}
                    rows={preview.key_rows()}
                />
                if !preview.questions.is_empty() {
                    <DataTable
                        class="words key-questions"
                        caption={OTHER_ANSWERS_ARE_RIGHT}
                        columns={vec!["Question", "One right answer"]}
                        rows={preview.questions.clone()}
                    />
                }
            }
        </>
    }
}
