//! The type and the documentation of the name at a place.

use jsc_diagnostics::{FileId, TextRange, TextSize};
use jsc_hir::{DeclarationKind, ExprId, ExprKind, File, SymbolId};
use jsc_infer::Origins;
use jsc_jsdoc::DocStyle;
use jsc_lower::{Cause, Origin, Route};
use jsc_types::{Declarations, Type};

use super::meaning::Target;
use super::mentions::{Mention, Role, mention_at};
use super::{Analysis, Kind};

pub(crate) struct Hover {
    pub(crate) range: TextRange,
    /// The name with its type.
    pub(crate) signature: String,
    /// Why that type is unknown, if it is.
    pub(crate) unknown: Option<Origin>,
    pub(crate) documentation: Option<String>,
}

impl<'a> Analysis<'a> {
    pub(crate) fn hover(&self, file: FileId, offset: TextSize) -> Option<Hover> {
        let file = self.program.file(file);
        let mention = mention_at(self.program, file, offset)?;
        let target = self.targets(file, mention).first().copied();
        let symbol =
            target.and_then(|it| if let Target::Symbol(it) = it { Some(it) } else { None });
        let (signature, unknown) = match symbol.and_then(|it| self.describe_type(file, it)) {
            Some(definition) => (definition, None),
            None if matches!(mention.role, Role::Module) => {
                (format!("module {}", mention.name), None)
            }
            None => {
                let (ty, unknown) = self.type_of(file, mention, symbol)?;
                let spelled = self.spell(file.id, ty);
                let is_named = mention.name == spelled.as_str();
                (if is_named { spelled } else { format!("{}: {spelled}", mention.name) }, unknown)
            }
        };
        let documentation =
            target.and_then(|it| self.documentation(it)).filter(|it| !it.is_empty());
        Some(Hover { range: mention.range, signature, unknown, documentation })
    }

    /// The head of the definition of `symbol`, if it is a type.
    fn describe_type(&self, file: &File, symbol: SymbolId) -> Option<String> {
        let (lowering, graph) = (&self.lowering, self.lowering.graph(file.id));
        let spell = |ty| self.spell(file.id, graph.expand(ty));
        let parameters: Vec<String> =
            lowering.type_parameters(symbol).into_iter().map(spell).collect();
        let mut name = self.program.qualified_name(symbol);
        if !parameters.is_empty() {
            name += &format!("<{}>", parameters.join(", "));
        }
        Some(match self.kind_of_type(symbol)? {
            Kind::Enum => {
                format!("enum {name}: {}", spell(lowering.enum_element(jsc_lower::decl_id(symbol))))
            }
            Kind::Typedef => format!("type {name} = {}", spell(lowering.aliased_type(symbol))),
            Kind::Interface => format!("interface {name}"),
            _ => format!("class {name}"),
        })
    }

    fn type_of(
        &self,
        file: &'a File,
        mention: Mention<'a>,
        symbol: Option<SymbolId>,
    ) -> Option<(Type, Option<Origin>)> {
        let lowering = &self.lowering;
        let written = match mention.role {
            Role::Expr(expr) => {
                let (ty, origin) = self.type_of_expr(file, expr);
                // The left side of a declaration is not evaluated.
                let is_declared =
                    self.program.expr_symbol(file.id, expr).is_some() || origin.is_none();
                let declared = symbol.filter(|_| ty == Type::UNKNOWN && is_declared);
                let declared = declared.map(|it| lowering.value(it, lowering.rules(file.id)).ty);
                return Some(
                    declared
                        .filter(|&it| it != Type::UNKNOWN)
                        .map_or((ty, origin), |it| (it, None)),
                );
            }
            Role::Type { doc, written, .. } if symbol.is_none() => Some((doc, written)),
            Role::Key(None) => {
                let is_it = |it: &&jsc_hir::Property| {
                    file.key_name(it.key).is_some_and(|it| it.range == mention.range)
                };
                return Some(self.type_of_expr(file, file.properties.values().find(is_it)?.value?));
            }
            Role::Key(written) => written,
            Role::Destructured(_, part) if let Some(binding) = file.plain_binding(part) => {
                return Some(self.type_of_symbol(file, self.program.variable(file.id, binding)));
            }
            _ => None,
        };
        let Some((doc, written)) = written else { return Some(self.type_of_symbol(file, symbol?)) };
        let site = lowering.site(file.id, doc);
        Some((
            lowering.lower(site, written),
            lowering.origin_in_type(site, written, &Route::default()),
        ))
    }

