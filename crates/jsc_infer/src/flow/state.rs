//! A persistent map from references to types. A copy costs nothing, and a join costs only as much
//! as the two sides differ, so neither many variables nor many branches make a body quadratic.

use std::rc::Rc;

use jsc_types::Type;

use super::Reference;

const BITS: u32 = 4;
const WIDTH: usize = 1 << BITS;

#[derive(Clone, PartialEq)]
enum Trie {
    Leaf([Option<Type>; WIDTH]),
    Branch([Link; WIDTH]),
}

type Link = Option<Rc<Trie>>;

/// The narrowed types at one point. A reference without an entry has its declared type.
#[derive(Clone, Default)]
pub(crate) struct Flow {
    root: Link,
    /// How many levels of branches are above the leaves.
    height: u32,
    /// Whether control never gets here.
    pub(crate) is_dead: bool,
}

fn slot(index: u32, level: u32) -> usize {
    (index >> (level * BITS)) as usize % WIDTH
}

impl Flow {
    pub(crate) fn dead() -> Self {
        Self { is_dead: true, ..Self::default() }
    }

    fn covers(&self, index: u32) -> bool {
        u64::from(index) >> ((self.height + 1) * BITS) == 0
    }

    fn grow(&mut self) {
        self.root = self.root.take().map(|root| {
            let mut children: [Link; WIDTH] = Default::default();
            children[0] = Some(root);
            Rc::new(Trie::Branch(children))
        });
        self.height += 1;
    }

    pub(crate) fn get(&self, Reference(index): Reference) -> Option<Type> {
        let mut node = self.root.as_deref().filter(|_| self.covers(index))?;
        let mut level = self.height;
        loop {
            match node {
                Trie::Leaf(types) => return types[slot(index, 0)],
                Trie::Branch(children) => node = children[slot(index, level)].as_deref()?,
            }
            level -= 1;
        }
    }

    pub(crate) fn set(&mut self, reference: Reference, ty: Option<Type>) {
        if self.get(reference) == ty {
            return;
        }
        while !self.covers(reference.0) {
            self.grow();
        }
        let (mut link, mut level) = (&mut self.root, self.height);
        loop {
            let empty = || {
                Rc::new(if level == 0 {
                    Trie::Leaf([None; WIDTH])
                } else {
                    Trie::Branch(Default::default())
                })
            };
            match Rc::make_mut(link.get_or_insert_with(empty)) {
                Trie::Leaf(types) => return types[slot(reference.0, 0)] = ty,
                Trie::Branch(children) => link = &mut children[slot(reference.0, level)],
            }
            level -= 1;
        }
    }

    /// Calls `visit` with each reference for which the two differ, and what each has for it.
    pub(crate) fn for_each_difference(
        &self,
        other: &Self,
        mut visit: impl FnMut(Reference, Option<Type>, Option<Type>),
    ) {
        let (mut left, mut right) = (self.clone(), other.clone());
        while left.height != right.height {
            if left.height < right.height { left.grow() } else { right.grow() }
        }
        differences(left.root.as_ref(), right.root.as_ref(), 0, &mut visit);
    }
}

fn differences(
    left: Option<&Rc<Trie>>,
    right: Option<&Rc<Trie>>,
    prefix: u32,
    visit: &mut impl FnMut(Reference, Option<Type>, Option<Type>),
) {
    if left.map(Rc::as_ptr) == right.map(Rc::as_ptr) {
        return;
    }
    let index = |position: usize| prefix << BITS | position as u32;
    let sides = [left, right].map(|side| side.map(Rc::as_ref));
    if sides.iter().any(|side| matches!(side, Some(Trie::Leaf(_)))) {
        let [left, right] = sides.map(|side| match side {
            Some(Trie::Leaf(types)) => types,
            _ => &[None; WIDTH],
        });
        for position in (0..WIDTH).filter(|&it| left[it] != right[it]) {
            visit(Reference(index(position)), left[position], right[position]);
        }
        return;
    }
    for position in 0..WIDTH {
        let [left, right] = sides.map(|side| match side {
            Some(Trie::Branch(children)) => children[position].as_ref(),
            _ => None,
        });
        differences(left, right, index(position), visit);
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn behaves_as_a_map_and_finds_exactly_the_differences() {
        let mut rng = fastrand::Rng::with_seed(7);
        let mut flows = [Flow::default(), Flow::default()];
        let mut models = [BTreeMap::new(), BTreeMap::new()];
        for _ in 0..2000 {
            let (side, index) = (rng.usize(..2), rng.u32(..5000) >> rng.u32(..10));
            let ty = [None, Some(Type::NUMBER), Some(Type::STRING)][rng.usize(..3)];
            flows[side].set(Reference(index), ty);
            models[side].insert(index, ty);
            if rng.usize(..200) == 0 {
                (flows[1 - side], models[1 - side]) = (flows[side].clone(), models[side].clone());
            }
        }
        let expected = |side: usize, index| models[side].get(&index).copied().flatten();
        assert!((0..6000).all(|index| flows[0].get(Reference(index)) == expected(0, index)));
        let mut found = Vec::new();
        flows[0].for_each_difference(&flows[1], |reference, _, _| found.push(reference.0));
        assert_eq!(
            found,
            Vec::from_iter((0..6000).filter(|&it| expected(0, it) != expected(1, it)))
        );
    }
}
