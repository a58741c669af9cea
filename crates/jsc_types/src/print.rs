//! Types as text.

use std::fmt::Write;

use jsc_diagnostics::{Name, with_stack};

use crate::{
    BuiltInClass, Computation, Deferred, Graph, Literal, ObjectFlags, ObjectType, Operator, Param,
    ParamKind, Property, PropertyFlags, Rules, Signature, Type, TypeKind, Utility,
};

/// After this many parts the rest of a type is elided: as a tree it may be exponentially large.
const PART_LIMIT: usize = 200;
/// The same for a type in a message, which has to be read at a glance.
const MESSAGE_PART_LIMIT: usize = 24;

/// A notation for types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spelling {
    /// As in Closure's messages: `(Array<string>|null)`.
    Closure,
    /// As in a Closure annotation, which reads back as the same type: `(!Array<string>|null)`.
    Annotation,
    /// As in TypeScript: `string[] | null`.
    TypeScript,
    /// As in Flow, which differs from TypeScript in a few words: `{+a: mixed}`.
    Flow,
}

impl Graph<'_> {
    /// `ty` as the users of these rules write it.
    pub fn display(self, ty: Type) -> String {
        let spelling = self.spelling();
        Printer { graph: self, spelling, parts_left: MESSAGE_PART_LIMIT }.print(ty)
    }

    /// The spelling that the users of these rules read.
    pub fn spelling(self) -> Spelling {
        if self.rules.has(Rules::SPELLS_WITH_VARIANCE_SIGNS) {
            Spelling::Flow
        } else if self.rules.has(Rules::SPELLS_WITH_ARROWS) {
            Spelling::TypeScript
        } else {
            Spelling::Closure
        }
    }

    /// `ty` in `spelling`. Members of unions and objects are sorted by their text.
    pub fn spell(self, ty: Type, spelling: Spelling) -> String {
        Printer { graph: self, spelling, parts_left: PART_LIMIT }.print(ty)
    }
}

struct Printer<'a> {
    graph: Graph<'a>,
    spelling: Spelling,
    parts_left: usize,
}

