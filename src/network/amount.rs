//! Exact decimal amounts of flow.

use std::{cmp::Ordering, fmt, num::NonZeroU32, str::FromStr};

use crate::error::{Error, Result, error, refuse};
use crate::words::quoted;

/// The most decimal places that an amount may have.
const PLACES: u32 = 6;
const MILLION: i128 = 10_i128.pow(PLACES);
/// A capacity above this is taken as a way of writing "no limit".
const LARGEST_CAPACITY: i64 = 10_i64.pow(15);
const LARGEST_CAPACITY_IN_MILLIONTHS: i128 = LARGEST_CAPACITY as i128 * MILLION;
/// A digit in a higher place counts as if it were in this one. That is past every limit, and cannot overflow.
const HIGHEST_POWER: i64 = 30;

/// An exact decimal number with up to 6 places and 18 digits.
///
/// ```
/// use minflow::Amount;
///
/// let amount: Amount = "2.50".parse()?;
/// assert_eq!(amount.to_string(), "2.5");
/// assert!(amount > Amount::from(2));
/// # Ok::<(), minflow::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Amount {
    units: i64,
    /// The coarsest scale at which the number is whole, so that equal numbers have equal fields.
    scale: Scale,
}

/// The power of ten that turns a network's amounts into the whole units that the solver counts in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Scale(NonZeroU32);

impl Scale {
    pub const WHOLE: Self = Self(NonZeroU32::MIN);

    /// The number of units in 1.
    pub fn factor(self) -> i64 {
        self.0.get().into()
    }

    /// The amount that `units` stands for.
    pub fn amount(self, mut units: i64) -> Amount {
        let mut factor = self.0.get();
        while factor > 1 && units % 10 == 0 {
            units /= 10;
            factor /= 10;
        }
        Amount { units, scale: NonZeroU32::new(factor).map_or(Self::WHOLE, Self) }
    }

    /// The number of units in `amount`, which must be no finer than this scale. An overflow saturates.
    pub fn units(self, amount: Amount) -> i64 {
        if amount.scale == self {
            amount.units
        } else {
            amount.units.saturating_mul((self.0.get() / amount.scale.0).into())
        }
    }
}

impl Amount {
    pub(crate) const ZERO: Self = Self::whole(0);

    pub(crate) const fn whole(units: i64) -> Self {
        Self { units, scale: Scale::WHOLE }
    }

    pub(crate) fn scale(self) -> Scale {
        self.scale
    }

    pub(crate) fn is_negative(self) -> bool {
        self.units < 0
    }

    pub(crate) fn millionths(self) -> i128 {
        i128::from(self.units) * i128::from(MILLION as u32 / self.scale.0)
    }

    /// The amount with this many millionths, or `None` if it has too many digits.
    pub(crate) fn from_millionths(mut units: i128) -> Option<Self> {
        let mut factor = MILLION as u32;
        while factor > 1 && units % 10 == 0 {
            units /= 10;
            factor /= 10;
        }
        Some(Self { units: units.try_into().ok()?, scale: Scale(NonZeroU32::new(factor)?) })
    }

    /// Like [`Self::from_millionths`], but an amount with too many digits becomes one that is past every limit.
    pub(crate) fn saturating_from_millionths(millionths: i128) -> Self {
        Self::from_millionths(millionths).unwrap_or(Self::whole(if millionths < 0 { -i64::MAX } else { i64::MAX }))
    }

    /// The amount without its sign.
    pub(crate) fn magnitude(self) -> Self {
        Self { units: self.units.saturating_abs(), ..self }
    }

    /// Whether this is so large that, as a capacity, it means "no limit".
    pub(crate) fn is_boundless(self) -> bool {
        // The first comparison is the cheaper, and rules out nearly every amount.
        self.units > LARGEST_CAPACITY && self.millionths() > LARGEST_CAPACITY_IN_MILLIONTHS
    }

    /// Reads a capacity, giving `None` for one above 10¹⁵.
    pub(crate) fn parse_capacity(text: &str) -> Result<Option<Self>> {
        match text.parse::<Self>() {
            Ok(amount) if amount.is_boundless() => Ok(None),
            Ok(amount) => Ok(Some(amount)),
            Err(error) => {
                // A number with too many digits for an amount can still mean "no limit".
                if parse_millionths(text)? > LARGEST_CAPACITY_IN_MILLIONTHS { Ok(None) } else { Err(error) }
            }
        }
    }

