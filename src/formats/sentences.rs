//! The words for the assumptions and the notices of a reading.

use super::node_vocabulary::NodeKey;
use super::notices::{Assumption, ColumnName, LoneNumberPlace, MatrixNodes, ReadNotice};
use super::options::Column;
use crate::words::{brief, count, quoted};

impl Assumption {
    /// A clause that can be joined to others with semicolons.
    pub fn clause(&self) -> String {
        match self {
            Self::Encoding(name) => {
                let name = name.replace("windows", "Windows");
                format!("the text is not UTF-8 and was read as {name}, which only the names depend on")
            }
            Self::OnlySheets { read, others, hidden } => {
                let (noun, verb) = if read.len() == 1 { ("sheet", "was") } else { ("sheets", "were") };
                let read = brief(read.iter().map(|name| quoted(name)), " and ");
                let hidden = hidden.iter().map(|name| format!("the hidden {}", quoted(name)));
                let left_out = brief(others.iter().map(|name| quoted(name)).chain(hidden), " or ");
                format!("only the {noun} {read} {verb} read, and not {left_out}")
            }
            Self::SheetsOfBounds([lower, capacity]) => {
                format!("the sheet {} holds the lower bounds and {} the capacities", quoted(lower), quoted(capacity))
            }
            Self::LoneNumberIsCapacity(LoneNumberPlace::Notation) => "a number by itself is the capacity".into(),
            Self::LoneNumberIsCapacity(LoneNumberPlace::ThirdColumn) => "the third number is the capacity".into(),
            Self::LoneNumberIsCapacity(LoneNumberPlace::Matrix) => "each number is the capacity".into(),
            Self::PairIsBounds => "a pair of numbers is lower bound and capacity".into(),
            Self::FractionIsFlowAndCapacity => "two numbers with a slash are flow and capacity".into(),
            Self::TripleIsLowerFlowCapacity => "three numbers together are lower bound, flow and capacity".into(),
            Self::NumberedEnds { source, sink } => format!("the source is {source} and the sink {sink}"),
            Self::CountLine { arcs } => format!("read as a count line, then {}", count(*arcs, "arc")),
            Self::ColumnsByShape(columns) => format!("the columns were read by their shape: {}", meanings(columns)),
            Self::TwoColumnsAreBounds { has_count_line: true } => {
                "the third number is the lower bound and the fourth the capacity".into()
            }
            Self::TwoColumnsAreBounds { has_count_line: false } => {
                "with no header, the two numbers were read as lower bound and capacity".into()
            }
            Self::BlankTailRepeats => "an arc with a blank tail has that of the row above".into(),
            Self::OneMatrix(nodes) => {
                format!("read as a matrix of {}, with an arc from each row to each column", nodes.phrase())
            }
            Self::TwoTitledMatrices(nodes, [one, other]) => {
                let nodes = nodes.phrase();
                format!("read by their titles as two matrices on {nodes}: {} and {}", one.title(), other.title())
            }
            Self::TwoUntitledMatrices(nodes, meanings) => {
                let [first, second] = meanings.map(contents_of_matrix);
                format!("read as a matrix of {first} and a matrix of {second}, on {}", nodes.phrase())
            }
            Self::MatrixTitleSaysLower => "by its title, each number is the lower bound".into(),
            Self::EntryMeansNoArc(entry) => format!("{} means no arc", quoted(entry)),
            Self::EndsCountedFrom(first) => format!("the file counts its source and its sink from {first}"),
            Self::NodeKey(key, meaning) => format!("a node's {} {}", quoted(key), meaning_for_node(*meaning)),
            Self::AmountByRole(heading) => {
                format!("a node's {} is exactly what it puts in or takes out, as its row says", quoted(heading))
            }
            Self::PairHeadings { row, from, to } => {
                format!("row {row} is a header, and each arc runs from {} to {}", quoted(from), quoted(to))
            }
            Self::NodeTable { row, sheet: None } => format!("row {row} heads a table of nodes"),
            Self::NodeTable { sheet: Some(name), .. } => format!("the sheet {} is a table of nodes", quoted(name)),
            Self::UndirectedEdges(1) => "1 edge is undirected, and carries flow either way".into(),
            Self::UndirectedEdges(edges) => {
                format!("{} are undirected, and carry flow either way", count(*edges, "edge"))
            }
        }
    }
}

fn meaning_for_node(meaning: NodeKey) -> &'static str {
    match meaning {
        NodeKey::Supply => "is exactly what it puts in",
        NodeKey::Demand => "is exactly what it takes out",
        NodeKey::Lower => "is the least that must pass through it (for a source or a sink, what it sends or receives)",
        NodeKey::Capacity => "is the most that may pass through it (for a source or a sink, what it sends or receives)",
        NodeKey::Role => "says whether it is a source or a sink",
    }
}

fn meanings(columns: &[(String, Column)]) -> String {
    let phrases = columns.iter().map(|(heading, column)| format!("{} as {}", quoted(heading), column.title()));
    phrases.collect::<Vec<_>>().join(", ")
}

fn contents_of_matrix(meaning: Column) -> &'static str {
    match meaning {
        Column::Lower => "lower bounds",
        Column::Capacity => "capacities",
        _ => "costs",
    }
}

impl MatrixNodes {
    fn phrase(self) -> String {
        match self {
            Self::Named(nodes) => count(nodes, "node"),
            Self::Numbered(nodes) => format!("the nodes 1 to {nodes}"),
        }
    }
}

