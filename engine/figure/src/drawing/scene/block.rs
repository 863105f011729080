//! One box in the lane of repetitions.

use pusch_grid_rules::occasions::{Cover, Hops, Occasion, Omission, Payload, Rv, Solved};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Fill, MarkedRepetition};

/// The box of an occasion, or of a learner's guess at one.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// Where it lies.
    pub symbols: Span<Symbol>,
    /// The period of its bundle.
    pub period: i32,
    /// Its place in that bundle, from 0.
    pub number: i32,
    /// The number of its nominal repetition.
    pub nominal: i32,
    /// Whether it goes on air.
    pub fate: Fate,
    /// Its redundancy version; none is drawn as a question mark.
    pub rv: Option<Rv>,
    /// Its part in a cover code.
    pub cover: Option<Cover>,
    /// The name that an author has given it.
    pub name: Option<String>,
    /// The colour that an author has given it.
    pub fill: Option<Fill>,
    /// All else that the figure tells of it.
    pub details: Details,
}

/// Whether an occasion goes on air.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    /// All of it does.
    Sent,
    /// It stops before this symbol.
    Cut(Symbol),
    /// None of it does. Its symbols with these causes are shaded.
    Omitted(Causes),
    /// It could be sent, but there is no data for it.
    Unused,
}

/// Whether a transport block may start at an occasion of a configured grant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Start {
    /// It may.
    Allowed,
    /// It may not, although it may in another variant.
    Barred,
}

/// The marks on an occasion and the small print under it. The default has none.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Details {
    /// The mark over it.
    pub start: Option<Start>,
    /// Its SRS resource set, where there are two.
    pub srs_set: Option<i32>,
    /// Its resource blocks.
    pub hops: Option<Hops>,
    /// 1 or 2: the hop that it starts on.
    pub hop: Option<i32>,
    /// UCI rides on it.
    pub takes_uci: bool,
    /// Q′ of each PUCCH whose UCI that is, where the scenario lets it be worked out.
    pub q_primes: Vec<i64>,
    /// A CSI report rides on it.
    pub takes_csi: bool,
    /// Its DM-RS and its code rate.
    pub payload: Option<Payload>,
}

impl Block {
    /// A box of the first bundle that is sent, with no RV yet.
    pub fn plain(symbols: Span<Symbol>, number: i32) -> Self {
        Self {
            symbols,
            period: 0,
            number,
            nominal: number,
            fate: Fate::Sent,
            rv: None,
            cover: None,
            name: None,
            fill: None,
            details: Details::default(),
        }
    }

    /// The box of the occasion with an index, in one of a study's results.
    pub(super) fn of(study: &Study, panel: usize, index: usize) -> Self {
        let solved = &study.panels[panel].solved;
        let occasion = &solved.occasions()[index];
        let is_for_it = |marked: &&MarkedRepetition| {
            marked.number == occasion.number + 1
                && marked.period.is_none_or(|period| period == occasion.period)
                && marked.variant.is_none_or(|variant| variant as usize == panel)
        };
        // Of several entries for one occasion, the last holds.
        let marked = study.base().settings().figure.repetitions.iter().rev().filter(is_for_it);
        let name = marked.clone().find_map(|marked| marked.label.as_deref()).or(solved.label_of(occasion));
        let ucis = || solved.ucis().iter().filter(|uci| solved.rides_on(uci, index));
        let q_primes: Vec<_> = ucis().filter_map(|uci| Some(uci.q_prime?.symbols)).collect();
        Self {
            symbols: occasion.symbols,
            period: occasion.period,
            number: occasion.number,
            nominal: occasion.nominal,
            fate: match occasion.omitted {
                None => occasion.cut.map_or(Fate::Sent, |cut| Fate::Cut(cut.from)),
                Some(Omission::NoData) => Fate::Unused,
                Some(Omission::Blocked(causes)) => Fate::Omitted(causes),
                Some(_) => Fate::Omitted(Causes::NONE),
            },
            rv: Some(occasion.rv),
            cover: occasion.cover,
            name: name.filter(|name| !name.is_empty()).map(str::to_owned),
            fill: marked.clone().find_map(|marked| marked.fill),
            details: Details {
                start: start(study, solved, occasion),
                srs_set: occasion.srs_set,
                hops: occasion.hops,
                hop: occasion.hop,
                takes_uci: ucis().next().is_some(),
                q_primes,
                takes_csi: occasion.carries_csi,
                payload: occasion.payload.clone(),
            },
        }
    }

    /// Whether any of it goes on air.
    pub fn is_sent(&self) -> bool {
        matches!(self.fate, Fate::Sent | Fate::Cut(_))
    }

    /// Whether it hops half way through.
    pub(crate) fn hops_in_slot(&self) -> bool {
        self.details.hops.is_some_and(|hops| hops.second_rb_start.is_some())
    }

    /// The symbols that go on air after that hop (TS 38.214 6.3.1); empty if there is none.
    pub(crate) fn second_half(&self) -> Span<Symbol> {
        let sent = self.sent_symbols();
        let turn = if self.hops_in_slot() { sent.start + self.symbols.len() / 2 } else { sent.end };
        Span::new(turn.min(sent.end), sent.end)
    }

    /// The symbols that go on air.
    pub fn sent_symbols(&self) -> Span<Symbol> {
        match self.fate {
            Fate::Sent => self.symbols,
            Fate::Cut(from) => Span::new(self.symbols.start, from),
            Fate::Omitted(_) | Fate::Unused => Span::sized(self.symbols.start, 0),
        }
    }
}

fn start(study: &Study, solved: &Solved, occasion: &Occasion) -> Option<Start> {
    if occasion.may_start() {
        return Some(Start::Allowed);
    }
    if solved.plan().configured.is_none() || !occasion.is_sent() {
        return None;
    }
    let may_start_in = |other: &Solved| {
        let mut there = other.occasions_starting_in(Span::one(occasion.symbols.start));
        other.numerology() == solved.numerology() && there.any(|(_, other)| other.may_start())
    };
    study.panels.iter().any(|panel| may_start_in(&panel.solved)).then_some(Start::Barred)
}
