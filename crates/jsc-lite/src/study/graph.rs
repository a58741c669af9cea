//! The type graph as data.
//!
//! Types are numbered as one walk over the inputs meets them, since the order of interning
//! depends on thread timing.

use indexmap::IndexMap;
use jsc_diagnostics::{Name, with_stack};
use jsc_hir::File;
use jsc_lower::{Lowering, decl_id, symbol_id};
use jsc_types::{
    ClassFlags, DeclId, Declarations, Deferred, Graph, ObjectFlags, Param, ParamKind,
    PropertyFlags, Side, Signature, Type, TypeKind,
};
use rustc_hash::FxBuildHasher;
use serde::Serialize;

use super::notation::{TypeReader, spell};
use super::{Place, Study, inventory};
use crate::Error;

/// Some types and all that they reach. The members of built-in classes are left out.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct TypeGraph {
    /// The classes, interfaces, enums and typedefs, by file and place.
    pub declarations: Vec<Declaration>,
    /// The written types, by file and place.
    pub annotations: Vec<Annotation>,
    /// Each type once. Its id is its position here.
    pub types: Vec<TypeNode>,
}

/// A named type.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Declaration {
    /// Where its name is.
    pub place: Place,
    /// `class`, `interface`, `enum` or `typedef`.
    pub kind: &'static str,
    /// Its dotted name.
    pub name: String,
    /// The id of the class itself, of the enum's type, or of what the typedef stands for.
    #[serde(rename = "type")]
    pub ty: usize,
}

/// A written type.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Annotation {
    /// Where it is.
    pub place: Place,
    /// The tag that holds it, or that it amounts to, without the `@`.
    pub tag: String,
    /// Its text, on one line.
    pub written: String,
    /// The id of the type that it is lowered to.
    #[serde(rename = "type")]
    pub ty: usize,
}

/// One type.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TypeNode {
    /// Its position in [`TypeGraph::types`].
    pub id: usize,
    /// Its form, such as `union`, `instance` or `function`.
    pub kind: &'static str,
    /// Its spelling. That of a very large type is cut short with `…`.
    pub text: String,
    /// The types that it is made of or declared with.
    pub edges: Vec<Edge>,
    /// Whether it has further edges, past [`GraphLimits::depth`].
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_cut: bool,
}

/// How one type refers to another.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Edge {
    /// What the other type is to this one, such as `member`, `property` or `extends`.
    pub role: &'static str,
    /// The name of a property.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Any of `optional`, `rest`, `read_only`, `write_only`, `method` and `inferred`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub marks: Vec<&'static str>,
    /// The id of the other type.
    pub to: usize,
}

/// How much of a graph is wanted. The default is all of it.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct GraphLimits {
    /// How many edges away a type may be. The edges from an instance to its class and from a
    /// union to its members are not counted.
    pub depth: Option<usize>,
    /// Whether to leave out the types that built-ins declare, unless they have type arguments that
    /// are not left out.
    pub without_built_ins: bool,
}

impl Study {
    /// Every declaration and annotation of the inputs, and the types that they reach.
    pub fn type_graph(&self) -> TypeGraph {
        self.type_graph_within(GraphLimits::default())
    }

    /// [`Study::type_graph`], with only so much of what they reach.
    pub fn type_graph_within(&self, limits: GraphLimits) -> TypeGraph {
        let database = self.database();
        let lowering = database.session();
        let mut builder = Builder::new(self, &lowering, limits);
        let declarations = builder.declarations();
        let annotations = self.files().flat_map(|it| builder.annotations(it)).collect();
        TypeGraph { declarations, annotations, types: builder.nodes() }
    }

    /// The type `written`, which gets the id 0, and the types that it reaches.
    pub fn graph_of(&self, written: &str) -> Result<TypeGraph, Error> {
        self.graph_within(written, GraphLimits::default())
    }

    /// [`Study::graph_of`], with only so much of what it reaches.
    pub fn graph_within(&self, written: &str, limits: GraphLimits) -> Result<TypeGraph, Error> {
        let database = self.database();
        let lowering = database.session();
        let mut builder = Builder::new(self, &lowering, limits);
        builder.id(TypeReader::new(self, &lowering).read(written)?, 0);
        Ok(TypeGraph { types: builder.nodes(), ..TypeGraph::default() })
    }
}

struct Builder<'a> {
    study: &'a Study,
    lowering: &'a Lowering<'a>,
    graph: Graph<'a>,
    limits: GraphLimits,
    /// Each with its distance from the start.
    types: IndexMap<Type, usize, FxBuildHasher>,
    /// The node at hand.
    node: Draft,
}

#[derive(Default)]
struct Draft {
    depth: usize,
    edges: Vec<Edge>,
    is_cut: bool,
}

impl<'a> Builder<'a> {
    fn new(study: &'a Study, lowering: &'a Lowering<'a>, limits: GraphLimits) -> Self {
        let graph = lowering.graph_with(study.types.rules(study.types.dialect));
        Self { study, lowering, graph, limits, types: IndexMap::default(), node: Draft::default() }
    }

