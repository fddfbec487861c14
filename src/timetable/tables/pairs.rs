//! Times by pair: setup times between tasks, and travel times between places.

use std::collections::{BTreeMap, HashMap};

use super::times::{self, is_duration};
use super::words::Heading;
use crate::error::{Place, Result, error, refuse};
use crate::formats::table::{self, Header, Numbers, Row, Schema, Table};
use crate::formats::{Limits, is_unlimited, vocabulary};
use crate::timetable::{NEVER, Schedule, Time, TimeNotation};
use crate::words::{brief, count, quoted};

const PAIRS: Schema = Schema {
    columns: &[
        vocabulary::FROM,
        vocabulary::TO,
        &["setup", "setuptime", "time", "minutes", "duration", "changeover", "travel", "traveltime"],
    ],
    suffices: |columns| columns[0].is_some() && columns[1].is_some(),
    is_data: |row| {
        row.len() >= 3
            && row.cells().skip(2).all(|cell| is_time(cell) || cell.len() < 2)
            && row.cells().skip(1).any(is_time)
    },
};

fn is_time(cell: &str) -> bool {
    is_duration(cell) || cell.eq_ignore_ascii_case("never")
}

/// The names that a table may use, each with its number.
struct Names<'a> {
    noun: &'static str,
    exact: HashMap<&'a str, usize>,
    /// In lower case. `None` where that could mean several.
    loose: HashMap<String, Option<usize>>,
    /// Whether a name that is none of these is passed over rather than refused.
    is_lenient: bool,
}

impl<'a> Names<'a> {
    /// One such as `Main Square (S12)` also answers to each of its two parts.
    fn new(noun: &'static str, names: impl Iterator<Item = &'a str>, is_lenient: bool) -> Self {
        let (mut exact, mut loose) = (HashMap::new(), HashMap::new());
        for (number, name) in names.enumerate() {
            let number = *exact.entry(name).or_insert(number);
            let parts = name.strip_suffix(')').and_then(|name| name.rsplit_once(" (")).map(<[&str; 2]>::from);
            for key in parts.into_iter().flatten().chain([name]) {
                let known = loose.entry(key.to_lowercase()).or_insert(Some(number));
                *known = known.filter(|&known| known == number);
            }
        }
        Self { noun, exact, loose, is_lenient }
    }

    fn get(&self, cell: &str) -> Option<usize> {
        let name = table::name(cell);
        self.exact.get(name).copied().or_else(|| *self.loose.get(&name.to_lowercase())?)
    }
}

/// What a table gives, and the names in it that were passed over.
#[derive(Default)]
struct Given {
    times: BTreeMap<(usize, usize), Time>,
    strangers: Vec<String>,
}

impl Given {
    fn find(&mut self, names: &Names, cell: &str) -> Result<Option<usize>> {
        let found = names.get(cell);
        if found.is_none() && (!names.is_lenient || cell.is_empty()) {
            refuse!(UnknownName, "no {} is named {}", names.noun, quoted(cell));
        }
        if found.is_none() && self.strangers.len() < 100 && !self.strangers.iter().any(|other| other == cell) {
            self.strangers.push(cell.to_owned());
        }
        Ok(found)
    }
}

/// Reads a list of from, to and time, or a matrix with the earlier names down its side and the later along its top.
fn read(text: &str, names: &Names, notation: TimeNotation) -> Result<Given> {
    let mut table = Table::new(text, &PAIRS)?;
    let rows: Vec<Row> =
        table.sample.iter().filter(|row| !row.is_comment() && row.filled() > 1).take(2).cloned().collect();
    let Some(top) = rows.first() else {
        refuse!(Malformed, "expected rows of from, to and time, or a matrix of {}s", names.noun)
    };
    let is_known = |cell: &str| names.get(cell).is_some();
    let is_listed =
        |row: &Row| row.filled() == 3 && is_time(row.cell(2)) && (is_known(row.cell(0)) || !is_time(row.cell(1)));
    if table.header.is_none()
        && top.filled() == 3
        && !top.cells().any(|cell| is_known(cell) || is_time(cell))
        && rows.get(1).is_some_and(is_listed)
    {
        table.header = Some(Header::plain(top.clone()));
    }
    let is_list = table.header.is_some()
        || is_listed(top)
        || (top.filled() == 3 && is_known(top.cell(0)) && !is_known(top.cell(2)));
    let columns = match table.header.as_ref().map(|header| (header, &header.columns[..])) {
        Some((header, &[Some(from), Some(to), time])) => {
            let time = time.or_else(|| header.strangers().next().map(|(column, _)| column));
            [
                from,
                to,
                time.ok_or_else(|| error!(Malformed at Place::Row(header.row.line), "there is no column of times"))?,
            ]
        }
        _ => [0, 1, 2],
    };
    let unit = Heading::of(
        table.header.as_ref().map_or(if is_list { "" } else { top.cell(0) }, |header| header.row.cell(columns[2])),
    )
    .unit();
    let numbers = Numbers::new(&table, if is_list { vec![columns[2]] } else { (1..top.len()).collect() });

    let mut given = Given::default();
    let set = |given: &mut Given, pair: (Option<usize>, Option<usize>), cell: &str| {
        let (text, (Some(from), Some(to))) = (numbers.plain(cell)?, pair) else { return Ok(()) };
        let time = match &*text {
            "" => return Ok(()),
            "-" | "–" | "x" | "X" if from == to => return Ok(()),
            text if is_unlimited(text) || text.eq_ignore_ascii_case("never") => NEVER,
            text => times::duration(text, notation, unit)?,
        };
        match given.times.insert((from, to), time) {
            Some(other) if other != time => refuse!(Ambiguous, "this pair is given twice, with different times"),
            _ => Ok(()),
        }
    };
    if is_list {
        table.read(table.header.as_ref().map_or(top.line, |header| header.row.line + 1), |row| {
            let pair = (given.find(names, row.cell(columns[0]))?, given.find(names, row.cell(columns[1]))?);
            set(&mut given, pair, row.cell(columns[2]))
        })?;
        return Ok(given);
    }
    // A typed matrix has no corner cell.
    let corner = usize::from(!is_known(top.cell(0)) && rows.get(1).is_none_or(|row| row.filled() <= top.filled()));
    // A column of remarks is passed over; one of times must have a name that we know.
    let has_times = |column| table.sample.iter().any(|row| row.line > top.line && is_time(row.cell(column)));
    let later = (1..).zip(top.cells().take(top.filled()).skip(corner));
    let later: Result<Vec<Option<usize>>> = later
        .map(|(column, name)| if has_times(column) { given.find(names, name) } else { Ok(names.get(name)) })
        .collect();
    let later = later.map_err(|error| error.at(Place::Row(top.line)))?;
    table.read(top.line + 1, |row| {
        if row.filled() > later.len() + 1 {
            refuse!(Malformed, "it has more times than the top row has {}s", names.noun);
        }
        let from = given.find(names, row.cell(0))?;
        later.iter().zip(row.cells().skip(1)).try_for_each(|(&to, cell)| set(&mut given, (from, to), cell))
    })?;
    Ok(given)
}

