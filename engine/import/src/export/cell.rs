//! The `cell` object as ServingCellConfigCommon and the dedicated TDD pattern.

use super::{Remarks, bit_string, hopping, named, sbfd};
use crate::NCD_SSB_OFFSETS_MS;
use crate::bands::{Band, Mode, ssb_khz};
use pusch_grid_rules::check::Checked;
use pusch_grid_scenario::Result;
use pusch_grid_scenario::settings::{
    BandKind, Cell, Coreset0, DedicatedSlot, Duplex, Initiator, Settings, Ssb, Tdd, TddPattern,
};
use pusch_grid_scenario::spell::decimal;
use pusch_grid_scenario::{Path, path};
use serde_json::{Value, json};

/// The common fields, and the dedicated ones.
pub fn write(checked: &Checked, remarks: &mut Remarks) -> Result<(Value, Value)> {
    // From the document, since the checked settings lack a CORESET#0 that paired spectrum does not use.
    let cell = &Settings::read(&checked.document)?.cell;
    let khz = cell.scs;
    let duplex = cell.duplex;
    let band = stand_in_band(cell, duplex, khz);
    remarks.say(&format!(
        "A scenario has no band: n{} stands in, for the duplex mode and the SSB case.",
        band.number
    ));
    // The fields that RRC cannot hold as the scenario has them. They are written in comments.
    let mut carried = vec![path!("cell.additionalPciSsb"), path!("cell.halfDuplexCa")];
    if matches!(duplex, Duplex::Sul | Duplex::HalfDuplexFdd) {
        carried.push(path!("cell.duplex"));
    }

    let mut common = Value::Null;
    let mut dedicated = Value::Null;
    common["downlinkConfigCommon"]["frequencyInfoDL"]["frequencyBandList"] = json!([named("", band.number)]);
    if let Some((coreset, ssb)) = cell.coreset0.as_ref().zip(cell.ssb.as_ref()) {
        common["downlinkConfigCommon"]["initialDownlinkBWP"] =
            downlink(coreset, ssb, band, khz, &mut carried);
    }
    if let Some(subband) = sbfd::subband(checked) {
        common["uplinkConfigCommon"]["frequencyInfoUL"]["scs-SpecificCarrierList"] =
            json!([{"subcarrierSpacing": spacing(khz), "sbfd-Subband-Allocation-r19": subband}]);
    }
    let prefix = checked.cell.numerology.extended.then_some("extended");
    common["uplinkConfigCommon"]["initialUplinkBWP"]["genericParameters"] = json!({
        "locationAndBandwidth": hopping::location(checked),
        "subcarrierSpacing": spacing(khz),
        "cyclicPrefix": prefix,
    });
    if let Some(ssb) = &cell.ssb {
        write_ssb(ssb, &mut common);
        if Band::case_at(Some(band), ssb_khz(ssb.case)) != Some(ssb.case) {
            carried.push(path!("cell.ssb.case"));
        }
        if ssb.offset_ms > 0 {
            carried.push(path!("cell.ssb.offsetMs"));
        }
    }
    if let Some(tdd) = checked.settings.cell.tdd.as_ref().filter(|tdd| tdd.pattern1.is_some()) {
        write_tdd(tdd, khz, &mut common, &mut dedicated);
    } else if duplex == Duplex::Tdd {
        carried.push(path!("cell.tdd"));
    }
    match ncd_ssb(cell, band) {
        Some(ssb) => dedicated["initialDownlinkBWP"]["nonCellDefiningSSB-r17"] = ssb,
        None => carried.push(path!("cell.ncdSsb")),
    }
    match &cell.channel_occupancy {
        Some(occupancy) if occupancy.initiator != Initiator::Ue => {
            common["channelAccessMode-r16 semiStatic :"]["period-r16"] = period(occupancy.period_us, "dot");
        }
        _ => carried.push(path!("cell.channelOccupancy")),
    }
    for field in carried.into_iter().filter(|field| checked.document.has(field)) {
        remarks.carry(field, checked.document.get(field));
    }
    Ok((common, dedicated))
}

/// A band with the cell's duplex mode that also gives, as far as one does, its SSB case and CORESET#0 table.
fn stand_in_band(cell: &Cell, duplex: Duplex, khz: i32) -> Band {
    let mode = if duplex == Duplex::Tdd { Mode::Tdd } else { Mode::Fdd };
    let kind = cell.coreset0.as_ref().map(|coreset| coreset.band_kind).unwrap_or_default();
    // The most important wish comes first.
    let merit = |band: &Band| {
        let ssb = cell.ssb.as_ref();
        [
            band.mode == mode,
            band.kind() == kind,
            band.kind() == BandKind::Usual,
            ssb.is_none_or(|ssb| Band::case_at(Some(*band), ssb_khz(ssb.case)) == Some(ssb.case)),
            band.is_fr2() == ssb.map_or(khz >= 120, |ssb| ssb_khz(ssb.case) >= 120),
            ssb.is_none_or(|ssb| band.most_ssbs(ssb.case) == ssb.positions_in_burst.0.len()),
            ssb.is_none_or(|ssb| band.cases.contains(&ssb.case)),
            [78, 1, 66, 257].contains(&band.number),
        ]
    };
    Band::all().fold(Band::FIRST, |best, band| if merit(&band) > merit(&best) { band } else { best })
}

