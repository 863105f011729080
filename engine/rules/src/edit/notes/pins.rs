//! Where the ends of an arrow or a brace lie in one result. The figure draws from this, and edits start
//! from it.

use crate::check::Placed;
use crate::occasions::Solved;
use crate::spec::time::Symbol;
use crate::study::Study;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::settings::{Level, Note, NoteEnd, NoteLane, Side, Thing};

/// What an end is attached to. A PUCCH goes by its entry: `pucch` is 0, and `otherPucchs` follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holder {
    /// The occasion with this index.
    Repetition(usize),
    /// Whichever occasion takes the UCI of this PUCCH.
    Uci(usize),
    /// The first transmission of this PUCCH.
    Pucch(usize),
    /// The time from which a PUSCH meets the timeline of this PUCCH.
    Deadline(usize),
    /// The DCI or RAR.
    Dci,
    /// The note with this index.
    Note(usize),
}

impl Holder {
    /// None if the end names a note that the variant does not have. Variants may each have their own of one
    /// id.
    fn of(thing: Thing, end: &NoteEnd, notes: &[Note], variant: Option<usize>) -> Option<Self> {
        let index = end.index as usize;
        let is_named = |note: &Note| {
            let is_here = note.variant_index().is_none_or(|own| own == variant.unwrap_or(0));
            is_here && note.id.is_some() && note.id == end.id
        };
        Some(match thing {
            Thing::Repetition => Self::Repetition(index),
            Thing::Uci => Self::Uci(index),
            Thing::Pucch => Self::Pucch(index),
            Thing::Deadline => Self::Deadline(index),
            Thing::Dci => Self::Dci,
            Thing::Note => Self::Note(notes.iter().position(is_named)?),
        })
    }

    /// The index of the occasion that it is, if it is one.
    pub fn occasion(self, solved: &Solved) -> Option<usize> {
        match self {
            Self::Repetition(index) => Some(index),
            Self::Uci(entry) => solved.ucis.iter().find(|uci| uci.pucch == Some(entry))?.occasion,
            _ => None,
        }
    }

    /// Where it lies; none if the result has no such thing. A deadline is an empty span.
    pub fn symbols(self, notes: &[Note], solved: &Solved) -> Option<Span<Symbol>> {
        let numerology = solved.numerology();
        match self {
            Self::Repetition(_) | Self::Uci(_) => Some(solved.occasions.get(self.occasion(solved)?)?.symbols),
            Self::Pucch(entry) => Some(solved.pucchs.iter().find(|pucch| pucch.entry == entry)?.symbols),
            Self::Deadline(entry) => {
                let ready = solved.settings().pucchs().nth(entry)?.ready.as_ref()?;
                Some(Span::sized(ready.symbols(numerology).start, 0))
            }
            Self::Dci => solved.scheduling_symbols(),
            Self::Note(index) => Some(notes.get(index)?.symbols(numerology)),
        }
    }

    /// Its lane or row. A deadline runs through them all.
    pub fn level(self, notes: &[Note]) -> Option<Level> {
        match self {
            Self::Repetition(_) | Self::Uci(_) => Some(Level::Lane(NoteLane::Actual)),
            Self::Pucch(_) | Self::Dci => Some(Level::Lane(NoteLane::Signals)),
            Self::Deadline(_) => None,
            Self::Note(index) => notes.get(index)?.level(),
        }
    }
}

/// One end of an arrow or a brace.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pin {
    /// None for an end that is attached to nothing.
    pub holder: Option<Holder>,
    /// The holder's edge that it lies on; none for the side that faces the other end.
    pub edge: Option<Side>,
    /// An empty span on the boundary between two symbols; or, with no edge, all of the holder.
    pub symbols: Span<Symbol>,
    /// None for the foot of the figure.
    pub level: Option<Level>,
}

impl Pin {
    /// An end at the start of a symbol, attached to nothing.
    pub fn free(at: Symbol, level: Option<Level>) -> Self {
        Self { holder: None, edge: None, symbols: Span::sized(at, 0), level }
    }

    /// An end that is attached to something that lies on `whole`.
    pub fn on(holder: Holder, whole: Span<Symbol>, edge: Option<Side>, level: Option<Level>) -> Self {
        let symbols = edge.map_or(whole, |edge| Span::sized(edge.of(whole), 0));
        Self { holder: Some(holder), edge, symbols, level }
    }

    /// The same end, attached to nothing.
    #[must_use]
    pub fn loose(self) -> Self {
        Self::free(self.symbols.middle().max(Symbol(0)), self.level)
    }

    /// The boundary of this end that is nearest to the other, for a note that runs along its lane.
    pub fn facing(self, other: Self) -> Symbol {
        if other.symbols.middle() < self.symbols.middle() { self.symbols.start } else { self.symbols.end }
    }
}

/// The range that a note with these ends has: at least one symbol, and none before time zero.
pub fn symbols_between([from, to]: [Pin; 2]) -> Span<Symbol> {
    let (one, other) = if from.level == to.level {
        (from.facing(to), to.facing(from))
    } else {
        (from.symbols.middle(), to.symbols.middle())
    };
    let start = one.min(other).max(Symbol(0));
    Span::new(start, one.max(other).max(start + 1))
}

/// Where a note starts and ends in a variant; with none, in the first, which rivals' shared lanes are drawn
/// from. None while the note is attached to something that is not there.
pub fn pins(note: &Note, study: &Study, variant: Option<usize>) -> Option<[Pin; 2]> {
    let notes = &study.base().settings().figure.notes;
    let solved = result_under(note, study, variant);
    let range = note.symbols(solved.numerology());
    let pin = |end: &Option<NoteEnd>, usual_edge: Side| {
        let Some(end) = end.as_ref().filter(|_| note.kind.has_ends()) else {
            return Some(Pin::free(usual_edge.of(range), note.level()));
        };
        let Some(thing) = end.on else {
            return Some(Pin::free(end.edge.unwrap_or(usual_edge).of(range), end.level().or(note.level())));
        };
        let holder = Holder::of(thing, end, notes, variant)?;
        let level = end.level().or(holder.level(notes)).or(note.level());
        Some(Pin::on(holder, holder.symbols(notes, solved)?, end.edge, level))
    };
    Some([pin(&note.from, Side::Start)?, pin(&note.to, Side::End)?])
}

/// The result in whose symbols a note is counted. One of the whole figure that follows nothing has the
/// base's.
pub fn result_under<'a>(note: &Note, study: &'a Study, variant: Option<usize>) -> &'a Solved {
    let is_attached = note.from.iter().chain(&note.to).any(|end| end.on.is_some());
    study.of_variant(variant.or(is_attached.then_some(0)))
}
