//! What each column of a table of tasks holds: by its heading where that says, and otherwise by its cells.

use std::cmp::{Ordering, Reverse};

use serde::{Deserialize, Serialize};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::dates::{self, Written};
use super::times::{self, Form, Moment};
use super::words::{DATE, DAYS, Heading, Side};
use crate::error::Error;
use crate::formats::table::{Header, Row, Schema, Separator, Table, is_number, with_ascii_digits};
use crate::schedule::DAY;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray, Serialize, Deserialize,
)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Task,
    Start,
    End,
    /// The start and the end in one cell.
    Times,
    Duration,
    Date,
    EndDate,
    /// These three complete a date that is only a day.
    Year,
    Month,
    Week,
    Origin,
    Destination,
    /// Where a task both starts and ends.
    Place,
    /// How many workers it needs.
    Count,
    /// It is only copied to the roster.
    Other,
}

impl Role {
    fn unknown(text: &str) -> Error {
        Error::unknown("column", text, Self::VARIANTS)
    }
}

/// Enough to find the separator, and a header in the usual words.
const TASKS: Schema = Schema {
    columns: &[
        &["task", "taskname", "job", "jobname", "activity", "trip", "shift", "event", "name", "title", "id"],
        &["start", "starttime", "starts", "begin", "begins", "from", "departure", "depart"],
        &["end", "endtime", "ends", "finish", "finishtime", "stop", "to", "until", "arrival", "arrive"],
        &["duration", "length"],
    ],
    suffices: |columns| columns[1].is_some() && (columns[2].is_some() || columns[3].is_some()),
    is_data: has_times,
};

/// Spaces part names and ranges too, so they count only where no mark gives rows with times.
pub fn sniff(text: &str) -> Table<'_> {
    let table = Table::sniff(text, &TASKS);
    if table.separator != Separator::Spaces || table.header.is_some() {
        return table;
    }
    let timed = |table: &Table| table.sample.iter().filter(|row| row.len() > 1 && has_times(row)).count();
    // Between plain numbers, a comma may be decimal.
    let marks = b"\t;|,".iter().filter(|&&mark| mark != b',' || super::top(text).contains(':'));
    let mut marked = marks.map(|&mark| Table::parted_by(text, Separator::Mark(mark), &TASKS));
    marked.find(|marked| timed(marked) >= timed(&table).max(1)).unwrap_or(table)
}

/// Whether a row has a start and something to end it.
pub fn has_times(row: &Row) -> bool {
    let times = |cell: &str| match Content::of(cell) {
        Content::Range => 2,
        Content::Text => usize::from(times::is_duration(cell)),
        _ => 1,
    };
    row.cells().take(100).filter(|cell| !cell.is_empty()).map(times).sum::<usize>() >= 2
}

