//! Checks the `cell` and `paint` objects.

use crate::error::{Error, Result};
use crate::scenario::{
    Cell, ChannelOccupancy, CyclicPrefix, Departure, Duplex, HalfDuplexCa, InvalidSymbolPattern,
    OptionalNumber, OtherCell, Paint, Settings, Ssb,
};
use crate::spec::coreset0::Monitoring;
use crate::spec::ssb::Burst;
use crate::spec::tdd::SlotFormats;
use crate::spec::time::{MILLISECOND, Numerology, Periodic};
use crate::text::any_of;

const MAX_OTHER_CELLS: usize = 4;

/// Everything that decides what a symbol is.
#[derive(Clone, Debug, PartialEq)]
pub struct CheckedCell {
    pub numerology: Numerology,
    pub duplex: Duplex,
    pub formats: SlotFormats,
    pub ssb: Option<Burst>,
    pub ncd_ssb: Option<Burst>,
    pub additional_pci_ssb: Option<Burst>,
    pub coreset0: Option<Monitoring>,
    /// In symbols of the reference spacing; 0 for none.
    pub switching_gap: i32,
    pub pattern: Option<SymbolPattern>,
    pub idle: Option<Periodic>,
    pub neighbours: Vec<Neighbour>,
    pub paint: Paint,
}

/// A checked invalidSymbolPattern.
#[derive(Clone, Debug, PartialEq)]
pub struct SymbolPattern {
    pub bits: Vec<bool>,
    pub slots_per_unit: i32,
    pub units: Vec<bool>,
}

/// Another serving cell of a half-duplex UE.
#[derive(Clone, Debug, PartialEq)]
pub struct Neighbour {
    pub name: String,
    pub formats: SlotFormats,
    /// Its SSBs, each with whether it makes the PUSCH cell's symbols invalid.
    pub bursts: Vec<(Burst, bool)>,
    pub configured_reception: Vec<bool>,
    /// Its downlink makes symbols invalid for configured grants.
    pub is_reference: bool,
}

/// The PUSCH's numerology.
///
/// # Errors
/// If the extended prefix is asked for at another spacing than 60 kHz.
pub fn numerology_of(cell: &Cell) -> Result<Numerology> {
    let scs = cell.scs.or_default(30);
    let extended = cell.cyclic_prefix == Some(CyclicPrefix::Extended);
    if extended && scs != 60 {
        let allowed = format!("\"normal\" at {scs} kHz; the extended prefix needs 60 kHz");
        return Err(Error::new("cell.cyclicPrefix", "\"extended\"", allowed));
    }
    Ok(Numerology { extended, ..Numerology::normal(scs) })
}

impl CheckedCell {
    pub(super) fn new(settings: &Settings) -> Result<Self> {
        let cell = &settings.cell;
        let numerology = numerology_of(cell)?;
        let ssb = burst(cell.ssb.as_ref(), "cell.ssb")?;
        let coreset0 = cell.coreset0.as_ref().zip(ssb.as_ref());
        let coreset0 = coreset0.map(|(coreset, ssb)| Monitoring::new(coreset, ssb, numerology.scs_khz()));
        let pattern = cell.invalid_symbol_pattern.as_ref().map(|pattern| symbol_pattern(pattern, numerology));
        let idle = cell.channel_occupancy.as_ref().map(|occupancy| idle_time(occupancy, numerology));
        let counts_additional_pci = !settings.rules.departs(Departure::NoAdditionalPciSsb);
        let neighbours =
            cell.half_duplex_ca.as_ref().map(|ca| neighbours(ca, numerology, counts_additional_pci));
        check_paint(&settings.paint, numerology)?;
        Ok(Self {
            numerology,
            duplex: cell.duplex.unwrap_or_default(),
            formats: SlotFormats::new(cell.tdd.as_ref(), numerology)
                .map_err(|error| error.within("cell.tdd"))?,
            ssb,
            ncd_ssb: burst(cell.ncd_ssb.as_ref(), "cell.ncdSsb")?,
            additional_pci_ssb: burst(cell.additional_pci_ssb.as_ref(), "cell.additionalPciSsb")?,
            coreset0: coreset0.transpose().map_err(|error| error.within("cell.coreset0"))?,
            switching_gap: cell.switching_gap.or_default(0),
            pattern: pattern.transpose().map_err(|error| error.within("cell.invalidSymbolPattern"))?,
            idle: idle.transpose()?,
            neighbours: neighbours
                .transpose()
                .map_err(|error| error.within("cell.halfDuplexCa"))?
                .unwrap_or_default(),
            paint: settings.paint.clone(),
        })
    }

    /// Slots after which direction and SSBs repeat, paint aside.
    pub fn cycle_slots(&self) -> i32 {
        let bursts = [&self.ssb, &self.ncd_ssb].into_iter().flatten();
        let longest_ms = bursts.map(|burst| (burst.blocks.period / MILLISECOND) as i32).fold(20, i32::max);
        longest_ms * self.numerology.slots_per_ms()
    }
}

