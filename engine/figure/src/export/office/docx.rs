//! The Word file. Its paragraphs have the styles of 3GPP's template (TR 21.801): TH, TF, TAH and TAL.

use super::caption::{Numbered, numbered};
use super::columns;
use super::contents::Contents;
use super::drawing_ml::{self, Ids, Pen, east_asian_font};
use super::groups::{self, Body, Item};
use super::natives::{Line, Native};
use super::package::{Package, SCENARIO};
use super::xml::{Element, tag};
use crate::drawing::metrics::{Run, Script, styled_runs};
use crate::drawing::{Anchor, Area, Figure};
use crate::table::Table;

const GROUP: &str = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
const NAMESPACES: [(&str, &str); 6] = [
    ("xmlns:w", "http://schemas.openxmlformats.org/wordprocessingml/2006/main"),
    ("xmlns:wp", "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"),
    ("xmlns:wps", "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"),
    ("xmlns:mc", "http://schemas.openxmlformats.org/markup-compatibility/2006"),
    ("xmlns:a", drawing_ml::NAMESPACE),
    ("xmlns:wpg", GROUP),
];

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
    let pen = Pen { zoom: page.zoom(&contents.figure), style: contents.style };
    let mut body = Vec::from_iter(contents.caption.as_deref().and_then(figures_before));
    body.push(styled_paragraph("TH").child(drawing(contents, pen).inside("w:r")));
    body.push(contents.caption.as_deref().map_or(tag("w:p"), caption));
    if let Some(rows) = &contents.table {
        // A document cannot end in a table.
        body.extend([table(rows, page.text_width()), tag("w:p")]);
    }
    let root = NAMESPACES.into_iter().fold(tag("w:document"), |root, (name, value)| root.set(name, value));
    let document = root.child(tag("w:body").children(body).child(page.section()));

    let mut package = Package::new("word/document.xml", contents);
    package.add("word/document.xml", "wordprocessingml.document.main", document);
    package.add_fixed("word/styles.xml", "wordprocessingml.styles", include_str!("parts/styles.xml"));
    package.add_fixed("word/settings.xml", "wordprocessingml.settings", include_str!("parts/settings.xml"));
    package.add_fixed("word/fontTable.xml", "wordprocessingml.fontTable", include_str!("parts/fonts.xml"));
    package.add_fixed("word/theme/theme1.xml", "theme", include_str!("parts/theme.xml"));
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
    /// A4: upright if the figure fits that, and else on its side. A figure cannot break across pages, so a
    /// tall one lengthens its page.
    fn holding(figure: &Figure) -> Self {
        let upright = Self { width: A4_SHORT, height: A4_LONG };
        let a4 = if figure.width <= upright.text_width() {
            upright
        } else {
            Self { width: A4_LONG, height: A4_SHORT }
        };
        let longest = Self { height: TALLEST_PAGE, ..a4 };
        let figure_height = f64::from(figure.height * TWIPS_PER_PIXEL) * longest.zoom(figure);
        Self { height: a4.height.max(figure_height.round() as i32 + AROUND_FIGURE), ..a4 }
    }

    /// In pixels.
    fn text_width(&self) -> i32 {
        (self.width - 2 * MARGIN) / TWIPS_PER_PIXEL
    }

    fn zoom(&self, figure: &Figure) -> f64 {
        let across = f64::from(self.text_width()) / f64::from(figure.width);
        let down = f64::from(self.height - AROUND_FIGURE) / f64::from(figure.height * TWIPS_PER_PIXEL);
        across.min(down).min(1.0)
    }

    fn section(&self) -> Element {
        let orientation = if self.width > self.height { "landscape" } else { "portrait" };
        let size = tag("w:pgSz").set("w:w", self.width).set("w:h", self.height).set("w:orient", orientation);
        let margins = tag("w:pgMar")
            .set_each(&["w:top", "w:right", "w:bottom", "w:left"], MARGIN)
            .set_each(&["w:header", "w:footer"], MARGIN / 2)
            .set("w:gutter", 0);
        tag("w:sectPr").children([size, margins])
    }
}

