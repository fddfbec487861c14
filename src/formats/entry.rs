//! The functions that read a network from bytes.

use super::detect;
use super::draft::{Draft, Reading};
use super::interpretation::Interpretation;
use super::limits::Limits;
use super::options::ReadOptions;
use crate::error::Result;

/// Reads a network in any [`Format`](crate::Format), telling which by content.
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

/// Reads `bytes`, and also says how they were understood, even if the reading has failed.
pub fn interpret(bytes: &[u8], limits: Limits, options: &ReadOptions) -> (Result<Reading>, Interpretation) {
    let mut draft = Draft::new(limits, options.clone());
    let reading = detect::read_bytes(bytes, &mut draft).and_then(|()| draft.finish());
    (reading, draft.interpretation)
}
