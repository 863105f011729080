//! The room that an element has on the page.

use crate::browser::SizeWatch;
use web_sys::Element;
use yew::prelude::*;

/// In CSS pixels, before any scaling.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    pub width: i32,
    pub height: i32,
}

impl Room {
    /// Stands in until an element is measured.
    const UNMEASURED: Self = Self { width: 640, height: 360 };
    /// No figure can be laid out in less.
    const LEAST: Self = Self { width: 240, height: 60 };

    /// The greatest scale at which something of a width and a height fits.
    pub fn scale_for(self, width: i32, height: i32) -> f64 {
        (f64::from(self.width) / f64::from(width)).min(f64::from(self.height) / f64::from(height))
    }
}

/// The size of an element, kept up to date.
#[hook]
pub fn use_room(node: &NodeRef) -> Room {
    let room = use_state_eq(|| Room::UNMEASURED);
    let setter = room.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = Callback::from(move |()| {
                let width = measured.client_width().max(Room::LEAST.width);
                setter.set(Room { width, height: measured.client_height().max(Room::LEAST.height) });
            });
            measure.emit(());
            SizeWatch::new(&element, measure)
        });
        move || drop(watch)
    });
    *room
}
