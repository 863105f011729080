//! The full page: one state, one message type, and a view for each route.

mod address;
mod compare;
mod dialogs;
mod explore;
mod files;
mod findings;
mod focus;
mod form;
mod header;
mod inbox;
mod later;
mod learn;
mod message;
mod office;
pub mod on_demand;
pub mod outcome;
mod paper;
mod printout;
mod receiver;
mod recent;
mod results;
mod route;
mod terms;

use crate::controls::history_keys;
use crate::editor::{Action, Draft, Gesture, State, Tool};
use crate::widget::{self, Widget};
use address::{Address, Place};
use focus::FocusKeeper;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use message::{Dialog, HandedIn, Message, Notice, ToPage};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Group, Look};
use pusch_grid_scenario::text::link::Fragment;
use pusch_grid_scenario::{Document, Error, Path};
use route::Route;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

const FIRST_EXAMPLE: &str = include_str!("../../../static/examples/special-slot.json");

/// Draws the page, or just the figure if the address asks for the iframe form.
pub fn start(views: on_demand::Views) {
    on_demand::provide(views);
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

/// The properties of the figure in its iframe form.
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

fn first_example() -> Document {
    Document::parse(FIRST_EXAMPLE).expect("a test reads every example")
}

/// The scenario in the address if it can be computed, and else the first screen.
fn first_editor() -> State {
    let linked = address::current().document().ok().flatten();
    let editor = match linked.and_then(|document| Study::from_document(document).ok()) {
        Some(study) => State::new(study),
        None => State::new(Study::from_document(first_example()).expect("a test solves every example"))
            .unfocused(),
    };
    let mut editor = editor.with_demonstration(first_example());
    // A finger cannot hover, so on a phone a tap asks until a brush is picked.
    if crate::browser::is_phone() {
        editor.apply(Action::Pick(Tool::Inspect));
    }
    editor
}

/// Undo, redo and Escape work wherever the focus is, unless something nearer to it has a use for them.
fn on_key(event: &Event, to: &ToPage) {
    let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
    let is_in_text = event.target().is_some_and(|target| target.has_type::<web_sys::HtmlTextAreaElement>());
    let is_elsewhere = matches!(document().query_selector("dialog[open], .lesson, .practice"), Ok(Some(_)));
    if is_in_text || is_elsewhere {
        return;
    }
    if event.key() == "Escape" {
        to.emit(Message::Escape);
    } else if let Some(action) = history_keys(event) {
        to.emit(Message::Edit(action));
    }
}

pub struct App {
    editor: State,
    /// Made once, so that a part whose properties are unchanged is not drawn again.
    to_self: ToPage,
    route: Route,
    dialog: Option<Dialog>,
    handed_in: HandedIn,
    notice: Option<Notice>,
    folds: form::Folds,
    address: Address,
    recent: recent::Keeper,
    focus: FocusKeeper,
    _listeners: Vec<EventListener>,
}

/// These are drawn only through `on_demand`, so that the first screen does not download them.
impl App {
    pub fn learn_view(&self) -> Html {
        learn::view(&self.route, &self.editor, &self.to_self)
    }

    pub fn paper_view(&self) -> Html {
        paper::view(&self.editor, &self.folds, &self.to_self)
    }

    pub fn dialog_view(&self) -> Html {
        let Some(dialog) = &self.dialog else { return Html::default() };
        dialogs::view(dialog, &self.editor, &self.route, &self.handed_in, &self.to_self)
    }
}

impl App {
    fn place(&self) -> Place {
        let document = self.editor.study.document().clone();
        Place { document, route: self.route.clone(), opened: self.editor.opened }
    }

    fn read_address(&mut self) {
        let had_dialog = self.dialog.take().is_some();
        if self.address.take_back_from_dialog(had_dialog) {
            return;
        }
        let fragment = address::current();
        let found = fragment.document();
        self.notice = None;
        match found.clone() {
            Ok(Some(document)) if document != self.editor.document => self.open("link", document),
            Ok(_) => {}
            Err(error) => self.unreadable("link", fragment.text(), error),
        }
        self.route = Route::of(&fragment, self.editor.study.is_comparison());
        self.address.arrived(self.place(), found != Ok(None));
    }

    /// Opens a scenario. If it is broken, the notice calls it by its `source`.
    fn open(&mut self, source: &'static str, document: Document) {
        self.editor.apply(Action::Open(document));
        if self.editor.error.is_some() {
            self.notice = Some(Notice::Broken(source));
        }
    }

    /// Opens a scenario that the user has picked, in a view that can show it.
    fn open_picked(&mut self, document: Document, about: String) {
        self.dialog = None;
        self.handed_in.blobs.clear();
        self.notice = (!about.is_empty()).then_some(Notice::About(about));
        self.open("scenario", document);
        if self.route.takes_any_scenario() {
            return;
        }
        // Only the paper shows a contribution's look.
        let study = &self.editor.study;
        let is_contribution = study.base().settings().figure.look == Look::Contribution;
        self.route = if is_contribution { Route::Figure } else { Route::home(study.is_comparison()) };
    }

    fn unreadable(&mut self, source: &'static str, text: String, error: Error) {
        self.editor.apply(Action::Rewrite(Draft { field: Path::ROOT.clone(), text }, Err(error)));
        self.notice = Some(Notice::Broken(source));
    }

    fn edit(&mut self, action: Action) {
        let before = self.editor.study.clone();
        let is_picking = matches!(action, Action::Select(_));
        let is_leaving = matches!(action, Action::Leave | Action::Gesture(Gesture::Point(_)));
        self.editor.apply(action);
        let has_changed = !Rc::ptr_eq(&before, &self.editor.study);
        let is_outdated = match self.notice {
            Some(Notice::Task(_)) | None => false,
            // A broken link's text stays in sight while it is being mended.
            Some(Notice::Broken(_)) => {
                self.editor.error.is_none() && self.editor.draft_at(Path::ROOT).is_none() && !is_leaving
            }
            Some(Notice::About(_) | Notice::Problem(_)) => has_changed,
        };
        if is_outdated {
            self.notice = None;
        }
        if is_picking && self.editor.variant.is_some() {
            self.folds.open.push(Group::Rules.name());
        }
    }

    fn go(&mut self, route: Route) {
        let keeps_variant = matches!(route, Route::Compare | Route::Figure);
        self.editor.apply(Action::Select(if keeps_variant { self.editor.variant } else { None }));
        self.dialog = None;
        self.route = route;
    }

    fn show(&mut self, dialog: Option<Dialog>) {
        // The list of recent figures should have the one at hand as it is now.
        self.recent.store_now();
        self.dialog = dialog;
    }

    /// Keeps the scenario in the address and among the recent figures.
    fn keep(&mut self) {
        if self.editor.is_dragging() {
            return;
        }
        self.address.write(self.place(), self.dialog.is_some());
        if self.editor.error.is_none() || self.editor.study.document() == &self.editor.document {
            self.recent.note(self.editor.figure(), &self.editor.document);
        }
    }
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|message| message);
        let mut listeners = inbox::listen(&send);
        let to = send.clone();
        listeners.push(EventListener::new(&window(), "popstate", move |_| to.emit(Message::ReadAddress)));
        let to = send.clone();
        listeners.push(inbox::on_document("keydown", move |event| on_key(event, &to)));
        let mut app = Self {
            editor: first_editor(),
            to_self: send.clone(),
            route: Route::Explore,
            dialog: None,
            handed_in: HandedIn::default(),
            notice: None,
            folds: form::Folds::default(),
            address: Address::new(send.reform(|()| Message::WriteAddress)),
            recent: recent::Keeper::new(),
            focus: FocusKeeper::new(),
            _listeners: listeners,
        };
        app.read_address();
        app.keep();
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Edit(action) => self.edit(action),
            Message::Escape if self.editor.case.is_some() => self.edit(Action::Discard),
            Message::Escape => return false,
            Message::Go(route) => self.go(route),
            Message::Settle(route) => {
                self.route = route;
                self.address.arrived(self.place(), false);
            }
            Message::Show(dialog) => self.show(dialog),
            Message::Fold(group, is_open) => {
                self.folds.open.retain(|other| *other != group);
                if is_open {
                    self.folds.open.push(group);
                }
            }
            Message::Find(query) => self.folds.query = query,
            Message::Open(document, about) => {
                self.open_picked(document, about);
                if self.editor.error.is_none() {
                    self.recent.keep(self.editor.figure(), &self.editor.document);
                }
            }
            Message::OpenOurs(document, about) => self.open_picked(document, about),
            Message::TypeToOpen(text) => self.handed_in.text = text,
            Message::Import(blobs) => {
                self.handed_in.blobs = blobs;
                self.show(Some(Dialog::Open));
            }
            Message::Unreadable(source, text, error) => {
                self.go(Route::Explore);
                self.unreadable(source, text, error);
            }
            Message::Notify(notice) => {
                // A dialog would hide the notice.
                self.dialog = None;
                self.notice = notice;
            }
            Message::ReadAddress => self.read_address(),
            Message::WriteAddress | Message::Redraw => {}
        }
        self.keep();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Self { editor, route, folds, to_self: send, .. } = self;
        let views = on_demand::views();
        let redraw = send.reform(|()| Message::Redraw);
        let is_fitted = matches!(route, Route::Explore | Route::Compare | Route::Figure);
        let content = match route {
            Route::Explore | Route::Compare => explore::view(editor, route, folds, send),
            Route::Figure => views.paper.show(self, redraw.clone()),
            _ => views.learn.show(self, redraw.clone()),
        };
        html! {
            <>
                if !matches!(route, Route::Present(_)) { { header::view(route, send) } }
                <main class={is_fitted.then_some("fitted")}>
                    if *route == Route::Explore && self.notice.is_none() { { explore::purpose(send) } }
                    { header::notice(self.notice.as_ref(), editor, send) }
                    { content }
                </main>
                if self.dialog.is_some() { { views.dialog.show(self, redraw) } }
                <terms::Definitions />
            </>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.focus.check();
    }
}
