//! The changes that the user can make to how a file is read.

use crate::formats::interpretation::Alternative;
use crate::formats::{Column, Format, OneNumber, ReadOptions, Supplies, TwoNumbers};
use crate::network::Cover;

/// One change to the options of a reading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ReadChoice {
    Format(Format),
    OneNumber(OneNumber),
    TwoNumbers(TwoNumbers),
    Columns(Vec<Column>),
    Sheet(String),
    Encoding(String),
    Source(String),
    Sink(String),
    Supplies(Supplies),
    Cover(Cover),
}

impl From<Alternative> for ReadChoice {
    fn from(alternative: Alternative) -> Self {
        match alternative {
            Alternative::Format(format) => Self::Format(format),
            Alternative::OneNumber(meaning) => Self::OneNumber(meaning),
            Alternative::TwoNumbers(meaning) => Self::TwoNumbers(meaning),
            Alternative::Columns(columns) => Self::Columns(columns),
            Alternative::Sheet(name) => Self::Sheet(name),
            Alternative::Supplies(meaning) => Self::Supplies(meaning),
            Alternative::Cover(cover) => Self::Cover(cover),
        }
    }
}

impl ReadChoice {
    /// Makes this change to `options`, and drops the earlier choices that it may make meaningless.
    pub fn apply(self, options: ReadOptions) -> ReadOptions {
        match self {
            Self::Format(format) => only_encoding_and_sheet(options).format(format),
            Self::Sheet(name) => only_encoding_and_sheet(options).sheet(name),
            Self::Columns(columns) => without_ends(options).columns(columns),
            Self::Encoding(name) => without_ends(options).encoding(name),
            Self::OneNumber(meaning) => ReadOptions { columns: None, ..options }.one_number(meaning),
            Self::TwoNumbers(meaning) => options.two_numbers(meaning),
            Self::Source(name) => options.source(name),
            Self::Sink(name) => options.sink(name),
            Self::Supplies(meaning) => without_ends(options).supplies(meaning),
            Self::Cover(cover) => options.cover(cover),
        }
    }
}

fn only_encoding_and_sheet(options: ReadOptions) -> ReadOptions {
    ReadOptions { encoding: options.encoding, sheet: options.sheet, ..ReadOptions::default() }
}

fn without_ends(options: ReadOptions) -> ReadOptions {
    ReadOptions { source: None, sink: None, more_sources: Vec::new(), more_sinks: Vec::new(), ..options }
}
