//! Whether a property that a type does not declare may exist all the same.
//!
//! Under loose rules it may if the program gives it to any related type, anywhere. That is known
//! only once every body has been checked, so bodies leave their doubts to be settled here.

use jsc_diagnostics::{Code, Diagnostic, FileId, Name};
use jsc_hir::{DeclarationKind, ExprId, ExprKind, File, Slot, Symbol};
use jsc_jsdoc::{Ident, MemberKey, TypeExpr};
use jsc_lower::{Definition, Lowering, decl_id};
use jsc_types::{BuiltInClass, ClassFlags, Graph, ObjectFlags, Type, TypeKind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::members::Access;
use crate::{FileTypes, codes};

/// A mention of a property that its object's type does not declare.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doubt {
    pub(crate) owner: Type,
    pub(crate) name: Ident,
    pub(crate) object: Option<ExprId>,
    pub(crate) access: Access,
    pub(crate) presence: Presence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Presence {
    Absent,
    InSomeAlternatives,
}

/// Who has a property of one name.
#[derive(Default)]
struct Owners {
    types: Vec<Type>,
    /// Whether some record, object literal or namespace has it.
    has_anonymous: bool,
    /// Whether the built-ins that have it are among `types` yet.
    has_built_ins: bool,
}

/// The findings that need all files: properties that nothing defines.
///
/// `built_ins_with` gives the global names of the built-ins that have a member of some name.
pub fn finish(
    lowering: &Lowering,
    files: &[&FileTypes],
    built_ins_with: &dyn Fn(&str) -> Vec<&'static str>,
) -> Vec<Diagnostic> {
    let doubted = files
        .iter()
        .flat_map(|file| &file.doubts)
        .map(|doubt| (doubt.name.name, Owners::default()));
    let mut registry = Registry {
        lowering,
        owners: doubted.collect(),
        built_ins_with,
        verdicts: FxHashMap::default(),
    };
    if !registry.owners.is_empty() {
        lowering.program.files().for_each(|file| registry.add_file(file.id, None));
        files.iter().for_each(|types| registry.add_literals(types));
        let additions: FxHashSet<&(Name, Type)> =
            files.iter().flat_map(|file| &file.additions).collect();
        for (name, owner) in additions {
            registry.owners.get_mut(name).into_iter().for_each(|owners| owners.types.push(*owner));
        }
    }
    let doubts = files.iter().flat_map(|file| file.doubts.iter().map(|doubt| (file.file, doubt)));
    doubts
        .filter_map(|(file, doubt)| {
            Some(doubt.diagnostic(
                lowering,
                lowering.program.file(file),
                registry.judge(file, doubt)?,
            ))
        })
        .collect()
}

struct Registry<'a, 'p> {
    lowering: &'a Lowering<'p>,
    owners: FxHashMap<Name, Owners>,
    built_ins_with: &'a dyn Fn(&str) -> Vec<&'static str>,
    verdicts: FxHashMap<(Type, Name), bool>,
}

impl Registry<'_, '_> {
    /// Adds the properties that `file` declares: those called `only`, or all that are in doubt.
    fn add_file(&mut self, id: FileId, only: Option<Name>) {
        let (lowering, file) = (self.lowering, self.lowering.program.file(id));
        for (_, symbol) in lowering
            .program
            .symbols(id)
            .filter(|(_, it)| it.parent.is_some() && !it.declarations.is_empty())
        {
            let name = symbol.slot.name().filter(|&name| only.is_none_or(|only| only == name));
            if let Some(owners) = name.and_then(|name| self.owners.get_mut(&name)) {
                match owner_type(lowering, symbol) {
                    Some(ty) => owners.types.push(ty),
                    None => owners.has_anonymous = true,
                }
            }
        }
        let mut add_anonymous = |name: Name| {
            self.owners.get_mut(&name).into_iter().for_each(|it| it.has_anonymous = true)
        };
        for attached in file.docs.values() {
            attached.doc.for_each_type(|_, written| for_each_field(written, &mut add_anonymous));
        }
    }

    fn add_literals(&mut self, types: &FileTypes) {
        let file = self.lowering.program.file(types.file);
        for (id, expr) in file.exprs.iter() {
            let ExprKind::Object(entries) = &expr.kind else { continue };
            for key in entries.iter().filter_map(|&entry| file.key_name(file[entry].key)) {
                if let Some(owners) = self.owners.get_mut(&key.name) {
                    owners.has_anonymous = true;
                    owners.types.extend(Some(types.type_of(id)).filter(|&ty| ty != Type::UNKNOWN));
                }
            }
        }
    }

    fn judge(&mut self, file: FileId, doubt: &Doubt) -> Option<Code> {
        let graph = self.lowering.graph(file);
        if doubt.presence == Presence::InSomeAlternatives {
            return (doubt.access != Access::Write)
                .then_some(codes::STRICT_INEXISTENT_UNION_PROPERTY);
        }
        let is_unknown = graph.is_unknown(doubt.owner);
        let is_struct = !is_unknown
            && graph
                .alternatives(doubt.owner)
                .any(|it| graph.has_object_flag(it, ObjectFlags::STRUCT));
        let key = (doubt.owner, doubt.name.name);
        let may_exist = !is_struct
            && self.verdicts.get(&key).copied().unwrap_or_else(|| {
                let verdict = self.may_exist(graph, doubt.owner, doubt.name.name);
                *self.verdicts.entry(key).or_insert(verdict)
            });
        let is_strict = may_exist || !is_struct && doubt.access != Access::Read;
        let is_vague =
            is_unknown || doubt.owner == Type::ALL || is_plain_object(graph, doubt.owner);
        match is_strict {
            true if is_unknown => None,
            true => Some(codes::STRICT_INEXISTENT_PROPERTY),
            false if is_vague => Some(codes::POSSIBLE_INEXISTENT_PROPERTY),
            false => Some(codes::INEXISTENT_PROPERTY),
        }
    }

    fn may_exist(&mut self, graph: Graph, receiver: Type, name: Name) -> bool {
        let takes_any_owner = graph.is_unknown(receiver) || receiver == Type::ALL;
        let owners = &self.owners[&name];
        if name == "prototype" {
            return true;
        }
        let program = self.lowering.program;
        let built_ins =
            || (self.built_ins_with)(&name).into_iter().filter_map(|it| program.built_in_file(it));
        if takes_any_owner {
            return owners.has_anonymous
                || !owners.types.is_empty()
                || built_ins().next().is_some();
        }
        if !owners.has_built_ins {
            built_ins()
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|file| self.add_file(file, Some(name)));
            self.owners.entry(name).or_default().has_built_ins = true;
        }
        let owners = &self.owners[&name];
        graph.alternatives(receiver).map(|it| graph.boxed(it)).any(|receiver| {
            let is_shape = graph.as_built_in(receiver, BuiltInClass::Object).is_some()
                || graph.has_object_flag(receiver, ObjectFlags::INCOMPLETE);
            is_shape && owners.has_anonymous
                || owners
                    .types
                    .iter()
                    .flat_map(|&it| graph.alternatives(graph.non_nullish(it)))
                    .any(|owner| overlaps(graph, owner, receiver))
        })
    }
}