    /// The amount as a whole number, if it is one.
    pub fn to_i64(self) -> Option<i64> {
        if self.scale == Scale::WHOLE { Some(self.units) } else { None }
    }

    /// The amount as a floating-point number, which may round it.
    pub fn to_f64(self) -> f64 {
        self.units as f64 / self.scale.factor() as f64
    }
}

/// Reads a decimal such as `-12.5e3` as a number of millionths. A magnitude far past every limit saturates.
fn parse_millionths(text: &str) -> Result<i128> {
    let not_a_number = || error!(Malformed, "{} is not a number", quoted(text));
    let (sign, unsigned) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    };
    let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, exponent.parse::<i32>().map_err(|_| not_a_number())?),
        None => (unsigned, 0),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if whole.is_empty() && fraction.is_empty() {
        return Err(not_a_number());
    }
    // The digit that is being read is worth 10^power millionths.
    let mut power = whole.len() as i64 + i64::from(exponent) + i64::from(PLACES);
    let mut total: i128 = 0;
    for byte in whole.bytes().chain(fraction.bytes()) {
        power -= 1;
        match byte {
            b'0' => {}
            b'1'..=b'9' if power < 0 => {
                refuse!(TooLarge, "{} has more than {PLACES} decimal places; round it", quoted(text))
            }
            b'1'..=b'9' => {
                let place_value = 10_i128.pow(power.min(HIGHEST_POWER) as u32);
                total = total.saturating_add(i128::from(byte - b'0') * place_value);
            }
            _ => return Err(not_a_number()),
        }
    }
    Ok(sign * total)
}

impl FromStr for Amount {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if let Ok(units) = text.parse() {
            return Ok(Self::whole(units));
        }
        Self::from_millionths(parse_millionths(text)?)
            .ok_or_else(|| error!(TooLarge, "{} has more than 18 digits", quoted(text)))
    }
}

impl From<i64> for Amount {
    fn from(whole: i64) -> Self {
        Self::whole(whole)
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.scale == Scale::WHOLE {
            return self.units.fmt(f);
        }
        let sign = if self.is_negative() { "-" } else { "" };
        let size = self.units.unsigned_abs();
        let factor = u64::from(self.scale.0.get());
        write!(f, "{sign}{}.{:0places$}", size / factor, size % factor, places = factor.ilog10() as usize)
    }
}

impl Ord for Amount {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.scale == other.scale {
            self.units.cmp(&other.units)
        } else {
            self.millionths().cmp(&other.millionths())
        }
    }
}

impl PartialOrd for Amount {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_usual_spellings_exactly() {
        for (typed, shown) in [
            ("8.0", "8"),
            (".5", "0.5"),
            ("+3.", "3"),
            ("-0.000001", "-0.000001"),
            ("−2", "-2"),
            ("1E+3", "1000"),
            ("1.5e-5", "0.000015"),
            ("0.1000000000", "0.1"),
            ("123456789012.345678", "123456789012.345678"),
            ("0e999999", "0"),
        ] {
            assert_eq!(typed.parse::<Amount>().unwrap().to_string(), shown);
        }
    }

    #[test]
    fn a_refused_number_is_given_its_reason() {
        for (typed, why) in [
            ("", "not a number"),
            (".", "not a number"),
            ("1e", "not a number"),
            ("1.2.3", "not a number"),
            ("0.30000000000000004", "6 decimal places"),
            ("1e19", "18 digits"),
            ("-1e2000000000", "18 digits"),
        ] {
            assert!(typed.parse::<Amount>().unwrap_err().to_string().contains(why), "{typed}");
        }
    }

    #[test]
    fn a_capacity_past_ten_to_the_fifteenth_is_no_limit() {
        assert_eq!(Amount::parse_capacity("1e15"), Ok(Some(Amount::whole(10_i64.pow(15)))));
        for typed in ["1000000000000001", "9223372036854775807", "1.7976931348623157e308"] {
            assert_eq!(Amount::parse_capacity(typed), Ok(None));
        }
    }
}
