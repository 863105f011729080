//! The figure on a page: it fits its container, pans, zooms, and turns pointers and keys into gestures.

mod draw;
mod gesture;
mod keys;
mod painter;
mod pointer;
mod view;
mod wheel;

use crate::browser::{SizeWatch, on_system_style, system_style};
use crate::editor::Gesture;
use gesture::{GestureState, Input, Surface};
use gloo::events::EventListener;
use pusch_grid_figure::drawing::{Column, Figure, Lens, Options, Target, Veil, Window};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Detail, Lane, Style};
use std::rc::Rc;
use view::{Cause, View};
use web_sys::Element;
use yew::prelude::*;

pub use draw::shape;

/// The figure's width before there is a container to measure, and the least that it is drawn at.
const UNMEASURED_WIDTH: i32 = 640;
const LEAST_WIDTH: i32 = 240;

/// A study, compared by identity.
#[derive(Clone)]
pub struct Shared(pub Rc<Study>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// How the figure is drawn, and how much can be done on it.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// Drawn as it is exported, with the scenario's own choice of detail, lanes and slots.
    Still,
    /// Drawn large, only to be looked at.
    Picture,
    /// Drawn large, to be worked on; the view does not move.
    Exercise,
    /// A window onto the symbols that can be panned and zoomed, with a grip on the grant.
    Edit,
}

/// What a pointer is for.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Pointing {
    /// Hovering asks, and dragging edits.
    #[default]
    Edit,
    /// Hovering and pressing ask, and dragging pans.
    Inspect,
    /// Only pressing picks, so that what is picked stays on the way to a button.
    Pick,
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
    /// Gives SVG to lay over the figure.
    #[prop_or_default]
    pub overlay: Option<Callback<Figure, Html>>,
    pub mode: Mode,
    /// Lays the figure out with exactly these, whatever its container measures. A style sheet may scale it.
    #[prop_or_default]
    pub options: Option<Options>,
    /// What a screen reader is told, in place of the study's title and description.
    #[prop_or_default]
    pub description: Option<String>,
    #[prop_or_default]
    pub pointing: Pointing,
    /// None follows the system's light or dark setting.
    #[prop_or_default]
    pub style: Option<Style>,
    #[prop_or_default]
    pub focus: Option<Target>,
    /// The variant that is being edited.
    #[prop_or_default]
    pub picked: Option<usize>,
    /// A change of this puts the view back on the grant.
    #[prop_or_default]
    pub opened: u32,
    /// `study` was last changed on the figure itself.
    #[prop_or_default]
    pub holds_still: bool,
    /// The index of a note, and the field to lay over it.
    #[prop_or_default]
    pub open_note: Option<(usize, Html)>,
    /// Shown by the figure, before the buttons that pan and zoom.
    #[prop_or_default]
    pub tools: Html,
    #[prop_or_default]
    pub on_gesture: Callback<Gesture>,
}

impl Props {
    fn surface<'a>(&'a self, figure: &'a Figure, view: &View) -> Surface<'a> {
        let &Self { mode, pointing, focus, .. } = self;
        Surface { figure, study: &self.study.0, mode, pointing, focus, window: view.slots() }
    }

    /// Whether the figure itself comes out the same. The other properties only lay things over it.
    fn draws_like(&self, other: &Self) -> bool {
        self.study == other.study
            && self.frame == other.frame
            && self.veil == other.veil
            && self.picked == other.picked
            && self.options == other.options
    }
}

pub enum Message {
    Measure,
    Restyle,
    /// Moves the window this many slots later.
    Pan(i32),
    /// Shows this many more slots.
    Zoom(i32),
    Fit,
    Wheel(WheelEvent),
    Pointer(pointer::Phase, MouseEvent),
    Key(keys::KeyCommand),
    /// Shift is let go, or the figure loses the focus.
    Interrupt,
}

pub struct Board {
    figure: Option<Figure>,
    width: Option<i32>,
    view: View,
    gesture: GestureState,
    /// How far the wheel has turned since its last step, in pixels.
    wheel_travel: f64,
    system_style: Style,
    ruler: NodeRef,
    picture: NodeRef,
    figure_painter: painter::Painter,
    lights_painter: painter::Painter,
    size_watch: Option<SizeWatch>,
    _style_watch: Option<EventListener>,
}

/// An element's width, rounded down so that the figure is never scaled by a hair.
fn whole_width(element: &Element) -> i32 {
    let rounded = element.client_width();
    let is_rounded_up =
        (0.0..1.0).contains(&(f64::from(rounded) - element.get_bounding_client_rect().width() - 0.01));
    rounded - i32::from(is_rounded_up)
}

