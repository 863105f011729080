//! Sets variants beside each other, in words and in a table.

use crate::explain::words;
use pusch_grid_rules::difference::{Difference, Lag, Respect, UciChange};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Tc;
use pusch_grid_rules::study::{Panel, Study};
use pusch_grid_scenario::spell::join;
use std::cmp::Ordering;

/// Finishing times are counted from the earliest start of any variant, so that they compare.
fn origin(study: &Study) -> Tc {
    let start_of = |solved: &Solved| {
        // A drawing may start before its grant.
        let first_sent = solved.sent().next().map(|occasion| occasion.symbols.start);
        let grant = solved.bundle_start(0);
        solved.numerology().start(first_sent.map_or(grant, |first| first.min(grant)))
    };
    study.panels.iter().map(|panel| start_of(&panel.solved)).min().unwrap_or_default()
}

fn rvs(solved: &Solved) -> String {
    const SHOWN: usize = 12;
    let sent: Vec<_> = solved.sent().map(|occasion| words::rv(occasion.rv)).collect();
    match sent.len() {
        0 => "none".to_owned(),
        1..=SHOWN => sent.join(" "),
        _ => sent[..SHOWN].join(" ") + " …",
    }
}

/// The summary table, with its heading as the first row. Symbols come first, since they compare across
/// schemes.
pub fn table(study: &Study) -> Vec<Vec<String>> {
    let headings = ["Variant", "Symbols sent", "Repetitions sent", "Omitted", "Ends after", "RVs sent"];
    let mut rows = vec![headings.map(str::to_owned).to_vec()];
    for Panel { label, solved } in &study.panels {
        let totals = solved.totals();
        let omitted = solved.occasions().iter().filter(|occasion| !occasion.is_usable()).count();
        rows.push(vec![
            label.clone(),
            totals.used_symbols.to_string(),
            totals.sent.to_string(),
            omitted.to_string(),
            totals.finish.map_or("never".to_owned(), |finish| words::milliseconds(finish - origin(study))),
            rvs(solved),
        ]);
    }
    rows
}

/// One sentence for each variant after the first, against the first.
pub fn summary(study: &Study) -> Vec<String> {
    let [reference, others @ ..] = &study.panels[..] else { return Vec::new() };
    others.iter().map(|variant| sentence(reference, variant)).collect()
}

fn sentence(reference: &Panel, variant: &Panel) -> String {
    let difference = Difference::between(&reference.solved, &variant.solved);
    let name = format!("“{}”", variant.label);
    let other = format!("“{}”", reference.label);
    if difference.is_none {
        return format!("{name} gives the same repetitions as {other}.");
    }
    let mut comparisons = changes_in_totals(&difference);
    comparisons.extend(difference.respects.iter().map(|&respect| change_in(respect).to_owned()));
    let uci = difference.uci.map(change_in_uci);
    let mut text = match (comparisons.last_mut(), &uci) {
        (Some(last), _) => {
            *last += &format!(" than {other}");
            format!("{name} {}.", join(comparisons.into_iter().chain(uci), "and"))
        }
        (None, Some(uci)) => format!("Unlike {other}, {name} {uci}."),
        (None, None) if difference.ends_later.is_none() => {
            format!("Neither {name} nor {other} sends anything, but their repetitions differ.")
        }
        (None, None) => {
            format!("{name} sends as many symbols as {other} and ends with it, but its repetitions differ.")
        }
    };
    // A scheme that sends less also ends sooner, which says nothing about its latency.
    let is_other_scheme = reference.solved.plan().scheme != variant.solved.plan().scheme;
    if let Some(lag) = difference.lag
        && is_other_scheme
        && difference.more_symbols != 0
    {
        text += &format!(" {}", at_equal_symbols(lag, &name));
    }
    text
}

fn at_equal_symbols(Lag { symbols, later }: Lag, name: &str) -> String {
    let symbols = words::count(symbols, "symbol");
    match later.cmp(&Tc(0)) {
        Ordering::Less => {
            format!("{name} takes {} less to send {symbols}.", words::milliseconds(Tc(0) - later))
        }
        Ordering::Equal => format!("Both take as long to send {symbols}."),
        Ordering::Greater => format!("{name} takes {} longer to send {symbols}.", words::milliseconds(later)),
    }
}

/// Repetitions are counted only where the symbols are the same, since their lengths differ between schemes.
fn changes_in_totals(difference: &Difference) -> Vec<String> {
    let more = |change: i32, noun: &str| {
        words::count(change.abs(), &format!("{} {noun}", if change > 0 { "more" } else { "fewer" }))
    };
    let mut changes = Vec::new();
    if difference.more_symbols != 0 {
        changes.push(format!("sends {}", more(difference.more_symbols, "symbol")));
    } else if difference.more_occasions != 0 {
        changes.push(format!("sends as many symbols in {}", more(difference.more_occasions, "repetition")));
    }
    if let Some(when) = difference.ends_later.and_then(words::sooner_or_later) {
        changes.push(format!("ends {when}"));
    }
    changes
}

/// In words that “than” can follow.
fn change_in(respect: Respect) -> &'static str {
    match respect {
        Respect::Rvs => "has other RVs",
        Respect::Starts(Ordering::Less) => "may start a block in fewer places",
        Respect::Starts(Ordering::Equal) => "may start a block in other places",
        Respect::Starts(Ordering::Greater) => "may start a block in more places",
        Respect::Frequency => "uses other resource blocks",
        Respect::SrsSets => "uses other SRS resource sets",
        Respect::CoverCode => "has another cover code",
        Respect::CodeRates => "has other code rates",
        Respect::Windows => "bundles DM-RS in other windows",
    }
}

fn change_in_uci(change: UciChange) -> String {
    match change {
        UciChange::QPrime { before, after } => format!("has a Q′ of {after}, not {before}"),
        UciChange::Lost => "takes no UCI".to_owned(),
        UciChange::Gained => "takes the UCI".to_owned(),
        UciChange::Moved => "puts the UCI on another repetition".to_owned(),
    }
}
