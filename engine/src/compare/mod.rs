//! Sets variants beside each other: what differs, in symbols, in words and in a table.

pub mod sweep;

use crate::explain::words;
use crate::occasions::{Occasion, Solved, in_order};
use crate::spec::time::Tc;
use crate::study::{Panel, Study};
use crate::text::join;
use std::ops::Range;

/// Everything about an occasion that a figure shows.
#[derive(PartialEq)]
struct Face {
    span: Range<Tc>,
    sent: Range<Tc>,
    rv: Option<i32>,
    may_start: Option<bool>,
    srs_set: Option<i32>,
    rb_start: Option<(i32, Option<i32>)>,
    carries_csi: bool,
    /// Q′, or 0 where it is not worked out, on the occasion that takes UCI.
    uci: Option<i64>,
    code_rate: Option<i64>,
}

/// Whether two occasions are alike in one respect.
type Likeness = fn(&Face, &Face) -> bool;

fn faces(solved: &Solved) -> Vec<Face> {
    let face = |(index, occasion): (usize, &Occasion)| Face {
        span: solved.numerology().span(occasion.symbols.clone()),
        sent: solved.numerology().span(occasion.sent_symbols()),
        rv: occasion.rv.value(),
        may_start: occasion.may_start,
        srs_set: occasion.srs_set,
        rb_start: occasion.hops.map(|hops| (hops.rb_start, hops.second_rb_start)),
        carries_csi: occasion.carries_csi,
        uci: solved
            .uci
            .as_ref()
            .filter(|uci| uci.occasion == Some(index))
            .map(|uci| uci.q_prime.map_or(0, |q| q.symbols)),
        code_rate: occasion.payload.as_ref().and_then(|payload| payload.code_rate()),
    };
    solved.occasions.iter().enumerate().map(face).collect()
}

/// The runs of the variant's symbols where it has an occasion that the reference lacks, or the other way round.
pub fn differing_symbols(reference: &Solved, variant: &Solved) -> Vec<Range<i32>> {
    let (ours, theirs) = (faces(variant), faces(reference));
    let lacks = |faces: &[Face], face: &Face| {
        let from = faces.partition_point(|other| other.span.start < face.span.start);
        !faces[from..]
            .iter()
            .take_while(|other| other.span.start == face.span.start)
            .any(|other| other == face)
    };
    let differing = ours
        .iter()
        .filter(|face| lacks(&theirs, face))
        .chain(theirs.iter().filter(|face| lacks(&ours, face)));
    let spans = differing.map(|face| variant.numerology().overlapping(face.span.clone()));
    let mut runs: Vec<Range<i32>> = Vec::new();
    for (start, length) in in_order(spans.map(|symbols| (symbols.start, symbols.len())).collect()) {
        let end = start + length as i32;
        match runs.last_mut().filter(|run| run.end >= start) {
            Some(run) => run.end = run.end.max(end),
            None => runs.push(start..end),
        }
    }
    runs
}

/// Finishing times are counted from the earliest start of any variant, so that they compare.
fn origin(study: &Study) -> Tc {
    let starts =
        study.panels.iter().map(|panel| panel.solved.numerology().start(panel.solved.bundle_start(0)));
    starts.min().unwrap_or(0)
}

fn rvs(solved: &Solved) -> String {
    const SHOWN: usize = 16;
    let sent: Vec<_> = solved.occasions.iter().filter(|o| o.is_sent()).map(|o| words::rv(o.rv)).collect();
    match sent.len() {
        0 => "none".to_owned(),
        1..=SHOWN => sent.join(" "),
        _ => sent[..SHOWN].join(" ") + " …",
    }
}

/// The summary table, with its heading as the first row.
pub fn table(study: &Study) -> Vec<Vec<String>> {
    let mut rows =
        vec![["Variant", "Sent", "Symbols used", "RVs sent", "Finishes after"].map(str::to_owned).to_vec()];
    for Panel { label, solved } in &study.panels {
        let totals = solved.totals();
        rows.push(vec![
            label.clone(),
            format!("{} of {}", totals.sent, totals.actual),
            format!("{} of {}", totals.used_symbols, totals.nominal_symbols),
            rvs(solved),
            totals.finish.map_or("never".to_owned(), |finish| words::milliseconds(finish - origin(study))),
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
    let (before, after) = (reference.solved.totals(), variant.solved.totals());
    let mut changes = Vec::new();
    for (verb, noun, change) in [
        ("sends", "repetition", after.sent - before.sent),
        ("uses", "symbol", after.used_symbols - before.used_symbols),
    ] {
        if change != 0 {
            let more = if change > 0 { "more" } else { "fewer" };
            changes.push(format!("{verb} {}", words::count(change.abs(), &format!("{more} {noun}"))));
        }
    }
    if let Some(change) =
        after.finish.zip(before.finish).map(|(after, before)| after - before).filter(|&change| change != 0)
    {
        changes.push(format!(
            "finishes {} {}",
            words::milliseconds(change.abs()),
            if change > 0 { "later" } else { "sooner" }
        ));
    }
    let (theirs, ours) = (faces(&reference.solved), faces(&variant.solved));
    let differs = |same: Likeness| {
        theirs.len() == ours.len() && theirs.iter().zip(&ours).any(|(a, b)| a.span == b.span && !same(a, b))
    };
    let uci = |faces: &[Face]| faces.iter().find_map(|face| Some((face.span.clone(), face.uci?)));
    match (uci(&theirs), uci(&ours)) {
        (Some((a, before)), Some((b, after))) if a == b && before != after => {
            changes.push(format!("has a Q′ of {after}, not {before}"))
        }
        (before, after) if before == after => {}
        (_, None) => changes.push("takes no UCI".to_owned()),
        (None, _) => changes.push("takes the UCI".to_owned()),
        _ => changes.push("puts the UCI on another repetition".to_owned()),
    }
    let aspects: [(Likeness, &str); 4] = [
        (|a, b| a.rv == b.rv, "has other RVs"),
        (|a, b| a.may_start == b.may_start, "may start a block in other places"),
        (|a, b| a.rb_start == b.rb_start, "hops to other resource blocks"),
        (|a, b| a.srs_set == b.srs_set, "takes the SRS resource sets in another order"),
    ];
    changes
        .extend(aspects.into_iter().filter(|(same, _)| differs(*same)).map(|(_, phrase)| phrase.to_owned()));
    match () {
        () if theirs == ours => {
            format!("“{}” gives the same repetitions as “{}”.", variant.label, reference.label)
        }
        () if changes.is_empty() => {
            format!(
                "“{}” has the same totals as “{}”, and differs where marked.",
                variant.label, reference.label
            )
        }
        () => format!("Against “{}”, “{}” {}.", reference.label, variant.label, join(&changes, "and")),
    }
}
