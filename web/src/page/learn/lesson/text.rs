//! A lesson's words, tied to its figure. A phrase has the colour of what it names, and each lights the other.

use super::sitting::{LessonAction, Sitting};
use crate::elements::send;
use crate::page::terms::{prose, split_punctuation};
use pusch_grid_learn::course::{Paragraph, Referent};
use yew::prelude::*;

/// The name by which the stylesheet gives a phrase the figure's colour.
fn colour(referent: Referent) -> String {
    match referent {
        Referent::Direction(direction) => direction.name().to_owned(),
        Referent::Cause(cause) => cause.name().to_owned(),
        Referent::Sbfd => "sbfd".to_owned(),
        Referent::Slot(_) | Referent::Symbols(_) => "place".to_owned(),
        Referent::Nominal => "nominal".to_owned(),
        Referent::Actual | Referent::Rv(_) => "sent".to_owned(),
        Referent::Omitted => "omitted".to_owned(),
    }
}

pub fn view(paragraph: &Paragraph, sitting: &Sitting, act: &Callback<LessonAction>) -> Html {
    let mut phrases = paragraph.0.iter().peekable();
    let mut drawn = Vec::new();
    while let Some(phrase) = phrases.next() {
        let Some(referent) = phrase.referent else {
            drawn.push(prose(&phrase.words));
            continue;
        };
        let after = phrases.next_if(|next| next.referent.is_none()).map_or("", |next| &next.words);
        let (punctuation, rest) = split_punctuation(after);
        let button = pointer(&phrase.words, referent, sitting, act);
        drawn.push(html! { <><span class="unbroken">{ button }{ punctuation }</span>{ prose(rest) }</> });
    }
    drawn.into_iter().collect()
}

fn pointer(words: &str, referent: Referent, sitting: &Sitting, act: &Callback<LessonAction>) -> Html {
    let solved = sitting.study().base();
    let is_pointed_at = sitting.focus().is_some_and(|focus| referent.includes(focus.subject, solved));
    let is_lit = sitting.lit.map_or(is_pointed_at, |lit| lit == referent);
    let (light, dim) = (LessonAction::Light(Some(referent)), LessonAction::Light(None));
    html! {
        <button
            type="button" class={classes!("pointer", is_lit.then_some("lit"))} data-colour={colour(referent)}
            title="Show it in the figure"
            onclick={send(act, light.clone())}
            onmouseenter={send(act, light.clone())} onmouseleave={send(act, dim.clone())}
            onfocus={act.reform(move |_| light.clone())} onblur={act.reform(move |_| dim.clone())}
        >
            { words }
        </button>
    }
}
