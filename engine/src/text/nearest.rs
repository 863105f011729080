//! Finds the name that a misspelt one was meant to be.

/// The closest of `names`, if it is close enough to be a slip.
pub(super) fn nearest(typed: &str, names: &[&'static str]) -> Option<&'static str> {
    let typed = essence(typed);
    let scored = names.iter().map(|&name| {
        let known = essence(name);
        // `period` for `periodMs`.
        let is_stem =
            typed.len().min(known.len()) >= 4 && (known.starts_with(&typed) || typed.starts_with(&known));
        (distance(&typed, &known).min(if is_stem { 2 } else { usize::MAX }), name)
    });
    let (distance, name) = scored.min_by_key(|&(distance, _)| distance)?;
    (distance <= typed.len().div_ceil(3) && distance < name.len()).then_some(name)
}

/// Lower-case letters and digits alone, so that `Type B`, `type_b` and `typeB` are equal.
pub(crate) fn essence(name: &str) -> Vec<u8> {
    let kept = name.bytes().filter(|byte| !b" -_\t".contains(byte));
    kept.take(64).map(|byte| byte.to_ascii_lowercase()).collect()
}

/// Edit distance, with two swapped neighbours counted as one edit.
fn distance(a: &[u8], b: &[u8]) -> usize {
    let width = b.len() + 1;
    let mut costs = vec![0; (a.len() + 1) * width];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            let mut cost = i.max(j);
            if i > 0 && j > 0 {
                let replaced = costs[(i - 1) * width + j - 1] + usize::from(a[i - 1] != b[j - 1]);
                cost = replaced.min(1 + costs[(i - 1) * width + j].min(costs[i * width + j - 1]));
            }
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                cost = cost.min(1 + costs[(i - 2) * width + j - 2]);
            }
            costs[i * width + j] = cost;
        }
    }
    costs[costs.len() - 1]
}
