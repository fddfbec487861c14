//! Tests of the pictures, made on the shapes that would be painted.

mod cut;
mod fixtures;
mod heights;
mod legibility;
mod levels;
mod network;
mod painters;
mod pipes;
mod relabel;
mod stated;
