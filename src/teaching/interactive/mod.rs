//! What only the page teaches with. The command is built without this folder.

mod algorithm_facts;
pub mod answer_view;
pub mod dead_end;
pub mod examples;
pub mod glossary;
pub mod inspect;
pub mod lessons;
pub mod meters;
mod page_prose;
mod paragraph;
mod placing;
mod playback;
pub mod practice_texts;
mod stated_networks;
pub mod steps;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
