//! The preview of a doubtful file, and the other readings that are offered for one that is open.

use strum::VariantArray;
use yew::Properties;

use super::choice::ReadChoice;
use super::state::{Import, ImportAction};
use crate::formats::interpretation::Alternative;
use crate::formats::{Column, Format, OneNumber, Reading, Supplies, TwoNumbers};
use crate::network::Cover;
use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::tabs::network::maximum;
use crate::teaching::vocabulary::capitalised;
use crate::teaching::{Prose, prose};

/// The preview shows no more columns than this.
const MOST_COLUMNS: usize = 12;

/// The encodings that the preview offers, each with its label.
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
    /// A named list for each choice that this file raises.
    pub choices: Vec<(&'static str, Vec<ListOption>)>,
    /// A list of meanings for each column.
    pub columns: Vec<Vec<ListOption>>,
    /// The first rows of the table.
    pub sample: Vec<Vec<Prose>>,
    /// The network as it is read, or why it cannot be read.
    pub drawing: Result<CanvasContent, Prose>,
    /// Whether the network, as it is read, has no lower bounds.
    pub offers_maximum: bool,
}

impl PreviewProps {
    pub fn of(import: &Import) -> Self {
        let interpretation = import.interpretation();
        let width = interpretation.columns.len().min(MOST_COLUMNS);
        Self {
            question: question(import),
            choices: raised_choices(import),
            columns: (0..width).map(|index| column_list(&interpretation.columns, index)).collect(),
            sample: interpretation.sample.iter().map(|row| sample_cells(row, width)).collect(),
            drawing: drawing(import),
            offers_maximum: import.reading().as_ref().is_ok_and(|reading| maximum::suits(&reading.network)),
        }
    }
}

fn question(import: &Import) -> Prose {
    if let Some(doubt) = import.doubt() {
        return Prose::of_error(doubt);
    }
    match import.interpretation().line() {
        Some(line) => Prose::of_message(&line),
        None => "This is how the file is read.".into(),
    }
}

fn sample_cells(row: &[String], width: usize) -> Vec<Prose> {
    (0..width).map(|index| Prose::of_name(row.get(index).map_or("", String::as_str))).collect()
}

fn drawing(import: &Import) -> Result<CanvasContent, Prose> {
    if let Some(diagram) = import.diagram() {
        return Ok(CanvasContent::Fitted(DiagramFrame::still(diagram)));
    }
    match import.reading() {
        Ok(_) => Err(Prose::default()),
        Err(error) => Err(Prose::of_error(error)),
    }
}

fn raised_choices(import: &Import) -> Vec<(&'static str, Vec<ListOption>)> {
    let interpretation = import.interpretation();
    let mut lists = Vec::new();
    if let sheets @ [read, _, ..] = &interpretation.sheets[..] {
        lists.push(("Sheet", name_list(sheets.iter().map(String::as_str), Some(read), ReadChoice::Sheet)));
    }
    if let formats @ [read, _, ..] = &interpretation.formats[..] {
        lists.push(("Read as", format_list(formats, *read)));
    }
    if let Some(encoding) = interpretation.encoding {
        lists.push(("Encoding", encoding_list(encoding)));
    }
    if let Some(meaning) = interpretation.one_number {
        let meanings = [(OneNumber::Capacity, "Capacity"), (OneNumber::Lower, "Lower bound")];
        lists.push(("One number is", list(meanings, meaning, ReadChoice::OneNumber)));
    }
    if let Some(meaning) = interpretation.two_numbers {
        let meanings = [(TwoNumbers::Bounds, "Lower bound and capacity"), (TwoNumbers::Flow, "Flow and capacity")];
        lists.push(("Two numbers are", list(meanings, meaning, ReadChoice::TwoNumbers)));
    }
    if let Some(meaning) = interpretation.supplies {
        let meanings = [(Supplies::Amounts, "Amounts to be met"), (Supplies::Ends, "Marks of sources and sinks")];
        lists.push(("Supplies are", list(meanings, meaning, ReadChoice::Supplies)));
    }
    if let Ok(Reading { network, .. }) = import.reading() {
        if let Some(cover) = network.cover() {
            let covers = [(Cover::Nodes, "Every node"), (Cover::Arcs, "Every arc")];
            lists.push(("The fewest routes that pass", list(covers, cover, ReadChoice::Cover)));
            return lists;
        }
        // A list can show only one node, and supplies need no source or sink.
        for (name, mut ends, to_choice) in [
            ("Source", network.sources.iter(), ReadChoice::Source as fn(String) -> ReadChoice),
            ("Sink", network.sinks.iter(), ReadChoice::Sink),
        ] {
            if ends.len() == 1 || (ends.len() == 0 && !network.has_supplies()) {
                lists.push((name, name_list(network.nodes(), ends.next().map(|&end| network.name(end)), to_choice)));
            }
        }
    }
    lists
}

