//! How a subcommand ends, from which the exit status is chosen.

use std::io;

use crate::error::Error;

/// `Ok(true)` means that the answer is yes: there is such a flow, or the trace is legal. `Ok(false)` means no.
pub type CommandResult = Result<bool, CommandFailure>;

/// Why a subcommand stopped early.
pub enum CommandFailure {
    /// The input or the options cannot be used.
    Refused(Error),
    /// Standard output cannot be written.
    Output(io::Error),
}

impl From<Error> for CommandFailure {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<io::Error> for CommandFailure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}
