//! Which classes and objects have a `toString` or a `Symbol.toPrimitive` of their own.

use jsc_diagnostics::Name;
use jsc_hir::{
    DeclarationKind, ExprId, ExprKind, Extension, File, Meaning, PropertyKind, Slot, SymbolId,
};
use jsc_types::BuiltInClass;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Definition, Lowering, decl_id};

const STRING_FORMS: [&str; 2] = ["toString", "@@toPrimitive"];
/// How many names and spreads are followed to see what is copied, before it may be anything.
const COPY_DEPTH: usize = 4;

/// What a call copies members from.
enum Donor {
    /// Something that has a string form.
    StringForm,
    /// A class or object that has one only if another call gives it one.
    Symbol(SymbolId),
    Unknown,
}

impl Lowering<'_> {
    /// Whether the instances of the class `symbol` have a string form that they do not inherit, or
    /// a call may have given one to them, or to the object `symbol`.
    pub fn defines_string_form(&self, symbol: SymbolId) -> bool {
        let (program, graph) = (self.program, self.graph(symbol.file()));
        let holders = [Slot::Prototype, Slot::Instance].map(|it| program.symbol(symbol).member(it));
        let given = || self.database.given_string_forms.get_or_init(|| self.given_string_forms());
        (holders.into_iter().flatten().any(|it| self.declares_string_form(it))
            || self.states_string_form(symbol)
            || given().contains(&symbol))
            && ![BuiltInClass::Object, BuiltInClass::Function]
                .iter()
                .any(|&it| graph.is_built_in(decl_id(symbol), it))
    }

    fn declares_string_form(&self, holder: SymbolId) -> bool {
        let program = self.program;
        let members = STRING_FORMS.map(|it| program.symbol(holder).member(Slot::Named(it.into())));
        members.into_iter().flatten().any(|it| !program.symbol(it).declarations.is_empty())
    }

    /// This reads only symbols, so that it can take part in no cycle of queries.
    pub(crate) fn given_string_forms(&self) -> FxHashSet<SymbolId> {
        let mut given = FxHashSet::default();
        // For each class or object, those that copy from it or inherit from it by a call.
        let mut heirs = FxHashMap::<SymbolId, Vec<SymbolId>>::default();
        for file in self.program.files() {
            for extension in self.program.extensions(file.id) {
                let Some((target, donors)) = self.donation(file, extension) else { continue };
                for donor in donors {
                    match donor {
                        // What is copied into an instance is data, such as a constructor's options.
                        Donor::Unknown if extension.owner.is_some() => {}
                        Donor::Unknown | Donor::StringForm => _ = given.insert(target),
                        Donor::Symbol(donor) => heirs.entry(donor).or_default().push(target),
                    }
                }
            }
        }
        let mut pending = Vec::from_iter(given.iter().copied());
        while let Some(donor) = pending.pop() {
            pending
                .extend(heirs.remove(&donor).into_iter().flatten().filter(|&it| given.insert(it)));
        }
        given
    }

    /// The class or object that `extension` gives members, and where they come from.
    fn donation(&self, file: &File, extension: Extension) -> Option<(SymbolId, Vec<Donor>)> {
        let ExprKind::Call { callee, arguments, .. } = &file[extension.call].kind else {
            return None;
        };
        let (&target, sources) = arguments.split_first()?;
        let name = file.text(file[*callee].range).rsplit('.').next().unwrap_or_default().trim();
        let owner = extension.owner.map(|it| (it, true));
        let (target, is_prototype) = owner.or_else(|| self.holder_named(file, target))?;
        let mut donors = Vec::new();
        match name {
            "inherits" => {
                let parent = self.holder_named(file, sources[0]);
                donors.push(parent.map_or(Donor::Unknown, |it| self.class_as_donor(it.0)));
            }
            // What a class itself is given is static.
            _ if !is_prototype && matches!(self.definition(target), Some(Definition::Class(_))) => {
            }
            "defineProperty" | "set" => {
                let key = file.constant_key(sources[0]).filter(|it| is_string_form(it.name));
                donors.extend(key.map(|_| Donor::StringForm));
            }
            _ => sources.iter().for_each(|&it| self.add_donors(file, it, COPY_DEPTH, &mut donors)),
        }
        Some((target, donors))
    }

    /// The symbol that `expr` names, or with the flag set, whose prototype it names.
    fn holder_named(&self, file: &File, expr: ExprId) -> Option<(SymbolId, bool)> {
        let program = self.program;
        let follow = |expr| program.target(program.resolve_expr(file.id, expr)?, Meaning::Value);
        if let ExprKind::Member { object, .. } = file[expr].kind
            && file.is_prototype(expr)
        {
            return Some((follow(object)?, true));
        }
        let named = program.resolve_expr(file.id, expr)?;
        let target = program.target(named, Meaning::Value).unwrap_or(named);
        let symbol = program.symbol(target);
        match symbol.declarations[..] {
            _ if symbol.slot == Slot::Prototype => Some((symbol.parent?, true)),
            // A prototype that nothing else mentions has no symbol for an alias to lead to.
            [only]
                if let DeclarationKind::Value(value) = only.kind
                    && program.file(only.file).is_prototype(value) =>
            {
                let ExprKind::Member { object, .. } = program.file(only.file)[value].kind else {
                    return None;
                };
                Some((
                    program.target(program.resolve_expr(only.file, object)?, Meaning::Value)?,
                    true,
                ))
            }
            _ => Some((target, false)),
        }
    }

    fn add_donors(&self, file: &File, source: ExprId, depth: usize, donors: &mut Vec<Donor>) {
        let Some(depth) = depth.checked_sub(1) else { return donors.push(Donor::Unknown) };
        match &file[source].kind {
            ExprKind::Null | ExprKind::Boolean(_) | ExprKind::Number(_) | ExprKind::String(_) => {}
            ExprKind::Cast { value: inner, .. } | ExprKind::Lends { object: inner, .. } => {
                self.add_donors(file, *inner, depth, donors);
            }
            ExprKind::Object(entries) => {
                for entry in entries.iter().map(|&it| &file[it]) {
                    if file.key_name(entry.key).is_some_and(|it| is_string_form(it.name)) {
                        donors.push(Donor::StringForm);
                    } else if let (PropertyKind::Spread, Some(value)) = (entry.kind, entry.value) {
                        self.add_donors(file, value, depth, donors);
                    }
                }
            }
            _ => match self.holder_named(file, source) {
                Some((class, true)) => donors.push(self.class_as_donor(class)),
                Some((object, _)) if self.declares_string_form(object) => {
                    donors.push(Donor::StringForm);
                }
                Some((object, _))
                    if let [only] = self.program.symbol(object).declarations[..]
                        && let DeclarationKind::Object(literal) = only.kind =>
                {
                    donors.push(Donor::Symbol(object));
                    self.add_donors(self.program.file(only.file), literal, depth, donors);
                }
                _ => donors.push(Donor::Unknown),
            },
        }
    }

    /// What a class that has a parent passes on is not looked into.
    fn class_as_donor(&self, class: SymbolId) -> Donor {
        let program = self.program;
        let Some(Definition::Class(declaration)) = self.definition(class) else {
            return Donor::Unknown;
        };
        let prototype = program.symbol(class).member(Slot::Prototype);
        let has_parent = prototype.is_some_and(|it| !program.symbol(it).declarations.is_empty())
            || program.doc_of(declaration).is_some_and(|doc| doc.extended().next().is_some())
            || matches!(declaration.kind,
                DeclarationKind::Class(id) if program.file(declaration.file)[id].extends.is_some());
        match prototype {
            Some(prototype) if self.declares_string_form(prototype) => Donor::StringForm,
            _ if has_parent => Donor::Unknown,
            _ => Donor::Symbol(class),
        }
    }
}

fn is_string_form(name: Name) -> bool {
    STRING_FORMS.contains(&name.as_str())
}
