//! The lists and the table of an import's report, with each scenario field under its label.

use crate::page::results::plain_table;
use pusch_grid_import::{Choice, Reading};
use pusch_grid_scenario::Path;
use yew::prelude::*;

pub fn remarks(title: &'static str, level: &'static str, lines: &[String]) -> Html {
    let items = lines.iter().map(|line| html! { <li class={level}>{ with_labels(line) }</li> });
    html! {
        if !lines.is_empty() {
            <h3>{ title }</h3>
            <ul class="findings">{ for items }</ul>
        }
    }
}

pub fn readings(choice: &Choice) -> Html {
    let mut table = vec![["Setting", "Value", "Read from", "Line"].map(str::to_owned).to_vec()];
    for reading in &choice.read {
        let Reading { field, value, source, .. } = reading.clone();
        table.push(vec![label_of(&field).unwrap_or(field), value, source, reading.place()]);
    }
    plain_table(&table, "What was read")
}

/// The label for a word that is a field's path, such as `SSB › Period, ms`; none for any other word.
fn label_of(word: &str) -> Option<String> {
    let path = Path::unchecked(word);
    let label = path.field().filter(|_| word.contains('.'))?.label;
    let parent = path.parent();
    let holder = parent.field().filter(|_| parent.as_str().contains('.') && !word.ends_with(']'));
    Some(holder.map_or(label.to_owned(), |holder| format!("{} › {label}", holder.label)))
}

fn with_labels(line: &str) -> String {
    let labelled = |word: &str| {
        let path = word.trim_end_matches([':', ',', ';']);
        label_of(path).map_or(word.to_owned(), |label| format!("“{label}”{}", &word[path.len()..]))
    };
    line.split(' ').map(labelled).collect::<Vec<_>>().join(" ")
}
