//! A search for a telling case, in words.

use crate::compare::differing_symbols;
use crate::explain::words;
use pusch_grid_rules::search::{Case, Found, Refusal, Search};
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
    let search = Search::new(study, pair, |first, second| !differing_symbols(first, second).is_empty());
    search.map_err(|refusal| match refusal {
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
        document: found.document.clone(),
    };
    let smallest =
        search.smallest.iter().map(|found| offer("The smallest case where they differ".to_owned(), found));
    let best = search.best.iter().zip(search.pair).filter_map(|(found, panel)| {
        Some(offer(format!("Where “{}” gains most", study.panels[panel].label), found.as_ref()?))
    });
    smallest.chain(best).collect()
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
    let slots = search.numerology.slots_of(search.starts);
    format!(
        "{lacking}The search covered every start in slot{} {}, L from 1 to {} and K of {}: {} that both variants allow.",
        if slots.len() == 1 { "" } else { "s" },
        words::range(slots),
        search.numerology.symbols_per_slot(),
        join(&search.ks, "and"),
        words::count(search.computed as i32, "case"),
    )
}

fn grant(search: &Search, Case { start, length, k }: Case) -> String {
    let numerology = search.numerology;
    format!("Slot {}, S = {}, L = {length}, K = {k}", numerology.slot_of(start), numerology.index_of(start))
}

fn outcome(study: &Study, search: &Search, found: &Found) -> String {
    let side = usize::from(found.gains[1] > found.gains[0]);
    let gain = found.gains[side];
    let symbols = (gain.symbols > 0).then(|| format!("sends {}", words::count(gain.symbols, "more symbol")));
    let time = if gain.sooner > Tc(0) {
        Some(format!("ends {} sooner", words::milliseconds(gain.sooner)))
    } else {
        (gain.sooner < Tc(0)).then(|| format!("ends {} later", words::milliseconds(Tc(0) - gain.sooner)))
    };
    if symbols.is_none() && time.is_none() {
        return "both send as many symbols and end together, but their repetitions differ".to_owned();
    }
    format!("“{}” {}", study.panels[search.pair[side]].label, join(symbols.into_iter().chain(time), "and"))
}
