//! Makes prose of the names, numbers and messages that the page shows outside explanations.

use std::fmt;

use crate::network::Network;
use crate::teaching::prose::{self, Prose};

impl Prose {
    /// Makes prose of nothing but a user's `text`.
    pub fn of_name(text: &str) -> Self {
        Self::new(&prose::name(text))
    }

    /// Makes prose of nothing but a number, or another formula that holds no markup.
    pub fn of_formula(formula: impl fmt::Display) -> Self {
        Self::new(&format!("⟦{}⟧", prose::name(&formula.to_string())))
    }

    /// Gives the title of a network. The default title counts as our words, and any other as the user's.
    pub fn of_title(network: &Network) -> Self {
        if network.title.is_empty() { Self::new(network.title_or_default()) } else { Self::of_name(&network.title) }
    }

    /// Makes a sentence of an error's `message`. What the message puts in quotation marks is the user's text.
    pub fn of_message(message: &str) -> Self {
        let mut prose = Self::default();
        prose.push_message(message);
        prose.into_sentence()
    }

    pub fn is_empty(&self) -> bool {
        self.spans().is_empty()
    }
}
