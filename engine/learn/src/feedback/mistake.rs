//! What can be wrong with an answer, in words.

/// What can be wrong with an answer, or with one piece of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "`Mistake::name` and `Mistake::rule` describe each")]
pub enum Mistake {
    // In the actual row.
    OmittedNotCounted,
    RvPerNominal,
    SingleSymbolKept,
    FlexibleTakenForInvalid,
    Postponed,
    FirstRvIgnored,
    RvsCountedUp,
    LostNominalCounted,
    CrossesSlot,
    CrossesNominal,
    UsesInvalid,
    LeavesSymbols,
    CutsTooOften,
    OmitsWrongly,
    SendsBlocked,
    SendsOmitted,
    RvMissing,
    WrongRv,
    // Only with Type A.
    SlotsCountedOtherwise,
    NotSameSymbols,
    SlotNotCounted,
    LeavesRepetition,
    // In the nominal row.
    NominalCut,
    NominalLength,
    NominalStart,
    NominalCount,
}

impl Mistake {
    /// A few words that name the mistake.
    pub fn name(self) -> &'static str {
        match self {
            Self::OmittedNotCounted => "An omitted repetition not counted",
            Self::RvPerNominal => "RV stepped per nominal",
            Self::SingleSymbolKept => "A single symbol kept",
            Self::FlexibleTakenForInvalid => "Flexible taken for invalid",
            Self::Postponed => "A lost repetition postponed",
            Self::FirstRvIgnored => "The first RV ignored",
            Self::RvsCountedUp => "RVs counted upwards",
            Self::LostNominalCounted => "A lost nominal counted",
            Self::CrossesSlot => "A repetition across a slot boundary",
            Self::CrossesNominal => "A repetition outside its nominal",
            Self::UsesInvalid => "An invalid symbol used",
            Self::LeavesSymbols => "Usable symbols left out",
            Self::CutsTooOften => "A cut with no cause",
            Self::OmitsWrongly => "The wrong repetition omitted",
            Self::SendsBlocked | Self::SendsOmitted => "An omitted repetition sent",
            Self::RvMissing => "An RV not picked",
            Self::WrongRv => "A wrong RV",
            Self::SlotsCountedOtherwise => "Slots counted the other way",
            Self::NotSameSymbols => "Other symbols than the grant's",
            Self::SlotNotCounted => "A slot that does not count",
            Self::LeavesRepetition => "A repetition left out",
            Self::NominalCut => "A nominal repetition cut",
            Self::NominalLength => "A wrong length",
            Self::NominalStart => "A wrong start",
            Self::NominalCount => "Too many or too few",
        }
    }

    /// The rule that the mistake breaks.
    pub fn rule(self) -> &'static str {
        match self {
            Self::OmittedNotCounted => "A repetition that is omitted still takes its step in the RV order.",
            Self::RvPerNominal => {
                "The RV steps once for each actual repetition, so each part of a cut nominal takes a step."
            }
            Self::SingleSymbolKept => "An actual repetition of one symbol is omitted, unless L = 1.",
            Self::FlexibleTakenForInvalid => "The phone uses flexible symbols just as it uses uplink ones.",
            Self::Postponed => {
                "The grant ends with its last nominal repetition. What is lost is not made up later."
            }
            Self::FirstRvIgnored => "The order 0, 2, 3, 1 starts at the RV that the grant names.",
            Self::RvsCountedUp => "The RVs go 0, 2, 3, 1, and not 0, 1, 2, 3.",
            Self::LostNominalCounted => {
                "A nominal repetition with no usable symbol has no actual repetition, so it takes no RV step."
            }
            Self::CrossesSlot => "An actual repetition stays inside one slot.",
            Self::CrossesNominal => "An actual repetition stays inside one nominal repetition.",
            Self::UsesInvalid => "The phone sends nothing on downlink, gap or other invalid symbols.",
            Self::LeavesSymbols => {
                "Each whole run of usable symbols in a nominal repetition is an actual repetition."
            }
            Self::CutsTooOften => {
                "An actual repetition ends only at its nominal's end, a slot boundary or an invalid symbol."
            }
            Self::OmitsWrongly => {
                "Nothing keeps the phone from sending the repetition that you have omitted."
            }
            Self::SendsOmitted => "The phone omits a repetition that you have drawn as sent.",
            Self::SendsBlocked => {
                "A repetition is omitted whole if the phone may not send on even one of its symbols."
            }
            Self::RvMissing => "Pick an RV for each repetition that is sent.",
            Self::WrongRv => "The RVs follow their order, one step for each repetition, sent or omitted.",
            Self::SlotsCountedOtherwise => {
                "Consecutive counting counts every slot. Available counting skips a slot that cannot be used."
            }
            Self::NotSameSymbols => {
                "Type A never cuts or moves a repetition: each has symbols S to S + L − 1."
            }
            Self::SlotNotCounted => {
                "Type A has one repetition in each of the K slots that count, and no more."
            }
            Self::LeavesRepetition => "The phone sends in each counted slot in which nothing is in the way.",
            Self::NominalCut => {
                "A nominal repetition stays whole. Boundaries and invalid symbols cut only the actual row."
            }
            Self::NominalLength => "Every nominal repetition is L symbols long.",
            Self::NominalStart => {
                "Nominal 0 starts at symbol S, and each of the others starts where the one before it ends."
            }
            Self::NominalCount => {
                "There are K nominal repetitions, whether or not the phone can send on them."
            }
        }
    }
}
