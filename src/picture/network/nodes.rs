//! The discs of the nodes, with their marks.

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::{Item, NodeId};
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke};

/// How far the glow of the current node reaches beyond its rim.
const GLOW_MARGIN: f64 = 7.0;
/// The gap between the current node and the ring that marks it when it is only a dot.
const RING_GAP: f64 = 5.0;
const RING_WIDTH: f64 = 2.4;

/// The side of the square that stands for a node, as a multiple of the node's radius.
const SQUARE_SIDE_PER_RADIUS: f64 = 1.6;
const LEAST_DOT_PIXELS: f64 = 3.0;
const LEAST_ACTIVE_DOT_PIXELS: f64 = 6.0;
/// Up to this size a square looks like a dot, and it is much quicker to paint.
const LARGEST_SQUARE_PIXELS: f64 = 6.5;

impl SceneBuilder<'_> {
    /// Draws a glow behind each node that the step or the question is about, and each of an antichain. The arcs pass
    /// over it.
    pub fn draw_node_glows(&mut self, nodes: &[NodeId]) {
        for &node in nodes {
            if self.diagram.step_view.nodes[node].is_selected {
                self.scene.fill(self.circle(node, GLOW_MARGIN), Ink::MovedWash);
            } else if self.is_in_antichain(node) && self.detail > DetailLevel::Hairlines {
                self.scene.fill(self.circle(node, GLOW_MARGIN), Ink::CutWash);
            }
        }
    }

    pub fn draw_nodes(&mut self, nodes: &[NodeId]) {
        let views = &self.diagram.step_view.nodes;
        // The active nodes come last, so that they end up on top.
        let inactive = nodes.iter().filter(|&&node| !views[node].is_active);
        let active = nodes.iter().filter(|&&node| views[node].is_active);
        for &node in inactive.chain(active) {
            if self.detail == DetailLevel::Hairlines {
                self.draw_dot(node);
            } else {
                self.draw_disc(node);
            }
        }
        for &node in nodes {
            if views[node].is_selected && self.detail < DetailLevel::Names {
                let ring = Stroke::solid(Ink::Moved, self.visible_width(RING_WIDTH));
                self.scene.stroke(self.circle(node, RING_GAP), ring);
            }
            if self.detail >= DetailLevel::Names {
                self.draw_node_texts(node);
            }
        }
        if self.detail < DetailLevel::Full {
            self.draw_magnified_names();
        }
    }

    pub fn is_in_antichain(&self, node: NodeId) -> bool {
        self.antichain.contains(&Item::Node(node))
    }

    fn draw_disc(&mut self, node: NodeId) {
        let step_view = &self.diagram.step_view;
        let view = &step_view.nodes[node];
        let is_active = self.motion.is_active(node);
        let fill = if view.is_set_aside {
            Ink::Faint
        } else if is_active {
            Ink::ActiveNode
        } else if self.is_in_antichain(node) {
            Ink::Cut
        } else {
            Ink::Paper
        };
        let mut rim = if view.is_selected {
            Stroke::solid(Ink::Moved, 3.4)
        } else if is_active {
            Stroke::solid(Ink::Bead, 2.8)
        } else if self.reaches_inside(node) || self.is_in_antichain(node) {
            Stroke::solid(self.marked_set_ink(), 2.6)
        } else {
            Stroke::solid(Ink::Text, 1.6)
        };
        rim.width = self.visible_width(rim.width);
        rim.is_dashed = step_view.is_added_node(node);
        let gauge_width = self.disc(node).gauge_width;
        if gauge_width > 0.0 {
            self.draw_gauge(node);
        }
        self.scene.figure(self.circle(node, -gauge_width), Some(fill), Some(rim));
        if view.is_on_border {
            self.draw_border_through(node);
        }
    }

    fn draw_dot(&mut self, node: NodeId) {
        let view = &self.diagram.step_view.nodes[node];
        let ink = if view.is_active {
            Ink::Active
        } else if self.reaches_inside(node) || self.is_in_antichain(node) {
            self.marked_set_ink()
        } else {
            Ink::Muted
        };
        let disc = self.disc(node);
        let least_pixels = if view.is_active { LEAST_ACTIVE_DOT_PIXELS } else { LEAST_DOT_PIXELS };
        let side = (SQUARE_SIDE_PER_RADIUS * disc.radius).max(self.pixels(least_pixels));
        if side * self.options.zoom > LARGEST_SQUARE_PIXELS {
            self.scene.fill(self.circle(node, 0.0), ink);
        } else {
            self.scene.fill(Outline::square(disc.centre, side), ink);
        }
    }
}
