//! On which dates each service of a feed runs. A service is a set of dates that trips refer to by its id.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use foldhash::HashMap;
use jiff::civil::Date;

use super::files::{FeedFile, FeedFiles, read_date};
use crate::error::{Result, refuse};
use crate::words::quoted;

/// The busiest date is sought among this many days from the first.
const DAYS_SEARCHED: usize = 400;

const CALENDAR: FeedFile<10> = FeedFile {
    name: "calendar.txt",
    columns: [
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
    ],
    required: 10,
};

const CALENDAR_DATES: FeedFile<3> =
    FeedFile { name: "calendar_dates.txt", columns: ["service_id", "date", "exception_type"], required: 3 };

/// The services of a feed, by their ids.
#[derive(Clone, Debug, Default)]
pub struct Services(HashMap<String, Service>);

#[derive(Clone, Debug, Default)]
struct Service {
    weekly_rules: Vec<WeeklyRule>,
    /// The dates on which the rules do not hold, each with whether the service runs then.
    exceptions: HashMap<Date, bool>,
}

/// A service runs on some days of each week, from one date to another.
#[derive(Clone, Debug)]
struct WeeklyRule {
    dates: RangeInclusive<Date>,
    /// For each weekday from Monday on, whether the service runs.
    runs_on: [bool; 7],
}

impl Services {
    pub fn read(files: &mut FeedFiles) -> Result<Self> {
        let mut services = HashMap::<String, Service>::default();
        CALENDAR.read(files, |[id, first, last, weekdays @ ..]| {
            let dates = read_date(first)?..=read_date(last)?;
            let rule = WeeklyRule { dates, runs_on: weekdays.map(|cell| cell == "1") };
            services.entry(id.to_owned()).or_default().weekly_rules.push(rule);
            Ok(())
        })?;
        CALENDAR_DATES.read(files, |[id, date, exception_type]| {
            let runs = match exception_type {
                "1" => true,
                "2" => false,
                other => refuse!(Malformed, "the exception_type {} is neither 1 nor 2", quoted(other)),
            };
            services.entry(id.to_owned()).or_default().exceptions.insert(read_date(date)?, runs);
            Ok(())
        })?;
        Ok(Self(services))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether the service with this `id` runs on `date`.
    pub fn runs(&self, id: &str, date: Date) -> bool {
        let Some(service) = self.0.get(id) else { return false };
        if let Some(&runs) = service.exceptions.get(&date) {
            return runs;
        }
        let weekday = date.weekday().to_monday_zero_offset() as usize;
        service.weekly_rules.iter().any(|rule| rule.dates.contains(&date) && rule.runs_on[weekday])
    }

    /// From the first to the last date that a rule names or an exception adds.
    pub fn span(&self) -> Option<RangeInclusive<Date>> {
        let mut dates = Vec::new();
        for service in self.0.values() {
            for rule in &service.weekly_rules {
                dates.push(*rule.dates.start());
                dates.push(*rule.dates.end());
            }
            for (&date, &runs) in &service.exceptions {
                if runs {
                    dates.push(date);
                }
            }
        }
        Some(*dates.iter().min()?..=*dates.iter().max()?)
    }

    /// The first date on which the most trips run. `trip_counts` has the number of trips of each service.
    pub fn busiest_date(&self, trip_counts: &HashMap<&str, usize>) -> Option<Date> {
        let first = *self.span()?.start();
        let dates = std::iter::successors(Some(first), |date| date.tomorrow().ok()).take(DAYS_SEARCHED);
        dates.min_by_key(|&date| Reverse(self.trips_on(date, trip_counts)))
    }

    fn trips_on(&self, date: Date, trip_counts: &HashMap<&str, usize>) -> usize {
        trip_counts.iter().filter(|(id, _)| self.runs(id, date)).map(|(_, trips)| trips).sum()
    }
}
