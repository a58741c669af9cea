//! Finding the function that holds an edit, and that hides it from the rest of the program.
//!
//! Other files see a body in three ways: by what it declares on names from outside, by a few facts
//! about the function and the variables that it writes, and by inferred types. The first two are
//! compared here. For the third, an [`Exposure`] lists what is to be compared.

use std::mem::{Discriminant, discriminant};
use std::sync::Arc;

use jsc_diagnostics::{Name, TextRange, TextSize, with_stack};
use jsc_jsdoc::{DocFlags, TagKind};

use super::{depends_alike, is_bare};
use crate::link::summarise;
use crate::symbol::Root;
use crate::{
    BindingFlags, BindingId, BindingKind, Declaration, DeclarationFlags, DeclarationKind, ExprKind,
    File, FunctionBody, FunctionFlags, FunctionId, FunctionKind, Node, Program, Slot, StmtKind,
    Summary, Symbol, SymbolId,
};

/// How many aliases in a row are followed to see that they stay inside a body.
const ALIAS_LIMIT: usize = 8;

/// A function outside which two versions of a file are the same and declare the same.
#[derive(Debug)]
#[non_exhaustive]
pub struct Confinement {
    /// The function before the edit.
    pub old: Exposure,
    /// The function after it.
    pub new: Exposure,
    /// Whether its annotation, its parameters and the facts about it are as they were.
    pub keeps_head: bool,
}

/// What one version of a function may show to other files.
#[derive(Debug)]
#[non_exhaustive]
pub struct Exposure {
    /// The function.
    pub function: FunctionId,
    /// Its code, without braces.
    pub body: TextRange,
    /// It and the functions around it.
    pub functions: Vec<FunctionId>,
    /// The symbols whose values hold it.
    pub holders: Vec<SymbolId>,
    /// The symbols from outside that its body declares or assigns.
    pub assigned: Vec<SymbolId>,
    /// For each symbol of the file that is not local to it, a number that both versions share.
    ordinals: Vec<Option<u32>>,
}

impl Exposure {
    /// The number that `symbol`, which is of this file, has in both versions. A local has none.
    pub fn ordinal(&self, symbol: SymbolId) -> Option<u32> {
        *self.ordinals.get(symbol.index())?
    }
}

impl Program {
    /// The outermost function that confines all by which `new` differs from the input with its id.
    pub fn confine(&self, new: &Arc<File>) -> Option<Confinement> {
        let old = &self.unit(new.id).file;
        let (before, after) = (old.source.text.as_bytes(), new.source.text.as_bytes());
        let same_start = TextSize::new(common(before.iter(), after.iter()));
        let same_end = TextSize::new(common(before.iter().rev(), after.iter().rev()));
        let tail = |file: &File, at| TextSize::of(&*file.source.text) - at;
        let is_alike = (old.is_es_module, old.is_flow, old.traits, old.source.role)
            == (new.is_es_module, new.is_flow, new.traits, new.source.role);

        let mut holding = (old.functions.iter())
            .filter(|(_, it)| is_alike && tail(old, it.range.end()) <= same_end)
            .filter(|(id, _)| head_start(old, *id) <= same_start)
            .peekable();
        holding.peek()?;
        let [old_summary, new_summary] =
            [old, new].map(|it| summarise(it.clone(), &self.options).summary);
        // What a wrapper or a framework makes of a body is seen from outside.
        let is_transparent =
            old_summary.has_wrappers || new_summary.has_wrappers || self.options.polymer;
        if is_transparent || !depends_alike(&old_summary, &new_summary) {
            return None;
        }
        holding.find_map(|(id, function)| {
            let (counterpart, _) = new.functions.iter().find(|(other, it)| {
                head_start(new, *other) == head_start(old, id)
                    && tail(new, it.range.end()) == tail(old, function.range.end())
            })?;
            let was = Version::of(old, &old_summary, id)?;
            let is = Version::of(new, &new_summary, counterpart)?;
            let keeps_text = was.body.start() == is.body.start() && was.body.start() <= same_start;
            let is_confined = was.entries()? == is.entries()?
                && was.outer_variables().eq(is.outer_variables())
                && (keeps_text || was.has_plain_head() && is.has_plain_head());
            let keeps_head = keeps_text && was.facts().eq(is.facts());
            is_confined.then(|| Confinement { old: was.exposure(), new: is.exposure(), keeps_head })
        })
    }
}

fn common<'a>(old: impl Iterator<Item = &'a u8>, new: impl Iterator<Item = &'a u8>) -> u32 {
    old.zip(new).take_while(|(old, new)| old == new).count() as u32
}

/// Where a function starts, with its annotation.
fn head_start(file: &File, function: FunctionId) -> TextSize {
    let start = file[function].range.start();
    file.doc(file[function].doc).map_or(start, |doc| doc.range.start().min(start))
}

