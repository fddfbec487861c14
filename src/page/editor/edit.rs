//! Everything that can be asked of the editor.

use kurbo::{Point, Rect, Vec2};

use super::changes::Terminal;
use super::typing::TypedField;
use crate::network::{Amount, ArcId, Cover, Item, NodeId};
use crate::page::drawing::gestures::Tool;
use crate::page::what_if::bound::ItemBound;

/// Something done to the network or the selection. Where `extends` is true, what was selected stays selected.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Picks a drawing tool.
    Use(Tool),
    /// A tap on an item, or on the empty spot `at`.
    Tap { item: Option<Item>, at: Point, extends: bool, is_double: bool },
    /// Selects these items and no others.
    Select(Vec<Item>),
    /// Selects the nodes in `area`.
    Enclose { area: Rect, extends: bool },
    /// Selects the next or the previous node or arc.
    Cycle { forwards: bool, extends: bool },
    /// Adds a node at this point.
    AddNode(Point),
    /// Starts an arc at the selected node, or ends there the arc that was started.
    StartOrEndArc,
    /// Adds an arc. If `to` is `None`, the arc leads to a new node `at` that point.
    Connect { from: NodeId, to: Option<NodeId>, at: Point },
    /// Holds `node`, and the nodes selected with it, this far from where the drag began.
    Drag { node: NodeId, by: Vec2 },
    /// Ends a drag.
    Drop,
    /// Gives up the first of these that there is: a drag, typed text, a started arc, the selection and the tool.
    Escape,
    /// Moves the selected nodes by this much.
    Nudge(Vec2),
    /// Removes what is selected.
    Delete,
    /// Removes this arc.
    DeleteArc(ArcId),
    /// Reverses the selected arcs.
    Reverse,
    /// Makes this node the only source or the only sink.
    Assign(Terminal, NodeId),
    /// Makes this node a source or a sink, beside the others.
    AddTerminal(Terminal, NodeId),
    /// Makes this source or sink an ordinary node.
    DropTerminal(NodeId),
    /// Makes these arcs undirected, or gives them a direction again.
    SetTwoWay { arcs: Vec<ArcId>, is_two_way: bool },
    /// Asks for a cover, or with `None` for a flow again.
    SetCover(Option<Cover>),
    /// Gives a bound this amount. A starting flow that is then no longer feasible is taken off.
    SetBound(ItemBound, Amount),
    /// Makes the capacity of this arc unlimited.
    RemoveLimit(ArcId),
    /// Gives the arcs, in order, these starting flows.
    SetFlows(Vec<Amount>),
    /// Takes the starting flow off every arc.
    ClearFlows,
    /// Lays the network out automatically.
    Tidy,
    /// Starts typing on the selected node or arc.
    Retype,
    /// Starts typing in this field on the drawing.
    StartTyping(TypedField),
    /// The cell of this field with this index holds this text. Only a row of the table has more than one cell.
    Type(TypedField, usize, String),
    /// Writes the typed text into the network.
    Commit,
    /// Goes back to the version before.
    Undo,
    /// Goes back to the version before, and leaves nothing to redo. The two must have the same nodes and arcs.
    TakeBack,
    /// Goes forward to the version that was undone.
    Redo,
}
