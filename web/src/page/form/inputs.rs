//! The inputs for single values.

use super::{Field, Form, Kind};
use crate::browser::{rove, value_of};
use crate::controls::{fault, pressed, typed_number};
use crate::editor::Action;
use pusch_grid::text::{Json, decimal};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// The value and the label of each option.
pub type Options = Vec<(Json, String)>;

fn numbers(values: &[i32], scale: i64, none: &str) -> Options {
    let listed = values
        .iter()
        .map(|&value| decimal(i64::from(value) * scale))
        .map(|text| (Json::Number(text.clone()), text));
    (!none.is_empty()).then(|| (Json::Null, none.to_owned())).into_iter().chain(listed).collect()
}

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
    let (element, chosen) = (select.clone(), props.chosen as i32);
    use_effect(move || {
        element.cast::<HtmlSelectElement>().into_iter().for_each(|select| select.set_selected_index(chosen))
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

impl Form<'_> {
    /// A label over an input, and the error under it.
    pub fn labelled(&self, path: &str, label: &'static str, rrc: &'static str, input: Html) -> Html {
        html! {
            <div class="field">
                <label class="name" for={path.to_owned()}>{ label }<code>{ rrc }</code></label>
                { input }
                { fault(self.state.error_at(path)) }
            </div>
        }
    }

    pub(super) fn input(&self, path: &str, field: &Field) -> Html {
        let value = self.document.get(path);
        let input = match field.kind {
            Kind::Flag(default) => {
                let is_on =
                    if value.is_null() { default } else { value.as_str().eq_ignore_ascii_case("true") };
                let toggled = if is_on == default { Json::Bool(!default) } else { Json::Null };
                return html! { <div class="whole">{ self.check_box(path, field, is_on, toggled) }{ fault(self.state.error_at(path)) }</div> };
            }
            Kind::Bits(lengths, hint) => return self.bits(path, field, &lengths(self, path), hint),
            Kind::Number(placeholder) => self.typed(path, value.as_str(), placeholder, typed_number),
            Kind::Numbers(values, none) => self.select(path, numbers(values, 1000, none)),
            Kind::Decimals(values, none) => self.select(path, numbers(values, 1, none)),
            Kind::Choice(names, labels) => self.select(
                path,
                names.iter().zip(labels).map(|(&name, &label)| (name.into(), label.to_owned())).collect(),
            ),
            Kind::OptionalChoice(names, none) => {
                let listed = names.iter().map(|&name| (name.into(), name.to_owned()));
                self.select(path, [(Json::Null, none.to_owned())].into_iter().chain(listed).collect())
            }
            _ => {
                let input = self.typed(path, value.as_str(), "", |text| {
                    if text.is_empty() { Json::Null } else { text.into() }
                });
                return html! { <div class="whole">{ self.labelled(path, field.label, field.rrc, input) }</div> };
            }
        };
        self.labelled(path, field.label, field.rrc, input)
    }

    pub fn typed(&self, path: &str, stored: &str, placeholder: &str, read: fn(&str) -> Json) -> Html {
        let owned = path.to_owned();
        self.text_input(path, path, stored, placeholder, move |text| {
            Action::Type(owned.clone(), text.clone(), read(&text))
        })
    }

    pub fn text_input(
        &self,
        path: &str,
        id: &str,
        stored: &str,
        placeholder: &str,
        action: impl Fn(String) -> Action + 'static,
    ) -> Html {
        html! {
            <input
                id={id.to_owned()}
                value={self.state.draft_at(path).unwrap_or(stored).to_owned()}
                placeholder={placeholder.to_owned()}
                autocomplete="off"
                spellcheck="false"
                aria-invalid={self.state.error_at(path).map(|_| "true")}
                oninput={self.dispatch.reform(move |event: InputEvent| action(value_of(&event)))}
                onblur={self.dispatch.reform(|_| Action::Leave)}
            />
        }
    }

    pub fn select(&self, path: &str, mut options: Options) -> Html {
        let value = self.document.get(path);
        let is_same = |option: &Json| {
            option.as_str().eq_ignore_ascii_case(value.as_str())
                || (option.thousandths().is_some()
                    && matches!(option, Json::Number(_))
                    && option.thousandths() == value.thousandths())
        };
        // The first option stands for the default, also where that is spelt out.
        let is_default = value.is_null() || options.first().is_some_and(|(_, label)| label == value.as_str());
        let chosen = options.iter().position(|(option, _)| is_same(option)).or(is_default.then_some(0));
        // A value that no option has is shown as it is, not as some other.
        let chosen = chosen.unwrap_or_else(|| {
            options.push((value.clone(), value.as_str().to_owned()));
            options.len() - 1
        });
        let (values, labels): (Vec<_>, Vec<_>) = options.into_iter().unzip();
        let owned = path.to_owned();
        let on_pick = self.dispatch.reform(move |index: usize| {
            Action::Set(owned.clone(), values.get(index).cloned().unwrap_or_default())
        });
        html! { <Select id={path.to_owned()} {labels} {chosen} is_invalid={self.state.error_at(path).is_some()} {on_pick} /> }
    }

    pub fn check_box(&self, path: &str, field: &Field, is_on: bool, toggled: Json) -> Html {
        html! {
            <label class="check">
                <input type="checkbox" id={path.to_owned()} checked={is_on} onclick={self.set(path, toggled)} />
                <span class="name">{ field.label }<code>{ field.rrc }</code></span>
            </label>
        }
    }

    /// A bitmap as a row of toggles that is one tab stop, and buttons for its length.
    fn bits(&self, path: &str, field: &Field, lengths: &[i32], hint: &'static str) -> Html {
        let bits: Vec<_> = self
            .document
            .get(path)
            .as_str()
            .chars()
            .filter(|&c| c != ' ')
            .take(256)
            .map(|c| c == '1')
            .collect();
        let text = |bits: &mut dyn Iterator<Item = bool>| {
            let text: String = bits.map(|bit| if bit { '1' } else { '0' }).collect();
            if text.is_empty() { Json::Null } else { Json::Text(text) }
        };
        let toggles = bits.iter().enumerate().map(|(index, &bit)| {
            let flipped = text(&mut bits.iter().enumerate().map(|(other, &bit)| bit != (other == index)));
            html! { <button type="button" tabindex={if index == 0 { "0" } else { "-1" }} aria-pressed={pressed(bit)} onclick={self.set(path, flipped)}>{ index }</button> }
        });
        let sizes = lengths.iter().filter(|_| lengths != [bits.len() as i32]).map(|&length| {
            let resized = text(
                &mut bits.iter().copied().chain(std::iter::repeat(bits.is_empty())).take(length as usize),
            );
            crate::controls::toggle(
                if length == 0 { "none".to_owned() } else { length.to_string() },
                length == bits.len() as i32,
                self.set(path, resized),
            )
        });
        html! {
            <div class="whole field" role="group" aria-label={field.label} id={path.to_owned()}>
                <span class="name">{ field.label }<code>{ field.rrc }</code></span>
                if lengths != [bits.len() as i32] { <div class="cluster lengths" role="group" aria-label="Number of bits"><small>{ "Bits" }</small>{ for sizes }</div> }
                <div class="bits" onkeydown={rove(["ArrowLeft", "ArrowRight"])}>{ for toggles }</div>
                <small>{ hint }</small>
                { fault(self.state.error_at(path)) }
            </div>
        }
    }
}
