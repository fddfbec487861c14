//! A GTFS feed, as a table of the trips that run on one date.

mod services;

use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};

pub use jiff::civil::Date;

use super::tables::times::{Form, Moment};
use super::{Time, TimeNotation, UNIT};
use crate::error::{Place, Result, error, refuse};
use crate::formats::table::{self, Row, Rows, Separator};
use crate::formats::workbook::{self, Archive};
use crate::formats::write::{CsvWriter, guarded};
use crate::formats::{Limits, text};
use crate::words::{count, quoted};
use services::Services;

pub const STOP_TIMES: &str = "stop_times.txt";

/// Gives the bytes of a feed's file, if it has that file.
pub type Files<'a> = dyn FnMut(&str) -> Result<Option<Vec<u8>>> + 'a;

#[derive(Clone, Debug, Default)]
pub struct Feed {
    trips: Vec<Trip>,
    services: Services,
    /// Each stop's name and its parent.
    stops: HashMap<String, (String, String)>,
    notices: Vec<String>,
}

#[derive(Clone, Debug, Default)]
struct Trip {
    id: String,
    service: String,
    route: String,
    block: String,
    /// Its first and its last stop.
    ends: Option<[Call; 2]>,
    /// From, until, and how often it is repeated.
    headways: Vec<[Time; 3]>,
}

#[derive(Clone, Debug)]
struct Call {
    sequence: u64,
    stop: String,
    time: Option<Time>,
}

/// Whether `text` is a feed's `stop_times.txt`.
pub fn is_stop_times(text: &[u8]) -> bool {
    // Its letters alone look the same in every encoding, and however a spreadsheet has parted them.
    let letters = text.iter().take(1000).filter(|byte| byte.is_ascii_alphabetic());
    let top: String = letters.map(|&letter| char::from(letter.to_ascii_lowercase())).collect();
    ["tripid", "stopsequence"].iter().all(|name| top.contains(name))
}

pub fn read_date(text: &str) -> Result<Date> {
    text.trim().parse().map_err(|_| error!(Malformed, "{} is not a date; write it as 2026-03-14", quoted(text)))
}

/// Hands `each` the cells of these `columns`, row by row, and says whether there is such a file. The first `required`
/// columns must be there.
fn read_file<const N: usize>(
    files: &mut Files,
    name: &str,
    columns: [&str; N],
    required: usize,
    mut each: impl FnMut([&str; N]) -> Result<()>,
) -> Result<bool> {
    let Some(bytes) = files(name)? else { return Ok(false) };
    let mut read = || {
        let text = text::decode(&bytes, None)?.text;
        if text.trim().is_empty() {
            return Ok(false);
        }
        // A feed that has been through a spreadsheet may have another separator, or a title.
        let header = |mark: &u8| {
            let mut rows = Rows::new(&text, Separator::Mark(*mark));
            let places =
                |row: Row| columns.map(|column| row.cells().position(|cell| table::key(cell) == table::key(column)));
            let places =
                rows.by_ref().take(20).map(places).find(|places| places[..required].iter().all(Option::is_some))?;
            Some((rows, places))
        };
        let Some((mut rows, places)) = b",;\t".iter().find_map(header) else {
            refuse!(Malformed, "there is no header with the columns {}", columns[..required].join(", "));
        };
        let mut row = Row::default();
        while rows.advance(&mut row) {
            if row.is_unclosed {
                refuse!(Malformed at Place::Row(row.line), "a quotation mark is never closed");
            }
            each(places.map(|place| row.under(place))).map_err(|error| error.at(Place::Row(row.line)))?;
        }
        Ok(true)
    };
    read().map_err(|error| error.within(name))
}

fn clock(cell: &str) -> Result<Time> {
    let moment = Moment::of(cell).filter(|moment| moment.form == Form::Clock && moment.date.is_empty());
    moment.map(|moment| moment.time).ok_or_else(|| error!(Malformed, "{} is not a time such as 08:30:00", quoted(cell)))
}

impl Feed {
    /// `None` if `bytes` are neither a feed's zip nor its stop times. `beside` has the files that lie beside the latter.
    pub fn open(bytes: &[u8], limits: Limits, beside: &mut Files) -> Option<Result<Self>> {
        if is_stop_times(bytes) {
            return Some(Self::read(&mut |name| {
                if name == STOP_TIMES { Ok(Some(bytes.to_vec())) } else { beside(name) }
            }));
        }
        let mut archive = Archive::open(Some(bytes).filter(|bytes| workbook::is_archive(bytes))?, limits).ok()?;
        [STOP_TIMES, "trips.txt"]
            .iter()
            .any(|name| archive.path_of(name).is_some())
            .then(|| Self::read(&mut |name| archive.file(name)))
    }

