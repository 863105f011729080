//! Seeded fuzzing of scenario text, links and solve-then-render. `FUZZ_CASES` makes a longer run.

use crate::{examples, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use pusch_grid::{Scenario, render, solve};
use pusch_grid_figure::drawing::{Figure, Hook, Lens, Options, Overview, Window, changes_outside};
use pusch_grid_figure::explain::{Subject, explain};
use pusch_grid_learn::receiver::{RvOrder, buffer};
use pusch_grid_learn::steps::steps;
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::text::link::{Fragment, plain, short};
use pusch_grid_scenario::{Document, Path, Value};
use std::sync::LazyLock;

static DOCUMENTS: LazyLock<Vec<Document>> =
    LazyLock::new(|| examples().into_iter().map(|(_, document)| document).collect());

/// Every value of every example with its path, and values at the edges of each range.
static GRAFTS: LazyLock<Vec<(Path, Value)>> = LazyLock::new(|| {
    fn collect(value: &Value, path: &Path, found: &mut Vec<(Path, Value)>) {
        for (key, child) in value.as_object().into_iter().flatten() {
            let path = path.key(key);
            if !found.contains(&(path.clone(), child.clone())) {
                found.push((path.clone(), child.clone()));
            }
            collect(child, &path, found);
        }
    }
    let edges = [
        r#"{"cell":{"scs":960},"grant":{"periodSymbols":1,"periods":9},
            "pusch":{"slot":655359,"S":13,"L":1},"figure":{"width":240,"lastSlot":0}}"#,
        r#"{"cell":{"scs":480},"grant":{"periodSymbols":573440},"pusch":{"K":16},
            "figure":{"firstSlot":655359,"lastSlot":655359}}"#,
        r#"{"variants":[{},{"set":{"cell":{"scs":15}}},{"set":{"cell":{"scs":960}}}],
            "rules":{"postpone":true,"hopInRbgs":16}}"#,
    ];
    let mut found = Vec::new();
    DOCUMENTS
        .iter()
        .chain(&edges.map(crate::json))
        .for_each(|document| collect(document.get(Path::ROOT), Path::ROOT, &mut found));
    found
});

fn cases(usual: u32) -> u32 {
    std::env::var("FUZZ_CASES").map_or(usual, |cases| cases.parse().unwrap())
}

/// Either an error with all its parts, or a result and a well-formed figure that opens again.
fn exercise(scenario: Result<Scenario, pusch_grid::Error>) {
    match scenario.and_then(|scenario| Ok((solve(&scenario)?, render(&scenario)?, scenario))) {
        Err(error) => {
            assert!(!error.field().is_empty() && error.to_string().contains("; allowed: "), "{error}")
        }
        Ok((report, svg, scenario)) => {
            roxmltree::Document::parse(&svg).unwrap();
            assert_eq!(solve(&Scenario::from_bytes(svg.as_bytes()).unwrap()).unwrap(), report);
            let study = Study::from_document(crate::document_of(&scenario)).unwrap();
            draw_as_on_a_page(&study);
            let solved = study.base();
            let receptions = buffer(solved, None, RvOrder::Granted).map(|buffer| buffer.receptions());
            assert!(receptions.iter().flatten().all(|each| each.new_bits() <= each.read.length));
            assert!(steps(solved).iter().take(40).all(|step| !step.text(solved).is_empty()));
            let symbols = solved.nominals()[0].symbols.iter().map(Subject::Symbol);
            assert!(symbols.chain([Subject::Nominal(0)]).all(|subject| explain(solved, subject).is_some()));
        }
    }
}

/// A phone's window and overview have each occasion once between them.
fn draw_as_on_a_page(study: &Study) {
    let mut options = Options { width: 360, ..Options::of(&study.base().settings().figure) }.on_screen();
    let slots = Lens::opening(study, &options);
    let changes = changes_outside(slots, study, study);
    options.window =
        Window::Lens(Lens { slots, overview: Some(Overview { changes, ..Overview::default() }) });
    let hooked = Figure::new(study, &options)
        .parts()
        .filter(|part| matches!(part.hook, Hook::Occasion { .. }))
        .count();
    assert_eq!(hooked, study.panels.iter().map(|panel| panel.solved.occasions().len()).sum::<usize>());
}

fn damaged(text: String, damage: &[(Index, u8, u8)]) -> Vec<u8> {
    const TELLING: &[u8] = b"{}[]\",:\\/*#%&=.-e0123456789 \n\x00\xff\xe2";
    let mut bytes = text.into_bytes();
    for (place, how, byte) in damage {
        let at = place.index(bytes.len() + 1);
        let end = (at + usize::from(how % 3)).min(bytes.len());
        let with = [TELLING[usize::from(*byte) % TELLING.len()], *byte];
        bytes.splice(at..end, with.get(usize::from(how / 3 % 3)).copied());
    }
    bytes
}

proptest! {
    #![proptest_config(seeded(cases(400)))]

    #[test]
    fn examples_crossed_with_each_other(base: Index, grafts in prop::collection::vec(any::<Index>(), 1..7)) {
        let mut document = base.get(&DOCUMENTS).clone();
        for graft in grafts {
            let (path, value) = graft.get(&GRAFTS);
            let mut grafted = document.clone();
            grafted.set(path, value.clone());
            // Only grafts that leave it valid are kept, so that the run reaches the rules and the figure.
            match Scenario::parse(&grafted.to_string()) {
                Ok(_) => document = grafted,
                refused => exercise(refused),
            }
        }
        exercise(Scenario::parse(&document.to_string()));
    }

    #[test]
    fn damaged_text(base: Index, damage in prop::collection::vec(any::<(Index, u8, u8)>(), 1..4)) {
        let bytes = damaged(base.get(&DOCUMENTS).pretty(), &damage);
        if let Ok(document) = Document::parse(&String::from_utf8_lossy(&bytes)) {
            prop_assert_eq!(Document::parse(&document.pretty()), Ok(document));
        }
        exercise(Scenario::from_bytes(&bytes));
    }

    #[test]
    fn damaged_links(
        base: Index,
        is_short: bool,
        damage in prop::collection::vec(any::<(Index, u8, u8)>(), 1..4),
    ) {
        let document = base.get(&DOCUMENTS);
        let link = damaged(format!("#{}", if is_short { short(document) } else { plain(document) }), &damage);
        let fragment = Fragment::read(&String::from_utf8_lossy(&link));
        if let (true, Ok(Some(opened))) = (is_short, fragment.document()) {
            prop_assert_eq!(&opened, document, "the checksum lets no damage through");
        }
        prop_assert!(fragment.text().len() <= 3 * pusch_grid_scenario::limits::SCENARIO_BYTES);
        exercise(Scenario::from_bytes(&link));
    }
}
