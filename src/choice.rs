//! Enums whose values have names that users type.

use crate::error::{Error, Result};

/// Declares an enum whose values have the names that files, links and the command line use.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident, $noun:literal { $($(#[$meta:meta])* $value:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$meta])* $value,)+
        }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$value),+];

            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Self::$value => $text,)+
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.name())
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::error::Error;

            fn from_str(text: &str) -> $crate::error::Result<Self> {
                $crate::choice::position($noun, &[$($text),+], text).map(|index| Self::ALL[index])
            }
        }
    };
}
pub(crate) use choice;

/// Where `text` stands among `names`.
pub fn position(noun: &str, names: &[&str], text: &str) -> Result<usize> {
    let unknown = || Error::unknown(noun, text, names);
    names.iter().position(|&name| name == text).ok_or_else(unknown)
}
