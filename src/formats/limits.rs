//! The limits on how large an input may be.

use crate::error::{Result, refuse};
use crate::words::{count, grouped};

/// How deep JSON, XML and DOT may nest.
pub const DEEPEST: usize = 64;

/// No drawing reaches farther than this from the origin.
pub const FARTHEST: f64 = 1e9;

/// How much a reader takes before it refuses.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub megabytes: usize,
    pub nodes: usize,
    pub arcs: usize,
}

impl Limits {
    /// The limits of the library and the command.
    pub const NATIVE: Self = Self { megabytes: 1024, nodes: 10_000_000, arcs: 10_000_000 };

    pub fn bytes(&self) -> usize {
        self.megabytes << 20
    }

    pub fn check_bytes(&self, bytes: u64) -> Result<()> {
        if bytes > self.bytes() as u64 {
            refuse!(TooLarge, "the input is larger than the limit of {} MB", grouped(self.megabytes as u64));
        }
        Ok(())
    }

    pub fn check_size(&self, nodes: usize, arcs: usize) -> Result<()> {
        if nodes > self.nodes {
            refuse!(TooLarge, "the network has more than the limit of {}", count(self.nodes, "node"));
        }
        if arcs > self.arcs {
            refuse!(TooLarge, "the network has more than the limit of {}", count(self.arcs, "arc"));
        }
        Ok(())
    }
}
