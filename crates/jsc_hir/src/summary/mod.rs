//! What one file declares, imports and exports. It depends on that file alone.

mod chrome;
mod code;
mod extensions;
mod flow;
mod items;
mod modules;
mod paths;
mod polymer;
mod type_names;
mod values;
mod wrappers;

use crate::PropertyId;
use std::sync::OnceLock;

use indexmap::IndexMap;
use jsc_diagnostics::{FileId, Name, TextRange};
use jsc_jsdoc::Ident;
use la_arena::ArenaMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

pub use extensions::Extension;
pub use modules::{Dependency, DependencyKind, ModuleKind};

use crate::ambient::Global;
use crate::symbol::{Reference, Root};
use crate::{
    BindingId, ClassId, Declaration, DeclarationFlags, DeclarationKind, Declarator, DocId, ExprId,
    ExprKind, File, FileTraits, FunctionId, Node, ScopeId, Slot, Symbol, SymbolId,
};

/// The symbols of one file and its place among modules.
#[derive(Debug, Default)]
pub struct Summary {
    /// Which module system it uses.
    pub kind: ModuleKind,
    /// The Closure namespaces that it provides, or its `goog.module` name.
    pub provides: Vec<Ident>,
    /// What it imports or requires, in source order.
    pub dependencies: Vec<Dependency>,
    /// The first symbols are the file's variables, index for index.
    pub(crate) symbols: Vec<Symbol>,
    /// Names that are declared or extended without a variable of this file.
    pub(crate) globals: IndexMap<Slot, SymbolId, FxBuildHasher>,
    pub(crate) exports: Option<SymbolId>,
    /// The specifiers of `export * from`, each after the exports that it adds to.
    pub(crate) reexported: Vec<(SymbolId, Name)>,
    pub(crate) modules: Vec<items::DeclaredModule>,
    /// The symbol of each item of its outline, or of each of Flow's `declare module`.
    pub(crate) items: ArenaMap<ScopeId, SymbolId>,
    /// For each item, the symbols of its members.
    pub(crate) members: Box<[OnceLock<Box<[Symbol]>>]>,
    /// The names that are no variables: those of annotations, and the items that are not exported.
    pub(crate) type_names: FxHashMap<(ScopeId, Name), SymbolId>,
    pub(crate) functions: ArenaMap<FunctionId, SymbolId>,
    pub(crate) classes: ArenaMap<ClassId, SymbolId>,
    /// The symbols of object literals and of the targets of assignments.
    pub(crate) exprs: FxHashMap<ExprId, SymbolId>,
    /// The symbol that each annotation declares.
    pub(crate) documented: ArenaMap<DocId, SymbolId>,
    pub(crate) extensions: Vec<Extension>,
    /// The declarators that destructure, each with the place of its pattern, in source order.
    destructurings: Vec<(TextRange, Declarator)>,
    /// The exports of each module that it wraps in `goog.loadModule`.
    pub(crate) loaded: FxHashMap<Name, SymbolId>,
    /// Whether the body of some function counts as its top level.
    pub(crate) has_wrappers: bool,
    /// The entries whose annotation is about a property of an element, and not about their value.
    element_properties: FxHashSet<PropertyId>,
}

/// Which calls and names, besides the language's own, declare something.
#[derive(Clone, Copy, Default)]
pub(crate) struct Conventions {
    pub(crate) common_js: bool,
    pub(crate) polymer: bool,
    pub(crate) chrome: bool,
}

impl Summary {
    /// Whether the entry `id` of an object literal describes a property of a Polymer element.
    pub fn is_element_property(&self, id: PropertyId) -> bool {
        self.element_properties.contains(&id)
    }

    /// The declarator whose pattern declares the variable written at `name`.
    pub fn destructuring(&self, name: TextRange) -> Option<Declarator> {
        let after = self.destructurings.partition_point(|(range, _)| range.start() <= name.start());
        let (range, declarator) = self.destructurings[after.checked_sub(1)?];
        range.contains_range(name).then_some(declarator)
    }

