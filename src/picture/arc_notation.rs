//! The ways of writing an arc's bounds and flow on a picture.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::error::Error;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
pub enum ArcNotation {
    /// `2 ≤ 5 ≤ 9`
    #[default]
    Between,
    /// `5/9`, and `5/9 (≥2)` with a lower bound.
    Slash,
    /// `[2,9] 5`
    Interval,
    /// `(2, 5, 9)`
    Triple,
}

impl ArcNotation {
    fn unknown(text: &str) -> Error {
        Error::unknown("notation", text, Self::VARIANTS)
    }

    /// What stands before the flow, and after it. `lower` is `None` in a network that has no lower bounds.
    pub fn around_flow(self, lower: Option<&str>, capacity: &str) -> [String; 2] {
        match (self, lower) {
            (Self::Between, Some(lower)) => [format!("{lower} ≤ "), format!(" ≤ {capacity}")],
            (Self::Between, None) => [String::new(), format!(" ≤ {capacity}")],
            (Self::Slash, None | Some("0")) => [String::new(), format!("/{capacity}")],
            (Self::Slash, Some(lower)) => [String::new(), format!("/{capacity} (≥{lower})")],
            (Self::Interval, _) => [format!("[{},{capacity}] ", lower.unwrap_or("0")), String::new()],
            (Self::Triple, _) => [format!("({}, ", lower.unwrap_or("0")), format!(", {capacity})")],
        }
    }

    pub fn without_flow(self, lower: &str, capacity: &str) -> String {
        match self {
            Self::Between => format!("{lower}..{capacity}"),
            Self::Slash if lower == "0" => capacity.to_owned(),
            Self::Slash => format!("{capacity} (≥{lower})"),
            Self::Interval => format!("[{lower},{capacity}]"),
            Self::Triple => format!("({lower}, {capacity})"),
        }
    }

    pub fn with_flow(self, lower: Option<&str>, flow: &str, capacity: &str) -> String {
        self.around_flow(lower, capacity).join(flow)
    }

    /// How it is read, in words.
    pub fn reading(self, has_flow: bool) -> String {
        let (lower, capacity) = ("lower bound", "capacity");
        if has_flow { self.with_flow(Some(lower), "flow", capacity) } else { self.without_flow(lower, capacity) }
    }

    /// What it is called in a list.
    pub fn title(self) -> &'static str {
        match self {
            Self::Between => "l ≤ f ≤ c",
            Self::Slash => "f/c",
            Self::Interval => "[l,u] f",
            Self::Triple => "(l, f, c)",
        }
    }
}
