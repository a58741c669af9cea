//! Which words may name a variable, and which declarations may share a name.

use std::borrow::Cow;

use jsc_diagnostics::TextRange;

use super::scopes::Binding;
use super::{Context, EarlyErrors};
use crate::{Node, SyntaxError, SyntaxKind, Token, error};

/// The text of a `Name` or `NameRef`.
#[inline]
pub(super) fn name_of(node: Node<'_>) -> Cow<'_, str> {
    node.tokens().next().map_or(Cow::Borrowed(""), Token::cooked)
}

impl<'a> EarlyErrors<'a> {
    pub(super) fn reference(&mut self, node: Node<'a>) {
        let name = name_of(node);
        self.identifier(&name, node.range());
        if self.context.contains(Context::CLASS_INITIALIZER) && name == "arguments" {
            self.error(node.range(), "a field's initializer or a static block has no `arguments`");
        }
    }

    /// Checks that `name` is not reserved here.
    pub(super) fn identifier(&mut self, name: &str, range: TextRange) {
        let reserved_in = |number, place| {
            SyntaxError::new(range, format!("`{name}` is reserved in {place}")).numbered(number)
        };
        match name {
            "yield" if self.context.contains(Context::RESERVES_YIELD) => {
                self.errors.push(reserved_in(1212, "a generator"));
            }
            "await" if self.is_module => self.errors.push(reserved_in(1262, "a module")),
            "await" if self.context.contains(Context::RESERVES_AWAIT) => {
                self.errors.push(reserved_in(1359, "async functions and static blocks"));
            }
            "implements" | "interface" | "let" | "package" | "private" | "protected" | "public"
            | "static" | "yield" => {
                self.strict_error(reserved_in(1212, "strict mode"), error::PARSE_ERROR)
            }
            // Only an escape gets a reserved word past the parser, and it makes the spelling
            // longer.
            _ if usize::from(range.len()) != name.len()
                && SyntaxKind::from_keyword(name).is_some_and(SyntaxKind::is_reserved) =>
            {
                self.error(range, format!("`{name}` is a keyword, even when written with escapes"));
            }
            _ => {}
        }
    }

    /// Checks a `Name` without entering it in a scope.
    pub(super) fn binding_name(&mut self, node: Node<'a>) -> Cow<'a, str> {
        let name = name_of(node);
        self.identifier(&name, node.range());
        let code = match &*name {
            "eval" => error::EVAL_DECLARATION,
            "arguments" => error::ARGUMENTS_DECLARATION,
            _ => return name,
        };
        let message = format!("strict mode does not let `{name}` be declared");
        self.strict_error(SyntaxError::new(node.range(), message), code);
        name
    }

    pub(super) fn assigned_name(&mut self, node: Node<'a>) {
        let name = name_of(node);
        let code = match &*name {
            "eval" => error::EVAL_ASSIGNMENT,
            "arguments" => error::ARGUMENTS_ASSIGNMENT,
            _ => return,
        };
        let message = format!("strict mode does not let `{name}` be assigned to");
        self.strict_error(SyntaxError::new(node.range(), message), code);
    }

    pub(super) fn declaration(&mut self, node: Node<'a>, binding: Binding) {
        self.declare(node, binding, false);
    }

    /// Declares the name of a function or a class.
    pub(super) fn definition(&mut self, node: Node<'a>, binding: Binding) {
        self.declare(node, binding, true);
    }

    fn declare(&mut self, node: Node<'a>, binding: Binding, is_definition: bool) {
        let name = self.binding_name(node);
        let Some(earlier) = self.scopes.declare(name, binding, node.range(), is_definition) else {
            return;
        };
        let name = name_of(node);
        let error = |message, code| {
            SyntaxError::new(node.range(), message)
                .with_code(code)
                .with_related(earlier.range, "declared here")
        };
        if binding != Binding::Parameter {
            let message = format!("`{name}` is already declared in this scope");
            let mut error = error(message, error::REDECLARED_VARIABLE_ERROR);
            let is_hoisted = is_definition && binding == Binding::Var;
            if !is_hoisted
                && (earlier.is_definition || is_definition && earlier.binding == Binding::Var)
            {
                error = error.in_closure(error::BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR);
            }
            return self.errors.push(error);
        }
        let error = error(format!("two parameters are named `{name}`"), error::DUPLICATE_PARAM);
        if self.context.contains(Context::UNIQUE_PARAMETERS) {
            self.errors.push(error);
        } else {
            self.strict_error(error, error::DUPLICATE_PARAM);
        }
    }

    /// Visits `node`, in which each `Name` declares a `binding`.
    pub(super) fn declare_all(&mut self, node: Node<'a>, binding: Binding) {
        let outer = std::mem::replace(&mut self.declaring, binding);
        self.visit(node);
        self.declaring = outer;
    }

    pub(super) fn in_block(&mut self, check: impl FnOnce(&mut Self)) {
        let outer = self.scopes.enter(false);
        check(self);
        self.scopes.leave(outer);
    }
}

/// The `Name`s that a pattern declares.
pub(super) fn bound_names(pattern: Node<'_>) -> Vec<Node<'_>> {
    use SyntaxKind::*;
    let (mut names, mut pending) = (Vec::new(), vec![pattern]);
    while let Some(node) = pending.pop() {
        match node.kind() {
            Name => names.push(node),
            VarDecl | Declarator | ArrayPattern | ObjectPattern | PropertyPattern
            | ShorthandPattern | AssignPattern | RestPattern => {
                pending.extend(node.children().rev())
            }
            _ => {}
        }
    }
    names
}
