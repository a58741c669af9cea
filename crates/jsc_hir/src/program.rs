//! The linked program: all files, with one symbol for each name that they share.

use std::sync::{Arc, OnceLock};

use dashmap::{DashMap, DashSet};
use jsc_diagnostics::{Diagnostic, FileId, Name, Span, TextSize};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::ambient::Global;
use crate::link::{DeclaredModules, ModuleMap, Positions};
use crate::summary::variable_symbol;
use crate::{
    BindingId, ClassId, Declaration, DeclarationKind, DocId, ExprId, File, FunctionId, LinkOptions,
    Meaning, ModuleKind, ScopeId, Slot, Summary, Symbol, SymbolId,
};

/// The declarations of one built-in global name, parsed on first use.
#[derive(Clone, Copy, Debug)]
pub struct BuiltIn {
    /// The global name.
    pub name: &'static str,
    /// Externs that declare it and its members.
    pub source: &'static str,
}

/// Programs share files, and linking changes only its own summary of each.
#[derive(Debug)]
pub(crate) struct Unit {
    pub(crate) file: Arc<File>,
    pub(crate) summary: Summary,
}

/// All files of a run, linked. It is immutable, and shared by all threads.
#[derive(Debug)]
pub struct Program {
    /// In input order.
    pub(crate) inputs: Vec<Unit>,
    pub(crate) positions: Positions,
    pub(crate) built_ins: Vec<(Global, OnceLock<Box<Unit>>)>,
    pub(crate) built_in_positions: FxHashMap<&'static str, usize>,
    pub(crate) globals: FxHashMap<Slot, SymbolId>,
    /// The file that provides each Closure namespace.
    pub(crate) namespaces: FxHashMap<Name, FileId>,
    pub(crate) modules: ModuleMap,
    pub(crate) declared_modules: DeclaredModules,
    /// For the exports of a module, each `export * from` with the file that it is in.
    pub(crate) reexports: FxHashMap<SymbolId, Vec<(FileId, Name)>>,
    pub(crate) options: LinkOptions,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) alias_targets: DashMap<(SymbolId, Meaning), Option<SymbolId>, FxBuildHasher>,
    pub(crate) broken_items: DashSet<(FileId, ScopeId), FxBuildHasher>,
    pub(crate) is_linked: bool,
    /// Present if a file may be replaced.
    pub(crate) originals: Option<crate::revision::Originals>,
}

impl Program {
    /// The inputs, in order.
    pub fn files(&self) -> impl ExactSizeIterator<Item = &File> {
        self.inputs.iter().map(|unit| &*unit.file)
    }

    /// How many files come before the file `id`: the inputs in order, then the built-ins. Whatever
    /// depends on an order of files must go by this, and not by their ids.
    #[inline]
    pub fn position(&self, id: FileId) -> usize {
        self.positions.of(id)
    }

    /// A key that sorts places by the position of their file, and then within it.
    pub fn order_of(&self, span: Span) -> (usize, TextSize, TextSize) {
        (self.position(span.file), span.range.start(), span.range.end())
    }

    /// An input, or the declarations of a built-in.
    #[inline]
    pub fn file(&self, id: FileId) -> &File {
        &self.unit(id).file
    }

    /// What the file `id` declares and imports.
    pub fn summary(&self, id: FileId) -> &Summary {
        &self.unit(id).summary
    }

    /// The options that it was linked with.
    pub fn options(&self) -> &LinkOptions {
        &self.options
    }

    /// What linking found wrong: modules and namespaces that no input provides.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The inputs that the file `id` imports or requires.
    pub fn dependencies(&self, id: FileId) -> Vec<FileId> {
        let mentions = self.summary(id).dependencies.iter();
        mentions.filter_map(|mention| self.dependency_target(id, mention)).collect()
    }

    /// The file with the `goog.provide` or `goog.module` of `namespace`.
    pub fn provider_of(&self, namespace: &str) -> Option<FileId> {
        self.namespaces.get(&Name::from_existing(namespace)?).copied()
    }

    #[inline]
    pub(crate) fn unit(&self, id: FileId) -> &Unit {
        self.inputs.get(self.position(id)).unwrap_or_else(|| self.built_in_unit(id))
    }

    fn built_in_unit(&self, id: FileId) -> &Unit {
        let (global, unit) = &self.built_ins[self.position(id) - self.inputs.len()];
        unit.get_or_init(|| {
            let file = Arc::new(File::of_global(id, global));
            Box::new(Unit { summary: Summary::of_global(&file, global), file })
        })
    }

    /// Whether `id` is the file of a built-in.
    #[inline]
    pub fn is_built_in(&self, id: FileId) -> bool {
        self.positions.is_built_in(id)
    }

