//! The mutual information of one coded bit sent by QPSK through white Gaussian noise.

use std::f64::consts::{LN_2, PI};

/// A signal-to-noise ratio, Es/N0, in decibels.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Snr(pub f64);

impl Snr {
    fn ratio(self) -> f64 {
        10_f64.powf(self.0 / 10.0)
    }
}

impl std::fmt::Display for Snr {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        let sign = if tenths < 0 { "−" } else { "" };
        write!(f, "{sign}{}.{}\u{a0}dB", tenths.abs() / 10, tenths.abs() % 10)
    }
}

/// What a coded bit tells the receiver once it has come `copies` times: from 0 to 1 bit.
///
/// A bit takes one branch of QPSK, with half the energy and half the noise, so its own ratio is Es/N0. Its
/// copies add that up to γ. Its log-likelihood ratio is then 2γ + 2√γ·z for a standard normal z, and the
/// information is 1 − E[log₂(1 + exp(−LLR))].
pub fn bit_information(snr: Snr, copies: i64) -> f64 {
    /// The trapezoid rule over ±7 standard deviations.
    const STEP: f64 = 0.2;
    const STEPS: i32 = 35;
    let gamma = snr.ratio() * copies as f64;
    let doubt = (-STEPS..=STEPS).map(|step| {
        let z = f64::from(step) * STEP;
        let density = (-z * z / 2.0).exp() / (2.0 * PI).sqrt();
        let llr = 2.0 * gamma + 2.0 * gamma.sqrt() * z;
        density * (-llr).exp().ln_1p() / LN_2 * STEP
    });
    (1.0 - doubt.sum::<f64>()).max(0.0)
}

/// The least ratio at which `is_enough` holds, by bisection; none if it never does.
pub fn least_snr(is_enough: impl Fn(Snr) -> bool) -> Option<Snr> {
    let mut low = -60.0;
    let mut high = 20.0;
    if !is_enough(Snr(high)) {
        return None;
    }
    while high - low > 0.001 {
        let middle = f64::midpoint(low, high);
        if is_enough(Snr(middle)) {
            high = middle;
        } else {
            low = middle;
        }
    }
    Some(Snr(high))
}
