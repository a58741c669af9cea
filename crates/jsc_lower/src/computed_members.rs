//! The members that a class declares under a constant key, as in `[KEY]() {}`.

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{DeclarationKind, ExprId, ExprKind, Key, Meaning, Property, PropertyKind, SymbolId};
use jsc_types::{Member, PropertyFlags, Rules, Side, Type, TypeKind};

use crate::{Definition, Lowering};

impl<'p> Lowering<'p> {
    /// Each member on `side` of the class `owner` whose key is a constant, with its file and name.
    pub(crate) fn computed_members(
        &self,
        owner: SymbolId,
        side: Side,
    ) -> impl Iterator<Item = (FileId, Name, &'p Property)> {
        let class = self.definition(owner).and_then(|it| match it {
            Definition::Class(it) if let DeclarationKind::Class(class) = it.kind => {
                Some((self.program.file(it.file), class))
            }
            _ => None,
        });
        let class = class.filter(|it| {
            side != Side::Instance && self.rules(it.0.id).has(Rules::KEYS_SELECT_PROPERTIES)
        });
        class.into_iter().flat_map(move |(file, class)| {
            file[class].members.iter().map(|&it| &file[it]).filter_map(move |member| {
                let Key::Computed(key) = member.key else { return None };
                let is_wanted = member.is_static == (side == Side::Static)
                    && file.key_name(member.key).is_none();
                Some((file.id, is_wanted.then(|| self.constant_name(file.id, key))??, member))
            })
        })
    }

    fn constant_name(&self, file: FileId, key: ExprId) -> Option<Name> {
        let graph = self.graph(file);
        let constant =
            self.program.target(self.program.resolve_expr(file, key)?, Meaning::Value)?;
        match graph.kind(graph.expand(self.value(constant, graph.rules).ty)) {
            TypeKind::Literal { value, .. } => Some(value.as_key()),
            _ => None,
        }
    }

    pub(crate) fn computed_member(
        &self,
        owner: SymbolId,
        side: Side,
        name: Name,
    ) -> Option<Member> {
        let (id, _, member) = self.computed_members(owner, side).find(|it| it.1 == name)?;
        let (file, graph) = (self.program.file(id), self.graph(id));
        let function = member.value.and_then(|it| match file[it].kind {
            ExprKind::Function(function) => Some(self.function_type(id, function)),
            _ => None,
        });
        let signature = function.and_then(|it| graph.signature(it));
        let ty = match member.kind {
            PropertyKind::Getter => signature.map(|it| it.returns),
            PropertyKind::Setter => signature.and_then(|it| Some(it.params.first()?.ty)),
            _ => function.or_else(|| self.declared_type(id, member.doc)),
        };
        let flags = if member.kind == PropertyKind::Method {
            PropertyFlags::METHOD
        } else {
            PropertyFlags::empty()
        };
        Some(Member { ty: ty.unwrap_or(Type::UNKNOWN), flags, declaration: None })
    }
}
