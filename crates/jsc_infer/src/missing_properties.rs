//! Whether a property that a type does not declare may exist all the same.
//!
//! Under loose rules it may if the program gives it to any related type, anywhere. That is known
//! only once every body has been checked, so bodies leave their doubts to be settled here.
//!
//! [`finish`] settles all at once, and [`Properties`] those of a few files after an edit. A rule goes
//! in one of the functions that both call.

mod remembered;

use jsc_diagnostics::{Diagnostic, FileId, Name};
use jsc_hir::{BindingKind, Declaration, DeclarationKind, ExprKind, File, Slot, Symbol};
use jsc_jsdoc::MemberKey;
use jsc_lower::{Definition, Lowering, decl_id};
use jsc_types::{BuiltInClass, ClassFlags, Graph, ObjectFlags, Type, TypeKind};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

pub use self::remembered::Properties;
use crate::FileTypes;
use crate::doubts::{Doubt, STRICT_CODES};

/// Something that has a property.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Owner {
    Typed(Type),
    /// A record, an object literal or a namespace.
    Anonymous,
}

/// The doubts about one name, and who has a property of that name.
#[derive(Default)]
struct Case<'a> {
    doubts: Vec<(&'a FileTypes, &'a Doubt)>,
    owners: FxHashSet<Owner>,
}

