//! The paper: the file's own SVG, and over it the frame of what is picked and the field for its words.

use super::desk::{Desk, Grip, Tool};
use super::keys::Command;
use super::message::{Message, Phase, edit};
use super::picked::Picked;
use super::sheet::{Piece, Sheet};
use super::toolbar;
use crate::browser::{consume, value_of};
use crate::elements::{button, fault, send, send_if, sign_button, toggle};
use pusch_grid_figure::drawing::{Area, Figure, Point, Px};
use pusch_grid_figure::export::{Content, Picture, centimetres, word_narrows};
use pusch_grid_figure::svg;
use pusch_grid_rules::edit::pins;
use pusch_grid_scenario::settings::{Side, Size};
use pusch_grid_scenario::{Slot, limits, path};
use web_sys::HtmlElement;
use yew::prelude::*;

pub struct PaperView<'a> {
    pub sheet: &'a Sheet,
    pub desk: &'a Desk,
    pub hover: Grip,
    pub content: Content,
    /// On a phone, the paper is at its natural size and scrolls.
    pub is_enlarged: bool,
    pub paper: &'a NodeRef,
    pub words: &'a NodeRef,
    pub to: &'a Callback<Message>,
}

impl PaperView<'_> {
    pub fn view(&self) -> Html {
        let study = &self.sheet.study;
        let (paper, size) = match self.content {
            Content::Repetitions => (self.editable(), self.size(&self.sheet.figure)),
            Content::Sweep => match Picture::new(study, Content::Sweep) {
                Ok(chart) => {
                    let picture = html! {
                        <div class="paper" role="img" aria-label={chart.description()}>
                            { self.drawing(&chart.figure) }
                        </div>
                    };
                    (sized(&chart.figure, picture), self.size(&chart.figure))
                }
                Err(error) => (fault(Some(&error)), Html::default()),
            },
        };
        let contents = [("Figure", Content::Repetitions), ("Sweep chart", Content::Sweep)]
            .map(|(label, each)| toggle(label, self.content == each, send(self.to, Message::Show(each))));
        let enlarge = toggle("Enlarge", self.is_enlarged, send(self.to, Message::Enlarge(!self.is_enlarged)));
        html! {
            <>
                <p class="hint paper-hint">{ toolbar::hint(self.desk.tool) }</p>
                <div class={classes!("paper-frame", self.is_enlarged.then_some("enlarged"))}>{ paper }</div>
                <div class="paper-foot lengths">
                    if self.content == Content::Repetitions { { self.slot_buttons() } }
                    <div class="cluster joined" role="group" aria-label="What is saved">{ for contents }</div>
                    <span class="paper-enlarge">{ enlarge }</span>
                    { size }
                </div>
            </>
        }
    }

    fn drawing(&self, figure: &Figure) -> Html {
        // The engine has escaped every text in it.
        Html::from_html_unchecked(svg::inline(figure, self.sheet.study.base().settings().figure.style).into())
    }

    fn editable(&self) -> Html {
        let (shown, picked) = match self.desk.preview() {
            Some(preview) => (&*preview.sheet, preview.picked),
            None => (self.sheet, self.desk.picked),
        };
        let pointer = |phase: Phase| {
            send_if(self.to, move |event: PointerEvent| {
                let is_main = event.is_primary() && (phase != Phase::Down || event.button() == 0);
                is_main.then_some(Message::Pointer(phase, event))
            })
        };
        let onkeydown = send_if(self.to, |event: KeyboardEvent| {
            let command = Command::of(&event.key(), event.shift_key(), event.ctrl_key() || event.meta_key());
            // Alt with an arrow key is the browser's Back.
            let command =
                command.filter(|command| !event.alt_key() || matches!(command, Command::Type(_)))?;
            consume(&event);
            Some(Message::Key(command))
        });
        let cursor = match (self.hover, self.desk.tool) {
            (Grip::End(_), _) => "end",
            (Grip::Whole { .. }, _) => "move",
            (Grip::Paper, Tool::Select) => "none",
            (Grip::Paper, _) => "draw",
        };
        let study = &self.sheet.study;
        let paper = html! {
            <>
                <div
                    ref={self.paper}
                    class="paper"
                    data-cursor={cursor}
                    data-drawing={(self.desk.tool != Tool::Select).then_some("")}
                    tabindex="0"
                    role="application"
                    aria-roledescription="paper"
                    aria-label={format!("{}. {}", svg::title(study), svg::description(study))}
                    aria-describedby="paper-keys"
                    onpointerdown={pointer(Phase::Down)}
                    onpointermove={pointer(Phase::Move)}
                    onpointerup={pointer(Phase::Up)}
                    onpointercancel={pointer(Phase::Cancel)}
                    // The mouse event that ends a tap would take the focus from the field for words.
                    onmousedown={Callback::from(|event: MouseEvent| event.prevent_default())}
                    {onkeydown}
                >
                    <div>{ self.drawing(&shown.figure) }</div>
                    if let Some(picked) = picked { { frame(shown, picked) } }
                </div>
                if let (Some(picked), true) = (picked, self.desk.is_typing) { { self.words_field(picked) } }
                <p class="unseen" role="status">{ self.desk.picked.map(|picked| picked.name(study)) }</p>
            </>
        };
        // The width is that of the figure before the drag, so that the paper holds still under the pointer.
        sized(&self.sheet.figure, paper)
    }

    /// The field lies under what is picked, so that its words can be seen as they will be set.
    fn words_field(&self, picked: Picked) -> Html {
        let figure = &self.sheet.figure;
        let foot = Area { x: Px(figure.width / 2), y: Px(figure.height), width: 0, height: 0 };
        let area = self.sheet.pieces_of(picked).next().map_or(foot, |piece| piece.area);
        // Giving the focus back to the paper leaves the field, and that ends the typing.
        let paper = self.paper.clone();
        let onkeydown = Callback::from(move |event: KeyboardEvent| {
            // Enter also ends a composition of Chinese or Korean letters.
            if matches!(event.key().as_str(), "Enter" | "Escape") && !event.is_composing() {
                consume(&event);
                let _ = paper.cast::<HtmlElement>().map(|paper| paper.focus());
            }
        });
        html! {
            <input
                ref={self.words}
                class="paper-words"
                style={position(figure, (area.middle().0, area.bottom()))}
                aria-label="Words on the figure"
                placeholder="Type, then Enter"
                autocomplete="off"
                maxlength={limits::TEXT_CHARS.to_string()}
                value={picked.words(&self.sheet.study).unwrap_or_default()}
                oninput={self.to.reform(|event: InputEvent| Message::Words(value_of(&event)))}
                onblur={self.to.reform(|_| Message::EndTyping)}
                {onkeydown}
            />
        }
    }

    /// Makes room to draw in, before the grant or after it.
    fn slot_buttons(&self) -> Html {
        let slots = self.sheet.figure.slots();
        let options = &self.sheet.study.base().settings().figure;
        let show = |first: Option<Slot>, last: Option<Slot>| {
            let change = edit(move |change| {
                change.set_field(None, path!("figure.firstSlot"), first.into());
                change.set_field(None, path!("figure.lastSlot"), last.into());
            });
            send(self.to, Message::Edit(change))
        };
        let earlier = show(Some(slots.start - 1), options.last_slot);
        let later = show(Some(slots.start.max(Slot(0))), Some(slots.end));
        let is_set = options.first_slot.is_some() || options.last_slot.is_some();
        html! {
            <div class="cluster joined" role="group" aria-label="Slots that are drawn">
                { sign_button("+ Slot before", "Add a slot before", slots.start > Slot(0), earlier) }
                { sign_button("+ Slot after", "Add a slot after", true, later) }
                { sign_button("Fit", "Fit the slots to what is drawn", is_set, show(None, None)) }
            </div>
        }
    }

    fn size(&self, figure: &Figure) -> Html {
        let to_column = edit(|change| change.set_field(None, path!("figure.size"), Size::Column.into()));
        html! {
            <span class="cluster paper-size">
                if word_narrows(&self.sheet.study.base().settings().figure) {
                    <small>{ "Word gets it 17 cm wide." }</small>
                    { button("Show that", true, send(self.to, Message::EditOnPaper(to_column, false))) }
                }
                <small data-size="">
                    { format!("{} × {} cm", centimetres(figure.width), centimetres(figure.height)) }
                </small>
            </span>
        }
    }
}

