//! Each edit that can be made on the paper, as a new document.

use super::picked::{Item, Picked};
use super::snap::Snap;
use pusch_grid_rules::check::Placed;
use pusch_grid_rules::edit::{self, Holder, Pin, Redraw};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::{Study, variant_document};
use pusch_grid_scenario::settings::{Arrangement, Fill, Level, NoteKind, NoteLane, Scheme, Side};
use pusch_grid_scenario::{Document, Lenient, Path, Result, Span, Value, path};

/// A document that is being changed, and what is to be picked afterwards.
#[derive(Clone)]
pub struct Change<'a> {
    study: &'a Study,
    pub document: Document,
    pub picked: Option<Picked>,
}

/// How far something is moved, and by what.
#[derive(Clone, Copy)]
pub struct Shift {
    /// The end that moves; none for the whole.
    pub side: Option<Side>,
    pub symbols: i32,
    /// The lane or row that a note goes to; none to stay.
    pub level: Option<Level>,
}

impl Shift {
    /// At least one symbol is left, and none comes to lie before time zero.
    fn applied_to(self, before: Span<Symbol>) -> Span<Symbol> {
        let start = (before.start + self.symbols).max(Symbol(0).min(before.start));
        match self.side {
            None => Span::sized(start, before.len()),
            Some(Side::Start) => Span::new(start.min(before.last()), before.end),
            Some(Side::End) => Span::sized(before.start, (before.len() + self.symbols).max(1)),
        }
    }
}

impl<'a> Change<'a> {
    pub fn of(study: &'a Study, picked: Option<Picked>) -> Self {
        Self { study, document: study.document().clone(), picked }
    }

    /// Edits the scenario of one variant, or with none the base.
    fn in_variant<T>(
        &mut self,
        variant: Option<usize>,
        change: impl FnOnce(&mut Document, &Solved) -> T,
    ) -> T {
        let solved = self.study.of_variant(variant);
        let own = variant.and_then(|index| Some((index, variant_document(&self.document, index).ok()?)));
        let Some((index, mut own)) = own else { return change(&mut self.document, solved) };
        let outcome = change(&mut own, solved);
        // A variant has no figure of its own.
        own.set(path!("figure"), self.document.get(path!("figure")).clone());
        edit::set_variant(&mut self.document, index, &own);
        outcome
    }

    fn pick(&mut self, item: Item, variant: Option<usize>) {
        self.picked = Some(Picked { item, variant });
    }

    pub fn add_note(&mut self, kind: NoteKind, variant: Option<usize>, symbols: Span<Symbol>, level: Level) {
        let index = edit::new_note(&mut self.document, kind, variant);
        // A numbered note stands at the foot, over its text.
        let level = (kind != NoteKind::Note).then_some(level);
        edit::place_note(
            &mut self.document,
            index,
            self.study.of_variant(variant).numerology(),
            symbols,
            level,
        );
        self.pick(Item::Note(index), variant);
    }

    /// Adds an arrow or a brace.
    pub fn add_pinned(&mut self, kind: NoteKind, variant: Option<usize>, ends: [Pin; 2]) {
        let index = edit::new_note(&mut self.document, kind, variant);
        self.pick(Item::Note(index), variant);
        self.pin(ends);
    }

    /// Gives the picked arrow or brace new ends.
    pub fn pin(&mut self, ends: [Pin; 2]) {
        let Some(picked @ Picked { item: Item::Note(index), .. }) = self.picked else { return };
        if ends.iter().any(|end| end.holder.is_none()) {
            self.keep_to_its_case();
        }
        let numerology = picked.solved(self.study).numerology();
        edit::pin_note(&mut self.document, self.study, index, numerology, ends);
    }

    /// A note that every case has is about to be moved in one. The other cases keep it where it is.
    fn keep_to_its_case(&mut self) {
        if let Some(picked @ Picked { item: Item::Note(index), variant: Some(case) }) = self.picked
            && picked.note(self.study).is_some_and(|note| note.variant.is_none())
        {
            edit::split_note(&mut self.document, index, case);
        }
    }

    /// Draws the picked note in every case, or only in the one where it is picked.
    pub fn set_in_every_case(&mut self, is_shared: bool) {
        let Some(Picked { item: Item::Note(index), variant }) = self.picked else { return };
        if is_shared {
            let index = edit::share_note(&mut self.document, index);
            self.pick(Item::Note(index), variant);
        } else {
            self.document.set(&path!("figure.notes[].variant").at(index), variant);
        }
    }