    pub(crate) fn of(file: &File, conventions: Conventions) -> Self {
        let variables = file.bindings.values();
        // Most other symbols are members of a literal or a class, or have an annotation.
        let mut symbols =
            Vec::with_capacity(file.bindings.len() + file.properties.len() + file.docs.len());
        symbols.extend(variables.map(|it| Symbol::new(Slot::Named(it.name), None)));
        let kind = match file.is_es_module {
            // Flow lets a module import, and export types, and yet assign its values.
            true if file.is_flow && assigns_exports(file) => ModuleKind::CommonJs,
            true => ModuleKind::Es,
            false => ModuleKind::Script,
        };
        let summary = Summary { symbols, kind, ..Summary::default() };
        let mut collector =
            Collector { file, conventions, summary, context: Context::default(), loading: None };
        if let Some(outline) = file.outline() {
            collector.declare_items(outline);
        }
        for &stmt in &file.body {
            collector.visit(Node::Stmt(stmt));
        }
        if file.traits.contains(FileTraits::OWN_SCOPE) {
            collector.exports();
        }
        collector.declare_type_names();
        collector.summary
    }

    /// The summary of the `file` that was built for `global`.
    pub(crate) fn of_global(file: &File, global: &Global) -> Self {
        let mut summary = Self::of(file, Conventions::default());
        if let Global::Unread(_) = global {
            // Its one variable is like an import that is not read: any name under it may exist.
            summary.symbols[0].alias = Some(Box::new(Reference::to(Root::Unread)));
        }
        summary
    }
}

fn assigns_exports(file: &File) -> bool {
    file.exprs.values().any(|expr| {
        let ExprKind::Assign { target, .. } = expr.kind else { return false };
        let (root, path) = file.split_dotted(target);
        match (&file[root].kind, path.first()) {
            (ExprKind::Name { name, binding: None }, Some(first)) => {
                *name == "exports" || *name == "module" && *first == "exports"
            }
            _ => false,
        }
    })
}

pub(crate) fn variable_symbol(file: FileId, binding: BindingId) -> SymbolId {
    SymbolId { file, index: binding.into_raw().into_u32() }
}

/// Where in the file the walk is.
#[derive(Clone, Copy, Default)]
struct Context {
    function: Option<FunctionId>,
    /// What `this.x = …` adds to: a slot of that symbol, or the symbol itself.
    this: Option<(SymbolId, Option<Slot>)>,
    /// The flags that a declaration here gets from its position.
    flags: DeclarationFlags,
}

struct Collector<'a> {
    file: &'a File,
    conventions: Conventions,
    summary: Summary,
    context: Context,
    /// The `goog.loadModule` that the walk is in.
    loading: Option<wrappers::LoadedModule>,
}

impl Collector<'_> {
    fn symbol(&mut self, id: SymbolId) -> &mut Symbol {
        &mut self.summary.symbols[id.index as usize]
    }

    fn variable(&self, binding: BindingId) -> SymbolId {
        variable_symbol(self.file.id, binding)
    }

    fn new_symbol(&mut self, slot: Slot, parent: Option<SymbolId>) -> SymbolId {
        let index = self.summary.symbols.len() as u32;
        self.summary.symbols.push(Symbol::new(slot, parent));
        SymbolId { file: self.file.id, index }
    }

    fn member(&mut self, parent: SymbolId, slot: Slot) -> SymbolId {
        let next = SymbolId { file: self.file.id, index: self.summary.symbols.len() as u32 };
        let member = self.symbol(parent).members.get_or_insert_default().get_or_insert(slot, next);
        if member == next {
            self.new_symbol(slot, Some(parent));
        }
        member
    }

    fn global(&mut self, slot: Slot) -> SymbolId {
        if let Some(&known) = self.summary.globals.get(&slot) {
            return known;
        }
        let symbol = self.new_symbol(slot, None);
        self.summary.globals.insert(slot, symbol);
        symbol
    }

    /// A declaration at the current position, which the caller completes and adds.
    fn declaration(&self, node: Node, range: TextRange, doc: Option<DocId>) -> Declaration {
        Declaration {
            file: self.file.id,
            kind: DeclarationKind::Stub,
            doc,
            node: Some(node),
            function: self.context.function,
            range,
            flags: self.context.flags,
        }
    }

    fn declare(&mut self, symbol: SymbolId, declaration: Declaration, kind: DeclarationKind) {
        if let Some(doc) = declaration.doc {
            self.summary.documented.entry(doc).or_insert(symbol);
        }
        self.symbol(symbol).declarations.push(Declaration { kind, ..declaration });
    }
}
