//! JSX elements: their attributes are checked against what the tag or the component takes.

use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{Element, ElementPart, ExprId, ExprKind, Meaning};
use jsc_jsdoc::Ident;
use jsc_lower::{Cause, Resolution};
use jsc_types::{
    Inference, Literal, ObjectFlags, ObjectType, Property, PropertyFlags, Rules, Type,
};

use crate::checker::BodyChecker;
use crate::codes;
use crate::contexts::OpenCall;
use crate::members::Access;
use crate::mismatches::Expectation;

/// The modules that may declare the namespace `JSX`, where no global has that name.
const RUNTIMES: [&str; 3] = ["react", "preact", "solid-js"];

impl<'a> BodyChecker<'a, '_> {
    /// The type of the element `id`, which has the expressions `parts`.
    pub(crate) fn element_tree(&mut self, id: ExprId, parts: &[ExprId]) -> Type {
        let Some((element, result)) = self.file.element(id).zip(self.jsx_type("Element")) else {
            self.exprs(parts);
            return self.give_up(id, Cause::Unmodelled);
        };
        let (wanted, open) = self.props_of(element);
        let is_generic = open.is_some();
        self.open_calls.extend(open);
        let given = self.attributes(element, wanted, is_generic);
        let open = is_generic.then(|| self.open_calls.pop()).flatten();
        let required =
            self.graph.expand(open.map_or(wanted, |mut it| it.inference.current(wanted)));
        let tag =
            element.tag.map(|it| it.range).or(element.component.map(|it| self.file[it].range));
        if let Some(tag) = tag.filter(|_| !self.graph.is_unknown(required)) {
            self.check_attributes(element, given, required, tag);
        }
        result
    }

    /// The type `JSX.name`.
    fn jsx_type(&self, name: &str) -> Option<Type> {
        let of_runtime = |runtime: &str| {
            let module = self.program.module(self.file.id, runtime.into())?;
            let found =
                self.program.resolve_path(module, &["JSX".into(), name.into()], Meaning::Type)?;
            self.defined_type(Resolution::Definition(self.program.target(found, Meaning::Type)?))
        };
        let of_runtimes = || {
            RUNTIMES
                .into_iter()
                .filter(|_| self.has(Rules::SYMBOLIC_OPERATORS))
                .find_map(of_runtime)
        };
        self.library_type(&["React", "JSX", name])
            .or_else(of_runtimes)
            .or_else(|| self.library_type(&["JSX", name]))
    }

    /// What the tag of `element` takes, and the inference of its type arguments if it has any.
    fn props_of(&mut self, element: &Element) -> (Type, Option<OpenCall<'a>>) {
        let graph = self.graph;
        if let Some((tag, all)) = element.tag.zip(self.jsx_type("IntrinsicElements")) {
            return (self.read_property(all, tag, None, Access::Read), None);
        }
        let component = element.component.map_or(Type::UNKNOWN, |it| self.expr(it));
        let signatures = graph.signatures(component);
        // Which of several overloads a call would take is not worked out, but a class has one instance.
        let Some(&signature) =
            signatures.first().filter(|it| signatures.len() == 1 || it.constructs.is_some())
        else {
            return (Type::UNKNOWN, None);
        };
        let props = match signature.constructs {
            Some(instance) => graph
                .member(graph.expand(instance), "props".into())
                .map_or(Type::UNKNOWN, |it| graph.read_type(it)),
            None => graph
                .element_at(&signature.params, 0)
                .map_or(graph.object(ObjectType::default()), |it| graph.non_nullish(it)),
        };
        let has_defaults = graph
            .specific_member(component, "defaultProps".into())
            .is_some_and(|it| !graph.is_optional(it));
        let is_generic = !signature.type_parameters.is_empty();
        let open = is_generic
            .then(|| OpenCall { inference: Inference::for_call(graph, signature), wanted: None });
        (if has_defaults { Type::UNKNOWN } else { props }, open)
    }

    /// Evaluates the attributes and children, functions last, and gives the object that they make.
    fn attributes(&mut self, element: &Element, wanted: Type, is_generic: bool) -> Type {
        let graph = self.graph;
        let children = element.children.iter().map(|&it| (Some(Name::from("children")), it));
        let mut entries: Vec<_> = element
            .attributes
            .iter()
            .map(|it| (it.0.map(|it| it.name), it.1))
            .chain(children)
            .collect();
        entries.sort_by_key(|it| matches!(it.1, ElementPart::Expr(it) if matches!(self.file[it].kind, ExprKind::Function(_))));
        let mut object = ObjectType { flags: ObjectFlags::LITERAL, ..ObjectType::default() };
        for (name, part) in entries {
            let expected = name.and_then(|it| self.expected_under(wanted, Literal::String(it)));
            let ty = match part {
                ElementPart::Expr(value) => self.expr_expecting(value, expected),
                ElementPart::Quoted(text) => self.literal(Literal::String(text)),
                ElementPart::Present => self.literal(Literal::Boolean(true)),
                _ => Type::STRING,
            };
            match name {
                // Several children make a list, whose form is the runtime's own business.
                Some(name) => {
                    let ty = if name == "children" && element.children.len() > 1 {
                        Type::UNKNOWN
                    } else {
                        self.kept_type(ty, expected)
                    };
                    object.properties.push(Property { name, ty, flags: PropertyFlags::empty() });
                    if let Some((call, expected)) =
                        self.open_calls.last_mut().zip(expected).filter(|_| is_generic)
                    {
                        call.inference.infer(ty, expected);
                    }
                }
                None if graph.is_object(ty) && !graph.is_open(ty) => {
                    object.properties.extend(self.own_part(ty, &|_| true).properties)
                }
                None => object.flags |= ObjectFlags::INCOMPLETE,
            }
        }
        graph.object(object)
    }

    fn check_attributes(&mut self, element: &Element, given: Type, required: Type, tag: TextRange) {
        let graph = self.graph;
        let shared = self.jsx_type("IntrinsicAttributes");
        let mut is_blamed = false;
        for name in element.attributes.iter().filter_map(|it| it.0) {
            let is_shared = || {
                name.name.contains('-')
                    || name.name == "ref"
                    || shared.is_some_and(|it| graph.member(it, name.name).is_some())
            };
            let found =
                graph.member(given, name.name).map_or(Type::UNKNOWN, |it| graph.read_type(it));
            is_blamed |= match self.expected_under(required, Literal::String(name.name)) {
                Some(wanted) => {
                    !self.expect_type(found, wanted, name.range, Expectation::Property(name.name))
                }
                None => !is_shared() && self.report_attribute(name, required),
            };
        }
        let strict = self.lowering.graph_with(graph.rules - Rules::WEAK_TYPE_DETECTION);
        if !is_blamed && !strict.is_assignable(given, required) {
            self.report_mismatch(
                given,
                required,
                tag,
                Expectation::Stated("the attributes do not fit the tag"),
            );
        }
    }

    /// Reports the attribute `name`, which `required` lacks, unless that may have any.
    fn report_attribute(&mut self, name: Ident, required: Type) -> bool {
        let graph = self.graph;
        let is_closed = graph.alternatives(required).all(|it| {
            !graph.is_open(it)
                && !graph.has_object_flag(it, ObjectFlags::OPEN | ObjectFlags::INCOMPLETE)
        });
        if is_closed {
            self.report(
                codes::EXCESS_PROPERTY,
                name.range,
                format!("`{}` has no property `{}`", graph.display(required), name.name),
            );
        }
        is_closed
    }
}
