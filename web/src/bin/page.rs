//! The page, and the places where a release is cut into files that are fetched on demand.
//!
//! The cuts are marked here and not in the library, since every program that is linked with a mark keeps the
//! code behind it.

use pusch_grid_web::page::on_demand::{OnDemand, View, Views};
use pusch_grid_web::page::{self, App, outcome};

/// Marks a view as the root of a file. `scripts/split-page.js` moves all that only this view reaches there.
#[cfg(not(debug_assertions))]
macro_rules! on_demand {
    ($file:ident, $input:ty, $view:path) => {{
        #[wasm_split_helpers::wasm_split($file, fallible)]
        fn fetch() -> Result<View<$input>, wasm_split_helpers::SplitLoaderError> {
            Ok($view)
        }
        OnDemand::new(stringify!($file), || Box::pin(async { fetch().await.ok() }))
    }};
}

/// A debug build is not cut, which would slow it. Its views still come late, so that it behaves alike.
#[cfg(debug_assertions)]
macro_rules! on_demand {
    ($file:ident, $input:ty, $view:path) => {{
        async fn fetch() -> Option<View<$input>> {
            const AS_IF_FETCHED_MS: u32 = 100;
            gloo::timers::future::TimeoutFuture::new(AS_IF_FETCHED_MS).await;
            Some($view)
        }
        OnDemand::new(stringify!($file), || Box::pin(fetch()))
    }};
}

fn main() {
    page::start(Views {
        learn: on_demand!(learn, App, App::learn_view),
        paper: on_demand!(paper, App, App::paper_view),
        dialog: on_demand!(dialog, App, App::dialog_view),
        receiver: on_demand!(receiver, outcome::Props, outcome::receiver_view),
        comparison: on_demand!(comparison, outcome::Props, outcome::comparison_view),
    });
}
