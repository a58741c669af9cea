//! Imports and exports.

use super::operators::assignment;
use super::statements::{self, Place};
use super::{Marker, Parser, classes, flow, functions, patterns};
use crate::SyntaxKind::{self, *};

fn module_keyword(p: &mut Parser) {
    if p.depth == 1 {
        p.note_module_syntax();
    }
    p.bump();
}

pub(super) fn import(p: &mut Parser) {
    let marker = p.start();
    module_keyword(p);
    if !p.at(String) {
        import_clause(p);
        p.expect(FromKw);
    }
    module_specifier(p);
    p.semicolon();
    p.finish(marker, ImportDecl);
}

fn import_clause(p: &mut Parser) {
    let next = p.peek();
    // In `import source from 'm'` the word is the default binding.
    let is_before_name =
        next.kind.is_identifier() && (next.kind != FromKw || p.peek_after(next).kind == FromKw);
    match p.kind() {
        TypeKw | TypeofKw if is_before_name || matches!(next.kind, LBrace | Star) => {
            type_modifier(p)
        }
        DeferKw if next.kind == Star => p.bump(),
        SourceKw if is_before_name => {
            p.bump();
            return patterns::name(p);
        }
        _ => {}
    }
    if p.kind().is_word() {
        patterns::name(p);
        if !p.eat(Comma) {
            return;
        }
    }
    let namespace = p.start();
    if p.eat(Star) {
        p.expect(AsKw);
        patterns::name(p);
        p.finish(namespace, NamespaceImport);
    } else {
        p.list(LBrace, RBrace, import_specifier);
    }
}

fn type_modifier(p: &mut Parser) {
    let marker = p.start();
    p.bump();
    p.require_flow(marker);
}

fn is_export_name(kind: SyntaxKind) -> bool {
    kind.is_word() || kind == String
}

/// Takes the `type` of `{type A}` and `{type as as B}`, but not of `{type as B}`.
fn specifier_modifier(p: &mut Parser) {
    if !matches!(p.kind(), TypeKw | TypeofKw) {
        return;
    }
    let second = p.peek();
    let third = p.peek_after(second);
    let is_renamed = second.kind == AsKw
        && is_export_name(third.kind)
        && !is_export_name(p.peek_after(third).kind);
    if is_export_name(second.kind) && !is_renamed {
        type_modifier(p);
    }
}

fn export_name_token(p: &mut Parser) {
    if !p.eat(String) {
        p.expect_word("a name");
    }
}

fn import_specifier(p: &mut Parser) {
    if !is_export_name(p.kind()) {
        return p.expected("a name");
    }
    let marker = p.start();
    specifier_modifier(p);
    if p.at(String) || p.peek().kind == AsKw {
        export_name_token(p);
        p.expect(AsKw);
    }
    patterns::name(p);
    p.finish(marker, ImportSpecifier);
}

fn module_specifier(p: &mut Parser) {
    if !p.eat(String) {
        return p.expected("a module's name in quotes");
    }
    if p.at(WithKw) || p.at(AssertKw) && !p.token.is_after_line_break {
        let marker = p.start();
        p.bump();
        p.list(LBrace, RBrace, import_attribute);
        p.finish(marker, ImportAttributes);
    }
}

fn import_attribute(p: &mut Parser) {
    if !is_export_name(p.kind()) {
        return p.expected("an attribute's name");
    }
    let marker = p.start();
    p.word_node(PropertyName);
    p.expect(Colon);
    if p.at(String) {
        p.token_node(Literal)
    } else {
        p.expected("a string")
    }
    p.finish(marker, ImportAttribute);
}

/// Parses from `export` on. Decorators or `declare` may stand between `marker` and here.
pub(super) fn export(p: &mut Parser, marker: Marker) {
    let is_declared = p.last_kind() == DeclareKw;
    let is_decorated = p.last_kind() == Decorator;
    module_keyword(p);
    if p.at(TypeKw) && matches!(p.peek().kind, LBrace | Star) {
        type_modifier(p);
    }
    let is_default = p.eat(DefaultKw);
    if is_decorated && !p.at(ClassKw) {
        p.expected_token(ClassKw);
    }
    let kind = match p.kind() {
        _ if is_default => {
            if is_declared {
                flow::declared_default_export(p)
            } else {
                default_export(p)
            }
            ExportDefault
        }
        Star => {
            export_all(p);
            ExportAll
        }
        LBrace => {
            named_exports(p);
            ExportNamed
        }
        _ if is_declared => {
            flow::declared(p, p.start());
            ExportDecl
        }
        _ => {
            exported_declaration(p);
            ExportDecl
        }
    };
    p.finish(marker, kind);
}

fn exported_declaration(p: &mut Parser) {
    match p.kind() {
        VarKw | LetKw | ConstKw => statements::variable_statement(p, p.start()),
        FunctionKw | ClassKw | At => statements::statement(p, Place::List),
        AsyncKw if p.peek_on_line() == FunctionKw => statements::statement(p, Place::List),
        _ if flow::at_declaration(p) => flow::declaration(p),
        _ => p.missing("a declaration, `default`, `{` or `*`", ErrorStmt),
    }
}

fn default_export(p: &mut Parser) {
    let marker = p.start();
    match p.kind() {
        FunctionKw => functions::function(p, FunctionDecl, false),
        AsyncKw if p.peek_on_line() == FunctionKw => functions::function(p, FunctionDecl, false),
        ClassKw | At => {
            classes::decorators(p);
            classes::class(p, marker, ClassDecl, false);
        }
        EnumKw if flow::at_declaration(p) => flow::declaration(p),
        _ => {
            assignment(p);
            p.semicolon();
        }
    }
}

fn export_all(p: &mut Parser) {
    p.bump();
    if p.eat(AsKw) {
        if is_export_name(p.kind()) { p.word_node(PropertyName) } else { p.expected("a name") }
    }
    p.expect(FromKw);
    module_specifier(p);
    p.semicolon();
}

fn named_exports(p: &mut Parser) {
    // Whether the names are variables is known only at `from`.
    let mut locals = Vec::new();
    p.list(LBrace, RBrace, |p| {
        if !is_export_name(p.kind()) {
            return p.expected("a name");
        }
        let marker = p.start();
        specifier_modifier(p);
        let local = p.token;
        p.word_node(PropertyName);
        locals.push((p.events.len() - 1, local));
        if p.eat(AsKw) {
            export_name_token(p);
        }
        p.finish(marker, ExportSpecifier);
    });
    if p.eat(FromKw) {
        module_specifier(p);
    } else {
        for (event, local) in locals {
            if local.kind.is_identifier() {
                p.set_kind(event, NameRef);
            } else {
                p.forbid(local.range(), "without `from`, only a variable can be exported");
            }
        }
    }
    p.semicolon();
}
