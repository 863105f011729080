//! Names and short phrases for causes, events and quantities.

use pusch_grid_rules::occasions::{Occasion, Rv, Skipped, Solved, Totals, code_sign};
use pusch_grid_rules::spec::allocation::sliv;
use pusch_grid_rules::spec::sbfd::Subband;
use pusch_grid_rules::spec::time::{Numerology, Symbol, Tc};
use pusch_grid_rules::symbols::{Cause, Causes};
use pusch_grid_scenario::settings::{EventKind, GrantKind, Occ, Rules, Scheme, SymbolType};
use pusch_grid_scenario::spell::{decimal, join};
use pusch_grid_scenario::{Position, Span, SymbolIndex};
use std::cmp::Ordering;
use std::fmt::Display;

pub use pusch_grid_scenario::spell::count;

/// How a cause or an event is drawn, and named in a sentence.
pub struct Term {
    /// What its symbols or box are labelled with.
    pub letter: &'static str,
    /// Its name inside a sentence.
    pub phrase: &'static str,
}

/// The words for a cause.
pub fn cause(cause: Cause) -> Term {
    let (letter, phrase) = match cause {
        Cause::Ssb => ("S", "an SSB"),
        Cause::NcdSsb => ("N", "a non-cell-defining SSB"),
        Cause::AdditionalPciSsb => ("A", "an additional-PCI SSB"),
        Cause::Coreset0 => ("C", "CORESET#0"),
        Cause::Downlink => ("D", "downlink"),
        Cause::DedicatedDownlink => ("D", "dedicated downlink"),
        Cause::Painted => ("X", "invalid symbols"),
        Cause::SwitchingGap => ("G", "the switching gap"),
        Cause::Guard | Cause::NcdGuard | Cause::AdditionalPciGuard => ("H", "the half-duplex guard"),
        Cause::InvalidPattern => ("P", "the invalid symbol pattern"),
        Cause::IdlePeriod => ("I", "an idle period"),
        Cause::OtherCellSsb => ("O", "another cell's SSB"),
        Cause::ReferenceCellDownlink => ("R", "reception on the reference cell"),
        Cause::GnbPeriodStart => ("T", "the start of the gNB's period"),
        Cause::MeasurementGap => ("M", "a measurement gap"),
    };
    Term { letter, phrase }
}

/// The words for an event.
pub fn event(kind: EventKind) -> Term {
    let (letter, phrase) = match kind {
        EventKind::Priority => ("HP", "a transmission of higher priority"),
        EventKind::Cancellation => ("CI", "a cancellation indication"),
        EventKind::Sfi => ("SFI", "an SFI that does not give uplink"),
        EventKind::DynamicDownlink => ("DL", "a scheduled downlink"),
        EventKind::Daps => ("HO", "a transmission to the DAPS target cell"),
        EventKind::CellDrx => ("DRX", "a non-active time of cell DRX"),
        EventKind::HalfDuplex => ("HD", "a reception scheduled for the half-duplex UE"),
        EventKind::SameHarqGrant => ("DG", "a dynamic grant for the same HARQ process"),
        EventKind::DfiAck => ("ACK", "an ACK in DFI"),
    };
    Term { letter, phrase }
}

/// `Release 19`: the release that a result follows.
pub fn release(solved: &Solved) -> String {
    format!("Release {}", solved.settings().release)
}

/// What a figure says on its face when its rules are not the baseline.
pub fn departures(solved: &Solved) -> Option<String> {
    let named = Rules::departures(&solved.checked().document);
    if solved.is_drawn() {
        return Some("Drawn by hand, not worked out by a rule.".to_owned());
    }
    let heading = if Rules::has_proposal(&solved.checked().document) { "Proposal" } else { "As in v17.1.0" };
    (!named.is_empty()).then(|| format!("{heading}: {}.", named.join("; ")))
}

/// Some causes, inside a sentence.
pub fn causes(causes: Causes) -> String {
    join(each_cause(causes), "and")
}

/// The name of each of some causes, with none twice.
pub fn each_cause(causes: Causes) -> Vec<&'static str> {
    let mut phrases: Vec<_> = causes.iter().map(|each| cause(each).phrase).collect();
    phrases.dedup();
    phrases
}

