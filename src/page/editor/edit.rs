//! Everything that can be asked of the editor.

use kurbo::{Point, Rect, Vec2};

use super::Terminal;
use super::typing::TypedField;
use crate::network::{Amount, ArcId, Item, NodeId};
use crate::page::drawing::gestures::Tool;

/// Something done to the drawing or the selection. Most apply to what is selected.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Use(Tool),
    /// A tap on an item or on the empty spot `at`.
    Tap {
        item: Option<Item>,
        at: Point,
        extends: bool,
        is_double: bool,
    },
    Select(Vec<Item>),
    Enclose {
        area: Rect,
        extends: bool,
    },
    /// Selects the next or the previous node or arc, perhaps keeping the others.
    Cycle {
        forwards: bool,
        extends: bool,
    },
    AddNode(Point),
    /// Starts an arc at the selected node, or ends the one that is started.
    StartOrEndArc,
    Connect {
        from: NodeId,
        to: Option<NodeId>,
        at: Point,
    },
    Drag {
        node: NodeId,
        by: Vec2,
    },
    Drop,
    /// Gives up what is in hand: a drag, typing, a started arc, or else the selection.
    Escape,
    Nudge(Vec2),
    Delete,
    DeleteArc(ArcId),
    Reverse,
    Assign(Terminal, NodeId),
    SetFlows(Vec<Amount>),
    ClearFlows,

    Tidy,
    /// Starts typing on the selected node or arc.
    Retype,
    Type(TypedField, usize, String),
    Commit,
    Undo,
    Redo,
}
