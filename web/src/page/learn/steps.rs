//! Steps through the current scenario as the phone works it out.

use super::clicker::{Clicker, Turn};
use super::{overlay, storage};
use crate::board::{Board, Mode, Shared};
use crate::browser::value_of;
use crate::elements::{button, send, toggle};
use crate::page::terms;
use pusch_grid_figure::drawing::{Figure, Scene};
use pusch_grid_figure::{compare, explain::words};
use pusch_grid_learn::steps::{self, Step, steps};
use pusch_grid_learn::stored::{ScenarioKey, StepPlace, Work};
use pusch_grid_rules::study::Study;
use std::rc::Rc;
use yew::prelude::*;

/// One step of one variant.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Position {
    pub variant: usize,
    pub step: usize,
}

/// The steps of every variant of a study.
pub struct Walk {
    study: Rc<Study>,
    /// Each variant alone, with its steps.
    variants: Vec<(Rc<Study>, Vec<Step>)>,
}

/// What one step puts on the screen.
pub struct Shown {
    /// The variant alone.
    pub study: Shared,
    pub scene: Rc<Scene>,
    /// The lights on what the step is about.
    pub overlay: Callback<Figure, Html>,
    pub headline: String,
    pub text: String,
}

impl Walk {
    pub fn of(study: &Shared) -> Self {
        let variants = study
            .0
            .panels
            .iter()
            .map(|panel| (Rc::new(Study::of(panel.solved.clone())), steps(&panel.solved)));
        Self { study: study.0.clone(), variants: variants.collect() }
    }

    pub fn steps(&self, variant: usize) -> &[Step] {
        &self.variants[variant].1
    }

    /// The nearest position that this study has.
    pub fn clamped(&self, position: Position) -> Position {
        let variant = position.variant.min(self.variants.len() - 1);
        Position { variant, step: position.step.min(self.steps(variant).len() - 1) }
    }

    /// The next or the previous step, going on through the variants; none past either end.
    pub fn turned(&self, from: Position, turn: Turn) -> Option<Position> {
        if let Some(step) = turn.index_after(from.step, self.steps(from.variant).len()) {
            return Some(Position { step, ..from });
        }
        let variant = turn.index_after(from.variant, self.variants.len())?;
        Some(self.clamped(Position { variant, step: if turn == Turn::Back { usize::MAX } else { 0 } }))
    }

    /// Where the learner left off in this scenario, or else its first step.
    pub fn resumed(&self) -> Position {
        let place = storage::load::<Work>().step;
        if place.scenario != ScenarioKey::of(self.study.document()) {
            return Position::default();
        }
        let variant = self.clamped(Position { variant: place.variant, step: 0 }).variant;
        let step = place.step.and_then(|bookmark| steps::find(self.steps(variant), &bookmark));
        Position { variant, step: step.unwrap_or(0) }
    }

    pub fn remember(&self, Position { variant, step }: Position) {
        let scenario = ScenarioKey::of(self.study.document());
        let step = Some(self.steps(variant)[step].bookmark());
        storage::change(|work: &mut Work| work.step = StepPlace { scenario, variant, step });
    }

    pub fn shown(&self, position: Position) -> Shown {
        let (study, steps) = &self.variants[position.variant];
        let (step, solved) = (&steps[position.step], study.base());
        let mut text = step.text(solved);
        // A comparison's last step tells its point: how the variants differ.
        if self.study.is_comparison() && self.turned(position, Turn::Forward).is_none() {
            text = format!("{text} {}", compare::summary(&self.study).join(" "));
        }
        let subjects = step.subjects(solved);
        let overlay = Callback::from(move |figure| {
            let lights = overlay::lights(&figure, |subject| subjects.contains(&subject));
            html! { <>{ overlay::slot_lines(&figure) }{ lights }</> }
        });
        let (scene, headline) = (Rc::new(step.scene(study)), step.headline(solved));
        Shown { study: Shared(study.clone()), scene, overlay, headline, text }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
}

#[component]
pub fn Steps(props: &Props) -> Html {
    let redraw = use_force_update();
    let walk = use_memo(props.study.clone(), Walk::of);
    let position = walk.resumed();
    let go = Callback::from({
        let walk = walk.clone();
        move |position| {
            walk.remember(walk.clamped(position));
            redraw.force_update();
        }
    });
    let go_to_step = go.reform(move |step| Position { step, ..position });
    let [back, forward] = [Turn::Back, Turn::Forward].map(|turn| walk.turned(position, turn));
    // A second key counts from the stored place, even before the first is drawn.
    let on_turn = go.reform({
        let walk = walk.clone();
        move |turn| {
            let from = walk.resumed();
            walk.turned(from, turn).unwrap_or(from)
        }
    });

    let steps = walk.steps(position.variant);
    let current = steps[position.step].stage;
    let firsts = (0..steps.len()).filter(|&step| step == 0 || steps[step].stage != steps[step - 1].stage);
    let stages = firsts.map(|first| {
        let stage = steps[first].stage;
        toggle(stage.name(), stage == current, send(&go_to_step, first))
    });
    let variants = props.study.0.panels.iter().enumerate().map(|(variant, panel)| {
        toggle(panel.label.clone(), variant == position.variant, send(&go, Position { variant, step: 0 }))
    });
    let oninput = go_to_step.reform(|event: InputEvent| value_of(&event).parse().unwrap_or(0));
    let Shown { study, scene, overlay, headline, text } = walk.shown(position);
    html! {
        <article class="steps">
            if props.study.0.is_comparison() {
                <div class="cluster" role="group" aria-label="Variant">{ for variants }</div>
            }
            <div class="stages" role="group" aria-label="Stage">{ for stages }</div>
            <div class="stepping">
                <div class="cluster">
                    { button("Back", back.is_some(), send(&on_turn, Turn::Back)) }
                    { button("Forward", forward.is_some(), send(&on_turn, Turn::Forward)) }
                    <input
                        type="range" aria-label="Step" min="0" max={(steps.len() - 1).to_string()}
                        value={position.step.to_string()} {oninput}
                    />
                    <small>
                        { format!("Step {} of {}", position.step + 1, steps.len()) }
                        <span class="keys">{ " · or press ← and →" }</span>
                    </small>
                </div>
                <div class="explanation" aria-live="polite" aria-atomic="true">
                    <h2>{ words::capitalised(&headline) }</h2>
                    <p>{ terms::prose(&text) }</p>
                </div>
            </div>
            <Board {study} {scene} {overlay} mode={Mode::Picture} />
            <Clicker {on_turn} takes_page_keys=false />
        </article>
    }
}
