//! The controls for what is picked on the paper.

use super::changes::{Change, has_length};
use super::desk::{Desk, Tool};
use super::look::select;
use super::message::{Edit, Message, edit};
use super::picked::{Item, Picked, holders};
use super::sheet::Sheet;
use super::snap::Snap;
use crate::browser::value_of;
use crate::elements::{button, pressed, send};
use pusch_grid_figure::drawing::Ink;
use pusch_grid_rules::edit::{Holder, Pin, Redraw, pins};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Arrangement, Drawn, Fill, Heads, Note, NoteKind, Side, Status, Style};
use pusch_grid_scenario::{Path, Span, Value, limits, path};
use std::rc::Rc;
use yew::prelude::*;

pub fn view(sheet: &Sheet, desk: &Desk, to: &Callback<Message>) -> Html {
    let study = &*sheet.study;
    let mut all = sheet.all();
    all.extend(desk.picked.filter(|picked| !all.contains(picked)));
    let name = |picked: Picked| match picked.variant {
        Some(variant) if picked.item != Item::Variant => {
            format!("{} in “{}”", picked.name(study), study.panels[variant].label)
        }
        _ => picked.name(study),
    };
    let things = all.into_iter().map(|picked| (name(picked), Some(picked)));
    let choices = [("Nothing".to_owned(), None)].into_iter().chain(things).collect();
    html! {
        <div class="picked-panel" role="group" aria-label="What is picked">
            { select("paper-picked", "Picked", choices, &desk.picked, to.reform(Message::Pick)) }
            if let Some(picked) = desk.picked { { Controls { study, desk, picked, to }.view() } }
        </div>
    }
}

struct Controls<'a> {
    study: &'a Study,
    desk: &'a Desk,
    picked: Picked,
    to: &'a Callback<Message>,
}