fn body_range(file: &File, id: FunctionId) -> Option<TextRange> {
    let function = &file[id];
    let params = function.params.iter().map(|&it| &file[it]);
    let head = (params.map(|it| it.default.map_or(it.range, |default| file[default].range)))
        .chain(function.name.map(|it| it.range))
        .chain(file.doc(function.return_doc).map(|it| it.range));
    let from = head.map(TextRange::end).fold(function.range.start(), Ord::max);
    let end = function.range.end();
    let rest = file.text(TextRange::new(from.min(end), end));
    let (opener, closer) = match function.body {
        FunctionBody::Block(_) => ("{", "}"),
        FunctionBody::Expr(_) => ("=>", ""),
    };
    let mut openers = rest.match_indices(opener).map(|(at, _)| from + TextSize::new(at as u32));
    let start = openers.find(|&at| file.syntax.comment_at(at).is_none())? + TextSize::of(opener);
    let end = end - TextSize::of(closer);
    (rest.ends_with(closer) && start <= end).then(|| TextRange::new(start, end))
}

/// One version of a file, as seen from outside one of its functions.
struct Version<'a> {
    file: &'a File,
    summary: &'a Summary,
    function: FunctionId,
    body: TextRange,
    ordinals: Vec<Option<u32>>,
}

/// What is compared of a symbol that is not local.
#[derive(PartialEq)]
struct Entry<'a> {
    slot: Slot,
    parent: Option<u32>,
    alias: Option<(Slot, Option<u32>, &'a [Name])>,
    declarations: Vec<(Discriminant<DeclarationKind>, DeclarationFlags, Option<Wording<'a>>)>,
}

/// What is compared of a declaration inside the body. Those outside have the same text anyway.
#[derive(PartialEq)]
struct Wording<'a> {
    annotation: &'a str,
    code: &'a str,
    /// The form of an assigned value, of which only the type counts besides.
    value: Option<Discriminant<ExprKind>>,
    is_direct: bool,
}

impl<'a> Version<'a> {
    fn of(file: &'a File, summary: &'a Summary, function: FunctionId) -> Option<Self> {
        let body = body_range(file, function)?;
        // The types that a class takes from what it extends are not among those compared.
        let mut parents = file.classes.values().filter_map(|it| it.extends);
        if parents.any(|it| file[it].range.contains_range(body)) {
            return None;
        }
        let mut version = Self { file, summary, function, body, ordinals: Vec::new() };
        let mut count = 0..;
        for (index, symbol) in summary.symbols.iter().enumerate() {
            let is_local = match symbol.parent {
                Some(parent) => version.ordinals.get(parent.index()) == Some(&None),
                None => version.is_local_root(index) || is_bare(symbol),
            };
            // Linking moves the members of an alias to its target.
            let stays = || symbol.members.is_none() || version.leads_nowhere(symbol, ALIAS_LIMIT);
            let ordinal = if is_local && stays() { None } else { count.next() };
            version.ordinals.push(ordinal);
        }
        Some(version)
    }

    fn is_local_variable(&self, binding: BindingId) -> bool {
        let binding = &self.file[binding];
        binding.scope == self.file[self.function].scope || self.body.contains_range(binding.range)
    }

    fn is_local_root(&self, index: usize) -> bool {
        if index < self.file.bindings.len() {
            return self.is_local_variable(BindingId::from_raw((index as u32).into()));
        }
        let symbol = &self.summary.symbols[index];
        let head = TextRange::new(self.file[self.function].range.start(), self.body.end());
        let is_inside = |it: &Declaration| {
            it.kind != DeclarationKind::Function(self.function) && head.contains_range(it.range)
        };
        symbol.slot != Slot::Exports
            && self.summary.globals.get(&symbol.slot).is_none_or(|it| it.index() != index)
            && !symbol.declarations.is_empty()
            && symbol.declarations.iter().all(is_inside)
    }

    /// Whether `symbol` is no alias, or stands only for something local.
    fn leads_nowhere(&self, symbol: &Symbol, limit: usize) -> bool {
        let Some(alias) = &symbol.alias else { return true };
        let Root::Symbol(root) = alias.root else { return false };
        let is_local =
            self.summary.symbols[root.index()].parent.is_none() && self.is_local_root(root.index());
        limit > 0 && is_local && self.all_lead_nowhere(root, limit - 1)
    }

    fn all_lead_nowhere(&self, id: SymbolId, limit: usize) -> bool {
        let symbol = &self.summary.symbols[id.index()];
        let mut members = symbol.members.iter().flat_map(|it| it.iter());
        self.leads_nowhere(symbol, limit)
            && members.all(|(_, it)| with_stack(|| self.all_lead_nowhere(it, limit)))
    }

    fn shared(&self) -> impl Iterator<Item = (SymbolId, &'a Symbol)> {
        let all = (0..).zip(&self.summary.symbols).zip(&self.ordinals);
        let id = |index| SymbolId { file: self.file.id, index };
        all.filter(|it| it.1.is_some()).map(move |((index, symbol), _)| (id(index), symbol))
    }

