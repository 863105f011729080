//! The PowerPoint file.

use super::outline::{self, Zoom};
use super::package::{DRAWING, Package, RELATIONSHIPS, SCENARIO};
use super::shapes::{self, Label, Native, TEXT_FRAME, fill};
use super::slides::{self, Piece, Plan};
use super::{Contents, columns};
use crate::drawing::{Anchor, Area, Ink};
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::spell::escape_markup;

const PRESENTATION: &str = "http://schemas.openxmlformats.org/presentationml/2006/main";
const NATURAL: Zoom = Zoom(1.0);

// Each shape of a slide has an id of its own; the slide's tree has 1.
const GROUP_ID: u32 = 2;
const CAPTION_ID: u32 = 3;
const TABLE_ID: u32 = 4;
const FIRST_SHAPE_ID: u32 = 5;

pub fn write(contents: &Contents) -> Vec<u8> {
    let plan = Plan::new(contents);
    let mut package = Package::new("ppt/presentation.xml", contents);
    let mut names = Vec::new();
    for (number, piece) in (1..).zip(&plan.pieces) {
        let mut shapes = String::new();
        if number == 1 {
            shapes += &group(contents, &plan);
            shapes.extend(contents.caption.as_ref().map(|text| caption(text, plan.caption, contents.style)));
        }
        shapes.extend(piece.as_ref().map(|piece| table(piece, &plan.column_widths, contents.style)));
        let name = format!("slides/slide{number}.xml");
        package.add(&format!("ppt/{name}"), "presentationml.slide", slide(&shapes, contents.style));
        package.relate(&format!("ppt/{name}"), &[("slideLayout", "../slideLayouts/slideLayout1.xml")]);
        names.push(name);
    }
    add_presentation(&mut package, &names);
    add_master(&mut package);
    package.finish()
}

fn add_presentation(package: &mut Package, slide_names: &[String]) {
    let mut related = vec![
        ("slideMaster", "slideMasters/slideMaster1.xml"),
        ("theme", "theme/theme1.xml"),
        ("presProps", "presProps.xml"),
        ("viewProps", "viewProps.xml"),
        SCENARIO,
    ];
    let mut list = String::new();
    // The ids of slides start at 256, and those of masters at 2 to the 31st.
    for (id, name) in (256..).zip(slide_names) {
        related.push(("slide", name));
        list += &format!("<p:sldId id=\"{id}\" r:id=\"rId{}\"/>", related.len());
    }
    let presentation = format!(
        "<p:presentation xmlns:p=\"{PRESENTATION}\" xmlns:r=\"{RELATIONSHIPS}\">\
         <p:sldMasterIdLst><p:sldMasterId id=\"2147483648\" r:id=\"rId1\"/></p:sldMasterIdLst><p:sldIdLst>{list}</p:sldIdLst>\
         <p:sldSz cx=\"{}\" cy=\"{}\"/><p:notesSz cx=\"6858000\" cy=\"9144000\"/></p:presentation>",
        NATURAL.emu(slides::WIDTH),
        NATURAL.emu(slides::HEIGHT),
    );
    package.add("ppt/presentation.xml", "presentationml.presentation.main", presentation);
    package.relate("ppt/presentation.xml", &related);
    let properties = format!("<p:presentationPr xmlns:p=\"{PRESENTATION}\"/>");
    package.add("ppt/presProps.xml", "presentationml.presProps", properties);
    package.add(
        "ppt/viewProps.xml",
        "presentationml.viewProps",
        format!("<p:viewPr xmlns:p=\"{PRESENTATION}\"/>"),
    );
}

/// A slide must have a layout, that a master, and that a theme.
fn add_master(package: &mut Package) {
    let layout = "ppt/slideLayouts/slideLayout1.xml";
    let master = "ppt/slideMasters/slideMaster1.xml";
    package.add(layout, "presentationml.slideLayout", include_str!("parts/layout.xml"));
    package.relate(layout, &[("slideMaster", "../slideMasters/slideMaster1.xml")]);
    package.add(master, "presentationml.slideMaster", include_str!("parts/master.xml"));
    package.relate(
        master,
        &[("slideLayout", "../slideLayouts/slideLayout1.xml"), ("theme", "../theme/theme1.xml")],
    );
    package.add("ppt/theme/theme1.xml", "theme", include_str!("parts/theme.xml"));
}

fn slide(shapes: &str, style: Style) -> String {
    format!(
        "<p:sld xmlns:p=\"{PRESENTATION}\" xmlns:a=\"{DRAWING}\"><p:cSld><p:bg><p:bgPr>{}<a:effectLst/></p:bgPr></p:bg>\
         <p:spTree><p:nvGrpSpPr><p:cNvPr id=\"1\" name=\"\"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>\
         {shapes}</p:spTree></p:cSld></p:sld>",
        fill(Ink::Ground, style)
    )
}

