//! Files that only declare: TypeScript's, and JSON.
//!
//! Such a file has an [`Outline`] in place of code. The item at each position has the scope of that
//! number, so a scope says which namespace a name is written in and whose type parameters it sees.

use jsc_diagnostics::{Diagnostic, FileId, Name, Span};
use jsc_jsdoc::DocError;
use jsc_jsdoc::declarations::{Body, DeclaredMember, Item, ItemKind, Language, Outline};
use la_arena::Arena;

use crate::{
    Declaration, DeclarationFlags, DeclarationKind, File, FileTraits, Meaning, Program, Scope,
    ScopeId, ScopeKind, Slot, Source, Symbol, SymbolId, Syntax, codes,
};

/// Marks the index of a member's symbol, whose other bits are the offset of its name. Such symbols
/// are made on first use, and this way their ids do not depend on which came first.
const MEMBER: u32 = 1 << 31;

/// The scope of the item at `position`.
pub fn item_scope(position: u32) -> ScopeId {
    ScopeId::from_raw(position.into())
}

impl File {
    /// Skims `source` for what it declares. It is never checked.
    pub fn of_declarations(id: FileId, source: Source, language: Language) -> File {
        let outline = Outline::of(&source.text, language);
        let scope = |(position, item): (usize, &Item)| match position {
            0 => Scope { kind: ScopeKind::File, parent: None, function: None },
            _ => Scope {
                kind: ScopeKind::Block,
                parent: Some(item_scope(item.parent)),
                function: None,
            },
        };
        File {
            id,
            source,
            traits: FileTraits::SUPPORTING | FileTraits::TYPESCRIPT,
            host_text: None,
            syntax: Syntax::empty(),
            is_es_module: false,
            is_flow: false,
            is_for_typescript: true,
            body: Box::default(),
            overview: None,
            diagnostics: outline.errors.iter().map(|it| fault(id, it)).collect(),
            exprs: Arena::new(),
            stmts: Arena::new(),
            patterns: Arena::new(),
            properties: Arena::new(),
            functions: Arena::new(),
            classes: Arena::new(),
            scopes: outline.items.iter().enumerate().map(scope).collect(),
            bindings: Arena::new(),
            docs: Arena::new(),
            module_forms: Default::default(),
            elements: Default::default(),
            names: Default::default(),
            outline: Some(Box::new(outline)),
        }
    }

    /// What it declares, if it has declarations in place of code.
    pub fn outline(&self) -> Option<&Outline> {
        self.outline.as_deref()
    }

    /// Parses each of its declarations now, and adds their faults to [`File::diagnostics`].
    pub fn parse_declarations(&mut self) {
        let Some(outline) = &self.outline else { return };
        let bodies = (0..outline.items.len() as u32).map(|it| outline.body(it, &self.source.text));
        let errors = bodies.flat_map(|body| &body.errors);
        self.diagnostics.extend(errors.take(FAULT_LIMIT).map(|it| fault(self.id, it)));
        self.diagnostics.sort_by_key(|it| it.span.range.start());
        self.diagnostics.dedup_by_key(|it| it.span);
    }
}

/// More faults than this say nothing new about a file.
const FAULT_LIMIT: usize = 20;

fn fault(file: FileId, error: &DocError) -> Diagnostic {
    Diagnostic::new(codes::BROKEN_DECLARATION, Span::new(file, error.range), error.message.clone())
        .with_help("what it declares is taken as unknown")
}

impl Declaration {
    /// The scope of the item that makes it, if it is in a file that only declares.
    pub fn item_scope(&self) -> Option<ScopeId> {
        match self.kind {
            DeclarationKind::Item(scope) | DeclarationKind::ItemMember(scope, _) => Some(scope),
            _ => None,
        }
    }
}

impl Program {
    /// The item of `file` whose scope is `scope`, with what it states.
    pub fn item(&self, file: FileId, scope: ScopeId) -> Option<(&Item, &Body)> {
        let (home, position) = (self.file(file), scope.into_raw().into_u32());
        let outline = home.outline()?;
        let body = outline.body(position, &home.source.text);
        if !body.errors.is_empty() {
            self.broken_items.insert((file, scope));
        }
        Some((&outline.items[position as usize], body))
    }

    /// The faults of the declarations that have been used so far, in no order.
    pub fn faults_in_used_declarations(&self) -> Vec<Diagnostic> {
        let items: Vec<(FileId, ScopeId)> = self.broken_items.iter().map(|it| *it).collect();
        let faults = |(file, scope)| {
            let errors = self.item(file, scope).into_iter().flat_map(|it| &it.1.errors);
            errors.take(FAULT_LIMIT).map(move |it| fault(file, it))
        };
        items.into_iter().flat_map(faults).collect()
    }

    /// The item that `declaration` is.
    pub fn item_of(&self, declaration: &Declaration) -> Option<&Item> {
        let DeclarationKind::Item(scope) = declaration.kind else { return None };
        self.file(declaration.file).outline()?.items.get(scope.into_raw().into_u32() as usize)
    }