pub fn is_heading_row(row: &Row) -> bool {
    row.filled() > 0
        && row.cells().all(|cell| Moment::of(cell).is_none() && times::range(cell).is_none() && !is_number(cell))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
enum Content {
    Text,
    Number,
    Date,
    Range,
    Clock,
}

impl Content {
    fn of(cell: &str) -> Self {
        let cell = with_ascii_digits(cell);
        let cell = times::days_later(&cell).0;
        match Moment::of(cell).map(|moment| moment.form) {
            _ if cell.ends_with('.') && cell.matches('.').count() == 2 && dates::is_date(cell) => Self::Date,
            _ if is_number(cell) && !cell.trim_start_matches('-').contains('-') && !dates::is_whole_date(cell) => {
                Self::Number
            }
            Some(Form::Clock | Form::HalfDay) => Self::Clock,
            Some(Form::Number) => Self::Number,
            None if times::range(cell).is_some() => Self::Range,
            _ if dates::is_date(cell) => Self::Date,
            _ => Self::Text,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    /// Blank if the table has no header.
    pub title: String,
    pub role: Role,
    /// Its first cell that is not blank.
    pub example: String,
    pub(super) heading: Heading,
    /// That of most of its first cells.
    content: Content,
}

#[cfg(feature = "page")]
impl Column {
    /// Whether its cells could be times.
    pub fn is_timed(&self) -> bool {
        self.content != Content::Text
    }
}

pub struct Layout<'a> {
    pub(super) table: Table<'a>,
    /// The line of the first task.
    pub(super) first: usize,
    pub columns: Vec<Column>,
    /// Whether the user has given the roles.
    pub(super) is_stated: bool,
}

impl<'a> Layout<'a> {
    pub fn of(text: &'a str, stated: &[Role]) -> Self {
        let mut table = sniff(text);
        let rows = || table.sample.iter().filter(|row| !row.is_comment());
        let first_task = rows().find(|row| has_times(row));
        let unknown = first_task.and_then(|task| {
            let is_header = |row: &&Row| {
                is_heading_row(row)
                    && row.filled() >= task.filled().min(2)
                    && (row.filled() > 1 || !dates::is_date(row.cell(0)))
            };
            rows().take_while(|row| row.line < task.line).filter(is_header).max_by_key(|row| row.filled()).cloned()
        });
        let is_title = |row: &&Row| {
            row.filled() < 3
                && !has_times(row)
                && !row.cells().any(|cell| Content::of(cell) == Content::Clock)
                && (row.filled() > 1 || Content::of(row.cell(0).trim_end_matches(':')) != Content::Date)
        };
        let first = rows().find(|row| !is_title(row)).map_or(1, |row| row.line);
        table.header = table.header.take().or(unknown.map(Header::plain));
        let first = table.header.as_ref().map_or(first, |header| header.row.line + 1);

        let data: Vec<&Row> = table
            .sample
            .iter()
            .filter(|row| row.line >= first && !row.is_comment() && (row.filled() > 1 || has_times(row)))
            .collect();
        let width = table
            .header
            .as_ref()
            .map_or_else(|| data.iter().map(|row| row.filled()).max().unwrap_or(0), |header| header.row.filled());
        let column = |index: usize| {
            let cells = || data.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
            let contents: Vec<Content> = cells().map(Content::of).collect();
            let share = |content: &Content| contents.iter().filter(|&each| each == content).count();
            let title = table.header.as_ref().map_or("", |header| header.row.cell(index));
            Column {
                title: title.to_owned(),
                role: stated.get(index).copied().unwrap_or(Role::Other),
                example: cells().next().unwrap_or_default().to_owned(),
                heading: Heading::of(title),
                content: Content::VARIANTS
                    .iter()
                    .copied()
                    .filter(|content| share(content) > 0)
                    .max_by_key(share)
                    .unwrap_or(Content::Text),
            }
        };
        let mut guess = Guess { columns: (0..width.max(stated.len())).map(column).collect(), data };
        if stated.is_empty() {
            guess.times();
            guess.others(table.header.is_some());
        }
        Self { columns: guess.columns, table, first, is_stated: !stated.is_empty() }
    }

    pub(super) fn find(&self, role: Role) -> Option<usize> {
        self.columns.iter().position(|column| column.role == role)
    }

    pub(super) fn column(&self, role: Role) -> Option<&Column> {
        self.columns.iter().find(|column| column.role == role)
    }

    /// Whether it is a grid, with a column of times for each day.
    pub(super) fn is_grid(&self) -> bool {
        // A row of dates is not taken for a header, so the day may be the column's first cell.
        let is_day = |column: &&Column| {
            column.content == Content::Range && (dates::is_date(&column.title) || dates::is_date(&column.example))
        };
        !self.is_stated && self.columns.iter().filter(is_day).count() > 1
    }

    pub(super) fn has_times(&self) -> bool {
        let has = |role| self.find(role).is_some();
        has(Role::Times) || (has(Role::Start) && (has(Role::End) || has(Role::Duration)))
    }

    /// A table of arcs may have "name", "start" and "end" too, but then it has bounds as well.
    pub(super) fn is_plainly_of_tasks(&self) -> bool {
        let is_clock = |column: &Column| match column.role {
            Role::Start => matches!(column.content, Content::Clock | Content::Date),
            Role::Times => times::range(&column.example)
                .is_some_and(|[start, end]| start.starts_with('0') && start.len() == 4 || !is_number(end)),
            _ => false,
        };
        let is_named = self.column(Role::Task).is_some_and(|name| match name.heading.name_rank() {
            4 => self.columns.iter().all(|column| column.role != Role::Other),
            rank => rank > 1,
        });
        let has_end = [Role::End, Role::Duration]
            .iter()
            .filter_map(|&role| self.column(role))
            .any(|end| end.heading.side().is_some() || end.heading.says_duration() || end.content == Content::Clock);
        self.has_times()
            && (has_end || self.find(Role::Times).is_some())
            && (is_named || self.columns.iter().any(is_clock))
    }
}

/// The roles, while they are being given out.
struct Guess<'a> {
    columns: Vec<Column>,
    data: Vec<&'a Row>,
}

impl Guess<'_> {
    /// The first of the columns without a role that `rank` puts highest, above 0.
    fn best(&self, rank: impl Fn(&Column) -> u8) -> Option<usize> {
        let free = self.columns.iter().enumerate().filter(|(_, column)| column.role == Role::Other && rank(column) > 0);
        free.min_by_key(|(_, column)| Reverse(rank(column))).map(|(index, _)| index)
    }

    fn give(&mut self, role: Role, column: Option<usize>) {
        column.into_iter().for_each(|column| self.columns[column].role = role);
    }

    fn has(&self, role: Role) -> bool {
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
                let Column { heading, content, .. } = column;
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
            return self.give(Role::Times, range);
        }
        self.give(Role::Start, start);
        self.give(Role::End, end);
        if !self.has(Role::End) {
            let rank = |column: &Column| {
                u8::from(
                    column.heading.says_duration()
                        && (column.example.is_empty() || times::is_duration(&column.example)),
                )
            };
            self.give(Role::Duration, self.best(rank));
        }
        self.times_by_shape();
    }

    /// Clock times are taken from the left. Plain numbers are taken only where they leave no choice.
    fn times_by_shape(&mut self) {
        let wanted =
            [(Role::Start, self.has(Role::Start)), (Role::End, self.has(Role::End) || self.has(Role::Duration))];
        let wanted: Vec<Role> = wanted.into_iter().filter_map(|(role, is_found)| (!is_found).then_some(role)).collect();
        let free = |content: Content| -> Vec<usize> {
            let is_free = |column: &Column| {
                column.role == Role::Other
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
        let side_of = |role: Role| {
            self.columns.iter().find(|column| column.role == role).and_then(|column| column.heading.side())
        };
        let is_stay = side_of(Role::Start) == Some(Side::Arrive);
        let is_late = |column: &Column| {
            matches!(
                (column.heading.side(), is_stay),
                (Some(Side::Finish), _) | (Some(Side::Arrive), false) | (Some(Side::Depart), true)
            )
        };
        let date_rank = |column: &Column| match (&column.heading, column.content) {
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
        self.give(Role::Date, dates[0]);
        self.give(Role::EndDate, dates[1]);
        let is_day_alone = dates[0].is_some_and(|date| {
            matches!(Written::of(&self.columns[date].example), Some(Written::Number(..100) | Written::Weekday(_)))
        });
        for (role, words) in [(Role::Year, "year jahr"), (Role::Month, "month monat"), (Role::Week, "week woche")] {
            self.give(role, self.best(|column| u8::from(is_day_alone && column.heading.is(words))));
        }

        let place = |late: bool| {
            self.best(|column| {
                let Column { heading, content, .. } = column;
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
            self.give(Role::Origin, origin);
            self.give(Role::Destination, destination);
        }
        self.give(
            Role::Count,
            self.best(|column| u8::from(column.content == Content::Number && column.heading.says_heads())),
        );
        self.give(Role::Task, self.best(|column| column.heading.name_rank()));
        if !self.has(Role::Origin) {
            self.give(Role::Place, self.best(|column| u8::from(column.heading.says_one_place())));
        }
        if !self.has(Role::Task) {
            let first = (self.columns.first().is_some_and(|column| column.role == Role::Other)).then_some(0);
            let text = self.best(|column| u8::from(column.content == Content::Text && !column.example.is_empty()));
            self.give(Role::Task, text.or(first));
        }
    }
}
