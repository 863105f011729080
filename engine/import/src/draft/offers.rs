//! Lists one choice for each configured grant and allocation row of a cell, the most telling first.

use super::bwp::{Bwp, NamedRow};
use super::comments::Comment;
use super::rows::Table;
use crate::MAX_CHOICES;
use crate::gather::{Dci, Field, Known};
use crate::report::Choice;
use crate::tree::Node;
use pusch_grid_scenario::{Error, Result};

const SHOWN_FAULTS: usize = 8;

/// The order of the choices.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    ConfiguredGrant,
    RepeatedRow,
    /// Its row states the number of repetitions, as 1.
    SingleRow,
    Example,
    PlainRow,
}

/// # Errors
/// If the cell itself cannot be drawn. A bad row or grant is left out, and reported with the others.
pub fn choices(known: &Known, comments: &[Comment]) -> Result<Vec<Choice>> {
    let active = known.settings.get(0, Field::ActiveBwp);
    let active_bwp = active.and_then(Node::number).unwrap_or(0) as i32;
    let is_in_use =
        |bwp: &i32| *bwp != active_bwp && known.settings.iter().any(|setting| setting.place.bwp == *bwp);
    let bwps: Vec<_> = [active_bwp].into_iter().chain((0..=4).filter(is_in_use)).collect();
    let mut choices = Vec::new();
    let mut faults = Vec::new();
    for &bwp in &bwps {
        let mut part = match Bwp::new(known, bwp, comments) {
            Ok(part) => part,
            Err(error) if bwp == active_bwp => return Err(error),
            Err(error) => {
                faults.push(format!("bandwidth part {bwp} was left out: {error}"));
                continue;
            }
        };
        if bwps.len() > 1 && bwp == active_bwp && active.is_none() {
            part.base
                .assumed
                .push("the initial bandwidth part is active: no firstActiveUplinkBWP-Id".to_owned());
        }
        let offers = offers(&part, &mut faults);
        if offers.is_empty() && bwp == active_bwp {
            return Err(Error::about("cell", faults.join("; "), "a cell that a PUSCH can be placed in"));
        }
        let prefix = if bwps.len() > 1 { format!("BWP {bwp}, ") } else { String::new() };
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
        choice
            .ignored
            .extend((surplus > 0).then(|| format!("{surplus} more rows, past the first {MAX_CHOICES}")));
    }
    Ok(choices)
}

fn offers(bwp: &Bwp, faults: &mut Vec<String>) -> Vec<Choice> {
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
    let mut most_telling: Option<(Rank, &NamedRow)> = None;
    for named in &rows {
        let result = bwp.dynamic(&named.row, named.dci);
        let rank = match result {
            Ok((_, true)) => Rank::RepeatedRow,
            _ if named.row.states_repetitions() || named.row.is_for_type_b() => Rank::SingleRow,
            _ => Rank::PlainRow,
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
    if ranked.iter().all(|(rank, _)| *rank > Rank::RepeatedRow) {
        offer(&mut ranked, Rank::Example, "example", bwp.example());
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked.into_iter().map(|(_, choice)| choice).collect()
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
