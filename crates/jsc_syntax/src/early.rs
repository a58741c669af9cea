//! Early errors: the rules of the language that its grammar does not express.
//!
//! They are checked in one walk over the finished tree, when it is known which expressions were
//! patterns, which functions are strict, and whether the file is a module.

mod classes;
mod expressions;
mod functions;
mod literals;
mod modules;
mod names;
mod regex;
mod scopes;
mod statements;

use jsc_diagnostics::{Code, TextRange, with_stack_at};

use crate::SyntaxKind::{self, *};
use crate::ast::{self, AstNode};
use crate::{Node, Parse, ParseOptions, SyntaxError};

pub(crate) fn check(parse: &Parse, options: ParseOptions) -> Vec<SyntaxError> {
    let root = parse.syntax();
    let mut context = Context::empty();
    context.set(Context::STRICT, parse.is_module() || functions::use_strict(root).is_some());
    let is_wrapped = options.allow_top_level_return && !parse.is_module();
    context.set(Context::RETURN | Context::NEW_TARGET, is_wrapped);
    let mut checker = EarlyErrors {
        errors: Vec::new(),
        context,
        depth: 0,
        is_module: parse.is_module(),
        is_flow: parse.is_flow(),
        assumes_strict: options.strict,
        scopes: scopes::Scopes::default(),
        declaring: scopes::Binding::Var,
        labels: statements::Labels::default(),
        private_names: classes::PrivateNames::default(),
    };
    checker.root(root);
    checker.errors
}

bitflags::bitflags! {
    /// What the code being checked is inside of, or may use.
    #[derive(Clone, Copy)]
    struct Context: u16 {
        const STRICT = 1 << 0;
        const RETURN = 1 << 1;
        const BREAK = 1 << 2;
        const CONTINUE = 1 << 3;
        const NEW_TARGET = 1 << 4;
        const SUPER_PROPERTY = 1 << 5;
        const SUPER_CALL = 1 << 6;
        const RESERVES_YIELD = 1 << 7;
        const RESERVES_AWAIT = 1 << 8;
        const PARAMETERS = 1 << 9;
        /// A field's initializer or a static block, which has no `arguments`.
        const CLASS_INITIALIZER = 1 << 10;
        /// Parameters that may not share a name even in sloppy code.
        const UNIQUE_PARAMETERS = 1 << 11;
        /// A method of a class, whose name is written out.
        const NAMED_METHOD = 1 << 12;
    }
}

struct EarlyErrors<'a> {
    errors: Vec<SyntaxError>,
    context: Context,
    depth: usize,
    is_module: bool,
    is_flow: bool,
    assumes_strict: bool,
    scopes: scopes::Scopes<'a>,
    /// What a `Name` met now would declare.
    declaring: scopes::Binding,
    labels: statements::Labels<'a>,
    private_names: classes::PrivateNames<'a>,
}

impl<'a> EarlyErrors<'a> {
    /// Half of all nodes are of the kinds named here, which have no nodes inside.
    #[inline]
    fn visit(&mut self, node: Node<'a>) {
        if node.is(NameRef) {
            self.reference(node);
        } else if node.is(Literal) || node.is(PropertyName) {
            self.literal(node);
        } else {
            self.descend(node);
        }
    }

    fn descend(&mut self, node: Node<'a>) {
        self.depth += 1;
        with_stack_at(self.depth, || self.dispatch(node));
        self.depth -= 1;
    }

    fn visit_children(&mut self, node: Node<'a>) {
        for child in node.children() {
            self.visit(child);
        }
    }

    fn dispatch(&mut self, node: Node<'a>) {
        match node.kind() {
            Name => self.declaration(node, self.declaring),
            TemplateExpr => self.template(node),
            TaggedTemplateExpr => self.tagged_template(node),
            MemberExpr | IndexExpr | CallExpr | PrivateInExpr => self.access(node),
            AssignExpr | UpdateExpr => self.assignment(node),
            ArrayPattern | ObjectPattern | PropertyPattern | ShorthandPattern | AssignPattern
            | RestPattern => self.pattern(node),
            ObjectExpr => self.object(node),
            UnaryExpr | AwaitExpr | YieldExpr | NewTargetExpr | ImportMetaExpr | ImportCallExpr => {
                self.keyword_expression(node);
            }
            FunctionDecl | FunctionExpr | ArrowExpr | Method => {
                self.function(node, Context::empty())
            }
            ClassDecl | ClassExpr => self.class(node),
            Block => self.in_block(|checker| checker.visit_children(node)),
            VarDecl => self.variables(node, false),
            IfStmt | WithStmt => self.branch(node),
            ForStmt | ForInStmt | ForOfStmt | WhileStmt | DoWhileStmt => self.iteration(node),
            SwitchStmt => self.switch(node),
            CatchClause => self.catch(node),
            LabeledStmt => self.labeled(node),
            ReturnStmt | BreakStmt | ContinueStmt => self.jump(node),
            ImportDecl | ExportDecl | ExportDefault | ExportNamed | ExportAll => {
                self.error_as(
                    1184,
                    first_token(node),
                    "imports and exports belong at the top level",
                );
            }
            TypeAnnotation | ReturnType | TypeParams | TypeArgs | ImplementsClause | TypeAlias
            | OpaqueType | InterfaceDecl | EnumDecl | DeclareFunction | DeclareClass
            | DeclareModule | DeclareModuleExports => {}
            CastExpr => node.children().take(1).for_each(|operand| self.visit(operand)),
            _ => self.visit_children(node),
        }
    }

    #[inline]
    fn with_context(&mut self, context: Context, check: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.context, context);
        check(self);
        self.context = outer;
    }

    fn is_strict(&self) -> bool {
        self.context.contains(Context::STRICT)
    }

    #[cold]
    fn error(&mut self, range: TextRange, message: impl Into<std::string::String>) {
        self.errors.push(SyntaxError::new(range, message));
    }

    /// The same for what TypeScript reports under `number`.
    #[cold]
    fn error_as(&mut self, number: u32, range: TextRange, message: impl Into<std::string::String>) {
        self.errors.push(SyntaxError::new(range, message).numbered(number));
    }

    /// Reports what only strict mode forbids. `assumed_code` is for code that does not ask for it.
    #[cold]
    fn strict_error(&mut self, error: SyntaxError, assumed_code: Code) {
        if self.is_strict() {
            self.errors.push(error.in_closure(assumed_code));
        } else if self.assumes_strict {
            let help = error.help.or(Some("pass --strict_mode_input=false if the code is sloppy"));
            let code = assumed_code;
            self.errors.push(SyntaxError { code, help, is_from_assumed_strictness: true, ..error });
        }
    }
}

fn first_token(node: Node) -> TextRange {
    node.tokens().next().map_or(node.range(), |token| token.range())
}

fn has_token(node: Node, kind: SyntaxKind) -> bool {
    node.tokens().any(|token| token.kind() == kind)
}

fn without_parens(node: Node) -> Node {
    ast::Expr::cast(node).map_or(node, |expr| expr.without_parens().syntax())
}
