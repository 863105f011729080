//! The figure on a page: it fits its container, pans, and turns pointers and keys into gestures.

mod draw;
mod keys;
mod painter;
mod pointer;

use crate::browser::{SizeWatch, on_system_style, system_style};
use crate::editor::Gesture;
use crate::elements::sign_button;
use gloo::events::EventListener;
use pusch_grid_figure::drawing::{Figure, Hit, Options, Target, Veil, Window};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Lane, Style};
use pusch_grid_scenario::{Slot, Span, limits};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

pub use draw::shape;

/// The figure's width before there is a container to measure, and the least that it is drawn at.
const UNMEASURED_WIDTH: i32 = 640;
const LEAST_WIDTH: i32 = 240;
/// A figure up to this tall can stay in sight while a form is scrolled.
const SHORT_HEIGHT: i32 = 300;
/// Slots shown when a fold is opened.
const UNFOLDED_SLOTS: i32 = 8;

/// A study, compared by identity.
#[derive(Clone)]
pub struct Shared(pub Rc<Study>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// Drawn as it is exported, with the scenario's own choice of lanes and slots.
    Still,
    /// Drawn large, only to be looked at.
    Picture,
    /// Drawn large, to be worked on; the view does not move.
    Exercise,
    /// Drawn large, with a grip on the grant, and the view can be panned.
    Edit,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    /// The study whose slots are drawn, where `study` is only a part of it.
    #[prop_or_default]
    pub frame: Option<Shared>,
    /// What a lesson does not show yet.
    #[prop_or_default]
    pub veil: Veil,
    /// Gives SVG to lay over the figure. With a `frame` it is asked about the frame's figure, which has every part.
    #[prop_or_default]
    pub overlay: Option<Callback<Figure, Html>>,
    pub mode: Mode,
    /// None follows the system's light or dark setting.
    #[prop_or_default]
    pub style: Option<Style>,
    #[prop_or_default]
    pub focus: Option<Target>,
    /// A change of this puts the view back on the grant.
    #[prop_or_default]
    pub opened: u32,
    /// Shown over the figure, beside the buttons that pan.
    #[prop_or_default]
    pub tools: Html,
    #[prop_or_default]
    pub on_gesture: Callback<Gesture>,
}

pub enum Message {
    Measure,
    Restyle,
    Pan(i32),
    Fit,
    Pointer(pointer::Phase, MouseEvent),
    Key(KeyboardEvent),
    EndStroke,
}

pub struct Board {
    figure: Option<Figure>,
    frame_figure: Option<Figure>,
    width: Option<i32>,
    /// The slots in view, once the user has panned.
    panned: Option<Span<Slot>>,
    /// Where a stroke under way last was. The slots drawn hold still until it ends.
    stroke: Option<Hit>,
    /// The grip lies on a boundary, so its drag is measured as if from a symbol's middle, this far away.
    grab: i32,
    /// A pointer has handled the press that the next click belongs to.
    is_click_handled: bool,
    system_style: Style,
    ruler: NodeRef,
    picture: NodeRef,
    /// For the figure, and for the lights over it.
    painters: [painter::Painter; 2],
    size_watch: Option<SizeWatch>,
    _style_watch: Option<EventListener>,
}

impl Board {
    fn lay_out(&mut self, props: &Props) {
        let Some(width) = self.width else { return };
        let study = &props.study.0;
        let mut options =
            Options { width, veil: props.veil.clone(), ..Options::of(&study.base().settings().figure) };
        if props.mode != Mode::Still {
            options.is_large = true;
            options.has_grip = props.mode == Mode::Edit;
            options.lanes = Lane::ALL.iter().copied().filter(|&lane| lane != Lane::Summary).collect();
            options.window = self.panned.map_or(Window::FOLLOW, |slots| Window::Slots {
                first: Some(slots.start),
                last: Some(slots.last()),
            });
        }
        self.frame_figure = props.frame.as_ref().map(|frame| Figure::new(&frame.0, &options));
        if let Some(figure) = self.figure.as_ref().filter(|_| self.stroke.is_some()) {
            options.window = Window::Held(figure.columns.clone());
        } else if let Some(frame) = &self.frame_figure {
            options.window = Window::Held(frame.columns.clone());
        }
        self.figure = Some(Figure::new(study, &options));
    }