/// A time for a name holds for every task of that name.
pub fn read_setups(text: &str, schedule: &mut Schedule, limits: Limits, notices: &mut Vec<String>) -> Result<()> {
    let (tasks, most) = (&schedule.tasks, limits.tasks.paired);
    if tasks.len() > most {
        refuse!(
            TooLarge,
            "setup times by pair have a limit of {}; for more, give the tasks places and travel times",
            count(most, "task")
        );
    }
    let names = Names::new("task", tasks.iter().map(|task| task.name.as_str()), false);
    let mut namesakes = vec![Vec::new(); tasks.len()];
    tasks.iter().enumerate().for_each(|(index, task)| namesakes[names.exact[task.name.as_str()]].push(index));
    let mut setups = vec![BTreeMap::new(); tasks.len()];
    for ((from, to), time) in read(text, &names, schedule.notation)?.times {
        for &task in &namesakes[from] {
            setups[task].extend(namesakes[to].iter().filter(|&&next| next != task).map(|&next| (next, time)));
        }
    }
    let given = setups.iter().map(BTreeMap::len).sum::<usize>();
    if given < tasks.len() * (tasks.len() - 1) {
        let usual = schedule.notation.show(schedule.setup);
        notices
            .push(format!("the setup table gives {}; for all others the setup time is {usual}", count(given, "pair")));
    }
    // A pair that can only be done the other way round, for which no time is given, was probably meant both ways.
    let mut pairs = setups.iter().enumerate().flat_map(|(from, times)| times.keys().map(move |&to| (from, to)));
    if let Some((from, to)) =
        pairs.find(|&(from, to)| tasks[to].end <= tasks[from].start && !setups[to].contains_key(&from))
    {
        let (from, to) = (quoted(&tasks[from].name), quoted(&tasks[to].name));
        notices.push(format!(
            "a setup time holds one way only, and {to} comes before {from}; to make it count, write {to} first"
        ));
    }
    schedule.pair_setups = setups;
    Ok(())
}

pub fn read_travel(text: &str, schedule: &mut Schedule, notices: &mut Vec<String>) -> Result<()> {
    let places = &schedule.places;
    if places.is_empty() {
        refuse!(Invalid, "the tasks have no places; give them the columns origin and destination, or one called place");
    }
    let Given { mut times, strangers } =
        read(text, &Names::new("place", places.iter().map(String::as_str), true), schedule.notation)?;
    let strangers = brief(strangers.iter().map(|name| quoted(name)), ", ");
    if times.is_empty() && !strangers.is_empty() {
        refuse!(UnknownName, "no row joins two of the tasks' places; no task is at {strangers}");
    }
    notices.extend(
        (!strangers.is_empty()).then(|| format!("the travel table has places that no task is at: {strangers}")),
    );
    let missing = places.len().saturating_mul(places.len() - 1) - times.keys().filter(|(from, to)| from != to).count();
    if missing > 0 {
        let one_way = times.keys().find(|&&(from, to)| !times.contains_key(&(to, from)));
        let example = one_way.map(|&(from, to)| {
            format!(
                "; a time holds one way only, so that includes {} to {}",
                quoted(&places[to]),
                quoted(&places[from])
            )
        });
        notices.push(format!(
            "the travel table leaves out {} between places, which nobody can make{}",
            count(missing, "move"),
            example.unwrap_or_default()
        ));
    }
    times.retain(|(from, to), time| *time != NEVER && (from != to || *time > 0));
    schedule.travel = times;
    Ok(())
}
