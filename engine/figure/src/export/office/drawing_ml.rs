//! Places, outlines and colours in DrawingML, which Word and PowerPoint share.

use super::groups::Item;
use super::natives::{Native, Outline, around};
use super::xml::{Element, tag};
use crate::drawing::{Area, Dash, Ink, Point};
use pusch_grid_scenario::settings::Style;

pub const NAMESPACE: &str = "http://schemas.openxmlformats.org/drawingml/2006/main";

/// English Metric Units, in which DrawingML measures, for a pixel at its natural size.
const EMU_PER_PIXEL: f64 = 9525.0;

/// The size and the colours that shapes are written in.
#[derive(Clone, Copy)]
pub struct Pen {
    /// How much the figure is enlarged; 1 is its natural size.
    pub zoom: f64,
    pub style: Style,
}

impl Pen {
    pub fn emu(self, pixels: i32) -> i64 {
        (f64::from(pixels) * self.zoom * EMU_PER_PIXEL).round() as i64
    }

    /// A font's size. Office has none under one point.
    pub fn points(self, pixels: i32) -> f64 {
        (f64::from(pixels) * self.zoom * 0.75).max(1.0)
    }

    /// Six hexadecimal digits.
    pub fn rgb(self, ink: Ink) -> String {
        ink.colour(self.style).trim_start_matches('#').to_uppercase()
    }

    fn colour(self, ink: Ink) -> Element {
        tag("a:srgbClr").set("val", self.rgb(ink))
    }

    pub fn fill(self, ink: Ink) -> Element {
        if ink == Ink::None { tag("a:noFill") } else { self.colour(ink).inside("a:solidFill") }
    }

    /// An area's corner and size, in elements with these names.
    pub fn place(self, area: Area, corner: &'static str, size: &'static str) -> [Element; 2] {
        [
            tag(corner).set("x", self.emu(area.x.0)).set("y", self.emu(area.y.0)),
            tag(size).set("cx", self.emu(area.width)).set("cy", self.emu(area.height)),
        ]
    }

    fn transform(self, area: Area) -> Element {
        tag("a:xfrm").children(self.place(area, "a:off", "a:ext"))
    }

    /// The `a:xfrm` of a group at `place`, whose members' coordinates span `members`.
    pub fn group_transform(self, place: Area, members: Area) -> Element {
        self.transform(place).children(self.place(members, "a:chOff", "a:chExt"))
    }

    /// The children of a shape's `spPr`: its place, outline, fill and edge.
    pub fn properties(self, native: &Native) -> [Element; 4] {
        let [place, outline] = match &native.outline {
            Outline::Box { area, radius } => [self.transform(*area), rectangle(*area, *radius)],
            Outline::Strokes(strokes) => self.strokes(strokes, native),
        };
        let fill = match native.hatching {
            None => self.fill(native.fill),
            Some(hatching) => {
                let ground = if native.fill == Ink::None { Ink::Ground } else { native.fill };
                let colours =
                    [self.colour(hatching).inside("a:fgClr"), self.colour(ground).inside("a:bgClr")];
                tag("a:pattFill").set("prst", "ltUpDiag").children(colours)
            }
        };
        let dash = match native.dash {
            Dash::Solid => "solid",
            Dash::Dashed => "dash",
            Dash::Dotted => "sysDot",
        };
        let edge = tag("a:ln").set("w", self.emu(1)).child(self.fill(native.stroke));
        [place, outline, fill, edge.child(tag("a:prstDash").set("val", dash))]
    }

    /// The place and outline of a plain line if the strokes are one, and else of a freeform.
    fn strokes(self, strokes: &[Vec<Point>], native: &Native) -> [Element; 2] {
        let bounds = native.bounds();
        let place = self.transform(bounds);
        if let [only] = strokes
            && let [from, to] = only[..]
        {
            let rises = (to.0 - from.0).signum() * (to.1 - from.1) < 0;
            return [place.set("flipV", u8::from(rises)), preset("line", None)];
        }
        let mut path =
            tag("a:path").set("w", self.emu(bounds.width).max(1)).set("h", self.emu(bounds.height).max(1));
        for points in strokes {
            for (index, &(x, y)) in points.iter().enumerate() {
                let point = tag("a:pt").set("x", self.emu(x - bounds.x)).set("y", self.emu(y - bounds.y));
                path = path.child(point.inside(if index == 0 { "a:moveTo" } else { "a:lnTo" }));
            }
        }
        if native.fill != Ink::None {
            path = path.child(tag("a:close"));
        }
        let freeform = tag("a:custGeom")
            .children(["a:avLst", "a:gdLst", "a:ahLst", "a:cxnLst"].map(tag))
            .child(tag("a:rect").set_each(&["l", "t"], 0).set("r", "r").set("b", "b"))
            .child(path.inside("a:pathLst"));
        [place, freeform]
    }

    /// A `bodyPr` element that puts a shape's label where the figure has it.
    pub fn text_frame(self, name: &'static str, native: &Native) -> Element {
        // Office centres the label between the insets, so an inset moves it by half of itself.
        let (shape, label) = (native.bounds(), around(native.label.iter().map(|line| line.area)));
        let room = (shape.height - label.height).max(0);
        let below_middle = if label.height == 0 { 0 } else { label.middle().1 - shape.middle().1 };
        let inset = |offset: i32| self.emu((2 * offset).clamp(0, room));
        tag(name)
            .set("wrap", "square")
            .set_each(&["lIns", "rIns"], 0)
            .set("tIns", inset(below_middle))
            .set("bIns", inset(-below_middle))
            .set("anchor", "ctr")
            .child(tag("a:noAutofit"))
    }
}

fn rectangle(area: Area, radius: i32) -> Element {
    if radius == 0 {
        return preset("rect", None);
    }
    // In hundred-thousandths of the shorter side.
    let rounding = (100_000 * radius / area.width.min(area.height).max(1)).min(50_000);
    preset("roundRect", Some(tag("a:gd").set("name", "adj").set("fmla", format!("val {rounding}"))))
}

fn preset(name: &str, adjustment: Option<Element>) -> Element {
    tag("a:prstGeom").set("prst", name).child(tag("a:avLst").children(adjustment))
}

/// Hands out ids, of which each shape and group of a page needs its own.
pub struct Ids(pub u32);

impl Ids {
    /// A `cNvPr` or `docPr` element with the next id.
    pub fn names(&mut self, element: &'static str, name: &str, description: &str) -> Element {
        self.0 += 1;
        let names = tag(element).set("id", self.0).set("name", name);
        if description.is_empty() { names } else { names.set("descr", description) }
    }

    pub fn of_item(&mut self, element: &'static str, item: &Item) -> Element {
        self.names(element, &item.name, &item.description)
    }
}

/// The sans-serif face that Office has for the East Asian script of some text.
pub fn east_asian_font(text: &str) -> &'static str {
    let is_korean = |character: char| matches!(character, '\u{1100}'..='\u{11ff}' | '\u{ac00}'..='\u{d7af}');
    let is_kana = |character: char| matches!(character, '\u{3040}'..='\u{30ff}');
    if text.contains(is_korean) {
        "Malgun Gothic"
    } else if text.contains(is_kana) {
        "Yu Gothic"
    } else {
        "Microsoft YaHei"
    }
}
