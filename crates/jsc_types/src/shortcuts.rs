//! The links that keep a search of a long chain of classes from costing its length.

use std::cmp::Reverse;

use jsc_diagnostics::Name;
use rustc_hash::FxHashSet;

use crate::{Class, ClassFlags, DeclId, Graph, Type, TypeKind};

/// No built-in is this deep, and hardly any class that a person has written.
const SHALLOW_DEPTH: u32 = 24;
/// With more classes than this that declare a name, walking up finds one as soon as trying each.
const FEW_DECLARERS: usize = 8;

/// Ancestors of a very deep class, in terms of its parameters.
#[derive(Clone, Debug)]
pub struct Shortcuts {
    /// An ancestor along first supertypes. The distances are those of a skew-binary list, so any
    /// such ancestor is a few leaps away.
    pub(crate) leap: Type,
    /// Whether it and each of its deep ancestors has one supertype, so that a leap misses nothing.
    pub(crate) is_single_file: bool,
    /// An ancestor along `base`. The classes between the two are of the program, are written in the
    /// same syntax as this one, and implement nothing.
    plain_end: Option<Type>,
    built_ins: Vec<Type>,
}

impl<'a> Graph<'a> {
    /// Works out the depth of `class` from its supertypes, and its shortcuts if it is deep.
    pub fn add_shortcuts(self, class: &mut Class) {
        class.depth =
            class.supertypes().filter_map(|it| self.depth_of(it)).max().map_or(0, |it| it + 1);
        let Some(parent) = class.supertypes().next().filter(|_| class.depth > SHALLOW_DEPTH) else {
            return;
        };
        let syntax = |it: &Class| it.is(ClassFlags::CLASS_SYNTAX);
        let is_plain = |it: &Class| it.interfaces.is_empty() && syntax(it) == syntax(class);
        let plain_end = |it: &Class| it.shortcuts.as_ref()?.plain_end.filter(|_| is_plain(it));
        let above = self.class_of(parent).and_then(|it| self.class(it).shortcuts.as_ref());
        let mut seen = FxHashSet::default();
        let built_ins = class.supertypes().flat_map(|it| self.built_ins_above(it));
        class.shortcuts = Some(Box::new(Shortcuts {
            leap: self.double_leap(parent).unwrap_or(parent),
            is_single_file: class.supertypes().count() == 1
                && above.is_none_or(|it| it.is_single_file),
            plain_end: class.base.map(|base| self.follow(base, plain_end).unwrap_or(base)),
            built_ins: built_ins.filter(|&it| seen.insert(self.class_of(it))).collect(),
        }));
    }

    pub(crate) fn depth_of(self, instance: Type) -> Option<u32> {
        self.class_of(instance).map(|id| self.class(id).depth)
    }

    /// Where `link` leads from the class of `instance`, with its arguments filled in.
    fn follow(self, instance: Type, link: impl Fn(&Class) -> Option<Type>) -> Option<Type> {
        let TypeKind::Instance(id, arguments) = self.kind(instance) else { return None };
        Some(self.instantiate(link(self.class(*id))?, *id, arguments))
    }

    /// Where two leaps from `start` end, if they are equally long.
    fn double_leap(self, start: Type) -> Option<Type> {
        let leap = |it: &Class| Some(it.shortcuts.as_ref()?.leap);
        let middle = self.follow(start, leap)?;
        let end = self.follow(middle, leap)?;
        (self.depth_of(start)? + self.depth_of(end)? == 2 * self.depth_of(middle)?).then_some(end)
    }

    /// The built-ins among `instance` and its ancestors.
    fn built_ins_above(self, instance: Type) -> Vec<Type> {
        let TypeKind::Instance(id, arguments) = self.kind(instance) else { return Vec::new() };
        let is_built_in = |id| self.class(id).is(ClassFlags::BUILT_IN);
        match &self.class(*id).shortcuts {
            Some(known) => {
                known.built_ins.iter().map(|&it| self.instantiate(it, *id, arguments)).collect()
            }
            None => self
                .ancestry(&[instance])
                .filter(|&it| self.class_of(it).is_some_and(is_built_in))
                .collect(),
        }
    }

    /// All ancestors of `heir` that may declare `name`, nearest first, if `heir` is so deep and
    /// they are so few that trying them beats walking up.
    pub(crate) fn possible_declarers(self, heir: DeclId, name: Name) -> Option<Vec<Type>> {
        let shortcuts = self.class(heir).shortcuts.as_ref()?;
        let declarers =
            Some(self.declarations.declarers(name)).filter(|it| it.len() <= FEW_DECLARERS)?;
        let mut found: Vec<Type> =
            declarers.iter().filter_map(|&it| self.proper_ancestor(heir, it)).collect();
        found.sort_by_key(|&it| Reverse(self.depth_of(it)));
        found.extend(&shortcuts.built_ins);
        Some(found)
    }

    /// The nearest ancestor of `heir` along `base` that may have a member `name`.
    pub fn base_to_search(self, heir: DeclId, name: Name) -> Option<Type> {
        let class = self.class(heir);
        let skip = || {
            let end = class.shortcuts.as_ref()?.plain_end.filter(|&it| Some(it) != class.base)?;
            let is_between = |&it: &Type| {
                self.depth_of(it) > self.depth_of(end)
                    && (class.interfaces.is_empty() || self.is_at_or_above(class.base, it))
            };
            Some(self.possible_declarers(heir, name)?.into_iter().find(is_between).unwrap_or(end))
        };
        skip().or(class.base)
    }

    fn is_at_or_above(self, start: Option<Type>, ancestor: Type) -> bool {
        start
            .zip(self.class_of(ancestor))
            .is_some_and(|(it, id)| self.as_ancestor(it, id).is_some())
    }
}
