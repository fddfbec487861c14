//! What a reader can tell the user about a reading. The words are in `sentences`.

use super::node_vocabulary::NodeKey;
use super::options::Column;

/// A guess that a reading rests on. All of a reading's assumptions are told together, in its first notice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Assumption {
    /// The text was decoded with the code page of this name.
    Encoding(&'static str),
    /// The names of the sheets that were read, of the other visible ones, and of the hidden ones.
    OnlySheets {
        read: Vec<String>,
        others: Vec<String>,
        hidden: Vec<String>,
    },
    /// The sheets with these names hold the lower bounds and the capacities.
    SheetsOfBounds([String; 2]),
    LoneNumberIsCapacity(LoneNumberPlace),
    PairIsBounds,
    FractionIsFlowAndCapacity,
    TripleIsLowerFlowCapacity,
    /// The first and the last of the numbered nodes are the source and the sink.
    NumberedEnds {
        source: String,
        sink: String,
    },
    CountLine {
        arcs: usize,
    },
    /// Each heading is given with what its column was taken for.
    ColumnsByShape(Vec<(String, Column)>),
    TwoColumnsAreBounds {
        has_count_line: bool,
    },
    BlankTailRepeats,
    OneMatrix(MatrixNodes),
    TwoTitledMatrices(MatrixNodes, [Column; 2]),
    TwoUntitledMatrices(MatrixNodes, [Column; 2]),
    MatrixTitleSaysLower,
    /// This entry of a matrix stands for a missing arc.
    EntryMeansNoArc(String),
    EndsCountedFrom(u8),
    /// What an attribute of the nodes was taken for.
    NodeKey(String, NodeKey),
    /// The amounts under this heading are what the role of each node says.
    AmountByRole(String),
    /// This row heads a list of pairs, whose arcs run from the names under one heading to those under the other.
    PairHeadings {
        row: usize,
        from: String,
        to: String,
    },
    /// A table of nodes has its header in this row, perhaps of another sheet.
    NodeTable {
        row: usize,
        sheet: Option<String>,
    },
    /// So many edges were read as undirected.
    UndirectedEdges(usize),
}

/// Where an arc's only number stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LoneNumberPlace {
    Notation,
    ThirdColumn,
    Matrix,
}

/// How many nodes a matrix has, and whether the file names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatrixNodes {
    Named(usize),
    Numbered(usize),
}

/// How a notice names a column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ColumnName {
    Heading(String),
    /// Its place from the left, counted from 1.
    Number(usize),
}

/// Something that was ignored, dropped or changed while reading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ReadNotice {
    HugeCapacities {
        arcs: usize,
    },
    MinusOneCapacities {
        arcs: usize,
    },
    /// The first number that was rounded is given as an example.
    Rounded {
        written: String,
        rounded: String,
    },
    InferredSource(String),
    InferredSink(String),
    /// The last node was taken for the sink by custom, but this one looks more like it.
    LikelierSink(String),
    NamedByLabels,
    NoBounds,
    CodeIgnored,
    ListsJoined(usize),
    InvisibleArcs(usize),
    ArcsTurnedToArrowheads(usize),
    /// On this many arcs, a label and a named number disagree.
    LabelsOverruled(usize),
    MergedCells(usize),
    /// The numbers of the hidden rows and the letters of the hidden columns.
    HiddenCells {
        rows: Vec<usize>,
        columns: Vec<String>,
    },
    UnmentionedNodes(usize),
    SuppliesDropped,
    /// These nodes had supplies or demands, and were chosen as sources or sinks.
    SuppliesOfEndsDropped(Vec<String>),
    BoundsIgnoredByCover,
    /// The row looks like a statement, but this name in it is that of no node.
    StatementOfNoNode {
        row: usize,
        name: String,
    },
    /// This row was read as an arc, although it looks like headings.
    HeadingsAsArc(usize),
    NegativeDemand {
        row: usize,
        name: String,
    },
    /// The column of the arcs with this heading holds lower bounds, although the file also speaks of supplies.
    DemandIsLowerBound(String),
    ArcsTurnedByColumn(usize),
    UnknownRoles(Vec<String>),
    CostsLeftOut,
    RowsPassedOver(Vec<usize>),
    /// These rows begin with the mark of a comment, and are otherwise arcs.
    ArcsAsComments(Vec<usize>),
    TitleRow(usize),
    RowOfUnits(usize),
    RowOfTotals(usize),
    UnknownColumns(Vec<ColumnName>),
    RowsWithoutCapacity {
        first_row: usize,
        rows: usize,
    },
    NodeWithoutArc {
        row: usize,
        name: String,
    },
    NamesDifferInCase {
        name: String,
        lowercase: String,
    },
}
