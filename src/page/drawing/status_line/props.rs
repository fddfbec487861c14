//! The line under the drawing: a hint, or what is selected and what can be done with it.

use yew::Properties;

use crate::network::Item;
use crate::page::controls::choice::ActionButton;
use crate::page::drawing::gestures::Tool;
use crate::page::editor::{Edit, Editor, Terminal};
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};
use crate::teaching::{Prose, inspect, prose};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct StatusLineProps {
    pub line: Status,
    pub offers: Vec<ActionButton>,
    /// Whether it holds only a hint that nobody is waiting for. A phone has no room for that.
    pub is_idle: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Hint(Prose),
    Error(Prose),
    /// `announcement` is for those who cannot see the selection.
    Selected {
        announcement: Prose,
        formulas: Vec<Prose>,
    },
}

impl StatusLineProps {
    pub fn of(session: &Session) -> Self {
        let editor = session.document().editor();
        let is_free = editor.typed_item().is_none() && editor.arc_tail().is_none();
        let has_tools_out = session.is_editable() && session.shell().is_unfolded(Panel::Tools);
        Self {
            line: line(session),
            offers: if session.is_editable() && is_free { offers(editor) } else { Vec::new() },
            is_idle: editor.selection().is_empty() && !has_tools_out,
        }
    }
}

fn line(session: &Session) -> Status {
    let (editor, diagram) = (session.document().editor(), session.drawing().diagram());
    let shown = &diagram.shown;
    if let Some(item) = editor.typed_item() {
        return match (editor.typing().and_then(|typing| typing.error.as_ref()), item) {
            (Some(error), _) => Status::Error(Prose::of_error(error)),
            (None, Item::Node(_)) => Status::Hint("Type a name, then Enter.".into()),
            (None, Item::Arc(_)) => Status::Hint(
                "Type ⟦2..7⟧ for lower bound and capacity, ⟦2..⟧ for no limit, ⟦2..5..7⟧ with a flow, or ⟦5/7⟧ for flow and capacity. Then Enter.".into(),
            ),
        };
    }
    if let Some(tail) = editor.arc_tail() {
        let mut hint = Prose::from(format!(
            "An arc starts at {}. Choose the node that it goes to.",
            prose::node(shown.name(tail))
        ));
        if let Some(head) = editor.selected_node().filter(|&head| head != tail) {
            hint.push(&format!(" Enter ends it at {}.", prose::node(shown.name(head))));
        }
        return Status::Hint(hint);
    }
    match *editor.selection() {
        [] => Status::Hint(hint(session).into()),
        [item] => {
            let what = match item {
                Item::Node(node) => format!("node {}", prose::node(shown.name(node))),
                Item::Arc(arc) => {
                    let arc = &shown.arcs[arc];
                    format!(
                        "arc ⟦{} -> {}, {}⟧",
                        prose::node(shown.name(arc.from)),
                        prose::node(shown.name(arc.to)),
                        arc.bounds_text()
                    )
                }
            };
            // In a lesson they would give the answers away.
            let formulas =
                if session.lesson().is_some() { Vec::new() } else { inspect(shown, &diagram.step_view, item) };
            Status::Selected { announcement: format!("Selected: {what}.").into(), formulas }
        }
        ref several => Status::Hint(format!("{} selected. Drag one to move them all.", several.len()).into()),
    }
}

fn hint(session: &Session) -> &'static str {
    match session.document().editor().tool() {
        _ if session.shell().tab() == Tab::Practice => "Answer on the drawing or in the panel.",
        _ if session.lesson().is_some() => "",
        _ if session.shows_chains_alone() => "Press Workers to see the network itself.",
        _ if !session.is_editable() => "Select a node or an arc to see how its ⟦e⟧ or ⟦r⟧ is computed.",
        Tool::Move if session.environment().is_touched => "Choose a tool, or tap a node or an arc to change it.",
        Tool::Move => "Double-click to add a node, or to edit a name or bounds. Drag from a node's rim to add an arc.",
        Tool::Node => "Tap an empty spot to add a node.",
        Tool::Arc => "Drag from one node to another, or tap one and then the other.",
        Tool::Area => "Drag a box around nodes, or tap them one by one.",
    }
}

fn offers(editor: &Editor) -> Vec<ActionButton> {
    let mut offers = match editor.selected()[..] {
        [] => return Vec::new(),
        [Item::Node(node)] => vec![
            ActionButton::new("Rename", Edit::Retype),
            ActionButton::new("Make source", Edit::Assign(Terminal::Source, node)),
            ActionButton::new("Make sink", Edit::Assign(Terminal::Sink, node)),
        ],
        [Item::Arc(_)] => {
            vec![ActionButton::new("Edit bounds", Edit::Retype), ActionButton::new("Reverse", Edit::Reverse)]
        }
        _ => Vec::new(),
    };
    offers.push(ActionButton::new("Delete", Edit::Delete));
    offers
}
