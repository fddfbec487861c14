//! The error type of the whole crate, and the macros that make one.

#[cfg(feature = "programs")]
mod amending;

use std::fmt;

use crate::words::quoted;

/// Why an input was refused. It displays as its places and its cause, in words meant for the user.
///
/// ```
/// use minflow::{ErrorKind, Place};
///
/// let error = minflow::read("from,to,lower,capacity\ns,t,one,2").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Malformed);
/// assert_eq!(error.places(), [Place::Row(2), Place::Column("lower".into())]);
/// assert_eq!(error.to_string(), r#"row 2: column "lower": "one" is not a number"#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(Box<Details>);

/// The content of an [`Error`]. It is boxed to keep a `Result` small, because a reader returns one for every cell.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    places: Vec<Place>,
    cause: String,
}

/// What sort of thing an [`Error`] says is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text breaks the rules of its format.
    Malformed,
    /// The text could mean more than one thing.
    Ambiguous,
    /// It is a format, a version or a kind of problem that this release does not read.
    Unsupported,
    /// It is past a stated limit.
    TooLarge,
    /// Nothing has the name that was given.
    UnknownName,
    /// It was understood, but cannot be used: a lower bound is above its capacity, say, or there is no sink.
    Invalid,
    /// [`verify`](crate::verify) found that the answer does not prove itself.
    Unproven,
    /// The system could not read or do what was asked.
    Io,
}

/// Where an [`Error`] lies. Lines, rows and entries are counted from 1, and indices from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// A file, or another whole part of the input.
    Input(String),
    /// A line of text.
    Line(usize),
    /// A character of text.
    #[non_exhaustive]
    Position {
        /// Its line.
        line: usize,
        /// Its place in the line, in bytes.
        column: usize,
    },
    /// A row of a table, numbered as in a spreadsheet.
    Row(usize),
    /// A column of a table, by our name for it.
    Column(String),
    /// A key of a JSON object.
    Key(String),
    /// An entry of a JSON list.
    #[non_exhaustive]
    Entry {
        /// What the list holds, such as `arc`.
        noun: &'static str,
        /// Which entry it is.
        number: usize,
    },
    /// A node of a network.
    #[non_exhaustive]
    Node {
        /// Its position in [`Network::nodes`](crate::Network::nodes).
        index: usize,
        /// Its name.
        name: String,
    },
    /// An arc of a network.
    #[non_exhaustive]
    Arc {
        /// Its position in [`Network::arcs`](crate::Network::arcs).
        index: usize,
        /// The name of its tail.
        from: String,
        /// The name of its head.
        to: String,
    },
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, places: Vec::new(), cause: cause.into() }))
    }

    /// The error for a `text` that should be one of the `choices`. `noun` says what is being chosen, such as `column`.
    pub(crate) fn unknown(noun: &str, text: &str, choices: &[impl fmt::Display]) -> Self {
        let choices = choices.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
        Self::new(ErrorKind::UnknownName, format!("unknown {noun} {}; the choices are {choices}", quoted(text)))
    }

    /// The same error, with `place` as its widest place.
    pub(crate) fn at(mut self, place: Place) -> Self {
        self.0.places.insert(0, place);
        self
    }

    /// The same error, within the file or the part of the input called `name`.
    pub(crate) fn within(self, name: impl Into<String>) -> Self {
        self.at(Place::Input(name.into()))
    }

    /// What sort of thing is wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Where it is wrong, from the widest place to the narrowest. Empty if it is about the input as a whole.
    pub fn places(&self) -> &[Place] {
        &self.0.places
    }

    /// What is wrong, without the places.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }
}

impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for place in &self.places {
            write!(f, "{place}: ")?;
        }
        f.write_str(&self.cause)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(name) => f.write_str(name),
            Self::Line(number) => write!(f, "line {number}"),
            Self::Position { line, column } => write!(f, "line {line} column {column}"),
            Self::Row(number) => write!(f, "row {number}"),
            Self::Column(name) => write!(f, "column \"{name}\""),
            Self::Key(name) => write!(f, "\"{name}\""),
            Self::Entry { noun, number } => write!(f, "{noun} {number}"),
            Self::Node { name, .. } => write!(f, "node {name}"),
            Self::Arc { from, to, .. } => write!(f, "arc {from} -> {to}"),
        }
    }
}

/// Makes an [`Error`] from a kind, an optional place and the arguments of `format!`, as in
/// `error!(Malformed at Place::Row(2), "{cell} is not a number")`.
macro_rules! error {
    ($kind:ident at $place:expr, $($cause:tt)+) => {
        $crate::error::error!($kind, $($cause)+).at($place)
    };
    ($kind:ident, $($cause:tt)+) => {
        $crate::error::Error::new($crate::error::ErrorKind::$kind, format!($($cause)+))
    };
}
pub(crate) use error;

/// Returns from the calling function with an error. It takes the same arguments as [`error!`].
macro_rules! refuse {
    ($($error:tt)+) => {
        return Err($crate::error::error!($($error)+))
    };
}
pub(crate) use refuse;
