//! What the ES4 draft defines besides its relation: reifiable types, the two types of a value,
//! and its notation.

use jsc_diagnostics::{Name, with_stack};

use crate::{
    BuiltInClass, Deferred, Graph, ObjectType, Param, ParamKind, Property, PropertyFlags, Spelling,
    Type, TypeKind,
};

/// After this many parts the rest of a type is elided: as a tree it may be exponentially large.
const PART_LIMIT: usize = 200;

/// A value, as far as its types depend on it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value {
    /// A primitive, a function or a class instance, whose contents have no bearing on its type.
    Atom(Type),
    /// `{…}` with its fields, and the `T` of `{…} : T`.
    Object(Vec<(Name, Value)>, Option<Type>),
    /// `[…]` with its elements, and the `T` of `[…] : T`.
    Array(Vec<Value>, Option<Type>),
}

impl Value {
    /// The type that it gets when it is made, and keeps. Without an annotation, its fields or
    /// elements take any value.
    pub fn allocated_type(&self, graph: Graph<'_>) -> Type {
        match self {
            Self::Atom(ty) | Self::Object(_, Some(ty)) | Self::Array(_, Some(ty)) => *ty,
            Self::Object(fields, None) => record(graph, fields, |_| Type::ALL),
            Self::Array(_, None) => graph.array(Type::ALL),
        }
    }

    /// The type that its contents have now.
    pub fn current_type(&self, graph: Graph<'_>) -> Type {
        let current = |part: &Self| with_stack(|| part.current_type(graph));
        match self {
            Self::Atom(ty) => *ty,
            Self::Object(fields, _) => record(graph, fields, current),
            // The notation has no tuple of one: `[T]` is the array.
            Self::Array(elements, _) if elements.len() == 1 => graph.array(current(&elements[0])),
            Self::Array(elements, _) => graph.make(TypeKind::Tuple(
                elements.iter().map(|it| Param::required(current(it))).collect(),
            )),
        }
    }

    /// The type by which a variable of type `target` judges it: `like` and `wrap` look at the
    /// contents, and every other type at the allocated type.
    pub fn type_seen_by(&self, graph: Graph<'_>, target: Type) -> Type {
        let current = self.current_type(graph);
        let accepts_contents = |it| {
            matches!(graph.kind(it), TypeKind::Like(_) | TypeKind::Wrap(_))
                .then(|| graph.is_assignable(current, it))
        };
        let answers: Vec<_> =
            graph.alternatives(graph.expand(target)).map(accepts_contents).collect();
        match answers.contains(&Some(true)) || !answers.contains(&None) {
            true => current,
            false => self.allocated_type(graph),
        }
    }
}

fn record(graph: Graph<'_>, fields: &[(Name, Value)], type_of: impl Fn(&Value) -> Type) -> Type {
    let properties = fields.iter().map(|(name, value)| Property {
        name: *name,
        ty: type_of(value),
        flags: PropertyFlags::empty(),
    });
    graph.object(ObjectType { properties: properties.collect(), ..ObjectType::default() })
}

/// Whether a value can be allocated with `ty`. Only its outermost form counts, so `[*]` can.
pub fn is_reifiable(graph: Graph<'_>, ty: Type) -> bool {
    use TypeKind::{All, Like, Union, Unknown, Wrap};
    !matches!(graph.kind(graph.expand(ty)), All | Unknown | Like(_) | Wrap(_) | Union(_))
}

/// `ty` in the draft's notation. Forms that ES4 lacks are written as Closure writes them.
pub fn spell(graph: Graph<'_>, ty: Type) -> String {
    Printer { graph, parts_left: PART_LIMIT }.print(ty)
}

struct Printer<'a> {
    graph: Graph<'a>,
    parts_left: usize,
}

impl Printer<'_> {
    fn print(&mut self, ty: Type) -> String {
        let Some(left) = self.parts_left.checked_sub(1) else { return "…".to_owned() };
        self.parts_left = left;
        with_stack(|| self.print_kind(ty))
    }

    fn print_kind(&mut self, ty: Type) -> String {
        let graph = self.graph;
        let is_plain = |it: &Property| {
            it.flags.is_empty()
                && !it.name.is_empty()
                && it.name.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '$'))
        };
        match graph.kind(ty) {
            TypeKind::Boolean => "bool".to_owned(),
            TypeKind::Enum(id) => graph.name(*id),
            TypeKind::Like(inner) => format!("like {}", self.print(*inner)),
            TypeKind::Wrap(inner) => format!("wrap {}", self.print(*inner)),
            TypeKind::Union(members) => {
                let mut members = self.each(members, |this, it| this.print(*it));
                members.sort();
                format!("({})", members.join(", "))
            }
            TypeKind::Instance(..)
                if let Some(&[element]) = graph.as_built_in(ty, BuiltInClass::Array) =>
            {
                format!("[{}]", self.print(element))
            }
            TypeKind::Instance(id, arguments)
            | TypeKind::Deferred(Deferred::Alias(id), arguments) => {
                if arguments.iter().all(|&it| it == Type::UNKNOWN) {
                    return graph.name(*id);
                }
                let arguments = self.each(arguments, |this, it| this.print(*it));
                format!("{}.<{}>", graph.name(*id), arguments.join(", "))
            }
            TypeKind::Tuple(elements) => {
                format!("[{}]", self.each(elements, Self::param).join(", "))
            }
            TypeKind::Object(object)
                if object.origin.is_none()
                    && object.indexers.is_empty()
                    && object.properties.iter().all(is_plain) =>
            {
                let field =
                    |this: &mut Self, it: &Property| format!("{}: {}", it.name, this.print(it.ty));
                format!("{{{}}}", self.each(&object.properties, field).join(", "))
            }
            TypeKind::Function(it) if it.this.is_none() && it.constructs.is_none() => {
                let params = self.each(&it.params, Self::param).join(", ");
                format!("function({params}): {}", self.print(it.returns))
            }
            _ => graph.spell(ty, Spelling::Closure),
        }
    }

    fn param(&mut self, param: &Param) -> String {
        let ty = self.print(param.ty);
        match param.kind {
            ParamKind::Required => ty,
            ParamKind::Optional => format!("{ty}="),
            ParamKind::Rest => format!("...{ty}"),
        }
    }

    /// Prints `items` up to the first that is past the limit.
    fn each<T>(&mut self, items: &[T], print: impl Fn(&mut Self, &T) -> String) -> Vec<String> {
        let shown = items.len().min(self.parts_left + 1);
        items[..shown].iter().map(|item| print(self, item)).collect()
    }
}