impl ColumnName {
    fn phrase(&self) -> String {
        match self {
            Self::Heading(heading) => quoted(heading),
            Self::Number(number) => format!("column {number}"),
        }
    }
}

fn rows_by_number(rows: &[usize]) -> String {
    brief(rows.iter().map(|row| format!("row {row}")), ", ")
}

impl ReadNotice {
    pub fn sentence(&self) -> String {
        match self {
            Self::HugeCapacities { arcs } => {
                format!("a capacity above 10^15 was read as unlimited on {}", count(*arcs, "arc"))
            }
            Self::MinusOneCapacities { arcs } => {
                format!("a capacity of -1 was read as unlimited on {}", count(*arcs, "arc"))
            }
            Self::Rounded { written, rounded } => {
                let written = quoted(written);
                format!("numbers with more than 6 decimal places were rounded, such as {written} to {rounded}")
            }
            Self::InferredSource(name) => {
                format!("the source is taken to be {}, the only node with no arc in", quoted(name))
            }
            Self::InferredSink(name) => {
                format!("the sink is taken to be {}, the only node with no arc out", quoted(name))
            }
            Self::LikelierSink(name) => {
                format!("arcs leave the sink, and only {} has none out; if that is the sink, choose it", quoted(name))
            }
            Self::NamedByLabels => "the nodes are named by their labels".into(),
            Self::NoBounds => "no arc has a lower bound or a capacity".into(),
            Self::CodeIgnored => "the code around the lists was ignored".into(),
            Self::ListsJoined(lists) => format!("the {lists} lists were read as one list of arcs"),
            Self::InvisibleArcs(arcs) => format!("left out {}", count(*arcs, "invisible arc")),
            Self::ArcsTurnedToArrowheads(arcs) => {
                format!("turned {} round to follow the arrowheads", count(*arcs, "arc"))
            }
            Self::LabelsOverruled(arcs) => {
                format!("the label disagrees with the named numbers on {}, and those were taken", count(*arcs, "arc"))
            }
            Self::MergedCells(cells) => {
                format!("repeated the value of {} in each row and column that it covers", count(*cells, "merged cell"))
            }
            Self::HiddenCells { rows, columns } => {
                let rows = rows.iter().map(|row| format!("row {row}"));
                let columns = columns.iter().map(|letters| format!("column {letters}"));
                format!("hidden rows and columns were read like the others: {}", brief(columns.chain(rows), ", "))
            }
            Self::UnmentionedNodes(nodes) => format!("left out {} that no line mentions", count(*nodes, "node")),
            Self::SuppliesDropped => "the supplies were dropped: they only mark the source and the sink".into(),
            Self::SuppliesOfEndsDropped(names) => {
                let names = brief(names.iter().map(|name| quoted(name)), ", ");
                format!("a source or a sink takes any amount, so the supply or demand was dropped at {names}")
            }
            Self::BoundsIgnoredByCover => "the bounds and supplies are ignored: a cover only counts routes".into(),
            Self::StatementOfNoNode { row, name } => {
                format!("passed over row {row}, since no arc has a node {}", quoted(name))
            }
            Self::HeadingsAsArc(row) => {
                format!("row {row} was read as an arc; if it is a header, call the columns \"from\" and \"to\"")
            }
            Self::NegativeDemand { row, name } => {
                let name = quoted(name);
                format!("the negative demand of {name} in row {row} is a supply; if it takes flow out, drop the sign")
            }
            Self::DemandIsLowerBound(heading) => {
                let heading = quoted(heading);
                format!("the arcs' {heading} was read as their lower bound; that of a node goes in a table of nodes")
            }
            Self::ArcsTurnedByColumn(arcs) => {
                format!("turned {} round to follow the column of directions", count(*arcs, "arc"))
            }
            Self::UnknownRoles(roles) => {
                let roles = brief(roles.iter().map(|role| quoted(role)), ", ");
                format!("roles other than source and sink were ignored: {roles}")
            }
            Self::CostsLeftOut => "costs were left out: a minimum flow sends as little as the bounds allow, \
                                   while a minimum-cost flow sends a given amount as cheaply as it can"
                .into(),
            Self::RowsPassedOver(rows) => format!("passed over {}, outside the network's rows", rows_by_number(rows)),
            Self::ArcsAsComments(rows) => format!("left out the commented arcs in {}", rows_by_number(rows)),
            Self::TitleRow(row) => format!("row {row} was read as a title"),
            Self::RowOfUnits(row) => format!("row {row} was left out as a row of units"),
            Self::RowOfTotals(row) => format!("row {row} was left out as a row of totals"),
            Self::UnknownColumns(names) => {
                format!("unknown columns were ignored: {}", brief(names.iter().map(ColumnName::phrase), ", "))
            }
            Self::RowsWithoutCapacity { first_row, rows: 1 } => {
                format!("row {first_row} has no capacity, so that arc is unlimited")
            }
            Self::RowsWithoutCapacity { first_row, rows } => {
                let rows = count(*rows, "row");
                format!("{rows} have no capacity, so those arcs are unlimited; the first is row {first_row}")
            }
            Self::NodeWithoutArc { row, name } => format!("row {row} was read as a node with no arc, {}", quoted(name)),
            Self::NamesDifferInCase { name, lowercase } => {
                format!("the names {} and {} are read as two nodes", quoted(name), quoted(lowercase))
            }
        }
    }
}
