//! The inputs for single values.

use super::fields::{Form, whole};
use super::select::FieldSelect;
use crate::board::Shared;
use crate::browser::{arrow_keys_move_focus, value_of};
use crate::controls::{typed_number, typed_text};
use crate::editor::{Action, Draft};
use crate::elements::{fault, pressed, rrc_name, send, toggle};
use pusch_grid_rules::edit::{Change, bitmap_lengths, listed_values};
use pusch_grid_scenario::field::{Absent, Field, ValueKind, read_choice};
use pusch_grid_scenario::{Lenient, Path, Value};
use yew::prelude::*;

/// A longer bitmap is invalid anyway, and is not drawn whole.
const SHOWN_BITS: usize = 256;

/// What an option says: a name's label, a number, or what it means to leave the field out.
fn label_of(field: &Field, value: &Value) -> String {
    match (field.shape, field.absent, value) {
        (_, Absent::Means(words), Value::Null) => words.to_owned(),
        (ValueKind::Choice(choices), ..) => match read_choice(value, choices) {
            Ok(index) => choices[index].label.to_owned(),
            Err(_) => value.spelling().into_owned(),
        },
        _ => value.spelling().into_owned(),
    }
}

/// A value as its option has it, however the document spells it.
fn as_option(field: &Field, value: &Value) -> Value {
    if value.is_null() {
        return field.default_value();
    }
    let known = match field.shape {
        ValueKind::Choice(choices) => {
            read_choice(value, choices).ok().map(|index| choices[index].name.into())
        }
        _ => field.numbers.number_in(value).map(|number| field.numbers.value_of(number)),
    };
    known.unwrap_or_else(|| value.clone())
}

/// A label over an input.
pub fn labelled(id: String, label: &'static str, rrc: &'static str, input: Html) -> Html {
    html! {
        <div class="field"><label class="name" for={id}>{ label }{ rrc_name(rrc) }</label>{ input }</div>
    }
}

impl Form<'_> {
    /// The control for a field that holds one value.
    pub(super) fn input(&self, path: &Path, field: &Field) -> Html {
        let value = self.document.get(path);
        let error = fault(self.state.error_at(path));
        let with_label = |input: Html| {
            labelled(path.to_string(), field.label, field.rrc, html! { <>{ input }{ error.clone() }</> })
        };
        if let Some(select) = self.select(path, field, |value| label_of(field, value)) {
            return with_label(select);
        }
        match field.shape {
            ValueKind::Flag => {
                let default = field.absent == Absent::Flag(true);
                let is_on = value.truth().unwrap_or(default);
                let toggled = if is_on == default { Value::Bool(!default) } else { Value::Null };
                let check_box = self.check_box(path, field, is_on, Change::Set(path.clone(), toggled));
                html! { <div class="whole">{ check_box }{ error }</div> }
            }
            ValueKind::Bits => self.bits(path, field),
            ValueKind::Number => {
                let placeholder = match field.absent {
                    Absent::Means(words) => words.to_owned(),
                    _ => field.default_value().spelling().into_owned(),
                };
                with_label(self.typed(path, &value.spelling(), &placeholder, typed_number))
            }
            _ => whole(with_label(self.typed(path, &value.spelling(), "", typed_text))),
        }
    }

    /// An input whose text gives the field's value.
    pub(super) fn typed(
        &self,
        path: &Path,
        stored: &str,
        placeholder: &str,
        read: fn(&str) -> Value,
    ) -> Html {
        self.text_input(path, path.to_string(), stored, placeholder, move |draft| {
            let value = read(&draft.text);
            Action::Type(draft, value)
        })
    }

    /// An input that shows the text being typed, and else `stored`.
    pub(super) fn text_input(
        &self,
        path: &Path,
        id: String,
        stored: &str,
        placeholder: &str,
        action: impl Fn(Draft) -> Action + 'static,
    ) -> Html {
        let field = path.clone();
        let draft = move |event: InputEvent| Draft { field: field.clone(), text: value_of(&event) };
        html! {
            <input
                {id}
                value={self.state.draft_at(path).unwrap_or(stored).to_owned()}
                placeholder={placeholder.to_owned()}
                autocomplete="off"
                spellcheck="false"
                aria-invalid={self.state.error_at(path).map(|_| "true")}
                oninput={self.dispatch.reform(move |event| action(draft(event)))}
                onblur={self.dispatch.reform(|_| Action::Leave)}
            />
        }
    }

    /// The list for a field, unless it is one that is typed.
    pub(super) fn select(
        &self,
        path: &Path,
        field: &Field,
        label: impl Fn(&Value) -> String,
    ) -> Option<Html> {
        let mut values = listed_values(&self.context, self.state.solved(), path)?;
        let value = as_option(field, self.document.get(path));
        // A value that no option has is shown as it is, not as some other.
        if !values.contains(&value) {
            values.push(value.clone());
        }
        let chosen = values.iter().position(|other| *other == value)?;
        let labels: Vec<_> = values.iter().map(label).collect();
        Some(html! {
            <FieldSelect
                study={Shared(self.state.study.clone())}
                variant={self.state.variant}
                settings={self.settings.clone()}
                field={path.clone()}
                is_invalid={self.state.error_at(path).is_some()}
                on_pick={self.dispatch.reform(Action::Change)}
                {values} {labels} {chosen}
            />
        })
    }

    pub(super) fn check_box(&self, path: &Path, field: &Field, is_on: bool, toggle: Change) -> Html {
        let onclick = send(self.dispatch, Action::Change(toggle));
        html! {
            <label class="check">
                <input type="checkbox" id={path.to_string()} checked={is_on} {onclick} />
                <span class="name">{ field.label }{ rrc_name(field.rrc) }</span>
            </label>
        }
    }

    /// A bitmap as a row of toggles that is one tab stop, and buttons for its length.
    fn bits(&self, path: &Path, field: &Field) -> Html {
        let bits = self.document.get(path).spelling().replace(' ', "");
        let bits: Vec<_> = bits.chars().take(SHOWN_BITS).map(|digit| digit == '1').collect();
        let set_to = |bits: Vec<bool>| {
            let digits: String = bits.into_iter().map(|bit| if bit { '1' } else { '0' }).collect();
            self.set(path, typed_text(&digits))
        };
        let toggles = bits.iter().enumerate().map(|(index, &bit)| {
            let mut flipped = bits.clone();
            flipped[index] = !bit;
            let tabindex = if index == 0 { "0" } else { "-1" };
            let onclick = set_to(flipped);
            html! {
                <button type="button" {tabindex} aria-pressed={pressed(bit)} {onclick}>{ index }</button>
            }
        });
        let lengths = bitmap_lengths(self.document, self.state.solved(), path);
        let sizes = lengths.iter().map(|&length| {
            let mut resized = bits.clone();
            resized.resize(length, bits.is_empty());
            toggle(
                if length == 0 { "none".to_owned() } else { length.to_string() },
                length == bits.len(),
                set_to(resized),
            )
        });
        html! {
            <div class="whole field" role="group" aria-label={field.label} id={path.to_string()}>
                <span class="name">{ field.label }{ rrc_name(field.rrc) }</span>
                if lengths != [bits.len()] {
                    <div class="cluster lengths" role="group" aria-label="Number of bits">
                        <small>{ "Bits" }</small>{ for sizes }
                    </div>
                }
                <div class="bits" onkeydown={arrow_keys_move_focus("ArrowLeft", "ArrowRight")}>
                    { for toggles }
                </div>
                <small>{ field.hint }</small>
                { fault(self.state.error_at(path)) }
            </div>
        }
    }
}
