//! Ways to reach every written type.

use std::fmt;

use crate::{
    Doc, MemberKey, Param, Path, Tag, TagKind, Transformation, TypeExpr, TypeExprKind,
    TypeParameter,
};

impl TypeExpr {
    /// Calls `visit` with each type written directly inside this one.
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a TypeExpr)) {
        if let Some(computed) = self.computed() {
            return computed.for_each_child(visit);
        }
        match &self.kind {
            TypeExprKind::Error
            | TypeExprKind::Star
            | TypeExprKind::Question
            | TypeExprKind::Literal(_) => {}
            TypeExprKind::Name(_, types)
            | TypeExprKind::Import(_, _, types)
            | TypeExprKind::Union(types)
            | TypeExprKind::Intersection(types)
            | TypeExprKind::Unmodelled(types) => types.iter().for_each(visit),
            TypeExprKind::Typeof(inner)
            | TypeExprKind::Nullable(inner)
            | TypeExprKind::NonNull(inner)
            | TypeExprKind::Optional(inner)
            | TypeExprKind::Rest(inner)
            | TypeExprKind::Array(inner)
            | TypeExprKind::Keyof(inner)
            | TypeExprKind::Readonly(inner)
            | TypeExprKind::Like(inner)
            | TypeExprKind::Wrap(inner) => visit(inner),
            TypeExprKind::Tuple(elements) => elements.iter().for_each(|element| visit(&element.ty)),
            TypeExprKind::Object(object) => {
                for member in &object.members {
                    if let MemberKey::Index(key) = &member.key {
                        visit(key);
                    }
                    member.ty.iter().for_each(&mut visit);
                }
            }
            TypeExprKind::Function(function) => {
                type_parameter_types(&function.type_parameters, &mut visit);
                function.this.iter().chain(&function.constructs).for_each(&mut visit);
                function.params.iter().filter_map(|param| param.ty.as_ref()).for_each(&mut visit);
                function.returns.iter().for_each(visit);
            }
            TypeExprKind::Indexed(object, index) => {
                visit(object);
                visit(index);
            }
            TypeExprKind::Predicate { ty, .. } => ty.as_deref().into_iter().for_each(visit),
        }
    }

    /// Calls `visit` with this type and with each one inside it at any depth, outer ones first.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a TypeExpr)) {
        visit(self);
        self.for_each_child(|child| child.walk(visit));
    }
}

impl Doc {
    /// Calls `visit` with each outermost written type, and the innermost [`Tag`] that holds it.
    pub fn for_each_type<'a>(&'a self, mut visit: impl FnMut(&'a Tag, &'a TypeExpr)) {
        doc_types(self, &mut visit);
    }

    /// Calls `visit` with each written type at any depth, outer ones first.
    pub fn walk_types<'a>(&'a self, mut visit: impl FnMut(&'a TypeExpr)) {
        self.for_each_type(|_, written| written.walk(&mut visit));
    }
}

fn doc_types<'a>(doc: &'a Doc, visit: &mut dyn FnMut(&'a Tag, &'a TypeExpr)) {
    for tag in &doc.tags {
        let mut in_tag = |ty| visit(tag, ty);
        match &tag.kind {
            TagKind::Type(ty)
            | TagKind::This(ty)
            | TagKind::Extends(ty)
            | TagKind::Implements(ty)
            | TagKind::Satisfies(ty)
            | TagKind::TypeScriptType(ty) => in_tag(ty),
            TagKind::Return(ty) | TagKind::Enum(ty) | TagKind::Throws(ty) => {
                ty.iter().for_each(in_tag);
            }
            TagKind::Param(param) => param_types(param, &mut in_tag),
            TagKind::Alias(alias) => {
                alias.ty.iter().for_each(&mut in_tag);
                for property in &alias.properties {
                    param_types(property, &mut in_tag);
                }
                if let Some(signature) = &alias.signature {
                    doc_types(signature, visit);
                }
            }
            TagKind::Overload(signature) => doc_types(signature, visit),
            TagKind::Template(parameters) => type_parameter_types(parameters, &mut in_tag),
            TagKind::Import(_)
            | TagKind::Suppress(_)
            | TagKind::Lends(_)
            | TagKind::ClosurePrimitive(_)
            | TagKind::Deprecated(_)
            | TagKind::Marker
            | TagKind::Unknown => {}
        }
    }
}

fn param_types<'a>(param: &'a Param, visit: &mut dyn FnMut(&'a TypeExpr)) {
    param.ty.iter().for_each(&mut *visit);
    for property in &param.properties {
        param_types(property, visit);
    }
}

fn type_parameter_types<'a>(parameters: &'a [TypeParameter], visit: &mut dyn FnMut(&'a TypeExpr)) {
    for parameter in parameters {
        parameter.bound.iter().chain(&parameter.default).for_each(&mut *visit);
        if let Some(transformation) = parameter.written_transformation() {
            transformation_types(transformation, visit);
        }
    }
}

fn transformation_types<'a>(outer: &'a Transformation, visit: &mut dyn FnMut(&'a TypeExpr)) {
    match outer {
        Transformation::Variable(_) | Transformation::String(_) | Transformation::Index(_) => {}
        Transformation::Call(_, arguments) => {
            arguments.iter().for_each(|argument| transformation_types(argument, visit));
        }
        Transformation::Lambda(_, body) => transformation_types(body, visit),
        Transformation::Record(entries) => {
            for (key, value) in entries {
                transformation_types(key, visit);
                transformation_types(value, visit);
            }
        }
        Transformation::Type(ty) => visit(ty),
    }
}

impl fmt::Display for Path {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, segment) in self.segments.iter().enumerate() {
            if index > 0 {
                formatter.write_str(".")?;
            }
            formatter.write_str(segment.as_str())?;
        }
        Ok(())
    }
}
