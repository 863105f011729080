//! Keeps SVG elements in step with the engine's figure, touching only those that differ.
//!
//! It compares figures, not Yew's virtual elements, which take several times as long to build and compare.

use pusch_grid::figure::{Attribute, Layer, Part, Shape};
use pusch_grid::scenario::Style;
use std::rc::Rc;
use web_sys::Element;

/// What a group element holds now.
#[derive(Default)]
pub struct Painter {
    layers: Vec<Rc<Layer>>,
    style: Style,
}

impl Painter {
    pub fn paint(&mut self, group: &Element, layers: &[Rc<Layer>], style: Style) {
        if std::mem::replace(&mut self.style, style) != style || group.first_element_child().is_none() {
            group.set_text_content(None);
            self.layers.clear();
        }
        let old = std::mem::replace(&mut self.layers, layers.to_vec());
        align(group, [old.len(), layers.len()], &|_, _| false, &|before, index| {
            let (before, layer) = (before.map(|before| &old[before]), &layers[index]);
            if before != Some(layer) {
                let element = child(group, index, before.is_none().then_some("g"))?;
                paint_parts(&element, before.map_or(&[], |before| &before.parts), &layer.parts, style);
            }
            None
        });
    }
}

/// Paints each new child with the old one that it takes the place of, and removes the old ones left over.
/// They pair by index, but for a tail that has not moved.
fn align(
    parent: &Element,
    [old, new]: [usize; 2],
    is_in_place: &dyn Fn(usize, usize) -> bool,
    paint: &dyn Fn(Option<usize>, usize) -> Option<()>,
) {
    let tail = (1..=old.min(new)).take_while(|back| is_in_place(old - back, new - back)).count();
    for _ in new..old {
        child(parent, new - tail, None).inspect(|spare| spare.remove());
    }
    for index in 0..new {
        paint(
            if index >= new - tail { Some(index + old - new) } else { (index < old - tail).then_some(index) },
            index,
        );
    }
}

/// The child at an index, or a new one that is put there if `inserted` names it.
fn child(parent: &Element, index: usize, inserted: Option<&str>) -> Option<Element> {
    let found = parent.children().item(index as u32);
    let Some(name) = inserted else { return found };
    let made = gloo::utils::document().create_element_ns(Some("http://www.w3.org/2000/svg"), name).ok()?;
    parent.insert_before(&made, found.as_deref()).ok().map(|_| made)
}

fn set_attributes(element: &Element, old: &[Attribute], new: &[Attribute]) {
    for (name, value) in new.iter().filter(|attribute| !old.contains(attribute)) {
        let _ = element.set_attribute(name, value);
    }
    for (name, _) in old.iter().filter(|(name, _)| new.iter().all(|(other, _)| other != name)) {
        let _ = element.remove_attribute(name);
    }
}

fn paint_parts(layer: &Element, old: &[Part], new: &[Part], style: Style) {
    align(
        layer,
        [old.len(), new.len()],
        &|before, index| old[before].area == new[index].area,
        &|before, index| {
            let (before, part) = (before.map(|before| &old[before]), &new[index]);
            if before.is_none_or(|before| {
                (before.hook, before.variant, &before.shapes) != (part.hook, part.variant, &part.shapes)
            }) {
                let group = child(layer, index, before.is_none().then_some("g"))?;
                set_attributes(&group, &before.map_or(Vec::new(), Part::attributes), &part.attributes());
                paint_shapes(&group, before.map_or(&[], |before| &before.shapes), &part.shapes, style);
            }
            None
        },
    );
}

fn paint_shapes(part: &Element, old: &[Shape], new: &[Shape], style: Style) {
    let is_in_place = |before: usize, index: usize| match (&old[before], &new[index]) {
        (Shape::Text { x: was, .. }, Shape::Text { x, .. }) => was == x,
        (before, shape) => before == shape,
    };
    align(part, [old.len(), new.len()], &is_in_place, &|before, index| {
        let before = before.map(|before| &old[before]);
        if before != Some(&new[index]) {
            let (name, attributes, text) = new[index].element(style);
            let mut before = before.map(|before| before.element(style));
            if before.take_if(|(was, ..)| *was != name).is_some() {
                child(part, index, None)?.remove();
            }
            let element = child(part, index, before.is_none().then_some(name))?;
            let (_, old_attributes, old_text) = before.unwrap_or_default();
            set_attributes(&element, &old_attributes, &attributes);
            match element.first_child() {
                _ if text == old_text => {}
                Some(node) => node.set_node_value(text),
                None => element.set_text_content(text),
            }
        }
        None
    });
}
