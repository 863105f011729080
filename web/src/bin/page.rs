//! The page.

fn main() {
    pusch_grid_web::page::start();
}
