//! A feed as it has been read: its trips, its services and its stops.

use foldhash::HashMap;
use jiff::civil::Date;

use super::notice::FeedNotice;
use super::services::Services;
use super::trip::Trip;

/// A boarding area lies in a platform, and that lies in a station.
const MOST_PARENTS: usize = 2;
/// A longer name of a station is cut short, so that it still suits a place when its id is added.
const LONGEST_STATION_NAME: usize = 100;

#[derive(Clone, Debug, Default)]
pub struct Feed {
    pub(super) trips: Vec<Trip>,
    pub(super) services: Services,
    /// The stops and stations, by their ids.
    pub(super) stops: HashMap<String, FeedStop>,
    /// The notices that hold whichever date is chosen.
    pub(super) notices: Vec<FeedNotice>,
}

#[derive(Clone, Debug)]
pub struct FeedStop {
    pub name: String,
    /// The id of the station or platform that it lies in. It is blank if there is none.
    pub parent: String,
}

impl Feed {
    /// A date on which the most trips run, if the feed has a calendar.
    pub fn busiest_date(&self) -> Option<Date> {
        let mut trip_counts = HashMap::default();
        for trip in &self.trips {
            *trip_counts.entry(trip.service.as_str()).or_insert(0) += 1;
        }
        self.services.busiest_date(&trip_counts)
    }

    /// Whether different trips run on different dates.
    pub(super) fn needs_date(&self) -> bool {
        !self.services.is_empty() && self.trips.iter().any(|trip| trip.service != self.trips[0].service)
    }

    /// The station that a stop belongs to, written as `Name (id)`, or as its id alone if it has no other name.
    pub(super) fn station_of(&self, stop_id: &str) -> String {
        let mut id = stop_id;
        for _ in 0..MOST_PARENTS {
            if let Some(stop) = self.stops.get(id)
                && !stop.parent.is_empty()
            {
                id = &stop.parent;
            }
        }
        let Some(station) = self.stops.get(id) else { return id.to_owned() };
        let name: String = station.name.chars().take(LONGEST_STATION_NAME).collect();
        if name.is_empty() || name == id { id.to_owned() } else { format!("{name} ({id})") }
    }
}
