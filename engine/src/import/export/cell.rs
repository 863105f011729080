//! The `cell` object as ServingCellConfigCommon and the dedicated TDD pattern.

use super::{Remarks, bit_string, named};
use crate::check::Checked;
use crate::error::Result;
use crate::import::bands::{Band, Mode, ssb_khz};
use crate::scenario::{
    BandKind, Cell, Coreset0, DedicatedSlot, Duplex, Initiator, OptionalNumber, Settings, Ssb, Tdd,
    TddPattern,
};
use crate::text::{Json, decimal};

/// The common fields, and the dedicated ones.
pub fn write(checked: &Checked, remarks: &mut Remarks) -> Result<(Json, Json)> {
    // From the document, since the checked settings lack a CORESET#0 that paired spectrum does not use.
    let cell = &Settings::read(&checked.document)?.cell;
    let (khz, duplex) = (checked.cell.numerology.scs_khz(), checked.cell.duplex);
    let band = stand_in_band(cell, duplex, khz);
    remarks.say(&format!(
        "A scenario has no band: n{} stands in, for the duplex mode and the SSB case.",
        band.number
    ));
    let mut carried = vec!["cell.ncdSsb", "cell.additionalPciSsb", "cell.halfDuplexCa"];
    carried.extend(matches!(duplex, Duplex::Sul | Duplex::HalfDuplexFdd).then_some("cell.duplex"));

    let (mut common, mut dedicated) = (Json::Null, Json::Null);
    common.set(
        "downlinkConfigCommon.frequencyInfoDL.frequencyBandList",
        Json::List(vec![named("", band.number)]),
    );
    if let Some((coreset, ssb)) = cell.coreset0.as_ref().zip(cell.ssb.as_ref()) {
        common
            .set("downlinkConfigCommon.initialDownlinkBWP", downlink(coreset, ssb, band, khz, &mut carried));
    }
    let generic = "uplinkConfigCommon.initialUplinkBWP.genericParameters";
    common.set(generic, Json::object([("subcarrierSpacing", spacing(khz))]));
    if checked.cell.numerology.extended {
        common.set(&[generic, ".cyclicPrefix"].concat(), "extended");
    }
    if let Some(ssb) = &cell.ssb {
        write_ssb(ssb, &mut common);
        carried.extend(
            (Band::case_at(Some(band), ssb_khz(ssb.case)) != Some(ssb.case)).then_some("cell.ssb.case"),
        );
        carried.extend((ssb.offset_ms.or_default(0) > 0).then_some("cell.ssb.offsetMs"));
    }
    match &checked.settings.cell.tdd {
        Some(tdd) if tdd.pattern1.is_some() => write_tdd(tdd, khz, &mut common, &mut dedicated),
        _ => carried.extend((duplex == Duplex::Tdd).then_some("cell.tdd")),
    }
    match &cell.channel_occupancy {
        Some(occupancy) if occupancy.initiator != Some(Initiator::Ue) => {
            common.set("channelAccessMode-r16 semiStatic :.period-r16", period(*occupancy.period_ms, "dot"));
        }
        _ => carried.push("cell.channelOccupancy"),
    }
    for field in carried.into_iter().filter(|field| !checked.document.get(field).is_null()) {
        remarks.carry(field, checked.document.get(field));
    }
    Ok((common, dedicated))
}

