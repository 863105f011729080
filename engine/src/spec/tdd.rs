//! Semi-static slot formats (TS 38.213 11.1).

use super::time::Numerology;
use crate::error::{Error, Result};
use crate::scenario::{DedicatedSlot, OptionalNumber, Tdd, TddPattern, TddPeriod};
use crate::text::{decimal, join};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    Downlink,
    Uplink,
    #[default]
    Flexible,
}

impl Direction {
    pub fn letter(self) -> char {
        ['D', 'U', 'F'][self as usize]
    }
}

/// The direction of every reference symbol in one whole period.
#[derive(Clone, Debug, PartialEq)]
pub struct SlotFormats {
    pub reference: Numerology,
    common: Vec<Direction>,
    with_dedicated: Vec<Direction>,
}

impl SlotFormats {
    /// Lays out a configuration; errors name fields within it.
    ///
    /// # Errors
    /// If a pattern does not fit its period, or a dedicated slot contradicts the common pattern.
    pub fn new(tdd: Option<&Tdd>, pusch: Numerology) -> Result<Self> {
        let reference_khz = tdd.and_then(|tdd| tdd.reference_scs.number()).unwrap_or(pusch.scs_khz());
        if reference_khz > pusch.scs_khz() {
            let allowed = format!("at most cell.scs, which is {}", pusch.scs_khz());
            return Err(Error::new("referenceScs", reference_khz, allowed));
        }
        let reference = Numerology::normal(reference_khz);
        let common = match tdd {
            Some(Tdd { pattern1: Some(first), pattern2, .. }) => {
                both_patterns(first, pattern2.as_ref(), reference)?
            }
            Some(tdd) if tdd.pattern2.is_some() || !tdd.dedicated.is_empty() => {
                return Err(Error::new(
                    "pattern1",
                    "nothing",
                    "a pattern, which pattern2 and dedicated slots build on",
                ));
            }
            _ => vec![Direction::Flexible; 14],
        };
        let mut formats = Self { reference, with_dedicated: common.clone(), common };
        let dedicated = tdd.map_or(&[][..], |tdd| &tdd.dedicated);
        for (index, entry) in dedicated.iter().enumerate() {
            formats
                .dedicate(entry, &dedicated[..index])
                .map_err(|error| error.within(&format!("dedicated[{index}]")))?;
        }
        Ok(formats)
    }

    /// Reference slots in the whole period.
    pub fn slots(&self) -> i32 {
        self.common.len() as i32 / 14
    }

    /// The direction of a reference symbol.
    pub fn at(&self, symbol: i32) -> Direction {
        self.with_dedicated[symbol.rem_euclid(self.common.len() as i32) as usize]
    }

    /// The direction of a PUSCH symbol, by the common pattern alone or with the dedicated slots.
    ///
    /// Reading: an extended-prefix symbol is downlink or uplink only if all that it overlaps is.
    pub fn of(&self, symbol: i32, pusch: Numerology, dedicated: bool) -> Direction {
        let directions = if dedicated { &self.with_dedicated } else { &self.common };
        let at = |symbol: i32| directions[symbol.rem_euclid(directions.len() as i32) as usize];
        if !pusch.extended {
            return at(symbol >> (pusch.mu - self.reference.mu));
        }
        let mut overlapped = self.reference.overlapping(pusch.span(symbol..symbol + 1));
        let first = at(overlapped.start);
        if overlapped.all(|other| at(other) == first) { first } else { Direction::Flexible }
    }

    fn dedicate(&mut self, entry: &DedicatedSlot, earlier: &[DedicatedSlot]) -> Result<()> {
        let (slot, downlink, uplink) =
            (*entry.slot, entry.dl_symbols.or_default(0), entry.ul_symbols.or_default(0));
        if slot >= self.slots() || earlier.iter().any(|other| other.slot == entry.slot) {
            let allowed = format!("a slot of the period, 0 to {}, that no other entry has", self.slots() - 1);
            return Err(Error::new("slot", slot, allowed));
        }
        if downlink + uplink > 14 {
            let allowed = format!("at most {}, beside {downlink} downlink symbols", 14 - downlink);
            return Err(Error::new("ulSymbols", uplink, allowed));
        }
        let symbols = &mut self.with_dedicated[slot as usize * 14..][..14];
        let sides = [
            ("dlSymbols", downlink, 0, Direction::Downlink, Direction::Uplink, "uplink"),
            ("ulSymbols", uplink, 14 - uplink, Direction::Uplink, Direction::Downlink, "downlink"),
        ];
        for (field, count, first, direction, opposite, opposite_name) in sides {
            let room = symbols.iter().filter(|&&symbol| symbol != opposite).count();
            let set = &mut symbols[first as usize..][..count as usize];
            if set.contains(&opposite) {
                let allowed = format!(
                    "at most {room}: the common pattern makes the rest of slot {slot} {opposite_name}"
                );
                return Err(Error::new(field, count, allowed));
            }
            set.fill(direction);
        }
        Ok(())
    }
}

/// The reference slots in a period, if they are a whole number that RRC can signal.
pub fn slots_in(period_us: i32, reference: Numerology) -> Option<i32> {
    let thousandths = period_us * reference.slots_per_ms();
    (thousandths % 1000 == 0 && thousandths <= 320_000).then_some(thousandths / 1000)
}

fn both_patterns(
    first: &TddPattern,
    second: Option<&TddPattern>,
    reference: Numerology,
) -> Result<Vec<Direction>> {
    let mut symbols = one_pattern(first, reference).map_err(|error| error.within("pattern1"))?;
    let (mut total_us, mut field) = (*first.period_ms, "pattern1.periodMs");
    if let Some(second) = second {
        symbols.extend(one_pattern(second, reference).map_err(|error| error.within("pattern2"))?);
        (total_us, field) = (total_us + *second.period_ms, "pattern2.periodMs");
    }
    if 20_000 % total_us != 0 {
        let found = format!("a whole period of {} ms", decimal(total_us.into()));
        return Err(Error::new(field, found, "pattern1 and pattern2 periods whose sum divides 20 ms"));
    }
    Ok(symbols)
}

fn one_pattern(pattern: &TddPattern, reference: Numerology) -> Result<Vec<Direction>> {
    let Some(slots) = slots_in(*pattern.period_ms, reference) else {
        let fitting = TddPeriod::ALL.iter().filter(|&&period| slots_in(period, reference).is_some());
        let periods: Vec<_> = fitting.map(|&period| decimal(period.into())).collect();
        let allowed =
            format!("{} at a reference spacing of {} kHz", join(&periods, "or"), reference.scs_khz());
        return Err(Error::new("periodMs", decimal((*pattern.period_ms).into()), allowed));
    };
    let counts = [
        ("dlSlots", pattern.dl_slots.or_default(0), 14),
        ("ulSlots", pattern.ul_slots.or_default(0), 14),
        ("dlSymbols", pattern.dl_symbols.or_default(0), 1),
        ("ulSymbols", pattern.ul_symbols.or_default(0), 1),
    ];
    let mut room = slots * 14;
    for (field, count, size) in counts {
        if count * size > room {
            let allowed = format!("at most {}, for the pattern to fit its {slots} slots", room / size);
            return Err(Error::new(field, count, allowed));
        }
        room -= count * size;
    }
    let downlink = (counts[0].1 * 14 + counts[2].1) as usize;
    let mut symbols = vec![Direction::Uplink; slots as usize * 14];
    symbols[..downlink].fill(Direction::Downlink);
    symbols[downlink..][..room as usize].fill(Direction::Flexible);
    Ok(symbols)
}
