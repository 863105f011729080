//! The full page: one state, one message type, and a view for each route.

mod address;
mod compare;
mod dialogs;
mod drawing_tools;
mod explore;
mod files;
mod findings;
mod form;
mod header;
mod inbox;
mod later;
mod learn;
mod message;
mod office;
mod outcome;
mod png;
mod receiver;
mod results;
mod route;
mod terms;

use crate::controls::history_keys;
use crate::editor::{Action, Draft, State, Tool};
use crate::widget::{self, Widget};
use address::Address;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use message::{Dialog, Message, Notice, ToPage};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Group;
use pusch_grid_scenario::text::link::Fragment;
use pusch_grid_scenario::{Document, Error, Path};
use route::Route;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

const FIRST_EXAMPLE: &str = include_str!("../../../static/examples/special-slot.json");

/// Draws the page, or just the figure if the address asks for the iframe form.
pub fn start() {
    crate::panic::report_with(crate::panic::show_on_page);
    let Some(root) = document().get_element_by_id("app") else { return };
    let fragment = address::current();
    if fragment.parameter("view") != Some("embed") {
        yew::Renderer::<App>::with_root(root).render();
        return;
    }
    let _ = gloo::utils::body().set_attribute("data-embed", "");
    let _ = root.set_attribute("role", "main");
    let mut app = yew::Renderer::<Widget>::with_root_and_props(root, guest(&fragment)).render();
    EventListener::new(&window(), "hashchange", move |_| app.update(guest(&address::current()))).forget();
}

fn guest(fragment: &Fragment) -> widget::Props {
    let missing = || Error::about("link", "no scenario", "an address with s= or z= after its #");
    widget::Props {
        scenario: Rc::new(fragment.document().and_then(|document| document.ok_or_else(missing))),
        is_interactive: fragment.parameter("interactive") == Some("1"),
        theme: fragment.parameter("theme").unwrap_or_default().to_owned(),
        page: address::page(),
        on_change: Callback::noop(),
    }
}

struct App {
    editor: State,
    /// Made once, so that a part whose properties are unchanged is not drawn again.
    to_self: ToPage,
    route: Route,
    dialog: Option<Dialog>,
    notice: Option<Notice>,
    folds: form::Folds,
    address: Address,
    _listeners: Vec<EventListener>,
}

impl App {
    fn read_address(&mut self) {
        let fragment = address::current();
        let found = fragment.document();
        self.notice = None;
        match found.clone() {
            Ok(Some(document)) if document != self.editor.document => self.open("link", document),
            Ok(_) => {}
            Err(error) => self.unreadable("link", fragment.text(), error),
        }
        self.route = Route::of(&fragment, self.editor.study.is_comparison());
        self.address.arrived(self.editor.study.document(), &self.route, found != Ok(None));
    }

    fn open(&mut self, source: &'static str, document: Document) {
        self.editor.apply(Action::Open(document));
        if self.editor.error.is_some() {
            self.notice = Some(Notice::Broken(source));
        }
    }

    fn unreadable(&mut self, source: &'static str, text: String, error: Error) {
        self.editor.apply(Action::Rewrite(Draft { field: Path::ROOT.clone(), text }, Err(error)));
        self.notice = Some(Notice::Broken(source));
    }

    fn edit(&mut self, action: Action) {
        let before = self.editor.study.clone();
        let is_picking = matches!(action, Action::Select(_));
        self.editor.apply(action);
        let has_changed = !Rc::ptr_eq(&before, &self.editor.study);
        // A broken link's text stays in sight while it is being mended.
        if has_changed && self.editor.draft_at(Path::ROOT).is_none() {
            self.notice = None;
        }
        if is_picking && self.editor.variant.is_some() {
            self.folds.open.push(Group::Rules.name());
        }
    }
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|message| message);
        let linked = address::current()
            .document()
            .ok()
            .flatten()
            .and_then(|document| Study::from_document(document).ok());
        let first = || {
            Document::parse(FIRST_EXAMPLE)
                .and_then(Study::from_document)
                .expect("a test solves every example")
        };
        let mut listeners = inbox::listen(&send);
        let on_address = send.clone();
        listeners
            .push(EventListener::new(&window(), "popstate", move |_| on_address.emit(Message::ReadAddress)));
        let on_key = send.clone();
        listeners.push(inbox::on_document("keydown", move |event| {
            // A text area keeps its own undo, and an exercise has taken its keys before they come here.
            let is_in_text =
                event.target().is_some_and(|target| target.has_type::<web_sys::HtmlTextAreaElement>());
            let is_editing = document()
                .query_selector("dialog[open], .lesson, .practice")
                .is_ok_and(|found| found.is_none());
            if let Some(action) = event.dyn_ref().filter(|_| is_editing && !is_in_text).and_then(history_keys)
            {
                on_key.emit(Message::Edit(action));
            }
        }));
        let mut editor = linked.map_or_else(|| State::new(first()).unfocused(), State::new);
        // A finger cannot hover, so on a phone a tap asks until a brush is picked.
        if crate::browser::is_phone() {
            editor.apply(Action::Pick(Tool::Inspect));
        }
        let mut app = Self {
            editor,
            to_self: send.clone(),
            route: Route::Explore,
            dialog: None,
            notice: None,
            folds: form::Folds::default(),
            address: Address::new(send.reform(|()| Message::WriteAddress)),
            _listeners: listeners,
        };
        app.read_address();
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Edit(action) => self.edit(action),
            Message::Go(route) => {
                if route != Route::Compare {
                    self.editor.apply(Action::Select(None));
                }
                self.dialog = None;
                self.route = route;
            }
            Message::Settle(route) => {
                self.address.arrived(self.editor.study.document(), &route, false);
                self.route = route;
            }
            Message::Show(dialog) => self.dialog = dialog,
            Message::Fold(group, is_open) => {
                self.folds.open.retain(|other| *other != group);
                self.folds.open.extend(is_open.then_some(group));
            }
            Message::Find(query) => self.folds.query = query,
            Message::Open(document, about) => {
                self.dialog = None;
                self.notice = (!about.is_empty()).then_some(Notice::About(about));
                self.open("scenario", document);
                if !self.route.takes_any_scenario() {
                    self.route = Route::home(self.editor.study.is_comparison());
                }
            }
            Message::Unreadable(source, text, error) => {
                self.dialog = None;
                self.route = Route::Explore;
                self.unreadable(source, text, error);
            }
            Message::Notify(notice) => self.notice = notice,
            Message::ReadAddress => self.read_address(),
            Message::WriteAddress => {}
        }
        if !self.editor.is_dragging() {
            self.address.write(
                self.editor.study.document(),
                &self.route,
                self.editor.draft.as_ref().map(|draft| &draft.field),
            );
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let send = self.to_self.clone();
        let is_workspace = matches!(self.route, Route::Explore | Route::Compare);
        let purpose =
            (self.route == Route::Explore && self.notice.is_none()).then(|| explore::purpose(&send));
        let content = match &self.route {
            Route::Explore | Route::Compare => explore::view(&self.editor, &self.route, &self.folds, &send),
            learning => learn::view(learning, &self.editor, &send),
        };
        html! {
            <>
                if !matches!(self.route, Route::Present(_)) { { header::view(&self.route, &send) } }
                <main class={is_workspace.then_some("fitted")}>{ purpose }{ header::notice(self.notice.as_ref(), &self.editor, &send) }{ content }</main>
                { self.dialog.as_ref().map(|dialog| dialogs::view(dialog, &self.editor, &send)) }
                <terms::Definitions />
            </>
        }
    }
}
