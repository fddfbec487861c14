//! Whole numbers from a seeded generator, whose sequence is fixed by its crate.

pub struct SeededRandom(oorandom::Rand32);

impl SeededRandom {
    pub fn new(seed: u64) -> Self {
        Self(oorandom::Rand32::new(seed))
    }

    /// Draws a number from `least` to `most`, both included.
    pub fn between(&mut self, least: i64, most: i64) -> i64 {
        least + i64::from(self.0.rand_range(0..(most - least + 1) as u32))
    }

    /// Draws a number from 0 up to, but not including, `count`.
    pub fn below(&mut self, count: usize) -> usize {
        self.between(0, count as i64 - 1) as usize
    }

    /// Is true half of the time.
    pub fn coin_flip(&mut self) -> bool {
        self.between(0, 1) == 1
    }
}
