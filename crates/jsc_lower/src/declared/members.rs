//! The members of declared classes and interfaces, each lowered when it is first read.

use jsc_diagnostics::Name;
use jsc_hir::{Declaration, SymbolId};
use jsc_jsdoc::DocFlags;
use jsc_jsdoc::declarations::{Body, DeclaredMember, MemberKind};
use jsc_types::{
    ClassFlags, Literal, Member, ObjectType, PropertyFlags, Rules, Side, Signature, SignatureFlags,
    Type,
};

use super::Part;
use crate::query::Query;
use crate::values::Value;
use crate::{Lowering, Site};

/// Whether `name` stands for a signature, and is no property.
pub(crate) fn is_nameless(name: Name) -> bool {
    name.starts_with("@@") && name.ends_with([')', ']'])
}

/// Whether the members on `side` are the static ones, if items have any there.
fn is_static(side: Side) -> Option<bool> {
    (side != Side::Instance).then_some(side == Side::Static)
}

impl<'p> Lowering<'p> {
    /// The property that the key `written` names at `site`. For `[a.b]` that goes by its value.
    pub fn written_key(&self, site: Site, written: Name) -> Name {
        let Some(path) = written.strip_prefix('[').and_then(|it| it.strip_suffix(']')) else {
            return written;
        };
        let (graph, path) =
            (self.graph_with(site.rules), Vec::from_iter(path.split('.').map(Name::from)));
        // The key may name a member of the very type that it is in.
        let value = self.type_query(Query::Key(site.file, site.scope, written), || {
            self.value_of_path(site, &path).map_or(Type::UNKNOWN, |it| graph.expand(it.ty))
        });
        graph.constant(value).map_or(written, Literal::as_key)
    }

    /// The names that the items of `owner` write out, on either side.
    pub(crate) fn written_member_names(&self, owner: SymbolId) -> impl Iterator<Item = Name> {
        self.bodies(owner).flat_map(|(_, body)| &body.members).map(|it| it.name.name)
    }

    fn key_of(&self, part: Part, member: &DeclaredMember) -> Name {
        match member
            .name
            .name
            .starts_with('[')
            .then(|| self.declared_site(part.declaration))
            .flatten()
        {
            Some(site) => self.written_key(site, member.name.name),
            None => member.name.name,
        }
    }

    /// The symbol of the first member `name` that an item of `owner` has on `side`.
    pub(crate) fn declared_member_symbol(
        &self,
        owner: SymbolId,
        side: Side,
        name: Name,
    ) -> Option<SymbolId> {
        let is_static = is_static(side)?;
        let symbol =
            |part: Part, it| self.program.declared_member_symbol(part.declaration.file, it);
        let plain = self.bodies(owner).find_map(|(part, body)| {
            let found = body.members_named(name).find(|it| it.1.is_static == is_static)?;
            Some(symbol(part, found.1))
        });
        plain.or_else(|| {
            self.bodies(owner).find_map(|(part, body)| {
                let mut computed = body.computed_members();
                let found = computed
                    .find(|it| it.is_static == is_static && self.key_of(part, it) == name)?;
                Some(symbol(part, found))
            })
        })
    }

    /// The member `name` that `owner` has on `side` from something that is no class or interface.
    pub(crate) fn mixed_in_member(
        &self,
        owner: SymbolId,
        side: Side,
        name: Name,
        reader: Rules,
    ) -> Option<Member> {
        let graph = self.graph_with(reader);
        let member_of = |source: Type| match graph.expand(source) {
            Type::UNKNOWN => Some(Member::implied(Type::UNKNOWN)),
            source => graph.specific_member(source, name),
        };
        if self.bodies(owner).next().is_none() {
            return (side == Side::Static).then(|| self.global_property(owner, name, reader))?;
        }
        match side {
            Side::Instance => None,
            Side::Static => member_of(self.static_source(owner, reader)?),
            Side::Prototype => self.mixed_in(owner).find_map(member_of),
        }
    }

