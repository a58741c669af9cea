//! Reading properties with a dot.

use jsc_diagnostics::TextRange;
use jsc_hir::{ExprId, ExprKind, ModuleKind, Slot};
use jsc_jsdoc::Ident;
use jsc_lower::{Cause, symbol_id};
use jsc_types::{
    BuiltInClass, Member, ObjectFlags, PropertyFlags, Rules, SignatureFlags, Type, TypeKind,
};

use crate::checker::BodyChecker;
use crate::codes;
use crate::doubts::{Doubt, Presence};
use crate::expressions::Usage;
use crate::mismatches::Expectation;

/// After this many doubts and findings in a file, no spelling is suggested: each search reads
/// all the names of an object.
const SUGGESTED_LIMIT: usize = 500;
/// After this many in a file, a property of a vast union is unknown: each read visits all members.
const VAST_READ_LIMIT: usize = 100;

/// Why a property is mentioned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Read,
    /// To see whether it exists.
    Test,
    /// To see what `typeof` says of it.
    Probe,
    Write,
}

impl BodyChecker<'_, '_> {
    pub(crate) fn member(
        &mut self,
        id: ExprId,
        object: ExprId,
        name: Ident,
        is_optional: bool,
        usage: Usage,
    ) -> Type {
        let owner =
            self.evaluate(object, None, if is_optional { Usage::Tested } else { Usage::Read });
        if self.has(Rules::SYMBOLIC_OPERATORS)
            && matches!(self.file[object].kind, ExprKind::Name { name, binding: None } if name == "Symbol")
            && let Some(symbol) = jsc_types::Literal::well_known_symbol(&name.name)
        {
            return self.literal(symbol);
        }
        if owner == Type::NEVER
            && self.has(Rules::TESTS_INTERSECT)
            && !is_optional
            && !self.flow.is_dead
        {
            self.report(
                codes::INEXISTENT_PROPERTY,
                name.range,
                format!(
                    "{} has no value here, and so no property `{}`",
                    self.describe(object),
                    name.name
                ),
            );
            return Type::UNKNOWN;
        }
        let Some(owner) = self.dereference(object, owner, is_optional) else {
            let is_vast = self.graph.is_vast(owner);
            return self.give_up(id, if is_vast { Cause::Limit } else { Cause::Unmodelled });
        };
        if !self.check_dotted_access(owner, name.range) {
            return Type::UNKNOWN;
        }
        if self.program.options().polymer
            && matches!(self.file[object].kind, ExprKind::Member { name, .. } if name.name == "$")
        {
            // Polymer's map of the nodes that have an id.
            return self.narrowed(id).unwrap_or_else(|| self.element_type(owner, Type::STRING));
        }
        // A test of the object may have come after that of its property.
        let narrowed = self.narrowed(id).map(|narrowed| {
            let is_stale = self.has(Rules::TESTS_INTERSECT) && self.narrowed(object).is_some();
            let member = is_stale.then(|| self.lookup(owner, name.name)).flatten();
            member.map_or(narrowed, |it| self.within(narrowed, self.graph.read_type(it)))
        });
        if narrowed.is_some() && self.graph.is_union(owner) && usage != Usage::Probed {
            self.doubt_strictly(owner, name, object);
        }
        let ty = narrowed.unwrap_or_else(|| {
            self.declared_member(
                id,
                object,
                owner,
                name,
                if is_optional && usage != Usage::Probed { Usage::Tested } else { usage },
            )
        });
        let is_super = matches!(self.file[object].kind, ExprKind::Super)
            || matches!(self.graph.kind(owner), TypeKind::Prototype(_));
        if is_super && self.has(Rules::ABSTRACT_METHODS_ARE_UNCALLABLE) {
            self.check_not_abstract(ty, name);
        }
        ty
    }

    fn declared_member(
        &mut self,
        id: ExprId,
        object: ExprId,
        owner: Type,
        name: Ident,
        usage: Usage,
    ) -> Type {
        if self.program.summary(self.file.id).kind == ModuleKind::CommonJs
            && self.file.is_spelled(id, "module.exports")
            && owner == Type::UNKNOWN
        {
            return self
                .program
                .exports(self.file.id)
                .map_or(Type::UNKNOWN, |it| self.value_of(it));
        }
        if name.name == "constructor"
            && self.has(Rules::CONSTRUCTOR_PROPERTY_IS_EXACT)
            && matches!(self.file[object].kind, ExprKind::Member { name, .. } if name.name == "superClass_")
        {
            // Closure does not check what is passed up this way.
            return self.graph.built_in(jsc_types::BuiltInClass::Function, &[]);
        }
        let member =
            self.global_member(object, name.name).or_else(|| self.lookup(owner, name.name));
        let ty = match member.or_else(|| self.annotated_path(id)) {
            Some(member) if !self.graph.is_union(owner) => {
                if member.ty == Type::UNKNOWN {
                    self.doubt_strictly(owner, name, object);
                }
                self.read_member(member, name)
            }
            _ if self.is_vouched_for(object) => Type::UNKNOWN,
            _ => {
                let is_mere_mention = || {
                    self.has(Rules::LOOSE_PROPERTY_CHECKS) && self.file.dotted_name(id).is_some()
                };
                let access = match usage {
                    Usage::Probed => Access::Probe,
                    Usage::Tested | Usage::Guard => Access::Test,
                    Usage::Discarded if is_mere_mention() => Access::Test,
                    Usage::Discarded | Usage::Read | Usage::Returned => Access::Read,
                };
                self.read_property(owner, name, Some(object), access)
            }
        };
        self.unless_narrowable(ty, false)
    }

