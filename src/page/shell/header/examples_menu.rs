//! The gallery of examples. Beside it are the other ways to begin: a network of one's own, a lesson or saved work.

use yew::prelude::*;

use super::props::SavedWorkProps;
use super::saved_work::SavedWorkLists;
use super::thumbnail::thumbnail_of;
use crate::page::canvas::view::Canvas;
use crate::page::controls::{Menu, MenuItem};
use crate::page::files::action::Open;
use crate::page::shell::state::{Overlay, ShellAction, Tab};
use crate::teaching::interactive::examples::EXAMPLES;
use crate::teaching::interactive::lessons::LessonId;

const STORIES: [LessonId; 3] = [LessonId::Patrols, LessonId::TestingEveryBranch, LessonId::RoundingATable];

#[component]
pub fn ExamplesMenu(saved_work: &SavedWorkProps) -> Html {
    let (plain, stated): (Vec<usize>, Vec<usize>) =
        (0..EXAMPLES.len()).partition(|&index| EXAMPLES[index].network.is_plain());
    html! {
        <Menu class="gallery">
            <div class="other-beginnings">
                <h2>{ "Make your own" }</h2>
                <MenuItem title="New network" note="Draw it, from just ⟦s⟧ and ⟦t⟧" action={Open::Blank} />
                <MenuItem
                    title="Type or paste a network"
                    note="A list of arcs, or a spreadsheet's cells"
                    action={ShellAction::ToggleOverlay(Overlay::Paste)}
                />
                <h2>{ "Learn and teach" }</h2>
                <MenuItem
                    title="First lesson"
                    note="Five minutes, from bounds to the cut"
                    action={Open::Lesson(LessonId::PullAndRelabel)}
                />
                <MenuItem title="More lessons" note="The whole path, in Learn" action={Tab::Learn} />
                <MenuItem title="Set and mark homework" note="For a class, in Course" action={Tab::Course} />
                <h2>{ "Stories" }</h2>
                for story in STORIES {
                    <MenuItem
                        title={story.title()}
                        note="Give the bounds, and read the answer"
                        action={Open::Lesson(story)}
                    />
                }
                <SavedWorkLists ..saved_work.clone() />
            </div>
            <div class="examples">
                { for plain.into_iter().map(example_item) }
                <h2>{ "Shipping, matching and covers" }</h2>
                { for stated.into_iter().map(example_item) }
            </div>
        </Menu>
    }
}

fn example_item(index: usize) -> Html {
    let example = &EXAMPLES[index];
    html! {
        <MenuItem
            title={example.network.title.as_str()}
            note={example.point}
            action={Open::Example(index)}
            picture={html! { <Thumbnail {index} /> }}
        />
    }
}

#[derive(PartialEq, Properties)]
struct ThumbnailProps {
    /// The place of the example in [`EXAMPLES`].
    index: usize,
}

#[component]
fn Thumbnail(&ThumbnailProps { index }: &ThumbnailProps) -> Html {
    let content = use_memo(index, |&index| thumbnail_of(&EXAMPLES[index]));
    html! { <Canvas name={EXAMPLES[index].network.title.clone()} content={(*content).clone()} /> }
}
