//! Stepping through a result.

use crate::{example, examples, study};
use pusch_grid_figure::drawing::{Figure, Options};
use pusch_grid_learn::steps::steps;
use pusch_grid_rules::study::Study;

#[test]
fn steps_go_through_the_procedure_in_order() {
    let study = study(&example("special-slot"));
    let solved = study.base();
    let steps = steps(solved);
    let stages: Vec<_> = steps
        .chunk_by(|a, b| a.stage(solved) == b.stage(solved))
        .map(|same| (same[0].stage(solved), same.len()))
        .collect();
    let expected = [
        ("The grant", 1),
        ("Lay out the nominal repetitions", 4),
        ("Mark the invalid symbols", 3),
        ("Cut into actual repetitions", 4),
        ("Omit what cannot be sent", 1),
        ("Count the RVs", 6),
        ("The result", 1),
    ];
    assert_eq!(stages, expected);
    assert!(steps[3].text(solved).contains("= 3 + ⌊(4 + 2·6) / 14⌋ = 4, at symbol (S + n·L) mod 14 = 2."));
    let figures: Vec<_> = steps
        .iter()
        .map(|step| step.frame(solved))
        .map(|frame| {
            Figure::new(
                &Study::of(frame.solved),
                &Options { veil: frame.veil, ..Options::of(&solved.settings().figure) },
            )
        })
        .collect();
    assert!(
        figures[..figures.len() - 1].windows(2).all(|pair| pair[0] != pair[1]),
        "each step changes the figure"
    );
}

#[test]
fn stepping_through_any_example_ends_at_its_result() {
    for (name, document) in examples() {
        let study = study(&document);
        let (solved, steps) = (study.base(), steps(study.base()));
        assert!(steps.iter().all(|step| !step.text(solved).is_empty()), "{name}");
        let fates = |solved: &pusch_grid_rules::occasions::Solved| {
            solved.occasions.iter().map(|o| (o.symbols, o.omitted)).collect::<Vec<_>>()
        };
        assert_eq!(fates(&steps[steps.len() - 2].frame(solved).solved), fates(solved), "{name}");
    }
}
