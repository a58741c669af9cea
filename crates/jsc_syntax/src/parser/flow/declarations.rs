//! Flow's statements: aliases, interfaces, enums and everything after `declare`.

use super::objects::object_type;
use super::{annotation, clause, flow_only, implements_clause, predicate, type_parameters, types};
use crate::SyntaxKind::*;
use crate::parser::operators::assignment;
use crate::parser::{Marker, Parser, modules, patterns, statements};

pub(in crate::parser) fn at_declaration(p: &Parser) -> bool {
    let next = p.peek_on_line();
    match p.kind() {
        TypeKw => next.is_identifier() && matches!(p.peek_after(p.peek()).kind, Eq | Lt),
        InterfaceKw | EnumKw => next.is_identifier() && next != AsKw,
        OpaqueKw => next == TypeKw,
        DeclareKw => {
            matches!(next, VarKw | LetKw | ConstKw | FunctionKw | AsyncKw | ClassKw | ExportKw)
                || matches!(next, TypeKw | OpaqueKw | InterfaceKw | EnumKw | ModuleKw | NamespaceKw)
        }
        _ => false,
    }
}

pub(in crate::parser) fn declaration(p: &mut Parser) {
    flow_only(p, |p| {
        let marker = p.start();
        p.eat(DeclareKw);
        if p.at(ExportKw) { modules::export(p, marker) } else { declared(p, marker) }
    });
}

/// Parses a declaration that has no implementation, from after any `declare` or `export`.
pub(in crate::parser) fn declared(p: &mut Parser, marker: Marker) {
    match p.kind() {
        VarKw | LetKw | ConstKw => statements::variable_statement(p, marker),
        TypeKw => type_alias(p, marker),
        OpaqueKw => opaque_type(p, marker),
        InterfaceKw => interface(p, marker),
        EnumKw => enumeration(p, marker),
        FunctionKw | AsyncKw => function(p, marker),
        ClassKw => class(p, marker),
        ModuleKw | NamespaceKw => module(p, marker),
        _ => p.missing("a declaration", ErrorStmt),
    }
}

pub(in crate::parser) fn declared_default_export(p: &mut Parser) {
    match p.kind() {
        FunctionKw | ClassKw | EnumKw => declared(p, p.start()),
        AsyncKw if p.peek_on_line() == FunctionKw => declared(p, p.start()),
        _ => {
            types::ty(p);
            p.semicolon();
        }
    }
}

fn generic_name(p: &mut Parser) {
    patterns::name(p);
    type_parameters(p);
}

fn type_alias(p: &mut Parser, marker: Marker) {
    p.bump();
    generic_name(p);
    p.expect(Eq);
    types::ty(p);
    p.semicolon();
    p.finish(marker, TypeAlias);
}

fn opaque_type(p: &mut Parser, marker: Marker) {
    p.bump();
    p.expect(TypeKw);
    generic_name(p);
    annotation(p);
    if p.eat(Eq) {
        types::ty(p);
    }
    p.semicolon();
    p.finish(marker, OpaqueType);
}

fn interface(p: &mut Parser, marker: Marker) {
    p.bump();
    generic_name(p);
    clause(p, ExtendsKw, ExtendsClause);
    object_type(p, false);
    p.finish(marker, InterfaceDecl);
}

fn enumeration(p: &mut Parser, marker: Marker) {
    p.bump();
    patterns::name(p);
    if p.eat(OfKw) {
        types::named(p);
    }
    p.list(LBrace, RBrace, |p| {
        let member = p.start();
        if p.kind().is_word() {
            p.word_node(PropertyName);
            if p.eat(Eq) {
                assignment(p);
            }
            p.finish(member, EnumMember);
        } else if !p.eat(Ellipsis) {
            p.expected("a member's name");
        }
    });
    p.finish(marker, EnumDecl);
}

fn function(p: &mut Parser, marker: Marker) {
    p.eat(AsyncKw);
    p.expect(FunctionKw);
    patterns::name(p);
    types::function(p, Colon);
    predicate(p);
    p.semicolon();
    p.finish(marker, DeclareFunction);
}

fn class(p: &mut Parser, marker: Marker) {
    p.bump();
    generic_name(p);
    clause(p, ExtendsKw, ExtendsClause);
    implements_clause(p);
    clause(p, MixinsKw, MixinsClause);
    implements_clause(p);
    object_type(p, true);
    p.finish(marker, DeclareClass);
}

fn module(p: &mut Parser, marker: Marker) {
    p.bump();
    if p.eat(Dot) {
        if p.token_text() == "exports" {
            p.bump()
        } else {
            p.expected("`exports`")
        }
        if p.at(Colon) {
            annotation(p)
        } else {
            p.expected_token(Colon)
        }
        p.semicolon();
        return p.finish(marker, DeclareModuleExports);
    }
    if p.kind().is_word() || p.at(String) {
        p.word_node(PropertyName)
    } else {
        p.expected("a name")
    }
    statements::block(p);
    p.finish(marker, DeclareModule);
}
