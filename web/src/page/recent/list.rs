//! The recent figures in the form in which the browser stores them.

use pusch_grid_scenario::Document;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The version of the stored form. A change to the form needs a new one, and a reader for this one.
const VERSION: u64 = 1;
const MOST_FIGURES: usize = 24;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct RecentFigure {
    /// When it was last worked on, in milliseconds since 1970.
    pub saved_at: u64,
    /// As it would be saved to a file, with the scenario's own format version.
    pub scenario: Document,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct RecentList {
    version: u64,
    /// The latest first.
    pub figures: Vec<RecentFigure>,
}

/// Why stored text gives no list.
#[derive(Debug, PartialEq)]
pub enum Unread {
    /// A later PUSCH Grid wrote it.
    LaterVersion,
    Damaged,
}

impl Default for RecentList {
    fn default() -> Self {
        Self { version: VERSION, figures: Vec::new() }
    }
}

impl RecentList {
    pub fn read(text: &str) -> Result<Self, Unread> {
        let stored: Value = serde_json::from_str(text).map_err(|_| Unread::Damaged)?;
        match stored["version"].as_u64() {
            Some(VERSION) => serde_json::from_value(stored).map_err(|_| Unread::Damaged),
            Some(version) if version > VERSION => Err(Unread::LaterVersion),
            _ => Err(Unread::Damaged),
        }
    }

    pub fn text(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Puts a scenario first. It takes the place of `earlier`, the same figure as it was last kept.
    pub fn keep(&mut self, scenario: &Document, earlier: Option<&Document>, now: u64) {
        self.forget(scenario);
        if let Some(earlier) = earlier {
            self.forget(earlier);
        }
        self.figures.insert(0, RecentFigure { saved_at: now, scenario: scenario.versioned() });
        self.figures.truncate(MOST_FIGURES);
    }

    pub fn forget(&mut self, scenario: &Document) {
        let scenario = scenario.versioned();
        self.figures.retain(|figure| figure.scenario != scenario);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use pusch_grid_rules::study::Study;
    use serde_json::json;

    const FROZEN: &str = include_str!("../../../../engine/tests/product/frozen/v1/recent.json");

    fn with_k(k: usize) -> Document {
        json!({"pusch": {"S": 0, "L": 2, "K": k}}).into()
    }

    #[test]
    fn the_frozen_list_of_version_1_opens_whole_and_is_written_the_same() {
        let list = RecentList::read(FROZEN).unwrap();
        let studies =
            list.figures.iter().map(|figure| Study::from_document(figure.scenario.clone()).unwrap());
        let occasions = studies.map(|study| study.panels.last().unwrap().solved.occasions().len());
        assert_eq!(Vec::from_iter(occasions), [2, 4]);
        assert_eq!(list.figures[0].saved_at, 1_797_730_000_000);
        assert_eq!(list.text(), FROZEN.trim_end());
    }

    #[test]
    fn an_edited_figure_takes_its_own_place_and_the_oldest_goes_last() {
        let mut list = RecentList::default();
        (0..30).for_each(|k| list.keep(&with_k(k), None, 0));
        list.keep(&with_k(99), Some(&with_k(20)), 1);
        list.keep(&with_k(29), None, 2);
        let expected = [29, 99].into_iter().chain((6..29).rev().filter(|&k| k != 20));
        let kept = list.figures.into_iter().map(|figure| figure.scenario);
        assert_eq!(Vec::from_iter(kept), Vec::from_iter(expected.map(|k| with_k(k).versioned())));
    }

    #[test]
    fn a_later_version_is_told_from_damage() {
        assert_eq!(RecentList::read(r#"{"version":2,"sheets":[]}"#), Err(Unread::LaterVersion));
        assert_eq!(RecentList::read(&FROZEN[..50]), Err(Unread::Damaged));
    }
}
