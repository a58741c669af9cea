//! Which declarations make members of classes and namespaces.

use jsc_diagnostics::Name;
use jsc_hir::{
    BindingKind, Declaration, DeclarationFlags, DeclarationKind, ExprId, ExprKind, File, FileRole,
    Meaning, Slot, SymbolId, UnaryOp,
};
use jsc_jsdoc::DocFlags;
use jsc_types::{BuiltInClass, DeclId, Declarations, Member, PropertyFlags, Rules, Side};

use rustc_hash::FxHashMap;

use crate::{Definition, Lowering, decl_id};

impl Lowering<'_> {
    /// The symbol that holds the members on `side` of `owner`.
    fn holder(&self, owner: SymbolId, side: Side) -> Option<SymbolId> {
        match side {
            Side::Static => Some(owner),
            Side::Prototype => self.program.symbol(owner).member(Slot::Prototype),
            Side::Instance => self.program.symbol(owner).member(Slot::Instance),
        }
    }

    /// The symbol of the member `name` that `owner` itself declares on `side`.
    pub fn member_symbol(&self, owner: SymbolId, side: Side, name: Name) -> Option<SymbolId> {
        let in_code = || self.member_in_code(owner, side, name);
        let is_first_in_code = self
            .program
            .symbol(owner)
            .declarations
            .first()
            .is_none_or(|it| it.item_scope().is_none());
        match is_first_in_code {
            true => in_code().or_else(|| self.declared_member_symbol(owner, side, name)),
            false => self.declared_member_symbol(owner, side, name).or_else(in_code),
        }
    }

    fn member_in_code(&self, owner: SymbolId, side: Side, name: Name) -> Option<SymbolId> {
        let holder = self.holder(owner, side)?;
        let member = match self.program.symbol(holder).slot {
            Slot::Exports => self.program.resolve_path(holder, &[name], Meaning::Value)?,
            _ => self.program.symbol(holder).member(Slot::Named(name))?,
        };
        let symbol = self.program.symbol(member);
        if self.program.is_only_type(self.program.target(member, Meaning::Value).unwrap_or(member))
        {
            return None;
        }
        (symbol.is_alias()
            || symbol.declarations.iter().any(|it| self.declares_member(holder, it, side)))
        .then_some(member)
    }

    /// Whether `declaration` assigns to a member of `holder` from outside the module that owns it.
    pub(crate) fn is_foreign_assignment(
        &self,
        holder: SymbolId,
        declaration: &Declaration,
    ) -> bool {
        let symbol = self.program.symbol(holder);
        let home = symbol.parent.filter(|_| symbol.slot == Slot::Instance).unwrap_or(holder).file();
        home != declaration.file
            && declaration.flags.contains(DeclarationFlags::ASSIGNMENT)
            && self.rules(declaration.file).has(Rules::MODULES_ARE_CLOSED)
            && (self.program.is_built_in(home) || !self.program.is_script(home))
    }

    /// Whether assignments may add properties to `holder`.
    fn may_expand(&self, holder: SymbolId) -> bool {
        let symbol = self.program.symbol(holder);
        let is_field =
            symbol.parent.is_some_and(|it| self.program.symbol(it).slot == Slot::Instance);
        let allows = |it: &Declaration| match it.kind {
            DeclarationKind::Object(literal) => {
                !is_field && self.program.file(it.file).is_empty_object(literal)
            }
            _ => true,
        };
        symbol.slot == Slot::Exports || symbol.declarations.first().is_none_or(allows)
    }

    /// Whether `declaration` adds to `holder` from another function than the one that declares the
    /// variable it is reached by, or replaces the prototype of a `class`.
    fn is_stray_addition(&self, holder: SymbolId, declaration: &Declaration) -> bool {
        let (program, file) = (self.program, self.program.file(declaration.file));
        let symbol = program.symbol(holder);
        if symbol.slot == Slot::Prototype
            && declaration.flags.contains(DeclarationFlags::IN_LITERAL)
        {
            let class = symbol.parent.and_then(|it| program.symbol(it).declarations.first());
            return class.is_some_and(|it| matches!(it.kind, DeclarationKind::Class(_)));
        }
        let (Some(function), Some(jsc_hir::Node::Expr(assignment))) =
            (declaration.function, declaration.node)
        else {
            return false;
        };
        let ExprKind::Assign { target, .. } = file[assignment].kind else { return false };
        let is_exported = || {
            std::iter::successors(Some(holder), |&it| program.symbol(it).parent)
                .any(|it| program.symbol(it).slot == Slot::Exports)
        };
        let variable = file.named_binding(file.split_dotted(target).0);
        variable.is_some_and(|it| file[file[it].scope].function != Some(function)) && !is_exported()
    }

    fn declares_member(&self, holder: SymbolId, declaration: &Declaration, side: Side) -> bool {
        let rules = self.rules(declaration.file);
        if self.is_foreign_assignment(holder, declaration) {
            return false;
        }
        if matches!(declaration.kind, DeclarationKind::Descriptor(_)) {
            return rules.has(Rules::DESCRIPTORS_DECLARE) || side == Side::Instance;
        }
        let is_addition =
            declaration.flags.contains(DeclarationFlags::ASSIGNMENT) && side == Side::Static;
        if is_addition && rules.has(Rules::ONLY_EMPTY_LITERALS_EXPAND) && !self.may_expand(holder) {
            return false;
        }
        if rules.has(Rules::ADDITIONS_STAY_NEAR_DECLARATIONS)
            && self.is_stray_addition(holder, declaration)
        {
            return false;
        }
        if rules.has(Rules::ANY_ASSIGNMENT_DECLARES) {
            // Compilers write `exports.a = void 0` ahead of the real value.
            let file = self.program.file(declaration.file);
            let is_void =
                |it: ExprId| matches!(file[it].kind, ExprKind::Unary { op: UnaryOp::Void, .. });
            return declaration.doc.is_some()
                || !matches!(declaration.kind, DeclarationKind::Value(it) if is_void(it));
        }
        let stating = DocFlags::CONST
            | DocFlags::SIGNATURE
            | DocFlags::OVERRIDE
            | DocFlags::CONSTRUCTOR
            | DocFlags::ENUM;
        let is_function = matches!(declaration.kind, DeclarationKind::Function(_));
        let is_annotated = || {
            self.program
                .doc_of(declaration)
                .is_some_and(|doc| doc.declared_type().is_some() || doc.has(stating) || is_function)
        };
        let file = self.program.file(declaration.file);
        let is_computed = matches!(declaration.node, Some(jsc_hir::Node::Property(it)) if file.has_computed_name(it));
        let is_quoted = declaration.flags.contains(DeclarationFlags::QUOTED)
            || is_computed && rules.has(Rules::COMPUTED_KEYS_DECLARE_NOTHING);
        let is_initial = declaration.flags.contains(DeclarationFlags::IN_CONSTRUCTOR)
            || !matches!(declaration.node, Some(jsc_hir::Node::Expr(_)))
            || declaration.kind == DeclarationKind::Stub;
        !is_quoted && (side != Side::Instance || is_initial || is_annotated())
    }

    pub(crate) fn member_of(
        &self,
        owner: SymbolId,
        side: Side,
        name: Name,
        reader: Rules,
    ) -> Option<Member> {
        let own = || self.member_symbol(owner, side, name).map(|it| self.value(it, reader));
        let mixed_in = || self.mixed_in_member(owner, side, name, reader);
        if let Some(member) =
            self.declared_signatures(owner, side, name, reader).or_else(own).or_else(mixed_in)
        {
            return Some(member);
        }
        if side == Side::Prototype
            && self.program.options().polymer
            && let Some(member) = self.behavior_member(owner, name)
        {
            return Some(self.value(member, reader));
        }
        // Each global is a property of `window` too, which polyfills replace with their own.
        let is_window =
            side == Side::Prototype && self.built_in(BuiltInClass::Window) == Some(decl_id(owner));
        if is_window && let Some(member) = self.declared_on_window(name) {
            return Some(self.value(member, reader));
        }
        let global =
            is_window.then(|| self.program.global(name, jsc_diagnostics::FileId::new(0)))??;
        let is_declared = self.program.symbol(global).declarations.first().is_some_and(|it| {
            let file = self.program.file(it.file);
            !reader.has(Rules::WINDOW_HAS_ONLY_EXTERNS)
                || file.source.role != FileRole::Code && is_hoisted(file, name)
        });
        let flags = if self.program.is_container(global) {
            PropertyFlags::INFERRED
        } else {
            PropertyFlags::empty()
        };
        is_declared
            .then(|| self.value(global, reader))
            .map(|it| Member { flags: it.flags | flags, ..it })
    }

    /// What externs declare as `window.name`, which every `Window` then has.
    fn declared_on_window(&self, name: Name) -> Option<SymbolId> {
        let window = self.program.global("window".into(), jsc_diagnostics::FileId::new(0))?;
        let member = self.program.symbol(window).member(Slot::Named(name))?;
        let first = self.program.symbol(member).declarations.first()?;
        (self.program.file(first.file).source.role == FileRole::Externs).then_some(member)
    }

    pub(crate) fn declarers_by_name(&self) -> FxHashMap<Name, Vec<DeclId>> {
        let mut declarers = FxHashMap::<Name, Vec<DeclId>>::default();
        let symbols = self.program.files().flat_map(|file| self.program.symbols(file.id));
        for (class, _) in
            symbols.filter(|it| matches!(self.definition(it.0), Some(Definition::Class(_))))
        {
            let sides = [Side::Instance, Side::Prototype, Side::Static].into_iter();
            let holders = sides.filter_map(|side| self.holder(class, side));
            let in_code =
                holders.flat_map(|it| self.program.symbol(it).properties()).map(|it| it.0);
            for name in in_code.chain(self.written_member_names(class)) {
                declarers.entry(name).or_default().push(decl_id(class));
            }
        }
        declarers
    }

    pub(crate) fn member_names_of(&self, owner: SymbolId, side: Side) -> Vec<Name> {
        let holders = self.holder(owner, side).into_iter().flat_map(|holder| {
            [holder].into_iter().chain(self.program.reexported_modules(holder).0)
        });
        holders
            .flat_map(|holder| self.program.symbol(holder).properties())
            .map(|(name, _)| name)
            .filter(|&name| !crate::declared::is_nameless(name))
            .chain(self.declared_member_names(owner, side))
            .collect()
    }
}

/// Whether the top level of `file` declares `name` so that it is a property of the global object.
pub(crate) fn is_hoisted(file: &File, name: Name) -> bool {
    let binding = file.binding_in(file.top_scope(), name);
    binding.is_none_or(|it| matches!(file[it].kind, BindingKind::Var | BindingKind::Function))
        || file.source.role == FileRole::BuiltIn
}
