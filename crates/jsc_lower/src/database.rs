//! What all threads share, and each thread's handle on it.

use std::cell::RefCell;
use std::sync::{Arc, OnceLock};

use dashmap::DashMap;
use jsc_diagnostics::{FileId, Name};
use jsc_hir::{Declaration, DocId, ExprId, FunctionId, Program, SymbolId};
use jsc_types::{
    BuiltInClass, Class, DeclId, Declarations, Deferred, Graph, Member, Memo, Rules, Side,
    Substitution, Type, TypeParameter, TypeStore,
};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::answers::Answers;
use crate::dialect::built_in_rules;
use crate::memos::{LentMemo, MemoPool};
use crate::query::{Query, Stack};
use crate::tags::TagIndex;
use crate::{Definition, Dialect, Site, TypeOptions};

/// The types of what has no annotation. Each answer may depend only on its arguments.
pub trait Inferrer: Sync {
    /// The type of the value that `declaration` gives its symbol.
    fn declaration(&self, lowering: &Lowering, declaration: &Declaration) -> Type;

    /// The type of `expr`, which is directly in `function`.
    fn expr(
        &self,
        lowering: &Lowering,
        file: FileId,
        function: Option<FunctionId>,
        expr: ExprId,
    ) -> Type;

    /// The type of a call of `function`, from what its body returns.
    fn result(&self, lowering: &Lowering, file: FileId, function: FunctionId) -> Type;
}

/// The types of one program, worked out on demand and shared by all threads.
pub struct Database<'p> {
    pub(crate) program: &'p Program,
    pub(crate) inferrer: Option<&'p dyn Inferrer>,
    pub(crate) store: TypeStore,
    pub(crate) answers: Answers,
    pub(crate) classes: boxcar::Vec<Class>,
    /// The type parameters that have a bound, a default or a transformation.
    pub(crate) parameters: DashMap<DeclId, (Site, Arc<jsc_jsdoc::TypeParameter>), FxBuildHasher>,
    /// For the parameters that a type declares, those of the types around it.
    pub(crate) neighbours: DashMap<DeclId, Vec<(Name, Type)>, FxBuildHasher>,
    /// For the typedefs that take in a vast union, through how many others it comes.
    pub(crate) vast_layers: DashMap<SymbolId, u32, FxBuildHasher>,
    pub(crate) forward_declared: OnceLock<FxHashSet<&'static str>>,
    /// The classes and objects that a call may give a `toString`.
    pub(crate) given_string_forms: OnceLock<FxHashSet<SymbolId>>,
    /// For each name of a member, the classes that have one. Only very deep classes need it.
    declarers: OnceLock<FxHashMap<Name, Vec<DeclId>>>,
    memos: MemoPool,
    options: TypeOptions,
    /// The dialect of each input, and its rules under `options`.
    dialects: Vec<(Dialect, Rules)>,
    built_ins: [OnceLock<Option<DeclId>>; BuiltInClass::COUNT],
}

impl<'p> Database<'p> {
    /// Starts with nothing lowered.
    pub fn new(
        program: &'p Program,
        options: TypeOptions,
        inferrer: Option<&'p dyn Inferrer>,
    ) -> Self {
        let positions =
            (0..program.file_count()).map(|id| program.position(FileId::new(id)) as u32);
        let mut rules = FxHashMap::default();
        let dialects = program.files().map(|file| {
            let (dialect, is_code) = (options.dialect_of(file), file.outline().is_none());
            let choose =
                || if is_code { options.rules(dialect) } else { options.declaration_rules() };
            (dialect, *rules.entry((dialect, is_code)).or_insert_with(choose))
        });
        Self {
            program,
            inferrer,
            store: TypeStore::with_file_order(positions.collect()),
            answers: Answers::new(program),
            forward_declared: OnceLock::new(),
            given_string_forms: OnceLock::new(),
            declarers: OnceLock::new(),
            memos: MemoPool::default(),
            classes: boxcar::Vec::new(),
            parameters: DashMap::default(),
            neighbours: DashMap::default(),
            vast_layers: DashMap::default(),
            options,
            dialects: dialects.collect(),
            built_ins: std::array::from_fn(|_| OnceLock::new()),
        }
    }

