//! Which slots the window shows, and whether there is an overview.

use pusch_grid_figure::drawing::{Lens, Options, Overview, changes_outside, whole_grant};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Slot, Span, limits};

/// Why the view is worked out again.
#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    /// Something on the figure is being dragged, so nothing under the pointer may move.
    Drag,
    /// A field, a button or the size of the window has changed, so the figure may arrange itself anew.
    Other,
}

/// What the user has chosen to look at. Until they pan or zoom, it follows the grant.
#[derive(Default)]
pub struct View {
    /// The first slot, once the user has moved the window or worked in it.
    first: Option<Slot>,
    /// The number of slots, once the user has zoomed.
    count: Option<i32>,
    /// Where the last edit took effect outside the window.
    changes: Vec<Span<Slot>>,
    /// What is shown now.
    shown: Option<Lens>,
    /// How far the window can be zoomed out at this width.
    most_slots: i32,
}

impl View {
    /// The slots in the window.
    pub fn slots(&self) -> Span<Slot> {
        self.shown.as_ref().map_or(Span::one(Slot(0)), |lens| lens.slots)
    }

    /// Whether the window has stopped following the grant.
    pub fn is_moved(&self) -> bool {
        self.first.is_some() || self.count.is_some()
    }

    pub fn can_zoom(&self, step: i32) -> bool {
        (1..=self.most_slots).contains(&(self.slots().len() + step))
    }

    pub fn pan_to(&mut self, first: Slot) {
        self.first = Some(first.clamp(Slot(0), Slot(limits::LAST_SLOT)));
    }

    /// Pans as little as brings a slot into the window.
    pub fn reveal(&mut self, slot: Slot) {
        let slots = self.slots();
        if !slots.contains(slot) {
            self.pan_to(if slot < slots.start { slot } else { slot - (slots.len() - 1) });
        }
    }

    /// Shows `step` more slots, or fewer if it is negative, and keeps the slot `kept` in sight.
    pub fn zoom(&mut self, step: i32, kept: Option<Slot>) {
        let slots = self.slots();
        let count = (slots.len() + step).clamp(1, self.most_slots.max(1));
        let kept = kept.filter(|&kept| slots.contains(kept)).unwrap_or(slots.start);
        self.count = Some(count);
        self.pan_to(slots.start.max(kept - (count - 1)));
    }

    /// Takes note of an edit. One that moves the grant from a field takes the window with it.
    pub fn edited(&mut self, before: &Study, after: &Study, cause: Cause) {
        let start = |study: &Study| study.panels.iter().map(|panel| panel.solved.bundle_start(0)).min();
        if cause == Cause::Drag {
            self.first = Some(self.slots().start);
        } else if start(before) != start(after) {
            self.first = None;
        }
        self.changes = changes_outside(self.slots(), before, after);
    }

    /// Works out the window and its overview for a study, and remembers them.
    pub fn lens(&mut self, study: &Study, options: &Options, cause: Cause) -> Lens {
        self.most_slots = Lens::most_slots(study, options);
        let opening = Lens::opening(study, options);
        let kept = if cause == Cause::Drag { self.shown.take() } else { None };

        // The user's zoom comes first, then the size that the window had when the drag began.
        let count = self.count.or(kept.as_ref().map(|lens| lens.slots.len())).unwrap_or(opening.len());
        let slots = Span::sized(self.first.unwrap_or(opening.start), count.min(self.most_slots));

        let changes: Vec<_> = self.changes.iter().copied().filter(|&run| !slots.covers(run)).collect();
        let hides_something = !slots.covers(whole_grant(study)) || !changes.is_empty();
        let overview = if let Some(Lens { overview: Some(overview), .. }) = kept {
            // An overview neither goes nor changes sides during a drag.
            Some(Overview { is_below: overview.is_below, changes, held: None })
        } else if hides_something {
            // One that comes during a drag goes below, where it pushes nothing from under the pointer.
            Some(Overview { is_below: kept.is_some(), changes, held: None })
        } else {
            None
        };
        self.shown.insert(Lens { slots, overview }).clone()
    }
}
