//! Where SS/PBCH blocks lie (TS 38.213 4.1).

use super::time::{MILLISECOND, Numerology, Periodic, Tc};
use crate::error::{Error, Result};
use crate::scenario::{OptionalNumber, Ssb, SsbCase};
use crate::text::any_of;

const SSB_SYMBOLS: i32 = 4;

impl SsbCase {
    pub fn numerology(self) -> Numerology {
        Numerology::normal([15, 30, 30, 120, 240, 480, 960][self as usize])
    }

    pub fn is_fr2(self) -> bool {
        self.numerology().scs_khz() > 30
    }

    pub fn bitmap_lengths(self) -> &'static [i32] {
        if self.is_fr2() { &[64] } else { &[4, 8] }
    }

    /// The first symbol of a candidate within its half frame, in the case's own spacing.
    pub fn first_symbol(self, index: usize) -> i32 {
        // Cases D and E leave out every fifth n.
        let (firsts, stride, skips_fifth): (&[i32], i32, bool) = match self {
            Self::A | Self::C => (&[2, 8], 14, false),
            Self::B => (&[4, 8, 16, 20], 28, false),
            Self::D => (&[4, 8, 16, 20], 28, true),
            Self::E => (&[8, 12, 16, 20, 32, 36, 40, 44], 56, true),
            Self::F | Self::G => (&[2, 9], 14, false),
        };
        let group = (index / firsts.len()) as i32;
        let n = if skips_fifth { group + group / 4 } else { group };
        firsts[index % firsts.len()] + stride * n
    }
}

/// A checked SSB configuration.
#[derive(Clone, Debug, PartialEq)]
pub struct Burst {
    pub case: SsbCase,
    /// Indices of the blocks that are transmitted.
    pub indices: Vec<usize>,
    /// Start of the burst's half frame.
    pub offset: Tc,
    pub blocks: Periodic,
}

impl Burst {
    /// # Errors
    /// If the bitmap's length or the offset does not suit the case or the period.
    pub fn new(ssb: &Ssb) -> Result<Self> {
        let (case, bits) = (ssb.case, &ssb.positions_in_burst.0);
        if !case.bitmap_lengths().contains(&(bits.len() as i32)) {
            let allowed = format!("{} bits in case {}", any_of(case.bitmap_lengths()), case.name());
            return Err(Error::new("positionsInBurst", format!("{} bits", bits.len()), allowed));
        }
        let (period_ms, offset_ms) = (ssb.period_ms.or_default(20), ssb.offset_ms.or_default(0));
        if offset_ms % 5 != 0 || offset_ms >= period_ms {
            return Err(Error::new(
                "offsetMs",
                offset_ms,
                format!("a multiple of 5 below the period of {period_ms} ms"),
            ));
        }
        let offset = i64::from(offset_ms) * MILLISECOND;
        let indices: Vec<_> = (0..bits.len()).filter(|&index| bits[index]).collect();
        let spans = indices.iter().map(|&index| {
            let first = case.first_symbol(index);
            let span = case.numerology().span(first..first + SSB_SYMBOLS);
            (index, span.start + offset..span.end + offset)
        });
        let blocks = Periodic::new(i64::from(period_ms) * MILLISECOND, spans.collect());
        Ok(Self { case, indices, offset, blocks })
    }
}