    /// What the item of `declaration`, or the one that it is a member of, states.
    pub fn body_of(&self, declaration: &Declaration) -> Option<&Body> {
        Some(self.item(declaration.file, declaration.item_scope()?)?.1)
    }

    /// The member of a class or an interface that `declaration` is.
    pub fn declared_member(&self, declaration: &Declaration) -> Option<&DeclaredMember> {
        let DeclarationKind::ItemMember(_, position) = declaration.kind else { return None };
        self.body_of(declaration)?.members.get(position as usize)
    }

    /// The symbol that the item with `scope` declares.
    pub fn item_symbol(&self, file: FileId, scope: ScopeId) -> Option<SymbolId> {
        self.summary(file).items.get(scope).map(|&it| self.canonical(it))
    }

    /// The symbol of `member`, which is written in `file`. Each overload has one of its own.
    pub fn declared_member_symbol(&self, file: FileId, member: &DeclaredMember) -> SymbolId {
        SymbolId { file, index: MEMBER | u32::from(member.name.range.start()) }
    }

    #[cold]
    pub(crate) fn member_on_demand(&self, id: SymbolId) -> &Symbol {
        let (unit, offset) = (self.unit(id.file), id.index - MEMBER);
        let items = &unit.file.outline().expect("only such files have these symbols").items;
        let position = items.partition_point(|it| u32::from(it.rest.start()) <= offset) - 1;
        let members = unit.summary.members[position]
            .get_or_init(|| self.member_symbols(&unit.file, item_scope(position as u32)));
        let start = |it: &Symbol| u32::from(it.declarations[0].range.start());
        &members[members.partition_point(|it| start(it) < offset)]
    }

    fn member_symbols(&self, file: &File, scope: ScopeId) -> Box<[Symbol]> {
        let owner = self.item_symbol(file.id, scope);
        let prototype = owner.and_then(|it| self.symbol(it).member(Slot::Prototype));
        let members = self.item(file.id, scope).into_iter().flat_map(|(_, body)| &body.members);
        let symbol = |(position, member): (u32, &DeclaredMember)| {
            let parent = if member.is_static { owner } else { prototype };
            let mut symbol = Symbol::new(Slot::Named(member.name.name), parent);
            symbol.declarations.push(Declaration {
                file: file.id,
                kind: DeclarationKind::ItemMember(scope, position),
                doc: None,
                node: None,
                function: None,
                range: member.name.range,
                flags: DeclarationFlags::empty(),
            });
            symbol
        };
        (0..).zip(members).map(symbol).collect()
    }

    /// Whether an item of `symbol` itself gives it `meaning`.
    pub(crate) fn is_declared_as(&self, symbol: &Symbol, meaning: Meaning) -> bool {
        let mut items = symbol.declarations.iter().filter_map(|it| self.item_of(it));
        items.any(|item| match meaning {
            Meaning::Value => item.is_value() && item.kind != ItemKind::Module,
            Meaning::Type => item.is_type(),
        })
    }

    /// Whether `id` is an interface, an alias of a type or a namespace of those, and no value.
    pub fn is_only_type(&self, id: SymbolId) -> bool {
        let symbol = self.symbol(id);
        let is_no_value = |it| self.item_of(it).is_some_and(|item| !item.is_value());
        !symbol.declarations.is_empty()
            && symbol.alias.is_none()
            && symbol.declarations.iter().all(is_no_value)
    }

    /// What `name` means in the block of the item with `scope`: one of its own names, or one that
    /// any block of the same namespace exports.
    pub(crate) fn name_in_item(
        &self,
        file: FileId,
        scope: ScopeId,
        name: Name,
        meaning: Meaning,
    ) -> Option<SymbolId> {
        let unit = self.unit(file);
        let item = &unit.file.outline()?.items[scope.into_raw().into_u32() as usize];
        if !matches!(
            item.kind,
            ItemKind::File | ItemKind::Module | ItemKind::Namespace | ItemKind::Global
        ) {
            return None;
        }
        let local = unit.summary.type_names.get(&(scope, name)).map(|&it| self.canonical(it));
        let block = self.item_symbol(file, scope).map(|it| self.symbol(it));
        // `export {a as b}` brings no `b` into scope.
        let exported = block.and_then(|it| it.member(Slot::Named(name))).filter(|&it| {
            let symbol = self.symbol(it);
            self.is_declared_as(symbol, meaning)
                || symbol.declarations.iter().filter_map(|it| self.item_of(it)).any(|it| {
                    it.kind == ItemKind::Namespace && (meaning == Meaning::Type || it.is_value())
                })
        });
        let fits = |it: &SymbolId| match meaning {
            Meaning::Value => !self.is_only_type(*it),
            Meaning::Type => exported.is_none() || self.is_declared_as(self.symbol(*it), meaning),
        };
        local.filter(fits).or(exported)
    }
}
