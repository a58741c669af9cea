//! A recursive-descent parser that writes the tree as a flat list of events.
//!
//! A node's event comes after its children's, so a node can be wrapped around what is already
//! parsed, and an expression can turn out to be a pattern, without moving anything. This file is
//! the machinery; the grammar is in the submodules.

mod classes;
mod cover;
mod expressions;
mod flow;
mod functions;
mod jsx;
mod modules;
mod operators;
mod patterns;
mod recovery;
mod statements;

use jsc_diagnostics::{TextRange, with_stack_at};
use rustc_hash::FxHashSet;

use crate::SyntaxKind::{self, Eof, Ident};
use crate::lexer::{Goal, Lexeme, Lexer, is_identifier_part};
use crate::{Comment, MAX_NESTING_DEPTH, MAX_TREE_SIZE, ParseOptions, SourceKind, SyntaxError};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    Token {
        kind: SyntaxKind,
        start: u32,
        end: u32,
    },
    /// A node around the events from index `first` up to this one. Its text stops at `end`.
    Node {
        kind: SyntaxKind,
        first: u32,
        end: u32,
    },
    /// Was a node. Its children now belong to its parent.
    Dissolved,
}

pub(crate) struct Output {
    pub(crate) events: Vec<Event>,
    pub(crate) comments: Vec<Comment>,
    pub(crate) errors: Vec<SyntaxError>,
    /// Why the parser gave up, if a limit made it.
    pub(crate) refusal: Option<SyntaxError>,
    /// Whether the tree needed no repair.
    pub(crate) is_well_formed: bool,
    pub(crate) is_module: bool,
    pub(crate) is_flow: bool,
}

pub(crate) fn run(text: &str, options: ParseOptions) -> Output {
    let mut parser = Parser::new(text, options);
    statements::root(&mut parser);
    if parser.source_kind == SourceKind::Auto && parser.is_module && parser.has_assumed_script() {
        return run(text, ParseOptions { source_kind: SourceKind::Module, ..options });
    }
    let Parser { events, comments, errors, refusal, repairs, is_module, is_flow, .. } = parser;
    Output { events, comments, errors, refusal, is_well_formed: repairs == 0, is_module, is_flow }
}

bitflags::bitflags! {
    /// The parameters of the grammar's productions.
    #[derive(Clone, Copy)]
    struct Context: u8 {
        const FUNCTION = 1 << 0;
        const ASYNC = 1 << 1;
        const GENERATOR = 1 << 2;
        /// `in` would end the first clause of a `for`.
        const NO_IN = 1 << 3;
        /// A colon is due, as after `a ?` or `case`, and may not be an arrow's return type.
        const BEFORE_COLON = 1 << 4;
        /// `=>` would end an arrow function's return type.
        const NO_BARE_FUNCTION_TYPE = 1 << 5;
        /// `extends` would not start a conditional type.
        const NO_CONDITIONAL_TYPE = 1 << 6;
    }
}

/// Where a node starts.
#[derive(Clone, Copy)]
struct Marker {
    event: u32,
    position: u32,
}

/// A state that the parser can go back to.
#[derive(Clone, Copy)]
struct Checkpoint {
    token: Lexeme,
    previous_end: u32,
    events: usize,
    comments: usize,
    errors: usize,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Lexeme,
    previous_end: u32,
    events: Vec<Event>,
    comments: Vec<Comment>,
    errors: Vec<SyntaxError>,
    context: Context,
    depth: u32,
    /// Where the innermost assignment expression starts, as only there an arrow function may.
    arrow_position: u32,

    source_kind: SourceKind,
    is_module: bool,
    is_flow: bool,
    has_read_await_as_name: bool,

    /// How many times the text did not fit the grammar, reported or not.
    repairs: u32,
    /// Silences errors from one error until the next statement that starts a line.
    is_recovering: bool,
    /// The first token of the innermost class member.
    member_start: Option<Lexeme>,
    /// Where a class member was found among statements. Open blocks end there.
    stray_member: Option<u32>,
    refusal: Option<SyntaxError>,

