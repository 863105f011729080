//! Hands a typeset figure to krilla: flat colours, paths, and glyphs that keep their text.

use super::Failure;
use krilla::SerializeSettings;
use krilla::color::rgb;
use krilla::configure::{ConfigurationBuilder, PdfVersion};
use krilla::geom::{PathBuilder, Point, Transform};
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla::paint::{Fill, Paint, Stroke, StrokeDash};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use resvg::tiny_skia::PathSegment;
use resvg::usvg::{self, fontdb};
use std::collections::HashMap;

const POINTS_PER_PIXEL: f32 = 0.75;

pub(super) fn write(tree: &usvg::Tree, metadata: Metadata) -> Result<Vec<u8>, Failure> {
    // pdfLaTeX warns of a figure whose version is later than 1.5.
    let configuration = ConfigurationBuilder::new().with_version(PdfVersion::Pdf15).finish();
    let configuration = configuration.map_err(|error| format!("no PDF 1.5 can be made: {error:?}"))?;
    let mut document = krilla::Document::new_with(SerializeSettings { configuration, ..Default::default() });
    document.set_metadata(metadata);
    let size = tree.size();
    let settings = PageSettings::from_wh(size.width() * POINTS_PER_PIXEL, size.height() * POINTS_PER_PIXEL);
    let mut page = document.start_page_with(settings.ok_or("the figure is empty")?);
    paint(page.surface(), tree)?;
    page.finish();
    Ok(document
        .finish()
        .map_err(|error| format!("no PDF can be made with the installed fonts: {error:?}"))?)
}

fn paint<'a>(surface: Surface<'a>, tree: &'a usvg::Tree) -> Result<(), Failure> {
    let mut painter = Painter { surface, installed: tree.fontdb(), fonts: HashMap::new() };
    painter.surface.push_transform(&Transform::from_scale(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
    painter.group(tree.root());
    painter.surface.pop();
    if painter.fonts.values().any(Option::is_none) {
        return Err("an installed font cannot be read, so no PDF can be made; SVG needs no font".into());
    }
    Ok(())
}

struct Painter<'a> {
    surface: Surface<'a>,
    installed: &'a fontdb::Database,
    /// Those used so far; none for one that cannot be read.
    fonts: HashMap<fontdb::ID, Option<Font>>,
}

impl Painter<'_> {
    fn group(&mut self, group: &usvg::Group) {
        self.surface.push_transform(&transform(group.transform()));
        for node in group.children() {
            match node {
                usvg::Node::Group(group) => self.group(group),
                usvg::Node::Path(path) => self.path(path),
                usvg::Node::Text(text) => text.layouted().iter().for_each(|span| self.text(span)),
                usvg::Node::Image(_) => {}
            }
        }
        self.surface.pop();
    }

    fn path(&mut self, path: &usvg::Path) {
        let mut outline = PathBuilder::new();
        for segment in path.data().segments() {
            match segment {
                PathSegment::MoveTo(to) => outline.move_to(to.x, to.y),
                PathSegment::LineTo(to) => outline.line_to(to.x, to.y),
                PathSegment::QuadTo(via, to) => outline.quad_to(via.x, via.y, to.x, to.y),
                PathSegment::CubicTo(first, second, to) => {
                    outline.cubic_to(first.x, first.y, second.x, second.y, to.x, to.y);
                }
                PathSegment::Close => outline.close(),
            }
        }
        if let Some(outline) = outline.finish() {
            self.surface.set_fill(path.fill().and_then(fill));
            self.surface.set_stroke(path.stroke().and_then(stroke));
            self.surface.draw_path(&outline);
        }
    }

    fn text(&mut self, span: &usvg::layout::Span) {
        self.surface.set_fill(span.fill.as_ref().and_then(fill));
        self.surface.set_stroke(None);
        for glyph in &span.positioned_glyphs {
            let Some(font) = self.font(glyph.font) else { continue };
            // A figure's text is upright and unscaled, so the transform only places the glyph.
            let origin = Point::from_xy(glyph.transform().tx, glyph.transform().ty);
            let drawn =
                KrillaGlyph::new(GlyphId::new(glyph.id.0), 0.0, 0.0, 0.0, 0.0, 0..glyph.text.len(), None);
            self.surface.draw_glyphs(origin, &[drawn], font, &glyph.text, glyph.font_size(), false);
        }
    }

    fn font(&mut self, id: fontdb::ID) -> Option<Font> {
        let read =
            || self.installed.with_face_data(id, |data, index| Font::new(data.to_vec().into(), index))?;
        self.fonts.entry(id).or_insert_with(read).clone()
    }
}

fn transform(usvg::Transform { sx, ky, kx, sy, tx, ty }: usvg::Transform) -> Transform {
    Transform::from_row(sx, ky, kx, sy, tx, ty)
}

fn colour(paint: &usvg::Paint) -> Option<Paint> {
    let usvg::Paint::Color(colour) = paint else { return None };
    Some(rgb::Color::new(colour.red, colour.green, colour.blue).into())
}

fn fill(fill: &usvg::Fill) -> Option<Fill> {
    Some(Fill { paint: colour(fill.paint())?, ..Fill::default() })
}

fn stroke(stroke: &usvg::Stroke) -> Option<Stroke> {
    Some(Stroke {
        paint: colour(stroke.paint())?,
        width: stroke.width().get(),
        miter_limit: stroke.miterlimit().get(),
        dash: stroke.dasharray().map(|lengths| StrokeDash { array: lengths.to_vec(), offset: 0.0 }),
        ..Stroke::default()
    })
}
