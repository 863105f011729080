//! Checks `pusch.transport` and the frequency allocation.

use crate::spec::dmrs::Dmrs;
use crate::spec::mcs::{self, Mcs};
use pusch_grid_scenario::settings::{GrantKind, Hopping, Settings, Transport};
use pusch_grid_scenario::{Error, Result, path};

/// How bits are put on the allocation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coding {
    /// Modulation order and target code rate.
    pub mcs: Mcs,
    /// Allocated resource blocks.
    pub prbs: i32,
    /// MIMO layers.
    pub layers: i32,
    /// xOverhead.
    pub overhead: i32,
    /// The DM-RS configuration.
    pub dmrs: Dmrs,
}

impl Coding {
    pub(super) fn of(settings: &Settings, length: i32, has_one_layer: bool) -> Result<Option<Self>> {
        let Settings { grant, pusch, .. } = settings;
        if let Some(hopping) = &pusch.hopping {
            stays_in_bwp(hopping)?;
        }
        let Some(transport) = &pusch.transport else { return Ok(None) };
        let entries = mcs::entries(transport.mcs_table, transport.transform_precoding, transport.pi2_bpsk);
        let Some(&mcs) = entries.get(transport.mcs as usize) else {
            let allowed = format!("0 to {} in this table", entries.len() - 1);
            return Err(Error::new(path!("pusch.transport.mcs"), transport.mcs, allowed));
        };
        let prbs = prbs(transport, pusch.hopping.as_ref())?;
        let layers = transport.layers;
        if layers > 1 && has_one_layer {
            let allowed = "1 with Type A repetition, TBoMS, random access or transform precoding";
            return Err(Error::new(path!("pusch.transport.layers"), layers, allowed));
        }
        let dmrs = match grant.kind {
            GrantKind::Rar | GrantKind::TcRnti => {
                msg3_dmrs(transport, length, pusch.hopping_mode().is_some())
            }
            // MsgA has DM-RS type 1, and so two CDM groups at most.
            GrantKind::MsgA => {
                dmrs(&Transport { dmrs_cdm_groups: transport.dmrs_cdm_groups.min(2), ..*transport })?
            }
            GrantKind::Dynamic | GrantKind::Configured => dmrs(transport)?,
        };
        Ok(Some(Self { mcs, prbs, layers, overhead: transport.x_overhead, dmrs }))
    }
}

fn stays_in_bwp(hopping: &Hopping) -> Result<()> {
    let &Hopping { bwp_size, rb_start, rb_count, .. } = hopping;
    let at_most = |most: i32| format!("at most {most}, to stay in a BWP of {bwp_size}");
    if rb_start >= bwp_size {
        return Err(Error::new(path!("pusch.hopping.rbStart"), rb_start, at_most(bwp_size - 1)));
    }
    if rb_start + rb_count > bwp_size {
        return Err(Error::new(path!("pusch.hopping.rbCount"), rb_count, at_most(bwp_size - rb_start)));
    }
    Ok(())
}

fn prbs(transport: &Transport, hopping: Option<&Hopping>) -> Result<i32> {
    let field = path!("pusch.transport.prbs");
    match (transport.prbs, hopping.map(|hopping| hopping.rb_count)) {
        (Some(prbs), Some(hop)) if prbs != hop => {
            Err(Error::new(field, prbs, format!("{hop}, as in each hop, or nothing")))
        }
        (Some(prbs), _) | (_, Some(prbs)) => Ok(prbs),
        (None, None) => Err(Error::new(field, "nothing", field.numbers().in_words())),
    }
}

/// TS 38.214 6.2.2. Reading: inter-slot hopping is hopping too.
fn msg3_dmrs(transport: &Transport, length: i32, hops: bool) -> Dmrs {
    let shares_symbol_with_data = length <= 2 && !transport.transform_precoding;
    Dmrs {
        additional_position: if hops { 1 } else { 2 },
        type_a_position: transport.dmrs_type_a_position,
        length: 1,
        elements_per_prb: if shares_symbol_with_data { 6 } else { 12 },
    }
}

/// TS 38.211 6.4.1.1.3.
fn dmrs(transport: &Transport) -> Result<Dmrs> {
    let is_double = transport.dmrs_length == 2;
    let is_type_1 = transport.dmrs_type == 1;
    let groups = transport.dmrs_cdm_groups;
    let additional_position = transport.dmrs_additional_position.unwrap_or(if is_double { 1 } else { 2 });
    if is_double && additional_position > 1 {
        let field = path!("pusch.transport.dmrsAdditionalPosition");
        return Err(Error::new(field, additional_position, "0 or 1 with double-symbol DM-RS"));
    }
    if is_type_1 && groups > 2 {
        return Err(Error::new(path!("pusch.transport.dmrsCdmGroups"), groups, "1 or 2 with DM-RS type 1"));
    }
    if transport.transform_precoding && !(is_type_1 && groups == 2) {
        let allowed = "false, unless DM-RS is type 1 with 2 CDM groups";
        return Err(Error::new(path!("pusch.transport.transformPrecoding"), true, allowed));
    }
    Ok(Dmrs {
        additional_position,
        type_a_position: transport.dmrs_type_a_position,
        length: transport.dmrs_length,
        elements_per_prb: groups * if is_type_1 { 6 } else { 4 },
    })
}
