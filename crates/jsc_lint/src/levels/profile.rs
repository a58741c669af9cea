//! What makes the levels of one file differ from those of another.

use jsc_hir::{File, FileRole};
use jsc_lower::{Dialect, Pragmas, TypeOptions};

use crate::Settings;

/// The tool whose findings a file gets by default, and whether the file asks for them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Profile {
    pub(crate) tool: Tool,
    /// What a pragma or `--checkJs` says. Without either, the levels in the flags decide.
    pub(crate) is_checked: Option<bool>,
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
            _ => return Self::default(),
        };
        let by_flag = settings.check_js && file.source.role == FileRole::Code;
        Self { tool, is_checked: pragma.or(by_flag.then_some(true)) }
    }
}
