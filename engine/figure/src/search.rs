//! A search for a telling case, in words.

use crate::explain::words;
use pusch_grid_rules::edit::carry_drawings;
use pusch_grid_rules::search::{Case, Dimension, Found, Held, Refusal, Search};
use pusch_grid_rules::spec::time::Tc;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Document;
use pusch_grid_scenario::spell::join;

/// A case that the user can open.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    /// Why it is telling.
    pub title: String,
    /// Its grant, and what happens there.
    pub text: String,
    /// The scenario with that grant.
    pub document: Document,
}

/// Sets up a search on two variants. They differ wherever the figure would mark a difference.
///
/// # Errors
/// Says in a sentence why these two cannot be searched.
pub fn start(study: &Study, pair: [usize; 2]) -> Result<Search, String> {
    Search::new(study, pair).map_err(|refusal| match refusal {
        Refusal::NoPair => "The search needs two different variants.".to_owned(),
        Refusal::Drawn(panel) => format!(
            "“{}” is drawn by hand, so no rule says what it would send for another grant.",
            study.panels[panel].label
        ),
        Refusal::MultiPusch(panel) => {
            format!(
                "“{}” is a multi-PUSCH row, which has no single start, L and K to vary.",
                study.panels[panel].label
            )
        }
    })
}

/// The cases found so far: the smallest, then the best for each variant.
pub fn offers(study: &Study, search: &Search) -> Vec<Offer> {
    let offer = |title: String, found: &Found| Offer {
        title,
        text: format!("{}: {}.", grant(search, found.case), outcome(study, search, found)),
        document: opened(study, found),
    };
    let smallest =
        search.smallest.iter().map(|found| offer("The smallest case where they differ".to_owned(), found));
    let best = search.best.iter().zip(search.pair).filter_map(|(found, panel)| {
        Some(offer(format!("Where “{}” gains most", study.panels[panel].label), found.as_ref()?))
    });
    smallest.chain(best).collect()
}

/// The scenario of a case. A third variant may be a drawing, which must move with its grant.
fn opened(study: &Study, found: &Found) -> Document {
    let mut document = found.document.clone();
    carry_drawings(study, &mut document);
    document
}

/// What a finished search did not find, and the range that it covered.
pub fn conclusion(study: &Study, search: &Search) -> String {
    let [first, second] = search.pair.map(|panel| &study.panels[panel].label);
    let lacking = match (&search.smallest, &search.best) {
        _ if search.computed == 0 => "No case suits both variants. ".to_owned(),
        (None, _) => format!("“{first}” and “{second}” send the same repetitions in every case. "),
        (_, [None, None]) => "Neither variant ever sends more symbols or ends sooner. ".to_owned(),
        (_, [None, _]) => format!("“{first}” gains in no case. "),
        (_, [_, None]) => format!("“{second}” gains in no case. "),
        _ => String::new(),
    };
    let plural = if search.slots.len() == 1 { "" } else { "s" };
    let starts = if search.varies(Dimension::Start) { "every start" } else { "the grant's own S" };
    let mut range = vec![format!("{starts} in slot{plural} {}", words::range(search.slots))];
    if search.varies(Dimension::Length) {
        range.push(format!("L from 1 to {}", search.numerology.symbols_per_slot()));
    }
    if search.varies(Dimension::K) {
        range.push(format!("K of {}", join(&search.ks, "and")));
    }
    let cases = words::count(search.computed as i32, "case");
    let covered = format!("The search covered {}: {cases} that both variants allow.", join(range, "and"));
    format!("{lacking}{covered}{}", held(study, search))
}

fn name(dimension: Dimension) -> &'static str {
    match dimension {
        Dimension::Slot => "the slot",
        Dimension::Start => "S",
        Dimension::Length => "L",
        Dimension::K => "K",
    }
}

/// A sentence for each reason why a part of the grant is not varied.
fn held(study: &Study, search: &Search) -> String {
    let sentence = |same: &[Held]| {
        let names = join(same.iter().map(|held| name(held.dimension)), "and");
        let verb = if same.len() == 1 { "is" } else { "are" };
        let why = match same[0].by {
            Some(panel) => format!("“{}” sets its own", study.panels[panel].label),
            None => "no shared field sets it".to_owned(),
        };
        format!(" {} {verb} held, because {why}.", words::capitalised(&names))
    };
    search.held.chunk_by(|a, b| a.by == b.by).map(sentence).collect()
}

/// Only what the search varies, since a variant may have its own value of the rest.
fn grant(search: &Search, Case { start, length, k }: Case) -> String {
    let numerology = search.numerology;
    let all = [
        (Dimension::Slot, format!("Slot {}", numerology.slot_of(start))),
        (Dimension::Start, format!("S = {}", numerology.index_of(start))),
        (Dimension::Length, format!("L = {length}")),
        (Dimension::K, format!("K = {k}")),
    ];
    let varied: Vec<_> =
        all.into_iter().filter(|&(each, _)| search.varies(each)).map(|(_, text)| text).collect();
    if varied.is_empty() { "As it stands".to_owned() } else { varied.join(", ") }
}

fn outcome(study: &Study, search: &Search, found: &Found) -> String {
    let side = usize::from(found.gains[1] > found.gains[0]);
    let gain = found.gains[side];
    let symbols = (gain.symbols > 0).then(|| format!("sends {}", words::count(gain.symbols, "more symbol")));
    let time = words::sooner_or_later(Tc(0) - gain.sooner).map(|when| format!("ends {when}"));
    if symbols.is_none() && time.is_none() {
        return "both send as many symbols and end together, but their repetitions differ".to_owned();
    }
    format!("“{}” {}", study.panels[search.pair[side]].label, join(symbols.into_iter().chain(time), "and"))
}
