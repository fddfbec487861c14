//! How much room the window has, and what that means for the size of type and for the strip of heights.
//!
//! The sizes here must agree with those in the style sheets, `www/modes.css` among them.

use kurbo::Size;

use crate::network::Network;

/// The size of the window until the browser reports the real one.
const ASSUMED_WINDOW: Size = Size::new(1280.0, 720.0);
/// Up to this width, the page has a single column.
const SINGLE_COLUMN_WIDTH: f64 = 900.0;
/// From these heights up, a window has room for both a network and the strip of heights, if its type has a zoom of 1.
const HEIGHT_FOR_STRIP: f64 = 880.0;
const HEIGHT_FOR_STRIP_IF_DENSE: f64 = 930.0;
/// From this size up, the page has larger type.
const LARGE_WINDOW: Size = Size::new(1600.0, 900.0);

/// A network is dense if it has more nodes than this, or more arcs than [`MOST_ARCS_IF_SPARSE`].
const MOST_NODES_IF_SPARSE: usize = 8;
const MOST_ARCS_IF_SPARSE: usize = 12;
/// With more nodes or more arcs than this, a network cannot be read whole however much room it gets.
const MOST_READABLE_ITEMS: usize = 60;

const USUAL_TYPE_ZOOM: f64 = 0.95;
const LARGE_TYPE_ZOOM: f64 = 1.15;
/// The size of the page's type, in pixels, that suits a picture at a zoom of 1.
const TYPE_AT_UNIT_ZOOM: f64 = 15.3;

/// What decides how the window is shared out.
pub struct PageRoom {
    pub window: Size,
    pub is_presenting: bool,
    /// Whether the network has so much text that other things must make room for it.
    pub has_dense_network: bool,
}

impl Default for PageRoom {
    fn default() -> Self {
        Self { window: ASSUMED_WINDOW, is_presenting: false, has_dense_network: false }
    }
}

impl PageRoom {
    /// Notes whether `network` is dense. One that is too large to be read in any case is not.
    pub fn suit(&mut self, network: &Network) {
        let nodes = network.nodes.len();
        let arcs = network.arcs.len();
        let has_much_text = nodes > MOST_NODES_IF_SPARSE || arcs > MOST_ARCS_IF_SPARSE;
        let can_be_read = nodes.max(arcs) <= MOST_READABLE_ITEMS;
        self.has_dense_network = has_much_text && can_be_read;
    }

    /// Whether the strip of heights fits under the drawing without taking room that the drawing needs.
    pub fn has_room_for_strip(&self) -> bool {
        let needed = if self.has_dense_network { HEIGHT_FOR_STRIP_IF_DENSE } else { HEIGHT_FOR_STRIP };
        self.window.width > SINGLE_COLUMN_WIDTH && self.window.height >= needed * self.type_zoom()
    }

    /// The least zoom of a picture at which its type is as large as that of the page.
    pub fn type_zoom(&self) -> f64 {
        let Size { width, height } = self.window;
        if self.is_presenting {
            // This is the style sheet's `clamp(16px, min(1.4vw, 2.5vh), 40px)`.
            let type_size = (0.014 * width).min(0.025 * height).clamp(16.0, 40.0);
            type_size / TYPE_AT_UNIT_ZOOM
        } else if width >= LARGE_WINDOW.width && height >= LARGE_WINDOW.height {
            LARGE_TYPE_ZOOM
        } else {
            USUAL_TYPE_ZOOM
        }
    }
}
