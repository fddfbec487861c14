//! The functions that read a network from bytes.

use super::detect::{read_beside_nodes, read_input, read_text};
use super::draft::{Draft, Reading};
use super::input::ReaderInput;
use super::interpretation::Interpretation;
use super::limits::Limits;
use super::notices::{Assumption, ReadNotice};
use super::options::{Format, ReadOptions};
use super::read_workbook::read_workbook;
use super::{lists, text, workbook};
use crate::error::{Result, refuse};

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
    let reading = read_bytes(bytes, &mut draft).and_then(|()| draft.finish());
    (reading, draft.interpretation)
}

/// Fills `draft` from the bytes of a file in any format.
fn read_bytes(bytes: &[u8], draft: &mut Draft) -> Result<()> {
    draft.limits.check_bytes(bytes.len() as u64)?;
    if workbook::is_archive(bytes) || draft.options.format == Some(Format::Workbook) {
        return read_workbook(&workbook::read(bytes, draft.limits, draft.options.sheet.as_deref())?, draft);
    }
    let decoded = text::decode(bytes, draft.options.encoding.as_deref())?;
    draft.interpretation.encoding = decoded.code_page;
    if decoded.text.trim().is_empty() {
        refuse!(Malformed, "the input is empty");
    }
    let outcome = match lists::to_rows(&decoded.text)? {
        Some(lists) => {
            if lists.has_other_code {
                draft.notify(ReadNotice::CodeIgnored);
            }
            read_input(&ReaderInput::of_tabbed_rows(&lists.rows.finish(), lists.names), draft)
        }
        None => read_beside_nodes(&decoded.text, draft, read_text),
    };
    if let Some(code_page) = decoded.code_page
        && decoded.guess.is_some()
    {
        draft.interpretation.assume(Assumption::Encoding(code_page));
    }
    outcome
}
