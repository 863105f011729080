//! Lets the figure answer a press first, and the rest of the page a frame later.

use crate::board::Shared;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// While this is new, the children that are shown are those of before.
    pub study: Shared,
    pub children: Html,
}

pub enum Frame {
    Begins,
    IsDrawn,
}

#[derive(Default)]
pub struct Later {
    /// Set from a new study until the browser has drawn its figure.
    awaited_frame: Option<AnimationFrame>,
    after_frame: Option<Timeout>,
}

impl Component for Later {
    type Message = Frame;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().study != old.study && self.awaited_frame.is_none() {
            let link = context.link().clone();
            self.awaited_frame = Some(request_animation_frame(move |_| link.send_message(Frame::Begins)));
        }
        self.awaited_frame.is_none()
    }

    fn update(&mut self, context: &Context<Self>, frame: Frame) -> bool {
        match frame {
            // A timer that is set during a frame runs after that frame's paint.
            Frame::Begins => {
                let link = context.link().clone();
                self.after_frame = Some(Timeout::new(0, move || link.send_message(Frame::IsDrawn)));
            }
            Frame::IsDrawn => self.awaited_frame = None,
        }
        self.awaited_frame.is_none()
    }

    fn view(&self, context: &Context<Self>) -> Html {
        context.props().children.clone()
    }
}
