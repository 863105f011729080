//! Has a worker look for cases in which two variants differ, and offers what it finds.

use crate::board::Shared;
use crate::browser::value_of;
use crate::controls::Dispatch;
use crate::editor::Action;
use crate::elements::{alert, button, send};
use crate::worker::cases::{self, CASES, Request, Searched};
use crate::worker::{Client, News, answer_in, as_text};
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub dispatch: Dispatch,
}

pub enum Message {
    /// Picks the variant on one side of the pair.
    Choose {
        side: usize,
        variant: usize,
    },
    Start,
    Hear(News),
    Stop,
}

enum Stage {
    NotStarted,
    Searching {
        percent: u8,
    },
    /// An error says why these two variants cannot be searched.
    Ended(Result<Searched, String>),
}

pub struct TellingCase {
    /// The indices of the two variants.
    pair: [usize; 2],
    worker: Client,
    stage: Stage,
    frame: NodeRef,
    /// The search has just ended, and what it found may lie below the panel's edge.
    has_news: bool,
}

impl TellingCase {
    fn forget(&mut self) {
        self.worker.stop();
        self.stage = Stage::NotStarted;
    }

    fn is_offered(&self, study: &Shared) -> bool {
        let Stage::Ended(Ok(searched)) = &self.stage else { return false };
        searched.cases.iter().any(|case| case.document == *study.0.document())
    }

    fn chooser(&self, context: &Context<Self>, side: usize, name: &'static str) -> Html {
        let options = context.props().study.0.panels.iter().enumerate().map(|(index, panel)| {
            let selected = index == self.pair[side];
            html! { <option value={index.to_string()} {selected}>{ &panel.label }</option> }
        });
        let choose = move |event| Message::Choose { side, variant: value_of(&event).parse().unwrap_or(0) };
        let onchange = context.link().callback(choose);
        html! { <select aria-label={name} {onchange}>{ for options }</select> }
    }
}

fn found(searched: &Searched, dispatch: &Dispatch) -> Html {
    let buttons = searched.cases.iter().map(|cases::TellingCase { title, text, document }| {
        let onclick = send(dispatch, Action::Replace(document.clone()));
        html! { <button type="button" {onclick}><strong>{ title }</strong><small>{ text }</small></button> }
    });
    html! {
        <>
            <div class="cases">{ for buttons }</div>
            <p class="hint" role="status">{ &searched.conclusion }</p>
        </>
    }
}

impl Component for TellingCase {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self {
            pair: [0, 1],
            worker: Client::new(CASES, context.link().callback(Message::Hear)),
            stage: Stage::NotStarted,
            frame: NodeRef::default(),
            has_news: false,
        }
    }

    /// The cases found stay while one of them is looked at. Any other edit outdates them.
    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let study = &context.props().study;
        if *study != old.study && !self.is_offered(study) {
            if self.pair.iter().any(|&panel| panel >= study.0.panels.len()) {
                self.pair = [0, 1];
            }
            self.forget();
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Choose { side, variant } => {
                self.pair[side] = variant;
                self.forget();
            }
            Message::Start => {
                self.stage = Stage::Searching { percent: 0 };
                let document = context.props().study.0.document().clone();
                self.worker.ask(as_text(&Request::Search(document, self.pair)));
            }
            Message::Hear(News::Progress(percent)) => self.stage = Stage::Searching { percent },
            Message::Hear(News::Done(answer)) => {
                self.stage = Stage::Ended(answer_in::<Result<Searched, String>>(answer).flatten());
                self.has_news = true;
            }
            Message::Stop => self.forget(),
        }
        true
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let has_news = std::mem::take(&mut self.has_news);
        if has_news && let Some(frame) = self.frame.cast::<Element>() {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            frame.scroll_into_view_with_scroll_into_view_options(&options);
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let props = context.props();
        let is_searching = matches!(self.stage, Stage::Searching { .. });
        let outcome = match &self.stage {
            Stage::Ended(Ok(searched)) => found(searched, &props.dispatch),
            Stage::Ended(Err(refusal)) => alert(Some(refusal.clone())),
            Stage::NotStarted | Stage::Searching { .. } => Html::default(),
        };
        html! {
            <div class="telling" ref={&self.frame}>
                <div class="cluster">
                    { button("Find a telling case", !is_searching, link.callback(|_| Message::Start)) }
                    if props.study.0.panels.len() > 2 {
                        { "for" }{ self.chooser(context, 0, "One variant") }
                        { "and" }{ self.chooser(context, 1, "The other variant") }
                    }
                    if let Stage::Searching { percent } = self.stage {
                        <progress aria-label="Cases tried" max="100" value={percent.to_string()} />
                        { button("Stop", true, link.callback(|_| Message::Stop)) }
                    }
                </div>
                { outcome }
            </div>
        }
    }
}
