//! Many like periods of a configured grant are drawn as the first few, a break and a count.

use crate::drawing::scene::block::{Block, Details};
use crate::drawing::scene::strip::Strip;
use crate::drawing::scene::whole::Scene;
use pusch_grid_rules::occasions::Payload;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::{Slot, Span};

/// So many periods are always drawn.
const FIRST_FEW: usize = 3;
/// A break for fewer periods than this would gain little.
const FEWEST_LEFT_OUT: usize = 4;

/// Where the drawing of periods breaks off.
#[derive(Clone, Copy)]
pub(crate) struct Abridgement {
    /// The first slot that is not drawn.
    pub from: Slot,
    /// How many periods start there or later; none if the variants differ in that.
    pub count: Option<usize>,
}

impl Abridgement {
    /// Each period that is left out is like one that is drawn, and no signal or note lies in it.
    pub fn of(scene: &Scene) -> Option<Self> {
        if scene.strips.iter().any(|strip| strip.periods.len() < FIRST_FEW + FEWEST_LEFT_OUT) {
            return None;
        }
        let slot_of =
            |strip: &Strip, symbol| scene.spacings.slots_of(Span::one(symbol), strip.numerology()).start;
        let needed = scene.strips.iter().map(|strip| slot_of(strip, last_needed(strip)));
        let from = needed.chain(scene.last_noted).max()? + 1;
        let left_out = |strip: &Strip| {
            strip.periods.iter().filter(|period| slot_of(strip, period.start) >= from).count()
        };
        let (fewest, most) =
            (scene.strips.iter().map(left_out).min()?, scene.strips.iter().map(left_out).max()?);
        (fewest >= FEWEST_LEFT_OUT).then_some(Self { from, count: (fewest == most).then_some(most) })
    }
}

/// The last symbol of a strip that shows something new.
fn last_needed(strip: &Strip) -> Symbol {
    let mut bundles: Vec<Vec<Block>> = vec![Vec::new(); strip.periods.len()];
    for block in &strip.blocks {
        if let Some(period) = strip.periods.get(block.period as usize) {
            bundles[block.period as usize].push(within_period(block, period.start));
        }
    }
    let is_new = |&period: &usize| period < FIRST_FEW || !bundles[..period].contains(&bundles[period]);
    let last = (0..bundles.len()).rfind(is_new).unwrap_or(0);
    let is_drawn = |period: i32| period as usize <= last;
    let nominals = strip.nominals.iter().filter(|each| is_drawn(each.period)).map(|each| each.symbols.last());
    let blocks = strip.blocks.iter().filter(|each| is_drawn(each.period)).map(|each| each.symbols.last());
    let signals = strip.signals.iter().map(|each| each.symbols.last());
    let deadlines = strip.deadlines.iter().map(|each| each.at);
    nominals.chain(blocks).chain(signals).chain(deadlines).fold(strip.periods[last].start, Symbol::max)
}

/// A block as it would be if its period started at time zero.
fn within_period(block: &Block, start: Symbol) -> Block {
    let moved = |symbol: Symbol| Symbol(symbol - start);
    let payload = block.details.payload.as_ref().map(|payload| Payload {
        dmrs: payload.dmrs.iter().copied().map(moved).collect(),
        ..payload.clone()
    });
    Block {
        symbols: Span::sized(moved(block.symbols.start), block.symbols.len()),
        period: 0,
        cover: None,
        details: Details { payload, ..block.details.clone() },
        ..block.clone()
    }
}
