//! The figure's colours. Letters, hatching and dashes tell everything that a colour tells.

use crate::scenario::Style;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    None,
    Ground,
    Text,
    Muted,
    Rule,
    Band,
    Downlink,
    Uplink,
    Ssb,
    Invalid,
    Hatch,
    Rv0,
    Rv1,
    Rv2,
    Rv3,
    OnRv,
    Signal,
    Accent,
    Alert,
}

/// In the order of `Ink`: colour, black and white, dark. The RVs follow Okabe and Ito's colour-blind-safe hues.
const COLOURS: [[&str; 3]; 19] = [
    ["none", "none", "none"],
    ["#ffffff", "#ffffff", "#161b22"],
    ["#1b2430", "#000000", "#e8edf3"],
    ["#4d5968", "#333333", "#a9b4c2"],
    ["#aeb8c4", "#808080", "#4b5665"],
    ["#eff1f4", "#f0f0f0", "#222933"],
    ["#cddcee", "#c8c8c8", "#26405f"],
    ["#d7efdc", "#ffffff", "#1d4530"],
    ["#fde3a0", "#a8a8a8", "#66501a"],
    ["#fde9e5", "#ffffff", "#4a2523"],
    ["#e79a8c", "#a0a0a0", "#96504a"],
    ["#0b5cad", "#1a1a1a", "#6cb2f7"],
    ["#8a3f8f", "#6b6b6b", "#d9a0dd"],
    ["#00775a", "#3d3d3d", "#4fcfa5"],
    ["#b24700", "#575757", "#f7a262"],
    ["#ffffff", "#ffffff", "#0d1117"],
    ["#ece6fa", "#e4e4e4", "#382f57"],
    ["#5b3cc4", "#000000", "#b9a5ff"],
    ["#b3261e", "#000000", "#ff9a90"],
];

impl Ink {
    pub fn colour(self, style: Style) -> &'static str {
        COLOURS[self as usize][style as usize]
    }

    pub fn of_rv(rv: Option<i32>) -> Self {
        rv.map_or(Self::Muted, |rv| [Self::Rv0, Self::Rv1, Self::Rv2, Self::Rv3][rv as usize % 4])
    }
}