/// Most of Word's properties are an element with one value.
fn property(name: &'static str, value: impl ToString) -> Element {
    tag(name).set("w:val", value)
}

fn drawing(contents: &Contents, pen: Pen) -> Element {
    let whole = Area { width: contents.figure.width, height: contents.figure.height, ..Area::default() };
    let mut ids = Ids(0);
    let names = ids.names("wp:docPr", &contents.title, &contents.description);
    let group = tag("wpg:wgp").children(group_content(whole, &groups::members(contents), pen, &mut ids));
    let inline = tag("wp:inline")
        .set_each(&["distT", "distB", "distL", "distR"], 0)
        .child(tag("wp:extent").set("cx", pen.emu(whole.width)).set("cy", pen.emu(whole.height)))
        .child(tag("wp:effectExtent").set_each(&["l", "t", "r", "b"], 0))
        .children([names, tag("wp:cNvGraphicFramePr")])
        .child(tag("a:graphicData").set("uri", GROUP).child(group).inside("a:graphic"));
    tag("mc:Choice").set("Requires", "wpg").child(inline.inside("w:drawing")).inside("mc:AlternateContent")
}

fn group_content(bounds: Area, members: &[Item], pen: Pen, ids: &mut Ids) -> Vec<Element> {
    let mut content = vec![tag("wpg:cNvGrpSpPr"), pen.group_transform(bounds, bounds).inside("wpg:grpSpPr")];
    for item in members {
        content.push(match &item.body {
            Body::Shape(native) => shape(ids.of_item("wps:cNvPr", item), native, pen),
            Body::Group(inner) => {
                let names = ids.of_item("wpg:cNvPr", item);
                tag("wpg:grpSp").child(names).children(group_content(item.bounds(), inner, pen, ids))
            }
        });
    }
    content
}

fn shape(names: Element, native: &Native, pen: Pen) -> Element {
    let mut shape = tag("wps:wsp")
        .child(names)
        .child(tag("wps:cNvSpPr").set("txBox", u8::from(native.is_text_box())))
        .child(tag("wps:spPr").children(pen.properties(native)));
    if !native.label.is_empty() {
        let lines = native.label.iter().map(|line| label_line(line, pen));
        shape = shape.child(tag("w:txbxContent").children(lines).inside("wps:txbx"));
    }
    shape.child(pen.text_frame("wps:bodyPr", native))
}

/// A label's style is one that no template has, so it goes along when the figure is pasted.
fn label_line(line: &Line, pen: Pen) -> Element {
    let alignment = match line.anchor {
        Anchor::Start => "left",
        Anchor::Middle => "center",
        Anchor::End => "right",
    };
    // Rounded down, so that the text still fits.
    let half_points = (pen.points(line.size) * 2.0 + 0.01) as i32;
    // An exact height, since East Asian fonts ask for taller lines than a box has room for.
    let spacing = tag("w:spacing")
        .set_each(&["w:before", "w:after"], 0)
        .set("w:line", half_points * 12)
        .set("w:lineRule", "exact");
    let format = |is_italic: bool, script: Script| {
        // Word sets a subscript at about two thirds of the size, and the figure has three quarters.
        let size = if script == Script::Normal { half_points } else { half_points * 9 / 8 };
        let fonts = tag("w:rFonts").set_each(&["w:ascii", "w:hAnsi", "w:cs"], "Arial");
        tag("w:rPr")
            .child(fonts.set("w:eastAsia", east_asian_font(&line.text)))
            .children([property("w:b", line.bold), property("w:i", is_italic)])
            .child(property("w:color", pen.rgb(line.ink)))
            .children([property("w:sz", size), property("w:szCs", size)])
    };
    let style = property("w:pStyle", "FigureLabel");
    let layout = [style, spacing, property("w:jc", alignment), format(false, Script::Normal)];
    let runs = styled_runs(&line.text, line.variable).into_iter();
    let runs = runs.map(|each| run(each, format(each.is_italic, each.script)));
    tag("w:p").child(tag("w:pPr").children(layout)).children(runs)
}

