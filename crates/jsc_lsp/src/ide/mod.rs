//! What an editor asks about a program, in terms of files and offsets.
//!
//! Each request has a database of its own, and infers only the files that it needs.

mod completion;
mod hover;
mod meaning;
mod mentions;
mod outline;
mod references;
mod suppression;
mod written_members;

use std::cell::RefCell;
use std::rc::Rc;

use jsc_diagnostics::FileId;
use jsc_hir::{Program, SymbolId};
use jsc_infer::FileTypes;
use jsc_jsdoc::DocFlags;
use jsc_lower::{Database, Definition, Dialect, Lowering};
use jsc_types::{ClassFlags, Spelling, Type};
use rustc_hash::FxHashMap;

pub(crate) use self::outline::{Item, outline};
pub(crate) use self::suppression::suppression;

/// What a name stands for, as far as an icon tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Class,
    Constant,
    Constructor,
    Enum,
    Function,
    Interface,
    Keyword,
    Method,
    Namespace,
    Property,
    Typedef,
    TypeParameter,
    Variable,
}

/// One thread's view of a program.
pub(crate) struct Analysis<'a> {
    lowering: Lowering<'a>,
    program: &'a Program,
    inferred: RefCell<FxHashMap<FileId, Rc<FileTypes>>>,
}

impl<'a> Analysis<'a> {
    pub(crate) fn new(database: &'a Database<'a>) -> Self {
        let lowering = database.session();
        Self { program: lowering.program, lowering, inferred: RefCell::default() }
    }

    fn types(&self, file: FileId) -> Rc<FileTypes> {
        let infer = || Rc::new(jsc_infer::check_file(&self.lowering, file, &|_| false));
        self.inferred.borrow_mut().entry(file).or_insert_with(infer).clone()
    }

    /// `ty` as an annotation in `file` would have it.
    fn spell(&self, file: FileId, ty: Type) -> String {
        let graph = self.lowering.graph(file);
        match self.lowering.dialect(file) {
            Dialect::Closure => graph.spell(ty, Spelling::Annotation),
            _ => graph.display(ty),
        }
    }

    /// What kind of type `symbol` defines, if it defines one.
    fn kind_of_type(&self, symbol: SymbolId) -> Option<Kind> {
        Some(match self.lowering.definition(symbol)? {
            Definition::Class(_) if self.lowering.class_of(symbol).is(ClassFlags::INTERFACE) => {
                Kind::Interface
            }
            Definition::Class(_) => Kind::Class,
            Definition::Enum(_) => Kind::Enum,
            _ => Kind::Typedef,
        })
    }
}

impl Kind {
    /// The kind of type that an annotation with `flags` defines.
    fn of_tags(flags: DocFlags) -> Option<Self> {
        let kinds = [
            (DocFlags::INTERFACE, Self::Interface),
            (DocFlags::CONSTRUCTOR, Self::Class),
            (DocFlags::ENUM, Self::Enum),
        ];
        kinds.into_iter().find(|it| flags.contains(it.0)).map(|it| it.1)
    }
}
