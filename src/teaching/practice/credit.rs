//! The credit that a learner gets for one move, and the name under which it is stored.

use strum::VariantArray;

/// How a move was found, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum Credit {
    /// It was right at once, without help.
    FirstTry,
    /// It was right at once, after a hint.
    Hinted,
    /// It was right after a mistake.
    Corrected,
    /// It was made by "Show me".
    Shown,
}

impl Credit {
    /// Saved work holds these names, so they must never change. What is displayed is [`Self::title`].
    pub fn stored_name(self) -> &'static str {
        match self {
            Self::FirstTry => "first try",
            Self::Hinted => "hinted",
            Self::Corrected => "corrected",
            Self::Shown => "shown",
        }
    }

    pub fn from_stored_name(name: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|credit| credit.stored_name() == name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_names_are_those_that_saved_work_holds() {
        let credits = ["first try", "hinted", "corrected", "shown"].map(Credit::from_stored_name);
        assert_eq!(credits, [Credit::FirstTry, Credit::Hinted, Credit::Corrected, Credit::Shown].map(Some));
    }
}
