//! Checks the `grant` and `pusch` objects: what the UE is told to send.

use super::allocation::{self, Allocation};
use super::cell::CheckedCell;
use super::coding::Coding;
use super::marks::fits_slot;
use super::repetitions::{self, KSource};
use crate::spec::allocation::{delta, j};
use crate::spec::time::Numerology;
use pusch_grid_scenario::settings::{
    Context, CsiReport, Duplex, Grant, GrantKind, MappingType, Occ, Scheme, Settings,
};
use pusch_grid_scenario::{Error, Result, SymbolIndex, path};

/// Which slots count towards the repetitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counting {
    /// Every one, whether or not the PUSCH can be sent in it.
    Consecutive,
    /// Only those that the allocation fits.
    Available,
}

/// What the UE is told to send.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    /// `pusch.scheme`.
    pub scheme: Scheme,
    /// `grant.kind`.
    pub kind: GrantKind,
    /// The first repetition.
    pub first: Allocation,
    /// All PUSCHs of a multi-PUSCH row; else empty.
    pub multi_pusch: Vec<Allocation>,
    /// K.
    pub k: i32,
    /// Where K is from.
    pub k_source: KSource,
    /// Slots of one transport block: N for TBoMS, else 1.
    pub n: i32,
    /// The cover code, which only Type A has.
    pub occ: Option<Occ>,
    /// How slots are counted.
    pub counting: Counting,
    /// The DCI or RAR, if it is to be drawn.
    pub scheduling: Option<Scheduling>,
    /// The periods of a configured grant.
    pub configured: Option<Configured>,
    /// False for a CSI report on its own.
    pub has_transport_block: bool,
    /// What asks for the CSI report, if there is one.
    pub csi_report: Option<CsiReport>,
    /// None if the scenario does not say.
    pub coding: Option<Coding>,
}

/// The DCI or RAR before the PUSCH.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scheduling {
    /// Slots from it to the PUSCH.
    pub k2: i32,
    /// Δ after a RAR, else 0.
    pub delta: i32,
    /// K_offset of a satellite cell, in slots of 15 kHz.
    pub k_offset: i32,
    /// Its first symbol.
    pub start: SymbolIndex,
    /// Its length in symbols.
    pub length: i32,
}

impl Scheduling {
    /// The slots from it to the PUSCH: TS 38.214 6.1.2.1, and TS 38.213 8.3 for a RAR.
    pub fn slots_ahead(self, numerology: Numerology) -> i32 {
        self.k2 + self.delta + self.k_offset * numerology.slots_per_ms()
    }
}

/// What a configured grant adds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Configured {
    /// No DCI activates it.
    pub is_type_1: bool,
    /// P; none for one bundle with no limit.
    pub period_symbols: Option<i32>,
    /// Bundles to work out.
    pub periods: i32,
    /// Its candidates in each period, if it has several.
    pub candidates: Option<Candidates>,
}

impl Configured {
    /// Whether some occasions start at another symbol than the first does, which mapping type A cannot
    /// (TS 38.214 Table 6.1.2.1-1). All of a grant's occasions have one mapping type (6.1.2.3).
    pub fn starts_mid_slot(self, numerology: Numerology) -> bool {
        self.period_symbols.is_some_and(|period| period % numerology.symbols_per_slot() != 0)
            || self.candidates.is_some_and(|candidates| candidates.per_slot > 1)
    }
}

/// The places in a period where a block may be sent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidates {
    /// cg-nrofSlots.
    pub slots: i32,
    /// cg-nrofPUSCH-InSlot.
    pub per_slot: i32,
}

impl Plan {
    /// The values that N may take.
    pub const TBOMS_SLOTS: [i32; 3] = [2, 4, 8];

