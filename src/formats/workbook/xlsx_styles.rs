//! Excel's number formats. Excel stores a time or a date as a number of days, and only its format tells it apart.

use std::collections::HashMap;

use jiff::civil::{Date, date};

use super::sheet::clock_text;
use crate::error::Result;
use crate::formats::xml::{self, Element, XmlEvent};

/// The days from which a workbook may count.
pub const USUAL_EPOCH: Date = date(1899, 12, 30);
pub const EPOCH_OF_1904: Date = date(1904, 1, 1);

const SECONDS_IN_A_DAY: i64 = 86_400;
/// A larger number is past the year 9999, and so is no date.
const MOST_DAYS: f64 = 3e6;
/// A time of fewer days than this is a duration, and a longer one is a moment on some date.
const LONGEST_DURATION_IN_DAYS: i64 = 30;

/// What a cell's format makes of its number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum NumberFormat {
    #[default]
    Number,
    Time,
    Date,
}

/// The format of each style that a cell can refer to, from the text of `styles.xml`.
pub fn read_styles(text: &str) -> Result<Vec<NumberFormat>> {
    let mut custom_formats = HashMap::new();
    let mut styles = Vec::new();
    let mut is_in_cell_styles = false;
    xml::walk(text, |event| {
        match event {
            XmlEvent::Open(element) => match element.name() {
                "numFmt" => {
                    let id = element.require("numFmtId")?.into_owned();
                    custom_formats.insert(id, NumberFormat::of_code(&element.require("formatCode")?));
                }
                "cellXfs" => is_in_cell_styles = true,
                "xf" if is_in_cell_styles => styles.push(NumberFormat::of_style(element, &custom_formats)),
                _ => {}
            },
            XmlEvent::Close("cellXfs") => is_in_cell_styles = false,
            XmlEvent::Close(_) | XmlEvent::Text(_) => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

impl NumberFormat {
    fn of_style(style: &Element, custom_formats: &HashMap<String, Self>) -> Self {
        let id = style.get("numFmtId").unwrap_or_default();
        if let Some(&custom) = custom_formats.get(&*id) {
            return custom;
        }
        // These are the ids of Excel's built-in formats.
        match id.parse().unwrap_or(0) {
            14..=17 | 22 | 27..=31 | 34..=36 | 50..=58 => Self::Date,
            18..=21 | 32 | 33 | 45..=47 => Self::Time,
            _ => Self::Number,
        }
    }

    /// Classifies a format code such as `d/m/yy h:mm` or `0.0 "days"`.
    fn of_code(code: &str) -> Self {
        let unquoted: String = code.split('"').step_by(2).collect();
        let unquoted = unquoted.to_ascii_lowercase().replace("[h]", "h").replace("[hh]", "h");
        // Anything else in brackets is a colour or a country, and a character after a backslash is plain text.
        let unbracketed: String = unquoted.split(['[', ']']).step_by(2).collect();
        let mut pieces = unbracketed.split('\\');
        let mut letters = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            letters.extend(piece.chars().skip(1));
        }
        if letters.contains(['d', 'y']) {
            Self::Date
        } else if letters.contains(['h', 's']) {
            Self::Time
        } else {
            Self::Number
        }
    }

    /// The text of a stored number in this format.
    pub fn show(self, stored: &str, epoch: Date) -> String {
        let Ok(number) = stored.parse::<f64>() else { return stored.to_owned() };
        if let Some(moment) = self.time_or_date(number, epoch) {
            return moment;
        }
        // Excel stores 0.1 with 17 digits, and shows the fewest that mean the same.
        if stored.contains('.') { number.to_string() } else { stored.to_owned() }
    }

    fn time_or_date(self, days: f64, epoch: Date) -> Option<String> {
        if self == Self::Number || !(0.0..MOST_DAYS).contains(&days) {
            return None;
        }
        let seconds = (days * SECONDS_IN_A_DAY as f64).round() as i64;
        let whole_days = seconds / SECONDS_IN_A_DAY;
        if whole_days == 0 || (self == Self::Time && whole_days < LONGEST_DURATION_IN_DAYS) {
            return Some(clock_text(seconds));
        }
        let day = epoch.checked_add(jiff::Span::new().try_days(whole_days).ok()?).ok()?;
        let time_of_day = seconds % SECONDS_IN_A_DAY;
        if time_of_day == 0 && self == Self::Date {
            return Some(day.to_string());
        }
        Some(format!("{day} {}", clock_text(time_of_day)))
    }
}