    fn type_of_expr(&self, file: &File, expr: ExprId) -> (Type, Option<Origin>) {
        let types = self.types(file.id);
        let inferred = |id| (id == file.id).then_some(&*types);
        (types.type_of(expr), Origins::new(&self.lowering, &inferred).of(file.id, expr))
    }

    /// Where nothing declares the type of a variable, it has that of its value or of its first use.
    fn type_of_symbol(&self, file: &'a File, symbol: SymbolId) -> (Type, Option<Origin>) {
        let (lowering, rules) = (&self.lowering, self.lowering.rules(file.id));
        let declaration = self.declaration_of(symbol);
        let own = declaration.filter(|it| it.file == file.id);
        let value = own.and_then(|it| {
            if let DeclarationKind::Value(value) = it.kind { Some(value) } else { None }
        });
        let is_stated = lowering.stated_type(symbol, rules).is_some();
        let ty = lowering.value(symbol, rules).ty;
        if ty != Type::UNKNOWN && (is_stated || !self.program.is_local(symbol) || value.is_none()) {
            return (ty, None);
        }
        let is_use = |kind: &ExprKind| matches!(*kind, ExprKind::Name { binding: Some(it), .. } if self.program.variable(file.id, it) == symbol);
        let first_use = || file.exprs.iter().find(|it| is_use(&it.1.kind)).map(|it| it.0);
        match value.filter(|_| !is_stated).or_else(first_use) {
            Some(expr) => self.type_of_expr(file, expr),
            None => (
                ty,
                declaration.map(|it| {
                    if is_stated { Cause::Written } else { Cause::Unannotated }.at(it.span())
                }),
            ),
        }
    }

    fn documentation(&self, target: Target) -> Option<String> {
        let place = self.place_of(target)?;
        let file = self.program.file(place.file);
        let declaration = match target {
            Target::Symbol(symbol) => self.declaration_of(symbol)?,
            Target::Place(_) => return prose_after(file, place.range),
        };
        if let DeclarationKind::Parameter(function, _) = declaration.kind {
            let mut names = file.doc(file[function].doc)?.params().filter_map(|it| it.name);
            return prose_after(file, names.find(|it| it.name == file.text(place.range))?.range);
        }
        let doc = self.program.doc_of(declaration).filter(|it| it.style == DocStyle::Block);
        let comment = doc.map(|it| file.text(it.range)).filter(|it| it.starts_with("/**"));
        Some(without_margins(comment.or_else(|| comment_above(file, place.range.start()))?))
    }
}

/// The prose of the tag whose name is at `name`, or else the comment above that name.
fn prose_after(file: &File, name: TextRange) -> Option<String> {
    let Some(comment) = file.syntax.comment_at(name.start()) else {
        return comment_above(file, name.start()).map(without_margins);
    };
    let is_tag = file
        .text(TextRange::new(comment.start(), name.start()))
        .trim_end_matches([' ', '['])
        .ends_with('}');
    let rest =
        without_margins(file.text(TextRange::new(name.end().min(comment.end()), comment.end())));
    let prose = rest.split("\n@").next().filter(|it| is_tag && !it.starts_with('@'))?;
    Some(prose.trim_start_matches([']', '-', ' ']).to_owned())
}

/// The documentation comment that ends on the line before `offset`. This finds what no annotation
/// keeps, as in Flow and in TypeScript's declarations.
fn comment_above(file: &File, offset: TextSize) -> Option<&str> {
    let before = file.text(TextRange::up_to(offset));
    let above = before[..before.rfind('\n')?].trim_end_matches([' ', '\t']);
    let comment = &above[above.rfind("/**").filter(|_| above.ends_with("*/"))?..];
    (comment.matches("*/").count() == 1).then_some(comment)
}

fn without_margins(comment: &str) -> String {
    let inside = comment.trim_start_matches("/**").trim_end_matches("*/");
    let lines = inside.lines().map(|line| {
        let line = line.trim_start();
        line.strip_prefix('*')
            .map_or(line, |rest| rest.strip_prefix(' ').unwrap_or(rest))
            .trim_end()
    });
    lines.collect::<Vec<_>>().join("\n").trim().to_owned()
}
