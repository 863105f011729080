//! A program written against the Rust interface of the first release. It must never need a change.

use pusch_grid::report::{Finding, Nominal, Occasion, Report, Skipped, Slot, Totals, Variant};
use pusch_grid::{Error, Scenario, render, solve};
use std::fmt::Debug;

fn is_shareable<T: Clone + Debug + Send + Sync + Unpin + 'static>() {}
fn is_result<T: Clone + Debug + PartialEq + serde::Serialize + Send + Sync>() {}
fn is_error<T: std::error::Error + Eq>() {}

#[cfg(feature = "cli")]
fn has_schema() {
    assert!(schemars::schema_for!(Report).get("properties").is_some());
}

#[cfg(not(feature = "cli"))]
fn has_schema() {}

fn fields(report: Report) {
    let Report { occasions, findings, nominals, skipped, slots, totals, variants, .. } = report;
    for o in occasions {
        let Occasion { nominal, slot, start, length, rv, status, reason, .. } = o;
        let _: ([i32; 4], &'static str, Option<&'static str>) = ([nominal, slot, start, length], status, reason);
        let _: [Option<i32>; 8] =
            [rv, o.sent_length, o.period, o.srs_set, o.rb_start, o.second_rb_start, o.q_prime, o.tbs];
        let _: (Option<bool>, Vec<i32>, Option<f64>, String) = (o.may_start, o.dmrs, o.code_rate, o.explanation);
        let _: [Vec<&'static str>; 3] = [o.carries, o.clauses, o.readings];
    }
    for Finding { level, field, message, clause, .. } in findings {
        let _: ([&'static str; 2], [String; 2]) = ([level, clause], [field, message]);
    }
    for Nominal { nominal, period, slot, start, length, .. } in nominals {
        let _: [i32; 5] = [nominal, period, slot, start, length];
    }
    for Skipped { period, slot, count, causes, .. } in skipped {
        let _: ([i32; 3], Vec<&'static str>) = ([period, slot, count], causes);
    }
    for Slot { slot, directions, causes, .. } in slots {
        let _: (i32, String, Vec<Vec<&'static str>>) = (slot, directions, causes);
    }
    let Totals { nominal, actual, sent, symbols_used, symbols_lost, duration_ms, wait_ms, .. } = totals;
    let _: ([i32; 5], [Option<f64>; 2]) = ([nominal, actual, sent, symbols_used, symbols_lost], [duration_ms, wait_ms]);
    for Variant { label, summary, result, .. } in variants {
        let _: (String, Option<String>, Report) = (label, summary, result);
    }
}

fn main() -> Result<(), Error> {
    is_shareable::<Scenario>();
    is_shareable::<Error>();
    is_error::<Error>();
    is_result::<(Report, Occasion, Finding, Nominal, Skipped, Slot, Totals, Variant)>();
    has_schema();

    let scenario = Scenario::parse(r#"{"pusch": {"S": 10, "L": 8, "K": 2}}"#)?;
    let figure: String = render(&scenario)?;
    let reopened = Scenario::from_bytes(figure.as_bytes())?;
    assert_eq!(reopened.to_json(), scenario.to_json());
    let report: Report = solve(&reopened)?;
    for occasion in &report.occasions {
        println!("{}:{}:{} {:?}", occasion.slot, occasion.start, occasion.length, occasion.rv);
    }
    fields(report);

    let error = Scenario::from_bytes(b"{\n\"pusch\": {\"S\": 14, \"L\": 8}}").unwrap_err();
    let (field, line): (&str, Option<usize>) = (error.field(), error.line());
    println!("{field} {line:?}");
    Ok(())
}
