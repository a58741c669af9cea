//! Translates Flow's annotations into the docs that JSDoc comments give.

mod ambient;
mod types;

use jsc_diagnostics::{Diagnostic, Name, Span, TextRange};
use jsc_jsdoc::{
    Doc, DocFlags, DocStyle, Ident, MAX_TYPE_DEPTH, Path, Tag, TagKind, TypeAlias, TypeExpr,
    TypeExprKind, Variance, codes,
};
use jsc_syntax::Token;
use jsc_syntax::ast::{self, AstNode};

use self::types::{Translator, unmodelled, variance};
use super::{Builder, name_ident, token_ident};
use crate::{ClassId, DocId, ExprKind, Node, PatternId};

impl Builder<'_> {
    /// Adds a doc with the tags that `write` gives, if it gives any.
    fn flow_doc(&mut self, write: impl FnOnce(&mut Translator, &mut Vec<Tag>)) -> Option<DocId> {
        let (mut translator, mut tags) = (Translator::default(), Vec::new());
        write(&mut translator, &mut tags);
        if let Some(range) = translator.too_deep {
            let message = format!("this type is nested more than {MAX_TYPE_DEPTH} levels deep");
            let finding =
                Diagnostic::new(codes::TYPE_PARSE_ERROR, Span::new(self.file, range), message);
            self.faults.push(finding.code, || finding.with_help("name an inner part with `type`"));
        }
        let range = tags.iter().map(|tag| tag.range).reduce(TextRange::cover)?;
        let flags = tags.iter().map(|tag| match tag.kind {
            TagKind::Alias(_) => DocFlags::TYPEDEF,
            TagKind::Template(_) => DocFlags::TEMPLATE,
            TagKind::This(_) => DocFlags::SIGNATURE,
            _ => DocFlags::empty(),
        });
        let flags = flags.collect();
        Some(self.add_doc(Doc { range, style: DocStyle::Flow, flags, tags: tags.into() }))
    }

    fn flow_type(&mut self, ty: Option<ast::Type>) -> Option<DocId> {
        let ty = ty?;
        self.flow_doc(|translator, tags| tags.push(type_tag(translator.ty(ty))))
    }

    /// The `: T` of a declarator, parameter or caught value.
    pub(super) fn annotate(&mut self, pattern: PatternId, annotation: Option<ast::TypeAnnotation>) {
        self.set_pattern_type(pattern, annotation.and_then(|annotation| annotation.ty()));
    }

    fn set_pattern_type(&mut self, pattern: PatternId, ty: Option<ast::Type>) {
        if let Some(doc) = self.flow_type(ty) {
            self.patterns[pattern].doc = Some(doc);
            self.set_owner(Some(doc), Node::Pattern(pattern));
        }
    }

    /// `+a: T` is read-only, and `a?: T` has the type `T=`.
    pub(super) fn flow_field(
        &mut self,
        ty: Option<ast::Type>,
        sign: Option<Token>,
        question: Option<Token>,
    ) -> Option<DocId> {
        let ty = ty?;
        let doc = self.flow_doc(|translator, tags| {
            let mut ty = translator.ty(ty);
            if question.is_some() {
                ty = TypeExpr { range: ty.range, kind: TypeExprKind::Optional(Box::new(ty)) };
            }
            tags.push(type_tag(ty));
        })?;
        self.docs[doc].doc.flags.set(DocFlags::READONLY, variance(sign) == Variance::Covariant);
        Some(doc)
    }

    /// A function's `return_doc`: `<T>(this: A): R` as `@template`, `@this` and `@type`.
    pub(super) fn flow_signature(
        &mut self,
        type_params: Option<ast::TypeParams>,
        this: Option<ast::Type>,
        result: Option<ast::Type>,
    ) -> Option<DocId> {
        self.flow_doc(|translator, tags| {
            tags.extend(template_tag(translator, type_params));
            tags.extend(this.map(|it| tag("this", it.range(), TagKind::This(translator.ty(it)))));
            tags.extend(result.map(|it| type_tag(translator.ty(it))));
        })
    }

    pub(super) fn flow_cast(&mut self, cast: ast::CastExpr) -> ExprKind {
        let value = self.required_expr(cast.expr(), cast.range());
        let doc = self.flow_type(cast.type_annotation().and_then(|it| it.ty()).or(cast.ty()));
        doc.map_or(ExprKind::Missing, |doc| ExprKind::Cast { doc, value })
    }

    /// `<T> extends B<T> implements C` as `@template`, `@extends` and `@implements`.
    pub(super) fn flow_class_heading(&mut self, class: ast::Class) -> Option<DocId> {
        self.flow_doc(|translator, tags| {
            tags.extend(template_tag(translator, class.type_params()));
            if let Some(arguments) = class.type_args()
                && let Some(path) = class.superclass().and_then(dotted_name)
            {
                let range = path.range.cover(arguments.range());
                let kind = TypeExprKind::Name(path, translator.all(arguments.types()));
                tags.push(tag("extends", range, TagKind::Extends(TypeExpr { kind, range })));
            }
            push_implements(translator, class.implements_clause(), tags);
        })
    }

    pub(super) fn flow_doc_of(&self, class: ClassId) -> Option<DocId> {
        let doc = self.classes[class].doc?;
        // A declarator's annotation also reaches the class that is its value, but is not its own.
        let Doc { style, range, .. } = self.docs[doc].doc;
        (style == DocStyle::Flow && self.classes[class].range.contains_range(range)).then_some(doc)
    }

    /// `type`, `opaque type` or `interface` as a named `@typedef`.
    pub(super) fn flow_alias(&mut self, declaration: ast::Stmt) -> Option<DocId> {
        let whole = declaration.range();
        let children = || declaration.syntax().children();
        let name = name_ident(children().find_map(ast::Name::cast)?);
        self.flow_doc(|translator, tags| {
            tags.extend(template_tag(translator, children().find_map(ast::TypeParams::cast)));
            let ty = match declaration {
                ast::Stmt::TypeAlias(it) => translator.required(it.ty(), whole),
                ast::Stmt::OpaqueType(it) => {
                    match it.ty().or(it.supertype().and_then(|it| it.ty())) {
                        Some(ty) => translator.ty(ty),
                        None => TypeExpr { kind: unmodelled(), range: name.range },
                    }
                }
                _ => {
                    let extends = children().find_map(ast::ExtendsClause::cast);
                    let body = children().find_map(ast::ObjectType::cast);
                    TypeExpr { kind: translator.interface(extends, body), range: whole }
                }
            };
            tags.push(alias_tag(name, ty, whole));
        })
    }

    /// `import typeof {a as A} from 'm'` as `@typedef {typeof import('m').a} A`.
    pub(super) fn typeof_imports(
        &mut self,
        module: Ident,
        names: &[(Option<Ident>, Ident)],
        range: TextRange,
    ) -> Option<DocId> {
        self.flow_doc(|_, tags| {
            for &(imported, local) in names {
                let segments = imported.iter().map(|it| it.name).collect();
                let path = Box::new(Path { segments, range: imported.unwrap_or(local).range });
                let value =
                    TypeExpr { kind: TypeExprKind::Import(module, path, Box::default()), range };
                let ty = TypeExpr { kind: TypeExprKind::Typeof(Box::new(value)), range };
                tags.push(alias_tag(local, ty, range));
            }
        })
    }
}

