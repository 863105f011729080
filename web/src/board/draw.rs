//! Draws the engine's figure as SVG elements, a layer at a time.

use super::pointer::Phase;
use super::{Board, Message, Mode};
use pusch_grid::figure::{Area, Attribute, FONT, Figure, Hook, Layer, Part, Shape, svg};
use pusch_grid::scenario::Style;
use std::borrow::Cow;
use std::rc::Rc;
use yew::prelude::*;
use yew::virtual_dom::{VChild, VTag};

fn element(name: &'static str, attributes: Vec<Attribute>) -> VTag {
    let mut tag = VTag::new(name);
    for (name, value) in attributes {
        tag.add_attribute(name, value);
    }
    tag
}

pub fn shape(shape: &Shape, style: Style) -> Html {
    let (name, attributes, text) = shape.element(style);
    let mut tag = element(name, attributes);
    if let Some(text) = text {
        tag.add_child(text.into());
    }
    tag.into()
}

/// Something drawn that is drawn again only when it differs.
#[derive(PartialEq)]
struct Drawn {
    layer: Rc<Layer>,
    style: Style,
}

impl Properties for Drawn {
    type Builder = ();
    fn builder() {}
}

/// Keeps each part's elements, so that Yew passes over the parts that have not changed.
struct LayerView {
    parts: Vec<Html>,
}

fn part(part: &Part, drawn: &Drawn) -> Html {
    let mut attributes = part.hook.attributes();
    let variant = drawn.layer.variant.filter(|_| part.hook != Hook::None);
    attributes.extend(variant.map(|panel| ("data-variant", Cow::from(panel.to_string()))));
    let mut group = element("g", attributes);
    group.add_children(part.shapes.iter().map(|each| shape(each, drawn.style)));
    group.into()
}

impl Component for LayerView {
    type Message = ();
    type Properties = Drawn;

    fn create(context: &Context<Self>) -> Self {
        let drawn = context.props();
        Self { parts: drawn.layer.parts.iter().map(|each| part(each, drawn)).collect() }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Drawn) -> bool {
        let drawn = context.props();
        let is_alike = (drawn.style, drawn.layer.variant) == (old.style, old.layer.variant);
        let parts =
            drawn.layer.parts.iter().enumerate().map(|(index, each)| match old.layer.parts.get(index) {
                Some(before) if is_alike && before == each => self.parts[index].clone(),
                _ => part(each, drawn),
            });
        self.parts = parts.collect();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let mut group = VTag::new("g");
        group.add_children(self.parts.iter().cloned());
        group.into()
    }
}

/// It lies round the part, so that a dashed edge still shows.
fn outline((area, is_target): (Area, bool)) -> Html {
    let sides =
        [("x", area.x - 2), ("y", area.y - 2), ("width", area.width + 5), ("height", area.height + 5)];
    let mut attributes: Vec<Attribute> = sides.map(|(name, value)| (name, value.to_string().into())).to_vec();
    attributes.push(("class", if is_target { "target" } else { "relative" }.into()));
    element("rect", attributes).into()
}

const KEYS: &str = "Arrow keys move through the figure.";
const EDITING_KEYS: &str =
    "Arrow keys move through the figure. Space applies the tool, and Shift with left or right drags.";

impl Board {
    pub(super) fn picture(&self, context: &Context<Self>, figure: &Figure) -> Html {
        let (props, link) = (context.props(), context.link());
        let (study, style) = (&props.study.0, props.style.unwrap_or(self.system_style));
        let mut layers = element("g", vec![("transform", svg::CRISP.into())]);
        layers.add_children(
            figure
                .layers
                .iter()
                .map(|layer| VChild::<LayerView>::new(Drawn { layer: layer.clone(), style }, None).into()),
        );
        let mut lights = element("g", vec![("class", "lights".into())]);
        lights.add_children(
            props.focus.into_iter().flat_map(|target| figure.highlights(study, target)).map(outline),
        );
        let Figure { width, height, .. } = figure;
        let size = [
            ("width", width.to_string()),
            ("height", height.to_string()),
            ("viewBox", format!("0 0 {width} {height}")),
        ];
        let mut attributes: Vec<Attribute> = size.map(|(name, value)| (name, value.into())).to_vec();
        attributes.extend([("font-family", FONT.into()), ("aria-hidden", "true".into())]);
        let mut picture = element("svg", attributes);
        picture.node_ref = self.picture.clone();
        picture.add_children([layers.into(), lights.into()]);

        if props.mode == Mode::Picture {
            return html! { <div class="picture" role="img" aria-label={svg::description(study)}>{ Html::from(picture) }</div> };
        }
        let pointer =
            |phase: Phase| link.callback(move |event: PointerEvent| Message::Pointer(phase, event.into()));
        let is_still = props.mode == Mode::Still;
        html! {
            <div
                class={if is_still { "picture" } else { "picture live" }}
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
                { Html::from(picture) }
            </div>
        }
    }
}
