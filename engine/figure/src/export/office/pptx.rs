//! The PowerPoint file.

use super::columns;
use super::contents::Contents;
use super::drawing_ml::{self, Ids, Pen, east_asian_font};
use super::groups::{self, Body, Item};
use super::natives::{Line, Native};
use super::package::{Package, RELATIONSHIPS, SCENARIO};
use super::slides::{self, Deck, Piece};
use super::xml::{Element, tag};
use crate::drawing::metrics::{Script, styled_runs};
use crate::drawing::{Anchor, Area, Ink, Px};

const PRESENTATION: &str = "http://schemas.openxmlformats.org/presentationml/2006/main";
const TABLE: &str = "http://schemas.openxmlformats.org/drawingml/2006/table";

pub fn write(contents: &Contents) -> Vec<u8> {
    let deck = Deck::new(contents);
    let pen = Pen { zoom: 1.0, style: contents.style };
    let mut package = Package::new("ppt/presentation.xml", contents);
    let mut names = Vec::new();
    for (number, piece) in (1..).zip(&deck.pieces) {
        // The slide's own tree has the id 1.
        let mut ids = Ids(1);
        let mut shapes = Vec::new();
        if number == 1 {
            shapes.push(figure(contents, &deck, &mut ids));
            shapes.extend(contents.caption.as_ref().map(|text| caption(text, deck.caption, pen, &mut ids)));
        }
        shapes.extend(piece.as_ref().map(|piece| table(piece, &deck.column_widths, pen, &mut ids)));
        let name = format!("slides/slide{number}.xml");
        package.add(&format!("ppt/{name}"), "presentationml.slide", slide(shapes, pen));
        package.relate(&format!("ppt/{name}"), &[("slideLayout", "../slideLayouts/slideLayout1.xml")]);
        names.push(name);
    }
    add_presentation(&mut package, &names, pen);
    add_master(&mut package);
    package.finish()
}

fn root(name: &'static str) -> Element {
    tag(name).set("xmlns:p", PRESENTATION).set("xmlns:a", drawing_ml::NAMESPACE)
}

fn add_presentation(package: &mut Package, slide_names: &[String], pen: Pen) {
    let mut related = vec![
        ("slideMaster", "slideMasters/slideMaster1.xml"),
        ("theme", "theme/theme1.xml"),
        ("presProps", "presProps.xml"),
        ("viewProps", "viewProps.xml"),
        SCENARIO,
    ];
    // The ids of slides start at 256, and those of masters at 2 to the 31st.
    let master = tag("p:sldMasterId").set("id", 1_u32 << 31).set("r:id", "rId1");
    let mut slides = Vec::new();
    for (id, name) in (256..).zip(slide_names) {
        related.push(("slide", name));
        slides.push(tag("p:sldId").set("id", id).set("r:id", format!("rId{}", related.len())));
    }
    let default_font = tag("a:defRPr")
        .set("sz", 1800)
        .children([tag("a:latin").set("typeface", "+mn-lt"), tag("a:ea").set("typeface", "+mn-ea")]);
    let presentation = root("p:presentation")
        .set("xmlns:r", RELATIONSHIPS)
        .children([master.inside("p:sldMasterIdLst"), tag("p:sldIdLst").children(slides)])
        .child(tag("p:sldSz").set("cx", pen.emu(slides::WIDTH)).set("cy", pen.emu(slides::HEIGHT)))
        .child(tag("p:notesSz").set("cx", 6_858_000).set("cy", 9_144_000))
        .child(default_font.inside("a:lvl1pPr").inside("p:defaultTextStyle"));
    package.add("ppt/presentation.xml", "presentationml.presentation.main", presentation);
    package.relate("ppt/presentation.xml", &related);
    package.add("ppt/presProps.xml", "presentationml.presProps", root("p:presentationPr"));
    package.add("ppt/viewProps.xml", "presentationml.viewProps", root("p:viewPr"));
}

/// A slide must have a layout, that a master, and that a theme.
fn add_master(package: &mut Package) {
    let layout = "ppt/slideLayouts/slideLayout1.xml";
    let master = "ppt/slideMasters/slideMaster1.xml";
    package.add_fixed(layout, "presentationml.slideLayout", include_str!("parts/layout.xml"));
    package.relate(layout, &[("slideMaster", "../slideMasters/slideMaster1.xml")]);
    package.add_fixed(master, "presentationml.slideMaster", include_str!("parts/master.xml"));
    package.relate(
        master,
        &[("slideLayout", "../slideLayouts/slideLayout1.xml"), ("theme", "../theme/theme1.xml")],
    );
    package.add_fixed("ppt/theme/theme1.xml", "theme", include_str!("parts/theme.xml"));
}

fn slide(shapes: Vec<Element>, pen: Pen) -> Element {
    let background = tag("p:bgPr").children([pen.fill(Ink::Ground), tag("a:effectLst")]).inside("p:bg");
    let names = group_names(Ids(0).names("p:cNvPr", "", ""));
    let tree = tag("p:spTree").children([names, tag("p:grpSpPr")]).children(shapes);
    root("p:sld")
        .child(tag("p:cSld").children([background, tree]))
        .child(tag("a:masterClrMapping").inside("p:clrMapOvr"))
}

fn group_names(names: Element) -> Element {
    tag("p:nvGrpSpPr").children([names, tag("p:cNvGrpSpPr"), tag("p:nvPr")])
}

