//! How much the figure is enlarged, text and all, where the window has room to spare.

use pusch_grid_figure::drawing::{Lens, Options};
use pusch_grid_rules::study::Study;

/// The figure's width on a laptop. Enlarging it never shows fewer slots than fit there.
const LAPTOP_WIDTH: i32 = 940;
/// It is laid out at least this wide, which keeps its text in proportion to the window.
const LEAST_WIDTH: f64 = 680.0;
/// It grows to at most this share of the window's height, so that the results stay in sight.
const SHARE_OF_HEIGHT: f64 = 0.44;
const MOST: f64 = 2.25;
/// Scales are multiples of this, so that a small change of the window or the figure changes none.
const STEP: f64 = 0.125;

/// The largest scale that a container of `options.width` allows.
pub fn by_width(study: &Study, options: &Options) -> f64 {
    let slots_at = |width: i32| Lens::opening(study, &Options { width, ..options.clone() }).len();
    let width = f64::from(options.width);
    let mut scale = in_steps(width / LEAST_WIDTH);
    if scale > 1.0 {
        let needed = slots_at(options.width.min(LAPTOP_WIDTH));
        while scale > 1.0 && slots_at((width / scale) as i32) < needed {
            scale -= STEP;
        }
    }
    scale
}

/// The largest scale that the window allows for a figure of this height.
pub fn by_height(figure_height: i32, window_height: f64) -> f64 {
    in_steps(window_height * SHARE_OF_HEIGHT / f64::from(figure_height))
}

fn in_steps(scale: f64) -> f64 {
    ((scale / STEP).floor() * STEP).clamp(1.0, MOST)
}
