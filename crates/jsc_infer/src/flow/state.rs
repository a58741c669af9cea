//! A persistent map from references to types. A copy costs nothing, and a join costs only as much
//! as one side differs from what the other has already taken in. So neither many variables nor many
//! branches make a body quadratic.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use jsc_types::Type;

use super::Reference;

const BITS: u32 = 4;
const WIDTH: usize = 1 << BITS;

#[derive(Clone)]
struct Node {
    trie: Trie,
    /// The last nodes that were joined into this one, which would add nothing a second time. Each
    /// `break` of a `switch` brings most of what the one before it brought.
    absorbed: RefCell<[Weak<Node>; 2]>,
}

#[derive(Clone)]
enum Trie {
    Leaf([Option<Type>; WIDTH]),
    Branch([Link; WIDTH]),
}

type Link = Option<Rc<Node>>;

/// Gives the entry of a reference where two different ones meet.
type Meet<'a> = &'a dyn Fn(Reference, Option<Type>, Option<Type>) -> Option<Type>;

impl Node {
    fn new(trie: Trie) -> Rc<Self> {
        Rc::new(Self { trie, absorbed: RefCell::default() })
    }

    fn has_absorbed(&self, other: &Link) -> bool {
        let is_other =
            |it: &Weak<Node>| other.as_ref().is_some_and(|o| it.as_ptr() == Rc::as_ptr(o));
        self.absorbed.borrow().iter().any(is_other)
    }

    fn absorb(&self, other: &Link) {
        let Some(other) = other else { return };
        let mut absorbed = self.absorbed.borrow_mut();
        absorbed.swap(0, 1);
        absorbed[0] = Rc::downgrade(other);
    }
}

fn is_same(left: &Link, right: &Link) -> bool {
    left.as_ref().map(Rc::as_ptr) == right.as_ref().map(Rc::as_ptr)
}

fn types_of(link: &Link) -> &[Option<Type>; WIDTH] {
    match link.as_deref().map(|node| &node.trie) {
        Some(Trie::Leaf(types)) => types,
        _ => &[None; WIDTH],
    }
}

fn child_of(link: &Link, position: usize) -> &Link {
    match link.as_deref().map(|node| &node.trie) {
        Some(Trie::Branch(children)) => &children[position],
        _ => &None,
    }
}

