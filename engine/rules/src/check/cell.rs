//! Checks the `cell` and `paint` objects.

use crate::spec::coreset0::Monitoring;
use crate::spec::sbfd::Subband;
use crate::spec::ssb::{Burst, CaseRules};
use crate::spec::tdd::SlotFormats;
use crate::spec::time::{MILLISECOND, Numerology, Occurrence, Periodic, Symbol, Tc};
use pusch_grid_scenario::settings::{
    Brush, Cell, ChannelOccupancy, Context, CyclicPrefix, Duplex, HalfDuplexCa, Initiator,
    InvalidSymbolPattern, MeasurementGap, OtherCell, Paint, Rules, Settings, Ssb,
};
use pusch_grid_scenario::spell::any_of;
use pusch_grid_scenario::{Error, Path, Result, Span, limits, path};

/// Everything that decides what a symbol is.
#[derive(Clone, Debug, PartialEq)]
pub struct CheckedCell {
    /// The spacing and cyclic prefix of the PUSCH.
    pub numerology: Numerology,
    /// `cell.duplex`.
    pub duplex: Duplex,
    /// `cell.tdd`.
    pub formats: SlotFormats,
    /// The pattern or the paint gives SBFD symbols, and the grant is one that can use them.
    pub has_sbfd: bool,
    /// The usable PRBs of an SBFD symbol, if the scenario gives them.
    pub subband: Option<Subband>,
    /// `cell.ssb`.
    pub ssb: Option<Burst>,
    /// `cell.ncdSsb`.
    pub ncd_ssb: Option<Burst>,
    /// `cell.additionalPciSsb`.
    pub additional_pci_ssb: Option<Burst>,
    /// `cell.coreset0`.
    pub coreset0: Option<Monitoring>,
    /// `cell.switchingGap`, in symbols of the reference spacing.
    pub switching_gap: Option<i32>,
    /// `cell.invalidSymbolPattern`.
    pub pattern: Option<SymbolPattern>,
    /// The idle time of `cell.channelOccupancy`.
    pub idle: Option<Periodic>,
    /// Whether those periods are the gNB's, so that each starts with its downlink.
    pub gnb_initiates: bool,
    /// `cell.measurementGap`.
    pub measurement_gap: Option<Periodic>,
    /// The cells of `cell.halfDuplexCa`.
    pub neighbours: Vec<Neighbour>,
    /// `paint`.
    pub paint: Paint,
}

/// A checked invalidSymbolPattern.
#[derive(Clone, Debug, PartialEq)]
pub struct SymbolPattern {
    /// The invalid symbols of one unit.
    pub bits: Vec<bool>,
    /// 1 or 2.
    pub slots_per_unit: i32,
    /// The units that have them.
    pub units: Vec<bool>,
}

/// Another serving cell of a half-duplex UE.
#[derive(Clone, Debug, PartialEq)]
pub struct Neighbour {
    /// The user's name for it.
    pub name: Option<String>,
    /// Its TDD pattern.
    pub formats: SlotFormats,
    /// Its SSBs of every kind.
    pub bursts: Vec<NeighbourBurst>,
    /// The symbols in which it is configured to receive, from slot 0 on and over again.
    pub configured_reception: Vec<bool>,
    /// Its downlink makes symbols invalid for configured grants.
    pub is_reference: bool,
}

/// SSBs of another serving cell.
#[derive(Clone, Debug, PartialEq)]
pub struct NeighbourBurst {
    /// When they are sent.
    pub blocks: Periodic,
    /// They make the PUSCH cell's symbols invalid.
    pub collides: bool,
}

fn numerology(cell: &Cell) -> Result<Numerology> {
    let extended = cell.cyclic_prefix == CyclicPrefix::Extended;
    if extended && cell.scs != 60 {
        let allowed = format!("\"normal\" at {} kHz; the extended prefix needs 60 kHz", cell.scs);
        return Err(Error::new(path!("cell.cyclicPrefix"), "\"extended\"", allowed));
    }
    Ok(Numerology { extended, ..Numerology::normal(cell.scs) })
}

/// Checks an object that may be absent; its errors name fields within it.
fn check_at<T, U>(
    field: &Path,
    object: &Option<T>,
    check: impl FnOnce(&T) -> Result<U>,
) -> Result<Option<U>> {
    object.as_ref().map(check).transpose().map_err(|error| error.within(field))
}

