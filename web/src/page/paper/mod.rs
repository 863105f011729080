//! The Figure view: the paper as it will be saved, edited in place.
//!
//! [`desk`] turns presses and keys into [`changes`] of the document, by what the [`sheet`] has under the
//! pointer. Those know nothing of the browser. The other modules draw the view and pass its events on.

mod changes;
mod desk;
mod keys;
mod look;
mod message;
mod paper_view;
mod picked;
mod picked_panel;
mod png;
mod png_buttons;
mod remarks;
mod save;
mod sheet;
mod snap;
#[cfg(test)]
mod tests;
mod toolbar;

use super::explore;
use super::form::Folds;
use super::message::{Message as PageMessage, ToPage};
use crate::board::Shared;
use crate::browser::nearest_attribute;
use crate::controls::{self, Dispatch, history_buttons};
use crate::editor::{Action, Draft, State};
use crate::elements::{alert, send, toggle};
use desk::{Desk, Grip, Pointer};
use keys::Command;
use message::{Message, Phase, Tab};
use paper_view::PaperView;
use pusch_grid_figure::drawing::Px;
use pusch_grid_figure::export::Content;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::{Document, path};
use sheet::{Sheet, Spot};
use std::rc::Rc;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

pub fn view(state: &State, folds: &Folds, to: &ToPage) -> Html {
    let dispatch = to.reform(PageMessage::Edit);
    html! {
        <Paper
            study={Shared(state.study.clone())}
            opened={state.opened}
            variant={state.variant}
            remarks={controls::remarks(state, &dispatch)}
            history={history_buttons(state, &dispatch)}
            look={look::view(state, &dispatch)}
            scenario={explore::settings(state, folds, to)}
            {dispatch}
        />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    study: Shared,
    /// Counts the scenarios opened.
    opened: u32,
    /// The variant that the Scenario tab edits.
    variant: Option<usize>,
    /// What the last change of a setting adapted, or why it failed.
    remarks: Html,
    history: Html,
    look: Html,
    scenario: Html,
    dispatch: Dispatch,
}

/// What takes the keyboard's focus once it is drawn.
#[derive(Clone, Copy, PartialEq)]
enum Focus {
    Paper,
    /// The field for words on the paper, with all of them selected or with the caret after them.
    Words {
        selects: bool,
    },
}

struct Paper {
    sheet: Sheet,
    desk: Desk,
    /// What a press would take hold of where the pointer rests.
    hover: Grip,
    tab: Tab,
    content: Content,
    is_enlarged: bool,
    is_saving: bool,
    focus: Option<Focus>,
    paper: NodeRef,
    words: NodeRef,
}

impl Paper {
    fn spot(&self, event: &PointerEvent) -> Option<Spot> {
        /// How near a handle a mouse must come, and a finger, in pixels of the screen.
        const REACH: f64 = 9.0;
        const FINGER_REACH: f64 = 20.0;
        let frame = self.paper.cast::<Element>()?.get_bounding_client_rect();
        let zoom = frame.width() / f64::from(self.sheet.figure.width);
        let on_figure = |at: i32, edge: f64| Px(((f64::from(at) - edge) / zoom) as i32);
        let point = (on_figure(event.client_x(), frame.left()), on_figure(event.client_y(), frame.top()));
        let reach = if event.pointer_type() == "touch" { FINGER_REACH } else { REACH };
        self.sheet.spot(point, (reach / zoom).ceil() as i32)
    }

    /// Gives the new document, if the event has changed it.
    fn point(&mut self, phase: Phase, event: &PointerEvent) -> Option<Document> {
        match phase {
            Phase::Down => {
                let _ = self.paper.cast::<Element>()?.set_pointer_capture(event.pointer_id());
                self.focus = Some(Focus::Paper);
                let was_typing = self.desk.is_typing;
                if was_typing && let Some(document) = self.desk.end_typing(&self.sheet.study) {
                    return Some(document);
                }
                self.desk.press(&self.sheet, self.spot(event)?, was_typing);
            }
            Phase::Move => self.desk.move_to(&self.sheet, self.spot(event)?),
            Phase::Up => return self.desk.release(&self.sheet),
            Phase::Cancel => self.desk.cancel(),
        }
        None
    }

    /// Takes an edit on to the sheet at once, since the next key may come before the page has handed it back.
    fn show(&mut self, document: &Document) {
        if let Ok(study) = Study::from_document(document.clone()) {
            self.sheet = Sheet::new(Rc::new(study));
        }
    }

    /// Keys that are typed into one field make one step of the history.
    fn type_words(&mut self, words: String, dispatch: &Dispatch) {
        let typed = self.desk.apply(&self.sheet.study, |change| {
            change.set_words(&words);
            Ok(())
        });
        if let Some(document) = typed {
            self.show(&document);
            dispatch
                .emit(Action::Rewrite(Draft { field: path!("figure").clone(), text: words }, Ok(document)));
        }
    }

    /// Gives the new document, if the message has changed it.
    fn handle(&mut self, message: Message, dispatch: &Dispatch) -> Option<Document> {
        let study = self.sheet.study.clone();
        match message {
            Message::Pointer(phase, event) => return self.point(phase, &event),
            Message::Key(command) => {
                let Command::Type(Some(letter)) = command else {
                    return self.desk.obey(&self.sheet, command);
                };
                // A letter starts the words afresh. Those that come before the field has the focus go on.
                let so_far = self.desk.picked?.words(&study)?;
                let words = if self.desk.is_typing { so_far + &letter } else { letter };
                self.desk.is_typing = true;
                self.focus = Some(Focus::Words { selects: false });
                self.type_words(words, dispatch);
            }
            Message::Take(tool) => {
                self.desk.tool = tool;
                self.content = Content::Repetitions;
                self.focus = Some(Focus::Paper);
            }
            Message::Pick(picked) => self.desk.picked = picked,
            Message::Edit(edit) => return self.desk.apply(&study, |change| edit(change)),
            Message::EditOnPaper(edit, starts_typing) => {
                let document = self.desk.apply(&study, |change| edit(change));
                self.desk.is_typing = starts_typing && self.desk.refusal.is_none();
                self.content = Content::Repetitions;
                self.focus = Some(Focus::Paper);
                return document;
            }
            Message::Words(words) => self.type_words(words, dispatch),
            Message::EndTyping => {
                dispatch.emit(Action::Leave);
                if self.desk.is_typing {
                    return self.desk.end_typing(&study);
                }
            }
            Message::Tab(tab) => self.tab = tab,
            Message::Show(content) => self.content = content,
            Message::Enlarge(is_enlarged) => self.is_enlarged = is_enlarged,
            Message::Saving(is_open) => self.is_saving = is_open,
        }
        None
    }

    fn side(&self, props: &Props, to: &Callback<Message>) -> Html {
        let tabs = [("Look", Tab::Look), ("Scenario", Tab::Scenario)]
            .map(|(label, tab)| toggle(label, self.tab == tab, send(to, Message::Tab(tab))));
        html! {
            <section class="card settings paper-side" aria-label="Settings">
                { picked_panel::view(&self.sheet, &self.desk, to) }
                <div class="cluster joined" role="group" aria-label="Settings to show">{ for tabs }</div>
                if self.tab == Tab::Look {
                    <div class="look">{ props.look.clone() }</div>
                } else {
                    <div>{ props.scenario.clone() }</div>
                }
            </section>
        }
    }
}

impl Component for Paper {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self {
            sheet: Sheet::new(context.props().study.0.clone()),
            desk: Desk::default(),
            hover: Grip::Paper,
            tab: Tab::Look,
            content: Content::Repetitions,
            is_enlarged: false,
            is_saving: false,
            focus: None,
            paper: NodeRef::default(),
            words: NodeRef::default(),
        }
    }

    fn changed(&mut self, context: &Context<Self>, before: &Props) -> bool {
        let props = context.props();
        if props.opened != before.opened {
            self.desk = Desk::default();
        }
        if props.study != before.study {
            self.sheet = Sheet::new(props.study.0.clone());
            self.desk.follow(&self.sheet);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        // A pointer that only hovers changes nothing but its cursor.
        if let (Message::Pointer(Phase::Move, event), Pointer::Up) = (&message, &self.desk.pointer) {
            let hover = self.spot(event).map_or(Grip::Paper, |spot| self.desk.grip_at(&self.sheet, spot));
            return std::mem::replace(&mut self.hover, hover) != hover;
        }
        let (was_typing, picked_before) = (self.desk.is_typing, self.desk.picked);
        if let Some(document) = self.handle(message, &props.dispatch) {
            self.show(&document);
            props.dispatch.emit(Action::Replace(document));
        }
        if self.desk.is_typing && !was_typing && !matches!(self.focus, Some(Focus::Words { .. })) {
            self.focus = Some(Focus::Words { selects: true });
        }
        // The Scenario tab goes on to the variant of what is picked, or to all variants once nothing is.
        let variant = self.desk.picked.and_then(|picked| picked.variant);
        if self.desk.picked != picked_before && variant != props.variant {
            props.dispatch.emit(Action::Select(variant));
        }
        true
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        match (self.focus.take(), self.words.cast::<HtmlInputElement>()) {
            (Some(Focus::Words { selects }), Some(input)) => {
                let _ = input.focus();
                if selects {
                    input.select();
                }
            }
            (Some(_), _) => drop(self.paper.cast::<HtmlElement>().map(|paper| paper.focus())),
            (None, _) => {}
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let to = context.link().callback(|message| message);
        let paper = PaperView {
            sheet: &self.sheet,
            desk: &self.desk,
            hover: self.hover,
            content: self.content,
            is_enlarged: self.is_enlarged,
            paper: &self.paper,
            words: &self.words,
            to: &to,
        };
        // A press anywhere else closes the list of ways to save.
        let onpointerdown = self.is_saving.then(|| {
            context.link().batch_callback(|event: PointerEvent| {
                nearest_attribute(&event, "data-save").is_none().then_some(Message::Saving(false))
            })
        });
        html! {
            <div class="paper-view" {onpointerdown}>
                <section class="paper-desk" aria-label="Figure">
                    <div class="paper-tools">
                        { toolbar::view(&self.sheet, &self.desk, &to) }
                        { props.history.clone() }
                        { save::view(&props.study, self.content, self.is_saving, &to) }
                    </div>
                    { paper.view() }
                    { alert(self.desk.refusal.clone()) }
                    { props.remarks.clone() }
                </section>
                { self.side(props, &to) }
                { remarks::view(&self.sheet, &to) }
            </div>
        }
    }
}