fn group(contents: &Contents, plan: &Plan) -> String {
    let natives = (FIRST_SHAPE_ID..).zip(shapes::natives(contents, plan.zoom));
    let shapes: String = natives.map(|(id, native)| shape(id, &native, contents.style)).collect();
    format!(
        "<p:grpSp><p:nvGrpSpPr><p:cNvPr id=\"{GROUP_ID}\" {}/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>\
         <p:grpSpPr>{}</p:grpSpPr>{shapes}</p:grpSp>",
        shapes::group_names(contents),
        shapes::group_place(contents, plan.zoom, NATURAL.emu(plan.figure.x.0), NATURAL.emu(plan.figure.y.0)),
    )
}

fn shape(id: u32, native: &Native, style: Style) -> String {
    let Native { names, properties, label, is_text_box } = native;
    let kind = if *is_text_box { " txBox=\"1\"" } else { "" };
    let text = label.as_ref().map_or(String::new(), |label| {
        format!(
            "<p:txBody><a:bodyPr {TEXT_FRAME}><a:noAutofit/></a:bodyPr>{}</p:txBody>",
            paragraph(label, style)
        )
    });
    format!(
        "<p:sp><p:nvSpPr><p:cNvPr id=\"{id}\" {names}/><p:cNvSpPr{kind}/><p:nvPr/></p:nvSpPr>\
         <p:spPr>{properties}</p:spPr>{text}</p:sp>"
    )
}

fn paragraph(label: &Label, style: Style) -> String {
    let alignment = match label.anchor {
        Anchor::Start => "l",
        Anchor::Middle => "ctr",
        Anchor::End => "r",
    };
    // In hundredths of a point, rounded down to the tenth that PowerPoint shows.
    let size = (label.points * 10.0 + 0.01) as i32 * 10;
    format!(
        "<a:p><a:pPr algn=\"{alignment}\"/><a:r><a:rPr sz=\"{size}\" b=\"{}\" noProof=\"1\">{}<a:latin typeface=\"Arial\"/></a:rPr>\
         <a:t>{}</a:t></a:r><a:endParaRPr sz=\"{size}\"/></a:p>",
        u8::from(label.bold),
        fill(label.ink, style),
        label.text,
    )
}

fn plain_label(text: &str, size: i32, bold: bool, anchor: Anchor) -> Label {
    Label { text: escape_markup(text), points: NATURAL.points(size), bold, anchor, ink: Ink::Text }
}

fn caption(text: &str, area: Area, style: Style) -> String {
    let native = Native {
        names: "name=\"Caption\"".to_owned(),
        properties: outline::rectangle(area, 0, NATURAL) + &fill(Ink::None, style),
        label: Some(plain_label(text, slides::CAPTION_TEXT, true, Anchor::Middle)),
        is_text_box: true,
    };
    shape(CAPTION_ID, &native, style)
}

fn table(piece: &Piece, widths: &[i32], style: Style) -> String {
    let Area { x, y, width, height } = piece.area;
    let place = outline::place(NATURAL.emu(x.0), NATURAL.emu(y.0), NATURAL.emu(width), NATURAL.emu(height));
    let mut xml = format!(
        "<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id=\"{TABLE_ID}\" name=\"Table\"/><p:cNvGraphicFramePr/><p:nvPr/>\
         </p:nvGraphicFramePr><p:xfrm>{place}</p:xfrm><a:graphic>\
         <a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/table\"><a:tbl><a:tblPr firstRow=\"1\"/><a:tblGrid>"
    );
    xml.extend(widths.iter().map(|&width| format!("<a:gridCol w=\"{}\"/>", NATURAL.emu(width))));
    xml += "</a:tblGrid>";
    for (index, row) in piece.rows.iter().enumerate() {
        xml += &format!("<a:tr h=\"{}\">", NATURAL.emu(row.height));
        xml.extend(row.cells.iter().map(|text| cell(text, index == 0, style)));
        xml += "</a:tr>";
    }
    xml + "</a:tbl></a:graphicData></a:graphic></p:graphicFrame>"
}

fn cell(text: &str, is_heading: bool, style: Style) -> String {
    let text = paragraph(&plain_label(text, slides::TABLE_TEXT, is_heading, Anchor::Start), style);
    let rule = fill(Ink::Rule, style);
    let borders =
        ["L", "R", "T", "B"].map(|edge| format!("<a:ln{edge} w=\"6350\">{rule}</a:ln{edge}>")).concat();
    let ground = fill(if is_heading { Ink::Band } else { Ink::None }, style);
    let across = NATURAL.emu(columns::PADDING);
    let down = across / 2;
    format!(
        "<a:tc><a:txBody><a:bodyPr/>{text}</a:txBody>\
         <a:tcPr marL=\"{across}\" marR=\"{across}\" marT=\"{down}\" marB=\"{down}\" anchor=\"ctr\">{borders}{ground}</a:tcPr></a:tc>"
    )
}
