//! What a pass can see and do.

use std::cell::RefCell;
use std::sync::Arc;

use jsc_diagnostics::{Code, Diagnostic, Span};
use jsc_hir::{ExprId, File, Node, Program};
use jsc_infer::{FileTypes, Origins};
use jsc_lower::{Lowering, Origin};
use jsc_types::Graph;

use crate::api::Indexes;
use crate::per_file::PerFile;
use crate::suppression::directives;
use crate::{Directive, Level, Levels, PassOption, Settings};

/// A pass's view of one file.
pub struct Context<'a> {
    pub(crate) lowering: Lowering<'a>,
    pub(crate) file: &'a File,
    pub(crate) levels: &'a Levels<'a>,
    pub(crate) types: Option<FileTypes>,
    pub(crate) ancestors: Vec<Node>,
    pub(crate) indexes: Indexes,
    /// The name of the pass whose hook is running.
    pub(crate) pass: &'static str,
    pub(crate) diagnostics: RefCell<Vec<Diagnostic>>,
}

impl<'a> Context<'a> {
    /// All files, linked.
    pub fn program(&self) -> &'a Program {
        self.lowering.program
    }

    /// The types of annotations and declarations, worked out when they are asked for.
    pub fn lowering(&self) -> &Lowering<'a> {
        &self.lowering
    }

    /// The type graph, under this file's rules.
    pub fn graph(&self) -> Graph<'_> {
        self.lowering.graph(self.file.id)
    }

    /// The file being checked.
    pub fn file(&self) -> &'a File {
        self.file
    }

    /// The types of this file's expressions.
    ///
    /// # Panics
    ///
    /// If the pass does not say that it needs [`Need::InferredTypes`](crate::Need).
    pub fn types(&self) -> &FileTypes {
        self.types.as_ref().expect("a pass that reads inferred types says that it needs them")
    }

    /// Where the type of `expr` became unknown and why, if it is unknown.
    ///
    /// # Panics
    ///
    /// As [`Context::types`] does.
    pub fn why_unknown(&self, expr: ExprId) -> Option<Origin> {
        let types = self.types();
        let inferred = |file| (file == types.file).then_some(types);
        Origins::new(&self.lowering, &inferred).of(types.file, expr)
    }

    /// In a node hook, the nodes around the current one, from the inside out.
    pub fn ancestors(&self) -> impl Iterator<Item = Node> {
        self.ancestors.iter().rev().copied()
    }

    /// In a node hook, the node around the current one.
    pub fn parent(&self) -> Option<Node> {
        self.ancestors.last().copied()
    }

    /// What the user asked to have checked.
    pub fn settings(&self) -> &'a Settings {
        self.levels.settings
    }

    /// Whether `code` is on in this run. A pass need not ask before it reports.
    pub fn is_enabled(&self, code: Code) -> bool {
        self.levels.of(code) != Level::Off
    }

    /// The comments that silence the next line in this file's dialect, in order.
    pub fn directives(&self) -> Vec<Directive> {
        directives::collect(self.file, self.levels.profile.tool)
    }

    /// Where inference, or a pass that ran earlier on this file, has reported `code`.
    pub fn places_of(&self, code: Code) -> Vec<Span> {
        self.diagnostics.borrow().iter().filter(|it| it.code == code).map(|it| it.span).collect()
    }

    /// The value of an option of the running pass.
    ///
    /// # Panics
    ///
    /// If the pass does not list it with [`Pass::with_option`](crate::Pass::with_option).
    pub fn option<T: ?Sized>(&self, option: &PassOption<T>) -> &'a T {
        self.levels.options.get(self.pass, option)
    }

    /// Reports a finding. Levels and suppressions are applied afterwards.
    pub fn report(&self, diagnostic: Diagnostic) {
        self.diagnostics.borrow_mut().push(diagnostic);
    }
}

/// A pass's view of all files at once.
pub struct ProgramContext<'a> {
    pub(crate) per_file: &'a PerFile,
    pub(crate) lowering: Lowering<'a>,
    pub(crate) levels: &'a Levels<'a>,
    /// The name of the pass whose hook is running.
    pub(crate) pass: &'static str,
    pub(crate) diagnostics: RefCell<Vec<Diagnostic>>,
}

impl<'a> ProgramContext<'a> {
    /// All files, linked.
    pub fn program(&self) -> &'a Program {
        self.lowering.program
    }

    /// The types of annotations and declarations, worked out when they are asked for.
    pub fn lowering(&self) -> &Lowering<'a> {
        &self.lowering
    }

    /// The value of an option of the running pass.
    ///
    /// # Panics
    ///
    /// If the pass does not list it with [`Pass::with_option`](crate::Pass::with_option).
    pub fn option<T: ?Sized>(&self, option: &PassOption<T>) -> &'a T {
        self.levels.options.get(self.pass, option)
    }

    /// What `gather`, which captures nothing, makes of each input, in order. It runs in parallel, and
    /// in an editor only on the files that have changed.
    pub fn per_file<T: Send + Sync + 'static>(
        &self,
        gather: impl Fn(&File) -> T + Sync + 'static,
    ) -> Vec<Arc<T>> {
        self.per_file.gather(self.program(), gather)
    }

    /// What the user asked to have checked.
    pub fn settings(&self) -> &'a Settings {
        self.levels.settings
    }

    /// The inputs that `test` accepts, which is remembered as by [`ProgramContext::per_file`].
    pub fn files_where(&self, test: impl Fn(&File) -> bool + Sync + 'static) -> Vec<&'a File> {
        let files = self.program().files().zip(self.per_file(test));
        files.filter(|it| *it.1).map(|it| it.0).collect()
    }

    /// Reports a finding in any input. Levels and suppressions are applied afterwards.
    pub fn report(&self, diagnostic: Diagnostic) {
        self.diagnostics.borrow_mut().push(diagnostic);
    }
}
