//! Groups externs declarations by the global name that they are made on.
//!
//! The files keep to a layout that needs no JavaScript parser: a declaration is a JSDoc comment
//! followed by a statement of one line, and only `//` comments and blank lines stand between.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub(crate) struct Index {
    pub(crate) chunks: BTreeMap<String, Chunk>,
}

pub(crate) struct Chunk {
    pub(crate) library: &'static str,
    declarations: Vec<Declaration>,
}

struct Declaration {
    /// What is declared: `Array`, `Array.prototype.map` or `Array.prototype[Symbol.iterator]`.
    path: String,
    text: String,
    line: usize,
}

impl Index {
    /// Adds a file whose names are all new, each with its declarations in one run.
    pub(crate) fn declare(&mut self, library: &'static str, text: &str) -> Result<(), String> {
        let mut current_name = String::new();
        for declaration in cut(text)? {
            let name = declaration.global_name();
            if name != current_name && self.chunks.contains_key(name) {
                return Err(declaration.error("is apart from the other declarations on its name"));
            }
            current_name = name.to_owned();
            let chunk = self.chunk_for(library, &declaration)?;
            if chunk.position_of(&declaration.path).is_some() {
                return Err(declaration.error("is declared twice"));
            }
            chunk.declarations.push(declaration);
        }
        Ok(())
    }

    /// Adds a file that may also extend the library's names and replace their declarations.
    pub(crate) fn supplement(&mut self, library: &'static str, text: &str) -> Result<(), String> {
        for declaration in cut(text)? {
            let chunk = self.chunk_for(library, &declaration)?;
            match chunk.position_of(&declaration.path) {
                Some(position) => chunk.declarations[position] = declaration,
                None => chunk.declarations.push(declaration),
            }
        }
        Ok(())
    }

    fn chunk_for(
        &mut self,
        library: &'static str,
        declaration: &Declaration,
    ) -> Result<&mut Chunk, String> {
        let name = declaration.global_name();
        if name != declaration.path && !self.chunks.contains_key(name) {
            return Err(declaration.error("comes before the declaration of its global name"));
        }
        let empty = Chunk { library, declarations: Vec::new() };
        let chunk = self.chunks.entry(name.to_owned()).or_insert(empty);
        if chunk.library != library {
            return Err(declaration.error("is on a name of another library"));
        }
        Ok(chunk)
    }
}

impl Chunk {
    pub(crate) fn source(&self) -> String {
        self.declarations.iter().map(|declaration| declaration.text.as_str()).collect()
    }

    pub(crate) fn member_names(&self) -> BTreeSet<&str> {
        let paths = self.declarations.iter().map(|declaration| &declaration.path);
        let named = paths.filter(|path| !path.ends_with(']'));
        named.filter_map(|path| Some(path.rsplit_once('.')?.1)).collect()
    }

    fn position_of(&self, path: &str) -> Option<usize> {
        self.declarations.iter().position(|declaration| declaration.path == path)
    }
}

impl Declaration {
    fn global_name(&self) -> &str {
        self.path.split(['.', '[']).next().unwrap_or_default()
    }

    fn error(&self, problem: &str) -> String {
        format!("line {}: `{}` {problem}", self.line, self.path)
    }
}

fn cut(text: &str) -> Result<Vec<Declaration>, String> {
    let mut declarations = Vec::new();
    let mut pending = String::new();
    for (line, content) in (1..).zip(text.lines()) {
        if content.is_empty() || content.starts_with("//") {
            continue;
        }
        let is_documented = pending.ends_with("*/\n");
        pending.extend([content, "\n"]);
        if content.starts_with("/**") || content.starts_with(" *") {
            continue;
        }
        let Some(path) = declared_path(content).filter(|_| is_documented) else {
            return Err(format!(
                "line {line}: expected a JSDoc comment and a one-line declaration"
            ));
        };
        let text = std::mem::take(&mut pending);
        declarations.push(Declaration { path: path.to_owned(), text, line });
    }
    if !pending.is_empty() {
        return Err("the last comment documents nothing".to_owned());
    }
    Ok(declarations)
}

fn declared_path(statement: &str) -> Option<&str> {
    let keyword = ["function ", "var "].iter().find_map(|keyword| statement.strip_prefix(keyword));
    let (path, _) = keyword.unwrap_or(statement).split_once([' ', '(', ';'])?;
    (!path.is_empty() && statement.ends_with([';', '}'])).then_some(path)
}
