//! Steps through the current scenario as the phone works it out.

use super::work::{StepPlace, Work};
use crate::board::{Board, Mode, Shared};
use crate::browser::value_of;
use crate::elements::{button, send, toggle};
use crate::page::terms;
use gloo::events::EventListener;
use gloo::utils::document;
use pusch_grid_figure::drawing::Target;
use pusch_grid_learn::steps::steps;
use pusch_grid_rules::study::Study;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
}

/// Where the learner left off in this scenario.
fn resumed(study: &Study) -> StepPlace {
    let mut hasher = DefaultHasher::new();
    study.document().to_string().hash(&mut hasher);
    let start = StepPlace { scenario: hasher.finish(), ..StepPlace::default() };
    Some(Work::load().step).filter(|place| place.scenario == start.scenario).unwrap_or(start)
}

/// The step that an arrow key asks for, unless the key is meant for a field, a dialog or another figure.
fn asked_by_key(event: &Event, step: usize) -> Option<usize> {
    let event: &KeyboardEvent = event.dyn_ref()?;
    let target: Element = event.target()?.dyn_into().ok()?;
    let is_taken =
        target.closest("input, select, textarea, dialog, [role=application], [role=tab]").ok()?.is_some();
    match event.key().as_str() {
        _ if is_taken || event.alt_key() || event.ctrl_key() || event.meta_key() => None,
        "ArrowLeft" => step.checked_sub(1),
        "ArrowRight" => Some(step + 1),
        _ => None,
    }
}

#[component]
pub fn Steps(props: &Props) -> Html {
    let redraw = use_force_update();
    let study = &props.study.0;
    let place = resumed(study);
    let variant = place.variant.min(study.panels.len() - 1);
    let whole = use_memo((props.study.clone(), variant), |(study, variant)| {
        let solved = &study.0.panels[*variant].solved;
        (Shared(Rc::new(Study::of(solved.clone()))), steps(solved))
    });
    let (whole, steps) = &*whole;
    let solved = whole.0.base();
    let last = steps.len() - 1;
    let index = place.step.min(last);
    let go = Callback::from(move |place| {
        Work::change(|work| work.step = place);
        redraw.force_update();
    });
    let go_to = go.reform(move |step: usize| StepPlace { step: step.min(last), ..place });
    let on_key = go_to.clone();
    use_effect(move || {
        let listener = EventListener::new(&document(), "keydown", move |event| {
            if let Some(step) = asked_by_key(event, index) {
                on_key.emit(step);
            }
        });
        move || drop(listener)
    });

    let stage = steps[index].stage(solved);
    let firsts =
        (0..=last).filter(|&step| step == 0 || steps[step].stage(solved) != steps[step - 1].stage(solved));
    let stages = firsts.map(|first| {
        toggle(steps[first].stage(solved), steps[first].stage(solved) == stage, send(&go_to, first))
    });
    let variants = study.panels.iter().enumerate().map(|(other, panel)| {
        toggle(
            panel.label.clone(),
            other == variant,
            send(&go, StepPlace { variant: other, step: 0, ..place }),
        )
    });
    let oninput = go_to.reform(|event: InputEvent| value_of(&event).parse().unwrap_or(0));
    let frame = steps[index].frame(solved);
    let focus = frame.subject.map(|subject| Target { panel: 0, subject });
    html! {
        <article class="steps">
            if study.is_comparison() { <div class="cluster" role="group" aria-label="Variant">{ for variants }</div> }
            <div class="stages" role="group" aria-label="Stage">{ for stages }</div>
            <div class="stepping">
                <div class="cluster">
                    { button("Back", index > 0, send(&go_to, index.saturating_sub(1))) }
                    { button("Forward", index < last, send(&go_to, index + 1)) }
                    <input type="range" aria-label="Step" min="0" max={last.to_string()} value={index.to_string()} {oninput} />
                    <small>{ format!("Step {} of {}", index + 1, steps.len()) }<span class="keys">{ " · or press ← and →" }</span></small>
                </div>
                <div class="explanation" aria-live="polite" aria-atomic="true">
                    <h2>{ stage }</h2>
                    <p>{ terms::prose(&steps[index].text(solved)) }</p>
                </div>
            </div>
            <Board study={Shared(Rc::new(Study::of(frame.solved)))} frame={whole.clone()} veil={frame.veil} mode={Mode::Picture} {focus} />
        </article>
    }
}
