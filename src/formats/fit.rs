//! How well a format fits an input. The reader whose format fits best gets the input.

use crate::error::{Error, error};

/// How well a format fits the whole of an input, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// The input could be read in this format, but it would be an odd file.
    Faint,
    /// The input has the shape of the format, but so might other things.
    Fair,
    /// The input holds a count or a label that comes out right.
    Good,
    /// The input holds several things that would hardly all come out right by chance.
    Strong,
    /// A header names the input's columns.
    Headed,
    /// The input begins with the format's own mark, such as `digraph`.
    Marked,
}

/// The refusal of an input that no format fits.
pub fn no_network() -> Error {
    error!(
        Unsupported,
        "no network was found: expected rows of arcs such as \"s a 2..7\", a matrix, JSON, DIMACS, DOT or GraphML"
    )
}
