//! The preview of a doubtful file, and the other readings that are offered for one that is open.

use strum::VariantArray;
use yew::Properties;

use super::state::{Import, ImportAction};
use crate::formats::{Column, OneNumber, ReadChoice, TwoNumbers};
use crate::network::Network;
use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::teaching::{Prose, prose};
use crate::words::capitalised;

/// More readings than this are left to the preview.
const MOST_OFFERS: usize = 1;
const MOST_COLUMNS: usize = 12;

const ENCODINGS: [(&str, &str); 14] = [
    ("windows-1252", "Western European"),
    ("windows-1250", "Central European"),
    ("ISO-8859-2", "Central European (ISO)"),
    ("windows-1257", "Baltic"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("windows-1255", "Hebrew"),
    ("windows-1256", "Arabic"),
    ("GBK", "Chinese, simplified"),
    ("Big5", "Chinese, traditional"),
    ("Shift_JIS", "Japanese"),
    ("EUC-KR", "Korean"),
    ("macintosh", "Mac Roman"),
];

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PreviewProps {
    /// Why the user is being asked.
    pub question: Prose,
    /// Those of the file's choices that it raises, each with its name.
    pub choices: Vec<(&'static str, Vec<ListOption>)>,
    /// The meaning of each column, and the first rows.
    pub columns: Vec<Vec<ListOption>>,
    pub sample: Vec<Vec<Prose>>,
    pub drawing: Result<CanvasContent, Prose>,
}

fn choices<T: Copy + PartialEq + ToString>(
    all: impl IntoIterator<Item = (T, impl Into<Prose>)>,
    chosen: T,
    read_choice: impl Fn(T) -> ReadChoice,
) -> Vec<ListOption> {
    choice::list(all, chosen, |value| ImportAction::Try(read_choice(value)))
}

fn names<'a>(
    all: impl Iterator<Item = &'a str>,
    chosen: Option<&'a str>,
    read_choice: fn(String) -> ReadChoice,
) -> Vec<ListOption> {
    choices(all.map(|name| (name, Prose::of_name(name))), chosen.unwrap_or_default(), |name| {
        read_choice(name.to_owned())
    })
}

impl PreviewProps {
    pub fn of(import: &Import) -> Self {
        let interpretation = import.interpretation();
        let question = match (import.doubt(), interpretation.line()) {
            (Some(doubt), _) => Prose::of_error(doubt),
            (None, Some(line)) => Prose::of_message(&line),
            (None, None) => "This is how the file is read.".into(),
        };
        let column = |(index, &meaning): (usize, &Column)| {
            let meanings = Column::VARIANTS.iter().map(|&column| (column, capitalised(column.title())));
            choices(meanings, meaning, |meaning| {
                ReadChoice::Columns(with_column(&interpretation.columns, index, meaning))
            })
        };
        let width = interpretation.columns.len().min(MOST_COLUMNS);
        let cells = |row: &Vec<String>| {
            (0..width).map(|index| Prose::of_name(row.get(index).map_or("", String::as_str))).collect()
        };
        let drawing = match (import.diagram(), import.reading()) {
            (Some(diagram), _) => Ok(CanvasContent::Fitted(DiagramFrame::still(diagram))),
            (None, reading) => Err(reading.as_ref().err().map(Prose::of_error).unwrap_or_default()),
        };
        Self {
            question,
            choices: raised_choices(import),
            columns: interpretation.columns.iter().take(width).enumerate().map(column).collect(),
            sample: interpretation.sample.iter().map(cells).collect(),
            drawing,
        }
    }
}

fn raised_choices(import: &Import) -> Vec<(&'static str, Vec<ListOption>)> {
    let (interpretation, network) =
        (import.interpretation(), import.reading().as_ref().ok().map(|reading| &reading.network));
    let mut formats = interpretation.formats.clone();
    formats.sort_by_key(|&format| format as u8);
    let formats = || formats.iter().map(|&format| (format, capitalised(format.title())));
    let sheets = || {
        names(
            interpretation.sheets.iter().map(String::as_str),
            interpretation.sheets.first().map(String::as_str),
            ReadChoice::Sheet,
        )
    };
    let encodings = |read: &'static str| {
        let other = ENCODINGS.iter().all(|&(name, _)| name != read).then_some((read, read));
        choices(ENCODINGS.into_iter().chain(other), read, |name| ReadChoice::Encoding(name.to_owned()))
    };
    let one_number = [(OneNumber::Capacity, "Capacity"), (OneNumber::Lower, "Lower bound")];
    let two_numbers = [(TwoNumbers::Bounds, "Lower bound and capacity"), (TwoNumbers::Flow, "Flow and capacity")];
    let end = |network: &Network, end: fn(&Network) -> Option<&str>, read_choice| {
        names(network.nodes(), end(network), read_choice)
    };
    let raised = [
        ("Sheet", (interpretation.sheets.len() > 1).then(sheets)),
        (
            "Read as",
            (interpretation.formats.len() > 1)
                .then(|| choices(formats(), interpretation.formats[0], ReadChoice::Format)),
        ),
        ("Encoding", interpretation.encoding.map(encodings)),
        ("One number is", interpretation.one_number.map(|meaning| choices(one_number, meaning, ReadChoice::OneNumber))),
        (
            "Two numbers are",
            interpretation.two_numbers.map(|meaning| choices(two_numbers, meaning, ReadChoice::TwoNumbers)),
        ),
        ("Source", network.map(|network| end(network, Network::source, ReadChoice::Source))),
        ("Sink", network.map(|network| end(network, Network::sink, ReadChoice::Sink))),
    ];
    raised.into_iter().filter_map(|(name, choices)| Some((name, choices?))).collect()
}

