//! Keeps the keyboard's place when the element that has the focus is taken off the page.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{body, document};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// By then every part of the page has been drawn again, also those that wait for the figure.
const SETTLED_MS: u32 = 40;

/// The elements that last had the focus, each followed by all those round it.
#[derive(Default)]
struct Trails {
    /// Empty unless the focus was last in a dialog.
    in_dialog: Vec<Element>,
    on_page: Vec<Element>,
}

impl Trails {
    fn follow(&mut self, focused: Element) {
        let trail: Vec<_> = std::iter::successors(Some(focused), |inner| inner.parent_element()).collect();
        if trail.iter().any(|element| element.local_name() == "dialog") {
            self.in_dialog = trail;
        } else {
            *self = Self { in_dialog: Vec::new(), on_page: trail };
        }
    }

    /// The nearest element that is still there, if the one that had the focus is not.
    fn heir(&self) -> Option<Element> {
        let last = self.in_dialog.first().or(self.on_page.first())?;
        let is_lost = document().active_element().is_none_or(|active| active == *body());
        if last.is_connected() || !is_lost {
            return None;
        }
        let in_dialog =
            self.in_dialog.iter().filter(|element| matches!(element.closest("dialog"), Ok(Some(_))));
        let heir = in_dialog.chain(&self.on_page).find(|element| element.is_connected())?;
        // When a whole view or the header has gone, the place to go on from is the new view.
        let is_in_view = matches!(heir.closest("main, header, dialog"), Ok(Some(_)));
        if is_in_view { Some(heir.clone()) } else { document().query_selector("main").ok()? }
    }
}

pub struct FocusKeeper {
    trails: Rc<RefCell<Trails>>,
    _listeners: Vec<EventListener>,
}

impl FocusKeeper {
    pub fn new() -> Self {
        let trails = Rc::new(RefCell::new(Trails::default()));
        let followed = trails.clone();
        let mut listeners = vec![EventListener::new(&document(), "focusin", move |event| {
            if let Some(focused) = event.target().and_then(|target| target.dyn_into().ok()) {
                followed.borrow_mut().follow(focused);
            }
        })];
        // A component may take away its own button without the page being drawn again.
        for name in ["click", "keydown", "change"] {
            let trails = trails.clone();
            let options = EventListenerOptions::run_in_capture_phase();
            listeners.push(EventListener::new_with_options(&document(), name, options, move |_| {
                let trails = trails.clone();
                Timeout::new(SETTLED_MS, move || rescue(&trails)).forget();
            }));
        }
        Self { trails, _listeners: listeners }
    }

    /// Gives the focus a new place, if it has just lost its own.
    pub fn check(&self) {
        rescue(&self.trails);
    }
}

fn rescue(trails: &RefCell<Trails>) {
    // The borrow must end first, since focusing fires `focusin` at once.
    let heir = trails.borrow().heir();
    let Some(heir) = heir.and_then(|heir| heir.dyn_into::<HtmlElement>().ok()) else { return };
    if heir.tab_index() < 0 && !heir.has_attribute("tabindex") {
        let _ = heir.set_attribute("tabindex", "-1");
        let _ = heir.set_attribute("data-holds-focus", "");
    }
    let _ = heir.focus();
}
