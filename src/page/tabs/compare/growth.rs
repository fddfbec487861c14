//! How the work of the rules grows with the size of a network.

use strum::{Display, VariantArray};

use crate::formats::write::CsvWriter;
use crate::solver::{Algorithm, Counts, Heuristics, Options, Preflow, Run, StartingFlow};
use crate::teaching::generate::Family;

/// The networks have about this many nodes.
const SIZES: [usize; 7] = [16, 32, 64, 128, 256, 512, 1024];

const COLUMNS: [&str; 8] =
    ["family", "algorithm", "nodes", "arcs", "canceling_pulls", "noncanceling_pulls", "relabels", "operations"];

/// One rule's work on one network.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measurement {
    pub rule: Algorithm,
    pub n: usize,
    pub m: usize,
    /// The largest capacity, C.
    pub capacity: i64,
    pub counts: Counts,
}

/// What a plot counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Measure {
    /// The only count whose bound depends on the rule.
    #[default]
    NoncancelingPulls,
    CancelingPulls,
    Relabels,
    Operations,
}

impl Measure {
    pub fn title(self) -> &'static str {
        match self {
            Self::NoncancelingPulls => "Noncanceling pulls",
            Self::CancelingPulls => "Canceling pulls",
            Self::Relabels => "Relabels",
            Self::Operations => "All pulls and relabels",
        }
    }

    pub fn count(self, counts: Counts) -> u64 {
        match self {
            Self::NoncancelingPulls => counts.noncanceling_pulls,
            Self::CancelingPulls => counts.canceling_pulls,
            Self::Relabels => counts.relabels,
            Self::Operations => counts.total(),
        }
    }

    pub fn depends_on_rule(self) -> bool {
        matches!(self, Self::NoncancelingPulls | Self::Operations)
    }

    /// Its bound in Theorem 3, or the rule's in Table 1 with a constant of 1.
    pub fn bound(self, measured: &Measurement) -> f64 {
        let (n, m) = (measured.n as f64, measured.m as f64);
        match self {
            Self::CancelingPulls => n * m,
            Self::Relabels => 2.0 * n * n,
            Self::NoncancelingPulls | Self::Operations => {
                (measured.rule.text().bound_at)(n, m, measured.capacity.max(2).ilog2().into())
            }
        }
    }

    pub fn bound_name(self, rule: Algorithm) -> &'static str {
        match self {
            Self::CancelingPulls => "nm",
            Self::Relabels => "2n²",
            Self::NoncancelingPulls | Self::Operations => {
                rule.text().bound.trim_start_matches("O(").trim_end_matches(')')
            }
        }
    }

    /// How to read its plot.
    pub fn note(self) -> &'static str {
        if self.depends_on_rule() {
            "The rules differ in their noncanceling pulls. Each dashed line is the bound of the rule of its colour, \
             with a constant of 1. Those are worst cases, and the rule with the best bound need not win."
        } else {
            "The dashed line is the bound of Theorem 3, which is the same for every rule."
        }
    }
}

/// An experiment, which is carried out a little at a time.
#[derive(Clone, Debug)]
pub struct Growth {
    pub family: Family,
    pub measurements: Vec<Measurement>,
    /// The network of the present size, as it starts, with its m and C.
    start: Option<(Preflow, usize, i64)>,
    run: Option<Run>,
    is_cancelled: bool,
}

impl Growth {
    fn runs() -> usize {
        SIZES.len() * Algorithm::rules().len()
    }

    pub fn new(family: Family) -> Self {
        Self { family, measurements: Vec::new(), start: None, run: None, is_cancelled: false }
    }

    pub fn progress(&self) -> f64 {
        self.measurements.len() as f64 / Self::runs() as f64
    }

    pub fn is_running(&self) -> bool {
        !self.is_cancelled && self.measurements.len() < Self::runs()
    }

    /// Stops, and keeps what has been measured.
    pub fn cancel(&mut self) {
        (self.is_cancelled, self.start, self.run) = (true, None, None);
    }

    /// Works until time is up or one more measurement is made.
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) {
        if !self.is_running() {
            return;
        }
        let rules = Algorithm::rules();
        let (size, turn) = (self.measurements.len() / rules.len(), self.measurements.len() % rules.len());
        if turn == 0 && self.run.is_none() {
            let network = self.family.network(SIZES[size]);
            self.start = StartingFlow::new(&network, Options::default().for_watching(&network)).ok().and_then(
                |StartingFlow { problem, start }| {
                    Some((start.ok()?.state, problem.arcs.len(), problem.arcs.iter().map(|arc| arc.capacity).max()?))
                },
            );
        }
        let Some((state, m, capacity)) = &self.start else { return self.cancel() };
        let rule = rules[turn];
        let run = self.run.get_or_insert_with(|| Run::new(state.clone(), rule, Heuristics::None));
        while (0..1024).all(|_| run.step().is_some()) && has_time() {}
        if run.is_over() {
            self.measurements.push(Measurement {
                rule,
                n: state.label.len(),
                m: *m,
                capacity: *capacity,
                counts: run.counts,
            });
            self.run = None;
        }
    }

    pub fn to_csv(&self) -> String {
        let mut csv = CsvWriter::new(&COLUMNS);
        for &Measurement { rule, n, m, counts, .. } in &self.measurements {
            let Counts { canceling_pulls, noncanceling_pulls, relabels, .. } = counts;
            let numbers = [n as u64, m as u64, canceling_pulls, noncanceling_pulls, relabels, counts.total()];
            csv.row(
                [self.family.to_string(), rule.to_string()].into_iter().chain(numbers.map(|number| number.to_string())),
            );
        }
        csv.finish()
    }
}