/// Draws the study. `held` are columns that a gesture needs to stay: the overview's, or else the figure's.
fn lay_out(props: &Props, width: i32, view: &mut View, cause: Cause, held: Option<Vec<Column>>) -> Figure {
    let study = &props.study.0;
    let mut options =
        Options { width, veil: props.veil.clone(), ..Options::of(&study.base().settings().figure) };
    if props.mode != Mode::Still {
        options.is_large = true;
        options.detail = Detail::Symbols;
        options.picked = props.picked;
        options.lanes = Lane::ALL.iter().copied().filter(|&lane| lane != Lane::Summary).collect();
        options.window = Window::FOLLOW;
    }
    let mut options = props.options.clone().unwrap_or(options);
    if props.mode == Mode::Edit {
        options.has_grip = true;
        let mut lens = view.lens(study, &options, cause);
        if let Some(overview) = &mut lens.overview {
            overview.held = held;
        }
        options.window = Window::Lens(lens);
    } else if let Some(columns) = held {
        options.window = Window::Held(columns);
    } else if let Some(frame) = &props.frame {
        options.window = Window::Held(Figure::new(&frame.0, &options).columns);
    }
    Figure::new(study, &options)
}

impl Board {
    fn lay_out(&mut self, props: &Props, cause: Cause) {
        let Some(width) = self.width else { return };
        let held = if props.mode != Mode::Edit && self.gesture.is_editing() {
            self.figure.as_ref().map(|figure| figure.columns.clone())
        } else {
            self.gesture.held_overview()
        };
        self.figure = Some(lay_out(props, width, &mut self.view, cause, held));
    }

    fn zoom(&mut self, props: &Props, step: i32) {
        let focused = props.focus.and_then(|target| Lens::slots_of(&props.study.0, target));
        self.view.zoom(step, focused.map(|slots| slots.start));
        self.lay_out(props, Cause::Other);
    }

    fn pan(&mut self, props: &Props, slots: i32) {
        self.view.pan_to(self.view.slots().start + slots);
        self.lay_out(props, Cause::Other);
    }
}

impl Component for Board {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self {
            figure: None,
            width: None,
            view: View::default(),
            gesture: GestureState::Idle,
            wheel_travel: 0.0,
            system_style: system_style(),
            ruler: NodeRef::default(),
            picture: NodeRef::default(),
            figure_painter: painter::Painter::default(),
            lights_painter: painter::Painter::default(),
            size_watch: None,
            _style_watch: on_system_style(context.link().callback(|()| Message::Restyle)),
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        let cause = if props.holds_still { Cause::Drag } else { Cause::Other };
        let is_another = props.opened != old.opened || props.mode != old.mode;
        if is_another {
            self.view = View::default();
        } else if props.study != old.study && props.mode == Mode::Edit {
            self.view.edited(&old.study.0, &props.study.0, cause);
        }
        if is_another || !props.draws_like(old) {
            self.lay_out(props, cause);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Measure => {
                let measured = self.ruler.cast::<Element>().map_or(0, |ruler| whole_width(&ruler));
                let width = Some(if measured == 0 { UNMEASURED_WIDTH } else { measured.max(LEAST_WIDTH) });
                if width == self.width {
                    return false;
                }
                self.width = width;
                self.lay_out(props, Cause::Other);
            }
            Message::Restyle => self.system_style = system_style(),
            Message::Pan(slots) => self.pan(props, slots),
            Message::Zoom(step) => self.zoom(props, step),
            Message::Fit => {
                self.view = View::default();
                self.lay_out(props, Cause::Other);
            }
            Message::Wheel(event) => return self.wheel(props, &event),
            Message::Pointer(phase, event) => return self.pointer(props, phase, &event),
            Message::Key(command) => self.key(props, command),
            Message::Interrupt => return self.take(props, Input::Interrupt),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let figure = self.figure.as_ref();
        html! {
            <div class="board">
                <div class="tools">
                    { props.tools.clone() }
                    if props.mode == Mode::Edit { { self.view_buttons(context) } }
                </div>
                <div class="viewport">
                    <div ref={&self.ruler} />
                    { figure.map(|figure| self.picture(context, figure)) }
                    { figure.and_then(|figure| draw::note_field(figure, props)) }
                </div>
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let props = context.props();
        let picture = self.picture.cast::<Element>();
        let groups =
            picture.and_then(|picture| picture.first_element_child().zip(picture.last_element_child()));
        if let Some((figure, (parts, lights))) = self.figure.as_ref().zip(groups) {
            self.figure_painter.paint(&parts, &figure.layers, props.style.unwrap_or(self.system_style));
            self.lights_painter.paint(&lights, &[draw::lights(figure, props)], Style::Colour);
        }
        if is_first {
            let measure = context.link().callback(|()| Message::Measure);
            measure.emit(());
            self.size_watch = self.ruler.cast::<Element>().and_then(|ruler| SizeWatch::new(&ruler, measure));
        }
    }
}
