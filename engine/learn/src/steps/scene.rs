//! How much of a result is known at a step, and the figure's scene that shows just that.

use super::change::Change;
use pusch_grid_figure::drawing::{Fate, Scene};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::Scheme;

/// What the steps so far have worked out. Each count is of the first entries of the result's list.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Known {
    nominals: usize,
    skipped: usize,
    /// The causes that a later step will mark.
    unmarked: Causes,
    /// Nominal repetitions whose occasions are drawn.
    cut: usize,
    /// Occasions of which it is known whether the rules omit them.
    decided: usize,
    /// Occasions that have their RV.
    counted: usize,
    /// Occasions of which it is known whether a block may start there.
    starts: usize,
    /// Occasions of which it is known whether the data uses them.
    used: usize,
    has_groups: bool,
    has_wait: bool,
    has_hops: bool,
    has_uci: bool,
    nominal_windows: usize,
    actual_windows: usize,
    is_whole: bool,
}

impl Known {
    /// Nothing but the cell, less the causes that some of the changes will mark.
    pub fn before(changes: &[Change]) -> Self {
        let mut known = Self::default();
        for change in changes {
            if let Change::Mark(cause) = *change {
                known.unmarked |= cause;
            }
        }
        known
    }

    pub fn learn(&mut self, change: Change, solved: &Solved) {
        match change {
            Change::Grant | Change::Scheduling | Change::ValidType | Change::Event(_) => {}
            Change::Nominal(index) => {
                self.nominals = index + 1;
                // Only Type B cuts, so elsewhere a counted slot is an occasion at once.
                if solved.plan().scheme != Scheme::TypeB {
                    self.cut = index + 1;
                }
            }
            Change::Skip(index) => self.skipped = index + 1,
            Change::Mark(cause) => self.unmarked = self.unmarked.without(Causes::of(&[cause])),
            Change::Cut(index) => self.cut = index + 1,
            Change::Groups => self.has_groups = true,
            Change::Omit(index) => self.decided = index + 1,
            Change::Count(index) => self.counted = index + 1,
            Change::MayStart(index) => self.starts = index + 1,
            Change::Arrival => self.has_wait = true,
            Change::Unused(index) => self.used = index + 1,
            Change::Hops => self.has_hops = true,
            Change::Pucch(_) => self.has_uci = true,
            Change::NominalWindow(index) => self.nominal_windows = index + 1,
            Change::ActualWindow(index) => self.actual_windows = index + 1,
            Change::Result => self.is_whole = true,
        }
    }

    /// The scene of one result, less what is not known yet. An author's words wait for the last step.
    pub fn scene(self, result: &Study) -> Scene {
        let whole = Scene::of(result);
        if self.is_whole {
            return whole;
        }
        // A detail that no step tells comes only with the result.
        let mut scene = whole.clone().without_words().without_details();
        let (strip, told) = (&mut scene.strips[0], &whole.strips[0]);
        strip.cell.hidden = self.unmarked;
        strip.nominals.truncate(self.nominals);
        strip.skipped.truncate(self.skipped);
        if self.has_wait {
            strip.signals.clone_from(&told.signals);
        }

        let windows = &mut strip.windows;
        windows.nominal.truncate(self.nominal_windows);
        windows.actual.truncate(self.actual_windows);
        // A break is shown once the window that it ends is.
        let last_window = windows.actual.last().map(|window| (window.nominal, window.symbols.end));
        windows.breaks.retain(|each| Some((each.nominal, each.gap.start)) <= last_window);

        for (index, (block, told)) in strip.blocks.iter_mut().zip(&told.blocks).enumerate() {
            let fates_known = if block.fate == Fate::Unused { self.used } else { self.decided };
            if index >= fates_known {
                block.fate = Fate::Sent;
            }
            if index >= self.counted {
                block.rv = None;
            }
            if index < self.starts {
                block.details.start = told.details.start;
            }
            if !self.has_groups {
                block.cover = None;
            }
            if self.has_hops {
                block.details.hops = told.details.hops;
                block.details.hop = told.details.hop;
            }
            if self.has_uci {
                block.details.takes_uci = told.details.takes_uci;
            }
            // Two sets explain the RVs, so they come together.
            if block.rv.is_some() {
                block.details.srs_set = told.details.srs_set;
            }
        }
        let mut is_cut = self.is_cut(result.base());
        strip.blocks.retain(|_| is_cut.next() == Some(true));
        scene
    }

    /// For each occasion in turn, whether its nominal repetition has been cut.
    fn is_cut(self, solved: &Solved) -> impl Iterator<Item = bool> {
        let first_uncut = solved.nominals().get(self.cut).map(|nominal| (nominal.period, nominal.number));
        solved.occasions().iter().map(move |occasion| match first_uncut {
            None => true,
            Some(uncut) => self.cut > 0 && (occasion.period, occasion.nominal) < uncut,
        })
    }
}
