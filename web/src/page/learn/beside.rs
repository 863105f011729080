//! The one press that sets Type A beside Type B.

use crate::editor::{Action, State};
use crate::elements;
use crate::page::message::{Message, Notice, ToPage};
use crate::page::route::Route;
use pusch_grid_learn::beside::{comparison, is_offered};
use yew::prelude::*;

const ABOUT: &str = "Both types carry the same data, which is ready when your grant starts. \
    Compare the time by which each has sent the same number of symbols. Undo goes back to your grant alone.";

/// Nothing where the scenario is not one grant that both types could carry.
pub fn button(state: &State, to: &ToPage) -> Html {
    if !is_offered(&state.study) {
        return Html::default();
    }
    let (study, to) = (state.study.clone(), to.clone());
    let onclick = Callback::from(move |_| match comparison(study.base()) {
        Ok(document) => {
            to.emit(Message::Edit(Action::Replace(document)));
            to.emit(Message::Go(Route::Compare));
            to.emit(Message::Notify(Some(Notice::About(ABOUT.to_owned()))));
        }
        Err(why) => to.emit(Message::Notify(Some(Notice::About(why)))),
    });
    elements::button("Type A beside Type B", state.error.is_none(), onclick)
}
