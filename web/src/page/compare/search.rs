//! Looks for a case in which two variants differ, a slice at a time, so that the page stays alive.

use crate::board::Shared;
use crate::browser::value_of;
use crate::controls::Dispatch;
use crate::editor::Action;
use crate::elements::{alert, button};
use gloo::timers::callback::Timeout;
use pusch_grid_figure::search::{Offer, conclusion, offers, start};
use pusch_grid_rules::search::Search;
use pusch_grid_scenario::Document;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

const SLICE_MS: f64 = 25.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub dispatch: Dispatch,
}

pub enum Message {
    /// One side of the pair, and its variant.
    Choose(usize, usize),
    Start,
    Advance,
    Stop,
}

pub struct TellingCase {
    pair: [usize; 2],
    /// With the study that it is of.
    search: Option<Result<(Search, Shared), String>>,
    next_slice: Option<Timeout>,
    frame: NodeRef,
    /// The search has just ended, and what it found may lie below the panel's edge.
    has_news: bool,
}

impl TellingCase {
    fn offers(&self) -> Vec<Offer> {
        self.search.iter().flatten().flat_map(|(search, study)| offers(&study.0, search)).collect()
    }

    fn chooser(&self, context: &Context<Self>, side: usize, name: &'static str) -> Html {
        let panels = context.props().study.0.panels.iter().enumerate();
        let options = panels.map(|(index, panel)| {
            html! { <option value={index.to_string()} selected={index == self.pair[side]}>{ &panel.label }</option> }
        });
        let onchange = context
            .link()
            .callback(move |event| Message::Choose(side, value_of(&event).parse().unwrap_or(0)));
        html! { <select aria-label={name} {onchange}>{ for options }</select> }
    }
}

impl Component for TellingCase {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { pair: [0, 1], search: None, next_slice: None, frame: NodeRef::default(), has_news: false }
    }

    /// The cases found stay while one of them is looked at. Any other edit outdates them.
    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let study = &context.props().study;
        let is_offered = |document: &Document| self.offers().iter().any(|offer| offer.document == *document);
        if *study != old.study && !is_offered(study.0.document()) {
            if self.pair.iter().any(|&panel| panel >= study.0.panels.len()) {
                self.pair = [0, 1];
            }
            self.search = None;
            self.next_slice = None;
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let study = &context.props().study;
        match message {
            Message::Choose(side, variant) => {
                self.pair[side] = variant;
                self.search = None;
            }
            Message::Start => {
                self.search = Some(start(&study.0, self.pair).map(|search| (search, study.clone())))
            }
            Message::Stop => self.search = None,
            Message::Advance => {
                let until = js_sys::Date::now() + SLICE_MS;
                while let Some(Ok((search, _))) = &mut self.search
                    && !search.is_done()
                    && js_sys::Date::now() < until
                {
                    search.advance(8);
                }
            }
        }
        let link = context.link().clone();
        let goes_on = matches!(&self.search, Some(Ok((search, _))) if !search.is_done());
        self.next_slice = goes_on.then(|| Timeout::new(0, move || link.send_message(Message::Advance)));
        self.has_news = !goes_on && self.search.is_some();
        true
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if std::mem::take(&mut self.has_news)
            && let Some(frame) = self.frame.cast::<Element>()
        {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            frame.scroll_into_view_with_scroll_into_view_options(&options);
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let props = context.props();
        let found = self.offers().into_iter().map(|Offer { title, text, document }| {
            let onclick = props.dispatch.reform(move |_| Action::Replace(document.clone()));
            html! { <button type="button" {onclick}><strong>{ title }</strong><small>{ text }</small></button> }
        });
        let (progress, outcome) = match &self.search {
            None => Default::default(),
            Some(Err(refusal)) => (Html::default(), alert(Some(refusal.clone()))),
            Some(Ok((search, study))) if search.is_done() => {
                let words = conclusion(&study.0, search);
                (
                    Html::default(),
                    html! { <><div class="cases">{ for found }</div><p class="hint" role="status">{ words }</p></> },
                )
            }
            Some(Ok((search, _))) => {
                let bar = html! {
                    <>
                        <progress aria-label="Cases tried" max={search.total().to_string()} value={search.tried().to_string()} />
                        { button("Stop", true, link.callback(|_| Message::Stop)) }
                    </>
                };
                (bar, Html::default())
            }
        };
        html! {
            <div class="telling" ref={&self.frame}>
                <div class="cluster">
                    { button("Find a telling case", self.next_slice.is_none(), link.callback(|_| Message::Start)) }
                    if props.study.0.panels.len() > 2 {
                        { "for" }{ self.chooser(context, 0, "One variant") }{ "and" }{ self.chooser(context, 1, "The other variant") }
                    }
                    { progress }
                </div>
                { outcome }
            </div>
        }
    }
}
