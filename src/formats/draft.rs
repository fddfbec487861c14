//! A network that is being read: the checks, the numbers and the notices that all formats share.

use foldhash::HashMap;

use super::interpretation::{Alternative, Interpretation};
use super::limits::Limits;
use super::node_vocabulary::NodeKey;
use super::notation::{Parts, WrittenBounds, other_names, plain};
use super::notices::{Assumption, LoneNumberPlace, ReadNotice};
use super::omissions::Omissions;
use super::options::{OneNumber, ReadOptions, TwoNumbers};
use super::vocabulary::is_unlimited;
use crate::error::{Place, Result, refuse};
use crate::network::{Amount, Arc, Network, NetworkBuilder, NodeId, check_name};

/// A network that has been read, and what its reader wants you to know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The network. It has no source or no sink if the input left that open.
    pub network: Network,
    /// What was ignored, dropped or assumed. If the reading rests on a guess, the first says how the input was read.
    pub notices: Vec<String>,
}

/// What a reader has read so far.
pub struct Draft {
    pub builder: NetworkBuilder,
    pub limits: Limits,
    pub options: ReadOptions,
    pub interpretation: Interpretation,
    pub notices: Vec<String>,
    pub omissions: Omissions,
    /// Whether a missing source or sink is to be inferred.
    pub infers_ends: bool,
    /// Whether the input is a file of ours, whose numbers mean just what they say.
    pub is_own_file: bool,
    /// Whether it is our network file in its version 1, where only arcs have numbers and each has a direction.
    pub is_version_1: bool,
    /// Whether the nodes are to be put in the order of their numbers. That changes their ids, so it is done last.
    pub has_numbered_nodes: bool,
    /// Whether a table of nodes is yet to be read.
    pub has_node_table: bool,
    /// Whether such a table may say where the flow begins and ends.
    pub awaits_ends: bool,
    /// Whether some edges are known to be undirected, so that a lone number can only be a capacity.
    pub has_undirected_edges: bool,
    /// The amounts that the file has given its nodes, where `None` is unlimited.
    pub given_terms: HashMap<(NodeId, NodeKey), Option<Amount>>,
    /// How many arcs have had a capacity above 10¹⁵.
    huge_capacities: usize,
    /// How many arcs have had a capacity of −1.
    minus_one_capacities: usize,
    /// The notice about the first number that was rounded.
    first_rounding: Option<ReadNotice>,
}

impl Draft {
    pub fn new(limits: Limits, options: ReadOptions) -> Self {
        Self {
            builder: NetworkBuilder::empty(),
            limits,
            options,
            interpretation: Interpretation::default(),
            notices: Vec::new(),
            omissions: Omissions::default(),
            infers_ends: true,
            is_own_file: false,
            is_version_1: false,
            has_numbered_nodes: false,
            has_node_table: false,
            awaits_ends: false,
            has_undirected_edges: false,
            given_terms: HashMap::default(),
            huge_capacities: 0,
            minus_one_capacities: 0,
            first_rounding: None,
        }
    }

    pub fn network(&mut self) -> &mut Network {
        &mut self.builder.network
    }

    pub fn notify(&mut self, notice: ReadNotice) {
        self.notices.push(notice.sentence());
    }

    /// The node called `name`, which is added if it is new.
    pub fn node(&mut self, name: &str) -> Result<NodeId> {
        if let Some(node) = self.builder.find(name) {
            return Ok(node);
        }
        check_name(name)?;
        self.limits.check_size(self.builder.network.nodes.len() + 1, 0)?;
        Ok(self.builder.node(name))
    }

    /// Reserves memory for about this many arcs. A list that grows touches twice as much memory, and that takes longer
    /// than reading the arcs.
    pub fn expect_arcs(&mut self, arcs: usize) {
        self.builder.network.arcs.reserve_exact(arcs.min(self.limits.arcs));
    }

