//! The bundled examples, fetched when they are asked for.

use crate::elements::alert;
use crate::page::files;
use crate::page::message::{Message, Notice, ToPage};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// A heading of `examples/index.json`.
#[derive(Deserialize)]
struct Group {
    group: String,
    examples: Vec<Example>,
}

#[derive(Clone, Deserialize)]
struct Example {
    name: String,
    title: String,
    about: String,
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
    let setter = index.setter();
    use_effect_with((), move |()| spawn_local(async move { setter.set(load("index").await) }));
    let index = match &*index {
        Ok(index) => index,
        Err(problem) => return alert(Some(problem.clone())),
    };
    let groups = index.iter().map(|group| {
        html! {
            <section>
                <h3>{ &group.group }</h3>
                <div class="examples">{ for group.examples.iter().map(|example| entry(example, &props.to)) }</div>
            </section>
        }
    });
    groups.collect()
}

fn entry(example: &Example, to: &ToPage) -> Html {
    let to = to.clone();
    let picked = example.clone();
    let onclick = Callback::from(move |_| spawn_local(open(picked.clone(), to.clone())));
    html! { <button type="button" data-example={example.name.clone()} {onclick}><strong>{ &example.title }</strong><small>{ &example.about }</small></button> }
}

async fn open(example: Example, to: ToPage) {
    match load(&example.name).await {
        Ok(document) => to.emit(Message::Open(document, example.about)),
        Err(problem) => {
            to.emit(Message::Show(None));
            to.emit(Message::Notify(Some(Notice::Problem(problem))));
        }
    }
}
