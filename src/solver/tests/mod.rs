//! Tests of the solver as a whole, mostly against the independent models in `testing`.

mod covers;
mod explain;
mod goals;
mod minimum;
mod proofs;
mod single_paths;
mod stated;
mod steps;
mod support;
