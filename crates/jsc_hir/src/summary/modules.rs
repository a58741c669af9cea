//! The declarations of the module systems: ES modules, Closure's and CommonJS.

use jsc_diagnostics::Name;
use jsc_jsdoc::Ident;

use super::Collector;
use crate::symbol::{Reference, Root};
use crate::{
    Declaration, DeclarationFlags, DeclarationKind, Export, ExprId, ExprKind, FileTraits, Import,
    Node, Slot, StmtId, StmtKind, SymbolId,
};

/// The module system of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ModuleKind {
    /// None, or `goog.provide`: its variables are global.
    #[default]
    Script,
    /// `goog.module`
    Goog,
    /// `import` and `export`
    Es,
    /// `require` and `module.exports`
    CommonJs,
}

/// One mention of another module.
#[derive(Clone, Copy, Debug)]
pub struct Dependency {
    /// How it is mentioned.
    pub kind: DependencyKind,
    /// The namespace or the path.
    pub specifier: Ident,
}

/// The ways to mention another module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DependencyKind {
    /// `goog.require`
    GoogRequire,
    /// `goog.requireType`
    GoogRequireType,
    /// `goog.forwardDeclare`
    GoogForwardDeclare,
    /// `import … from` or `export … from`
    Import,
    /// `import(…)`
    DynamicImport,
    /// `require(…)`
    Require,
    /// `@import`
    TypeImport,
}

impl DependencyKind {
    /// Whether the specifier is a Closure namespace and not a path.
    pub(crate) fn names_namespace(self) -> bool {
        matches!(self, Self::GoogRequire | Self::GoogRequireType | Self::GoogForwardDeclare)
    }
}

