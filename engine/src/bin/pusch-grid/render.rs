//! `pusch-grid render`. Each option sets the field of the same name in the scenario's `figure` object.

use crate::io::Outcome;
use crate::picture;
use clap::Args;
use clap::builder::PossibleValuesParser;
use pusch_grid_figure::export::{Content, Picture};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::path;
use pusch_grid_scenario::settings::{Detail, Lane};
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(Args)]
pub struct Arguments {
    /// The scenario
    file: PathBuf,
    /// Where to write: a name that ends in .svg, .png, .pdf, .docx or .pptx [default: SVG on standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    picture: picture::Options,
    /// Symbols, or whole slots in one row; auto takes symbols while they fit
    #[arg(long, value_parser = PossibleValuesParser::new(Detail::NAMES))]
    detail: Option<String>,
    /// The lanes to draw, with commas between
    #[arg(long, value_delimiter = ',', value_parser = PossibleValuesParser::new(Lane::NAMES))]
    lanes: Vec<String>,
    /// The slots to draw
    #[arg(long, value_name = "FIRST-LAST", value_parser = slots)]
    slots: Option<(i32, i32)>,
    /// A note pinned to symbols; may be given several times
    #[arg(long, value_name = "SLOT:START:LENGTH:TEXT", value_parser = note)]
    note: Vec<Value>,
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
    let mut document = arguments.picture.read(&arguments.file)?;
    if let Some(detail) = &arguments.detail {
        document.set(path!("figure.detail"), detail.as_str());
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
    let study = Study::from_document(document)?;
    arguments.picture.write(&Picture::new(&study, Content::Repetitions)?, arguments.output.as_deref())
}