    pub fn read(files: &mut Files) -> Result<Self> {
        let (mut feed, mut ids) = (Self::default(), HashMap::<String, usize>::new());
        let has_trips = read_file(files, "trips.txt", ["trip_id", "service_id", "route_id", "block_id"], 2, |cells| {
            let [id, service, route, block] = cells.map(str::to_owned);
            if ids.insert(id.clone(), feed.trips.len()).is_some() {
                refuse!(Ambiguous, "the trip {} is listed twice", quoted(&id));
            }
            feed.trips.push(Trip { id, service, route, block, ..Trip::default() });
            Ok(())
        })?;
        let (columns, mut strays) = (["trip_id", "stop_sequence", "stop_id", "arrival_time", "departure_time"], 0);
        let has_times = read_file(files, STOP_TIMES, columns, 3, |[id, sequence, stop, arrival, departure]| {
            if !has_trips && !ids.contains_key(id) {
                ids.insert(id.to_owned(), feed.trips.len());
                feed.trips.push(Trip { id: id.to_owned(), ..Trip::default() });
            }
            let Some(&trip) = ids.get(id) else {
                strays += 1;
                return Ok(());
            };
            let sequence =
                sequence.parse().map_err(|_| error!(Malformed, "{} is not a stop_sequence", quoted(sequence)))?;
            feed.trips[trip].call_at(sequence, stop, [departure, arrival])
        })?;
        if !has_times {
            refuse!(Malformed, "a GTFS feed needs {STOP_TIMES}, and there is none");
        }
        let mut is_inexact = false;
        read_file(
            files,
            "frequencies.txt",
            ["trip_id", "start_time", "end_time", "headway_secs", "exact_times"],
            4,
            |[id, from, until, seconds, exact]| {
                let headway = seconds.parse::<u32>().ok().filter(|&seconds| seconds > 0);
                let headway =
                    headway.ok_or_else(|| error!(Malformed, "{} is not a headway in seconds", quoted(seconds)))?;
                let headway = [clock(from)?, clock(until)?, Time::from(headway) * UNIT];
                ids.get(id).into_iter().for_each(|&trip| feed.trips[trip].headways.push(headway));
                is_inexact |= exact != "1";
                Ok(())
            },
        )?;
        read_file(files, "stops.txt", ["stop_id", "stop_name", "parent_station"], 1, |[id, name, parent]| {
            feed.stops.insert(id.to_owned(), (name.to_owned(), parent.to_owned()));
            Ok(())
        })?;
        let mut kinds = HashSet::new();
        read_file(files, "routes.txt", ["route_type"], 0, |[kind]| {
            kinds.insert(kind.to_owned());
            Ok(())
        })?;
        feed.services = if has_trips { Services::read(files)? } else { Services::default() };
        let notices = [
            (!has_trips, "there is no trips.txt, so all trips were taken to run on one day".to_owned()),
            (
                strays > 0,
                format!("trips.txt lacks the trips of {} in {STOP_TIMES}, which were left out", count(strays, "row")),
            ),
            (is_inexact, "trips with a headway and no exact times were taken to keep that headway exactly".to_owned()),
            (
                kinds.len() > 1,
                format!(
                    "the routes have {}, but any vehicle was allowed on any route",
                    count(kinds.len(), "route type")
                ),
            ),
        ];
        feed.notices = notices.into_iter().filter_map(|(applies, notice)| applies.then_some(notice)).collect();
        Ok(feed)
    }

    /// A date on which the most trips run, if the feed has a calendar.
    pub fn busiest_date(&self) -> Option<Date> {
        let mut trips = HashMap::new();
        self.trips.iter().for_each(|trip| *trips.entry(trip.service.as_str()).or_insert(0) += 1);
        self.services.busiest(&trips)
    }

    /// The station that a stop belongs to, as `Name (id)`.
    fn place(&self, stop: &str) -> String {
        let parent =
            |stop: &&str| self.stops.get(*stop).map(|(_, parent)| parent.as_str()).filter(|parent| !parent.is_empty());
        // A boarding area lies in a platform, and that in a station.
        let id = std::iter::successors(Some(stop), parent).take(3).last().unwrap_or(stop);
        match self.stops.get(id).map(|(name, _)| name.chars().take(100).collect::<String>()) {
            Some(name) if !name.is_empty() && name != id => format!("{name} ({id})"),
            _ => id.to_owned(),
        }
    }

