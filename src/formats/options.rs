//! What a caller can say about an input, so that it need not be guessed.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::error::Error;
use crate::network::Cover;
use crate::solver::Goal;

/// A form that a network can be written in. Parses from, and displays as, its command-line name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Format {
    /// A minflow file, or networkx's node-link JSON.
    #[strum(to_string = "json", serialize = "node-link")]
    Json,
    /// DIMACS `max` or `min`.
    Dimacs,
    /// One arc to a row, with or without a header.
    #[strum(to_string = "table", serialize = "csv", serialize = "tsv")]
    Table,
    /// A line with the numbers of nodes and arcs, and then the arcs, as in programming contests.
    CountLine,
    /// A row and a column for each node.
    Matrix,
    /// Graphviz's language.
    Dot,
    /// GraphML.
    #[strum(to_string = "graphml")]
    GraphMl,
    /// An xlsx or ods file, with a table or a matrix on one of its sheets.
    #[strum(to_string = "workbook", serialize = "xlsx", serialize = "ods")]
    Workbook,
    /// Matrix Market, whose entries are the arcs.
    #[strum(to_string = "matrix-market", serialize = "mtx")]
    MatrixMarket,
}

/// What an arc's only number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum OneNumber {
    /// Its capacity. The lower bound is 0.
    Capacity,
    /// Its lower bound. The capacity is unlimited.
    Lower,
}

/// What the first number is in `3/7`, `(3, 7)` or `[3, 7]`. The second is always the capacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum TwoNumbers {
    /// The lower bound.
    Bounds,
    /// The flow.
    Flow,
}

/// What the supplies and the demands of a file are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Supplies {
    /// Amounts that must be sent and received exactly.
    Amounts,
    /// Marks of the sources and the sinks, which send and receive any amount.
    Ends,
}

/// What a column of a table of arcs holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Column {
    /// The node that the arc leaves.
    From,
    /// The node that it enters.
    To,
    /// Its lower bound.
    Lower,
    /// Its capacity.
    Capacity,
    /// Its starting flow.
    Flow,
    /// Both its nodes, as in `(s, a)` or `s-a`.
    Arc,
    /// Several of its numbers, as in `[2, 7]` or `3/7`.
    Bounds,
    /// Nothing that is needed.
    Skip,
    /// Whether it is directed or undirected, as in Gephi's `Type`.
    Direction,
}

/// Gives each enum the function that refuses a name which is none of its variants.
macro_rules! refuse_unknown_names {
    ($($choice:ty: $noun:literal),+) => {$(
        impl $choice {
            fn unknown(text: &str) -> Error {
                Error::unknown($noun, text, Self::VARIANTS)
            }
        }
    )+};
}

refuse_unknown_names! {
    Format: "format",
    OneNumber: "meaning of one number",
    TwoNumbers: "meaning of two numbers",
    Supplies: "meaning of the supplies",
    Column: "column"
}

impl Format {
    /// The words for the format, as they follow "read as".
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Json => "JSON",
            Self::Dimacs => "DIMACS",
            Self::Table => "one arc to a row",
            Self::CountLine => "a count line and then arcs",
            Self::Matrix => "a matrix",
            Self::Dot => "Graphviz DOT",
            Self::GraphMl => "GraphML",
            Self::MatrixMarket => "Matrix Market",
            Self::Workbook => "a workbook",
        }
    }
}

impl OneNumber {
    /// The meaning of a column that holds such numbers.
    pub(super) fn column(self) -> Column {
        match self {
            Self::Capacity => Column::Capacity,
            Self::Lower => Column::Lower,
        }
    }
}

impl Column {
    /// Whether each cell of the column is one amount.
    pub(super) fn is_amount(self) -> bool {
        matches!(self, Self::Lower | Self::Capacity | Self::Flow)
    }

    /// The words for what the column holds.
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Lower => "lower bound",
            Self::Arc => "both ends",
            Self::Skip => "ignored",
            Self::From | Self::To | Self::Capacity | Self::Flow | Self::Bounds | Self::Direction => self.into(),
        }
    }
}

/// Answers to what an input leaves open. Each that is `None` is worked out from the input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct ReadOptions {
    /// The form that the input is in.
    pub format: Option<Format>,
    /// What an arc's only number is.
    pub one_number: Option<OneNumber>,
    /// What `3/7` and `(3, 7)` mean.
    pub two_numbers: Option<TwoNumbers>,
    /// What the columns of a table hold, from the left. Any further ones are skipped.
    pub columns: Option<Vec<Column>>,
    /// The text's encoding, by a name that browsers know, such as `utf-8`, `windows-1250` or `gbk`.
    pub encoding: Option<String>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    /// The name of the source, in place of the input's.
    pub source: Option<String>,
    /// The name of the sink, in place of the input's.
    pub sink: Option<String>,
    /// The names of further sources, beside `source`.
    pub more_sources: Vec<String>,
    /// The names of further sinks, beside `sink`.
    pub more_sinks: Vec<String>,
    /// What the fewest routes are to pass. With this, a plain list of pairs is a network.
    pub cover: Option<Cover>,
    /// What the supplies are. Without this they are amounts, except that one supply and one demand in a DIMACS file
    /// mark the source and the sink.
    pub supplies: Option<Supplies>,
}

impl ReadOptions {
    /// Sets the format.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Sets what an arc's only number is.
    pub fn one_number(self, meaning: OneNumber) -> Self {
        Self { one_number: Some(meaning), ..self }
    }

    /// Sets what two numbers written together are.
    pub fn two_numbers(self, meaning: TwoNumbers) -> Self {
        Self { two_numbers: Some(meaning), ..self }
    }

    /// Sets the columns.
    pub fn columns(self, columns: impl Into<Vec<Column>>) -> Self {
        Self { columns: Some(columns.into()), ..self }
    }

    /// Sets the encoding.
    pub fn encoding(self, name: impl Into<String>) -> Self {
        Self { encoding: Some(name.into()), ..self }
    }

    /// Sets the sheet.
    pub fn sheet(self, name: impl Into<String>) -> Self {
        Self { sheet: Some(name.into()), ..self }
    }

    /// Sets the source.
    pub fn source(self, name: impl Into<String>) -> Self {
        Self { source: Some(name.into()), more_sources: Vec::new(), ..self }
    }

    /// Sets the sink.
    pub fn sink(self, name: impl Into<String>) -> Self {
        Self { sink: Some(name.into()), more_sinks: Vec::new(), ..self }
    }

    /// Sets any number of sources.
    pub fn sources(self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        let mut names = names.into_iter().map(Into::into);
        Self { source: names.next(), more_sources: names.collect(), ..self }
    }

    /// Sets any number of sinks.
    pub fn sinks(self, names: impl IntoIterator<Item: Into<String>>) -> Self {
        let mut names = names.into_iter().map(Into::into);
        Self { sink: names.next(), more_sinks: names.collect(), ..self }
    }

    /// Asks for the fewest routes that pass every node or every arc.
    pub fn cover(self, cover: Cover) -> Self {
        Self { cover: Some(cover), ..self }
    }

    /// Sets what the supplies are.
    pub fn supplies(self, meaning: Supplies) -> Self {
        Self { supplies: Some(meaning), ..self }
    }

    /// Settles what the `goal` implies: where a feasible flow is asked for, supplies are amounts unless set otherwise.
    pub fn for_goal(self, goal: Goal) -> Self {
        if goal == Goal::Feasible && self.supplies.is_none() { self.supplies(Supplies::Amounts) } else { self }
    }
}
