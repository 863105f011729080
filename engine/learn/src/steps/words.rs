//! The words of a step. Every reason is taken from the explanation's own functions; only numbers are added.

use super::change::{Change, invalid_symbols};
use crate::exercise::grant_numbers;
use pusch_grid_figure::explain::{
    Subject, explain, valid_type, why_cut, why_omitted, why_rv, why_start, words,
};
use pusch_grid_rules::occasions::{Nominal, Occasion, Omission, Rv, Solved};
use pusch_grid_rules::symbols::Cause;
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::spell::join;

/// A longer list is given by its length.
const LISTED: usize = 8;

pub(super) fn headline(solved: &Solved, changes: &[Change]) -> String {
    let is_alone = changes.len() == 1;
    let name = |index: usize| words::occasion(solved, &solved.occasions()[index]);
    let is_type_b = solved.plan().scheme == Scheme::TypeB;
    match changes[0] {
        Change::Grant => "the grant".to_owned(),
        Change::Scheduling => "the grant points to a slot".to_owned(),
        Change::ValidType => "which type of symbol may be used".to_owned(),
        Change::Nominal(index) => {
            let nominal = &solved.nominals()[index];
            if nominal.period > 0 && nominal.number == 0 {
                "the grant comes round again".to_owned()
            } else if is_type_b && is_alone {
                format!("where {} lies", nominal_name(solved, nominal))
            } else if is_type_b {
                "the other nominal repetitions follow".to_owned()
            } else if is_alone {
                format!("slot {} is counted", solved.numerology().slot_of(nominal.symbols.start))
            } else {
                "the count goes on".to_owned()
            }
        }
        Change::Skip(_) => "a slot that is not available is skipped".to_owned(),
        Change::Mark(cause) => format!("Type B cannot use {}", words::cause(cause).phrase),
        Change::Cut(index) if is_alone => cut_headline(solved, &solved.nominals()[index]),
        Change::Cut(_) => {
            format!("{} become actual ones", words::count(changes.len() as i32, "nominal repetition"))
        }
        Change::Groups => "the cover code makes groups".to_owned(),
        Change::Event(index) => words::event(solved.settings().events[index].kind).phrase.to_owned(),
        Change::Omit(index) => match solved.occasions()[index].omitted {
            None => format!("{} is cut short", name(index)),
            Some(_) if !is_alone => format!("{} are omitted", how_many(solved, changes.len())),
            Some(Omission::SingleSymbol) => "a single symbol is not sent".to_owned(),
            Some(_) => format!("{} is omitted", name(index)),
        },
        Change::Count(index) if is_alone => format!("the RV of {}", name(index)),
        Change::Count(_) => format!("the RVs of the next {}", how_many(solved, changes.len())),
        Change::MayStart(_) => "where data may start".to_owned(),
        Change::Arrival => "the data arrives".to_owned(),
        Change::Unused(_) => "what the data leaves unused".to_owned(),
        Change::Hops => "the repetitions hop".to_owned(),
        Change::Pucch(_) => "what becomes of the PUCCH".to_owned(),
        Change::NominalWindow(_) => "the nominal windows".to_owned(),
        Change::ActualWindow(_) => "where an actual window ends".to_owned(),
        Change::Result => "the result".to_owned(),
    }
}

fn cut_headline(solved: &Solved, nominal: &Nominal) -> String {
    let pieces: Vec<_> = solved.occasions_of(nominal).map(|(_, piece)| piece.symbols).collect();
    let fate = match pieces[..] {
        [] => "has no actual repetition",
        [piece] if piece == nominal.symbols => "stays whole",
        _ if solved.is_drawn() => "is drawn by hand",
        _ if pieces.iter().any(|&piece| piece.covers(nominal.symbols)) => "grows",
        _ => "is cut",
    };
    format!("{} {fate}", nominal_name(solved, nominal))
}

pub(super) fn text(solved: &Solved, changes: &[Change]) -> String {
    let first = told_in_full(solved, changes[0]);
    if changes.len() == 1 { first } else { format!("{first} {}", summed_up(solved, &changes[1..])) }
}

