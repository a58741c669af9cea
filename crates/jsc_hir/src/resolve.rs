//! Finding the symbol that a name means, through scopes, aliases and modules.

use jsc_diagnostics::{FileId, Name, with_stack};
use jsc_jsdoc::declarations::{ItemKind, Language};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::summary::variable_symbol;
use crate::symbol::{Reference, Root};
use crate::{DeclarationKind, ExprId, ExprKind, ModuleKind, Program, ScopeId, Slot, SymbolId};

/// Whether a name is wanted as a value or as a type. One name can be a different thing in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    /// In code, and after `typeof`.
    Value,
    /// In an annotation.
    Type,
}

/// The aliases being followed, so that a cycle of them ends.
type Visiting = FxHashSet<SymbolId>;

/// How many local aliases may lie between a name and the import that it is known to come from.
const IMPORT_DISTANCE_LIMIT: usize = 16;

impl Program {
    /// The global `name`, as the file `from` sees it.
    pub fn global(&self, name: Name, from: FileId) -> Option<SymbolId> {
        let shared = || self.globals.get(&Slot::Named(name)).copied();
        // Code may declare a class of its own under a built-in's name; built-ins never mean that
        // one.
        if self.is_built_in(from) && !self.is_unread_global(&name) {
            self.built_in(name).or_else(shared)
        } else {
            shared().or_else(|| self.built_in(name))
        }
    }

    /// The built-in global `name`, with whatever the inputs add to it.
    pub fn built_in(&self, name: Name) -> Option<SymbolId> {
        let id = self.built_in_file(&name)?;
        let file = self.file(id);
        if file.outline().is_some() {
            return self.summary(id).globals.get(&Slot::Named(name)).map(|&it| self.canonical(it));
        }
        Some(self.variable(id, file.binding_in(file.top_scope(), name)?))
    }

    /// What `name` means in `scope` itself, leaving aside the scopes around it.
    pub fn name_in(
        &self,
        file: FileId,
        scope: ScopeId,
        name: Name,
        meaning: Meaning,
    ) -> Option<SymbolId> {
        let unit = self.unit(file);
        if unit.file.outline().is_some() {
            return self.name_in_item(file, scope, name, meaning);
        }
        let type_names = &unit.summary.type_names;
        if meaning == Meaning::Type
            && let Some(&symbol) = type_names.get(&(scope, name))
        {
            return Some(self.canonical(symbol));
        }
        let variable = unit.file.binding_in(scope, name).map(|it| variable_symbol(file, it));
        // `typeof` may name what only an `@import` brought in.
        let imported =
            || type_names.get(&(scope, name)).copied().filter(|&it| self.symbol(it).is_alias());
        variable.or_else(imported).map(|symbol| self.canonical(symbol))
    }

    /// What `name` means in `file` when no scope of that file declares it.
    pub fn free_name(&self, file: FileId, name: Name, meaning: Meaning) -> Option<SymbolId> {
        if name == "exports"
            && matches!(self.summary(file).kind, ModuleKind::Goog | ModuleKind::CommonJs)
        {
            return self.exports(file);
        }
        let types = self.globals.get(&Slot::Types).filter(|_| meaning == Meaning::Type);
        let alias = types.and_then(|&types| self.symbol(types).member(Slot::Named(name)));
        alias.or_else(|| self.global(name, file))
    }

    /// The symbol of the dotted name `expr`.
    pub fn resolve_expr(&self, file: FileId, expr: ExprId) -> Option<SymbolId> {
        let (root, path) = self.split_symbol(file, expr)?;
        self.resolve_path(root, &path, Meaning::Value)
    }

    /// The symbol that the dotted name `expr` starts with, and the names after it.
    fn split_symbol(&self, file: FileId, expr: ExprId) -> Option<(SymbolId, SmallVec<[Name; 4]>)> {
        let code = self.file(file);
        let (root, path) = code.split_dotted(expr);
        let root = match code[root].kind {
            ExprKind::Name { binding: Some(binding), .. } => self.variable(file, binding),
            ExprKind::Name { name, binding: None } => self.free_name(file, name, Meaning::Value)?,
            _ => return None,
        };
        Some((root, path))
    }

