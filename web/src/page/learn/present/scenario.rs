//! A scenario on the screen of a hall: whole, or one step at a time.

use crate::board::{Board, Mode, Shared};
use crate::controls::Dispatch;
use crate::editor::Action;
use crate::elements::{alert, send, sign_button, toggle};
use crate::page::learn::clicker::{Clicker, Turn};
use crate::page::learn::overlay;
use crate::page::learn::room::{Room, use_room};
use crate::page::learn::steps::{Position, Shown, Walk};
use pusch_grid_figure::compare;
use pusch_grid_figure::drawing::{Figure, Options, Scene, Target};
use pusch_grid_figure::explain::{explain, words};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::Error;
use pusch_grid_scenario::settings::{Detail, Mark};
use std::rc::Rc;
use yew::prelude::*;

/// The back row cannot read a figure that is scaled less than one of this width would be.
const WIDEST_LEGIBLE: i32 = 1250;
/// On a phone, nobody can read a figure that is scaled less than this.
const LEAST_SCALE: f64 = 0.55;
/// The width at which a grant is laid out that is too long to fit the screen symbol by symbol.
const LONG_GRANT_WIDTH: i32 = 700;
/// Texts of more characters than these are set smaller.
const LONG_TEXT: usize = 200;
const VERY_LONG_TEXT: usize = 340;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub focus: Option<Target>,
    pub is_dragging: bool,
    pub error: Option<Error>,
    /// It opens where Step through stands, and not on the whole result.
    pub starts_with_steps: bool,
    /// The buttons that Paint shows.
    pub brushes: Html,
    /// The button that leaves the hall.
    pub leave: Html,
    pub dispatch: Dispatch,
}

#[component]
pub fn OnScreen(props: &Props) -> Html {
    let walk = use_memo(props.study.clone(), Walk::of);
    // The step, or none for the whole result. A second click reads it even before the first is drawn.
    let stepped = use_mut_ref(|| props.starts_with_steps.then(|| walk.resumed()));
    let position = stepped.borrow().map(|position| walk.clamped(position));
    let redraw = use_force_update();
    // What Explore was pointing at is not what the lecturer has come to show.
    let has_pointed = use_state_eq(|| false);
    let focus = if *has_pointed { props.focus } else { None };
    let is_painting = use_state_eq(|| false);

    let shown = match position {
        Some(position) => titled_step(&walk, position, &props.study.0),
        None => whole(&props.study, focus),
    };
    let frame = use_node_ref();
    let room = use_room(&frame);
    let fitted = use_memo((shown.study.clone(), room, *is_painting), |(study, room, is_painting)| {
        Fitted::largest(&study.0, *room, *is_painting)
    });
    // Nothing may move under a pointer that is dragging.
    let held = use_mut_ref(|| fitted.clone());
    if !props.is_dragging {
        *held.borrow_mut() = fitted;
    }
    let Fitted { options, shown_width } = (**held.borrow()).clone();

    let has_next = position.is_none_or(|position| walk.turned(position, Turn::Forward).is_some());
    let on_turn = Callback::from({
        let has_pointed = has_pointed.setter();
        move |turn| {
            let next = turned(&walk, *stepped.borrow(), turn);
            next.into_iter().for_each(|next| walk.remember(next));
            stepped.replace(next);
            has_pointed.set(false);
            redraw.force_update();
        }
    });
    let on_gesture = props.dispatch.reform(move |gesture| {
        has_pointed.set(true);
        Action::Gesture(gesture)
    });
    let toggle_paint = Callback::from({
        let is_painting = is_painting.clone();
        move |_| is_painting.set(!*is_painting)
    });
    let Shown { study, scene, overlay, headline, text } = shown;
    let stale =
        props.error.as_ref().map(|error| format!("This is the last good figure. {}", error.in_words()));
    let length = text.chars().count();
    let size =
        classes!((length > LONG_TEXT).then_some("long"), (length > VERY_LONG_TEXT).then_some("longer"));
    html! {
        <>
            <h2>{ headline }</h2>
            <div class="screen" ref={frame}>
                <div style={format!("width:{shown_width}px")}>
                    <Board
                        {study} {scene} {options} {overlay} {focus}
                        mode={Mode::Exercise} {on_gesture}
                    />
                </div>
            </div>
            <div class={classes!("words", size)} role="status" tabindex="0">
                <p>{ text }</p>{ alert(stale) }
            </div>
            <div class={classes!("hall-tools", is_painting.then_some("open"))}>
                if *is_painting { { props.brushes.clone() } }
                { sign_button("‹", "Back", position.is_some(), send(&on_turn, Turn::Back)) }
                { sign_button("›", "Forward", has_next, send(&on_turn, Turn::Forward)) }
                { toggle("Paint", *is_painting, toggle_paint) }
                { props.leave.clone() }
            </div>
            <Clicker {on_turn} takes_page_keys=true />
        </>
    }
}