    fn id(&mut self, ty: Type, depth: usize) -> usize {
        if let Some(id) = self.types.get_index_of(&ty) {
            return id;
        }
        let id = self.types.insert_full(ty, depth).0;
        // A union is how Closure's rules say that a class is nullable, so it is no step either.
        if self.limits.depth.is_some() {
            let parts = match self.graph.kind(ty) {
                TypeKind::Instance(class, _) | TypeKind::Prototype(class) => {
                    vec![self.graph.make(TypeKind::Constructor(*class))]
                }
                TypeKind::Union(members) => members.to_vec(),
                _ => Vec::new(),
            };
            for part in parts {
                if !self.is_left_out(part) {
                    self.id(part, depth);
                }
            }
        }
        id
    }

    fn is_left_out(&self, ty: Type) -> bool {
        let is_built_in = |id: &DeclId| self.lowering.program.is_built_in(symbol_id(*id).file());
        let is_plain = |it: Type| {
            ["primitive", "unknown", "all"].contains(&kind_name(self.graph.kind(it)))
                || with_stack(|| self.is_left_out(it))
        };
        self.limits.without_built_ins
            && match self.graph.kind(ty) {
                TypeKind::Instance(id, arguments)
                | TypeKind::Deferred(Deferred::Alias(id), arguments) => {
                    is_built_in(id)
                        && arguments.iter().all(|&it| self.graph.alternatives(it).all(is_plain))
                }
                TypeKind::Constructor(id)
                | TypeKind::Prototype(id)
                | TypeKind::Enum(id)
                | TypeKind::EnumObject(id) => is_built_in(id),
                _ => false,
            }
    }

    fn declarations(&mut self) -> Vec<Declaration> {
        let lowering = self.lowering;
        let declarations = inventory::declarations(lowering).into_iter().map(|it| Declaration {
            place: self.study.place(it.definition.declaration().span()),
            kind: it.kind(lowering),
            name: self.graph.name(decl_id(it.symbol)),
            ty: self.id(it.lower(lowering), 0),
        });
        declarations.collect()
    }

    fn annotations(&mut self, file: &File) -> Vec<Annotation> {
        let annotations = inventory::annotations(file).into_iter().map(|it| Annotation {
            place: self.study.place(file.span(it.ty.range)),
            tag: it.tag_name().to_owned(),
            written: inventory::on_one_line(file, it.ty),
            ty: self.id(it.lower(self.lowering, file), 0),
        });
        annotations.collect()
    }

    fn nodes(mut self) -> Vec<TypeNode> {
        let mut nodes = Vec::new();
        while let Some((&ty, &depth)) = self.types.get_index(nodes.len()) {
            self.node.depth = depth;
            self.add_edges(ty);
            let Draft { edges, is_cut, .. } = std::mem::take(&mut self.node);
            nodes.push(TypeNode {
                id: nodes.len(),
                kind: kind_name(self.graph.kind(ty)),
                text: spell(self.graph, self.study.types.dialect, ty),
                edges,
                is_cut,
            });
        }
        nodes
    }

    /// Declarations are followed in terms of their own type parameters. Nothing is instantiated,
    /// so the graph is finite even where a generic type expands without end.
    fn add_edges(&mut self, ty: Type) {
        let graph = self.graph;
        match graph.kind(ty) {
            TypeKind::Instance(class, arguments) => {
                self.add("class", [graph.make(TypeKind::Constructor(*class))]);
                self.add("argument", arguments.iter().copied());
            }
            TypeKind::Prototype(class) => {
                self.add("class", [graph.make(TypeKind::Constructor(*class))]);
            }
            TypeKind::Constructor(class) => self.add_class(*class),
            TypeKind::Enum(id) => self.add("values", [graph.enum_element(*id)]),
            TypeKind::EnumObject(id) => self.add("enum", [graph.make(TypeKind::Enum(*id))]),
            TypeKind::Object(object) => {
                for property in &object.properties {
                    self.add_property("property", &property.name, property.ty, property.flags);
                }
                for &(key, value) in &object.indexers {
                    self.add("key", [key]);
                    self.add("value", [value]);
                }
                if let Some(origin) = object.origin {
                    self.add_members("property", origin, Side::Static, |name| {
                        object.property(name).is_none()
                    });
                }
            }
            TypeKind::Function(signature) => self.add_signature(signature),
            TypeKind::Tuple(elements) => self.add_params("element", elements),
            TypeKind::Parameter(_) => self.add("bound", graph.bound(ty)),
            TypeKind::Deferred(deferred, arguments) => {
                let definition = match deferred {
                    Deferred::Alias(id) => self.lowering.aliased_type(symbol_id(*id)),
                    Deferred::Result(_) => self.lowering.force(*deferred, &[]),
                };
                self.add("definition", [definition]);
                self.add("argument", arguments.iter().copied());
            }
            TypeKind::Union(members) | TypeKind::Intersection(members) => {
                self.add("member", members.iter().copied());
            }
            other => other.for_each_child(|child| self.add("operand", [child])),
        }
    }