    /// Shows `count` slots from `first` on, or as many as are shown now.
    fn pan_to(&mut self, props: &Props, first: Slot, count: Option<i32>) {
        let count = count.or(self.figure.as_ref().map(|figure| figure.slots().len())).unwrap_or(1);
        let first = first.clamp(Slot(0), Slot(limits::LAST_SLOT));
        self.panned = Some(Span::sized(first, count));
        self.lay_out(props);
    }

    fn end_stroke(&mut self, props: &Props, ending: Gesture) -> bool {
        let was_under_way = self.stroke.take().is_some();
        if was_under_way {
            props.on_gesture.emit(ending);
            self.lay_out(props);
        }
        was_under_way
    }
}

impl Component for Board {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self {
            figure: None,
            frame_figure: None,
            width: None,
            panned: None,
            stroke: None,
            grab: 0,
            is_click_handled: false,
            system_style: system_style(),
            ruler: NodeRef::default(),
            picture: NodeRef::default(),
            painters: Default::default(),
            size_watch: None,
            _style_watch: on_system_style(context.link().callback(|()| Message::Restyle)),
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        let start = |props: &Props| (props.opened, props.study.0.base().bundle_start(0));
        if start(props) != start(old) && self.stroke.is_none() {
            self.panned = None;
        }
        if props.study != old.study || props.mode != old.mode || props.opened != old.opened {
            self.lay_out(props);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Measure => {
                let measured = self.ruler.cast::<Element>().map_or(0, |ruler| ruler.client_width());
                let width = Some(if measured == 0 { UNMEASURED_WIDTH } else { measured.max(LEAST_WIDTH) });
                if std::mem::replace(&mut self.width, width) == width {
                    return false;
                }
                self.lay_out(props);
            }
            Message::Restyle => self.system_style = system_style(),
            Message::Pan(slots) => self.pan_to(
                props,
                self.figure.as_ref().map_or(Slot(0), |figure| figure.slots().start) + slots,
                None,
            ),
            Message::Fit => {
                self.panned = None;
                self.lay_out(props);
            }
            Message::Pointer(phase, event) => return self.pointer(props, phase, &event),
            Message::Key(event) => self.key(props, &event),
            Message::EndStroke => return self.end_stroke(props, Gesture::Release),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let link = context.link();
        let is_at_zero = self.figure.as_ref().is_none_or(|figure| figure.slots().start == Slot(0));
        let is_short = self.figure.as_ref().is_some_and(|figure| figure.height <= SHORT_HEIGHT);
        let view_buttons = (props.mode == Mode::Edit).then(|| {
            html! {
                <div class="cluster">
                    { sign_button("‹", "Earlier slots", !is_at_zero, link.callback(|_| Message::Pan(-1))) }
                    { sign_button("Fit", "Fit the view to the grant", self.panned.is_some(), link.callback(|_| Message::Fit)) }
                    { sign_button("›", "Later slots", true, link.callback(|_| Message::Pan(1))) }
                </div>
            }
        });
        html! {
            <div class="board" data-short={is_short.then_some("")}>
                <div class="tools">{ props.tools.clone() }{ view_buttons }</div>
                <div ref={&self.ruler} />
                { self.figure.as_ref().map(|figure| self.picture(context, figure)) }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let props = context.props();
        let picture = self.picture.cast::<Element>();
        let groups =
            picture.and_then(|picture| picture.first_element_child().zip(picture.last_element_child()));
        if let Some((figure, (parts, lights))) = self.figure.as_ref().zip(groups) {
            self.painters[0].paint(&parts, &figure.layers, props.style.unwrap_or(self.system_style));
            self.painters[1].paint(&lights, &[draw::lights(figure, props)], Style::Colour);
        }
        if is_first {
            let measure = context.link().callback(|()| Message::Measure);
            measure.emit(());
            self.size_watch = self.ruler.cast::<Element>().and_then(|ruler| SizeWatch::new(&ruler, measure));
        }
    }
}
