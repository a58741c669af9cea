//! One file, parsed and in arenas.

use std::borrow::Cow;
use std::ops::Index;

use jsc_diagnostics::{Code, Diagnostic, FileId, Name, Span, TextRange, TextSize};
use jsc_syntax::{Comment, Parse, ParseOptions};
use la_arena::{Arena, Idx};
use rustc_hash::FxHashMap;

use crate::{
    AttachedDoc, Binding, BindingId, Class, DocId, Expr, Function, Node, Pattern, Property, Scope,
    ScopeId, Stmt, StmtId,
};

/// The text of one input.
#[derive(Clone, Debug)]
pub struct Source {
    /// The path as the user gave it.
    pub path: String,
    /// The decoded text.
    pub text: Cow<'static, str>,
    /// What it is for.
    pub role: FileRole,
}

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileRole {
    /// Code to check.
    Code,
    /// The user's declarations of what exists outside: `--externs`, or a file with `@externs`.
    Externs,
    /// Declarations that come with the checker.
    BuiltIn,
}

bitflags::bitflags! {
    /// What the reader of a project has worked out about a file, beyond what its text says.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct FileTraits: u16 {
        /// Its comments are written for TypeScript, whatever the default dialect.
        const TYPESCRIPT = 1;
        /// It was found to be part of a project for Node or a bundler.
        const NODE_STYLE = 1 << 1;
        /// Its top-level names are its own, even if it neither imports nor exports.
        const OWN_SCOPE = 1 << 2;
        /// Its top-level names are global, even if it uses CommonJS where that is to be had.
        const SHARES_GLOBALS = 1 << 3;
        /// Its code is the `<script>` blocks of a component or a page.
        const EMBEDDED = 1 << 4;
        /// It is no input, and is read only for what it declares.
        const SUPPORTING = 1 << 5;
        /// It is taken as empty, since it was not written for people to read.
        const SKIPPED = 1 << 6;
    }
}

/// What is kept of a file's [`Parse`]. The tree is larger than all the arenas, so it is dropped
/// once they are built.
#[derive(Debug)]
pub struct Syntax {
    comments: Box<[Comment]>,
    /// Where those names start that were exported before, in order.
    repeated_exports: Box<[TextSize]>,
    /// The errors that Closure Compiler has a code of its own for, in order.
    closure_codes: Box<[(TextSize, Code)]>,
    options: ParseOptions,
}

impl Syntax {
    pub(crate) fn new(parse: Parse, options: ParseOptions) -> Self {
        let errors = parse.errors().iter().filter(|error| error.is_repeated_export);
        let mut repeated_exports: Box<[_]> = errors.map(|error| error.range.start()).collect();
        repeated_exports.sort_unstable();
        let coded =
            parse.errors().iter().filter_map(|it| Some((it.range.start(), it.closure_code?)));
        let mut closure_codes: Box<[_]> = coded.collect();
        closure_codes.sort_unstable();
        Self { comments: parse.into_comments().into(), repeated_exports, closure_codes, options }
    }

    /// Closure Compiler's own code for the syntax error at `range`, if it has one.
    pub fn closure_code(&self, range: TextRange) -> Option<Code> {
        let found = self.closure_codes.binary_search_by_key(&range.start(), |it| it.0);
        found.ok().map(|position| self.closure_codes[position].1)
    }

    pub(crate) fn empty() -> Self {
        let (comments, repeated_exports, options) = Default::default();
        Self { comments, repeated_exports, closure_codes: Box::default(), options }
    }

    /// Whether the name at `range` is the second export of that name, or a later one.
    pub fn is_repeated_export(&self, range: TextRange) -> bool {
        self.repeated_exports.binary_search(&range.start()).is_ok()
    }

    /// Every comment, in source order.
    pub fn comments(&self) -> &[Comment] {
        &self.comments
    }

    /// The place of the comment that holds `offset`.
    pub fn comment_at(&self, offset: TextSize) -> Option<TextRange> {
        let reached = self.comments.partition_point(|comment| comment.range.end() <= offset);
        self.comments.get(reached).map(|it| it.range).filter(|range| range.contains(offset))
    }
}