/// `format` is its `w:rPr`, as yet without the subscript or superscript.
fn run(run: Run, format: Element) -> Element {
    let script = match run.script {
        Script::Normal => None,
        Script::Sub => Some(property("w:vertAlign", "subscript")),
        Script::Super => Some(property("w:vertAlign", "superscript")),
    };
    tag("w:r").child(format.children(script)).child(tag("w:t").set("xml:space", "preserve").text(run.text))
}

/// Text in the font of its paragraph's style.
fn runs(text: &str) -> impl Iterator<Item = Element> {
    styled_runs(text, None).into_iter().map(|each| {
        let italic = each.is_italic.then(|| tag("w:i"));
        run(each, tag("w:rPr").children(italic))
    })
}

fn styled_paragraph(style: &str) -> Element {
    property("w:pStyle", style).inside("w:pPr").inside("w:p")
}

/// A hidden field that counts the figures before this one, so that "Figure 3" stays 3 in a file of its own.
/// It has a paragraph to itself, which is left behind when the figure and its caption are copied.
fn figures_before(caption: &str) -> Option<Element> {
    let before = numbered(caption)?.number.parse::<u16>().ok()?.checked_sub(1)?;
    if before == 0 {
        return None;
    }
    // LibreOffice shows the field all the same, so it is tiny and white. Marked as hidden text, it would make
    // LibreOffice hide the figure's labels too.
    let unseen = tag("w:rPr").children([property("w:color", "FFFFFF"), property("w:sz", 2)]);
    let result = tag("w:r").children([unseen, tag("w:t").text(&before.to_string())]);
    let field = tag("w:fldSimple").set("w:instr", format!(r" SEQ Figure \h \r {before} "));
    Some(field.child(result).inside("w:p"))
}

fn caption(text: &str) -> Element {
    let paragraph = styled_paragraph("TF");
    let Some(Numbered { before, number, after }) = numbered(text) else {
        return paragraph.children(runs(text));
    };
    let field = tag("w:fldSimple").set("w:instr", r" SEQ Figure \* ARABIC ").children(runs(&number));
    paragraph.children(runs(&before)).child(field).children(runs(&after))
}

fn table(table: &Table, room: i32) -> Element {
    let widths: Vec<_> =
        columns::widths(table, TABLE_TEXT, room).iter().map(|width| width * TWIPS_PER_PIXEL).collect();
    let twips = |name, width: i32| tag(name).set("w:w", width).set("w:type", "dxa");
    let borders = ["w:top", "w:left", "w:bottom", "w:right", "w:insideH", "w:insideV"]
        .map(|edge| property(edge, "single").set("w:sz", 4).set("w:space", 0).set("w:color", "auto"));
    let padding = ["w:left", "w:right"].map(|side| twips(side, columns::PADDING * TWIPS_PER_PIXEL));
    let layout = tag("w:tblPr")
        .children([twips("w:tblW", widths.iter().sum()), property("w:jc", "center")])
        .child(tag("w:tblBorders").children(borders))
        .child(tag("w:tblLayout").set("w:type", "fixed"))
        .child(tag("w:tblCellMar").children(padding));
    let grid = tag("w:tblGrid").children(widths.iter().map(|width| tag("w:gridCol").set("w:w", width)));
    let rows = table.iter().enumerate().map(|(index, row)| {
        // The heading is repeated on each page.
        let (style, repeated) = if index == 0 { ("TAH", Some(tag("w:tblHeader"))) } else { ("TAL", None) };
        let cells = row.iter().zip(&widths).map(|(text, &width)| {
            let paragraph = styled_paragraph(style).children(runs(text));
            tag("w:tc").children([twips("w:tcW", width).inside("w:tcPr"), paragraph])
        });
        tag("w:tr").child(tag("w:trPr").child(tag("w:cantSplit")).children(repeated)).children(cells)
    });
    tag("w:tbl").children([layout, grid]).children(rows)
}
