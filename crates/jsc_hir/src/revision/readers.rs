//! The places that can see the signature of a function which is no member of a class.
//!
//! Such a function is not reached through a type. Code must name it, or take as a whole a namespace
//! or a module that holds it.

use jsc_diagnostics::{FileId, Name, TextRange};
use jsc_jsdoc::{MemberKey, TypeExprKind};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::{
    DeclarationKind, ExprId, ExprKind, File, FunctionId, Meaning, Program, ScopeId, Slot, SymbolId,
};

/// Who can see one function.
#[derive(Debug)]
#[non_exhaustive]
pub struct Readers {
    /// The function, what holds it, and the aliases of those.
    pub ways: FxHashSet<SymbolId>,
    /// The files that take one of the ways, in order.
    pub files: Vec<FileId>,
    /// The symbols in those files, besides the ways and local variables, whose types may be inferred
    /// from it.
    pub neighbours: Vec<SymbolId>,
}

/// The ways to a function, with what is needed to spot them quickly.
struct Search<'a> {
    program: &'a Program,
    function: SymbolId,
    ways: FxHashSet<SymbolId>,
    names: FxHashSet<Name>,
    /// The names of the ways that are also properties of the global object.
    global_names: Vec<Name>,
}

impl Program {
    /// `None` if `function` may also be reached through a type.
    pub fn readers(&self, file: FileId, function: FunctionId) -> Option<Readers> {
        let code = self.file(file);
        let symbol = self.function_symbol(file, function)?;
        let is_free = code[code[code[function].scope].parent?].function.is_none()
            && self.symbol(symbol).slot != Slot::Anonymous
            && self.symbol(symbol).members.is_none()
            && matches!(&self.symbol(symbol).declarations[..], [only] if only.kind == DeclarationKind::Function(function));
        let ways = is_free.then(|| self.ways_to(symbol))??;
        let name = |id: &SymbolId| self.symbol(*id).slot.name();
        let is_global = |id: &&SymbolId| self.globals.get(&self.symbol(**id).slot) == Some(*id);
        if is_global(&&symbol) {
            return None;
        }
        let search = Search {
            program: self,
            function: symbol,
            names: ways.iter().filter_map(name).chain([Name::from("exports")]).collect(),
            global_names: ways.iter().filter(is_global).filter_map(name).collect(),
            ways,
        };
        let found = self.inputs.par_iter().map(|unit| {
            let mut places = search.places_in(&unit.file)?;
            places.extend((unit.file.id == file).then_some(code[function].range));
            let is_reader =
                !places.is_empty() || search.ways.iter().any(|it| it.file == unit.file.id);
            Some((unit.file.id, is_reader, search.neighbours(&unit.file, &places)?))
        });
        let found: Vec<_> = found.collect::<Option<_>>()?;
        Some(Readers {
            files: found.iter().filter(|it| it.1).map(|it| it.0).collect(),
            neighbours: found.into_iter().flat_map(|it| it.2).collect(),
            ways: search.ways,
        })
    }

    fn ways_to(&self, function: SymbolId) -> Option<FxHashSet<SymbolId>> {
        // Each pair has a symbol, and one that leads to it.
        let links = self.inputs.par_iter().flat_map_iter(|unit| {
            let aliases = self.symbols(unit.file.id).filter(|it| it.1.is_alias());
            let aliases =
                aliases.filter_map(|(id, _)| Some((self.target(id, Meaning::Value)?, id)));
            let passed_on = self.exports(unit.file.id).into_iter().flat_map(|exports| {
                self.reexported_modules(exports).0.into_iter().map(move |it| (it, exports))
            });
            aliases.chain(passed_on)
        });
        let mut links: Vec<(SymbolId, SymbolId)> = links.collect();
        links.sort_unstable();
        let (mut ways, mut pending) = (FxHashSet::default(), vec![function]);
        while let Some(way) = pending.pop() {
            let symbol = self.symbol(way);
            if matches!(symbol.slot, Slot::Prototype | Slot::Instance) {
                return None;
            }
            if ways.insert(way) {
                let leading = &links[links.partition_point(|it| it.0 < way)..];
                pending.extend(leading.iter().take_while(|it| it.0 == way).map(|it| it.1));
                pending.extend(symbol.parent.map(|it| self.canonical(it)));
            }
        }
        Some(ways)
    }
}

