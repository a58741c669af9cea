//! The names of types that need no declaration.

use jsc_diagnostics::Name;
use jsc_jsdoc::TypeExpr;
use jsc_types::{BuiltInClass, Operator, Rules, Signature, Type, TypeKind, Utility};

use crate::Cause;
use crate::annotation::{Annotation, primitive_named};

impl Annotation<'_, '_> {
    /// The names that no declaration can take.
    pub(crate) fn keyword(&self, name: Name) -> Option<Type> {
        if name == "void" {
            return Some(self.graph.void());
        }
        primitive_named(&name).or_else(|| match name.as_str() {
            "this" if self.has(Rules::SYMBOLIC_OPERATORS) => Some(Type::THIS),
            "String" | "Number" | "Boolean" if self.has(Rules::WRAPPER_NAMES_ARE_PRIMITIVES) => {
                primitive_named(&name.to_lowercase())
            }
            "Function" if self.has(Rules::BARE_FUNCTION_IS_UNKNOWN) => Some(Type::UNKNOWN),
            _ => self.parameters.iter().rev().find(|(it, _)| *it == name).map(|&(_, ty)| ty),
        })
    }

    /// Why the built-in `name` stands for the unknown type, if it does.
    pub(crate) fn unknown_intrinsic(&self, name: &str) -> Option<Cause> {
        match name {
            "any" => Some(Cause::Written),
            "object" if self.has(Rules::BARE_OBJECT_IS_UNKNOWN) => Some(Cause::Written),
            // Node's own, which only a package of declarations would describe.
            "Buffer" if self.has(Rules::PRECISE_BUILT_INS) => Some(Cause::Unresolved),
            // `this` may be any subclass, which the graph has no form for.
            "this"
            | "const"
            | "ConstructorParameters"
            | "ThisType"
            | "ThisParameterType"
            | "OmitThisParameter"
            | "NoInfer"
            | "Uppercase"
            | "Lowercase"
            | "Capitalize"
            | "Uncapitalize" => Some(Cause::Unmodelled),
            _ => None,
        }
    }

    /// The names that some dialect builds in. They hold in all, unless the program declares them.
    pub(crate) fn intrinsic(&mut self, name: &str, arguments: &[TypeExpr]) -> Option<Type> {
        if let [only] = arguments
            && self.has(Rules::SYMBOLIC_OPERATORS)
            && (name == "NoInfer" || jsc_types::Casing::named(name).is_some())
        {
            let operand = self.nested(only);
            return self.unary_intrinsic(name, operand);
        }
        if let Some(utility) = Utility::named(name).filter(|_| !arguments.is_empty()) {
            let operands = self.each(arguments, Self::nested);
            return Some(self.graph.utility(utility, operands));
        }
        let operator = match name {
            _ if self.unknown_intrinsic(name).is_some() => return Some(Type::UNKNOWN),
            "unknown" | "mixed" => return Some(Type::ALL),
            "never" | "empty" => return Some(Type::NEVER),
            "Null" => return Some(Type::NULL),
            "Undefined" | "Void" => return Some(Type::UNDEFINED),
            "object" => return Some(self.built_in(BuiltInClass::Object, &[])),
            "Global" => return Some(self.built_in(BuiltInClass::Window, &[])),
            "function" => return Some(self.built_in(BuiltInClass::Function, &[])),
            "array" | "promise" if self.has(Rules::LOWERCASE_CLASS_NAMES) => {
                let class =
                    if name == "array" { BuiltInClass::Array } else { BuiltInClass::Promise };
                return Some(self.built_in(class, &[]));
            }
            "$ReadOnlyArray" => {
                let element = self.each(arguments, Self::nested);
                return Some(self.built_in(BuiltInClass::ReadonlyArray, &element));
            }
            "Class"
                if let [only] = arguments
                    && self.has(Rules::DOLLAR_NAMES_ARE_UTILITIES) =>
            {
                let instance = self.nested(only);
                return Some(match self.graph.class_of(instance) {
                    Some(class) if !self.graph.is_generic(instance) => {
                        self.graph.make(TypeKind::Constructor(class))
                    }
                    _ => self
                        .graph
                        .function(Signature { constructs: Some(instance), ..Signature::unknown() }),
                });
            }
            "$Exact" => Operator::Exact,
            "$Keys" => Operator::Keyof,
            "$PropertyType" | "$ElementType" if arguments.len() == 2 => Operator::Indexed,
            "$Call" => Operator::Call,
            "$ObjMap" => Operator::ObjMap,
            "Record" => Operator::Record,
            "Partial" => Operator::Partial,
            "Required" => Operator::Required,
            "Readonly" | "$ReadOnly" => Operator::Readonly,
            "Pick" => Operator::Pick,
            "Omit" => Operator::Omit,
            "NonNullable" | "$NonMaybeType" => Operator::NonNullable,
            "ReturnType" => Operator::ReturnType,
            "Parameters" => Operator::Parameters,
            "InstanceType" => Operator::InstanceType,
            "Awaited" => Operator::Awaited,
            "Exclude" => Operator::Exclude,
            "Extract" => Operator::Extract,
            // Flow's other utility types, which are not modelled.
            _ if self.has(Rules::DOLLAR_NAMES_ARE_UTILITIES)
                && (name.starts_with('$') || name == "Class") =>
            {
                return Some(Type::UNKNOWN);
            }
            _ => return None,
        };
        let operands = self.each(arguments, Self::nested);
        (!operands.is_empty())
            .then(|| self.graph.make(TypeKind::Operator(operator, operands.into())))
    }
}
