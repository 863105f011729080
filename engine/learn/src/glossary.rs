//! Terms that explain themselves wherever the page uses them.

use pusch_grid_scenario::settings::Scheme;

/// Each term, with what it means.
pub const TERMS: &[(&str, &str)] = &[
    ("PUSCH", "Physical uplink shared channel: what carries a phone's data to the network."),
    (
        "PUCCH",
        "Physical uplink control channel: carries acknowledgements and reports when there is no PUSCH.",
    ),
    ("UE", "User equipment: the standard's name for the phone."),
    ("gNB", "The standard's name for a 5G base station."),
    ("uplink data", "Data that goes from the phone to the network. The other direction is the downlink."),
    (
        "does not expect",
        "The standard's way to forbid something to the network. If the network does it all the same, \
         the standard does not say what the phone does.",
    ),
    (
        "nominal repetition",
        "One of the K copies that a Type B grant lays out, L symbols long, before anything cuts it.",
    ),
    (
        "actual repetition",
        "A run of usable symbols in one nominal repetition and one slot. It is sent unless omitted.",
    ),
    (
        "RV",
        "Redundancy version: which part of the coded bits a repetition carries. \
         RV0 starts with the data itself.",
    ),
    ("Ks", "The standard's name for the slot in which the grant starts. It has nothing to do with K."),
    ("K2", "The number of slots from the grant to the PUSCH that it schedules."),
    ("latency", "The time from the moment when data is ready to the end of the last symbol that is sent."),
    ("DDDSU", "A TDD pattern, one letter for each slot: three downlink slots, a special one, an uplink one."),
    (
        "special slot",
        "The slot in which TDD turns from downlink to uplink. \
         10:2:2 means ten downlink, two flexible and two uplink symbols.",
    ),
    ("switching gap", "Symbols after downlink that Type B may not use, while the phone turns to sending."),
    (
        "subcarrier spacing",
        "The distance between the tones of the signal. At 15 kHz a slot lasts 1 ms, and at 30 kHz 0.5 ms.",
    ),
    ("transport block", "The piece of data that one PUSCH carries. All its repetitions carry the same one."),
    ("code rate", "The bits of data for each coded bit that is sent. A lower rate stands more noise."),
    ("SSB", "Synchronisation signal block: four downlink symbols by which a phone finds the cell."),
    ("SLIV", "Start and length indicator value: S and L packed into one number."),
    ("DCI", "Downlink control information: the message that carries a grant to the phone."),
    ("TDD", "Time-division duplex: downlink and uplink take turns on the same frequencies."),
    ("FDD", "Frequency-division duplex: downlink and uplink each have frequencies of their own."),
    ("SBFD", "Subband full duplex: the cell receives on part of its frequencies while it sends on the rest."),
    ("QPSK", "Quadrature phase-shift keying: a robust modulation, with two bits on each subcarrier."),
    ("CORESET#0", "The symbols in which a phone is told where to find the cell's system information."),
    ("TBoMS", "Transport block processing over multiple slots: one block is spread over N slots."),
    ("DM-RS", "Demodulation reference signal: a known signal that shows what the air did to the data."),
    (
        "SRS",
        "Sounding reference signal. Each SRS resource set stands for one beam, towards one reception point.",
    ),
    ("CSI", "Channel state information: the phone's report on the downlink's quality."),
    ("UCI", "Uplink control information: acknowledgements, channel reports and scheduling requests."),
    (
        "HARQ",
        "Hybrid automatic repeat request: the receiver combines all it gets of a block, and acknowledges it.",
    ),
    (
        "MCS",
        "Modulation and coding scheme: a number that says how densely the data is packed. \
         A low MCS carries less data and stands more noise.",
    ),
    (
        "PRB",
        "Physical resource block: twelve neighbouring subcarriers, the unit in which frequency is granted.",
    ),
    ("CRC", "Cyclic redundancy check: a few added bits that show whether a block was decoded rightly."),
    ("BWP", "Bandwidth part: the share of the carrier that the phone works in."),
    ("SFI", "Slot format indicator: a DCI that gives flexible symbols a direction."),
    ("RAR", "Random access response: the network's first answer to a phone, with the grant for Msg3."),
    ("DAPS", "Dual active protocol stack: a handover in which the phone keeps both cells for a while."),
];

/// What a scheme does, in the terms that its figure is labelled with.
pub fn introduction(scheme: Scheme) -> &'static str {
    match scheme {
        Scheme::TypeB => {
            "Type B lays a PUSCH's nominal repetitions end to end. Slot boundaries, downlink and the \
             switching gap cut them into actual repetitions, each with an RV."
        }
        Scheme::TypeA => "Type A repeats a PUSCH on the same symbols of each slot, each time with an RV.",
        Scheme::Tboms => "TBoMS spreads one transport block over N slots, and repeats those with an RV each.",
    }
}

/// Cuts text into plain pieces and terms. A term has its index in `TERMS`, but only where it first appears.
pub fn mark_terms(text: &str) -> Vec<(&str, Option<usize>)> {
    let mut pieces: Vec<(&str, Option<usize>)> = Vec::new();
    let mut plain_from = 0;
    for (at, _) in text.char_indices() {
        let is_inside_word = text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '-');
        if at < plain_from || is_inside_word {
            continue;
        }
        let Some(index) = TERMS.iter().position(|(term, _)| starts_with_term(&text[at..], term)) else {
            continue;
        };
        if pieces.iter().all(|(_, seen)| *seen != Some(index)) {
            let rest = text[at + TERMS[index].0.len()..].trim_start_matches(char::is_alphanumeric);
            let end = text.len() - rest.len();
            pieces.extend([(&text[plain_from..at], None), (&text[at..end], Some(index))]);
            plain_from = end;
        }
    }
    pieces.push((&text[plain_from..], None));
    pieces
}

/// `RV2` and `SSBs` start with a term, and `DCIO` does not.
fn starts_with_term(text: &str, term: &str) -> bool {
    let after = text.strip_prefix(term).map(|after| after.strip_prefix('s').unwrap_or(after));
    after.is_some_and(|after| !after.starts_with(char::is_alphabetic))
}