    /// Notes, for the strict checks alone, a mention of a property that `owner` may lack.
    pub(crate) fn doubt_strictly(&mut self, owner: Type, name: Ident, object: ExprId) {
        let graph = self.graph;
        if self.output.wants_strict_properties && self.has(Rules::LOOSE_PROPERTY_CHECKS) {
            let is_struct =
                graph.alternatives(owner).any(|it| graph.has_object_flag(it, ObjectFlags::STRUCT));
            let is_enum = matches!(graph.kind(owner), TypeKind::EnumObject(_));
            if !is_enum && (!is_struct || self.lookup(owner, name.name).is_some()) {
                self.read_property(owner, name, Some(object), Access::Test);
            }
        }
    }

    fn read_member(&mut self, member: Member, name: Ident) -> Type {
        if member.is(PropertyFlags::WRITE_ONLY) {
            self.report(
                codes::ILLEGAL_PROPERTY_ACCESS,
                name.range,
                format!("`{}` is write-only", name.name),
            );
        }
        if member.is(PropertyFlags::IMPLIED)
            && member.ty != Type::UNKNOWN
            && self.has(Rules::INDEXERS_NEED_BRACKETS)
        {
            let diagnostic = self.diagnostic(
                codes::ILLEGAL_PROPERTY_ACCESS,
                name.range,
                format!("`{}` comes from an index signature", name.name),
            );
            self.emit(
                diagnostic
                    .with_help("write the name in quotes and square brackets")
                    .with_typescript_number(4111),
            );
        }
        if self.is_yet_to_be_inferred(member) {
            Type::UNKNOWN
        } else if member.is(PropertyFlags::IMPLIED) && self.has(Rules::INDEXED_READS_MAY_MISS) {
            self.graph.or_undefined(self.graph.read_type(member))
        } else {
            self.graph.read_type(member)
        }
    }

    fn is_yet_to_be_inferred(&self, member: Member) -> bool {
        let is_of_instances = |id| {
            let holder = self.program.symbol(symbol_id(id)).parent;
            holder.is_some_and(|it| self.program.symbol(it).slot == Slot::Instance)
        };
        self.body.function.is_none()
            && self.has(Rules::TOP_LEVEL_COMES_FIRST)
            && member.is(PropertyFlags::INFERRED)
            && member.declaration.is_some_and(is_of_instances)
    }

    /// Reports a use of the superclass's method `name`, of type `ty`, if that has no body.
    fn check_not_abstract(&mut self, ty: Type, name: Ident) {
        if self.graph.signature(ty).is_some_and(|it| it.flags.contains(SignatureFlags::ABSTRACT)) {
            let message = format!(
                "`{}` is abstract in the superclass, so there is nothing to call",
                name.name
            );
            self.report(codes::ABSTRACT_SUPER_METHOD_NOT_USABLE, name.range, message);
        }
    }

