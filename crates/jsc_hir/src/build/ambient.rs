//! Builds ambient declarations as the nodes that declarations in code have.

use jsc_diagnostics::{FileId, Name, TextRange, TextSize};
use jsc_jsdoc::declarations::Language;
use jsc_jsdoc::{Annotation, DocStyle, Ident, TypeExpr, TypeExprKind};
use rustc_hash::FxHashSet;

use super::Builder;
use crate::ambient::{AmbientGlobal, Global};
use crate::{
    BindingKind, BuildOptions, Declarator, ExprId, ExprKind, File, FileRole, Node, PatternKind,
    Source, StmtId, StmtKind, VarKind,
};

impl File {
    /// The file that declares `global`. What no text declares is placed at its end.
    pub(crate) fn of_global(id: FileId, global: &Global) -> File {
        let text = match global {
            Global::BuiltIn(built_in, _) | Global::Declared(built_in) => built_in.source,
            Global::Unread(_) => "",
        };
        let path = format!("<built-in {}>", global.name());
        let source = Source { path, text: text.into(), role: FileRole::BuiltIn };
        if let Global::Declared(_) = global {
            return File::of_declarations(id, source, Language::Declarations);
        }
        let name =
            Ident { name: Name::from(global.name()), range: TextRange::empty(TextSize::of(text)) };
        File::build_with(id, source, &BuildOptions::default(), |builder| match global {
            Global::BuiltIn(_, ambient) => builder.augment(name, ambient),
            Global::Declared(_) => Vec::new(),
            Global::Unread(_) => {
                let constant = builder.unknown_constant(name, name.range);
                vec![builder.add_stmt(constant, None, name.range)]
            }
        })
    }
}

impl Builder<'_> {
    /// Declares `name` as a constant whose value, at `value`, is missing.
    pub(super) fn unknown_constant(&mut self, name: Ident, value: TextRange) -> StmtKind {
        let binding = self.scopes.declare(name, BindingKind::Const, true);
        let target = self.add_pattern(PatternKind::Binding(binding), name.range);
        let value = Some(self.missing_expr(value));
        let declarators = Box::new([Declarator { target, value, doc: None }]);
        StmtKind::Var { kind: VarKind::Const, declarators }
    }

    /// Declares those members of `ambient` that the file does not give `owner` itself.
    fn augment(&mut self, owner: Ident, ambient: &AmbientGlobal) -> Vec<StmtId> {
        if ambient.members.is_empty() {
            return Vec::new();
        }
        let (present, prototype) = (self.members_of(owner.name), Name::from("prototype"));
        // Namespaces such as `Math` are interfaces to TypeScript.
        let has_instances = present.contains(&(prototype, true));
        let members =
            ambient.members.iter().map(|&(name, is_static)| (name, is_static || !has_instances));
        let declare = |(name, is_static): (Name, bool)| {
            let path = [prototype, name];
            self.unknown_member(owner, &path[usize::from(is_static)..])
        };
        members.filter(|member| !present.contains(member)).map(declare).collect()
    }

    /// The members that the file names on `owner`, each with whether it is static.
    fn members_of(&self, owner: Name) -> FxHashSet<(Name, bool)> {
        let is_owner = |expr: ExprId| matches!(self.exprs[expr].kind, ExprKind::Name { name, .. } if name == owner);
        let is_prototype = |expr: ExprId| {
            matches!(self.exprs[expr].kind, ExprKind::Member { object, name, .. }
                if name.name == "prototype" && is_owner(object))
        };
        let members = self.exprs.values().filter_map(|expr| match expr.kind {
            ExprKind::Member { object, name, .. } if is_owner(object) => Some((name.name, true)),
            ExprKind::Member { object, name, .. } if is_prototype(object) => {
                Some((name.name, false))
            }
            _ => None,
        });
        members.collect()
    }

    /// Declares `owner.path`, with a type that is not read.
    fn unknown_member(&mut self, owner: Ident, path: &[Name]) -> StmtId {
        let (range, root) = (owner.range, self.name(owner));
        let member = path.iter().fold(root, |object, &name| {
            let name = Ident { name, range };
            self.add_expr(ExprKind::Member { object, name, optional: false }, range)
        });
        let ty = TypeExpr { kind: TypeExprKind::Unmodelled(Box::default()), range };
        let doc = Annotation::of_type(ty).finish(DocStyle::Inline).map(|doc| self.add_doc(doc));
        let stmt = self.add_stmt(StmtKind::Expr(member), doc, range);
        self.set_owner(doc, Node::Stmt(stmt));
        stmt
    }
}