/// One change, with its reason.
fn told_in_full(solved: &Solved, change: Change) -> String {
    let explained = |subject: Subject| explain(solved, subject).unwrap_or_default();
    let about = |index: usize, reason: Option<String>| {
        let name = words::capitalised(&words::occasion(solved, &solved.occasions()[index]));
        format!("{name}: {}", reason.unwrap_or_default())
    };
    let occasion = |index: usize| &solved.occasions()[index];
    match change {
        Change::Grant => grant(solved),
        Change::ValidType => valid_type(solved).unwrap_or_default(),
        Change::Nominal(index) if solved.plan().scheme == Scheme::TypeB => {
            formula(solved, &solved.nominals()[index])
        }
        // The first counted slot is explained, with the SLIV and the source of K. The others only follow it.
        Change::Nominal(index) if index > 0 => {
            let symbols = words::symbols(solved.nominals()[index].symbols, solved.numerology());
            format!("The next {} lies on {symbols}.", words::noun(solved))
        }
        Change::Skip(index) => {
            let skipped = explained(Subject::Skipped(index));
            format!("{} {}", skipped.title, skipped.text)
        }
        Change::Mark(cause) => marked(solved, cause),
        Change::Cut(index) => {
            let nominal = &solved.nominals()[index];
            format!("{}: {}", nominal_name(solved, nominal), why_cut(solved, nominal))
        }
        Change::Groups => groups(solved),
        Change::Omit(index) | Change::Unused(index) => about(index, why_omitted(solved, occasion(index))),
        Change::Count(index) => about(index, Some(why_rv(solved, occasion(index)))),
        Change::MayStart(index) => about(index, why_start(solved, occasion(index))),
        Change::Arrival => {
            let arrival = explained(Subject::Arrival);
            format!("{}. {}", arrival.title, arrival.text)
        }
        Change::Hops => hops(solved),
        Change::Result => result(solved),
        _ => change.subject().map(|subject| explained(subject).text).unwrap_or_default(),
    }
}

/// The changes that follow the first of a step, in one sentence.
fn summed_up(solved: &Solved, changes: &[Change]) -> String {
    let subjects = changes.iter().filter_map(|change| change.subject());
    let occasions: Vec<&Occasion> = subjects
        .filter_map(|subject| match subject {
            Subject::Occasion(index) => Some(&solved.occasions()[index]),
            _ => None,
        })
        .collect();
    let count = changes.len() as i32;
    let verb = if count == 1 { "is" } else { "are" };
    match changes[0] {
        Change::Nominal(_) if solved.plan().scheme == Scheme::TypeB => {
            format!("The same formula places {}.", words::count(count, "more nominal repetition"))
        }
        Change::Nominal(_) | Change::Skip(_) => counted_slots(solved, changes),
        Change::Cut(_) => cut_nominals(solved, changes),
        Change::Omit(_) => format!("{} {verb} omitted too.", words::capitalised(&names(solved, &occasions))),
        Change::Unused(_) => format!("{} {verb} unused too.", words::capitalised(&names(solved, &occasions))),
        Change::Count(_) => further_rvs(solved, &occasions),
        Change::MayStart(_) => format!("A block may also start at {}.", names(solved, &occasions)),
        Change::Pucch(_) => format!("The PUCCH has {}.", words::count(count, "more slot")),
        _ => format!("The figure shows {}.", words::count(count, "more window")),
    }
}

fn grant(solved: &Solved) -> String {
    let plan = solved.plan();
    let mut sentences = vec![grant_numbers(plan)];
    if let Some(period) = plan.period_symbols() {
        sentences.push(format!("The grant comes round every {}.", words::count(period, "symbol")));
    }
    if let Some(symbols) = Subject::Arrival.symbols(solved) {
        let place = words::symbols(symbols, solved.numerology());
        sentences.push(format!("Data will arrive at {place}: when can it be sent?"));
    }
    sentences.extend(words::departures(solved));
    sentences.join(" ")
}

/// TS 38.214 6.1.2.1, with the scenario's numbers.
fn formula(solved: &Solved, nominal: &Nominal) -> String {
    let numerology = solved.numerology();
    let per_slot = numerology.symbols_per_slot();
    let bundle_start = solved.bundle_start(nominal.period);
    let (first_slot, start) = (numerology.slot_of(bundle_start), numerology.index_of(bundle_start));
    let (number, length) = (nominal.number, solved.plan().first.length);
    let name = nominal_name(solved, nominal);
    let slot = numerology.slot_of(nominal.symbols.start);
    let symbol = numerology.index_of(nominal.symbols.start);
    if number == 0 {
        let symbols = words::count(length, "symbol");
        return format!(
            "{name} starts at symbol {symbol} of slot {slot}, which the standard calls slot Ks. \
             It is {symbols} long, whatever lies under it."
        );
    }
    let signs =
        if number == 1 { " Here n = 1, ⌊ ⌋ rounds down, and mod gives the remainder." } else { "" };
    format!(
        "{name} starts in slot Ks + ⌊(S + n·L) / {per_slot}⌋ = \
         {first_slot} + ⌊({start} + {number}·{length}) / {per_slot}⌋ = {slot}, \
         at symbol (S + n·L) mod {per_slot} = {symbol}.{signs}"
    )
}

/// How many symbols a cause makes invalid that no cause marked before it has.
fn marked(solved: &Solved, cause: Cause) -> String {
    let earlier = Cause::ALL.iter().take_while(|&&other| other != cause);
    let mut already: Vec<_> = earlier.flat_map(|&other| invalid_symbols(solved, other)).collect();
    already.sort_unstable();
    let new = invalid_symbols(solved, cause).filter(|symbol| already.binary_search(symbol).is_err()).count();
    let phrase = words::cause(cause).phrase;
    if new == 0 {
        return format!("Type B cannot use {phrase} either, but those symbols are lost already.");
    }
    let symbols = words::count(new as i32, if already.is_empty() { "symbol" } else { "more symbol" });
    format!("Type B cannot use {phrase}. That takes {symbols} from the nominal repetitions.")
}

