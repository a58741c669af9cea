//! Evaluating Closure's type transformations, which compute one type argument from the others.

use jsc_diagnostics::{Name, with_stack};
use jsc_jsdoc::Transformation;
use jsc_types::{Graph, ObjectType, Property, PropertyFlags, Substitution, Type, TypeKind};

use crate::{Definition, Lowering, Resolution, Site, decl_id};

struct Evaluator<'a, 'p> {
    lowering: &'a Lowering<'p>,
    graph: Graph<'a>,
    site: Site,
    arguments: &'a Substitution,
    types: Vec<(Name, Type)>,
    /// The property names that `maprecord` has bound.
    strings: Vec<(Name, Name)>,
}

impl Lowering<'_> {
    /// Sets each of `parameters` that has a transformation to its result, in order.
    pub fn transform(&self, parameters: &[Type], arguments: &mut Substitution) {
        for &parameter in parameters {
            let TypeKind::Parameter(identity) =
                self.graph_with(jsc_types::Rules::CLOSURE).kind(parameter)
            else {
                continue;
            };
            let Some((site, written)) = self.written_parameter(*identity) else { continue };
            let Some(transformation) = written.written_transformation() else { continue };
            let graph = self.graph_with(site.rules);
            let mut evaluator = Evaluator {
                lowering: self,
                graph,
                site,
                arguments,
                types: Vec::new(),
                strings: Vec::new(),
            };
            let result = evaluator.evaluate(transformation);
            arguments.set(parameter, result);
        }
    }
}

impl Evaluator<'_, '_> {
    fn evaluate(&mut self, expr: &Transformation) -> Type {
        let result = with_stack(|| match expr {
            Transformation::Variable(name) => {
                let bound = self.types.iter().rev().find(|(it, _)| it == name).map(|&(_, ty)| ty);
                bound.or_else(|| self.named(*name))
            }
            Transformation::String(name) => self.named(*name),
            Transformation::Type(written) => {
                Some(self.graph.substitute(self.lowering.lower(self.site, written), self.arguments))
            }
            Transformation::Call(operation, operands) => self.call(operation, operands),
            Transformation::Record(entries) => self.record(entries),
            Transformation::Index(_) | Transformation::Lambda(..) => None,
        });
        self.graph.expand(result.unwrap_or(Type::UNKNOWN))
    }

    fn named(&self, name: Name) -> Option<Type> {
        let path: Vec<Name> = name.split('.').map(Name::from).collect();
        if let Some(primitive) = crate::annotation::primitive_named(&name) {
            return Some(primitive);
        }
        match self.lowering.resolve(self.site, &path) {
            Resolution::Parameter(parameter) => self.arguments.get(parameter),
            Resolution::Definition(symbol) => Some(match self.lowering.definition(symbol)? {
                Definition::Class(_) => self.graph.instance(decl_id(symbol), &[]),
                Definition::Enum(_) => self.graph.make(TypeKind::Enum(decl_id(symbol))),
                Definition::Alias(..) => self.lowering.aliased_type(symbol),
            }),
            _ => None,
        }
    }

    fn string(&self, expr: &Transformation) -> Option<Name> {
        match expr {
            Transformation::String(text) => Some(*text),
            Transformation::Variable(name) => {
                self.strings.iter().rev().find(|(it, _)| it == name).map(|&(_, text)| text)
            }
            _ => None,
        }
    }

    fn record(&mut self, entries: &[(Transformation, Transformation)]) -> Option<Type> {
        let mut object = ObjectType::default();
        for (key, value) in entries {
            object.properties.push(Property {
                name: self.string(key)?,
                ty: self.evaluate(value),
                flags: PropertyFlags::empty(),
            });
        }
        Some(self.graph.object(object))
    }

    /// One record with the properties of all `records`.
    fn merge(&self, records: Vec<Type>) -> Option<Type> {
        let mut merged = ObjectType::default();
        for record in records.into_iter().filter(|&it| it != Type::NEVER) {
            let TypeKind::Object(_) = self.graph.kind(record) else { return None };
            merged.properties.extend(self.graph.members(record).map(|(name, it)| Property {
                name,
                ty: it.ty,
                flags: PropertyFlags::empty(),
            }));
        }
        Some(self.graph.object(merged))
    }

