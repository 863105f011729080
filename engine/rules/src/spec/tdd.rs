//! Semi-static slot formats (TS 38.213 11.1).

use super::sbfd;
use super::time::{Numerology, Symbol};
use pusch_grid_scenario::settings::{DedicatedSlot, TDD_PERIODS_US, Tdd, TddPattern};
use pusch_grid_scenario::spell::{self, any_of, decimal};
use pusch_grid_scenario::{Error, Result, Span, path};

/// The two patterns together must divide this (TS 38.213 11.1).
pub(crate) const CYCLE_US: i32 = 20_000;

/// Which way a symbol goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Direction {
    /// From the gNB.
    Downlink,
    /// From the UE.
    Uplink,
    /// Either, as the gNB schedules.
    #[default]
    Flexible,
}

impl Direction {
    /// `D`, `U` or `F`.
    pub fn letter(self) -> char {
        match self {
            Self::Downlink => 'D',
            Self::Uplink => 'U',
            Self::Flexible => 'F',
        }
    }

    /// Its name in the specifications.
    pub fn name(self) -> &'static str {
        match self {
            Self::Downlink => "downlink",
            Self::Uplink => "uplink",
            Self::Flexible => "flexible",
        }
    }
}

/// The direction of every reference symbol in one whole period.
#[derive(Clone, Debug, PartialEq)]
pub struct SlotFormats {
    /// referenceSubcarrierSpacing.
    pub reference: Numerology,
    common: Vec<Direction>,
    with_dedicated: Vec<Direction>,
    is_sbfd: Vec<bool>,
}

impl SlotFormats {
    /// Lays out a configuration; errors name fields within it.
    ///
    /// # Errors
    /// If a pattern does not fit its period, or a dedicated slot contradicts the common pattern.
    pub fn new(tdd: Option<&Tdd>, pusch: Numerology) -> Result<Self> {
        let reference_khz = tdd.and_then(|tdd| tdd.reference_scs).unwrap_or(pusch.scs_khz());
        if reference_khz > pusch.scs_khz() {
            let allowed = format!("at most {}, the spacing of the PUSCH", pusch.scs_khz());
            return Err(Error::new(path!(Tdd, "referenceScs"), reference_khz, allowed));
        }
        let reference = Numerology::normal(reference_khz);
        let (common, is_sbfd) = match tdd {
            Some(Tdd { pattern1: Some(first), pattern2, .. }) => {
                both_patterns(first, pattern2.as_ref(), reference)?
            }
            Some(tdd) if tdd.pattern2.is_some() || !tdd.dedicated.is_empty() => {
                let allowed = "a pattern, which the second pattern and dedicated slots build on";
                return Err(Error::new(path!(Tdd, "pattern1"), "nothing", allowed));
            }
            _ => (vec![Direction::Flexible; 14], vec![false; 14]),
        };
        let mut formats = Self { reference, with_dedicated: common.clone(), common, is_sbfd };
        let dedicated = tdd.map_or(&[][..], |tdd| &tdd.dedicated);
        for (index, entry) in dedicated.iter().enumerate() {
            formats
                .dedicate(entry, &dedicated[..index])
                .map_err(|error| error.within(&path!(Tdd, "dedicated").at(index)))?;
        }
        Ok(formats)
    }

    /// Reference slots in the whole period.
    pub fn slots(&self) -> i32 {
        self.common.len() as i32 / 14
    }

    /// The direction of a symbol of the reference spacing.
    pub fn of_reference(&self, symbol: Symbol) -> Direction {
        in_period(&self.with_dedicated, symbol)
    }

    /// The direction of a PUSCH symbol.
    pub fn of(&self, symbol: Symbol, pusch: Numerology) -> Direction {
        self.look_up(&self.with_dedicated, symbol, pusch)
    }

    /// The direction of a PUSCH symbol by the common pattern alone.
    pub fn common_of(&self, symbol: Symbol, pusch: Numerology) -> Direction {
        self.look_up(&self.common, symbol, pusch)
    }

    /// Whether any symbol is SBFD.
    pub fn has_sbfd(&self) -> bool {
        self.is_sbfd.contains(&true)
    }

    /// Whether a PUSCH symbol is SBFD. Reading: one with the extended prefix is only if all that it overlaps
    /// is.
    pub fn is_sbfd(&self, symbol: Symbol, pusch: Numerology) -> bool {
        if !pusch.extended {
            return in_period(&self.is_sbfd, Symbol(symbol.0 >> (pusch.mu - self.reference.mu)));
        }
        let overlapped = self.reference.overlapping(pusch.time_of(Span::one(symbol)));
        overlapped.iter().all(|other| in_period(&self.is_sbfd, other))
    }

    /// Reading: an extended-prefix symbol is downlink or uplink only if all that it overlaps is.
    fn look_up(&self, directions: &[Direction], symbol: Symbol, pusch: Numerology) -> Direction {
        if !pusch.extended {
            return in_period(directions, Symbol(symbol.0 >> (pusch.mu - self.reference.mu)));
        }
        let overlapped = self.reference.overlapping(pusch.time_of(Span::one(symbol)));
        let first = in_period(directions, overlapped.start);
        let all_agree = overlapped.iter().all(|other| in_period(directions, other) == first);
        if all_agree { first } else { Direction::Flexible }
    }

