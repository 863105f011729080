//! Sets variants beside each other: what differs, in symbols, in words and in a table.

use crate::explain::words;
use pusch_grid_rules::occasions::{Hops, Occasion, Omission, Rv, Solved};
use pusch_grid_rules::spec::time::{Symbol, Tc};
use pusch_grid_rules::study::{Panel, Study};
use pusch_grid_scenario::Span;
use pusch_grid_scenario::spell::join;
use std::cmp::Ordering;

/// Everything about an occasion that a figure shows.
#[derive(PartialEq)]
struct Appearance {
    time: Span<Tc>,
    sent: Span<Tc>,
    rv: Rv,
    may_start: Option<bool>,
    srs_set: Option<i32>,
    hops: Option<Hops>,
    /// Its cover code group and sign.
    cover: Option<(i32, i32)>,
    /// For each actual window that it is sent in, whether it opens that window.
    opens_windows: Vec<bool>,
    carries_csi: bool,
    /// Q′, or 0 where it is not worked out, on the occasion that takes UCI.
    uci: Option<i64>,
    code_rate: Option<i64>,
}

/// Whether two occasions are alike in one respect.
type Likeness = fn(&Appearance, &Appearance) -> bool;

fn appearances(solved: &Solved) -> Vec<Appearance> {
    let appearance = |(index, occasion): (usize, &Occasion)| Appearance {
        time: solved.numerology().time_of(occasion.symbols),
        sent: solved.numerology().time_of(occasion.sent_symbols()),
        rv: occasion.rv,
        may_start: solved.start_right(occasion),
        srs_set: occasion.srs_set,
        hops: occasion.hops,
        cover: occasion.cover.map(|cover| (cover.group, cover.sign)),
        opens_windows: solved
            .windows_of(occasion)
            .map(|window| solved.windows.actual[window].symbols.start >= occasion.symbols.start)
            .collect(),
        carries_csi: occasion.carries_csi,
        uci: solved.uci_on(index).map(|uci| uci.q_prime.map_or(0, |q_prime| q_prime.symbols)),
        code_rate: occasion.payload.as_ref().and_then(|payload| payload.code_rate()),
    };
    solved.occasions.iter().enumerate().map(appearance).collect()
}

/// Whether some occasions, in time order, have one just like `wanted`.
fn has_like(occasions: &[Appearance], wanted: &Appearance) -> bool {
    let from = occasions.partition_point(|other| other.time.start < wanted.time.start);
    occasions[from..]
        .iter()
        .take_while(|other| other.time.start == wanted.time.start)
        .any(|other| other == wanted)
}

/// The runs of the variant's symbols where it has an occasion that the reference lacks, or the other way round.
pub fn differing_symbols(reference: &Solved, variant: &Solved) -> Vec<Span<Symbol>> {
    let ours = appearances(variant);
    let theirs = appearances(reference);
    let only_ours = ours.iter().filter(|occasion| !has_like(&theirs, occasion));
    let only_theirs = theirs.iter().filter(|occasion| !has_like(&ours, occasion));
    let mut spans: Vec<_> = only_ours
        .chain(only_theirs)
        .map(|occasion| variant.numerology().overlapping(occasion.time))
        .collect();
    spans.sort_by_key(|span| span.start);
    let mut runs: Vec<Span<Symbol>> = Vec::new();
    for span in spans {
        match runs.last_mut().filter(|run| run.end >= span.start) {
            Some(run) => run.end = run.end.max(span.end),
            None => runs.push(span),
        }
    }
    runs
}

