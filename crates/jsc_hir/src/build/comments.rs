//! Parses each documentation comment once, and finds what it documents.

use jsc_diagnostics::{Diagnostic, Span, TextRange, TextSize};
use jsc_jsdoc::{
    Doc, DocError, DocErrorKind, DocFlags, TagKind, TypeAlias, TypeExpr, TypeExprKind,
};
use jsc_syntax::ast::{self, AstNode};
use jsc_syntax::{Comment, PARSE_ERROR, SyntaxKind};

use super::Builder;
use crate::{AttachedDoc, DocId, Node};

/// The most types that are read from the comments of one file. Each takes some hundred bytes.
const MAX_WRITTEN_TYPES: usize = 1_000_000;

/// A cursor over the documentation comments of a file.
pub(super) struct Comments {
    /// The comments not yet parsed, the last one first, each with the start of the token after it.
    ahead: Vec<(TextRange, TextSize)>,
    /// The comment last taken and where its node starts, for the inner nodes that start there too.
    latest: Option<(TextSize, DocId)>,
    /// How many types have been read, if the file is long enough to have too many.
    written_types: usize,
}

/// What follows a comment, as far as that decides how to read it.
#[derive(Clone, Copy)]
pub(super) enum Subject<'a> {
    Statement(ast::Stmt<'a>),
    /// A pattern or a function's name, which can have an inline type.
    Declared,
    Other,
}

impl Comments {
    pub(super) fn new(text: &str, comments: &[Comment]) -> Self {
        let mut ahead = Vec::new();
        let mut following: Option<(TextSize, TextSize)> = None;
        for comment in comments.iter().rev() {
            let rest = &text[usize::from(comment.range.end())..];
            let rest = rest.trim_start_matches(|it: char| it.is_whitespace() || it == '\u{feff}');
            let next = TextSize::of(text) - TextSize::of(rest);
            let token = following.filter(|&(start, _)| start == next).map_or(next, |it| it.1);
            following = Some((comment.range.start(), token));
            if comment.kind == SyntaxKind::DocComment {
                ahead.push((comment.range, token));
            }
        }
        Self { ahead, latest: None, written_types: 0 }
    }

    pub(super) fn count(&self) -> usize {
        self.ahead.len()
    }
}

