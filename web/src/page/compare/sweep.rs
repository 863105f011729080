//! The sweep: symbols used and time to finish, against every start position in the period.

use crate::board::{Shared, shape};
use crate::browser::{SizeWatch, consume, on_system_style, system_style};
use crate::controls::Dispatch;
use crate::editor::Action;
use crate::elements::alert;
use crate::page::results::plain_table;
use crate::worker::cases::{CASES, Request, Swept};
use crate::worker::{Client, News, answer_in, as_text};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use pusch_grid_figure::drawing::{Chart, FONT, Px};
use pusch_grid_figure::sweep;
use pusch_grid_rules::edit::sweep_case;
use pusch_grid_rules::sweep::Sweep;
use web_sys::Element;
use yew::prelude::*;

/// The sweep waits for a pause in the editing, so that a drag does not start one at every step.
const DELAY_MS: u32 = 150;
/// The chart is drawn at least this many pixels wide.
const NARROWEST: i32 = 240;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub dispatch: Dispatch,
}

pub enum Message {
    /// The editing has paused.
    Ask,
    Hear(News),
    /// The width or the colours have changed, but not the numbers.
    Redraw,
    Point(MouseEvent),
    Press(MouseEvent),
    Key(KeyboardEvent),
}

/// A sweep with its chart.
struct Plot {
    /// What was swept, which lags behind the editing.
    study: Shared,
    sweep: Sweep,
    chart: Chart,
    /// The chart's shapes, kept so that moving the cursor does not make them again.
    shapes: Html,
}

impl Plot {
    fn new(study: Shared, sweep: Sweep, width: i32) -> Self {
        let chart = Chart::new(&study.0, &sweep, width.max(NARROWEST));
        let style = system_style();
        let shapes = chart.shapes.iter().map(|each| shape(each, style)).collect();
        Self { study, sweep, chart, shapes }
    }

    /// The index of the position that is pointed at, or else of the one that the scenario is at.
    fn position(&self, cursor: Option<usize>) -> usize {
        let start = self.study.0.base().bundle_start(0);
        let own = self.sweep.positions.partition_point(|&position| position < start);
        cursor.unwrap_or(own).min(self.sweep.positions.len() - 1)
    }
}

pub struct Plots {
    worker: Client,
    /// What the worker was last asked to sweep.
    asked: Shared,
    /// None until the first answer. An error says why there is no sweep.
    plot: Option<Result<Plot, String>>,
    /// The index of the position that is pointed at.
    cursor: Option<usize>,
    frame: NodeRef,
    pause: Option<Timeout>,
    watches: (Option<SizeWatch>, Option<EventListener>),
}

impl Plots {
    fn width(&self) -> i32 {
        self.frame.cast::<Element>().map_or(0, |frame| frame.client_width())
    }

    fn point(&mut self, event: &MouseEvent) {
        if let (Some(Ok(plot)), Some(frame)) = (&self.plot, self.frame.cast::<Element>()) {
            let left = frame.get_bounding_client_rect().left() as i32;
            self.cursor = Some(plot.chart.position_at(Px(event.client_x() - left)));
        }
    }

    /// Shows the case at the cursor. The user's scenario stays as it is.
    fn open(&self, props: &Props) {
        if let Some(Ok(plot)) = &self.plot {
            let position = plot.sweep.positions[plot.position(self.cursor)];
            props.dispatch.emit(Action::Look(sweep_case(&props.study.0, position)));
        }
    }

    fn key(&mut self, event: &KeyboardEvent, props: &Props) {
        let Some(Ok(plot)) = &self.plot else { return };
        let index = plot.position(self.cursor);
        match event.key().as_str() {
            "ArrowLeft" => self.cursor = Some(index.saturating_sub(1)),
            "ArrowRight" => self.cursor = Some(index + 1),
            "Enter" | " " => self.open(props),
            _ => return,
        }
        consume(event);
    }

    fn plot_view(&self, plot: &Plot, context: &Context<Self>) -> Html {
        let Plot { study: Shared(study), sweep, chart, shapes } = plot;
        let link = context.link();
        let index = plot.position(self.cursor);
        let cursor = chart.cursor(index).into_iter().map(|each| shape(&each, system_style()));
        let left_out = sweep::left_out(study, sweep).into_iter();
        let (width, height) = (chart.width.to_string(), chart.height.to_string());
        html! {
            <>
                <div
                    class="chart"
                    tabindex="0"
                    role="application"
                    aria-label="Sweep. Left and right pick a start position, and Enter shows it."
                    onpointermove={link.callback(|event: PointerEvent| Message::Point(event.into()))}
                    onclick={link.callback(Message::Press)}
                    onkeydown={link.callback(Message::Key)}
                >
                    <svg {width} {height} font-family={FONT} aria-hidden="true">
                        <g>{ for cursor }</g><g>{ shapes.clone() }</g>
                    </svg>
                </div>
                <p class="readout" aria-live="polite">{ sweep::describe(study, sweep, index) }</p>
                { plain_table(&sweep::summary(study, sweep), "Worst and mean") }
                { for left_out.map(|why| html! { <p class="hint">{ why }</p> }) }
            </>
        }
    }
}

impl Component for Plots {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        context.link().send_message(Message::Ask);
        Self {
            worker: Client::new(CASES, context.link().callback(Message::Hear)),
            asked: context.props().study.clone(),
            plot: None,
            cursor: None,
            frame: NodeRef::default(),
            pause: None,
            watches: (None, None),
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().study != old.study {
            let link = context.link().clone();
            self.pause = Some(Timeout::new(DELAY_MS, move || link.send_message(Message::Ask)));
        }
        false
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Ask => {
                self.asked = context.props().study.clone();
                self.worker.ask(as_text(&Request::Sweep(self.asked.0.document().clone())));
                return false;
            }
            Message::Hear(News::Progress(_)) => return false,
            Message::Hear(News::Done(answer)) => {
                let swept = answer_in::<Result<Swept, String>>(answer).flatten();
                self.plot =
                    Some(swept.map(|swept| Plot::new(self.asked.clone(), swept.into(), self.width())));
            }
            Message::Redraw => {
                let width = self.width();
                let again = |plot: Plot| Plot::new(plot.study, plot.sweep, width);
                self.plot = self.plot.take().map(|plot| plot.map(again));
            }
            Message::Point(event) => self.point(&event),
            Message::Press(event) => {
                self.point(&event);
                self.open(context.props());
            }
            Message::Key(event) => self.key(&event, context.props()),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        const HINT: &str = "One example can flatter a proposal. Press a point to look at that case; paint \
            and events stay where they are.";
        let content = match &self.plot {
            None => html! { <progress aria-label="Trying every start position" /> },
            Some(Err(refusal)) => alert(Some(refusal.clone())),
            Some(Ok(plot)) => self.plot_view(plot, context),
        };
        html! {
            <div class="sweep" ref={&self.frame}>
                <h2>{ "Every start position" }</h2>
                <p class="hint">{ HINT }</p>
                { content }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first && let Some(frame) = self.frame.cast::<Element>() {
            let redraw = context.link().callback(|()| Message::Redraw);
            self.watches = (SizeWatch::new(&frame, redraw.clone()), on_system_style(redraw));
        }
    }
}
