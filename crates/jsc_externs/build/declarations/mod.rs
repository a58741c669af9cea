//! Groups the declaration files under `ts/` by global name.
//!
//! The files keep to a layout that needs no parser. A declaration starts in the first column, and
//! its other lines are indented or close it. A comment that is only the name of a library, such as
//! `// ES2015`, holds for what follows it in the same block.

mod cut;
mod template;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use self::cut::{Item, Kind, cut};
pub(crate) use self::template::expand;

#[derive(Default)]
pub(crate) struct Declarations {
    globals: BTreeMap<String, Vec<Item>>,
}

impl Declarations {
    /// Adds a file whose declarations are in `library` unless they say otherwise.
    pub(crate) fn declare(&mut self, library: &str, text: &str) -> Result<(), String> {
        for item in cut(text, library)? {
            let items = self.globals.entry(item.name.clone()).or_default();
            if item.kind != Kind::Function && items.iter().any(|it| it.is_rival_of(&item)) {
                return Err(format!("`{}` is declared twice", item.name));
            }
            items.push(item);
        }
        Ok(())
    }

    /// Adds a file that corrects others. An interface or namespace replaces the members that it
    /// names, and anything else replaces the declarations of its kind.
    pub(crate) fn supplement(&mut self, library: &str, text: &str) -> Result<(), String> {
        let mut replaced = BTreeSet::new();
        for item in cut(text, library)? {
            let items = self.globals.entry(item.name.clone()).or_default();
            let merges = |it: &&mut Item| it.kind == item.kind && item.kind == Kind::Interface;
            if let Some(present) = items.iter_mut().find(merges) {
                present.take_members(item);
                continue;
            }
            if replaced.insert((item.name.clone(), item.kind.is_type(), item.library().to_owned()))
            {
                items.retain(|it| !it.is_rival_of(&item));
            }
            items.push(item);
        }
        Ok(())
    }

    /// The tables `LIBRARIES` and `GLOBALS`, as Rust.
    pub(crate) fn tables(&self) -> Result<String, std::fmt::Error> {
        let lines = self.globals.values().flatten().flat_map(|it| &it.lines);
        let libraries = Vec::from_iter(BTreeSet::from_iter(lines.flat_map(|it| &it.libraries)));
        let mut table = format!("const LIBRARIES: &[&str] = &{libraries:?};\n");
        table += "static GLOBALS: &[Global] = &[\n";
        for (name, items) in &self.globals {
            let (mut text, mut pieces) = (String::new(), String::new());
            let lines = Vec::from_iter(items.iter().flat_map(|it| &it.lines));
            for run in lines.chunk_by(|a, b| a.libraries == b.libraries) {
                let bit = |name| libraries.binary_search(&name).map_or(0, |it| 1_u32 << it);
                let needs = run[0].libraries.iter().map(bit).fold(0, |all, it| all | it);
                let start = text.len();
                text.extend(run.iter().flat_map(|it| [&it.text, "\n"]));
                write!(pieces, "(Libraries({needs}), {start}..{}),", text.len())?;
            }
            writeln!(table, "Global {{ name: {name:?}, text: {text:?}, pieces: &[{pieces}] }},")?;
        }
        Ok(table + "];\n")
    }
}
