//! Declared classes and interfaces: what they inherit, and how they are constructed.

use jsc_hir::{Meaning, Slot, SymbolId};
use jsc_jsdoc::declarations::{ItemFlags, ItemKind, MemberKind};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_types::{
    Class, ClassFlags, Param, Rules, Signature, SignatureFlags, Substitution, Type, TypeKind,
};

use crate::query::Query;
use crate::{Definition, Lowering, Site, decl_id};

impl<'p> Lowering<'p> {
    /// Adds to the `class` of `symbol` what its items say without the help of any other.
    pub(crate) fn add_declared_flags(&self, symbol: SymbolId, class: &mut Class) {
        let keys =
            [MemberKind::Signature, MemberKind::Index].map(|it| it.key().unwrap_or_default());
        // Flow's `declare class` has them as fields.
        let fields =
            self.program.symbol(symbol).member(Slot::Instance).map(|it| self.program.symbol(it));
        if fields.is_some_and(|fields| {
            keys.iter().any(|&it| fields.member(Slot::Named(it.into())).is_some())
        }) {
            class.flags |= ClassFlags::SIGNATURES;
        }
        for (part, body) in self.bodies(symbol) {
            if part.item.kind == ItemKind::Class {
                class.flags -= ClassFlags::INTERFACE;
                class.flags |= ClassFlags::CLASS_SYNTAX | ClassFlags::STRUCTURAL;
                class
                    .flags
                    .set(ClassFlags::ABSTRACT, part.item.flags.contains(ItemFlags::ABSTRACT));
            }
            let has = |name: &str| body.members_named(name.into()).next().is_some();
            if keys.into_iter().any(has) {
                class.flags |= ClassFlags::SIGNATURES;
            }
            if !body.errors.is_empty() {
                class.flags |= ClassFlags::UNKNOWN_BASE;
            }
        }
    }

    /// Whether an item of `symbol` has `toString` or `Symbol.toPrimitive` among its members.
    pub(crate) fn states_string_form(&self, symbol: SymbolId) -> bool {
        self.bodies(symbol).any(|(part, body)| {
            let has = |name: &str| body.members_named(name.into()).next().is_some();
            let is_universal = ["Object", "Function"].contains(&part.item.name.name.as_str());
            !is_universal && (has("toString") || has("@@toPrimitive"))
        })
    }

    /// Adds the classes and interfaces that the items of `symbol` extend.
    pub(crate) fn add_declared_supertypes(&self, symbol: SymbolId, class: &mut Class) {
        let graph = self.graph_with(Rules::TYPESCRIPT);
        for (is_base, supertype) in self.extended(symbol) {
            let TypeKind::Instance(id, _) = graph.kind(supertype) else {
                class.flags |= ClassFlags::SIGNATURES;
                if supertype == Type::UNKNOWN {
                    class.flags |= ClassFlags::UNKNOWN_BASE;
                }
                continue;
            };
            let inherited =
                ClassFlags::UNKNOWN_BASE | ClassFlags::STRING_FORM | ClassFlags::SIGNATURES;
            class.flags |= graph.class(*id).flags & inherited;
            if is_base && class.base.is_none() {
                class.base = Some(supertype);
            } else if !class.interfaces.contains(&supertype) {
                class.interfaces.push(supertype);
                class.flags |= ClassFlags::WITHOUT_CODE;
            }
        }
    }

    /// Each type that an item of `symbol` extends, with whether a class does.
    fn extended(&self, symbol: SymbolId) -> Vec<(bool, Type)> {
        let mut found = Vec::new();
        for (part, body) in self.bodies(symbol) {
            let Some(site) = self.declared_site(part.declaration) else { continue };
            let is_class = part.item.kind == ItemKind::Class;
            for written in body.doc.extended() {
                let ty = match is_class {
                    true => self.base_instance(site, written),
                    false => self.lower(site.with_exact_objects(), written),
                };
                match self.graph_with(site.rules).kind(ty) {
                    TypeKind::Intersection(parts) => {
                        found.extend(parts.iter().map(|&it| (is_class, it)))
                    }
                    TypeKind::Tuple(_) => {
                        found.extend(
                            [ty, self.graph_with(site.rules).boxed(ty)].map(|it| (false, it)),
                        );
                    }
                    _ => found.push((is_class, ty)),
                }
            }
        }
        found
    }

    /// What `symbol` extends besides classes and interfaces, such as `Omit<A, 'b'>`. Those are
    /// worked out only when a member is asked for, since they may well mention `symbol`.
    pub(super) fn mixed_in(&self, symbol: SymbolId) -> impl Iterator<Item = Type> {
        let graph = self.graph_with(Rules::TYPESCRIPT);
        let has_supertypes = self.bodies(symbol).any(|it| it.1.doc.extended().next().is_some());
        let list = has_supertypes.then(|| {
            self.type_query(Query::MixedIn(symbol), || {
                let all = self.extended(symbol).into_iter().map(|it| it.1);
                let others = all.filter(|&it| graph.class_of(it).is_none());
                graph.make(TypeKind::Tuple(others.map(Param::required).collect()))
            })
        });
        let types = match list.map(|it| graph.kind(it)) {
            Some(TypeKind::Tuple(types)) => &types[..],
            _ => &[],
        };
        types.iter().map(|it| it.ty)
    }