impl Builder<'_> {
    /// The comment that documents the node at `start`, unless an enclosing node has taken it.
    #[inline]
    pub(super) fn take_doc(&mut self, start: TextSize, subject: Subject) -> Option<DocId> {
        match self.comments.ahead.last() {
            Some(&(_, token)) if token <= start => self.take_doc_among_comments(start, subject),
            _ => None,
        }
    }

    fn take_doc_among_comments(&mut self, start: TextSize, subject: Subject) -> Option<DocId> {
        let mut taken = None;
        let mut overloads = Vec::new();
        while let Some((range, token)) = self.comments.ahead.pop_if(|it| it.1 <= start) {
            let is_nearest =
                token == start && self.comments.ahead.last().is_none_or(|it| it.1 > start);
            let id = self.parse_comment(range, if is_nearest { subject } else { Subject::Other });
            if token == start && documents_code(&self.docs[id].doc) {
                // Each `@overload` usually has a comment of its own, and a function has one doc.
                if let Some(earlier) = taken.replace(id) {
                    let tags = &mut self.docs[earlier].doc.tags;
                    let mut kept = std::mem::take(tags).into_vec();
                    overloads
                        .extend(kept.extract_if(.., |it| matches!(it.kind, TagKind::Overload(_))));
                    *tags = kept.into();
                }
            }
        }
        let id = taken?;
        if !overloads.is_empty() {
            let tags = &mut self.docs[id].doc.tags;
            overloads.extend(std::mem::take(tags));
            *tags = overloads.into();
        }
        self.comments.latest = Some((start, id));
        Some(id)
    }

    /// The comment right before `start`, whichever node took it.
    pub(super) fn doc_at(&self, start: TextSize) -> Option<DocId> {
        self.comments.latest.filter(|&(at, _)| at == start).map(|(_, doc)| doc)
    }

    /// `doc`, unless it has turned out to belong to a cast at the start of the node at hand.
    pub(super) fn unclaimed(&self, doc: Option<DocId>) -> Option<DocId> {
        doc.filter(|&doc| self.docs[doc].owner.is_none())
    }

    pub(super) fn set_owner(&mut self, doc: Option<DocId>, owner: Node) {
        if let Some(doc) = doc {
            self.docs[doc].owner.get_or_insert(owner);
        }
    }

    /// Files the comments before `offset`, which no node took, under the scope at hand.
    #[inline]
    pub(super) fn pass_comments(&mut self, offset: TextSize) {
        while let Some((range, _)) =
            self.comments.ahead.pop_if(|(range, token)| range.start() < offset && *token <= offset)
        {
            self.parse_comment(range, Subject::Other);
        }
    }

    pub(super) fn add_doc(&mut self, doc: Doc) -> DocId {
        self.docs.alloc(AttachedDoc { doc, owner: None, scope: self.scopes.current })
    }

    fn parse_comment(&mut self, range: TextRange, subject: Subject) -> DocId {
        let doc = self.read_comment(range, subject).unwrap_or_else(|| Doc::empty(range));
        self.add_doc(doc)
    }

    /// What the comment at `range` says, unless the file has too many types by now.
    fn read_comment(&mut self, range: TextRange, subject: Subject) -> Option<Doc> {
        if self.comments.written_types > MAX_WRITTEN_TYPES {
            return None;
        }
        let inline = match subject {
            Subject::Declared => jsc_jsdoc::parse_inline_doc(self.text, range),
            _ => None,
        };
        let (mut doc, errors) = inline.unwrap_or_else(|| jsc_jsdoc::parse_doc(self.text, range));
        if self.text.len() > MAX_WRITTEN_TYPES {
            doc.walk_types(|_| self.comments.written_types += 1);
        }
        if self.comments.written_types > MAX_WRITTEN_TYPES {
            let message = format!(
                "this file has more than {MAX_WRITTEN_TYPES} types in comments, so no more are read"
            );
            let span = Span::new(self.file, TextRange::at(range.start(), TextSize::of("/**")));
            self.faults.push(PARSE_ERROR, || Diagnostic::new(PARSE_ERROR, span, message));
            return None;
        }
        for error in errors {
            if self.is_reported(&error) {
                self.faults.push(error.kind.code(), || error.into_diagnostic(self.file));
            }
        }
        if let Subject::Statement(statement) = subject
            && doc.has(DocFlags::TYPEDEF)
            && let Some(declared) = bare_declaration(statement)
        {
            self.let_code_name_alias(&mut doc, declared);
        }
        Some(doc)
    }

    fn is_reported(&self, error: &DocError) -> bool {
        match error.kind {
            kind if self.is_typescript && kind.is_closure_only() => false,
            DocErrorKind::UnknownTag(tag) => !self.extra_annotations.iter().any(|it| tag == **it),
            _ => true,
        }
    }

    /// In Closure's `/** @typedef {T} Some prose. */ a.B;` the first word is no name.
    fn let_code_name_alias(&self, doc: &mut Doc, declared: TextRange) {
        let mut aliases = doc.tags.iter_mut().filter_map(|tag| match &mut tag.kind {
            TagKind::Alias(alias) => Some(alias),
            _ => None,
        });
        let (Some(alias), None) = (aliases.next(), aliases.next()) else { return };
        let Some(word) = alias.name.as_ref().map(|name| name.range) else { return };
        let is_same_name = self.text[word] == self.text[declared];
        if !is_same_name && (self.is_typescript || is_typescript_style(alias)) {
            return;
        }
        let after = self.text[usize::from(word.end())..].trim_start_matches([' ', '\t']);
        let starts_sentence = after.starts_with(|next: char| next.is_alphabetic() || next == ',');
        let lacks_type = alias.ty.is_none() && !is_typescript_style(alias);
        // TypeScript's `@typedef {T} Name and its prose` may happen to precede `let count;`.
        let is_capitalized = |range: TextRange| self.text[range].starts_with(char::is_uppercase);
        let is_prose = match self.text[declared].split_once('.') {
            Some((root, _)) => root != "this",
            None => starts_sentence && (is_capitalized(declared) || !is_capitalized(word)),
        };
        if is_same_name || lacks_type || is_prose {
            let name = alias.name.take().filter(|_| lacks_type && !is_same_name);
            // Closure also takes `@typedef number`, without braces.
            if let Some(path) = name {
                alias.ty =
                    Some(TypeExpr { range: word, kind: TypeExprKind::Name(path, Box::default()) });
            }
        }
    }
}

fn is_typescript_style(alias: &TypeAlias) -> bool {
    !alias.properties.is_empty()
        || alias.signature.is_some()
        || alias.ty.as_ref().is_some_and(|ty| matches!(ty.kind, TypeExprKind::Import(..)))
}

/// The name in `var A;` or `a.B;`.
fn bare_declaration(statement: ast::Stmt) -> Option<TextRange> {
    match statement {
        ast::Stmt::VarDecl(declaration) => {
            let first = declaration.declarators().next()?;
            Some(first.pattern().filter(|_| first.initializer().is_none())?.range())
        }
        ast::Stmt::ExprStmt(statement) => match statement.expr()? {
            ast::Expr::MemberExpr(member) => Some(member.range()),
            _ => None,
        },
        ast::Stmt::ExportDecl(export) => match export.declaration()? {
            inner @ ast::Stmt::VarDecl(_) => bare_declaration(inner),
            _ => None,
        },
        _ => None,
    }
}

/// Whether `doc` is about the code after it, rather than about the file or types of its own.
fn documents_code(doc: &Doc) -> bool {
    let mut stands_alone = doc.has(DocFlags::LICENSE);
    let mut describes = doc.has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE | DocFlags::CONST);
    for tag in &doc.tags {
        match &tag.kind {
            TagKind::Alias(alias) if alias.name.is_some() => stands_alone = true,
            TagKind::Import(_) => stands_alone = true,
            TagKind::Template(_)
            | TagKind::Deprecated(_)
            | TagKind::Throws(_)
            | TagKind::Marker
            | TagKind::Unknown => {}
            _ => describes = true,
        }
    }
    !doc.has(DocFlags::FILE_OVERVIEW) && (describes || !stands_alone)
}
