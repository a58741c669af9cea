//! What one file shows of how it is loaded and annotated.

use jsc_diagnostics::Name;
use jsc_hir::{BinaryOp, BindingKind, ExprId, ExprKind, File, FileRole, Node, StmtId, StmtKind};
use jsc_jsdoc::{Doc, DocFlags, FunctionStyle, MemberKey, TagKind, TypeExpr, TypeExprKind};
use jsc_lower::Pragmas;
use jsc_syntax::{PARSE_ERROR, ParseOptions};

use crate::node::{is_javascript, specifiers};

/// How a file is loaded, as far as its own code tells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Loading {
    /// It shows nothing: it is a script, or uses CommonJS only where that is to be had.
    #[default]
    Script,
    /// By Closure Library's namespaces, or as externs.
    Closure,
    /// It is an ES module that imports nothing.
    Module,
    /// It is an ES module whose imports a browser could follow.
    BrowserModule,
    /// It is an ES module with an import that only Node or a bundler could follow.
    NodeModule,
    /// It uses `require` or `exports` whenever it runs.
    CommonJs,
}

/// Whose comments a file has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Notation {
    Closure,
    TypeScript,
}

/// What detection needs to know of one file.
#[derive(Debug, Default)]
pub(crate) struct Evidence {
    pub(super) loading: Loading,
    /// How often its comments have a form that only Closure Compiler gives meaning to.
    pub(super) closure_forms: usize,
    /// How often they have one that Closure Compiler refuses.
    pub(super) typescript_forms: usize,
    pub(super) pragmas: Pragmas,
    /// Whether it has syntax errors, which it would not have as a file of Flow's.
    pub(super) needs_flow: bool,
    /// Whether it is a script that mentions CommonJS's `module`, `exports` or `require`.
    pub(super) may_export: bool,
    /// The global names of a script that no other script on the same page could declare too.
    pub(super) exclusive_names: Vec<Name>,
}

impl Evidence {
    pub(crate) fn of(file: &File) -> Self {
        let pragmas = Pragmas::of(&file.source.text);
        if is_for_closure(file) {
            return Self {
                loading: Loading::Closure,
                closure_forms: 1,
                pragmas,
                ..Self::default()
            };
        }
        let mut evidence = Self { loading: loading(file), pragmas, ..Self::default() };
        file.docs.values().for_each(|attached| evidence.count_forms(&attached.doc));
        evidence.needs_flow = !file.is_flow
            && file.diagnostics.iter().any(|it| it.code == PARSE_ERROR)
            && parses_as_flow(&file.source.text);
        if evidence.loading == Loading::Script {
            evidence.may_export = file.exprs.iter().any(|(expr, _)| is_common_js_name(file, expr));
            evidence.exclusive_names = exclusive_names(file);
        }
        evidence
    }

    /// Whether all files are read the same with `other` in its place.
    pub(crate) fn decides_like(&self, other: &Self) -> bool {
        let essence = |it: &Self| {
            let Self { loading, closure_forms, pragmas, needs_flow, may_export, .. } = *it;
            (loading, it.notation(), closure_forms > 0, pragmas, needs_flow, may_export)
        };
        essence(self) == essence(other) && self.exclusive_names == other.exclusive_names
    }

    pub(super) fn notation(&self) -> Option<Notation> {
        match (self.closure_forms, self.typescript_forms) {
            (0, 0) => None,
            (closure, typescript) if closure >= typescript => Some(Notation::Closure),
            _ => Some(Notation::TypeScript),
        }
    }

    fn count_forms(&mut self, doc: &Doc) {
        let closure_tags = DocFlags::RECORD
            | DocFlags::STRUCT
            | DocFlags::DICT
            | DocFlags::UNRESTRICTED
            | DocFlags::DEFINE
            | DocFlags::NO_COLLAPSE;
        self.closure_forms += usize::from(doc.has(closure_tags));
        for tag in &doc.tags {
            match &tag.kind {
                TagKind::Alias(alias) if alias.name.is_none() => self.closure_forms += 1,
                TagKind::Type(_) if matches!(&*tag.name.name, "private" | "protected") => {
                    self.closure_forms += 1;
                }
                TagKind::Alias(_) | TagKind::Import(_) | TagKind::Satisfies(_) => {
                    self.typescript_forms += 1;
                }
                _ => {}
            }
        }
        doc.walk_types(|written| {
            self.closure_forms += usize::from(matches!(written.kind, TypeExprKind::NonNull(_)));
            self.typescript_forms += usize::from(is_typescript_form(written));
        });
    }
}

/// Whether a file with `pragmas` names its own checker.
pub(crate) fn has_pragma(pragmas: Pragmas) -> bool {
    pragmas.flow == Some(true) || pragmas.typescript == Some(true)
}

