//! Tests of the explanations.

mod definitions;
mod phrases;
mod truth;
