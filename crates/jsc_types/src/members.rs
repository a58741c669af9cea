//! What a type has: properties along its prototype chain, ancestors, signatures and elements.

use jsc_diagnostics::{Name, with_stack};

use crate::{
    BuiltInClass, ClassFlags, DeclId, Graph, ObjectFlags, Param, ParamKind, Property,
    PropertyFlags, Rules, Side, Substitution, Type, TypeKind,
};

/// One class in so many of a chain keeps what it inherits for good, and so ends a later walk up.
const LANDING_SPACING: u32 = 32;

/// A property that a lookup found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Member {
    /// Its type, without the `undefined` that being optional adds.
    pub ty: Type,
    /// What is true of it.
    pub flags: PropertyFlags,
    /// Its declaration, unless it is part of a written or inferred object type.
    pub declaration: Option<DeclId>,
}

impl Member {
    /// A member that exists because its object may have any property.
    pub fn implied(ty: Type) -> Self {
        Self { ty, flags: PropertyFlags::IMPLIED, declaration: None }
    }

    /// Whether any of `flags` is set.
    pub fn is(&self, flags: PropertyFlags) -> bool {
        self.flags.intersects(flags)
    }
}

impl From<&Property> for Member {
    fn from(property: &Property) -> Self {
        Self { ty: property.ty, flags: property.flags, declaration: None }
    }
}

impl<'a> Graph<'a> {
    /// The object type whose members a value of `ty`, which is not a union, has.
    pub fn boxed(self, ty: Type) -> Type {
        let wrapper = match self.kind(ty) {
            TypeKind::String => BuiltInClass::String,
            TypeKind::Number => BuiltInClass::Number,
            TypeKind::Boolean => BuiltInClass::Boolean,
            TypeKind::BigInt => BuiltInClass::BigInt,
            TypeKind::Symbol => BuiltInClass::Symbol,
            TypeKind::Literal { value, .. } => return self.boxed(value.primitive()),
            TypeKind::Enum(_)
            | TypeKind::Parameter(_)
            | TypeKind::Intersection(_)
            | TypeKind::Operator(..)
            | TypeKind::Computed(..)
                if self.base(ty) != ty =>
            {
                return self.map_union(self.non_nullish(self.base(ty)), |it| self.boxed(it));
            }
            TypeKind::Tuple(elements) => return self.array(self.element_union(elements)),
            TypeKind::ReadonlyTuple(elements) => {
                return self.list(self.element_union(elements), true);
            }
            TypeKind::Like(inner) | TypeKind::Wrap(inner) => {
                return self.boxed(self.expand(*inner));
            }
            _ => return ty,
        };
        self.built_in(wrapper, &[])
    }

    /// The property `name` of `ty`, inherited or not. Of a union, one that every member has.
    pub fn member(self, ty: Type, name: Name) -> Option<Member> {
        self.specific_member(ty, name).or_else(|| self.common_member(ty, name))
    }

    /// The member that `ty` has by being a function or an object at all.
    pub fn common_member(self, ty: Type, name: Name) -> Option<Member> {
        let of =
            |class| self.class_member(self.declarations.built_in(class)?, Side::Instance, name);
        let as_function = self.is_callable(ty).then(|| of(BuiltInClass::Function)).flatten();
        let is_object = self
            .alternatives(self.boxed(ty))
            .all(|it| self.is_object(self.boxed(it)) || self.is_generic(it));
        as_function.or_else(|| is_object.then(|| of(BuiltInClass::Object)).flatten())
    }

    /// The property `name` of `ty`, leaving out what all objects and all functions have.
    pub fn specific_member(self, ty: Type, name: Name) -> Option<Member> {
        let member = self.unbound_member(ty, name)?;
        if !member.ty.is_generic() {
            return Some(member);
        }
        let bind = || {
            let receiver = Substitution::new(&[Type::THIS], &[ty]);
            if self.mentions(member.ty, Type::THIS) {
                self.substitute(member.ty, &receiver)
            } else {
                member.ty
            }
        };
        let ty = self
            .memo
            .bound_members
            .get_or((member.ty, ty, self.rules), bind, || self.may_remember());
        Some(Member { ty, ..member })
    }

