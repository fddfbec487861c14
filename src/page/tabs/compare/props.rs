//! The props of the Compare tab, which gather those of its three parts.

use yew::Properties;

use super::counts::props::CountsProps;
use super::growth_section::props::GrowthProps;
use super::side_by_side::props::SideBySideProps;
use crate::page::controls::choice::ListOption;
use crate::page::panels::explanation::props::ExplanationPanelProps;
use crate::page::panels::run_options::goals::goal_options;
use crate::page::session::Session;
use crate::teaching::Explanation;

/// The drawings of a network with more nodes than this need the whole width, so the plot goes below them.
const MOST_NODES_BESIDE_PLOT: usize = 7;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct CompareProps {
    pub goals: Vec<ListOption>,
    /// The two runs, or the explanation of why there are none.
    pub runs: Result<SideBySideProps, ExplanationPanelProps>,
    pub counts: Option<CountsProps>,
    pub growth: GrowthProps,
    pub has_plot_beside_runs: bool,
}

impl CompareProps {
    pub fn of(session: &Session) -> Self {
        let comparison = match session.comparison.comparison() {
            Some(Ok(comparison)) => Ok(comparison),
            Some(Err(obstacle)) => Err(ExplanationPanelProps::of_obstacle(session, obstacle)),
            None => Err(nothing_to_compare()),
        };
        Self {
            goals: goal_options(session),
            counts: comparison.as_ref().ok().map(|comparison| CountsProps::of(session, comparison)),
            runs: comparison.map(|comparison| SideBySideProps::of(session, comparison)),
            growth: GrowthProps::of(session),
            has_plot_beside_runs: session.plain_network().node_count() <= MOST_NODES_BESIDE_PLOT
                && !session.shell.is_presenting(),
        }
    }
}

fn nothing_to_compare() -> ExplanationPanelProps {
    let text = "A feasible flow is found in only one way. Choose another goal to compare algorithms.";
    ExplanationPanelProps::new(Explanation::new("Nothing to compare", text), Vec::new())
}
