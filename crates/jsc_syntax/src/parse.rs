//! The entry point, its options and its result.

use std::fmt::Write;

use jsc_diagnostics::TextRange;

use crate::ast::{AstNode, Root};
use crate::layout::Layout;
use crate::{Element, Node, SyntaxError, SyntaxKind, early, parser};

/// How deeply statements, expressions, patterns and types may nest inside one another.
pub const MAX_NESTING_DEPTH: u32 = 20_000;

/// How deep a tree may be. Each link of a chain such as `a + b + …`, `a.b.…` or `else if` adds a
/// level here, though it is not nesting.
pub const MAX_TREE_DEPTH: u32 = 500_000;

/// How many nodes and tokens a tree may have, not counting comments and whitespace. Time and memory
/// follow this, rather than the length of the text.
pub const MAX_TREE_SIZE: u32 = 12_000_000;

/// Which of the language's two goals a file is read as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SourceKind {
    /// A module if it has `import`, `export`, `import.meta` or top-level `await`, else a script.
    #[default]
    Auto,
    /// A script.
    Script,
    /// An ES module.
    Module,
}

/// How to read a file. JSX is always read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ParseOptions {
    /// Script or module.
    pub source_kind: SourceKind,
    /// Lets a script use `return` and `new.target` at its top level, as CommonJS does.
    pub allow_top_level_return: bool,
    /// Holds a script to the rules of strict mode even without `'use strict'`.
    pub strict: bool,
    /// Reads Flow's annotations even without `@flow` in the leading comments.
    pub flow: bool,
}

/// The place and kind of one comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comment {
    /// `LineComment`, `BlockComment`, `DocComment` or `Shebang`.
    pub kind: SyntaxKind,
    /// The comment with its delimiters.
    pub range: TextRange,
}

/// The tree of one file, and what was learned in building it.
pub struct Parse {
    layout: Layout,
    errors: Vec<SyntaxError>,
    is_module: bool,
    is_flow: bool,
}

/// Parses one file.
///
/// A file past one of the limits gets one error, and a tree with no statements.
///
/// # Panics
///
/// If `text` is 4 GiB or longer, which a [`TextRange`] cannot address.
pub fn parse(text: &str, options: ParseOptions) -> Parse {
    assert!(u32::try_from(text.len()).is_ok(), "the text is too long to parse");
    let output = parser::run(text, options);
    let (is_module, is_flow) = (output.is_module, output.is_flow);
    let layout = match output.refusal {
        Some(refusal) => Err(refusal),
        None => Layout::new(text, &output.events, output.comments),
    };
    let (layout, errors, is_well_formed) = match layout {
        Ok(layout) => (layout, output.errors, output.is_well_formed),
        Err(refusal) => (Layout::unparsed(text), vec![refusal], false),
    };
    let mut parse = Parse { layout, errors, is_module, is_flow };
    // A repaired tree is a guess, and early errors in it would mostly be echoes of the repair.
    if is_well_formed {
        let early_errors = early::check(&parse, options);
        parse.errors.extend(early_errors);
    }
    parse.errors.sort_by_key(|error| (error.range.start(), error.is_from_assumed_strictness));
    parse.errors.dedup_by_key(|error| error.range.start());
    parse
}

impl Parse {
    /// The typed root.
    pub fn root(&self) -> Root<'_> {
        Root::cast(self.syntax()).expect("every tree is built under a root")
    }

    /// The untyped root.
    pub fn syntax(&self) -> Node<'_> {
        Node::root(&self.layout)
    }

    /// The syntax errors, in source order.
    pub fn errors(&self) -> &[SyntaxError] {
        &self.errors
    }

    /// Every comment, in source order.
    pub fn comments(&self) -> &[Comment] {
        &self.layout.comments
    }

    /// Lets go of the tree, and keeps only the comments.
    pub fn into_comments(self) -> Vec<Comment> {
        self.layout.comments
    }

    /// How many nodes of `kind` the tree has.
    pub fn node_count(&self, kind: SyntaxKind) -> usize {
        self.layout.node_count(kind)
    }

    /// Whether the file was read as an ES module.
    pub fn is_module(&self) -> bool {
        self.is_module
    }

    /// Whether the file was read with Flow's annotations.
    pub fn is_flow(&self) -> bool {
        self.is_flow
    }

    /// The tree as an indented outline, one node or token to a line.
    pub fn debug_tree(&self) -> String {
        // Past this depth a number stands for the indentation, which would grow quadratically.
        const MAX_INDENT: usize = 64;
        let mut outline = format!("{:?}\n", self.syntax());
        for (element, depth) in self.syntax().elements_with_depth() {
            outline.extend(std::iter::repeat_n("  ", depth.min(MAX_INDENT) + 1));
            if depth > MAX_INDENT {
                _ = write!(outline, "[{}] ", depth + 1);
            }
            _ = match element {
                Element::Node(node) => writeln!(outline, "{node:?}"),
                Element::Token(token) => writeln!(outline, "{token:?}"),
            };
        }
        outline
    }
}

impl std::fmt::Debug for Parse {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut debug = f.debug_struct("Parse");
        debug.field("root", &self.syntax()).field("errors", &self.errors).finish_non_exhaustive()
    }
}
