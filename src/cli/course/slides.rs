//! `minflow slides`: prints a run as slides.

use std::io::Write;
use std::rc::Rc;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::cli::arguments::RunArguments;
use crate::cli::convert::drawable;
use crate::cli::output::print_notices;
use crate::cli::reading_arguments::NetworkArguments;
use crate::cli::status::CommandResult;
use crate::course::slides::{self, SlideFormat, SlideOptions};
use crate::network::refusal;
use crate::teaching::{self, Obstacle, StartCache};

const FONT_SHEET: &str = include_str!("../../../www/fonts/fonts.css");

pub fn print_slides(
    input: &NetworkArguments,
    choices: &RunArguments,
    format: SlideFormat,
    slide_options: &SlideOptions,
    out: &mut impl Write,
) -> CommandResult {
    let (network, options) = input.plain(choices.checked()?)?;
    let network = Rc::new(drawable(&network)?);
    match StartCache::found(&network, options).snapshot(options) {
        Ok(first) => {
            let mut text = slides::write(format, &network, first, slide_options)?;
            if format == SlideFormat::Html {
                text = slides::with_fonts(&text, FONT_SHEET);
            }
            out.write_all(text.as_bytes())?;
            Ok(true)
        }
        Err(Obstacle::Faults(faults)) => Err(refusal(&network, &faults).into()),
        Err(Obstacle::Unbounded(path)) => {
            no_run(&teaching::explain::explain_unbounded(&network, &path).text.to_string())
        }
        Err(Obstacle::Infeasible(_) | Obstacle::Pending) => {
            no_run("no flow is feasible; --goal feasible shows how that is found")
        }
    }
}

fn no_run(reason: &str) -> CommandResult {
    print_notices(&[format!("there is no run to show: {reason}")]);
    Ok(false)
}

/// The values of `--to`.
impl ValueEnum for SlideFormat {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Html, Self::Beamer]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Html => Some(PossibleValue::new("html")),
            Self::Beamer => Some(PossibleValue::new("beamer")),
        }
    }
}
