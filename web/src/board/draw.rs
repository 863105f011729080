//! The frame of the figure, which Yew draws and listens on; the painter fills it.

use super::pointer::Phase;
use super::{Board, Message, Mode, Props};
use pusch_grid_figure::drawing::{Area, FONT, Figure, Hook, Ink, Layer, Part, Shape};
use pusch_grid_figure::svg;
use pusch_grid_scenario::settings::Style;
use std::rc::Rc;
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// One shape as a Yew element, for a drawing that seldom changes.
pub fn shape(shape: &Shape, style: Style) -> Html {
    let (name, attributes, text) = shape.element(style);
    let mut tag = VTag::new(name);
    for (name, value) in attributes {
        tag.add_attribute(name, value);
    }
    tag.add_children(text.map(Html::from));
    tag.into()
}

/// The outlines of what is pointed at and of its relatives. They lie round a part, so that a dashed edge still shows.
pub(super) fn lights(figure: &Figure, props: &Props) -> Rc<Layer> {
    let areas = props.focus.map_or(Vec::new(), |target| figure.highlights(&props.study.0, target));
    let parts = areas.into_iter().map(|(Area { x, y, width, height }, is_target)| {
        let area = Area { x: x - 2, y: y - 2, width: width + 5, height: height + 5 };
        Part {
            hook: Hook::Light { is_target },
            area,
            shapes: vec![Shape::rect(area, Ink::None, Ink::None)],
            ..Part::default()
        }
    });
    Rc::new(Layer { parts: parts.collect() })
}

const KEYS: &str = "Arrow keys move through the figure.";
const EDITING_KEYS: &str =
    "Arrow keys move through the figure. Space applies the tool, and Shift with left or right drags.";

impl Board {
    pub(super) fn picture(&self, context: &Context<Self>, figure: &Figure) -> Html {
        let props = context.props();
        let link = context.link();
        let study = &props.study.0;
        let Figure { width, height, .. } = figure;
        let whole = self.frame_figure.as_ref().unwrap_or(figure);
        let overlay = props.overlay.as_ref().map(|overlay| overlay.emit(whole.clone()));
        let picture = html! {
            <svg ref={&self.picture} width={width.to_string()} height={height.to_string()} viewBox={format!("0 0 {width} {height}")} font-family={FONT} aria-hidden="true">
                <g transform={svg::CRISP} /><g>{ overlay }</g><g class="lights" />
            </svg>
        };
        if props.mode == Mode::Picture {
            return html! { <div class="picture" role="img" aria-label={svg::description(study)}>{ picture }</div> };
        }
        let pointer =
            |phase: Phase| link.callback(move |event: PointerEvent| Message::Pointer(phase, event.into()));
        let is_still = props.mode == Mode::Still;
        html! {
            <div
                class="picture"
                data-live={(!is_still).then_some("")}
                tabindex="0"
                role="application"
                aria-roledescription="slot grid"
                aria-label={format!("{}. {} {}", svg::title(study), svg::description(study), if is_still { KEYS } else { EDITING_KEYS })}
                onpointerdown={pointer(Phase::Down)}
                onpointermove={pointer(Phase::Move)}
                onpointerup={pointer(Phase::Up)}
                onpointercancel={pointer(Phase::Cancel)}
                onclick={link.callback(|event| Message::Pointer(Phase::Click, event))}
                onkeydown={link.batch_callback(super::keys::claim)}
                onkeyup={link.batch_callback(|event: KeyboardEvent| (event.key() == "Shift").then_some(Message::EndStroke))}
                onblur={link.callback(|_| Message::EndStroke)}
            >
                { picture }
            </div>
        }
    }
}
