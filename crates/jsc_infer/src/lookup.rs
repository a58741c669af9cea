//! Finding the property that a dot means, by the rules of the file.

use jsc_diagnostics::Name;
use jsc_hir::{BindingKind, ExprId, ExprKind};
use jsc_types::{
    BuiltInClass, Member, ObjectFlags, ObjectType, PropertyFlags, Rules, Type, TypeKind,
};

use crate::checker::BodyChecker;

impl BodyChecker<'_, '_> {
    /// The property `name` of `owner`, which is not `null` or `undefined`.
    pub(crate) fn lookup(&self, owner: Type, name: Name) -> Option<Member> {
        let graph = self.graph;
        let TypeKind::Union(_) = graph.kind(owner) else { return self.lookup_in(owner, name) };
        let mut found = graph.alternatives(owner).map(|it| self.lookup_in(it, name));
        let combine = |a: Member, b: Member| Member {
            ty: graph.join(graph.read_type(a), graph.read_type(b)),
            flags: a.flags | b.flags,
            ..a
        };
        match self.has(Rules::LOOSE_PROPERTY_CHECKS) {
            true => found.flatten().reduce(combine),
            // A literal is known not to have what it does not mention.
            false if self.has(Rules::UNIONS_DROP_SUBTYPES) => {
                let members = graph.alternatives(owner).zip(found);
                let (mut types, mut all) = (Vec::new(), None::<Member>);
                for (it, member) in members {
                    let lacks = || {
                        graph.has_object_flag(it, ObjectFlags::LITERAL).then_some(Type::UNDEFINED)
                    };
                    types.push(member.map(|it| graph.read_type(it)).or_else(lacks)?);
                    all = all
                        .into_iter()
                        .chain(member)
                        .reduce(|a, b| Member { flags: a.flags | b.flags, ..a });
                }
                Some(Member { ty: graph.union(types), ..all? })
            }
            false => {
                let first = found.next()??;
                found.try_fold(first, |all, next| Some(combine(all, next?)))
            }
        }
    }

    pub(crate) fn lookup_in(&self, owner: Type, name: Name) -> Option<Member> {
        let graph = self.graph;
        if matches!(graph.kind(owner), TypeKind::Parameter(_)) && graph.is_unknown(owner) {
            return None;
        }
        if self.has(Rules::SYMBOLIC_OPERATORS) && graph.is_open(owner) && !graph.is_list(owner) {
            let bound = graph.non_nullish(graph.base_constraint(owner));
            if bound != owner
                && (graph.is_union(bound)
                    || graph.is_unknown(bound)
                    || graph.member(owner, name).is_none()
                        && bound != Type::ALL
                        && bound != Type::NEVER)
            {
                return self.lookup(bound, name);
            }
        }
        let specific = graph
            .specific_member(owner, name)
            .filter(|_| graph.as_built_in(owner, BuiltInClass::Function).is_none());
        if let Some(member) = specific
            .or_else(|| self.strict_function_method(owner, name))
            .or_else(|| self.function_method(owner, name))
        {
            return Some(member);
        }
        if name == "prototype" && graph.is_callable(owner) {
            return Some(Member::implied(Type::UNKNOWN));
        }
        if name == "constructor"
            && let TypeKind::Instance(class, _) | TypeKind::Prototype(class) = graph.kind(owner)
        {
            let is_exact = self.has(Rules::CONSTRUCTOR_PROPERTY_IS_EXACT)
                && !graph.is_built_in(*class, BuiltInClass::Object);
            let ty =
                if is_exact { graph.make(TypeKind::Constructor(*class)) } else { Type::UNKNOWN };
            return Some(Member { ty, flags: PropertyFlags::INFERRED, declaration: None });
        }
        graph.common_member(owner, name).or_else(|| {
            if self.has(Rules::LOOSE_PROPERTY_CHECKS)
                && !matches!(graph.kind(owner), TypeKind::Object(_))
            {
                return None;
            }
            let mut indexers = graph.indexers(owner).into_iter();
            let is_textual = |key: Type| {
                graph.is_assignable(Type::STRING, key)
                    || (self.has(Rules::SYMBOLIC_OPERATORS)
                        || self.has(Rules::INDEXERS_COVER_PROPERTIES))
                        && graph.is_assignable(graph.literal(jsc_types::Literal::String(name)), key)
            };
            let indexed = indexers.find(|&(key, _)| is_textual(key)).map(|(_, value)| value);
            let is_open = self.has(Rules::OPEN_FUNCTIONS_AND_WINDOW)
                && (graph.signature(owner).is_some()
                    || graph.as_built_in(owner, BuiltInClass::Window).is_some())
                || graph.has_object_flag(owner, ObjectFlags::OPEN)
                || !self.has(Rules::LOOSE_PROPERTY_CHECKS)
                    && (graph.is_unknown(owner)
                        || graph.has_object_flag(owner, ObjectFlags::INCOMPLETE));
            let flags = |value| graph.indexer_flags(value) | PropertyFlags::IMPLIED;
            indexed
                .or(is_open.then_some(Type::UNKNOWN))
                .map(|it| Member { flags: flags(it), ..Member::implied(it) })
        })
    }

