//! Tests of the examples, and of all that the page shows beside a step.

mod examples;
mod panels;
