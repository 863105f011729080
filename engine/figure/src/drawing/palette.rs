//! The figure's colours. Letters, hatching and dashes tell everything that a colour tells.

use pusch_grid_scenario::settings::Style;

/// What something is drawn in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named after what it colours")]
pub enum Ink {
    None,
    Ground,
    Text,
    Muted,
    Rule,
    Hairline,
    Picked,
    Band,
    Downlink,
    Uplink,
    Subband,
    Flexible,
    Ssb,
    SolidSsb,
    Invalid,
    SolidInvalid,
    Hatch,
    Rv0,
    Rv1,
    Rv2,
    Rv3,
    OnRv,
    OnPaleRv,
    RvEdge,
    Signal,
    Accent,
    Changed,
    Alert,
}

impl Ink {
    /// As SVG writes it. The RVs follow Okabe and Ito's colour-blind-safe hues, and in black and white
    /// pale step by step in their usual order: 0, 2, 3, 1.
    pub fn colour(self, style: Style) -> &'static str {
        let [colour, black_and_white, dark] = match self {
            Self::None => ["none", "none", "none"],
            Self::Ground => ["#ffffff", "#ffffff", "#161b22"],
            Self::Text => ["#1b2430", "#000000", "#e8edf3"],
            Self::Muted => ["#4d5968", "#333333", "#a9b4c2"],
            Self::Rule => ["#aeb8c4", "#808080", "#4b5665"],
            Self::Hairline => ["#dde2e8", "#d0d0d0", "#303945"],
            Self::Picked => ["#f3f7fd", "#f7f7f7", "#1b2533"],
            Self::Band => ["#eff1f4", "#f0f0f0", "#222933"],
            Self::Downlink => ["#cddcee", "#c8c8c8", "#26405f"],
            Self::Uplink => ["#d7efdc", "#ffffff", "#1d4530"],
            Self::Subband => ["#b9e3c3", "#ffffff", "#27603f"],
            Self::Flexible => ["#ffffff", "#ececec", "#161b22"],
            Self::SolidSsb => ["#f2c24e", "#909090", "#8a6c1f"],
            Self::SolidInvalid => ["#e79a8c", "#787878", "#96504a"],
            Self::Ssb => ["#fde3a0", "#a8a8a8", "#66501a"],
            Self::Invalid => ["#fde9e5", "#ffffff", "#4a2523"],
            Self::Hatch => ["#e79a8c", "#a0a0a0", "#96504a"],
            Self::Rv0 => ["#0b5cad", "#000000", "#6cb2f7"],
            Self::Rv1 => ["#8a3f8f", "#e6e6e6", "#d9a0dd"],
            Self::Rv2 => ["#00775a", "#6a6a6a", "#4fcfa5"],
            Self::Rv3 => ["#b24700", "#b0b0b0", "#f7a262"],
            Self::OnRv => ["#ffffff", "#ffffff", "#0d1117"],
            Self::OnPaleRv => ["#ffffff", "#000000", "#0d1117"],
            Self::RvEdge => ["#ffffff", "#000000", "#161b22"],
            Self::Signal => ["#ece6fa", "#e4e4e4", "#382f57"],
            Self::Accent => ["#5b3cc4", "#000000", "#b9a5ff"],
            Self::Changed => ["#c77700", "#000000", "#ffc857"],
            Self::Alert => ["#b3261e", "#000000", "#ff9a90"],
        };
        match style {
            Style::Colour => colour,
            Style::BlackAndWhite => black_and_white,
            Style::Dark => dark,
        }
    }

    /// What is written on the box of an RV.
    pub(super) fn on_rv(rv: Option<i32>) -> Self {
        if matches!(rv, Some(1 | 3)) { Self::OnPaleRv } else { Self::OnRv }
    }

    pub(super) fn of_rv(rv: Option<i32>) -> Self {
        rv.map_or(Self::Muted, |rv| [Self::Rv0, Self::Rv1, Self::Rv2, Self::Rv3][rv as usize % 4])
    }
}
