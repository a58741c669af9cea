//! What makes the levels of one file differ from those of another.

use jsc_hir::{File, FileRole, FileTraits};
use jsc_lower::{Dialect, Pragmas, TypeOptions};

use crate::Settings;

/// The tool whose findings a file gets by default, and whether the file asks for them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Profile {
    pub(crate) tool: Tool,
    /// What a pragma or `--checkJs` says. Without either, the levels in the flags decide.
    pub(crate) is_checked: Option<bool>,
    /// Whether it was found to be part of a Node-style project.
    pub(crate) is_node_style: bool,
    /// Whether its code is embedded in a component or a page.
    pub(crate) is_embedded: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Tool {
    #[default]
    Closure,
    TypeScript {
        strict_null_checks: bool,
    },
    Flow,
}

impl Profile {
    pub(crate) fn of(file: &File, types: &TypeOptions, settings: &Settings) -> Self {
        let pragmas = Pragmas::of(&file.source.text);
        let (tool, pragma) = match types.dialect_of(file) {
            Dialect::TypeScript => {
                let tool = Tool::TypeScript { strict_null_checks: types.strict_null_checks };
                (tool, pragmas.typescript)
            }
            Dialect::Flow => (Tool::Flow, pragmas.flow),
            _ => (Tool::Closure, None),
        };
        let by_flag =
            settings.check_js && tool != Tool::Closure && file.source.role == FileRole::Code;
        Self {
            tool,
            // All that a file of declarations can get is word that it was not read.
            is_checked: file.only_declares().then_some(true).or(pragma).or(by_flag.then_some(true)),
            is_node_style: file.traits.contains(FileTraits::NODE_STYLE),
            is_embedded: file.traits.contains(FileTraits::EMBEDDED),
        }
    }
}
