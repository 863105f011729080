//! What `render` and `sweep` share: the options of any picture, and writing it in the format that is asked
//! for.

use crate::io::{self, Outcome};
use clap::Args;
use clap::builder::PossibleValuesParser;
use pusch_grid_figure::export::Picture;
use pusch_grid_figure::export::office::{self, Format};
use pusch_grid_figure::export::print::Typeset;
use pusch_grid_scenario::settings::{Look, Size, Style};
use pusch_grid_scenario::{Document, path};
use std::ops::RangeInclusive;
use std::path::Path;

/// Each option but `scale` sets the scenario's field of the same name.
#[derive(Args)]
pub struct Options {
    /// With every mark that explains, or as plain as a contribution's figure
    #[arg(long, value_parser = PossibleValuesParser::new(Look::NAMES))]
    look: Option<String>,
    /// Colour, black and white, or colour on a dark ground
    #[arg(long, value_parser = PossibleValuesParser::new(Style::NAMES))]
    style: Option<String>,
    /// 960 px, an A4 column (642 px) or a slide (1280 px)
    #[arg(long, value_parser = PossibleValuesParser::new(Size::NAMES))]
    size: Option<String>,
    /// A width in pixels, in place of --size
    #[arg(long, conflicts_with = "size", value_parser = clap::value_parser!(i32).range(widths()))]
    width: Option<i32>,
    /// Text over the figure
    #[arg(long)]
    title: Option<String>,
    /// Text under the figure
    #[arg(long)]
    caption: Option<String>,
    /// Pixels of a PNG for each pixel of the figure
    #[arg(long, default_value_t = 2, value_parser = clap::value_parser!(u32).range(1..=8))]
    scale: u32,
}

fn widths() -> RangeInclusive<i64> {
    let (least, most) = path!("figure.width").numbers().bounds();
    least.into()..=most.into()
}

/// The end of a file's name, in lower case.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

impl Options {
    /// The scenario in a file, with these options set.
    pub fn read(&self, file: &Path) -> Outcome<Document> {
        let mut document = io::read_scenario(file)?.document().clone();
        for (field, value) in [
            (path!("figure.look"), &self.look),
            (path!("figure.style"), &self.style),
            (path!("figure.size"), &self.size),
            (path!("title"), &self.title),
            (path!("figure.caption"), &self.caption),
        ] {
            if let Some(value) = value {
                document.set(field, value.as_str());
            }
        }
        if self.size.is_some() || self.width.is_some() {
            document.set(path!("figure.width"), self.width);
        }
        Ok(document)
    }

    /// Writes the picture in the format of the file's extension, or else as SVG.
    pub fn write(&self, picture: &Picture, output: Option<&Path>) -> Outcome {
        let Some(path) = output else { return io::write(None, &picture.svg()) };
        let bytes = match &*extension(path) {
            "docx" => office::write(picture, Format::Docx)?,
            "pptx" => office::write(picture, Format::Pptx)?,
            "png" => typeset(picture)?.png(self.scale)?,
            "pdf" => typeset(picture)?.pdf()?,
            _ => return io::write(output, &picture.svg()),
        };
        io::write_bytes(path, &bytes)
    }
}

fn typeset<'a>(picture: &'a Picture) -> Outcome<Typeset<'a>> {
    let typeset = Typeset::new(picture)?;
    if let Some(warning) = typeset.font_warning() {
        eprintln!("pusch-grid: warning: {}", io::printable(&warning));
    }
    Ok(typeset)
}
