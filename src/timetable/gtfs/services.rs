//! On which dates each service of a feed runs.

use std::cmp::Reverse;

use super::{Date, Files, read_date, read_file};
use crate::error::{Result, refuse};
use crate::words::quoted;
use foldhash::{HashMap, HashMapExt};

/// The busiest date is sought among this many from the first.
const DAYS_SEARCHED: usize = 400;

#[derive(Clone, Debug, Default)]
pub struct Services(HashMap<String, Service>);

#[derive(Clone, Debug, Default)]
struct Service {
    /// The first date, the last date, and the weekdays from Monday.
    weeks: Vec<(Date, Date, [bool; 7])>,
    /// The dates that are added or removed.
    exceptions: HashMap<Date, bool>,
}

impl Services {
    pub fn read(files: &mut Files) -> Result<Self> {
        let mut services = HashMap::<String, Service>::new();
        let columns = [
            "service_id",
            "start_date",
            "end_date",
            "monday",
            "tuesday",
            "wednesday",
            "thursday",
            "friday",
            "saturday",
            "sunday",
        ];
        read_file(files, "calendar.txt", columns, columns.len(), |[id, first, last, weekdays @ ..]| {
            let week = (read_date(first)?, read_date(last)?, weekdays.map(|runs| runs == "1"));
            services.entry(id.to_owned()).or_default().weeks.push(week);
            Ok(())
        })?;
        read_file(files, "calendar_dates.txt", ["service_id", "date", "exception_type"], 3, |[id, date, kind]| {
            if !matches!(kind, "1" | "2") {
                refuse!(Malformed, "the exception_type {} is neither 1 nor 2", quoted(kind));
            }
            services.entry(id.to_owned()).or_default().exceptions.insert(read_date(date)?, kind == "1");
            Ok(())
        })?;
        Ok(Self(services))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn runs(&self, service: &str, date: Date) -> bool {
        let weekday = date.weekday().to_monday_zero_offset() as usize;
        self.0.get(service).is_some_and(|Service { weeks, exceptions }| {
            let as_usual =
                || weeks.iter().any(|&(first, last, weekdays)| (first..=last).contains(&date) && weekdays[weekday]);
            exceptions.get(&date).copied().unwrap_or_else(as_usual)
        })
    }

    fn dates(&self) -> impl Iterator<Item = Date> {
        self.0.values().flat_map(|Service { weeks, exceptions }| {
            let added = exceptions.iter().filter_map(|(&date, &is_added)| is_added.then_some(date));
            weeks.iter().flat_map(|&(first, last, _)| [first, last]).chain(added)
        })
    }

    pub fn span(&self) -> String {
        let ends = self.dates().min().zip(self.dates().max());
        ends.map(|(first, last)| format!("the calendar goes from {first} to {last}")).unwrap_or_default()
    }

    /// `trips` has the number of each service's trips.
    pub fn busiest(&self, trips: &HashMap<&str, usize>) -> Option<Date> {
        let dates = std::iter::successors(self.dates().min(), |date| date.tomorrow().ok()).take(DAYS_SEARCHED);
        let running =
            |date| trips.iter().filter(|(service, _)| self.runs(service, date)).map(|(_, trips)| trips).sum::<usize>();
        dates.min_by_key(|&date| Reverse(running(date)))
    }
}
