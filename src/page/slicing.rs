//! Long work is done a slice at a time, so that the page goes on answering its user.

use crate::teaching::Obstacle;

/// What has been worked out, or why it cannot be.
pub type OrObstacle<T> = Result<T, Obstacle>;

/// Time for a few rounds of work, which is all of a small run.
pub fn a_moment() -> impl FnMut() -> bool {
    let mut rounds = 0..8;
    move || rounds.next().is_some()
}