    pub(super) fn new(settings: &Settings, context: &Context, cell: &CheckedCell) -> Result<Self> {
        let Settings { grant, pusch, .. } = settings;
        let numerology = cell.numerology;
        let scheme = pusch.scheme;
        if grant.kind.is_random_access() && scheme != Scheme::TypeA {
            let allowed = format!("\"typeA\" for {}", grant.kind.label());
            return Err(Error::new(path!("pusch.scheme"), format!("\"{}\"", scheme.name()), allowed));
        }
        let multi_pusch =
            if pusch.multi_pusch.is_empty() { Vec::new() } else { allocation::multiple(pusch, numerology)? };
        let (mut first, k2) = match multi_pusch.first() {
            Some(&first) => (first, j(numerology)),
            None => allocation::single(pusch, numerology)?,
        };
        let has_transport_block = context.has_transport_block();
        if scheme == Scheme::Tboms
            && !has_transport_block
            && context.csi_report() == Some(CsiReport::Aperiodic)
        {
            let allowed = "true: TBoMS always has a transport block";
            return Err(Error::new(path!("pusch.csi.transportBlock"), false, allowed));
        }
        let (k, k_source) = repetitions::k(settings, context)?;
        let n = if scheme == Scheme::Tboms { repetitions::tboms_slots(settings)? } else { 1 };
        let configured = configured(grant, context, first, numerology)?;
        if configured.is_some_and(|configured| configured.starts_mid_slot(numerology)) {
            first.mapping = MappingType::B;
        }
        let is_repeated_type_a =
            scheme == Scheme::TypeA && k > 1 && multi_pusch.is_empty() && has_transport_block;
        Ok(Self {
            scheme,
            kind: grant.kind,
            first,
            multi_pusch,
            k,
            k_source,
            n: if has_transport_block { n } else { 1 },
            occ: repetitions::occ(pusch, context, k)?,
            counting: counting(settings, k, has_transport_block),
            scheduling: scheduling(grant, k2, numerology)?,
            configured,
            has_transport_block,
            csi_report: context.csi_report(),
            coding: Coding::of(settings, first.length, is_repeated_type_a || context.has_one_layer())?,
        })
    }

    /// A semi-persistent CSI report with no PDCCH of its own.
    pub fn is_later_csi_report(&self) -> bool {
        self.csi_report == Some(CsiReport::Later)
    }

    /// Msg3 from a UE that has not asked for repetition.
    pub fn is_plain_msg3(&self) -> bool {
        self.kind.is_msg3() && self.k == 1 && self.k_source != KSource::McsCodepoint
    }

    /// Bundles to work out.
    pub fn periods(&self) -> i32 {
        self.configured.map_or(1, |configured| configured.periods)
    }

    /// The period of a configured grant.
    pub fn period_symbols(&self) -> Option<i32> {
        self.configured?.period_symbols
    }

    /// The candidates of a configured grant.
    pub fn candidates(&self) -> Option<Candidates> {
        self.configured?.candidates
    }

    /// Whether a DCI schedules this bundle itself, as it does the first of a Type 2 grant.
    pub fn follows_dci(&self, period: i32) -> bool {
        let is_scheduled = self.configured.is_none_or(|configured| !configured.is_type_1 && period == 0);
        is_scheduled && !self.is_later_csi_report()
    }
}

/// TS 38.214 6.1.2.1; `availableSlotCounting` is already gone where it has no effect.
fn counting(settings: &Settings, k: i32, has_transport_block: bool) -> Counting {
    let Settings { cell, grant, pusch, .. } = settings;
    let counts_available = match pusch.scheme {
        Scheme::TypeB => false,
        Scheme::Tboms => has_transport_block && !cell.duplex.is_full_duplex(),
        // Counting came with Msg3 repetition, in Release 17.
        Scheme::TypeA if grant.kind.is_msg3() => cell.duplex == Duplex::Tdd && settings.release >= 17,
        Scheme::TypeA => pusch.available_slot_counting && k > 1,
    };
    if counts_available { Counting::Available } else { Counting::Consecutive }
}

fn scheduling(grant: &Grant, table_k2: i32, numerology: Numerology) -> Result<Option<Scheduling>> {
    let Some(dci) = &grant.dci else { return Ok(None) };
    fits_slot(path!("grant.dci.length"), dci.start, dci.length, numerology)?;
    let delta = if grant.kind == GrantKind::Rar { delta(numerology) } else { 0 };
    Ok(Some(Scheduling {
        k2: dci.k2.unwrap_or(table_k2),
        delta,
        k_offset: dci.k_offset,
        start: dci.start,
        length: dci.length,
    }))
}

fn configured(
    grant: &Grant,
    context: &Context,
    first: Allocation,
    numerology: Numerology,
) -> Result<Option<Configured>> {
    if grant.kind != GrantKind::Configured {
        return Ok(None);
    }
    let is_type_1 = context.is_configured_type_1();
    if is_type_1 && context.scheme == Scheme::Tboms {
        return Err(Error::new(path!("grant.type"), 1, "2 with TBoMS (TS 38.214 6.1.2.3.3)"));
    }
    let has_candidates = context.takes_candidates();
    let candidates =
        Candidates { slots: grant.nrof_slots.unwrap_or(1), per_slot: grant.nrof_pusch_in_slot.unwrap_or(1) };
    let room = numerology.room_from(first.start) / first.length;
    if has_candidates && candidates.per_slot > room {
        let allowed =
            format!("at most {room}, for all to fit the slot from S {} with L {}", first.start, first.length);
        return Err(Error::new(path!("grant.nrofPuschInSlot"), candidates.per_slot, allowed));
    }
    Ok(Some(Configured {
        is_type_1,
        period_symbols: grant.period_symbols,
        periods: grant.periods,
        candidates: has_candidates.then_some(candidates),
    }))
}