    /// Like [`Graph::specific_member`], with the type `this` left as it is.
    fn unbound_member(self, ty: Type, name: Name) -> Option<Member> {
        if ty == Type::UNKNOWN {
            return None;
        }
        self.memo.members.get_or(
            (ty, name, self.rules),
            || self.find_member(ty, name),
            || self.may_remember(),
        )
    }

    /// An element, or the length, of a tuple.
    fn tuple_member(self, tuple: Type, elements: &[Param], name: Name) -> Option<Member> {
        let mut flags = PropertyFlags::empty();
        flags.set(PropertyFlags::READ_ONLY, self.is_readonly_list(tuple));
        if name == "length" {
            return Some(Member { ty: self.length_of(elements), flags, declaration: None });
        }
        let position = name.parse().ok()?;
        let element = match self.rules.has(Rules::SYMBOLIC_OPERATORS) {
            true => *elements.iter().take_while(|it| it.kind != ParamKind::Rest).nth(position)?,
            false => Param::at(elements, position)?,
        };
        flags.set(PropertyFlags::OPTIONAL, element.kind == ParamKind::Optional);
        Some(Member { ty: element.ty, flags, declaration: None })
    }

    fn find_member(self, ty: Type, name: Name) -> Option<Member> {
        let own = |owner, side| self.declarations.own_member(owner, side, name, self.rules);
        if let Some(elements) = self.tuple_elements(ty)
            && (name.parse::<usize>().is_ok()
                || name == "length" && self.rules.has(Rules::SYMBOLIC_OPERATORS))
        {
            return self.tuple_member(ty, elements, name);
        }
        if self.is_open(ty) && self.rules.has(Rules::SYMBOLIC_OPERATORS) {
            let constraint = self.base_constraint(ty);
            if constraint != ty {
                return self.unbound_member(self.non_nullish(constraint), name);
            }
        }
        let is_intersection = matches!(self.kind(ty), TypeKind::Intersection(_));
        match self.kind(if is_intersection { ty } else { self.boxed(ty) }) {
            TypeKind::Instance(class, arguments) => {
                let member = self.class_member(*class, Side::Instance, name)?;
                Some(Member { ty: self.instantiate(member.ty, *class, arguments), ..member })
            }
            TypeKind::Prototype(class) if self.rules.has(Rules::PROTOTYPES_ARE_INSTANCES) => {
                self.specific_member(self.instance(*class, &[]), name)
            }
            TypeKind::Prototype(class) => self.class_member(*class, Side::Prototype, name),
            TypeKind::Constructor(class) => self.static_member(*class, name),
            TypeKind::EnumObject(id) => own(*id, Side::Static),
            TypeKind::Function(signature) => own(signature.origin?, Side::Static),
            TypeKind::Object(object) => {
                let declared = || own(object.origin?, Side::Static);
                object.property(name).map(Member::from).or_else(declared)
            }
            TypeKind::Intersection(parts) => {
                // A parameter's bound says less than the part that a test has added to it.
                let is_parameter = |it: &&Type| {
                    matches!(self.kind(**it), TypeKind::Parameter(_))
                        && self.is_union(self.base(**it))
                };
                let found = parts
                    .iter()
                    .filter(|it| !is_parameter(it))
                    .filter_map(|&part| self.unbound_member(self.expand(part), name));
                found.reduce(|a, b| Member {
                    ty: self.intersection([a.ty, b.ty]),
                    flags: a.flags & b.flags,
                    ..a
                })
            }
            TypeKind::Union(members) => {
                let found: Option<Vec<Member>> =
                    members.iter().map(|&it| self.member(it, name)).collect();
                let found = found?;
                let flags = found.iter().fold(PropertyFlags::empty(), |all, it| all | it.flags);
                Some(Member { ty: self.union(found.iter().map(|it| it.ty)), flags, ..found[0] })
            }
            _ => None,
        }
    }

