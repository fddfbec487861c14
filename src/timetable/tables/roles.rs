//! Guesses the role of each column: by its heading where that says, and otherwise by its cells.

use std::cmp::{Ordering, Reverse};

use super::columns::{ColumnRole, Content, TaskColumn};
use super::dates::{self, Written};
use super::times::{self, Form, Moment};
use super::words::{DATE, DAYS, Side};
use crate::formats::table::{Row, is_number};
use crate::timetable::DAY;

/// Gives roles to `columns` that have none, from a sample of the `data` under them.
pub fn guess(columns: &mut [TaskColumn], data: &[&Row], has_header: bool) {
    let mut guess = Guess { columns, data };
    guess.times();
    guess.others(has_header);
}

/// The roles, while they are being given out.
struct Guess<'a> {
    columns: &'a mut [TaskColumn],
    data: &'a [&'a Row],
}

impl Guess<'_> {
    /// The first of the columns without a role that `rank` puts highest, above 0.
    fn best(&self, rank: impl Fn(&TaskColumn) -> u8) -> Option<usize> {
        let free =
            self.columns.iter().enumerate().filter(|(_, column)| column.role == ColumnRole::Other && rank(column) > 0);
        free.min_by_key(|(_, column)| Reverse(rank(column))).map(|(index, _)| index)
    }

    fn give(&mut self, role: ColumnRole, column: Option<usize>) {
        column.into_iter().for_each(|column| self.columns[column].role = role);
    }

    fn has(&self, role: ColumnRole) -> bool {
        self.columns.iter().any(|column| column.role == role)
    }

    /// Whether the `arrival` comes before the `departure`. Of clock times alone, the order that makes the tasks shorter.
    fn is_stay(&self, departure: usize, arrival: usize) -> bool {
        let day = |moment: Moment| match Written::of(moment.date) {
            Some(Written::Date { year, ways, .. }) => Some((year, ways[0].or(ways[1]))),
            _ => None,
        };
        let lead = |row: &&Row| {
            let (leaves, arrives) = (Moment::of(row.cell(departure))?, Moment::of(row.cell(arrival))?);
            Some(match (leaves.time - arrives.time).rem_euclid(DAY) {
                _ if leaves.form == Form::Number || !leaves.date.is_empty() => {
                    (day(leaves), leaves.time).cmp(&(day(arrives), arrives.time))
                }
                0 => Ordering::Equal,
                stay => (DAY / 2).cmp(&stay),
            } as i32)
        };
        (self.data.iter().filter_map(lead).sum::<i32>(), departure) > (0, arrival)
    }

    fn times(&mut self) {
        let on = |sides: [Side; 2]| {
            self.best(|column| {
                let TaskColumn { heading, content, .. } = column;
                let fit = match content {
                    _ if !heading.side().is_some_and(|side| sides.contains(&side)) || heading.says_aside() => return 0,
                    Content::Clock => 4,
                    Content::Number if !heading.says_place() && !heading.has("date day") => 3,
                    Content::Date => 2,
                    // A bad first cell is refused later, by its row.
                    _ if heading.is_plain_time() && !heading.is("from to") => 1,
                    _ => return 0,
                };
                4 * fit
                    + 2 * u8::from(!heading.is("from to"))
                    + u8::from(heading.is_plain_time() || heading.has("time"))
            })
        };
        let (mut start, mut end) = (on([Side::Begin, Side::Depart]), on([Side::Finish, Side::Arrive]));
        let side = |column: Option<usize>| column.and_then(|column| self.columns[column].heading.side());
        let is_stay = (side(start), side(end)) == (Some(Side::Depart), Some(Side::Arrive))
            && start.zip(end).is_some_and(|(start, end)| self.is_stay(start, end));
        if is_stay || (start.is_none() && side(end) == Some(Side::Arrive)) {
            (start, end) = (end, start);
        }
        let is_timed = |column: Option<usize>| {
            column.is_some_and(|column| matches!(self.columns[column].content, Content::Clock | Content::Number))
        };
        let range = self
            .best(|column| u8::from(column.content == Content::Range) * (1 + u8::from(!is_number(&column.example))));
        if range.is_some() && !(is_timed(start) && is_timed(end)) {
            return self.give(ColumnRole::Times, range);
        }
        self.give(ColumnRole::Start, start);
        self.give(ColumnRole::End, end);
        if !self.has(ColumnRole::End) {
            let rank = |column: &TaskColumn| {
                u8::from(
                    column.heading.says_duration()
                        && (column.example.is_empty() || times::is_duration(&column.example)),
                )
            };
            self.give(ColumnRole::Duration, self.best(rank));
        }
        self.times_by_shape();
    }

    /// Clock times are taken from the left. Plain numbers are taken only where they leave no choice.
    fn times_by_shape(&mut self) {
        let wanted = [
            (ColumnRole::Start, self.has(ColumnRole::Start)),
            (ColumnRole::End, self.has(ColumnRole::End) || self.has(ColumnRole::Duration)),
        ];
        let wanted: Vec<ColumnRole> =
            wanted.into_iter().filter_map(|(role, is_found)| (!is_found).then_some(role)).collect();
        let free = |content: Content| -> Vec<usize> {
            let is_free = |column: &TaskColumn| {
                column.role == ColumnRole::Other
                    && column.content == content
                    && column.heading.name_rank() == 0
                    && !column.heading.says_heads()
            };
            (0..self.columns.len()).filter(|&index| is_free(&self.columns[index])).collect()
        };
        let (clocks, mut numbers) = (free(Content::Clock), free(Content::Number));
        if self.columns.len() == 3 && numbers.len() == 3 {
            numbers.remove(0);
        }
        let found = match () {
            () if clocks.len() >= wanted.len() => clocks,
            () if clocks.is_empty() && numbers.len() == wanted.len() && wanted.len() == 2 => numbers,
            () if clocks.is_empty() && free(Content::Date).len() == 2 => free(Content::Date),
            () if self.columns.len() == 3 && self.columns[0].title.is_empty() => vec![1, 2],
            () => Vec::new(),
        };
        wanted.into_iter().zip(found).for_each(|(role, column)| self.give(role, Some(column)));
    }

    fn others(&mut self, has_header: bool) {
        let side_of = |role: ColumnRole| {
            self.columns.iter().find(|column| column.role == role).and_then(|column| column.heading.side())
        };
        let is_stay = side_of(ColumnRole::Start) == Some(Side::Arrive);
        let is_late = |column: &TaskColumn| {
            matches!(
                (column.heading.side(), is_stay),
                (Some(Side::Finish), _) | (Some(Side::Arrive), false) | (Some(Side::Depart), true)
            )
        };
        let date_rank = |column: &TaskColumn| match (&column.heading, column.content) {
            (heading, _) if heading.has(DATE) && (heading.side().is_some() || heading.is(DATE)) => 4,
            (heading, Content::Date)
                if heading.name_rank() == 0 && !heading.says_place() && dates::is_whole_date(&column.example) =>
            {
                3
            }
            (heading, _) if heading.has(DAYS) && heading.is(&format!("{DAYS} of week month")) => 2,
            (heading, Content::Date)
                if heading.name_rank() == 0 && !heading.says_place() && (has_header || self.columns.len() > 3) =>
            {
                1
            }
            _ => 0,
        };
        let dates =
            [false, true].map(|late| self.best(|column| if is_late(column) == late { date_rank(column) } else { 0 }));
        self.give(ColumnRole::Date, dates[0]);
        self.give(ColumnRole::EndDate, dates[1]);
        let is_day_alone = dates[0].is_some_and(|date| {
            matches!(Written::of(&self.columns[date].example), Some(Written::Number(..100) | Written::Weekday(_)))
        });
        for (role, words) in
            [(ColumnRole::Year, "year jahr"), (ColumnRole::Month, "month monat"), (ColumnRole::Week, "week woche")]
        {
            self.give(role, self.best(|column| u8::from(is_day_alone && column.heading.is(words))));
        }

        let place = |late: bool| {
            self.best(|column| {
                let TaskColumn { heading, content, .. } = column;
                let is_place = *content == Content::Text
                    || (*content == Content::Number && (heading.says_place() || heading.is("from to")));
                let is_on_side = heading.side().is_some()
                    && is_late(column) == late
                    && !heading.says_aside()
                    && !heading.has("time date by");
                u8::from(is_place && is_on_side && !is_stay && !column.example.is_empty())
                    * (1 + u8::from(heading.says_place()))
            })
        };
        if let (origin @ Some(_), destination @ Some(_)) = (place(false), place(true)) {
            self.give(ColumnRole::Origin, origin);
            self.give(ColumnRole::Destination, destination);
        }
        self.give(
            ColumnRole::Count,
            self.best(|column| u8::from(column.content == Content::Number && column.heading.says_heads())),
        );
        self.give(ColumnRole::Task, self.best(|column| column.heading.name_rank()));
        if !self.has(ColumnRole::Origin) {
            self.give(ColumnRole::Place, self.best(|column| u8::from(column.heading.says_one_place())));
        }
        if !self.has(ColumnRole::Task) {
            let first = (self.columns.first().is_some_and(|column| column.role == ColumnRole::Other)).then_some(0);
            let text = self.best(|column| u8::from(column.content == Content::Text && !column.example.is_empty()));
            self.give(ColumnRole::Task, text.or(first));
        }
    }
}
