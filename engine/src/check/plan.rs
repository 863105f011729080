//! Checks the `grant` and `pusch` objects: what the UE is told to send.

use super::allocation::{self, Allocation};
use super::{CheckedCell, Link};
use crate::error::{Error, Result};
use crate::scenario::{Duplex, Grant, GrantKind, OptionalNumber, Scheme, Settings, ShortK};
use crate::spec::allocation::{delta, j};
use crate::spec::time::Numerology;
use crate::text::any_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counting {
    Consecutive,
    Available,
}

/// The field that K comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KSource {
    NumberOfRepetitions,
    AggregationFactor,
    RepK,
    McsCodepoint,
    CsiOnly,
    MultiPusch,
    Default,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub scheme: Scheme,
    pub kind: GrantKind,
    pub first: Allocation,
    /// All PUSCHs of a multi-PUSCH row; else empty.
    pub multi_pusch: Vec<Allocation>,
    pub k: i32,
    pub k_source: KSource,
    /// Slots of one transport block: N for TBoMS, else 1.
    pub n: i32,
    pub counting: Counting,
    pub scheduling: Option<Scheduling>,
    pub configured: Option<Configured>,
    /// False for a CSI report on its own.
    pub has_transport_block: bool,
    pub link: Option<Link>,
}

/// The DCI or RAR before the PUSCH.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scheduling {
    pub k2: i32,
    /// Δ after a RAR, else 0.
    pub delta: i32,
    pub start: i32,
    pub length: i32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Configured {
    pub is_type_1: bool,
    pub period_symbols: Option<i32>,
    pub periods: i32,
    pub candidates: Option<Candidates>,
}

/// cg-nrofSlots and cg-nrofPUSCH-InSlot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidates {
    pub slots: i32,
    pub per_slot: i32,
}

impl Plan {
    pub(super) fn new(settings: &Settings, cell: &CheckedCell) -> Result<Self> {
        let Settings { grant, pusch, .. } = settings;
        let numerology = cell.numerology;
        let (scheme, kind) = (pusch.scheme.unwrap_or_default(), grant.kind.unwrap_or_default());
        if kind.is_random_access() && scheme != Scheme::TypeA {
            let allowed = format!("\"typeA\" with grant.kind \"{}\"", kind.name());
            return Err(Error::new("pusch.scheme", format!("\"{}\"", scheme.name()), allowed));
        }
        let (multi_pusch, (first, k2)) = if pusch.multi_pusch.is_empty() {
            (Vec::new(), allocation::single(pusch, numerology)?)
        } else {
            let all = allocation::multiple(pusch, numerology)?;
            let first = all[0];
            (all, (first, j(numerology)))
        };
        let has_transport_block = pusch.csi.as_ref().is_none_or(|csi| csi.transport_block != Some(false));
        if !has_transport_block && scheme == Scheme::Tboms {
            return Err(Error::new(
                "pusch.csi.transportBlock",
                false,
                "true: TBoMS always has a transport block",
            ));
        }
        let (k, k_source) = repetitions(settings, has_transport_block)?;
        let n = if scheme == Scheme::Tboms { tboms_slots(settings)? } else { 1 };
        // TS 38.214 6.1.2.1; `availableSlotCounting` is already gone where it has no effect.
        let is_available = match (scheme, cell.duplex) {
            (Scheme::TypeB, _) | (_, Duplex::Fdd | Duplex::Sul) => false,
            (Scheme::Tboms, _) => true,
            (Scheme::TypeA, duplex) if kind.is_msg3() => duplex == Duplex::Tdd,
            (Scheme::TypeA, _) => pusch.available_slot_counting && k > 1,
        };
        let has_one_layer =
            scheme == Scheme::Tboms || (scheme == Scheme::TypeA && k > 1 && multi_pusch.is_empty());
        Ok(Self {
            scheme,
            kind,
            first,
            multi_pusch,
            k,
            k_source,
            n,
            counting: if is_available { Counting::Available } else { Counting::Consecutive },
            scheduling: scheduling(grant, k2, numerology)?,
            configured: (kind == GrantKind::Configured)
                .then(|| configured(grant, scheme, first, numerology))
                .transpose()?,
            has_transport_block,
            link: Link::of(pusch, has_one_layer || kind.is_random_access())?,
        })
    }

    /// The values that `pusch.K` may take.
    pub fn allowed_k(scheme: Scheme, kind: GrantKind, n: i32) -> Vec<i32> {
        if scheme == Scheme::TypeA && !kind.is_msg3() {
            return crate::scenario::Repetitions::ALL.to_vec();
        }
        ShortK::ALL.iter().copied().filter(|k| scheme != Scheme::Tboms || k * n <= 32).collect()
    }

