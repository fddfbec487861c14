//! The kinds of question that can follow an answer.

use strum::{Display, EnumString, VariantArray};

use crate::error::Error;

/// A question displays as the name that files hold, so those names must never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, EnumString, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
pub enum FollowUp {
    /// Find an optimal cut other than the one that has proved the value.
    AnotherCut,
    /// Name a bound that changes the answer if it is changed by one unit.
    Bound,
    /// Split the flow into paths from the source to the sink.
    Paths,
}

impl FollowUp {
    fn unknown(text: &str) -> Error {
        Error::unknown("question", text, Self::VARIANTS)
    }
}
