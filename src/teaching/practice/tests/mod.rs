//! Tests of practice, which reach the judge through the replies of a learner.

mod constructions;
mod evidence;
mod follow_ups;
mod mistakes;
mod node_moves;
mod onward;
mod own_moves;
mod paths;
mod quizzes;
mod record;
mod sentences;
mod support;
mod view;
