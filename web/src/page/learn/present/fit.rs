//! Makes a lesson as large as the screen allows.

use crate::page::learn::room::use_room;
use yew::prelude::*;

/// A lesson is laid out this wide, and then scaled.
const LESSON_WIDTH: i32 = 920;
/// A short lesson is scaled as if it were this high, so that most of its pages have the same scale.
const LESSON_HEIGHT: i32 = 500;
/// Below this width the stylesheet lays a lesson out for a phone, and it is not scaled.
const PHONE_WIDTH: i32 = 901;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

/// Scales its content as a whole, words and figure alike, until it just fits.
#[component]
pub fn Scaled(props: &Props) -> Html {
    let (outer, inner) = (use_node_ref(), use_node_ref());
    let (room, content) = (use_room(&outer), use_room(&inner));
    let style = (room.width >= PHONE_WIDTH).then(|| {
        let scale = room.scale_for(LESSON_WIDTH, content.height.max(LESSON_HEIGHT));
        format!("width:{LESSON_WIDTH}px;transform:translateX(-50%) scale({scale:.3})")
    });
    html! { <div class="scaled" ref={outer}><div ref={inner} {style}>{ props.children.clone() }</div></div> }
}
