//! `minflow convert`, which prints a network in another format.

use std::io::Write;
use std::rc::Rc;

use super::arguments::OutputFormat;
use super::output::print_notices;
use super::reading_arguments::NetworkArguments;
use super::status::CommandResult;
use crate::error::Result;
use crate::formats::limits::Limits;
use crate::formats::write;
use crate::network::Network;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::{Diagram, DiagramStyle, DrawOptions, PictureStyle, Scene, layout, svg, tikz};
use crate::solver::{Goal, plain_network};

pub fn run(
    input: &NetworkArguments,
    to: OutputFormat,
    is_reduced: bool,
    notation: ArcNotation,
    picture_style: PictureStyle,
    out: &mut impl Write,
) -> CommandResult {
    let network =
        if is_reduced { plain_network(&input.solvable(Goal::Minimum)?)? } else { input.network(Goal::Minimum)? };
    if to == OutputFormat::NodeLink {
        print_notices(write::node_link_caveat(&network).as_slice());
    }
    let style = DiagramStyle { picture_style, ..DiagramStyle::on_paper(notation) };
    let text = match to {
        OutputFormat::Json => network.to_json(),
        OutputFormat::Csv => write::arc_table(&network),
        OutputFormat::NodeLink => write::node_link(&network),
        OutputFormat::Dot => write::dot(&network),
        OutputFormat::Graphml => write::graphml(&network),
        OutputFormat::Svg => svg::write(&picture(&network, style)?, &network.title),
        OutputFormat::Tikz => tikz::write(&picture(&network, style)?),
    };
    out.write_all(text.as_bytes())?;
    Ok(true)
}

fn picture(network: &Network, style: DiagramStyle) -> Result<Scene> {
    let network = Rc::new(drawable(network)?);
    let diagram = Diagram::plain(&network, style);
    Ok(diagram.scene(&DrawOptions::default()))
}

/// A copy of `network` in which every node has a position. A network that is too large to draw is refused.
pub fn drawable(network: &Network) -> Result<Network> {
    Limits::PAGE
        .check_size(network.nodes.len(), network.arcs.len())
        .map_err(|error| error.within("too large to draw"))?;
    let mut network = network.clone();
    layout::place_missing(&mut network);
    Ok(network)
}