    /// Adds an arrow from a PUCCH to whichever repetition takes its UCI, in every case.
    pub fn add_uci_arrow(&mut self, entry: usize, variant: Option<usize>) {
        let snap = Snap { study: self.study, variant, kind: NoteKind::Arrow };
        let [Some(from), Some(to)] =
            [Holder::Pucch(entry), Holder::Uci(entry)].map(|on| snap.on(on, None, None))
        else {
            return;
        };
        let is_shared = self.study.base().settings().figure.arrangement == Arrangement::Cases;
        let index =
            edit::new_note(&mut self.document, NoteKind::Arrow, if is_shared { None } else { variant });
        self.pick(Item::Note(index), variant);
        self.pin([from, to]);
    }

    pub fn add_row(&mut self) {
        let index = edit::add_row(&mut self.document);
        self.pick(Item::Row(index), None);
    }

    pub fn add_pucch(&mut self, variant: Option<usize>, symbols: Span<Symbol>) {
        let entry = self.in_variant(variant, |document, solved| edit::add_pucch(document, solved, symbols));
        self.pick(Item::Pucch(entry), variant);
    }

    /// Adds the DCI to every variant: one slot before the PUSCH, or in slot 0 with it if there is room.
    pub fn add_dci(&mut self, variant: Option<usize>) {
        let first = self.study.base().plan().first;
        let length = path!("grant.dci.length").field().and_then(|field| field.default_value().whole_number());
        self.set_k2(None, if first.slot.0 == 0 && Some(first.start.0) >= length { 0 } else { 1 });
        self.pick(Item::Dci, variant);
    }

    /// Nothing is drawn before slot 0. Where every slot is alike, the grant goes later to keep its DCI in
    /// sight.
    pub fn set_k2(&mut self, variant: Option<usize>, k2: i32) {
        self.in_variant(variant, |document, solved| {
            edit::set_field(document, solved, path!("grant.dci.k2"), k2.into());
            let has_pattern = [path!("cell.tdd"), path!("paint")].iter().any(|field| document.has(field));
            if solved.settings().pusch.slot.0 < k2 && !has_pattern {
                document.set(path!("pusch.slot"), k2);
            }
        });
        edit::carry_drawings(self.study, &mut self.document);
    }

    /// Gives a PUCCH a deadline that every repetition meets.
    pub fn add_deadline(&mut self, entry: usize, variant: Option<usize>) {
        self.in_variant(variant, |document, solved| {
            let at = (solved.bundle_start(0) - 1).max(Symbol(0));
            edit::set_deadline(document, solved, entry, Some(at));
        });
        self.pick(Item::Deadline(entry), variant);
    }

    /// Adds a case that is like the base. The first call makes the scenario case (a).
    pub fn add_case(&mut self) {
        let before = self.document.variant_count();
        edit::add_variant(&mut self.document);
        let count = self.document.variant_count();
        for index in before..count {
            self.document.set(&path!("variants[].label").at(index), format!("Case {}", index + 1));
        }
        self.document.set(path!("figure.arrangement"), Arrangement::Cases);
        self.pick(Item::Variant, Some(count - 1));
    }

    /// Adds a repetition by hand.
    ///
    /// # Errors
    /// If there are too many to draw by hand.
    pub fn add_repetition(&mut self, variant: Option<usize>, symbols: Span<Symbol>) -> Result<()> {
        edit::check_drawable(self.study.of_variant(variant), 1)?;
        let index = self.in_variant(variant, |document, solved| edit::add_drawn(document, solved, symbols));
        self.pick(Item::Repetition(index), variant);
        Ok(())
    }

    /// Changes the picked repetition by hand.
    ///
    /// # Errors
    /// If there are too many to draw by hand.
    pub fn redraw(&mut self, change: Redraw) -> Result<()> {
        let Some(Picked { item: Item::Repetition(index), variant }) = self.picked else { return Ok(()) };
        edit::check_drawable(self.study.of_variant(variant), 0)?;
        let index =
            self.in_variant(variant, |document, solved| edit::redraw(document, solved, index, change));
        self.pick(Item::Repetition(index), variant);
        Ok(())
    }

    pub fn back_to_rule(&mut self, variant: Option<usize>) {
        self.in_variant(variant, |document, _| document.remove(path!("drawn")));
    }

