//! The words of maximum flow. Each sentence is written once, for a minimum, and this table turns it into its mirror.

use super::algorithms::TurnMistake;
use super::prose::{NAME_END, NAME_START};
use super::{Explanation, Prose, Wording};
use crate::network::NodeId;
use crate::solver::{Algorithm, Goal, Machine, Rule};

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
}

impl Wording<'_> {
    pub fn say(self, markup: &str) -> Prose {
        self.goal().say(markup).into()
    }

    pub fn explanation(self, title: &str, text: &str) -> Explanation {
        Explanation::new(self.say(title), self.say(text))
    }
}

/// The texts of an algorithm in the words of a minimum, for the callers of [`Goal::say`].
pub struct MinimumText {
    pub title: &'static str,
    pub bound: &'static str,
    pub bound_at: Box<dyn Fn(f64, f64, f64) -> f64>,
    pub hint: &'static str,
    pub objection: fn(Wording, &Machine, NodeId, NodeId) -> Option<(TurnMistake, String)>,
}

impl Algorithm {
    pub(crate) fn text(self) -> MinimumText {
        MinimumText {
            title: Goal::Minimum.title_of(self).leak(),
            bound: self.bound(),
            bound_at: Box::new(move |n, m, log_c| self.bound_at(n, m, log_c)),
            hint: "",
            objection: |wording, machine, node, next| machine.rule().objection(wording, machine, node, next),
        }
    }
}

impl Rule {
    pub(super) fn text(self) -> MinimumText {
        MinimumText { hint: self.hint(Goal::Minimum).leak(), ..Algorithm::Generic.text() }
    }
}
