//! What the main view gives a printer: the whole figure and the whole table, in light colours.

use crate::board::Shared;
use crate::browser::on_printing;
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_figure::{svg, table};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::Style;
use pusch_grid_scenario::spell::escape_markup;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
}

/// Empty until the page is printed, since the table may have thousands of rows.
///
/// It is filled with markup and not by Yew, which may put work off until the browser has already printed.
#[component]
pub fn Printout(props: &Props) -> Html {
    let frame = use_node_ref();
    let study = use_mut_ref(|| props.study.clone());
    study.replace(props.study.clone());
    use_effect_with(frame.clone(), move |frame| {
        let frame = frame.cast::<Element>();
        let listeners = on_printing(Callback::from(move |is_printing| {
            let content = if is_printing { markup(&study.borrow().0) } else { String::new() };
            if let Some(frame) = &frame {
                frame.set_inner_html(&content);
            }
        }));
        move || drop(listeners)
    });
    html! { <div class="printout" ref={frame} /> }
}

fn markup(study: &Study) -> String {
    let settings = &study.base().settings().figure;
    let style = if settings.style == Style::Dark { Style::Colour } else { settings.style };
    let figure = svg::inline(&Figure::new(study, &Options::of(settings)), style);
    let row = |tag: &str, cells: &[String]| {
        let cells = cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape_markup(cell)));
        format!("<tr>{}</tr>", String::from_iter(cells))
    };
    let table = table::occasions(study);
    let body = String::from_iter(table[1..].iter().map(|cells| row("td", cells)));
    format!("{figure}<table><thead>{}</thead><tbody>{body}</tbody></table>", row("th", &table[0]))
}
