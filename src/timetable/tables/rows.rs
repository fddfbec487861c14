//! The rows of a table of tasks, once its columns are known.

use std::borrow::Cow;

use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};

use super::columns::{ColumnLayout, ColumnRole, TaskColumn};
use super::dates::{self, Written};
use super::times::{self, Moment};
use super::timing::{Stamp, Timing};
use super::words::Side;
use super::{Extras, Tables, Timetable};
use crate::error::{Place, Result, error, refuse};
use crate::formats::Limits;
use crate::formats::table::{self, Numbers, Row};
use crate::network::check_name;
use crate::timetable::{DAY, HOUR, Schedule, Task, TimeNotation, UNIT};
use crate::words::{brief, count, quoted};

/// When a task is, as its row says.
struct When {
    row: usize,
    start: Stamp,
    end: End,
}

enum End {
    At(Stamp),
    /// What this text means depends on how the starts are written.
    After(String),
}

struct Reader<'a> {
    layout: &'a ColumnLayout<'a>,
    numbers: Numbers<'a>,
    /// The columns of the places that count.
    places: Option<[usize; 2]>,
    place_ids: HashMap<String, usize>,
    schedule: Schedule,
    whens: Vec<When>,
    timing: Timing,
    extras: Extras,
    /// The last date that stood alone in its row.
    day_heading: String,
    seats: usize,
    unstaffed: usize,
}

pub fn read(layout: &ColumnLayout, tables: &Tables, limits: Limits) -> Result<Timetable> {
    check(layout)?;
    let ends = layout.find(ColumnRole::Origin).zip(layout.find(ColumnRole::Destination)).map(<[usize; 2]>::from);
    let places = ends.or(layout.find(ColumnRole::Place).filter(|_| tables.has_travel()).map(|place| [place; 2]));
    let mut reader = Reader {
        layout,
        numbers: Numbers::new(
            &layout.table,
            [ColumnRole::Start, ColumnRole::End, ColumnRole::Duration]
                .into_iter()
                .filter_map(|role| layout.find(role))
                .collect(),
        ),
        places: places.filter(|_| !tables.ignores_places),
        place_ids: HashMap::new(),
        schedule: Schedule::new(Vec::new(), TimeNotation::Number),
        whens: Vec::new(),
        timing: Timing::default(),
        extras: Extras::of(layout),
        day_heading: String::new(),
        seats: 0,
        unstaffed: 0,
    };
    layout.table.read(layout.first, |row| {
        reader.row(row)?;
        if reader.seats > limits.tasks.all {
            let counted = if reader.seats > reader.whens.len() {
                ", if each counts once for every worker that it needs"
            } else {
                ""
            };
            refuse!(TooLarge, "the table has more than the limit of {}{counted}", count(limits.tasks.all, "task"));
        }
        Ok(())
    })?;
    if reader.whens.is_empty() {
        refuse!(Malformed, "no tasks were found: expected rows of task, start and end");
    }
    let mut notices = reader.column_notices();
    reader.settle(&mut notices)?;
    notices.extend(reader.row_notices());
    Ok(Timetable { schedule: reader.schedule, extras: reader.extras, notices })
}

fn check(layout: &ColumnLayout) -> Result<()> {
    let (table, columns) = (&layout.table, &layout.columns);
    let place = Place::Row(table.header.as_ref().map_or(layout.first, |header| header.row.line));
    for (index, column) in columns.iter().enumerate().filter(|(_, column)| column.role != ColumnRole::Other) {
        let is_twin = |other: &TaskColumn| match layout.is_stated {
            true => other.role == column.role,
            false => {
                matches!(column.role, ColumnRole::Start | ColumnRole::End)
                    && other.heading == column.heading
                    && !column.title.is_empty()
            }
        };
        if let Some(twin) = (0..columns.len()).find(|&other| other != index && is_twin(&columns[other])) {
            refuse!(Ambiguous at place, "{} and {} both hold the {}; keep one", told(layout, index), told(layout, twin), column.role);
        }
    }
    let above = |row: &&Row| {
        row.line + 1 < layout.first && !row.is_comment() && table.header.is_some() && row.filled() == columns.len()
    };
    if let Some(row) = table.sample.iter().filter(above).find(|row| {
        [ColumnRole::Start, ColumnRole::End].iter().all(|&role| Moment::of(row.under(layout.find(role))).is_some())
    }) {
        refuse!(Ambiguous at Place::Row(row.line), "this looks like a task, but it stands above the header in row {}", layout.first - 1);
    }
    match (layout.find(ColumnRole::Origin), layout.find(ColumnRole::Destination)) {
        _ if columns.is_empty() => refuse!(Malformed, "no tasks were found: expected rows of task, start and end"),
        _ if layout.is_grid() => {
            refuse!(Unsupported at place, "this table has a column for each day; give each task a row of its own, with its day in a column")
        }
        _ if !layout.has_times() && layout.is_stated => {
            refuse!(Invalid, "choose a column for the start, and one for the end or the duration")
        }
        _ if !layout.has_times() => {
            refuse!(Ambiguous at place, "it is not clear which columns hold the start and the end; name them in a header, such as task,start,end")
        }
        (Some(_), None) | (None, Some(_)) => {
            refuse!(Invalid at place, "an origin and a destination are needed together")
        }
        _ => Ok(()),
    }
}

