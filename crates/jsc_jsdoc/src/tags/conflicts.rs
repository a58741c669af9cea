//! Tags that repeat or contradict each other.

use crate::types::repeated_names;
use crate::{Doc, DocError, DocErrorKind, DocFlags, Ident, Tag, TagKind, TypeExprKind};

/// Something that a comment can say only once.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Claim {
    /// `@type`, `@typedef` or `@enum`, each of which gives the whole type.
    WholeType,
    /// `@constructor`, `@interface` or `@record`.
    Nominal,
    Visibility,
    /// `@struct`, `@dict` or `@unrestricted`.
    Access,
    Return,
    This,
    Superclass,
    Lends,
    Constant,
    Final,
    Abstract,
    Override,
    Deprecated,
    Export,
    Description,
    NoCollapse,
    ImplicitCast,
}

const CLAIMS: usize = Claim::ImplicitCast as usize + 1;

pub(super) fn check(doc: &Doc, errors: &mut Vec<DocError>) {
    let declares_typescript_types = doc.tags.iter().any(|tag| match &tag.kind {
        TagKind::Alias(alias) => alias.name.is_some() || alias.signature.is_some(),
        kind => matches!(kind, TagKind::Overload(_) | TagKind::Import(_)),
    });
    if declares_typescript_types {
        return;
    }
    if doc.params().nth(1).is_some() {
        check_names("a parameter", doc.params().filter_map(|param| param.name), errors);
    }
    if doc.has(DocFlags::TEMPLATE) {
        check_names("a type parameter", doc.type_parameters().map(|it| it.name), errors);
    }
    if doc.tags.len() > 1 {
        check_claims(doc, errors);
        check_interfaces(doc, errors);
    }
}

fn check_names(what: &str, names: impl Iterator<Item = Ident>, errors: &mut Vec<DocError>) {
    for (again, first) in repeated_names(names) {
        let message = format!("this comment already has {what} `{}`", again.name);
        errors.push(DocError::new(DocErrorKind::Repeated, again.range, message).after(first));
    }
}

fn check_interfaces(doc: &Doc, errors: &mut Vec<DocError>) {
    if doc.implemented().nth(1).is_some() {
        let names = doc.implemented().filter_map(|ty| match &ty.kind {
            TypeExprKind::Name(..) => Some(Ident { name: ty.to_string().into(), range: ty.range }),
            _ => None,
        });
        check_names("the interface", names, errors);
    }
}

fn check_claims(doc: &Doc, errors: &mut Vec<DocError>) {
    let mut made: [Option<Ident>; CLAIMS] = [None; CLAIMS];
    let mut part_of_function = None;
    for tag in &doc.tags {
        let claims = [claim_of_kind(doc, tag), claim_of_name(&tag.name.name)];
        let describes_function = claims.contains(&Some(Claim::Nominal))
            || matches!(tag.kind, TagKind::Param(_) | TagKind::Return(_) | TagKind::This(_));
        let mut clash = None;
        for claim in claims.into_iter().flatten() {
            match made[claim as usize] {
                Some(earlier) => clash = Some((claim, earlier)),
                None => made[claim as usize] = Some(tag.name),
            }
        }
        let rival = match describes_function {
            true => made[Claim::WholeType as usize].filter(|_| part_of_function.is_none()),
            false => part_of_function.filter(|_| claims[0] == Some(Claim::WholeType)),
        };
        if describes_function {
            part_of_function.get_or_insert(tag.name);
        }
        if let Some((claim, earlier)) = clash.or(rival.map(|rival| (Claim::WholeType, rival))) {
            errors.push(clash_error(claim, tag.name, earlier));
        }
    }
}

fn clash_error(claim: Claim, tag: Ident, earlier: Ident) -> DocError {
    let (kind, message) = match tag.name == earlier.name {
        true => (DocErrorKind::Repeated, format!("this comment already has `@{}`", tag.name)),
        false => (
            DocErrorKind::Conflict,
            match claim {
                Claim::WholeType => {
                    format!("`@{}` and `@{}` both give this a type", earlier.name, tag.name)
                }
                _ => format!("`@{}` cannot be combined with `@{}`", tag.name, earlier.name),
            },
        ),
    };
    let kind = if claim == Claim::Visibility { DocErrorKind::SecondVisibility } else { kind };
    DocError::new(kind, tag.range, message).after(earlier.range)
}

fn claim_of_kind(doc: &Doc, tag: &Tag) -> Option<Claim> {
    Some(match tag.kind {
        TagKind::Type(_) | TagKind::Enum(_) | TagKind::Alias(_) => Claim::WholeType,
        TagKind::Return(_) => Claim::Return,
        TagKind::This(_) => Claim::This,
        TagKind::Extends(_) if !doc.has(DocFlags::INTERFACE) => Claim::Superclass,
        TagKind::Lends(_) => Claim::Lends,
        TagKind::Deprecated(_) => Claim::Deprecated,
        _ => return None,
    })
}

/// `@class` is left out: Closure ignores it, so it often stands beside `@constructor`.
fn claim_of_name(name: &str) -> Option<Claim> {
    Some(match name {
        "constructor" | "interface" | "record" => Claim::Nominal,
        "private" | "protected" | "package" | "public" => Claim::Visibility,
        "struct" | "dict" | "unrestricted" => Claim::Access,
        "const" | "constant" => Claim::Constant,
        "final" => Claim::Final,
        "abstract" => Claim::Abstract,
        "override" | "inheritDoc" => Claim::Override,
        "export" => Claim::Export,
        "desc" => Claim::Description,
        "nocollapse" => Claim::NoCollapse,
        "implicitCast" => Claim::ImplicitCast,
        _ => return None,
    })
}
