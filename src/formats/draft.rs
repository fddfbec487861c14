//! A network being read: the checks, the numbers and the notices that all formats share.

use super::notation::{Parts, WrittenBounds, plain};
use super::{Interpretation, Limits, OneNumber, ReadChoice, ReadOptions, Reading, TwoNumbers, ends, is_unlimited};
use crate::error::{Place, Result, refuse};
use crate::network::{Amount, Arc, Network, NetworkBuilder, NodeId, check_name};
use crate::words::{count, quoted};

pub struct Draft {
    pub builder: NetworkBuilder,
    pub limits: Limits,
    pub options: ReadOptions,
    pub interpretation: Interpretation,
    pub notices: Vec<String>,
    /// Whether a missing source or sink is to be inferred.
    pub infers_ends: bool,
    /// Whether it is a file of ours, whose numbers mean just what they say.
    pub is_literal: bool,
    /// How many arcs have had a capacity above 10¹⁵, and how many one of −1.
    boundless: usize,
    minus_ones: usize,
    /// The first number that was rounded, with what it became.
    rounded: Option<(String, Amount)>,
}

impl Draft {
    pub fn new(limits: Limits, options: ReadOptions) -> Self {
        Self {
            builder: NetworkBuilder::empty(),
            limits,
            options,
            interpretation: Interpretation::default(),
            notices: Vec::new(),
            infers_ends: true,
            is_literal: false,
            boundless: 0,
            minus_ones: 0,
            rounded: None,
        }
    }

    pub fn network(&mut self) -> &mut Network {
        &mut self.builder.network
    }

    /// The node called `name`, added if it is new.
    pub fn node(&mut self, name: &str) -> Result<NodeId> {
        if let Some(node) = self.builder.find(name) {
            return Ok(node);
        }
        check_name(name)?;
        self.limits.check_size(self.builder.network.nodes.len() + 1, 0)?;
        Ok(self.builder.node(name))
    }

    /// Makes room for about so many. A list that grows touches twice the memory, which is slower than reading it.
    pub fn expect_arcs(&mut self, arcs: usize) {
        self.builder.network.arcs.reserve_exact(arcs.min(self.limits.arcs));
    }

    pub fn add_arc(&mut self, arc: Arc) -> Result<()> {
        self.limits.check_size(0, self.builder.network.arcs.len() + 1)?;
        self.network().arcs.push(arc);
        Ok(())
    }

    /// `None` if `text` is blank.
    pub fn amount(&mut self, text: &str) -> Result<Option<Amount>> {
        match text {
            "" => Ok(None),
            _ => text.parse().or_else(|error| self.without_noise(text).ok_or(error)).map(Some),
        }
    }

    pub fn capacity(&mut self, text: &str) -> Result<Option<Amount>> {
        if let Ok(small) = text.parse::<u32>() {
            return Ok(Some(Amount::whole(small.into())));
        }
        if is_unlimited(text) {
            return Ok(None);
        }
        let capacity = Amount::parse_capacity(text).or_else(|error| self.without_noise(text).map(Some).ok_or(error))?;
        let is_minus_one = capacity == Some(Amount::whole(-1)) && !self.is_literal;
        self.boundless += usize::from(capacity.is_none());
        self.minus_ones += usize::from(is_minus_one);
        Ok(capacity.filter(|_| !is_minus_one))
    }

    /// The amount that a program meant by a floating-point number, which it has printed in full.
    fn without_noise(&mut self, text: &str) -> Option<Amount> {
        const DIGITS_OF_A_FLOAT: usize = 15;
        let number: f64 = text.parse().ok()?;
        let mantissa = text.split(['e', 'E']).next()?.trim_start_matches(['+', '-', '0', '.']);
        let is_noisy = mantissa.bytes().filter(u8::is_ascii_digit).count() >= DIGITS_OF_A_FLOAT || number.abs() < 1e-9;
        let places = DIGITS_OF_A_FLOAT.checked_sub(number.abs().max(1.0).log10() as usize + 1)?.min(6);
        let amount = format!("{number:.places$}").parse().ok().filter(|_| is_noisy)?;
        self.rounded.get_or_insert_with(|| (text.to_owned(), amount));
        Some(amount)
    }

