//! The types of a file's code, and how they stand to the classes that rules name.

use jsc_diagnostics::{Name, with_stack};
use jsc_hir::{ExprId, ExprKind, Meaning, Node, PatternId, PatternKind, StmtKind};
use jsc_jsdoc::TypeExpr;
use jsc_lower::{Definition, Resolution, decl_id, symbol_id};
use jsc_types::{BuiltInClass, ClassFlags, DeclId, Graph, ObjectFlags, Rules, Type, TypeKind};

use super::Scene;

/// A class that a rule names.
#[derive(Clone, Copy)]
pub(crate) enum Class<'r> {
    Declared(DeclId),
    /// Outside Closure's dialect most classes belong to a module, and are known by name alone.
    Named(&'r str),
}

/// How a type stands to a class.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kinship {
    /// All its values are instances.
    Instance,
    /// It is wider than the class, or some of its alternatives are instances.
    Wider,
    /// It says nothing of its values.
    Loose,
    Unrelated,
}

impl Scene<'_, '_> {
    pub(crate) fn graph(&self) -> Graph<'_> {
        self.context.graph()
    }

    pub(crate) fn type_of(&self, expr: ExprId) -> Type {
        self.graph().expand(self.context.types().type_of(expr))
    }

    /// What `written` means at the top level of the file.
    pub(crate) fn lower(&self, written: &TypeExpr) -> Type {
        let lowering = self.context.lowering();
        let site = lowering.top_site(self.file.id, lowering.rules(self.file.id));
        self.graph().expand(lowering.lower(site, written))
    }

    /// The type of what `pattern` takes apart.
    pub(crate) fn type_of_pattern(&self, pattern: PatternId) -> Type {
        let (file, graph) = (self.file, self.graph());
        let found = self.parent(Node::Pattern(pattern)).and_then(|parent| match parent {
            _ if let Some(function) = self.function(parent) => {
                let position = file[function].params.iter().position(|&it| it == pattern)?;
                let ty = self.context.lowering().function_type(file.id, function);
                Some(graph.signatures(ty).into_iter().next()?.param(position)?.ty)
            }
            Node::Stmt(stmt) => match &file[stmt].kind {
                StmtKind::Var { declarators, .. } => {
                    let start = file[pattern].range.start();
                    let position =
                        declarators.partition_point(|it| file[it.target].range.start() < start);
                    Some(self.type_of(declarators.get(position)?.value?))
                }
                StmtKind::ForEach { source, .. } => graph.iterated(self.type_of(*source), false),
                _ => None,
            },
            Node::Expr(expr) => match file[expr].kind {
                ExprKind::Destructure { value, .. } => Some(self.type_of(value)),
                _ => None,
            },
            Node::Pattern(outer) => {
                let whole = graph.non_nullish(with_stack(|| self.type_of_pattern(outer)));
                let PatternKind::Object(entries) = &file[outer].kind else {
                    return graph.iterated(whole, false);
                };
                let key = file.key_name(entries.iter().find(|it| it.1 == pattern)?.0)?;
                Some(graph.read_type(graph.specific_member(whole, key.name)?))
            }
            Node::Property(_) => None,
        });
        graph.expand(found.unwrap_or(Type::UNKNOWN))
    }

    /// The class with the dotted `name`. A module's own class of that name does not hide a global.
    pub(crate) fn class<'r>(&self, name: &'r str) -> Option<Class<'r>> {
        let (program, lowering, id) =
            (self.context.program(), self.context.lowering(), self.file.id);
        let (path, rules): (Vec<_>, _) =
            (name.split('.').map(Name::from).collect(), lowering.rules(id));
        let has_only_globals = rules.has(Rules::GLOBALS_COME_FROM_EXTERNS);
        let own =
            self.file.binding_in(self.file.top_scope(), path[0]).filter(|&it| !self.is_global(it));
        let root = program.free_name(id, path[0], Meaning::Type);
        let global = root.and_then(|it| program.resolve_path(it, &path[1..], Meaning::Type));
        let symbol = match own {
            // The name of a `goog.module` is no global, unless it declares a legacy namespace.
            None if global.is_none() && has_only_globals => None,
            None => match lowering.resolve(lowering.top_site(id, rules), &path) {
                Resolution::Definition(symbol) => Some(symbol),
                _ => None,
            },
            Some(_) => global,
        };
        match symbol.filter(|&it| matches!(lowering.definition(it), Some(Definition::Class(_)))) {
            Some(symbol) => Some(Class::Declared(decl_id(symbol))),
            None => (!has_only_globals).then_some(Class::Named(name)),
        }
    }

    /// Whether `ty` is unknown, a type parameter, or no more than `Object`.
    pub(crate) fn is_loose(&self, ty: Type) -> bool {
        let graph = self.graph();
        let ty = graph.non_nullish(ty);
        graph.is_unknown(ty)
            || matches!(graph.kind(ty), TypeKind::All | TypeKind::Never)
            || matches!(graph.kind(ty), TypeKind::Parameter(_)) && graph.bound(ty).is_none()
            || graph.as_built_in(ty, BuiltInClass::Object).is_some()
    }

    pub(crate) fn kinship(&self, ty: Type, class: Class<'_>) -> Kinship {
        let graph = self.graph();
        let present = graph.non_nullish(ty);
        let parts = || graph.alternatives(present).map(|it| graph.expand(it));
        if self.is_loose(ty) {
            Kinship::Loose
        } else if parts().all(|it| self.is_instance(it, class)) {
            Kinship::Instance
        } else if parts().any(|it| self.is_instance(it, class) || self.is_wider(it, class)) {
            Kinship::Wider
        } else {
            Kinship::Unrelated
        }
    }

    /// Whether all values of `expr`, but for `null` and `undefined`, are of the class `name`.
    pub(crate) fn is_of_class(&self, expr: ExprId, name: &str) -> bool {
        self.class(name).is_some_and(|it| self.kinship(self.type_of(expr), it) == Kinship::Instance)
    }

    fn is_instance(&self, ty: Type, class: Class<'_>) -> bool {
        let (graph, lowering) = (self.graph(), self.context.lowering());
        let instance = match graph.kind(ty) {
            TypeKind::Intersection(parts) => {
                return parts.iter().any(|&it| self.is_instance(graph.expand(it), class));
            }
            TypeKind::Parameter(_) => graph.bound(ty).map_or(ty, |it| graph.expand(it)),
            TypeKind::Prototype(owner) => lowering.instance_type(symbol_id(*owner)),
            _ => graph.boxed(ty),
        };
        let mut classes = graph.ancestry(&[instance]).filter_map(|it| graph.class_of(it));
        match class {
            Class::Declared(id) => {
                // By TypeScript's rules every class is structural, and a ban is not meant that way.
                let is_record = graph.class(id).is(ClassFlags::STRUCTURAL)
                    && graph.rules.has(Rules::GLOBALS_COME_FROM_EXTERNS);
                classes.any(|it| it == id)
                    || is_record && graph.is_assignable(ty, lowering.instance_type(symbol_id(id)))
            }
            Class::Named(name) => {
                classes.any(|it| self.context.program().qualified_name(symbol_id(it)) == name)
            }
        }
    }

    fn is_wider(&self, ty: Type, class: Class<'_>) -> bool {
        let (graph, Class::Declared(id)) = (self.graph(), class) else { return false };
        let instance = self.context.lowering().instance_type(symbol_id(id));
        match graph.kind(ty) {
            TypeKind::Instance(wider, _) | TypeKind::Prototype(wider) => {
                graph.as_ancestor(instance, *wider).is_some()
            }
            TypeKind::Object(object) => {
                !object.flags.contains(ObjectFlags::LITERAL) && graph.is_assignable(instance, ty)
            }
            _ => false,
        }
    }
}
