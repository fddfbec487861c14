//! What the user is told about how a feed was understood.

use std::fmt;

use jiff::civil::Date;

use super::files::STOP_TIMES;
use crate::words::{count, quoted};

#[derive(Clone, Debug)]
pub enum FeedNotice {
    /// So many trips were written. There is no date if none was chosen, or if the feed has no calendar.
    Summary {
        trips: usize,
        date: Option<Date>,
    },
    NoTripsFile,
    /// So many rows of `stop_times.txt` name a trip that `trips.txt` lacks.
    UnknownTrips {
        rows: usize,
    },
    InexactHeadways,
    SeveralRouteTypes {
        types: usize,
    },
    UntimedTrips {
        trips: usize,
    },
    StopsShareName {
        name: String,
    },
}

impl fmt::Display for FeedNotice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Summary { trips, date: Some(date) } => {
                write!(f, "the GTFS feed has {} on {date}; each worker is a vehicle", count(*trips, "trip"))
            }
            Self::Summary { trips, date: None } => {
                let trips = count(*trips, "trip");
                write!(f, "the GTFS feed has {trips}, all taken to run on one day; each worker is a vehicle")
            }
            Self::NoTripsFile => write!(f, "there is no trips.txt, so all trips were taken to run on one day"),
            Self::UnknownTrips { rows } => {
                write!(f, "trips.txt lacks the trips of {} in {STOP_TIMES}, which were left out", count(*rows, "row"))
            }
            Self::InexactHeadways => {
                write!(f, "trips with a headway and no exact times were taken to keep that headway exactly")
            }
            Self::SeveralRouteTypes { types } => {
                write!(f, "the routes have {}, but any vehicle was allowed on any route", count(*types, "route type"))
            }
            Self::UntimedTrips { trips } => {
                write!(f, "trips that run on demand, or have no time at an end, are not supported: {trips} left out")
            }
            Self::StopsShareName { name } => write!(
                f,
                "stops that share a name, such as {}, but no parent_station are different places; \
                 travel times can join them",
                quoted(name)
            ),
        }
    }
}
