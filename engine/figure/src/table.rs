//! The occasions as a table, and a table as CSV, Markdown, HTML or aligned text.

use crate::compare;
use crate::drawing::metrics::{Run, Script, styled_runs};
use crate::explain::{Subject, reason_code, why, why_lost, words};
use pusch_grid_rules::occasions::{Nominal, Occasion, Solved};
use pusch_grid_rules::study::{Panel, Study};
use pusch_grid_scenario::settings::Scheme;
use pusch_grid_scenario::spell::{decimal, escape_markup};

/// Rows of cells; the first row is the heading.
pub type Table = Vec<Vec<String>>;

/// A column of the table of occasions. It shows if any row has a value for it.
struct Column {
    heading: &'static str,
    /// The cell of the occasion with an index.
    of_occasion: fn(&Solved, usize, &Occasion) -> Option<String>,
    /// The cell of a nominal repetition that is wholly lost.
    of_lost: fn(&Solved, &Nominal) -> Option<String>,
}

const fn column(
    heading: &'static str,
    of_occasion: fn(&Solved, usize, &Occasion) -> Option<String>,
) -> Column {
    Column { heading, of_occasion, of_lost: |_, _| None }
}

impl Column {
    const fn if_lost(self, of_lost: fn(&Solved, &Nominal) -> Option<String>) -> Self {
        Self { of_lost, ..self }
    }
}

const COLUMNS: &[Column] = &[
    column("Period", |solved, _, o| period(solved, o.period))
        .if_lost(|solved, lost| period(solved, lost.period)),
    column("Actual", |solved, _, o| is_type_b(solved).then(|| o.number.to_string()))
        .if_lost(|_, _| Some("none".to_owned())),
    column("Nominal", |solved, _, o| is_type_b(solved).then(|| o.nominal.to_string()))
        .if_lost(|_, lost| Some(lost.number.to_string())),
    column("Occasion", |solved, _, o| (!is_type_b(solved)).then(|| o.number.to_string())),
    column("Label", |solved, _, o| solved.label_of(o).map(str::to_owned)),
    column("Slot", |solved, _, o| Some(solved.numerology().slot_of(o.symbols.start).to_string()))
        .if_lost(|solved, lost| Some(solved.numerology().slot_of(lost.symbols.start).to_string())),
    column("Symbols", |solved, _, o| Some(words::indices(o.symbols, solved.numerology())))
        .if_lost(|solved, lost| Some(words::indices(lost.symbols, solved.numerology()))),
    column("Symbol type", |solved, _, o| {
        let name = || solved.grid().symbol_type(o.symbols).map_or("mixed", words::symbol_type).to_owned();
        solved.checked().cell.has_sbfd.then(name)
    }),
    column("RV", |solved, _, o| solved.plan().has_transport_block.then(|| words::rv(o.rv).to_owned())),
    column("OCC group", |_, _, o| {
        o.cover.map(|cover| format!("{} ({})", cover.group, words::sign(cover.sign)))
    }),
    column("Window", |solved, _, o| {
        let windows: Vec<_> = solved.windows_of(o).map(|window| window.to_string()).collect();
        let is_bundling = solved.settings().pusch.bundling.is_some() && o.is_sent();
        is_bundling.then(|| if windows.is_empty() { "unbundled".to_owned() } else { windows.join(", ") })
    }),
    column("May start", |_, _, o| {
        o.start_right.map(|right| if right.may_start { "yes" } else { "no" }.to_owned())
    }),
    column("SRS set", |_, _, o| o.srs_set.map(|set| set.to_string())),
    column("First PRB", |_, _, o| {
        let hops = o.hops?;
        Some(
            hops.second_rb_start
                .map_or(hops.rb_start.to_string(), |second| format!("{}, {second}", hops.rb_start)),
        )
    }),
    column("Carries", |solved, index, _| carried(solved, index).into_iter().next()),
    column("TBS", |_, _, o| Some(o.payload.as_ref()?.block?.transport_bits.to_string())),
    column(
        "Code rate",
        |_, _, o| if o.is_sent() { o.payload.as_ref()?.code_rate().map(decimal) } else { None },
    ),
    column("Why", |solved, _, o| Some(why(solved, o))).if_lost(why_lost),
];

fn period(solved: &Solved, period: i32) -> Option<String> {
    (solved.plan().periods() > 1).then(|| period.to_string())
}

