//! Steps through the current scenario as the UE works it out.

use crate::board::{Board, Mode, Shared};
use crate::browser::value_of;
use crate::elements::{button, toggle};
use crate::page::terms;
use pusch_grid_figure::drawing::Target;
use pusch_grid_learn::steps::steps;
use pusch_grid_rules::study::Study;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
}

#[component]
pub fn Steps(props: &Props) -> Html {
    // The variant, and the step within it.
    let place = use_state(|| (0, 0));
    let setter = place.setter();
    use_effect_with(props.study.clone(), move |_| setter.set((0, 0)));
    let study = &props.study.0;
    let panel = place.0.min(study.panels.len() - 1);
    let whole = use_memo((props.study.clone(), panel), |(study, panel)| {
        let solved = &study.0.panels[*panel].solved;
        (Shared(Rc::new(Study::of(solved.clone()))), steps(solved))
    });
    let (whole, steps) = &*whole;
    let solved = whole.0.base();
    let index = place.1.min(steps.len() - 1);
    let go = |panel: usize, index: usize| {
        let setter = place.setter();
        Callback::from(move |_| setter.set((panel, index)))
    };
    let setter = place.setter();
    let oninput =
        Callback::from(move |event: InputEvent| setter.set((panel, value_of(&event).parse().unwrap_or(0))));
    let frame = steps[index].frame(solved);
    let focus = frame.subject.map(|subject| Target { panel: 0, subject });
    let variants = study.panels.iter().enumerate().filter(|_| study.is_comparison());
    html! {
        <article class="card steps">
            <div class="cluster">{ for variants.map(|(other, each)| toggle(each.label.clone(), other == panel, go(other, 0))) }</div>
            <div class="cluster stepping">
                { button("Back", index > 0, go(panel, index.saturating_sub(1))) }
                { button("Forward", index + 1 < steps.len(), go(panel, index + 1)) }
                <input type="range" aria-label="Step" min="0" max={(steps.len() - 1).to_string()} value={index.to_string()} {oninput} />
                <small>{ format!("Step {} of {}", index + 1, steps.len()) }</small>
            </div>
            <div class="explanation" aria-live="polite" aria-atomic="true">
                <h2>{ steps[index].stage(solved) }</h2>
                <p class="reading">{ terms::prose(&steps[index].text(solved)) }</p>
            </div>
            <Board study={Shared(Rc::new(Study::of(frame.solved)))} frame={whole.clone()} veil={frame.veil} mode={Mode::Picture} {focus} />
        </article>
    }
}