    /// The symbol of `root.path`. The last part has `meaning`.
    pub fn resolve_path(
        &self,
        root: SymbolId,
        path: &[Name],
        meaning: Meaning,
    ) -> Option<SymbolId> {
        self.walk(root, path, meaning, &mut Visiting::default())
    }

    /// Resolves a dotted name whose beginning is the name of a `goog.module`, which is no global.
    pub fn resolve_in_namespace(&self, path: &[Name], meaning: Meaning) -> Option<SymbolId> {
        let mut prefix = String::new();
        let mut longest = None;
        for (position, part) in path.iter().enumerate() {
            prefix.push_str(part);
            if let Some(file) = self.provider_of(&prefix) {
                let exports = self.loaded_module(file, &prefix).or_else(|| self.exports(file));
                longest = exports.map(|it| (it, position + 1)).or(longest);
            }
            prefix.push('.');
        }
        let (exports, used) = longest?;
        self.resolve_path(exports, &path[used..], meaning)
    }

    /// The exports of the module `name`, if `file` wraps it in `goog.loadModule`.
    fn loaded_module(&self, file: FileId, name: &str) -> Option<SymbolId> {
        self.summary(file).loaded.get(&Name::from_existing(name)?).map(|&it| self.canonical(it))
    }

    /// What `goog.require(name)` gives.
    pub fn namespace(&self, name: Name) -> Option<SymbolId> {
        let file = *self.namespaces.get(&name)?;
        if let Some(loaded) = self.loaded_module(file, &name) {
            return Some(loaded);
        }
        self.exports(file).filter(|_| !self.is_script(file)).or_else(|| {
            let path: Vec<Name> = name.split('.').map(Name::from).collect();
            self.resolve_path(self.global(path[0], file)?, &path[1..], Meaning::Value)
        })
    }

    /// The exports of the module that `from` calls `specifier`.
    pub fn module(&self, from: FileId, specifier: Name) -> Option<SymbolId> {
        let in_file = || self.exports(self.module_file(from, specifier)?);
        let declared = &self.declared_modules;
        let found =
            declared.named(specifier).or_else(in_file).or_else(|| declared.matching(&specifier));
        found.map(|it| self.canonical(it))
    }

    /// The symbol that `id` stands for: itself, unless it is an alias. `None` for an alias of
    /// something that no symbol names, and for a cycle of aliases.
    pub fn target(&self, id: SymbolId, meaning: Meaning) -> Option<SymbolId> {
        self.follow(id, meaning, &mut Visiting::default())
    }

    /// What the alias `id` is written as, which may be an alias in its turn.
    pub fn referent(&self, id: SymbolId, meaning: Meaning) -> Option<SymbolId> {
        self.dereference(self.symbol(id).alias.as_ref()?, meaning, &mut Visiting::default())
    }

