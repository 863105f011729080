//! A field of a form as data, and how a list of them is drawn.

use crate::controls::{Dispatch, button, fault, send};
use crate::editor::{Action, State};
use pusch_grid::check::Context;
use pusch_grid::text::{Json, parse_trusted};
use yew::prelude::*;

pub struct Field {
    /// Its path within the object that holds it.
    pub path: &'static str,
    pub label: &'static str,
    /// Its name in RRC or the DCI.
    pub rrc: &'static str,
    pub kind: Kind,
}

pub enum Kind {
    /// A typed number, and what to show while there is none.
    Number(&'static str),
    Text,
    /// One of some numbers, and the label for none; an empty label means that one is required.
    Numbers(&'static [i32], &'static str),
    /// As `Numbers`, in thousandths.
    Decimals(&'static [i32], &'static str),
    /// One of some names, each with a label; the first is the default.
    Choice(&'static [&'static str], &'static [&'static str]),
    /// As `Choice`, with the label for none in place of a default.
    OptionalChoice(&'static [&'static str], &'static str),
    /// A check box, and its default.
    Flag(bool),
    /// A row of toggles: the lengths that it may have (0 for none), and a hint.
    Bits(fn(&Form, &str) -> Vec<i32>, &'static str),
    /// An object that may be absent, with the JSON that it starts as.
    Optional(fn(&Form) -> String, &'static [Field]),
    /// A list of objects: the JSON that a new one starts as, and how many there may be.
    List(fn(&Form, usize) -> String, usize, &'static [Field]),
    /// Fields within an object that is always shown.
    Nested(&'static [Field]),
    /// Drawn by a function of its own, which gets the full path.
    Custom(fn(&Form, &str) -> Html),
}

pub const fn field(path: &'static str, label: &'static str, rrc: &'static str, kind: Kind) -> Field {
    Field { path, label, rrc, kind }
}

/// What fields are drawn from.
pub struct Form<'a> {
    pub state: &'a State,
    pub document: &'a Json,
    pub context: Context,
    pub dispatch: &'a Dispatch,
}

impl<'a> Form<'a> {
    pub fn new(state: &'a State, document: &'a Json, dispatch: &'a Dispatch) -> Self {
        Self { state, document, context: Context::of(document), dispatch }
    }

    pub fn set(&self, path: &str, value: Json) -> Callback<MouseEvent> {
        send(self.dispatch, Action::Set(path.to_owned(), value))
    }

    pub fn fields(&self, parent: &str, fields: &[Field]) -> Html {
        let drawn = fields.iter().map(|field| {
            let path = [parent, field.path].join(".").trim_matches('.').to_owned();
            if self.is_offered(&path) { self.field(&path, field) } else { Html::default() }
        });
        html! { <div class="fields">{ for drawn }</div> }
    }

    /// A field is offered if it would be used once it is set, which for a source of K displaces `pusch.K`.
    fn is_offered(&self, path: &str) -> bool {
        let displaced = match path {
            "pusch.aggregationFactor" | "grant.repK" => "pusch.K",
            "pusch.hopping" | "pusch.hopping.mode" => return true,
            _ => return self.context.uses(path),
        };
        let mut without = self.document.clone();
        without.remove(displaced);
        Context::of(&without).uses(path)
    }

    fn field(&self, path: &str, field: &Field) -> Html {
        let value = self.document.get(path);
        let drawn = match field.kind {
            Kind::Custom(draw) => draw(self, path),
            Kind::Nested(fields) => self.fields(path, fields),
            Kind::Optional(start, fields) => {
                let toggled = if value.is_null() { parse_trusted(&start(self)) } else { Json::Null };
                html! {
                    <>
                        { self.check_box(path, field, !value.is_null(), toggled) }
                        if !value.is_null() { <div class="within">{ self.fields(path, fields) }</div> }
                    </>
                }
            }
            Kind::List(start, most, fields) => self.list(
                path,
                field,
                fields,
                (value.items().len() < most).then(|| start(self, value.items().len())),
            ),
            _ => return self.input(path, field),
        };
        // A field with no path of its own lies in an object that shows the error.
        let error = self
            .state
            .error_at(path)
            .filter(|_| !field.path.is_empty() || matches!(field.kind, Kind::Custom(_)));
        html! { <div class="whole">{ drawn }{ fault(error.filter(|_| !matches!(field.kind, Kind::Nested(_)))) }</div> }
    }

    fn list(&self, path: &str, field: &Field, fields: &[Field], next: Option<String>) -> Html {
        let items = self.document.get(path).items();
        let entries = (0..items.len()).map(|index| {
            let entry = format!("{path}[{index}]");
            html! {
                <div class="within entry" role="group" aria-label={format!("{} {}", field.label, index + 1)}>
                    { self.fields(&entry, fields) }
                    { button("×", "Remove this entry", true, self.set(&entry, Json::Null)) }
                </div>
            }
        });
        let add = next.map(|next| {
            let longer = Json::List(items.iter().cloned().chain([parse_trusted(&next)]).collect());
            html! { <button type="button" aria-label={format!("Add to {}", field.label)} onclick={self.set(path, longer)}>{ "Add" }</button> }
        });
        html! { <><div class="heading"><span class="name">{ field.label }<code>{ field.rrc }</code></span>{ add }</div>{ for entries }</> }
    }
}
