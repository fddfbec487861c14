//! Prints a cover as text: its routes, and the antichain that proves that no fewer will do.

use std::io::{self, Write};

use super::sentences::arc_name;
use crate::network::{Amount, ArcId, Network};
use crate::solver::{Antichain, Explained};

pub fn write_cover(out: &mut impl Write, network: &Network, explained: &Explained) -> io::Result<()> {
    let (noun, members) = match explained.antichain() {
        Some(Antichain::Nodes(names)) => ("node", names.into_iter().map(str::to_owned).collect()),
        Some(Antichain::Arcs(places)) => {
            ("arc", places.into_iter().map(|place| arc_name(network, ArcId::new(place))).collect::<Vec<_>>())
        }
        None => return writeln!(out, "Fewest routes: 0"),
    };
    writeln!(out, "Fewest routes that pass every {noun}: {}", members.len())?;
    for route in explained.routes() {
        let times = if route.amount == Amount::whole(1) { String::new() } else { format!(" ({} times)", route.amount) };
        writeln!(out, "  {}{times}", route.path.join(" -> "))?;
    }
    if members.len() > 1 {
        writeln!(out, "No fewer will do, since no route can pass two of these: {}", members.join(", "))?;
    }
    Ok(())
}