/// Finishing times are counted from the earliest start of any variant, so that they compare.
fn origin(study: &Study) -> Tc {
    let starts =
        study.panels.iter().map(|panel| panel.solved.numerology().start(panel.solved.bundle_start(0)));
    starts.min().unwrap_or_default()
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

/// The summary table, with its heading as the first row. Symbols come first, since they compare across schemes.
pub fn table(study: &Study) -> Vec<Vec<String>> {
    let headings = ["Variant", "Symbols sent", "Repetitions sent", "Omitted", "Ends after", "RVs sent"];
    let mut rows = vec![headings.map(str::to_owned).to_vec()];
    for Panel { label, solved } in &study.panels {
        let totals = solved.totals();
        let omitted = solved
            .occasions
            .iter()
            .filter(|occasion| occasion.omitted.is_some_and(|why| why != Omission::NoData))
            .count();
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
    let theirs = appearances(&reference.solved);
    let ours = appearances(&variant.solved);
    let (name, reference_name) = (format!("“{}”", variant.label), format!("“{}”", reference.label));
    let mut changes = changes_in_totals(&reference.solved, &variant.solved);
    changes.extend(changes_in_place(&theirs, &ours).map(str::to_owned));
    let is_compared = !changes.is_empty();
    if let Some(last) = changes.last_mut() {
        *last += &format!(" than {reference_name}");
    }
    changes.extend(change_in_uci(&theirs, &ours));
    if theirs == ours {
        format!("{name} gives the same repetitions as {reference_name}.")
    } else if is_compared {
        format!("{name} {}.", join(changes, "and"))
    } else if changes.is_empty() {
        format!(
            "{name} sends as many symbols as {reference_name} and ends with it, but its repetitions differ."
        )
    } else {
        format!("Unlike {reference_name}, {name} {}.", join(changes, "and"))
    }
}

/// Repetitions are counted only where the symbols are the same, since their lengths differ between schemes.
fn changes_in_totals(reference: &Solved, variant: &Solved) -> Vec<String> {
    let before = reference.totals();
    let after = variant.totals();
    let more = |change: i32, noun: &str| {
        words::count(change.abs(), &format!("{} {noun}", if change > 0 { "more" } else { "fewer" }))
    };
    let mut changes = Vec::new();
    if after.used_symbols != before.used_symbols {
        changes.push(format!("sends {}", more(after.used_symbols - before.used_symbols, "symbol")));
    } else if after.sent != before.sent {
        changes.push(format!("sends as many symbols in {}", more(after.sent - before.sent, "repetition")));
    }
    match before.finish.zip(after.finish) {
        Some((before, after)) if after > before => {
            changes.push(format!("ends {} later", words::milliseconds(after - before)))
        }
        Some((before, after)) if after < before => {
            changes.push(format!("ends {} sooner", words::milliseconds(before - after)))
        }
        _ => {}
    }
    changes
}

fn change_in_uci(theirs: &[Appearance], ours: &[Appearance]) -> Option<String> {
    let uci =
        |occasions: &[Appearance]| occasions.iter().find_map(|occasion| Some((occasion.time, occasion.uci?)));
    Some(match (uci(theirs), uci(ours)) {
        (before, after) if before == after => return None,
        (Some((there, before)), Some((here, after))) if there == here => {
            format!("has a Q′ of {after}, not {before}")
        }
        (_, None) => "takes no UCI".to_owned(),
        (None, _) => "takes the UCI".to_owned(),
        _ => "puts the UCI on another repetition".to_owned(),
    })
}

/// How occasions differ that lie in the same places, in words that “than” can follow.
fn changes_in_place(theirs: &[Appearance], ours: &[Appearance]) -> impl Iterator<Item = &'static str> {
    let starts = |all: &[Appearance]| all.iter().filter(|each| each.may_start == Some(true)).count();
    let other_starts = match starts(ours).cmp(&starts(theirs)) {
        Ordering::Less => "may start a block in fewer places",
        Ordering::Equal => "may start a block in other places",
        Ordering::Greater => "may start a block in more places",
    };
    let respects: [(Likeness, &str); 6] = [
        (|a, b| a.rv == b.rv, "has other RVs"),
        (|a, b| a.may_start == b.may_start, other_starts),
        (|a, b| a.hops == b.hops, "hops to other resource blocks"),
        (|a, b| a.srs_set == b.srs_set, "takes the SRS resource sets in another order"),
        (|a, b| a.cover == b.cover, "has another cover code"),
        (|a, b| a.opens_windows == b.opens_windows, "bundles DM-RS in other windows"),
    ];
    let differs = move |is_alike: Likeness| {
        theirs.len() == ours.len()
            && theirs.iter().zip(ours).any(|(a, b)| a.time == b.time && !is_alike(a, b))
    };
    respects.into_iter().filter(move |(is_alike, _)| differs(*is_alike)).map(|(_, phrase)| phrase)
}