impl CheckedCell {
    pub(super) fn new(settings: &Settings, context: &Context) -> Result<Self> {
        let cell = &settings.cell;
        let numerology = numerology(cell)?;
        let ssb = check_at(path!("cell.ssb"), &cell.ssb, Burst::new)?;
        check_paint(&settings.paint, numerology)?;
        Ok(Self {
            numerology,
            duplex: cell.duplex,
            has_sbfd: context.uses_sbfd(),
            subband: subband(settings)?,
            formats: SlotFormats::new(cell.tdd.as_ref(), numerology)
                .map_err(|error| error.within(path!("cell.tdd")))?,
            ncd_ssb: check_at(path!("cell.ncdSsb"), &cell.ncd_ssb, Burst::new)?,
            additional_pci_ssb: check_at(
                path!("cell.additionalPciSsb"),
                &cell.additional_pci_ssb,
                Burst::new,
            )?,
            coreset0: check_at(
                path!("cell.coreset0"),
                &cell.coreset0.as_ref().zip(ssb.as_ref()),
                |(coreset, ssb)| Monitoring::new(coreset, ssb, cell.scs),
            )?,
            ssb,
            switching_gap: cell.switching_gap,
            pattern: check_at(path!("cell.invalidSymbolPattern"), &cell.invalid_symbol_pattern, |pattern| {
                SymbolPattern::new(pattern, numerology)
            })?,
            idle: check_at(path!("cell.channelOccupancy"), &cell.channel_occupancy, |occupancy| {
                idle_time(occupancy, numerology)
            })?,
            gnb_initiates: cell
                .channel_occupancy
                .as_ref()
                .is_some_and(|each| each.initiator == Initiator::Gnb),
            measurement_gap: check_at(path!("cell.measurementGap"), &cell.measurement_gap, gap_times)?,
            neighbours: check_at(path!("cell.halfDuplexCa"), &cell.half_duplex_ca, |ca| {
                neighbours(ca, numerology, &settings.rules)
            })?
            .unwrap_or_default(),
            paint: settings.paint.clone(),
        })
    }

    /// Whether to offer a brush: that for SBFD only where SBFD is on.
    pub fn offers(&self, brush: Brush) -> bool {
        brush != Brush::Sbfd || self.has_sbfd
    }

    /// Whether the cell is in frequency range 2. Both ranges have 60 kHz; there the SSB case tells.
    pub fn is_fr2(&self) -> bool {
        match self.numerology.scs_khz() {
            60 => self.ssb.as_ref().is_some_and(|burst| burst.case.is_fr2()),
            khz => khz > 60,
        }
    }

    /// Slots after which direction and SSBs repeat, paint aside.
    pub fn cycle_slots(&self) -> i32 {
        let bursts = [&self.ssb, &self.ncd_ssb].into_iter().flatten();
        let longest_ms = bursts.map(|burst| burst.blocks.period.whole_ms()).fold(20, i32::max);
        longest_ms * self.numerology.slots_per_ms()
    }
}

/// The part of the uplink subband that lies in the BWP.
fn subband(settings: &Settings) -> Result<Option<Subband>> {
    let Some(subband) = &settings.cell.ul_subband else { return Ok(None) };
    let (_, widest) = path!("pusch.hopping.bwpSize").numbers().bounds();
    let bwp_size = settings.pusch.hopping.as_ref().map_or(widest, |hopping| hopping.bwp_size);
    if subband.rb_start >= bwp_size {
        let allowed = format!("at most {}, to lie in a BWP of {bwp_size}", bwp_size - 1);
        return Err(Error::new(path!("cell.ulSubband.rbStart"), subband.rb_start, allowed));
    }
    Ok(Some(Subband { start: subband.rb_start, count: subband.rb_count.min(bwp_size - subband.rb_start) }))
}

fn check_paint(paint: &Paint, numerology: Numerology) -> Result<()> {
    let beyond = numerology.symbols_per_slot() as usize;
    match paint.slots().find(|(_, symbols)| symbols[beyond..].iter().any(Option::is_some)) {
        Some((slot, _)) => Err(Error::new(
            &path!("paint").key(slot),
            "paint past symbol 11",
            "12 symbols with the extended prefix",
        )),
        None => Ok(()),
    }
}

/// TS 38.214 6.1.2.1.
impl SymbolPattern {
    /// The lengths of `symbols` in RRC: one slot or two.
    pub const RRC_LENGTHS: [usize; 2] = [14, 28];
    /// The lengths of `periodicityAndPattern` in RRC.
    pub const RRC_UNIT_COUNTS: [usize; 7] = [2, 4, 5, 8, 10, 20, 40];

    fn new(pattern: &InvalidSymbolPattern, numerology: Numerology) -> Result<Self> {
        let bits = pattern.symbols.0.clone();
        let lengths: &[usize] = if numerology.extended { &[12, 14, 24, 28] } else { &Self::RRC_LENGTHS };
        if !lengths.contains(&bits.len()) {
            let allowed = format!("{} bits", any_of(lengths));
            return Err(Error::new(
                path!(InvalidSymbolPattern, "symbols"),
                format!("{} bits", bits.len()),
                allowed,
            ));
        }
        let slots_per_unit = if bits.len() > 14 { 2 } else { 1 };
        let units = pattern.periodicity_and_pattern.as_ref().map_or(vec![true], |units| units.0.clone());
        let fits_40_ms = |&count: &usize| count as i32 * slots_per_unit <= 40 * numerology.slots_per_ms();
        let counts: Vec<_> = [1].into_iter().chain(Self::RRC_UNIT_COUNTS).filter(fits_40_ms).collect();
        if !counts.contains(&units.len()) {
            let field = path!(InvalidSymbolPattern, "periodicityAndPattern");
            let allowed = format!("{} bits, which span 40 ms at most", any_of(counts));
            return Err(Error::new(field, format!("{} bits", units.len()), allowed));
        }
        Ok(Self { bits, slots_per_unit, units })
    }

