//! The figure on a page: it fits its container, pans, zooms, and turns pointers and keys into gestures.

mod draw;
mod gesture;
mod growth;
mod keys;
mod painter;
mod pointer;
mod view;
mod wheel;

use crate::browser::{SizeWatch, is_phone, on_system_style, system_style, window_height};
use crate::editor::Gesture;
use gesture::{GestureState, Input, Surface};
use gloo::events::EventListener;
use pusch_grid_figure::drawing::{Column, Figure, Lens, Options, Scene, Target, Window};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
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
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    /// What to draw, where that is not the whole of `study`.
    #[prop_or_default]
    pub scene: Option<Rc<Scene>>,
    /// The figure is enlarged where the window has room for that.
    #[prop_or_default]
    pub grows: bool,
    /// Gives SVG to lay over the figure.
    #[prop_or_default]
    pub overlay: Option<Callback<Figure, Html>>,
    pub mode: Mode,
    /// Lays the figure out with exactly these, whatever its container measures. A style sheet may scale it.
    #[prop_or_default]
    pub options: Option<Options>,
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

    fn scene(&self) -> Rc<Scene> {
        self.scene.clone().unwrap_or_else(|| Rc::new(Scene::of(&self.study.0)))
    }

    /// Whether the figure itself comes out the same. The other properties only lay things over it.
    fn draws_like(&self, other: &Self) -> bool {
        self.study == other.study
            && self.scene == other.scene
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
    scene: Rc<Scene>,
    /// None until the container has been measured.
    figure: Option<Figure>,
    /// The container's width, once it has been measured.
    width: Option<i32>,
    window_height: f64,
    /// Pixels of the screen for each pixel of the figure.
    scale: f64,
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
    _window_watch: EventListener,
}

/// An element's width, rounded down so that the figure is never scaled by a hair.
fn whole_width(element: &Element) -> i32 {
    let rounded = element.client_width();
    let is_rounded_up =
        (0.0..1.0).contains(&(f64::from(rounded) - element.get_bounding_client_rect().width() - 0.01));
    rounded - i32::from(is_rounded_up)
}

/// The options that a board is drawn with at a width, but for its window.
fn options_of(props: &Props, width: i32) -> Options {
    if let Some(options) = &props.options {
        return options.clone();
    }
    let own = Options::of(&props.study.0.base().settings().figure);
    let options = Options { width, ..own };
    if props.mode == Mode::Still { options } else { Options { picked: props.picked, ..options.on_screen() } }
}

/// Draws the scene. `held` are columns that a gesture needs to stay: the overview's, or else the figure's.
fn lay_out(
    props: &Props,
    scene: &Scene,
    width: i32,
    view: &mut View,
    cause: Cause,
    held: Option<Vec<Column>>,
) -> Figure {
    let study = &props.study.0;
    let mut options = options_of(props, width);
    if props.mode == Mode::Edit {
        options.has_grip = true;
        let mut lens = view.lens(study, &options, cause);
        if let Some(overview) = &mut lens.overview {
            overview.held = held;
        }
        options.window = Window::Lens(lens);
    } else if let Some(columns) = held {
        options.window = Window::Held(columns);
    }
    // The summary and the error cases are worded from the study, and are no part of a plain scene.
    let has_words = options.appearance.summary.is_some() || options.lists_error_cases;
    if has_words && props.scene.is_none() {
        Figure::new(study, &options)
    } else {
        Figure::of(scene, &options)
    }
}

impl Board {
    fn lay_out(&mut self, props: &Props, cause: Cause) {
        let Some(width) = self.width else { return };
        let held = if props.mode != Mode::Edit && self.gesture.is_editing() {
            self.figure.as_ref().map(|figure| figure.columns.clone())
        } else {
            self.gesture.held_overview()
        };
        let mut at_scale = |scale: f64| {
            lay_out(
                props,
                &self.scene,
                (f64::from(width) / scale) as i32,
                &mut self.view,
                cause,
                held.clone(),
            )
        };
        // Under a drag the scale holds still, like everything else.
        let may_rescale = props.grows && cause == Cause::Other;
        if may_rescale {
            self.scale = growth::by_width(&props.study.0, &options_of(props, width));
        }
        let mut figure = at_scale(self.scale);
        // The figure's height is known only now. It hardly depends on the width.
        let by_height = growth::by_height(figure.height, self.window_height);
        if may_rescale && by_height < self.scale {
            self.scale = by_height;
            figure = at_scale(by_height);
        }
        self.figure = Some(figure);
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
        let link = context.link().clone();
        Self {
            scene: context.props().scene(),
            figure: None,
            width: None,
            window_height: 0.0,
            scale: 1.0,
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
            _window_watch: EventListener::new(&gloo::utils::window(), "resize", move |_| {
                link.send_message(Message::Measure)
            }),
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
        if props.study != old.study || props.scene != old.scene {
            self.scene = props.scene();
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
                // A phone's window changes its height as it scrolls, and its figure does not grow.
                let height = if props.grows && !is_phone() { window_height() } else { 0.0 };
                if width == self.width && height == self.window_height {
                    return false;
                }
                self.window_height = height;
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
        html! {
            <div class="board">
                <div class="tools">
                    { props.tools.clone() }
                    if props.mode == Mode::Edit { { self.view_buttons(context) } }
                </div>
                <div class="viewport">
                    <div ref={&self.ruler} />
                    if let Some(figure) = &self.figure { { self.picture(context, figure) } }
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
            self.lights_painter.paint(
                &lights,
                &[draw::lights(figure, &self.scene, props.focus)],
                Style::Colour,
            );
        }
        if is_first {
            let measure = context.link().callback(|()| Message::Measure);
            measure.emit(());
            self.size_watch = self.ruler.cast::<Element>().and_then(|ruler| SizeWatch::new(&ruler, measure));
        }
    }
}
