//! Type A beside Type B for the same data: both have the same L, and the data is ready at the same time.

use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::symbols::Causes;
use pusch_grid_scenario::settings::{Context, HoppingMode, Scheme};
use pusch_grid_scenario::{Document, Span, path};

/// The longest TDD pattern lasts this long, so a start that is not free by then never is.
const SEARCHED_MS: i32 = 20;
const NO_ROOM: &str = "No slot of this cell has L usable symbols in a row, so Type A could send nothing. \
    Make L smaller, and press again.";

/// Whether the scenario is one grant that both types could carry.
pub fn is_offered(study: &Study) -> bool {
    let solved = study.base();
    let plan = solved.plan();
    matches!(plan.scheme, Scheme::TypeA | Scheme::TypeB)
        && !plan.kind.is_random_access()
        && plan.has_transport_block
        && plan.multi_pusch.is_empty()
        && Context::of(study.document()).allows_at(path!("pusch.scheme"), Scheme::TypeB)
        && !solved.is_drawn()
        && !study.is_comparison()
}

/// The scenario as a comparison of the two types. The grant at hand stays as it is.
///
/// # Errors
/// Says why the other type cannot carry the same data.
pub fn comparison(solved: &Solved) -> Result<Document, String> {
    let is_type_b = solved.plan().scheme == Scheme::TypeB;
    let scheme = if is_type_b { Scheme::TypeA } else { Scheme::TypeB };
    let other = Study::from_document(as_scheme(solved, scheme))
        .map_err(|error| format!("{} does not suit this scenario. {}", scheme.label(), error.in_words()))?;
    let mut document = solved.checked().document.clone();
    let rivals = if is_type_b {
        [quickest_type_a(solved).ok_or(NO_ROOM)?.checked().document.clone(), document.clone()]
    } else {
        [document.clone(), other.document().clone()]
    };
    edit::add_variant(&mut document);
    for (index, (scheme, rival)) in [Scheme::TypeA, Scheme::TypeB].into_iter().zip(rivals).enumerate() {
        edit::set_variant(&mut document, index, &rival);
        document.set(&path!("variants[].label").at(index), scheme.label());
    }
    Ok(document)
}

/// The Type A grant that has soonest sent as many symbols as a Type B grant sends, and starts no earlier.
pub fn quickest_type_a(type_b: &Solved) -> Option<Solved> {
    let wanted = type_b.totals().used_symbols;
    // The switching gap and the like bind only Type B, but it is fairer if Type A starts clear of them too.
    let omitting = type_b.effects().omitting(type_b.plan(), 0);
    let mut starts = free_starts(type_b, omitting.with(type_b.effects().invalid(type_b.plan(), 0)));
    if starts.is_empty() {
        starts = free_starts(type_b, omitting);
    }
    let plain = solve(as_scheme(type_b, Scheme::TypeA))?;
    let grants = starts.into_iter().filter_map(|start| moved_to(&plain, start, wanted));
    // A grant that cannot send so many symbols ranks by how few it lacks.
    grants.min_by_key(|grant| {
        let sent = grant.sent().flat_map(|occasion| occasion.sent_symbols().iter());
        ((wanted - grant.totals().used_symbols).max(0), sent.take(wanted.max(1) as usize).last())
    })
}

/// For each S that leaves room for L in a slot, the first free place at or after the grant's start.
fn free_starts(solved: &Solved, in_the_way: Causes) -> Vec<Symbol> {
    let numerology = solved.numerology();
    let per_slot = numerology.symbols_per_slot();
    let length = solved.plan().first.length;
    let is_free = |&start: &Symbol| !solved.grid().causes(Span::sized(start, length)).meets(in_the_way);
    let firsts = Span::sized(solved.bundle_start(0), per_slot).iter();
    let fitting = firsts.filter(|&first| length <= numerology.room_from(numerology.index_of(first)));
    let searched_slots = SEARCHED_MS * numerology.slots_per_ms();
    fitting
        .filter_map(|first| (0..searched_slots).map(|slots| first + slots * per_slot).find(is_free))
        .collect()
}

/// A Type A grant moved to another symbol. Its K is raised until it sends the symbols that are wanted.
fn moved_to(plain: &Solved, start: Symbol, wanted: i32) -> Option<Solved> {
    let mut document = plain.checked().document.clone();
    edit::move_grant(&mut document, plain, start - plain.bundle_start(0));
    let counting = path!("pusch.availableSlotCounting");
    let context = Context::of(&document);
    if context.uses(counting) && context.allows_at(counting, true) {
        document.set(counting, true);
    }
    let mut grant = solve(document.clone())?;
    for k in context.allowed_ks(1).into_iter().filter(|&k| k > plain.plan().k) {
        if grant.totals().used_symbols >= wanted {
            break;
        }
        document.set(path!("pusch.K"), k);
        grant = solve(document.clone()).unwrap_or(grant);
    }
    let sends = grant.totals().sent > 0;
    sends.then_some(grant)
}

fn as_scheme(solved: &Solved, scheme: Scheme) -> Document {
    let mut document = solved.checked().document.clone();
    // Type B ignores these, and they would make Type A another kind of grant.
    document.remove(path!("pusch.multiPusch"));
    document.remove(path!("pusch.occ"));
    edit::set_field(&mut document, solved, path!("pusch.scheme"), scheme.into());
    // The one way to hop that both types have (TS 38.214 6.3.1, 6.3.2).
    if solved.settings().pusch.hopping_mode().is_some() {
        document.set(path!("pusch.hopping.mode"), HoppingMode::InterSlot);
    }
    document
}

fn solve(document: Document) -> Option<Solved> {
    Study::from_document(document).ok().map(|study| study.base().clone())
}
