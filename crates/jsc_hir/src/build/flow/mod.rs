//! Reads Flow's annotations.

mod ambient;
mod comments;
mod types;

use jsc_diagnostics::{Diagnostic, Name, Span, TextRange};
use jsc_jsdoc::{
    Annotation, Doc, DocStyle, Ident, MAX_TYPE_DEPTH, Path, TypeExpr, TypeExprKind, Variance, codes,
};
use jsc_syntax::Token;
use jsc_syntax::ast::{self, AstNode};

pub(crate) use self::ambient::ModuleForm;
pub(super) use self::comments::uncomment_types;
use self::types::{Translator, unmodelled, variance};
use super::{Builder, name_ident, token_ident};
use crate::{ClassId, DocId, ExprKind, Node, PatternId};

impl Builder<'_> {
    /// Adds a doc with what `read` states, if it states anything.
    fn flow_doc(&mut self, read: impl FnOnce(&mut Translator, &mut Annotation)) -> Option<DocId> {
        let (mut translator, mut stated) = (Translator::default(), Annotation::default());
        read(&mut translator, &mut stated);
        if let Some(range) = translator.too_deep {
            let message = format!("this type is nested more than {MAX_TYPE_DEPTH} levels deep");
            let finding =
                Diagnostic::new(codes::TYPE_PARSE_ERROR, Span::new(self.file, range), message);
            self.faults.push(finding.code, || finding.with_help("name an inner part with `type`"));
        }
        stated.finish(DocStyle::Flow).map(|doc| self.add_doc(doc))
    }

    fn flow_type(&mut self, ty: Option<ast::Type>) -> Option<DocId> {
        let ty = ty?;
        self.flow_doc(|translator, stated| stated.has_type(translator.ty(ty)))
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
        self.flow_doc(|translator, stated| {
            let mut ty = translator.ty(ty);
            if question.is_some() {
                ty = TypeExpr { range: ty.range, kind: TypeExprKind::Optional(Box::new(ty)) };
            }
            stated.has_type(ty);
            if variance(sign) == Variance::Covariant {
                stated.forbid_writes();
            }
        })
    }

    /// A function's `return_doc`: the `T`, `A` and `R` of `<T>(this: A): R`.
    pub(super) fn flow_signature(
        &mut self,
        type_params: Option<ast::TypeParams>,
        this: Option<ast::Type>,
        result: Option<ast::Type>,
    ) -> Option<DocId> {
        self.flow_doc(|translator, stated| {
            type_parameters(translator, type_params, stated);
            if let Some(this) = this {
                stated.has_receiver(translator.ty(this));
            }
            if let Some(result) = result {
                stated.has_type(translator.ty(result));
            }
        })
    }

    pub(super) fn flow_cast(&mut self, cast: ast::CastExpr) -> ExprKind {
        let value = self.required_expr(cast.expr(), cast.range());
        let doc = self.flow_type(cast.type_annotation().and_then(|it| it.ty()).or(cast.ty()));
        doc.map_or(ExprKind::Missing, |doc| ExprKind::Cast { doc, value })
    }

    /// `<T> extends B<T> implements C`
    pub(super) fn flow_class_heading(&mut self, class: ast::Class) -> Option<DocId> {
        self.flow_doc(|translator, stated| {
            type_parameters(translator, class.type_params(), stated);
            if let Some(arguments) = class.type_args()
                && let Some(path) = class.superclass().and_then(dotted_name)
            {
                let range = path.range.cover(arguments.range());
                let kind = TypeExprKind::Name(path, translator.all(arguments.types()));
                stated.extends(TypeExpr { kind, range });
            }
            interfaces(translator, class.implements_clause(), stated);
        })
    }

    pub(super) fn flow_doc_of(&self, class: ClassId) -> Option<DocId> {
        let doc = self.classes[class].doc?;
        // A declarator's annotation also reaches the class that is its value, but is not its own.
        let Doc { style, range, .. } = self.docs[doc].doc;
        (style == DocStyle::Flow && self.classes[class].range.contains_range(range)).then_some(doc)
    }

    /// `type`, `opaque type` or `interface` as a name for a type.
    pub(super) fn flow_alias(&mut self, declaration: ast::Stmt) -> Option<DocId> {
        let whole = declaration.range();
        let children = || declaration.syntax().children();
        let name = name_ident(children().find_map(ast::Name::cast)?);
        self.flow_doc(|translator, stated| {
            type_parameters(translator, children().find_map(ast::TypeParams::cast), stated);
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
            stated.names_type(name, ty, whole);
        })
    }

    /// `import typeof {a as A} from 'm'` makes `A` a name for the type of that export.
    pub(super) fn typeof_imports(
        &mut self,
        module: Ident,
        names: &[(Option<Ident>, Ident)],
        range: TextRange,
    ) -> Option<DocId> {
        self.flow_doc(|_, stated| {
            for &(imported, local) in names {
                let segments = imported.iter().map(|it| it.name).collect();
                let path = Box::new(Path { segments, range: imported.unwrap_or(local).range });
                let value =
                    TypeExpr { kind: TypeExprKind::Import(module, path, Box::default()), range };
                let ty = TypeExpr { kind: TypeExprKind::Typeof(Box::new(value)), range };
                stated.names_type(local, ty, range);
            }
        })
    }
}

fn type_parameters(
    translator: &mut Translator,
    params: Option<ast::TypeParams>,
    stated: &mut Annotation,
) {
    if let Some(list) = params {
        stated.has_type_parameters(translator.type_parameters(params), list.range());
    }
}

fn interfaces(
    translator: &mut Translator,
    clause: Option<ast::ImplementsClause>,
    stated: &mut Annotation,
) {
    for ty in clause.into_iter().flat_map(|clause| clause.types()) {
        stated.implements(translator.ty(ty));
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
