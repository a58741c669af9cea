use text_size::TextRange;

/// A file of a program. In a single run it is the file's position among the inputs. In a workspace a
/// file keeps its id while others come and go, so the order of ids means nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(u32);

impl FileId {
    /// The file with the number `index`.
    pub const fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// Its number, which is small enough to index a table.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A range of bytes in the decoded (UTF-8) text of one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    /// The file.
    pub file: FileId,
    /// The bytes.
    pub range: TextRange,
}

impl Span {
    /// The bytes `range` of `file`.
    pub const fn new(file: FileId, range: TextRange) -> Self {
        Self { file, range }
    }
}

impl Ord for Span {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        let key = |span: &Self| (span.file, span.range.start(), span.range.end());
        key(self).cmp(&key(other))
    }
}

impl PartialOrd for Span {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}