    fn add_class(&mut self, id: DeclId) {
        let class = self.graph.class(id);
        if class.is(ClassFlags::BUILT_IN) {
            return;
        }
        self.add("type_parameter", class.parameters.iter().copied());
        self.add("extends", class.base);
        let role = if class.is(ClassFlags::INTERFACE) { "extends" } else { "implements" };
        self.add(role, class.interfaces.iter().copied());
        self.add("constructor", [self.lowering.constructor(id, self.graph.rules)]);
        for (role, side) in
            [("property", Side::Instance), ("prototype", Side::Prototype), ("static", Side::Static)]
        {
            self.add_members(role, id, side, |_| true);
        }
    }

    fn add_members(
        &mut self,
        role: &'static str,
        owner: DeclId,
        side: Side,
        is_wanted: impl Fn(Name) -> bool,
    ) {
        let file = symbol_id(owner).file();
        if self.lowering.program.is_built_in(file) {
            return;
        }
        let mut names = self.lowering.own_member_names(owner, side);
        names.sort_unstable();
        for name in names.into_iter().filter(|&name| is_wanted(name)) {
            if let Some(it) = self.lowering.own_member(owner, side, name, self.graph.rules) {
                self.add_property(role, &name, it.ty, it.flags);
            }
        }
    }

    fn add_signature(&mut self, signature: &Signature) {
        self.add("type_parameter", signature.type_parameters.iter().copied());
        self.add("this", signature.this);
        self.add_params("parameter", &signature.params);
        self.add("result", [signature.returns]);
        self.add("constructs", signature.constructs);
        self.add("guards", signature.predicate.and_then(|predicate| predicate.ty));
    }

    fn add(&mut self, role: &'static str, types: impl IntoIterator<Item = Type>) {
        for ty in types {
            self.push(role, None, Vec::new(), ty);
        }
    }

    fn add_params(&mut self, role: &'static str, params: &[Param]) {
        for param in params {
            let marks = match param.kind {
                ParamKind::Required => Vec::new(),
                ParamKind::Optional => vec!["optional"],
                ParamKind::Rest => vec!["rest"],
            };
            self.push(role, None, marks, param.ty);
        }
    }

    fn add_property(&mut self, role: &'static str, name: &str, ty: Type, flags: PropertyFlags) {
        let marks = [
            (PropertyFlags::OPTIONAL, "optional"),
            (PropertyFlags::READ_ONLY, "read_only"),
            (PropertyFlags::WRITE_ONLY, "write_only"),
            (PropertyFlags::METHOD, "method"),
            (PropertyFlags::INFERRED, "inferred"),
        ];
        let marks = marks.into_iter().filter_map(|(flag, it)| flags.contains(flag).then_some(it));
        self.push(role, Some(name.to_owned()), marks.collect(), ty);
    }

    fn push(
        &mut self,
        role: &'static str,
        name: Option<String>,
        marks: Vec<&'static str>,
        ty: Type,
    ) {
        if self.is_left_out(ty) {
            return;
        }
        if self.limits.depth == Some(self.node.depth) && !self.types.contains_key(&ty) {
            self.node.is_cut = true;
            return;
        }
        let to = self.id(ty, self.node.depth + 1);
        self.node.edges.push(Edge { role, name, marks, to });
    }
}

pub(super) fn kind_name(kind: &TypeKind) -> &'static str {
    match kind {
        TypeKind::Unknown => "unknown",
        TypeKind::All => "all",
        TypeKind::Never => "never",
        TypeKind::Null
        | TypeKind::Undefined
        | TypeKind::Boolean
        | TypeKind::Number
        | TypeKind::String
        | TypeKind::BigInt
        | TypeKind::Symbol => "primitive",
        TypeKind::Literal { .. } => "literal",
        TypeKind::Union(_) => "union",
        TypeKind::Intersection(_) => "intersection",
        TypeKind::Instance(..) => "instance",
        TypeKind::Prototype(_) => "prototype",
        TypeKind::Constructor(_) => "class",
        TypeKind::Enum(_) => "enum",
        TypeKind::EnumObject(_) => "enum_object",
        TypeKind::Object(object) if object.flags.contains(ObjectFlags::EXACT) => "exact_object",
        TypeKind::Object(_) => "object",
        TypeKind::Function(_) => "function",
        TypeKind::Tuple(_) => "tuple",
        TypeKind::Parameter(_) => "type_parameter",
        TypeKind::Deferred(Deferred::Alias(_), _) => "typedef",
        TypeKind::Deferred(..) => "inferred_result",
        TypeKind::Operator(..) => "operator",
        TypeKind::Like(_) => "like",
        TypeKind::Wrap(_) => "wrap",
        _ => "other",
    }
}
