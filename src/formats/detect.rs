//! Finds the format of an input and hands it to that reader. The best fit wins, and a tie is refused as ambiguous.

use std::cmp::Reverse;

use super::arcs::adjacency::AdjacencyList;
use super::arcs::{pairs, run_on};
use super::draft::Draft;
use super::fit::{Fit, no_network};
use super::foreign;
use super::input::ReaderInput;
use super::interpretation::Alternative;
use super::nodes::{NodeTable, SplitText, check_no_unknown_header};
use super::options::Format;
use super::readers::{FormatReader, READERS};
use super::supply_sentences::as_statements;
use super::table::Separator;
use crate::error::{ErrorKind, Result, refuse};

/// A reader whose format fits the input.
pub struct FittingReader {
    pub fit: Fit,
    pub reader: &'static FormatReader,
}

/// Reads the arcs of `text` with `read_arcs`, and then any tables of nodes that stand before or after them.
pub fn read_beside_nodes(
    text: &str,
    draft: &mut Draft,
    read_arcs: impl Fn(&str, &mut Draft) -> Result<()>,
) -> Result<()> {
    let input = ReaderInput::new(text);
    let is_marked = || {
        READERS.iter().take_while(|reader| reader.format != Format::Table).any(|reader| (reader.fit)(&input).is_some())
    };
    if is_marked() {
        return read_arcs(text, draft);
    }
    let with_statements = as_statements(text);
    let text = with_statements.as_deref().unwrap_or(text);
    let split = SplitText::of(text).filter(SplitText::has_arcs);
    let Some(SplitText { tables, rest }) = split else { return read_arcs(text, draft) };
    draft.awaits_ends |= tables.iter().any(NodeTable::may_state_ends);
    draft.has_node_table = true;
    read_arcs(&rest, draft)?;
    tables.iter().try_for_each(|table| table.read(None, draft))
}

/// Reads a text as it stands, unless it is a typed list with several arcs to a line.
pub fn read_text(text: &str, draft: &mut Draft) -> Result<()> {
    let input = ReaderInput::new(text);
    let may_be_table = matches!(draft.options.format, None | Some(Format::Table));
    if !may_be_table || !run_on::is_in(text) || !may_be_typed_list(&input) {
        return read_input(&input, draft);
    }
    let lines = run_on::one_to_a_line(text)?;
    match read_input(&ReaderInput::of_typed_lines(&lines), draft) {
        // Such an error counts the rows of `lines`, and not those of the text.
        Err(error) if error.kind() != ErrorKind::Ambiguous => Err(error.within("with one arc to a row")),
        outcome => outcome,
    }
}

/// It is not one if it has the mark of another format, or the header of a CSV file.
fn may_be_typed_list(input: &ReaderInput) -> bool {
    match rank(input).first() {
        Some(best) if best.fit >= Fit::Headed => {
            best.reader.format == Format::Table && input.table().separator == Separator::Spaces
        }
        _ => true,
    }
}

/// The readers that fit `input`, the best first. A header or a mark settles the matter at once.
pub fn rank(input: &ReaderInput) -> Vec<FittingReader> {
    let mut ranking = Vec::new();
    for reader in READERS {
        let Some(fit) = (reader.fit)(input) else { continue };
        if fit >= Fit::Headed {
            return vec![FittingReader { fit, reader }];
        }
        ranking.push(FittingReader { fit, reader });
    }
    ranking.sort_by_key(|fitting| Reverse(fitting.fit));
    ranking
}

pub fn read_input(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let ranking = rank(input);
    draft.interpretation.formats = ranking.iter().map(|fitting| fitting.reader.format).collect();
    let is_list_of_pairs = may_be_pairs(&ranking, draft) && pairs::is_list(input.table());
    let asks_for_cover = draft.options.cover.is_some();
    if may_be_pairs(&ranking, draft)
        && ranking.iter().all(|fitting| fitting.reader.format == Format::Table || fitting.fit < Fit::Good)
        && let Some(list) = AdjacencyList::of(input.text)
    {
        if asks_for_cover || list.cover.is_some() {
            draft.interpretation.formats = vec![Format::Table];
            return list.read(draft);
        }
        if ranking.is_empty() && list.has_shared_name() {
            return Err(pairs::no_problem(draft));
        }
    }
    if is_list_of_pairs && (asks_for_cover || draft.has_node_table || pairs::states_problem(input.table())) {
        draft.interpretation.formats = vec![Format::Table];
        return pairs::read(input.table(), draft);
    }
    if let Some(wanted) = READERS.iter().find(|reader| Some(reader.format) == draft.options.format) {
        draft.interpretation.formats.retain(|&format| format != wanted.format);
        draft.interpretation.formats.insert(0, wanted.format);
        return read_with(wanted, input, draft);
    }

    foreign::check(input, ranking.first().map(|best| best.fit))?;
    let Some((best, others)) = ranking.split_first() else {
        let is_graph = is_list_of_pairs && pairs::has_shared_name(input.table());
        return Err(if is_graph { pairs::no_problem(draft) } else { no_network() });
    };
    if let Some(second) = others.first()
        && second.fit == best.fit
    {
        offer_formats(&ranking, draft);
        refuse!(Ambiguous, "this could be {} or {}", best.reader.format.title(), second.reader.format.title());
    }
    draft.interpretation.is_doubtful |= best.fit == Fit::Faint;
    let outcome = read_with(best.reader, input, draft);
    offer_formats(others, draft);
    outcome
}

/// Whether neither the options nor a mark or a header speak against a list of pairs.
fn may_be_pairs(ranking: &[FittingReader], draft: &Draft) -> bool {
    matches!(draft.options.format, None | Some(Format::Table))
        && ranking.iter().all(|fitting| fitting.fit < Fit::Headed)
}

fn read_with(reader: &FormatReader, input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let outcome = (reader.read)(input, draft);
    // A second table explains whatever has gone wrong with its rows, so it is named first.
    if reader.format == Format::Table {
        check_no_unknown_header(input.text, input.table(), &draft.builder)?;
    }
    outcome?;
    if matches!(reader.format, Format::Table | Format::CountLine | Format::Matrix) {
        draft.omissions.note_other_rows(input.table());
    }
    Ok(())
}

fn offer_formats(readers: &[FittingReader], draft: &mut Draft) {
    for fitting in readers {
        draft.interpretation.offer(Alternative::Format(fitting.reader.format));
    }
}
