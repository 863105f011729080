//! Checks `pusch.transport` and the frequency allocation.

use crate::error::{Error, Result};
use crate::scenario::{OptionalNumber, Pusch, Transport};
use crate::spec::dmrs::Dmrs;
use crate::spec::mcs::{self, Mcs};

/// How bits are put on the allocation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub mcs: Mcs,
    pub prbs: i32,
    pub layers: i32,
    pub overhead: i32,
    pub dmrs: Dmrs,
}

impl Link {
    pub(super) fn of(pusch: &Pusch, has_one_layer: bool) -> Result<Option<Self>> {
        if let Some(hopping) = &pusch.hopping {
            let (size, start) = (*hopping.bwp_size, hopping.rb_start.or_default(0));
            let (field, found, most) = match start >= size {
                true => ("pusch.hopping.rbStart", start, size - 1),
                false => ("pusch.hopping.rbCount", *hopping.rb_count, size - start),
            };
            if found > most {
                return Err(Error::new(field, found, format!("at most {most}, to stay in a BWP of {size}")));
            }
        }
        let hop_prbs = pusch.hopping.as_ref().map(|hopping| *hopping.rb_count);
        let link = pusch.transport.as_ref().map(|transport| Self::new(transport, hop_prbs, has_one_layer));
        link.transpose().map_err(|error| error.within("pusch.transport"))
    }

    fn new(transport: &Transport, hop_prbs: Option<i32>, has_one_layer: bool) -> Result<Self> {
        let entries = mcs::entries(transport.mcs_table.unwrap_or_default(), transport.transform_precoding);
        let Some(&mcs) = entries.get(*transport.mcs as usize) else {
            return Err(Error::new(
                "mcs",
                *transport.mcs,
                format!("0 to {} in this table", entries.len() - 1),
            ));
        };
        let prbs = match (transport.prbs.number(), hop_prbs) {
            (Some(prbs), Some(hop)) if prbs != hop => {
                return Err(Error::new(
                    "prbs",
                    prbs,
                    format!("{hop}, as in pusch.hopping.rbCount, or nothing"),
                ));
            }
            (Some(prbs), _) | (_, Some(prbs)) => prbs,
            (None, None) => return Err(Error::new("prbs", "nothing", "a whole number from 1 to 275")),
        };
        let layers = transport.layers.or_default(1);
        if layers > 1 && (has_one_layer || transport.transform_precoding) {
            let allowed = "1 with Type A repetition, TBoMS, random access or transform precoding";
            return Err(Error::new("layers", layers, allowed));
        }
        Ok(Self { mcs, prbs, layers, overhead: transport.x_overhead.or_default(0), dmrs: dmrs(transport)? })
    }
}

/// TS 38.211 6.4.1.1.3.
fn dmrs(transport: &Transport) -> Result<Dmrs> {
    let length = transport.dmrs_length.or_default(1);
    let additional_position = transport.dmrs_additional_position.or_default(3 - length);
    let type_a_position = transport.dmrs_type_a_position.or_default(2);
    let (kind, groups) = (transport.dmrs_type.or_default(1), transport.dmrs_cdm_groups.or_default(2));
    if length == 2 && additional_position > 1 {
        return Err(Error::new(
            "dmrsAdditionalPosition",
            additional_position,
            "0 or 1 with double-symbol DM-RS",
        ));
    }
    if groups > kind + 1 {
        return Err(Error::new("dmrsCdmGroups", groups, "1 or 2 with DM-RS type 1"));
    }
    let elements_per_prb = groups * if kind == 1 { 6 } else { 4 };
    if transport.transform_precoding && (kind, groups) != (1, 2) {
        return Err(Error::new(
            "transformPrecoding",
            true,
            "false, unless DM-RS is type 1 with 2 CDM groups",
        ));
    }
    Ok(Dmrs { additional_position, type_a_position, length, elements_per_prb })
}