/// A list of `all` the values with their labels. Picking one tries the reading that `to_choice` makes of it.
fn list<T: Copy + PartialEq + ToString>(
    all: impl IntoIterator<Item = (T, impl Into<Prose>)>,
    chosen: T,
    to_choice: impl Fn(T) -> ReadChoice,
) -> Vec<ListOption> {
    choice::list(all, chosen, |value| ImportAction::Try(to_choice(value)))
}

fn name_list<'a>(
    names: impl Iterator<Item = &'a str>,
    chosen: Option<&'a str>,
    to_choice: fn(String) -> ReadChoice,
) -> Vec<ListOption> {
    let labelled = names.map(|name| (name, Prose::of_name(name)));
    list(labelled, chosen.unwrap_or_default(), |name| to_choice(name.to_owned()))
}

/// The formats that fit, in an order that does not change with the one that is `chosen`.
fn format_list(fitting: &[Format], chosen: Format) -> Vec<ListOption> {
    let formats = Format::VARIANTS.iter().filter(|format| fitting.contains(format));
    list(formats.map(|&format| (format, capitalised(format.title()))), chosen, ReadChoice::Format)
}

fn encoding_list(chosen: &'static str) -> Vec<ListOption> {
    let mut encodings = ENCODINGS.to_vec();
    if !encodings.iter().any(|&(name, _)| name == chosen) {
        encodings.push((chosen, chosen));
    }
    list(encodings, chosen, |name| ReadChoice::Encoding(name.to_owned()))
}

fn column_list(columns: &[Column], index: usize) -> Vec<ListOption> {
    let meanings = Column::VARIANTS.iter().map(|&column| (column, capitalised(column.title())));
    list(meanings, columns[index], |meaning| ReadChoice::Columns(with_meaning(columns, index, meaning)))
}

/// Gives the column at `index` a new `meaning`. Any column that had this meaning gets the old one in exchange.
fn with_meaning(columns: &[Column], index: usize, meaning: Column) -> Vec<Column> {
    let mut changed = columns.to_vec();
    for column in &mut changed {
        if *column == meaning && meaning != Column::Skip {
            *column = columns[index];
        }
    }
    changed[index] = meaning;
    changed
}

/// The buttons beside the line that says how a file was read: one for another reading, and one for the preview.
pub fn offers(import: &Import) -> Vec<ActionButton> {
    let alternatives = &import.interpretation().alternatives;
    // Other columns are the hardest to say on a button, so they are offered only if there is nothing else.
    let simplest = alternatives.iter().find(|alternative| !matches!(alternative, Alternative::Columns(_)));
    let mut buttons = Vec::new();
    if import.reading().is_ok()
        && let Some(alternative) = simplest.or(alternatives.first())
    {
        buttons.push(ActionButton::new(offer_label(alternative), ImportAction::Switch(alternative.clone().into())));
    }
    buttons.push(ActionButton::new("Other readings…", ImportAction::Preview));
    buttons
}

fn offer_label(alternative: &Alternative) -> String {
    match alternative {
        Alternative::Format(format) => format!("Read it as {}", format.title()),
        Alternative::OneNumber(OneNumber::Lower) => "It is the lower bound".to_owned(),
        Alternative::OneNumber(OneNumber::Capacity) => "It is the capacity".to_owned(),
        Alternative::TwoNumbers(TwoNumbers::Bounds) => "They are the bounds".to_owned(),
        Alternative::TwoNumbers(TwoNumbers::Flow) => "They are flow and capacity".to_owned(),
        Alternative::Columns(columns) => {
            let after_ends = columns.iter().skip_while(|column| !matches!(column, Column::To | Column::Arc)).skip(1);
            format!("Read them as {}", after_ends.map(|column| column.title()).collect::<Vec<_>>().join(", "))
        }
        Alternative::Sheet(name) => format!("Use {}", prose::name(name)),
        Alternative::Supplies(Supplies::Amounts) => "Meet the supplies".to_owned(),
        Alternative::Supplies(Supplies::Ends) => "They mark the source and the sink".to_owned(),
        Alternative::Cover(_) => "Find the fewest routes".to_owned(),
    }
}
