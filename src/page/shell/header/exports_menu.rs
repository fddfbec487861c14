//! The menu of the formats in which the network, a step or the whole run can be saved.

use yew::prelude::*;

use crate::page::controls::{Menu, MenuItem};
use crate::page::files::action::Export;
use crate::page::shell::state::{Overlay, ShellAction};

#[component]
pub fn ExportsMenu() -> Html {
    html! {
        <Menu>
            <h2>{ "The network" }</h2>
            <MenuItem title="CSV" note="A table of arcs" action={Export::Csv} />
            <MenuItem title="Node-link" note="JSON for ⟦networkx⟧" action={Export::NodeLink} />
            <MenuItem title="DOT" note="For ⟦Graphviz⟧" action={Export::Dot} />
            <MenuItem title="GraphML" note="For ⟦yEd⟧, ⟦Gephi⟧ and ⟦igraph⟧" action={Export::GraphMl} />
            <h2>{ "This step" }</h2>
            <MenuItem title="SVG" note="For slides and web pages" action={Export::Svg} />
            <MenuItem title="PNG" note="For anywhere else" action={Export::Png} />
            <MenuItem title="TikZ" note="For LaTeX" action={Export::Tikz} />
            <h2>{ "The whole run" }</h2>
            <MenuItem
                title="Slides"
                note="HTML or ⟦Beamer⟧, one step to a slide"
                action={ShellAction::ToggleOverlay(Overlay::Slides)}
            />
            <MenuItem title="Table of steps" note="CSV, with each step's explanation" action={Export::Steps} />
        </Menu>
    }
}
