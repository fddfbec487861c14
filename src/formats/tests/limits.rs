//! Input that is larger than the limits allow.

use std::rc::Rc;

use crate::formats::ReadOptions;
use crate::formats::entry::interpret;
use crate::formats::limits::Limits;
use crate::network::Network;
use crate::page::storage::link;
use crate::page::storage::saved::SavedWork;

#[test]
fn input_past_a_limit_is_refused() {
    let limits = Limits { megabytes: 1, nodes: 3, arcs: 2 };
    let refusal = |text: &str| interpret(text.as_bytes(), limits, &ReadOptions::default()).0.unwrap_err().to_string();
    assert!(refusal("s a 0 1\nb t 0 1").contains("limit of 3 nodes"));
    assert!(refusal(&"s t 0 1\n".repeat(3)).contains("limit of 2 arcs"));
    assert!(refusal(&" ".repeat(2 << 20)).contains("limit of 1 MB"));
}

#[test]
fn a_link_cannot_unpack_to_more_than_the_limit() {
    let limits = Limits { megabytes: 1, ..Limits::PAGE };
    let bomb = SavedWork {
        network: Rc::new(Network { title: "a".repeat(2 << 20), ..Network::default() }),
        ..SavedWork::default()
    };
    assert!(link::read(&link::write(&bomb, false), limits).unwrap().unwrap_err().to_string().contains("limit of 1 MB"));
}