    /// A member of the instances, or of the prototype, of `class`, in terms of its own parameters.
    fn class_member(self, class: DeclId, side: Side, name: Name) -> Option<Member> {
        let own = |side| self.declarations.own_member(class, side, name, self.rules);
        let found = match (side == Side::Instance).then(|| own(Side::Instance)).flatten() {
            Some(member) if member.is(PropertyFlags::INFERRED) => own(Side::Prototype)
                .or_else(|| self.inherited_member(class, name))
                .filter(|it| !it.is(PropertyFlags::INFERRED))
                .or(Some(member)),
            Some(member) if self.rules.has(Rules::PROTOTYPE_DECLARATIONS_WIN) => {
                own(Side::Prototype).filter(|it| !it.is(PropertyFlags::INFERRED)).or(Some(member))
            }
            Some(member) => Some(member),
            None => own(Side::Prototype),
        };
        found.or_else(|| self.inherited_member(class, name))
    }

    /// The member `name` that the class `id` inherits, in terms of its own parameters. A class
    /// inherits from its interfaces only if it is abstract or an interface itself.
    pub fn inherited_member(self, id: DeclId, name: Name) -> Option<Member> {
        let class = self.class(id);
        if class.depth == 0 || !class.depth.is_multiple_of(LANDING_SPACING) {
            return self.find_inherited_member(id, name);
        }
        let key = (id, name, self.rules);
        if let Some(&known) = self.memo.landings.borrow().get(&key) {
            return known;
        }
        let found = self.find_inherited_member(id, name);
        if self.may_remember() {
            self.memo.landings.borrow_mut().insert(key, found);
        }
        found
    }

    fn find_inherited_member(self, id: DeclId, name: Name) -> Option<Member> {
        let (class, base) = (self.class(id), self.base_to_search(id, name));
        let of_base = base.and_then(|base| with_stack(|| self.unbound_member(base, name)));
        let promises = ClassFlags::INTERFACE | ClassFlags::ABSTRACT | ClassFlags::BUILT_IN;
        if class.is(ClassFlags::WITHOUT_CODE) {
            return self.interface_member(id, &class.interfaces, name).or(of_base);
        }
        if of_base.is_some() || !class.is(promises) {
            return of_base;
        }
        self.interface_member(id, &class.interfaces, name)
    }

    /// The first member `name` that one of `interfaces`, which are supertypes of `heir`, or an
    /// ancestor of one declares.
    pub fn interface_member(self, heir: DeclId, interfaces: &[Type], name: Name) -> Option<Member> {
        let declared_by = |interface| {
            let TypeKind::Instance(class, arguments) = self.kind(interface) else { return None };
            let own = |side| self.declarations.own_member(*class, side, name, self.rules);
            let member = own(Side::Instance).or_else(|| own(Side::Prototype))?;
            Some(Member { ty: self.instantiate(member.ty, *class, arguments), ..member })
        };
        match self.possible_declarers(heir, name) {
            Some(few) => few.into_iter().find_map(declared_by),
            // Each link of a chain of single ancestors then remembers what it has found.
            None if let [only] = *interfaces
                && self.class(heir).is(ClassFlags::STRUCTURAL)
                && self.rules.has(Rules::STRUCTURAL_CLASSES) =>
            {
                with_stack(|| self.unbound_member(only, name))
            }
            None => self.ancestry(interfaces).find_map(declared_by),
        }
    }

    fn static_member(self, mut class: DeclId, name: Name) -> Option<Member> {
        if name == "prototype" {
            let ty = self.make(TypeKind::Prototype(class));
            return Some(Member { ty, flags: PropertyFlags::empty(), declaration: None });
        }
        loop {
            let own = self.declarations.own_member(class, Side::Static, name, self.rules);
            if own.is_some() || !self.class(class).is(ClassFlags::CLASS_SYNTAX) {
                return own;
            }
            class = self.class_of(self.base_to_search(class, name)?)?;
        }
    }

    /// The names of the members of `ty`, sorted, leaving out what all objects have.
    pub fn member_names(self, ty: Type) -> Vec<Name> {
        let mut names = self.mentioned_names(ty);
        names.sort_unstable();
        names.dedup();
        names
    }

