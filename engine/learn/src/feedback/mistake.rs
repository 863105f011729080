//! What can be wrong with an answer, in words.

/// What can be wrong with an answer, or with one piece of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "`Mistake::words` describes each")]
pub enum Mistake {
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
    RvMissing,
    WrongRv,
}

impl Mistake {
    /// Its name, and the rule that it breaks.
    pub fn words(self) -> [&'static str; 2] {
        match self {
            Self::OmittedNotCounted => [
                "An omitted repetition not counted",
                "The RV steps once for each actual repetition, even for a single symbol that is omitted.",
            ],
            Self::RvPerNominal => [
                "RV stepped per nominal",
                "The RV steps once for each actual repetition, so the two parts of a split nominal differ.",
            ],
            Self::SingleSymbolKept => {
                ["A single symbol kept", "An actual repetition of one symbol is omitted, unless L = 1."]
            }
            Self::FlexibleTakenForInvalid => {
                ["Flexible taken for invalid", "Type B uses flexible symbols just as it uses uplink ones."]
            }
            Self::Postponed => [
                "A lost repetition postponed",
                "The grant ends with its last nominal repetition. What is lost is not made up later.",
            ],
            Self::FirstRvIgnored => {
                ["The first RV ignored", "The order 0, 2, 3, 1 starts at the RV that the grant names."]
            }
            Self::RvsCountedUp => ["RVs counted upwards", "The RVs go 0, 2, 3, 1, and not 0, 1, 2, 3."],
            Self::LostNominalCounted => [
                "A lost nominal counted",
                "A nominal repetition with no usable symbol has no actual repetition, so the RV does not step.",
            ],
            Self::CrossesSlot => {
                ["A repetition across a slot boundary", "An actual repetition stays inside one slot."]
            }
            Self::CrossesNominal => [
                "A repetition outside its nominal",
                "An actual repetition stays inside one nominal repetition.",
            ],
            Self::UsesInvalid => {
                ["An invalid symbol used", "The phone sends nothing on downlink, gap or invalid symbols."]
            }
            Self::LeavesSymbols => [
                "Usable symbols left out",
                "Every run of two or more usable symbols in a nominal repetition is sent.",
            ],
            Self::CutsTooOften => [
                "A cut with no cause",
                "An actual repetition ends only at its nominal's end, a slot boundary or an invalid symbol.",
            ],
            Self::OmitsWrongly => [
                "The wrong repetition omitted",
                "Here only an actual repetition of a single symbol is omitted.",
            ],
            Self::RvMissing => ["An RV not picked", "Pick an RV for each repetition that is sent."],
            Self::WrongRv => [
                "A wrong RV",
                "The RVs walk 0, 2, 3, 1 from the grant's RV, one step for each actual repetition.",
            ],
        }
    }
}