fn is_type_b(solved: &Solved) -> bool {
    solved.plan().scheme == Scheme::TypeB
}

/// What an occasion carries besides data, in ever shorter words; nothing if it carries only data.
pub fn carried(solved: &Solved, index: usize) -> Vec<String> {
    let uci = solved.uci_on(index);
    let (name, letter) = match (solved.occasions()[index].carries_csi, uci.is_some()) {
        (false, false) => return Vec::new(),
        (true, false) => ("CSI", "C"),
        (false, true) => ("UCI", "U"),
        (true, true) => ("CSI + UCI", "CU"),
    };
    let with_q_prime =
        uci.and_then(|uci| uci.q_prime).map(|q_prime| format!("{name}, Q′ {}", q_prime.symbols));
    with_q_prime.into_iter().chain([name.to_owned(), letter.to_owned()]).collect()
}

/// The panel and the subject of each row of [`occasions`] after the heading.
pub fn subjects(study: &Study) -> Vec<(usize, Subject)> {
    let mut all = Vec::new();
    for (panel, each) in study.panels.iter().enumerate() {
        let solved = &each.solved;
        let lost = (0..solved.nominals().len()).filter(|&index| solved.is_lost(&solved.nominals()[index]));
        let mut own: Vec<_> =
            (0..solved.occasions().len()).map(Subject::Occasion).chain(lost.map(Subject::Nominal)).collect();
        own.sort_by_cached_key(|subject| subject.symbols(solved).map(|symbols| symbols.start));
        all.extend(own.into_iter().map(|subject| (panel, subject)));
    }
    all
}

/// For each panel in turn, a row for each occasion and for each nominal repetition that is wholly lost.
pub fn occasions(study: &Study) -> Table {
    let mut cells = Vec::new();
    for (panel, subject) in subjects(study) {
        let Panel { label, solved } = &study.panels[panel];
        let cell = |column: &Column| match subject {
            Subject::Occasion(index) => (column.of_occasion)(solved, index, &solved.occasions()[index]),
            Subject::Nominal(index) => (column.of_lost)(solved, &solved.nominals()[index]),
            _ => None,
        };
        let label = study.is_comparison().then(|| label.clone());
        cells.push([label].into_iter().chain(COLUMNS.iter().map(cell)).collect::<Vec<_>>());
    }
    if cells.is_empty() {
        return vec![vec!["No occasions".to_owned()]];
    }
    let headings = ["Variant"].into_iter().chain(COLUMNS.iter().map(|column| column.heading));
    let shown: Vec<_> =
        headings.enumerate().filter(|(column, _)| cells.iter().any(|row| row[*column].is_some())).collect();
    let mut table = vec![shown.iter().map(|(_, heading)| (*heading).to_owned()).collect()];
    table.extend(
        cells
            .iter_mut()
            .map(|row| shown.iter().map(|(column, _)| row[*column].take().unwrap_or_default()).collect()),
    );
    table
}

/// The occasions for programs: always the same columns, named as the result's fields.
pub fn records(study: &Study) -> Table {
    let heading = "nominal slot start length rv status reason period mayStart srsSet rbStart tbs codeRate \
        variant title";
    let mut table = vec![heading.split(' ').map(str::to_owned).collect()];
    let title = study.base().settings().title.clone().unwrap_or_default();
    for panel in &study.panels {
        let solved = &panel.solved;
        let numerology = solved.numerology();
        let number = |value: Option<i32>| value.map_or(String::new(), |value| value.to_string());
        for occasion in solved.occasions() {
            let payload = occasion.payload.as_ref();
            table.push(vec![
                occasion.nominal.to_string(),
                numerology.slot_of(occasion.symbols.start).to_string(),
                numerology.index_of(occasion.symbols.start).to_string(),
                occasion.length().to_string(),
                number(occasion.rv.value()),
                words::status(occasion).to_owned(),
                occasion.omitted.map_or("", |omission| reason_code(solved, omission)).to_owned(),
                number(solved.plan().configured.map(|_| occasion.period)),
                occasion.start_right.map_or(String::new(), |right| right.may_start.to_string()),
                number(occasion.srs_set),
                number(occasion.hops.map(|hops| hops.rb_start)),
                number(payload.and_then(|payload| Some(payload.block?.transport_bits as i32))),
                payload
                    .filter(|_| occasion.is_sent())
                    .and_then(|payload| payload.code_rate())
                    .map_or(String::new(), decimal),
                panel.label.clone(),
                title.clone(),
            ]);
        }
    }
    table
}