    /// Like [`Graph::member_names`], but in no order and perhaps with repeats.
    pub fn mentioned_names(self, ty: Type) -> Vec<Name> {
        let own = |owner, side| self.declarations.own_member_names(owner, side);
        let collect = |instance: Type| -> Vec<Name> {
            let classes = self.ancestry(&[instance]).filter_map(|it| self.class_of(it));
            let classes = classes.filter(|&class| !self.is_built_in(class, BuiltInClass::Object));
            classes
                .flat_map(|it| [own(it, Side::Instance), own(it, Side::Prototype)])
                .flatten()
                .collect()
        };
        // Where all classes are compared by their members, each is asked again and again.
        let of_instance = |instance: Type| {
            let Some(class) =
                self.class_of(instance).filter(|_| self.rules.has(Rules::STRUCTURAL_CLASSES))
            else {
                return collect(instance);
            };
            let known = self.memo.names.borrow().get(&class).cloned();
            known.unwrap_or_else(|| {
                let names = collect(instance);
                if self.may_remember() && self.class(class).shortcuts.is_none() {
                    self.memo.names.borrow_mut().insert(class, names.clone());
                }
                names
            })
        };
        let boxed = self.boxed(ty);
        match self.kind(boxed) {
            TypeKind::Instance(..) if let Some(elements) = self.tuple_elements(ty) => {
                let fixed = elements.iter().take_while(|it| it.kind != ParamKind::Rest).count();
                let mut names: Vec<Name> = of_instance(boxed);
                names.extend((0..fixed).map(|it| Name::from(&it.to_string())));
                names
            }
            TypeKind::Instance(..) => of_instance(boxed),
            TypeKind::Prototype(class) => of_instance(self.instance(*class, &[])),
            TypeKind::Constructor(id) | TypeKind::EnumObject(id) => own(*id, Side::Static),
            TypeKind::Function(it) => it.origin.map(|id| own(id, Side::Static)).unwrap_or_default(),
            TypeKind::Object(object) => {
                let declared = object.origin.into_iter().flat_map(|id| own(id, Side::Static));
                object.properties.iter().map(|property| property.name).chain(declared).collect()
            }
            TypeKind::Intersection(parts) | TypeKind::Union(parts) => {
                parts.iter().flat_map(|&part| self.mentioned_names(self.expand(part))).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The members of `ty` by name, leaving out what all objects have.
    pub fn members(self, ty: Type) -> impl Iterator<Item = (Name, Member)> {
        let names = self.member_names(ty).into_iter();
        names.filter_map(move |name| Some((name, self.specific_member(ty, name)?)))
    }

    /// The type that reading `member` gives.
    pub fn read_type(self, member: Member) -> Type {
        let ty = self.expand(member.ty);
        if member.is(PropertyFlags::OPTIONAL) { self.or_undefined(ty) } else { ty }
    }

    /// Whether `ty`, which is not a union, is an object with any of `flags`.
    pub fn has_object_flag(self, ty: Type, flags: ObjectFlags) -> bool {
        match self.kind(ty) {
            TypeKind::Object(object) => object.flags.intersects(flags),
            TypeKind::Intersection(parts) => {
                parts.iter().any(|&part| self.has_object_flag(part, flags))
            }
            TypeKind::Instance(class, _) => {
                let class = self.class(*class);
                flags.contains(ObjectFlags::STRUCT) && class.is(ClassFlags::STRUCT)
                    || flags.contains(ObjectFlags::OPEN) && class.is(ClassFlags::OPEN)
                    || flags.contains(ObjectFlags::DICT) && class.is(ClassFlags::DICT)
                    || flags.contains(ObjectFlags::INCOMPLETE) && class.is(ClassFlags::UNKNOWN_BASE)
            }
            TypeKind::Constructor(class) | TypeKind::Prototype(class) => {
                flags.contains(ObjectFlags::INCOMPLETE)
                    && self.class(*class).is(ClassFlags::UNKNOWN_BASE)
            }
            _ => false,
        }
    }
}
