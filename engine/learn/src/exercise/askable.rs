//! What the marker can ask: where the repetitions of one Type A or Type B grant lie, and their RVs.

use pusch_grid_rules::edit;
use pusch_grid_rules::occasions::{Occasion, Solved};
use pusch_grid_rules::study::Study;
use pusch_grid_scenario::settings::{Context, Scheme};
use pusch_grid_scenario::spell::count;
use pusch_grid_scenario::{Document, Path, Span, Value, path};

/// More than these are too many to draw by hand.
const MOST_SLOTS: i32 = 20;
const MOST_REPETITIONS: usize = 32;

/// The fields that the marker knows no rule about, each with its name inside a sentence.
const BEYOND_THE_MARKER: [(&Path, &str); 16] = [
    (path!("variants"), "the variants of a comparison"),
    (path!("drawn"), "repetitions drawn by hand"),
    (path!("rules"), "rule switches"),
    (path!("events"), "later omissions"),
    (path!("pucch"), "a PUCCH"),
    (path!("otherPucchs"), "further PUCCHs"),
    (path!("pusch.srsSets"), "two SRS resource sets"),
    (path!("pusch.occ"), "a cover code"),
    (path!("pusch.csi"), "a CSI report"),
    (path!("pusch.hopping"), "frequency hopping"),
    (path!("pusch.bundling"), "DM-RS bundling"),
    (path!("grant.periods"), "several periods"),
    (path!("grant.dataArrival"), "the data's arrival"),
    (path!("grant.retransmissionTimer"), "RVs that the phone chooses"),
    (path!("grant.nrofSlots"), "a choice of slots to start in"),
    (path!("grant.nrofPuschInSlot"), "several PUSCHs in a slot"),
];

/// A scenario that the marker can ask about.
#[derive(Clone, Debug)]
pub struct Exercise {
    /// The scenario with no words on its figure, and with nothing that the marker cannot ask.
    pub problem: Study,
    /// What had to be left out. None of it changes where the repetitions lie, or their RVs.
    pub left_out: Vec<&'static str>,
}

/// Why the marker cannot ask about a scenario.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    /// Each thing that is in the way, named inside a sentence.
    pub obstacles: Vec<String>,
    /// The scenario without those things, if the marker could then ask about it. Its answer is another.
    pub without_them: Option<Document>,
}

/// Makes an exercise of a scenario. Its title, if it has one, is the teacher's question.
///
/// # Errors
/// If the answer depends on something that the marker cannot ask.
pub fn exercise(study: &Study) -> Result<Exercise, Refusal> {
    let document = study.document();
    let context = Context::of(document);
    let is_set = |field: &Path| document.has(field) && context.uses(field);
    let extras: Vec<_> = BEYOND_THE_MARKER.into_iter().filter(|(field, _)| is_set(field)).collect();
    let fields = BEYOND_THE_MARKER.map(|(field, _)| field);
    let plain = without(document, &fields);

    let mut obstacles = obstacles_in_grant(plain.as_ref().unwrap_or(study).base());
    let is_plain_askable = obstacles.is_empty();
    let keeps_answer = |other: &Option<Study>| other.as_ref().is_some_and(|other| same_answer(study, other));
    if !keeps_answer(&plain) {
        // Name the extras that matter by themselves. If none does, they matter together.
        let mut culprits = extras.clone();
        culprits.retain(|&(field, _)| !keeps_answer(&without(document, &[field])));
        let named = if culprits.is_empty() { &extras } else { &culprits };
        obstacles.extend(named.iter().map(|(_, name)| (*name).to_owned()));
    }
    match plain {
        Some(problem) if obstacles.is_empty() => {
            Ok(Exercise { problem, left_out: extras.into_iter().map(|(_, name)| name).collect() })
        }
        Some(plain) if is_plain_askable => {
            Err(Refusal { obstacles, without_them: Some(plain.document().clone()) })
        }
        _ => Err(Refusal { obstacles, without_them: None }),
    }
}

/// A scenario without some fields, and without the figure's options, whose notes could tell the answer.
fn without(document: &Document, fields: &[&Path]) -> Option<Study> {
    let mut plain = document.clone();
    plain.remove(path!("figure"));
    for field in fields.iter().filter(|field| document.has(field)) {
        edit::set(&mut plain, field, Value::Null);
    }
    Study::from_document(plain).ok()
}

/// Whether every panel of both studies has the same repetitions, with the same fates and RVs.
fn same_answer(one: &Study, other: &Study) -> bool {
    let answer = |solved: &Solved| -> Vec<_> {
        let of_one = |occasion: &Occasion| (occasion.symbols, occasion.sent_symbols(), occasion.rv);
        solved.occasions().iter().map(of_one).collect()
    };
    let first = answer(&one.panels[0].solved);
    one.panels.iter().chain(&other.panels).all(|panel| answer(&panel.solved) == first)
}

/// What stands in the way and cannot simply be left out.
fn obstacles_in_grant(solved: &Solved) -> Vec<String> {
    let mut obstacles = Vec::new();
    if solved.plan().scheme == Scheme::Tboms {
        obstacles.push("TBoMS".to_owned());
    }
    if !solved.plan().multi_pusch.is_empty() {
        obstacles.push("a grant of several PUSCHs".to_owned());
    }
    if solved.checked().cell.has_sbfd {
        obstacles.push("SBFD symbols".to_owned());
    }
    if solved.totals().sent == 0 {
        obstacles.push("a grant of which nothing is sent".to_owned());
    }
    let slots = solved.nominal_slots();
    let spanned =
        slots.first().zip(slots.last()).map_or(0, |(&first, &last)| Span::between(first, last).len());
    if spanned > MOST_SLOTS {
        obstacles.push(format!("a grant of {spanned} slots (it takes up to {MOST_SLOTS})"));
    }
    if solved.occasions().len() > MOST_REPETITIONS {
        let repetitions = count(solved.occasions().len() as i32, "repetition");
        obstacles.push(format!("{repetitions} (it takes up to {MOST_REPETITIONS})"));
    }
    obstacles
}
