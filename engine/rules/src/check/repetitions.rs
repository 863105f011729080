//! Finds K and N, from whichever field gives them.

use super::plan::Plan;
use pusch_grid_scenario::settings::{Context, Occ, Pusch, Scheme, Settings};
use pusch_grid_scenario::spell::any_of;
use pusch_grid_scenario::{Error, Path, Result, path};

/// The field that K comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KSource {
    /// `pusch.K`.
    NumberOfRepetitions,
    /// `pusch.aggregationFactor`.
    AggregationFactor,
    /// `grant.repK`.
    RepK,
    /// `grant.msg3`.
    McsCodepoint,
    /// A CSI report with no transport block is not repeated.
    CsiOnly,
    /// The entries of `pusch.multiPusch`.
    MultiPusch,
    /// No field sets K, so it is 1.
    Default,
}

/// TS 38.214 6.1.2.1 and 6.1.2.3.
pub(super) fn k(settings: &Settings, context: &Context) -> Result<(i32, KSource)> {
    let Settings { grant, pusch, .. } = settings;
    if !pusch.multi_pusch.is_empty() {
        return Ok((pusch.multi_pusch.len() as i32, KSource::MultiPusch));
    }
    if let Some(msg3) = &grant.msg3 {
        let index = msg3.codepoint as usize;
        return match msg3.repetitions_list.len() {
            0 => Ok((index as i32 + 1, KSource::McsCodepoint)),
            4 => Ok((msg3.repetitions_list[index], KSource::McsCodepoint)),
            other => {
                Err(Error::new(path!("grant.msg3.repetitionsList"), format!("{other} values"), "4 values"))
            }
        };
    }
    let sources = [
        (pusch.repetitions, KSource::NumberOfRepetitions, path!("pusch.K")),
        (pusch.aggregation_factor, KSource::AggregationFactor, path!("pusch.aggregationFactor")),
        (grant.rep_k, KSource::RepK, path!("grant.repK")),
    ];
    let given = sources.into_iter().find_map(|(k, source, field)| Some((k?, source, field)));
    let (k, source, field) = given.unwrap_or((1, KSource::Default, path!("pusch.K")));
    let n = pusch.tboms_slots.unwrap_or(1);
    if !context.allowed_ks(n).contains(&k) {
        return Err(Error::new(field, k, allowed_in_words(field, context, n)));
    }
    if context.has_transport_block() {
        Ok((k, source))
    } else {
        Ok((if pusch.srs_sets.is_some() { 2 } else { 1 }, KSource::CsiOnly))
    }
}

pub(super) fn tboms_slots(settings: &Settings) -> Result<i32> {
    let given = settings.pusch.tboms_slots;
    given.filter(|n| Plan::TBOMS_SLOTS.contains(n)).ok_or_else(|| {
        let found = given.map_or("nothing".to_owned(), |n| n.to_string());
        Error::new(path!("pusch.N"), found, format!("{} with TBoMS", any_of(Plan::TBOMS_SLOTS)))
    })
}

/// TS 38.214 6.1.2.1: K is a whole number of groups.
pub(super) fn occ(pusch: &Pusch, context: &Context, k: i32) -> Result<Option<Occ>> {
    let Some(occ) = pusch.occ.clone() else { return Ok(None) };
    if !context.has_cover_code() {
        return Ok(None);
    }
    if occ.index >= occ.length {
        return Err(Error::new(
            path!("pusch.occ.index"),
            occ.index,
            format!("0 to {} with this length", occ.length - 1),
        ));
    }
    if k % occ.length != 0 {
        return Err(Error::new(
            path!("pusch.occ.length"),
            occ.length,
            format!("a length that divides K, which is {k}"),
        ));
    }
    Ok(Some(occ))
}

/// The values of K that a field may give.
pub(super) fn allowed_in_words(field: &Path, context: &Context, n: i32) -> String {
    let &Context { scheme, kind, .. } = context;
    let allowed = context
        .allowed_ks(n)
        .into_iter()
        .filter(|&k| field.numbers().allow(k) && context.allows_at(field, k));
    let why = match scheme {
        Scheme::TypeB => "with Type B",
        Scheme::TypeA if kind.is_msg3() => "for Msg3",
        Scheme::TypeA => "with Type A",
        Scheme::Tboms => "with this N, for N·K of 32 at most",
    };
    format!("{} {why}", any_of(allowed))
}
