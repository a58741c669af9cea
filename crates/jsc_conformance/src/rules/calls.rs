//! Calls and assignments that must fit a narrower type than the declared one.

use jsc_hir::{ExprId, ExprKind, Node};
use jsc_jsdoc::{Notation, TypeExpr, TypeExprKind};
use jsc_types::{BuiltInClass, ParamKind, Type, TypeKind};

use super::properties::Property;
use super::{Found, Verdict, names};
use crate::scene::{Kinship, Scene};

/// The type after the colon of `name:type`.
#[derive(Debug)]
pub(crate) struct Restriction(TypeExpr);

impl Restriction {
    pub(super) fn of_value(text: &str) -> Result<(String, Self), String> {
        let form = || format!("`{text}` is not of the form `name:type`");
        let (name, written) = text.split_once(':').ok_or_else(form)?;
        let (ty, errors) = jsc_jsdoc::parse_type(written.trim(), Notation::JsDoc);
        match errors.first() {
            Some(error) => Err(format!("`{written}` is not a type: {}", error.message)),
            None => Ok((name.trim().to_owned(), Self(ty))),
        }
    }

    pub(super) fn of_call(text: &str) -> Result<(String, Self), String> {
        let (name, restriction) = Self::of_value(text)?;
        match restriction.0.kind {
            TypeExprKind::Function(_) => Ok((name, restriction)),
            _ => Err(format!("`{text}` is not of the form `name:function(…)`")),
        }
    }

    pub(super) fn check_calls(&self, scene: &Scene<'_, '_>, name: &str, found: &mut Found) {
        let uses = names::uses(scene, name).into_iter();
        found.extend(
            uses.filter_map(|it| Some((scene.place(self.misfit(scene, it)?), Verdict::Certain))),
        );
    }

    pub(super) fn check_method(&self, scene: &Scene<'_, '_>, method: &Property, found: &mut Found) {
        for (access, object) in scene.accesses(&method.name) {
            if let Some(callee) = self.misfit(scene, access) {
                found.extend(verdict(scene, object, method).map(|it| (scene.place(callee), it)));
            }
        }
    }

    pub(super) fn check_writes(
        &self,
        scene: &Scene<'_, '_>,
        property: &Property,
        found: &mut Found,
    ) {
        for (access, object) in scene.accesses(&property.name) {
            if let Some((None, value)) = scene.assigned_value(access)
                && !scene.graph().is_assignable(scene.type_of(value), scene.lower(&self.0))
                && !is_plain_object(scene, object)
            {
                found.extend(verdict(scene, object, property).map(|it| (scene.place(access), it)));
            }
        }
    }

    /// The callee, if `function` is called, directly or through `call`, in a way that does not fit.
    fn misfit(&self, scene: &Scene<'_, '_>, function: ExprId) -> Option<ExprId> {
        let (callee, this, arguments) = match scene.arguments_of(function) {
            Some(arguments) => {
                let is_new = matches!(scene.parent_kind(function), Some(ExprKind::New { .. }));
                (function, scene.access(function).filter(|_| !is_new).map(|it| it.0), arguments)
            }
            None => {
                let Node::Expr(callee) = scene.parent(Node::Expr(function))? else { return None };
                scene
                    .access(callee)
                    .filter(|&(object, name)| object == function && name == "call")?;
                let arguments = scene.arguments_of(callee)?;
                (callee, arguments.first().copied(), arguments.get(1..).unwrap_or_default())
            }
        };
        let graph = scene.graph();
        let TypeKind::Function(signature) = graph.kind(scene.lower(&self.0)) else { return None };
        let fits_this = this.zip(signature.this).is_none_or(|(this, wanted)| {
            graph.is_assignable(graph.non_nullish(scene.type_of(this)), wanted)
        });
        let fits = |(position, &argument): (usize, &ExprId)| {
            signature.param(position).is_some_and(|param| {
                let is_spread = matches!(scene.file[argument].kind, ExprKind::Spread(_));
                let given = if is_spread { Type::UNKNOWN } else { scene.type_of(argument) };
                let is_optional = param.kind == ParamKind::Optional;
                graph.is_assignable(
                    given,
                    if is_optional { graph.or_undefined(param.ty) } else { param.ty },
                )
            })
        };
        let is_enough = arguments.len() >= signature.required_count();
        (!(fits_this && is_enough && arguments.iter().enumerate().all(fits))).then_some(callee)
    }
}

fn verdict(scene: &Scene<'_, '_>, object: ExprId, property: &Property) -> Option<Verdict> {
    match scene.kinship(scene.type_of(object), scene.class(&property.class)?) {
        Kinship::Instance => Some(Verdict::Certain),
        Kinship::Loose => Some(Verdict::Possible),
        Kinship::Wider | Kinship::Unrelated => None,
    }
}

/// A write to an `Object` is no possible violation, although a call on one is.
fn is_plain_object(scene: &Scene<'_, '_>, object: ExprId) -> bool {
    let graph = scene.graph();
    graph.as_built_in(graph.non_nullish(scene.type_of(object)), BuiltInClass::Object).is_some()
}
