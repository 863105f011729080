//! The table of occasions.

use super::terms::prose;
use crate::board::Shared;
use crate::browser::{arrow_keys_move_focus, nearest_attribute};
use crate::controls::Dispatch;
use crate::editor::{Action, Gesture};
use crate::elements::send_if;
use pusch_grid_figure::drawing::Target;
use pusch_grid_figure::table::{self, Table};
use yew::prelude::*;

/// The rest of a longer table is left to the export and the printout.
const SHOWN_ROWS: usize = 256;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub study: Shared,
    pub focus: Option<Target>,
    pub dispatch: Dispatch,
}

/// A row as it was last drawn, so that it is drawn again only when it differs.
struct Row {
    cells: Vec<String>,
    is_lit: bool,
    is_tab_stop: bool,
    drawn: Html,
}

#[derive(Default)]
pub struct Results {
    table: Table,
    /// What each row after the heading stands for.
    targets: Vec<Target>,
    rows: Vec<Row>,
}

impl Results {
    /// Works out the rows, and draws again only those that differ.
    fn refresh(&mut self, props: &Props, has_new_study: bool) {
        let study = &props.study.0;
        if has_new_study {
            self.table = table::occasions(study);
            let targets =
                table::subjects(study).into_iter().map(|(panel, subject)| Target { panel, subject });
            self.targets = targets.take(SHOWN_ROWS).collect();
        }
        let is_lit = |target: &Target| {
            props.focus.is_some_and(|focus| {
                focus.panel == target.panel
                    && focus.subject.is_related(target.subject, &study.panels[target.panel].solved)
            })
        };
        // The table is one tab stop, which is at the first row that is lit.
        let tab_stop = self.targets.iter().position(is_lit).unwrap_or(0);
        let mut before = std::mem::take(&mut self.rows).into_iter();
        for (index, (cells, target)) in self.table[1..].iter().zip(&self.targets).enumerate() {
            let is_lit = is_lit(target);
            let is_tab_stop = index == tab_stop;
            let kept = before
                .next()
                .filter(|row| row.cells == *cells && row.is_lit == is_lit && row.is_tab_stop == is_tab_stop);
            self.rows.push(kept.unwrap_or_else(|| {
                let tabindex = if is_tab_stop { "0" } else { "-1" };
                let drawn = html! {
                    <tr data-row={index.to_string()} {tabindex} class={is_lit.then_some("lit")}>
                        { for cells.iter().map(|cell| html! { <td>{ cell }</td> }) }
                    </tr>
                };
                Row { cells: cells.clone(), is_lit, is_tab_stop, drawn }
            }));
        }
    }
}

impl Component for Results {
    /// The row pointed at.
    type Message = usize;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut results = Self::default();
        results.refresh(context.props(), true);
        results
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        self.refresh(context.props(), context.props().study != old.study);
        true
    }

    fn update(&mut self, context: &Context<Self>, row: usize) -> bool {
        if let Some(&target) = self.targets.get(row).filter(|&&target| Some(target) != context.props().focus)
        {
            context.props().dispatch.emit(Action::Gesture(Gesture::Point(target)));
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let point = send_if(&context.link().callback(|row: usize| row), |event: Event| {
            nearest_attribute(&event, "data-row")?.parse().ok()
        });
        let left_out = self.table.len() - 1 - self.rows.len();
        html! {
            <div class="scroller occasions">
                <table>
                    <thead>{ heading(&self.table[0]) }</thead>
                    <tbody
                        onpointermove={point.reform(PointerEvent::into)}
                        onfocusin={point.reform(FocusEvent::into)}
                        onkeydown={arrow_keys_move_focus("ArrowUp", "ArrowDown")}
                    >
                        { for self.rows.iter().map(|row| row.drawn.clone()) }
                    </tbody>
                </table>
                if left_out > 0 {
                    <p class="hint">{ format!("{left_out} more rows are in the exported table.") }</p>
                }
            </div>
        }
    }
}

fn heading(cells: &[String]) -> Html {
    html! { <tr>{ for cells.iter().map(|cell| html! { <th scope="col">{ prose(cell) }</th> }) }</tr> }
}

/// A table with nothing to point at.
pub fn plain_table(table: &[Vec<String>], name: &'static str) -> Html {
    let rows = table[1..]
        .iter()
        .map(|row| html! { <tr>{ for row.iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> });
    html! {
        <div class="scroller" role="group" aria-label={name} tabindex="0">
            <table><thead>{ heading(&table[0]) }</thead><tbody>{ for rows }</tbody></table>
        </div>
    }
}