    /// Sets a field of one variant, or with none of the base.
    pub fn set_field(&mut self, variant: Option<usize>, field: &Path, value: Value) {
        self.in_variant(variant, |document, solved| edit::set_field(document, solved, field, value));
    }

    /// Moves or resizes what is picked. A repetition moves its whole grant, unless it is moved `by_hand`.
    ///
    /// # Errors
    /// If there are too many repetitions to draw by hand.
    pub fn shift(&mut self, shift: Shift, by_hand: bool) -> Result<()> {
        let Some(picked @ Picked { item, variant }) = self.picked else { return Ok(()) };
        let solved = picked.solved(self.study);
        if let Item::Note(index) = item {
            self.shift_note(picked, index, shift);
            return Ok(());
        }
        let before = picked.holder(self.study).and_then(|holder| holder.symbols(&[], solved));
        let Some(before) = before else { return Ok(()) };
        let after = shift.applied_to(before);
        if shift.symbols == 0 {
            return Ok(());
        }
        if matches!(item, Item::Repetition(_)) && (by_hand || solved.is_drawn()) {
            return self.redraw(Redraw::Place(after));
        }
        self.in_variant(variant, |document, solved| match item {
            Item::Repetition(index) => shift_grant(document, solved, index, shift),
            Item::Pucch(entry) => edit::shift_pucch(document, solved, entry, after, shift.side.is_none()),
            Item::Deadline(entry) => edit::set_deadline(document, solved, entry, Some(after.start)),
            _ => shift_dci(document, solved, before, shift),
        });
        edit::carry_drawings(self.study, &mut self.document);
        Ok(())
    }

    fn shift_note(&mut self, picked: Picked, index: usize, shift: Shift) {
        let Some(note) = picked.note(self.study) else { return };
        let solved = picked.solved(self.study);
        let level = if note.kind == NoteKind::Note { note.level() } else { shift.level.or(note.level()) };
        let ends = edit::pins(note, self.study, picked.variant);
        let (Some(mut ends), true) = (ends, note.kind.has_ends()) else {
            let symbols = shift.applied_to(note.symbols(solved.numerology()));
            if symbols != note.symbols(solved.numerology()) || level != note.level() {
                self.keep_to_its_case();
                edit::place_note(&mut self.document, index, solved.numerology(), symbols, level);
            }
            return;
        };
        if shift.symbols == 0 && level == note.level() {
            return;
        }
        // An end that is moved lets go, and takes hold of whatever lies at its new place.
        let snap = Snap { study: self.study, variant: picked.variant, kind: note.kind };
        let is_along_lane = ends[0].level == ends[1].level;
        let places = [(0, 1), (1, 0)].map(|(own, other)| {
            if is_along_lane { ends[own].facing(ends[other]) } else { ends[own].symbols.middle() }
        });
        let earliest = places[0].min(places[1]);
        let symbols =
            if shift.side.is_none() { shift.symbols.max(-earliest.0.max(0)) } else { shift.symbols };
        for (end, side) in [Side::Start, Side::End].into_iter().enumerate() {
            if shift.side.is_none_or(|moved| moved == side) {
                let at = (places[end] + symbols).max(Symbol(0));
                let inside = if side == Side::Start { at } else { at - 1 };
                let level = if is_along_lane { level } else { ends[end].level };
                ends[end] = snap.at_boundary(at, inside, level);
            }
        }
        if has_length(ends) {
            self.pin(ends);
        }
    }

    pub fn set_words(&mut self, words: &str) {
        let Some(picked) = self.picked else { return };
        let or_nothing = if words.is_empty() { Value::Null } else { words.into() };
        if picked.drawn_label(self.study).is_some() {
            // It is drawn already, so it is not too long to draw.
            let _ = self.redraw(Redraw::Name(words.to_owned()));
        } else if let Some(labelled) = picked.labelled(self.study) {
            edit::set_label(&mut self.document, labelled, picked.variant, words);
        }
        match (picked.item, picked.variant) {
            (Item::Note(index), _) => self.document.set(&path!("figure.notes[].text").at(index), words),
            (Item::Row(index), _) => self.document.set(&path!("figure.rows[].name").at(index), words),
            (Item::Variant, Some(index)) => {
                self.document.set(&path!("variants[].label").at(index), or_nothing)
            }
            (Item::Caption, _) => edit::set(&mut self.document, path!("figure.caption"), or_nothing),
            _ => {}
        }
    }

