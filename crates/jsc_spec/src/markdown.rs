//! From the sections of a topic to cases.

use std::fmt;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag, TagEnd};

use crate::{Case, SourceFile};

/// A topic breaks the format, so that a part of it would not be tested as it reads.
#[derive(Debug, PartialEq, Eq)]
pub struct Malformed {
    line: usize,
    reason: &'static str,
}

impl fmt::Display for Malformed {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {}: {}", self.line, self.reason)
    }
}

impl std::error::Error for Malformed {}

/// The cases of the topic `text`, with each line that ends in `// * N` written `repeats` times.
pub fn read_topic(text: &str, repeats: usize) -> Result<Vec<Case>, Malformed> {
    let breaks: Vec<usize> = text.match_indices('\n').map(|it| it.0).collect();
    let mut reader = Reader::default();
    let mut events = Parser::new(text).into_offset_iter();
    while let Some((event, range)) = events.next() {
        let line = breaks.partition_point(|&it| it < range.start) + 1;
        let mut content = |end: TagEnd| -> String {
            let inside = events.by_ref().map(|it| it.0).take_while(|it| *it != Event::End(end));
            inside.filter_map(text_of).collect()
        };
        match event {
            Event::Start(Tag::Heading { level, .. }) => {
                reader.open_section(level, content(TagEnd::Heading(level)), line);
            }
            Event::Start(Tag::Paragraph) => reader.paragraph(text[range].trim()),
            Event::Start(Tag::CodeBlock(kind)) => {
                let first_line = line + usize::from(matches!(kind, CodeBlockKind::Fenced(_)));
                let path = reader.next_path.take().unwrap_or_else(|| "main.js".to_owned());
                let file = SourceFile::new(path, &content(TagEnd::CodeBlock), first_line, repeats);
                reader.add_file(file).map_err(|reason| Malformed { line, reason })?;
            }
            _ => {}
        }
    }
    reader.cases.retain(|it| !it.files.is_empty());
    if reader.cases.is_empty() {
        return Err(Malformed { line: 1, reason: "a topic needs a program" });
    }
    Ok(reader.cases)
}

fn text_of(event: Event<'_>) -> Option<String> {
    match event {
        Event::Text(text) | Event::Code(text) => Some(text.into_string()),
        _ => None,
    }
}

#[derive(Default)]
struct Reader {
    /// One for each heading so far.
    cases: Vec<Case>,
    /// The sections that have not ended, from the outside in, with their places in `cases`.
    open: Vec<(HeadingLevel, usize)>,
    next_path: Option<String>,
    has_sentence: bool,
}

impl Reader {
    fn open_section(&mut self, level: HeadingLevel, heading: String, line: usize) {
        self.open.retain(|it| it.0 < level);
        let flags = self.open.last().map(|it| self.cases[it.1].flags.clone()).unwrap_or_default();
        self.open.push((level, self.cases.len()));
        self.cases.push(Case { heading, line, flags, files: Vec::new() });
        (self.next_path, self.has_sentence) = (None, false);
    }

    fn paragraph(&mut self, text: &str) {
        let quoted = |before, after| {
            text.strip_prefix(before)?.strip_suffix(after).filter(|it: &&str| !it.contains('`'))
        };
        if let (Some(flags), Some(case)) = (quoted("Flags: `", "`"), self.cases.last_mut()) {
            case.flags.extend(flags.split_whitespace().map(str::to_owned));
        } else if let Some(path) = quoted("`", "`:") {
            self.next_path = Some(path.to_owned());
        } else {
            self.has_sentence = true;
        }
    }

    fn add_file(&mut self, file: SourceFile) -> Result<(), &'static str> {
        let case = self.cases.last_mut().ok_or("a program needs a heading")?;
        if !self.has_sentence {
            return Err("a program needs a sentence above it that states its rule");
        }
        if case.files.iter().any(|it| it.path == file.path) {
            return Err("this section already has a file of this name");
        }
        case.files.push(file);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn flags_reach_the_sections_inside() {
        let text = "# A\nFlags: `-a`\n## B\nRule.\n\nFlags: `-b`\n```\n```\n## C\nRule.\n```\n```";
        let cases = read_topic(text, 1).unwrap();
        let flags: Vec<_> = cases.iter().map(|it| (&*it.heading, it.flags.join(" "))).collect();
        assert_eq!(flags, [("B", "-a -b".to_owned()), ("C", "-a".to_owned())]);
    }

    #[test]
    fn repeated_lines_keep_their_origin_and_marks() {
        let text = "# A\nRule.\n\n`b.js`:\n```js\n\nv$1; // type: T$0 // ! X Y // * N\n```";
        let file = &read_topic(text, 2).unwrap()[0].files[0];
        assert_eq!((&*file.path, file.lines.len()), ("b.js", 3));
        let last = &file.lines[2];
        assert_eq!((last.origin, last.expected_type()), (7, Some("T1")));
        assert_eq!(last.codes, ["X", "Y"]);
    }

    #[test]
    fn what_would_not_be_tested_is_refused() {
        let line = |text| read_topic(text, 1).unwrap_err().line;
        assert_eq!(line("# No program"), 1);
        assert_eq!(line("# No sentence\n```\n```"), 2);
        assert_eq!(line("# One name twice\nRule.\n```\n```\n```\n```"), 5);
    }
}