    /// Reads and checks the inputs that `is_chosen` accepts by `rules`, in place of their own.
    #[must_use]
    pub fn with_rules(mut self, rules: Rules, is_chosen: impl Fn(&jsc_hir::File) -> bool) -> Self {
        let inputs = self.program.files().zip(&mut self.dialects);
        inputs.filter(|(file, _)| is_chosen(file)).for_each(|(_, own)| own.1 = rules);
        self
    }

    /// A handle for one thread.
    pub fn session(&'p self) -> Lowering<'p> {
        let memo = self.memos.lend();
        let (stack, definitions, tag_indexes, entered) = Default::default();
        Lowering {
            database: self,
            program: self.program,
            memo,
            stack,
            definitions,
            tag_indexes,
            entered,
        }
    }
}

/// One thread's handle on a [`Database`].
pub struct Lowering<'p> {
    pub(crate) database: &'p Database<'p>,
    /// The program that is lowered.
    pub program: &'p Program,
    memo: LentMemo,
    pub(crate) stack: RefCell<Stack>,
    entered: RefCell<FxHashSet<FileId>>,
    /// The definitions of symbols with so many declarations that looking again would be slow.
    pub(crate) definitions: RefCell<FxHashMap<SymbolId, Option<Definition<'p>>>>,
    pub(crate) tag_indexes: RefCell<FxHashMap<(FileId, DocId), TagIndex<'p>>>,
}

/// What declaration files call `class`, where that differs from its name in externs.
fn declared_name(class: BuiltInClass) -> Option<&'static str> {
    Some(match class {
        BuiltInClass::Arguments => "IArguments",
        BuiltInClass::IArrayLike => "ArrayLike",
        BuiltInClass::ITemplateArray => "TemplateStringsArray",
        BuiltInClass::IThenable => "PromiseLike",
        BuiltInClass::IteratorLike => "Iterator",
        _ => return None,
    })
}

/// How types refer to `symbol`.
pub fn decl_id(symbol: SymbolId) -> DeclId {
    DeclId(symbol.to_bits())
}

/// The symbol that a class, enum, typedef, origin or member refers to.
pub fn symbol_id(id: DeclId) -> SymbolId {
    SymbolId::from_bits(id.0)
}

/// An id for something that is not a symbol: the `index`th of its kind in `file`.
pub fn place_id(file: FileId, index: u32) -> DeclId {
    DeclId((file.index() as u64) << 32 | u64::from(index))
}

impl<'p> Lowering<'p> {
    /// The options that it was made with.
    pub fn options(&self) -> TypeOptions {
        self.database.options
    }

    /// The dialect that `file` is written in.
    pub fn dialect(&self, file: FileId) -> Dialect {
        self.database.dialects.get(self.program.position(file)).map_or(Dialect::Closure, |it| it.0)
    }

    /// The rules of `file`.
    pub fn rules(&self, file: FileId) -> Rules {
        self.rules_for(file, self.database.options.dialect.rules())
    }

    /// The rules by which a reader with `reader` must read the annotations in `file`.
    pub(crate) fn rules_for(&self, file: FileId, reader: Rules) -> Rules {
        match self.database.dialects.get(self.program.position(file)) {
            Some(&(_, rules)) => rules,
            None if self.program.file(file).outline().is_some() => {
                self.database.options.declaration_rules()
            }
            None => built_in_rules(reader),
        }
    }

    /// The type graph under the rules of `file`.
    pub fn graph(&self, file: FileId) -> Graph<'_> {
        self.graph_with(self.rules(file))
    }

    /// The type graph under `rules`.
    pub fn graph_with(&self, rules: Rules) -> Graph<'_> {
        Graph::new(&self.database.store, self, self.memo(), rules)
    }

    /// Notes that a finding may depend on more of the bodies in `file` than the types they give.
    pub fn note_entry(&self, file: FileId) {
        self.entered.borrow_mut().insert(file);
    }

    /// The files that [`Lowering::note_entry`] was called for.
    pub fn entered(&self) -> Vec<FileId> {
        self.entered.borrow().iter().copied().collect()
    }

    /// The database, from which other threads can have handles of their own.
    pub fn database(&self) -> &'p Database<'p> {
        self.database
    }

    #[inline]
    pub(crate) fn memo(&self) -> &Memo {
        &self.memo
    }

    pub(crate) fn infer(&self, ask: impl FnOnce(&dyn Inferrer) -> Type) -> Type {
        self.database.inferrer.map_or(Type::UNKNOWN, ask)
    }
}

