//! A sweep in words and tables.

use crate::explain::words;
use crate::table::Table;
use pusch_grid_rules::spec::time::Tc;
use pusch_grid_rules::study::Study;
use pusch_grid_rules::sweep::{MAX_WORK, Refusal, Sweep};
use pusch_grid_scenario::spell::decimal;
use pusch_grid_scenario::{Error, Result, Span};

/// Sweeps a study.
///
/// # Errors
/// If that would take too long, or one start cannot be computed; the error names that start.
pub fn sweep(study: &Study) -> Result<Sweep> {
    Sweep::new(study).map_err(|refusal| match refusal {
        Refusal::TooLong => {
            let found = format!("more than {MAX_WORK} repetitions and skipped slots in all");
            Error::about("sweep", found, "a shorter period, or fewer repetitions or periods")
        }
        Refusal::AllDrawn => {
            Error::about("sweep", "only repetitions that are drawn by hand", "a variant that follows a rule")
        }
        Refusal::At { panel, position, error } => {
            let start = words::symbols(Span::one(position), study.base().numerology());
            error.found_when(&format!("{} starts from {start}", label(study, panel)))
        }
    })
}

/// The name of a panel's series.
pub fn label(study: &Study, panel: usize) -> &str {
    if study.is_comparison() { &study.panels[panel].label } else { "Scenario" }
}

/// A sentence for each variant that the sweep leaves out.
pub fn left_out(study: &Study, sweep: &Sweep) -> Vec<String> {
    let why = "it is drawn by hand, so no rule says what it would send from another start";
    sweep.left_out.iter().map(|&panel| format!("“{}” is left out: {why}.", label(study, panel))).collect()
}

/// The worst and mean of each variant.
pub fn summary(study: &Study, sweep: &Sweep) -> Table {
    let heading = ["Variant", "Fewest symbols", "Mean symbols", "Longest time", "Mean time", "Nothing sent"];
    let time = |time: Option<Tc>| time.map_or("never".to_owned(), words::milliseconds);
    let mut table = vec![heading.map(str::to_owned).to_vec()];
    for series in &sweep.series {
        let mean_to_a_tenth = (series.mean_symbols() + 50) / 100 * 100;
        table.push(vec![
            label(study, series.panel).to_owned(),
            series.fewest_symbols().to_string(),
            decimal(mean_to_a_tenth),
            time(series.longest_time()),
            time(series.mean_time()),
            format!("{} of {}", series.silent(), series.points.len()),
        ]);
    }
    table
}

/// One position's results in words.
pub fn describe(study: &Study, sweep: &Sweep, index: usize) -> String {
    let results = sweep.series.iter().map(|series| {
        let point = series.points[index];
        let time = point.finish.map_or(String::new(), |time| format!(" in {}", words::milliseconds(time)));
        format!("{} uses {}{time}", label(study, series.panel), words::count(point.used_symbols, "symbol"))
    });
    let start = words::symbols(Span::one(sweep.positions[index]), study.base().numerology());
    format!("From {start}: {}.", results.collect::<Vec<_>>().join("; "))
}

/// Every point, for programs.
pub fn records(study: &Study, sweep: &Sweep) -> Table {
    let numerology = study.base().numerology();
    let mut table =
        vec![["variant", "slot", "symbol", "symbolsUsed", "finishMs"].map(str::to_owned).to_vec()];
    for series in &sweep.series {
        for (&position, point) in sweep.positions.iter().zip(&series.points) {
            table.push(vec![
                label(study, series.panel).to_owned(),
                numerology.slot_of(position).to_string(),
                numerology.index_of(position).to_string(),
                point.used_symbols.to_string(),
                point.finish.map_or(String::new(), |time| decimal(time.microseconds())),
            ]);
        }
    }
    table
}
