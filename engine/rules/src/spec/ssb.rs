//! Where SS/PBCH blocks lie (TS 38.213 4.1).

use super::time::{MILLISECOND, Numerology, Occurrence, Periodic, Symbol, Tc};
use pusch_grid_scenario::settings::{Ssb, SsbCase};
use pusch_grid_scenario::spell::any_of;
use pusch_grid_scenario::{Error, Result, Span, path};

const SSB_SYMBOLS: i32 = 4;

/// What TS 38.213 4.1 gives for each SSB case.
pub trait CaseRules: Copy {
    /// The SSB's own spacing.
    fn numerology(self) -> Numerology;

    /// The first symbol of a candidate within its half frame, in the case's own spacing.
    fn first_symbol(self, index: usize) -> Symbol;

    /// Whether the case is one of frequency range 2.
    fn is_fr2(self) -> bool {
        self.numerology().scs_khz() > 30
    }

    /// The lengths that ssb-PositionsInBurst may have.
    fn bitmap_lengths(self) -> &'static [usize] {
        if self.is_fr2() { &[64] } else { &[4, 8] }
    }

    /// The longest of those.
    fn longest_bitmap(self) -> usize {
        self.bitmap_lengths().iter().copied().max().unwrap_or(0)
    }
}

impl CaseRules for SsbCase {
    fn numerology(self) -> Numerology {
        Numerology::normal(match self {
            Self::A => 15,
            Self::B | Self::C => 30,
            Self::D => 120,
            Self::E => 240,
            Self::F => 480,
            Self::G => 960,
        })
    }

    fn first_symbol(self, index: usize) -> Symbol {
        let (firsts, stride): (&[i32], i32) = match self {
            Self::A | Self::C => (&[2, 8], 14),
            Self::B | Self::D => (&[4, 8, 16, 20], 28),
            Self::E => (&[8, 12, 16, 20, 32, 36, 40, 44], 56),
            Self::F | Self::G => (&[2, 9], 14),
        };
        let group = (index / firsts.len()) as i32;
        // Cases D and E leave out every fifth n.
        let n = if matches!(self, Self::D | Self::E) { group + group / 4 } else { group };
        Symbol(firsts[index % firsts.len()] + stride * n)
    }
}

/// A checked SSB configuration.
#[derive(Clone, Debug, PartialEq)]
pub struct Burst {
    /// Its pattern.
    pub case: SsbCase,
    /// Indices of the blocks that are transmitted.
    pub indices: Vec<usize>,
    /// Start of the burst's half frame.
    pub offset: Tc,
    /// When those blocks are sent.
    pub blocks: Periodic,
}

impl Burst {
    /// # Errors
    /// If the bitmap's length or the offset does not suit the case or the period.
    pub fn new(ssb: &Ssb) -> Result<Self> {
        let &Ssb { case, period_ms, offset_ms, .. } = ssb;
        let bits = &ssb.positions_in_burst.0;
        if !case.bitmap_lengths().contains(&bits.len()) {
            let allowed = format!("{} bits in case {}", any_of(case.bitmap_lengths()), case.name());
            return Err(Error::new(path!(Ssb, "positionsInBurst"), format!("{} bits", bits.len()), allowed));
        }
        if offset_ms % 5 != 0 || offset_ms >= period_ms {
            let allowed = format!("a multiple of 5 below the period of {period_ms} ms");
            return Err(Error::new(path!(Ssb, "offsetMs"), offset_ms, allowed));
        }
        let offset = MILLISECOND * offset_ms;
        let indices: Vec<_> = (0..bits.len()).filter(|&index| bits[index]).collect();
        let blocks = indices.iter().map(|&ssb| {
            let time = case.numerology().time_of(Span::sized(case.first_symbol(ssb), SSB_SYMBOLS));
            Occurrence { ssb, time }.delayed(offset)
        });
        let blocks = Periodic::new(MILLISECOND * period_ms, blocks);
        Ok(Self { case, indices, offset, blocks })
    }
}