/// A band with the cell's duplex mode that also gives, as far as one does, its SSB case and CORESET#0 table.
fn stand_in_band(cell: &Cell, duplex: Duplex, khz: i32) -> Band {
    let mode = if duplex == Duplex::Tdd { Mode::Tdd } else { Mode::Fdd };
    let kind = cell.coreset0.as_ref().and_then(|coreset| coreset.band_kind).unwrap_or_default();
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

fn downlink(coreset: &Coreset0, ssb: &Ssb, band: Band, cell_khz: i32, carried: &mut Vec<&str>) -> Json {
    let khz = coreset.scs.or_default(cell_khz);
    let follows_ssb = matches!(band.kind(), BandKind::Shared | BandKind::Fr2_2) || ssb_khz(ssb.case) > 240;
    let fits_band = band.kind() == coreset.band_kind.unwrap_or_default()
        && (!follows_ssb || ssb_khz(ssb.case) == i64::from(khz));
    let row = coreset.control_resource_set_zero.number();
    carried.extend((row.is_none() || !fits_band).then_some("cell.coreset0"));
    let Some(row) = row else { return Json::Null };
    let search_space = coreset.search_space_zero.or_default(0);
    let pdcch =
        Json::object([("controlResourceSetZero", row.into()), ("searchSpaceZero", search_space.into())]);
    let generic = Json::object([("subcarrierSpacing", spacing(khz))]);
    Json::object([("genericParameters", generic), ("pdcch-ConfigCommon setup :", pdcch)])
}

fn write_ssb(ssb: &Ssb, common: &mut Json) {
    let bits = &ssb.positions_in_burst.0;
    let form = match bits.len() {
        4 => "short",
        8 => "medium",
        _ => "long",
    };
    common.set(&format!("ssb-PositionsInBurst {form}Bitmap :"), bit_string(bits, bits.len()));
    common.set("ssb-periodicityServingCell", named("ms", ssb.period_ms.or_default(20)));
    common.set("ssbSubcarrierSpacing", spacing(ssb_khz(ssb.case) as i32));
}

fn write_tdd(tdd: &Tdd, cell_khz: i32, common: &mut Json, dedicated: &mut Json) {
    let mut patterns =
        Json::object([("referenceSubcarrierSpacing", spacing(tdd.reference_scs.or_default(cell_khz)))]);
    patterns.set("pattern1", tdd.pattern1.as_ref().map_or(Json::Null, pattern));
    patterns.set("pattern2", tdd.pattern2.as_ref().map_or(Json::Null, pattern));
    common.set("tdd-UL-DL-ConfigurationCommon", patterns);
    if !tdd.dedicated.is_empty() {
        let slots = Json::List(tdd.dedicated.iter().map(slot).collect());
        dedicated.set("tdd-UL-DL-ConfigurationDedicated.slotSpecificConfigurationsToAddModList", slots);
    }
}

fn spacing(khz: i32) -> Json {
    Json::Text(format!("kHz{khz}{}", if khz > 240 { "-v1700" } else { "" }))
}

fn period(microseconds: i32, point: &str) -> Json {
    Json::Text(format!("ms{}", decimal(microseconds.into()).replace('.', point)))
}

fn pattern(pattern: &TddPattern) -> Json {
    // The plain field lacks 3 and 4 ms. It is mandatory, but ignored beside the -v1530 one.
    let microseconds = *pattern.period_ms;
    let is_v1530 = matches!(microseconds, 3000 | 4000);
    let mut fields = Json::object([
        ("dl-UL-TransmissionPeriodicity", period(if is_v1530 { 5000 } else { microseconds }, "p")),
        ("nrofDownlinkSlots", pattern.dl_slots.or_default(0).into()),
        ("nrofDownlinkSymbols", pattern.dl_symbols.or_default(0).into()),
        ("nrofUplinkSlots", pattern.ul_slots.or_default(0).into()),
        ("nrofUplinkSymbols", pattern.ul_symbols.or_default(0).into()),
    ]);
    if is_v1530 {
        fields.set("dl-UL-TransmissionPeriodicity-v1530", period(microseconds, "p"));
    }
    fields
}

fn slot(slot: &DedicatedSlot) -> Json {
    let (name, value) = match (slot.dl_symbols.or_default(0), slot.ul_symbols.or_default(0)) {
        (14, _) => ("symbols allDownlink :", "NULL".into()),
        (_, 14) => ("symbols allUplink :", "NULL".into()),
        (downlink, uplink) => {
            let counts = [("nrofDownlinkSymbols", downlink), ("nrofUplinkSymbols", uplink)];
            let given = counts.into_iter().filter(|&(_, count)| count > 0);
            (
                "symbols explicit :",
                Json::Object(given.map(|(name, count)| (name.to_owned(), count.into())).collect()),
            )
        }
    };
    Json::object([("slotIndex", (*slot.slot).into()), (name, value)])
}