/// A column by its heading, or else by its number.
fn told(layout: &ColumnLayout, index: usize) -> String {
    let title = &layout.columns[index].title;
    if title.is_empty() { format!("column {}", index + 1) } else { quoted(title) }
}

impl Reader<'_> {
    fn row(&mut self, row: &Row) -> Result<()> {
        let layout = self.layout;
        let cell = |role| row.under(layout.find(role));
        let only = row.cell(row.filled() - 1).trim_end_matches(':');
        if row.cells().filter(|cell| !cell.is_empty()).count() == 1
            && (dates::is_whole_date(only) || (only.contains(char::is_alphabetic) && Written::of(only).is_some()))
        {
            only.clone_into(&mut self.day_heading);
            return Ok(());
        }
        if layout.table.header.is_none() && row.filled() > layout.columns.len() {
            refuse!(Ambiguous, "it has more cells than the rows above it; add a header to say what they are");
        }
        let name = match table::name(cell(ColumnRole::Task)) {
            "" => (self.whens.len() + self.unstaffed + 1).to_string(),
            name => name.to_owned(),
        };
        check_name(&name)?;
        if ["total", "totals", "sum"].iter().any(|word| name.trim_end_matches(':').eq_ignore_ascii_case(word)) {
            refuse!(Ambiguous, "{} looks like a row of sums; remove it, or rename it if it is a task", quoted(&name));
        }
        let heads = match layout.find(ColumnRole::Count).map(|column| row.cell(column)) {
            Some(text) => self
                .numbers
                .plain(text)?
                .parse::<crate::Amount>()
                .ok()
                .and_then(|heads| u32::try_from(heads.to_i64()?).ok())
                .ok_or_else(|| error!(Malformed, "{} is not a number of workers", quoted(text)))?,
            None => 1,
        };
        if heads == 0 {
            self.unstaffed += 1;
            return Ok(());
        }
        let [origin, destination] = match self.places {
            Some([origin, destination]) => [self.place(row, origin)?, self.place(row, destination)?],
            None => [0, 0],
        };
        let when = self.when(row)?;
        self.whens.push(when);
        self.schedule.tasks.push(Task { name, start: 0, end: 0, heads, origin, destination });
        self.extras.take(row);
        self.seats = self.seats.saturating_add(heads as usize);
        Ok(())
    }

    /// Letter case, spacing and a last point make no other place.
    fn place(&mut self, row: &Row, column: usize) -> Result<usize> {
        let name = table::name(row.cell(column));
        if let Some(&place) = self.place_ids.get(name) {
            return Ok(place);
        }
        check_name(name).map_err(|error| error.within(told(self.layout, column)))?;
        let places = &mut self.schedule.places;
        let place = *self
            .place_ids
            .entry(name.trim_end_matches('.').split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase())
            .or_insert(places.len());
        places.extend((place == places.len()).then(|| name.to_owned()));
        self.place_ids.insert(name.to_owned(), place);
        Ok(place)
    }

    fn when(&mut self, row: &Row) -> Result<When> {
        let layout = self.layout;
        let cell = |role| row.under(layout.find(role));
        let texts = match layout.find(ColumnRole::Times).map(|column| row.cell(column)) {
            Some("") => refuse!(Malformed, "the time is missing"),
            Some(text) => times::range(text)
                .ok_or_else(|| error!(Malformed, "{} is not a range of times, such as 9:00-10:30", quoted(text)))?,
            None => [cell(ColumnRole::Start), cell(ColumnRole::End)],
        };
        let texts = texts.map(table::with_ascii_digits);
        let [(start, start_later), (end, end_later)] = texts.each_ref().map(|text| times::days_later(text));
        let date = &match [ColumnRole::Year, ColumnRole::Month, ColumnRole::Week, ColumnRole::Date].map(cell) {
            [.., ""] => Cow::from(&self.day_heading),
            [_, "", week, day] if !week.is_empty() => format!("week {week} {day}").into(),
            [_, "", _, day] => day.into(),
            ["", month, _, day] => format!("{day}.{month}.").into(),
            [year, month, _, day] => format!("{year}-{month}-{day}").into(),
        };
        let plain = |text| {
            if !table::is_number(text) || dates::is_whole_date(text) {
                Ok(text.into())
            } else {
                self.numbers.plain(text)
            }
        };
        let start = plain(start)?;
        if end.is_empty() && layout.find(ColumnRole::Duration).is_some() {
            let stamp = self.timing.note(Moment::read(&start)?, &start, date, row.line);
            return Ok(When {
                row: row.line,
                start: stamp,
                end: End::After(self.numbers.plain(cell(ColumnRole::Duration))?.into_owned()),
            });
        }
        let end = plain(end)?;
        let mut moments = [Moment::read(&start)?, Moment::read(&end)?];
        if layout.find(ColumnRole::Times).is_some() {
            moments = times::lend(moments);
        }
        Ok(When {
            row: row.line,
            start: Stamp { days_later: start_later, ..self.timing.note(moments[0], &start, date, row.line) },
            end: End::At(Stamp {
                days_later: end_later,
                ..self.timing.note(moments[1], &end, cell(ColumnRole::EndDate), row.line)
            }),
        })
    }

    /// Gives each task its start and its end.
    fn settle(&mut self, notices: &mut Vec<String>) -> Result<()> {
        let heading = |role| self.layout.column(role).map(|column| &column.heading);
        let ends = || {
            self.whens
                .iter()
                .filter_map(|when| if let End::At(end) = when.end { Some((when.start, end)) } else { None })
        };
        let says_packed = heading(ColumnRole::Start).is_some_and(|heading| heading.has("hhmm"));
        let notation = self.timing.settle(says_packed, ends().any(|(start, end)| end.time < start.time), notices)?;
        let timing = &self.timing;
        let has_last_days = timing.has_only_dates() && ends().any(|(start, end)| start.date == end.date);
        if timing.has_only_dates() && ends().next().is_some() {
            notices.push(format!(
                "with no times of day, a task was taken to end when its last date {}",
                if has_last_days { "ends" } else { "begins" }
            ));
        }
        let named_unit = heading(ColumnRole::Duration).and_then(|heading| heading.unit());
        let unit = named_unit.or(timing.has_only_dates().then_some(DAY));
        // Plain starts and durations may each name a unit.
        let start_unit = heading(ColumnRole::Start).and_then(|heading| heading.unit());
        let (own, starts) = named_unit
            .zip(start_unit)
            .filter(|_| notation == TimeNotation::Number)
            .map_or((1, 1), |(own, starts)| (own / UNIT, starts / UNIT));
        if self.layout.column(ColumnRole::Duration).is_some_and(|column| table::is_number(&column.example)) {
            notices.extend(match notation {
                TimeNotation::Clock if named_unit.is_none() => Some(format!(
                    "the durations were read in {}; for another unit, write such a heading as \"duration (hours)\"",
                    if unit.is_some() { "days" } else { "minutes" }
                )),
                TimeNotation::Number if named_unit.is_some() && start_unit.is_none() => {
                    Some("the starts are plain numbers, and were taken to be in the unit of the durations".to_owned())
                }
                _ => None,
            });
        }

        let (mut today, mut overnight) = (0, Vec::new());
        for (when, task) in self.whens.iter().zip(&mut self.schedule.tasks) {
            // A row with no date is on the day of the row above, as under a merged cell.
            today = timing.midnight(when.start).unwrap_or(today);
            task.start = today + timing.time(when.start);
            task.end = match when.end {
                End::After(ref text) => {
                    task.start
                        + times::duration(text, notation, unit).map_err(|error| error.at(Place::Row(when.row)))? * own
                            / starts
                }
                End::At(end) => {
                    timing.midnight(end).unwrap_or(today) + timing.time(end) + if has_last_days { DAY } else { 0 }
                }
            };
            if task.end < task.start {
                if notation == TimeNotation::Number || matches!(when.end, End::At(Stamp { date: Some(_), .. })) {
                    let schedule = Schedule { dates: timing.dates(), ..Schedule::new(Vec::new(), notation) };
                    let [start, end] = [task.start, task.end].map(|time| schedule.show(time));
                    let advice = if notation == TimeNotation::Number {
                        "; for a night, write clock times such as 22:00 and 6:00"
                    } else {
                        ""
                    };
                    refuse!(Invalid at Place::Row(when.row), "task {} ends at {end}, before it starts at {start}{advice}", quoted(&task.name));
                }
                task.end = task.start + (task.end - task.start).rem_euclid(DAY);
                overnight.push((when.row, task.start - today < 13 * HOUR && task.end - task.start > 12 * HOUR));
            }
        }
        if let Some(&(row, _)) = overnight.first() {
            let advice = if overnight.iter().any(|&(_, is_long)| is_long) {
                "; for an afternoon, write 13:00 or 1 pm"
            } else {
                ""
            };
            notices.push(format!(
                "an end before its start was taken to be on the next day, in {} from row {row} on{advice}",
                count(overnight.len(), "task")
            ));
        }
        (self.schedule.notation, self.schedule.dates) = (notation, timing.dates());
        self.extras.show_times(timing.has_several_offsets());
        Ok(())
    }

    /// What was guessed about the columns.
    fn column_notices(&self) -> Vec<String> {
        let layout = self.layout;
        let (name, mut notices) = (|role| layout.find(role).map(|column| told(layout, column)), Vec::new());
        let is_plain = |role| {
            layout.column(role).is_none_or(|column| {
                column.heading.is_plain_time() || (column.title.is_empty() && layout.columns.len() <= 3)
            })
        };
        let is_stay =
            layout.column(ColumnRole::Start).is_some_and(|column| column.heading.side() == Some(Side::Arrive));
        let is_reversed = layout.find(ColumnRole::End).is_some_and(|end| Some(end) < layout.find(ColumnRole::Start))
            && layout.column(ColumnRole::Start).is_some_and(|column| column.heading.side() == Some(Side::Depart));
        if let (Some(start), true) = (
            name(ColumnRole::Start),
            is_stay || is_reversed || !is_plain(ColumnRole::Start) || !is_plain(ColumnRole::End),
        ) {
            let end = name(ColumnRole::End).map(|end| format!(", and {end} as the end")).unwrap_or_default();
            notices.push(format!("{start} was read as the start{end}"));
        }
        if let (Some(origin), Some(destination), true) =
            (name(ColumnRole::Origin), name(ColumnRole::Destination), self.places.is_some())
        {
            notices
                .push(format!("{origin} and {destination} were read as places: a worker starts where they last ended"));
        }
        notices.extend(
            name(ColumnRole::Count)
                .map(|column| format!("{column} was read as the number of workers that a task needs")),
        );
        let is_name_guessed = layout
            .column(ColumnRole::Task)
            .is_some_and(|column| !column.title.is_empty() && column.heading.name_rank() == 0);
        notices.extend(
            name(ColumnRole::Task)
                .filter(|_| is_name_guessed)
                .map(|column| format!("{column} was read as the tasks' names")),
        );
        notices.retain(|_| !layout.is_stated);
        notices.extend(
            name(ColumnRole::Place)
                .filter(|_| self.places.is_none())
                .map(|column| format!("{column} counts only when there are travel times")),
        );
        let others = (0..layout.columns.len()).filter(|&column| {
            layout.columns[column].role == ColumnRole::Other
                && !layout.columns[column].example.is_empty()
                && !layout.is_stated
        });
        let others = brief(others.map(|column| told(layout, column)), ", ");
        notices.extend((!others.is_empty()).then(|| format!("these columns are only copied to the roster: {others}")));
        notices
    }

    fn row_notices(&self) -> Vec<String> {
        let mut seen = HashSet::with_capacity(self.schedule.tasks.len());
        let repeated = self.schedule.tasks.iter().find(|task| !seen.insert(task.name.as_str()));
        let repeated = repeated
            .map(|task| format!("names such as {} are repeated; each row is a task of its own", quoted(&task.name)));
        let unstaffed =
            (self.unstaffed > 0).then(|| format!("{} with a count of 0 got no worker", count(self.unstaffed, "task")));
        let instant = self
            .schedule
            .tasks
            .iter()
            .find(|task| task.start == task.end && self.schedule.notation == TimeNotation::Clock);
        let instant = instant.map(|task| {
            let later = TimeNotation::Clock.show(task.start % DAY + DAY);
            format!(
                "the task {} ends when it starts, and so takes no time; if it takes a whole day, end it at {later}",
                quoted(&task.name)
            )
        });
        repeated.into_iter().chain(unstaffed).chain(instant).collect()
    }
}