/// Where a turn leads. The whole result comes before the first step, and nothing comes after the last.
fn turned(walk: &Walk, from: Option<Position>, turn: Turn) -> Option<Position> {
    match (from.map(|from| walk.clamped(from)), turn) {
        (None, Turn::Back) => None,
        (None, Turn::Forward) => Some(Position::default()),
        (Some(from), Turn::Back) => walk.turned(from, turn),
        (Some(from), Turn::Forward) => walk.turned(from, turn).or(Some(from)),
    }
}

/// A step under a heading that counts it. The heading of the screen stands for the figure's own title.
fn titled_step(walk: &Walk, position: Position, study: &Study) -> Shown {
    let shown = walk.shown(position);
    let place = format!("{} of {}", position.step + 1, walk.steps(position.variant).len());
    let headline = if study.is_comparison() {
        format!("{}, step {place}: {}", study.panels[position.variant].label, shown.headline)
    } else {
        format!("Step {place}: {}", shown.headline)
    };
    Shown { headline, scene: Rc::new(bare((*shown.scene).clone())), ..shown }
}

/// The whole result, with the reason for what is pointed at, or else with its totals.
fn whole(study: &Shared, focus: Option<Target>) -> Shown {
    let base = study.0.base();
    let (plan, first) = (base.plan(), base.plan().first);
    let headline = base.settings().title.clone().unwrap_or_else(|| {
        if study.0.is_comparison() {
            study.0.panels.iter().map(|panel| panel.label.as_str()).collect::<Vec<_>>().join(" beside ")
        } else {
            format!("{}: S = {}, L = {}, K = {}", plan.scheme.label(), first.start, first.length, plan.k)
        }
    });
    let pointed = focus.and_then(|focus| explain(&study.0.panels.get(focus.panel)?.solved, focus.subject));
    let text = match pointed {
        Some(explanation) => explanation.text,
        None if study.0.is_comparison() => compare::summary(&study.0).join(" "),
        None => words::totals(base).join(".\n") + ".",
    };
    let overlay = Callback::from(|figure| overlay::slot_lines(&figure));
    Shown { study: study.clone(), scene: Rc::new(bare(Scene::of(&study.0))), overlay, headline, text }
}

fn bare(mut scene: Scene) -> Scene {
    scene.title = None;
    scene.release = None;
    scene
}

/// How a figure is laid out, and how wide it is then scaled.
#[derive(Clone)]
struct Fitted {
    options: Options,
    shown_width: i32,
}

impl Fitted {
    /// The layout of only the grant's slots that can be drawn largest. A grant whose symbols would be
    /// too small to read is drawn as whole slots, unless it is to be painted on.
    fn largest(study: &Study, room: Room, needs_symbols: bool) -> Self {
        let scene = bare(Scene::of(study));
        let mut plain =
            Options { fills_width: false, ..Options::of(&study.base().settings().figure).on_screen() };
        plain.appearance.hidden.push(Mark::Legend);
        let mut figure =
            Figure::filling(&scene, &Options { width: room.width, ..plain.clone() }, room.height);
        let mut scale = room.scale_for(figure.width, figure.height);
        if scale < LEAST_SCALE.max(f64::from(room.width) / f64::from(WIDEST_LEGIBLE)) {
            plain.detail = if needs_symbols { Detail::Symbols } else { Detail::Slots };
            figure =
                Figure::of(&scene, &Options { width: LONG_GRANT_WIDTH.min(room.width), ..plain.clone() });
            // Symbols that are painted on keep their size, and the screen scrolls.
            scale = room.scale_for(figure.width, if needs_symbols { 1 } else { figure.height });
        }
        let options = Options { width: figure.width, ..plain };
        Self { options, shown_width: (f64::from(figure.width) * scale) as i32 }
    }
}
