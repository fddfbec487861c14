//! Parses an option whose value is one of a few names.

use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::error::Error;

/// A parser that accepts the names of `values`, and lists them in the help.
pub fn one_of<T>(values: &[T]) -> impl TypedValueParser<Value = T> + use<T>
where
    T: FromStr<Err = Error> + Into<&'static str> + Copy + Send + Sync + 'static,
{
    PossibleValuesParser::new(values.iter().copied().map(T::into)).try_map(|text| text.parse())
}