/// The name of another serving cell.
pub fn other_cell(solved: &Solved, index: usize) -> String {
    solved.checked().cell.neighbours[index].name.clone().unwrap_or_else(|| format!("Cell {}", index + 2))
}

/// `SBFD` or `non-SBFD`, inside a sentence.
pub fn symbol_type(symbol_type: SymbolType) -> &'static str {
    match symbol_type {
        SymbolType::Sbfd => "SBFD",
        SymbolType::NonSbfd => "non-SBFD",
    }
}

/// `PRBs 40–59`.
pub fn prbs(subband: Subband) -> String {
    format!("PRBs {}–{}", subband.start, subband.start + subband.count - 1)
}

/// What the allocation would lie on in a run of skipped slots, inside a sentence.
pub fn obstacles(run: &Skipped) -> String {
    let of_causes = run.causes.iter().map(|each| cause(each).phrase);
    let mut phrases: Vec<_> =
        of_causes.chain(run.mismatches.iter().map(|mismatch| mismatch.label())).collect();
    phrases.dedup();
    join(phrases, "or")
}

/// `+` or `−`.
pub fn sign(sign: i32) -> &'static str {
    if sign > 0 { "+" } else { "−" }
}

/// A cover code: `+−+−`.
pub fn code(occ: &Occ) -> String {
    (0..occ.length).map(|place| sign(code_sign(occ.index, place))).collect()
}

/// `0.5 ms`.
pub fn milliseconds(time: Tc) -> String {
    format!("{} ms", decimal(time.microseconds()))
}

/// `0.5 ms later`, or `0.5 ms sooner` for a time below zero; none for no time.
pub fn sooner_or_later(later: Tc) -> Option<String> {
    match later.cmp(&Tc(0)) {
        Ordering::Less => Some(format!("{} sooner", milliseconds(Tc(0) - later))),
        Ordering::Equal => None,
        Ordering::Greater => Some(format!("{} later", milliseconds(later))),
    }
}

/// `7–9`, or `7` alone.
pub fn range<T: Position + Display>(span: Span<T>) -> String {
    if span.len() == 1 { span.start.to_string() } else { format!("{}–{}", span.start, span.last()) }
}

/// The places of some symbols within their slot: `7–9`, or `12–13, 0–3` across a slot boundary.
pub fn indices(symbols: Span<Symbol>, numerology: Numerology) -> String {
    let slots = numerology.slots_of(symbols);
    let in_slot = |slot| {
        let part = symbols.shared_with(numerology.slot_symbols(slot));
        range(Span::sized(numerology.index_of(part.start), part.len()))
    };
    match slots.len() {
        ..=1 => in_slot(slots.start),
        2 => format!("{}, {}", in_slot(slots.start), in_slot(slots.last())),
        _ => format!("{}, …, {}", in_slot(slots.start), in_slot(slots.last())),
    }
}

/// `symbols 7–9 of slot 3`, or both ends if they lie in different slots.
pub fn symbols(symbols: Span<Symbol>, numerology: Numerology) -> String {
    if numerology.slots_of(symbols).len() > 1 {
        let [first, last] =
            [symbols.start, symbols.last()].map(|end| self::symbols(Span::one(end), numerology));
        return format!("{first} to {last}");
    }
    let plural = if symbols.len() == 1 { "" } else { "s" };
    format!("symbol{plural} {} of slot {}", indices(symbols, numerology), numerology.slot_of(symbols.start))
}

/// `on symbols 7–9 of slot 3`, or `from` one end `to` the other.
pub fn on_symbols(span: Span<Symbol>, numerology: Numerology) -> String {
    let preposition = if numerology.slots_of(span).len() > 1 { "from" } else { "on" };
    format!("{preposition} {}", symbols(span, numerology))
}

/// As it starts a sentence.
pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// Its digit, or `any`.
pub fn rv(rv: Rv) -> &'static str {
    match rv {
        Rv::Is(value) => ["0", "1", "2", "3"][value as usize],
        Rv::UeChooses => "any",
    }
}

/// `0, 2, 3, 1`: the RVs in the order that they are used.
pub fn rv_order(solved: &Solved) -> String {
    numbers(&solved.rv_order())
}

