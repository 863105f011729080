//! PNG and PDF. Both set the SVG's text in the fonts of the system.

mod pdf;

use super::{Picture, with_resolution};
use crate::svg;
use pusch_grid_scenario::spell::clipped;
use resvg::usvg::fontdb::{Database, FaceInfo, ID};
use resvg::{tiny_skia, usvg};
use std::sync::Arc;

/// Four bytes each, so that a PNG stays within the memory limit.
const MAX_PIXELS: u64 = 50_000_000;

/// Why a file could not be made.
pub type Failure = Box<dyn std::error::Error>;

/// A picture whose text is set in glyphs.
pub struct Typeset<'a> {
    picture: &'a Picture<'a>,
    tree: usvg::Tree,
}

impl<'a> Typeset<'a> {
    /// # Errors
    /// If the system has no font for plain Latin text.
    pub fn new(picture: &'a Picture<'a>) -> Result<Self, Failure> {
        let mut options = usvg::Options::default();
        let fonts = options.fontdb_mut();
        fonts.load_system_fonts();
        let installed =
            |wanted: &&str| fonts.faces().any(|face| face.families.iter().any(|(name, _)| name == wanted));
        let family =
            ["Arial", "Helvetica", "Liberation Sans", "Arimo", "DejaVu Sans"].into_iter().find(installed);
        fonts.set_sans_serif_family(family.ok_or(
            "a PNG or PDF needs Arial, Helvetica, Liberation Sans or DejaVu Sans installed; \
             SVG needs no font",
        )?);
        options.font_resolver.select_fallback = Box::new(fallback);
        Ok(Self { picture, tree: usvg::Tree::from_str(&picture.svg(), &options)? })
    }

    /// Says which characters no installed font has, if there are any.
    pub fn font_warning(&self) -> Option<String> {
        let mut missing = String::new();
        collect_missing(self.tree.root(), &mut missing);
        let advice = "Install a font that has them, or write SVG, .docx or .pptx";
        (!missing.is_empty()).then(|| {
            format!("no installed font has “{}”, so boxes are drawn instead. {advice}", clipped(&missing))
        })
    }

    /// A PNG with `scale` pixels for each of the figure's, both ways.
    ///
    /// # Errors
    /// If that is too many pixels.
    pub fn png(&self, scale: u32) -> Result<Vec<u8>, Failure> {
        let width = self.picture.figure.width as u32 * scale;
        let height = self.picture.figure.height as u32 * scale;
        let too_large = || {
            format!(
                "--scale: found {scale}, which gives {width} × {height} pixels; \
                 allowed: at most {MAX_PIXELS} in all"
            )
        };
        let fits = u64::from(width) * u64::from(height) <= MAX_PIXELS;
        let mut pixmap =
            fits.then(|| tiny_skia::Pixmap::new(width, height)).flatten().ok_or_else(too_large)?;
        let enlarged = tiny_skia::Transform::from_scale(scale as f32, scale as f32);
        resvg::render(&self.tree, enlarged, &mut pixmap.as_mut());
        Ok(with_resolution(&pixmap.encode_png()?, scale))
    }

    /// One page of the figure's size, with its fonts embedded, carrying the scenario.
    ///
    /// # Errors
    /// If a font cannot be read or embedded.
    pub fn pdf(&self) -> Result<Vec<u8>, Failure> {
        let metadata = krilla::metadata::Metadata::new()
            .title(svg::title(self.picture.study))
            .description(self.picture.description())
            .keywords(vec![self.picture.labelled_scenario()])
            .creator("PUSCH Grid".to_owned());
        pdf::write(&self.tree, metadata)
    }
}

/// The font for a character that the first font lacks. Left alone, usvg takes the first that has it, which
/// may be a serif face of another weight.
fn fallback(character: char, tried: &[ID], fonts: &mut Arc<Database>) -> Option<ID> {
    let first = fonts.face(*tried.first()?)?;
    let is_alike = |face: &FaceInfo| {
        let is_sans = face.families.iter().any(|(name, _)| name.contains("Sans") && !name.contains("Mono"));
        is_sans && face.weight == first.weight && face.style == first.style
    };
    let unlike = fonts.faces().filter(|face| !is_alike(face)).map(|face| face.id);
    let tried_or_unlike: Vec<_> = tried.iter().copied().chain(unlike).collect();
    let select = usvg::FontResolver::default_fallback_selector();
    select(character, &tried_or_unlike, fonts).or_else(|| select(character, tried, fonts))
}

fn collect_missing(group: &usvg::Group, missing: &mut String) {
    /// A font's glyph for what it does not have.
    const NOT_DEFINED: usvg::GlyphId = usvg::GlyphId(0);
    for node in group.children() {
        match node {
            usvg::Node::Group(group) => collect_missing(group, missing),
            usvg::Node::Text(text) => {
                for glyph in text.layouted().iter().flat_map(|span| &span.positioned_glyphs) {
                    if glyph.id == NOT_DEFINED && !missing.contains(&glyph.text) {
                        missing.push_str(&glyph.text);
                    }
                }
            }
            _ => {}
        }
    }
}