    /// The file that declares the built-in global `name`.
    pub fn built_in_file(&self, name: &str) -> Option<FileId> {
        let position = self.built_in_positions.get(name)?;
        Some(self.positions.built_in(*position))
    }

    /// Whether `name` is a built-in of which nothing is known but that it exists.
    pub(crate) fn is_unread_global(&self, name: &str) -> bool {
        let position = self.built_in_positions.get(name);
        position.is_some_and(|&it| matches!(self.built_ins[it].0, Global::Unread(_)))
    }

    /// The symbol `id`.
    #[inline]
    pub fn symbol(&self, id: SymbolId) -> &Symbol {
        let symbols = &self.unit(id.file).summary.symbols;
        symbols.get(id.index as usize).unwrap_or_else(|| self.member_on_demand(id))
    }

    /// The symbols in the table of `file`, without those that were merged into others.
    pub fn symbols(&self, file: FileId) -> impl Iterator<Item = (SymbolId, &Symbol)> {
        let ids = (0..).map(move |index| SymbolId { file, index });
        ids.zip(&self.summary(file).symbols).filter(|(_, symbol)| symbol.merged_into.is_none())
    }

    /// How many symbols the table of `file` has, merged ones included.
    pub fn symbol_count(&self, file: FileId) -> usize {
        self.summary(file).symbols.len()
    }

    /// How many files there are, built-ins included. In a workspace, ids that are out of use count
    /// too, so that a table of this length has room for every id.
    pub fn file_count(&self) -> usize {
        self.positions.id_count()
    }

    /// The annotation of `declaration`.
    pub fn doc_of(&self, declaration: &Declaration) -> Option<&jsc_jsdoc::Doc> {
        match declaration.kind {
            DeclarationKind::Item(_) => Some(&self.body_of(declaration)?.doc),
            DeclarationKind::ItemMember(..) => Some(&self.declared_member(declaration)?.doc),
            _ => self.file(declaration.file).doc(declaration.doc),
        }
    }

    /// The symbol that stands for `id` since linking.
    #[inline]
    pub(crate) fn canonical(&self, mut id: SymbolId) -> SymbolId {
        while let Some(next) = self.symbol(id).merged_into {
            id = next;
        }
        id
    }

    /// The symbol of a variable.
    #[inline]
    pub fn variable(&self, file: FileId, binding: BindingId) -> SymbolId {
        self.canonical(variable_symbol(file, binding))
    }

    /// The symbol that a function is the value of. For a class's constructor it is the class's.
    pub fn function_symbol(&self, file: FileId, function: FunctionId) -> Option<SymbolId> {
        self.summary(file).functions.get(function).map(|&it| self.canonical(it))
    }

    /// The symbol that a class is the value of.
    pub fn class_symbol(&self, file: FileId, class: ClassId) -> Option<SymbolId> {
        self.summary(file).classes.get(class).map(|&it| self.canonical(it))
    }

    /// The symbol that an object literal defines, or that the target of an assignment is.
    pub fn expr_symbol(&self, file: FileId, expr: ExprId) -> Option<SymbolId> {
        self.summary(file).exprs.get(&expr).map(|&it| self.canonical(it))
    }

    /// The symbol that an annotation declares.
    pub fn documented_symbol(&self, file: FileId, doc: DocId) -> Option<SymbolId> {
        self.summary(file).documented.get(doc).map(|&it| self.canonical(it))
    }

    /// What the module `file` exports.
    pub fn exports(&self, file: FileId) -> Option<SymbolId> {
        self.summary(file).exports.map(|it| self.canonical(it))
    }

    /// Whether the variables at the top level of `file` are global.
    pub fn is_script(&self, file: FileId) -> bool {
        self.summary(file).kind == ModuleKind::Script
    }

    /// The dotted name of `id`, for messages.
    pub fn qualified_name(&self, id: SymbolId) -> String {
        let chain = std::iter::successors(Some(id), |&id| self.symbol(id).parent);
        let mut parts: Vec<&str> = Vec::new();
        for link in chain {
            match self.symbol(link).slot {
                Slot::Named(name) => parts.push(name.as_str()),
                Slot::Prototype => parts.push("prototype"),
                Slot::Exports if self.summary(link.file).kind == ModuleKind::Goog => {
                    parts.extend(
                        self.summary(link.file).provides.first().map(|it| it.name.as_str()),
                    );
                }
                Slot::Exports if parts.is_empty() => parts.push("exports"),
                Slot::Anonymous => parts.push("<anonymous>"),
                Slot::Exports | Slot::Instance | Slot::Types => {}
            }
        }
        parts.reverse();
        parts.join(".")
    }
}