/// The narrowed types at one point. A reference without an entry has its declared type.
#[derive(Clone, Default)]
pub(crate) struct Flow {
    root: Link,
    /// How many levels of branches are above the leaves.
    height: u32,
    /// Whether control never gets here.
    pub(crate) is_dead: bool,
    /// Whether it gets here only after an exception.
    pub(crate) has_thrown: bool,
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
            Node::new(Trie::Branch(children))
        });
        self.height += 1;
    }

    pub(crate) fn get(&self, Reference(index): Reference) -> Option<Type> {
        let mut node = self.root.as_deref().filter(|_| self.covers(index))?;
        let mut level = self.height;
        loop {
            match &node.trie {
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
                Node::new(if level == 0 {
                    Trie::Leaf([None; WIDTH])
                } else {
                    Trie::Branch(Default::default())
                })
            };
            let node = Rc::make_mut(link.get_or_insert_with(empty));
            node.absorbed.take();
            match &mut node.trie {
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
        let (left, right) = level_with(self.clone(), other.clone());
        differences(&left.root, &right.root, left.height, 0, &mut visit);
    }

    /// Has what both have, and the answer of `meet` where they differ. Meeting a type again must
    /// change nothing, since that is often skipped.
    pub(super) fn join(self, other: Self, meet: Meet<'_>) -> Self {
        let (left, right) = level_with(self, other);
        Self { root: join(&left.root, &right.root, left.height, 0, meet), ..left }
    }
}

fn level_with(mut left: Flow, mut right: Flow) -> (Flow, Flow) {
    while left.height != right.height {
        if left.height < right.height { left.grow() } else { right.grow() }
    }
    (left, right)
}

fn differences(
    left: &Link,
    right: &Link,
    level: u32,
    prefix: u32,
    visit: &mut impl FnMut(Reference, Option<Type>, Option<Type>),
) {
    if is_same(left, right) {
        return;
    }
    for position in 0..WIDTH {
        let index = prefix << BITS | position as u32;
        if level > 0 {
            differences(
                child_of(left, position),
                child_of(right, position),
                level - 1,
                index,
                visit,
            );
        } else if let [a, b] = [left, right].map(|side| types_of(side)[position])
            && a != b
        {
            visit(Reference(index), a, b);
        }
    }
}

fn join(left: &Link, right: &Link, level: u32, prefix: u32, meet: Meet<'_>) -> Link {
    let covers = |a: &Link, b: &Link| a.as_ref().is_some_and(|it| it.has_absorbed(b));
    if is_same(left, right) || covers(left, right) {
        return left.clone();
    }
    if covers(right, left) {
        return right.clone();
    }
    let index = |position: usize| prefix << BITS | position as u32;
    let (trie, is_left) = if level == 0 {
        let (a, b) = (types_of(left), types_of(right));
        let types = std::array::from_fn(|it| match a[it] == b[it] {
            true => a[it],
            false => meet(Reference(index(it)), a[it], b[it]),
        });
        (Trie::Leaf(types), types == *a)
    } else {
        let children: [Link; WIDTH] = std::array::from_fn(|it| {
            join(child_of(left, it), child_of(right, it), level - 1, index(it), meet)
        });
        let is_left = (0..WIDTH).all(|it| is_same(&children[it], child_of(left, it)));
        (Trie::Branch(children), is_left)
    };
    // Even an empty result gets a node, so that it can remember what it has absorbed.
    let joined = left.clone().filter(|_| is_left).unwrap_or_else(|| {
        let made = Node::new(trie);
        made.absorb(left);
        made
    });
    joined.absorb(right);
    Some(joined)
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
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

    /// Counts its calls, and keeps a type only where both sides have it.
    fn counted_join(left: Flow, right: Flow, calls: &Cell<usize>) -> Flow {
        left.join(right, &|_, a, b| {
            calls.set(calls.get() + 1);
            a.and(b).map(|_| Type::ALL)
        })
    }

    #[test]
    fn a_join_has_the_meeting_of_each_entry_whatever_was_joined_before() {
        let mut rng = fastrand::Rng::with_seed(11);
        let mut flows = vec![Flow::default(); 4];
        for _ in 0..3000 {
            let (target, other) = (rng.usize(..4), rng.usize(..4));
            if rng.bool() {
                let ty = [None, Some(Type::NUMBER), Some(Type::STRING)][rng.usize(..3)];
                flows[target].set(Reference(rng.u32(..300) >> rng.u32(..6)), ty);
                continue;
            }
            let (left, right) = (flows[target].clone(), flows[other].clone());
            flows[target] = counted_join(left.clone(), right.clone(), &Cell::new(0));
            for reference in (0..300).map(Reference) {
                let (a, b) = (left.get(reference), right.get(reference));
                let expected = if a == b { a } else { a.and(b).map(|_| Type::ALL) };
                assert_eq!(flows[target].get(reference), expected);
            }
        }
    }

    #[test]
    fn many_paths_that_each_change_one_entry_meet_in_linear_work() {
        const PATHS: u32 = 4000;
        let mut entry = Flow::default();
        (0..PATHS).for_each(|it| entry.set(Reference(it), Some(Type::NUMBER)));
        let calls = Cell::new(0);
        let joined = (0..PATHS).fold(entry.clone(), |joined, it| {
            let mut path = entry.clone();
            path.set(Reference(it), Some(Type::STRING));
            counted_join(joined, path, &calls)
        });
        assert!((0..PATHS).all(|it| joined.get(Reference(it)) == Some(Type::ALL)));
        assert!(calls.get() < PATHS as usize * WIDTH * 2, "{} meetings", calls.get());
    }
}
