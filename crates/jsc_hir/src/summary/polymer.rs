//! What Polymer's elements and behaviors declare.
//!
//! The properties of an element or a behavior go on its prototype. An element finds those of its
//! behaviors when it is lowered, since they may be in other files.

use jsc_diagnostics::{Name, with_stack};

use super::Collector;
use crate::{
    ClassId, Declaration, DeclarationFlags, DeclarationKind, DocId, ExprId, ExprKind, Key, Node,
    PropertyId, Slot, SymbolId,
};

impl Collector<'_> {
    /// `Polymer({is: 'x-tab'});` declares the global `XTabElement`. Returns whether `call` is such.
    pub(super) fn declare_unnamed_element(&mut self, call: ExprId, doc: Option<DocId>) -> bool {
        let file = self.file;
        let Some(descriptor) = file.polymer_descriptor(call).filter(|_| self.conventions.polymer)
        else {
            return false;
        };
        let symbol = match file.entry_value(descriptor, "is").and_then(|it| file.constant_key(it)) {
            Some(tag) => {
                let words: String = tag.name.split('-').map(capitalized).collect();
                self.global(Slot::Named(Name::from(&format!("{words}Element"))))
            }
            None => self.declared_symbol(None),
        };
        let declaration = self.declaration(Node::Expr(call), file[call].range, doc);
        self.declare_element(symbol, declaration, descriptor);
        true
    }

    /// Declares `symbol` with `value`, if that is an element or a behavior. Returns whether it is.
    pub(super) fn declare_polymer_value(
        &mut self,
        symbol: SymbolId,
        declaration: Declaration,
        value: ExprId,
    ) -> bool {
        let file = self.file;
        if !self.conventions.polymer {
            return false;
        }
        if let Some(descriptor) = file.polymer_descriptor(value) {
            self.declare_element(symbol, declaration, descriptor);
            return true;
        }
        match file[value].kind {
            _ if !file.has_tag(declaration.doc, "polymerBehavior") => return false,
            ExprKind::Object(_) => self.declare_behavior(symbol, declaration, value),
            ExprKind::Array(_) => {
                self.declare(symbol, declaration, DeclarationKind::Value(value));
                self.visit_behaviors(value);
            }
            _ => return false,
        }
        true
    }

    pub(super) fn declare_polymer_class(&mut self, symbol: SymbolId, class: ClassId) {
        if self.conventions.polymer
            && let Some(properties) = self.file.polymer_properties(class)
        {
            self.declare_element_properties(symbol, properties);
            self.bind_default_values(symbol, properties);
        }
    }

    fn declare_element(&mut self, symbol: SymbolId, declaration: Declaration, descriptor: ExprId) {
        let file = self.file;
        self.declare(symbol, declaration, DeclarationKind::Element(descriptor));
        let prototype = self.member(symbol, Slot::Prototype);
        for &entry in file.entries_of(descriptor) {
            match (file.key_name(file[entry].key).map(|it| it.name.as_str()), file[entry].value) {
                (Some("properties"), Some(properties)) => {
                    self.visit_expr(properties);
                    self.declare_element_properties(symbol, properties);
                    self.bind_default_values(symbol, properties);
                }
                (Some("behaviors"), Some(behaviors)) => self.visit_behaviors(behaviors),
                _ => with_stack(|| {
                    self.declare_property(prototype, entry, DeclarationFlags::IN_LITERAL)
                }),
            }
        }
    }

    fn declare_behavior(&mut self, symbol: SymbolId, declaration: Declaration, literal: ExprId) {
        self.declare(symbol, declaration, DeclarationKind::Object(literal));
        if let Some(properties) = self.file.entry_value(literal, "properties") {
            self.declare_element_properties(symbol, properties);
        }
        self.declare_entries(symbol, literal);
    }

    /// Walks a list of behaviors, and gives a symbol to each that is written in place.
    fn visit_behaviors(&mut self, expr: ExprId) {
        let file = self.file;
        with_stack(|| match &file[expr].kind {
            ExprKind::Array(items) => items.iter().for_each(|&it| self.visit_behaviors(it)),
            ExprKind::Object(_) => {
                let (symbol, site) = (
                    self.declared_symbol(None),
                    self.declaration(Node::Expr(expr), file[expr].range, None),
                );
                self.declare_behavior(symbol, site, expr);
            }
            _ => self.visit_expr(expr),
        });
    }

    fn declare_element_properties(&mut self, owner: SymbolId, properties: ExprId) {
        let file = self.file;
        let prototype = self.member(owner, Slot::Prototype);
        for &entry in file.entries_of(properties) {
            let Key::Name(key) = file[entry].key else { continue };
            self.summary.element_properties.insert(entry);
            let values = file.polymer_property_type(entry).unwrap_or_else(|| "".into());
            let site = self.declaration(Node::Property(entry), key.range, file[entry].doc);
            let site = Declaration { node: None, flags: DeclarationFlags::empty(), ..site };
            if !self.is_typed_by_constructor(owner, key.name) {
                let member = self.member(prototype, Slot::Named(key.name));
                self.declare(member, site, DeclarationKind::Generated(values));
            }
            if self.is_read_only_property(entry) {
                let name = Name::from(&format!("_set{}", capitalized(&key.name)));
                let setter = self.member(prototype, Slot::Named(name));
                self.declare(setter, site, DeclarationKind::GeneratedSetter(values));
            }
        }
    }

    fn is_typed_by_constructor(&mut self, class: SymbolId, name: Name) -> bool {
        let file = self.file;
        let instance = self.member(class, Slot::Instance);
        self.symbol(instance).member(Slot::Named(name)).is_some_and(|member| {
            let mut docs =
                self.symbol(member).declarations.iter().filter_map(|it| file.doc(it.doc));
            docs.any(|it| it.declared_type().is_some())
        })
    }

    fn is_read_only_property(&self, entry: PropertyId) -> bool {
        let flag = self.file[entry].value.and_then(|it| self.file.entry_value(it, "readOnly"));
        flag.is_some_and(|it| matches!(self.file[it].kind, ExprKind::Boolean(true)))
    }

    /// Makes each function that computes a default `value` a nameless method of `element`.
    fn bind_default_values(&mut self, element: SymbolId, properties: ExprId) {
        let file = self.file;
        let prototype = self.member(element, Slot::Prototype);
        let values = file
            .entries_of(properties)
            .iter()
            .filter_map(|&it| file.entry_value(file[it].value?, "value"));
        for value in values {
            if let ExprKind::Function(function) = file[value].kind {
                let method = self.new_symbol(Slot::Anonymous, Some(prototype));
                self.summary.functions.insert(function, method);
            }
        }
    }
}

fn capitalized(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
