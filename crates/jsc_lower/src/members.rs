//! Which declarations make members of classes and namespaces.

use jsc_diagnostics::Name;
use jsc_hir::{Declaration, DeclarationFlags, DeclarationKind, Meaning, Slot, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_types::{BuiltInClass, Declarations, Member, PropertyFlags, Rules, Side};

use crate::{Lowering, decl_id};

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
        let holder = self.holder(owner, side)?;
        let member = match self.program.symbol(holder).slot {
            Slot::Exports => self.program.resolve_path(holder, &[name], Meaning::Value)?,
            _ => self.program.symbol(holder).member(Slot::Named(name))?,
        };
        let symbol = self.program.symbol(member);
        (symbol.is_alias() || symbol.declarations.iter().any(|it| self.declares_member(it, side)))
            .then_some(member)
    }

    fn declares_member(&self, declaration: &Declaration, side: Side) -> bool {
        if self.rules(declaration.file).has(Rules::ANY_ASSIGNMENT_DECLARES) {
            return true;
        }
        let stating = DocFlags::CONST
            | DocFlags::SIGNATURE
            | DocFlags::OVERRIDE
            | DocFlags::CONSTRUCTOR
            | DocFlags::ENUM;
        let is_annotated = || {
            self.program
                .doc_of(declaration)
                .is_some_and(|doc| doc.declared_type().is_some() || doc.has(stating))
        };
        let is_quoted = declaration.flags.contains(DeclarationFlags::QUOTED);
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
        if let Some(member) = self.member_symbol(owner, side, name) {
            return Some(self.value(member, reader));
        }
        // Each global is a property of `window` too, which polyfills replace with their own.
        let is_window =
            side == Side::Prototype && self.built_in(BuiltInClass::Window) == Some(decl_id(owner));
        let global =
            is_window.then(|| self.program.global(name, jsc_diagnostics::FileId::new(0)))??;
        let is_declared = !self.program.symbol(global).declarations.is_empty();
        is_declared.then(|| Member { flags: PropertyFlags::INFERRED, ..self.value(global, reader) })
    }

    pub(crate) fn member_names_of(&self, owner: SymbolId, side: Side) -> Vec<Name> {
        let holders = self.holder(owner, side).into_iter().flat_map(|holder| {
            [holder].into_iter().chain(self.program.reexported_modules(holder).0)
        });
        holders
            .flat_map(|holder| self.program.symbol(holder).properties())
            .map(|(name, _)| name)
            .collect()
    }
}
