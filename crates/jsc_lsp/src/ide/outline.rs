//! What a file declares, as a tree.

use jsc_diagnostics::TextRange;
use jsc_hir::{
    ClassId, DocId, Export, ExprId, ExprKind, File, FunctionBody, FunctionId, PropertyId,
    PropertyKind, StmtId, StmtKind, VarKind,
};
use jsc_jsdoc::{DocFlags, Ident};

use super::Kind;

/// What is nested deeper than this is left out.
const DEPTH_LIMIT: usize = 16;

pub(crate) struct Item {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    pub(crate) range: TextRange,
    pub(crate) name_range: TextRange,
    pub(crate) children: Vec<Item>,
}

pub(crate) fn outline(file: &File) -> Vec<Item> {
    let mut items = Walk { file, depth: 0 }.statements(&file.body, true);
    for doc in file.docs.values().map(|it| &it.doc) {
        let names = doc.aliases().filter_map(|it| it.name.as_ref());
        items.extend(
            names.map(|it| item(it.to_string(), it.range, doc.range, (Kind::Typedef, Vec::new()))),
        );
    }
    items.sort_by_key(|it| it.name_range.start());
    items
}

fn item(
    name: String,
    name_range: TextRange,
    range: TextRange,
    (kind, children): (Kind, Vec<Item>),
) -> Item {
    Item { name, kind, range: range.cover(name_range), name_range, children }
}

#[derive(Clone, Copy)]
struct Walk<'a> {
    file: &'a File,
    depth: usize,
}

impl Walk<'_> {
    fn deeper(self) -> Option<Self> {
        (self.depth < DEPTH_LIMIT).then_some(Self { depth: self.depth + 1, ..self })
    }

    /// Inside a function, only the functions and classes count.
    fn statements(self, stmts: &[StmtId], is_top: bool) -> Vec<Item> {
        let mut items: Vec<Item> = stmts.iter().flat_map(|&it| self.statement(it)).collect();
        let counts = |it: &Item| {
            is_top || !matches!(it.kind, Kind::Variable | Kind::Constant | Kind::Property)
        };
        items.retain(|it| !it.name.is_empty() && counts(it));
        items
    }

    fn statement(self, id: StmtId) -> Vec<Item> {
        let (file, stmt) = (self.file, &self.file[id]);
        let named = |name: Option<Ident>, content| {
            let (name, at) = name.map_or(("default", TextRange::empty(stmt.range.start())), |it| {
                (it.name.as_str(), it.range)
            });
            vec![item(name.to_owned(), at, stmt.range, content)]
        };
        match &stmt.kind {
            StmtKind::Function(it) => named(file[*it].name, self.function(*it, Kind::Function)),
            StmtKind::Class(it) => named(file[*it].name, self.class(*it)),
            StmtKind::Export(export) => match **export {
                Export::Declaration(inner) | Export::Default(inner) => self.statement(inner),
                _ => Vec::new(),
            },
            StmtKind::Var { kind, declarators } => {
                let plain = if *kind == VarKind::Const { Kind::Constant } else { Kind::Variable };
                let variable = |binding| {
                    let own = declarators
                        .iter()
                        .find(|it| file.plain_binding(it.target) == Some(binding));
                    let content =
                        self.value(own.and_then(|it| it.value), own.and_then(|it| it.doc), plain);
                    item(
                        file[binding].name.to_string(),
                        own.map_or(file[binding].range, |it| file[it.target].range),
                        stmt.range,
                        content,
                    )
                };
                file.declared_bindings(id).into_iter().map(variable).collect()
            }
            StmtKind::Expr(expr) => {
                let (target, value) = match &file[*expr].kind {
                    ExprKind::Assign { op: None, target, value, .. } => (*target, Some(*value)),
                    ExprKind::Member { .. } if stmt.doc.is_some() => (*expr, None),
                    ExprKind::Call { callee, arguments, .. } => {
                        return self.wrapped([callee].into_iter().chain(arguments));
                    }
                    _ => return Vec::new(),
                };
                let name =
                    file.dotted_name(target).filter(|it| it.contains('.') || it == "exports");
                let content = || self.value(value, stmt.doc, Kind::Property);
                Vec::from_iter(name.map(|it| item(it, file[target].range, stmt.range, content())))
            }
            _ => Vec::new(),
        }
    }

    /// What is declared in a function that only wraps a file, as that of `goog.scope` does.
    fn wrapped<'e>(self, parts: impl Iterator<Item = &'e ExprId>) -> Vec<Item> {
        let functions = parts.filter_map(|&it| {
            if let ExprKind::Function(it) = self.file[it].kind { Some(it) } else { None }
        });
        functions.flat_map(|it| self.function(it, Kind::Function).1).collect()
    }

    fn value(self, value: Option<ExprId>, doc: Option<DocId>, plain: Kind) -> (Kind, Vec<Item>) {
        let (kind, children) = match value.map(|it| &self.file[it].kind) {
            Some(ExprKind::Function(it)) if plain == Kind::Property => {
                self.function(*it, Kind::Method)
            }
            Some(ExprKind::Function(it)) => self.function(*it, Kind::Function),
            Some(ExprKind::Class(it)) => self.class(*it),
            Some(ExprKind::Object(entries)) => (plain, self.properties(entries)),
            _ => (plain, Vec::new()),
        };
        let doc = self.file.doc(doc);
        let is_typedef = doc.is_some_and(|it| {
            it.has(DocFlags::TYPEDEF) && it.aliases().any(|it| it.name.is_none())
        });
        (
            doc.and_then(|it| Kind::of_tags(it.flags))
                .or(is_typedef.then_some(Kind::Typedef))
                .unwrap_or(kind),
            children,
        )
    }

    fn function(self, id: FunctionId, plain: Kind) -> (Kind, Vec<Item>) {
        let children = match (&self.file[id].body, self.deeper()) {
            (FunctionBody::Block(body), Some(inner)) => inner.statements(body, false),
            _ => Vec::new(),
        };
        (
            self.file
                .doc(self.file[id].doc)
                .and_then(|it| Kind::of_tags(it.flags))
                .unwrap_or(plain),
            children,
        )
    }

    fn class(self, id: ClassId) -> (Kind, Vec<Item>) {
        let kind = self.file.doc(self.file[id].doc).and_then(|it| Kind::of_tags(it.flags));
        (kind.unwrap_or(Kind::Class), self.properties(&self.file[id].members))
    }

    fn properties(self, ids: &[PropertyId]) -> Vec<Item> {
        let property = |&id: &PropertyId| {
            let property = &self.file[id];
            let key = self.file.key_name(property.key).filter(|it| !it.name.trim().is_empty())?;
            let (kind, children) =
                self.deeper()?.value(property.value, property.doc, Kind::Property);
            let kind = match property.kind {
                PropertyKind::Constructor => Kind::Constructor,
                PropertyKind::Getter | PropertyKind::Setter => Kind::Property,
                _ => kind,
            };
            Some(item(key.name.to_string(), key.range, property.range, (kind, children)))
        };
        ids.iter().filter_map(property).collect()
    }
}
