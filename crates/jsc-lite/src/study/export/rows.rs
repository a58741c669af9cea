//! Making the rows of the tables, one at a time.

use std::mem::discriminant;

use jsc_diagnostics::{FileId, Span};
use jsc_hir::{ExprId, File};
use jsc_infer::FileTypes;
use jsc_lower::{Lowering, decl_id};
use jsc_types::Type;
use rustc_hash::FxHashMap;

use super::Cell::{Integer, Null, Text};
use super::{Cell, Row, Table};
use crate::study::analysis::Analysis;
use crate::study::census::form_name;
use crate::study::graph::kind_name;
use crate::study::notation::{abridged, spell};
use crate::study::relations::relations;
use crate::study::{Study, inventory, variant_name};

type Sink<'a, E> = &'a mut dyn FnMut(Row<'_>) -> Result<(), E>;

pub(super) fn write<E>(
    study: &Study,
    project: &str,
    tables: &[Table],
    sink: Sink<'_, E>,
) -> Result<(), E> {
    let mut writer = Writer { study, project, sink, numbers: FxHashMap::default() };
    let wants = |table| tables.contains(&table);
    let database = study.database();
    let needs_inference =
        [Table::Files, Table::Expressions, Table::Relations].into_iter().any(wants);
    let analysis = needs_inference.then(|| Analysis::new(study, &database));
    if let Some(analysis) = analysis.as_ref().filter(|_| wants(Table::Files)) {
        writer.files(analysis)?;
    }
    for file in study.files() {
        let lowering = database.session();
        let mut speller = Speller::new(&lowering, file);
        if let Some(analysis) = &analysis
            && let Some(types) = analysis.types(file.id)
        {
            let expressions = inventory::expressions(file, types);
            if wants(Table::Expressions) {
                writer.expressions(analysis, &mut speller, &expressions)?;
            }
            if wants(Table::Relations) {
                writer.relations(types, &mut speller, &expressions)?;
            }
        }
        if wants(Table::Annotations) {
            writer.annotations(&mut speller)?;
        }
    }
    if wants(Table::Declarations) {
        writer.declarations(&database.session())?;
    }
    if wants(Table::Findings) {
        writer.findings()?;
    }
    Ok(())
}

/// Spells each type of one file once.
struct Speller<'a, 'p> {
    lowering: &'a Lowering<'p>,
    file: &'a File,
    texts: FxHashMap<Type, String>,
}

impl<'a, 'p> Speller<'a, 'p> {
    fn new(lowering: &'a Lowering<'p>, file: &'a File) -> Self {
        Self { lowering, file, texts: FxHashMap::default() }
    }

    fn text(&mut self, ty: Type) -> &str {
        let (lowering, id) = (self.lowering, self.file.id);
        self.texts.entry(ty).or_insert_with(|| spell(lowering.graph(id), lowering.dialect(id), ty))
    }

    /// The columns `type` and `type_kind`.
    fn cells(&mut self, ty: Type) -> [Cell<'_>; 2] {
        let kind = kind_name(self.lowering.graph(self.file.id).kind(ty));
        [Text(self.text(ty)), Text(kind)]
    }
}

struct Writer<'a, 's, E> {
    study: &'a Study,
    project: &'a str,
    sink: Sink<'s, E>,
    /// How many rows each file has had in the table with each letter.
    numbers: FxHashMap<(FileId, char), usize>,
}

fn id(path: &str, letter: char, number: usize) -> String {
    format!("{path}#{letter}{number}")
}

fn letter(table: Table) -> char {
    table.name().chars().next().unwrap_or_default()
}

impl<E> Writer<'_, '_, E> {
    /// Writes a row that starts with the project, an id and a place.
    fn row(&mut self, table: Table, span: Span, rest: &[&[Cell<'_>]]) -> Result<(), E> {
        let number = self.numbers.entry((span.file, letter(table))).or_default();
        *number += 1;
        let at = self.study.report.locate(span);
        let id = id(at.path, letter(table), *number);
        let mut cells = vec![Text(self.project), Text(&id), Text(at.path)];
        cells.extend(
            [at.start.line, at.start.column + 1, at.end.line, at.end.column + 1].map(Integer),
        );
        rest.iter().for_each(|part| cells.extend_from_slice(part));
        (self.sink)(Row { table, cells: &cells })
    }

    fn files(&mut self, analysis: &Analysis<'_>) -> Result<(), E> {
        analysis.census().files.iter().try_for_each(|it| {
            let mut cells = vec![Text(self.project), Text(&it.file), Text(&it.dialect)];
            let counts = [it.annotations, it.unresolved, it.expressions, it.typed, it.given_up];
            cells.extend(counts.map(Integer));
            (self.sink)(Row { table: Table::Files, cells: &cells })
        })
    }

    fn expressions(
        &mut self,
        analysis: &Analysis<'_>,
        speller: &mut Speller<'_, '_>,
        expressions: &[(ExprId, Type)],
    ) -> Result<(), E> {
        let (study, file) = (self.study, speller.file);
        let unknowns = analysis.unknowns(speller.lowering, file);
        let mut kinds = FxHashMap::default();
        expressions.iter().try_for_each(|&(id, ty)| {
            let expr = &file[id];
            let kind = kinds.entry(discriminant(&expr.kind));
            let kind = kind.or_insert_with(|| variant_name(&expr.kind));
            let origin = unknowns.get(&id).map_or([Null; 4], |source| {
                let (cause, at) = (source.cause.name(), study.report.locate(source.span));
                [Text(cause), Text(at.path), Integer(at.start.line), Integer(at.start.column + 1)]
            });
            let text = abridged(file.text(expr.range));
            let rest = [&speller.cells(ty)[..], &[Text(kind), Text(&text)], &origin];
            self.row(Table::Expressions, file.span(expr.range), &rest)
        })
    }

    fn relations(
        &mut self,
        types: &FileTypes,
        speller: &mut Speller<'_, '_>,
        expressions: &[(ExprId, Type)],
    ) -> Result<(), E> {
        let (file, graph) = (speller.file, speller.lowering.graph(speller.file.id));
        let numbers: FxHashMap<ExprId, usize> =
            expressions.iter().map(|it| it.0).zip(1..).collect();
        relations(file).into_iter().try_for_each(|relation| {
            let number = numbers.get(&relation.value);
            let value = number.map(|&it| id(&file.source.path, letter(Table::Expressions), it));
            let (source, target) = relation.types(types);
            let target = target.map(|it| speller.text(it).to_owned());
            let cells = [
                Text(relation.kind()),
                value.as_deref().map_or(Null, Text),
                Text(speller.text(source)),
                target.as_deref().map_or(Null, Text),
                Text(relation.verdict(graph, types).name()),
            ];
            self.row(Table::Relations, file.span(file[relation.value].range), &[&cells])
        })
    }

    fn annotations(&mut self, speller: &mut Speller<'_, '_>) -> Result<(), E> {
        let file = speller.file;
        inventory::annotations(file).into_iter().try_for_each(|it| {
            let mut forms = Vec::new();
            it.ty.walk(&mut |part| forms.push(form_name(&part.kind)));
            let (written, all) = (inventory::on_one_line(file, it.ty), forms.join(" "));
            let cells = [it.tag_name(), &written, forms[0], &all].map(Text);
            let ty = it.lower(speller.lowering, file);
            self.row(Table::Annotations, file.span(it.ty.range), &[&speller.cells(ty), &cells])
        })
    }

    fn declarations(&mut self, lowering: &Lowering<'_>) -> Result<(), E> {
        inventory::declarations(lowering).into_iter().try_for_each(|it| {
            let span = it.definition.declaration().span();
            let mut speller = Speller::new(lowering, lowering.program.file(span.file));
            let name = lowering.graph(span.file).name(decl_id(it.symbol));
            let cells = [it.kind(lowering), &name].map(Text);
            self.row(Table::Declarations, span, &[&speller.cells(it.lower(lowering)), &cells])
        })
    }

    fn findings(&mut self) -> Result<(), E> {
        self.study.report.findings().iter().try_for_each(|it| {
            let (level, diagnostic) = (it.level.to_string(), &it.diagnostic);
            let check = it.check.map_or(Null, Text);
            let cells =
                [Text(&level), Text(diagnostic.code.as_str()), check, Text(&diagnostic.message)];
            self.row(Table::Findings, diagnostic.span, &[&cells])
        })
    }
}
