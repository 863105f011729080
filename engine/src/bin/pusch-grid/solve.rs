//! `pusch-grid solve`.

use crate::io::{self, Outcome};
use clap::{Args, ValueEnum};
use pusch_grid_figure::explain::{message, words};
use pusch_grid_figure::{compare, drawing, report, table};
use pusch_grid_rules::findings::findings;
use pusch_grid_rules::occasions::Solved;
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Slot;
use std::path::PathBuf;

#[derive(Args)]
pub struct Arguments {
    /// The scenario
    file: PathBuf,
    /// What to print; `html` is a table that pastes into Word
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Csv,
    Markdown,
    Html,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let study = io::read_study(&arguments.file)?;
    let output = match arguments.format {
        Format::Text => io::printable(&text(&study)),
        Format::Json => serde_json::to_string_pretty(&report::of(&study))? + "\n",
        Format::Csv => table::csv(&table::records(&study)),
        Format::Markdown => table::markdown(&study),
        Format::Html => table::html(&study),
    };
    io::write(None, &output)
}

fn text(study: &Study) -> String {
    let mut blocks: Vec<_> = table::preamble(study).into_iter().map(|line| line + "\n").collect();
    for panel in &study.panels {
        let heading = if study.is_comparison() { format!("{}\n", panel.label) } else { String::new() };
        blocks.push(heading + &grid(&panel.solved) + &words::totals(&panel.solved).join("; ") + "\n");
        let remarks = findings(&panel.solved).into_iter().map(|finding| {
            format!(
                "{}: {}: {} ({})\n",
                finding.level.name(),
                finding.field,
                message(&panel.solved, &finding),
                finding.clause
            )
        });
        let remarks: String = remarks.collect();
        if !remarks.is_empty() {
            blocks.push(remarks);
        }
    }
    blocks.push(table::aligned(&table::occasions(study)));
    if study.is_comparison() {
        blocks.push(table::aligned(&compare::table(study)) + &compare::summary(study).join("\n") + "\n");
    }
    blocks.join("\n")
}

/// The figure as text, with one column for each symbol. The rows show the symbol's letter, the last digit of
/// its nominal repetition, and the RV where a repetition starts; `=` continues it, and `x` is not sent.
fn grid(solved: &Solved) -> String {
    let numerology = solved.numerology();
    let mut text = String::new();
    for slots in solved.nominal_slots().chunks(5) {
        let line = |name: &str, of_slot: &dyn Fn(Slot) -> String| {
            let slots: Vec<_> = slots.iter().map(|&slot| of_slot(slot)).collect();
            format!("{name:8}|{}|\n", slots.join("|"))
        };
        let lane = |name: &str, of_symbol: &dyn Fn(Symbol) -> Option<char>| {
            line(name, &|slot| {
                numerology.slot_symbols(slot).iter().map(|symbol| of_symbol(symbol).unwrap_or(' ')).collect()
            })
        };
        text += &line("Slot", &|slot| format!("{slot:<0$}", numerology.symbols_per_slot() as usize));
        text += &lane("Symbols", &|symbol| drawing::letter(solved, symbol).chars().next());
        text += &lane("Nominal", &|symbol| {
            let nominal = solved.nominals().iter().rfind(|nominal| nominal.symbols.contains(symbol))?;
            char::from_digit(nominal.number as u32 % 10, 10)
        });
        text += &lane("RV", &|symbol| {
            let occasion = solved.occasions().iter().rfind(|occasion| occasion.symbols.contains(symbol))?;
            let rv = occasion.rv.value().and_then(|rv| char::from_digit(rv as u32, 10)).unwrap_or('?');
            Some(if !occasion.sent_symbols().contains(symbol) {
                'x'
            } else if symbol == occasion.symbols.start {
                rv
            } else {
                '='
            })
        });
        text.push('\n');
    }
    text
}