    /// The trips of `date` as a table of tasks. A feed with just one service needs no date.
    pub fn table(&self, date: Option<Date>, limits: Limits, notices: &mut Vec<String>) -> Result<String> {
        let advice = || {
            self.busiest_date()
                .map(|busiest| format!("; {}, and the most trips run on {busiest}", self.services.span()))
                .unwrap_or_default()
        };
        if date.is_none()
            && !self.services.is_empty()
            && self.trips.iter().any(|trip| trip.service != self.trips[0].service)
        {
            refuse!(Ambiguous, "which trips run depends on the date{}", advice());
        }
        let date = date.filter(|_| !self.services.is_empty());
        let mut csv = CsvWriter::new(&["trip", "origin", "destination", "departure", "arrival", "route", "block"]);
        let (mut written, mut untimed, mut places) = (0, 0, HashSet::new());
        for trip in self.trips.iter().filter(|trip| date.is_none_or(|date| self.services.runs(&trip.service, date))) {
            let Some([first @ Call { time: Some(start), .. }, last @ Call { time: Some(end), .. }]) =
                trip.ends.as_ref().filter(|[first, last]| first.sequence < last.sequence)
            else {
                untimed += 1;
                continue;
            };
            if end < start {
                refuse!(
                    Invalid,
                    "{STOP_TIMES}: the trip {} ends before it starts; past midnight, GTFS writes 25:10:00",
                    quoted(&trip.id)
                );
            }
            let [origin, destination] = [first, last].map(|call| self.place(&call.stop));
            for departure in trip.departures(*start) {
                written += 1;
                if written > limits.tasks.all {
                    refuse!(
                        TooLarge,
                        "the feed has more than the limit of {} on one date",
                        count(limits.tasks.all, "trip")
                    );
                }
                let [leaves, arrives] = [departure, departure + end - start].map(|time| TimeNotation::Clock.show(time));
                let name = if trip.headways.is_empty() { trip.id.clone() } else { format!("{} at {leaves}", trip.id) };
                csv.row(
                    [&name, &origin, &destination, &leaves, &arrives, &trip.route, &trip.block]
                        .map(|cell| guarded(cell)),
                );
            }
            places.extend([origin, destination]);
        }
        if written == 0 {
            refuse!(
                Invalid,
                "no trip with fixed times runs{}{}",
                date.map(|date| format!(" on {date}")).unwrap_or_default(),
                advice()
            );
        }
        let day = date.map_or_else(|| ", all taken to run on one day".to_owned(), |date| format!(" on {date}"));
        notices.push(format!("the GTFS feed has {}{day}; each worker is a vehicle", count(written, "trip")));
        notices.extend(self.notices.iter().cloned());
        notices.extend((untimed > 0).then(|| {
            format!("trips that run on demand, or have no time at an end, are not supported: {untimed} left out")
        }));
        notices.extend(namesakes(&places));
        Ok(csv.finish())
    }
}

/// Stops on two sides of a street often have one name and no station, and then no vehicle can turn there.
fn namesakes(places: &HashSet<String>) -> Option<String> {
    let mut names: Vec<&str> = places.iter().filter_map(|place| Some(place.rsplit_once(" (")?.0)).collect();
    names.sort_unstable();
    let name = quoted(names.windows(2).find(|pair| pair[0] == pair[1])?[0]);
    Some(format!(
        "stops that share a name, such as {name}, but no parent_station are different places; travel times can join them"
    ))
}

impl Trip {
    /// `times` are the departure and the arrival. Where one is blank, the other serves.
    fn call_at(&mut self, sequence: u64, stop: &str, times: [&str; 2]) -> Result<()> {
        let call = |end: usize| -> Result<Call> {
            let time = [times[end], times[1 - end]].into_iter().find(|time| !time.is_empty() && !stop.is_empty());
            Ok(Call { sequence, stop: stop.to_owned(), time: time.map(clock).transpose()? })
        };
        match &mut self.ends {
            None => self.ends = Some([call(0)?, call(1)?]),
            Some([first, _]) if sequence < first.sequence => *first = call(0)?,
            Some([_, last]) if sequence > last.sequence => *last = call(1)?,
            Some(_) => {}
        }
        Ok(())
    }

    fn departures(&self, start: Time) -> impl Iterator<Item = Time> {
        let repeats = |&[from, until, headway]: &[Time; 3]| {
            (0..).map(move |turn| from + turn * headway).take_while(move |&time| time < until)
        };
        self.headways.is_empty().then_some(start).into_iter().chain(self.headways.iter().flat_map(repeats))
    }
}
