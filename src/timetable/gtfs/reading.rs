//! Reads the files of a feed.

use foldhash::{HashMap, HashSet};

use super::feed::{Feed, FeedStop};
use super::files::{FeedFile, FeedFiles, STOP_TIMES, TRIPS, is_stop_times, read_clock_time};
use super::notice::FeedNotice;
use super::services::Services;
use super::trip::{Frequency, Trip};
use crate::error::{Result, refuse};
use crate::formats::limits::Limits;
use crate::formats::workbook;
use crate::formats::workbook::archive::Archive;
use crate::timetable::{Time, UNIT};
use crate::words::quoted;

const TRIPS_FILE: FeedFile<4> =
    FeedFile { name: TRIPS, columns: ["trip_id", "service_id", "route_id", "block_id"], required: 2 };

const STOP_TIMES_FILE: FeedFile<5> = FeedFile {
    name: STOP_TIMES,
    columns: ["trip_id", "stop_sequence", "stop_id", "arrival_time", "departure_time"],
    required: 3,
};

const FREQUENCIES_FILE: FeedFile<5> = FeedFile {
    name: "frequencies.txt",
    columns: ["trip_id", "start_time", "end_time", "headway_secs", "exact_times"],
    required: 4,
};

const STOPS_FILE: FeedFile<3> =
    FeedFile { name: "stops.txt", columns: ["stop_id", "stop_name", "parent_station"], required: 1 };

const ROUTES_FILE: FeedFile<1> = FeedFile { name: "routes.txt", columns: ["route_type"], required: 0 };

impl Feed {
    /// Reads a feed from its zip or from its `stop_times.txt`, and returns `None` if `bytes` are neither.
    /// `files_beside` gives the files that lie beside a `stop_times.txt`.
    pub fn open(bytes: &[u8], limits: Limits, files_beside: &mut FeedFiles) -> Option<Result<Self>> {
        if is_stop_times(bytes) {
            let mut files = |name: &str| if name == STOP_TIMES { Ok(Some(bytes.to_vec())) } else { files_beside(name) };
            return Some(Self::read(&mut files));
        }
        if !workbook::is_archive(bytes) {
            return None;
        }
        let mut archive = Archive::open(bytes, limits).ok()?;
        if archive.path_of(STOP_TIMES).is_none() && archive.path_of(TRIPS).is_none() {
            return None;
        }
        Some(Self::read(&mut |name| archive.file(name)))
    }

    pub fn read(files: &mut FeedFiles) -> Result<Self> {
        let mut reader = FeedReader::default();
        reader.read_trips(files)?;
        reader.read_stop_times(files)?;
        reader.read_frequencies(files)?;
        reader.read_stops(files)?;
        reader.read_routes(files)?;
        if reader.has_trips_file {
            reader.feed.services = Services::read(files)?;
        }
        Ok(reader.feed)
    }
}

#[derive(Default)]
struct FeedReader {
    feed: Feed,
    /// The position of each trip in the feed, by its id.
    trip_indices: HashMap<String, usize>,
    has_trips_file: bool,
}

impl FeedReader {
    fn add_trip(&mut self, trip: Trip) {
        self.trip_indices.insert(trip.id.clone(), self.feed.trips.len());
        self.feed.trips.push(trip);
    }

    fn read_trips(&mut self, files: &mut FeedFiles) -> Result<()> {
        self.has_trips_file = TRIPS_FILE.read(files, |cells| {
            let [id, service, route, block] = cells.map(str::to_owned);
            if self.trip_indices.contains_key(&id) {
                refuse!(Ambiguous, "the trip {} is listed twice", quoted(&id));
            }
            self.add_trip(Trip { id, service, route, block, ..Trip::default() });
            Ok(())
        })?;
        if !self.has_trips_file {
            self.feed.notices.push(FeedNotice::NoTripsFile);
        }
        Ok(())
    }

    fn read_stop_times(&mut self, files: &mut FeedFiles) -> Result<()> {
        let mut unknown_rows = 0;
        let has_file = STOP_TIMES_FILE.read(files, |[id, sequence, stop, arrival, departure]| {
            if !self.has_trips_file && !self.trip_indices.contains_key(id) {
                self.add_trip(Trip { id: id.to_owned(), ..Trip::default() });
            }
            let Some(&trip) = self.trip_indices.get(id) else {
                unknown_rows += 1;
                return Ok(());
            };
            let Ok(sequence) = sequence.parse() else {
                refuse!(Malformed, "{} is not a stop_sequence", quoted(sequence));
            };
            self.feed.trips[trip].add_call(sequence, stop, arrival, departure)
        })?;
        if !has_file {
            refuse!(Malformed, "a GTFS feed needs {STOP_TIMES}, and there is none");
        }
        if unknown_rows > 0 {
            self.feed.notices.push(FeedNotice::UnknownTrips { rows: unknown_rows });
        }
        Ok(())
    }

    fn read_frequencies(&mut self, files: &mut FeedFiles) -> Result<()> {
        let mut are_all_exact = true;
        FREQUENCIES_FILE.read(files, |[id, from, until, headway, exact_times]| {
            let Ok(seconds @ 1..) = headway.parse::<u32>() else {
                refuse!(Malformed, "{} is not a headway in seconds", quoted(headway));
            };
            let from = read_clock_time(from)?;
            let until = read_clock_time(until)?;
            if let Some(&trip) = self.trip_indices.get(id) {
                self.feed.trips[trip].frequencies.push(Frequency { from, until, headway: Time::from(seconds) * UNIT });
            }
            are_all_exact &= exact_times == "1";
            Ok(())
        })?;
        if !are_all_exact {
            self.feed.notices.push(FeedNotice::InexactHeadways);
        }
        Ok(())
    }

    fn read_stops(&mut self, files: &mut FeedFiles) -> Result<()> {
        STOPS_FILE.read(files, |[id, name, parent]| {
            self.feed.stops.insert(id.to_owned(), FeedStop { name: name.to_owned(), parent: parent.to_owned() });
            Ok(())
        })?;
        Ok(())
    }

    /// The routes matter only for a notice, because a tram cannot take over the trip of a bus.
    fn read_routes(&mut self, files: &mut FeedFiles) -> Result<()> {
        let mut route_types = HashSet::default();
        ROUTES_FILE.read(files, |[route_type]| {
            route_types.insert(route_type.to_owned());
            Ok(())
        })?;
        if route_types.len() > 1 {
            self.feed.notices.push(FeedNotice::SeveralRouteTypes { types: route_types.len() });
        }
        Ok(())
    }
}
