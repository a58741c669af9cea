//! The links that keep a search of a long chain of classes from costing its length.

use rustc_hash::FxHashSet;

use crate::{Class, ClassFlags, Graph, Type, TypeKind};

impl<'a> Graph<'a> {
    /// Works out the depth of `class` from its supertypes, and its shortcuts if it is deep.
    pub fn add_shortcuts(self, class: &mut Class) {
        let depths = class.supertypes().filter_map(|it| self.class_behind(it)).map(|it| it.depth);
        class.depth = depths.max().map_or(0, |deepest| deepest + 1);
        if class.depth <= Class::SHALLOW_DEPTH {
            return;
        }
        class.shallow_ancestor = class.base.map(|base| {
            let skip = |it: &Class| it.shallow_ancestor.filter(|_| it.interfaces.is_empty());
            self.follow(base, skip).unwrap_or(base)
        });
        let first = class.supertypes().next();
        class.leap = first.map(|parent| self.double_leap(parent).unwrap_or(parent));
        let mut seen = FxHashSet::default();
        let built_ins = class.supertypes().flat_map(|it| self.built_ins_above(it));
        class.built_in_ancestors = built_ins.filter(|&it| seen.insert(self.class_of(it))).collect();
    }

    fn class_behind(self, instance: Type) -> Option<&'a Class> {
        self.class_of(instance).map(|id| self.class(id))
    }

    /// Where `link` leads from the class of `instance`, with its arguments filled in.
    fn follow(self, instance: Type, link: impl Fn(&Class) -> Option<Type>) -> Option<Type> {
        let TypeKind::Instance(id, arguments) = self.kind(instance) else { return None };
        Some(self.instantiate(link(self.class(*id))?, *id, arguments))
    }

    /// Where two leaps from `start` end, if they are equally long.
    fn double_leap(self, start: Type) -> Option<Type> {
        let middle = self.follow(start, |it| it.leap)?;
        let end = self.follow(middle, |it| it.leap)?;
        let depth = |instance| self.class_behind(instance).map(|it| it.depth);
        (depth(start)? + depth(end)? == 2 * depth(middle)?).then_some(end)
    }

    /// The built-ins among `instance` and its ancestors.
    fn built_ins_above(self, instance: Type) -> Vec<Type> {
        let TypeKind::Instance(id, arguments) = self.kind(instance) else { return Vec::new() };
        let class = self.class(*id);
        if class.depth > Class::SHALLOW_DEPTH {
            let known = class.built_in_ancestors.iter();
            return known.map(|&it| self.instantiate(it, *id, arguments)).collect();
        }
        let is_built_in =
            |&it: &Type| self.class_behind(it).is_some_and(|it| it.is(ClassFlags::BUILT_IN));
        self.ancestry(&[instance]).filter(is_built_in).collect()
    }
}
