//! The ways to leave things out of a scene, for a lesson that does not give them away yet.

use super::block::Details;
use super::whole::Scene;
use crate::explain::Subject;
use pusch_grid_rules::occasions::Windows;

impl Scene {
    /// With no title, caption, release or notes, and none of the author's names or colours on repetitions.
    pub fn without_words(mut self) -> Self {
        for strip in &mut self.strips {
            strip.parameters = None;
            for block in &mut strip.blocks {
                (block.name, block.fill) = (None, None);
            }
        }
        Self { title: None, caption: None, release: None, notes: Vec::new(), rows: Vec::new(), ..self }
    }

    /// With the repetitions, their fates and RVs, skipped slots and windows, but nothing else that follows
    /// from the rules: no marks, small print, hops or waits.
    pub fn without_details(mut self) -> Self {
        for strip in &mut self.strips {
            for block in &mut strip.blocks {
                block.details = Details::default();
            }
            for arrival in strip.signals.iter_mut().filter(|signal| signal.subject == Subject::Arrival) {
                arrival.leads_to = None;
            }
            strip.sends_nothing = false;
            strip.differences.clear();
            strip.warnings.clear();
        }
        self
    }

    /// With only what the scenario gives: the cell and the signals. Words might tell, so they go too.
    pub fn without_answer(self) -> Self {
        let mut scene = self.without_words().without_details();
        for strip in &mut scene.strips {
            strip.nominals.clear();
            strip.skipped.clear();
            strip.blocks.clear();
            strip.windows = Windows::default();
        }
        scene
    }
}