impl Declarations for Lowering<'_> {
    fn class(&self, id: DeclId) -> &Class {
        self.class_of(symbol_id(id))
    }

    fn built_in(&self, class: BuiltInClass) -> Option<DeclId> {
        *self.database.built_ins[class as usize].get_or_init(|| {
            let is_declared = |name: &&str| {
                self.program
                    .built_in_file(name)
                    .is_some_and(|it| self.program.file(it).outline().is_some())
            };
            let name = Name::from(declared_name(class).filter(is_declared).unwrap_or(class.name()));
            let symbol = self
                .program
                .built_in(name)
                .or_else(|| self.program.global(name, FileId::new(0)))?;
            matches!(self.definition(symbol)?, Definition::Class(_)).then_some(decl_id(symbol))
        })
    }

    fn own_member(&self, owner: DeclId, side: Side, name: Name, rules: Rules) -> Option<Member> {
        let own = self.member_of(symbol_id(owner), side, name, rules);
        let may_be_computed = rules.has(Rules::KEYS_SELECT_PROPERTIES) && name.starts_with("@@");
        own.or_else(|| {
            may_be_computed.then(|| self.computed_member(symbol_id(owner), side, name))?
        })
    }

    fn own_member_names(&self, owner: DeclId, side: Side) -> Vec<Name> {
        self.member_names_of(symbol_id(owner), side)
    }

    fn declarers(&self, name: Name) -> &[DeclId] {
        let all = self.database.declarers.get_or_init(|| self.declarers_by_name());
        all.get(&name).map_or(&[], Vec::as_slice)
    }

    fn constructor(&self, class: DeclId, rules: Rules) -> Type {
        self.constructor_of(symbol_id(class), rules)
    }

    fn enum_element(&self, id: DeclId) -> Type {
        self.enum_value(symbol_id(id)).unwrap_or_else(|| self.element_of(symbol_id(id)))
    }

    fn enum_of(&self, member: DeclId) -> Option<DeclId> {
        self.declared_enum_of(symbol_id(member)).map(decl_id)
    }

    fn force(&self, deferred: Deferred, arguments: &[Type]) -> Type {
        let (ty, parameters) = match deferred {
            Deferred::Alias(id) => {
                (self.aliased_type(symbol_id(id)), self.type_parameters(symbol_id(id)))
            }
            Deferred::Result(id) => {
                let file = FileId::new((id.0 >> 32) as usize);
                let function = FunctionId::from_raw((id.0 as u32).into());
                let infer = || self.infer(|inferrer| inferrer.result(self, file, function));
                (
                    self.type_query(Query::Result(file, function), infer),
                    self.parameters_in_scope(file, function),
                )
            }
        };
        let (Deferred::Alias(id) | Deferred::Result(id)) = deferred;
        let own = self
            .rules_for(FileId::new((id.0 >> 32) as usize), self.database.options.dialect.rules());
        let rules = if own.has(Rules::BOUNDS_FOLLOW_ARGUMENTS) {
            own | Rules::STRICT_NULL
        } else {
            Rules::CLOSURE
        };
        self.graph_with(rules).substitute(ty, &Substitution::new(&parameters, arguments))
    }

    fn bound(&self, parameter: TypeParameter) -> Option<Type> {
        let (site, written) = self.written_parameter(parameter)?;
        let bound = written.bound.as_ref()?;
        Some(self.type_query(Query::Bound(parameter.declaration), || {
            if !site.rules.has(Rules::SYMBOLIC_OPERATORS) {
                return self.well_founded(site, self.lower(site, bound));
            }
            // Only a bound that is itself a parameter can lead straight back here.
            let (graph, ty) =
                (self.graph_with(site.rules), self.lower_beside(parameter, site, bound));
            graph.alternatives(ty).for_each(|it| _ = graph.bound(it));
            ty
        }))
    }

    fn default_of(&self, parameter: TypeParameter) -> Option<Type> {
        self.written_default(parameter)
    }

    fn is_const(&self, parameter: TypeParameter) -> bool {
        self.written_parameter(parameter).is_some_and(|it| it.1.is_const())
    }

    fn name(&self, id: DeclId) -> String {
        self.program.qualified_name(symbol_id(id))
    }

    fn is_settled(&self) -> bool {
        self.stack.borrow().is_settled()
    }
}
