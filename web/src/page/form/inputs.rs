//! The inputs for single values.

use super::fields::{Form, whole};
use crate::browser::{arrow_keys_move_focus, value_of};
use crate::controls::{typed_number, typed_text};
use crate::editor::{Action, Draft};
use crate::elements::{fault, pressed, rrc_name, toggle};
use pusch_grid_rules::edit::bitmap_lengths;
use pusch_grid_scenario::field::{Absent, Field, Numbers, Shape, read_choice};
use pusch_grid_scenario::{Lenient, Path, Value};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// A range of up to this many numbers is picked from, not typed.
const LISTED_NUMBERS: i32 = 4;
/// A longer bitmap is invalid anyway, and is not drawn whole.
const SHOWN_BITS: usize = 256;

/// The value and the label of each option.
pub type Options = Vec<(Value, String)>;

/// A select whose choice follows the scenario; the `selected` attribute stops counting once a user has picked.
#[derive(PartialEq, Properties)]
struct SelectProps {
    id: String,
    labels: Vec<String>,
    chosen: usize,
    is_invalid: bool,
    on_pick: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let select = use_node_ref();
    let element = select.clone();
    let chosen = props.chosen as i32;
    use_effect(move || {
        if let Some(select) = element.cast::<HtmlSelectElement>() {
            select.set_selected_index(chosen);
        }
    });
    let onchange = props
        .on_pick
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    html! {
        <select ref={select} id={props.id.clone()} aria-invalid={props.is_invalid.then_some("true")} {onchange}>
            { for props.labels.iter().map(|label| html! { <option>{ label }</option> }) }
        </select>
    }
}

/// What a field allows, after what it means to leave it out.
fn options(field: &Field) -> Options {
    let mut options = Vec::new();
    if let Absent::Means(words) = field.absent {
        options.push((Value::Null, words.to_owned()));
    }
    if let Shape::Choice(choices) = field.shape {
        options.extend(choices.iter().map(|choice| (choice.name.into(), choice.label.to_owned())));
    }
    let numbers = field.numbers.all().into_iter().map(|number| field.numbers.value_of(number));
    options.extend(numbers.map(|number| (number.clone(), number.to_string())));
    options
}

/// A value as its option has it, however the document spells it.
fn as_option(field: &Field, value: &Value) -> Value {
    let known = match field.shape {
        _ if value.is_null() => Some(field.default_value()),
        Shape::Choice(choices) => read_choice(value, choices).ok().map(|index| choices[index].name.into()),
        _ => field.numbers.number_in(value).map(|number| field.numbers.value_of(number)),
    };
    known.unwrap_or_else(|| value.clone())
}

/// A label over an input.
pub fn labelled(id: String, label: &'static str, rrc: &'static str, input: Html) -> Html {
    html! { <div class="field"><label class="name" for={id}>{ label }{ rrc_name(rrc) }</label>{ input }</div> }
}

impl Form<'_> {
    pub(super) fn input(&self, path: &Path, field: &Field) -> Html {
        let value = self.document.get(path);
        let error = fault(self.state.error_at(path));
        let with_label = |input: Html| {
            labelled(path.to_string(), field.label, field.rrc, html! { <>{ input }{ error.clone() }</> })
        };
        match (field.shape, field.numbers) {
            (Shape::Flag, _) => {
                let default = field.absent == Absent::Flag(true);
                let is_on = value.truth().unwrap_or(default);
                let toggled = if is_on == default { Value::Bool(!default) } else { Value::Null };
                html! { <div class="whole">{ self.check_box(path, field, is_on, toggled) }{ error }</div> }
            }
            (Shape::Bits, _) => self.bits(path, field),
            (Shape::Number, Numbers::Between(low, high)) if high - low >= LISTED_NUMBERS => {
                let placeholder = match field.absent {
                    Absent::Means(words) => words.to_owned(),
                    _ => field.default_value().spelling().into_owned(),
                };
                with_label(self.typed(path, &value.spelling(), &placeholder, typed_number))
            }
            (Shape::Number | Shape::Choice(_), _) => with_label(self.select(path, field, options(field))),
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

    pub(super) fn text_input(
        &self,
        path: &Path,
        id: String,
        stored: &str,
        placeholder: &str,
        action: impl Fn(Draft) -> Action + 'static,
    ) -> Html {
        let field = path.clone();
        html! {
            <input
                {id}
                value={self.state.draft_at(path).unwrap_or(stored).to_owned()}
                placeholder={placeholder.to_owned()}
                autocomplete="off"
                spellcheck="false"
                aria-invalid={self.state.error_at(path).map(|_| "true")}
                oninput={self.dispatch.reform(move |event: InputEvent| action(Draft { field: field.clone(), text: value_of(&event) }))}
                onblur={self.dispatch.reform(|_| Action::Leave)}
            />
        }
    }

    pub(super) fn select(&self, path: &Path, field: &Field, mut options: Options) -> Html {
        let value = as_option(field, self.document.get(path));
        options.retain(|(option, _)| self.context.allows(field, option));
        let chosen = options.iter().position(|(option, _)| *option == value);
        // A value that no option has is shown as it is, not as some other.
        let chosen = chosen.unwrap_or_else(|| {
            options.push((value.clone(), value.spelling().into_owned()));
            options.len() - 1
        });
        let (values, labels): (Vec<_>, Vec<_>) = options.into_iter().unzip();
        let field = path.clone();
        let on_pick = self
            .dispatch
            .reform(move |index: usize| Action::Set(field.clone(), values.get(index).cloned().into()));
        html! { <Select id={path.to_string()} {labels} {chosen} is_invalid={self.state.error_at(path).is_some()} {on_pick} /> }
    }

    pub(super) fn check_box(&self, path: &Path, field: &Field, is_on: bool, toggled: Value) -> Html {
        html! {
            <label class="check">
                <input type="checkbox" id={path.to_string()} checked={is_on} onclick={self.set(path, toggled)} />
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
            html! { <button type="button" tabindex={if index == 0 { "0" } else { "-1" }} aria-pressed={pressed(bit)} onclick={set_to(flipped)}>{ index }</button> }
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
                if lengths != [bits.len()] { <div class="cluster lengths" role="group" aria-label="Number of bits"><small>{ "Bits" }</small>{ for sizes }</div> }
                <div class="bits" onkeydown={arrow_keys_move_focus("ArrowLeft", "ArrowRight")}>{ for toggles }</div>
                <small>{ field.hint }</small>
                { fault(self.state.error_at(path)) }
            </div>
        }
    }
}
