//! Writes a ConfiguredGrantConfig as the `grant` object (TS 38.214 6.1.2.3, TS 38.321 5.8.2).

use super::rows::{Table, is_type_b, write_default_row};
use crate::gather::{Dci, Field, Settings};
use crate::report::Choice;
use crate::tree::Node;
use crate::value::Enumeration;
use pusch_grid_rules::spec::time::Numerology;
use pusch_grid_scenario::Result;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{GrantKind, RvSequence};

const REP_K: Enumeration = Enumeration::whole("n", &[1, 2, 4, 8]);
const REP_K_V1710: Enumeration = Enumeration::whole("n", &[12, 16, 24, 32]);

/// Writes the fields that grants of Type 1 and Type 2 both have.
pub fn write(grant: Node, numerology: Numerology, choice: &mut Choice) -> Result<()> {
    let rep_k = grant.latest("repK").unwrap_or(grant);
    let periodicity = grant.need("periodicity")?;
    let type_1 = grant.find("rrc-ConfiguredUplinkGrant");
    choice.take(
        path!("grant.kind"),
        GrantKind::Configured,
        if grant.is("configuredGrantConfig") { grant } else { periodicity },
    );
    match type_1 {
        Some(uplink_grant) => choice.take(path!("grant.type"), 1, uplink_grant),
        None => choice.assume(
            path!("grant.type"),
            2,
            "there is no rrc-ConfiguredUplinkGrant, so a DCI activates it",
        ),
    }
    choice.take(
        path!("grant.repK"),
        rep_k.enumerated(if rep_k.is_extension() { &REP_K_V1710 } else { &REP_K })? as i32,
        rep_k,
    );
    if let Some(sequence) = grant.find("repK-RV") {
        let index = sequence.one_of(&["s1-0231", "s2-0303", "s3-0000"])?;
        choice.take(path!("grant.repKRV"), RvSequence::ALL[index], sequence);
    }
    if let Some(from_rv0) = grant.find("startingFromRV0") {
        choice.take(path!("grant.startingFromRV0"), from_rv0.one_of(&["on", "off"])? == 0, from_rv0);
    }
    // With periodicityExt, in slots, the UE ignores periodicity.
    match grant.latest("periodicityExt") {
        Some(slots) => choice.take(
            path!("grant.periodSymbols"),
            slots.int(1, 40_960)? * numerology.symbols_per_slot(),
            slots,
        ),
        None => choice.take(path!("grant.periodSymbols"), period_symbols(periodicity)?, periodicity),
    }
    show_two_periods(choice);
    if let Some(timer) = grant.find("cg-RetransmissionTimer") {
        choice.take(path!("grant.retransmissionTimer"), true, timer);
    }
    for (name, field) in
        [("cg-nrofSlots", path!("grant.nrofSlots")), ("cg-nrofPUSCH-InSlot", path!("grant.nrofPuschInSlot"))]
    {
        if let Some(count) = grant.latest(name) {
            choice.take_int(field, count)?;
        }
    }
    Ok(())
}

pub fn show_two_periods(choice: &mut Choice) {
    choice.assume(path!("grant.periods"), 2, "two bundles show how the split changes");
}

/// The number of symbols in a period such as `sym7` or `sym10x14`.
fn period_symbols(node: Node) -> Result<i32> {
    let product =
        |word: &str| word.split('x').try_fold(1_i32, |all, factor| all.checked_mul(factor.parse().ok()?));
    node.word()
        .strip_prefix("sym")
        .and_then(product)
        .ok_or_else(|| node.refuse("a name such as sym7 or sym10x14"))
}

/// The row and the slot of a Type 1 grant.
pub fn write_type_1(
    uplink_grant: Node,
    settings: &Settings,
    bwp: i32,
    numerology: Numerology,
    choice: &mut Choice,
) -> Result<()> {
    let indicator = uplink_grant.find("pusch-RepTypeIndicator");
    // A Type B grant takes its row from the table of the DCI format that is set to Type B (TS 38.214
    // 6.1.2.3).
    let dci = if indicator.map(is_type_b).transpose()? == Some(true) {
        let has_type_b = |dci| {
            settings.get(bwp, Field::RepetitionType(dci)).is_some_and(|node| is_type_b(node) == Ok(true))
        };
        Some(if has_type_b(Dci::Format0_1) || !has_type_b(Dci::Format0_2) {
            Dci::Format0_1
        } else {
            Dci::Format0_2
        })
    } else {
        None
    };
    let latest = |name| uplink_grant.latest(name).map_or_else(|| uplink_grant.need(name), Ok);
    let index = latest("timeDomainAllocation")?;
    match Table::of(settings, bwp, dci) {
        Some(table) => {
            let row = table.rows.get(index.int(0, 63)? as usize);
            let allowed = || {
                index.refuse(format!(
                    "an index into the {} rows at line {}",
                    table.rows.len(),
                    table.node.line()
                ))
            };
            row.ok_or_else(allowed)?.write(indicator, choice)?;
        }
        None if dci.is_some() => {
            return Err(index.refuse("a row of a Type B table; import the pusch-Config too"));
        }
        None => write_default_row(index, 0, numerology, choice)?,
    }
    // The offset counts from SFN 0, or from SFN 512 if timeReferenceSFN is there (TS 38.321 5.8.2).
    let offset = latest("timeDomainOffset")?;
    let frame = 10 * numerology.slots_per_ms();
    let reference = uplink_grant.find("timeReferenceSFN");
    let slot = (offset.int(0, 40_959)? + reference.map_or(0, |_| 512 * frame)) % (1024 * frame);
    choice.take(path!("pusch.slot"), slot, offset);
    if let Some(reference) = reference {
        choice.take(path!("pusch.slot"), slot, reference);
    }
    Ok(())
}
