//! `cell.measurementGap` as MeasGapConfig.

use super::named;
use pusch_grid_scenario::settings::MeasurementGap;
use pusch_grid_scenario::spell::decimal;
use serde_json::{Value, json};

pub fn write(gap: &MeasurementGap) -> Value {
    let length = format!("ms{}", decimal(gap.length_us).replace('.', "dot"));
    let period = named("ms", gap.period_ms);
    let offset = gap.offset_ms;
    match gap.length_us {
        // Only the list of Release 17 has these lengths.
        1000 | 2000 | 5000 => json!({"gapToAddModList-r17": [{
            "measGapId-r17": 1, "gapType-r17": "perUE", "gapOffset-r17": offset, "mgl-r17": length,
            "mgrp-r17": period, "mgta-r17": "ms0",
        }]}),
        // The plain mgl is mandatory, but ignored beside mgl-r16.
        10_000 | 20_000 => json!({"gapUE setup :": {
            "gapOffset": offset, "mgl": "ms6", "mgrp": period, "mgta": "ms0", "mgl-r16": length,
        }}),
        _ => json!({"gapUE setup :": {"gapOffset": offset, "mgl": length, "mgrp": period, "mgta": "ms0"}}),
    }
}
