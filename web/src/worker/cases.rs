//! What the page and the worker that tries many cases, for the sweep and the search, say to each other.

use super::Program;
use pusch_grid_rules::spec::time::{Symbol, Tc};
use pusch_grid_rules::sweep::{Point, Series, Sweep};
use pusch_grid_scenario::Document;
use serde::{Deserialize, Serialize};

pub const CASES: Program = Program { loader: "cases_loader.js", name: "The part that tries other cases" };

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// The answer is a `Result<Swept, String>`, whose error says why there is no sweep.
    Sweep(Document),
    /// With the indices of two variants. The answer is a `Result<Searched, String>`.
    Search(Document, [usize; 2]),
}

/// A [`Sweep`] in plain numbers.
#[derive(Serialize, Deserialize)]
pub struct Swept {
    positions: Vec<i32>,
    series: Vec<SweptSeries>,
    left_out: Vec<usize>,
}

#[derive(Serialize, Deserialize)]
struct SweptSeries {
    panel: usize,
    /// The symbols used and the time to finish, at each position.
    points: Vec<(i32, Option<i64>)>,
}

impl From<Sweep> for Swept {
    fn from(Sweep { positions, series, left_out }: Sweep) -> Self {
        let point = |Point { used_symbols, finish }| (used_symbols, finish.map(|time| time.0));
        let plain =
            |Series { panel, points }| SweptSeries { panel, points: points.into_iter().map(point).collect() };
        Self {
            positions: positions.into_iter().map(|symbol| symbol.0).collect(),
            series: series.into_iter().map(plain).collect(),
            left_out,
        }
    }
}

impl From<Swept> for Sweep {
    fn from(Swept { positions, series, left_out }: Swept) -> Self {
        let point =
            |(used_symbols, finish): (i32, Option<i64>)| Point { used_symbols, finish: finish.map(Tc) };
        let typed =
            |SweptSeries { panel, points }| Series { panel, points: points.into_iter().map(point).collect() };
        Self {
            positions: positions.into_iter().map(Symbol).collect(),
            series: series.into_iter().map(typed).collect(),
            left_out,
        }
    }
}

/// What a finished search has to show.
#[derive(Serialize, Deserialize)]
pub struct Searched {
    pub cases: Vec<TellingCase>,
    /// What the search did not find, and the range that it covered.
    pub conclusion: String,
}

/// A case that the user can open.
#[derive(Serialize, Deserialize)]
pub struct TellingCase {
    pub title: String,
    pub text: String,
    pub document: Document,
}
