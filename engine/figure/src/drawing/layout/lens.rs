//! Which slots a page's window onto the symbols opens on, and how far it can be zoomed out.

use super::fit::Margins;
use super::options::{Lens, Options};
use super::rows::{LEAST_ON_SCREEN, ROOMY_ON_SCREEN};
use crate::drawing::part::Target;
use crate::drawing::scene::timeline::{Spacings, whole_grant};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span};

/// The width of a symbol, in pixels, when the window is zoomed out as far as it goes.
const NARROWEST: i32 = 7;

fn slots_that_fit(study: &Study, options: &Options, symbol_width: i32) -> i32 {
    let room = Margins::of(options, study.is_comparison()).lanes.len();
    (room / Spacings::of(study).slot_width(symbol_width)).max(1)
}

impl Lens {
    /// The slots that a view opens on: all there is to see if that fits, or else the grant's first.
    pub fn opening(study: &Study, options: &Options) -> Span<Slot> {
        let whole = whole_grant(study);
        let fewest = slots_that_fit(study, options, ROOMY_ON_SCREEN);
        let count = whole.len().clamp(fewest, slots_that_fit(study, options, LEAST_ON_SCREEN));
        let starts = study.panels.iter().filter_map(|panel| {
            let solved = &panel.solved;
            let first =
                solved.occasions().first().map_or(solved.bundle_start(0), |first| first.symbols.start);
            let start = Span::one(first.min(solved.nominals().first()?.symbols.start));
            Some(Spacings::of(study).slots_of(start, solved.numerology()).start)
        });
        let first = starts.min().unwrap_or(whole.start).min(whole.end - count);
        Span::sized(first.max(whole.start), count)
    }

    /// How many slots a view can be zoomed out to.
    pub fn most_slots(study: &Study, options: &Options) -> i32 {
        slots_that_fit(study, options, NARROWEST)
    }

    /// The slots that a target lies in.
    pub fn slots_of(study: &Study, target: Target) -> Option<Span<Slot>> {
        let solved = &study.panels.get(target.panel)?.solved;
        Some(Spacings::of(study).slots_of(target.subject.symbols(solved)?, solved.numerology()))
    }
}