impl Collector<'_> {
    pub(super) fn exports(&mut self) -> SymbolId {
        if self.summary.kind == ModuleKind::Script
            && !self.file.traits.contains(FileTraits::SHARES_GLOBALS)
        {
            self.summary.kind = ModuleKind::CommonJs;
        }
        let exports = self.summary.exports.unwrap_or_else(|| self.new_symbol(Slot::Exports, None));
        *self.summary.exports.insert(exports)
    }

    fn is_free(&self, expr: ExprId, wanted: &str) -> bool {
        matches!(&self.file[expr].kind, ExprKind::Name { name, binding: None } if *name == wanted)
    }

    fn allows_common_js(&self) -> bool {
        self.conventions.common_js
            && matches!(self.summary.kind, ModuleKind::Script | ModuleKind::CommonJs)
    }

    pub(super) fn is_module_object(&self, expr: ExprId) -> bool {
        self.allows_common_js() && self.is_free(expr, "module")
    }

    /// The module's exports, if `expr` is `exports` or `module.exports`.
    pub(super) fn as_exports(&mut self, expr: ExprId) -> Option<SymbolId> {
        if let Some(loading) =
            self.loading.filter(|it| self.file.named_binding(expr) == Some(it.parameter))
        {
            return Some(loading.exports);
        }
        let is_exports = match &self.file[expr].kind {
            ExprKind::Member { object, name, .. } => {
                self.is_module_object(*object) && name.name == "exports"
            }
            ExprKind::Index { object, index, .. } => {
                self.is_module_object(*object)
                    && self.file.constant_key(*index).is_some_and(|it| it.name == "exports")
            }
            _ => {
                (self.summary.kind == ModuleKind::Goog || self.allows_common_js())
                    && self.is_free(expr, "exports")
            }
        };
        is_exports.then(|| self.exports())
    }

    pub(super) fn is_export(&mut self, symbol: SymbolId) -> bool {
        let exports = self.loading.map(|it| it.exports).or(self.summary.exports);
        (self.summary.kind == ModuleKind::Goog || self.loading.is_some())
            && (exports == Some(symbol) || exports == self.symbol(symbol).parent)
    }

    /// The module that the call `expr` fetches.
    pub(super) fn required(&self, expr: ExprId) -> Option<Root> {
        let (callee, specifier) = self.file.call_with_string(expr)?;
        if self.conventions.common_js && self.is_free(callee, "require") {
            return Some(self.module(specifier));
        }
        self.file.fetches_namespace(callee).then_some(Root::Namespace(specifier.name))
    }

    fn module(&self, specifier: Ident) -> Root {
        match specifier.name.strip_prefix("goog:") {
            Some(namespace) => Root::Namespace(Name::from(namespace)),
            None => Root::Module(self.file.id, specifier.name),
        }
    }

    pub(super) fn depend(&mut self, kind: DependencyKind, specifier: Ident) {
        self.summary.dependencies.push(Dependency { kind, specifier });
    }

    pub(super) fn note_dynamic_import(&mut self, arguments: &[ExprId]) {
        if let Some(argument) = arguments.first().map(|&argument| &self.file[argument])
            && let ExprKind::String(name) = argument.kind
        {
            self.depend(DependencyKind::DynamicImport, Ident { name, range: argument.range });
        }
    }

    pub(super) fn note_module_call(&mut self, call: ExprId) {
        let file = self.file;
        let ExprKind::Call { callee, .. } = file[call].kind else { return };
        if self.note_loaded_module_call(call, callee) {
            return;
        }
        if file.is_spelled(callee, "goog.module.declareLegacyNamespace")
            && let Some(&name) = self.summary.provides.first()
        {
            let (namespace, exports) = (self.provide(name, call), self.exports());
            return self.alias(namespace, Reference::to(Root::Symbol(exports)));
        }
        let Some((_, specifier)) = file.call_with_string(call) else { return };
        if self.conventions.common_js && self.is_free(callee, "require") {
            self.exports();
            return self.depend(DependencyKind::Require, specifier);
        }
        let ExprKind::Member { object, name, .. } = &file[callee].kind else { return };
        if self.context.function.is_some() || !file.is_spelled(*object, "goog") {
            return;
        }
        match name.name.as_str() {
            "provide" => {
                self.summary.provides.push(specifier);
                self.provide(specifier, call);
            }
            "module" | "declareModuleId" => {
                if !file.is_es_module {
                    self.summary.kind = ModuleKind::Goog;
                }
                self.summary.provides.push(specifier);
                self.exports();
            }
            "require" => self.depend(DependencyKind::GoogRequire, specifier),
            "requireType" => self.depend(DependencyKind::GoogRequireType, specifier),
            "forwardDeclare" => self.depend(DependencyKind::GoogForwardDeclare, specifier),
            _ => {}
        }
    }

    /// Declares the global `namespace` and each name before one of its dots.
    pub(super) fn provide(&mut self, namespace: Ident, call: ExprId) -> SymbolId {
        let declaration = self.declaration(Node::Expr(call), namespace.range, None);
        let mut symbol = None;
        for part in namespace.name.split('.') {
            let slot = Slot::Named(Name::from(part));
            let next = match symbol {
                Some(parent) => self.member(parent, slot),
                None => self.global(slot),
            };
            if self.symbol(next).declarations.is_empty() {
                self.declare(next, declaration, DeclarationKind::Provide);
            }
            symbol = Some(next);
        }
        symbol.expect("splitting yields at least one part")
    }

    pub(super) fn declare_alias(
        &mut self,
        symbol: SymbolId,
        site: Declaration,
        reference: Reference,
    ) {
        let flags = site.flags | DeclarationFlags::CONSTANT;
        self.declare(symbol, Declaration { flags, ..site }, DeclarationKind::Import);
        self.alias(symbol, reference);
    }

    pub(super) fn imported(&self, specifier: Ident, name: Option<Ident>) -> Reference {
        let root = self.module(specifier);
        let is_whole = |name: &Ident| matches!(root, Root::Namespace(_)) && name.name == "default";
        Reference::to(root).then(name.filter(|name| !is_whole(name)).map(|name| name.name))
    }

    pub(super) fn declare_import(&mut self, import: &Import, node: Node) {
        self.depend(DependencyKind::Import, import.specifier);
        for &(name, binding) in &import.names {
            let site = self.declaration(node, self.file[binding].range, None);
            self.declare_alias(self.variable(binding), site, self.imported(import.specifier, name));
        }
    }

    fn export(&mut self, name: Ident, node: Node, reference: Reference) {
        let exports = self.exports();
        let symbol = self.member(exports, Slot::Named(name.name));
        self.declare_alias(symbol, self.declaration(node, name.range, None), reference);
    }

    pub(super) fn declare_export(&mut self, export: &Export, node: Node) {
        match export {
            Export::Declaration(stmt) => {
                self.visit(Node::Stmt(*stmt));
                self.export_declared(*stmt, node);
            }
            // What a component exports is made by its compiler.
            Export::Default(stmt) if self.file.traits.contains(FileTraits::EMBEDDED) => {
                self.visit(Node::Stmt(*stmt));
            }
            Export::Default(stmt) => self.export_default(*stmt, node),
            Export::Locals(names) => {
                for &(local, exported) in names {
                    if let Some(reference) = self.reference(local) {
                        self.export(exported, node, reference);
                    }
                }
            }
            Export::From(specifier, names) => {
                self.depend(DependencyKind::Import, *specifier);
                for &(name, exported) in names {
                    self.export(exported, node, self.imported(*specifier, name));
                }
            }
            Export::All(specifier) => {
                self.depend(DependencyKind::Import, *specifier);
                let exports = self.exports();
                self.summary.reexported.push((exports, specifier.name));
            }
        }
    }

    pub(super) fn export_declared(&mut self, stmt: StmtId, node: Node) {
        let file = self.file;
        for binding in file.declared_bindings(stmt) {
            let name = Ident { name: file[binding].name, range: file[binding].range };
            self.export(name, node, Reference::to(Root::Symbol(self.variable(binding))));
        }
    }

    fn export_default(&mut self, stmt: StmtId, node: Node) {
        let file = self.file;
        let name = Ident { name: Name::from("default"), range: file[stmt].range };
        let symbol = match &file[stmt].kind {
            StmtKind::Function(function) => {
                let symbol = self.declared_symbol(file[*function].binding);
                self.declare_function(symbol, *function, Node::Stmt(stmt));
                symbol
            }
            StmtKind::Class(class) => {
                let symbol = self.declared_symbol(file[*class].binding);
                self.declare_class(symbol, *class, Node::Stmt(stmt));
                symbol
            }
            StmtKind::Expr(value) => {
                let exports = self.exports();
                let symbol = self.member(exports, Slot::Named(name.name));
                let mut declaration = self.declaration(node, name.range, file[stmt].doc);
                declaration.flags |= DeclarationFlags::CONSTANT;
                return self.declare_value(symbol, declaration, *value, None);
            }
            _ => return,
        };
        self.export(name, node, Reference::to(Root::Symbol(symbol)));
    }
}