fn is_typescript_form(written: &TypeExpr) -> bool {
    match &written.kind {
        TypeExprKind::Name(path, _) => {
            matches!(&path.segments[..], [name] if matches!(&**name, "any" | "unknown" | "Record"))
        }
        TypeExprKind::Function(function) => function.style == FunctionStyle::Arrow,
        TypeExprKind::Object(object) => {
            object.members.iter().any(|it| it.optional || !matches!(it.key, MemberKey::Name(_)))
        }
        TypeExprKind::Import(..)
        | TypeExprKind::Intersection(_)
        | TypeExprKind::Array(_)
        | TypeExprKind::Tuple(_)
        | TypeExprKind::Literal(_)
        | TypeExprKind::Keyof(_)
        | TypeExprKind::Indexed(..)
        | TypeExprKind::Readonly(_)
        | TypeExprKind::Predicate { .. }
        | TypeExprKind::Unmodelled(_) => true,
        _ => false,
    }
}

fn is_for_closure(file: &File) -> bool {
    let is_namespace_call = |expr: ExprId| {
        let call = file.call_with_string(expr);
        call.is_some_and(|(callee, _)| {
            file.fetches_namespace(callee)
                || ["goog.provide", "goog.module", "goog.declareModuleId"]
                    .iter()
                    .any(|spelling| file.is_spelled(callee, spelling))
        })
    };
    let names_namespace = |&stmt: &StmtId| match &file[stmt].kind {
        StmtKind::Expr(expr) => is_namespace_call(*expr),
        StmtKind::Var { declarators, .. } => {
            declarators.iter().filter_map(|it| it.value).any(is_namespace_call)
        }
        StmtKind::Import(import) => import.specifier.name.starts_with("goog:"),
        _ => false,
    };
    let mut tags = file.docs.values().flat_map(|attached| &attached.doc.tags);
    file.source.role != FileRole::Code
        || file.body.iter().any(names_namespace)
        || tags.any(|tag| tag.name.name == "provideGoog")
}

fn loading(file: &File) -> Loading {
    if !file.is_es_module {
        let is_common_js = file.source.path.ends_with(".cjs") || always_uses_common_js(file);
        return if is_common_js { Loading::CommonJs } else { Loading::Script };
    }
    let suits_browser = |specifier: &Name| {
        matches!(specifier.split('/').next(), Some("" | "." | ".."))
            && is_javascript(specifier.as_str().as_ref())
    };
    let specifiers = specifiers(file);
    if specifiers.is_empty() {
        Loading::Module
    } else if specifiers.keys().all(suits_browser) {
        Loading::BrowserModule
    } else {
        Loading::NodeModule
    }
}

fn is_common_js_name(file: &File, expr: ExprId) -> bool {
    matches!(file[expr].kind, ExprKind::Name { name, binding: None }
        if matches!(&*name, "module" | "exports" | "require"))
}

/// Whether code outside every function and branch would fail where CommonJS is not to be had.
fn always_uses_common_js(file: &File) -> bool {
    let mut pending: Vec<Node> = file.body.iter().map(|&stmt| Node::Stmt(stmt)).collect();
    while let Some(node) = pending.pop() {
        let goes_on = match node {
            Node::Stmt(stmt) => matches!(file[stmt].kind, StmtKind::Expr(_) | StmtKind::Var { .. }),
            Node::Expr(expr) => match &file[expr].kind {
                // `require([…], …)` is AMD's, and a lone name may be what `typeof` asks about.
                ExprKind::Call { callee, .. } if is_common_js_name(file, *callee) => {
                    if file.call_with_string(expr).is_some() {
                        return true;
                    }
                    false
                }
                ExprKind::Member { object, .. } | ExprKind::Index { object, .. }
                    if is_common_js_name(file, *object) && !file.is_spelled(*object, "require") =>
                {
                    return true;
                }
                &ExprKind::Conditional { test: first, .. }
                | &ExprKind::Binary {
                    op: BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce,
                    left: first,
                    ..
                } => {
                    pending.push(Node::Expr(first));
                    false
                }
                ExprKind::Function(_) | ExprKind::Class(_) => false,
                _ => true,
            },
            Node::Pattern(_) | Node::Property(_) => true,
        };
        if goes_on {
            file.for_each_child(node, |child| pending.push(child));
        }
    }
    false
}

fn parses_as_flow(text: &str) -> bool {
    let options = ParseOptions { flow: true, allow_top_level_return: true, ..Default::default() };
    jsc_syntax::parse(text, options).errors().is_empty()
}

/// Scripts often repeat a `var` or a helper function, but never a constructor.
fn exclusive_names(file: &File) -> Vec<Name> {
    let globals = file.bindings.values().filter(|binding| binding.scope == file.top_scope());
    let exclusive = globals.filter(|binding| match binding.kind {
        BindingKind::Class | BindingKind::Const | BindingKind::Let => true,
        BindingKind::Function => binding.name.starts_with(char::is_uppercase),
        _ => false,
    });
    exclusive.map(|binding| binding.name).collect()
}
