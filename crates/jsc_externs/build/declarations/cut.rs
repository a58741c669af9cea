//! Cuts a declaration file into its declarations.

/// One declaration at the top level.
pub(super) struct Item {
    pub(super) kind: Kind,
    pub(super) name: String,
    pub(super) lines: Vec<Line>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Interface,
    Alias,
    Variable,
    Function,
    Namespace,
}

#[derive(Clone)]
pub(super) struct Line {
    pub(super) text: String,
    /// That of each block around it which names one, outermost first. It needs them all.
    pub(super) libraries: Vec<String>,
}

const KEYWORDS: [(&str, Kind); 5] = [
    ("interface ", Kind::Interface),
    ("type ", Kind::Alias),
    ("declare var ", Kind::Variable),
    ("declare function ", Kind::Function),
    ("declare namespace ", Kind::Namespace),
];

impl Kind {
    pub(super) fn is_type(self) -> bool {
        matches!(self, Self::Interface | Self::Alias)
    }
}

impl Item {
    pub(super) fn library(&self) -> &str {
        &self.lines[0].libraries[0]
    }

    /// Whether both declare one thing for one library. That of the whole web covers its parts.
    pub(super) fn is_rival_of(&self, other: &Self) -> bool {
        self.kind.is_type() == other.kind.is_type()
            && (self.library() == other.library() || other.library() == "Web")
    }

    /// Takes the members of the interface `other`, and its heading if that has more than a name.
    pub(super) fn take_members(&mut self, other: Self) {
        let libraries = self.lines[0].libraries.clone();
        let (own_heading, mut members) = self.heading_and_members();
        let (heading, added) = other.heading_and_members();
        members.retain(|it| !added.iter().any(|added| member_name(added) == member_name(it)));
        let heading = if heading.contains('<') || heading.contains(" extends ") {
            heading
        } else {
            own_heading
        };
        let texts =
            [format!("{heading} {{")].into_iter().chain(members).chain(added).chain(["}".into()]);
        self.lines = texts.map(|text| Line { text, libraries: libraries.clone() }).collect();
    }

    fn heading_and_members(&self) -> (String, Vec<String>) {
        let heading = self.lines[0].text.trim_end_matches(['{', '}', ' ']);
        let members = self.lines.iter().filter(|it| it.text.starts_with(' '));
        (heading.to_owned(), members.map(|it| it.text.clone()).collect())
    }
}

fn member_name(line: &str) -> &str {
    let line = line.trim_start();
    let line =
        ["readonly ", "get ", "set "].iter().find_map(|it| line.strip_prefix(it)).unwrap_or(line);
    let ends: &[char] = if line.starts_with('[') { &[']'] } else { &['?', ':', '(', '<'] };
    line.split(ends).next().unwrap_or(line)
}

/// The library that the comment `line` names.
pub(super) fn library_named(line: &str) -> Option<&str> {
    let name = line.trim_start().strip_prefix("// ").filter(|it| !it.contains(' '))?;
    (name.starts_with("ES") || matches!(name, "Web" | "DOM" | "WebWorker")).then_some(name)
}

pub(super) fn cut(text: &str, library: &str) -> Result<Vec<Item>, String> {
    let mut items: Vec<Item> = Vec::new();
    // Each with the indentation of its block.
    let mut open = vec![(0, library)];
    for (number, line) in (1..).zip(text.lines()).filter(|it| !it.1.is_empty()) {
        let indent = line.len() - line.trim_start().len();
        open.retain(|it| it.0 <= indent);
        if let Some(library) = library_named(line) {
            open.retain(|it| it.0 < indent);
            open.push((indent, library));
        }
        if line.trim_start().starts_with("//") {
            continue;
        }
        if indent == 0 && !line.starts_with('}') {
            let start =
                KEYWORDS.iter().find_map(|(it, kind)| Some((line.strip_prefix(it)?, *kind)));
            let (rest, kind) = start.ok_or(format!("line {number}: expected a declaration"))?;
            let name = rest.split([' ', '<', '(', ':']).next().unwrap_or(rest).to_owned();
            items.push(Item { kind, name, lines: Vec::new() });
        }
        let item = items.last_mut().ok_or(format!("line {number}: it is in no declaration"))?;
        let libraries = open.iter().map(|it| it.1.to_owned()).collect();
        item.lines.push(Line { text: line.to_owned(), libraries });
    }
    Ok(items)
}