/// One file in arenas. Index it with any id: `file[expr]`.
#[derive(Debug)]
#[non_exhaustive]
pub struct File {
    /// Its id. [`Program::position`](crate::Program::position) gives its place among the inputs.
    pub id: FileId,
    /// Its path, text and role.
    pub source: Source,
    /// How it is to be read.
    pub traits: FileTraits,
    /// The component or page that its code is embedded in. The source has the same length, with
    /// blanks in place of the markup.
    pub host_text: Option<String>,
    /// Its comments.
    pub syntax: Syntax,
    /// Whether it is an ES module.
    pub is_es_module: bool,
    /// Whether it is read with Flow's syntax.
    pub is_flow: bool,
    /// Whether it was built for TypeScript, to which more forms of assignment are declarations.
    pub(crate) is_for_typescript: bool,
    /// The statements at the top level.
    pub body: Box<[StmtId]>,
    /// The first comment with `@fileoverview` or a tag that implies it.
    pub overview: Option<DocId>,
    /// Syntax errors, and faults in the syntax of annotations.
    pub diagnostics: Vec<Diagnostic>,
    /// All expressions.
    pub exprs: Arena<Expr>,
    /// All statements.
    pub stmts: Arena<Stmt>,
    /// All patterns.
    pub patterns: Arena<Pattern>,
    /// All entries of object literals and members of classes.
    pub properties: Arena<Property>,
    /// All functions.
    pub functions: Arena<Function>,
    /// All classes.
    pub classes: Arena<Class>,
    /// All scopes; the first is the top level.
    pub scopes: Arena<Scope>,
    /// All variables.
    pub bindings: Arena<Binding>,
    /// All annotations, attached or not.
    pub docs: Arena<AttachedDoc>,
    /// By the place of the statement.
    pub(crate) module_forms: FxHashMap<TextRange, crate::build::ModuleForm>,
    /// By where they start.
    pub(crate) elements: FxHashMap<jsc_diagnostics::TextSize, crate::Element>,
    pub(crate) outline: Option<Box<jsc_jsdoc::declarations::Outline>>,
    pub(crate) names: FxHashMap<(ScopeId, Name), BindingId>,
}

impl File {
    /// Gives it another id, which costs far less than building it again.
    pub fn renumber(&mut self, id: FileId) {
        self.id = id;
        for diagnostic in &mut self.diagnostics {
            diagnostic.span.file = id;
            diagnostic.related.iter_mut().for_each(|related| related.span.file = id);
        }
    }

    /// The scope of the top level.
    pub fn top_scope(&self) -> ScopeId {
        Idx::from_raw(0.into())
    }

    /// `scope` and the scopes around it, from the inside out.
    pub fn scope_chain(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self[scope].parent)
    }

    /// The variable that `scope` itself declares as `name`.
    pub fn binding_in(&self, scope: ScopeId, name: Name) -> Option<BindingId> {
        self.names.get(&(scope, name)).copied()
    }

    /// The variable that `name` means in `scope`.
    pub fn visible_binding(&self, scope: ScopeId, name: Name) -> Option<BindingId> {
        self.scope_chain(scope).find_map(|scope| self.binding_in(scope, name))
    }

    /// Its lossless tree. Each call parses the text again.
    pub fn parse(&self) -> Parse {
        jsc_syntax::parse(&self.source.text, self.syntax.options)
    }

    /// The text as its author sees it, with any markup around the code.
    pub fn whole_text(&self) -> &str {
        self.host_text.as_deref().unwrap_or(&self.source.text)
    }

    /// Whether it is one of the files that were asked to be checked, or is checked as one.
    pub fn is_checked(&self) -> bool {
        !self.traits.intersects(FileTraits::SUPPORTING | FileTraits::SKIPPED)
    }

    /// Whether it is TypeScript, JSON or one of Flow's library definitions.
    pub fn only_declares(&self) -> bool {
        self.traits.contains(FileTraits::SUPPORTING) && self.source.role != FileRole::Code
    }

    /// `range` of this file.
    pub fn span(&self, range: TextRange) -> Span {
        Span::new(self.id, range)
    }

    /// The text at `range`.
    pub fn text(&self, range: TextRange) -> &str {
        self.source.text.get(std::ops::Range::<usize>::from(range)).unwrap_or_default()
    }

    /// The place of `node`.
    pub fn range(&self, node: Node) -> TextRange {
        match node {
            Node::Stmt(id) => self[id].range,
            Node::Expr(id) => self[id].range,
            Node::Pattern(id) => self[id].range,
            Node::Property(id) => self[id].range,
        }
    }

    /// What the annotation `doc` says, if there is one.
    pub fn doc(&self, doc: Option<DocId>) -> Option<&jsc_jsdoc::Doc> {
        doc.map(|doc| &self[doc].doc)
    }
}

macro_rules! index_by_id {
    ($($arena:ident: $item:ty),*) => {$(
        impl Index<Idx<$item>> for File {
            type Output = $item;

            #[inline]
            fn index(&self, id: Idx<$item>) -> &$item {
                &self.$arena[id]
            }
        }
    )*};
}

index_by_id!(
    exprs: Expr, stmts: Stmt, patterns: Pattern, properties: Property, functions: Function,
    classes: Class, scopes: Scope, bindings: Binding, docs: AttachedDoc
);