    fn dedicate(&mut self, entry: &DedicatedSlot, earlier: &[DedicatedSlot]) -> Result<()> {
        let &DedicatedSlot { slot, dl_symbols, ul_symbols } = entry;
        if slot.0 >= self.slots() || earlier.iter().any(|other| other.slot == slot) {
            let allowed = format!("a slot of the period, 0 to {}, that no other entry has", self.slots() - 1);
            return Err(Error::new(path!(DedicatedSlot, "slot"), slot, allowed));
        }
        if dl_symbols + ul_symbols > 14 {
            let allowed = format!("at most {}, beside {dl_symbols} downlink symbols", 14 - dl_symbols);
            return Err(Error::new(path!(DedicatedSlot, "ulSymbols"), ul_symbols, allowed));
        }
        let symbols = &mut self.with_dedicated[slot.0 as usize * 14..][..14];
        let is_sbfd = &self.is_sbfd[slot.0 as usize * 14..][..14];
        let sides = [
            (
                path!(DedicatedSlot, "dlSymbols"),
                0..dl_symbols as usize,
                Direction::Downlink,
                Direction::Uplink,
            ),
            (
                path!(DedicatedSlot, "ulSymbols"),
                14 - ul_symbols as usize..14,
                Direction::Uplink,
                Direction::Downlink,
            ),
        ];
        for (field, part, direction, opposite) in sides {
            // The dedicated pattern is ignored in SBFD symbols.
            let heeded = part.clone().filter(|&index| !is_sbfd[index]);
            if heeded.clone().any(|index| symbols[index] == opposite) {
                let room = symbols.iter().filter(|&&symbol| symbol != opposite).count();
                let allowed = format!(
                    "at most {room}: the common pattern makes the rest of slot {slot} {}",
                    opposite.name()
                );
                return Err(Error::new(field, part.len(), allowed));
            }
            heeded.for_each(|index| symbols[index] = direction);
        }
        Ok(())
    }
}

fn in_period<T: Copy>(period: &[T], symbol: Symbol) -> T {
    period[symbol.0.rem_euclid(period.len() as i32) as usize]
}

/// The reference slots in a period, if they are a whole number that RRC can signal.
pub fn slots_in(period_us: i32, reference: Numerology) -> Option<i32> {
    let thousandths = period_us * reference.slots_per_ms();
    (thousandths % 1000 == 0 && thousandths <= 320_000).then_some(thousandths / 1000)
}

/// The direction of each symbol, and whether it is SBFD.
fn both_patterns(
    first: &TddPattern,
    second: Option<&TddPattern>,
    reference: Numerology,
) -> Result<(Vec<Direction>, Vec<bool>)> {
    let mut symbols = Vec::new();
    let mut is_sbfd = Vec::new();
    for (field, pattern) in [(path!(Tdd, "pattern1"), Some(first)), (path!(Tdd, "pattern2"), second)] {
        let Some(pattern) = pattern else { continue };
        let directions = one_pattern(pattern, reference).map_err(|error| error.within(field))?;
        let run = sbfd::symbols(pattern.sbfd.as_ref(), &directions);
        is_sbfd.extend(run.map_err(|error| error.within(&field.join(path!(TddPattern, "sbfd"))))?);
        symbols.extend(directions);
    }
    let total_us = first.period_us + second.map_or(0, |second| second.period_us);
    if CYCLE_US % total_us != 0 {
        let field =
            if second.is_some() { path!(Tdd, "pattern2.periodMs") } else { path!(Tdd, "pattern1.periodMs") };
        let found = format!("a whole period of {} ms", decimal(total_us));
        return Err(Error::new(field, found, "periods of the two patterns whose sum divides 20 ms"));
    }
    Ok((symbols, is_sbfd))
}

fn one_pattern(pattern: &TddPattern, reference: Numerology) -> Result<Vec<Direction>> {
    let Some(slots) = slots_in(pattern.period_us, reference) else {
        let fitting = TDD_PERIODS_US.iter().copied().filter(|&period| slots_in(period, reference).is_some());
        let allowed =
            format!("{} at a reference spacing of {} kHz", any_of(fitting.map(decimal)), reference.scs_khz());
        return Err(Error::new(path!(TddPattern, "periodMs"), decimal(pattern.period_us), allowed));
    };
    let counts = [
        (path!(TddPattern, "dlSlots"), pattern.dl_slots, 14),
        (path!(TddPattern, "ulSlots"), pattern.ul_slots, 14),
        (path!(TddPattern, "dlSymbols"), pattern.dl_symbols, 1),
        (path!(TddPattern, "ulSymbols"), pattern.ul_symbols, 1),
    ];
    let mut flexible = slots * 14;
    for (field, count, size) in counts {
        if count * size > flexible {
            let period = spell::count(slots, "slot");
            let allowed = format!("at most {}, for the pattern to fit its {period}", flexible / size);
            return Err(Error::new(field, count, allowed));
        }
        flexible -= count * size;
    }
    let downlink = (pattern.dl_slots * 14 + pattern.dl_symbols) as usize;
    let mut symbols = vec![Direction::Uplink; slots as usize * 14];
    symbols[..downlink].fill(Direction::Downlink);
    symbols[downlink..][..flexible as usize].fill(Direction::Flexible);
    Ok(symbols)
}
