//! What the page and a course share about a problem as stated: how its plain network is drawn and run, and a few words.

pub mod places;
pub mod run_options;
pub mod words;
