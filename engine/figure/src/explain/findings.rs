//! The sentence for each finding.

use super::{marks, pucch, words};
use pusch_grid_rules::findings::{Fact, Finding, Occasions};
use pusch_grid_rules::occasions::Solved;
use pusch_grid_scenario::Span;
use pusch_grid_scenario::spell::{decimal, join};

/// What a finding on this result says.
pub fn message(solved: &Solved, finding: &Finding) -> String {
    let numerology = solved.numerology();
    let label = finding.field.field().map_or("This setting", |field| field.label);
    let plain = |sentence: &str| sentence.to_owned();
    match finding.fact {
        // The cell.
        Fact::SsbOnUplink { ssb, symbol } => {
            format!(
                "SSB {ssb} lies on uplink {}; a UE does not expect that.",
                words::symbols(Span::one(symbol), numerology)
            )
        }
        Fact::PaintedSsbOnUplink(slot) => {
            format!("An SSB is painted on an uplink symbol of slot {slot}; a UE does not expect that.")
        }
        Fact::Coreset0Unpaired { case, khz } => {
            format!("No table pairs SSB case {} with a CORESET#0 at {khz} kHz.", case.name())
        }
        Fact::SsbOfOtherRange(case) => format!(
            "SSB case {} belongs to another frequency range than this cell at {} kHz.",
            case.name(),
            numerology.scs_khz()
        ),
        Fact::OnReferenceCellDownlink(occasions) => format!(
            "{} lies where the reference cell receives in the same band; a UE does not expect a DCI to \
             schedule that.",
            named(solved, occasions)
        ),

        // Subband full duplex.
        Fact::SbfdOverUplink => plain(
            "SBFD is set on uplink symbols, which stay non-SBFD: only downlink and \
            flexible ones have a subband.",
        ),
        Fact::SbfdPaintUnused => plain(
            "SBFD paint is ignored here: it counts only in TDD, for a connected UE or for Msg3 after an \
             SBFD PRACH occasion.",
        ),
        Fact::FirstMixesTypes => plain(
            "The first occasion sets the valid symbol type, so it may not have both SBFD and non-SBFD \
             symbols. The figure goes by its first symbol.",
        ),
        Fact::NoValidType => plain(
            "Under Configuration 1, a Type 1 configured grant must be given its valid symbol type. The \
             figure takes non-SBFD.",
        ),
        Fact::SrsSetsWithSbfd => plain(
            "With SBFD each symbol type has one SRS resource set, so repetitions cannot take turns \
             between two.",
        ),
        Fact::ConfiguredOnCoreset0(occasions) => format!(
            "{} lies on an SBFD symbol of CORESET#0, where a UE does not expect a configured grant.",
            named(solved, occasions)
        ),
        Fact::SubbandPastBwp(subband) => {
            format!("The uplink subband runs past the BWP, so only {} are usable.", words::prbs(subband))
        }
        Fact::OutsideSubband(occasions, subband) => {
            format!(
                "{} lies in SBFD symbols, but not within the usable {}.",
                named(solved, occasions),
                words::prbs(subband)
            )
        }

        // Repetitions that are drawn by hand.
        Fact::DrawnOnWrongType(occasion, mismatch) => format!(
            "{} is drawn over {}, where this PUSCH may not be sent.",
            named(solved, Occasions { first: occasion, more: 0 }),
            mismatch.label()
        ),
        Fact::DrawnOnInvalid { occasion, causes } => format!(
            "{} is drawn over {}, where this PUSCH may not be sent.",
            named(solved, Occasions { first: occasion, more: 0 }),
            words::causes(causes)
        ),
        Fact::DrawnOverlap { occasion, other } => format!(
            "{} is drawn over {}, and a UE sends only one at a time.",
            named(solved, Occasions { first: occasion, more: 0 }),
            words::occasion(solved, &solved.occasions()[other])
        ),
        Fact::DrawnBeforeGrant(occasions) => format!(
            "{} is drawn before the grant, which starts at {}.",
            named(solved, occasions),
            words::symbols(Span::one(solved.bundle_start(0)), numerology)
        ),
        Fact::DrawnWindowNeedsBundling => plain("A drawn window shows only when DM-RS bundling is on."),

        // The grant and its allocation.
        Fact::NothingSent => plain("Nothing is sent: every repetition is lost or omitted."),
        Fact::NothingOfRowSent => {
            plain("Nothing is sent; a UE expects at least one PUSCH of the row to avoid downlink and SSBs.")
        }
        Fact::GapInRow(index) => {
            format!(
                "PUSCH {index} does not start where the one before it ends; only a row with extendedK2 \
                may leave gaps."
            )
        }
        Fact::SeveralPuschsInSlot(slot) => {
            format!("Slot {slot} holds several PUSCHs; a UE does not expect that at 480 or 960 kHz.")
        }
        Fact::PlainMsg3Moved(slot) => format!(
            "Msg3 cannot be sent in slot {}, where its grant points. The figure moves it to slot {slot}, \
             but only a UE that has asked for repetition would.",
            solved.plan().first.slot
        ),
        Fact::MappingAMidSlot => plain(
            "Mapping type A must start at symbol 0, and some occasions of this grant do not. The figure \
             uses mapping type B.",
        ),
        Fact::K2NeedsMultiPusch(k2) => {
            format!("RRC can signal a K2 of {k2} only in a multi-PUSCH row; in any other row it ends at 32.")
        }
        Fact::CandidatesWithoutTimer => plain(
            "RRC configures back-to-back candidates only with cg-RetransmissionTimer, under which the UE \
             chooses the RVs.",
        ),
        Fact::StartingFromRv0WithTimer => {
            plain("RRC does not configure startingFromRV0 together with cg-RetransmissionTimer.")
        }
        Fact::KNotInRepK(ref values) => format!(
            "A Type 1 grant with Type A takes its K from repK, which cannot be {}: in {} it is {}.",
            solved.plan().k,
            words::release(solved),
            join(values, "or")
        ),
        Fact::DfiWithoutTimer => plain(
            "A UE gets an ACK in DFI only with cg-RetransmissionTimer, under which the UE chooses \
             the RVs.",
        ),
        Fact::Capability2InFr2 => {
            plain("Frequency range 2 has no processing capability 2, so N2 is that of capability 1.")
        }
        Fact::TooManyInSlot { slot, count, limit } => {
            format!("Slot {slot} holds {count} actual repetitions; this UE can send {limit} in a slot.")
        }
        Fact::LongerThanPeriod { bundle, period_symbols } => format!(
            "The repetitions{} last longer than the period of {period_symbols} symbols; a UE does not \
             expect that.",
            words::of_period(solved, bundle)
        ),
        Fact::PeriodNotInRrc { period_symbols, ref short, longest_ms } => {
            let periods =
                short.iter().map(i32::to_string).chain([format!("whole slots up to {longest_ms} ms")]);
            format!(
                "RRC cannot signal a period of {period_symbols} symbols: it has {}.",
                join(periods, "and")
            )
        }
        Fact::PeriodNotInRelease15 { slots, ref listed } => format!(
            "Release 15 has no period of {slots} slots. At {} kHz it has {} slots.",
            numerology.scs_khz(),
            join(listed, "and")
        ),
        Fact::NoStartAfterArrival => plain(
            "No occasion in the drawn periods may start a block after the data arrives; draw more \
             periods.",
        ),
        Fact::DciBeforeSlot0 => plain("The DCI lies before slot 0 and is not drawn."),
        Fact::DciOnUplink(symbols) => {
            format!(
                "With this K2 the grant would be received on uplink: {}.",
                words::symbols(symbols, numerology)
            )
        }
        Fact::TooSoonAfterDci { gap, n2_half_symbols } => format!(
            "The PUSCH starts {} {} the DCI ends; the UE needs at least N2 = {} symbols after it.",
            words::count(gap.abs(), "symbol"),
            if gap < 0 { "before" } else { "after" },
            decimal(n2_half_symbols * 500)
        ),

        // CSI and UCI.
        Fact::CsiAloneIsSplit => plain(
            "With no transport block, a UE expects each nominal repetition to be one whole actual \
             repetition.",
        ),
        Fact::SemiPersistentCsiWithData => plain(
            "A semi-persistent CSI report is never sent with data, so the figure has no transport block.",
        ),
        Fact::SemiPersistentCsiInRow => plain(
            "A multi-PUSCH row can carry only an aperiodic CSI report, so the semi-persistent one is \
             left out.",
        ),
        Fact::CsiOnSingleSymbol => plain(
            "The CSI report rides on the first actual repetition, which a UE does not expect to be a single \
             symbol.",
        ),
        Fact::CsiLost => plain("The CSI report is lost: the occasion that would carry it is not sent."),
        Fact::SeveralHarqAcks(occasion) => format!(
            "{} would take the HARQ-ACK of several PUCCHs, which a UE does not expect. The figure shows \
             the first.",
            named(solved, Occasions { first: occasion, more: 0 })
        ),
        Fact::PucchsOverlap(symbols) => format!(
            "Two PUCCHs overlap {}. A UE would merge them or drop one; the figure treats each by itself.",
            words::on_symbols(symbols, numerology)
        ),
        Fact::PucchNotSent(slot, causes) => {
            format!("The PUCCH in slot {slot} overlaps {}, so it is not sent.", words::causes(causes))
        }
        Fact::UciMissesTimeline => pucch::MISSES_TIMELINE.to_owned(),
        Fact::UciOnSingleSymbols => pucch::ON_SINGLE_SYMBOLS.to_owned(),
        Fact::UciLost(occasion) => pucch::uci_lost(solved, occasion),
        Fact::QPrimeNeedsCoding => plain("Q′ needs an MCS and a number of PRBs."),

        // Frequency hopping.
        Fact::HopPastBwp { rb_start, bwp_size } => {
            format!("The second hop starts at resource block {rb_start} and runs past the BWP of {bwp_size}.")
        }
        Fact::InterSlotHoppingInOneSlot => plain("Inter-slot hopping is meant for a PUSCH of several slots."),
        Fact::RepeatedMsg3HopsInSlot => plain("A repeated Msg3 hops from slot to slot, not within a slot."),
        Fact::IntervalNotInTdd(interval) => {
            format!("TDD has no hopping interval of {interval} slots: it has 2, 4, 5, 10 and 20.")
        }
        Fact::SbfdHopNeedsSubband => plain(
            "A hop in SBFD symbols stays within the uplink subband. Give the subband, or the figure shows \
             no hop there.",
        ),

        // What a scheme or a waveform cannot have.
        Fact::SeveralCodeBlocks(count) => {
            format!(
                "This transport block needs {count} code blocks, and TBoMS allows only one. Lower the \
                MCS, the PRBs or N."
            )
        }
        Fact::PrbsNotForPrecoding(prbs) => {
            format!(
                "Transform precoding cannot take {prbs} PRBs: their number may have no prime factor \
                above 5."
            )
        }
        Fact::McsAbove(highest) => {
            format!("{} can have an MCS of {highest} at most.", solved.plan().kind.label())
        }
        Fact::BundlingWithLayers => plain("With DM-RS bundling, Type B is limited to one layer."),
        Fact::RepetitionWithLayers => plain("Repeated Type A is limited to one layer."),
        Fact::BundlingAboveQpsk => plain("A UE bundles DM-RS only up to QPSK, and this MCS is above that."),

        // DM-RS bundling.
        Fact::NoSuchCapability(slots) => {
            format!(
                "No UE has a longest window of {slots} slots here: it is 2 to 16 in TDD, and otherwise \
                4 to 32."
            )
        }
        Fact::WindowTooLong(slots) => {
            format!(
                "A window of {slots} slots is longer than the {} that this UE can keep.",
                solved.longest_window()
            )
        }
        Fact::NoHopInterval => plain(
            "With DM-RS bundling, inter-slot hopping needs the slots between hops or a window length. The \
             figure hops in every slot.",
        ),

        // Cover codes.
        Fact::OccWithTboms => {
            plain("Cover codes are defined for Type A and not for TBoMS, so the figure has none.")
        }
        Fact::OccWithSrsSets => {
            plain("Cover codes are not defined for two SRS resource sets: a group must keep its phase.")
        }
        Fact::OccWithHopping => plain("A UE does not expect frequency hopping with a cover code."),
        Fact::OccInTdd => plain("UEs support cover codes only in satellite bands, and none of those is TDD."),
        Fact::OccWithoutPrecoding => plain("UEs support cover codes only with transform precoding."),
        Fact::SkipInGroup(occasion) => format!(
            "A slot is skipped inside the cover code group of {}, and a UE may not keep its phase over \
             that gap.",
            words::occasion(solved, &solved.occasions()[occasion])
        ),
        Fact::GroupInPart(occasions) => format!(
            "{} is sent, but not all of its cover code group is, so the code no longer separates this UE \
             from others.",
            named(solved, occasions)
        ),

        // DM-RS and the code rate.
        Fact::TooShortForDmrs(occasions) => {
            format!("{} is too short for this DM-RS configuration.", named(solved, occasions))
        }
        Fact::NoRoomForBlock => plain("DM-RS and overhead leave no room for a transport block."),
        Fact::ThirdDmrsPosition => plain("dmrs-AdditionalPosition 3 needs dmrs-TypeA-Position 2."),
        Fact::RateAboveOne(occasions) => {
            format!("{} has a code rate above 1 and cannot be decoded alone.", named(solved, occasions))
        }

        // What is set and not used.
        Fact::EventWithoutEffect { event, why } => {
            let event = &solved.settings().events[event];
            format!(
                "{} in slot {} has no effect: {}.",
                event.kind.label(),
                event.slot,
                marks::no_effect(solved, event.kind, why)
            )
        }
        Fact::Unused { when } => format!("“{label}” is ignored here: it is used only {when}."),
        Fact::ForTypeBOnly => format!("“{label}” is ignored here: it affects only Type B."),
        Fact::SsbInFullDuplex => {
            format!("“{label}” is ignored here: a full-duplex UE sends while it receives SSBs.")
        }
        Fact::InvalidPaintOutsideTypeB => {
            plain("Symbols painted invalid are ignored here: they affect only Type B.")
        }
        Fact::DirectionPaintOutsideTdd => {
            plain("Only TDD has downlink and flexible symbols, so the symbols painted so stay uplink.")
        }
    }
}

/// Names the first of some occasions, and counts the rest.
fn named(solved: &Solved, Occasions { first, more }: Occasions) -> String {
    let first = words::capitalised(&words::occasion(solved, &solved.occasions()[first]));
    if more == 0 { first } else { format!("{first} (and {more} more)") }
}
