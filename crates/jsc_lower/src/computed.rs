//! Written types to types: conditional, mapped and template types, and the library's intrinsics.

use jsc_diagnostics::with_stack;
use jsc_hir::SymbolId;
use jsc_jsdoc::{Computed, Ident, TypeExpr, TypeParameter, Variance};
use jsc_types::{
    Casing, Computation, Conditional, Literal, Mapped, Operator, Rules, Type, TypeKind,
};

use crate::annotation::Annotation;
use crate::place_id;

impl Annotation<'_, '_> {
    pub(crate) fn computed(&mut self, written: &TypeExpr) -> Type {
        let graph = self.graph;
        let outer = self.parameters.len();
        let ty = match written.computed().filter(|_| self.has(Rules::SYMBOLIC_OPERATORS)) {
            Some(Computed::Conditional { check, extends, then, otherwise }) => {
                let (check, otherwise) = (self.lazily(check), self.lazily(otherwise));
                let mut declared = Vec::new();
                collect_inferred(extends, &mut declared);
                let inferred = self.declare(&declared);
                let (extends, then) = (self.lazily(extends), self.lazily(then));
                graph.conditional(Conditional { check, extends, inferred, then, otherwise })
            }
            Some(Computed::Mapped { parameter, keys, renamed, value, readonly, optional }) => {
                let written_keys = keys;
                let keys = self.lazily(keys);
                let key = self.declare(&[bounded(parameter, Some(written_keys))])[0];
                let renamed = renamed.map(|it| self.lazily(it));
                let value = value.map_or(Type::UNKNOWN, |it| self.lazily(it));
                graph.mapped(Mapped { key, keys, renamed, value, readonly, optional, source: None })
            }
            Some(Computed::Infer { name, .. }) => self.keyword(name.name).unwrap_or(Type::UNKNOWN),
            Some(Computed::Template(parts)) => graph.make(TypeKind::Computed(
                Computation::Template,
                self.each(parts, Self::nested).into(),
            )),
            Some(Computed::UniqueSymbol) => graph
                .literal(Literal::Symbol(place_id(self.site.file, written.range.start().into()))),
            _ => Type::UNKNOWN,
        };
        self.parameters.truncate(outer);
        ty
    }

    /// Reports a key, written at `range`, that names nothing in its object.
    pub(crate) fn check_key(&mut self, operands: [Type; 2], range: jsc_diagnostics::TextRange) {
        let graph = self.graph;
        if self.problems.is_none() || !self.has(Rules::SYMBOLIC_OPERATORS) {
            return;
        }
        let [object, key] = operands.map(|it| graph.expand(it));
        if !graph.is_unknown(key) && graph.access(object, key).is_none() {
            self.report(crate::codes::UNRECOGNIZED_TYPE_ERROR, range, || {
                (
                    format!(
                        "`{}` has nothing under a key of type `{}`",
                        graph.display(object),
                        graph.display(key)
                    ),
                    "check the spelling of the key, or rule out null and undefined",
                )
            });
        }
    }

    /// Lowers a part that may never be looked at, so that no alias in it is worked out yet.
    pub(crate) fn lazily(&mut self, written: &TypeExpr) -> Type {
        let outer = std::mem::replace(&mut self.in_alias, true);
        let ty = with_stack(|| self.nested(written));
        self.in_alias = outer;
        ty
    }

    /// The meaning of the library's alias `symbol`, if the checker itself gives it one.
    pub(crate) fn library_intrinsic(&self, symbol: SymbolId, arguments: &[Type]) -> Option<Type> {
        let program = self.lowering.program;
        let name =
            program.symbol(symbol).slot.name().filter(|_| program.is_built_in(symbol.file()))?;
        match (name.as_str(), arguments) {
            ("BuiltinIteratorReturn", _)
                if self
                    .lowering
                    .options()
                    .rules(crate::Dialect::TypeScript)
                    .has(Rules::ITERATORS_END_UNDEFINED) =>
            {
                Some(Type::UNDEFINED)
            }
            ("BuiltinIteratorReturn", _) => Some(Type::UNKNOWN),
            (name, &[operand]) => self.unary_intrinsic(name, operand),
            _ => None,
        }
    }

    pub(crate) fn unary_intrinsic(&self, name: &str, operand: Type) -> Option<Type> {
        Some(self.graph.make(match name {
            "Awaited" => TypeKind::Operator(Operator::Awaited, [operand].into()),
            "NoInfer" => TypeKind::Computed(Computation::NoInfer, [operand].into()),
            _ => TypeKind::Computed(Computation::Cased(Casing::named(name)?), [operand].into()),
        }))
    }
}

fn bounded(name: Ident, bound: Option<&TypeExpr>) -> TypeParameter {
    TypeParameter {
        name,
        bound: bound.cloned(),
        default: None,
        variance: Variance::Unmarked,
        transformation: None,
    }
}

/// Adds the parameters that `infer` declares in `written` for the conditional type around it.
fn collect_inferred(written: &TypeExpr, found: &mut Vec<TypeParameter>) {
    match written.computed() {
        Some(Computed::Infer { name, bound }) => {
            match found.iter_mut().find(|it| it.name.name == name.name) {
                Some(earlier) => earlier.bound = earlier.bound.take().or(bound.cloned()),
                None => found.push(bounded(name, bound)),
            }
        }
        Some(Computed::Conditional { check, then, otherwise, .. }) => [check, then, otherwise]
            .into_iter()
            .for_each(|it| with_stack(|| collect_inferred(it, found))),
        _ => written.for_each_child(|it| with_stack(|| collect_inferred(it, found))),
    }
}