fn figure(contents: &Contents, deck: &Deck, ids: &mut Ids) -> Element {
    let pen = Pen { zoom: deck.zoom, style: contents.style };
    let whole = Area { width: contents.figure.width, height: contents.figure.height, ..Area::default() };
    // The pen enlarges the group's corner too.
    let unzoomed = |at: Px| Px((f64::from(at.0) / deck.zoom).round() as i32);
    let place = Area { x: unzoomed(deck.figure.x), y: unzoomed(deck.figure.y), ..whole };
    let names = ids.names("p:cNvPr", &contents.title, &contents.description);
    group(names, pen.group_transform(place, whole), &groups::members(contents), pen, ids)
}

fn group(names: Element, transform: Element, members: &[Item], pen: Pen, ids: &mut Ids) -> Element {
    let members = members.iter().map(|item| {
        let names = ids.of_item("p:cNvPr", item);
        match &item.body {
            Body::Shape(native) => shape(names, native, pen),
            Body::Group(inner) => {
                group(names, pen.group_transform(item.bounds(), item.bounds()), inner, pen, ids)
            }
        }
    });
    tag("p:grpSp").children([group_names(names), transform.inside("p:grpSpPr")]).children(members)
}

fn shape(names: Element, native: &Native, pen: Pen) -> Element {
    let kind = tag("p:cNvSpPr").set("txBox", u8::from(native.is_text_box()));
    let shape = tag("p:sp")
        .child(tag("p:nvSpPr").children([names, kind, tag("p:nvPr")]))
        .child(tag("p:spPr").children(pen.properties(native)));
    if native.label.is_empty() {
        return shape;
    }
    let lines = native.label.iter().map(|line| paragraph(line, pen));
    shape.child(tag("p:txBody").child(pen.text_frame("a:bodyPr", native)).children(lines))
}

fn paragraph(line: &Line, pen: Pen) -> Element {
    let alignment = match line.anchor {
        Anchor::Start => "l",
        Anchor::Middle => "ctr",
        Anchor::End => "r",
    };
    // In hundredths of a point, rounded down to the tenth that PowerPoint shows.
    let size = (pen.points(line.size) * 10.0 + 0.01) as i32 * 10;
    let runs = styled_runs(&line.text, line.variable).into_iter().map(|run| {
        // In thousandths of a percent of the size, as PowerPoint's own buttons set it.
        let baseline = match run.script {
            Script::Normal => 0,
            Script::Sub => -25_000,
            Script::Super => 30_000,
        };
        let format = tag("a:rPr")
            .set("sz", size)
            .set("b", u8::from(line.bold))
            .set("i", u8::from(run.is_italic))
            .set("baseline", baseline)
            .set("noProof", 1)
            .children([pen.fill(line.ink), tag("a:latin").set("typeface", "Arial")])
            .child(tag("a:ea").set("typeface", east_asian_font(&line.text)));
        tag("a:r").children([format, tag("a:t").text(run.text)])
    });
    let layout = tag("a:pPr").set("algn", alignment);
    tag("a:p").child(layout).children(runs).child(tag("a:endParaRPr").set("sz", size))
}

fn caption(text: &str, area: Area, pen: Pen, ids: &mut Ids) -> Element {
    let label = vec![Line::flowing(text, slides::CAPTION_TEXT, true, Anchor::Middle)];
    shape(ids.names("p:cNvPr", "Caption", ""), &Native { label, ..Native::patch(area, Ink::None) }, pen)
}

fn table(piece: &Piece, widths: &[i32], pen: Pen, ids: &mut Ids) -> Element {
    let columns = widths.iter().map(|&width| tag("a:gridCol").set("w", pen.emu(width)));
    let rows = piece.rows.iter().enumerate().map(|(index, row)| {
        let cells = row.cells.iter().map(|text| cell(text, index == 0, pen));
        tag("a:tr").set("h", pen.emu(row.height)).children(cells)
    });
    let table = tag("a:tbl")
        .children([tag("a:tblPr").set("firstRow", 1), tag("a:tblGrid").children(columns)])
        .children(rows);
    let names = [ids.names("p:cNvPr", "Table", ""), tag("p:cNvGraphicFramePr"), tag("p:nvPr")];
    tag("p:graphicFrame")
        .child(tag("p:nvGraphicFramePr").children(names))
        .child(tag("p:xfrm").children(pen.place(piece.area, "a:off", "a:ext")))
        .child(tag("a:graphicData").set("uri", TABLE).child(table).inside("a:graphic"))
}

fn cell(text: &str, is_heading: bool, pen: Pen) -> Element {
    const HALF_POINT: i32 = 6350;
    let text = paragraph(&Line::flowing(text, slides::TABLE_TEXT, is_heading, Anchor::Start), pen);
    let borders = ["a:lnL", "a:lnR", "a:lnT", "a:lnB"]
        .map(|edge| tag(edge).set("w", HALF_POINT).child(pen.fill(Ink::Rule)));
    let padding = pen.emu(columns::PADDING);
    let layout = tag("a:tcPr")
        .set_each(&["marL", "marR"], padding)
        .set_each(&["marT", "marB"], padding / 2)
        .set("anchor", "ctr")
        .children(borders)
        .child(pen.fill(if is_heading { Ink::Band } else { Ink::None }));
    tag("a:tc").children([tag("a:txBody").children([tag("a:bodyPr"), text]), layout])
}
