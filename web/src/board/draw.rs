//! The frame of the figure, which Yew draws and listens on; the painter fills it.

use super::pointer::Phase;
use super::{Board, Message, Mode, Pointing};
use crate::elements::sign_button;
use pusch_grid_figure::drawing::{
    Area, Attribute, FONT, Figure, Hook, Ink, Layer, Part, Scene, Shape, Target,
};
use pusch_grid_figure::svg;
use pusch_grid_scenario::Slot;
use pusch_grid_scenario::settings::Style;
use std::rc::Rc;
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// One shape as a Yew element, for a drawing that seldom changes.
pub fn shape(shape: &Shape, style: Style) -> Html {
    let (name, attributes, _) = shape.element(style);
    let spans = shape.spans().into_iter().map(|span| {
        let text = Html::from(span.text.to_owned());
        if span.attributes.is_empty() { text } else { element("tspan", span.attributes, [text]) }
    });
    element(name, attributes, spans)
}

fn element(name: &'static str, attributes: Vec<Attribute>, children: impl IntoIterator<Item = Html>) -> Html {
    let mut tag = VTag::new(name);
    for (name, value) in attributes {
        tag.add_attribute(name, value);
    }
    tag.add_children(children);
    tag.into()
}

/// The outlines of what is pointed at and of its relatives. Each lies outside its part, so that a dashed edge
/// still shows.
pub(super) fn lights(figure: &Figure, scene: &Scene, focus: Option<Target>) -> Rc<Layer> {
    let areas = focus.map_or(Vec::new(), |target| figure.outlines(scene, target));
    let parts = areas.into_iter().map(|(Area { x, y, width, height }, is_target)| {
        let area = Area { x: x - 2, y: y - 2, width: width + 5, height: height + 5 };
        Part {
            hook: Hook::Light { is_target },
            area,
            shapes: vec![Shape::Rect { area, fill: Ink::None, stroke: Ink::None, radius: 5, dashed: false }],
            ..Part::default()
        }
    });
    Rc::new(Layer { parts: parts.collect() })
}

const KEYS: &str = "Arrow keys move through the figure.";
const EDITING_KEYS: &str =
    "Arrow keys move through the figure. Space applies the tool, and Shift with left or right drags.";
const WINDOW_KEYS: &str = "Page Up and Page Down move the view, and I and O zoom in and out.";

impl Board {
    pub(super) fn view_buttons(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let is_at_zero = self.view.slots().start == Slot(0);
        let zoom = |step: i32| link.callback(move |_| Message::Zoom(step));
        let pan = |slots: i32| link.callback(move |_| Message::Pan(slots));
        let fit = link.callback(|_| Message::Fit);
        html! {
            <div class="cluster joined view" role="group" aria-label="View">
                { sign_button("−", "Zoom out", self.view.can_zoom(1), zoom(1)) }
                { sign_button("+", "Zoom in", self.view.can_zoom(-1), zoom(-1)) }
                { sign_button("‹", "Earlier slots", !is_at_zero, pan(-1)) }
                { sign_button("Fit", "Fit the view to the grant", self.view.is_moved(), fit) }
                { sign_button("›", "Later slots", true, pan(1)) }
            </div>
        }
    }

    pub(super) fn picture(&self, context: &Context<Self>, figure: &Figure) -> Html {
        let props = context.props();
        let link = context.link();
        let study = &props.study.0;
        let Figure { width, height, .. } = figure;
        let overlay = props.overlay.as_ref().map(|overlay| overlay.emit(figure.clone()));
        let picture = html! {
            <svg
                ref={&self.picture}
                width={(f64::from(*width) * self.scale).to_string()}
                height={(f64::from(*height) * self.scale).to_string()}
                viewBox={format!("0 0 {width} {height}")}
                font-family={FONT}
                aria-hidden="true"
            >
                <g transform={svg::CRISP} /><g>{ overlay }</g><g class="lights" />
            </svg>
        };
        let told = props.scene.as_ref().map(|scene| scene.description());
        if props.mode == Mode::Picture {
            let description = told.unwrap_or_else(|| svg::description(study));
            return html! { <div class="picture" role="img" aria-label={description}>{ picture }</div> };
        }
        let pointer =
            |phase: Phase| link.callback(move |event: PointerEvent| Message::Pointer(phase, event.into()));
        let mode = props.mode;
        let (live, keys) = match (mode, props.pointing) {
            (Mode::Still, _) => (None, &[KEYS][..]),
            (Mode::Edit, Pointing::Inspect) => (Some("inspect"), &[KEYS, WINDOW_KEYS][..]),
            (Mode::Edit, _) => (Some("window"), &[EDITING_KEYS, WINDOW_KEYS][..]),
            _ => (Some("exercise"), &[EDITING_KEYS][..]),
        };
        let whole_description = || format!("{}. {}", svg::title(study), svg::description(study));
        let description = told.unwrap_or_else(whole_description);
        let onkeyup = link
            .batch_callback(|event: KeyboardEvent| (event.key() == "Shift").then_some(Message::Interrupt));
        html! {
            <div
                class="picture"
                data-live={live}
                tabindex="0"
                role="application"
                aria-roledescription="slot grid"
                aria-label={format!("{description} {}", keys.join(" "))}
                onpointerdown={pointer(Phase::Down)}
                onpointermove={pointer(Phase::Move)}
                onpointerup={pointer(Phase::Up)}
                onpointercancel={pointer(Phase::Cancel)}
                onwheel={(mode == Mode::Edit).then(|| link.callback(Message::Wheel))}
                onclick={link.callback(|event| Message::Pointer(Phase::Click, event))}
                onkeydown={link.batch_callback(move |event| super::keys::claim(event, mode))}
                {onkeyup}
                onblur={link.callback(|_| Message::Interrupt)}
            >
                { picture }
            </div>
        }
    }
}