fn is_plain_object(graph: Graph, ty: Type) -> bool {
    ty == graph.built_in(BuiltInClass::Object, &[])
}

/// Whether one value can be both an `owner` and a `receiver`.
fn overlaps(graph: Graph, owner: Type, receiver: Type) -> bool {
    let raw = |ty: Type| graph.class_of(ty).map_or(ty, |class| graph.instance(class, &[]));
    let (owner, receiver) = (raw(graph.boxed(owner)), raw(receiver));
    let is_literal = |ty: Type| graph.has_object_flag(ty, ObjectFlags::LITERAL);
    let is_structural =
        |ty: Type| graph.class_of(ty).is_some_and(|it| graph.class(it).is(ClassFlags::STRUCTURAL));
    let inherits = |lesser: Type, greater: Type| match is_literal(greater) {
        true => lesser == greater,
        false => {
            graph.is_assignable(lesser, greater)
                && !(is_structural(greater) && graph.member_names(greater).is_empty())
        }
    };
    inherits(owner, receiver) || inherits(receiver, owner)
}

/// The type that has `member`, unless that is a namespace or some other object.
fn owner_type(lowering: &Lowering, member: &Symbol) -> Option<Type> {
    let holder = member.parent?;
    let graph = lowering.graph(holder.file());
    let (class, is_static) = match lowering.program.symbol(holder) {
        Symbol { slot: Slot::Prototype | Slot::Instance, parent, .. } => ((*parent)?, false),
        _ => (holder, true),
    };
    let Some(Definition::Class(_)) = lowering.definition(class) else {
        let declaration = lowering.program.symbol(holder).declarations.first()?;
        let DeclarationKind::Function(function) = declaration.kind else { return None };
        return Some(lowering.function_type(declaration.file, function));
    };
    Some(if is_static {
        graph.make(TypeKind::Constructor(decl_id(class)))
    } else {
        graph.instance(decl_id(class), &[])
    })
}

