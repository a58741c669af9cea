//! The program of one section, and the marks on its lines.

use std::path::Path;
use std::{fs, io};

/// What comes before the expected type of an expression. It stays in the written file.
pub const TYPE_MARK: &str = " // type: ";
const FINDINGS_MARK: &str = " // ! ";
const REPEAT_MARK: &str = " // * N";

/// A section with code in it.
#[derive(Debug, Default)]
pub struct Case {
    /// The text of its heading.
    pub heading: String,
    /// The line of its heading in the topic, from one.
    pub line: usize,
    /// The flags of the sections around it, then its own.
    pub flags: Vec<String>,
    /// Its code blocks.
    pub files: Vec<SourceFile>,
}

/// A code block.
#[derive(Debug)]
pub struct SourceFile {
    /// Where it is written, from the folder of the run.
    pub path: String,
    /// Its lines, after repetition.
    pub lines: Vec<Line>,
}

/// A line of code, and what is expected of it.
#[derive(Debug, PartialEq, Eq)]
pub struct Line {
    /// The line of the topic that it comes from, from one.
    pub origin: usize,
    /// The codes that it must get, without `JSC_`.
    pub codes: Vec<String>,
    code: String,
}

impl Case {
    /// Writes the files into `folder`, and gives the arguments that check them from there.
    pub fn write(&self, folder: &Path) -> io::Result<Vec<String>> {
        for file in &self.files {
            let path = folder.join(&file.path);
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::write(path, file.lines.iter().flat_map(|it| [&it.code, "\n"]).collect::<String>())?;
        }
        let inputs = self.files.iter().filter_map(SourceFile::argument);
        Ok(self.flags.iter().cloned().chain(inputs).collect())
    }
}

impl SourceFile {
    /// The block `text` that starts on `first_line`, with marked lines written `repeats` times.
    pub(crate) fn new(path: String, text: &str, first_line: usize, repeats: usize) -> Self {
        let mut lines = Vec::new();
        for (origin, line) in (first_line..).zip(text.replace("$N", &repeats.to_string()).lines()) {
            match line.strip_suffix(REPEAT_MARK) {
                None => lines.push(Line::new(origin, line)),
                Some(line) => lines.extend((0..repeats).map(|turn| {
                    let line = line.replace("$0", &turn.to_string());
                    Line::new(origin, &line.replace("$1", &(turn + 1).to_string()))
                })),
            }
        }
        Self { path, lines }
    }

    fn argument(&self) -> Option<String> {
        let path = &self.path;
        if path.starts_with("externs") {
            return Some(format!("--externs={path}"));
        }
        (path.ends_with("js") && !path.contains("node_modules")).then(|| path.clone())
    }
}

impl Line {
    fn new(origin: usize, text: &str) -> Self {
        let (code, marks) = text.split_once(FINDINGS_MARK).unwrap_or((text, ""));
        let codes = marks.split_whitespace().map(str::to_owned).collect();
        Self { origin, codes, code: code.to_owned() }
    }

    /// The type that its last expression must have, if it says.
    pub fn expected_type(&self) -> Option<&str> {
        self.code.split_once(TYPE_MARK).map(|it| it.1.trim())
    }
}
