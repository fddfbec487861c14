//! Turns a diagram into a scene: the picture of a network at one step.
//!
//! The picture is built in layers, from back to front, and each layer has a file. To add a layer, write one more
//! `impl SceneBuilder` and call it from [`Diagram::scene`].

mod arcs;
mod backdrop;
mod builder;
mod faults;
mod label_text;
mod labels;
mod moving_amounts;
mod node_texts;
mod nodes;

use super::diagram::Diagram;
use super::draw_options::DrawOptions;
use super::scene::Scene;
use builder::{InSight, SceneBuilder};

impl Diagram {
    /// The picture of this diagram, in the coordinates of its geometry.
    pub fn scene(&self, options: &DrawOptions) -> Scene {
        let sight = InSight::of(self, options);
        let mut builder = SceneBuilder::new(self, options, &sight);
        builder.draw_marked_set(&sight.nodes);
        builder.draw_halos(&sight.edges);
        builder.draw_arcs(&sight.edges);
        builder.draw_nodes(&sight.nodes);
        builder.draw_labels(&sight.edges);
        builder.draw_moving_amounts();
        builder.draw_faults();
        builder.scene
    }
}
