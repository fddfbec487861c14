//! What we write we read back, and no damage to it makes a reader panic.

use std::collections::HashSet;
use std::rc::Rc;

use kurbo::Point;
use oorandom::Rand32;
use proptest::prelude::*;
use proptest::sample::Index;
use strum::VariantArray;

use super::any_form::FileStyle;
use super::helpers::content;
use crate::formats::limits::Limits;
use crate::formats::{Reading, read, write};
use crate::network::{Amount, Cover, Network, Node};
use crate::page::storage::link;
use crate::page::storage::saved::SavedWork;
use crate::solver::{Algorithm, Options, Start};
use crate::teaching::practice::Progress;
use crate::testing::stated::stated_problem;
use crate::testing::{case, planted, seeded};
use crate::timetable::tables::tests::{DAY, staff};

/// No planted network has more nodes than this.
const MOST_NODES: usize = 9;

/// Networks with awkward names, decimals and positions.
fn decorated() -> impl Strategy<Value = Network> {
    let name = prop_oneof![
        "[ '=+@#/,;|\"<>&_%a-c1ș-]{0,4}[a-c1'=\"][ ']?",
        "<b>|a_1 & 50%|=1\\+1|from|to|# sink|inf|Infinity"
    ];
    let names = prop::collection::btree_set(name, MOST_NODES).prop_map(Vec::from_iter).prop_shuffle();
    let coordinates = prop::collection::vec(-1e6..1e6, 2 * MOST_NODES);
    let title = "(\\PC{0,8}[^\\pC\\pZ])?";
    (planted(), names, coordinates, title, 0..4_usize).prop_map(|(mut network, names, coordinates, title, unit)| {
        network.title = title;
        for (index, node) in network.nodes.iter_mut().enumerate() {
            node.name = names[index].clone();
            node.at = Some(Point::new(coordinates[index], coordinates[index + MOST_NODES]));
        }
        rescale(&mut network, ["1", "0.1", "0.001", "0.000001"][unit]);
        network
    })
}

/// Multiplies every amount by 101 times the `unit`.
fn rescale(network: &mut Network, unit: &str) {
    let scale = unit.parse::<Amount>().unwrap().scale();
    let rescaled = |amount: Amount| scale.amount(amount.to_i64().unwrap() * 101);
    for arc in &mut network.arcs {
        arc.lower = rescaled(arc.lower);
        arc.capacity = arc.capacity.map(rescaled);
        arc.flow = arc.flow.map(rescaled);
    }
}

/// Problems with all that can be stated, with awkward names, perhaps with signed flows, and perhaps with a cover.
fn stated() -> impl Strategy<Value = Network> {
    let cover = prop::option::weighted(0.2, prop::sample::select(Cover::VARIANTS));
    (stated_problem(6, 8, true), decorated(), cover, any::<bool>()).prop_map(|(mut network, model, cover, has_flow)| {
        network.cover = cover;
        for (node, named) in network.nodes.iter_mut().zip(model.nodes) {
            *node = Node { terms: node.terms, ..named };
        }
        let mut names = HashSet::new();
        for node in &mut network.nodes {
            while !names.insert(node.name.clone()) {
                node.name += "x";
            }
        }
        for arc in network.arcs.iter_mut().filter(|_| has_flow) {
            arc.flow = Some(if arc.is_undirected { Amount::whole(-1) } else { arc.lower });
        }
        network
    })
}

fn check_files_are_read_back(network: &Network) {
    assert_eq!(read(network.to_json()).unwrap(), Reading { network: network.clone(), notices: Vec::new() });
    assert_eq!(&read(write::node_link(network)).unwrap().network, network);
    assert_eq!(&read(write::graphml(network)).unwrap().network, network);
    assert_eq!(&read(write::dot(network)).unwrap().network, network);
    let from_csv = read(write::arc_table(network)).unwrap().network;
    assert_eq!(content(&from_csv), content(network));
    assert_eq!(from_csv.nodes.len(), network.nodes.len());
}