    pub fn add_arc(&mut self, arc: Arc) -> Result<()> {
        self.limits.check_size(0, self.builder.network.arcs.len() + 1)?;
        self.has_undirected_edges |= arc.is_undirected;
        self.network().arcs.push(arc);
        Ok(())
    }

    /// Reads a lower bound or a flow. Gives `None` if `text` is blank.
    pub fn amount(&mut self, text: &str) -> Result<Option<Amount>> {
        if text.is_empty() {
            return Ok(None);
        }
        match text.parse() {
            Ok(amount) => Ok(Some(amount)),
            Err(error) => self.round_float(text).map(Some).ok_or(error),
        }
    }

    /// Reads a capacity. Gives `None` for any of the ways to say that there is no limit.
    pub fn capacity(&mut self, text: &str) -> Result<Option<Amount>> {
        if let Ok(small) = text.parse::<u32>() {
            return Ok(Some(Amount::whole(small.into())));
        }
        if is_unlimited(text) {
            return Ok(None);
        }
        let capacity = match Amount::parse_capacity(text) {
            Ok(Some(capacity)) => capacity,
            Ok(None) => {
                self.huge_capacities += 1;
                return Ok(None);
            }
            Err(error) => self.round_float(text).ok_or(error)?,
        };
        if capacity == Amount::whole(-1) && !self.is_own_file {
            self.minus_one_capacities += 1;
            return Ok(None);
        }
        Ok(Some(capacity))
    }

    /// Like [`without_float_noise`], but remembers the first number that it rounds.
    fn round_float(&mut self, text: &str) -> Option<Amount> {
        let amount = without_float_noise(text)?;
        if self.first_rounding.is_none() {
            self.first_rounding = Some(ReadNotice::Rounded { written: text.to_owned(), rounded: amount.to_string() });
        }
        Some(amount)
    }

    /// Gives `arc` the numbers in a `notation`, such as `[2, 7]`.
    pub fn apply_notation(&mut self, arc: &mut Arc, notation: WrittenBounds) -> Result<()> {
        let Parts { lower, flow, capacity } = self.parts_of(notation);
        arc.lower = self.amount(&plain(lower)?)?.unwrap_or(Amount::ZERO);
        arc.flow = self.amount(&plain(flow)?)?;
        arc.capacity = self.capacity(&plain(capacity)?)?;
        Ok(())
    }

