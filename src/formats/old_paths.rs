//! Earlier paths of items that other folders still import.

pub mod fields {
    use crate::error::Result;
    pub use crate::formats::json::fields::{Object, Value};
    pub use crate::formats::json::prepare::prepare;

    pub fn list<'a, T>(
        object: &Object<'a>,
        key: &str,
        noun: &'static str,
        each: impl FnMut(Value<'a>) -> Result<T>,
    ) -> Result<Option<Vec<T>>> {
        object.list(key, noun, each)
    }

    pub fn owned(value: Value) -> Result<String> {
        value.owned_text()
    }
}

pub mod json_text {
    pub use crate::formats::json::writer::Exact;
}

pub mod report {
    use crate::formats::json::writer::Exact;
    use crate::formats::write;
    use crate::solver::{Event, Outcome};

    pub enum Audience {
        Json,
    }

    pub struct Report;

    impl Report {
        pub fn of_outcome(outcome: &Outcome, seconds: f64, _: Audience) -> write::Report<'_, Exact> {
            write::Report::of_outcome(outcome, seconds)
        }

        pub fn of_event(event: &Event, _: Audience) -> write::Report<'_, Exact> {
            write::Report::of_event(event)
        }
    }
}
