//! What the main view gives a printer: the whole figure and the whole table, in light colours.

use super::results::plain_table;
use crate::board::{Board, Mode, Shared};
use crate::browser::on_printing;
use pusch_grid_figure::drawing::Options;
use pusch_grid_figure::table;
use pusch_grid_scenario::settings::Style;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
}

/// Empty until the page is printed, since the table may have thousands of rows.
#[component]
pub fn Printout(props: &Props) -> Html {
    let is_printing = use_state_eq(|| false);
    let setter = is_printing.setter();
    use_effect_with((), move |()| {
        let listeners = on_printing(Callback::from(move |is_printing| setter.set(is_printing)));
        move || drop(listeners)
    });
    if !*is_printing {
        return Html::default();
    }
    let study = &props.study.0;
    let figure = &study.base().settings().figure;
    let style = if figure.style == Style::Dark { Style::Colour } else { figure.style };
    html! {
        <div class="printout">
            <Board study={props.study.clone()} mode={Mode::Still} options={Options::of(figure)} {style} />
            { plain_table(&table::occasions(study), "Repetitions") }
        </div>
    }
}
