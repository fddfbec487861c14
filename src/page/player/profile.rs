//! The value of the flow over a run, sampled so that a run of any length takes little memory.

use crate::teaching::Snapshot;

/// At most this many values are kept, which is more than a screen can tell apart.
const MOST_SAMPLES: usize = 256;

/// The value after every so many steps, beginning with step 0. The samples get further apart as the run gets longer.
#[derive(Clone, Debug)]
pub struct ValueProfile {
    samples: Vec<i64>,
    steps_per_sample: usize,
}

impl ValueProfile {
    pub fn new(first: &Snapshot) -> Self {
        Self { samples: vec![charted_value(first)], steps_per_sample: 1 }
    }

    /// Records a step. Every step must be recorded, in order.
    pub fn record(&mut self, snapshot: &Snapshot) {
        if snapshot.position != self.samples.len() * self.steps_per_sample {
            return;
        }
        if self.samples.len() == MOST_SAMPLES {
            self.samples = self.samples.iter().copied().step_by(2).collect();
            self.steps_per_sample *= 2;
        }
        self.samples.push(charted_value(snapshot));
    }

    pub fn samples(&self) -> &[i64] {
        &self.samples
    }

    pub fn steps_per_sample(&self) -> usize {
        self.steps_per_sample
    }
}

/// The value that the timeline shows for a step. Phase 1 has no flow of the network yet, so its timeline is level.
pub fn charted_value(snapshot: &Snapshot) -> i64 {
    if snapshot.is_phase_one() { 0 } else { snapshot.state().value() }
}
