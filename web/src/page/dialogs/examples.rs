//! The bundled examples as a gallery. The list shows at once, and each picture follows when its scenario has
//! come.

use super::thumbnail::picture;
use crate::browser::value_of;
use crate::elements::alert;
use crate::page::files;
use crate::page::message::{Message, Notice, ToPage};
use pusch_grid_figure::explain::words;
use pusch_grid_rules::study::Study;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// A heading of `examples/index.json`. The first is for beginners.
#[derive(Deserialize)]
struct Group {
    group: String,
    examples: Vec<Example>,
}

#[derive(Clone, PartialEq, Deserialize)]
struct Example {
    name: String,
    title: String,
    about: String,
}

impl Group {
    /// Whether each word of a query is in an example's heading, name, title or description.
    fn finds(&self, example: &Example, query: &str) -> bool {
        let Example { name, title, about } = example;
        let text = format!("{} {name} {title} {about}", self.group).to_lowercase();
        // A lone letter, as in "type a", counts only as a word of its own.
        let has = |word: &str| match word.len() {
            1 => text.split(|c: char| !c.is_alphanumeric()).any(|other| other == word),
            _ => text.contains(word),
        };
        query.to_lowercase().split_whitespace().all(has)
    }
}

async fn load<T: DeserializeOwned>(name: &str) -> Result<T, String> {
    serde_json::from_str(&files::fetch(&format!("examples/{name}.json")).await?)
        .map_err(|error| error.to_string())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub to: ToPage,
}

#[component]
pub fn Examples(props: &Props) -> Html {
    let index = use_state(|| Ok(Vec::<Group>::new()));
    let query = use_state(String::new);
    let setter = index.setter();
    use_effect_with((), move |()| spawn_local(async move { setter.set(load("index").await) }));
    let index = match &*index {
        Ok(index) => index,
        Err(problem) => return alert(Some(problem.clone())),
    };
    let found_in =
        |group: &Group| group.examples.iter().filter(|example| group.finds(example, &query)).count();
    // What a search leaves out is hidden, so that it keeps its picture.
    let groups = index.iter().map(|group| {
        let cards = group.examples.iter().map(|example| {
            let card = html! { <Card example={example.clone()} to={props.to.clone()} /> };
            html! { <li hidden={!group.finds(example, &query)}>{ card }</li> }
        });
        html! {
            <section hidden={found_in(group) == 0}><h3>{ &group.group }</h3><ul>{ for cards }</ul></section>
        }
    });
    let tally = match index.iter().map(found_in).sum::<usize>() {
        0 if index.is_empty() => String::new(),
        0 => "No example matches. Try fewer words.".to_owned(),
        found => words::count(found as i32, "example"),
    };
    let setter = query.setter();
    let oninput = Callback::from(move |event: InputEvent| setter.set(value_of(&event)));
    html! {
        <div class="gallery">
            <div class="cluster">
                <input
                    type="search"
                    aria-label="Search the examples"
                    placeholder="Search: SSB, hopping, Msg3…"
                    value={(*query).clone()}
                    {oninput}
                />
                <small role="status">{ tally }</small>
            </div>
            { for groups }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    example: Example,
    to: ToPage,
}

#[component]
fn Card(props: &CardProps) -> Html {
    let drawn = use_state(|| None);
    let setter = drawn.setter();
    use_effect_with(props.example.name.clone(), move |name| {
        let name = name.clone();
        spawn_local(async move { setter.set(picture_of(&name).await) });
    });
    let example = &props.example;
    let picked = example.clone();
    let to = props.to.clone();
    let onclick = Callback::from(move |_| spawn_local(open(picked.clone(), to.clone())));
    html! {
        <button type="button" data-example={example.name.clone()} {onclick}>
            <span class="thumbnail" aria-hidden="true">{ (*drawn).clone() }</span>
            <strong>{ &example.title }</strong>
            <small>{ &example.about }</small>
        </button>
    }
}

async fn picture_of(name: &str) -> Option<Html> {
    picture(&Study::from_document(load(name).await.ok()?).ok()?)
}

async fn open(example: Example, to: ToPage) {
    to.emit(match load(&example.name).await {
        Ok(document) => Message::OpenOurs(document, example.about),
        Err(problem) => Message::Notify(Some(Notice::Problem(problem))),
    });
}
