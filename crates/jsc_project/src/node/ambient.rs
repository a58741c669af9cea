//! The declarations that are part of a program without being imported.

use std::path::{Path, PathBuf};

use jsc_hir::File;

use super::is_typescript;
use super::resolver::Resolver;
use crate::paths;

/// They are declared even without `@types/node`, as Node's modules are.
pub(super) const NODE_GLOBALS: [&str; 7] =
    ["Buffer", "BufferEncoding", "NodeJS", "clearImmediate", "global", "process", "setImmediate"];

/// Finds the packages of types, and what files refer to.
pub(super) struct Surroundings<'a> {
    resolver: &'a Resolver<'a>,
    roots: Vec<PathBuf>,
}

impl<'a> Surroundings<'a> {
    pub(super) fn new(resolver: &'a Resolver<'a>) -> Self {
        let roots = match &resolver.lookup.type_roots {
            Some(roots) => roots.iter().map(|root| resolver.absolute(root)).collect(),
            None => {
                let project = resolver.absolute(&resolver.lookup.project);
                project.ancestors().map(|folder| folder.join("node_modules/@types")).collect()
            }
        };
        Self { resolver, roots }
    }

    /// The main file of each package of types that the project includes.
    pub(super) fn packages(&self) -> Vec<PathBuf> {
        let lookup = self.resolver.lookup;
        let project = self.resolver.absolute(&lookup.project);
        let names = lookup.types.clone().unwrap_or_else(|| packages_in(&self.roots));
        names.iter().filter_map(|it| self.resolver.types(it, &project, &self.roots)).collect()
    }

    /// The declarations that the `/// <reference … />` comments of `file` point to.
    pub(super) fn referenced_by(&self, file: &File) -> Vec<PathBuf> {
        let folder = || self.resolver.absolute(Path::new(&file.source.path).join(".."));
        let locate = |(key, value): (&str, &str)| match key {
            "path" => {
                let path = paths::normalise(folder().join(value));
                let extended = ["ts", "d.ts"].into_iter().map(|it| path.with_added_extension(it));
                [path.clone()]
                    .into_iter()
                    .chain(extended)
                    .find(|it| is_typescript(it) && it.is_file())
            }
            "types" => self.resolver.types(value, &folder(), &self.roots),
            _ => None,
        };
        references(&file.source.text).filter_map(locate).collect()
    }
}

fn packages_in(roots: &[PathBuf]) -> Vec<String> {
    let entries = roots.iter().filter_map(|root| root.read_dir().ok()).flatten().flatten();
    let names = entries.filter_map(|it| it.file_name().into_string().ok());
    let mut names: Vec<String> = names.filter(|it| !it.starts_with('.')).collect();
    // Declarations merge in the order of their files.
    names.sort_unstable();
    names
}

/// The `path`, `types` or `lib` of each `/// <reference … />` among the comments that `text` starts with.
pub(crate) fn references(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut rest = text;
    let lines = std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start();
            if let Some(comment) = rest.strip_prefix("/*") {
                rest = comment.split_once("*/")?.1;
            } else if rest.starts_with("//") || rest.starts_with("#!") {
                let line;
                (line, rest) = rest.split_once('\n').unwrap_or((rest, ""));
                return Some(line);
            } else {
                return None;
            }
        }
    });
    lines.filter_map(|line| {
        let tag = line.strip_prefix("///")?.trim_start().strip_prefix("<reference ")?;
        let mut parts = tag.split(['"', '\'']);
        let mut attributes =
            std::iter::from_fn(|| Some((parts.next()?.trim_matches([' ', '=']), parts.next()?)));
        attributes.find(|(key, _)| ["path", "types", "lib"].contains(key))
    })
}
