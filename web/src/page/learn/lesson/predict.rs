//! The first half of a lesson: the question, and then the verdict on the prediction.

use super::sitting::{LessonAction, Sitting};
use crate::elements::{button, send};
use crate::page::learn::verdict::{self, Tone};
use crate::page::terms::prose;
use yew::prelude::*;

pub fn coach(sitting: &Sitting, act: &Callback<LessonAction>) -> Html {
    let question = &sitting.lesson.question;
    let predicted = sitting.predicted();
    let choices = question.choices.iter().enumerate().map(|(index, choice)| {
        html! {
            <button
                type="button"
                onclick={send(act, LessonAction::Predict(Some(index)))}
                onmouseenter={send(act, LessonAction::Preview(Some(index)))}
                onmouseleave={send(act, LessonAction::Preview(None))}
                onfocus={act.reform(move |_| LessonAction::Preview(Some(index)))}
                onblur={act.reform(|_| LessonAction::Preview(None))}
            >{ &choice.label }</button>
        }
    });
    let verdict = predicted.map(|choice| match &choice.mistake {
        None => verdict::view(Tone::Right, "Right.", prose(&question.because)),
        Some(mistake) => verdict::view(
            Tone::Wrong,
            "Not so.",
            html! { <>{ prose(mistake) }<span class="because">{ prose(&question.because) }</span></> },
        ),
    });
    html! {
        <>
            <p class={classes!("ask", predicted.map(|_| "answered"))}>{ prose(&question.asks) }</p>
            <div role="status">{ verdict }</div>
            if predicted.is_some() {
                <div class="cluster">
                    <button type="button" class="primary" onclick={send(act, LessonAction::ShowTask)}>
                        { "Now try it" }
                    </button>
                    { button("Ask again", true, send(act, LessonAction::Predict(None))) }
                </div>
            } else {
                <div class="choices">{ for choices }</div>
            }
        </>
    }
}
