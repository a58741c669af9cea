//! Values that declare more than their own name: functions, classes and object literals.

use jsc_diagnostics::with_stack;
use jsc_jsdoc::{DocFlags, TagKind};

use super::{Collector, Context};
use crate::symbol::{Reference, Root};
use crate::{
    BinaryOp, BindingId, BindingKind, ClassId, Declaration, DeclarationFlags, DeclarationKind,
    DocId, ExprId, ExprKind, FunctionBody, FunctionId, FunctionKind, Key, Node, PatternKind,
    PropertyId, PropertyKind, Slot, SymbolId,
};

impl Collector<'_> {
    /// Declares `symbol` with `value`. `target` is the left side, if this is an assignment.
    pub(super) fn declare_value(
        &mut self,
        symbol: SymbolId,
        declaration: Declaration,
        value: ExprId,
        target: Option<ExprId>,
    ) {
        let file = self.file;
        let value = self.without_default_idiom(symbol, value, target);
        let is_first = self.symbol(symbol).declarations.is_empty();
        // An export that gets another value no longer stands for the name that it was given before.
        if file.is_for_typescript
            && self.summary.exports.is_some_and(|it| self.symbol(symbol).parent == Some(it))
        {
            self.symbol(symbol).alias = None;
        }
        if self.declare_polymer_value(symbol, declaration, value) {
            return;
        }
        match &file[value].kind {
            ExprKind::Function(function) => {
                self.declare(symbol, declaration, DeclarationKind::Function(*function));
                self.enter_function(symbol, *function);
            }
            ExprKind::Class(class) => {
                self.declare(symbol, declaration, DeclarationKind::Class(*class));
                self.enter_class(symbol, *class);
            }
            ExprKind::Object(_) if self.literal_defines(symbol, &declaration) => {
                self.declare(symbol, declaration, DeclarationKind::Object(value));
                self.declare_entries(symbol, value);
            }
            ExprKind::Assign { op: None, .. } => {
                self.declare(symbol, declaration, DeclarationKind::Value(value));
                let inner = with_stack(|| self.declare_assignment(value));
                if let Some(inner) = inner.filter(|&inner| inner != symbol && is_first) {
                    self.alias(symbol, Reference::to(Root::Symbol(inner)));
                }
            }
            _ => {
                self.declare(symbol, declaration, DeclarationKind::Value(value));
                if file.is_prototype(value) {
                    // Nothing else may mention the prototype that gets members through this name.
                    self.place(value);
                }
                if self.may_be_alias(symbol, &declaration)
                    && let Some(reference) = self.reference(value)
                {
                    self.alias(symbol, reference);
                }
                self.visit_expr(value);
            }
        }
    }

    pub(super) fn alias(&mut self, symbol: SymbolId, reference: Reference) {
        self.symbol(symbol).alias.get_or_insert_with(|| Box::new(reference));
    }

    /// Reads `var a = a || {}` as `var a = {}`.
    fn without_default_idiom(
        &self,
        symbol: SymbolId,
        value: ExprId,
        target: Option<ExprId>,
    ) -> ExprId {
        let file = self.file;
        let ExprKind::Binary { op: BinaryOp::Or | BinaryOp::Coalesce, left, right } =
            file[value].kind
        else {
            return value;
        };
        let is_itself = match (target, &file[left].kind) {
            (_, ExprKind::Name { binding: Some(binding), .. }) => {
                self.variable(*binding) == symbol && file[*binding].kind != BindingKind::Parameter
            }
            (Some(target), _) => file.is_same_name(target, left),
            _ => false,
        };
        let declares = matches!(
            file[right].kind,
            ExprKind::Object(_) | ExprKind::Function(_) | ExprKind::Class(_)
        );
        if is_itself && declares && self.context.function.is_none() { right } else { value }
    }

    /// How many times `symbol` is given a value, if it is a variable of this file.
    fn variable_writes(&self, symbol: SymbolId) -> Option<u32> {
        let is_variable = (symbol.index as usize) < self.file.bindings.len();
        is_variable.then(|| self.file[BindingId::from_raw(symbol.index.into())].writes)
    }

    /// Whether an object literal says what members `symbol` has, and is not just one of its values.
    fn literal_defines(&self, symbol: SymbolId, declaration: &Declaration) -> bool {
        let doc = self.file.doc(declaration.doc);
        let is_reassignment = declaration.flags.contains(DeclarationFlags::ASSIGNMENT)
            && self.variable_writes(symbol).is_some_and(|writes| writes > 1);
        !is_reassignment && doc.is_none_or(|doc| doc.declared_type().is_none())
    }

    fn may_be_alias(&self, symbol: SymbolId, declaration: &Declaration) -> bool {
        let doc = self.file.doc(declaration.doc);
        if doc.is_some_and(|doc| doc.declared_type().is_some() || doc.has(DocFlags::TYPEDEF)) {
            return false;
        }
        let naming = DocFlags::CONST | DocFlags::CONSTRUCTOR | DocFlags::INTERFACE | DocFlags::ENUM;
        let is_constant = declaration.flags.contains(DeclarationFlags::CONSTANT)
            || doc.is_some_and(|it| it.has(DocFlags::CONST));
        if is_constant
            && doc.is_some_and(|it| it.has(DocFlags::SIGNATURE) && !it.has(DocFlags::OVERRIDE))
        {
            return true;
        }
        if let Some(doc) =
            doc.filter(|doc| doc.has(naming | DocFlags::SIGNATURE | DocFlags::OVERRIDE))
        {
            return doc.has(naming - DocFlags::CONST)
                || !doc.has(DocFlags::SIGNATURE | DocFlags::OVERRIDE);
        }
        match self.variable_writes(symbol) {
            Some(writes) => writes <= 1,
            None => {
                let flags = declaration.flags;
                declaration.function.is_none() && !flags.contains(DeclarationFlags::CONDITIONAL)
            }
        }
    }

    pub(super) fn declare_function(&mut self, symbol: SymbolId, id: FunctionId, node: Node) {
        let function = &self.file[id];
        let range = function.name.map_or(function.range, |name| name.range);
        let declaration = self.declaration(node, range, function.doc);
        self.declare(symbol, declaration, DeclarationKind::Function(id));
        self.enter_function(symbol, id);
    }

    pub(super) fn declare_class(&mut self, symbol: SymbolId, id: ClassId, node: Node) {
        let class = &self.file[id];
        let range = class.name.map_or(class.range, |name| name.range);
        let declaration = self.declaration(node, range, class.doc);
        self.declare(symbol, declaration, DeclarationKind::Class(id));
        self.enter_class(symbol, id);
    }

    /// Makes the name that an expression gives itself an alias of what it is assigned to.
    fn alias_own_name(&mut self, own_name: Option<BindingId>, symbol: SymbolId) {
        if let Some(own) = own_name.map(|it| self.variable(it)).filter(|&own| own != symbol) {
            self.alias(own, Reference::to(Root::Symbol(symbol)));
        }
    }

    /// Walks the function `id`, which is the value of `symbol`.
    fn enter_function(&mut self, symbol: SymbolId, id: FunctionId) {
        let function = &self.file[id];
        let class_like = DocFlags::CONSTRUCTOR | DocFlags::INTERFACE;
        let is_constructor = self.file.doc(function.doc).is_some_and(|doc| doc.has(class_like));
        let parent = self.symbol(symbol).parent;
        let owner = parent.map(|parent| (self.symbol(parent).slot, self.symbol(parent).parent));
        let (this, flags) = match (function.kind, owner) {
            (FunctionKind::Arrow, _) => (self.context.this, DeclarationFlags::empty()),
            (_, Some((Slot::Prototype | Slot::Instance, Some(class)))) if !is_constructor => {
                (Some((class, Some(Slot::Instance))), DeclarationFlags::empty())
            }
            (FunctionKind::Method | FunctionKind::Getter | FunctionKind::Setter, _) => {
                (parent.map(|parent| (parent, None)), DeclarationFlags::empty())
            }
            _ => (Some((symbol, Some(Slot::Instance))), DeclarationFlags::IN_CONSTRUCTOR),
        };
        self.walk_function(symbol, id, this, flags);
    }

    fn walk_function(
        &mut self,
        symbol: SymbolId,
        id: FunctionId,
        this: Option<(SymbolId, Option<Slot>)>,
        flags: DeclarationFlags,
    ) {
        let file = self.file;
        let function = &file[id];
        self.summary.functions.insert(id, symbol);
        self.alias_own_name(function.binding, symbol);
        let outer =
            std::mem::replace(&mut self.context, Context { function: Some(id), this, flags });
        for (position, &param) in (0..).zip(&function.params) {
            let pattern = &file[param];
            let PatternKind::Binding(binding) = pattern.kind else {
                self.declare_pattern(param, None);
                continue;
            };
            let declaration = self.declaration(Node::Pattern(param), pattern.range, pattern.doc);
            self.declare(
                self.variable(binding),
                declaration,
                DeclarationKind::Parameter(id, position),
            );
            pattern.default.into_iter().for_each(|value| self.visit_expr(value));
        }
        with_stack(|| match &function.body {
            FunctionBody::Block(body) => body.iter().for_each(|&stmt| self.visit(Node::Stmt(stmt))),
            FunctionBody::Expr(result) => self.visit_expr(*result),
        });
        self.context = outer;
    }

    fn enter_class(&mut self, symbol: SymbolId, id: ClassId) {
        let file = self.file;
        let class = &file[id];
        self.summary.classes.insert(id, symbol);
        self.alias_own_name(class.binding, symbol);
        class.extends.iter().chain(&class.decorators).for_each(|&expr| self.visit_expr(expr));
        let outer = self.context;
        for &member in &class.members {
            let property = &file[member];
            let slot = match property.kind {
                _ if property.is_static => None,
                PropertyKind::StaticBlock => None,
                PropertyKind::Field | PropertyKind::Constructor => Some(Slot::Instance),
                _ => Some(Slot::Prototype),
            };
            let this = Some((symbol, slot.map(|_| Slot::Instance)));
            self.context = Context { this, flags: DeclarationFlags::IN_CONSTRUCTOR, ..outer };
            match (property.kind, property.value.map(|value| &file[value].kind)) {
                (
                    PropertyKind::Constructor | PropertyKind::StaticBlock,
                    Some(ExprKind::Function(body)),
                ) => {
                    self.walk_function(symbol, *body, this, DeclarationFlags::IN_CONSTRUCTOR);
                }
                _ => {
                    let owner = slot.map_or(symbol, |slot| self.member(symbol, slot));
                    self.declare_property(owner, member, DeclarationFlags::empty());
                }
            }
        }
        self.context = outer;
        self.declare_polymer_class(symbol, id);
    }

    pub(super) fn declare_entries(&mut self, owner: SymbolId, literal: ExprId) {
        let ExprKind::Object(entries) = &self.file[literal].kind else {
            return self.visit_expr(literal);
        };
        self.summary.exprs.insert(literal, owner);
        let mut flags = DeclarationFlags::IN_LITERAL;
        flags.set(DeclarationFlags::CONSTANT, self.summary.exports == Some(owner));
        for &entry in entries {
            with_stack(|| self.declare_property(owner, entry, flags));
        }
    }

    pub(super) fn declare_lent(&mut self, doc: DocId, literal: ExprId) {
        let attached = &self.file[doc];
        let owner = attached.doc.tags.iter().find_map(|tag| match &tag.kind {
            TagKind::Lends(path) => self.place_of_path(path, attached.scope),
            _ => None,
        });
        match owner {
            Some(owner) => self.declare_entries(owner, literal),
            None => self.visit_expr(literal),
        }
    }

    pub(super) fn declare_property(
        &mut self,
        owner: SymbolId,
        id: PropertyId,
        flags: DeclarationFlags,
    ) {
        let file = self.file;
        let property = &file[id];
        if let Key::Computed(key) = property.key {
            self.visit_expr(key);
        }
        let (symbol, range) = match file.key_name(property.key) {
            Some(name) => (self.member(owner, Slot::property(name.name)), name.range),
            // Without a slot in its owner, a method with a computed key still knows its `this`.
            None => (self.new_symbol(Slot::Anonymous, Some(owner)), property.range),
        };
        let mut declaration = self.declaration(Node::Property(id), range, property.doc);
        declaration.flags |= flags;
        let Some(value) = property.value else {
            return self.declare(symbol, declaration, DeclarationKind::Stub);
        };
        let (function, kind) = match (property.kind, &file[value].kind) {
            (PropertyKind::Getter, ExprKind::Function(it)) => (*it, DeclarationKind::Getter(*it)),
            (PropertyKind::Setter, ExprKind::Function(it)) => (*it, DeclarationKind::Setter(*it)),
            _ => return self.declare_value(symbol, declaration, value, None),
        };
        self.declare(symbol, declaration, kind);
        self.enter_function(symbol, function);
    }
}