/// The style sheet makes the paper as large as the window allows, from its natural size.
fn sized(figure: &Figure, content: Html) -> Html {
    let style = format!("--width:{};--height:{}", figure.width, figure.height);
    html! { <div class="paper-sheet" {style}>{ content }</div> }
}

/// A place on the paper at any zoom, for the style sheet.
fn position(figure: &Figure, (x, y): Point) -> String {
    format!("--x:{}%;--y:{}%", percent(x.0, figure.width), percent(y.0, figure.height))
}

fn percent(part: i32, whole: i32) -> f64 {
    (f64::from(part) * 10_000.0 / f64::from(whole)).round() / 100.0
}

/// The frame round what is picked, and its handles. A handle is solid where the end is attached.
fn frame(sheet: &Sheet, picked: Picked) -> Html {
    let (figure, study) = (&sheet.figure, &sheet.study);
    // A note that every case has is framed in each, since its words, its fill and Delete reach them all.
    let is_framed = |piece: &&Piece| {
        piece.picked == picked || (piece.picked.item == picked.item && picked.note(study).is_some())
    };
    let frames = sheet.pieces.iter().filter(is_framed).map(|piece| {
        let Area { x, y, width, height } = piece.area;
        let (width, height) = (percent(width + 1, figure.width), percent(height + 1, figure.height));
        let style = format!("{};width:{width}%;height:{height}%", position(figure, (x, y)));
        html! { <div class={classes!("paper-picked", (piece.picked != picked).then_some("too"))} {style} /> }
    });
    let ends = picked.note(study).and_then(|note| pins(note, study, picked.variant));
    let handles = sheet.handles(picked).into_iter().map(|(side, point)| {
        let is_attached = ends.is_some_and(|ends| ends[usize::from(side == Side::End)].holder.is_some());
        let class = classes!("paper-handle", is_attached.then_some("attached"));
        html! { <div {class} data-handle={side.name()} style={position(figure, point)} /> }
    });
    html! { <>{ for frames }{ for handles }</> }
}
