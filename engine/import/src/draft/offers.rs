//! Lists one choice for each configured grant and allocation row of a cell, the most telling first.

use super::bwp::{Bwp, NamedRow};
use super::comments::Comment;
use super::pucch;
use super::random_access::msg_a_offset;
use super::rows::Table;
use crate::MAX_CHOICES;
use crate::gather::{Dci, Field, Known, REDCAP_BWP};
use crate::report::Choice;
use crate::tree::Node;
use pusch_grid_scenario::settings::Duplex;
use pusch_grid_scenario::{Error, Result, path};

const SHOWN_FAULTS: usize = 8;

/// The order of the choices.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    ConfiguredGrant,
    RepeatedRow,
    /// Its row states the number of repetitions, as 1.
    SingleRow,
    RandomAccess,
    Example,
    PlainRow,
}

/// A UE that the cell's choices are offered for.
#[derive(Clone, Copy)]
struct Ue<'a> {
    bwp: i32,
    is_redcap: bool,
    /// halfDuplexRedCapAllowed, if it makes use of that.
    half_duplex: Option<Node<'a>>,
}

/// The UEs to offer choices for: one in each bandwidth part that has settings, the active one first, and
/// then a RedCap UE.
fn ues<'a>(known: &Known<'a>) -> Vec<Ue<'a>> {
    let active = known.settings.get(0, Field::ActiveBwp).and_then(Node::number).unwrap_or(0) as i32;
    let is_in_use = |bwp: i32| known.settings.iter().any(|setting| setting.place.bwp == bwp);
    let others = (0..REDCAP_BWP).filter(|&bwp| bwp != active && is_in_use(bwp));
    let mut ues: Vec<_> = [active]
        .into_iter()
        .chain(others)
        .map(|bwp| Ue { bwp, is_redcap: false, half_duplex: None })
        .collect();
    let half_duplex = known.settings.get(0, Field::HalfDuplexRedCap);
    if is_in_use(REDCAP_BWP) {
        ues.push(Ue { bwp: REDCAP_BWP, is_redcap: true, half_duplex });
    }
    if half_duplex.is_some() && (active != 0 || !is_in_use(REDCAP_BWP)) {
        ues.push(Ue { bwp: active, is_redcap: true, half_duplex });
    }
    ues
}

/// # Errors
/// If the cell itself cannot be drawn. A bad row or grant is left out, and reported with the others.
pub fn choices(known: &Known, comments: &[Comment]) -> Result<Vec<Choice>> {
    let ues = ues(known);
    let has_several_bwps = ues.iter().filter(|ue| !ue.is_redcap).count() > 1;
    let mut choices: Vec<Choice> = Vec::new();
    let mut faults = Vec::new();
    for (index, ue) in ues.iter().enumerate() {
        let name = if ue.bwp == REDCAP_BWP { "RedCap BWP".to_owned() } else { format!("BWP {}", ue.bwp) };
        let mut part = match Bwp::new(known, ue.bwp, ue.half_duplex, comments) {
            Ok(part) => part,
            Err(error) if index == 0 => return Err(error),
            Err(error) => {
                faults.push(format!("{name} was left out: {error}"));
                continue;
            }
        };
        if has_several_bwps && index == 0 && known.settings.get(0, Field::ActiveBwp).is_none() {
            let reason = "the initial bandwidth part is active: no firstActiveUplinkBWP-Id";
            part.base.assumed.push(reason.to_owned());
        }
        let mut prefix = if has_several_bwps || ue.bwp == REDCAP_BWP { name + ", " } else { String::new() };
        let is_half_duplex = part.base.scenario.get(path!("cell.duplex")) == Duplex::HalfDuplexFdd.name();
        let has_own_cell = choices
            .first()
            .is_none_or(|first| first.scenario.get(path!("cell")) != part.base.scenario.get(path!("cell")));
        // Outside FDD, a RedCap UE in the same bandwidth part would only repeat the first UE's choices.
        if ue.is_redcap && ue.bwp != REDCAP_BWP && !has_own_cell {
            continue;
        }
        if ue.is_redcap && is_half_duplex {
            prefix += "half-duplex RedCap, ";
        }
        if !is_half_duplex && let Some(allowed) = known.settings.get(0, Field::HalfDuplexRedCap) {
            part.base.ignore(allowed, "only the choices for a half-duplex RedCap UE in FDD use it");
        }
        let offers = offers(&mut part, &mut faults);
        if offers.is_empty() && index == 0 {
            return Err(Error::about("cell", faults.join("; "), "a cell that a PUSCH can be placed in"));
        }
        choices.extend(
            offers.into_iter().map(|choice| Choice { label: [&*prefix, &choice.label].concat(), ..choice }),
        );
    }
    let surplus = choices.len().saturating_sub(MAX_CHOICES);
    choices.truncate(MAX_CHOICES);
    if faults.len() > SHOWN_FAULTS {
        faults[SHOWN_FAULTS] = format!("{} more rows or grants were left out", faults.len() - SHOWN_FAULTS);
        faults.truncate(SHOWN_FAULTS + 1);
    }
    for choice in &mut choices {
        choice.conflicts.extend_from_slice(&faults);
        if surplus > 0 {
            choice.ignored.push(format!("{surplus} more rows, past the first {MAX_CHOICES}"));
        }
    }
    Ok(choices)
}

