//! The Word file. Its paragraphs have the styles of 3GPP's template (TR 21.801): TH, TF, TAH and TAL.

use super::outline::Zoom;
use super::package::{DRAWING, Package, SCENARIO};
use super::shapes::{self, Label, Native, TEXT_FRAME};
use super::{Contents, columns};
use crate::drawing::{Anchor, Figure};
use crate::table::Table;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::spell::escape_markup;

const GROUP: &str = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
const NAMESPACES: &str = concat!(
    r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" "#,
    r#"xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" "#,
    r#"xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape" "#,
    r#"xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006""#,
);

// Word measures pages in twips, twentieths of a point.
const TWIPS_PER_PIXEL: i32 = 15;
const A4_SHORT: i32 = 11_906;
const A4_LONG: i32 = 16_838;
/// Word allows no page over 22 inches.
const TALLEST_PAGE: i32 = 31_680;
/// 2 cm.
const MARGIN: i32 = 1134;
/// The top and bottom margins, and the caption.
const AROUND_FIGURE: i32 = 2 * MARGIN + 900;
/// The 9 points of TAL, in pixels.
const TABLE_TEXT: i32 = 12;

pub fn write(contents: &Contents) -> Vec<u8> {
    let page = Page::holding(&contents.figure);
    let document = format!(
        "<w:document {NAMESPACES} xmlns:a=\"{DRAWING}\" xmlns:wpg=\"{GROUP}\"><w:body>\
         <w:p><w:pPr><w:pStyle w:val=\"TH\"/></w:pPr><w:r>{}</w:r></w:p>{}{}<w:p/>{}</w:body></w:document>",
        drawing(contents, page.zoom(&contents.figure)),
        contents.caption.as_ref().map_or("<w:p/>".to_owned(), |caption| paragraph("TF", caption)),
        table(&contents.table, page.text_width()),
        page.section(),
    );
    let mut package = Package::new("word/document.xml", contents);
    package.add("word/document.xml", "wordprocessingml.document.main", document);
    package.add("word/styles.xml", "wordprocessingml.styles", include_str!("parts/styles.xml"));
    package.add("word/settings.xml", "wordprocessingml.settings", include_str!("parts/settings.xml"));
    package.add("word/fontTable.xml", "wordprocessingml.fontTable", include_str!("parts/fonts.xml"));
    package.add("word/theme/theme1.xml", "theme", include_str!("parts/theme.xml"));
    let related = [
        ("styles", "styles.xml"),
        ("settings", "settings.xml"),
        ("fontTable", "fontTable.xml"),
        ("theme", "theme/theme1.xml"),
        SCENARIO,
    ];
    package.relate("word/document.xml", &related);
    package.finish()
}

/// In twips.
struct Page {
    width: i32,
    height: i32,
}

impl Page {
    /// A4: upright if the figure fits that, and else on its side. A figure cannot break across pages, so a tall one
    /// lengthens its page.
    fn holding(figure: &Figure) -> Self {
        let upright = Self { width: A4_SHORT, height: A4_LONG };
        let a4 = if figure.width <= upright.text_width() {
            upright
        } else {
            Self { width: A4_LONG, height: A4_SHORT }
        };
        let longest = Self { height: TALLEST_PAGE, ..a4 };
        let figure_height = f64::from(figure.height * TWIPS_PER_PIXEL) * longest.zoom(figure).0;
        Self { height: a4.height.max(figure_height.round() as i32 + AROUND_FIGURE), ..a4 }
    }

    /// In pixels.
    fn text_width(&self) -> i32 {
        (self.width - 2 * MARGIN) / TWIPS_PER_PIXEL
    }

    fn zoom(&self, figure: &Figure) -> Zoom {
        let across = f64::from(self.text_width()) / f64::from(figure.width);
        let down = f64::from(self.height - AROUND_FIGURE) / f64::from(figure.height * TWIPS_PER_PIXEL);
        Zoom(across.min(down).min(1.0))
    }

    fn section(&self) -> String {
        let Self { width, height } = self;
        let orientation = if width > height { "landscape" } else { "portrait" };
        format!(
            "<w:sectPr><w:pgSz w:w=\"{width}\" w:h=\"{height}\" w:orient=\"{orientation}\"/>\
             <w:pgMar w:top=\"{MARGIN}\" w:right=\"{MARGIN}\" w:bottom=\"{MARGIN}\" w:left=\"{MARGIN}\" \
             w:header=\"567\" w:footer=\"567\" w:gutter=\"0\"/></w:sectPr>"
        )
    }
}