fn tag(name: &str, range: TextRange, kind: TagKind) -> Tag {
    Tag {
        name: Ident { name: Name::from(name), range: TextRange::empty(range.start()) },
        range,
        kind,
    }
}

fn type_tag(ty: TypeExpr) -> Tag {
    tag("type", ty.range, TagKind::Type(ty))
}

fn alias_tag(name: Ident, ty: TypeExpr, range: TextRange) -> Tag {
    let name = Some(Path { segments: [name.name].into_iter().collect(), range: name.range });
    let alias = TypeAlias { name, ty: Some(ty), properties: Vec::new(), signature: None };
    tag("typedef", range, TagKind::Alias(Box::new(alias)))
}

fn template_tag(translator: &mut Translator, params: Option<ast::TypeParams>) -> Option<Tag> {
    let range = params?.range();
    Some(tag("template", range, TagKind::Template(translator.type_parameters(params).into())))
}

fn push_implements(
    translator: &mut Translator,
    clause: Option<ast::ImplementsClause>,
    tags: &mut Vec<Tag>,
) {
    for ty in clause.into_iter().flat_map(|clause| clause.types()) {
        tags.push(tag("implements", ty.range(), TagKind::Implements(translator.ty(ty))));
    }
}

/// `a.b.C` as the name of a type.
fn dotted_name(mut expr: ast::Expr) -> Option<Path> {
    let mut path = Path { segments: Default::default(), range: expr.range() };
    while let ast::Expr::MemberExpr(member) = expr {
        path.segments.push(token_ident(member.name_token()?).name);
        expr = member.object()?;
    }
    path.segments.push(Name::from(&ast::NameRef::cast(expr.syntax())?.text()));
    path.segments.reverse();
    Some(path)
}