impl Controls<'_> {
    fn view(&self) -> Html {
        let own = match self.picked.item {
            Item::Note(index) => self.note(index),
            Item::Repetition(index) => self.repetition(index),
            Item::Pucch(entry) => self.pucch(entry),
            Item::Dci => self.dci(),
            Item::Deadline(_) => hint("A repetition that starts before this line cannot take the UCI."),
            Item::Row(_) | Item::Variant | Item::Caption => Html::default(),
        };
        let delete: Edit = Rc::new(|change| change.delete());
        html! {
            <>
                <div class="picked-words">
                    if let Some(words) = self.picked.words(self.study) { { self.words(words) } }
                    { self.button_to_paper("Delete", true, delete) }
                </div>
                if self.picked.can_be_filled(self.study) { { self.fills() } }
                { own }
            </>
        }
    }

    /// A button that goes away, or picks something else, when it is pressed.
    fn button_to_paper(&self, label: &'static str, is_enabled: bool, change: Edit) -> Html {
        button(label, is_enabled, send(self.to, Message::EditOnPaper(change, false)))
    }

    /// A list whose choice makes an edit.
    fn choice<T: Clone + PartialEq + 'static>(
        &self,
        label: &'static str,
        choices: Vec<(String, T)>,
        chosen: &T,
        change: impl Fn(&mut Change, T) -> pusch_grid_scenario::Result<()> + Clone + 'static,
    ) -> Html {
        let on_pick = self.to.reform(move |value: T| {
            let change = change.clone();
            Message::Edit(Rc::new(move |subject| change(subject, value.clone())))
        });
        select(&format!("picked-{}", label.replace(' ', "-")), label, choices, chosen, on_pick)
    }

    fn words(&self, value: String) -> Html {
        html! {
            <input
                aria-label="Its words"
                placeholder="Its words"
                autocomplete="off"
                maxlength={limits::TEXT_CHARS.to_string()}
                {value}
                oninput={self.to.reform(|event: InputEvent| Message::Words(value_of(&event)))}
                onblur={self.to.reform(|_| Message::EndTyping)}
            />
        }
    }

    /// Pressing the colour that a box has gives it back that of the look.
    fn fills(&self) -> Html {
        let own = self.picked.fill(self.study);
        let swatches = Fill::ALL.iter().map(|&fill| {
            let is_own = own == Some(fill);
            let change = edit(move |change| change.set_fill((!is_own).then_some(fill)));
            html! {
                <button
                    type="button"
                    title={fill.label()}
                    aria-label={fill.label()}
                    aria-pressed={pressed(is_own)}
                    onclick={send(self.to, Message::Edit(change))}
                >
                    // A drawing keeps its colour where the system forces its own on the page.
                    <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
                        <rect width="1" height="1" fill={Ink::Fill(fill).colour(Style::Colour)} />
                    </svg>
                </button>
            }
        });
        html! { <div class="cluster fills" role="group" aria-label="Fill">{ for swatches }</div> }
    }

    fn note(&self, index: usize) -> Html {
        let Some(note) = self.picked.note(self.study) else { return Html::default() };
        let heads = Heads::ALL.iter().map(|&heads| (heads.label().to_owned(), heads)).collect();
        let set_heads = move |change: &mut Change, heads: Heads| {
            let unusual = (heads != Heads::default()).then_some(heads);
            change.document.set(&path!("figure.notes[].heads").at(index), unusual);
            Ok(())
        };
        html! {
            <>
                if note.kind == NoteKind::Arrow {
                    { self.ends(note) }
                    { self.choice("Arrowheads", heads, &note.heads, set_heads) }
                }
                <div class="cluster">
                    { self.button_to_paper("Duplicate", true, edit(|change| change.duplicate())) }
                    { self.in_every_case(note) }
                </div>
            </>
        }
    }

    fn in_every_case(&self, note: &Note) -> Html {
        let has_cases = self.study.base().settings().figure.arrangement == Arrangement::Cases;
        if !has_cases || !self.study.is_comparison() {
            return Html::default();
        }
        let is_shared = note.variant.is_none();
        let onclick = send(self.to, Message::Edit(edit(move |change| change.set_in_every_case(!is_shared))));
        html! {
            <label class="check">
                <input type="checkbox" checked={is_shared} {onclick} />
                <span class="name">{ "In every case" }</span>
            </label>
        }
    }

    /// What each end of an arrow is attached to.
    fn ends(&self, note: &Note) -> Html {
        let Some(ends) = pins(note, self.study, self.picked.variant) else {
            return hint("This arrow is not drawn, since the figure lacks what it is attached to.");
        };
        let lists = [("From", 0), ("To", 1)].map(|(label, end)| {
            let own = ends[end];
            let loose = if own.holder.is_some() { own.loose() } else { own };
            let mut choices = vec![("Attached to nothing".to_owned(), loose)];
            choices.extend(self.attachments(own));
            self.choice(label, choices, &own, move |change, pin| {
                let mut changed = ends;
                changed[end] = pin;
                if has_length(changed) {
                    change.pin(changed);
                }
                Ok(())
            })
        });
        lists.into_iter().collect()
    }

    /// Each place that an end can be attached to, with its name. `own` keeps its lane.
    fn attachments(&self, own: Pin) -> Vec<(String, Pin)> {
        let snap = Snap { study: self.study, variant: self.picked.variant, kind: NoteKind::Arrow };
        let mut named = Vec::new();
        for picked in holders(self.study, self.picked.variant) {
            named.extend(picked.holder(self.study).map(|holder| (picked.name(self.study), holder)));
            if let Item::Pucch(entry) = picked.item {
                let name = format!("Repetition with the UCI of {}", picked.name(self.study));
                named.push((name, Holder::Uci(entry)));
            }
        }
        let mut choices = Vec::new();
        for (name, holder) in named {
            let edges = [(None, ""), (Some(Side::Start), ", its start"), (Some(Side::End), ", its end")];
            let edges = if let Holder::Deadline(_) = holder { &[(own.edge, "")][..] } else { &edges };
            for &(edge, words) in edges {
                let is_own = own.holder == Some(holder) && own.edge == edge;
                let pin = if is_own { Some(own) } else { snap.on(holder, edge, own.level) };
                choices.extend(pin.map(|pin| (format!("{name}{words}"), pin)));
            }
        }
        choices
    }

    fn pucch(&self, entry: usize) -> Html {
        let variant = self.picked.variant;
        let solved = self.picked.solved(self.study);
        let is_taken = Holder::Uci(entry).occasion(solved).is_some();
        let has_deadline = Picked { item: Item::Deadline(entry), variant }.exists(self.study);
        let arrow = edit(move |change| change.add_uci_arrow(entry, variant));
        let deadline = edit(move |change| change.add_deadline(entry, variant));
        html! {
            <>
                <div class="cluster">
                    { self.button_to_paper("Show where the UCI goes", is_taken, arrow) }
                    if !has_deadline { { self.button_to_paper("Add a deadline", true, deadline) } }
                </div>
                if !is_taken { { hint("No repetition takes the UCI of this PUCCH.") } }
            </>
        }
    }

    fn dci(&self) -> Html {
        let variant = self.picked.variant;
        let Some(dci) = self.picked.solved(self.study).plan().scheduling else { return Html::default() };
        let field = path!("grant.dci.k2");
        let values = field.numbers().all().into_iter().map(|k2| (k2.to_string(), k2)).collect();
        self.choice("K2", values, &dci.k2, move |change, k2| {
            change.set_k2(variant, k2);
            Ok(())
        })
    }

    fn repetition(&self, index: usize) -> Html {
        let solved = self.picked.solved(self.study);
        let Some(occasion) = solved.occasions().get(index) else { return Html::default() };
        if !solved.is_drawn() && self.desk.tool != Tool::Repetitions {
            return html! {
                <div class="cluster">
                    <small>{ "The rule places it, so a drag moves the grant." }</small>
                    { button("Edit by hand", true, send(self.to, Message::Take(Tool::Repetitions))) }
                </div>
            };
        }
        let redraw = |label, is_enabled, redraw: Redraw| {
            let change: Edit = Rc::new(move |change| change.redraw(redraw.clone()));
            button(label, is_enabled, send(self.to, Message::Edit(change)))
        };
        let split = split_point(occasion.symbols, self.desk.pressed);
        let (label, status) =
            if occasion.is_sent() { ("Omit", Status::Omitted) } else { ("Send", Status::Sent) };
        let variant = self.picked.variant;
        let back = edit(move |change| change.back_to_rule(variant));
        let entry =
            occasion.drawn.map_or(&Value::Null, |at| solved.checked().document.get(&path!("drawn").at(at)));
        let has_windows = solved.settings().pusch.bundling.is_some();
        html! {
            <>
                <div class="cluster">
                    { redraw("Split", split.is_some(), Redraw::Split(split.unwrap_or_default())) }
                    { redraw("Join with next", index + 1 < solved.occasions().len(), Redraw::JoinNext) }
                    { redraw(label, true, Redraw::Status(status)) }
                </div>
                { self.drawn_field("RV", path!(Drawn, "rv"), entry) }
                { self.drawn_field("Hop", path!(Drawn, "hop"), entry) }
                { self.drawn_field("SRS resource set", path!(Drawn, "srsSet"), entry) }
                { self.drawn_field("Takes the UCI", path!(Drawn, "uci"), entry) }
                if has_windows {
                    { self.drawn_field("Opens a window", path!(Drawn, "opensWindow"), entry) }
                } else {
                    { hint("To give it a window, turn on DM-RS bundling under Scenario, More.") }
                }
                if solved.is_drawn() { <div>{ self.button_to_paper("Back to the rule", true, back) }</div> }
            </>
        }
    }

    /// A field of a `drawn` entry that holds a small number, or else true or false.
    fn drawn_field(&self, label: &'static str, field: &'static Path, entry: &Value) -> Html {
        let numbers = path!("drawn").at(0).join(field).numbers().all();
        let mut choices = vec![("As the rule has it".to_owned(), Value::Null)];
        if numbers.is_empty() {
            choices.extend([("Yes".to_owned(), true.into()), ("No".to_owned(), false.into())]);
        }
        choices.extend(numbers.into_iter().map(|number| (number.to_string(), number.into())));
        let chosen = &entry[field.as_str()];
        self.choice(label, choices, chosen, move |change, value| change.redraw(Redraw::Set(field, value)))
    }
}

fn hint(text: &'static str) -> Html {
    html! { <p class="hint">{ text }</p> }
}

/// Where the second half of a split would start: at the symbol that was pressed, or else in the middle.
fn split_point(symbols: Span<Symbol>, pressed: Option<Symbol>) -> Option<Symbol> {
    let inside = Span::new(symbols.start + 1, symbols.end);
    if inside.is_empty() {
        return None;
    }
    Some(pressed.filter(|&pressed| inside.contains(pressed)).unwrap_or(symbols.middle()))
}
