//! From the evidence of a package and its files to the reading of each.
//!
//! A file that only Closure Compiler can load, or only Node, is read so. The others show little on
//! their own, and follow the majority of their package.

use jsc_hir::FileTraits;

use super::evidence::{Evidence, Loading, Notation, has_pragma};
use super::package::Package;
use crate::Dialect;
use crate::reading::Reading;

/// What the files of one package have in common.
#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    notation: Notation,
    /// Whether its ES modules are for Node or a bundler, also those that a browser could load.
    has_node_modules: bool,
    has_flow: bool,
}

impl Style {
    pub(super) fn of(package: &Package, files: &[&Evidence]) -> Self {
        let count = |holds: &dyn Fn(&Evidence) -> bool| files.iter().filter(|it| holds(it)).count();
        let loaded = |loading| count(&|file| file.loading == loading);
        let noted = |notation| count(&|file| file.notation() == Some(notation));
        let uses_closure = package.depends_on_closure || loaded(Loading::Closure) > 0;
        let is_for_node =
            package.folder.is_some() || loaded(Loading::NodeModule) + loaded(Loading::CommonJs) > 0;

        let notation = match (noted(Notation::Closure), noted(Notation::TypeScript)) {
            _ if package.is_for_typescript && loaded(Loading::Closure) == 0 => Notation::TypeScript,
            (0, 0) if is_for_node && !uses_closure => Notation::TypeScript,
            // Closure's dialect takes TypeScript's spellings, so a few of them prove nothing.
            _ if !is_for_node && count(&|file| file.closure_forms > 0) > 0 => Notation::Closure,
            (closure, typescript) if closure >= typescript => Notation::Closure,
            _ => Notation::TypeScript,
        };
        Self {
            notation,
            has_node_modules: loaded(Loading::NodeModule) > loaded(Loading::BrowserModule)
                || (package.has_es_modules && !uses_closure),
            has_flow: package.is_for_flow || count(&|file| file.pragmas.flow.is_some()) > 0,
        }
    }

    /// How to read `file`, or nothing if as Closure Compiler does. `is_for_node` is what is known
    /// apart from its code.
    pub(super) fn reading(self, file: &Evidence, is_for_node: bool) -> Option<Reading> {
        let has_flow_syntax = self.has_flow && file.needs_flow;
        let is_node_style = match file.loading {
            Loading::Closure => false,
            _ if is_for_node || has_pragma(file.pragmas) || has_flow_syntax => true,
            _ if self.notation == Notation::TypeScript => true,
            Loading::NodeModule | Loading::CommonJs => true,
            Loading::Module | Loading::BrowserModule => self.has_node_modules,
            Loading::Script => false,
        };
        let mut traits = FileTraits::NODE_STYLE;
        // TypeScript and Flow have their own notion of a module, for the files that they check.
        if !has_pragma(file.pragmas) {
            traits.set(FileTraits::OWN_SCOPE, file.loading == Loading::CommonJs);
            traits.set(FileTraits::SHARES_GLOBALS, file.may_export);
        }
        let dialect = if has_flow_syntax {
            Dialect::Flow
        } else if [Some(self.notation), file.notation()].contains(&Some(Notation::TypeScript)) {
            traits |= FileTraits::TYPESCRIPT;
            Dialect::TypeScript
        } else {
            Dialect::Closure
        };
        is_node_style.then_some(Reading { dialect, traits })
    }
}