    /// Decides which number of a `notation` is which.
    pub fn parts_of<'a>(&mut self, notation: WrittenBounds<'a>) -> Parts<'a> {
        match notation {
            WrittenBounds::Plain(parts) => parts,
            WrittenBounds::Named(parts, text) => {
                for name in other_names(text) {
                    self.omissions.keys.note(name);
                }
                parts
            }
            WrittenBounds::One(number) => match self.one_number(LoneNumberPlace::Notation) {
                OneNumber::Capacity => Parts { capacity: number, ..Parts::default() },
                OneNumber::Lower => Parts { lower: number, ..Parts::default() },
            },
            WrittenBounds::Pair(first, capacity) => self.two_numbers(first, capacity, TwoNumbers::Bounds),
            WrittenBounds::Fraction(first, capacity) => self.two_numbers(first, capacity, TwoNumbers::Flow),
            WrittenBounds::Triple(parts) => {
                self.interpretation.assume(Assumption::TripleIsLowerFlowCapacity);
                parts
            }
        }
    }

    /// Gives `arc` its only `number`, which stands in a `position` where it is usually the capacity.
    pub fn apply_lone_number(&mut self, arc: &mut Arc, number: &str, position: LoneNumberPlace) -> Result<()> {
        match self.one_number(position) {
            OneNumber::Capacity => arc.capacity = self.capacity(number)?,
            OneNumber::Lower => arc.lower = self.amount(number)?.unwrap_or(Amount::ZERO),
        }
        Ok(())
    }

    /// Decides what an arc's only number is, in a `position` where it is usually the capacity.
    pub fn one_number(&mut self, position: LoneNumberPlace) -> OneNumber {
        if self.options.one_number.is_none() && self.interpretation.one_number.is_none() {
            self.interpretation.assume(Assumption::LoneNumberIsCapacity(position));
            if !self.has_undirected_edges {
                self.interpretation.offer(Alternative::OneNumber(OneNumber::Lower));
            }
        }
        let meaning = self.options.one_number.unwrap_or(OneNumber::Capacity);
        self.interpretation.one_number = Some(meaning);
        meaning
    }

    /// Takes the meaning of an arc's only number from the options, where no custom decides it. For the refusal,
    /// `subject` names the number and `advice` says how the file itself could tell.
    pub fn meaning_of_lone_number(&mut self, subject: &str, advice: &str) -> Result<OneNumber> {
        if self.has_undirected_edges || self.options.cover.is_some() {
            return Ok(self.one_number(LoneNumberPlace::Notation));
        }
        let Some(meaning) = self.options.one_number else {
            self.interpretation.alternatives =
                vec![Alternative::OneNumber(OneNumber::Capacity), Alternative::OneNumber(OneNumber::Lower)];
            refuse!(Ambiguous, "{subject} could be its lower bound or its capacity; {advice}");
        };
        self.interpretation.one_number = Some(meaning);
        Ok(meaning)
    }

    /// Decides what the `first` of two numbers is. It has its `usual` meaning unless the options say otherwise.
    fn two_numbers<'a>(&mut self, first: &'a str, capacity: &'a str, usual: TwoNumbers) -> Parts<'a> {
        if self.options.two_numbers.is_none() {
            let (assumption, other) = match usual {
                TwoNumbers::Bounds => (Assumption::PairIsBounds, TwoNumbers::Flow),
                TwoNumbers::Flow => (Assumption::FractionIsFlowAndCapacity, TwoNumbers::Bounds),
            };
            self.interpretation.assume(assumption);
            self.interpretation.offer(Alternative::TwoNumbers(other));
        }
        let meaning = self.options.two_numbers.unwrap_or(usual);
        self.interpretation.two_numbers = Some(meaning);
        match meaning {
            TwoNumbers::Bounds => Parts { lower: first, flow: "", capacity },
            TwoNumbers::Flow => Parts { lower: "", flow: first, capacity },
        }
    }

    pub(super) fn notify_of_changed_numbers(&mut self) {
        if self.huge_capacities > 0 {
            self.notify(ReadNotice::HugeCapacities { arcs: self.huge_capacities });
        }
        if self.minus_one_capacities > 0 {
            self.notify(ReadNotice::MinusOneCapacities { arcs: self.minus_one_capacities });
        }
        if let Some(rounding) = self.first_rounding.take() {
            self.notify(rounding);
        }
    }
}

/// The amount that a program meant by a floating-point number that it printed in full, such as 3 by
/// `2.9999999999999996`. Gives `None` if the digits of `text` look intended.
fn without_float_noise(text: &str) -> Option<Amount> {
    const DIGITS_OF_A_FLOAT: usize = 15;
    const MOST_PLACES: usize = 6;
    const NEARLY_ZERO: f64 = 1e-9;

    let number: f64 = text.parse().ok()?;
    let mantissa = text.split(['e', 'E']).next()?.trim_start_matches(['+', '-', '0', '.']);
    let significant_digits = mantissa.bytes().filter(u8::is_ascii_digit).count();
    let is_noisy = significant_digits >= DIGITS_OF_A_FLOAT || number.abs() < NEARLY_ZERO;
    if !is_noisy {
        return None;
    }
    let whole_digits = (number.abs().max(1.0).log10() as usize).saturating_add(1);
    let places = DIGITS_OF_A_FLOAT.checked_sub(whole_digits)?.min(MOST_PLACES);
    format!("{number:.places$}").parse().ok()
}

/// Adds `key` to the places of an error.
pub fn with_key_in_error<T>(key: &str, outcome: Result<T>) -> Result<T> {
    outcome.map_err(|error| error.at(Place::Key(key.to_owned())))
}
