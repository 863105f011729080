//! The figure as Office's selection pane lists it: a group for each lane and note, and a name for each shape.

use super::contents::Contents;
use super::natives::{Native, around, natives};
use crate::drawing::{Area, Figure, Hook, Ink, LanePlace, Part, Px, unmarked};
use pusch_grid_scenario::spell::clipped;

/// One line of the selection pane.
pub struct Item {
    pub name: String,
    /// Its alternative text; mostly empty.
    pub description: String,
    pub body: Body,
}

pub enum Body {
    Shape(Native),
    /// From the back to the front.
    Group(Vec<Item>),
}

impl Item {
    pub fn shape(name: &str, native: Native) -> Self {
        Self { name: clipped(name), description: String::new(), body: Body::Shape(native) }
    }

    /// Office has no group of one, so a single member stands alone.
    fn group(name: &str, mut members: Vec<Self>) -> Self {
        if members.len() == 1 {
            return members.remove(0);
        }
        Self { name: clipped(name), description: String::new(), body: Body::Group(members) }
    }

    pub fn bounds(&self) -> Area {
        match &self.body {
            Body::Shape(native) => native.bounds(),
            Body::Group(members) => around(members.iter().map(Self::bounds)),
        }
    }
}

/// The group that some shapes belong in.
#[derive(PartialEq)]
struct Home {
    name: String,
    /// Tells apart the groups of one name.
    area: Area,
}

/// The members of the figure's own group, from the back to the front.
pub fn members(contents: &Contents) -> Vec<Item> {
    let figure = &contents.figure;
    let lanes = lanes(figure);
    // Only neighbours in the order of drawing share a group, so that nothing comes to lie over another shape.
    let mut groups: Vec<(Home, Vec<Item>)> = Vec::new();
    for part in figure.parts() {
        let items = items_of(part, figure.width);
        if items.is_empty() {
            continue;
        }
        let home = home_of(part, &items, &lanes);
        match groups.last_mut() {
            Some((last, members)) if *last == home => members.extend(items),
            _ => groups.push((home, items)),
        }
    }
    let whole = Area { x: Px(0), y: Px(0), width: figure.width, height: figure.height };
    let background = Item::shape("Background", Native::patch(whole, Ink::Ground));
    let mut members = vec![Item { description: contents.scenario.clone(), ..background }];
    members.extend(groups.into_iter().map(|(home, items)| Item::group(&home.name, items)));
    members
}

fn lanes(figure: &Figure) -> Vec<Home> {
    let home = |lane: &LanePlace| {
        let name = if lane.name.trim().is_empty() { "Lane".to_owned() } else { unmarked(&lane.name) };
        Home { name, area: lane.area }
    };
    figure.lane_places().map(home).collect()
}

fn home_of(part: &Part, items: &[Item], lanes: &[Home]) -> Home {
    /// A mark may stand out of its lane by this much.
    const OVERHANG: i32 = 10;
    let bounds = around(items.iter().map(Item::bounds));
    if let Hook::Note(index) = part.hook {
        return Home { name: format!("Note {}", index + 1), area: bounds };
    }
    // A lane's name lies left of it. Of two cases side by side, it is that of the first that ends after it.
    let (x, y) = bounds.middle();
    let holds = |lane: &&Home| {
        let is_level = (lane.area.y..=lane.area.bottom()).contains(&y);
        is_level && x <= lane.area.right() && bounds.height <= lane.area.height + 2 * OVERHANG
    };
    if let Some(lane) = lanes.iter().filter(holds).min_by_key(|lane| lane.area.x) {
        return Home { name: lane.name.clone(), area: lane.area };
    }
    let all_lanes = around(lanes.iter().map(|lane| lane.area));
    let name = if y < all_lanes.y {
        "Headings"
    } else if y > all_lanes.bottom() {
        "Under the lanes"
    } else {
        "Lines and marks"
    };
    Home { name: name.to_owned(), area: Area::default() }
}

fn items_of(part: &Part, figure_width: i32) -> Vec<Item> {
    let subject = match part.hook {
        Hook::Cell { slot, index } => Some(format!("Slot {slot}, symbol {index}")),
        Hook::Nominal(number) => Some(format!("Nominal repetition {number}")),
        Hook::Occasion { slot, start, .. } => Some(format!("Repetition at slot {slot}, symbol {start}")),
        _ => None,
    };
    let named = |(index, native): (usize, Native)| {
        let name = match &subject {
            Some(subject) if index == 0 => subject.clone(),
            Some(subject) => format!("{subject}: {}", native.words()),
            None => native.words(),
        };
        Item::shape(&name, native)
    };
    natives(&part.shapes, figure_width).into_iter().enumerate().map(named).collect()
}
