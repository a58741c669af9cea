//! The comments by which a file asks to be checked, or not to be.

/// What the comments before the first code of a file say about checking it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pragmas {
    /// True after `// @ts-check`, and false after `// @ts-nocheck`.
    pub typescript: Option<bool>,
    /// True after `@flow`, and false after `@noflow`.
    pub flow: Option<bool>,
}

impl Pragmas {
    /// Reads the start of `text`. Of two pragmas that disagree, the later holds.
    pub fn of(text: &str) -> Self {
        let mut pragmas = Self::default();
        let mut rest = text.trim_start();
        loop {
            let comment;
            if let Some(line) = rest.strip_prefix("//").or_else(|| rest.strip_prefix("#!")) {
                let end = memchr::memchr2(b'\n', b'\r', line.as_bytes());
                (comment, rest) = line.split_at(end.unwrap_or(line.len()));
                let tag = comment.trim_start_matches(['/', ' ', '\t']).strip_prefix('@');
                match tag.map(first_word) {
                    Some("ts-check") => pragmas.typescript = Some(true),
                    Some("ts-nocheck") => pragmas.typescript = Some(false),
                    _ => {}
                }
            } else if let Some(block) = rest.strip_prefix("/*") {
                let end = memchr::memchr_iter(b'/', block.as_bytes())
                    .find(|&at| block[..at].ends_with('*'));
                (comment, rest) =
                    end.map_or((block, ""), |at| (&block[..at - 1], &block[at + 1..]));
            } else {
                return pragmas;
            }
            for at in memchr::memchr_iter(b'@', comment.as_bytes()) {
                match first_word(&comment[at + 1..]) {
                    _ if comment[..at].ends_with(char::is_alphanumeric) => {}
                    "flow" => pragmas.flow = Some(true),
                    "noflow" => pragmas.flow = Some(false),
                    _ => {}
                }
            }
            rest = rest.trim_start();
        }
    }
}

fn first_word(text: &str) -> &str {
    text.split(|it: char| !it.is_alphanumeric() && it != '-').next().unwrap_or_default()
}
