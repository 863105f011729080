//! Writes a scenario's RRC fields as ASN.1 value notation. Nothing here uses the readers.

mod cell;
mod configured;
mod gap;
mod hopping;
mod random_access;
mod rows;
mod sbfd;
mod uplink;

use super::NOT_IN_RRC;
use pusch_grid_rules::check::{Checked, Plan};
use pusch_grid_scenario::Result;
use pusch_grid_scenario::settings::Duplex;
use pusch_grid_scenario::{Document, Lenient, Path, path};
use serde_json::{Value, json};

const HEADING: &str = "\
    -- The RRC fields (TS 38.331) of a PUSCH Grid scenario. Fields that it does not determine are\n\
    -- missing, mandatory ones too, so this is for reading and importing, not for encoding.\n";

/// The fields that are not written: a DCI, the UE or the user decides them, or RRC gives only a part of them.
const LEFT_OUT: &[&Path] = &[
    path!("release"),
    path!("paint"),
    path!("grant.rv"),
    path!("grant.periods"),
    path!("grant.dataArrival"),
    path!("pusch.csi"),
    path!("pusch.transport"),
    path!("events"),
    path!("pucch"),
    path!("otherPucchs"),
    path!("ue"),
    path!("rules"),
    path!("drawn"),
    path!("variants"),
];

/// The comments above the message.
#[derive(Default)]
struct Remarks(String);

impl Remarks {
    fn say(&mut self, remark: &str) {
        self.0 += &format!("-- {remark}\n");
    }

    /// Carries a field in a form that the importer reads back.
    fn carry(&mut self, field: &Path, value: &Value) {
        // Two hyphens would end the comment.
        self.0 += &format!("{NOT_IN_RRC}{field} = {}\n", value.to_string().replace("--", "-\\u002d"));
    }
}

/// A CellGroupConfig that imports back to the same cell. Comments say what has no RRC form.
///
/// # Errors
/// If the document is not a valid scenario.
pub fn to_asn1(document: &Document) -> Result<String> {
    let checked = Checked::new(document.clone())?;
    let mut remarks = Remarks::default();
    // An ASN.1 value is held as JSON whose strings are printed bare and whose nulls are left out.
    // A key ending in `:` is a CHOICE.
    let mut group = json!({"cellGroupId": 0});
    let (mut common, mut dedicated) = cell::write(&checked, &mut remarks)?;
    random_access::write(&checked, &mut common["uplinkConfigCommon"]["initialUplinkBWP"], &mut remarks);
    dedicated["uplinkConfig"]["initialUplinkBWP"] = uplink::write(&checked, &mut remarks);
    common["ntn-Config-r17"]["cellSpecificKoffset-r17"] = k_offset(&checked).into();
    group["spCellConfig"]["reconfigurationWithSync"]["spCellConfigCommon"] = common;
    group["spCellConfig"]["spCellConfigDedicated"] = dedicated;
    let is_carried = |field: &Path| field == path!("pusch.transport") && has_pi2_bpsk(&checked);
    let left_out = LEFT_OUT.iter().copied().filter(|field| document.has(field) && !is_carried(field));
    let left_out: Vec<_> = left_out.map(Path::as_str).collect();
    if !left_out.is_empty() {
        remarks.say(&format!("Left out, since RRC alone does not give them: {}.", left_out.join(", ")));
    }
    let mut text = [HEADING, &remarks.0, "value CellGroupConfig ::= "].concat();
    print(&group, 0, &mut text);
    if let Some(gap) = &checked.settings.cell.measurement_gap {
        text += "\n\nvalue MeasGapConfig ::= ";
        print(&gap::write(gap), 0, &mut text);
    }
    if checked.cell.duplex == Duplex::HalfDuplexFdd {
        text += "\n\nvalue RedCap-ConfigCommonSIB-r17 ::= ";
        print(&json!({"halfDuplexRedCapAllowed-r17": "true"}), 0, &mut text);
    }
    Ok(text + "\n")
}

/// None for a terrestrial cell.
fn k_offset(checked: &Checked) -> Option<i32> {
    checked.plan.scheduling.map(|dci| dci.k_offset).filter(|&offset| offset > 0)
}

fn has_pi2_bpsk(checked: &Checked) -> bool {
    checked.settings.pusch.transport.as_ref().is_some_and(|transport| transport.pi2_bpsk)
}

fn is_type_1(plan: &Plan) -> bool {
    plan.configured.is_some_and(|configured| configured.is_type_1)
}

/// Adds the fields of two SRS resource sets, which pusch-Config and a configured grant both have.
fn srs_sets(checked: &Checked, config: &mut Value) {
    if let Some(sets) = &checked.settings.pusch.srs_sets {
        config["mappingPattern-r17"] = [sets.mapping.name(), "Mapping"].concat().into();
        config["sequenceOffsetForRV-r17"] = sets.rv_offset.into();
    }
}

/// Prints a value in ASN.1 value notation, indented by `depth` levels.
fn print(value: &Value, depth: usize, text: &mut String) {
    if !value.is_object() && !value.is_array() {
        return text.push_str(&value.spelling());
    }
    let fields = value
        .as_object()
        .into_iter()
        .flatten()
        .filter(|(name, value)| !is_empty(value) || name.ends_with("explicit :"))
        .map(|(name, value)| (name.as_str(), value));
    let mut separator = "\n";
    text.push('{');
    for (name, value) in fields.chain(value.items().iter().map(|item| ("", item))) {
        *text += &[separator, &"  ".repeat(depth + 1), name, if name.is_empty() { "" } else { " " }].concat();
        print(value, depth + 1, text);
        separator = ",\n";
    }
    *text += &["\n", &"  ".repeat(depth), "}"].concat();
}

/// Whether a value is null, or an object that holds only such values.
fn is_empty(value: &Value) -> bool {
    value.is_null() || value.as_object().is_some_and(|fields| fields.values().all(is_empty))
}

/// An enumerated value such as `kHz30`.
fn named(prefix: &str, number: impl Into<i64>) -> Value {
    Value::String(format!("{prefix}{}", number.into()))
}

/// `bits` padded with zeros to `size`.
fn bit_string(bits: &[bool], size: usize) -> Value {
    let digits: String =
        (0..size).map(|index| if bits.get(index) == Some(&true) { '1' } else { '0' }).collect();
    Value::String(format!("'{digits}'B"))
}
