//! What a UE would not expect, what is worth a second look, and what is set but not used.

use super::{clause, others, words};
use crate::occasions::{Occasion, Omission, Reach, Solved, reach};
use crate::scenario::{
    Brush, Duplex, EventKind, GrantKind, HoppingMode, MappingType, OptionalNumber, Scheme, choice,
};
use crate::spec::allocation::preparation_half_symbols;
use crate::spec::coreset0::is_paired;
use crate::spec::tdd::Direction;
use crate::symbols::Causes;

choice!(Level { Error = "error", Warning = "warning", Note = "note" });

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub level: Level,
    pub field: String,
    pub message: String,
    pub clause: &'static str,
}

struct Findings<'a> {
    solved: &'a Solved,
    found: Vec<Finding>,
}

/// Errors first, then warnings, then notes.
pub fn findings(solved: &Solved) -> Vec<Finding> {
    let mut all = Findings { solved, found: Vec::new() };
    all.cell();
    all.repetitions();
    all.csi_and_uci();
    all.configured_grant();
    all.scheduling();
    all.frequency();
    all.payload();
    all.unused();
    Level::ALL
        .iter()
        .flat_map(|&level| all.found.iter().filter(move |finding| finding.level == level).cloned())
        .collect()
}

impl Findings<'_> {
    fn add(&mut self, level: Level, field: &str, message: &str, clause: &'static str) {
        self.found.push(Finding { level, field: field.to_owned(), message: message.to_owned(), clause });
    }

    /// Names the first of some occasions, and counts the rest.
    fn name(&self, holds: &dyn Fn(&Occasion) -> bool) -> Option<String> {
        let mut matching = self.solved.occasions.iter().filter(|occasion| holds(occasion));
        let first = words::capitalised(&words::occasion(self.solved, matching.next()?));
        Some(match matching.count() {
            0 => first,
            more => format!("{first} (and {more} more)"),
        })
    }

    fn cell(&mut self) {
        let (cell, grid) = (&self.solved.checked.cell, &self.solved.grid);
        let numerology = cell.numerology;
        let bursts = [
            ("cell.ssb", &cell.ssb),
            ("cell.ncdSsb", &cell.ncd_ssb),
            ("cell.additionalPciSsb", &cell.additional_pci_ssb),
        ];
        for (field, burst) in bursts.into_iter().filter(|_| cell.duplex == Duplex::Tdd) {
            let blocks = burst.iter().flat_map(|burst| {
                burst.blocks.within(0..burst.blocks.period.max(20 * crate::spec::time::MILLISECOND))
            });
            let on_uplink = |&symbol: &i32| {
                grid.symbol(symbol).direction == Direction::Uplink
                    && grid.symbol(symbol).causes.among(Causes::OWN_SSBS).any()
            };
            if let Some((index, symbol)) = blocks
                .into_iter()
                .find_map(|(index, span)| Some((index, numerology.overlapping(span).find(on_uplink)?)))
            {
                let message = format!(
                    "SSB {index} lies on uplink {}; a UE does not expect that.",
                    words::symbols(&(symbol..symbol + 1), numerology)
                );
                self.add(Level::Warning, field, &message, clause::SLOT_CONFIGURATION);
            }
        }
        let painted_on_uplink = |slot: &i32| {
            grid.slot(*slot)
                .symbols()
                .iter()
                .any(|s| s.paint == Some(Brush::Ssb) && s.direction == Direction::Uplink)
        };
        let mut with_ssb =
            cell.paint.0.iter().filter(|(_, paint)| paint.contains(&Some(Brush::Ssb))).map(|(slot, _)| *slot);
        if let Some(slot) = with_ssb.find(painted_on_uplink).filter(|_| cell.duplex == Duplex::Tdd) {
            let message =
                format!("An SSB is painted on an uplink symbol of slot {slot}; a UE does not expect that.");
            self.add(Level::Warning, &format!("paint.{slot}"), &message, clause::SLOT_CONFIGURATION);
        }
        if let (Some(coreset), Some(burst)) = (&cell.coreset0, &cell.ssb)
            && !is_paired(burst.case.numerology(), coreset.numerology)
        {
            let message = format!(
                "No table pairs SSB case {} with a CORESET#0 at {} kHz.",
                burst.case.name(),
                coreset.numerology.scs_khz()
            );
            self.add(Level::Warning, "cell.coreset0.scs", &message, clause::CORESET0);
        }
    }

    fn repetitions(&mut self) {
        let solved = self.solved;
        let is_usable = |occasion: &Occasion| occasion.omitted.is_none_or(|why| why == Omission::NoData);
        if !solved.occasions.iter().any(is_usable) {
            let message = match solved.plan.multi_pusch.is_empty() {
                true => "Nothing is sent: every repetition is lost or omitted.",
                false => {
                    "Nothing is sent; a UE expects at least one PUSCH of the row to avoid downlink and SSBs."
                }
            };
            self.add(Level::Warning, "pusch.slot", message, clause::TIME_DOMAIN);
        }
        let Some(limit) = solved.settings().ue.max_pusch_per_slot.number() else { return };
        let sent = solved.occasions.iter().filter(|occasion| occasion.is_sent());
        let slots: Vec<_> =
            sent.map(|occasion| solved.numerology().slot_of(occasion.symbols.start)).collect();
        if let Some(slot) = slots.chunk_by(|a, b| a == b).find(|same| same.len() as i32 > limit) {
            let message = format!(
                "Slot {} holds {} actual repetitions; this UE can send {limit} in a slot.",
                slot[0],
                slot.len()
            );
            self.add(Level::Warning, "ue.maxPuschPerSlot", &message, clause::CAPABILITY);
        }
    }

    fn csi_and_uci(&mut self) {
        let (solved, plan) = (self.solved, &self.solved.plan);
        if solved.settings().pusch.csi.is_some() && plan.scheme == Scheme::TypeB {
            let is_whole = |nominal| {
                solved.occasions_of(nominal).any(|(_, actual)| actual.length() == plan.first.length)
            };
            if !plan.has_transport_block
                && !solved.is_later_csi_report()
                && !solved.nominals.iter().all(is_whole)
            {
                let message = "With no transport block, a UE expects each nominal repetition to be one whole actual repetition.";
                self.add(Level::Error, "pusch.csi", message, clause::TIME_DOMAIN);
            }
            if plan.has_transport_block && solved.occasions.first().is_some_and(|first| first.length() == 1) {
                let message = "The CSI report rides on the first actual repetition, which a UE does not expect to be a single symbol.";
                self.add(Level::Error, "pusch.csi", message, clause::TIME_DOMAIN);
            }
        }
        let Some(uci) = &solved.uci else { return };
        if uci.overlaps && uci.occasion.is_none() {
            let clause = if uci.misses_timeline { clause::TIMELINE } else { clause::UCI };
            self.add(Level::Error, "pucch", others::uci_not_taken(uci), clause);
        } else if let Some(lost) = others::uci_lost(solved, uci) {
            self.add(Level::Warning, "pucch", &lost, clause::UCI);
        } else if uci.occasion.is_some() && plan.link.is_none() {
            self.add(
                Level::Note,
                "pusch.transport",
                "Q′ needs an MCS and a number of PRBs.",
                clause::Q_PRIME,
            );
        }
    }

    fn configured_grant(&mut self) {
        /// periodicityExt of ConfiguredGrantConfig takes any whole number of slots up to this.
        const MAX_PERIOD_MS: i32 = 640;
        let (solved, numerology) = (self.solved, self.solved.numerology());
        if let Some(period) = solved.plan.period_symbols() {
            if let Some(late) = solved
                .nominals
                .iter()
                .find(|nominal| nominal.symbols.end > solved.bundle_start(nominal.period) + period)
            {
                let message = format!(
                    "The repetitions{} last longer than the period of {period} symbols; a UE does not expect that.",
                    words::of_period(solved, late.period)
                );
                self.add(Level::Warning, "grant.periodSymbols", &message, clause::CONFIGURED_GRANT);
            }
            let slot = numerology.symbols_per_slot();
            let is_short = numerology.mu < 5 && [2, slot / 2].contains(&period);
            if !is_short && (period % slot != 0 || period / slot > MAX_PERIOD_MS * numerology.slots_per_ms())
            {
                let short = if numerology.mu < 5 { format!("2, {} and ", slot / 2) } else { String::new() };
                let message = format!(
                    "RRC cannot signal a period of {period} symbols: it has {short}whole slots up to {MAX_PERIOD_MS} ms."
                );
                self.add(Level::Warning, "grant.periodSymbols", &message, clause::RRC);
            }
        }
        if solved.arrival.is_some_and(|arrival| arrival.sent_from.is_none()) {
            let message = "No occasion in the drawn periods may start a block after the data arrives; draw more periods.";
            self.add(Level::Warning, "grant.dataArrival", message, clause::CONFIGURED_GRANT);
        }
    }

    fn scheduling(&mut self) {
        let (solved, numerology) = (self.solved, self.solved.numerology());
        let Some(symbols) = solved.scheduling_symbols() else { return };
        if symbols.start < 0 {
            self.add(
                Level::Note,
                "grant.dci",
                "The DCI lies before slot 0 and is not drawn.",
                clause::TIME_DOMAIN,
            );
        } else if solved.checked.cell.duplex == Duplex::Tdd
            && symbols.clone().any(|symbol| solved.grid.symbol(symbol).direction == Direction::Uplink)
        {
            let message = format!(
                "With this K2 the grant would be received on uplink: {}.",
                words::symbols(&symbols, numerology)
            );
            self.add(Level::Warning, "grant.dci.k2", &message, clause::SLOT_CONFIGURATION);
        }
        let needed =
            preparation_half_symbols(numerology, solved.settings().ue.processing_capability.or_default(1));
        // N2 is stated in symbols of the normal prefix.
        let gap = solved.bundle_start(0) - symbols.end;
        if solved.plan.kind != GrantKind::Rar && gap * 2 * 14 < needed * numerology.symbols_per_slot() {
            let needed = crate::text::decimal(i64::from(needed) * 500);
            let message = format!(
                "The PUSCH starts {} after the DCI; the UE needs at least N2 = {needed}.",
                words::count(gap, "symbol")
            );
            self.add(Level::Warning, "grant.dci.k2", &message, clause::PREPARATION);
        }
    }

    fn frequency(&mut self) {
        let (Some(starts), Some(hopping)) = (self.solved.hop_starts(), &self.solved.settings().pusch.hopping)
        else {
            return;
        };
        if starts[1] + *hopping.rb_count > *hopping.bwp_size {
            let message = format!(
                "The second hop starts at resource block {} and runs past the BWP of {}.",
                starts[1], *hopping.bwp_size
            );
            self.add(Level::Warning, "pusch.hopping.rbOffset", &message, clause::HOPPING);
        }
        let plan = &self.solved.plan;
        if hopping.mode == HoppingMode::InterSlot && plan.scheme == Scheme::TypeA && plan.k == 1 {
            self.add(
                Level::Warning,
                "pusch.hopping.mode",
                "Inter-slot hopping is meant for a PUSCH of several slots.",
                clause::HOPPING,
            );
        }
    }

    fn payload(&mut self) {
        let Some(link) = self.solved.plan.link else { return };
        if let Some(name) = self.name(&|occasion| occasion.is_sent() && occasion.payload.is_none()) {
            let message = format!("{name} is too short for this DM-RS configuration.");
            self.add(Level::Error, "pusch.transport", &message, clause::DMRS);
        } else if self.solved.plan.has_transport_block && self.solved.block.is_none() {
            self.add(
                Level::Error,
                "pusch.transport",
                "DM-RS and overhead leave no room for a transport block.",
                clause::BLOCK_SIZE,
            );
        }
        if self.solved.plan.first.mapping == MappingType::A
            && link.dmrs.additional_position == 3
            && link.dmrs.type_a_position == 3
        {
            let message = "dmrs-AdditionalPosition 3 needs dmrs-TypeA-Position 2.";
            self.add(Level::Error, "pusch.transport.dmrsAdditionalPosition", message, clause::DMRS);
        }
        if let Some(name) = self.name(&|occasion| {
            occasion.is_sent() && occasion.payload.as_ref().is_some_and(|payload| payload.is_too_short())
        }) {
            let message = format!("{name} has a code rate above 1 and cannot be decoded alone.");
            self.add(Level::Warning, "pusch.transport.mcs", &message, clause::BLOCK_SIZE);
        }
    }

    fn unused(&mut self) {
        let (solved, checked) = (self.solved, &self.solved.checked);
        for (index, event) in checked.settings.events.iter().enumerate() {
            let Some(why) = others::event_without_effect(solved, index) else { continue };
            let term = words::event(event.kind);
            let is_unexpected = event.kind == EventKind::Sfi
                && reach(solved, event.kind, solved.period_at(event.symbols(solved.numerology()).start))
                    == Reach::ScheduledByDci;
            let message = format!("{} in slot {} has no effect: {why}.", term.label, *event.slot);
            self.add(
                if is_unexpected { Level::Warning } else { Level::Note },
                &format!("events[{index}]"),
                &message,
                term.clause,
            );
        }
        for (field, when) in &checked.ignored {
            self.add(
                Level::Note,
                field,
                &format!("{field} is kept but ignored: it is used only {when}."),
                clause::TIME_DOMAIN,
            );
        }
        let (cell, is_type_b) = (&checked.cell, solved.plan.scheme == Scheme::TypeB);
        let is_full_duplex = matches!(cell.duplex, Duplex::Fdd | Duplex::Sul);
        let type_b_only = "counts for Type B alone";
        let full_duplex = "does not stop a full-duplex UE";
        let drawn_only = [
            ("cell.coreset0", cell.coreset0.is_some() && !is_type_b, type_b_only),
            ("cell.switchingGap", cell.switching_gap > 0 && !is_type_b, type_b_only),
            ("cell.invalidSymbolPattern", cell.pattern.is_some() && !is_type_b, type_b_only),
            ("cell.channelOccupancy", cell.idle.is_some() && !is_type_b, type_b_only),
            ("cell.ssb", cell.ssb.is_some() && is_full_duplex, full_duplex),
            ("cell.ncdSsb", cell.ncd_ssb.is_some() && is_full_duplex, full_duplex),
            ("cell.additionalPciSsb", cell.additional_pci_ssb.is_some() && is_full_duplex, full_duplex),
            (
                "paint",
                cell.paint.uses(Brush::Invalid) && !is_type_b,
                "marks invalid symbols, which count for Type B alone",
            ),
            (
                "paint",
                cell.duplex != Duplex::Tdd
                    && [Brush::Downlink, Brush::Flexible].iter().any(|&brush| cell.paint.uses(brush)),
                "sets directions, which only TDD has",
            ),
        ];
        for (field, _, why) in drawn_only.into_iter().filter(|(_, holds, _)| *holds) {
            self.add(
                Level::Note,
                field,
                &format!("{field} is kept but ignored: it {why}."),
                clause::TIME_DOMAIN,
            );
        }
    }
}