/// The choices of one bandwidth part, in the order of `Rank`. Why a row or grant is left out goes to
/// `faults`.
fn offers(bwp: &mut Bwp, faults: &mut Vec<String>) -> Vec<Choice> {
    let random_access = random_access(bwp);
    let rows = rows(bwp, faults);
    let mut ranked: Vec<(Rank, Choice)> = Vec::new();
    let mut offer = |ranked: &mut Vec<(Rank, Choice)>, rank, name: &str, result: Result<Choice>| match result
    {
        Ok(choice) => {
            let choice = Choice { label: format!("{name}: {}", choice.label), ..choice };
            ranked.push((rank, choice));
        }
        Err(error) => faults.push(format!("{name} was left out: {error}")),
    };
    for (name, result) in random_access {
        offer(&mut ranked, Rank::RandomAccess, name, result);
    }
    // A Type 2 grant is drawn with the row that shows the most.
    let mut most_telling: Option<(Rank, &NamedRow)> = None;
    for named in &rows {
        let result = bwp.dynamic(&named.row, named.dci);
        let rank = match &result {
            // The comments of an export can make a row that of Msg3.
            Ok((choice, _)) if choice.scenario.has(path!("grant.kind")) => Rank::RandomAccess,
            Ok((_, true)) => Rank::RepeatedRow,
            Ok(_) if named.row.states_repetitions() || named.row.is_for_type_b() => Rank::SingleRow,
            Ok(_) | Err(_) => Rank::PlainRow,
        };
        if result.is_ok() && most_telling.is_none_or(|(best, _)| rank < best) {
            most_telling = Some((rank, named));
        }
        offer(&mut ranked, rank, &named.name, result.map(|(choice, _)| choice));
    }
    for grant in bwp.known.settings.all(bwp.id, Field::ConfiguredGrant) {
        let index = grant.node.find("configuredGrantConfigIndex").map(|_| format!(" {}", grant.place.index));
        let name = format!("configured grant{}", index.unwrap_or_default());
        let result = bwp.configured(grant.node, most_telling.map(|(_, row)| row));
        offer(&mut ranked, Rank::ConfiguredGrant, &name, result);
    }
    if let Some(repetitions) = bwp.get(Field::Repetitions) {
        offer(&mut ranked, Rank::RepeatedRow, "repetition row", bwp.ocudu_repetition(repetitions));
    }
    // OCUDU's configured grant does not repeat, so it comes after the row that does.
    if let Some(period) = bwp.get(Field::GrantPeriod) {
        offer(&mut ranked, Rank::RepeatedRow, "configured grant", bwp.ocudu_grant(period));
    }
    if ranked.iter().all(|(rank, _)| *rank > Rank::RepeatedRow) {
        offer(&mut ranked, Rank::Example, "example", bwp.example());
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    // The PUCCHs are set beside the first PUSCH that a connected UE sends.
    let connected = ranked.iter().find(|(rank, _)| *rank != Rank::RandomAccess);
    let config = bwp.get(Field::PucchConfig);
    let with_pucchs = connected.zip(config).and_then(|((_, plain), config)| pucch::beside(plain, config));
    ranked.into_iter().map(|(_, choice)| choice).chain(with_pucchs).collect()
}

/// The choices of Msg3 and MsgA, by name. A MsgA with no allocation is listed as ignored in the other
/// choices.
fn random_access(bwp: &mut Bwp) -> Vec<(&'static str, Result<Choice>)> {
    let mut offers = Vec::new();
    for resource in bwp.known.settings.all(bwp.id, Field::MsgA) {
        let name = if resource.place.index == 0 { "MsgA" } else { "MsgA, group B" };
        match bwp.msg_a(resource.node).transpose() {
            Some(result) => offers.push((name, result)),
            None => bwp.base.ignore(msg_a_offset(resource.node), "no start and length were found for MsgA"),
        }
    }
    if let Some(sign) = bwp.get(Field::Msg3Repetitions).or(bwp.get(Field::Msg3Threshold)) {
        offers.insert(0, ("Msg3", bwp.msg3(sign)));
    }
    offers
}

/// Every row that some DCI format can pick, once.
fn rows<'a>(bwp: &Bwp<'a>, faults: &mut Vec<String>) -> Vec<NamedRow<'a>> {
    let mut rows = Vec::new();
    let mut seen = Vec::new();
    for dci in [Some(Dci::Format0_1), Some(Dci::Format0_2), None] {
        let Some(table) = Table::of(&bwp.known.settings, bwp.id, dci) else { continue };
        // Without a table of its own, DCI 0_2 may well be out of use.
        if seen.contains(&table.field)
            || dci == Some(Dci::Format0_2) && !matches!(table.field, Field::Rows(_))
        {
            continue;
        }
        seen.push(table.field);
        let name = table.name();
        if table.rows.is_empty() {
            faults.push(format!("the {name} table at line {} shows no rows", table.node.line()));
        }
        let numbered = table.rows.into_iter().zip(1..);
        rows.extend(numbered.map(|(row, number)| NamedRow {
            row,
            dci,
            name: format!("{name} row {number}"),
        }));
    }
    rows
}