    /// The names that the inputs and the built-ins declare or mention for all files, in no order.
    pub fn global_names(&self) -> impl Iterator<Item = &'static str> {
        let types = self.globals.get(&Slot::Types).into_iter();
        let types = types.flat_map(|&it| self.symbol(it).properties()).map(|it| it.0);
        let declared = self.globals.keys().filter_map(|it| it.name()).chain(types);
        declared.map(|it| it.as_str()).chain(self.built_in_positions.keys().copied())
    }

    /// Whether `id` is an import or a `require`, or an alias of something in one.
    pub fn is_imported(&self, mut id: SymbolId) -> bool {
        for _ in 0..IMPORT_DISTANCE_LIMIT {
            let Some(reference) = &self.symbol(id).alias else { break };
            let Root::Symbol(root) = reference.root else { return true };
            id = self.canonical(root);
        }
        false
    }

    fn follow(&self, id: SymbolId, meaning: Meaning, visiting: &mut Visiting) -> Option<SymbolId> {
        let symbol = self.symbol(id);
        let Some(reference) = &symbol.alias else { return Some(id) };
        // One name can be an item in one meaning and an import in the other.
        if symbol.declarations.len() > 1 && self.is_declared_as(symbol, meaning) {
            return Some(id);
        }
        if let Some(known) = self.alias_targets.get(&(id, meaning)) {
            return *known;
        }
        if !visiting.insert(id) {
            return None;
        }
        let target = with_stack(|| {
            let next = self.dereference(reference, meaning, visiting)?;
            self.follow(next, meaning, visiting)
        });
        visiting.remove(&id);
        if self.is_linked {
            self.alias_targets.insert((id, meaning), target);
        }
        target
    }

    fn dereference(
        &self,
        reference: &Reference,
        meaning: Meaning,
        visiting: &mut Visiting,
    ) -> Option<SymbolId> {
        let (root, path) = self.start_of(reference, meaning)?;
        self.walk(root, path, meaning, visiting)
    }

    /// The last symbol on the way of the alias `id`, and the names that are left after it. Those may
    /// be properties of its value, which only its type can tell.
    pub fn nearest_target(&self, mut id: SymbolId) -> Option<(SymbolId, SmallVec<[Name; 2]>)> {
        let mut rest = SmallVec::new();
        for _ in 0..IMPORT_DISTANCE_LIMIT {
            if let Some(target) = self.target(id, Meaning::Value) {
                return Some((target, rest));
            }
            let (root, path) = self.start_of(self.symbol(id).alias.as_ref()?, Meaning::Value)?;
            let reached =
                |used| Some((self.resolve_path(root, &path[..used], Meaning::Value)?, used));
            let (last, used) = (0..=path.len()).rev().find_map(reached)?;
            rest.insert_from_slice(0, &path[used..]);
            id = last;
        }
        None
    }

    /// The symbol that `reference` starts with, and the names after it.
    fn start_of<'a>(
        &self,
        reference: &'a Reference,
        meaning: Meaning,
    ) -> Option<(SymbolId, &'a [Name])> {
        let mut path = &reference.path[..];
        let root = match reference.root {
            Root::Symbol(symbol) => self.declared_root(self.canonical(symbol)),
            Root::Namespace(name) => self.namespace(name)?,
            Root::Unread => return None,
            Root::Module(from, specifier) => {
                let exports = self.module(from, specifier)?;
                // The default import of a CommonJS module is `module.exports` as a whole.
                if let [first, rest @ ..] = path
                    && *first == "default"
                    && self.is_own_default(from, exports)
                {
                    path = rest;
                }
                exports
            }
            Root::Scoped(file, _, name) if name == "globalThis" && !path.is_empty() => {
                let global = self.global(path[0], file)?;
                path = &path[1..];
                global
            }
            Root::Scoped(file, scope, name) => {
                let find = |meaning| {
                    let mut scopes = self.file(file).scope_chain(scope);
                    scopes.find_map(|scope| self.name_in(file, scope, name, meaning))
                };
                let other = if meaning == Meaning::Type { Meaning::Value } else { Meaning::Type };
                find(meaning)
                    .or_else(|| find(other))
                    .or_else(|| self.free_name(file, name, meaning))?
            }
        };
        Some((root, path))
    }

    /// Whether a default import in `from` of the module with `exports` gives all of them.
    pub fn is_own_default(&self, from: FileId, exports: SymbolId) -> bool {
        let file = self.file(exports.file);
        let is_whole_file = self.exports(file.id) == Some(exports);
        let format = |id| self.options.es_formats.get(&id).copied().filter(|_| is_whole_file);
        let is_common_js = match (format(from), format(file.id), file.outline()) {
            // Node does not know that a CommonJS module was compiled from one with a default export.
            (Some(true), Some(false), _) => return true,
            (.., Some(outline)) if outline.language == Language::Json => true,
            (_, Some(true), Some(_)) => false,
            (.., Some(outline)) => {
                self.symbol(exports).is_alias()
                    || outline.language == Language::Declarations
                        && !file.source.path.ends_with(".mts")
            }
            (.., None) => {
                !is_whole_file
                    || matches!(
                        self.summary(file.id).kind,
                        ModuleKind::CommonJs | ModuleKind::Script
                    )
            }
        };
        is_common_js && self.symbol(exports).member(Slot::Named("default".into())).is_none()
    }

    /// The global that a file's mere mention of a free name stands for.
    fn declared_root(&self, id: SymbolId) -> SymbolId {
        let symbol = self.symbol(id);
        match symbol.slot {
            Slot::Named(name)
                if symbol.declarations.is_empty()
                    && symbol.alias.is_none()
                    && symbol.parent.is_none() =>
            {
                self.global(name, id.file).unwrap_or(id)
            }
            _ => id,
        }
    }

    fn walk(
        &self,
        root: SymbolId,
        path: &[Name],
        meaning: Meaning,
        visiting: &mut Visiting,
    ) -> Option<SymbolId> {
        path.iter().try_fold(root, |owner, &name| {
            self.own_member(owner, name, meaning).or_else(|| {
                let target = self.follow(owner, meaning, visiting)?;
                self.own_member(target, name, meaning)
                    .or_else(|| self.reexport(target, name, meaning, visiting))
                    .or_else(|| self.inherited_static(target, name, meaning, visiting))
            })
        })
    }

    /// The member that a `class` has from the class that it extends.
    fn inherited_static(
        &self,
        class: SymbolId,
        name: Name,
        meaning: Meaning,
        visiting: &mut Visiting,
    ) -> Option<SymbolId> {
        let declaration =
            self.symbol(class).declarations.first().filter(|_| name != "prototype")?;
        let DeclarationKind::Class(id) = declaration.kind else { return None };
        let extended =
            self.file(declaration.file)[id].extends.filter(|_| visiting.insert(class))?;
        let found = with_stack(|| {
            let (root, mut path) = self.split_symbol(declaration.file, extended)?;
            path.push(name);
            self.walk(root, &path, meaning, visiting)
        });
        visiting.remove(&class);
        found
    }

    fn own_member(&self, owner: SymbolId, name: Name, meaning: Meaning) -> Option<SymbolId> {
        let owner = self.symbol(owner);
        let types = (meaning == Meaning::Type).then(|| owner.member(Slot::Types)).flatten();
        let alias = types.and_then(|types| self.symbol(types).member(Slot::Named(name)));
        alias.or_else(|| owner.member(Slot::property(name)))
    }

    /// The modules whose names `exports` passes on with `export *`, and theirs in turn.
    /// The flag says whether all of them are among the inputs.
    pub fn reexported_modules(&self, exports: SymbolId) -> (Vec<SymbolId>, bool) {
        let (mut modules, mut is_complete) = (Vec::new(), true);
        if self.symbol(exports).slot != Slot::Exports || !self.reexports.contains_key(&exports) {
            return (modules, is_complete);
        }
        let mut seen = FxHashSet::from_iter([exports]);
        let mut pending = vec![exports];
        while let Some(module) = pending.pop() {
            for &(file, specifier) in self.reexports.get(&module).into_iter().flatten() {
                match self.module(file, specifier) {
                    Some(next) if seen.insert(next) => {
                        modules.push(next);
                        pending.push(next);
                    }
                    Some(_) => {}
                    None => is_complete = false,
                }
            }
        }
        (modules, is_complete)
    }

    fn reexport(
        &self,
        exports: SymbolId,
        name: Name,
        meaning: Meaning,
        visiting: &mut Visiting,
    ) -> Option<SymbolId> {
        let (modules, _) = self.reexported_modules(exports);
        modules.into_iter().filter(|_| name != "default").find_map(|module| {
            let assigned =
                || self.own_member(self.follow(module, meaning, visiting)?, name, meaning);
            self.own_member(module, name, meaning).or_else(assigned)
        })
    }

    /// Whether `id` is a class, function, namespace or prototype: something that owns members.
    pub fn is_container(&self, id: SymbolId) -> bool {
        let symbol = self.symbol(id);
        matches!(symbol.slot, Slot::Prototype | Slot::Exports)
            || symbol.declarations.iter().any(|declaration| {
                use DeclarationKind::{Class, Function, Object, Provide};
                matches!(
                    declaration.kind,
                    Class(_) | Function(_) | Object(_) | Provide | DeclarationKind::Element(_)
                ) || self.item_of(declaration).is_some_and(|it| {
                    use ItemKind::{Class, Enum, Function, Namespace};
                    matches!(it.kind, Class | Enum | Function | Namespace)
                })
            })
    }
}
