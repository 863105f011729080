//! Lets the figure answer a press first, and the rest of the page a frame later.

use crate::board::Shared;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

const FRAME_MS: u32 = 17;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// While this is new, the children that are shown are those of before.
    pub study: Shared,
    pub children: Html,
}

#[derive(Default)]
pub struct Later {
    pending: Option<Timeout>,
}

impl Component for Later {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().study != old.study && self.pending.is_none() {
            let link = context.link().clone();
            self.pending = Some(Timeout::new(FRAME_MS, move || link.send_message(())));
        }
        self.pending.is_none()
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        self.pending = None;
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        context.props().children.clone()
    }
}
