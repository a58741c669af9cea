//! The ranges of versions by which a package offers different declarations.

use std::cmp::Ordering;

/// The release of TypeScript that is followed.
const VERSION: [u32; 3] = [5, 9, 3];

/// Whether `range`, in npm's notation, includes the release that is followed.
pub(super) fn includes_ours(range: &str) -> bool {
    range.split("||").any(|alternative| match alternative.split_once(" - ") {
        Some((low, high)) => holds(">=", low.trim()) && holds("<=", high.trim()),
        None => {
            let mut rest = alternative.trim();
            while !rest.is_empty() {
                let version = rest.trim_start_matches(['<', '>', '=', '~', '^']);
                let operator = &rest[..rest.len() - version.len()];
                let version = version.trim_start();
                let (version, others) = version.split_once(' ').unwrap_or((version, ""));
                if !holds(operator, version) {
                    return false;
                }
                rest = others.trim_start();
            }
            true
        }
    })
}

/// Only the parts that `version` has are compared, so 5.9.3 is not above `5.9`.
fn holds(operator: &str, version: &str) -> bool {
    let release = version.split(['-', '+']).next().unwrap_or_default();
    let parts = release.split('.').take(3).take_while(|part| !matches!(*part, "*" | "x" | "X"));
    let Ok(parts) = parts.map(str::parse).collect::<Result<Vec<u32>, _>>() else { return false };
    let order = VERSION[..parts.len()].cmp(&parts);
    let shares = |count: usize| parts.iter().zip(VERSION).take(count).all(|(a, b)| *a == b);
    match operator {
        "" | "=" => order == Ordering::Equal,
        "<" => order.is_lt(),
        "<=" => order.is_le(),
        ">" => order.is_gt(),
        ">=" => order.is_ge(),
        "~" => order.is_ge() && shares(2),
        "^" => order.is_ge() && shares(1),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::includes_ours;

    #[test]
    fn ranges_are_read_as_npm_reads_them() {
        for range in
            ["*", ">=4.2", ">= 5 <6", "<=5.9", "5.x", "^5.1", "~5.9.1", "<3 || >5.8", "4 - 5"]
        {
            assert!(includes_ours(range), "{range}");
        }
        for range in ["<=5.6", ">5.9", "<5.9", "~5.8", "^4", ">=6.0.0-0", "new", "3 - 4.9"] {
            assert!(!includes_ours(range), "{range}");
        }
    }
}
