//! The page's light and dark themes.

use crate::picture::Palette;
pub use crate::picture::Theme;

impl Theme {
    pub fn palette(self) -> Palette {
        Palette(self)
    }
}