/// The global names of the built-ins that have a member of some name.
pub type BuiltInsWith<'a> = &'a (dyn Fn(&str) -> Vec<&'static str> + Sync);

/// The findings that need all files: properties that nothing defines. Their order means nothing.
pub fn finish(
    lowering: &Lowering,
    files: &[&FileTypes],
    built_ins_with: BuiltInsWith,
) -> Vec<Diagnostic> {
    let database = lowering.database();
    let mut cases = FxHashMap::<Name, Case>::default();
    for (file, doubt) in files.iter().flat_map(|&it| it.doubts.iter().map(move |doubt| (it, doubt)))
    {
        cases.entry(doubt.name.name).or_default().doubts.push((file, doubt));
    }
    if cases.is_empty() {
        return Vec::new();
    }
    let owners_in = |lowering: &mut Lowering, types: &&FileTypes| {
        let mut found = Vec::new();
        let wanted = |name| cases.contains_key(&name);
        let mut note = |name, owner| found.push((name, owner));
        for_each_stated(lowering, types.file, &wanted, &mut note);
        for_each_inferred(lowering, types, &wanted, &mut note);
        found
    };
    let found: Vec<Vec<(Name, Owner)>> =
        files.par_iter().map_init(|| database.session(), owners_in).collect();
    for (name, owner) in found.into_iter().flatten() {
        cases.entry(name).or_default().owners.insert(owner);
    }
    let judge = |lowering: &mut Lowering, (name, case): (Name, Case)| {
        case.judge(lowering, files, name, built_ins_with)
    };
    cases.into_par_iter().map_init(|| database.session(), judge).flatten_iter().collect()
}

/// Whether the object of `doubt` has a type that is only declared ahead, and so has any property.
fn is_of_absent_type(
    lowering: &Lowering,
    files: &[&FileTypes],
    file: FileId,
    doubt: &Doubt,
) -> bool {
    let program = lowering.program;
    let Some(object) = doubt.object.filter(|_| doubt.owner == Type::UNKNOWN) else { return false };
    let mentions = program.files().flat_map(|it| {
        program.summary(it.id).dependencies.iter().map(move |mention| (it.id, mention))
    });
    let absent: FxHashSet<&str> = mentions
        .filter(|&(file, it)| {
            it.kind == jsc_hir::DependencyKind::GoogForwardDeclare
                && program.dependency_target(file, it).is_none()
        })
        .map(|(_, it)| it.specifier.name.as_str())
        .collect();
    let inferred = |id| files.iter().copied().find(|it| it.file == id);
    !absent.is_empty()
        && crate::Origins::new(lowering, &inferred).of(file, object).is_some_and(|origin| {
            let written = lowering.program.file(origin.span.file).text(origin.span.range);
            absent.contains(written.trim_matches(['!', '?', '=']))
        })
}

/// Calls `visit` with each property of a `wanted` name that a file declares or describes.
fn for_each_stated(
    lowering: &Lowering,
    file: FileId,
    wanted: &dyn Fn(Name) -> bool,
    visit: &mut dyn FnMut(Name, Owner),
) {
    let file = lowering.program.file(file);
    for_each_declared(lowering, file, wanted, visit);
    if lowering.program.is_script(file.id) {
        // The global object is some `Window`, and has the variables that are hoisted to it.
        let hoisted = file.bindings.values().filter(|it| {
            it.scope == file.top_scope()
                && matches!(it.kind, BindingKind::Var | BindingKind::Function)
        });
        for variable in hoisted.filter(|it| wanted(it.name)) {
            let window = lowering.graph(file.id).built_in(BuiltInClass::Window, &[]);
            visit(
                variable.name,
                if window == Type::UNKNOWN { Owner::Anonymous } else { Owner::Typed(window) },
            );
        }
    }
}

/// The same for those that its code writes, whose owners only inference knows.
fn for_each_inferred(
    lowering: &Lowering,
    types: &FileTypes,
    wanted: &dyn Fn(Name) -> bool,
    visit: &mut dyn FnMut(Name, Owner),
) {
    let file = lowering.program.file(types.file);
    types
        .additions
        .iter()
        .filter(|it| wanted(it.0))
        .for_each(|&(name, owner)| visit(name, Owner::Typed(owner)));
    for &literal in &types.literals {
        let ExprKind::Object(entries) = &file[literal].kind else { continue };
        for key in entries
            .iter()
            .filter(|&&entry| !file.has_computed_name(entry))
            .filter_map(|&entry| file.key_name(file[entry].key))
            .filter(|it| wanted(it.name))
        {
            visit(key.name, Owner::Anonymous);
            Some(types.type_of(literal))
                .filter(|&ty| ty != Type::UNKNOWN)
                .into_iter()
                .for_each(|ty| visit(key.name, Owner::Typed(ty)));
        }
    }
}

fn for_each_declared(
    lowering: &Lowering,
    file: &File,
    wanted: &dyn Fn(Name) -> bool,
    visit: &mut dyn FnMut(Name, Owner),
) {
    let is_descriptor = |it: &Declaration| matches!(it.kind, DeclarationKind::Descriptor(_));
    for (_, symbol) in lowering
        .program
        .symbols(file.id)
        .filter(|(_, it)| it.parent.is_some() && !it.declarations.iter().all(is_descriptor))
    {
        if let Some(name) = symbol.slot.name().filter(|&name| wanted(name)) {
            visit(name, owner_type(lowering, symbol).map_or(Owner::Anonymous, Owner::Typed));
        }
    }
    for attached in file.docs.values() {
        attached.doc.walk_types(|written| {
            let jsc_jsdoc::TypeExprKind::Object(object) = &written.kind else { return };
            for member in &object.members {
                if let MemberKey::Name(key) = member.key
                    && wanted(key.name)
                {
                    visit(key.name, Owner::Anonymous);
                }
            }
        });
    }
}

impl Case<'_> {
    fn judge(
        mut self,
        lowering: &Lowering,
        files: &[&FileTypes],
        name: Name,
        built_ins_with: BuiltInsWith,
    ) -> Vec<Diagnostic> {
        let program = lowering.program;
        let mut unread: Vec<FileId> =
            built_ins_with(&name).into_iter().filter_map(|it| program.built_in_file(it)).collect();
        let is_defined = name == "prototype" || !self.owners.is_empty() || !unread.is_empty();
        let mut verdicts = FxHashMap::default();
        let mut may_exist = |graph: Graph, receiver: Type| {
            if asks_only_for_name(graph, name, receiver) {
                return is_defined;
            }
            *verdicts.entry(receiver).or_insert_with(|| {
                // Parsing a built-in costs more than all else here, so it is the last resort.
                let mut found =
                    self.owners.iter().any(|&it| is_excused_by(lowering, graph, receiver, it));
                while !found && let Some(file) = unread.pop() {
                    for_each_declared(
                        lowering,
                        program.file(file),
                        &|it| it == name,
                        &mut |_, owner| {
                            found |= self.owners.insert(owner) && may_have(graph, receiver, owner);
                        },
                    );
                }
                found
            })
        };
        let judge = |&(types, doubt): &(&FileTypes, &Doubt)| {
            report(lowering, files, types, doubt, || {
                may_exist(lowering.graph(types.file), doubt.owner)
            })
        };
        self.doubts.iter().filter_map(judge).collect()
    }
}

