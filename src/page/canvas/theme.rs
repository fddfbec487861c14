//! The page's light and dark themes. Exports are always light, so only the page has a dark palette.

use strum::{Display, EnumString};

use crate::picture::Palette;

/// A theme's name is what is stored, and is also its `color-scheme` in CSS.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

const DARK: Palette = Palette {
    paper: "#15181d",
    wash: "#1b1f26",
    faint: "#333a45",
    muted: "#9fa8b6",
    text: "#e9ecf1",
    flow: "#3577b5",
    lower_bound: "#b5dbff",
    wall: "#8592a5",
    bead: "#ffa94d",
    moved_wash: "#47284d",
    active: "#ffb866",
    active_wash: "#2b2321",
    active_node: "#ffcd85",
    active_node_text: "#1d1710",
    accent: "#74b9f5",
    halo: "#1f3a56",
    moved: "#ee9be0",
    cut: "#52d6a8",
    cut_wash: "#16302a",
    fault: "#ff8f85",
    fault_wash: "#47222a",
    routes: ["#4a86f7", "#ff8266", "#ffe34d", "#62d2f7", "#a05f24", "#faf8f2"],
};

impl Theme {
    pub fn opposite(self) -> Self {
        match self {
            Self::Light => Self::Dark,
            Self::Dark => Self::Light,
        }
    }

    pub fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &Palette::LIGHT,
            Self::Dark => &DARK,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::Ink;

    type Matrix = [[f64; 3]; 3];

    /// What becomes of linear red, green and blue with full colour vision, with deuteranopia and with protanopia.
    const KINDS_OF_SIGHT: [Matrix; 3] = [
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
        [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    ];
    /// The two matrices that define Oklab, in which the distance between two colours says how different they look.
    const TO_CONES: Matrix = [[0.4122, 0.5363, 0.0514], [0.2119, 0.6807, 0.1074], [0.0883, 0.2817, 0.6300]];
    const TO_OKLAB: Matrix = [[0.2105, 0.7936, -0.0041], [1.9780, -2.4286, 0.4506], [0.0259, 0.7828, -0.8087]];

    /// The linear red, green and blue of `#rrggbb`.
    fn channels(colour: &str) -> [f64; 3] {
        let channel = |start: usize| {
            let level = f64::from(u8::from_str_radix(&colour[start..start + 2], 16).unwrap()) / 255.0;
            if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) }
        };
        [1, 3, 5].map(channel)
    }

    /// The relative luminance of `#rrggbb`, as WCAG defines it.
    fn luminance(colour: &str) -> f64 {
        let [red, green, blue] = channels(colour);
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    fn times(matrix: Matrix, [x, y, z]: [f64; 3]) -> [f64; 3] {
        matrix.map(|row| row[0] * x + row[1] * y + row[2] * z)
    }

    /// How different two colours look with this kind of `sight`. Black and white differ by 1.
    fn difference(colours: [&str; 2], sight: Matrix) -> f64 {
        let [one, other] = colours.map(|colour| {
            let seen = times(sight, channels(colour)).map(|level| level.clamp(0.0, 1.0));
            times(TO_OKLAB, times(TO_CONES, seen).map(f64::cbrt))
        });
        one.iter().zip(other).map(|(one, other)| (one - other).powi(2)).sum::<f64>().sqrt()
    }

    #[test]
    fn routes_differ_from_each_other_and_from_grey_flow_without_red_or_green_vision() {
        for palette in [Theme::Light, Theme::Dark].map(Theme::palette) {
            for sight in KINDS_OF_SIGHT {
                for (place, route) in palette.routes.into_iter().enumerate() {
                    assert!(difference([route, palette.wall], sight) > 0.07, "{route} looks grey");
                    for earlier in &palette.routes[..place] {
                        assert!(difference([route, earlier], sight) > 0.12, "{route} looks like {earlier}");
                    }
                }
            }
        }
    }

    fn assert_contrast(inks: &[Ink], grounds: &[Ink], least: f64) {
        for theme in [Theme::Light, Theme::Dark] {
            let brightness = |ink: Ink| luminance(theme.palette().colour(ink)) + 0.05;
            for &ink in inks {
                for &ground in grounds {
                    let ratio = brightness(ink) / brightness(ground);
                    let contrast = ratio.max(ratio.recip());
                    assert!(contrast >= least, "{ink} on {ground} has {contrast:.2} in the {theme} theme");
                }
            }
        }
    }

    #[test]
    fn text_can_be_read_on_every_ground_that_it_stands_on() {
        let coloured = [Ink::Active, Ink::Accent, Ink::LowerBound, Ink::Moved, Ink::Cut, Ink::Fault];
        assert_contrast(&coloured, &[Ink::Paper, Ink::Wash], 4.5);
        let washes = [Ink::Wash, Ink::ActiveWash, Ink::MovedWash, Ink::CutWash, Ink::FaultWash, Ink::Halo];
        assert_contrast(&[Ink::Text, Ink::Muted], &washes, 4.5);
        assert_contrast(&[Ink::Moved], &[Ink::MovedWash, Ink::ActiveWash], 4.5);
        assert_contrast(&[Ink::ActiveNodeText], &[Ink::ActiveNode], 7.0);
        assert_contrast(&[Ink::Cut], &[Ink::CutWash], 4.5);
        assert_contrast(&[Ink::Fault], &[Ink::FaultWash], 4.5);
    }

    #[test]
    fn the_parts_of_a_pipe_and_the_beads_stand_out() {
        assert_contrast(&[Ink::Wall, Ink::Bead, Ink::LowerBound], &[Ink::Paper], 3.0);
        assert_contrast(&[Ink::LowerBound], &[Ink::Flow], 3.0);
        // The flow lies between the paper and the core in brightness, so it cannot be as far from both.
        assert_contrast(&[Ink::Flow], &[Ink::Paper], 1.9);
    }
}
