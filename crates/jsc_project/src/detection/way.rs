//! How a file was read, as the note on detection puts it.

use std::fmt;

use jsc_hir::{File, FileTraits};
use jsc_lower::Pragmas;

use super::has_pragma;
use crate::{Dialect, TypeOptions};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Way {
    AsUsual,
    ByPragma,
    Embedded,
    NodeWithClosure,
    NodeWithFlow,
    NodeWithTypeScript,
}

impl Way {
    pub(super) fn of(file: &File, types: &TypeOptions) -> Self {
        match types.dialect_of(file) {
            _ if file.traits.contains(FileTraits::EMBEDDED) => Self::Embedded,
            _ if !file.traits.contains(FileTraits::NODE_STYLE) => Self::AsUsual,
            _ if has_pragma(Pragmas::of(&file.source.text)) => Self::ByPragma,
            Dialect::TypeScript => Self::NodeWithTypeScript,
            Dialect::Flow => Self::NodeWithFlow,
            _ => Self::NodeWithClosure,
        }
    }
}

impl fmt::Display for Way {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AsUsual => "as Closure Compiler does",
            Self::ByPragma => "by the pragma at the top",
            Self::Embedded => "for the annotations in scripts",
            Self::NodeWithClosure => "as Node-style code with Closure's JSDoc",
            Self::NodeWithFlow => "as Node-style code with Flow's types",
            Self::NodeWithTypeScript => "as Node-style code with TypeScript's JSDoc",
        })
    }
}
