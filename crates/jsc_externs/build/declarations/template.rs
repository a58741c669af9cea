//! Declarations that differ only in a few names are written once.

use super::cut::library_named;

/// `text` for each of the rows that its first paragraph lists, if that has any:
/// `// for $Array $item in Int8Array number, BigInt64Array bigint`.
pub(crate) fn expand(text: &str) -> String {
    let Some((head, body)) = text.split_once("\n\n").filter(|_| text.starts_with("// for $"))
    else {
        return text.to_owned();
    };
    let mut expanded = String::new();
    for line in head.lines() {
        if library_named(line).is_some() {
            expanded.extend([line, "\n"]);
        }
        let Some((names, rows)) = line.strip_prefix("// for ").and_then(|it| it.split_once(" in "))
        else {
            continue;
        };
        for row in rows.split(", ") {
            let pairs = names.split(' ').zip(row.split(' '));
            expanded +=
                &pairs.fold(body.to_owned(), |text, (name, value)| text.replace(name, value));
        }
    }
    expanded
}
