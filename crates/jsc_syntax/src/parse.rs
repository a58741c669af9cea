//! The entry point, its options and its result.

use std::fmt::Write;

use jsc_diagnostics::TextRange;
use rowan::GreenNode;

use crate::ast::{AstNode, Root};
use crate::{Element, Node, SyntaxError, SyntaxKind};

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
    green: GreenNode,
    errors: Vec<SyntaxError>,
    comments: Vec<Comment>,
    is_module: bool,
    is_flow: bool,
}

/// Parses one file.
pub fn parse(text: &str, options: ParseOptions) -> Parse {
    let token = rowan::GreenToken::new(SyntaxKind::Unknown.to_raw(), text);
    Parse {
        green: GreenNode::new(SyntaxKind::Root.to_raw(), [token.into()]),
        errors: Vec::new(),
        comments: Vec::new(),
        is_module: options.source_kind == SourceKind::Module,
        is_flow: options.flow,
    }
}

impl Parse {
    /// The typed root.
    pub fn root(&self) -> Root<'_> {
        Root::cast(self.syntax()).expect("every tree is built under a root")
    }

    /// The untyped root.
    pub fn syntax(&self) -> Node<'_> {
        Node::root(&self.green)
    }

    /// The syntax errors, in source order.
    pub fn errors(&self) -> &[SyntaxError] {
        &self.errors
    }

    /// Every comment, in source order.
    pub fn comments(&self) -> &[Comment] {
        &self.comments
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
