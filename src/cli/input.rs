//! Reading the files that the command line names.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::output::print_notices;
use super::progress;
use super::reading_arguments::NetworkArguments;
use crate::error::{Error, ErrorKind, Result, error, refuse};
use crate::formats::interpretation::Alternative;
use crate::formats::limits::Limits;
use crate::formats::write::STEPS_ARE_OF_PLAIN_NETWORK;
use crate::formats::{self, Supplies};
use crate::network::{Network, refusal};
use crate::solver::stated::plain_form::PlainForm;
use crate::solver::{Goal, Options};

impl NetworkArguments {
    /// Reads the network for a `goal`, and prints the reader's notices. If the file can be read in other ways, the
    /// first notice or the error names the options that choose them.
    pub fn network(&self, goal: Goal) -> Result<Network> {
        let bytes = read_file(&self.file)?;
        let (reading, interpretation) = progress::during("reading", || {
            formats::entry::interpret(&bytes, Limits::NATIVE, &self.options().for_goal(goal))
        });
        drop(bytes);

        let alternatives: Vec<String> = interpretation.alternatives.iter().map(as_option).collect();
        let mut reading = match reading {
            Ok(reading) => reading,
            Err(error) => return Err(with_advice(error.within(file_label(&self.file)), &alternatives)),
        };
        let is_about_guess = |other: &&Alternative| !matches!(other, Alternative::Cover(_) | Alternative::Supplies(_));
        let other_guesses: Vec<String> =
            interpretation.alternatives.iter().filter(is_about_guess).map(as_option).collect();
        if !other_guesses.is_empty()
            && interpretation.line().is_some()
            && let Some(first_notice) = reading.notices.first_mut()
        {
            *first_notice += &format!(" (if not, use {})", other_guesses.join(" or "));
        }
        if interpretation.alternatives.contains(&Alternative::Supplies(Supplies::Amounts)) {
            reading.notices.push("to have the supplies met, use --goal feasible or --supplies amounts".to_owned());
        }
        print_notices(&reading.notices);
        Ok(reading.network)
    }

    /// Like [`Self::network`], but refuses a network that lacks a source or a sink and needs one.
    pub fn solvable(&self, goal: Goal) -> Result<Network> {
        let network = self.network(goal)?;
        if network.cover.is_some() || network.has_supplies() {
            return Ok(network);
        }
        match (network.first_source(), network.first_sink()) {
            (None, None) => {
                refuse!(Invalid, "the source and the sink are not known; name them with --source and --sink")
            }
            (None, Some(_)) => refuse!(Invalid, "the source is not known; name it with --source"),
            (Some(_), None) => refuse!(Invalid, "the sink is not known; name it with --sink"),
            (Some(_), Some(_)) => Ok(network),
        }
    }

    /// The plain network on which steps are made, and the `options` as they are on it.
    pub fn plain(&self, options: Options) -> Result<(Network, Options)> {
        let network = self.solvable(options.goal)?;
        if network.is_plain() {
            return Ok((network, options));
        }
        let form = PlainForm::of(&network).map_err(|faults| refusal(&network, &faults))?;
        let options = form.options(&network, options.goal, options)?;
        print_reduction_notice();
        Ok((form.network, options))
    }
}

/// Says so if a minimum or a maximum was `asked` for, and the network leaves only a feasible flow to find.
pub fn print_goal_notice(asked: Option<Goal>, network: &Network) {
    if let Some(goal) = asked
        && goal != Goal::Feasible
        && goal.posed_by(network) == Goal::Feasible
    {
        print_notices(&[format!(
            "--goal {goal} was ignored: with supplies and no source, a feasible flow is found; \
             to let the amounts vary, use --supplies ends"
        )]);
    }
}

pub fn print_reduction_notice() {
    print_notices(&[format!("{STEPS_ARE_OF_PLAIN_NETWORK}; convert --reduced prints it")]);
}

/// If `error` says that the file is ambiguous, adds the options that would settle it.
fn with_advice(error: Error, alternatives: &[String]) -> Error {
    if error.kind() == ErrorKind::Ambiguous && !alternatives.is_empty() {
        error.advising(&format!("or use {}", alternatives.join(" or ")))
    } else {
        error
    }
}

/// The command-line option that makes this choice, such as `--one-number lower`.
fn as_option(read_choice: &Alternative) -> String {
    let (name, value) = read_choice.option();
    if value.contains(' ') { format!("--{name} \"{value}\"") } else { format!("--{name} {value}") }
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// What a message calls the file at `path`.
pub fn file_label(path: &Path) -> String {
    if is_standard_input(path) { "standard input".to_owned() } else { path.display().to_string() }
}

/// Reads a file or standard input, but never more than the limit. An error names the file.
pub fn read_file(path: &Path) -> Result<Vec<u8>> {
    open_and_read(path).map_err(|error| error.within(file_label(path)))
}

fn open_and_read(path: &Path) -> Result<Vec<u8>> {
    if is_standard_input(path) {
        return read_within_limit(io::stdin(), 0);
    }
    let file = File::open(path).map_err(io_error)?;
    let size = file.metadata().map_err(io_error)?.len();
    read_within_limit(file, size)
}

fn read_within_limit(source: impl Read, expected_size: u64) -> Result<Vec<u8>> {
    let limits = Limits::NATIVE;
    limits.check_bytes(expected_size)?;
    let mut bytes = Vec::with_capacity(expected_size as usize);
    // One byte past the limit is enough to show that the input is too long.
    source.take(limits.bytes() as u64 + 1).read_to_end(&mut bytes).map_err(io_error)?;
    limits.check_bytes(bytes.len() as u64)?;
    Ok(bytes)
}

fn io_error(error: io::Error) -> Error {
    error!(Io, "{error}")
}
