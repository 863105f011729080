//! The bundled examples, fetched when they are asked for.

use crate::controls::message;
use crate::page::{Message, Notice, Send, files};
use pusch_grid::text::{Json, parse};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

async fn load(name: &str) -> Result<Json, String> {
    parse(&files::fetch(&format!("examples/{name}.json")).await?).map_err(|error| error.to_string())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub to: Send,
}

#[component]
pub fn Examples(props: &Props) -> Html {
    let index = use_state(|| Ok(Json::Null));
    let setter = index.setter();
    use_effect_with((), move |()| spawn_local(async move { setter.set(load("index").await) }));
    let index = match &*index {
        Ok(index) => index,
        Err(problem) => return message(Some(problem.clone())),
    };
    let groups = index.items().iter().map(|group| {
        html! {
            <section>
                <h3>{ group.get("group").as_str() }</h3>
                <div class="examples">{ for group.get("examples").items().iter().map(|example| entry(example, &props.to)) }</div>
            </section>
        }
    });
    groups.collect()
}

fn entry(example: &Json, to: &Send) -> Html {
    let [name, title, about] = ["name", "title", "about"].map(|field| example.get(field).as_str().to_owned());
    let face = html! { <><strong>{ &title }</strong><small>{ &about }</small></> };
    let (to, hook) = (to.clone(), name.clone());
    let onclick = Callback::from(move |_| {
        let (name, about, to) = (name.clone(), about.clone(), to.clone());
        spawn_local(async move {
            match load(&name).await {
                Ok(document) => to.emit(Message::Open(document, about)),
                Err(problem) => [Message::Show(None), Message::Notify(Some(Notice::Problem(problem)))]
                    .into_iter()
                    .for_each(|message| to.emit(message)),
            }
        });
    });
    html! { <button type="button" data-example={hook} {onclick}>{ face }</button> }
}
