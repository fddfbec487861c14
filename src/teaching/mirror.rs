//! The words of maximum flow. Each sentence is written once, for a minimum, and this table turns it into its mirror.

use super::prose::{NAME_END, NAME_START};
use crate::solver::Goal;

/// The first entry that fits wins, so a phrase stands before the words in it.
const MIRROR: &[(&str, &str)] = &[
    ("a deficit", "an excess"),
    ("A deficit", "An excess"),
    ("deficits", "excesses"),
    ("Deficits", "Excesses"),
    ("deficit", "excess"),
    ("Deficit", "Excess"),
    ("canceling", "saturating"),
    ("Canceling", "Saturating"),
    ("pulls", "pushes"),
    ("pull", "push"),
    ("Pull", "Push"),
    ("minimum", "maximum"),
    ("Minimum", "Maximum"),
    ("value falls", "value rises"),
    ("can still fall", "can still rise"),
    ("residual arc into", "residual arc from"),
    ("residual arc comes in from", "residual arc leads to"),
    ("residual arcs come from", "residual arcs lead to"),
    ("(t takes any amount)", "(s and t take any amount)"),
    ("(i, j)", "(j, i)"),
    ("r̄ + e(", "Δ − e("),
    ("r̄", "Δ"),
    ("−e", "e"),
    ("−Σ", "Σ"),
    ("e < 0", "e > 0"),
    ("e(j) < 0", "e(j) > 0"),
];

impl Goal {
    /// Our `markup` in this goal's words. What the user has named stays as it is.
    pub(crate) fn say(self, markup: &str) -> String {
        if self != Self::Maximum {
            return markup.to_owned();
        }
        let (mut said, mut rest, mut is_in_name) = (String::new(), markup, false);
        while let Some(letter) = rest.chars().next() {
            is_in_name = letter == NAME_START || (is_in_name && letter != NAME_END);
            let entry = MIRROR.iter().find(|(word, _)| !is_in_name && rest.starts_with(word));
            let length = entry.map_or(letter.len_utf8(), |(word, _)| word.len());
            said += entry.map_or(&rest[..length], |(_, mirrored)| mirrored);
            rest = &rest[length..];
        }
        said
    }

    /// For what is not said by changing words.
    pub(crate) fn pick<T>(self, for_minimum: T, for_maximum: T) -> T {
        if self == Self::Maximum { for_maximum } else { for_minimum }
    }

    pub(crate) fn opposite(self) -> Self {
        self.pick(Self::Maximum, Self::Minimum)
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Minimum => "Minimum",
            Self::Maximum => "Maximum",
            Self::Feasible => "Feasible",
        }
    }
}
