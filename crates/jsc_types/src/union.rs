//! Unions, in their normal form.

use smallvec::SmallVec;

use crate::{BuiltInClass, ClassFlags, Graph, Rules, Type, TypeKind};

/// Joins of more members than this are left as they are, since reducing compares every pair.
const REDUCTION_LIMIT: usize = 12;
/// Joining or narrowing a union of more members than this gives the unknown type.
const FLOW_LIMIT: usize = 500;

pub(crate) type Types = SmallVec<[Type; 8]>;

/// The members of a union, or the one type that is not a union.
#[derive(Clone)]
enum Members<'a> {
    One(Option<Type>),
    Many(std::slice::Iter<'a, Type>),
}

impl Iterator for Members<'_> {
    type Item = Type;

    #[inline]
    fn next(&mut self) -> Option<Type> {
        match self {
            Self::One(only) => only.take(),
            Self::Many(members) => members.next().copied(),
        }
    }
}

impl<'a> Graph<'a> {
    /// The members of `ty` if it is a union, none if it is never, and otherwise `ty` alone.
    #[inline]
    pub fn alternatives(self, ty: Type) -> impl Iterator<Item = Type> + Clone + use<'a> {
        match self.union_members(ty) {
            Some(members) => Members::Many(members.iter()),
            None => Members::One(Some(ty).filter(|&it| it != Type::NEVER)),
        }
    }

    #[inline]
    fn union_members(self, ty: Type) -> Option<&'a [Type]> {
        match ty.is_union().then(|| self.kind(ty))? {
            TypeKind::Union(members) => Some(members),
            _ => None,
        }
    }

    /// Whether `ty` is a union.
    #[inline]
    pub fn is_union(self, ty: Type) -> bool {
        ty.is_union()
    }

    /// Whether `member` is `ty` or one of its alternatives.
    pub fn has_alternative(self, ty: Type, member: Type) -> bool {
        match self.union_members(ty) {
            Some(members) if members.len() <= 64 => members.contains(&member),
            Some(members) => self.is_among(members, member),
            None => ty == member,
        }
    }

    /// A finding may name the first member that is at fault, so a new variable in some other file
    /// must not change the order.
    fn order(self, ty: Type) -> ((u64, u32), u64, u32) {
        let entry = self.store.entry(ty);
        (entry.rank, entry.fingerprint, ty.0)
    }

    fn is_among(self, sorted: &[Type], ty: Type) -> bool {
        sorted.binary_search_by_key(&self.order(ty), |&it| self.order(it)).is_ok()
    }

    /// The type of a value that has any of `types`.
    pub fn union(self, types: impl IntoIterator<Item = Type>) -> Type {
        let mut members = Types::new();
        types.into_iter().for_each(|ty| members.extend(self.alternatives(ty)));
        if members.len() > 1 {
            let all_first = self.rules.has(Rules::TOP_ABSORBS_UNKNOWN);
            for absorbing in
                if all_first { [Type::ALL, Type::UNKNOWN] } else { [Type::UNKNOWN, Type::ALL] }
            {
                if members.contains(&absorbing) {
                    return absorbing;
                }
            }
            members.sort_unstable_by_key(|member| member.0);
            members.dedup();
            members.sort_by_cached_key(|&member| self.order(member));
            let is_kept = |it: Type| !it.is_nullish() || it == Type::VOID;
            if !self.rules.has(Rules::STRICT_NULL) && members.iter().any(|&it| is_kept(it)) {
                members.retain(|it| is_kept(*it));
            }
            self.absorb_literals(&mut members);
        }
        match members[..] {
            [] => Type::NEVER,
            [only] => only,
            _ => self.intern(TypeKind::Union(members.into_vec().into())),
        }
    }

    /// Drops the literals that another member covers, and makes `true|false` into `boolean`.
    fn absorb_literals(self, members: &mut Types) {
        let literal = |ty| match self.kind(ty) {
            TypeKind::Literal { value, is_fresh } => Some((*value, *is_fresh)),
            _ => None,
        };
        if !members.iter().any(|&member| literal(member).is_some()) {
            return;
        }
        let has = |wanted| {
            let mut values = members.iter().filter_map(|&member| literal(member));
            values.any(|(value, _)| value == crate::Literal::Boolean(wanted))
        };
        if has(true) && has(false) && !members.contains(&Type::BOOLEAN) {
            members.push(Type::BOOLEAN);
            members.sort_unstable_by_key(|&member| self.order(member));
        }
        let all = members.clone();
        members.retain(|&mut member| {
            literal(member).is_none_or(|(value, is_fresh)| {
                !(self.is_among(&all, value.primitive())
                    || is_fresh && self.is_among(&all, self.literal(value)))
            })
        });
    }

    /// `left|right`
    #[inline]
    pub fn either(self, left: Type, right: Type) -> Type {
        if left == right {
            return left;
        }
        let compute = || self.with_member(left, right).unwrap_or_else(|| self.union([left, right]));
        self.memo.pairs.get_or((left, right, self.rules), compute, || true)
    }

    /// `union|added`, where that only puts one object type in its place. Each branch of a long
    /// `switch` may add one, and sorting all members every time would be most of the work.
    fn with_member(self, union: Type, added: Type) -> Option<Type> {
        let members = self
            .union_members(union)
            .filter(|_| self.rules.has(Rules::STRICT_NULL) && self.is_object(added))?;
        let Err(position) = members.binary_search_by_key(&self.order(added), |&it| self.order(it))
        else {
            return Some(union);
        };
        let (before, after) = members.split_at(position);
        Some(self.intern(TypeKind::Union([before, &[added], after].concat().into())))
    }

    /// `ty|undefined`, where the rules tell the difference.
    pub fn or_undefined(self, ty: Type) -> Type {
        if self.rules.has(Rules::STRICT_NULL) { self.either(ty, Type::UNDEFINED) } else { ty }
    }

    /// The union of `map` of each alternative of `ty`.
    pub fn map_union(self, ty: Type, mut map: impl FnMut(Type) -> Type) -> Type {
        let Some(members) = self.union_members(ty) else {
            return if ty == Type::NEVER { ty } else { map(ty) };
        };
        let mapped: Types = members.iter().map(|&member| map(member)).collect();
        if mapped[..] == members[..] { ty } else { self.union(mapped) }
    }

    /// The alternatives of `ty` that satisfy `keep`.
    pub fn filter_union(self, ty: Type, mut keep: impl FnMut(Type) -> bool) -> Type {
        self.map_union(ty, |member| if keep(member) { member } else { Type::NEVER })
    }

    /// `ty` without `null` and `undefined`.
    pub fn non_nullish(self, ty: Type) -> Type {
        match self.union_members(ty) {
            Some(&[one, other]) if one.is_nullish() != other.is_nullish() => {
                if one.is_nullish() {
                    other
                } else {
                    one
                }
            }
            Some(_)
                if !self.has_alternative(ty, Type::NULL)
                    && !self.has_alternative(ty, Type::UNDEFINED)
                    && !self.has_alternative(ty, Type::VOID) =>
            {
                ty
            }
            _ => self.filter_union(ty, |member| !member.is_nullish()),
        }
    }

    /// `ty` without `null` and `undefined`, unless it has nothing else.
    pub fn reduce_nullish(self, ty: Type) -> Type {
        Some(self.non_nullish(ty)).filter(|&it| it != Type::NEVER).unwrap_or(ty)
    }

    /// Whether `ty` has too many members to be built up, or taken apart, one test at a time.
    pub fn is_vast(self, ty: Type) -> bool {
        self.union_members(ty).is_some_and(|members| members.len() > FLOW_LIMIT)
    }

    /// The type where two paths meet: a union without the members that another one covers.
    pub fn join(self, left: Type, right: Type) -> Type {
        if left == right {
            left
        } else {
            Some(self.reduce(self.recombined(self.either(left, right))))
                .filter(|&it| !self.is_vast(it))
                .unwrap_or(Type::UNKNOWN)
        }
    }

    /// `ty` without the alternatives that another one covers.
    pub fn reduce(self, ty: Type) -> Type {
        self.merge_all(ty, |left, right| self.merge(left, right))
    }

    fn merge_all(self, ty: Type, merge: impl Fn(Type, Type) -> Option<Type>) -> Type {
        let Some(members) = self.union_members(ty) else { return ty };
        if members.len() > REDUCTION_LIMIT
            || members.iter().filter(|it| !it.is_nullish()).count() < 2
        {
            return ty;
        }
        let mut kept = Types::new();
        for &member in members {
            let mut merged = member;
            kept.retain(|&mut other| merge(other, merged).map(|both| merged = both).is_none());
            kept.push(merged);
        }
        if kept.len() == members.len() { ty } else { self.union(kept) }
    }

    /// `ty` with its functions merged into one, and its instances of each class, where the rules
    /// have coarse joins. Unlike [`Graph::reduce`] it keeps a subclass beside its ancestor.
    pub fn coarsen(self, ty: Type) -> Type {
        let is_alike = |a: Type, b: Type| match (self.kind(a), self.kind(b)) {
            (TypeKind::Instance(a, _), TypeKind::Instance(b, _)) => a == b,
            _ => self.is_function(a) && self.is_function(b),
        };
        match self.rules.has(Rules::COARSE_JOINS) {
            true => self.merge_all(ty, |a, b| is_alike(a, b).then(|| self.merge(a, b))?),
            false => ty,
        }
    }

    fn is_function(self, ty: Type) -> bool {
        matches!(self.kind(ty), TypeKind::Function(_) | TypeKind::Constructor(_))
    }

    /// One type that can take the place of both `left` and `right` in a union.
    fn merge(self, left: Type, right: Type) -> Option<Type> {
        let is_coarse = self.rules.has(Rules::COARSE_JOINS);
        let covering = || {
            let pairs = [(left, right), (right, left)].into_iter();
            pairs.filter(|&(lesser, greater)| self.covers(greater, lesser)).map(|it| it.1).next()
        };
        match (self.kind(left), self.kind(right)) {
            (TypeKind::Instance(a, _), TypeKind::Instance(b, _))
                if a == b && is_coarse && !self.is_built_in(*a, BuiltInClass::ReadonlyArray) =>
            {
                Some(self.instance(*a, &[]))
            }
            (TypeKind::Function(a), TypeKind::Function(b)) if is_coarse => {
                // A function of which a part is unknown is not compared with another.
                let is_vague = |it: &crate::Signature| {
                    it.returns == Type::UNKNOWN || it.params.iter().any(|it| it.ty == Type::UNKNOWN)
                };
                let are_alike = a.params == b.params && a.constructs == b.constructs;
                if (is_vague(a) || is_vague(b)) && !(are_alike && a.returns == b.returns) {
                    return Some(self.built_in(BuiltInClass::Function, &[]));
                }
                let returns = || self.join(a.returns, b.returns);
                let alike = || {
                    let this = a.this.filter(|_| a.this == b.this);
                    self.function(crate::Signature {
                        this,
                        returns: returns(),
                        origin: None,
                        ..a.clone()
                    })
                };
                are_alike
                    .then(alike)
                    .or_else(covering)
                    .or_else(|| Some(self.built_in(BuiltInClass::Function, &[])))
            }
            _ if is_coarse && self.is_function(left) && self.is_function(right) => {
                Some(self.built_in(BuiltInClass::Function, &[]))
            }
            _ => covering(),
        }
    }

    /// Whether `lesser` adds nothing to a union with `greater`. Having the right members is not
    /// enough, since those that `greater` lacks would be lost.
    fn covers(self, greater: Type, lesser: Type) -> bool {
        if self.is_unknown(greater) || self.is_unknown(lesser) {
            return false;
        }
        match (self.kind(greater), self.kind(lesser)) {
            (TypeKind::Instance(class, _), _) if self.is_object(lesser) => {
                let is_map =
                    self.rules.has(Rules::COARSE_JOINS) && !self.indexers(greater).is_empty();
                let is_ancestor = self.is_built_in(*class, BuiltInClass::Object) && !is_map
                    || self.as_ancestor(lesser, *class).is_some()
                        && !self.class(*class).is(ClassFlags::STRUCTURAL);
                is_ancestor && self.is_assignable(lesser, greater)
            }
            (_, TypeKind::Enum(id)) => self.enum_element(*id) == greater,
            _ => false,
        }
    }
}
