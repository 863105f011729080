//! Draws fields from their declarations.

use crate::controls::Dispatch;
use crate::editor::{Action, State};
use crate::elements::{fault, rrc_name, send, sign_button};
use pusch_grid_rules::edit::{self, Change};
use pusch_grid_scenario::field::{Field, Record, ValueKind};
use pusch_grid_scenario::settings::{Context, Group, Settings, Tdd};
use pusch_grid_scenario::{Document, Lenient, Path, Value, path};
use std::rc::Rc;
use yew::prelude::*;

/// What fields are drawn from.
pub struct Form<'a> {
    pub state: &'a State,
    pub document: &'a Document,
    pub context: Context,
    pub dispatch: &'a Dispatch,
    /// The whole document but its paint: what decides which options are open.
    pub(super) settings: Rc<Document>,
}

impl<'a> Form<'a> {
    pub fn new(state: &'a State, document: &'a Document, dispatch: &'a Dispatch) -> Self {
        let mut settings = state.study.document().clone();
        settings.remove(path!("paint"));
        Self { state, document, context: Context::of(document), dispatch, settings: Rc::new(settings) }
    }

    pub(super) fn set(&self, path: &Path, value: Value) -> Callback<MouseEvent> {
        send(self.dispatch, Action::Set(path.clone(), value))
    }

    /// Every field that is declared to be in a group.
    pub fn group(&self, group: Group) -> Html {
        let mut fields = Settings::RECORD.all_fields();
        fields.retain(|(_, field)| field.group == Some(group));
        html! {
            <div class="fields">
                if group == Group::Events { { whole(self.event_tools()) } }
                { self.each(fields) }
                if group == Group::Control { { whole(self.pucch_tool()) } }
            </div>
        }
    }

    /// The fields of the object at `path`.
    fn object(&self, path: &Path, record: &Record) -> Html {
        let is_tdd = record.name == Tdd::RECORD.name;
        html! {
            <div class="fields">
                if is_tdd { { whole(self.pattern(path)) } }
                { self.each(record.fields.iter().map(|field| (path.key(field.key), field)).collect()) }
            </div>
        }
    }

    /// Those of some fields that apply. Single numbers and names come first, since they share rows.
    fn each(&self, mut fields: Vec<(Path, &Field)>) -> Html {
        fields.sort_by_cached_key(|(_, field)| {
            !matches!(field.shape, ValueKind::Number | ValueKind::Choice(_))
        });
        let is_offered = |path| edit::is_offered(self.document, &self.context, path);
        fields
            .iter()
            .map(|(path, field)| if is_offered(path) { self.field(path, field) } else { Html::default() })
            .collect()
    }

    /// The control for a field, with those of any fields inside it.
    pub fn field(&self, path: &Path, field: &Field) -> Html {
        let content = match (self.special(path, field), field.shape) {
            (Some(special), _) => special,
            // No pattern is a pattern too: all flexible.
            (_, ValueKind::Object(record)) if path == path!("cell.tdd") => {
                return whole(self.object(path, record));
            }
            (_, ValueKind::Object(record)) => self.optional(path, field, || self.object(path, record)),
            (_, ValueKind::List(&ValueKind::Object(record))) if path == path!("pusch.multiPusch") => {
                let entries = Field { label: "PUSCHs", rrc: "", ..*field };
                self.optional(path, field, || self.list(path, &entries, record))
            }
            (_, ValueKind::List(&ValueKind::Object(record))) => self.list(path, field, record),
            _ => return self.input(path, field),
        };
        html! { <div class="whole">{ content }{ fault(self.state.error_at(path)) }</div> }
    }

    /// A check box that switches something on, and its content while it is.
    fn optional(&self, path: &Path, field: &Field, content: impl Fn() -> Html) -> Html {
        let is_on = self.document.has(path);
        let toggle =
            if is_on { Change::Set(path.clone(), Value::Null) } else { Change::SwitchOn(path.clone()) };
        html! {
            <>
                { self.check_box(path, field, is_on, toggle) }
                if is_on { <div class="within">{ content() }</div> }
            </>
        }
    }

    fn list(&self, path: &Path, field: &Field, record: &Record) -> Html {
        let items = self.document.get(path).items();
        let entries = (0..items.len()).map(|index| {
            html! {
                <div class="within entry" role="group" aria-label={format!("{} {}", field.label, index + 1)}>
                    { self.object(&path.at(index), record) }
                    { sign_button("×", "Remove this entry", true, self.set(&path.at(index), Value::Null)) }
                </div>
            }
        });
        let add = (items.len() < field.most_entries).then(|| {
            let entry = edit::new_object(self.document, self.state.solved(), path);
            let onclick = self.set(path, items.iter().cloned().chain([entry]).collect());
            let name = format!("Add to {}", field.label);
            html! { <button type="button" aria-label={name} {onclick}>{ "Add" }</button> }
        });
        let name = html! { <span class="name">{ field.label }{ rrc_name(field.rrc) }</span> };
        html! { <><div class="heading">{ name }{ add.unwrap_or_default() }</div>{ for entries }</> }
    }
}

/// Gives some content the whole width of the form.
pub(super) fn whole(content: Html) -> Html {
    html! { <div class="whole">{ content }</div> }
}