    /// Gives `arc` the numbers in a `notation`, such as `[2, 7]`.
    pub fn apply_notation(&mut self, arc: &mut Arc, notation: WrittenBounds) -> Result<()> {
        let Parts { lower, flow, capacity } = match notation {
            WrittenBounds::Plain(parts) => parts,
            WrittenBounds::One(number) => match self.one_number("a number by itself") {
                OneNumber::Capacity => Parts { capacity: number, ..Parts::default() },
                OneNumber::Lower => Parts { lower: number, ..Parts::default() },
            },
            WrittenBounds::Pair(first, capacity) | WrittenBounds::Fraction(first, capacity) => {
                match self.two_numbers(matches!(notation, WrittenBounds::Fraction(..))) {
                    TwoNumbers::Bounds => Parts { lower: first, flow: "", capacity },
                    TwoNumbers::Flow => Parts { lower: "", flow: first, capacity },
                }
            }
            WrittenBounds::Triple(parts) => {
                self.interpretation.guess("three numbers together are lower bound, flow and capacity");
                parts
            }
        };
        arc.lower = self.amount(&plain(lower)?)?.unwrap_or(Amount::ZERO);
        arc.flow = self.amount(&plain(flow)?)?;
        arc.capacity = self.capacity(&plain(capacity)?)?;
        Ok(())
    }

    /// What an arc's only number is, in a form where that is usually the capacity. `subject` is what to call it.
    pub fn one_number(&mut self, subject: &str) -> OneNumber {
        if self.options.one_number.is_none() && self.interpretation.one_number.is_none() {
            self.interpretation.guess(&format!("{subject} is the capacity"));
            self.interpretation.offer(ReadChoice::OneNumber(OneNumber::Lower));
        }
        *self.interpretation.one_number.insert(self.options.one_number.unwrap_or(OneNumber::Capacity))
    }

    /// What an arc's only number is, in a form with no custom. `advice` says how the file itself could tell.
    pub fn require_one_number(&mut self, subject: &str, advice: &str) -> Result<OneNumber> {
        let Some(meaning) = self.options.one_number else {
            self.interpretation.alternatives =
                [OneNumber::Capacity, OneNumber::Lower].map(ReadChoice::OneNumber).into();
            refuse!(Ambiguous, "{subject} could be its lower bound or its capacity; {advice}");
        };
        Ok(*self.interpretation.one_number.insert(meaning))
    }

    fn two_numbers(&mut self, is_fraction: bool) -> TwoNumbers {
        let (usual, other, guess) = match is_fraction {
            true => (TwoNumbers::Flow, TwoNumbers::Bounds, "two numbers with a slash are flow and capacity"),
            false => (TwoNumbers::Bounds, TwoNumbers::Flow, "a pair of numbers is lower bound and capacity"),
        };
        if self.options.two_numbers.is_none() {
            self.interpretation.guess(guess);
            self.interpretation.offer(ReadChoice::TwoNumbers(other));
        }
        *self.interpretation.two_numbers.insert(self.options.two_numbers.unwrap_or(usual))
    }

    pub fn finish(&mut self) -> Result<Reading> {
        let mut network = std::mem::take(self.network());
        network.arcs.shrink_to_fit();
        self.options.source.as_deref().map_or(Ok(()), |name| network.set_source(name))?;
        self.options.sink.as_deref().map_or(Ok(()), |name| network.set_sink(name))?;

        let mut notices: Vec<String> = self.interpretation.line().into_iter().chain(self.notices.drain(..)).collect();
        for (arcs, capacity) in [(self.boundless, "above 10^15"), (self.minus_ones, "of -1")] {
            notices.extend(
                (arcs > 0).then(|| format!("a capacity {capacity} was read as unlimited on {}", count(arcs, "arc"))),
            );
        }
        notices.extend(self.rounded.take().map(|(text, amount)| {
            format!("numbers with more than 6 decimal places were rounded, such as {} to {amount}", quoted(&text))
        }));
        if self.infers_ends {
            ends::infer(&mut network, &mut notices);
        }
        // After a guess, a loop or bounds the wrong way round say that the guess may be wrong.
        let is_contradictory = |arc: &Arc| {
            arc.is_loop() || arc.capacity.is_some_and(|capacity| arc.given_flow().max(arc.lower) > capacity)
        };
        self.interpretation.is_doubtful |=
            !self.interpretation.alternatives.is_empty() && network.arcs.iter().any(is_contradictory);
        Ok(Reading { network, notices })
    }
}

/// Names the `key` in an error.
pub fn at_key<T>(key: &str, outcome: Result<T>) -> Result<T> {
    outcome.map_err(|error| error.at(Place::Key(key.to_owned())))
}
