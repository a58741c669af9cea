//! The tables of an export, and their columns.

use serde::Serialize;

use self::ColumnType::{Integer, Text};

/// The version of the tables. New tables, new columns at the end and new values do not change it.
pub const SCHEMA_VERSION: usize = 1;

/// A table of an export.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is described once, in `description`")]
pub enum Table {
    Projects,
    Files,
    Expressions,
    Annotations,
    Declarations,
    Relations,
    Findings,
}

/// A column of a [`Table`].
#[derive(Clone, Copy, Debug, Serialize)]
#[non_exhaustive]
pub struct Column {
    /// Its name.
    pub name: &'static str,
    /// The type of its values.
    #[serde(rename = "type")]
    pub ty: ColumnType,
    /// What it holds, and when it is empty.
    pub description: &'static str,
}

/// The type of the values of a [`Column`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ColumnType {
    /// A count or a position.
    Integer,
    /// Any text.
    Text,
}

type Columns = &'static [(&'static str, ColumnType, &'static str)];

const PROJECT: Columns = &[("project", Text, "the project's name")];
const FILE: Columns = &[("file", Text, "the path as it was given")];
const PLACE: Columns = &[
    ("id", Text, "the file, `#`, the table's letter, and the row's number within the file"),
    FILE[0],
    ("line", Integer, "of the first character, from 1"),
    ("column", Integer, "of the first character, from 1, in UTF-16 code units"),
    ("end_line", Integer, "just past the last character"),
    ("end_column", Integer, "just past the last character"),
];
const TYPE: Columns = &[
    ("type", Text, "the type, in the notation of the file's dialect"),
    ("type_kind", Text, "the form of that type, such as `union` or `unknown`"),
];

const PROJECTS: Columns = &[
    ("schema_version", Integer, "the version of these tables"),
    ("status", Text, "`ok` or `failed`"),
    ("error", Text, "why it failed, if it did"),
    ("files", Integer, "how many files it has, unless it failed"),
    ("syntax_errors", Integer, "how many syntax errors they have, unless it failed"),
];
const FILES: Columns = &[
    ("dialect", Text, "`closure`, `typescript` or `flow`"),
    ("annotations", Integer, "how many it has"),
    ("unresolved", Integer, "uses of names that nothing declares as a type"),
    ("expressions", Integer, "how many it has"),
    ("typed", Integer, "the expressions whose type is known"),
    ("given_up", Integer, "those whose type is unknown by the checker's own doing"),
];
const EXPRESSIONS: Columns = &[
    ("kind", Text, "such as `name`, `member` or `call`"),
    ("text", Text, "the start of its first line"),
    ("cause", Text, "why its type is unknown, if it is"),
    ("origin_file", Text, "where that arises, or enters the inputs"),
    ("origin_line", Integer, "of that place"),
    ("origin_column", Integer, "of that place"),
];
const ANNOTATIONS: Columns = &[
    ("tag", Text, "the tag that holds it, or that it amounts to"),
    ("written", Text, "its text, on one line"),
    ("form", Text, "its outermost form, such as `name` or `non_null`"),
    ("forms", Text, "its forms at all depths, outer ones first, with spaces between"),
];
const DECLARATIONS: Columns = &[
    ("kind", Text, "`class`, `interface`, `enum` or `typedef`"),
    ("name", Text, "its dotted name"),
];
const RELATIONS: Columns = &[
    ("kind", Text, "`assignment`, `argument` or `result`"),
    ("expression", Text, "the id of the value, if that has a row"),
    ("source", Text, "the type of the value"),
    ("target", Text, "the type that is required, if any is"),
    ("verdict", Text, "`yes`, `no`, `unknown` or `unchecked`, by the file's own rules"),
];
const FINDINGS: Columns = &[
    ("level", Text, "`warning` or `error`"),
    ("code", Text, "such as `JSC_TYPE_MISMATCH`"),
    ("check", Text, "a name that suppresses it, if any does"),
    ("message", Text, "what is wrong"),
];

impl Table {
    /// Every table.
    pub const ALL: &[Self] = &[
        Self::Projects,
        Self::Files,
        Self::Expressions,
        Self::Annotations,
        Self::Declarations,
        Self::Relations,
        Self::Findings,
    ];

    /// Its name.
    pub fn name(self) -> &'static str {
        self.definition().0
    }

    /// What it has a row for.
    pub fn description(self) -> &'static str {
        self.definition().1
    }

    /// Its columns, in order.
    pub fn columns(self) -> impl Iterator<Item = Column> {
        let columns = self.definition().2.iter().copied().flatten();
        columns.map(|&(name, ty, description)| Column { name, ty, description })
    }

    fn definition(self) -> (&'static str, &'static str, &'static [Columns]) {
        match self {
            Self::Projects => ("projects", "each project", &[PROJECT, PROJECTS]),
            Self::Files => ("files", "each input", &[PROJECT, FILE, FILES]),
            Self::Expressions => {
                ("expressions", "each expression", &[PROJECT, PLACE, TYPE, EXPRESSIONS])
            }
            Self::Annotations => (
                "annotations",
                "each written type that is not part of another",
                &[PROJECT, PLACE, TYPE, ANNOTATIONS],
            ),
            Self::Declarations => {
                ("declarations", "each named type", &[PROJECT, PLACE, TYPE, DECLARATIONS])
            }
            Self::Relations => (
                "relations",
                "each value that is assigned, passed or returned",
                &[PROJECT, PLACE, RELATIONS],
            ),
            Self::Findings => ("findings", "each warning and error", &[PROJECT, PLACE, FINDINGS]),
        }
    }
}
