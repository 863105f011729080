//! `pusch-grid markdown` and `pusch-grid mdbook`: figures in documents that run no script.

use crate::images::Images;
use crate::io::{self, Outcome};
use clap::{Args, Subcommand};
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};
use pusch_grid_figure::svg;
use pusch_grid_rules::study::{CheckedStudy, Study};
use pusch_grid_scenario::limits;
use pusch_grid_scenario::text::{File, decode, encoding_warning, svg_metadata};
use serde_json::Value;
use std::path::{Path, PathBuf};

const MAX_BOOK_BYTES: usize = 16 * limits::FILE_BYTES;

#[derive(Args)]
pub struct Arguments {
    /// The Markdown file
    file: PathBuf,
    /// Where to write [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Write each figure as a file in this folder and link to it, for hosts such as GitHub that strip inline
    /// SVG
    #[arg(long, value_name = "DIR")]
    images: Option<PathBuf>,
}

#[derive(Args)]
pub struct BookArguments {
    #[command(subcommand)]
    question: Option<Question>,
}

#[derive(Subcommand)]
enum Question {
    /// Answers mdBook's question whether a renderer is supported
    Supports { renderer: String },
}

pub fn run(arguments: &Arguments) -> Outcome {
    let bytes = read_whole(&arguments.file, limits::FILE_BYTES)?;
    encoding_warning(&bytes).iter().for_each(|warning| eprintln!("pusch-grid: warning: {warning}"));
    let output = arguments.output.as_deref();
    let mut images = arguments.images.as_deref().map(|folder| Images::new(folder, output)).transpose()?;
    let converted = convert(&decode(&bytes), images.as_mut())
        .map_err(|fault| format!("{}: {fault}", arguments.file.display()))?;
    images.map_or(Ok(()), Images::write)?;
    io::write(output, &converted)
}

fn read_whole(path: &Path, limit: usize) -> Outcome<Vec<u8>> {
    let bytes = io::read(path, limit)?;
    if bytes.len() > limit {
        return Err(format!("file: found a larger file; allowed: at most {limit} bytes").into());
    }
    Ok(bytes)
}

pub fn preprocess(arguments: &BookArguments) -> Outcome {
    // Every renderer passes inline HTML on or drops it.
    if arguments.question.is_some() {
        return Ok(());
    }
    let input = serde_json::from_slice(&read_whole(Path::new("-"), MAX_BOOK_BYTES)?);
    let (_context, mut book): (Value, Value) =
        input.map_err(|error| format!("expected mdBook's [context, book] on standard input: {error}"))?;
    convert_chapters(&mut book)?;
    io::write(None, &book.to_string())
}

/// Finds chapters at any depth, since the lists that hold them have other names in mdBook 0.4 and 0.5.
fn convert_chapters(value: &mut Value) -> Outcome {
    if let Some(chapter) = value.get_mut("Chapter")
        && let Some(content) = chapter["content"].as_str()
    {
        let name = chapter["path"].as_str().or(chapter["name"].as_str()).unwrap_or_default();
        chapter["content"] = convert(content, None).map_err(|fault| format!("{name}: {fault}"))?.into();
    }
    match value {
        Value::Array(items) => items.iter_mut().try_for_each(convert_chapters),
        Value::Object(fields) => fields.values_mut().try_for_each(convert_chapters),
        _ => Ok(()),
    }
}

/// Replaces each fenced `pusch-grid` block, and leaves every other byte as it is.
fn convert(markdown: &str, mut images: Option<&mut Images>) -> Result<String, String> {
    let mut converted = String::new();
    let mut copied = 0;
    let mut scenario: Option<String> = None;
    for (event, span) in Parser::new(markdown).into_offset_iter() {
        match (event, &mut scenario) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))), _)
                if info.split([' ', ',']).next() == Some("pusch-grid") =>
            {
                scenario = Some(String::new());
            }
            (Event::Text(text), Some(scenario)) => scenario.push_str(&text),
            (Event::End(TagEnd::CodeBlock), Some(text)) => {
                let before = &markdown[..span.start];
                let block_line = before.matches('\n').count() + 1;
                let study =
                    study_in(text).map_err(|error| format!("the block at line {block_line}: {error}"))?;
                // A figure lasts until a blank line, which must stay inside any quote or list item round it.
                let (above, margin) = before.rsplit_once('\n').unwrap_or(("", before));
                let container = margin.replace(|c| c != '>' && c != '\t', " ");
                converted.push_str(&markdown[copied..span.start]);
                if let Some(images) = &mut images {
                    // Unlike a fence, an image would run on from a paragraph just above it.
                    let line_above = above.rsplit('\n').next().unwrap_or_default();
                    if margin == container && !line_above.trim_matches(['>', ' ', '\t', '\r']).is_empty() {
                        converted.extend(["\n", &container]);
                    }
                    converted += &images.link_to(&svg::title(&study), svg::export(&study));
                } else {
                    converted += &inline(&svg::export(&study));
                }
                converted.extend(["\n", container.trim_end()]);
                copied = span.end;
                scenario = None;
            }
            _ => {}
        }
    }
    Ok(converted + &markdown[copied..])
}

fn study_in(block: &str) -> pusch_grid_scenario::Result<Study> {
    Study::new(&CheckedStudy::of_file(File::read(block.as_bytes())?)?)
}

/// The SVG on one line, shrinking with its page, and with nothing in its text that Markdown would act on.
fn inline(svg: &str) -> String {
    let mut svg = svg_metadata::out_of_text(svg).replace('\n', "").replacen(
        "<svg ",
        "<svg style=\"max-width:100%;height:auto\" ",
        1,
    );
    for special in ['*', '_', '`', '\\', '[', '{', '$'] {
        svg = svg.replace(special, &format!("&#{};", special as u32));
    }
    format!("<div class=\"pusch-grid\">{svg}</div>")
}