/// RFC 4180.
pub fn csv(table: &Table) -> String {
    separated(table, ",")
}

/// What a spreadsheet takes from the clipboard.
pub fn tabbed(table: &Table) -> String {
    separated(table, "\t")
}

/// A cell that a spreadsheet would run as a formula gets an apostrophe in front.
fn separated(table: &Table, separator: &str) -> String {
    let cell = |text: &String| {
        let is_formula =
            text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
        let text = if is_formula { format!("'{text}") } else { text.clone() };
        if text.contains([',', ';', '"', '\t', '\n', '\r']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text
        }
    };
    table.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join(separator) + "\r\n").collect()
}

fn markdown_text(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '|' | '*' | '_' | '`' | '[' | ']' | '~' | '$' | '#' => escaped.extend(['\\', character]),
            control if control.is_control() => escaped.push(' '),
            other => escaped.push(other),
        }
    }
    escaped
}

/// The lines over a table: the title, and each departure from the baseline.
pub fn preamble(study: &Study) -> Vec<String> {
    let title = study.base().settings().title.clone();
    let departures = study.panels.iter().filter_map(|panel| {
        let departures = words::departures(&panel.solved)?;
        Some(if study.is_comparison() { format!("{}. {departures}", panel.label) } else { departures })
    });
    title.into_iter().chain(departures).collect()
}

/// The tables that an export holds: a comparison's summary, then the occasions.
pub(crate) fn exported(study: &Study) -> Vec<Table> {
    study.is_comparison().then(|| compare::table(study)).into_iter().chain([occasions(study)]).collect()
}

/// The exported tables in Markdown.
pub fn markdown(study: &Study) -> String {
    markdown_of(study, &exported(study))
}

/// Any tables of a study in Markdown.
pub fn markdown_of(study: &Study, tables: &[Table]) -> String {
    let line = |row: &Vec<String>| {
        format!("| {} |\n", row.iter().map(|cell| markdown_text(cell)).collect::<Vec<_>>().join(" | "))
    };
    let mut blocks: Vec<_> = preamble(study).iter().map(|text| markdown_text(text) + "\n").collect();
    for table in tables {
        let mut lines: Vec<_> = table.iter().map(line).collect();
        lines.insert(1, format!("|{}\n", "---|".repeat(table[0].len())));
        blocks.push(lines.concat());
    }
    blocks.join("\n")
}

/// Tables with their borders in attributes, which Word keeps when they are pasted.
pub fn html(study: &Study) -> String {
    html_of(study, &exported(study))
}

/// Any tables of a study, as [`html`] writes them.
pub fn html_of(study: &Study, tables: &[Table]) -> String {
    let mut html = "<meta charset=\"utf-8\">\n".to_owned();
    html.extend(preamble(study).iter().map(|text| format!("<p>{}</p>\n", html_text(text))));
    for table in tables {
        html +=
            "<table border=\"1\" cellspacing=\"0\" cellpadding=\"4\" style=\"border-collapse:collapse\">\n";
        for (index, row) in table.iter().enumerate() {
            let tag = if index == 0 { "th" } else { "td" };
            let cells: String =
                row.iter().map(|cell| format!("<{tag}>{}</{tag}>", html_text(cell))).collect();
            html += &format!("<tr>{cells}</tr>\n");
        }
        // Word would join two tables that touch.
        html += "</table>\n<p>&nbsp;</p>\n";
    }
    html
}

/// Escaped, with its subscripts and superscripts.
fn html_text(text: &str) -> String {
    let element = |run: Run| match (run.script, escape_markup(run.text)) {
        (Script::Normal, text) => text,
        (Script::Sub, text) => format!("<sub>{text}</sub>"),
        (Script::Super, text) => format!("<sup>{text}</sup>"),
    };
    styled_runs(text, None).into_iter().map(element).collect()
}

/// Columns padded with spaces, for a terminal.
pub fn aligned(table: &Table) -> String {
    let width = |column: usize| table.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..table[0].len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells: Vec<_> = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        cells.join("  ").trim_end().to_owned() + "\n"
    };
    table.iter().map(line).collect()
}
