//! `pusch-grid render`. Each option sets the field of the same name in the scenario's `figure` object.

use crate::io::{self, Outcome};
use clap::Args;
use clap::builder::PossibleValuesParser;
use pusch_grid_figure::svg;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Lane, Size, Style};
use serde_json::{Value, json};
use std::ops::RangeInclusive;
use std::path::PathBuf;

#[derive(Args)]
pub struct Arguments {
    /// The scenario
    file: PathBuf,
    /// Where to write: SVG, or PNG for a name that ends in .png [default: SVG on standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Colour, black and white, or colour on a dark ground
    #[arg(long, value_parser = PossibleValuesParser::new(Style::NAMES))]
    style: Option<String>,
    /// 960 px, an A4 column (642 px) or a slide (1280 px)
    #[arg(long, value_parser = PossibleValuesParser::new(Size::NAMES))]
    size: Option<String>,
    /// A width in pixels, in place of --size
    #[arg(long, conflicts_with = "size", value_parser = clap::value_parser!(i32).range(widths()))]
    width: Option<i32>,
    /// The lanes to draw, with commas between
    #[arg(long, value_delimiter = ',', value_parser = PossibleValuesParser::new(Lane::NAMES))]
    lanes: Vec<String>,
    /// The slots to draw
    #[arg(long, value_name = "FIRST-LAST", value_parser = slots)]
    slots: Option<(i32, i32)>,
    /// Text over the figure
    #[arg(long)]
    title: Option<String>,
    /// Text under the figure
    #[arg(long)]
    caption: Option<String>,
    /// A note pinned to symbols; may be given several times
    #[arg(long, value_name = "SLOT:START:LENGTH:TEXT", value_parser = note)]
    note: Vec<Value>,
    /// Pixels of a PNG for each pixel of the figure
    #[arg(long, default_value_t = 2, value_parser = clap::value_parser!(u32).range(1..=8))]
    scale: u32,
}

fn widths() -> RangeInclusive<i64> {
    let (least, most) = path!("figure.width").numbers().bounds();
    least.into()..=most.into()
}

fn slots(text: &str) -> Result<(i32, i32), &'static str> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    first
        .parse()
        .ok()
        .zip(last.parse().ok())
        .ok_or("expected a slot number, or two with a hyphen between, such as 3-5")
}

fn note(text: &str) -> Result<Value, &'static str> {
    let fields: Vec<_> = text.splitn(4, ':').collect();
    let number = |index: usize| fields.get(index)?.parse::<i32>().ok();
    let note = || {
        Some(json!({"slot": number(0)?, "start": number(1)?, "length": number(2)?, "text": fields.get(3)?}))
    };
    note().ok_or("expected three numbers and a text, such as 4:3:2:Kept for SRS")
}

pub fn run(arguments: &Arguments) -> Outcome {
    let mut document = io::read_scenario(&arguments.file)?.document().clone();
    let Arguments { style, size, title, caption, .. } = arguments;
    for (field, value) in [
        (path!("figure.style"), style),
        (path!("figure.size"), size),
        (path!("title"), title),
        (path!("figure.caption"), caption),
    ] {
        if let Some(value) = value {
            document.set(field, value.as_str());
        }
    }
    if size.is_some() || arguments.width.is_some() {
        document.set(path!("figure.width"), arguments.width);
    }
    if !arguments.lanes.is_empty() {
        document.set(path!("figure.lanes"), arguments.lanes.clone());
    }
    if let Some((first, last)) = arguments.slots {
        document.set(path!("figure.firstSlot"), first);
        document.set(path!("figure.lastSlot"), last);
    }
    for note in &arguments.note {
        document.push(path!("figure.notes"), note.clone());
    }
    let svg = svg::export(&Study::from_document(document)?);
    match &arguments.output {
        Some(path) if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) => {
            io::write_bytes(path, &png(&svg, arguments.scale)?)
        }
        output => io::write(output.as_deref(), &svg),
    }
}

fn png(svg: &str, scale: u32) -> Outcome<Vec<u8>> {
    use resvg::{tiny_skia, usvg};
    /// Four bytes each, so that a PNG stays within the memory limit.
    const MAX_PIXELS: u64 = 50_000_000;
    let mut options = usvg::Options::default();
    let fonts = options.fontdb_mut();
    fonts.load_system_fonts();
    let installed =
        |wanted: &&str| fonts.faces().any(|face| face.families.iter().any(|(name, _)| name == wanted));
    let family =
        ["Arial", "Helvetica", "Liberation Sans", "Arimo", "DejaVu Sans"].into_iter().find(installed);
    fonts.set_sans_serif_family(family.ok_or(
        "a PNG needs Arial, Helvetica, Liberation Sans or DejaVu Sans installed; SVG needs no font",
    )?);
    let tree = usvg::Tree::from_str(svg, &options)?;
    let width = tree.size().width() as u32 * scale;
    let height = tree.size().height() as u32 * scale;
    let too_large = || {
        format!(
            "--scale: found {scale}, which gives {width} × {height} pixels; allowed: at most {MAX_PIXELS} in all"
        )
    };
    let pixmap =
        (u64::from(width) * u64::from(height) <= MAX_PIXELS).then(|| tiny_skia::Pixmap::new(width, height));
    let mut pixmap = pixmap.flatten().ok_or_else(too_large)?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(scale as f32, scale as f32), &mut pixmap.as_mut());
    Ok(pixmap.encode_png()?)
}