fn burst(ssb: Option<&Ssb>, field: &str) -> Result<Option<Burst>> {
    ssb.map(Burst::new).transpose().map_err(|error| error.within(field))
}

fn check_paint(paint: &Paint, numerology: Numerology) -> Result<()> {
    let beyond = numerology.symbols_per_slot() as usize;
    match paint.0.iter().find(|(_, symbols)| symbols[beyond..].iter().any(Option::is_some)) {
        Some((slot, _)) => Err(Error::new(
            &format!("paint.{slot}"),
            "paint past symbol 11",
            "12 symbols with the extended prefix",
        )),
        None => Ok(()),
    }
}

/// TS 38.214 6.1.2.1.
fn symbol_pattern(pattern: &InvalidSymbolPattern, numerology: Numerology) -> Result<SymbolPattern> {
    let bits = pattern.symbols.0.clone();
    let lengths: &[i32] = if numerology.extended { &[12, 14, 24, 28] } else { &[14, 28] };
    if !lengths.contains(&(bits.len() as i32)) {
        return Err(Error::new(
            "symbols",
            format!("{} bits", bits.len()),
            format!("{} bits", any_of(lengths)),
        ));
    }
    let slots_per_unit = if bits.len() > 14 { 2 } else { 1 };
    let units = pattern.periodicity_and_pattern.as_ref().map_or(vec![true], |units| units.0.clone());
    let mut counts = vec![1, 2, 4, 5, 8, 10, 20, 40];
    counts.retain(|count| count * slots_per_unit <= 40 * numerology.slots_per_ms());
    if !counts.contains(&(units.len() as i32)) {
        let allowed = format!("{} bits, which span 40 ms at most", any_of(&counts));
        return Err(Error::new("periodicityAndPattern", format!("{} bits", units.len()), allowed));
    }
    Ok(SymbolPattern { bits, slots_per_unit, units })
}

/// TS 37.213 4.3: the last max(0.05·T, 100 µs) of each period T.
fn idle_time(occupancy: &ChannelOccupancy, numerology: Numerology) -> Result<Periodic> {
    let period = i64::from(*occupancy.period_ms) * MILLISECOND / 1000;
    let offset = occupancy.offset_symbols.or_default(0);
    if numerology.start(offset) >= period {
        let allowed = format!("0 to {}, within one period", numerology.symbol_at(period - 1));
        return Err(Error::new("cell.channelOccupancy.offsetSymbols", offset, allowed));
    }
    let end = numerology.start(offset) + period;
    Ok(Periodic::new(period, vec![(0, end - (period / 20).max(MILLISECOND / 10)..end)]))
}

fn neighbours(
    ca: &HalfDuplexCa,
    numerology: Numerology,
    counts_additional_pci: bool,
) -> Result<Vec<Neighbour>> {
    if !(1..=MAX_OTHER_CELLS).contains(&ca.cells.len()) {
        return Err(Error::new(
            "cells",
            format!("{} cells", ca.cells.len()),
            format!("1 to {MAX_OTHER_CELLS} cells"),
        ));
    }
    let neighbour = |index: usize, cell: &OtherCell| {
        if cell.reference && ca.cells[..index].iter().any(|other| other.reference) {
            return Err(Error::new("reference", "a second reference cell", "one at most"));
        }
        let configured_reception = cell.configured_reception.clone().map_or(Vec::new(), |bits| bits.0);
        if configured_reception.len() as i32 % numerology.symbols_per_slot() != 0 {
            let allowed = format!("whole slots of {} bits", numerology.symbols_per_slot());
            return Err(Error::new(
                "configuredReception",
                format!("{} bits", configured_reception.len()),
                allowed,
            ));
        }
        // A UE that can send and receive at once has a reference cell in each band (TS 38.213 11.1).
        let collides = !ca.monitors_sfi && (cell.same_band || !ca.simultaneous_rx_tx);
        let mut bursts = Vec::new();
        for (ssb, field, counts) in [
            (&cell.ssb, "ssb", collides),
            (&cell.ncd_ssb, "ncdSsb", collides),
            (&cell.additional_pci_ssb, "additionalPciSsb", collides && counts_additional_pci),
        ] {
            bursts.extend(burst(ssb.as_ref(), field)?.map(|burst| (burst, counts)));
        }
        Ok(Neighbour {
            name: cell.name.clone().map_or_else(|| format!("Cell {}", index + 2), |name| name.0),
            formats: SlotFormats::new(cell.tdd.as_ref(), numerology).map_err(|error| error.within("tdd"))?,
            bursts,
            configured_reception,
            is_reference: cell.reference && collides,
        })
    };
    let mut checked = Vec::new();
    for (index, cell) in ca.cells.iter().enumerate() {
        checked.push(neighbour(index, cell).map_err(|error| error.within(&format!("cells[{index}]")))?);
    }
    Ok(checked)
}
