//! Where a shape lies and what outline it has, in DrawingML.

use crate::drawing::{Area, Px};

/// English Metric Units, in which DrawingML measures, for a pixel at its natural size.
pub const EMU_PER_PIXEL: i64 = 9525;

/// How much a figure is enlarged; 1 is its natural size.
#[derive(Clone, Copy)]
pub struct Zoom(pub f64);

impl Zoom {
    pub fn emu(self, pixels: impl Into<f64>) -> i64 {
        (pixels.into() * self.0 * EMU_PER_PIXEL as f64).round() as i64
    }

    /// A font's size. Office has none under one point.
    pub fn points(self, pixels: i32) -> f64 {
        (f64::from(pixels) * self.0 * 0.75).max(1.0)
    }
}

/// The `a:off` and `a:ext` of a place in EMU.
pub fn place(x: i64, y: i64, width: i64, height: i64) -> String {
    format!("<a:off x=\"{x}\" y=\"{y}\"/><a:ext cx=\"{width}\" cy=\"{height}\"/>")
}

/// A rectangle, with round corners if it has a radius.
pub fn rectangle(area: Area, radius: i32, zoom: Zoom) -> String {
    let place = place(zoom.emu(area.x.0), zoom.emu(area.y.0), zoom.emu(area.width), zoom.emu(area.height));
    let geometry = if radius > 0 {
        // In hundred-thousandths of the shorter side.
        let rounding = (100_000 * radius / area.width.min(area.height).max(1)).min(50_000);
        format!("\"roundRect\"><a:avLst><a:gd name=\"adj\" fmla=\"val {rounding}\"/></a:avLst>")
    } else {
        "\"rect\"><a:avLst/>".to_owned()
    };
    format!("<a:xfrm>{place}</a:xfrm><a:prstGeom prst={geometry}</a:prstGeom>")
}

/// Some strokes: a plain line if they are one, and else a freeform. None if they have no points.
pub fn path(strokes: &[Vec<(Px, Px)>], zoom: Zoom) -> Option<String> {
    let step = |(index, &(x, y)): (usize, &(Px, Px))| Step {
        command: if index == 0 { "moveTo" } else { "lnTo" },
        points: vec![Point { x: zoom.emu(x.0), y: zoom.emu(y.0) }],
    };
    let steps: Vec<_> = strokes.iter().flat_map(|stroke| stroke.iter().enumerate().map(step)).collect();
    let points = || steps.iter().flat_map(|step| &step.points);
    let left = points().map(|point| point.x).min()?;
    let top = points().map(|point| point.y).min()?;
    let width = points().map(|point| point.x).max()? - left;
    let height = points().map(|point| point.y).max()? - top;
    let place = place(left, top, width, height);
    if let [from, to] = &steps[..]
        && to.command == "lnTo"
    {
        let rises = (to.points[0].x - from.points[0].x).signum() * (to.points[0].y - from.points[0].y) < 0;
        let flip = if rises { " flipV=\"1\"" } else { "" };
        return Some(format!(
            "<a:xfrm{flip}>{place}</a:xfrm><a:prstGeom prst=\"line\"><a:avLst/></a:prstGeom>"
        ));
    }
    let mut commands = String::new();
    for Step { command, points } in &steps {
        let points: String = points
            .iter()
            .map(|point| format!("<a:pt x=\"{}\" y=\"{}\"/>", point.x - left, point.y - top))
            .collect();
        commands += &format!("<a:{command}>{points}</a:{command}>");
    }
    Some(format!(
        "<a:xfrm>{place}</a:xfrm><a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/>\
         <a:pathLst><a:path w=\"{}\" h=\"{}\">{commands}</a:path></a:pathLst></a:custGeom>",
        width.max(1),
        height.max(1),
    ))
}

/// In EMU.
struct Point {
    x: i64,
    y: i64,
}

struct Step {
    command: &'static str,
    points: Vec<Point>,
}
