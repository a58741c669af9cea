//! The names that can be written at a place: members, types and variables.

use std::collections::BTreeMap;

use jsc_diagnostics::{FileId, Name, TextRange, TextSize};
use jsc_hir::{ExprId, ExprKind, File, Meaning, ScopeId, Slot, SymbolId};
use jsc_jsdoc::DocStyle;
use jsc_lower::{Dialect, Resolution, Site, symbol_id};
use jsc_types::Type;

use super::{Analysis, Kind};

const KEYWORDS: [&str; 8] =
    ["bigint", "boolean", "null", "number", "string", "symbol", "undefined", "void"];
const TYPESCRIPT_KEYWORDS: [&str; 4] = ["any", "never", "object", "unknown"];
const FLOW_KEYWORDS: [&str; 3] = ["any", "empty", "mixed"];

/// With more members than this, their types are not worked out.
const DETAIL_LIMIT: usize = 200;

pub(crate) struct Completion {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) detail: Option<String>,
}

impl<'a> Analysis<'a> {
    /// Sorted by name. The editor filters them by what has been typed.
    pub(crate) fn completions(&self, file: FileId, offset: TextSize) -> Vec<Completion> {
        let file = self.program.file(file);
        let before = file.text(TextRange::up_to(offset));
        let (stem, is_quoted) = (before.trim_end_matches(is_in_name), is_in_literal(file, offset));
        let comment = file.syntax.comment_at(offset.checked_sub(1.into()).unwrap_or_default());
        let annotation = file.docs.iter().find(|(_, it)| it.doc.range.contains_inclusive(offset));
        let is_type = match comment.filter(|it| it.start() < offset) {
            Some(comment) if expects_type(&before[comment.start().into()..]) => true,
            Some(_) => return Vec::new(),
            None if is_quoted => return Vec::new(),
            None => annotation.is_some_and(|it| it.1.doc.style == DocStyle::Flow),
        };
        let found = if is_type {
            let top = || self.lowering.top_site(file.id, self.lowering.rules(file.id));
            self.type_names(
                file,
                annotation.map_or_else(top, |it| self.lowering.site(file.id, it.0)),
                stem,
            )
        } else {
            match stem.trim_end().strip_suffix('.').filter(|it| !it.ends_with("..")) {
                Some(head) => object_before(file, TextSize::of(head))
                    .map(|it| self.member_names(file, it))
                    .unwrap_or_default(),
                None => self.variable_names(file, offset),
            }
        };
        let is_writable = |it: &Completion| {
            it.name.chars().all(is_in_name) && it.name.starts_with(|it: char| !it.is_ascii_digit())
        };
        let by_name: BTreeMap<_, _> =
            found.into_iter().rev().filter(is_writable).map(|it| (it.name, it)).collect();
        by_name.into_values().collect()
    }

    fn member_names(&self, file: &'a File, object: ExprId) -> Vec<Completion> {
        let graph = self.lowering.graph(file.id);
        let owner = graph.non_nullish(graph.expand(self.types(file.id).type_of(object)));
        let names = graph.member_names(owner);
        let has_details = names.len() <= DETAIL_LIMIT;
        let describe = |name: Name| {
            if !has_details {
                return Some(completion(name, Kind::Property));
            }
            let member = graph.member(owner, name)?;
            let ty = graph.read_type(member);
            match member
                .declaration
                .and_then(|it| self.program.target(symbol_id(it), Meaning::Value))
                .and_then(|it| self.kind_of_type(it))
            {
                Some(Kind::Typedef) if ty == Type::UNKNOWN => return None,
                Some(kind) if kind != Kind::Typedef => return Some(completion(name, kind)),
                _ => {}
            }
            let kind = if graph.signatures(ty).is_empty() { Kind::Property } else { Kind::Method };
            Some(Completion { name: name.as_str(), kind, detail: Some(self.spell(file.id, ty)) })
        };
        // A namespace also has what no type of it shows, such as the namespaces that are provided in it.
        let symbol = self
            .program
            .resolve_expr(file.id, object)
            .and_then(|it| self.program.target(it, Meaning::Value));
        let inner = symbol.into_iter().flat_map(|it| self.program.symbol(it).properties());
        let inner = inner
            .filter(|it| self.program.is_container(it.1))
            .map(|it| completion(it.0, Kind::Namespace));
        names.into_iter().filter_map(describe).chain(inner).collect()
    }

    fn variable_names(&self, file: &'a File, offset: TextSize) -> Vec<Completion> {
        let is_around = |scope: ScopeId| {
            file[scope].function.is_none_or(|it| file[it].range.contains_inclusive(offset))
        };
        let variables = file
            .bindings
            .values()
            .filter(|it| is_around(it.scope) && !it.range.contains_inclusive(offset));
        let globals = self.program.global_names().map(Name::from);
        variables
            .map(|it| it.name)
            .chain(globals)
            .map(|it| completion(it, Kind::Variable))
            .collect()
    }

