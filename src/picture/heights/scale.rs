//! Which levels are shown, and how far up each one is. A stretch of empty levels is folded into a single step.

use crate::picture::step_view::StepView;

/// The step up to the empty level at the top, as a share of the step between two other levels.
const HEADROOM: f64 = 0.45;

#[derive(Clone, Debug, PartialEq)]
pub struct LevelScale {
    /// From the lowest level to the highest. There are at least two.
    pub rungs: Vec<Rung>,
}

/// A level that is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rung {
    pub level: u32,
    /// How far up it is, from 0 at the lowest level to 1 at the highest.
    pub share: f64,
}

impl LevelScale {
    /// Every level from 0 to `top`.
    pub fn whole(top: u32) -> Self {
        let top = top.max(1);
        Self { rungs: (0..=top).map(|level| Rung { level, share: f64::from(level) / f64::from(top) }).collect() }
    }

    /// The levels of `labels`, with level 0, level n and a gap. If the run's highest label `top` is yet to come, an
    /// empty level is kept above them all, so that a relabel always has somewhere to lift its node to.
    pub fn folded(labels: impl Iterator<Item = u32>, step_view: &StepView, top: u32) -> Self {
        let mut levels: Vec<u32> = labels.chain([0]).chain(step_view.level_n).chain(step_view.gap).collect();
        levels.sort_unstable();
        levels.dedup();
        let highest = levels[levels.len() - 1];
        let mut rungs: Vec<Rung> =
            levels.into_iter().enumerate().map(|(index, level)| Rung { level, share: index as f64 }).collect();
        let mut height = (rungs.len() - 1) as f64;
        if top > highest || highest == 0 {
            height += HEADROOM;
            rungs.push(Rung { level: highest + 1, share: height });
        }
        for rung in &mut rungs {
            rung.share /= height;
        }
        Self { rungs }
    }

    /// How far up `level` is. A level that is folded away lies between its neighbours.
    pub fn share(&self, level: u32) -> f64 {
        let above = self.rungs.partition_point(|rung| rung.level < level).clamp(1, self.rungs.len() - 1);
        let lower = self.rungs[above - 1];
        let upper = self.rungs[above];
        let part = f64::from(level.min(upper.level) - lower.level) / f64::from(upper.level - lower.level);
        lower.share + part * (upper.share - lower.share)
    }

    /// The pairs of neighbouring rungs that have levels folded away between them.
    pub fn folds(&self) -> impl Iterator<Item = [Rung; 2]> {
        self.rungs.windows(2).filter(|pair| pair[1].level > pair[0].level + 1).map(|pair| [pair[0], pair[1]])
    }
}

/// How a level is named beside its line, if it has a meaning of its own.
pub fn special_name(step_view: &StepView, level: u32) -> Option<&'static str> {
    if step_view.gap == Some(level) {
        Some("gap")
    } else if step_view.level_n == Some(level) {
        Some("n")
    } else {
        None
    }
}