    pub fn set_fill(&mut self, fill: Option<Fill>) {
        let Some(picked) = self.picked else { return };
        if let Some(labelled) = picked.labelled(self.study) {
            edit::set_fill(&mut self.document, labelled, picked.variant, fill);
        } else if let Item::Note(index) = picked.item {
            self.document.set(&path!("figure.notes[].fill").at(index), fill);
        }
    }

    /// Copies the picked note to just after itself. A copy of an arrow or a brace lies on the original.
    pub fn duplicate(&mut self) {
        let Some(picked @ Picked { item: Item::Note(index), .. }) = self.picked else { return };
        let Some(note) = picked.note(self.study) else { return };
        let copy = edit::copy_note(&mut self.document, index);
        let numerology = picked.solved(self.study).numerology();
        let after = Span::sized(note.symbols(numerology).end, note.length);
        if note.from.is_none() && note.to.is_none() {
            edit::place_note(&mut self.document, copy, numerology, after, note.level());
        }
        self.pick(Item::Note(copy), picked.variant);
    }

    /// # Errors
    /// If it is a repetition, and there are too many to draw by hand.
    pub fn delete(&mut self) -> Result<()> {
        let Some(Picked { item, variant }) = self.picked else { return Ok(()) };
        let study = self.study;
        // An end lets go only of what goes from every variant.
        let let_go = |document: &mut Document, goes: &dyn Fn(Holder) -> bool| {
            if variant.is_none() {
                edit::let_go(document, study, goes);
            }
        };
        match item {
            Item::Note(index) => edit::remove_note(&mut self.document, study, index),
            Item::Row(index) => edit::remove_row(&mut self.document, study, index),
            Item::Repetition(_) => self.redraw(Redraw::Remove)?,
            Item::Pucch(entry) => {
                let its_own = [Holder::Pucch(entry), Holder::Uci(entry), Holder::Deadline(entry)];
                let_go(&mut self.document, &|holder| its_own.contains(&holder));
                self.in_variant(variant, |document, solved| edit::remove_pucch(document, solved, entry));
            }
            Item::Deadline(entry) => {
                let_go(&mut self.document, &|holder| holder == Holder::Deadline(entry));
                self.in_variant(variant, |document, solved| {
                    edit::set_deadline(document, solved, entry, None)
                });
            }
            Item::Dci => {
                let_go(&mut self.document, &|holder| holder == Holder::Dci);
                self.set_field(variant, path!("grant.dci"), Value::Null);
            }
            Item::Variant => edit::remove_variant(&mut self.document, variant.unwrap_or(0)),
            Item::Caption => edit::set(&mut self.document, path!("figure.caption"), Value::Null),
        }
        self.picked = None;
        Ok(())
    }
}

/// Whether two ends are apart, so that a note between them can be seen.
pub fn has_length([from, to]: [Pin; 2]) -> bool {
    from.level != to.level || from.facing(to) != to.facing(from)
}

/// The rule still places the repetitions, so the grant changes to put this one where it is asked to be.
fn shift_grant(document: &mut Document, solved: &Solved, occasion: usize, shift: Shift) {
    if shift.side != Some(Side::End) {
        return edit::move_grant(document, solved, shift.symbols);
    }
    // Back to back, each repetition up to this one takes its share of the change.
    let is_back_to_back = solved.plan().scheme == Scheme::TypeB;
    let nominal = solved.occasions().get(occasion).map_or(0, |occasion| occasion.nominal);
    let sharing = if is_back_to_back { nominal + 1 } else { 1 };
    let share = shift.symbols / sharing;
    edit::lengthen_grant(document, solved, if share == 0 { shift.symbols.signum() } else { share });
}

fn shift_dci(document: &mut Document, solved: &Solved, before: Span<Symbol>, shift: Shift) {
    if shift.side.is_none() {
        return edit::place_dci(document, solved, before.start + shift.symbols);
    }
    let (least, most) = path!("grant.dci.length").numbers().bounds();
    let growth = if shift.side == Some(Side::End) { shift.symbols } else { -shift.symbols };
    let length = (before.len() + growth).clamp(least, most);
    document.set(path!("grant.dci.length"), length);
    if shift.side == Some(Side::Start) {
        edit::place_dci(document, solved, before.end - length);
    }
}

/// The lane that a note goes in when no pointer says where: the author's last row, or else the PUSCH's.
pub fn usual_level(study: &Study) -> Level {
    let rows = study.base().settings().figure.rows.len();
    rows.checked_sub(1).map_or(Level::Lane(NoteLane::Actual), Level::Row)
}
