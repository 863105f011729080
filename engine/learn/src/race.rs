//! Type A against Type B: the same data, from the same moment, to the same deadline.

use crate::beside::quickest_type_a;
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_rules::spec::time::{MILLISECOND, Numerology, Symbol};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::Scheme;

/// Both schemes, each with the earliest grant that it can have once the data is there.
#[derive(Clone, Debug)]
pub struct Race {
    /// The numerology that both schemes use.
    pub numerology: Numerology,
    /// The data is ready at the start of this symbol.
    pub arrival: Symbol,
    /// The data must have been sent by the start of this symbol, one millisecond after its arrival.
    pub deadline: Symbol,
    /// The end of the last slot that matters.
    pub end: Symbol,
    /// Type A, then Type B.
    pub runners: [Runner; 2],
}

/// One scheme's repetitions.
#[derive(Clone, Debug)]
pub struct Runner {
    /// Type A or Type B.
    pub scheme: Scheme,
    /// Its repetitions, in time order.
    pub occasions: Vec<Occasion>,
    /// The end of its last symbol that is sent.
    pub finish: Symbol,
}

/// How a runner is doing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    /// It has not finished, and there is still time.
    Running,
    /// It finished by the deadline.
    InTime,
    /// The deadline has passed it.
    Late,
}

impl Runner {
    fn of(solved: &Solved) -> Option<Self> {
        let finish = solved.sent().last()?.symbols.end;
        Some(Self { scheme: solved.plan().scheme, occasions: solved.occasions().to_vec(), finish })
    }
}

/// The race for data that arrives just as a Type B grant starts. None if either scheme sends nothing.
pub fn race(type_b: &Solved) -> Option<Race> {
    let numerology = type_b.numerology();
    let first = type_b.plan().first;
    let runners = [Runner::of(&quickest_type_a(type_b)?)?, Runner::of(type_b)?];
    let arrival = first.first_symbol(numerology);
    let deadline = numerology.symbol_at(numerology.start(arrival) + MILLISECOND);
    // The track runs on for a slot after the deadline, so that it keeps its scale while nobody is very late.
    let last = runners[0].finish.max(runners[1].finish).max(deadline + numerology.symbols_per_slot() - 1);
    let end = numerology.slot_symbols(numerology.slot_of(last)).end;
    Some(Race { numerology, arrival, deadline, end, runners })
}

impl Race {
    fn between(&self, start: Symbol, end: Symbol) -> String {
        let microseconds = self.numerology.duration(Span::new(start, end)).microseconds();
        format!("{:.2}\u{a0}ms", microseconds as f64 / 1000.0)
    }

    /// The time at the start of symbol `now`, in words.
    pub fn clock(&self, now: Symbol) -> String {
        if now < self.arrival {
            "No data yet".to_owned()
        } else if now <= self.deadline {
            format!("{} left", self.between(now, self.deadline))
        } else {
            format!("{} since arrival", self.between(self.arrival, now))
        }
    }

    /// How a runner is doing at the start of symbol `now`.
    pub fn standing(&self, runner: &Runner, now: Symbol) -> Standing {
        if runner.finish <= now.min(self.deadline) {
            Standing::InTime
        } else if now >= self.deadline {
            Standing::Late
        } else {
            Standing::Running
        }
    }

    /// What a runner is doing at the start of symbol `now`, in words that follow its name.
    pub fn activity(&self, runner: &Runner, now: Symbol) -> String {
        if now < self.arrival {
            return "has nothing to send".to_owned();
        }
        let next = runner.occasions.iter().find(|occasion| occasion.is_sent() && now < occasion.symbols.end);
        match next {
            Some(next) if now < next.symbols.start && runner.scheme == Scheme::TypeA => {
                format!("waits for slot {}", self.numerology.slot_of(next.symbols.start))
            }
            Some(next) if now < next.symbols.start => "waits for a symbol that it can use".to_owned(),
            Some(next) => format!("sends copy {}", next.nominal + 1),
            None if runner.finish == self.deadline => "is done just in time".to_owned(),
            None if runner.finish < self.deadline => {
                format!("is done with {} to spare", self.between(runner.finish, self.deadline))
            }
            None => format!("is {} late", self.between(self.deadline, runner.finish)),
        }
    }

    /// The numbers of the copies that a runner has yet to finish.
    pub fn queue(&self, runner: &Runner, now: Symbol) -> Vec<i32> {
        if now < self.arrival {
            return Vec::new();
        }
        let is_to_come = |occasion: &&Occasion| occasion.is_sent() && occasion.symbols.end > now;
        let mut queue: Vec<_> =
            runner.occasions.iter().filter(is_to_come).map(|occasion| occasion.nominal + 1).collect();
        queue.dedup();
        queue
    }

    /// The first moment after `now` at which something starts or ends.
    pub fn next_event(&self, now: Symbol) -> Symbol {
        let occasions = self.runners.iter().flat_map(|runner| &runner.occasions);
        let edges = occasions.flat_map(|occasion| [occasion.symbols.start, occasion.symbols.end]);
        edges.chain([self.deadline]).filter(|&moment| moment > now).min().unwrap_or(self.end)
    }
}