    /// The call and construct signatures of the instances of `owner`, or with `name` for them their
    /// index signatures: its own, and then all that it inherits.
    pub(crate) fn declared_signatures(
        &self,
        owner: SymbolId,
        side: Side,
        name: Name,
        reader: Rules,
    ) -> Option<Member> {
        if side != Side::Prototype || !is_nameless(name) || self.bodies(owner).next().is_none() {
            return None;
        }
        let (graph, class) = (self.graph_with(reader), self.class_of(owner));
        let own =
            self.declared_member_symbol(owner, side, name).map(|it| self.value(it, reader).ty);
        let supertypes = class.supertypes().filter(|_| class.is(ClassFlags::SIGNATURES));
        let sources = own.into_iter().chain(supertypes).chain(self.mixed_in(owner));
        let sources = sources.map(|it| graph.expand(it));
        let ty = if MemberKind::Index.key() == Some(name.as_str()) {
            let mut object = ObjectType::default();
            for indexer in sources.flat_map(|it| graph.indexers(it)) {
                if object.indexers.iter().all(|it| it.0 != indexer.0) {
                    object.indexers.push(indexer);
                }
            }
            graph.object(object)
        } else {
            let signatures = sources.flat_map(|it| graph.signatures(it));
            graph.intersection(signatures.map(|it| graph.function(it.clone())))
        };
        Some(Member { ty, flags: PropertyFlags::empty(), declaration: None })
    }

    /// The names of the members that `owner` has on `side` by its items.
    pub(crate) fn declared_member_names(&self, owner: SymbolId, side: Side) -> Vec<Name> {
        let graph = self.graph_with(Rules::TYPESCRIPT);
        let mut names = Vec::new();
        for (part, body) in self.bodies(owner) {
            let members = body.members.iter().filter(|it| Some(it.is_static) == is_static(side));
            names.extend(
                members.filter(|it| it.kind.key().is_none()).map(|it| self.key_of(part, it)),
            );
        }
        names.dedup();
        if side == Side::Prototype {
            names.extend(
                self.mixed_in(owner).flat_map(|it| graph.mentioned_names(graph.expand(it))),
            );
        }
        names
    }

    /// The type of each member of `body` that is written with `name`.
    pub(super) fn overloads_in(
        &self,
        part: Part<'p>,
        body: &'p Body,
        name: Name,
        is_static: bool,
    ) -> impl Iterator<Item = Type> {
        let members =
            body.members_named(name).map(|it| it.1).filter(move |it| it.is_static == is_static);
        members.map(move |it| self.written_member_type(part.declaration, it))
    }

    fn written_member_type(&self, owner: &Declaration, member: &DeclaredMember) -> Type {
        let symbol = self.program.declared_member_symbol(owner.file, member);
        let ty = self.declared_type_of(symbol, owner, &member.doc);
        let graph = self.graph(owner.file);
        match graph.signature(ty).filter(|_| member.kind == MemberKind::Method) {
            Some(it) => {
                graph.function(Signature { flags: it.flags | SignatureFlags::METHOD, ..it.clone() })
            }
            None => ty,
        }
    }

    /// What the setter of the member that `declaration` is the first to declare takes.
    pub fn declared_setter(&self, declaration: &Declaration) -> Option<Type> {
        let member = self.program.declared_member(declaration)?;
        let mut all = self.program.body_of(declaration)?.members_named(member.name.name);
        let (_, setter) =
            all.find(|it| it.1.kind == MemberKind::Setter && it.1.is_static == member.is_static)?;
        Some(self.graph(declaration.file).expand(self.written_member_type(declaration, setter)))
    }

    /// The type of the member that `declaration` is the first to declare.
    pub(super) fn member_value(&self, declaration: &Declaration) -> Option<Value> {
        let member = self.program.declared_member(declaration)?;
        let owner = self.program.item_symbol(declaration.file, declaration.item_scope()?)?;
        let (graph, name) = (self.graph(declaration.file), member.name.name);
        let mut flags = PropertyFlags::empty();
        flags.set(PropertyFlags::OPTIONAL, member.is_optional);
        flags.set(PropertyFlags::READ_ONLY, member.doc.has(DocFlags::READONLY));
        flags.set(PropertyFlags::METHOD, member.kind == MemberKind::Method);
        let ty = match member.kind {
            MemberKind::Property => self.written_member_type(declaration, member),
            MemberKind::Getter | MemberKind::Setter => {
                let body = self.program.body_of(declaration)?;
                let accessor = |kind| {
                    let mut all = body.members_named(name).map(|it| it.1);
                    all.find(|it| it.kind == kind && it.is_static == member.is_static)
                };
                flags.set(PropertyFlags::READ_ONLY, accessor(MemberKind::Setter).is_none());
                self.written_member_type(
                    declaration,
                    accessor(MemberKind::Getter).unwrap_or(member),
                )
            }
            // The overloads of a later item are tried first.
            _ => graph
                .intersection((self.bodies(owner).rev()).flat_map(|(part, body)| {
                    self.overloads_in(part, body, name, member.is_static)
                })),
        };
        Some((ty, flags))
    }
}
