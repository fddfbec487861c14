//! What the heading of a column of tasks says.

use crate::timetable::{DAY, HOUR, MINUTE, Time, UNIT};

/// One end of a task. An arrival ends a trip and begins a stay, so those two are kept apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Begin,
    Finish,
    Depart,
    Arrive,
}

pub const DATE: &str = "date datum fecha data";
pub const DAYS: &str = "day days weekday tag wochentag jour día dia giorno dag";

const SIDES: [(Side, &str); 4] = [
    (
        Side::Depart,
        "departure departures depart departs dep dept std etd leave leaves ab abfahrt départ salida partenza vertrek",
    ),
    (Side::Arrive, "arrival arrivals arrive arrives arr sta eta an ankunft arrivée llegada arrivo aankomst"),
    (
        Side::Begin,
        "start starts started starting begin begins beginning from origin orig source pickup in checkin on open opens von beginn début inicio origen origine",
    ),
    (
        Side::Finish,
        "end ends ended ending finish finishes to until till destination dest target dropoff out checkout off close closes bis nach ziel ende fin destino",
    ),
];

/// A heading, as its words in lower case.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Heading(Vec<String>);

impl Heading {
    /// Parts `sched_dep_time`, `DepTime`, `starttime` and `Start (h)` alike.
    pub fn of(text: &str) -> Self {
        let mut spaced = String::new();
        for (before, letter) in std::iter::once(' ').chain(text.chars()).zip(text.chars()) {
            spaced.extend((before.is_lowercase() && letter.is_uppercase()).then_some(' '));
            spaced.extend(letter.to_lowercase());
        }
        let part = |word: &str| {
            let ending = ["datetime", "time", "date", "name", "station"]
                .into_iter()
                .find(|ending| word.len() > ending.len() + 1 && word.ends_with(ending) && word != "datetime");
            ending.map_or_else(
                || vec![word.to_owned()],
                |ending| vec![word[..word.len() - ending.len()].to_owned(), ending.to_owned()],
            )
        };
        Self(
            spaced
                .split(|letter: char| !letter.is_alphanumeric())
                .filter(|word| !word.is_empty())
                .flat_map(part)
                .collect(),
        )
    }

    /// Whether it has one of these `words`, which spaces part.
    pub fn has(&self, words: &str) -> bool {
        self.0.iter().any(|own| words.split(' ').any(|word| word == own))
    }

    /// Whether it has no words but these.
    pub fn is(&self, words: &str) -> bool {
        !self.0.is_empty() && self.0.iter().all(|own| words.split(' ').any(|word| word == own))
    }

    pub fn side(&self) -> Option<Side> {
        let is_unit = self.unit().is_some() && self.has("in") && self.0[0] != "in" && self.0[self.0.len() - 1] != "in";
        let found = SIDES.iter().find(|&&(side, words)| match side {
            Side::Begin if is_unit => self.has(&words.replace(" in ", " ")),
            _ => self.has(words),
        });
        found.map(|&(side, _)| side).or((self.has("stop") && self.is("stop time date")).then_some(Side::Finish))
    }

    /// Whether nobody could doubt that it heads a start or an end.
    pub fn is_plain_time(&self) -> bool {
        self.is(
            "start starts begin begins from departure depart end ends finish stop to until arrival arrive time date h hours min minutes s",
        )
    }

    pub fn says_place(&self) -> bool {
        self.has("place location room venue site station airport city terminal zone depot building hall address origin orig destination dest id name code")
            || (self.has("stop") && self.side() != Some(Side::Finish))
    }

    pub fn says_one_place(&self) -> bool {
        self.has("place location room venue site station building hall where classroom gate depot address")
    }

    /// A number under it is about a time, and is none itself.
    pub fn says_aside(&self) -> bool {
        self.has("delay lat latitude lon lng longitude platform gate battery odometer km")
    }

    pub fn says_duration(&self) -> bool {
        self.has("duration dur length dauer durée duración")
            || self.is("hours hrs minutes mins days nights seconds")
            || (self.has("processing run running elapsed") && self.has("time"))
    }

    pub fn says_heads(&self) -> bool {
        const HEADS: &str = "count heads headcount workers staff people persons crew needed required demand need staffing vehicles employees nurses volunteers agents guards drivers qty quantity";
        self.has(HEADS) && self.is(&format!("{HEADS} head worker person number num no n of min minimum size level"))
    }

    /// How well it suits the tasks' names, from 0 for not at all.
    pub fn name_rank(&self) -> u8 {
        const NOUNS: &str = "task job activity trip shift event";
        const MORE_NOUNS: &str =
            "flight train course class lecture lesson session talk tour duty subject meeting booking service";
        let is_one_of = |nouns: &str, others: &str| self.has(nouns) && self.is(&format!("{nouns} {others}"));
        let ranks = [
            is_one_of(NOUNS, "name"),
            self.is("name title"),
            is_one_of(NOUNS, "id no number code"),
            is_one_of(MORE_NOUNS, "name title id no number code"),
            self.is("id code"),
        ];
        ranks.iter().position(|&fits| fits).map_or(0, |place| (ranks.len() - place) as u8)
    }

    /// The unit of time that it names.
    pub fn unit(&self) -> Option<Time> {
        let units = [
            ("minutes minute mins min", MINUTE),
            ("hours hour hrs hr h", HOUR),
            ("seconds second secs sec s", UNIT),
            ("days d nights", DAY),
        ];
        units.into_iter().find(|(words, _)| self.has(words)).map(|(_, unit)| unit)
    }
}
