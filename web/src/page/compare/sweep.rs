//! The sweep: symbols used and time to finish, against every start position in the period.

use crate::board::{Shared, shape};
use crate::browser::{SizeWatch, consume, on_system_style, system_style};
use crate::controls::Dispatch;
use crate::editor::Action;
use crate::elements::fault;
use crate::page::results::plain_table;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use pusch_grid_figure::drawing::{Chart, FONT, Px};
use pusch_grid_figure::sweep;
use pusch_grid_rules::edit::sweep_case;
use pusch_grid_rules::sweep::Sweep;
use pusch_grid_scenario::Error;
use web_sys::Element;
use yew::prelude::*;

/// The sweep waits for a pause in the editing, so that painting stays quick.
const DELAY_MS: u32 = 150;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub dispatch: Dispatch,
}

pub enum Message {
    Run,
    Pointer(MouseEvent, bool),
    Key(KeyboardEvent),
}

/// A sweep, its chart, and that chart drawn.
type Plotted = (Sweep, Chart, Html);

#[derive(Default)]
pub struct Plots {
    /// With the study that it is of, which lags behind the editing.
    swept: Option<(Shared, Result<Plotted, Error>)>,
    /// The position pointed at.
    cursor: Option<usize>,
    frame: NodeRef,
    pending: Option<Timeout>,
    watches: (Option<SizeWatch>, Option<EventListener>),
}

impl Plots {
    fn open(&self, props: &Props, index: usize) {
        if let Some((_, Ok((sweep, ..)))) = &self.swept {
            props.dispatch.emit(Action::Replace(sweep_case(&props.study.0, sweep.positions[index])));
        }
    }

    /// The position pointed at, or else the one that the scenario is at.
    fn position(&self, sweep: &Sweep, study: &Shared) -> usize {
        let own = sweep.positions.partition_point(|&position| position < study.0.base().bundle_start(0));
        self.cursor.unwrap_or(own).min(sweep.positions.len() - 1)
    }
}

impl Component for Plots {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().study != old.study {
            let link = context.link().clone();
            self.pending = Some(Timeout::new(DELAY_MS, move || link.send_message(Message::Run)));
        }
        false
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        let frame = self.frame.cast::<Element>();
        match (message, &self.swept) {
            (Message::Run, _) => {
                let study = &props.study.0;
                let width = frame.map_or(0, |frame| frame.client_width());
                let style = system_style();
                let swept = sweep::sweep(study).map(|sweep| {
                    let chart = Chart::new(study, &sweep, width.max(240));
                    let drawn = chart.shapes.iter().map(|each| shape(each, style)).collect();
                    (sweep, chart, drawn)
                });
                self.swept = Some((props.study.clone(), swept));
            }
            (Message::Pointer(event, opens), Some((_, Ok((_, chart, _))))) => {
                let left = frame.map_or(0.0, |frame| frame.get_bounding_client_rect().left());
                let index = chart.position_at(Px(event.client_x() - left as i32));
                self.cursor = Some(index);
                if opens {
                    self.open(props, index);
                }
            }
            (Message::Key(event), Some((study, Ok((sweep, ..))))) => {
                let index = self.position(sweep, study);
                match event.key().as_str() {
                    "ArrowLeft" => self.cursor = Some(index.saturating_sub(1)),
                    "ArrowRight" => self.cursor = Some(index + 1),
                    "Enter" | " " => self.open(props, index),
                    _ => return false,
                }
                consume(&event);
            }
            _ => return false,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let content = match &self.swept {
            None => Html::default(),
            Some((_, Err(error))) => fault(Some(error)),
            Some((study, Ok((sweep, chart, drawn)))) => {
                let index = self.position(sweep, study);
                let cursor = chart.cursor(index).into_iter().map(|each| shape(&each, system_style()));
                html! {
                    <>
                        <div
                            class="chart"
                            tabindex="0"
                            role="application"
                            aria-label="Sweep. Left and right pick a start position, and Enter opens it."
                            onpointermove={link.callback(|event: PointerEvent| Message::Pointer(event.into(), false))}
                            onclick={link.callback(|event| Message::Pointer(event, true))}
                            onkeydown={link.callback(Message::Key)}
                        >
                            <svg width={chart.width.to_string()} height={chart.height.to_string()} font-family={FONT} aria-hidden="true">
                                <g>{ for cursor }</g><g>{ drawn.clone() }</g>
                            </svg>
                        </div>
                        <p class="readout" aria-live="polite">{ sweep::describe(&study.0, sweep, index) }</p>
                        { plain_table(&sweep::summary(&study.0, sweep), "Worst and mean") }
                        { for sweep::left_out(&study.0, sweep).into_iter().map(|why| html! { <p class="hint">{ why }</p> }) }
                    </>
                }
            }
        };
        html! {
            <div class="sweep" ref={&self.frame}>
                <h2>{ "Every start position" }</h2>
                <p class="hint">{ "One example can flatter a proposal. Press a point to open that case; paint and events stay where they are." }</p>
                { content }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if let Some(frame) = self.frame.cast::<Element>().filter(|_| is_first) {
            // An observer reports once at its start, which runs the first sweep.
            let run = context.link().callback(|()| Message::Run);
            self.watches = (SizeWatch::new(&frame, run.clone()), on_system_style(run));
        }
    }
}
