//! The Look tab: the options of the figure, each shown with the value that holds.

use crate::board::Shared;
use crate::controls::Dispatch;
use crate::editor::{Action, State};
use crate::elements::{send, toggle};
use crate::page::form::Form;
use crate::page::form::select::Select;
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_rules::edit;
use pusch_grid_scenario::field::ValueKind;
use pusch_grid_scenario::settings::{Lane, Look, Mark};
use pusch_grid_scenario::{Path, Value, path};
use yew::prelude::*;

/// The fields that a look has defaults for.
const SET_BY_LOOK: [&Path; 8] = [
    path!("figure.lanes"),
    path!("figure.size"),
    path!("figure.width"),
    path!("figure.summary"),
    path!("figure.hide"),
    path!("figure.blockText"),
    path!("figure.colourBy"),
    path!("figure.slotNames"),
];

/// A list with its label beside it.
pub fn select<T: Clone + PartialEq + 'static>(
    id: &str,
    label: &'static str,
    choices: Vec<(String, T)>,
    chosen: &T,
    on_pick: Callback<T>,
) -> Html {
    let chosen = choices.iter().position(|(_, value)| value == chosen).unwrap_or(0);
    let (labels, values): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
    let on_pick = Callback::from(move |index: usize| {
        if let Some(value) = values.get(index) {
            on_pick.emit(value.clone());
        }
    });
    html! {
        <div class="paper-field">
            <label for={id.to_owned()}>{ label }</label>
            <Select id={id.to_owned()} {labels} {chosen} {on_pick} />
        </div>
    }
}

/// A list of a field's declared choices, showing the one that holds even while the field is left out.
fn choice(field: &'static Path, holding: &str, dispatch: &Dispatch) -> Html {
    let Some(declared) = field.field() else { return Html::default() };
    let ValueKind::Choice(choices) = declared.shape else { return Html::default() };
    let choices = choices.iter().map(|choice| (choice.label.to_owned(), Value::from(choice.name))).collect();
    let on_pick = dispatch.reform(move |value| Action::Set(field.clone(), value));
    select(field.as_str(), declared.label, choices, &holding.into(), on_pick)
}

pub fn view(state: &State, dispatch: &Dispatch) -> Html {
    let figure = &state.study.base().settings().figure;
    let appearance = figure.appearance();
    let form = Form::new(state, &state.document, dispatch);
    let fields = |paths: &[&Path]| -> Html {
        paths.iter().filter_map(|path| Some(form.field(path, path.field()?))).collect()
    };
    let shows_rule_marks = appearance.shows(Mark::RuleMarks);
    html! {
        <>
            { looks(state, dispatch) }
            { choice(path!("figure.blockText"), appearance.block_text.name(), dispatch) }
            { choice(path!("figure.colourBy"), appearance.colour_by.name(), dispatch) }
            { choice(path!("figure.slotNames"), appearance.slot_names.name(), dispatch) }
            if state.study.is_comparison() {
                { choice(path!("figure.arrangement"), figure.arrangement.name(), dispatch) }
            }
            <div class="fields">{ fields(&[path!("figure.caption")]) }</div>
            <div class="groups">
                <details>
                    <summary><span>{ "Lanes and marks" }</span></summary>
                    <div class="fields">
                        <LaneSwitches study={Shared(state.study.clone())} dispatch={dispatch.clone()} />
                        { for Mark::ALL.iter().map(|&mark| mark_switch(mark, &appearance.hidden, dispatch)) }
                        { fields(&[path!("figure.parameters")]) }
                        if appearance.summary.is_some() && state.study.is_comparison() {
                            { fields(&[path!("figure.summary")]) }
                        }
                        if shows_rule_marks { { fields(&[path!("figure.ruleMark")]) } }
                    </div>
                </details>
                <details>
                    <summary><span>{ "Size, style and title" }</span></summary>
                    <div class="fields">
                        <div class="whole look">
                            { choice(path!("figure.size"), appearance.size.name(), dispatch) }
                            { choice(path!("figure.style"), figure.style.name(), dispatch) }
                            { choice(path!("figure.detail"), figure.detail.name(), dispatch) }
                        </div>
                        { fields(&[path!("figure.firstSlot"), path!("figure.lastSlot"), path!("title")]) }
                    </div>
                </details>
            </div>
        </>
    }
}

/// Pressing a look also clears the fields that it has defaults for.
fn looks(state: &State, dispatch: &Dispatch) -> Html {
    let own = state.study.base().settings().figure.look;
    let buttons = Look::ALL.iter().map(|&look| {
        let mut document = state.document.clone();
        edit::set(&mut document, path!("figure.look"), (look != Look::default()).then_some(look).into());
        for field in SET_BY_LOOK {
            edit::set(&mut document, field, Value::Null);
        }
        toggle(look.label(), own == look, send(dispatch, Action::Replace(document)))
    });
    html! {
        <div class="paper-field" role="group" aria-label="Start from">
            <span>{ "Start from" }</span>
            <div class="cluster joined">{ for buttons }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct LaneProps {
    study: Shared,
    dispatch: Dispatch,
}

#[component]
fn LaneSwitches(props: &LaneProps) -> Html {
    let study = &props.study.0;
    let options = &study.base().settings().figure;
    let figure = Figure::new(study, &Options::of(options));
    // While no lanes are listed, a look leaves out these three where they tell nothing.
    let is_on = |lane: Lane| match lane {
        Lane::Summary => options.appearance().summary.is_some(),
        Lane::Symbols | Lane::Nominal if options.lanes.is_empty() => !figure.lane_areas(lane).is_empty(),
        _ => options.lanes.is_empty() || options.lanes.contains(&lane),
    };
    let offered = Lane::ALL.iter().filter(|&&lane| lane != Lane::Summary || study.is_comparison());
    let switches = offered.map(|&lane| {
        let after: Vec<_> =
            Lane::ALL.iter().copied().filter(|&other| is_on(other) != (other == lane)).collect();
        let set = Action::Set(path!("figure.lanes").clone(), after.into());
        toggle(lane.label(), is_on(lane), send(&props.dispatch, set))
    });
    html! { <div class="cluster lengths whole" role="group" aria-label="Lanes">{ for switches }</div> }
}

fn mark_switch(mark: Mark, hidden: &[Mark], dispatch: &Dispatch) -> Html {
    let is_hidden_after = |other: &Mark| hidden.contains(other) != (*other == mark);
    let after: Vec<_> = Mark::ALL.iter().copied().filter(is_hidden_after).collect();
    let onclick = send(dispatch, Action::Set(path!("figure.hide").clone(), after.into()));
    html! {
        <label class="check whole">
            <input type="checkbox" checked={!hidden.contains(&mark)} {onclick} />
            <span class="name">{ mark.label() }</span>
        </label>
    }
}
