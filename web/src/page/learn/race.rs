//! The race between Type A and Type B, to be played and scrubbed.

use crate::board::Shared;
use crate::browser::{prefers_stillness, value_of};
use gloo::timers::callback::Interval;
use pusch_grid_learn::race::{Race, Runner, Standing, race};
use pusch_grid_rules::spec::time::Symbol;
use pusch_grid_scenario::Span;
use yew::prelude::*;

/// How long a symbol takes to play. The stylesheet smooths over the same time.
const SYMBOL_MS: u32 = 110;
/// A label centred nearer than this to the track's start would stick out of it.
const NEAR_EDGE_PERCENT: f64 = 12.0;
/// A copy narrower than this has no room for its number.
const LABELLED_PERCENT: f64 = 3.5;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The Type B grant, which starts as the data arrives.
    pub study: Shared,
    /// The race stands at its start until it is revealed. Then it runs once, and stands at its end.
    pub is_revealed: bool,
    /// The learner has predicted wrongly, so the late finish is marked.
    pub is_mistaken: bool,
}

pub enum Control {
    PlayOrPause,
    Tick,
    Scrub(Symbol),
}

pub struct RaceTrack {
    race: Option<Race>,
    now: Symbol,
    clock: Option<Interval>,
}

impl RaceTrack {
    fn play(&mut self, context: &Context<Self>) {
        let link = context.link().clone();
        self.clock = Some(Interval::new(SYMBOL_MS, move || link.send_message(Control::Tick)));
    }
}

impl Component for RaceTrack {
    type Message = Control;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let race = race(context.props().study.0.base());
        let now = race.as_ref().map(|race| if context.props().is_revealed { race.end } else { race.arrival });
        Self { race, now: now.unwrap_or_default(), clock: None }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        let is_same_race = props.study == old.study;
        if !is_same_race || props.is_revealed != old.is_revealed {
            let start = self.race.as_ref().map_or(Symbol(0), |race| race.arrival);
            *self = Component::create(context);
            // The race is played only when a prediction reveals it, and not after an edit.
            if is_same_race && props.is_revealed && !prefers_stillness() {
                self.now = start;
                self.play(context);
            }
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, control: Control) -> bool {
        let Some(race) = &self.race else { return false };
        match control {
            Control::Scrub(now) => {
                self.now = now;
                self.clock = None;
            }
            Control::Tick if self.now < race.end => self.now += 1,
            Control::Tick => self.clock = None,
            Control::PlayOrPause if self.clock.is_some() => self.clock = None,
            // With reduced motion the button jumps to the next event, and from the end back to the first.
            Control::PlayOrPause if prefers_stillness() => {
                self.now = race.next_event(if self.now < race.end { self.now } else { Symbol(-1) });
            }
            Control::PlayOrPause => {
                if self.now >= race.end {
                    self.now = Symbol(0);
                }
                self.play(context);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Some(race) = &self.race else { return Html::default() };
        let now = self.now;
        let link = context.link();
        let label = if self.clock.is_some() {
            "Pause"
        } else if prefers_stillness() {
            "Step"
        } else if now >= race.end {
            "Replay"
        } else {
            "Play"
        };
        let oninput = link
            .callback(move |event: InputEvent| Control::Scrub(value_of(&event).parse().map_or(now, Symbol)));
        let all = race.numerology.slots_of(Span::new(Symbol(0), race.end));
        let name = if all.len() <= 5 { "Slot " } else { "" };
        let slots = all.iter().map(|slot| {
            html! { <span style={place(race, race.numerology.slot_symbols(slot))}>{ name }{ slot.0 }</span> }
        });
        let playing = self.clock.is_some().then_some("");
        let arrival_class = (percent(race, race.arrival) < NEAR_EDGE_PERCENT).then_some("at-edge");
        let is_mistaken = context.props().is_mistaken;
        html! {
            <div class="race" data-playing={playing} style={format!("--symbols:{}", race.end)}>
                <div class="race-field">
                    <div class="race-window" style={place(race, Span::new(race.arrival, race.deadline))}>
                        <span class={arrival_class}>{ "Data is ready" }</span><span>{ "Deadline" }</span>
                    </div>
                    { for race.runners.iter().map(|runner| track(race, runner, now, is_mistaken)) }
                    <div class="race-slots" aria-hidden="true">{ for slots }</div>
                    <div class="race-now" style={format!("left:{:.2}%", percent(race, now))} />
                </div>
                <input
                    type="range" aria-label="Time" min="0" max={race.end.to_string()}
                    value={now.to_string()} aria-valuetext={race.clock(now)} {oninput}
                />
                <div class="cluster">
                    <button type="button" class="primary" onclick={link.callback(|_| Control::PlayOrPause)}>
                        { label }
                    </button>
                    <strong>{ race.clock(now) }</strong>
                </div>
            </div>
        }
    }
}

fn percent(race: &Race, symbol: Symbol) -> f64 {
    f64::from(symbol.0) * 100.0 / f64::from(race.end.0)
}

fn place(race: &Race, symbols: Span<Symbol>) -> String {
    let left = percent(race, symbols.start);
    format!("left:{left:.2}%;width:{:.2}%", percent(race, symbols.end) - left)
}

fn track(race: &Race, runner: &Runner, now: Symbol, is_mistaken: bool) -> Html {
    let standing = race.standing(runner, now);
    let (class, sign) = match standing {
        Standing::Running => ("running", ""),
        Standing::InTime => ("in-time", " ✓"),
        Standing::Late => ("late", " ✗"),
    };
    let copies = runner.occasions.iter().filter(|occasion| occasion.is_sent()).map(|occasion| {
        let is_late = occasion.symbols.end > race.deadline;
        let mark = (is_late && is_mistaken).then_some("wrong");
        let has_room = percent(race, Symbol(occasion.symbols.len())) > LABELLED_PERCENT;
        let label = has_room.then_some(occasion.nominal + 1);
        let style = place(race, occasion.symbols);
        html! { <i class={is_late.then_some("late")} data-mark={mark} {style}>{ label }</i> }
    });
    // Tokens and not boxes to scale, which would show Type A's copies back to back.
    let queue = race.queue(runner, now);
    html! {
        <div class={classes!("runner", class)}>
            <p>
                <span>
                    <strong>{ runner.scheme.label() }</strong>{ " " }{ race.activity(runner, now) }{ sign }
                </span>
            </p>
            <div class="lane" aria-hidden="true">
                <div style={format!("clip-path:inset(-6px {:.2}% -6px 0)", 100.0 - percent(race, now))}>
                    <hr style={place(race, Span::new(race.arrival, runner.finish))} />
                    { for copies }
                </div>
                if !queue.is_empty() {
                    <div class="queue" style={format!("left:{:.2}%", percent(race, now))}>
                        <span>{ "to send" }{ for queue.iter().map(|copy| html! { <b>{ copy }</b> }) }</span>
                    </div>
                }
            </div>
        </div>
    }
}