    /// `None` if a name from outside stands for something local.
    fn entries(&self) -> Option<Vec<Entry<'a>>> {
        let entry = |(_, symbol): (SymbolId, &'a Symbol)| {
            let mut alias = None;
            if let Some(reference) = &symbol.alias {
                let (slot, ordinal) = match reference.root {
                    Root::Symbol(root) => {
                        let target = &self.summary.symbols[root.index()];
                        let ordinal = self.ordinals[root.index()];
                        (ordinal.is_some() || is_bare(target)).then_some((target.slot, ordinal))?
                    }
                    Root::Namespace(name) | Root::Module(_, name) => (Slot::Named(name), None),
                    _ => (Slot::Anonymous, None),
                };
                alias = Some((slot, ordinal, &reference.path[..]));
            }
            let describe = |it: &Declaration| (discriminant(&it.kind), it.flags, self.wording(it));
            Some(Entry {
                slot: symbol.slot,
                parent: symbol.parent.and_then(|it| self.ordinals[it.index()]),
                alias,
                declarations: symbol.declarations.iter().map(describe).collect(),
            })
        };
        self.shared().map(entry).collect()
    }

    fn wording(&self, declaration: &Declaration) -> Option<Wording<'a>> {
        if !self.body.contains_range(declaration.range) {
            return None;
        }
        let file = self.file;
        let mut code = declaration.node.map_or(declaration.range, |it| file.range(it));
        let mut form = None;
        if let (DeclarationKind::Value(value), Some(Node::Expr(_))) =
            (declaration.kind, declaration.node)
        {
            let kind = &file[value].kind;
            let has_meaningful_parts =
                matches!(kind, ExprKind::Unary { .. } | ExprKind::Array(_) | ExprKind::Object(_));
            if !has_meaningful_parts && code.start() <= file[value].range.start() {
                code = TextRange::new(code.start(), file[value].range.start());
                form = Some(discriminant(kind));
            }
        }
        Some(Wording {
            annotation: file.doc(declaration.doc).map_or("", |doc| file.text(doc.range)),
            code: file.text(code),
            value: form,
            is_direct: declaration.function == Some(self.function),
        })
    }

    fn outer_variables(&self) -> impl Iterator<Item = (Name, BindingKind, u32, BindingFlags)> {
        let outer = self.file.bindings.iter().filter(|(id, _)| !self.is_local_variable(*id));
        let of_reading = BindingFlags::READ | BindingFlags::CAPTURED;
        outer.map(move |(_, it)| (it.name, it.kind, it.writes, it.flags - of_reading))
    }

    fn functions(&self) -> impl Iterator<Item = FunctionId> {
        let file = self.file;
        std::iter::successors(Some(self.function), |&it| {
            file[file[file[it].scope].parent?].function
        })
    }

    /// What lowering asks of a function without looking at its code.
    fn facts(&self) -> impl Iterator<Item = (FunctionKind, FunctionFlags, usize, [bool; 3])> {
        self.functions().map(|it| &self.file[it]).map(|it| {
            let block = if let FunctionBody::Block(body) = &it.body { Some(&**body) } else { None };
            let only_throws = matches!(block, Some(&[only]) if matches!(self.file[only].kind, StmtKind::Throw(_)));
            (it.kind, it.flags, it.params.len(), [it.return_doc.is_some(), block == Some(&[]), only_throws])
        })
    }

    /// Whether the annotation of the function speaks of the function alone.
    fn has_plain_head(&self) -> bool {
        let defining = DocFlags::CONSTRUCTOR | DocFlags::INTERFACE | DocFlags::ENUM;
        let start = head_start(self.file, self.function);
        let mut docs = self.file.docs.values().map(|it| &it.doc);
        !docs.any(|doc| {
            (start..self.body.start()).contains(&doc.range.start())
                && (doc.has(defining | DocFlags::TYPEDEF | DocFlags::FILE_OVERVIEW)
                    || doc.tags.iter().any(|it| matches!(it.kind, TagKind::Import(_))))
        })
    }

    fn exposure(self) -> Exposure {
        let holds = |it: &Declaration| {
            value_range(self.file, self.summary, it).is_some_and(|it| it.contains_range(self.body))
        };
        let is_inside = |it: &Declaration| self.body.contains_range(it.range);
        let with = |test: &dyn Fn(&Declaration) -> bool| {
            self.shared().filter(|it| it.1.declarations.iter().any(test)).map(|it| it.0).collect()
        };
        let (holders, assigned) = (with(&holds), with(&is_inside));
        let functions = self.functions().collect();
        let Self { function, body, ordinals, .. } = self;
        Exposure { function, body, functions, holders, assigned, ordinals }
    }
}

/// The code from which the type of `declaration` may be inferred.
fn value_range(file: &File, summary: &Summary, declaration: &Declaration) -> Option<TextRange> {
    use DeclarationKind::*;
    match declaration.kind {
        Value(value) | Object(value) | Descriptor(value) => Some(file[value].range),
        Function(function) | Getter(function) | Setter(function) => Some(file[function].range),
        Pattern(_) => {
            let declarator = summary.destructuring(declaration.range)?;
            Some(file[declarator.target].range.cover(file[declarator.value?].range))
        }
        _ => None,
    }
}