    /// The value that a class's `extends` names, and the type arguments after it.
    fn base_value(&self, site: Site, written: &TypeExpr) -> Option<(Type, Vec<Type>)> {
        let TypeExprKind::Name(path, arguments) = &written.kind else { return None };
        let value =
            self.graph_with(site.rules).expand(self.value_of_path(site, &path.segments)?.ty);
        Some((value, arguments.iter().map(|it| self.annotation(site).nested(it)).collect()))
    }

    fn base_instance(&self, site: Site, written: &TypeExpr) -> Type {
        let TypeExprKind::Name(path, _) = &written.kind else { return Type::UNKNOWN };
        let named = self.resolve_value(site, &path.segments);
        let named = named.and_then(|it| self.program.target(it, Meaning::Value));
        if named.is_some_and(|it| matches!(self.definition(it), Some(Definition::Class(_)))) {
            return self.lower(site.with_exact_objects(), written);
        }
        let made = self.base_constructors(site, written).first().and_then(|it| it.constructs);
        made.map_or(Type::UNKNOWN, |it| self.graph_with(site.rules).expand(it))
    }

    /// The ways to construct what a class's `extends` names, given its type arguments.
    fn base_constructors(&self, site: Site, written: &TypeExpr) -> Vec<Signature> {
        let graph = self.graph_with(site.rules);
        let Some((value, given)) = self.base_value(site, written) else { return Vec::new() };
        let instantiate = |signature: &Signature| {
            let (parameters, mut arguments) = (&signature.type_parameters, given.clone());
            for &parameter in parameters.get(given.len()..)? {
                let default = self.default_argument(parameter).unwrap_or(Type::UNKNOWN);
                arguments
                    .push(graph.substitute(default, &Substitution::new(parameters, &arguments)));
            }
            let bare =
                graph.function(Signature { type_parameters: Vec::new(), ..signature.clone() });
            graph
                .signature(graph.substitute(bare, &Substitution::new(parameters, &arguments)))
                .cloned()
        };
        let signatures = graph.signatures(value).into_iter();
        signatures.filter(|it| it.constructs.is_some()).filter_map(instantiate).collect()
    }

    /// The value that the class `symbol` takes static members from, where no class says which.
    pub(super) fn static_source(&self, symbol: SymbolId, reader: Rules) -> Option<Type> {
        let graph = self.graph_with(reader);
        let (part, body) =
            self.bodies(symbol).max_by_key(|it| it.0.item.kind == ItemKind::Class)?;
        let value = if part.item.kind == ItemKind::Class {
            self.base_value(self.declared_site(part.declaration)?, body.doc.extended().next()?)?.0
        } else {
            self.parts(symbol).find(|it| it.item.kind == ItemKind::Variable)?;
            graph.expand(self.value(symbol, reader).ty)
        };
        Some(value).filter(|&it| !matches!(graph.kind(it), TypeKind::Constructor(_)))
    }

    /// The constructors of `symbol`, if an item defines it.
    pub(crate) fn declared_constructor(&self, symbol: SymbolId, reader: Rules) -> Option<Type> {
        self.program.item_of(self.definition(symbol)?.declaration())?;
        let (graph, parameters) = (self.graph_with(reader), self.type_parameters(symbol));
        let signatures = match self.bodies(symbol).find(|it| it.0.item.kind == ItemKind::Class) {
            Some((part, body)) => {
                let site = self.declared_site(part.declaration)?;
                let own =
                    self.overloads_in(part, body, MemberKind::Constructor.key()?.into(), false);
                let own: Vec<_> = own.filter_map(|it| graph.signature(it).cloned()).collect();
                match body.doc.extended().next() {
                    _ if !own.is_empty() => own,
                    Some(written) => self.base_constructors(site, written),
                    None => vec![Signature::new(Vec::new(), Type::UNDEFINED)],
                }
            }
            None => self.constructors_of_variable(symbol, &parameters, reader),
        };
        let signatures =
            if signatures.is_empty() { vec![Signature::unknown()] } else { signatures };
        Some(graph.intersection(signatures.into_iter().map(|signature| {
            graph.function(Signature {
                type_parameters: [&parameters[..], &signature.type_parameters].concat(),
                this: None,
                returns: Type::UNDEFINED,
                constructs: Some(self.instance_type(symbol)),
                origin: Some(decl_id(symbol)),
                flags: SignatureFlags::NEEDS_NEW,
                ..signature
            })
        })))
    }

    /// An interface and a variable of one name are how a library declares a class, and code may
    /// extend that. So the variable's constructors are put in terms of the interface's `parameters`.
    fn constructors_of_variable(
        &self,
        symbol: SymbolId,
        parameters: &[Type],
        reader: Rules,
    ) -> Vec<Signature> {
        let graph = self.graph_with(reader);
        let rename = |signature: &Signature| {
            if signature.type_parameters.len() != parameters.len() {
                return Some(signature.clone());
            }
            let bare =
                graph.function(Signature { type_parameters: Vec::new(), ..signature.clone() });
            let renaming = Substitution::new(&signature.type_parameters, parameters);
            graph.signature(graph.substitute(bare, &renaming)).cloned()
        };
        let signatures =
            self.static_source(symbol, reader).into_iter().flat_map(|it| graph.signatures(it));
        signatures.filter(|it| it.constructs.is_some()).filter_map(rename).collect()
    }
}