impl Printer<'_> {
    fn is_typescript(&self) -> bool {
        matches!(self.spelling, Spelling::TypeScript | Spelling::Flow)
    }

    fn pick(&self, closure: &str, typescript: &str) -> String {
        if self.is_typescript() { typescript } else { closure }.to_owned()
    }

    fn bang(&self) -> &'static str {
        if self.spelling == Spelling::Annotation { "!" } else { "" }
    }

    fn print(&mut self, ty: Type) -> String {
        match self.parts_left.checked_sub(1) {
            Some(left) => self.parts_left = left,
            None => return "…".to_owned(),
        }
        with_stack(|| self.print_kind(ty))
    }

    /// Prints `items` until the limit is reached.
    fn each<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut print: impl FnMut(&mut Self, T) -> String,
    ) -> Vec<String> {
        let mut printed = Vec::new();
        for item in items {
            if self.parts_left == 0 {
                printed.push("…".to_owned());
                break;
            }
            printed.push(print(self, item));
        }
        printed
    }

    fn print_kind(&mut self, ty: Type) -> String {
        let graph = self.graph;
        match graph.kind(ty) {
            TypeKind::Unknown => self.pick("?", "any"),
            TypeKind::All if self.spelling == Spelling::Flow => "mixed".to_owned(),
            TypeKind::Never if self.spelling == Spelling::Flow => "empty".to_owned(),
            TypeKind::Undefined if self.spelling == Spelling::Flow => "void".to_owned(),
            TypeKind::All => self.pick("*", "unknown"),
            TypeKind::Never if self.spelling == Spelling::Closure => "None".to_owned(),
            TypeKind::Never => "never".to_owned(),
            TypeKind::Null => "null".to_owned(),
            TypeKind::Void => "void".to_owned(),
            TypeKind::Undefined => "undefined".to_owned(),
            TypeKind::Boolean => "boolean".to_owned(),
            TypeKind::Number => "number".to_owned(),
            TypeKind::String => "string".to_owned(),
            TypeKind::BigInt => "bigint".to_owned(),
            TypeKind::Symbol => "symbol".to_owned(),
            TypeKind::Literal { value: Literal::String(text), .. } => {
                format!("{:?}", text.as_str())
            }
            TypeKind::Literal { value: Literal::Symbol(_), .. } => "unique symbol".to_owned(),
            TypeKind::Literal { value, .. } => value.as_key().to_string(),
            TypeKind::Union(_) => {
                let (enums, others) = graph.gather_enums(ty);
                let mut members = self.each(&others, |this, &it| this.operand(it));
                members.extend(enums);
                members.sort();
                if self.is_typescript() {
                    members.join(" | ")
                } else {
                    format!("({})", members.join("|"))
                }
            }
            TypeKind::Intersection(parts) => {
                let parts = self.each(parts, |this, &it| this.operand(it)).join(" & ");
                if self.is_typescript() { parts } else { format!("({parts})") }
            }
            TypeKind::Instance(class, arguments) => match &arguments[..] {
                [element]
                    if self.is_typescript() && graph.is_built_in(*class, BuiltInClass::Array) =>
                {
                    format!("{}[]", self.operand(*element))
                }
                [Type::UNKNOWN, Type::UNKNOWN]
                    if graph.is_built_in(*class, BuiltInClass::Object) =>
                {
                    format!("{}{}", self.bang(), self.pick("Object", "object"))
                }
                _ => format!("{}{}{}", self.bang(), graph.name(*class), self.arguments(arguments)),
            },
            TypeKind::Prototype(class) => format!("{}.prototype", graph.name(*class)),
            TypeKind::EnumObject(id) if self.spelling == Spelling::Closure => {
                format!("enum{{{}}}", graph.name(*id))
            }
            TypeKind::Constructor(id) | TypeKind::EnumObject(id) if self.is_typescript() => {
                format!("typeof {}", graph.name(*id))
            }
            TypeKind::Constructor(id) | TypeKind::EnumObject(id) => {
                format!("(typeof {})", graph.name(*id))
            }
            TypeKind::Enum(id) if self.spelling == Spelling::Closure => {
                format!("{}<{}>", graph.name(*id), self.print(graph.enum_element(*id)))
            }
            TypeKind::Enum(id) => format!("{}{}", self.bang(), graph.name(*id)),
            TypeKind::Object(object) => self.object(ty, object),
            TypeKind::Function(signature) if self.is_typescript() => self.arrow(signature),
            TypeKind::Function(signature) => self.closure_function(signature),
            TypeKind::Tuple(elements) => {
                format!("[{}]", self.each(elements, |this, it| this.element(*it)).join(", "))
            }
            TypeKind::ReadonlyTuple(elements) => {
                format!("readonly {}", self.print(graph.tuple(&elements[..], false)))
            }
            TypeKind::Computed(computation, operands) => self.computed(ty, computation, operands),
            TypeKind::Parameter(parameter) => parameter.name.to_string(),
            TypeKind::Deferred(Deferred::Alias(id), arguments) => {
                graph.name(*id) + &self.arguments(arguments)
            }
            TypeKind::Deferred(Deferred::Result(_), _) => self.print(graph.expand(ty)),
            TypeKind::Operator(..) if let Some(known) = self.worked_out(ty) => self.print(known),
            TypeKind::Operator(Operator::Keyof, operands) => {
                format!("keyof {}", self.operand(operands[0]))
            }
            TypeKind::Operator(Operator::Indexed, operands) => {
                format!("{}[{}]", self.operand(operands[0]), self.print(operands[1]))
            }
            TypeKind::Operator(operator, operands) => {
                format!("{operator:?}{}", self.arguments(operands))
            }
            TypeKind::Like(inner) => format!("like {}", self.operand(*inner)),
            TypeKind::Wrap(inner) => format!("wrap {}", self.operand(*inner)),
        }
    }

    /// What the operator `ty` gives, if that is known and the readers would expect to see it.
    fn worked_out(&self, ty: Type) -> Option<Type> {
        let is_shown = self.graph.rules.has(Rules::SYMBOLIC_OPERATORS);
        is_shown.then(|| self.graph.expand(ty)).filter(|&it| it != ty && it != Type::UNKNOWN)
    }

    fn computed(&mut self, ty: Type, computation: &Computation, operands: &[Type]) -> String {
        let graph = self.graph;
        let sign = |modifier: Option<bool>, text: &str| match modifier {
            Some(adds) => format!("{}{text}", if adds { "" } else { "-" }),
            None => String::new(),
        };
        match computation {
            _ if let Some(known) = self.worked_out(ty) => self.print(known),
            _ if let Some(it) = graph.as_conditional(ty) => {
                let [check, extends, then, otherwise] =
                    [it.check, it.extends, it.then, it.otherwise].map(|it| self.operand(it));
                format!("{check} extends {extends} ? {then} : {otherwise}")
            }
            _ if let Some(it) = graph.as_mapped(ty) => {
                let [key, keys, value] = [it.key, it.keys, it.value].map(|it| self.print(it));
                let renamed =
                    it.renamed.map_or(String::new(), |it| format!(" as {}", self.print(it)));
                let (readonly, optional) = (sign(it.readonly, "readonly "), sign(it.optional, "?"));
                format!("{{{readonly}[{key} in {keys}{renamed}]{optional}: {value}}}")
            }
            Computation::Template => {
                let parts = self.each(operands, |this, &it| match graph.kind(it) {
                    TypeKind::Literal { value: Literal::String(text), .. } => {
                        text.escape_debug().to_string()
                    }
                    _ => format!("${{{}}}", this.print(it)),
                });
                format!("`{}`", parts.concat())
            }
            Computation::Cased(casing) => format!("{casing:?}{}", self.arguments(operands)),
            Computation::Utility(Utility::Read | Utility::Written) => self.print(operands[0]),
            Computation::Utility(utility) => format!("${utility:?}{}", self.arguments(operands)),
            Computation::Spread => format!("{}[number]", self.operand(operands[0])),
            _ => format!("NoInfer{}", self.arguments(operands)),
        }
    }

    /// The list that the rest parameter or element `rest` takes.
    fn rest(&mut self, rest: Param) -> String {
        match self.graph.spread_operand(rest) {
            Some(list) => self.operand(list),
            None => format!("{}[]", self.operand(rest.ty)),
        }
    }

    /// `ty`, in parentheses if what is around it would otherwise run into it.
    fn operand(&mut self, ty: Type) -> String {
        let needs_parentheses = match self.graph.kind(ty) {
            TypeKind::Function(_) => self.spelling != Spelling::Closure,
            TypeKind::Union(_) | TypeKind::Intersection(_) | TypeKind::Constructor(_) => {
                self.is_typescript()
            }
            TypeKind::Computed(Computation::Conditional(_), _) => true,
            _ => false,
        };
        if needs_parentheses { format!("({})", self.print(ty)) } else { self.print(ty) }
    }

    fn arguments(&mut self, arguments: &[Type]) -> String {
        if arguments.is_empty() {
            return String::new();
        }
        format!(
            "<{}>",
            self.each(arguments, |this, &it| this.print(it)).join(&self.pick(",", ", "))
        )
    }

    fn element(&mut self, element: Param) -> String {
        match element.kind {
            ParamKind::Required => self.print(element.ty),
            ParamKind::Optional => format!("{}?", self.operand(element.ty)),
            ParamKind::Rest => format!("...{}", self.rest(element)),
        }
    }

    fn object(&mut self, ty: Type, object: &ObjectType) -> String {
        let graph = self.graph;
        if let Some(origin) = object.origin.filter(|_| object.properties.is_empty())
            && !graph.member_names(ty).is_empty()
        {
            return format!("typeof {}", graph.name(origin));
        }
        let mut entries = self.each(&object.properties, Self::property);
        entries.extend(self.each(&object.indexers, |this, it| {
            format!("[key: {}]: {}", this.print(it.0), this.print(it.1))
        }));
        let bar = if object.flags.contains(ObjectFlags::EXACT) { "|" } else { "" };
        format!("{{{bar}{}{bar}}}", entries.join(", "))
    }

    fn property(&mut self, property: &Property) -> String {
        let is_flow = self.spelling == Spelling::Flow;
        let readonly = match property.flags & (PropertyFlags::READ_ONLY | PropertyFlags::WRITE_ONLY)
        {
            PropertyFlags::READ_ONLY if is_flow => "+",
            PropertyFlags::READ_ONLY => "readonly ",
            PropertyFlags::WRITE_ONLY => "-",
            _ => "",
        };
        let optional = if property.flags.contains(PropertyFlags::OPTIONAL) { "?" } else { "" };
        format!("{readonly}{}{optional}: {}", property_key(property.name), self.print(property.ty))
    }

    fn closure_function(&mut self, signature: &Signature) -> String {
        let mut params = Vec::new();
        params.extend(signature.constructs.map(|it| format!("new:{}", self.print(it))));
        params.extend(signature.this.map(|it| format!("this:{}", self.print(it))));
        params.extend(self.each(&signature.params, |this, param| match param.kind {
            ParamKind::Required => this.print(param.ty),
            ParamKind::Optional => format!("{}=", this.operand(param.ty)),
            ParamKind::Rest => format!("...{}", this.operand(param.ty)),
        }));
        format!("function({}): {}", params.join(", "), self.print(signature.returns))
    }

    fn arrow(&mut self, signature: &Signature) -> String {
        let mut params =
            Vec::from_iter(signature.this.map(|it| format!("this: {}", self.print(it))));
        params.extend(self.each(signature.params.iter().enumerate(), |this, (position, param)| {
            match param.kind {
                ParamKind::Required => format!("p{position}: {}", this.print(param.ty)),
                ParamKind::Optional => format!("p{position}?: {}", this.print(param.ty)),
                ParamKind::Rest => format!("...rest: {}", this.rest(*param)),
            }
        }));
        let mut text = if signature.constructs.is_some() { "new " } else { "" }.to_owned();
        text += &self.arguments(&signature.type_parameters);
        let result = self.print(signature.constructs.unwrap_or(signature.returns));
        write!(text, "({}) => {result}", params.join(", ")).expect("a string takes any text");
        text
    }
}

fn property_key(name: Name) -> String {
    let is_word = |it: char| it.is_alphanumeric() || matches!(it, '_' | '$' | '#');
    match name.strip_prefix("@@") {
        Some(symbol) => format!("[Symbol.{symbol}]"),
        None if !name.is_empty() && name.chars().all(is_word) => name.to_string(),
        None => format!("{:?}", name.as_str()),
    }
}
