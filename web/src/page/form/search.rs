//! Finds settings by their plain name, or by their name in RRC.

use super::fields::Form;
use crate::elements::rrc_name;
use pusch_grid_rules::edit;
use pusch_grid_scenario::Path;
use pusch_grid_scenario::field::{Field, ValueKind};
use pusch_grid_scenario::settings::{Group, Settings};
use yew::prelude::*;

/// A name without case, spaces, hyphens or a release suffix, since people write RRC names in all those ways.
fn plain(text: &str) -> String {
    let text = text.trim().to_lowercase();
    let suffix = text
        .rsplit_once('-')
        .filter(|(_, last)| last.starts_with(['r', 'v']) && last[1..].parse::<u16>().is_ok());
    suffix.map_or(&text[..], |(name, _)| name).chars().filter(|letter| letter.is_alphanumeric()).collect()
}

fn is_named(field: &Field, query: &str) -> bool {
    let words: Vec<_> = field.label.split_whitespace().collect();
    // A match in a label starts with a word, or "SSB" would find "uses SBFD".
    let has = |wanted: &str| {
        let wanted = plain(wanted);
        (0..words.len()).any(|first| plain(&words[first..].concat()).starts_with(&wanted))
            || [field.rrc, field.key].iter().any(|name| plain(name).contains(&wanted))
    };
    has(query) || query.split_whitespace().all(has)
}

/// The fields inside an object or a list that have the name.
fn named_within(field: &Field, query: &str) -> Vec<&'static Field> {
    let ValueKind::Object(record) = field.shape.entry() else { return Vec::new() };
    let found = record
        .fields
        .iter()
        .flat_map(|inner| if is_named(inner, query) { vec![inner] } else { named_within(inner, query) });
    found.collect()
}

impl Form<'_> {
    /// Every setting with the name, ready to use, under the name of its group.
    pub fn found(&self, query: &str) -> Html {
        let main: Vec<_> =
            edit::main_numbers(self.state.solved()).iter().map(|number| number.field).collect();
        let mut all = Settings::RECORD.all_fields();
        all.retain(|(path, field)| field.group.is_some() || main.contains(&path));
        all.retain(|(_, field)| is_named(field, query) || !named_within(field, query).is_empty());
        let groups = [None].into_iter().chain(Group::ALL.iter().copied().map(Some)).filter_map(|group| {
            let fields: Vec<_> = all.iter().filter(|(_, field)| field.group == group).collect();
            let drawn = fields.iter().map(|(path, field)| self.match_of(path, field, query));
            (!fields.is_empty()).then(|| {
                html! {
                    <div class="found" key={group.map_or("", Group::name)}>
                        <h2>{ group.map_or("Main controls", Group::label) }</h2>
                        <div class="fields">{ for drawn }</div>
                    </div>
                }
            })
        });
        let status = if all.is_empty() {
            html! { <p class="hint" role="status">{ format!("No setting is named “{query}”.") }</p> }
        } else {
            html! { <p class="unseen" role="status">{ format!("{} found", all.len()) }</p> }
        };
        html! { <>{ status }<div>{ for groups }</div></> }
    }

    /// The control of a field that is found. One that cannot be set here and now is named, with the reason.
    fn match_of(&self, path: &Path, field: &Field, query: &str) -> Html {
        let named = |field: &Field, remark: String| {
            html! {
                <div class="whole field">
                    <span class="name">{ field.label }{ rrc_name(field.rrc) }</span>
                    <small>{ remark }</small>
                </div>
            }
        };
        if !edit::is_offered(self.document, &self.context, path) {
            return named(field, edit::why_not_offered(self.document, path));
        }
        if field.group.is_none() {
            return named(field, "At the top of this panel.".to_owned());
        }
        let hidden = if self.document.has(path) || is_named(field, query) {
            Vec::new()
        } else {
            named_within(field, query)
        };
        let remarks = hidden
            .into_iter()
            .map(|inner| named(inner, format!("Part of “{}”, once that is set.", field.label)));
        html! { <>{ self.field(path, field) }{ for remarks }</> }
    }
}