/// Whether any owner at all excuses reading `name` from a `receiver`.
fn asks_only_for_name(graph: Graph, name: Name, receiver: Type) -> bool {
    name == "prototype" || graph.is_unknown(receiver) || receiver == Type::ALL
}

/// Whether an `owner` among the inputs excuses reading its property from a `receiver`.
fn is_excused_by(lowering: &Lowering, graph: Graph, receiver: Type, owner: Owner) -> bool {
    may_have(graph, receiver, owner) || has_fitting_heir(lowering, graph, receiver, owner)
}

fn report(
    lowering: &Lowering,
    files: &[&FileTypes],
    types: &FileTypes,
    doubt: &Doubt,
    may_exist: impl FnOnce() -> bool,
) -> Option<Diagnostic> {
    let code = doubt.code(lowering.graph(types.file), may_exist)?;
    let is_wanted = types.wants_strict_properties || !STRICT_CODES.contains(&code);
    (is_wanted && !is_of_absent_type(lowering, files, types.file, doubt))
        .then(|| doubt.diagnostic(lowering, lowering.program.file(types.file), code))
}

/// Whether a value of type `receiver` may be an `owner`.
fn may_have(graph: Graph, receiver: Type, owner: Owner) -> bool {
    graph.alternatives(receiver).map(|it| graph.boxed(it)).any(|receiver| match owner {
        Owner::Typed(owner) => {
            graph.alternatives(graph.non_nullish(owner)).any(|it| overlaps(graph, it, receiver))
        }
        Owner::Anonymous => {
            graph.as_built_in(receiver, BuiltInClass::Object).is_some()
                || graph.has_object_flag(receiver, ObjectFlags::INCOMPLETE)
        }
    })
}

/// Whether some subclass of `owner` has the shape of the record `receiver`.
fn has_fitting_heir(lowering: &Lowering, graph: Graph, receiver: Type, owner: Owner) -> bool {
    let (TypeKind::Object(record), Owner::Typed(owner)) = (graph.kind(receiver), owner) else {
        return false;
    };
    let Some((first, owner)) = record.properties.first().zip(graph.class_of(owner)) else {
        return false;
    };
    let mut heirs = jsc_types::Declarations::declarers(lowering, first.name)
        .iter()
        .map(|&it| graph.instance(it, &[]));
    !record.flags.contains(ObjectFlags::LITERAL)
        && heirs
            .any(|it| graph.as_ancestor(it, owner).is_some() && graph.is_assignable(it, receiver))
}

/// Whether one value can be both an `owner` and a `receiver`.
fn overlaps(graph: Graph, owner: Type, receiver: Type) -> bool {
    let raw = |ty: Type| graph.class_of(ty).map_or(ty, |class| graph.instance(class, &[]));
    let (owner, receiver) = (raw(graph.boxed(owner)), raw(receiver));
    if let (&TypeKind::Constructor(a), &TypeKind::Constructor(b)) =
        (graph.kind(owner), graph.kind(receiver))
    {
        let extends = |heir, class| {
            !graph.class(class).is(ClassFlags::INTERFACE)
                && graph.as_ancestor(graph.instance(heir, &[]), class).is_some()
        };
        return a == b || extends(a, b) || extends(b, a);
    }
    let is_literal = |ty: Type| graph.has_object_flag(ty, ObjectFlags::LITERAL);
    let is_structural =
        |ty: Type| graph.class_of(ty).is_some_and(|it| graph.class(it).is(ClassFlags::STRUCTURAL));
    let inherits = |lesser: Type, greater: Type| match is_literal(greater) {
        true => lesser == greater,
        false => {
            graph.is_assignable(lesser, greater)
                && !(greater == owner
                    && is_structural(greater)
                    && graph.mentioned_names(greater).is_empty())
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
