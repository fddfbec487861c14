//! The options that say how a file is to be read. The doc comments here are their `--help`.

use std::path::PathBuf;

use clap::Args;
use strum::VariantArray;

use super::choices::one_of;
use crate::formats::{Column, Format, OneNumber, ReadOptions, Supplies, TwoNumbers};
use crate::network::Cover;

#[derive(Debug, Args)]
pub struct NetworkArguments {
    /// A network in any format that minflow reads, or - for standard input
    pub file: PathBuf,
    /// The source, in place of the file's. Repeat it for several
    #[arg(long, value_name = "ID")]
    source: Vec<String>,
    /// The sink, in place of the file's. Repeat it for several
    #[arg(long, value_name = "ID")]
    sink: Vec<String>,
    /// Ask for the fewest routes that pass every node, or every arc, of a graph with no cycle
    #[arg(long, value_name = "WHAT", value_parser = one_of(Cover::VARIANTS))]
    cover: Option<Cover>,
    /// Whether supplies must be met, or only mark the sources and the sinks [default: amounts, but ends for one supply
    /// and one demand in DIMACS unless the goal is feasible]
    #[arg(long, value_name = "MEANING", value_parser = one_of(Supplies::VARIANTS))]
    supplies: Option<Supplies>,
    /// The file's format, in place of a guess: json, dimacs, table, count-line, matrix, dot, graphml, workbook or
    /// matrix-market
    #[arg(long, value_name = "FORMAT")]
    from: Option<Format>,
    /// What an arc's only number is
    #[arg(long, value_name = "MEANING", value_parser = one_of(OneNumber::VARIANTS))]
    one_number: Option<OneNumber>,
    /// Whether 3/7 and (3, 7) are the bounds, or the flow and the capacity
    #[arg(long, value_name = "MEANING", value_parser = one_of(TwoNumbers::VARIANTS))]
    two_numbers: Option<TwoNumbers>,
    /// What a table's columns hold, from the left, such as from,to,capacity,skip
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = one_of(Column::VARIANTS))]
    columns: Option<Vec<Column>>,
    #[command(flatten)]
    storage: DecodingArguments,
}

/// How a file holds its text.
#[derive(Debug, Args)]
pub struct DecodingArguments {
    /// The text's encoding, such as windows-1250 or gbk, in place of a guess
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The sheet of a workbook [default: the first that fits best]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

impl DecodingArguments {
    pub fn options(&self) -> ReadOptions {
        ReadOptions { encoding: self.encoding.clone(), sheet: self.sheet.clone(), ..ReadOptions::default() }
    }
}

impl NetworkArguments {
    pub fn options(&self) -> ReadOptions {
        ReadOptions {
            format: self.from,
            one_number: self.one_number,
            two_numbers: self.two_numbers,
            columns: self.columns.clone(),
            cover: self.cover,
            supplies: self.supplies,
            ..self.storage.options().sources(&self.source).sinks(&self.sink)
        }
    }
}