impl Search<'_> {
    /// Where `file` takes one of the ways as a value. `None` if it may make a type of one.
    fn places_in(&self, file: &File) -> Option<Vec<TextRange>> {
        if self.is_described_by(file) {
            return None;
        }
        let program = self.program;
        let has_way_out = program.exports(file.id).is_some_and(|it| self.ways.contains(&it));
        let mut taken = Vec::<(ExprId, Option<SymbolId>)>::new();
        for (id, expr) in file.exprs.iter() {
            let name = match &expr.kind {
                ExprKind::Name { name, .. } => *name,
                ExprKind::Member { object, name, .. } => {
                    // To read one member of a holder is to see no other.
                    taken.pop_if(|(last, way)| {
                        last == object
                            && way.is_some_and(|way| {
                                program.target(way, Meaning::Value) != Some(self.function)
                            })
                    });
                    name.name
                }
                ExprKind::String(name) if self.global_names.contains(name) => {
                    taken.push((id, None));
                    continue;
                }
                _ => continue,
            };
            if self.names.contains(&name) {
                let way = program.resolve_expr(file.id, id).filter(|it| self.ways.contains(it));
                // Neither `window.name` nor `module.exports` is a dotted name that resolves.
                let is_indirect = matches!(expr.kind, ExprKind::Member { .. })
                    && (self.global_names.contains(&name) || name == "exports" && has_way_out);
                if way.is_some() || is_indirect {
                    taken.push((id, way));
                }
            }
        }
        let mut places: Vec<_> = taken.into_iter().map(|it| file[it.0].range).collect();
        places.extend(self.fetches_in(file));
        places.extend(self.methods_in(file));
        Some(places)
    }

    /// The calls that fetch a module or a namespace which is one of the ways.
    fn fetches_in(&self, file: &File) -> impl Iterator<Item = TextRange> {
        file.exprs.values().filter_map(|expr| {
            let argument = match &expr.kind {
                ExprKind::Call { callee, arguments, .. } if arguments.len() == 1 => {
                    let is_string = matches!(file[arguments[0]].kind, ExprKind::String(_));
                    let fetches =
                        || file.is_spelled(*callee, "require") || file.fetches_namespace(*callee);
                    (is_string && fetches()).then_some(arguments[0])?
                }
                ExprKind::Import(arguments) => *arguments.first()?,
                _ => return None,
            };
            let ExprKind::String(name) = file[argument].kind else { return None };
            let fetched =
                self.program.namespace(name).or_else(|| self.program.module(file.id, name));
            fetched.is_some_and(|it| self.ways.contains(&it)).then_some(expr.range)
        })
    }

    /// The functions of a holder that mention `this`, which may be that holder.
    fn methods_in(&self, file: &File) -> impl Iterator<Item = TextRange> {
        let methods = file.functions.iter().filter(|(id, it)| {
            let symbol =
                || self.program.function_symbol(file.id, *id).map(|it| self.program.symbol(it));
            it.flags.contains(crate::FunctionFlags::USES_THIS)
                && symbol().is_some_and(|it| {
                    it.member(Slot::Prototype).is_none()
                        && it.parent.is_some_and(|it| self.ways.contains(&it))
                })
                && !file.doc(it.doc).is_some_and(|doc| doc.has(jsc_jsdoc::DocFlags::CONSTRUCTOR))
                && it.kind != crate::FunctionKind::Constructor
        });
        methods.map(|(_, it)| it.range)
    }

    /// Whether an annotation of `file` may stand for one of the ways, or ask for it.
    fn is_described_by(&self, file: &File) -> bool {
        if file.outline().is_some() {
            let imported = self.program.imported_files(file);
            return self.ways.iter().any(|it| imported.contains(&it.file))
                || self.global_names.iter().any(|it| file.source.text.contains(it.as_str()));
        }
        let mut is_described = false;
        let is_way = |it: Option<SymbolId>| it.is_some_and(|it| self.ways.contains(&it));
        for attached in file.docs.values() {
            attached.doc.walk_types(|written| {
                is_described |= match &written.kind {
                    TypeExprKind::Import(specifier, path, _) => {
                        is_way(self.program.module(file.id, specifier.name))
                            && path.segments.last().is_none_or(|it| self.names.contains(it))
                    }
                    // This is also the operand of `typeof`.
                    TypeExprKind::Name(path, _) => {
                        path.segments.last().is_some_and(|it| self.names.contains(it))
                            && self.may_name_way(file, attached.scope, &path.segments)
                    }
                    TypeExprKind::Object(object) => object.members.iter().any(|member| {
                        matches!(member.key, MemberKey::Name(key) if self.global_names.contains(&key.name))
                    }),
                    _ => false,
                };
            });
        }
        is_described
    }

    fn may_name_way(&self, file: &File, scope: ScopeId, path: &[Name]) -> bool {
        let (program, meaning) = (self.program, Meaning::Value);
        let roots =
            file.scope_chain(scope).filter_map(|it| program.name_in(file.id, it, path[0], meaning));
        let roots = roots.chain(program.free_name(file.id, path[0], meaning));
        let named = roots.filter_map(|it| program.resolve_path(it, &path[1..], meaning));
        named.chain(program.resolve_in_namespace(path, meaning)).any(|it| self.ways.contains(&it))
    }

    /// What the top-level statements around `places` declare. `None` if a class extends one.
    fn neighbours(&self, file: &File, places: &[TextRange]) -> Option<Vec<SymbolId>> {
        if places.is_empty() {
            return Some(Vec::new());
        }
        let has_place = |range: TextRange| places.iter().any(|&it| range.contains_range(it));
        if file.classes.values().filter_map(|it| it.extends).any(|it| has_place(file[it].range)) {
            return None;
        }
        let statements = file.body.iter().map(|&it| file[it].range);
        let statements: Vec<TextRange> = statements.filter(|&it| has_place(it)).collect();
        let is_near = |range: TextRange| {
            let after = statements.partition_point(|it| it.end() <= range.start());
            statements.get(after).is_some_and(|it| it.contains(range.start()))
        };
        let program = self.program;
        let near = (program.original_symbols(file.id))
            .filter(|(_, it)| it.declarations.iter().any(|it| is_near(it.range)))
            .map(|(id, _)| program.canonical(id));
        Some(near.filter(|it| !self.ways.contains(it) && !program.is_local(*it)).collect())
    }
}

impl Program {
    /// Whether no name outside a function leads to `id`.
    pub fn is_local(&self, id: SymbolId) -> bool {
        let mut chain = std::iter::successors(Some(id), |&it| self.symbol(it).parent);
        chain.any(|link| {
            let (symbol, file) = (self.symbol(link), self.file(link.file));
            let variable = (link.index() < file.bindings.len())
                .then(|| &file[crate::BindingId::from_raw(link.index.into())]);
            let is_global = || self.globals.get(&symbol.slot) == Some(&link);
            match variable {
                Some(variable) => file[variable.scope].function.is_some(),
                None if symbol.slot == Slot::Anonymous => true,
                None => {
                    symbol.parent.is_none()
                        && symbol.slot != Slot::Exports
                        && !is_global()
                        && symbol.declarations.iter().any(|it| it.function.is_some())
                }
            }
        })
    }
}
