//! The `// * N` lines of specifications, for both their test and `cargo xtask growth`.

/// `text` with each marked line written `count` times.
pub(crate) fn repeat_lines(text: &str, count: usize) -> String {
    let mut repeated = String::new();
    for line in text.replace("$N", &count.to_string()).lines() {
        let Some(line) = line.strip_suffix(" // * N") else {
            repeated.extend([line, "\n"]);
            continue;
        };
        for turn in 0..count {
            repeated +=
                &line.replace("$0", &turn.to_string()).replace("$1", &(turn + 1).to_string());
            repeated.push('\n');
        }
    }
    repeated
}
