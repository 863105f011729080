//! Sentences about what an edit has changed, and labels for the buttons that mend an error.

use crate::editor::{Mend, Told};
use pusch_grid_rules::edit::{Change, OwnValue, Placement, SetAside, pattern_text};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::field::{ValueKind, read_choice};
use pusch_grid_scenario::spell::{count, join};
use pusch_grid_scenario::{Lenient, Path, Value, path};

/// The grant's main numbers, each with its letter in the formulas and what that stands for.
const LETTERS: [(&Path, &str, &str); 6] = [
    (path!("pusch.slot"), "Slot", ""),
    (path!("pusch.S"), "S", "start symbol"),
    (path!("pusch.L"), "L", "length"),
    (path!("pusch.K"), "K", "repetitions"),
    (path!("pusch.N"), "N", "slots"),
    (path!("grant.rv"), "RV", "first"),
];

/// The letter of one of the grant's main numbers, and what it stands for.
pub fn letter_of(field: &Path) -> Option<(&'static str, &'static str)> {
    LETTERS.iter().find(|(main, ..)| *main == field).map(|&(_, letter, meaning)| (letter, meaning))
}

/// A field as a sentence names it: by its letter, or by its label after that of the feature that it is in.
fn name_of(field: &Path) -> String {
    if let Some((letter, _)) = letter_of(field) {
        return letter.to_owned();
    }
    let Some(declared) = field.field() else { return format!("“{field}”") };
    let feature = field.parent().field().filter(|holder| !std::ptr::eq(*holder, declared));
    match feature {
        Some(feature) if declared.group.is_none() && field.steps().count() > 2 => {
            format!("“{} › {}”", feature.label, declared.label)
        }
        _ => format!("“{}”", declared.label),
    }
}

/// A value as the form shows it. None for a field that is left out and has no default.
fn value_in_words(field: &Path, value: &Value) -> Option<String> {
    let declared = field.field();
    let default = declared.map(|declared| declared.default_value()).unwrap_or_default();
    let value = if value.is_null() { &default } else { value };
    Some(match (declared.map(|declared| declared.shape), value) {
        (_, Value::Null) => return None,
        (_, Value::Object(_)) => "on".to_owned(),
        (_, Value::Array(entries)) => format!("a list of {}", entries.len()),
        (Some(ValueKind::Flag), _) => if value.truth() == Some(true) { "on" } else { "off" }.to_owned(),
        (Some(ValueKind::Bits), _) => count(value.spelling().len() as i32, "bit"),
        (Some(ValueKind::Choice(choices)), _) => match read_choice(value, choices) {
            Ok(index) => choices[index].label.to_owned(),
            Err(_) => value.quoted(),
        },
        (Some(ValueKind::Number), Value::Number(number)) => number.to_string(),
        _ => value.quoted(),
    })
}

/// Such as "S is now 6, not 10".
fn what_gave_way(aside: &SetAside, study: &Study) -> String {
    let SetAside { field, own, stand_in, .. } = aside;
    let name = name_of(field);
    let clause = if let Some(slot) = field.inside(path!("paint")) {
        format!("paint in slot {slot} is taken off")
    } else {
        match (value_in_words(field, stand_in), value_in_words(field, own)) {
            (None, _) if own.is_object() || own.is_array() => format!("{name} is off"),
            (None, _) => format!("{name} is no longer set"),
            (Some(now), Some(before)) if own.truth().is_none() && stand_in.truth().is_none() => {
                format!("{name} is now {now}, not {before}")
            }
            (Some(now), _) => format!("{name} is now {now}"),
        }
    };
    match aside.variant.and_then(|index| study.panels.get(index)) {
        Some(panel) => format!("in “{}”, {clause}", panel.label),
        None => clause,
    }
}

/// What the user chose, as the object of "To suit".
fn what_was_chosen(change: &Change) -> String {
    let field = change.field();
    let Change::Set(_, value) = change else {
        let is_pattern = matches!(change, Change::Pattern(..));
        return if is_pattern { "this pattern".to_owned() } else { name_of(field) };
    };
    let names_itself = [path!("pusch.scheme"), path!("cell.duplex")].contains(&field);
    match value_in_words(field, value) {
        Some(words) if names_itself => words,
        Some(words) if field == path!("release") => format!("Release {words}"),
        Some(words) if field == path!("cell.scs") => format!("{words} kHz"),
        Some(words) if letter_of(field).is_some() => format!("{} = {words}", name_of(field)),
        _ => "this choice".to_owned(),
    }
}

/// The sentences about the values that an edit has changed unasked; empty if there are none.
pub fn adaptations(told: &Told, study: &Study) -> String {
    let mut sentences = Vec::new();
    if told.report.ends_demonstration {
        sentences
            .push("The first figure's paint and switching gap are gone: this cell is your own.".to_owned());
    }
    // N comes and goes with TBoMS, which is no news.
    let is_news = |aside: &&SetAside| {
        aside.field != *path!("pusch.N") || !(aside.own.is_null() || aside.stand_in.is_null())
    };
    let news = told.report.set_aside.iter().filter(is_news);
    let clauses: Vec<_> = news.map(|aside| what_gave_way(aside, study)).collect();
    if let Some(change) = &told.change
        && !clauses.is_empty()
    {
        sentences.push(format!("To suit {}, {}.", what_was_chosen(change), clauses.join("; ")));
        sentences.push("Going back restores what you had.".to_owned());
    }
    sentences.join(" ")
}

/// Says that a variant does not follow a shared field.
pub fn not_following(own: &OwnValue, study: &Study) -> String {
    let Some(panel) = study.panels.get(own.variant) else { return String::new() };
    let document = &panel.solved.checked().document;
    let name = name_of(&own.field);
    let value = if own.field == *path!("cell.tdd") {
        Some(pattern_text(document, &own.field)).filter(|text| !text.is_empty())
    } else {
        let value = document.get(&own.field);
        value_in_words(&own.field, value).filter(|_| !value.is_object())
    };
    let value = value.map_or(String::new(), |value| format!(" ({value})"));
    format!("“{}” does not follow: it has its own {name}{value}.", panel.label)
}

pub fn mend_label(mend: &Mend) -> String {
    const MOST_NAMED: usize = 3;
    match mend {
        Mend::Instead(Change::Set(_, value)) => format!("Use {value}"),
        Mend::Instead(Change::Pattern(_, text)) => format!("Use {text}, the same cycle from another slot"),
        Mend::Instead(Change::SwitchOn(field)) => format!("Switch on {}", name_of(field)),
        Mend::Repair(_, changes) if changes.len() > MOST_NAMED => {
            format!("Mend it by changing {}", count(changes.len() as i32, "setting"))
        }
        Mend::Repair(_, changes) => {
            let steps = changes.iter().map(|SetAside { field, stand_in, .. }| {
                match value_in_words(field, stand_in) {
                    Some(value) => format!("set {} to {value}", name_of(field)),
                    None => format!("remove {}", name_of(field)),
                }
            });
            format!("Mend it: {}", join(steps, "and"))
        }
    }
}

pub fn placement_label(placement: &Placement) -> String {
    let place = if placement.is_on_first_uplink {
        "the first uplink symbol".to_owned()
    } else {
        format!("symbol {} of slot {}", placement.start, placement.slot)
    };
    let length = placement.length.map_or(String::new(), |length| format!(", with L = {length}"));
    format!("Move the grant to {place}{length}")
}

pub fn unblocking_label(change: &Change) -> String {
    match change {
        Change::Pattern(_, text) => format!("Use the pattern {text}"),
        other => format!("Take away {}", name_of(other.field())),
    }
}
