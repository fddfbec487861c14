//! Turns a diagram into a scene: the picture of a network at one step.
//!
//! The picture is built in layers, from back to front, and each layer has a file. To add a layer, write one more
//! `impl SceneBuilder` and call it from [`Diagram::scene`].

mod admissible;
mod arc_roles;
mod arcs;
mod backdrop;
mod builder;
mod cut;
mod cut_border;
mod cut_captions;
mod cut_field;
mod cut_hull;
mod cut_region;
mod cut_sides;
mod cut_sum;
mod cut_terms;
mod deficits;
mod faults;
mod gauges;
mod label_text;
mod labels;
mod magnified_names;
pub(super) mod motion;
mod moving_amounts;
mod node_texts;
mod nodes;
mod pipe_shape;
mod pipes;
mod relabel;
mod stated_tags;
mod strands;
mod tag_places;
mod tags;
pub(super) mod travel;
mod two_way;
#[cfg(feature = "page")]
mod wordless;

use super::diagram::Diagram;
use super::draw_options::DrawOptions;
use super::scene::Scene;
use builder::{InSight, SceneBuilder};

impl Diagram {
    /// The picture of this diagram, in the coordinates of its geometry.
    pub fn scene(&self, options: &DrawOptions) -> Scene {
        let sight = InSight::of(self, options);
        let mut builder = SceneBuilder::new(self, options, &sight);
        let region = builder.draw_marked_set(&sight);
        builder.draw_evidence_glow(&sight.edges);
        builder.draw_node_glows(&sight.nodes);
        builder.draw_halos(&sight.edges);
        builder.draw_arcs(&sight.edges);
        builder.draw_free_nodes();
        builder.draw_nodes(&sight.nodes);
        builder.draw_labels(&sight.edges);
        builder.draw_lines_across(&sight.edges);
        builder.draw_range_tag(&sight.edges);
        builder.draw_admissible_marks(&sight.edges);
        builder.draw_balance();
        builder.draw_evidence_tags(&sight.edges);
        builder.draw_cut_terms(&sight.edges, region);
        builder.draw_moving_amounts();
        builder.draw_faults();
        builder.scene
    }
}