/// `0, 2, 3, 1`.
pub fn numbers(numbers: &[i32]) -> String {
    numbers.iter().map(i32::to_string).collect::<Vec<_>>().join(", ")
}

/// `first` to `tenth`, then `11th` and so on.
pub fn ordinal(number: i32) -> String {
    const WORDS: [&str; 10] =
        ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
    let ending = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    WORDS.get((number - 1) as usize).map_or(format!("{number}{ending}"), |&word| word.to_owned())
}

/// N2 in symbols, which may end in a half.
pub fn n2(solved: &Solved) -> String {
    decimal(solved.checked().n2_half_symbols() * 500)
}

/// `K2 = 2`, with Δ and K_offset where they add to it; none if the DCI is not drawn.
pub fn scheduling_offset(solved: &Solved) -> Option<String> {
    let dci = solved.plan().scheduling?;
    let mut text = format!("K2 = {}", dci.k2);
    if solved.plan().kind == GrantKind::Rar {
        text += &format!(", Δ = {}", dci.delta);
    }
    if dci.k_offset > 0 {
        text += &format!(", K_{{offset}} = {} ms", dci.k_offset);
    }
    Some(text)
}

/// The formula of TS 38.214 6.1.2.1 with these numbers in it; none if they cross the slot.
pub fn sliv_formula(start: SymbolIndex, length: i32) -> Option<String> {
    if start.0 + length > 14 {
        return None;
    }
    let value = sliv(start, length);
    Some(if length <= 8 {
        format!("SLIV = 14·(L − 1) + S = 14·({length} − 1) + {start} = {value}")
    } else {
        format!(
            "SLIV = 14·(14 − L + 1) + (14 − 1 − S) = 14·(14 − {length} + 1) + (14 − 1 − {start}) = {value}"
        )
    })
}

/// `sent` or `omitted`.
pub fn status(occasion: &Occasion) -> &'static str {
    if occasion.is_sent() { "sent" } else { "omitted" }
}

/// What a sentence calls an occasion once it is named.
pub fn noun(solved: &Solved) -> &'static str {
    match solved.plan().scheme {
        Scheme::TypeB => "repetition",
        _ if solved.plan().multi_pusch.is_empty() => "occasion",
        _ => "PUSCH",
    }
}

/// `actual repetition 3`, with its period where there are several.
pub fn occasion(solved: &Solved, occasion: &Occasion) -> String {
    let actual = if solved.plan().scheme == Scheme::TypeB { "actual " } else { "" };
    format!("{actual}{} {}{}", noun(solved), occasion.number, of_period(solved, occasion.period))
}

/// ` of period 2`, or nothing where there is only one.
pub fn of_period(solved: &Solved, period: i32) -> String {
    if solved.plan().periods() > 1 { format!(" of period {period}") } else { String::new() }
}

/// The totals in two lines: what is sent, then symbols and time.
pub fn totals(solved: &Solved) -> [String; 2] {
    let totals = solved.totals();
    let Totals { nominal, actual, sent, skipped_slots, .. } = totals;
    let counts = match (solved.plan().scheme, skipped_slots) {
        (Scheme::TypeB, _) => format!("{nominal} nominal → {actual} actual, {sent} sent"),
        (_, 0) => format!("{}, {sent} sent", count(actual, "occasion")),
        _ => format!("{}, {sent} sent, {} skipped", count(actual, "occasion"), count(skipped_slots, "slot")),
    };
    let time =
        totals.duration.map_or(String::new(), |time| format!(" · {} first to last", milliseconds(time)));
    [counts, symbol_totals(totals) + &time]
}

/// What becomes of the symbols of the nominal repetitions. The numbers add up.
fn symbol_totals(totals: Totals) -> String {
    let Totals { nominal_symbols, used_symbols, unused_symbols, .. } = totals;
    let unused = if unused_symbols > 0 { format!(", {unused_symbols} unused") } else { String::new() };
    match totals.added_symbols() {
        0 => format!(
            "{used_symbols} of {nominal_symbols} symbols used, {} lost{unused}",
            totals.lost_symbols()
        ),
        added => {
            format!("{used_symbols} symbols used{unused}, {added} more than the grant's {nominal_symbols}")
        }
    }
}
