//! The one walk from a syntax tree to the arenas of a [`File`].
//!
//! The walk goes in source order, which lets one cursor hand each comment to the node after it.
//! Names are resolved afterwards, when every hoisted declaration is known.

mod ambient;
mod classes;
mod comments;
mod elements;
mod exprs;
mod faults;
mod flow;
mod functions;
mod modules;
mod operators;
mod patterns;
mod resolve;
mod scopes;
mod sizes;
mod stmts;

use jsc_diagnostics::{FileId, TextRange, TextSize, intern, with_stack_at};
use jsc_jsdoc::{DocFlags, Ident};
use jsc_syntax::ast::{self, AstNode};
use jsc_syntax::{Parse, ParseOptions, SourceKind, SyntaxKind, Token};
use la_arena::Arena;
use rustc_hash::FxHashMap;

use self::comments::Comments;
use self::faults::Faults;
pub(crate) use self::flow::ModuleForm;
use self::scopes::Scopes;
use self::sizes::arena_for;
use crate::{
    AttachedDoc, Class, Expr, ExprId, File, FileRole, FileTraits, Function, FunctionFlags, Pattern,
    Property, Source, Stmt, StmtId, Syntax,
};

/// How to read a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuildOptions {
    /// Holds scripts to the rules of strict mode even without `'use strict'`.
    pub strict_mode_input: bool,
    /// Reads Flow's annotations even without `@flow`.
    pub flow: bool,
    /// Lets a script `return` at its top level, as CommonJS does.
    pub allow_top_level_return: bool,
    /// Tags that are not reported as unknown, without their `@`.
    pub extra_annotations: Vec<String>,
    /// Leaves out the faults in comments that TypeScript lets pass, even without `// @ts-check`:
    /// unknown, repeated and conflicting tags.
    pub typescript: bool,
}

impl File {
    /// Parses `source` and puts it in arenas. What is wrong with it is in [`File::diagnostics`].
    pub fn build(id: FileId, source: Source, options: &BuildOptions) -> File {
        Self::build_with(id, source, options, |_| Vec::new())
    }

    /// The same, with the statements that `declare` builds after those of the text.
    fn build_with(
        id: FileId,
        mut source: Source,
        options: &BuildOptions,
        declare: impl FnOnce(&mut Builder<'_>) -> Vec<StmtId>,
    ) -> File {
        let parse_options = parse_options(&source.path, options);
        let mut syntax = jsc_syntax::parse(&source.text, parse_options);
        let uncommented = syntax
            .is_flow()
            .then(|| flow::uncomment_types(&source.text, syntax.comments()))
            .flatten();
        if let Some(code) = &uncommented {
            syntax = jsc_syntax::parse(code, parse_options);
        }
        let mut builder =
            Builder::new(id, uncommented.as_deref().unwrap_or(&source.text), &syntax, options);
        let mut body = builder.body(syntax.root().statements()).into_vec();
        builder.pass_comments(TextSize::of(&*source.text));
        body.extend(declare(&mut builder));
        let Builder {
            mut exprs,
            stmts,
            patterns,
            properties,
            functions,
            classes,
            docs,
            mut scopes,
            faults,
            module_forms,
            elements,
            ..
        } = builder;
        scopes.resolve(&mut exprs);

        let first_with = |flag| docs.iter().find(|(_, it)| it.doc.has(flag)).map(|(id, _)| id);
        if source.role == FileRole::Code && first_with(DocFlags::EXTERNS).is_some() {
            source.role = FileRole::Externs;
        }
        File {
            id,
            traits: FileTraits::empty(),
            host_text: None,
            is_es_module: syntax.is_module(),
            is_flow: syntax.is_flow(),
            is_for_typescript: options.typescript,
            syntax: Syntax::new(syntax, parse_options),
            source,
            body: body.into(),
            overview: first_with(DocFlags::FILE_OVERVIEW),
            diagnostics: faults.in_source_order(),
            exprs,
            stmts,
            patterns,
            properties,
            functions,
            classes,
            scopes: scopes.all,
            bindings: scopes.bindings,
            docs,
            outline: None,
            module_forms,
            elements,
            names: scopes.names,
        }
    }
}

fn parse_options(path: &str, options: &BuildOptions) -> ParseOptions {
    let extension = path.rsplit_once('.').map_or("", |(_, extension)| extension);
    ParseOptions {
        source_kind: match extension {
            "mjs" | "svelte" | "vue" => SourceKind::Module,
            "cjs" => SourceKind::Script,
            _ => SourceKind::Auto,
        },
        allow_top_level_return: options.allow_top_level_return || extension == "cjs",
        strict: options.strict_mode_input,
        flow: options.flow || extension == "flow",
    }
}

struct Builder<'a> {
    file: FileId,
    text: &'a str,
    extra_annotations: &'a [String],
    is_typescript: bool,
    comments: Comments,
    scopes: Scopes,
    is_strict: bool,
    /// What has been seen so far in the function at hand.
    flags: FunctionFlags,
    /// The decorators before an `export`, until its class takes them.
    export_decorators: Vec<ExprId>,
    faults: Faults,
    module_forms: FxHashMap<TextRange, ModuleForm>,
    elements: FxHashMap<TextSize, crate::Element>,
    /// How many expressions are being built, one inside another.
    depth: usize,
    exprs: Arena<Expr>,
    stmts: Arena<Stmt>,
    patterns: Arena<Pattern>,
    properties: Arena<Property>,
    functions: Arena<Function>,
    classes: Arena<Class>,
    docs: Arena<AttachedDoc>,
}