    /// `call`, `apply` or `bind`, as the library declares them for a function with known signatures.
    fn strict_function_method(&self, owner: Type, name: Name) -> Option<Member> {
        let graph = self.graph;
        let is_wanted = self.has(Rules::STRICT_BIND_CALL_APPLY)
            && ["call", "apply", "bind"].contains(&name.as_str());
        let signatures = is_wanted.then(|| graph.signatures(owner)).filter(|it| !it.is_empty())?;
        let interface = if signatures.iter().any(|it| it.serves(false)) {
            "CallableFunction"
        } else {
            "NewableFunction"
        };
        graph.specific_member(
            graph.instance(jsc_lower::decl_id(self.program.built_in(interface.into())?), &[]),
            name,
        )
    }

    /// The dotted name `expr`, if an annotation declares it although its object's type does not.
    pub(crate) fn annotated_path(&self, expr: ExprId) -> Option<Member> {
        let symbol = self.program.resolve_expr(self.file.id, expr)?;
        let is_declared = self.program.is_container(symbol)
            && self.has(Rules::LOOSE_PROPERTY_CHECKS)
            && self.program.symbol(symbol).declarations.iter().any(|it| it.function.is_none())
            || self.program.symbol(symbol).declarations.iter().any(|it| it.doc.is_some());
        is_declared
            .then(|| self.lowering.value(symbol, self.graph.rules))
            .filter(|it| !it.is(PropertyFlags::INFERRED))
    }

    /// The global variable that `this.name` is at the top level of a script.
    pub(crate) fn global_member(&self, object: ExprId, name: Name) -> Option<Member> {
        if self.body.function.is_some()
            || !matches!(self.file[object].kind, ExprKind::This)
            || self.body.this != self.global_this()
        {
            return None;
        }
        let global = self.program.global(name, self.file.id)?;
        let declarations = &self.program.symbol(global).declarations;
        let declaration = declarations.first()?;
        let file = self.program.file(declaration.file);
        let binding = file.binding_in(file.top_scope(), name)?;
        matches!(file[binding].kind, BindingKind::Var | BindingKind::Function)
            .then(|| self.lowering.value(global, self.graph.rules))
            // Which of several values it has at this point is not followed.
            .map(|it| match declarations.len() > 1 && it.is(PropertyFlags::INFERRED) {
                true => Member { ty: Type::UNKNOWN, ..it },
                false => it,
            })
    }

    /// The type of `import.meta`, where the built-ins let declaration files add to it.
    pub(crate) fn import_meta(&self) -> Type {
        let declared = self.program.built_in("ImportMeta".into());
        let declared = declared.filter(|it| self.program.file(it.file()).outline().is_some());
        declared.map_or(Type::UNKNOWN, |it| self.lowering.instance_type(it))
    }

    /// The type of `this` at the top level.
    pub(crate) fn global_this(&self) -> Type {
        if self.has(Rules::GLOBAL_OBJECTS_ARE_DECLARED) && self.program.is_script(self.file.id) {
            let global = self.program.built_in("globalThis".into());
            return global.map_or(Type::UNKNOWN, |it| self.value_of(it));
        }
        if !self.program.is_script(self.file.id) || !self.has(Rules::TYPED_CONTEXT_OBJECTS) {
            return Type::UNKNOWN;
        }
        match self.graph.built_in(BuiltInClass::Window, &[]) {
            Type::UNKNOWN => self
                .graph
                .object(ObjectType { flags: ObjectFlags::LITERAL, ..ObjectType::default() }),
            window => window,
        }
    }
}
