//! Files and links: bytes in, a network and notices out, and back again.
//!
//! `fit` asks every reader how well it fits the input. The best fills a `Draft`, and notes in its `Interpretation` whatever
//! it has guessed.

mod arcs;
mod attributes;
mod dimacs;
mod dot;
pub mod draft;
mod ends;
mod fit;
#[cfg(feature = "programs")]
mod for_programs;
mod foreign;
mod graphml;
mod interpretation;
pub mod json;
pub mod limits;
mod lists;
mod matrix;
pub mod notation;
#[cfg(feature = "programs")]
mod old_paths;
mod options;
pub mod table;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod text;
pub mod unknown_keys;
pub mod vocabulary;
pub mod workbook;
#[cfg(feature = "programs")]
pub mod write;
mod xml;

pub use interpretation::{Interpretation, ReadChoice};
pub use limits::Limits;
#[cfg(feature = "programs")]
pub use old_paths::{fields, json_text, report};
pub use options::{Column, Format, OneNumber, ReadOptions, TwoNumbers};
pub use vocabulary::is_unlimited;

use crate::error::Result;
use crate::network::Network;
use draft::Draft;

/// A network that has been read, and what its reader wants you to know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The network. It has no source or no sink if the input left that open.
    pub network: Network,
    /// What was ignored, dropped or assumed. If the reading rests on a guess, the first says how the input was read.
    pub notices: Vec<String>,
}

/// Reads a network in any [`Format`], telling which by content.
///
/// ```
/// let reading = minflow::read("from,to,lower,capacity\ns,a,2,7\na,t,0,inf")?;
/// assert_eq!(reading.network.arc_count(), 2);
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// If the input is malformed or ambiguous, or is past 1,024 MB, ten million nodes or ten million arcs.
pub fn read(input: impl AsRef<[u8]>) -> Result<Reading> {
    read_with(input, &ReadOptions::default())
}

/// [`read`], with answers to what the input leaves open.
///
/// ```
/// use minflow::{ErrorKind, OneNumber, ReadOptions};
///
/// let text = "s a 6\na t 3";
/// assert_eq!(minflow::read(text).unwrap_err().kind(), ErrorKind::Ambiguous);
/// let reading = minflow::read_with(text, &ReadOptions::default().one_number(OneNumber::Lower))?;
/// assert!(reading.network.arcs().all(|arc| arc.capacity.is_none()));
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// As for [`read`], or if an option names something that is not there.
pub fn read_with(input: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Reading> {
    interpret(input.as_ref(), Limits::NATIVE, options).0
}

/// Reads `bytes`, and gives an account of how, even if that has failed.
pub fn interpret(bytes: &[u8], limits: Limits, options: &ReadOptions) -> (Result<Reading>, Interpretation) {
    let mut draft = Draft::new(limits, options.clone());
    let reading = fit::read(bytes, &mut draft).and_then(|()| draft.finish());
    (reading, draft.interpretation)
}