fn drawing(contents: &Contents, zoom: Zoom) -> String {
    let shapes: String = (2..)
        .zip(shapes::natives(contents, zoom))
        .map(|(id, native)| shape(id, &native, contents.style))
        .collect();
    format!(
        "<mc:AlternateContent><mc:Choice Requires=\"wpg\"><w:drawing>\
         <wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent cx=\"{}\" cy=\"{}\"/>\
         <wp:effectExtent l=\"0\" t=\"0\" r=\"0\" b=\"0\"/><wp:docPr id=\"1\" {}/><wp:cNvGraphicFramePr/>\
         <a:graphic><a:graphicData uri=\"{GROUP}\"><wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr>{}</wpg:grpSpPr>{shapes}\
         </wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice></mc:AlternateContent>",
        zoom.emu(contents.figure.width),
        zoom.emu(contents.figure.height),
        shapes::group_names(contents),
        shapes::group_place(contents, zoom, 0, 0),
    )
}

fn shape(id: u32, native: &Native, style: Style) -> String {
    let Native { names, properties, label, is_text_box } = native;
    let kind = if *is_text_box { " txBox=\"1\"" } else { "" };
    let text = label.as_ref().map_or(String::new(), |label| text_box(label, style));
    format!(
        "<wps:wsp><wps:cNvPr id=\"{id}\" {names}/><wps:cNvSpPr{kind}/><wps:spPr>{properties}</wps:spPr>{text}\
         <wps:bodyPr {TEXT_FRAME}><a:noAutofit/></wps:bodyPr></wps:wsp>"
    )
}

/// It is formatted directly, so that the styles of a document that it is pasted into do not move it.
fn text_box(label: &Label, style: Style) -> String {
    let alignment = match label.anchor {
        Anchor::Start => "left",
        Anchor::Middle => "center",
        Anchor::End => "right",
    };
    // Rounded down, so that the text still fits.
    let half_points = (label.points * 2.0 + 0.01) as i32;
    let font = format!(
        "<w:rPr><w:rFonts w:ascii=\"Arial\" w:hAnsi=\"Arial\" w:cs=\"Arial\"/><w:b w:val=\"{}\"/><w:noProof/>\
         <w:color w:val=\"{}\"/><w:sz w:val=\"{half_points}\"/><w:szCs w:val=\"{half_points}\"/></w:rPr>",
        label.bold,
        shapes::rgb(label.ink, style),
    );
    format!(
        "<wps:txbx><w:txbxContent><w:p><w:pPr><w:snapToGrid w:val=\"false\"/>\
         <w:spacing w:before=\"0\" w:after=\"0\" w:line=\"240\" w:lineRule=\"auto\"/><w:ind w:left=\"0\" w:firstLine=\"0\"/>\
         <w:jc w:val=\"{alignment}\"/>{font}</w:pPr><w:r>{font}<w:t xml:space=\"preserve\">{}</w:t></w:r></w:p>\
         </w:txbxContent></wps:txbx>",
        label.text
    )
}

fn paragraph(style: &str, text: &str) -> String {
    format!(
        "<w:p><w:pPr><w:pStyle w:val=\"{style}\"/></w:pPr><w:r><w:t xml:space=\"preserve\">{}</w:t></w:r></w:p>",
        escape_markup(text)
    )
}

fn table(table: &Table, room: i32) -> String {
    let widths: Vec<_> =
        columns::widths(table, TABLE_TEXT, room).iter().map(|width| width * TWIPS_PER_PIXEL).collect();
    let borders = ["top", "left", "bottom", "right", "insideH", "insideV"]
        .map(|edge| format!("<w:{edge} w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"auto\"/>"))
        .concat();
    let padding = columns::PADDING * TWIPS_PER_PIXEL;
    let mut xml = format!(
        "<w:tbl><w:tblPr><w:tblW w:w=\"{}\" w:type=\"dxa\"/><w:jc w:val=\"center\"/><w:tblBorders>{borders}</w:tblBorders>\
         <w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:left w:w=\"{padding}\" w:type=\"dxa\"/>\
         <w:right w:w=\"{padding}\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>",
        widths.iter().sum::<i32>()
    );
    xml.extend(widths.iter().map(|width| format!("<w:gridCol w:w=\"{width}\"/>")));
    xml += "</w:tblGrid>";
    for (index, row) in table.iter().enumerate() {
        let (style, repeated) = if index == 0 { ("TAH", "<w:tblHeader/>") } else { ("TAL", "") };
        xml += &format!("<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>");
        for (cell, width) in row.iter().zip(&widths) {
            let text = paragraph(style, cell);
            xml += &format!("<w:tc><w:tcPr><w:tcW w:w=\"{width}\" w:type=\"dxa\"/></w:tcPr>{text}</w:tc>");
        }
        xml += "</w:tr>";
    }
    xml + "</w:tbl>"
}