    /// The part of `ty` that has properties, or `None` if there is none. `object` is that value.
    pub(crate) fn dereference(
        &mut self,
        object: ExprId,
        ty: Type,
        is_optional: bool,
    ) -> Option<Type> {
        let graph = self.graph;
        if graph.is_vast(ty) {
            self.vast_reads += 1;
            if self.vast_reads > VAST_READ_LIMIT {
                return None;
            }
        }
        let ty = if self.has(Rules::COARSE_JOINS) { graph.reduce(ty) } else { ty };
        // A type parameter is as nullable as its bound.
        let bound =
            if self.has(Rules::SYMBOLIC_OPERATORS) { graph.base_constraint(ty) } else { ty };
        let ty = if bound != ty {
            graph.filter_union(ty, |it| graph.base_constraint(it) != Type::NEVER)
        } else {
            ty
        };
        let is_bound_nullable = bound != ty && graph.non_nullish(bound) != bound;
        let (ty, present) = match is_bound_nullable {
            true => (bound, graph.with_nullishness(ty, false)),
            false => (ty, graph.non_nullish(ty)),
        };
        if present == ty {
            return Some(ty).filter(|&it| it != Type::NEVER);
        }
        if is_optional || !self.has(Rules::STRICT_NULL) {
            // Inside the rest of the chain the object is there.
        } else if self.has(Rules::CHECKED_DEREFERENCE) {
            let absent = graph.display(graph.filter_union(ty, Type::is_nullish));
            let diagnostic = self.diagnostic(
                codes::POSSIBLY_NULLISH,
                self.place(object),
                format!("{} may be {absent}", self.describe(object)),
            );
            let first = if self.file.dotted_name(object).is_some() { 18047 } else { 2531 };
            let number = match graph.filter_union(ty, Type::is_nullish) {
                Type::NULL => first,
                absent if absent.is_undefined() => first + 1,
                _ => first + 2,
            };
            let diagnostic = diagnostic.with_typescript_number(number);
            self.emit(diagnostic.with_help("test it first, or use `?.`"));
        } else if present == Type::NEVER {
            // A call between the test and the use may well have set what was null.
            let may_have_changed = ty == Type::NULL && self.body.function.is_some();
            if !may_have_changed {
                let required = graph.built_in(BuiltInClass::Object, &[]);
                self.report_mismatch(
                    ty,
                    required,
                    self.place(object),
                    Expectation::Stated("this value has no properties"),
                );
            }
        }
        if present == Type::NEVER {
            if !is_optional
                && self.has(Rules::ASSIGNMENTS_REPLACE_TYPES)
                && let Some(reference) = self.reference(object)
            {
                self.flow.set(reference, Some(Type::NEVER));
            }
            return None;
        }
        if (is_optional || !self.has(Rules::CHECKED_DEREFERENCE))
            && let Some(reference) = self.reference(object)
        {
            self.flow.set(reference, Some(present));
        }
        Some(present)
    }

    /// Reports a dot on a dict. Returns whether the access is allowed.
    pub(crate) fn check_dotted_access(&mut self, owner: Type, range: TextRange) -> bool {
        let is_dict = self
            .graph
            .alternatives(owner)
            .any(|it| self.graph.has_object_flag(it, ObjectFlags::DICT));
        if is_dict {
            let message = format!(
                "`{}` is a dict, so its properties are not read with a dot",
                self.graph.display(owner)
            );
            let diagnostic = self.diagnostic(codes::ILLEGAL_PROPERTY_ACCESS, range, message);
            self.emit(diagnostic.with_help("write the name in quotes and square brackets"));
        }
        !is_dict
    }

    /// The type of the property `name` of a value of type `ty`, reporting it if there is none.
    pub(crate) fn read_property(
        &mut self,
        ty: Type,
        name: Ident,
        object: Option<ExprId>,
        access: Access,
    ) -> Type {
        let graph = self.graph;
        let owner = graph.non_nullish(ty);
        let member = self.lookup(owner, name.name);
        let is_everywhere = || {
            self.has(Rules::UNIONS_DROP_SUBTYPES)
                || graph.alternatives(owner).all(|it| self.lookup_in(it, name.name).is_some())
        };
        let presence = match member {
            _ if owner == Type::NEVER || self.output.is_partial() => None,
            Some(_) if !graph.is_union(owner) || is_everywhere() => None,
            Some(_) => Some(Presence::InSomeAlternatives),
            None => Some(Presence::Absent),
        };
        if let Some(presence) = presence {
            let suggests =
                self.output.doubts.len() + self.output.diagnostics.len() < SUGGESTED_LIMIT;
            let doubt = Doubt { owner, name, object, access, presence, suggests };
            match graph.kind(owner) {
                TypeKind::EnumObject(_)
                    if access != Access::Write || !self.has(Rules::LOOSE_PROPERTY_CHECKS) =>
                {
                    self.emit(doubt.diagnostic(
                        self.lowering,
                        self.file,
                        codes::INEXISTENT_ENUM_ELEMENT,
                    ));
                }
                _ if self.has(Rules::LOOSE_PROPERTY_CHECKS) => {
                    self.output.doubts.extend((access != Access::Probe).then_some(doubt))
                }
                _ if matches!(access, Access::Test | Access::Probe)
                    && self.has(Rules::TESTS_MAY_PROBE_PROPERTIES)
                    && graph.alternatives(owner).any(|it| {
                        graph.is_mixed(it) || self.lookup_in(it, name.name).is_some()
                    }) => {}
                _ => self.emit(doubt.diagnostic(
                    self.lowering,
                    self.file,
                    codes::INEXISTENT_PROPERTY,
                )),
            }
        }
        member.map_or(Type::UNKNOWN, |member| graph.read_type(member))
    }
}
