//! What SVG and TikZ make of a scene.

use std::rc::Rc;

use kurbo::Point;

use super::fixtures::{exported, laid_out, plain};
use crate::network::NetworkBuilder;
use crate::picture::{Scene, svg, tikz};
use crate::testing::typed;

fn scene_with_markup_in_its_names() -> Scene {
    let network = NetworkBuilder::new("<b>", "a_1 & 50%").arc("<b>", "\\x{$#^~}", 0, 1).build();
    exported(&plain(&laid_out(network)))
}

#[test]
fn names_stay_text_in_svg() {
    let svg = svg::write(&scene_with_markup_in_its_names(), "</title>");
    assert!(svg.contains(">&lt;b&gt;<"));
    assert!(svg.contains(">a_1 &amp; 50%<"));
    assert_eq!(svg.matches("</title>").count(), 1);
}

#[test]
fn names_stay_text_in_tikz() {
    let tikz = tikz::write(&scene_with_markup_in_its_names());
    assert!(tikz.contains(r"{\textless{}b\textgreater{}}"));
    assert!(tikz.contains(r"\relax a\_1 \& 50\%}"));
    assert!(tikz.contains(r"{\textbackslash{}x\{\$\#\textasciicircum{}\textasciitilde{}\}}"));
}

#[test]
fn tikz_type_stays_readable_on_a_long_chain() {
    let chain: String = (0..11).map(|node| format!("{node} {} 1 9;", node + 1)).collect();
    let folded = laid_out(typed(&chain));
    let mut in_a_row = typed(&chain);
    for (place, node) in in_a_row.nodes.iter_mut().enumerate() {
        node.at = Some(Point::new(190.0 * place as f64, 0.0));
    }
    for network in [folded, Rc::new(in_a_row)] {
        let tikz = tikz::write(&exported(&plain(&network)));
        let sizes = tikz.split(r"\fontsize{").skip(1).map(|rest| rest.split("pt").next().unwrap().parse().unwrap());
        assert!(sizes.reduce(f64::min).unwrap() >= 5.5);
    }
}