    /// `stem` is the text up to the name that is being written.
    fn type_names(&self, file: &'a File, site: Site, stem: &str) -> Vec<Completion> {
        let program = self.program;
        let dotted = &stem[stem.trim_end_matches(|it| is_in_name(it) || it == '.').len()..];
        let path: Vec<Name> =
            dotted.split('.').filter(|it| !it.is_empty()).map(Name::from).collect();
        let module = imported_before(&stem[..stem.len() - dotted.len()])
            .and_then(|it| program.module(file.id, it.into()));
        let owner = match module {
            Some(module) => program.resolve_path(module, &path, Meaning::Type),
            None if path.is_empty() => return self.plain_type_names(file, site),
            None => match self.lowering.resolve(site, &path) {
                Resolution::Definition(symbol) | Resolution::Value(symbol) => Some(symbol),
                _ => self.lowering.resolve_value(site, &path),
            },
        };
        let owners = owner.and_then(|it| program.target(it, Meaning::Type)).into_iter();
        let owners = owners.flat_map(|it| [it].into_iter().chain(program.reexported_modules(it).0));
        let holders =
            owners.flat_map(|it| program.symbol(it).member(Slot::Types).into_iter().chain([it]));
        let members = holders.flat_map(|it| program.symbol(it).properties());
        members.filter_map(|(name, symbol)| self.as_type_name(name, symbol)).collect()
    }

    fn plain_type_names(&self, file: &'a File, site: Site) -> Vec<Completion> {
        let program = self.program;
        let declared =
            program.declarations_in(file.id).filter_map(|it| program.symbol(it.0).slot.name());
        let parameters =
            file.docs.values().flat_map(|it| it.doc.type_parameters()).map(|it| it.name.name);
        let resolved = |name: Name| match self.lowering.resolve(site, &[name]) {
            Resolution::Parameter(_) => Some(completion(name, Kind::TypeParameter)),
            Resolution::Definition(symbol) | Resolution::Value(symbol) => {
                self.as_type_name(name, symbol)
            }
            _ => None,
        };
        // To look a built-in up is to parse it, and there are thousands.
        let global = |name: &'static str| match program.built_in_file(name) {
            Some(_) => {
                name.starts_with(char::is_uppercase).then(|| completion(name.into(), Kind::Class))
            }
            None => resolved(name.into()),
        };
        let of_dialect: &[&str] = match self.lowering.dialect(file.id) {
            Dialect::TypeScript => &TYPESCRIPT_KEYWORDS,
            Dialect::Flow => &FLOW_KEYWORDS,
            _ => &[],
        };
        let keywords =
            KEYWORDS.iter().chain(of_dialect).map(|&it| completion(it.into(), Kind::Keyword));
        let own = declared.chain(parameters).filter_map(resolved);
        own.chain(program.global_names().filter_map(global)).chain(keywords).collect()
    }

    /// `name`, if `symbol` is a type or a namespace that may hold one.
    fn as_type_name(&self, name: Name, symbol: SymbolId) -> Option<Completion> {
        let symbol = self.program.target(symbol, Meaning::Type).unwrap_or(symbol);
        let held = self.program.symbol(symbol);
        let is_namespace = self.program.is_container(symbol)
            && (held.member(Slot::Types).is_some() || held.properties().next().is_some());
        self.kind_of_type(symbol)
            .or(is_namespace.then_some(Kind::Namespace))
            .map(|it| completion(name, it))
    }
}

fn completion(name: Name, kind: Kind) -> Completion {
    Completion { name: name.as_str(), kind, detail: None }
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '#')
}

fn is_in_literal(file: &File, offset: TextSize) -> bool {
    let mut literals =
        file.exprs.values().filter(|it| matches!(it.kind, ExprKind::String(_) | ExprKind::RegExp));
    literals.any(|it| it.range.start() < offset && offset < it.range.end())
}

/// Whether the start of a `comment` ends inside the braces of a tag.
fn expects_type(comment: &str) -> bool {
    let tag = comment.rfind('@').map_or("", |at| &comment[at..]);
    comment.starts_with("/**") && tag.matches('{').count() > tag.matches('}').count()
}

/// The specifier, if `text` ends in `import('…')`.
fn imported_before(text: &str) -> Option<&str> {
    let inside = text.strip_suffix(')')?.rsplit_once("import(")?.1;
    Some(inside.trim_matches(['\'', '"']))
}

/// The expression whose member is named after the dot at `dot`. If no name follows yet, the parser
/// has made it an index, or has taken a name from the next line.
fn object_before(file: &File, dot: TextSize) -> Option<ExprId> {
    let objects = file.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::Member { object, .. } | ExprKind::Index { object, .. } => {
            (file[object].range.end() <= dot && dot < expr.range.end())
                .then_some((expr.range.len(), object))
        }
        _ => None,
    });
    objects.min_by_key(|it| it.0).map(|it| it.1)
}