    pub fn periods(&self) -> i32 {
        self.configured.map_or(1, |configured| configured.periods)
    }

    pub fn period_symbols(&self) -> Option<i32> {
        self.configured?.period_symbols
    }

    pub fn candidates(&self) -> Option<Candidates> {
        self.configured?.candidates
    }

    /// Whether a DCI schedules this bundle itself, as it does the first of a Type 2 grant.
    pub fn follows_dci(&self, period: i32) -> bool {
        self.configured.is_none_or(|configured| !configured.is_type_1 && period == 0)
    }
}

/// TS 38.214 6.1.2.1 and 6.1.2.3.
fn repetitions(settings: &Settings, has_transport_block: bool) -> Result<(i32, KSource)> {
    let Settings { grant, pusch, .. } = settings;
    if !pusch.multi_pusch.is_empty() {
        return Ok((pusch.multi_pusch.len() as i32, KSource::MultiPusch));
    }
    if let Some(msg3) = &grant.msg3 {
        let index = msg3.codepoint as usize;
        return match msg3.repetitions_list.len() {
            0 => Ok((index as i32 + 1, KSource::McsCodepoint)),
            4 => Ok((*msg3.repetitions_list[index], KSource::McsCodepoint)),
            other => Err(Error::new("grant.msg3.repetitionsList", format!("{other} values"), "4 values")),
        };
    }
    let sources = [
        (pusch.repetitions.number(), KSource::NumberOfRepetitions, "pusch.K"),
        (pusch.aggregation_factor.number(), KSource::AggregationFactor, "pusch.aggregationFactor"),
        (grant.rep_k.number(), KSource::RepK, "grant.repK"),
    ];
    let given = sources.into_iter().find_map(|(k, source, field)| Some((k?, source, field)));
    let (k, source, field) = given.unwrap_or((1, KSource::Default, "pusch.K"));
    let (scheme, kind) = (pusch.scheme.unwrap_or_default(), grant.kind.unwrap_or_default());
    let allowed = Plan::allowed_k(scheme, kind, pusch.tboms_slots.or_default(1));
    if !allowed.contains(&k) {
        let why = match scheme {
            Scheme::TypeB => "with Type B",
            Scheme::TypeA => "for Msg3",
            Scheme::Tboms => "with this N, for N·K of 32 at most",
        };
        return Err(Error::new(field, k, format!("{} {why}", any_of(&allowed))));
    }
    Ok(if has_transport_block {
        (k, source)
    } else {
        (1 + i32::from(pusch.srs_sets.is_some()), KSource::CsiOnly)
    })
}

fn tboms_slots(settings: &Settings) -> Result<i32> {
    match settings.pusch.tboms_slots.number() {
        Some(n @ 2..) => Ok(n),
        other => Err(Error::new("pusch.N", other.map_or("nothing", |_| "1"), "2, 4 or 8 with TBoMS")),
    }
}

fn scheduling(grant: &Grant, table_k2: i32, numerology: Numerology) -> Result<Option<Scheduling>> {
    let Some(dci) = &grant.dci else { return Ok(None) };
    let (start, length) = (dci.start.or_default(0), dci.length.or_default(2));
    super::marks::fits_slot("grant.dci", start, length, numerology)?;
    let delta = if grant.kind == Some(GrantKind::Rar) { delta(numerology) } else { 0 };
    Ok(Some(Scheduling { k2: dci.k2.or_default(table_k2), delta, start, length }))
}

fn configured(
    grant: &Grant,
    scheme: Scheme,
    first: Allocation,
    numerology: Numerology,
) -> Result<Configured> {
    let is_type_1 = grant.configured_type.number() == Some(1);
    if is_type_1 && scheme == Scheme::Tboms {
        return Err(Error::new("grant.type", 1, "2 with TBoMS (TS 38.214 6.1.2.3.3)"));
    }
    let has_candidates = grant.nrof_slots.is_some() || grant.nrof_pusch_in_slot.is_some();
    let candidates = Candidates {
        slots: grant.nrof_slots.or_default(1),
        per_slot: grant.nrof_pusch_in_slot.or_default(1),
    };
    let room = (numerology.symbols_per_slot() - first.start) / first.length;
    if has_candidates && candidates.per_slot > room {
        let allowed =
            format!("at most {room}, for all to fit the slot from S {} with L {}", first.start, first.length);
        return Err(Error::new("grant.nrofPuschInSlot", candidates.per_slot, allowed));
    }
    Ok(Configured {
        is_type_1,
        period_symbols: grant.period_symbols.number(),
        periods: grant.periods.or_default(1),
        candidates: has_candidates.then_some(candidates),
    })
}