fn for_each_field(written: &TypeExpr, visit: &mut impl FnMut(Name)) {
    if let jsc_jsdoc::TypeKind::Object(object) = &written.kind {
        for member in &object.members {
            if let MemberKey::Name(name) = member.key {
                visit(name.name);
            }
        }
    }
    written.for_each_child(|child| for_each_field(child, visit));
}

/// The one property of `owner` that `name` is a likely misspelling of.
fn suggestion(graph: Graph, owner: Type, name: Name) -> Option<Name> {
    let wanted = name.to_lowercase();
    let limit = name.len().saturating_sub(1) / 4;
    let near = graph
        .member_names(owner)
        .into_iter()
        .filter(|it| *it != name && it.len().abs_diff(name.len()) <= limit);
    let mut near: Vec<(usize, Name)> =
        near.map(|it| (strsim::levenshtein(&it.to_lowercase(), &wanted), it)).collect();
    near.sort_unstable();
    match near[..] {
        [(best, _), (second, _), ..] if best == second => None,
        [(distance, best), ..] => (distance <= limit).then_some(best),
        [] => None,
    }
}

impl Doubt {
    pub(crate) fn diagnostic(&self, lowering: &Lowering, file: &File, code: Code) -> Diagnostic {
        let graph = lowering.graph(file.id);
        let name = self.name.name;
        let subject = match self.object.and_then(|object| file.dotted_name(object)) {
            Some(object)
                if graph.is_unknown(self.owner)
                    || graph.has_object_flag(self.owner, ObjectFlags::LITERAL) =>
            {
                object
            }
            _ => graph.display(self.owner),
        };
        let message = match self.presence {
            Presence::InSomeAlternatives => {
                format!("not every member of `{subject}` has a property `{name}`")
            }
            Presence::Absent if code == codes::POSSIBLE_INEXISTENT_PROPERTY => {
                format!("nothing defines a property `{name}`, which is read from `{subject}`")
            }
            Presence::Absent => format!("`{subject}` has no property `{name}`"),
        };
        let diagnostic = Diagnostic::new(code, file.span(self.name.range), message);
        let is_plain_strict = code == codes::STRICT_INEXISTENT_PROPERTY
            || code == codes::STRICT_INEXISTENT_UNION_PROPERTY;
        match (!is_plain_strict).then(|| suggestion(graph, self.owner, name)).flatten() {
            Some(other) => diagnostic.with_help(format!("did you mean `{other}`?")),
            None => diagnostic.with_help(
                "declare the property, or narrow or cast the value to a type that has it",
            ),
        }
    }
}
