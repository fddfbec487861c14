//! The positions of all the discs, routes and texts of one picture.

use kurbo::{Rect, Size};

use super::disc::Disc;
use super::fanning;
use super::input::GeometryInput;
use super::route::Route;
use super::routing;
use super::scaling::Scaling;
use super::text_box::TextBox;
use super::vectors::left_of;
use crate::picture::sizes::Sizes;
use crate::picture::typography::LABEL_HEIGHT;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Geometry {
    pub scaling: Scaling,
    /// A disc for each node.
    pub discs: Vec<Disc>,
    /// A route for each edge.
    pub routes: Vec<Route>,
    /// The bounds of the discs, the routes and the texts.
    pub bounds: Rect,
    pub sizes: Sizes,
}

impl Geometry {
    /// The geometry before its texts are placed: every label is at the middle of its arc, and every tag above its node.
    pub(super) fn unplaced(input: &GeometryInput, scaling: Scaling) -> Self {
        let network = input.network;
        let discs: Vec<Disc> = network
            .node_ids()
            .map(|node| {
                let has_gauge = network.nodes[node].terms.is_bounded() && network.cover.is_none();
                Disc::new(network.name(node), scaling.to_picture(network.at(node)), input.tag_sizes[node], has_gauge)
            })
            .collect();
        let mut routes = routing::routes(&discs, input);
        if scaling.fans_routes_out {
            fanning::fan_out(&mut routes, &discs, &input.edges, scaling.frame);
        }
        for (route, edge) in routes.iter_mut().zip(&input.edges) {
            let width = if scaling.has_brief_labels { edge.brief_label_width } else { edge.label_width };
            route.half_width = edge.half_width;
            let size = Size::new(width, LABEL_HEIGHT);
            let offset = if edge.half_width > 0.0 { route.offset_to_touch(0.5, size) } else { 0.0 };
            let centre = route.at(0.5) + left_of(route.direction(0.5)) * offset;
            route.label =
                TextBox { rect: Rect::from_center_size(centre, size), target: route.at(0.5), has_pointer: false };
        }
        let mut geometry = Self { scaling, discs, routes, bounds: Rect::ZERO, sizes: input.sizes };
        geometry.bounds = geometry.bounds_with_texts();
        geometry
    }

    /// The bounds of the discs and the routes alone.
    pub(super) fn bounds_without_texts(&self) -> Rect {
        let of_discs = self.discs.iter().map(Disc::bounds);
        let of_routes = self.routes.iter().map(|route| route.bounds().inset(route.half_width));
        of_discs.chain(of_routes).reduce(|all, next| all.union(next)).unwrap_or_default()
    }

    pub(super) fn bounds_with_texts(&self) -> Rect {
        let tags = self.discs.iter().map(|disc| disc.tag);
        let captions = self.discs.iter().filter_map(Disc::caption);
        let labels = self.routes.iter().map(|route| route.label.rect);
        let mut bounds = self.bounds_without_texts();
        for text in tags.chain(captions).chain(labels) {
            if text.width() > 0.0 {
                bounds = bounds.union(text);
            }
        }
        bounds
    }
}
