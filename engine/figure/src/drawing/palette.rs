//! The figure's colours. Letters, hatching and dashes tell everything that a colour tells.

use pusch_grid_scenario::settings::{Fill, Style};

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
    Fill(Fill),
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
            Self::Fill(Fill::White) => ["#ffffff", "#ffffff", "#161b22"],
            Self::Fill(Fill::Grey) => ["#e2e5e9", "#d2d2d2", "#3b434e"],
            Self::Fill(Fill::Blue) => ["#d3e3f6", "#eeeeee", "#26405f"],
            Self::Fill(Fill::Green) => ["#d9eedb", "#eeeeee", "#1d4530"],
            Self::Fill(Fill::Yellow) => ["#fdeab2", "#acacac", "#66501a"],
            Self::Fill(Fill::Red) => ["#f8d3cc", "#ffffff", "#632e2a"],
            Self::Fill(Fill::Purple) => ["#e3d7f2", "#d2d2d2", "#44366b"],
        };
        match style {
            Style::Colour => colour,
            Style::BlackAndWhite => black_and_white,
            Style::Dark => dark,
        }
    }
}

/// The colour of a repetition's box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tint {
    /// The strong colour of an RV; grey where there is none.
    Rv(Option<i32>),
    /// A pale colour, in a dark outline.
    Fill(Fill),
}

impl Tint {
    pub fn ink(self) -> Ink {
        match self {
            Self::Rv(None) => Ink::Muted,
            Self::Rv(Some(rv)) => [Ink::Rv0, Ink::Rv1, Ink::Rv2, Ink::Rv3][rv as usize % 4],
            Self::Fill(fill) => Ink::Fill(fill),
        }
    }

    /// The ink of what is written on it.
    pub fn text(self) -> Ink {
        match self {
            Self::Rv(Some(1 | 3)) => Ink::OnPaleRv,
            Self::Rv(_) => Ink::OnRv,
            Self::Fill(_) => Ink::Text,
        }
    }
}