impl<'a> Builder<'a> {
    fn new(file: FileId, text: &'a str, syntax: &Parse, options: &'a BuildOptions) -> Self {
        let comments = Comments::new(text, syntax.comments());
        let mut faults = Faults::default();
        for error in syntax.errors() {
            faults.push(error.code, || error.to_diagnostic(file));
        }
        Self {
            file,
            text,
            extra_annotations: &options.extra_annotations,
            is_typescript: options.typescript || has_ts_check(text, syntax),
            docs: Arena::with_capacity(comments.count()),
            comments,
            scopes: Scopes::new(syntax),
            is_strict: options.strict_mode_input || syntax.is_module(),
            flags: FunctionFlags::empty(),
            export_decorators: Vec::new(),
            faults,
            module_forms: FxHashMap::default(),
            elements: FxHashMap::default(),
            depth: 0,
            exprs: arena_for(syntax, sizes::EXPRESSIONS),
            stmts: arena_for(syntax, sizes::STATEMENTS),
            patterns: arena_for(syntax, sizes::PATTERNS),
            properties: arena_for(syntax, sizes::PROPERTIES),
            functions: arena_for(syntax, sizes::FUNCTIONS),
            classes: arena_for(syntax, sizes::CLASSES),
        }
    }

    /// Runs `build` one level further in.
    #[inline(always)]
    fn nested<R>(&mut self, build: impl FnOnce(&mut Self) -> R) -> R {
        self.depth += 1;
        let built = with_stack_at(self.depth, || build(self));
        self.depth -= 1;
        built
    }
}

fn has_ts_check(text: &str, syntax: &Parse) -> bool {
    let code = syntax.root().statements().next().map(AstNode::range);
    let comments = syntax.comments().iter();
    comments
        .take_while(|comment| code.is_none_or(|code| comment.range.start() < code.start()))
        .filter(|comment| comment.kind == SyntaxKind::LineComment)
        .any(|comment| text[comment.range].trim_start_matches(['/', ' ']).starts_with("@ts-check"))
}

/// What an identifier, a private name or a string stands for.
fn token_ident(token: Token) -> Ident {
    Ident { name: intern(&token.cooked()), range: token.range() }
}

fn name_ident(name: ast::Name) -> Ident {
    Ident { name: intern(&name.text()), range: name.range() }
}

fn key_ident(key: ast::PropertyName) -> Ident {
    Ident { name: intern(&key.text()), range: key.range() }
}

/// The place of a part that `whole` lacks.
fn end_of(whole: TextRange) -> TextRange {
    TextRange::empty(whole.end())
}
