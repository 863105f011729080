//! A scene in words, for those who cannot see the figure. It can tell nothing that the scene has left out.

use super::block::{Block, Fate};
use super::strip::Strip;
use super::whole::Scene;
use crate::explain::words;
use pusch_grid_rules::occasions::Rv;
use pusch_grid_scenario::settings::Scheme;

/// Repetitions beyond this many are only counted.
const MOST_LISTED: usize = 16;

impl Scene {
    /// The grant's numbers, and the repetitions that are shown.
    pub fn description(&self) -> String {
        self.strips.iter().flat_map(sentences).collect::<Vec<_>>().join(" ")
    }
}

fn sentences(strip: &Strip) -> Vec<String> {
    let (grant, first) = (&strip.grant, strip.grant.first);
    let label = if strip.label.is_empty() { String::new() } else { format!("{}: ", strip.label) };
    let numbers = format!("S = {}, L = {}, K = {}", first.start, first.length, grant.k);
    let mut sentences = vec![format!("{label}{} from slot {}, {numbers}.", grant.scheme.label(), first.slot)];
    if !strip.nominals.is_empty() {
        let noun = if grant.scheme == Scheme::TypeB { "nominal repetition" } else { "counted slot" };
        sentences.push(format!("The figure shows {}.", words::count(strip.nominals.len() as i32, noun)));
    }
    sentences.extend(strip.blocks.iter().take(MOST_LISTED).map(|block| of_block(strip, block)));
    if strip.blocks.len() > MOST_LISTED {
        sentences.push(format!("There are {} repetitions in all.", strip.blocks.len()));
    }
    sentences
}

fn of_block(strip: &Strip, block: &Block) -> String {
    let place = words::on_symbols(block.symbols, strip.numerology());
    let fate = match block.fate {
        Fate::Sent => "",
        Fate::Cut(_) => ", cut short",
        Fate::Omitted(_) => ", omitted",
        Fate::Unused => ", unused",
    };
    let rv = match block.rv {
        Some(Rv::Is(rv)) if strip.grant.has_transport_block => format!(", with RV{rv}"),
        _ => String::new(),
    };
    format!("A repetition lies {place}{fate}{rv}.")
}