    /// The slots after which it comes round.
    pub fn slots(&self) -> i32 {
        self.slots_per_unit * self.units.len() as i32
    }
}

/// TS 37.213 4.3: the last max(0.05·T, 100 µs) of each period T.
fn idle_time(occupancy: &ChannelOccupancy, numerology: Numerology) -> Result<Periodic> {
    let period = MILLISECOND * occupancy.period_us / 1000;
    let offset = numerology.start(Symbol(occupancy.offset_symbols));
    if offset >= period {
        let allowed = format!("0 to {}, within one period", numerology.symbol_at(period - Tc(1)));
        return Err(Error::new(path!(ChannelOccupancy, "offsetSymbols"), occupancy.offset_symbols, allowed));
    }
    let idle = (period / 20).max(MILLISECOND / 10);
    Ok(Periodic::new(period, [Occurrence { ssb: 0, time: Span::new(period - idle, period) }.delayed(offset)]))
}

/// TS 38.331 5.5.2.9: a gap starts gapOffset subframes into each period.
fn gap_times(gap: &MeasurementGap) -> Result<Periodic> {
    if gap.offset_ms >= gap.period_ms {
        let allowed = format!("0 to {}, within one period", gap.period_ms - 1);
        return Err(Error::new(path!(MeasurementGap, "offsetMs"), gap.offset_ms, allowed));
    }
    let first = Occurrence { ssb: 0, time: Span::new(Tc(0), MILLISECOND * gap.length_us / 1000) };
    Ok(Periodic::new(MILLISECOND * gap.period_ms, [first.delayed(MILLISECOND * gap.offset_ms)]))
}

fn neighbours(ca: &HalfDuplexCa, numerology: Numerology, rules: &Rules) -> Result<Vec<Neighbour>> {
    let list = path!(HalfDuplexCa, "cells");
    if !(1..=limits::OTHER_CELLS).contains(&ca.cells.len()) {
        return Err(Error::new(
            list,
            format!("{} cells", ca.cells.len()),
            format!("1 to {} cells", limits::OTHER_CELLS),
        ));
    }
    let checked =
        |index| neighbour(ca, index, numerology, rules).map_err(|error| error.within(&list.at(index)));
    (0..ca.cells.len()).map(checked).collect()
}

fn neighbour(ca: &HalfDuplexCa, index: usize, numerology: Numerology, rules: &Rules) -> Result<Neighbour> {
    let cell = &ca.cells[index];
    if cell.reference && ca.cells[..index].iter().any(|other| other.reference) {
        return Err(Error::new(path!(OtherCell, "reference"), "a second reference cell", "one at most"));
    }
    let configured_reception = cell.configured_reception.clone().unwrap_or_default().0;
    if configured_reception.len() as i32 % numerology.symbols_per_slot() != 0 {
        let found = format!("{} bits", configured_reception.len());
        let allowed = format!("whole slots of {} bits", numerology.symbols_per_slot());
        return Err(Error::new(path!(OtherCell, "configuredReception"), found, allowed));
    }
    // A UE that can send and receive at once has a reference cell in each band (TS 38.213 11.1).
    let collides = !ca.monitors_sfi && (cell.same_band || !ca.simultaneous_rx_tx);
    let burst = |field: &Path, ssb: &Option<Ssb>, collides: bool| {
        check_at(field, ssb, |ssb| Ok(NeighbourBurst { blocks: Burst::new(ssb)?.blocks, collides }))
    };
    let bursts = [
        burst(path!(OtherCell, "ssb"), &cell.ssb, collides)?,
        burst(path!(OtherCell, "ncdSsb"), &cell.ncd_ssb, collides)?,
        burst(
            path!(OtherCell, "additionalPciSsb"),
            &cell.additional_pci_ssb,
            collides && rules.additional_pci_ssb,
        )?,
    ];
    let tdd = path!(OtherCell, "tdd");
    let formats = SlotFormats::new(cell.tdd.as_ref(), numerology).map_err(|error| error.within(tdd))?;
    if formats.has_sbfd() {
        return Err(Error::new(tdd, "SBFD symbols", "them only in the cell of the PUSCH"));
    }
    Ok(Neighbour {
        name: cell.name.clone(),
        formats,
        bursts: bursts.into_iter().flatten().collect(),
        configured_reception,
        is_reference: cell.reference && collides,
    })
}
