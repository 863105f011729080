//! The sweep and the search as a web worker, since each solves thousands of cases.

use pusch_grid_figure::search::{self, Offer};
use pusch_grid_figure::sweep;
use pusch_grid_rules::study::Study;
use pusch_grid_web::worker::as_text;
use pusch_grid_web::worker::cases::{Request, Searched, Swept, TellingCase};
use pusch_grid_web::worker::inside::{Answer, report_progress, serve};
use wasm_bindgen::JsValue;

/// The progress bar moves this many times in a search.
const STEPS: usize = 20;

fn answer(request: &JsValue) -> Answer {
    Ok(match serde_json::from_str(&request.as_string().unwrap_or_default())? {
        Request::Sweep(document) => {
            let sweep = sweep::sweep(&Study::from_document(document)?);
            as_text(&sweep.map(Swept::from).map_err(|error| error.in_words()))
        }
        Request::Search(document, pair) => as_text(&search_to_end(&Study::from_document(document)?, pair)),
    })
}

fn search_to_end(study: &Study, pair: [usize; 2]) -> Result<Searched, String> {
    let mut search = search::start(study, pair)?;
    while !search.is_done() {
        search.advance(search.total().div_ceil(STEPS));
        report_progress((100 * search.tried() / search.total()) as u8);
    }
    let case = |Offer { title, text, document }| TellingCase { title, text, document };
    Ok(Searched {
        cases: search::offers(study, &search).into_iter().map(case).collect(),
        conclusion: search::conclusion(study, &search),
    })
}

fn main() {
    serve(answer);
}
