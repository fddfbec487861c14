//! The help: the keys, the running times and the glossary.

use yew::prelude::*;

use crate::page::controls::{Button, Modal, Table, text};
use crate::page::files::action::Open;
use crate::page::panels::tables::props::TableRow;
use crate::page::shell::keys;
use crate::solver::Algorithm;
use crate::teaching::Prose;
use crate::teaching::glossary::GLOSSARY;

const ABOUT: &str = "⟦minflow⟧ finds the least flow from ⟦s⟧ to ⟦t⟧ that keeps every arc within its bounds. It follows \
                     ⟦Laura Ciupală⟧ and ⟦Eleonor Ciurea⟧, ⟦“About preflow algorithms for the minimum flow problem”⟧. \
                     Your work stays in this browser.";

#[component]
pub fn Help() -> Html {
    let key_rows = |keys: &[(&str, &str)]| -> Vec<TableRow> {
        keys.iter().map(|&(key, does)| vec![Prose::of_formula(key), does.into()]).collect()
    };
    let bounds =
        Algorithm::rules().into_iter().map(|rule| vec![rule.text().title.into(), Prose::of_formula(rule.text().bound)]);
    html! {
        <Modal title="Help">
            <p>{ text(ABOUT) }</p>
            <Button class="link" label="Take the first lesson" action={Open::Lesson(0)} />
            <div class="stack keys">
                <h3>{ "Keys" }</h3>
                for (place, keys) in keys::HELP {
                    <Table class="words" caption={place} columns={vec!["Key", "Does"]} rows={key_rows(keys)} />
                }
            </div>
            <h3>{ "Running times" }</h3>
            <Table
                class="words"
                caption="The paper's Table 1: worst cases for ⟦n⟧ nodes, ⟦m⟧ arcs and a largest capacity ⟦C⟧"
                columns={vec!["Algorithm", "Time"]}
                rows={bounds.collect::<Vec<TableRow>>()}
            />
            <h3>{ "Glossary" }</h3>
            <dl>
                for term in GLOSSARY {
                    <dt>{ text(term.name) }</dt>
                    <dd>{ text(term.meaning) }</dd>
                }
            </dl>
        </Modal>
    }
}
