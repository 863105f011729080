//! Keeps SVG elements in step with the engine's figure, touching only those that differ.
//!
//! It compares figures, not Yew's virtual elements, which take several times as long to build and compare.
//! The elements nest as the figure does: a `<g>` for each layer, in it a `<g>` for each part, and in that an
//! element for each shape. A function that gives an `Option` gives `None` if the DOM refuses a step.

use pusch_grid_figure::drawing::{Attribute, Layer, Part, Shape};
use pusch_grid_scenario::settings::Style;
use std::rc::Rc;
use web_sys::Element;

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// What a group element holds now.
#[derive(Default)]
pub struct Painter {
    layers: Vec<Rc<Layer>>,
    style: Style,
}

impl Painter {
    pub fn paint(&mut self, group: &Element, layers: &[Rc<Layer>], style: Style) {
        // Another style changes every colour, and an empty group is one that Yew has just made.
        if style != self.style || group.first_element_child().is_none() {
            group.set_text_content(None);
            self.layers.clear();
            self.style = style;
        }
        for change in pair_children(group, &self.layers, layers, |_, _| false) {
            paint_layer(&change, style);
        }
        self.layers = layers.to_vec();
    }
}

/// What one child of an element shows now, and what it is to show.
struct Change<'a, T> {
    parent: &'a Element,
    index: u32,
    /// None if the child is yet to be inserted.
    old: Option<&'a T>,
    new: &'a T,
}

impl<T> Change<'_, T> {
    /// The child's element, which is first inserted if it is new.
    fn element(&self, tag: &str) -> Option<Element> {
        if self.old.is_some() { self.existing() } else { self.insert(tag) }
    }

    fn existing(&self) -> Option<Element> {
        self.parent.children().item(self.index)
    }

    fn insert(&self, tag: &str) -> Option<Element> {
        let element = gloo::utils::document().create_element_ns(Some(SVG_NAMESPACE), tag).ok()?;
        self.parent.insert_before(&element, self.existing().as_deref()).ok()?;
        Some(element)
    }
}

/// Pairs each new child with the old one whose element it takes over, and removes the elements left over.
/// The changes must be made in order, since each index counts the insertions before it.
///
/// Children pair from the front, except for a tail of those that are still in place. So a repetition that
/// splits in two inserts one element, and does not shift all that follow it.
fn pair_children<'a, T>(
    parent: &'a Element,
    old: &'a [T],
    new: &'a [T],
    is_in_place: impl Fn(&T, &T) -> bool,
) -> impl Iterator<Item = Change<'a, T>> {
    let from_the_back = old.iter().rev().zip(new.iter().rev());
    let tail_length = from_the_back.take_while(|(old, new)| is_in_place(old, new)).count();
    let (old_head, old_tail) = old.split_at(old.len() - tail_length);
    let head_length = new.len() - tail_length;

    for _ in head_length..old_head.len() {
        if let Some(left_over) = parent.children().item(head_length as u32) {
            left_over.remove();
        }
    }
    new.iter().enumerate().map(move |(index, new)| {
        let old = if index < head_length { old_head.get(index) } else { old_tail.get(index - head_length) };
        Change { parent, index: index as u32, old, new }
    })
}

fn paint_layer(layer: &Change<Rc<Layer>>, style: Style) -> Option<()> {
    if layer.old == Some(layer.new) {
        return Some(());
    }
    let group = layer.element("g")?;
    let old_parts = layer.old.map(|old| old.parts.as_slice()).unwrap_or_default();
    for part in pair_children(&group, old_parts, &layer.new.parts, |old, new| old.area == new.area) {
        paint_part(&part, style);
    }
    Some(())
}

fn paint_part(part: &Change<Part>, style: Style) -> Option<()> {
    if part.old.is_some_and(|old| is_drawn_alike(old, part.new)) {
        return Some(());
    }
    let group = part.element("g")?;
    let old_attributes = part.old.map(Part::attributes).unwrap_or_default();
    update_attributes(&group, &old_attributes, &part.new.attributes());
    let old_shapes = part.old.map(|old| old.shapes.as_slice()).unwrap_or_default();
    for shape in pair_children(&group, old_shapes, &part.new.shapes, is_shape_in_place) {
        paint_shape(&shape, style);
    }
    Some(())
}

/// A part's other fields are for finding what is pointed at, and do not reach the DOM.
fn is_drawn_alike(old: &Part, new: &Part) -> bool {
    old.hook == new.hook && old.variant == new.variant && old.shapes == new.shapes
}

/// A label is in place even if its words have changed.
fn is_shape_in_place(old: &Shape, new: &Shape) -> bool {
    match (old, new) {
        (Shape::Text { x: old_x, .. }, Shape::Text { x: new_x, .. }) => old_x == new_x,
        _ => old == new,
    }
}

fn paint_shape(shape: &Change<Shape>, style: Style) -> Option<()> {
    if shape.old == Some(shape.new) {
        return Some(());
    }
    let (tag, attributes, text) = shape.new.element(style);
    if let Some(old) = shape.old {
        let element = shape.existing()?;
        let (old_tag, old_attributes, old_text) = old.element(style);
        if old_tag == tag {
            update_attributes(&element, &old_attributes, &attributes);
            if text != old_text {
                set_text(&element, shape.new);
            }
            return Some(());
        }
        // An element cannot change its tag.
        element.remove();
    }
    let element = shape.insert(tag)?;
    update_attributes(&element, &[], &attributes);
    if text.is_some() {
        set_text(&element, shape.new);
    }
    Some(())
}

fn update_attributes(element: &Element, old: &[Attribute], new: &[Attribute]) {
    for attribute @ (name, value) in new {
        if !old.contains(attribute) {
            let _ = element.set_attribute(name, value);
        }
    }
    for (name, _) in old {
        let is_kept = new.iter().any(|(new_name, _)| new_name == name);
        if !is_kept {
            let _ = element.remove_attribute(name);
        }
    }
}

fn set_text(element: &Element, shape: &Shape) -> Option<()> {
    let spans = shape.spans();
    // Plain text keeps its text node, which spares the browser making another.
    if let [only] = &spans[..]
        && only.attributes.is_empty()
    {
        match (element.first_child(), element.first_element_child()) {
            (Some(node), None) => node.set_node_value(Some(only.text)),
            _ => element.set_text_content(Some(only.text)),
        }
        return Some(());
    }
    element.set_text_content(None);
    for span in spans {
        let child = gloo::utils::document().create_element_ns(Some(SVG_NAMESPACE), "tspan").ok()?;
        update_attributes(&child, &[], &span.attributes);
        child.set_text_content(Some(span.text));
        element.append_child(&child).ok()?;
    }
    Some(())
}
