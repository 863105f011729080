//! Finds the name that a misspelt one was meant to be.

/// The closest of `names`, if it is close enough to be a slip.
pub(super) fn nearest(typed: &str, names: impl Iterator<Item = &'static str>) -> Option<&'static str> {
    let typed = normalised(typed);
    let scored = names.map(|name| {
        let known = normalised(name);
        let edits = strsim::osa_distance(&typed, &known);
        // `period` for `periodMs`.
        let is_stem =
            typed.len().min(known.len()) >= 4 && (known.starts_with(&typed) || typed.starts_with(&known));
        (if is_stem { edits.min(2) } else { edits }, name)
    });
    let (edits, name) = scored.min_by_key(|&(edits, _)| edits)?;
    (edits <= typed.len().div_ceil(3) && edits < name.len()).then_some(name)
}

/// Lower case with no separators, so that `Type B`, `type_b` and `typeB` are equal.
pub(super) fn normalised(name: &str) -> String {
    let kept = name.chars().filter(|character| !" -_\t".contains(*character));
    kept.take(64).map(|character| character.to_ascii_lowercase()).collect()
}
