//! A trip of a feed. Only its first and last stop matter, because a vehicle stays with it in between.

use super::files::read_clock_time;
use crate::error::Result;
use crate::timetable::Time;

#[derive(Clone, Debug, Default)]
pub struct Trip {
    pub id: String,
    pub service: String,
    pub route: String,
    pub block: String,
    /// It is `None` until a row of `stop_times.txt` has named the trip.
    pub ends: Option<TripEnds>,
    /// The periods in which the trip is repeated. It is empty if the trip runs once.
    pub frequencies: Vec<Frequency>,
}

#[derive(Clone, Debug)]
pub struct TripEnds {
    pub first: StopTime,
    pub last: StopTime,
}

/// A trip's call at a stop.
#[derive(Clone, Debug)]
pub struct StopTime {
    /// The calls of a trip are in the order of these numbers.
    pub sequence: u64,
    pub stop: String,
    /// It is `None` if the row gives no time or no stop, as for a trip that runs on demand.
    pub time: Option<Time>,
}

/// A trip leaves at `from`, and again after each `headway`, for as long as that is before `until`.
#[derive(Clone, Debug)]
pub struct Frequency {
    pub from: Time,
    pub until: Time,
    pub headway: Time,
}

impl Trip {
    /// Takes in a row of `stop_times.txt`. It is kept only if it is the trip's first or last call so far.
    pub fn add_call(&mut self, sequence: u64, stop: &str, arrival: &str, departure: &str) -> Result<()> {
        let as_first = || StopTime::read(sequence, stop, departure, arrival);
        let as_last = || StopTime::read(sequence, stop, arrival, departure);
        let Some(ends) = &mut self.ends else {
            self.ends = Some(TripEnds { first: as_first()?, last: as_last()? });
            return Ok(());
        };
        if sequence < ends.first.sequence {
            ends.first = as_first()?;
        } else if sequence > ends.last.sequence {
            ends.last = as_last()?;
        }
        Ok(())
    }

    /// The times at which the trip leaves: those of its frequencies if it has any, and otherwise `start` alone.
    pub fn departures(&self, start: Time) -> impl Iterator<Item = Time> {
        let only_departure = if self.frequencies.is_empty() { Some(start) } else { None };
        only_departure.into_iter().chain(self.frequencies.iter().flat_map(Frequency::departures))
    }
}

impl StopTime {
    /// `other_time` serves where `time` is blank.
    fn read(sequence: u64, stop: &str, time: &str, other_time: &str) -> Result<Self> {
        let cell = if time.is_empty() { other_time } else { time };
        let time = if cell.is_empty() || stop.is_empty() { None } else { Some(read_clock_time(cell)?) };
        Ok(Self { sequence, stop: stop.to_owned(), time })
    }
}

impl Frequency {
    fn departures(&self) -> impl Iterator<Item = Time> {
        (0..).map(|turn| self.from + turn * self.headway).take_while(|&time| time < self.until)
    }
}