fn check_link_is_read_back(network: Network) {
    let options = Options::default().algorithm(Algorithm::Fifo).start(Start::Given);
    let progress = Progress { moves: vec!["1>0".into()], ..Progress::default() };
    let saved =
        SavedWork { network: Rc::new(network), options, step: 3, practising: true, progress, ..SavedWork::default() };
    assert_eq!(link::read(&link::write(&saved, true), Limits::PAGE), Some(Ok(saved)));
}

/// Some bytes of a file are replaced by others.
#[derive(Clone, Debug)]
struct ByteEdit {
    place: Index,
    removed: usize,
    inserted: Vec<u8>,
}

/// Edits insert punctuation and digits, and one in eight also inserts an arbitrary byte.
fn byte_edits() -> impl Strategy<Value = Vec<ByteEdit>> {
    let text = "[-0-9<>()/=&\"{}\\[\\],:;\n\r\t .eE\\\\#é]{0,2}";
    let edit = (any::<Index>(), 0..3_usize, text, any::<u8>()).prop_map(|(place, removed, text, byte)| {
        let mut inserted = text.into_bytes();
        if byte % 8 == 0 {
            inserted.push(byte);
        }
        ByteEdit { place, removed, inserted }
    });
    prop::collection::vec(edit, 1..4)
}

fn mutated(text: &str, edits: &[ByteEdit]) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for edit in edits {
        let start = edit.place.index(bytes.len());
        let end = (start + edit.removed).min(bytes.len());
        bytes.splice(start..end, edit.inserted.iter().copied());
    }
    bytes
}

/// A file of every kind that is read.
fn sample_files(network: &Network, seed: u64) -> Vec<String> {
    let work = SavedWork { network: Rc::new(network.clone()), ..SavedWork::default() };
    let mut files = vec![
        network.to_json(),
        write::node_link(network),
        write::arc_table(network),
        write::dot(network),
        write::graphml(network),
        link::write(&work, false),
        "p min 3 2\nn 1 4\nn 3 -4\na 1 2 1 5 1\na 2 3 0 9 1\n".to_owned(),
        ",A,B,C\nA,,5,20\nB,5,,5\n".to_owned(),
        DAY.to_owned(),
    ];
    for style in FileStyle::VARIANTS {
        files.push(style.write(&case("six-nodes"), &mut Rand32::new(seed)));
    }
    files
}

fn check_is_read_or_refused_in_words(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let errors = [
        read(bytes).and_then(|reading| crate::solve(&reading.network, Options::default())).err(),
        staff(&text, "", "").err(),
        staff(DAY, "", &text).err(),
        link::read(&text, Limits::PAGE).and_then(Result::err),
    ];
    assert!(errors.iter().flatten().all(|error| !error.to_string().is_empty()));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_files_that_we_write_are_read_back(network in decorated()) {
        check_files_are_read_back(&network);
    }

    #[test]
    fn every_format_holds_a_problem_as_it_is_stated(network in stated()) {
        check_files_are_read_back(&network);
        check_link_is_read_back(network);
    }

    #[test]
    fn no_mutation_of_a_stated_problem_makes_a_reader_panic(network in stated(), edits in byte_edits()) {
        let typed = "node,supply,role\na,5,\nb,-5,\n\nsources: p, q\na -- b 5\np <-> q 0..3\nnode b: capacity 6";
        for file in [write::arc_table(&network), write::dot(&network), write::graphml(&network), typed.to_owned()] {
            _ = read(mutated(&file, &edits)).map(|reading| crate::solve(&reading.network, Options::default()));
        }
    }

    #[test]
    fn the_links_that_we_write_are_read_back(network in decorated()) {
        check_link_is_read_back(network);
    }

    #[test]
    fn no_mutation_makes_a_reader_or_the_solver_panic(network in decorated(), edits in byte_edits()) {
        for file in sample_files(&network, edits.len() as u64) {
            check_is_read_or_refused_in_words(&mutated(&file, &edits));
        }
    }
}
