//! What each column of a table of arcs holds: by the caller's word, by its heading, or by its shape.

use super::{Body, COLUMNS, is_plain};
use crate::error::{Place, Result, refuse};
use crate::formats::notation::{self, WrittenBounds};
use crate::formats::table::{Numbers, Row, Separator, is_number};
use crate::formats::{Column, Draft, OneNumber, ReadChoice, vocabulary};
use crate::words::{brief, quoted};

/// No table of arcs has a use for more columns than this.
const WIDEST: usize = 200;
/// How many rows are shown to whoever sets the columns.
const SHOWN: usize = 4;

/// What the cells of a column look like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Look {
    Blank,
    Numbers,
    Notations,
    Words,
}

struct Planner<'a> {
    body: &'a Body<'a>,
    looks: Vec<Look>,
    columns: Vec<Option<Column>>,
}

pub fn plan(body: &Body, draft: &mut Draft) -> Result<Vec<Column>> {
    let width = body.sample().chain(body.headings).map(Row::filled).max().unwrap_or(0).min(WIDEST);
    let looks = (0..width).map(|index| look(body, index)).collect();
    let mut planner = Planner { body, looks, columns: vec![None; width] };
    let cells = |row: &Row| (0..width).map(|index| row.cell(index).to_owned()).collect();
    draft.interpretation.sample = body.headings.into_iter().chain(body.sample()).take(SHOWN).map(cells).collect();

    let outcome = match draft.options.columns.clone() {
        Some(given) => planner.take(&given),
        None => planner.work_out(draft),
    };
    draft.interpretation.columns = planner.with(&[]);
    outcome.map_err(|error| error.at(Place::Row(body.headings.map_or(body.lines.start, |row| row.line))))?;
    Ok(planner.with(&[]))
}

fn look(body: &Body, index: usize) -> Look {
    let cells = || body.sample().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
    let (all, plain) = (cells().count(), cells().filter(|cell| is_plain(cell)).count());
    let notations = cells().filter(|cell| !is_plain(cell) && WrittenBounds::of_numbers(cell).is_some()).count();
    // One mistyped cell must not turn a column of numbers into one that is ignored.
    match () {
        () if all == 0 => Look::Blank,
        () if notations > plain => Look::Notations,
        () if 2 * plain >= all => Look::Numbers,
        () => Look::Words,
    }
}