fn groups(solved: &Solved) -> String {
    let Some(occ) = &solved.plan().occ else { return String::new() };
    format!(
        "Every {} occasions make a group. The occasions of a group are multiplied by the code {}.",
        occ.length,
        words::code(occ)
    )
}

fn hops(solved: &Solved) -> String {
    let starts = solved.sent().filter_map(|occasion| occasion.hops).map(|hops| match hops.second_rb_start {
        Some(second) => format!("{}→{second}", hops.rb_start),
        None => hops.rb_start.to_string(),
    });
    format!("The first PRB of each {} that is sent: {}.", words::noun(solved), first_few(starts))
}

fn result(solved: &Solved) -> String {
    let mut text = words::totals(solved).join("; ") + ".";
    if let Some(wait) = solved.arrival().and_then(|arrival| arrival.wait()) {
        text += &format!(" The data has waited {}.", words::count(wait.len(), "symbol"));
    }
    text
}

fn counted_slots(solved: &Solved, changes: &[Change]) -> String {
    let mut counted = Vec::new();
    let mut skipped = 0;
    for &change in changes {
        match change {
            Change::Nominal(index) => {
                counted.push(solved.numerology().slot_of(solved.nominals()[index].symbols.start).to_string());
            }
            Change::Skip(index) => skipped += solved.skipped()[index].slots.len(),
            _ => {}
        }
    }
    let mut deeds = Vec::new();
    if !counted.is_empty() {
        let more = words::count(counted.len() as i32, &format!("more {}", words::noun(solved)));
        // Several candidates or PUSCHs may share a slot.
        counted.dedup();
        let noun = if counted.len() == 1 { "slot" } else { "slots" };
        deeds.push(format!("places {more} in {noun} {}", first_few(counted.into_iter())));
    }
    if skipped > 0 {
        deeds.push(format!("skips {}", words::count(skipped, "slot")));
    }
    format!("After that the phone {}.", deeds.join(", and "))
}

fn cut_nominals(solved: &Solved, changes: &[Change]) -> String {
    let pieces = changes.iter().map(|&change| match change {
        Change::Cut(index) => solved.occasions_of(&solved.nominals()[index]).count(),
        _ => 0,
    });
    let actuals = match pieces.sum::<usize>() {
        0 => "no actual repetition".to_owned(),
        count => words::count(count as i32, "actual repetition"),
    };
    let how = if solved.is_drawn() { "In the drawing" } else { "By the same rules" };
    match changes.len() {
        1 => format!("{how}, the next nominal repetition gives {actuals}."),
        count => format!("{how}, the next {count} nominal repetitions give {actuals}."),
    }
}

fn further_rvs(solved: &Solved, occasions: &[&Occasion]) -> String {
    let (next, verb) = match occasions.len() {
        1 => (words::noun(solved).to_owned(), "has"),
        count => (how_many(solved, count), "have"),
    };
    if occasions.iter().all(|occasion| occasion.rv == Rv::UeChooses) {
        return format!("The UE chooses for the next {next} too.");
    }
    let rvs = occasions.iter().map(|occasion| match occasion.rv {
        Rv::Is(rv) => format!("RV{rv}"),
        Rv::UeChooses => "any RV".to_owned(),
    });
    format!("The next {next} {verb} {}.", first_few(rvs))
}

/// `Nominal 2`, as the figure labels it.
fn nominal_name(solved: &Solved, nominal: &Nominal) -> String {
    format!("Nominal {}{}", nominal.number, words::of_period(solved, nominal.period))
}

/// `3 repetitions`.
fn how_many(solved: &Solved, count: usize) -> String {
    words::count(count as i32, words::noun(solved))
}

/// `repetitions 3, 5 and 6`; or only their count, if they are many or of several periods.
fn names(solved: &Solved, occasions: &[&Occasion]) -> String {
    let period = occasions[0].period;
    let noun = words::noun(solved);
    if occasions.len() > LISTED || occasions.iter().any(|occasion| occasion.period != period) {
        return format!("{} more {noun}s", occasions.len());
    }
    let plural = if occasions.len() == 1 { "" } else { "s" };
    let numbers = join(occasions.iter().map(|occasion| occasion.number), "and");
    format!("{noun}{plural} {numbers}{}", words::of_period(solved, period))
}

/// A list, of which only the start is given if it is long.
fn first_few(items: impl Iterator<Item = String>) -> String {
    let items: Vec<_> = items.collect();
    if items.len() <= LISTED {
        join(items, "and")
    } else {
        format!("{} and {} more", items[..LISTED].join(", "), items.len() - LISTED)
    }
}
