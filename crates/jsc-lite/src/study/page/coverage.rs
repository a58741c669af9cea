//! The tree of folders, with the share of typed expressions in each.

use std::collections::BTreeMap;
use std::fmt;

use super::{Escaped, share};
use crate::study::FileCensus;

/// A folder, or a file.
#[derive(Default)]
pub(super) struct Tree<'a> {
    typed: usize,
    expressions: usize,
    /// The position of a file among the inputs.
    number: Option<usize>,
    /// Folders come first.
    entries: BTreeMap<(bool, &'a str), Tree<'a>>,
}

impl<'a> Tree<'a> {
    pub(super) fn of(files: &'a [FileCensus]) -> Self {
        let mut root = Self::default();
        for (number, file) in files.iter().enumerate() {
            let mut parts = file.file.split(std::path::is_separator).peekable();
            let mut tree = &mut root;
            while let Some(part) = parts.next() {
                tree = tree.entries.entry((parts.peek().is_none(), part)).or_default();
                tree.typed += file.typed;
                tree.expressions += file.expressions;
            }
            tree.number = Some(number);
        }
        root
    }

    fn write_entries(&self, f: &mut fmt::Formatter<'_>, is_top: bool) -> fmt::Result {
        for (&(_, name), mut tree) in &self.entries {
            let mut name = name.to_owned();
            // A folder that holds only a folder shares its row.
            while let Some((&(false, inner), only)) = tree.entries.first_key_value()
                && tree.entries.len() == 1
            {
                (name, tree) = (format!("{name}/{inner}"), only);
            }
            let (name, meter) = (Escaped(&name), Meter(tree.typed, tree.expressions));
            if let Some(number) = tree.number {
                writeln!(f, "<a class=\"row\" href=\"#{number}\"><span>{name}</span>{meter}</a>")?;
            } else {
                let open = if is_top && self.entries.len() <= 3 { " open" } else { "" };
                writeln!(
                    f,
                    "<details{open}><summary class=\"row\"><span>{name}/</span>{meter}</summary>"
                )?;
                tree.write_entries(f, false)?;
                f.write_str("</details>\n")?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Tree<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_entries(f, true)
    }
}

/// How many expressions are typed, of how many.
struct Meter(usize, usize);

impl fmt::Display for Meter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let &Self(typed, expressions) = self;
        let Some(share) = share(typed, expressions) else { return Ok(()) };
        write!(
            f,
            "<b class=\"meter\" title=\"{typed} of {expressions} expressions\">\
             <i style=\"width:{share:.1}%\"></i></b><small>{share:.1}%</small>"
        )
    }
}