    is_speculating: bool,
    /// Makes every token the end of the file, so that all productions return at once.
    is_unwinding: bool,
    failed_speculations: FxHashSet<u32>,
    /// How many more bytes may be read in vain. This keeps the whole parse linear.
    rewind_budget: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, options: ParseOptions) -> Self {
        let is_module = options.source_kind == SourceKind::Module;
        let lexer = Lexer { text, has_html_comments: !is_module };
        let mut comments = Vec::new();
        let token = lexer.token_at(0, |comment| comments.push(comment));
        Self {
            lexer,
            token,
            previous_end: 0,
            events: Vec::with_capacity(text.len() / 3),
            is_flow: options.flow || comments.iter().any(|it| has_flow_pragma(&text[it.range])),
            comments,
            errors: Vec::new(),
            context: Context::empty(),
            depth: 0,
            arrow_position: 0,
            source_kind: options.source_kind,
            is_module,
            has_read_await_as_name: false,
            repairs: 0,
            is_recovering: false,
            member_start: None,
            stray_member: None,
            refusal: None,
            is_speculating: false,
            is_unwinding: false,
            failed_speculations: FxHashSet::default(),
            rewind_budget: text.len().saturating_mul(16).saturating_add(1 << 16),
        }
    }

    /// Whether anything was read that a module would read differently.
    fn has_assumed_script(&self) -> bool {
        let is_html = |it: &Comment| self.lexer.text[it.range].starts_with(['<', '-']);
        self.has_read_await_as_name || self.comments.iter().any(is_html)
    }

    fn note_module_syntax(&mut self) {
        self.is_module |= self.source_kind == SourceKind::Auto;
    }

    #[inline]
    fn kind(&self) -> SyntaxKind {
        self.token.kind
    }

    #[inline]
    fn at(&self, kind: SyntaxKind) -> bool {
        self.token.kind == kind
    }

    fn token_text(&self) -> &'a str {
        &self.lexer.text[self.token.range()]
    }

    /// Whether the text from the current token on starts with `prefix`.
    fn at_text(&self, prefix: &str) -> bool {
        !self.at(Eof) && self.lexer.text[self.token.start as usize..].starts_with(prefix)
    }

    /// Whether `byte` comes right after the current token. It costs much less than a peek.
    fn is_glued_to(&self, byte: u8) -> bool {
        self.lexer.text.as_bytes().get(self.token.end as usize) == Some(&byte)
    }

    fn peek(&self) -> Lexeme {
        self.peek_after(self.token)
    }

    fn peek_after(&self, token: Lexeme) -> Lexeme {
        if token.kind == Eof { token } else { self.lexer.token_at(token.end, |_| {}) }
    }

    /// The kind of the next token, or `Eof` if a line break comes first.
    fn peek_on_line(&self) -> SyntaxKind {
        let next = self.peek();
        if next.is_after_line_break { Eof } else { next.kind }
    }

    fn rescan(&mut self, goal: Goal) {
        if !self.at(Eof) {
            self.token = self.lexer.rescan(self.token, goal);
        }
    }

    /// Puts the current token in the tree without reading the next, and tells if there is one.
    #[inline]
    fn take_token(&mut self, kind: SyntaxKind) -> bool {
        if self.token.flaw.is_some() {
            self.report_flaw();
        }
        if self.events.len() >= MAX_TREE_SIZE as usize {
            self.refuse_size();
        }
        let Lexeme { start, end, .. } = self.token;
        if self.at(Eof) {
            return false;
        }
        self.events.push(Event::Token { kind, start, end });
        self.previous_end = end;
        true
    }

    fn bump_as(&mut self, kind: SyntaxKind) {
        if self.take_token(kind) {
            self.lexer.advance(&mut self.token, |comment| self.comments.push(comment));
        }
    }

    #[inline]
    fn bump(&mut self) {
        self.bump_as(self.token.kind);
    }

    /// Takes the current token, and reads what follows as the content of a JSX element.
    fn bump_into_jsx_children(&mut self) {
        if self.take_token(self.token.kind) {
            let next = Lexeme { start: self.token.end, is_after_line_break: false, ..self.token };
            self.token = self.lexer.rescan(next, Goal::JsxChild);
        }
    }

    #[inline]
    fn eat(&mut self, kind: SyntaxKind) -> bool {
        let is_there = self.at(kind);
        if is_there {
            self.bump();
        }
        is_there
    }

    #[inline]
    fn start(&self) -> Marker {
        Marker { event: self.events.len() as u32, position: self.token.start }
    }

    /// Makes a node of everything since `marker`.
    #[inline]
    fn finish(&mut self, marker: Marker, kind: SyntaxKind) {
        self.events.push(Event::Node { kind, first: marker.event, end: self.previous_end });
    }

    /// Makes a node of the current token, which is a plain identifier if it is a word.
    fn word_node(&mut self, kind: SyntaxKind) {
        let marker = self.start();
        self.bump_as(if self.kind().is_word() { Ident } else { self.kind() });
        self.finish(marker, kind);
    }

    fn token_node(&mut self, kind: SyntaxKind) {
        let marker = self.start();
        self.bump();
        self.finish(marker, kind);
    }

    /// The kind of the node or token that was finished last.
    #[inline]
    fn last_kind(&self) -> SyntaxKind {
        match self.events.last() {
            Some(Event::Node { kind, .. } | Event::Token { kind, .. }) => *kind,
            Some(Event::Dissolved) | None => Eof,
        }
    }

    fn set_kind(&mut self, event: usize, new: SyntaxKind) {
        if let Event::Node { kind, .. } | Event::Token { kind, .. } = &mut self.events[event] {
            *kind = new;
        }
    }

    fn range_since(&self, marker: Marker) -> TextRange {
        TextRange::new(marker.position.into(), self.previous_end.max(marker.position).into())
    }

    #[inline]
    fn with_context<R>(&mut self, context: Context, parse: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.context, context);
        let result = parse(self);
        self.context = outer;
        result
    }

    /// Parses the inside of brackets, where the restrictions of the surroundings do not reach.
    #[inline]
    fn bracketed<R>(&mut self, parse: impl FnOnce(&mut Self) -> R) -> R {
        let kept = Context::FUNCTION | Context::ASYNC | Context::GENERATOR;
        self.with_context(self.context & kept, parse)
    }

    /// Every cycle among the productions passes through here.
    #[inline]
    fn nested(&mut self, parse: impl FnOnce(&mut Self)) {
        self.depth += 1;
        if self.depth >= MAX_NESTING_DEPTH {
            self.refuse_depth();
        }
        with_stack_at(self.depth as usize, || parse(self));
        self.depth -= 1;
    }

    #[cold]
    fn refuse(&mut self, reason: String) {
        self.refuse_with_help(reason, "flatten the code, or leave the file out of the check");
    }

    #[cold]
    fn refuse_depth(&mut self) {
        self.refuse(format!("code is nested {MAX_NESTING_DEPTH} levels deep here"));
    }

    #[cold]
    fn refuse_size(&mut self) {
        let reason = format!("the code up to here has {MAX_TREE_SIZE} tokens and nodes");
        self.refuse_with_help(reason, "split the file, or leave it out of the check");
    }

    fn refuse_with_help(&mut self, reason: String, help: &'static str) {
        let error = SyntaxError::new(self.token.range(), reason + ", so the file is not read");
        self.refusal.get_or_insert(error.with_help(help));
        self.unwind();
    }

    fn unwind(&mut self) {
        self.is_unwinding = true;
        self.token = Lexeme { kind: Eof, flaw: None, ..self.token };
    }

    /// Keeps what `parse` reads if it fits the grammar and `parse` approves; else takes it back.
    ///
    /// Only annotations need this. Valid JavaScript is read in one pass.
    fn speculate(&mut self, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        if self.is_unwinding || self.failed_speculations.contains(&self.token.start) {
            return false;
        }
        let checkpoint = self.checkpoint();
        let was_speculating = std::mem::replace(&mut self.is_speculating, true);
        let is_approved = parse(self);
        self.is_speculating = was_speculating;
        if is_approved && !self.is_unwinding || self.refusal.is_some() {
            return true;
        }
        self.failed_speculations.insert(checkpoint.token.start);
        self.rewind(checkpoint);
        false
    }

    #[inline]
    fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            token: self.token,
            previous_end: self.previous_end,
            events: self.events.len(),
            comments: self.comments.len(),
            errors: self.errors.len(),
        }
    }

    fn rewind(&mut self, to: Checkpoint) {
        let wasted = (self.token.end - to.token.start) as usize;
        (self.token, self.previous_end, self.is_unwinding) = (to.token, to.previous_end, false);
        self.events.truncate(to.events);
        self.comments.truncate(to.comments);
        self.errors.truncate(to.errors);
        match self.rewind_budget.checked_sub(wasted) {
            Some(left) => self.rewind_budget = left,
            None => self.refuse("too much ambiguous syntax is nested here".to_owned()),
        }
    }
}

fn has_flow_pragma(comment: &str) -> bool {
    comment.match_indices("@flow").any(|(index, pragma)| {
        let joins = |it| is_identifier_part(it) || it == '-';
        !comment[..index].ends_with(joins) && !comment[index + pragma.len()..].starts_with(joins)
    })
}
