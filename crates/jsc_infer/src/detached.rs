//! Inference for `jsc_lower`: one expression or one function, apart from the code around it.

use jsc_diagnostics::FileId;
use jsc_hir::{
    Declaration, DeclarationFlags, DeclarationKind, ExprId, FunctionId, Node, PatternId,
    PatternKind,
};
use jsc_lower::{Inferrer, Lowering};
use jsc_types::Type;

use crate::checker::{Body, BodyChecker};
use crate::output::ExprTypes;

/// Gives types to the declarations that have no annotation.
#[derive(Clone, Copy, Debug, Default)]
pub struct Inference;

impl<'a, 'p> BodyChecker<'a, 'p> {
    pub(crate) fn detached(
        lowering: &'a Lowering<'p>,
        file: FileId,
        function: Option<FunctionId>,
    ) -> Self {
        let mut checker = Self::new(lowering, file, ExprTypes::Sparse(Default::default()));
        checker.body = Body::new(function, checker.declared_this(function));
        checker
    }

    /// What `this` is in the value of the field `declaration`, where that value starts with it.
    fn this_in_field(&self, declaration: &Declaration) -> Option<Type> {
        let file = self.file;
        let Some(Node::Property(field)) = declaration.node else { return None };
        if !self.has(jsc_types::Rules::FIELDS_DECLARE)
            || !matches!(
                file[file.split_dotted(file[field].value?).0].kind,
                jsc_hir::ExprKind::This
            )
        {
            return None;
        }
        let (class, _) = file.classes.iter().find(|(_, it)| it.members.contains(&field))?;
        let class = self.program.class_symbol(file.id, class)?;
        Some(if file[field].is_static {
            self.value_of(class)
        } else {
            self.lowering.instance_type(class)
        })
    }

    /// The type of the variable in `pattern`, if a declaration destructures a value into it.
    fn destructured(&mut self, declaration: &Declaration, pattern: PatternId) -> Option<Type> {
        let PatternKind::Binding(binding) = self.file[pattern].kind else { return None };
        self.declarator(&self.program.summary(declaration.file).destructuring(declaration.range)?);
        Some(self.variable_type(binding))
    }
}

impl Inferrer for Inference {
    fn declaration(&self, lowering: &Lowering, declaration: &Declaration) -> Type {
        let mut checker = BodyChecker::detached(lowering, declaration.file, declaration.function);
        checker.is_cautious = declaration.flags.contains(DeclarationFlags::AFTER_BRANCH);
        if let Some(Node::Property(_)) = declaration.node
            && !declaration.flags.contains(DeclarationFlags::IN_LITERAL)
        {
            checker.body.this = checker.this_in_field(declaration).unwrap_or(Type::UNKNOWN);
        }
        match declaration.kind {
            DeclarationKind::Value(value) | DeclarationKind::Object(value) => checker.expr(value),
            DeclarationKind::Pattern(pattern) => {
                checker.destructured(declaration, pattern).unwrap_or(Type::UNKNOWN)
            }
            DeclarationKind::Descriptor(descriptor) => {
                let (graph, descriptor) = (checker.graph, checker.expr(descriptor));
                let part = |name: &str| {
                    graph.specific_member(descriptor, name.into()).map(|it| graph.expand(it.ty))
                };
                let result =
                    || graph.signature(part("get")?).map(|getter| graph.expand(getter.returns));
                part("value").or_else(result).unwrap_or(Type::UNKNOWN)
            }
            _ => Type::UNKNOWN,
        }
    }

    fn expr(
        &self,
        lowering: &Lowering,
        file: FileId,
        function: Option<FunctionId>,
        expr: ExprId,
    ) -> Type {
        // Asking for `this` would ask for the signature that this expression may be part of.
        let mut checker = BodyChecker::new(lowering, file, ExprTypes::Sparse(Default::default()));
        checker.body.function = function;
        checker.expr(expr)
    }

    fn result(&self, lowering: &Lowering, file: FileId, function: FunctionId) -> Type {
        let mut checker = BodyChecker::detached(lowering, file, Some(function));
        checker.inferring = Some(function);
        checker.infer_result(function, None).0
    }
}