    fn call(&mut self, operation: &str, operands: &[Transformation]) -> Option<Type> {
        let graph = self.graph;
        Some(match (operation, operands) {
            ("all", []) => Type::ALL,
            ("none", []) => Type::NEVER,
            ("cond", [test, then, otherwise]) => {
                let chosen = if self.test(test)? { then } else { otherwise };
                self.evaluate(chosen)
            }
            ("union", _) => graph.union(self.each(operands)),
            ("record", _) => {
                let records = self.each(operands);
                self.merge(records)?
            }
            ("type", [class, arguments @ ..]) => {
                graph.instance(graph.class_of(self.evaluate(class))?, &self.each(arguments))
            }
            ("rawTypeOf", [ty]) => graph.instance(graph.class_of(self.evaluate(ty))?, &[]),
            ("templateTypeOf", [ty, Transformation::Index(position)]) => {
                match graph.kind(self.evaluate(ty)) {
                    TypeKind::Instance(_, arguments) => *arguments.get(*position as usize)?,
                    _ => return None,
                }
            }
            ("instanceOf", [ty]) => {
                graph.erase(graph.signatures(self.evaluate(ty)).first()?).constructs?
            }
            ("propType", [name, ty]) => {
                graph.read_type(graph.member(self.evaluate(ty), self.string(name)?)?)
            }
            ("printType", [_, ty]) => self.evaluate(ty),
            ("typeOfVar", [Transformation::String(name) | Transformation::Variable(name)]) => {
                let path: Vec<Name> = name.split('.').map(Name::from).collect();
                self.lowering.value_of_path(self.site, &path)?.ty
            }
            ("mapunion", [ty, Transformation::Lambda(names, body)]) => {
                let name = *names.first()?;
                graph.map_union(self.evaluate(ty), |member| self.with_type(name, member, body))
            }
            ("maprecord", [ty, Transformation::Lambda(names, body)]) => {
                let (&[key, value], record) = (&names[..], self.evaluate(ty)) else { return None };
                let TypeKind::Object(_) = graph.kind(record) else { return None };
                let mut parts = Vec::new();
                for (name, member) in graph.members(record) {
                    self.strings.push((key, name));
                    parts.push(self.with_type(value, graph.read_type(member), body));
                    self.strings.pop();
                }
                self.merge(parts)?
            }
            _ => return None,
        })
    }

    fn each(&mut self, operands: &[Transformation]) -> Vec<Type> {
        operands.iter().map(|operand| self.evaluate(operand)).collect()
    }

    fn with_type(&mut self, name: Name, ty: Type, body: &Transformation) -> Type {
        self.types.push((name, ty));
        let result = self.evaluate(body);
        self.types.pop();
        result
    }

    fn test(&mut self, expr: &Transformation) -> Option<bool> {
        let graph = self.graph;
        let Transformation::Call(operation, operands) = expr else { return None };
        Some(match (operation.as_str(), &operands[..]) {
            ("!", [operand]) => !self.test(operand)?,
            ("&&", [left, right]) => self.test(left)? && self.test(right)?,
            ("||", [left, right]) => self.test(left)? || self.test(right)?,
            ("eq", [left, right]) => self.evaluate(left) == self.evaluate(right),
            ("sub", [left, right]) => {
                graph.is_assignable(self.evaluate(left), self.evaluate(right))
            }
            ("streq", [left, right]) => self.string(left)? == self.string(right)?,
            ("isDefined", [Transformation::Variable(name)]) => {
                self.types.iter().any(|(it, _)| it == name) || self.named(*name).is_some()
            }
            ("isUnknown", [ty]) => graph.is_unknown(self.evaluate(ty)),
            ("isCtor", [ty]) => {
                graph.signatures(self.evaluate(ty)).iter().any(|it| it.constructs.is_some())
            }
            ("isRecord", [ty]) => matches!(graph.kind(self.evaluate(ty)), TypeKind::Object(_)),
            ("isTemplatized", [ty]) => {
                matches!(graph.kind(self.evaluate(ty)), TypeKind::Instance(_, arguments) if !arguments.is_empty())
            }
            _ => return None,
        })
    }
}