/// A column that had this `meaning` before takes the other's old one.
fn with_column(columns: &[Column], index: usize, meaning: Column) -> Vec<Column> {
    let swapped = |(other, &column): (usize, &Column)| match other == index {
        true => meaning,
        false if column == meaning && meaning != Column::Skip => columns[index],
        false => column,
    };
    columns.iter().enumerate().map(swapped).collect()
}

/// The buttons beside the line that says how a file was read.
pub fn offers(import: &Import) -> Vec<ActionButton> {
    let label = |read_choice: &ReadChoice| match read_choice {
        ReadChoice::Format(format) => format!("Read it as {}", format.title()),
        ReadChoice::OneNumber(OneNumber::Lower) => "It is the lower bound".to_owned(),
        ReadChoice::OneNumber(OneNumber::Capacity) => "It is the capacity".to_owned(),
        ReadChoice::TwoNumbers(TwoNumbers::Bounds) => "They are the bounds".to_owned(),
        ReadChoice::TwoNumbers(TwoNumbers::Flow) => "They are flow and capacity".to_owned(),
        ReadChoice::Columns(columns) => {
            let numbers = columns.iter().skip_while(|column| !matches!(column, Column::To | Column::Arc)).skip(1);
            format!("Read them as {}", numbers.map(|column| column.title()).collect::<Vec<_>>().join(", "))
        }
        ReadChoice::Sheet(name) | ReadChoice::Encoding(name) | ReadChoice::Source(name) | ReadChoice::Sink(name) => {
            format!("Use {}", prose::name(name))
        }
    };
    let mut alternatives: Vec<&ReadChoice> =
        import.interpretation().alternatives.iter().filter(|_| import.reading().is_ok()).collect();
    alternatives.sort_by_key(|read_choice| matches!(read_choice, ReadChoice::Columns(_)));
    let switches = alternatives
        .into_iter()
        .take(MOST_OFFERS)
        .map(|read_choice| ActionButton::new(label(read_choice), ImportAction::Switch(read_choice.clone())));
    switches.chain([ActionButton::new("Other readings…", ImportAction::Preview)]).collect()
}
