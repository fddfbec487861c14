//! Writes the trips that run on one date as a table of tasks.

use foldhash::HashSet;
use jiff::civil::Date;

use super::feed::Feed;
use super::files::STOP_TIMES;
use super::notice::FeedNotice;
use super::trip::{Trip, TripEnds};
use crate::error::{Result, refuse};
use crate::formats::write::{CsvWriter, guarded};
use crate::timetable::{ScheduleLimits, TimeNotation};
use crate::words::{count, quoted};

const HEADER: [&str; 7] = ["trip", "origin", "destination", "departure", "arrival", "route", "block"];

impl Feed {
    /// The trips of `date` as CSV, with a row for each departure. A feed with just one service needs no date.
    ///
    /// The error is of the kind `Ambiguous` only if a date is needed and none is given.
    pub fn table(&self, date: Option<Date>, limits: ScheduleLimits, notices: &mut Vec<String>) -> Result<String> {
        if date.is_none() && self.needs_date() {
            refuse!(Ambiguous, "which trips run depends on the date{}", self.advice_on_dates());
        }
        let date = if self.services.is_empty() { None } else { date };

        let mut writer = TripWriter::new(self, limits.tasks);
        for trip in &self.trips {
            if date.is_none_or(|date| self.services.runs(&trip.service, date)) {
                writer.write(trip)?;
            }
        }
        if writer.rows == 0 {
            let on_date = date.map(|date| format!(" on {date}")).unwrap_or_default();
            refuse!(Invalid, "no trip with fixed times runs{on_date}{}", self.advice_on_dates());
        }
        notices.extend(writer.notices(date).iter().map(FeedNotice::to_string));
        Ok(writer.csv.finish())
    }

    /// A clause to add to an error, which helps to choose a date. It is blank if the feed has no calendar.
    fn advice_on_dates(&self) -> String {
        let Some(span) = self.services.span() else { return String::new() };
        let Some(busiest) = self.busiest_date() else { return String::new() };
        format!("; the calendar goes from {} to {}, and the most trips run on {busiest}", span.start(), span.end())
    }
}

struct TripWriter<'a> {
    feed: &'a Feed,
    csv: CsvWriter,
    rows: usize,
    most_rows: usize,
    /// How many trips were left out because they lack a time at one end.
    untimed_trips: usize,
    /// The stations at which the written trips start and end.
    stations: HashSet<String>,
}

impl<'a> TripWriter<'a> {
    fn new(feed: &'a Feed, most_rows: usize) -> Self {
        Self { feed, csv: CsvWriter::new(&HEADER), rows: 0, most_rows, untimed_trips: 0, stations: HashSet::default() }
    }

    fn write(&mut self, trip: &Trip) -> Result<()> {
        let Some(TripEnds { first, last }) = &trip.ends else {
            self.untimed_trips += 1;
            return Ok(());
        };
        let (start, end) = match (first.time, last.time) {
            (Some(start), Some(end)) if first.sequence < last.sequence => (start, end),
            _ => {
                self.untimed_trips += 1;
                return Ok(());
            }
        };
        if end < start {
            let id = quoted(&trip.id);
            refuse!(Invalid, "{STOP_TIMES}: the trip {id} ends before it starts; past midnight, GTFS writes 25:10:00");
        }
        let origin = self.feed.station_of(&first.stop);
        let destination = self.feed.station_of(&last.stop);
        for departure in trip.departures(start) {
            self.rows += 1;
            if self.rows > self.most_rows {
                refuse!(TooLarge, "the feed has more than the limit of {} on one date", count(self.most_rows, "trip"));
            }
            let leaves = TimeNotation::Clock.show(departure);
            let arrives = TimeNotation::Clock.show(departure + end - start);
            let name = if trip.frequencies.is_empty() { trip.id.clone() } else { format!("{} at {leaves}", trip.id) };
            let cells = [&name, &origin, &destination, &leaves, &arrives, &trip.route, &trip.block];
            self.csv.row(cells.map(|cell| guarded(cell)));
        }
        self.stations.insert(origin);
        self.stations.insert(destination);
        Ok(())
    }

    fn notices(&self, date: Option<Date>) -> Vec<FeedNotice> {
        let mut notices = vec![FeedNotice::Summary { trips: self.rows, date }];
        notices.extend_from_slice(&self.feed.notices);
        if self.untimed_trips > 0 {
            notices.push(FeedNotice::UntimedTrips { trips: self.untimed_trips });
        }
        if let Some(name) = self.shared_station_name() {
            notices.push(FeedNotice::StopsShareName { name: name.to_owned() });
        }
        notices
    }

    /// Stops on the two sides of a street often have one name and no station, and then no vehicle can turn there.
    fn shared_station_name(&self) -> Option<&str> {
        let names_and_ids = self.stations.iter().filter_map(|station| station.rsplit_once(" ("));
        let mut names: Vec<&str> = names_and_ids.map(|(name, _)| name).collect();
        names.sort_unstable();
        names.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
    }
}
