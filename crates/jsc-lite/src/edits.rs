//! Choosing the fixes that can be applied together.

use std::collections::BTreeMap;

use jsc_diagnostics::{Edit, Fix, TextSize};

/// The sorted edits of those `fixes` that touch no earlier one, and how many fixes that is.
pub(crate) fn compatible_edits<'a>(fixes: &[&'a Fix]) -> (Vec<&'a Edit>, usize) {
    let mut accepted: BTreeMap<(TextSize, TextSize), &Edit> = BTreeMap::new();
    let mut count = 0;
    for fix in fixes {
        // Two edits that start at one place have no defined order.
        let clashes = |edit: &Edit| {
            let (start, end) = (edit.range.start(), edit.range.end());
            let before = accepted.range(..(start, start)).next_back();
            let after = accepted.range((start, start)..).next();
            before.is_some_and(|(it, _)| it.1 > start)
                || after.is_some_and(|(it, _)| it.0 < end || it.0 == start)
        };
        if !fix.edits.iter().any(clashes) {
            accepted.extend(
                fix.edits.iter().map(|edit| ((edit.range.start(), edit.range.end()), edit)),
            );
            count += 1;
        }
    }
    (accepted.into_values().collect(), count)
}

#[cfg(test)]
mod tests {
    use jsc_diagnostics::TextRange;

    use super::*;

    #[test]
    fn a_fix_is_taken_whole_or_left_for_the_next_round() {
        let range = |start: u32, end: u32| TextRange::new(start.into(), end.into());
        let fixes = [
            Fix::replace(range(2, 5), "a"),
            Fix::replace(range(0, 1), "overlaps").and_replace(range(4, 6), "overlaps"),
            Fix::replace(range(5, 5), "b"),
            Fix::replace(range(5, 5), "same place"),
            Fix::replace(range(1, 9), "encloses"),
            Fix::replace(range(0, 2), "c"),
        ];
        let (edits, count) = compatible_edits(&fixes.each_ref());
        assert_eq!(edits.iter().map(|edit| &edit.text).collect::<Vec<_>>(), ["c", "a", "b"]);
        assert_eq!(count, 3);
    }
}
