//! What a store needs to know about the kind of work that it keeps.

use crate::error::Result;

/// Work that a [`WorkStore`](super::store::WorkStore) can keep.
pub trait Storable: Clone {
    /// Every key of this kind of work is this prefix, the entry's number, and perhaps a slash and a revision.
    const PREFIX: &str;

    fn read(text: &str) -> Result<Self>;
    fn write(&self) -> String;
    /// When it was stored, in seconds since 1970.
    fn time(&self) -> u64;
    /// The same work, marked as stored at `time`.
    fn stored_at(self, time: u64) -> Self;
    /// Whether it holds anything of the user's own. An example that came with the page does not.
    fn is_worth_keeping(&self) -> bool;
    /// Whether the user has made the same thing in both, whichever step or view was on show.
    fn is_same_work(&self, other: &Self) -> bool;
}
