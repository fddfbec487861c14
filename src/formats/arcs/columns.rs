//! Decides what each column of a table of arcs holds: from the options, from its heading, or from its shape.

use super::body::TableBody;
use super::column_plan::{CellKind, ColumnPlan};
use super::pair_headings::ends_headed_by;
use super::shape::COLUMNS;
use super::size_tally::SizeTally;
use crate::error::{Place, Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::interpretation::Alternative;
use crate::formats::notation::two_way_mark;
use crate::formats::notices::{Assumption, LoneNumberPlace, ReadNotice};
use crate::formats::options::Column;
use crate::formats::options::Column::{Capacity, Flow, Lower, Skip};
use crate::formats::table::{Header, Row, Separator, key};
use crate::formats::vocabulary::{self, KeyContext};
use crate::words::quoted;

/// No table of arcs has a use for more columns than this.
const MOST_COLUMNS: usize = 200;
/// This many rows are shown to whoever sets the columns.
const SHOWN_ROWS: usize = 4;

/// The meaning of each column of `body`. They are noted in the draft's interpretation even if this fails.
pub fn decide(body: &TableBody, draft: &mut Draft) -> Result<Vec<Column>> {
    let rows = body.headings.into_iter().chain(body.sample());
    let width = rows.clone().map(Row::filled).max().unwrap_or(0).min(MOST_COLUMNS);
    let cells = |row: &Row| (0..width).map(|index| row.cell(index).to_owned()).collect();
    draft.interpretation.sample = rows.take(SHOWN_ROWS).map(cells).collect();

    let mut plan = ColumnPlan::new(body, width);
    let outcome = match &draft.options.columns {
        Some(given) => plan.take_given(given),
        None => work_out(&mut plan, draft),
    };
    draft.interpretation.columns = plan.columns();
    let first_line = body.headings.map_or(body.lines.start, |row| row.line);
    outcome.map_err(|error| error.at(Place::Row(first_line)))?;
    Ok(plan.columns())
}

fn work_out(plan: &mut ColumnPlan, draft: &mut Draft) -> Result<()> {
    match &plan.body.table.header {
        Some(header) => follow_header(plan, header)?,
        None => plan.find_ends()?,
    }
    if draft.options.cover.is_some() {
        follow_pair_headings(plan)?;
    }
    draft.has_undirected_edges = find_directions(plan);
    let known_before = plan.meanings.clone();
    follow_suggestive_headings(plan);
    skip_other_measures(plan, draft);
    if plan.body.headings.is_none() {
        return assign_in_order(plan, draft);
    }
    assign_under_headings(plan, draft)?;
    report_on_headings(plan, &known_before, draft);
    report_on_demand(plan, draft);
    Ok(())
}

fn follow_header(plan: &mut ColumnPlan, header: &Header) -> Result<()> {
    for (column, &index) in COLUMNS.into_iter().zip(&header.columns) {
        if let Some(index) = index
            && index < MOST_COLUMNS
        {
            plan.meanings[index] = Some(column);
        }
    }
    let keys: Vec<String> = header.row.cells().take(plan.width()).map(key).collect();
    let context = KeyContext::of(&keys);
    for (index, key) in keys.iter().enumerate() {
        if context.word(key) == "cost" {
            plan.meanings[index] = Some(Skip);
        }
    }
    header.check_repeats()
}

/// Under headings such as `task,predecessor,lag`, the arcs of a cover run from the second column to the first.
fn follow_pair_headings(plan: &mut ColumnPlan) -> Result<()> {
    if let Some(headings) = plan.body.headings
        && plan.meanings.starts_with(&[Some(Column::From), Some(Column::To)])
        && ends_headed_by(headings)? == Some([Column::To, Column::From])
    {
        plan.meanings.swap(0, 1);
    }
    Ok(())
}

/// Finds a column such as Gephi's `Type`, whose cells say whether their edges are directed. Tells whether any of
/// the first edges is undirected.
fn find_directions(plan: &mut ColumnPlan) -> bool {
    let body = plan.body;
    for index in plan.undecided(&[CellKind::Words, CellKind::Numbers]) {
        let heading = plan.heading(index);
        let directions: Option<Vec<bool>> =
            body.sample().map(|row| vocabulary::is_two_way(heading, row.cell(index))).collect();
        // These words leave no doubt, so that a mistyped cell among them is refused and not the column ignored.
        let says_undirected = body.sample().any(|row| key(row.cell(index)) == "undirected");
        if let Some(directions) = directions.or(says_undirected.then(|| vec![true]))
            && vocabulary::DIRECTION.contains(&key(heading).as_str())
        {
            plan.meanings[index] = Some(Column::Direction);
            return directions.contains(&true);
        }
    }
    let both_ends = plan.meanings.iter().position(|&meaning| meaning == Some(Column::Arc));
    body.sample().any(|row| row.is_two_way || two_way_mark(row.under(both_ends)).is_some())
}

/// Gives columns of numbers the meanings that their headings suggest, each meaning to one column only.
fn follow_suggestive_headings(plan: &mut ColumnPlan) {
    // If the header names both bounds, any other column is about something else.
    if plan.has(Lower) && plan.has(Capacity) {
        return;
    }
    let undecided = plan.undecided_numbers();
    let suggestions: Vec<Option<Column>> =
        undecided.iter().map(|&index| vocabulary::suggested(plan.heading(index))).collect();
    for (&index, &suggestion) in undecided.iter().zip(&suggestions) {
        let Some(column) = suggestion else { continue };
        // In "travel_time_min", the last word is a unit and not a minimum.
        if column == Lower && vocabulary::is_other_measure(plan.heading(index)) {
            continue;
        }
        let is_unique = suggestions.iter().filter(|&&other| other == suggestion).count() == 1;
        if column == Skip || (column.is_amount() && is_unique && !plan.has(column)) {
            plan.meanings[index] = Some(column);
        }
    }
}

/// Beside a bound, a distance or a time is not the other bound. Nor is it the capacity of an undirected edge.
fn skip_other_measures(plan: &mut ColumnPlan, draft: &Draft) {
    if plan.has(Lower) || plan.has(Capacity) || (draft.has_undirected_edges && draft.options.one_number.is_none()) {
        for index in plan.undecided_numbers() {
            if vocabulary::is_other_measure(plan.heading(index)) {
                plan.meanings[index] = Some(Skip);
            }
        }
    }
}

/// Tells how the headings were read if any was guessed.
fn report_on_headings(plan: &ColumnPlan, known_before: &[Option<Column>], draft: &mut Draft) {
    let mut has_guessed = plan.body.table.header.is_none();
    let mut read = Vec::new();
    for (index, column) in plan.columns().into_iter().enumerate() {
        let heading = plan.heading(index).to_owned();
        if column != Skip {
            has_guessed |= known_before[index] != Some(column) && column != Column::Bounds;
            read.push((heading, column));
        }
    }
    if has_guessed {
        draft.interpretation.assume(Assumption::ColumnsByShape(read));
    }
}

/// Beside a supply, the word "demand" may have been meant for the nodes.
fn report_on_demand(plan: &ColumnPlan, draft: &mut Draft) {
    let headed = |word: &str| (0..plan.width()).find(|&index| key(plan.heading(index)) == word);
    if let Some(index) = headed("demand")
        && plan.meanings[index] == Some(Lower)
        && (headed("supply").is_some() || draft.awaits_ends)
    {
        draft.notify(ReadNotice::DemandIsLowerBound(plan.heading(index).to_owned()));
        draft.interpretation.is_doubtful = true;
    }
}

/// Finds the bounds that the headings have not named.
fn assign_under_headings(plan: &mut ColumnPlan, draft: &mut Draft) -> Result<()> {
    for index in plan.undecided_numbers() {
        if plan.heading(index).is_empty() && plan.counts_rows(index) {
            plan.meanings[index] = Some(Skip);
        }
    }
    let missing: Vec<Column> = [Lower, Capacity].into_iter().filter(|&bound| !plan.has(bound)).collect();
    let Some(first_missing) = missing.first() else { return Ok(()) };
    if let Some(&index) = plan.undecided(&[CellKind::Notations]).first() {
        plan.meanings[index] = Some(Column::Bounds);
        return Ok(());
    }
    let lacks_both = missing.len() == 2;
    match plan.undecided_numbers()[..] {
        [] => {}
        [only] if lacks_both => {
            let subject = format!("an arc's {}", quoted(plan.heading(only)));
            let meaning = draft.meaning_of_lone_number(&subject, "call the column \"lower\" or \"capacity\"")?;
            plan.decide_numbers(&[meaning.column()]);
        }
        [first, second] if lacks_both && plan.body.table.header.is_none() => order_by_size(plan, first, second, draft)?,
        [first, ..] => {
            offer(plan, &[&missing, &[]], draft);
            let unknown = quoted(plan.heading(first));
            refuse!(
                Ambiguous,
                "there is no \"{first_missing}\" column, and an unknown one, {unknown}, holds numbers; \
                 if it is a bound, call it \"lower\" or \"capacity\", and if not, remove it"
            );
        }
    }
    Ok(())
}

/// With no headings, the numbers follow the ends in the usual order.
fn assign_in_order(plan: &mut ColumnPlan, draft: &mut Draft) -> Result<()> {
    let body = plan.body;
    let first = plan.meanings.iter().rposition(Option::is_some).map_or(0, |last_end| last_end + 1);
    if first < plan.width() && plan.has_notation_from(first) {
        plan.meanings[first] = Some(Column::Bounds);
        return Ok(());
    }
    // A capacity that is blank in every row still has its separator, and so its column.
    let longest_row = body.sample().map(Row::len).max().unwrap_or(0);
    let width = plan.width().max(longest_row.min(first + 2));
    plan.meanings.resize(width, None);
    plan.kinds.truncate(first);
    plan.kinds.resize(width, CellKind::Numbers);

    match width - first {
        0 => {
            plan.meanings.extend([Some(Lower), Some(Capacity)]);
            plan.kinds.resize(plan.width(), CellKind::Blank);
        }
        1 if body.has_count_line => plan.decide_numbers(&[draft.one_number(LoneNumberPlace::ThirdColumn).column()]),
        1 => {
            let advice = format!("add the header {} or {}", header(body, "capacity"), header(body, "lower"));
            plan.decide_numbers(&[draft.meaning_of_lone_number("one number to an arc", &advice)?.column()]);
        }
        2 => {
            order_by_size(plan, first, first + 1, draft)?;
            draft.interpretation.assume(Assumption::TwoColumnsAreBounds { has_count_line: body.has_count_line });
        }
        _ => {
            offer(plan, &[&[Lower, Capacity, Skip], &[Lower, Capacity, Flow], &[Lower, Flow, Capacity]], draft);
            refuse!(
                Ambiguous,
                "it has more than two numbers; add a header that says what each is, such as {} or {}",
                header(body, "lower capacity flow"),
                header(body, "lower capacity cost")
            );
        }
    }
    Ok(())
}

/// A header to suggest, in quotation marks and with the table's own separator. `numbers` are its words after the ends.
fn header(body: &TableBody, numbers: &str) -> String {
    let header = format!("from to {numbers}");
    match body.table.separator {
        Separator::Mark(mark) => quoted(&header.replace(' ', &char::from(mark).to_string())),
        Separator::Spaces => quoted(&header),
    }
}

/// Offers other readings, each given by the meanings that the undecided columns of numbers would have.
fn offer(plan: &ColumnPlan, readings: &[&[Column]], draft: &mut Draft) {
    for meanings in readings {
        draft.interpretation.offer(Alternative::Columns(plan.columns_if(meanings)));
    }
}

/// Of two columns of numbers, the lower bound is the one that is never the greater.
fn order_by_size(plan: &mut ColumnPlan, first: usize, second: usize, draft: &mut Draft) -> Result<()> {
    let SizeTally { rising, falling, rows } = SizeTally::of(plan.body, first, second);
    if rising == 0 && falling > 0 && plan.body.headings.is_some() {
        offer(plan, &[&[Capacity, Flow], &[Capacity, Skip]], draft);
        plan.decide_numbers(&[Capacity, Lower]);
        draft.interpretation.is_doubtful = true;
        return Ok(());
    }
    // One falling row, or up to a quarter of the rows, are taken for slips, which the solver will name.
    if falling <= 1 || 4 * falling <= rows {
        offer(plan, &[&[Flow, Capacity], &[Capacity, Skip]], draft);
        plan.decide_numbers(&[Lower, Capacity]);
        return Ok(());
    }
    if rising == 0 {
        offer(plan, &[&[Capacity, Lower], &[Capacity, Flow], &[Capacity, Skip]], draft);
    } else {
        offer(plan, &[&[Capacity, Skip], &[Skip, Capacity], &[Lower, Capacity]], draft);
    }
    refuse!(
        Ambiguous,
        "the first number is above the second in {falling} of {rows} rows, \
         so they are not a lower bound and a capacity; add a header that says what they are"
    )
}