impl Planner<'_> {
    fn has(&self, column: Column) -> bool {
        self.columns.contains(&Some(column))
    }

    fn heading(&self, index: usize) -> &str {
        self.body.headings.map_or("", |row| row.cell(index))
    }

    /// The columns without a meaning yet, among those that have one of these looks.
    fn open(&self, looks: &[Look]) -> Vec<usize> {
        (0..self.columns.len())
            .filter(|&index| self.columns[index].is_none() && looks.contains(&self.looks[index]))
            .collect()
    }

    /// The plan, if the open columns of numbers had these `meanings`.
    fn with(&self, meanings: &[Column]) -> Vec<Column> {
        let mut columns: Vec<Column> = self.columns.iter().map(|column| column.unwrap_or(Column::Skip)).collect();
        self.open(&[Look::Numbers]).into_iter().zip(meanings).for_each(|(index, &meaning)| columns[index] = meaning);
        columns
    }

    fn settle(&mut self, meanings: &[Column]) {
        self.open(&[Look::Numbers])
            .into_iter()
            .zip(meanings)
            .for_each(|(index, &meaning)| self.columns[index] = Some(meaning));
    }

    fn take(&mut self, given: &[Column]) -> Result<()> {
        self.columns.resize(self.columns.len().max(given.len()), None);
        self.looks.resize(self.columns.len(), Look::Blank);
        self.columns.iter_mut().zip(given).for_each(|(column, &given)| *column = Some(given));
        if let Some(twice) = given
            .iter()
            .find(|&&column| column != Column::Skip && given.iter().filter(|&&other| other == column).count() > 1)
        {
            refuse!(Invalid, "two columns are both to be \"{twice}\"");
        }
        let has_ends = self.has(Column::Arc) || (self.has(Column::From) && self.has(Column::To));
        if !has_ends {
            refuse!(Invalid, "one column must be \"from\" and one \"to\"");
        }
        Ok(())
    }

    fn work_out(&mut self, draft: &mut Draft) -> Result<()> {
        let header = self.body.table.header.as_ref();
        if let Some(header) = header {
            COLUMNS
                .into_iter()
                .zip(&header.columns)
                .filter_map(|(column, &index)| Some((column, index.filter(|&index| index < WIDEST)?)))
                .for_each(|(column, index)| self.columns[index] = Some(column));
            header.check_repeats()?;
        } else {
            self.find_ends()?;
        }
        let named = self.columns.clone();
        self.follow_headings();
        if self.body.headings.is_some() {
            self.assign_under_headings(draft)?
        } else {
            self.assign_in_order(draft)?
        }

        let is_guessed = |index: usize| {
            self.columns[index] != named[index] && !matches!(self.columns[index], Some(Column::Skip | Column::Bounds))
        };
        if self.body.headings.is_some() && (header.is_none() || (0..named.len()).any(is_guessed)) {
            let read = (0..named.len()).filter_map(|index| {
                Some((self.heading(index), self.columns[index].filter(|&column| column != Column::Skip)?))
            });
            let read: Vec<String> =
                read.map(|(heading, column)| format!("{} as {}", quoted(heading), column.title())).collect();
            draft.interpretation.guess(&format!("the columns were read by their shape: {}", read.join(", ")));
        }
        let ignored = (0..named.len()).filter(|&index| self.columns[index].is_none_or(|column| column == Column::Skip));
        let ignored =
            brief(ignored.map(|index| self.heading(index)).filter(|heading| !heading.is_empty()).map(quoted), ", ");
        draft.notices.extend((!ignored.is_empty()).then(|| format!("unknown columns were ignored: {ignored}")));
        Ok(())
    }

    /// The first two columns, after any that only numbers the rows; or one column that holds both ends.
    fn find_ends(&mut self) -> Result<()> {
        let mut filled = self.open(&[Look::Numbers, Look::Notations, Look::Words]);
        let by_heading =
            |end| filled.iter().copied().find(|&index| vocabulary::suggested(self.heading(index)) == Some(end));
        if let (Some(from), Some(to)) = (by_heading(Column::From), by_heading(Column::To)) {
            (self.columns[from], self.columns[to]) = (Some(Column::From), Some(Column::To));
            return Ok(());
        }
        if let [first, _, third, _, ..] = filled[..]
            && self.counts_rows(first)
            && (self.looks[third] == Look::Words
                || self.heading(first).is_empty() && self.body.headings.is_some()
                || vocabulary::column(self.heading(first)) == Some(Column::Skip))
        {
            self.columns[filled.remove(0)] = Some(Column::Skip);
        }
        match filled[..] {
            [both, next, ..] if self.holds_both_ends(both, next) => self.columns[both] = Some(Column::Arc),
            [from, to, ..] => (self.columns[from], self.columns[to]) = (Some(Column::From), Some(Column::To)),
            _ => refuse!(Malformed, "the two ends of the arcs were not found"),
        }
        Ok(())
    }

    fn counts_rows(&self, index: usize) -> bool {
        [0, 1].into_iter().any(|first| {
            self.body
                .sample()
                .zip(first..)
                .all(|(row, number): (_, usize)| row.cell(index).trim_end_matches(['.', ')']) == number.to_string())
        })
    }

    fn holds_both_ends(&self, index: usize, next: usize) -> bool {
        // The second may be a name like the first, such as (0,1).
        let is_last = !self.looks[next + 1..].contains(&Look::Numbers);
        (self.looks[next] == Look::Numbers || (self.looks[next] == Look::Notations && is_last))
            && self.body.sample().all(|row| {
                notation::ends(row.cell(index)).is_some()
                    && (!is_number(row.cell(index)) || row.cell(index).contains('-'))
            })
    }

    /// Gives columns of numbers the meanings that their headings suggest, each to one column only.
    fn follow_headings(&mut self) {
        let open = self.open(&[Look::Numbers]);
        let suggested: Vec<Option<Column>> =
            open.iter().map(|&index| vocabulary::suggested(self.heading(index))).collect();
        // Under a whole header that we know, any other column is somebody's own business.
        let is_whole = self.has(Column::Lower) && self.has(Column::Capacity);
        for (&index, &column) in open.iter().zip(&suggested).filter(|_| !is_whole) {
            let is_alone = suggested.iter().filter(|&&other| other == column).count() == 1;
            self.columns[index] = column.filter(|&column| match column {
                Column::Lower | Column::Capacity | Column::Flow => is_alone && !self.has(column),
                other => other == Column::Skip,
            });
        }
    }

    fn assign_under_headings(&mut self, draft: &mut Draft) -> Result<()> {
        use Column::{Capacity, Lower};
        let missing: Vec<Column> = [Lower, Capacity].into_iter().filter(|&bound| !self.has(bound)).collect();
        let open: Vec<usize> = self
            .open(&[Look::Numbers])
            .into_iter()
            .filter(|&index| !(self.heading(index).is_empty() && self.counts_rows(index)))
            .collect();
        (self.open(&[Look::Numbers]).into_iter().filter(|index| !open.contains(index)))
            .for_each(|index| self.columns[index] = Some(Column::Skip));
        if let (1.., Some(&notations)) = (missing.len(), self.open(&[Look::Notations]).first()) {
            self.columns[notations] = Some(Column::Bounds);
            return Ok(());
        }
        match (&missing[..], &open[..]) {
            ([], _) | (_, []) => {}
            ([_, _], &[only]) => {
                let subject = format!("an arc's {}", quoted(self.heading(only)));
                let meaning = draft.require_one_number(&subject, "call the column \"lower\" or \"capacity\"")?;
                self.settle(&[bound(meaning)]);
            }
            ([_, _], &[one, other]) if self.body.table.header.is_none() => self.order_by_size(one, other, draft)?,
            (_, &[first, ..]) => {
                draft.interpretation.offer(ReadChoice::Columns(self.with(&missing)));
                draft.interpretation.offer(ReadChoice::Columns(self.with(&[])));
                let (missing, unknown) = (missing[0], quoted(self.heading(first)));
                refuse!(
                    Ambiguous,
                    "there is no \"{missing}\" column, and an unknown one, {unknown}, holds numbers; if it is a bound, call it \"lower\" or \"capacity\", and if not, remove it"
                );
            }
        }
        Ok(())
    }

    /// With no headings, the numbers follow the ends in the usual order.
    fn assign_in_order(&mut self, draft: &mut Draft) -> Result<()> {
        use Column::{Capacity, Flow, Lower};
        let first = self.columns.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        let rows = || self.body.sample();
        let is_notation = |row: &Row| {
            !row.cells().skip(first).all(is_plain)
                && WrittenBounds::of_numbers(&self.body.table.rest(row, first)).is_some()
        };
        if rows().any(is_notation) && first < self.columns.len() {
            self.columns[first] = Some(Column::Bounds);
            return Ok(());
        }
        // A blank capacity at the end of every row still has its separator.
        let width = self.columns.len().max(rows().map(Row::len).max().unwrap_or(0).min(first + 2));
        self.columns.resize(width, None);
        self.looks.truncate(first);
        self.looks.resize(width, Look::Numbers);
        let mark = if let Separator::Mark(mark) = self.body.table.separator { char::from(mark) } else { ' ' };
        let header = |names: &str| quoted(&format!("from to {names}").replace(' ', &mark.to_string()));
        match width - first {
            0 => self.columns.extend([Some(Lower), Some(Capacity)]),
            1 if self.body.is_counted => self.settle(&[bound(draft.one_number("the third number"))]),
            1 => {
                let advice = format!("add the header {} or {}", header("capacity"), header("lower"));
                self.settle(&[bound(draft.require_one_number("one number to an arc", &advice)?)]);
            }
            2 => {
                self.order_by_size(first, first + 1, draft)?;
                draft.interpretation.guess(match self.body.is_counted {
                    true => "the third number is the lower bound and the fourth the capacity",
                    false => "with no header, the two numbers were read as lower bound and capacity",
                });
            }
            _ => {
                for meanings in [[Lower, Capacity, Column::Skip], [Lower, Capacity, Flow], [Lower, Flow, Capacity]] {
                    draft.interpretation.offer(ReadChoice::Columns(self.with(&meanings)));
                }
                refuse!(
                    Ambiguous,
                    "it has more than two numbers; add a header that says what each is, such as {} or {}",
                    header("lower capacity flow"),
                    header("lower capacity cost")
                );
            }
        }
        self.looks.resize(self.columns.len(), Look::Blank);
        Ok(())
    }

    /// Of two columns of numbers, the lower bound is the one that is never the greater.
    fn order_by_size(&mut self, one: usize, other: usize, draft: &mut Draft) -> Result<()> {
        use Column::{Capacity, Flow, Lower, Skip};
        let numbers = Numbers::new(self.body.table, vec![one, other]);
        let size = |row: &Row, index: usize| {
            numbers.plain(row.cell(index)).ok()?.parse::<f64>().ok().filter(|&size| size != -1.0)
        };
        let (mut rising, mut falling, mut rows) = (0, 0, 0);
        for row in self.body.table.rows().filter(|row| self.body.holds(row)) {
            let order = size(&row, one).zip(size(&row, other));
            rising += usize::from(order.is_none_or(|(one, other)| one < other));
            falling += usize::from(order.is_some_and(|(one, other)| one > other));
            rows += 1;
        }
        let mut offer = |meanings: &[[Column; 2]]| {
            meanings.iter().for_each(|meanings| draft.interpretation.offer(ReadChoice::Columns(self.with(meanings))))
        };
        if rising == 0 && falling > 0 && self.body.headings.is_some() {
            offer(&[[Capacity, Flow], [Capacity, Skip]]);
            self.settle(&[Capacity, Lower]);
            draft.interpretation.is_doubtful = true;
        } else if falling <= 1 || 4 * falling <= rows {
            // A few such rows are slips, which the solver will name.
            offer(&[[Flow, Capacity], [Capacity, Skip]]);
            self.settle(&[Lower, Capacity]);
        } else {
            offer(&if rising == 0 {
                [[Capacity, Lower], [Capacity, Flow], [Capacity, Skip]]
            } else {
                [[Capacity, Skip], [Skip, Capacity], [Lower, Capacity]]
            });
            refuse!(
                Ambiguous,
                "the first number is above the second in {falling} of {rows} rows, so they are not a lower bound and a capacity; add a header that says what they are"
            );
        }
        Ok(())
    }
}

fn bound(meaning: OneNumber) -> Column {
    match meaning {
        OneNumber::Capacity => Column::Capacity,
        OneNumber::Lower => Column::Lower,
    }
}
