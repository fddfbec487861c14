//! Compares two columns of numbers, to tell which is the lower bound.

use super::body::TableBody;
use crate::formats::table::Numbers;

/// How two columns of numbers compare, row by row.
#[derive(Default)]
pub struct SizeTally {
    /// The rows in which the first number is the smaller, or in which they cannot be compared.
    pub rising: usize,
    /// The rows in which the first number is the greater.
    pub falling: usize,
    pub rows: usize,
}

impl SizeTally {
    pub fn of(body: &TableBody, first: usize, second: usize) -> Self {
        const UNLIMITED: f64 = -1.0;
        let numbers = Numbers::new(body.table, vec![first, second]);
        let size = |cell: &str| numbers.plain(cell).ok()?.parse::<f64>().ok().filter(|&size| size != UNLIMITED);
        let mut tally = Self::default();
        for row in body.table.rows().filter(|row| body.holds(row)) {
            tally.rows += 1;
            let (Some(left), Some(right)) = (size(row.cell(first)), size(row.cell(second))) else {
                tally.rising += 1;
                continue;
            };
            if left < right {
                tally.rising += 1;
            } else if left > right {
                tally.falling += 1;
            }
        }
        tally
    }
}
