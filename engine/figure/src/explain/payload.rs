//! Explains what an occasion carries, and on which resource blocks.

use super::explanation::Explanation;
use super::{pucch, reading, sbfd, words};
use pusch_grid_rules::clause;
use pusch_grid_rules::occasions::{Occasion, Payload, Solved};
use pusch_grid_scenario::settings::HoppingMode;
use pusch_grid_scenario::spell::decimal;

pub(super) fn carries(out: &mut Explanation, solved: &Solved, index: usize) {
    let occasion = &solved.occasions()[index];
    let noun = words::noun(solved);
    if let Some(hops) = occasion.hops {
        let second = hops.second_rb_start.map(|start| {
            format!(", and hops to {start} after {}", words::count(occasion.length() / 2, "symbol"))
        });
        out.say(&format!(
            "The {noun} starts at resource block {}{}.",
            hops.rb_start,
            second.unwrap_or_default()
        ));
        let hops = solved.settings().pusch.hopping_mode().is_some();
        out.cite(if hops { clause::HOPPING } else { clause::FREQUENCY_DOMAIN });
        sbfd::prbs(out, solved, occasion);
        if solved.settings().rules.hop_in_rbgs.is_some() {
            out.rely_on(reading::RBG_OFFSET);
        }
    }
    if occasion.carries_csi {
        out.say("The CSI report is sent here.");
        out.cite(clause::CSI);
    } else if !solved.plan().has_transport_block {
        out.say(&format!("The {noun} carries neither a transport block nor the CSI report."));
    }
    if let Some(uci) = solved.uci_on(index) {
        out.say(if uci.is_by_hand {
            "The drawing puts UCI here."
        } else {
            "The PUCCH's HARQ-ACK is sent here."
        });
        out.cite(clause::UCI);
        pucch::q_prime(out, solved, uci);
    }
    let Some(payload) = &occasion.payload else { return };
    let dmrs: Vec<_> =
        payload.dmrs.iter().map(|&symbol| solved.numerology().index_of(symbol).to_string()).collect();
    out.say(&format!("DM-RS is on symbol{} {}.", if dmrs.len() == 1 { "" } else { "s" }, dmrs.join(", ")));
    out.cite(clause::DMRS);
    if solved.plan().kind.is_msg3() {
        out.cite(clause::DMRS_PROCEDURE);
        if solved.settings().pusch.hopping_mode().is_some() && !occasion.hops_in_slot() {
            out.rely_on(reading::MSG3_HOPPING_DMRS);
        }
    }
    block(out, solved, occasion, payload);
}

fn block(out: &mut Explanation, solved: &Solved, occasion: &Occasion, payload: &Payload) {
    let Some(block) = payload.block else { return };
    if solved.plan().coding.is_some_and(|coding| coding.mcs.modulation_order == 1) {
        out.say("The modulation is π/2-BPSK, so each resource element holds one coded bit.");
        out.cite(clause::MCS);
    }
    let crc_bits = block.count * block.block_bits - block.transport_bits;
    let rate =
        payload.code_rate().map_or(String::new(), |rate| format!(", a code rate of {}", decimal(rate)));
    let holder = if solved.plan().n > 1 { "whole repetition" } else { words::noun(solved) };
    out.say(&format!(
        "The {holder} has {} coded bits for a block of {} bits and its {crc_bits} bits of CRC{rate}.",
        payload.repetition_bits, block.transport_bits
    ));
    if payload.is_too_short() {
        out.say("That is too few to decode alone.");
    }
    out.cite(clause::BLOCK_SIZE);
    let hops_in_some_slots = solved.settings().pusch.hopping_mode() == Some(HoppingMode::IntraSlot)
        && solved.occasions().iter().any(|other| other.hops_in_slot() != occasion.hops_in_slot());
    if hops_in_some_slots {
        out.rely_on(reading::BLOCK_BY_FIRST);
    }
}
