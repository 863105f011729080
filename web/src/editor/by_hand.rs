//! The buttons that edit the repetition that is pointed at.

use super::State;
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::explain::Subject;
use pusch_grid_rules::edit::{self, Redraw};
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::{Document, Path, Span, path};

impl State {
    /// The result that a hand edit changes: that of what is pointed at.
    pub fn redrawn(&self) -> &Solved {
        &self.study.panels[self.redrawn_panel()].solved
    }

    fn redrawn_panel(&self) -> usize {
        let panel = self.variant.or(self.focus.map(|target| target.panel));
        panel.filter(|&panel| panel < self.study.panels.len()).unwrap_or(0)
    }

    /// The occasion that is pointed at in that result, with its index.
    pub fn picked_occasion(&self) -> Option<(usize, &Occasion)> {
        let Target { panel, subject: Subject::Occasion(index) } = self.focus? else { return None };
        Some((index, self.redrawn().occasions.get(index).filter(|_| panel == self.redrawn_panel())?))
    }

    /// Where the second half of a split would start: at the symbol that was pressed, or else in the middle.
    pub fn split_point(&self) -> Option<Symbol> {
        let symbols = self.picked_occasion()?.1.symbols;
        let inside = Span::new(symbols.start + 1, symbols.end);
        let pressed = self.pressed.filter(|&pressed| inside.contains(pressed));
        (!inside.is_empty()).then(|| pressed.unwrap_or(symbols.middle()))
    }

    pub(super) fn redraw(&mut self, change: Redraw) {
        let Some((index, _)) = self.picked_occasion() else { return };
        let typing = matches!(change, Redraw::Name(_)).then(|| path!("drawn[].label").at(index));
        self.edit_by_hand(typing.as_ref(), |document, solved| edit::redraw(document, solved, index, change));
    }

    pub(super) fn add_occasion(&mut self) {
        self.edit_by_hand(None, |document, solved| {
            let end = solved.occasions.iter().map(|occasion| occasion.symbols.end).max();
            edit::add_drawn(
                document,
                solved,
                Span::sized(end.unwrap_or(solved.bundle_start(0)), solved.plan.first.length),
            )
        });
    }

    pub(super) fn back_to_rule(&mut self) {
        self.edit_by_hand(None, |document, _| {
            document.remove(path!("drawn"));
            0
        });
    }

    /// `edit` gives the index of the occasion to point at afterwards.
    fn edit_by_hand(&mut self, typing: Option<&Path>, edit: impl FnOnce(&mut Document, &Solved) -> usize) {
        let panel = self.redrawn_panel();
        self.select(self.study.is_comparison().then_some(panel));
        let mut document = self.edited().into_owned();
        let index = edit(&mut document, self.redrawn());
        self.store(self.variant, document);
        self.focus = Some(Target { panel, subject: Subject::Occasion(index) });
        self.commit(typing);
    }
}
