//! Terms that explain themselves wherever the page uses them.

/// Each term, with what it means.
pub const TERMS: &[(&str, &str)] = &[
    ("PUSCH", "Physical uplink shared channel: what carries a phone's data to the network."),
    (
        "PUCCH",
        "Physical uplink control channel: carries acknowledgements and reports when there is no PUSCH to ride on.",
    ),
    ("UE", "User equipment: the phone or device."),
    (
        "RV",
        "Redundancy version: where a repetition starts reading the coded bits. RV0 starts with the data itself.",
    ),
    ("SSB", "Synchronisation signal block: four downlink symbols by which a UE finds and measures the cell."),
    ("SLIV", "Start and length indicator value: S and L packed into one number."),
    ("DCI", "Downlink control information: the message that grants the UE a transmission."),
    ("TDD", "Time-division duplex: downlink and uplink take turns on one carrier."),
    ("FDD", "Frequency-division duplex: downlink and uplink each have a carrier of their own."),
    ("SBFD", "Subband full duplex: the cell receives in part of the carrier while it sends in the rest."),
    (
        "QPSK",
        "Quadrature phase-shift keying: the most robust common modulation, with two bits on each subcarrier.",
    ),
    ("CORESET#0", "The control resource set in which a UE is told where the cell's system information is."),
    ("TBoMS", "Transport block processing over multiple slots: one block is spread over N slots."),
    ("DM-RS", "Demodulation reference signal: known symbols from which the receiver estimates the channel."),
    (
        "SRS",
        "Sounding reference signal. Each SRS resource set stands for one beam, towards one reception point.",
    ),
    ("CSI", "Channel state information: the UE's report on the downlink's quality."),
    ("UCI", "Uplink control information: acknowledgements, channel reports and scheduling requests."),
    (
        "HARQ",
        "Hybrid automatic repeat request: the receiver combines all it gets of a block, and acknowledges it.",
    ),
    ("MCS", "Modulation and coding scheme: an index that sets the bits in each symbol and the code rate."),
    ("PRB", "Physical resource block: twelve subcarriers."),
    ("BWP", "Bandwidth part: the share of the carrier that the UE works in."),
    ("SFI", "Slot format indicator: a DCI that gives flexible symbols a direction."),
    ("RAR", "Random access response: the network's first answer to a UE, with the grant for Msg3."),
    ("DAPS", "Dual active protocol stack: a handover in which the UE keeps both cells for a while."),
];

/// Cuts text into plain pieces and terms, each term with its index in `TERMS` the first time it appears.
pub fn mark_terms(text: &str) -> Vec<(&str, Option<usize>)> {
    let mut pieces: Vec<(&str, Option<usize>)> = Vec::new();
    let mut plain_from = 0;
    for (at, _) in text.char_indices() {
        let stands_alone = |term: &str| {
            // `RV2` and `SSBs` are the term; `DCIO` would not be.
            let after = text[at..].strip_prefix(term).map(|after| after.strip_prefix('s').unwrap_or(after));
            after.is_some_and(|after| !after.starts_with(char::is_alphabetic))
                && !text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '-')
        };
        let index = TERMS.iter().position(|(term, _)| at >= plain_from && stands_alone(term));
        if let Some(index) = index.filter(|&index| pieces.iter().all(|(_, seen)| *seen != Some(index))) {
            let rest = text[at + TERMS[index].0.len()..].trim_start_matches(char::is_alphanumeric);
            let end = text.len() - rest.len();
            pieces.extend([(&text[plain_from..at], None), (&text[at..end], Some(index))]);
            plain_from = end;
        }
    }
    pieces.push((&text[plain_from..], None));
    pieces
}
