//! NR operating bands: TS 38.101-1, -2 and -5 of Release 19, Tables 5.2-1, 5.4.2.3-1 and 5.4.3.3-1.

use pusch_grid_rules::spec::ssb::CaseRules;
use pusch_grid_scenario::settings::{BandKind, SsbCase};
use {Mode::*, SsbCase::*};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Fdd,
    Tdd,
    Sul,
    DownlinkOnly,
}

#[derive(Clone, Copy)]
pub struct Band {
    pub number: i64,
    pub mode: Mode,
    /// The SSB patterns that a UE searches for.
    pub cases: &'static [SsbCase],
    /// The first and last downlink NR-ARFCN.
    arfcns: (i64, i64),
}

/// Number, mode, SSB cases, downlink NR-ARFCNs.
type Row = (u16, Mode, &'static [SsbCase], u32, u32);

const BANDS: &[Row] = &[
    (1, Fdd, &[A], 422_000, 434_000),
    (2, Fdd, &[A], 386_000, 398_000),
    (3, Fdd, &[A], 361_000, 376_000),
    (5, Fdd, &[A, B], 173_800, 178_800),
    (7, Fdd, &[A], 524_000, 538_000),
    (8, Fdd, &[A], 185_000, 192_000),
    (12, Fdd, &[A], 145_800, 149_200),
    (13, Fdd, &[A], 149_200, 151_200),
    (14, Fdd, &[A], 151_600, 153_600),
    (18, Fdd, &[A], 172_000, 175_000),
    (20, Fdd, &[A], 158_200, 164_200),
    (24, Fdd, &[A, B], 305_000, 311_800),
    (25, Fdd, &[A], 386_000, 399_000),
    (26, Fdd, &[A], 171_800, 178_800),
    (28, Fdd, &[A], 151_600, 160_600),
    (29, DownlinkOnly, &[A], 143_400, 145_600),
    (30, Fdd, &[A], 470_000, 472_000),
    (31, Fdd, &[A], 92_500, 93_500),
    (34, Tdd, &[A, C], 402_000, 405_000),
    (38, Tdd, &[A, C], 514_000, 524_000),
    (39, Tdd, &[A, C], 376_000, 384_000),
    (40, Tdd, &[C], 460_000, 480_000),
    (41, Tdd, &[A, C], 499_200, 537_999),
    (46, Tdd, &[C], 743_334, 795_000),
    (48, Tdd, &[C], 636_667, 646_666),
    (50, Tdd, &[C], 286_400, 303_400),
    (51, Tdd, &[A], 285_400, 286_400),
    (53, Tdd, &[A, C], 496_700, 499_000),
    (54, Tdd, &[A], 334_000, 335_000),
    (65, Fdd, &[A], 422_000, 440_000),
    (66, Fdd, &[A, B], 422_000, 440_000),
    (67, DownlinkOnly, &[A], 147_600, 151_600),
    (68, Fdd, &[A], 150_600, 156_600),
    (70, Fdd, &[A], 399_000, 404_000),
    (71, Fdd, &[A], 123_400, 130_400),
    (72, Fdd, &[A], 92_200, 93_200),
    (74, Fdd, &[A], 295_000, 303_600),
    (75, DownlinkOnly, &[A], 286_400, 303_400),
    (76, DownlinkOnly, &[A], 285_400, 286_400),
    (77, Tdd, &[C], 620_000, 680_000),
    (78, Tdd, &[C], 620_000, 653_333),
    (79, Tdd, &[C], 693_334, 733_333),
    (80, Sul, &[], 0, 0),
    (81, Sul, &[], 0, 0),
    (82, Sul, &[], 0, 0),
    (83, Sul, &[], 0, 0),
    (84, Sul, &[], 0, 0),
    (85, Fdd, &[A], 145_600, 149_200),
    (86, Sul, &[], 0, 0),
    (87, Fdd, &[A], 84_000, 85_000),
    (88, Fdd, &[A], 84_400, 85_400),
    (89, Sul, &[], 0, 0),
    (90, Tdd, &[A, C], 499_200, 538_000),
    (91, Fdd, &[A], 285_400, 286_400),
    (92, Fdd, &[A], 286_400, 303_400),
    (93, Fdd, &[A], 285_400, 286_400),
    (94, Fdd, &[A], 286_400, 303_400),
    (95, Sul, &[], 0, 0),
    (96, Tdd, &[C], 795_000, 875_000),
    (97, Sul, &[], 0, 0),
    (98, Sul, &[], 0, 0),
    (99, Sul, &[], 0, 0),
    (100, Fdd, &[A], 183_880, 185_000),
    (101, Tdd, &[A, C], 380_000, 382_000),
    (102, Tdd, &[C], 795_000, 828_333),
    (104, Tdd, &[C], 828_334, 875_000),
    (105, Fdd, &[A], 122_400, 130_400),
    (106, Fdd, &[A], 187_000, 188_000),
    (109, Fdd, &[A], 286_400, 303_400),
    (110, Fdd, &[A], 286_400, 287_000),
    (250, Fdd, &[A, B], 303_600, 311_800),
    (251, Fdd, &[A, B], 303_600, 311_800),
    (252, Fdd, &[A], 436_000, 440_000),
    (253, Fdd, &[A], 303_600, 305_000),
    (254, Fdd, &[A, C], 496_700, 500_000),
    (255, Fdd, &[A, B], 305_000, 311_800),
    (256, Fdd, &[A], 434_000, 440_000),
    (257, Tdd, &[D, E], 2_054_166, 2_104_165),
    (258, Tdd, &[D, E], 2_016_667, 2_070_832),
    (259, Tdd, &[D, E], 2_270_833, 2_337_499),
    (260, Tdd, &[D, E], 2_229_166, 2_279_165),
    (261, Tdd, &[D, E], 2_070_833, 2_084_999),
    (262, Tdd, &[D, E], 2_399_166, 2_415_832),
    (263, Tdd, &[D, F, G], 2_564_083, 2_794_243),
    (510, Fdd, &[D, E], 1_553_336, 1_746_664),
    (511, Fdd, &[D, E], 1_553_336, 1_746_664),
    (512, Fdd, &[D, E], 1_553_336, 1_746_664),
];

impl Band {
    pub const FIRST: Self = Self::new(BANDS[0]);

    const fn new((number, mode, cases, first, last): Row) -> Self {
        Self { number: number as i64, mode, cases, arfcns: (first as i64, last as i64) }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        BANDS.iter().copied().map(Self::new)
    }

    pub fn numbered(number: i64) -> Option<Self> {
        Self::all().find(|band| band.number == number)
    }

    /// The lowest-numbered band with a channel there, which is srsRAN's choice.
    pub fn at_arfcn(arfcn: i64) -> Option<Self> {
        Self::all().find(|band| {
            let (first, last) = band.arfcns;
            // The channel raster, in NR-ARFCNs.
            let step = if band.number == 41 {
                3
            } else if band.number == 90 || first > 600_000 {
                1
            } else {
                20
            };
            first > 0 && (first..=last).contains(&arfcn) && (arfcn - first) % step == 0
        })
    }

    pub fn holds(self, arfcn: i64) -> bool {
        (self.arfcns.0..=self.arfcns.1).contains(&arfcn)
    }

    pub fn is_fr2(self) -> bool {
        self.cases.contains(&D)
    }

    /// The pattern of SSBs with this spacing (TS 38.213 4.1).
    pub fn case_at(band: Option<Self>, khz: i64) -> Option<SsbCase> {
        let case_30 = if band.is_none_or(|band| band.cases.contains(&C)) { C } else { B };
        [A, case_30, D, E, F, G].into_iter().find(|&case| ssb_khz(case) == khz)
    }

    /// L_max, the most SSBs in a half frame (TS 38.213 4.1).
    pub fn most_ssbs(self, case: SsbCase) -> usize {
        // NR-ARFCNs 376000 and 600000 are 1.88 GHz and 3 GHz.
        let threshold = if case == C && self.mode == Tdd { 376_000 } else { 600_000 };
        match case {
            A | B | C if self.arfcns.0 < threshold => 4,
            A | B | C => 8,
            _ => 64,
        }
    }

    /// Which CORESET#0 tables of TS 38.213 13 the band uses.
    pub fn kind(self) -> BandKind {
        match self.number {
            79 | 104 => BandKind::Wide,
            46 | 96 | 102 => BandKind::Shared,
            263 => BandKind::Fr2_2,
            _ => BandKind::Usual,
        }
    }

    /// TS 38.101-1 Table 5.4.3.3-2 and TS 38.101-5 Table 5.4.3.3-1a.
    pub fn has_3_mhz_channels(self) -> bool {
        [5, 12, 26, 28, 31, 72, 85, 87, 88, 100, 106, 110, 254, 255, 256].contains(&self.number)
    }
}

pub fn ssb_khz(case: SsbCase) -> i64 {
    case.numerology().scs_khz().into()
}
