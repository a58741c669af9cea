//! Declarations in the layout that the build script of `jsc_externs` cuts.

/// A declaration, before it is known what it is made on.
#[derive(Clone, Default)]
pub(super) struct Declaration {
    pub(super) tags: Vec<String>,
    pub(super) value: Value,
}

#[derive(Clone, Default)]
pub(super) enum Value {
    #[default]
    None,
    Function(Vec<String>),
    Expression(String),
}

impl Declaration {
    /// A declaration without a value whose only tag is `@tag {spelled}`.
    pub(super) fn typed(tag: &str, spelled: &str) -> Self {
        Self::default().with_type(tag, spelled)
    }

    pub(super) fn function(parameters: &[(&str, &str)]) -> Self {
        Self {
            tags: parameters.iter().map(|(name, it)| format!("@param {{{it}}} {name}")).collect(),
            value: Value::Function(parameters.iter().map(|(name, _)| (*name).to_owned()).collect()),
        }
    }

    pub(super) fn constant(expression: &str) -> Self {
        Self { tags: vec!["@const".to_owned()], value: Value::Expression(expression.to_owned()) }
    }

    pub(super) fn with_tag(mut self, tag: &str) -> Self {
        self.tags.push(tag.to_owned());
        self
    }

    pub(super) fn with_type(self, tag: &str, spelled: &str) -> Self {
        self.with_tag(&format!("@{tag} {{{spelled}}}"))
    }

    pub(super) fn render(&self, path: &str) -> String {
        let comment = match self.tags.as_slice() {
            [only] => format!("/** {only} */"),
            several => format!("/**\n * {}\n */", several.join("\n * ")),
        };
        let is_global = !path.contains('.');
        let keyword = if is_global { "var " } else { "" };
        let statement = match &self.value {
            Value::None => format!("{keyword}{path};"),
            Value::Expression(expression) => format!("{keyword}{path} = {expression};"),
            Value::Function(names) if is_global => {
                format!("function {path}({}) {{}}", names.join(", "))
            }
            Value::Function(names) => format!("{path} = function({}) {{}};", names.join(", ")),
        };
        format!("{comment}\n{statement}\n")
    }
}

pub(super) fn is_reserved_word(name: &str) -> bool {
    const WORDS: &str = "arguments await break case catch class const continue debugger default \
        delete do else enum eval export extends false finally for function if implements import \
        in instanceof interface let new null package private protected public return static \
        super switch this throw true try typeof var void while with yield";
    WORDS.split(' ').any(|word| word == name)
}