fn downlink(coreset: &Coreset0, ssb: &Ssb, band: Band, cell_khz: i32, carried: &mut Vec<&Path>) -> Value {
    let khz = coreset.scs.unwrap_or(cell_khz);
    let follows_ssb = matches!(band.kind(), BandKind::Shared | BandKind::Fr2_2) || ssb_khz(ssb.case) > 240;
    let fits_band = band.kind() == coreset.band_kind && (!follows_ssb || ssb_khz(ssb.case) == i64::from(khz));
    let row = coreset.control_resource_set_zero;
    if row.is_none() || !fits_band {
        carried.push(path!("cell.coreset0"));
    }
    let Some(row) = row else { return Value::Null };
    let search_space = coreset.search_space_zero;
    let pdcch = json!({"controlResourceSetZero": row, "searchSpaceZero": search_space});
    let generic = json!({"subcarrierSpacing": spacing(khz)});
    json!({"genericParameters": generic, "pdcch-ConfigCommon setup :": pdcch})
}

fn write_ssb(ssb: &Ssb, common: &mut Value) {
    let bits = &ssb.positions_in_burst.0;
    let form = match bits.len() {
        4 => "short",
        8 => "medium",
        _ => "long",
    };
    common[format!("ssb-PositionsInBurst {form}Bitmap :")] = bit_string(bits, bits.len());
    common["ssb-periodicityServingCell"] = named("ms", ssb.period_ms);
    common["ssbSubcarrierSpacing"] = spacing(ssb_khz(ssb.case) as i32);
}

/// NonCellDefiningSSB. None if the SSB differs from the cell-defining one in a way that RRC cannot say.
fn ncd_ssb(cell: &Cell, band: Band) -> Option<Value> {
    let (own, ncd) = cell.ssb.as_ref().zip(cell.ncd_ssb.as_ref())?;
    let is_alike = ncd.case == own.case && ncd.positions_in_burst == own.positions_in_burst;
    let is_whole_in_rrc =
        own.offset_ms == 0 && Band::case_at(Some(band), ssb_khz(own.case)) == Some(own.case);
    let offset = NCD_SSB_OFFSETS_MS.contains(&ncd.offset_ms).then(|| named("ms", ncd.offset_ms));
    (is_alike && is_whole_in_rrc && (offset.is_some() || ncd.offset_ms == 0))
        .then(|| json!({"ssb-Periodicity-r17": named("ms", ncd.period_ms), "ssb-TimeOffset-r17": offset}))
}

fn write_tdd(tdd: &Tdd, cell_khz: i32, common: &mut Value, dedicated: &mut Value) {
    let mut patterns = json!({"referenceSubcarrierSpacing": spacing(tdd.reference_scs.unwrap_or(cell_khz))});
    patterns["pattern1"] = tdd.pattern1.as_ref().map_or(Value::Null, pattern);
    patterns["pattern2"] = tdd.pattern2.as_ref().map_or(Value::Null, pattern);
    common["tdd-UL-DL-ConfigurationCommon"] = patterns;
    if !tdd.dedicated.is_empty() {
        let slots = Value::Array(tdd.dedicated.iter().map(slot).collect());
        dedicated["tdd-UL-DL-ConfigurationDedicated"]["slotSpecificConfigurationsToAddModList"] = slots;
    }
}

fn spacing(khz: i32) -> Value {
    Value::String(format!("kHz{khz}{}", if khz > 240 { "-v1700" } else { "" }))
}

fn period(microseconds: i32, point: &str) -> Value {
    Value::String(format!("ms{}", decimal(microseconds).replace('.', point)))
}

fn pattern(pattern: &TddPattern) -> Value {
    // The plain field lacks 3 and 4 ms. It is mandatory, but ignored beside the -v1530 one.
    let microseconds = pattern.period_us;
    let is_v1530 = matches!(microseconds, 3000 | 4000);
    let mut fields = json!({
        "dl-UL-TransmissionPeriodicity": period(if is_v1530 { 5000 } else { microseconds }, "p"),
        "nrofDownlinkSlots": pattern.dl_slots,
        "nrofDownlinkSymbols": pattern.dl_symbols,
        "nrofUplinkSlots": pattern.ul_slots,
        "nrofUplinkSymbols": pattern.ul_symbols,
    });
    if is_v1530 {
        fields["dl-UL-TransmissionPeriodicity-v1530"] = period(microseconds, "p");
    }
    if let Some(run) = &pattern.sbfd {
        sbfd::write_run(run, &mut fields);
    }
    fields
}

fn slot(slot: &DedicatedSlot) -> Value {
    let (name, value) = match (slot.dl_symbols, slot.ul_symbols) {
        (14, _) => ("symbols allDownlink :", "NULL".into()),
        (_, 14) => ("symbols allUplink :", "NULL".into()),
        (downlink, uplink) => {
            let counts = [("nrofDownlinkSymbols", downlink), ("nrofUplinkSymbols", uplink)];
            let given = counts.into_iter().filter(|&(_, count)| count > 0);
            ("symbols explicit :", given.collect::<Value>())
        }
    };
    json!({"slotIndex": slot.slot.0, name: value})
}
