//! Generated from `js.ungram` by `cargo xtask codegen`. Do not edit.

use super::AstNode;
use crate::{Node, SyntaxKind, Token};

/// `(a, ...b)`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArgList<'a>(Node<'a>);

impl<'a> AstNode<'a> for ArgList<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ArgList).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ArgList<'a> {
    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// Each [`Argument`].
    #[inline]
    pub fn arguments(self) -> impl Iterator<Item = Argument<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Argument::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }
}

/// `[a, , ...b]`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArrayExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ArrayExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ArrayExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ArrayExpr<'a> {
    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// Each [`ArrayElement`].
    #[inline]
    pub fn elements(self) -> impl Iterator<Item = ArrayElement<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ArrayElement::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }
}

/// `[a, , ...b]`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArrayPattern<'a>(Node<'a>);

impl<'a> AstNode<'a> for ArrayPattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ArrayPattern).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ArrayPattern<'a> {
    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// Each [`ArrayPatternElement`].
    #[inline]
    pub fn elements(self) -> impl Iterator<Item = ArrayPatternElement<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ArrayPatternElement::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }
}

/// `T[]`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArrayType<'a>(Node<'a>);

impl<'a> AstNode<'a> for ArrayType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ArrayType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ArrayType<'a> {
    /// The [`Type`].
    #[inline]
    pub fn element(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }
}

/// `(a) => {}` or `a => b`. It has either kind of body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArrowExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ArrowExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ArrowExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ArrowExpr<'a> {
    /// The `async`.
    #[inline]
    pub fn async_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsyncKw))
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The [`ParamList`].
    #[inline]
    pub fn param_list(self) -> Option<ParamList<'a>> {
        self.0.children().find_map(ParamList::cast)
    }

    /// The [`ReturnType`].
    #[inline]
    pub fn return_type(self) -> Option<ReturnType<'a>> {
        self.0.children().find_map(ReturnType::cast)
    }

    /// The `=>`.
    #[inline]
    pub fn arrow_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Arrow))
    }

    /// The [`Block`].
    #[inline]
    pub fn body(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr_body(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// `a = b`, `a += b` and the like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AssignExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for AssignExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::AssignExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> AssignExpr<'a> {
    /// The [`Pattern`].
    #[inline]
    pub fn target(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }

    /// The `=` or `+=` or `-=` or `*=` or `/=` or `%=` or `**=` or `<<=` or `>>=` or `>>>=` or `&=` or `|=` or `^=` or `&&=` or `||=` or `??=`.
    #[inline]
    pub fn operator_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::Eq
                    | SyntaxKind::PlusEq
                    | SyntaxKind::MinusEq
                    | SyntaxKind::StarEq
                    | SyntaxKind::SlashEq
                    | SyntaxKind::PercentEq
                    | SyntaxKind::StarStarEq
                    | SyntaxKind::LtLtEq
                    | SyntaxKind::GtGtEq
                    | SyntaxKind::GtGtGtEq
                    | SyntaxKind::AmpEq
                    | SyntaxKind::PipeEq
                    | SyntaxKind::CaretEq
                    | SyntaxKind::AmpAmpEq
                    | SyntaxKind::PipePipeEq
                    | SyntaxKind::QuestionQuestionEq
            )
        })
    }

    /// The [`Expr`].
    #[inline]
    pub fn value(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Pattern::cast)?;
        children.find_map(Expr::cast)
    }
}

/// `a = 1` as a parameter or inside a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AssignPattern<'a>(Node<'a>);

impl<'a> AstNode<'a> for AssignPattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::AssignPattern).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> AssignPattern<'a> {
    /// The [`Pattern`].
    #[inline]
    pub fn target(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Expr`].
    #[inline]
    pub fn default(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Pattern::cast)?;
        children.find_map(Expr::cast)
    }
}

/// `await a`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AwaitExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for AwaitExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::AwaitExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> AwaitExpr<'a> {
    /// The `await`.
    #[inline]
    pub fn await_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AwaitKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// `a + b`, `a && b` and the like. A long chain is a tree as deep as the chain is long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BinaryExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for BinaryExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::BinaryExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> BinaryExpr<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn left(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `+` or `-` or `*` or `/` or `%` or `**` or `<<` or `>>` or `>>>` or `&` or `|` or `^` or `&&` or `||` or `??` or `==` or `!=` or `===` or `!==` or `<` or `>` or `<=` or `>=` or `in` or `instanceof`.
    #[inline]
    pub fn operator_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::Plus
                    | SyntaxKind::Minus
                    | SyntaxKind::Star
                    | SyntaxKind::Slash
                    | SyntaxKind::Percent
                    | SyntaxKind::StarStar
                    | SyntaxKind::LtLt
                    | SyntaxKind::GtGt
                    | SyntaxKind::GtGtGt
                    | SyntaxKind::Amp
                    | SyntaxKind::Pipe
                    | SyntaxKind::Caret
                    | SyntaxKind::AmpAmp
                    | SyntaxKind::PipePipe
                    | SyntaxKind::QuestionQuestion
                    | SyntaxKind::EqEq
                    | SyntaxKind::BangEq
                    | SyntaxKind::EqEqEq
                    | SyntaxKind::BangEqEq
                    | SyntaxKind::Lt
                    | SyntaxKind::Gt
                    | SyntaxKind::LtEq
                    | SyntaxKind::GtEq
                    | SyntaxKind::InKw
                    | SyntaxKind::InstanceofKw
            )
        })
    }

    /// The [`Expr`].
    #[inline]
    pub fn right(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Expr::cast)?;
        children.find_map(Expr::cast)
    }
}

/// `{ … }`, also as the body of a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<'a>(Node<'a>);

impl<'a> AstNode<'a> for Block<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Block).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Block<'a> {
    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`Stmt`].
    #[inline]
    pub fn statements(self) -> impl Iterator<Item = Stmt<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Stmt::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `break label;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BreakStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for BreakStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::BreakStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> BreakStmt<'a> {
    /// The `break`.
    #[inline]
    pub fn break_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::BreakKw))
    }

    /// The `#ident`.
    #[inline]
    pub fn label_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `a(b)` or `a?.(b)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CallExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for CallExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::CallExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> CallExpr<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn callee(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `?.`.
    #[inline]
    pub fn question_dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::QuestionDot))
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        self.0.children().find_map(TypeArgs::cast)
    }

    /// The [`ArgList`].
    #[inline]
    pub fn arg_list(self) -> Option<ArgList<'a>> {
        self.0.children().find_map(ArgList::cast)
    }
}

/// `(a: A): B`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CallSignature<'a>(Node<'a>);

impl<'a> AstNode<'a> for CallSignature<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::CallSignature).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> CallSignature<'a> {
    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The [`FunctionType`].
    #[inline]
    pub fn signature(self) -> Option<FunctionType<'a>> {
        self.0.children().find_map(FunctionType::cast)
    }
}

/// Flow's `a: T`, which stands inside a [`ParenExpr`], or `a as T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CastExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for CastExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::CastExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> CastExpr<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The [`TypeAnnotation`].
    #[inline]
    pub fn type_annotation(self) -> Option<TypeAnnotation<'a>> {
        self.0.children().find_map(TypeAnnotation::cast)
    }

    /// The `as`.
    #[inline]
    pub fn as_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `catch (e) { … }`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CatchClause<'a>(Node<'a>);

impl<'a> AstNode<'a> for CatchClause<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::CatchClause).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> CatchClause<'a> {
    /// The `catch`.
    #[inline]
    pub fn catch_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::CatchKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Pattern`].
    #[inline]
    pub fn pattern(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }

    /// The [`TypeAnnotation`].
    #[inline]
    pub fn type_annotation(self) -> Option<TypeAnnotation<'a>> {
        self.0.children().find_map(TypeAnnotation::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The [`Block`].
    #[inline]
    pub fn block(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }
}

/// `class A extends B {}` as a statement. Only a default export lacks the name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClassDecl<'a>(Node<'a>);

impl<'a> AstNode<'a> for ClassDecl<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ClassDecl).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ClassDecl<'a> {
    /// Each [`Decorator`].
    #[inline]
    pub fn decorators(self) -> impl Iterator<Item = Decorator<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Decorator::cast)
    }

    /// The `class`.
    #[inline]
    pub fn class_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ClassKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The `extends`.
    #[inline]
    pub fn extends_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExtendsKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn superclass(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        self.0.children().find_map(TypeArgs::cast)
    }

    /// The [`ImplementsClause`].
    #[inline]
    pub fn implements_clause(self) -> Option<ImplementsClause<'a>> {
        self.0.children().find_map(ImplementsClause::cast)
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`ClassMember`].
    #[inline]
    pub fn members(self) -> impl Iterator<Item = ClassMember<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ClassMember::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `class {}` as an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClassExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ClassExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ClassExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ClassExpr<'a> {
    /// Each [`Decorator`].
    #[inline]
    pub fn decorators(self) -> impl Iterator<Item = Decorator<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Decorator::cast)
    }

    /// The `class`.
    #[inline]
    pub fn class_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ClassKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The `extends`.
    #[inline]
    pub fn extends_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExtendsKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn superclass(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        self.0.children().find_map(TypeArgs::cast)
    }

    /// The [`ImplementsClause`].
    #[inline]
    pub fn implements_clause(self) -> Option<ImplementsClause<'a>> {
        self.0.children().find_map(ImplementsClause::cast)
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`ClassMember`].
    #[inline]
    pub fn members(self) -> impl Iterator<Item = ClassMember<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ClassMember::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `[a]` as a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ComputedKey<'a>(Node<'a>);

impl<'a> AstNode<'a> for ComputedKey<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ComputedKey).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ComputedKey<'a> {
    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }
}

/// `a ? b : c`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ConditionalExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ConditionalExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ConditionalExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ConditionalExpr<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn condition(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The [`Expr`].
    #[inline]
    pub fn consequent(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Expr::cast)?;
        children.find_map(Expr::cast)
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Expr`].
    #[inline]
    pub fn alternate(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Expr::cast)?;
        children.find_map(Expr::cast)?;
        children.find_map(Expr::cast)
    }
}

/// `A extends B ? C : D`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ConditionalType<'a>(Node<'a>);

impl<'a> AstNode<'a> for ConditionalType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ConditionalType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ConditionalType<'a> {
    /// The [`Type`].
    #[inline]
    pub fn checked(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `extends`.
    #[inline]
    pub fn extends_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExtendsKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn bound(self) -> Option<Type<'a>> {
        let mut children = self.0.children();
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The [`Type`].
    #[inline]
    pub fn consequent(self) -> Option<Type<'a>> {
        let mut children = self.0.children();
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn alternate(self) -> Option<Type<'a>> {
        let mut children = self.0.children();
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)
    }
}

/// `continue label;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ContinueStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ContinueStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ContinueStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ContinueStmt<'a> {
    /// The `continue`.
    #[inline]
    pub fn continue_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ContinueKw))
    }

    /// The `#ident`.
    #[inline]
    pub fn label_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `debugger;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DebuggerStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for DebuggerStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::DebuggerStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> DebuggerStmt<'a> {
    /// The `debugger`.
    #[inline]
    pub fn debugger_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DebuggerKw))
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `a = 1` in a variable declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declarator<'a>(Node<'a>);

impl<'a> AstNode<'a> for Declarator<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Declarator).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Declarator<'a> {
    /// The [`Pattern`].
    #[inline]
    pub fn pattern(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }

    /// The [`TypeAnnotation`].
    #[inline]
    pub fn type_annotation(self) -> Option<TypeAnnotation<'a>> {
        self.0.children().find_map(TypeAnnotation::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Expr`].
    #[inline]
    pub fn initializer(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Pattern::cast)?;
        children.find_map(Expr::cast)
    }
}

/// `declare class A extends B { … }`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeclareClass<'a>(Node<'a>);

impl<'a> AstNode<'a> for DeclareClass<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::DeclareClass).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> DeclareClass<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `class`.
    #[inline]
    pub fn class_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ClassKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The [`ExtendsClause`].
    #[inline]
    pub fn extends_clause(self) -> Option<ExtendsClause<'a>> {
        self.0.children().find_map(ExtendsClause::cast)
    }

    /// The [`MixinsClause`].
    #[inline]
    pub fn mixins_clause(self) -> Option<MixinsClause<'a>> {
        self.0.children().find_map(MixinsClause::cast)
    }

    /// The [`ImplementsClause`].
    #[inline]
    pub fn implements_clause(self) -> Option<ImplementsClause<'a>> {
        self.0.children().find_map(ImplementsClause::cast)
    }

    /// The [`ObjectType`].
    #[inline]
    pub fn body(self) -> Option<ObjectType<'a>> {
        self.0.children().find_map(ObjectType::cast)
    }
}

/// `declare function f(a: A): B;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeclareFunction<'a>(Node<'a>);

impl<'a> AstNode<'a> for DeclareFunction<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::DeclareFunction).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> DeclareFunction<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `async`.
    #[inline]
    pub fn async_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsyncKw))
    }

    /// The `function`.
    #[inline]
    pub fn function_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::FunctionKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`FunctionType`].
    #[inline]
    pub fn signature(self) -> Option<FunctionType<'a>> {
        self.0.children().find_map(FunctionType::cast)
    }

    /// The [`Predicate`].
    #[inline]
    pub fn predicate(self) -> Option<Predicate<'a>> {
        self.0.children().find_map(Predicate::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `declare module 'm' { … }` or `declare namespace a { … }`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeclareModule<'a>(Node<'a>);

impl<'a> AstNode<'a> for DeclareModule<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::DeclareModule).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> DeclareModule<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `module`.
    #[inline]
    pub fn module_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ModuleKw))
    }

    /// The `namespace`.
    #[inline]
    pub fn namespace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::NamespaceKw))
    }

    /// The [`PropertyName`].
    #[inline]
    pub fn name(self) -> Option<PropertyName<'a>> {
        self.0.children().find_map(PropertyName::cast)
    }

    /// The [`Block`].
    #[inline]
    pub fn body(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }
}

/// `declare module.exports: T;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeclareModuleExports<'a>(Node<'a>);

impl<'a> AstNode<'a> for DeclareModuleExports<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::DeclareModuleExports).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> DeclareModuleExports<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `module`.
    #[inline]
    pub fn module_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ModuleKw))
    }

    /// The `.`.
    #[inline]
    pub fn dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Dot))
    }

    /// The `#ident`.
    #[inline]
    pub fn ident_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The [`TypeAnnotation`].
    #[inline]
    pub fn type_annotation(self) -> Option<TypeAnnotation<'a>> {
        self.0.children().find_map(TypeAnnotation::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `@a.b(c)`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decorator<'a>(Node<'a>);

impl<'a> AstNode<'a> for Decorator<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Decorator).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Decorator<'a> {
    /// The `@`.
    #[inline]
    pub fn at_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::At))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// `do a; while (b);`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DoWhileStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for DoWhileStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::DoWhileStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> DoWhileStmt<'a> {
    /// The `do`.
    #[inline]
    pub fn do_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DoKw))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn body(self) -> Option<Stmt<'a>> {
        self.0.children().find_map(Stmt::cast)
    }

    /// The `while`.
    #[inline]
    pub fn while_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::WhileKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Expr`].
    #[inline]
    pub fn condition(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EmptyStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for EmptyStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::EmptyStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> EmptyStmt<'a> {
    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `enum A of string { B = 'b', ... }`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EnumDecl<'a>(Node<'a>);

impl<'a> AstNode<'a> for EnumDecl<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::EnumDecl).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> EnumDecl<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `enum`.
    #[inline]
    pub fn enum_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::EnumKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The `of`.
    #[inline]
    pub fn of_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::OfKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`EnumMember`].
    #[inline]
    pub fn members(self) -> impl Iterator<Item = EnumMember<'a>> + Clone + use<'a> {
        self.0.children().filter_map(EnumMember::cast)
    }

    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `B = 'b'` in an enum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EnumMember<'a>(Node<'a>);

impl<'a> AstNode<'a> for EnumMember<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::EnumMember).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> EnumMember<'a> {
    /// The [`PropertyName`].
    #[inline]
    pub fn key(self) -> Option<PropertyName<'a>> {
        self.0.children().find_map(PropertyName::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Expr`].
    #[inline]
    pub fn initializer(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// An expression or pattern that is missing or could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ErrorExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ErrorExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ErrorExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

/// A statement that is missing or could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ErrorStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ErrorStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ErrorStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

/// A type that is missing or could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ErrorType<'a>(Node<'a>);

impl<'a> AstNode<'a> for ErrorType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ErrorType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

/// `*`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExistentialType<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExistentialType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExistentialType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExistentialType<'a> {
    /// The `*`.
    #[inline]
    pub fn star_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Star))
    }
}

/// `export * from 'm';` or `export * as a from 'm';`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExportAll<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExportAll<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExportAll).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExportAll<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `export`.
    #[inline]
    pub fn export_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExportKw))
    }

    /// The `type`.
    #[inline]
    pub fn type_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TypeKw))
    }

    /// The `*`.
    #[inline]
    pub fn star_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Star))
    }

    /// The `as`.
    #[inline]
    pub fn as_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsKw))
    }

    /// The [`PropertyName`].
    #[inline]
    pub fn exported(self) -> Option<PropertyName<'a>> {
        self.0.children().find_map(PropertyName::cast)
    }

    /// The `from`.
    #[inline]
    pub fn from_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::FromKw))
    }

    /// The `#string`.
    #[inline]
    pub fn module_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::String))
    }

    /// The [`ImportAttributes`].
    #[inline]
    pub fn import_attributes(self) -> Option<ImportAttributes<'a>> {
        self.0.children().find_map(ImportAttributes::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `export` before a declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExportDecl<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExportDecl<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExportDecl).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExportDecl<'a> {
    /// Each [`Decorator`].
    #[inline]
    pub fn decorators(self) -> impl Iterator<Item = Decorator<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Decorator::cast)
    }

    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `export`.
    #[inline]
    pub fn export_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExportKw))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn declaration(self) -> Option<Stmt<'a>> {
        self.0.children().find_map(Stmt::cast)
    }
}

/// `export default a;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExportDefault<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExportDefault<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExportDefault).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExportDefault<'a> {
    /// Each [`Decorator`].
    #[inline]
    pub fn decorators(self) -> impl Iterator<Item = Decorator<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Decorator::cast)
    }

    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `export`.
    #[inline]
    pub fn export_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExportKw))
    }

    /// The `default`.
    #[inline]
    pub fn default_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DefaultKw))
    }

    /// The [`DefaultExport`].
    #[inline]
    pub fn value(self) -> Option<DefaultExport<'a>> {
        self.0.children().find_map(DefaultExport::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `export {a as b};` or `export {a as b} from 'm';`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExportNamed<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExportNamed<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExportNamed).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExportNamed<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `export`.
    #[inline]
    pub fn export_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExportKw))
    }

    /// The `type`.
    #[inline]
    pub fn type_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TypeKw))
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`ExportSpecifier`].
    #[inline]
    pub fn specifiers(self) -> impl Iterator<Item = ExportSpecifier<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ExportSpecifier::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }

    /// The `from`.
    #[inline]
    pub fn from_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::FromKw))
    }

    /// The `#string`.
    #[inline]
    pub fn module_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::String))
    }

    /// The [`ImportAttributes`].
    #[inline]
    pub fn import_attributes(self) -> Option<ImportAttributes<'a>> {
        self.0.children().find_map(ImportAttributes::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `a` or `a as b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExportSpecifier<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExportSpecifier<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExportSpecifier).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExportSpecifier<'a> {
    /// The `type`.
    #[inline]
    pub fn type_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TypeKw))
    }

    /// The [`ExportedLocal`].
    #[inline]
    pub fn local(self) -> Option<ExportedLocal<'a>> {
        self.0.children().find_map(ExportedLocal::cast)
    }

    /// The `as`.
    #[inline]
    pub fn as_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsKw))
    }

    /// The `#ident` or `#string`.
    #[inline]
    pub fn exported_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident | SyntaxKind::String))
    }
}

/// `f();`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExprStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExprStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExprStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExprStmt<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `extends A, B`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExtendsClause<'a>(Node<'a>);

impl<'a> AstNode<'a> for ExtendsClause<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ExtendsClause).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ExtendsClause<'a> {
    /// The `extends`.
    #[inline]
    pub fn extends_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExtendsKw))
    }

    /// Each [`Type`].
    #[inline]
    pub fn types(self) -> impl Iterator<Item = Type<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Type::cast)
    }
}

/// `static a = 1;` in a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field<'a>(Node<'a>);

impl<'a> AstNode<'a> for Field<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Field).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Field<'a> {
    /// Each [`Decorator`].
    #[inline]
    pub fn decorators(self) -> impl Iterator<Item = Decorator<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Decorator::cast)
    }

    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The `accessor`.
    #[inline]
    pub fn accessor_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AccessorKw))
    }

    /// The `+` or `-`.
    #[inline]
    pub fn variance_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Plus | SyntaxKind::Minus))
    }

    /// The [`PropertyKey`].
    #[inline]
    pub fn key(self) -> Option<PropertyKey<'a>> {
        self.0.children().find_map(PropertyKey::cast)
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The [`TypeAnnotation`].
    #[inline]
    pub fn type_annotation(self) -> Option<TypeAnnotation<'a>> {
        self.0.children().find_map(TypeAnnotation::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Expr`].
    #[inline]
    pub fn initializer(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `for (a in b) c;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ForInStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ForInStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ForInStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ForInStmt<'a> {
    /// The `for`.
    #[inline]
    pub fn for_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ForKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`ForTarget`].
    #[inline]
    pub fn target(self) -> Option<ForTarget<'a>> {
        self.0.children().find_map(ForTarget::cast)
    }

    /// The `in`.
    #[inline]
    pub fn in_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::InKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn object(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(ForTarget::cast)?;
        children.find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn body(self) -> Option<Stmt<'a>> {
        let mut children = self.0.children();
        children.find_map(ForTarget::cast)?;
        children.find_map(Stmt::cast)
    }
}

/// `for (a of b) c;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ForOfStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ForOfStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ForOfStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ForOfStmt<'a> {
    /// The `for`.
    #[inline]
    pub fn for_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ForKw))
    }

    /// The `await`.
    #[inline]
    pub fn await_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AwaitKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`ForTarget`].
    #[inline]
    pub fn target(self) -> Option<ForTarget<'a>> {
        self.0.children().find_map(ForTarget::cast)
    }

    /// The `of`.
    #[inline]
    pub fn of_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::OfKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn iterable(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(ForTarget::cast)?;
        children.find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn body(self) -> Option<Stmt<'a>> {
        let mut children = self.0.children();
        children.find_map(ForTarget::cast)?;
        children.find_map(Stmt::cast)
    }
}

/// `for (a; b; c) d;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ForStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ForStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ForStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ForStmt<'a> {
    /// The `for`.
    #[inline]
    pub fn for_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ForKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }
}

/// `function f() {}` as a statement. Only a default export lacks the name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FunctionDecl<'a>(Node<'a>);

impl<'a> AstNode<'a> for FunctionDecl<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::FunctionDecl).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> FunctionDecl<'a> {
    /// The `async`.
    #[inline]
    pub fn async_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsyncKw))
    }

    /// The `function`.
    #[inline]
    pub fn function_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::FunctionKw))
    }

    /// The `*`.
    #[inline]
    pub fn star_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Star))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The [`ParamList`].
    #[inline]
    pub fn param_list(self) -> Option<ParamList<'a>> {
        self.0.children().find_map(ParamList::cast)
    }

    /// The [`ReturnType`].
    #[inline]
    pub fn return_type(self) -> Option<ReturnType<'a>> {
        self.0.children().find_map(ReturnType::cast)
    }

    /// The [`Block`].
    #[inline]
    pub fn body(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }
}

/// `function () {}` as an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FunctionExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for FunctionExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::FunctionExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> FunctionExpr<'a> {
    /// The `async`.
    #[inline]
    pub fn async_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsyncKw))
    }

    /// The `function`.
    #[inline]
    pub fn function_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::FunctionKw))
    }

    /// The `*`.
    #[inline]
    pub fn star_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Star))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The [`ParamList`].
    #[inline]
    pub fn param_list(self) -> Option<ParamList<'a>> {
        self.0.children().find_map(ParamList::cast)
    }

    /// The [`ReturnType`].
    #[inline]
    pub fn return_type(self) -> Option<ReturnType<'a>> {
        self.0.children().find_map(ReturnType::cast)
    }

    /// The [`Block`].
    #[inline]
    pub fn body(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }
}

/// `<T>(a: A, B) => C` or `A => C`. In a signature, a colon stands for the arrow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FunctionType<'a>(Node<'a>);

impl<'a> AstNode<'a> for FunctionType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::FunctionType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> FunctionType<'a> {
    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// Each [`FunctionTypeParam`].
    #[inline]
    pub fn params(self) -> impl Iterator<Item = FunctionTypeParam<'a>> + Clone + use<'a> {
        self.0.children().filter_map(FunctionTypeParam::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The `=>`.
    #[inline]
    pub fn arrow_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Arrow))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn return_type(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `a?: A`, `A` or `...a: A`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FunctionTypeParam<'a>(Node<'a>);

impl<'a> AstNode<'a> for FunctionTypeParam<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::FunctionTypeParam).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> FunctionTypeParam<'a> {
    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The `#ident`.
    #[inline]
    pub fn name_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `a is T`, `implies a is T` or `asserts a`, as a return type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GuardType<'a>(Node<'a>);

impl<'a> AstNode<'a> for GuardType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::GuardType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> GuardType<'a> {
    /// The `asserts` or `implies`.
    #[inline]
    pub fn modifier_token(self) -> Option<Token<'a>> {
        self.0
            .tokens()
            .find(|it| matches!(it.kind(), SyntaxKind::AssertsKw | SyntaxKind::ImpliesKw))
    }

    /// The `#ident`.
    #[inline]
    pub fn parameter_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `is`.
    #[inline]
    pub fn is_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::IsKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// An element left out of an array. It holds the comma that ends it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hole<'a>(Node<'a>);

impl<'a> AstNode<'a> for Hole<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Hole).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Hole<'a> {
    /// The `,`.
    #[inline]
    pub fn comma_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Comma))
    }
}

/// `if (a) b; else c;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IfStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for IfStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::IfStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> IfStmt<'a> {
    /// The `if`.
    #[inline]
    pub fn if_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::IfKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Expr`].
    #[inline]
    pub fn condition(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn consequent(self) -> Option<Stmt<'a>> {
        self.0.children().find_map(Stmt::cast)
    }

    /// The `else`.
    #[inline]
    pub fn else_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ElseKw))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn alternate(self) -> Option<Stmt<'a>> {
        let mut children = self.0.children();
        children.find_map(Stmt::cast)?;
        children.find_map(Stmt::cast)
    }
}

/// `implements A, B`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImplementsClause<'a>(Node<'a>);

impl<'a> AstNode<'a> for ImplementsClause<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ImplementsClause).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ImplementsClause<'a> {
    /// The `implements`.
    #[inline]
    pub fn implements_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ImplementsKw))
    }

    /// Each [`Type`].
    #[inline]
    pub fn types(self) -> impl Iterator<Item = Type<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Type::cast)
    }
}

/// `type: 'json'`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImportAttribute<'a>(Node<'a>);

impl<'a> AstNode<'a> for ImportAttribute<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ImportAttribute).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ImportAttribute<'a> {
    /// The [`PropertyName`].
    #[inline]
    pub fn key(self) -> Option<PropertyName<'a>> {
        self.0.children().find_map(PropertyName::cast)
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Literal`].
    #[inline]
    pub fn value(self) -> Option<Literal<'a>> {
        self.0.children().find_map(Literal::cast)
    }
}

/// `with {type: 'json'}`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImportAttributes<'a>(Node<'a>);

impl<'a> AstNode<'a> for ImportAttributes<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ImportAttributes).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ImportAttributes<'a> {
    /// The `with`.
    #[inline]
    pub fn with_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::WithKw))
    }

    /// The `assert`.
    #[inline]
    pub fn assert_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AssertKw))
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`ImportAttribute`].
    #[inline]
    pub fn attributes(self) -> impl Iterator<Item = ImportAttribute<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ImportAttribute::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `import('m')` or `import.defer('m')`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImportCallExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ImportCallExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ImportCallExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ImportCallExpr<'a> {
    /// The `import`.
    #[inline]
    pub fn import_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ImportKw))
    }

    /// The `.`.
    #[inline]
    pub fn dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Dot))
    }

    /// The `defer` or `source`.
    #[inline]
    pub fn phase_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeferKw | SyntaxKind::SourceKw))
    }

    /// The [`ArgList`].
    #[inline]
    pub fn arg_list(self) -> Option<ArgList<'a>> {
        self.0.children().find_map(ArgList::cast)
    }
}

/// `import a, {b as c} from 'm' with {type: 'json'};`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImportDecl<'a>(Node<'a>);

impl<'a> AstNode<'a> for ImportDecl<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ImportDecl).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ImportDecl<'a> {
    /// The `import`.
    #[inline]
    pub fn import_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ImportKw))
    }

    /// The `type` or `typeof` or `defer` or `source`.
    #[inline]
    pub fn modifier_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::TypeKw
                    | SyntaxKind::TypeofKw
                    | SyntaxKind::DeferKw
                    | SyntaxKind::SourceKw
            )
        })
    }

    /// The [`Name`].
    #[inline]
    pub fn default_binding(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`NamespaceImport`].
    #[inline]
    pub fn namespace_import(self) -> Option<NamespaceImport<'a>> {
        self.0.children().find_map(NamespaceImport::cast)
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`ImportSpecifier`].
    #[inline]
    pub fn specifiers(self) -> impl Iterator<Item = ImportSpecifier<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ImportSpecifier::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }

    /// The `from`.
    #[inline]
    pub fn from_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::FromKw))
    }

    /// The `#string`.
    #[inline]
    pub fn module_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::String))
    }

    /// The [`ImportAttributes`].
    #[inline]
    pub fn import_attributes(self) -> Option<ImportAttributes<'a>> {
        self.0.children().find_map(ImportAttributes::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `import.meta`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImportMetaExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ImportMetaExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ImportMetaExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ImportMetaExpr<'a> {
    /// The `import`.
    #[inline]
    pub fn import_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ImportKw))
    }

    /// The `.`.
    #[inline]
    pub fn dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Dot))
    }

    /// The `#ident`.
    #[inline]
    pub fn ident_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }
}

/// `a` or `a as b`. Only the second has an imported token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImportSpecifier<'a>(Node<'a>);

impl<'a> AstNode<'a> for ImportSpecifier<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ImportSpecifier).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ImportSpecifier<'a> {
    /// The `type` or `typeof`.
    #[inline]
    pub fn modifier_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TypeKw | SyntaxKind::TypeofKw))
    }

    /// The `#ident` or `#string`.
    #[inline]
    pub fn imported_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident | SyntaxKind::String))
    }

    /// The `as`.
    #[inline]
    pub fn as_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }
}

/// `a[b]` or `a?.[b]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IndexExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for IndexExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::IndexExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> IndexExpr<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn object(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `?.`.
    #[inline]
    pub fn question_dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::QuestionDot))
    }

    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// The [`Expr`].
    #[inline]
    pub fn index(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Expr::cast)?;
        children.find_map(Expr::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }
}

/// `[name: K]: V` or `[K]: V`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IndexSignature<'a>(Node<'a>);

impl<'a> AstNode<'a> for IndexSignature<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::IndexSignature).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> IndexSignature<'a> {
    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The `+` or `-`.
    #[inline]
    pub fn variance_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Plus | SyntaxKind::Minus))
    }

    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// The `#ident`.
    #[inline]
    pub fn label_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn key(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }

    /// The [`Type`].
    #[inline]
    pub fn value(self) -> Option<Type<'a>> {
        let mut children = self.0.children();
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)
    }
}

/// `A[B]` or `A?.[B]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IndexedType<'a>(Node<'a>);

impl<'a> AstNode<'a> for IndexedType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::IndexedType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> IndexedType<'a> {
    /// The [`Type`].
    #[inline]
    pub fn object(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `?.`.
    #[inline]
    pub fn question_dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::QuestionDot))
    }

    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// The [`Type`].
    #[inline]
    pub fn index(self) -> Option<Type<'a>> {
        let mut children = self.0.children();
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }
}

/// `infer T extends Bound`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InferType<'a>(Node<'a>);

impl<'a> AstNode<'a> for InferType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::InferType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> InferType<'a> {
    /// The `infer`.
    #[inline]
    pub fn infer_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::InferKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The `extends`.
    #[inline]
    pub fn extends_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExtendsKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn bound(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `interface A extends B { … }`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InterfaceDecl<'a>(Node<'a>);

impl<'a> AstNode<'a> for InterfaceDecl<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::InterfaceDecl).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> InterfaceDecl<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `interface`.
    #[inline]
    pub fn interface_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::InterfaceKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The [`ExtendsClause`].
    #[inline]
    pub fn extends_clause(self) -> Option<ExtendsClause<'a>> {
        self.0.children().find_map(ExtendsClause::cast)
    }

    /// The [`ObjectType`].
    #[inline]
    pub fn body(self) -> Option<ObjectType<'a>> {
        self.0.children().find_map(ObjectType::cast)
    }
}

/// `interface extends A { … }`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InterfaceType<'a>(Node<'a>);

impl<'a> AstNode<'a> for InterfaceType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::InterfaceType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> InterfaceType<'a> {
    /// The `interface`.
    #[inline]
    pub fn interface_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::InterfaceKw))
    }

    /// The [`ExtendsClause`].
    #[inline]
    pub fn extends_clause(self) -> Option<ExtendsClause<'a>> {
        self.0.children().find_map(ExtendsClause::cast)
    }

    /// The [`ObjectType`].
    #[inline]
    pub fn body(self) -> Option<ObjectType<'a>> {
        self.0.children().find_map(ObjectType::cast)
    }
}

/// `A & B`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntersectionType<'a>(Node<'a>);

impl<'a> AstNode<'a> for IntersectionType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::IntersectionType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> IntersectionType<'a> {
    /// Each [`Type`].
    #[inline]
    pub fn types(self) -> impl Iterator<Item = Type<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Type::cast)
    }
}

/// `a="b"`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JsxAttribute<'a>(Node<'a>);

impl<'a> AstNode<'a> for JsxAttribute<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::JsxAttribute).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> JsxAttribute<'a> {
    /// The [`JsxName`].
    #[inline]
    pub fn name(self) -> Option<JsxName<'a>> {
        self.0.children().find_map(JsxName::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`JsxAttributeValue`].
    #[inline]
    pub fn value(self) -> Option<JsxAttributeValue<'a>> {
        self.0.children().find_map(JsxAttributeValue::cast)
    }
}

/// `</a>`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JsxClosingTag<'a>(Node<'a>);

impl<'a> AstNode<'a> for JsxClosingTag<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::JsxClosingTag).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> JsxClosingTag<'a> {
    /// The `<`.
    #[inline]
    pub fn lt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Lt))
    }

    /// The `/`.
    #[inline]
    pub fn slash_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Slash))
    }

    /// The [`JsxName`].
    #[inline]
    pub fn name(self) -> Option<JsxName<'a>> {
        self.0.children().find_map(JsxName::cast)
    }

    /// The `>`.
    #[inline]
    pub fn gt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Gt))
    }
}

/// `<a b="c">d</a>`, `<a/>`, or a fragment, whose tags have no name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JsxElement<'a>(Node<'a>);

impl<'a> AstNode<'a> for JsxElement<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::JsxElement).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> JsxElement<'a> {
    /// The [`JsxOpeningTag`].
    #[inline]
    pub fn opening(self) -> Option<JsxOpeningTag<'a>> {
        self.0.children().find_map(JsxOpeningTag::cast)
    }

    /// Each [`JsxChild`].
    #[inline]
    pub fn children(self) -> impl Iterator<Item = JsxChild<'a>> + Clone + use<'a> {
        self.0.children().filter_map(JsxChild::cast)
    }

    /// The [`JsxClosingTag`].
    #[inline]
    pub fn closing(self) -> Option<JsxClosingTag<'a>> {
        self.0.children().find_map(JsxClosingTag::cast)
    }
}

/// `{a}`, `{...a}` or `{}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JsxExprContainer<'a>(Node<'a>);

impl<'a> AstNode<'a> for JsxExprContainer<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::JsxExprContainer).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> JsxExprContainer<'a> {
    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `a`, `a-b` or `a:b`, and any name in a closing tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JsxName<'a>(Node<'a>);

impl<'a> AstNode<'a> for JsxName<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::JsxName).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> JsxName<'a> {
    /// Each `#ident`.
    #[inline]
    pub fn parts(self) -> impl Iterator<Item = Token<'a>> + Clone + use<'a> {
        self.0.tokens().filter(|it| matches!(it.kind(), SyntaxKind::Ident))
    }
}

/// `<a b="c">` or `<a/>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JsxOpeningTag<'a>(Node<'a>);

impl<'a> AstNode<'a> for JsxOpeningTag<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::JsxOpeningTag).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> JsxOpeningTag<'a> {
    /// The `<`.
    #[inline]
    pub fn lt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Lt))
    }

    /// The [`JsxTagName`].
    #[inline]
    pub fn name(self) -> Option<JsxTagName<'a>> {
        self.0.children().find_map(JsxTagName::cast)
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        self.0.children().find_map(TypeArgs::cast)
    }

    /// Each [`JsxAttributeItem`].
    #[inline]
    pub fn attributes(self) -> impl Iterator<Item = JsxAttributeItem<'a>> + Clone + use<'a> {
        self.0.children().filter_map(JsxAttributeItem::cast)
    }

    /// The `/`.
    #[inline]
    pub fn slash_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Slash))
    }

    /// The `>`.
    #[inline]
    pub fn gt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Gt))
    }
}

/// Text between tags, or the quoted value of an attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JsxText<'a>(Node<'a>);

impl<'a> AstNode<'a> for JsxText<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::JsxText).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> JsxText<'a> {
    /// The `#jsx_characters` or `#jsx_string`.
    #[inline]
    pub fn value_token(self) -> Option<Token<'a>> {
        self.0
            .tokens()
            .find(|it| matches!(it.kind(), SyntaxKind::JsxCharacters | SyntaxKind::JsxString))
    }
}

/// `label: a;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LabeledStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for LabeledStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::LabeledStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> LabeledStmt<'a> {
    /// The `#ident`.
    #[inline]
    pub fn label_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn body(self) -> Option<Stmt<'a>> {
        self.0.children().find_map(Stmt::cast)
    }
}

/// `1`, `1n`, `'a'`, `/a/`, `true`, `false` or `null`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal<'a>(Node<'a>);

impl<'a> AstNode<'a> for Literal<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Literal).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Literal<'a> {
    /// The `#number` or `#big_int` or `#string` or `#regex` or `true` or `false` or `null`.
    #[inline]
    pub fn value_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::Number
                    | SyntaxKind::BigInt
                    | SyntaxKind::String
                    | SyntaxKind::Regex
                    | SyntaxKind::TrueKw
                    | SyntaxKind::FalseKw
                    | SyntaxKind::NullKw
            )
        })
    }
}

/// `'a'`, `-1` or `true`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LiteralType<'a>(Node<'a>);

impl<'a> AstNode<'a> for LiteralType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::LiteralType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> LiteralType<'a> {
    /// The `-`.
    #[inline]
    pub fn minus_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Minus))
    }

    /// The `#string` or `#number` or `#big_int` or `true` or `false`.
    #[inline]
    pub fn value_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::String
                    | SyntaxKind::Number
                    | SyntaxKind::BigInt
                    | SyntaxKind::TrueKw
                    | SyntaxKind::FalseKw
            )
        })
    }
}

/// `[K in Keys]?: V`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MappedSignature<'a>(Node<'a>);

impl<'a> AstNode<'a> for MappedSignature<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::MappedSignature).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> MappedSignature<'a> {
    /// The `+` or `-`.
    #[inline]
    pub fn variance_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Plus | SyntaxKind::Minus))
    }

    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The `in`.
    #[inline]
    pub fn in_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::InKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn keys(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn value(self) -> Option<Type<'a>> {
        let mut children = self.0.children();
        children.find_map(Type::cast)?;
        children.find_map(Type::cast)
    }
}

/// `?T`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MaybeType<'a>(Node<'a>);

impl<'a> AstNode<'a> for MaybeType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::MaybeType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> MaybeType<'a> {
    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `a.b`, `a?.b` or `a.#b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MemberExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for MemberExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::MemberExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> MemberExpr<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn object(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `.`.
    #[inline]
    pub fn dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Dot))
    }

    /// The `?.`.
    #[inline]
    pub fn question_dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::QuestionDot))
    }

    /// The `#ident` or `#private_name`.
    #[inline]
    pub fn name_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident | SyntaxKind::PrivateName))
    }
}

/// A method, accessor or constructor of a class or object literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method<'a>(Node<'a>);

impl<'a> AstNode<'a> for Method<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Method).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Method<'a> {
    /// Each [`Decorator`].
    #[inline]
    pub fn decorators(self) -> impl Iterator<Item = Decorator<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Decorator::cast)
    }

    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The `async`.
    #[inline]
    pub fn async_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsyncKw))
    }

    /// The `*`.
    #[inline]
    pub fn star_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Star))
    }

    /// The `get`.
    #[inline]
    pub fn get_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::GetKw))
    }

    /// The `set`.
    #[inline]
    pub fn set_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::SetKw))
    }

    /// The [`PropertyKey`].
    #[inline]
    pub fn key(self) -> Option<PropertyKey<'a>> {
        self.0.children().find_map(PropertyKey::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The [`ParamList`].
    #[inline]
    pub fn param_list(self) -> Option<ParamList<'a>> {
        self.0.children().find_map(ParamList::cast)
    }

    /// The [`ReturnType`].
    #[inline]
    pub fn return_type(self) -> Option<ReturnType<'a>> {
        self.0.children().find_map(ReturnType::cast)
    }

    /// The [`Block`].
    #[inline]
    pub fn body(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }
}

/// `a(b: B): C` or `get a(): A`. A key such as `@@iterator` is one identifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MethodSignature<'a>(Node<'a>);

impl<'a> AstNode<'a> for MethodSignature<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::MethodSignature).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> MethodSignature<'a> {
    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The `get`.
    #[inline]
    pub fn get_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::GetKw))
    }

    /// The `set`.
    #[inline]
    pub fn set_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::SetKw))
    }

    /// The [`PropertyName`].
    #[inline]
    pub fn key(self) -> Option<PropertyName<'a>> {
        self.0.children().find_map(PropertyName::cast)
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The [`FunctionType`].
    #[inline]
    pub fn signature(self) -> Option<FunctionType<'a>> {
        self.0.children().find_map(FunctionType::cast)
    }
}

/// `mixins A, B`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MixinsClause<'a>(Node<'a>);

impl<'a> AstNode<'a> for MixinsClause<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::MixinsClause).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> MixinsClause<'a> {
    /// The `mixins`.
    #[inline]
    pub fn mixins_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::MixinsKw))
    }

    /// Each [`Type`].
    #[inline]
    pub fn types(self) -> impl Iterator<Item = Type<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Type::cast)
    }
}

/// An identifier that declares something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name<'a>(Node<'a>);

impl<'a> AstNode<'a> for Name<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Name).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Name<'a> {
    /// The `#ident`.
    #[inline]
    pub fn ident_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }
}

/// An identifier that refers to a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NameRef<'a>(Node<'a>);

impl<'a> AstNode<'a> for NameRef<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::NameRef).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> NameRef<'a> {
    /// The `#ident`.
    #[inline]
    pub fn ident_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }
}

/// `A` or `a.B<C>`. The built-in names, `void`, `null` and `this` among them, are identifiers too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NamedType<'a>(Node<'a>);

impl<'a> AstNode<'a> for NamedType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::NamedType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> NamedType<'a> {
    /// Each `#ident`.
    #[inline]
    pub fn segments(self) -> impl Iterator<Item = Token<'a>> + Clone + use<'a> {
        self.0.tokens().filter(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        self.0.children().find_map(TypeArgs::cast)
    }
}

/// `* as a`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NamespaceImport<'a>(Node<'a>);

impl<'a> AstNode<'a> for NamespaceImport<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::NamespaceImport).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> NamespaceImport<'a> {
    /// The `*`.
    #[inline]
    pub fn star_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Star))
    }

    /// The `as`.
    #[inline]
    pub fn as_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AsKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }
}

/// `new A(b)` or `new A`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NewExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for NewExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::NewExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> NewExpr<'a> {
    /// The `new`.
    #[inline]
    pub fn new_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::NewKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn callee(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        self.0.children().find_map(TypeArgs::cast)
    }

    /// The [`ArgList`].
    #[inline]
    pub fn arg_list(self) -> Option<ArgList<'a>> {
        self.0.children().find_map(ArgList::cast)
    }
}

/// `new.target`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NewTargetExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for NewTargetExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::NewTargetExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> NewTargetExpr<'a> {
    /// The `new`.
    #[inline]
    pub fn new_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::NewKw))
    }

    /// The `.`.
    #[inline]
    pub fn dot_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Dot))
    }

    /// The `#ident`.
    #[inline]
    pub fn ident_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }
}

/// `{a: 1, b, c() {}, ...d}`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ObjectExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ObjectExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ObjectExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ObjectExpr<'a> {
    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`ObjectMember`].
    #[inline]
    pub fn members(self) -> impl Iterator<Item = ObjectMember<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ObjectMember::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `{a, b: c, ...d}`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ObjectPattern<'a>(Node<'a>);

impl<'a> AstNode<'a> for ObjectPattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ObjectPattern).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ObjectPattern<'a> {
    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`ObjectPatternMember`].
    #[inline]
    pub fn members(self) -> impl Iterator<Item = ObjectPatternMember<'a>> + Clone + use<'a> {
        self.0.children().filter_map(ObjectPatternMember::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// `{a: A}`, the exact `{| a: A |}` or the explicitly inexact `{a: A, ...}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ObjectType<'a>(Node<'a>);

impl<'a> AstNode<'a> for ObjectType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ObjectType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ObjectType<'a> {
    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// The `{|`.
    #[inline]
    pub fn l_brace_pipe_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracePipe))
    }

    /// Each [`TypeMember`].
    #[inline]
    pub fn members(self) -> impl Iterator<Item = TypeMember<'a>> + Clone + use<'a> {
        self.0.children().filter_map(TypeMember::cast)
    }

    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }

    /// The `|}`.
    #[inline]
    pub fn pipe_r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::PipeRBrace))
    }
}

/// `opaque type A: Supertype = B;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpaqueType<'a>(Node<'a>);

impl<'a> AstNode<'a> for OpaqueType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::OpaqueType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> OpaqueType<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `opaque`.
    #[inline]
    pub fn opaque_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::OpaqueKw))
    }

    /// The `type`.
    #[inline]
    pub fn type_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TypeKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The [`TypeAnnotation`].
    #[inline]
    pub fn supertype(self) -> Option<TypeAnnotation<'a>> {
        self.0.children().find_map(TypeAnnotation::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `keyof T` or `readonly T[]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OperatorType<'a>(Node<'a>);

impl<'a> AstNode<'a> for OperatorType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::OperatorType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> OperatorType<'a> {
    /// The `keyof` or `readonly`.
    #[inline]
    pub fn operator_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::KeyofKw | SyntaxKind::ReadonlyKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `(a, b = 1, ...c)`, or the lone `a` of `a => b`. See [`Pattern::parts`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParamList<'a>(Node<'a>);

impl<'a> AstNode<'a> for ParamList<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ParamList).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ParamList<'a> {
    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// Each [`Pattern`].
    #[inline]
    pub fn params(self) -> impl Iterator<Item = Pattern<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Pattern::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }
}

/// `(a)`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParenExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ParenExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ParenExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ParenExpr<'a> {
    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }
}

/// `(T)`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParenType<'a>(Node<'a>);

impl<'a> AstNode<'a> for ParenType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ParenType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ParenType<'a> {
    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }
}

/// `%checks` or `%checks(a)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Predicate<'a>(Node<'a>);

impl<'a> AstNode<'a> for Predicate<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Predicate).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Predicate<'a> {
    /// The `%`.
    #[inline]
    pub fn percent_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Percent))
    }

    /// The `#ident`.
    #[inline]
    pub fn ident_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }
}

/// `#a in b`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrivateInExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for PrivateInExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::PrivateInExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> PrivateInExpr<'a> {
    /// The `#private_name`.
    #[inline]
    pub fn private_name_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::PrivateName))
    }

    /// The `in`.
    #[inline]
    pub fn in_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::InKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn object(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// `a: 1`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Property<'a>(Node<'a>);

impl<'a> AstNode<'a> for Property<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Property).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Property<'a> {
    /// The [`PropertyKey`].
    #[inline]
    pub fn key(self) -> Option<PropertyKey<'a>> {
        self.0.children().find_map(PropertyKey::cast)
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Expr`].
    #[inline]
    pub fn value(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// A key that is written out: `a`, `#a`, `'a'` or `1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PropertyName<'a>(Node<'a>);

impl<'a> AstNode<'a> for PropertyName<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::PropertyName).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> PropertyName<'a> {
    /// The `#ident` or `#private_name` or `#string` or `#number` or `#big_int`.
    #[inline]
    pub fn value_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::Ident
                    | SyntaxKind::PrivateName
                    | SyntaxKind::String
                    | SyntaxKind::Number
                    | SyntaxKind::BigInt
            )
        })
    }
}

/// `a: b` in an object pattern. In `a: b = 1` the value is an [`AssignPattern`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PropertyPattern<'a>(Node<'a>);

impl<'a> AstNode<'a> for PropertyPattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::PropertyPattern).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> PropertyPattern<'a> {
    /// The [`PropertyKey`].
    #[inline]
    pub fn key(self) -> Option<PropertyKey<'a>> {
        self.0.children().find_map(PropertyKey::cast)
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Pattern`].
    #[inline]
    pub fn value(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }
}

/// `+a?: A`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PropertySignature<'a>(Node<'a>);

impl<'a> AstNode<'a> for PropertySignature<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::PropertySignature).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> PropertySignature<'a> {
    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The `proto`.
    #[inline]
    pub fn proto_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ProtoKw))
    }

    /// The `+` or `-`.
    #[inline]
    pub fn variance_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Plus | SyntaxKind::Minus))
    }

    /// The [`PropertyName`].
    #[inline]
    pub fn key(self) -> Option<PropertyName<'a>> {
        self.0.children().find_map(PropertyName::cast)
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `...a`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RestPattern<'a>(Node<'a>);

impl<'a> AstNode<'a> for RestPattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::RestPattern).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> RestPattern<'a> {
    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The [`Pattern`].
    #[inline]
    pub fn target(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }
}

/// `return a;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReturnStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ReturnStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ReturnStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ReturnStmt<'a> {
    /// The `return`.
    #[inline]
    pub fn return_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ReturnKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `: T` or `: T %checks` after parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReturnType<'a>(Node<'a>);

impl<'a> AstNode<'a> for ReturnType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ReturnType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ReturnType<'a> {
    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The [`Predicate`].
    #[inline]
    pub fn predicate(self) -> Option<Predicate<'a>> {
        self.0.children().find_map(Predicate::cast)
    }
}

/// A whole file. Directives such as `'use strict'` are ordinary expression statements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Root<'a>(Node<'a>);

impl<'a> AstNode<'a> for Root<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Root).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Root<'a> {
    /// Each [`Stmt`].
    #[inline]
    pub fn statements(self) -> impl Iterator<Item = Stmt<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Stmt::cast)
    }
}

/// `a, b, c`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SequenceExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for SequenceExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::SequenceExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> SequenceExpr<'a> {
    /// Each [`Expr`].
    #[inline]
    pub fn exprs(self) -> impl Iterator<Item = Expr<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Expr::cast)
    }
}

/// `a` or `a = 1` in an object pattern. The target is a [`Name`] or a [`NameRef`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShorthandPattern<'a>(Node<'a>);

impl<'a> AstNode<'a> for ShorthandPattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ShorthandPattern).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ShorthandPattern<'a> {
    /// The [`Pattern`].
    #[inline]
    pub fn target(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Expr`].
    #[inline]
    pub fn default(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(Pattern::cast)?;
        children.find_map(Expr::cast)
    }
}

/// `a` in an object literal. A default is a syntax error here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShorthandProperty<'a>(Node<'a>);

impl<'a> AstNode<'a> for ShorthandProperty<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ShorthandProperty).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ShorthandProperty<'a> {
    /// The [`NameRef`].
    #[inline]
    pub fn name_ref(self) -> Option<NameRef<'a>> {
        self.0.children().find_map(NameRef::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Expr`].
    #[inline]
    pub fn default(self) -> Option<Expr<'a>> {
        let mut children = self.0.children();
        children.find_map(NameRef::cast)?;
        children.find_map(Expr::cast)
    }
}

/// Tokens that the parser skipped. It can be a child of any node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skipped<'a>(Node<'a>);

impl<'a> AstNode<'a> for Skipped<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Skipped).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

/// `[[call]]: T`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SlotSignature<'a>(Node<'a>);

impl<'a> AstNode<'a> for SlotSignature<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::SlotSignature).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> SlotSignature<'a> {
    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// The `#ident`.
    #[inline]
    pub fn ident_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `...a`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spread<'a>(Node<'a>);

impl<'a> AstNode<'a> for Spread<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::Spread).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> Spread<'a> {
    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// `...A`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SpreadSignature<'a>(Node<'a>);

impl<'a> AstNode<'a> for SpreadSignature<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::SpreadSignature).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> SpreadSignature<'a> {
    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `static { … }` in a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StaticBlock<'a>(Node<'a>);

impl<'a> AstNode<'a> for StaticBlock<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::StaticBlock).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> StaticBlock<'a> {
    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::StaticKw))
    }

    /// The [`Block`].
    #[inline]
    pub fn body(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }
}

/// `super`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SuperExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for SuperExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::SuperExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> SuperExpr<'a> {
    /// The `super`.
    #[inline]
    pub fn super_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::SuperKw))
    }
}

/// `case a: …` or `default: …`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SwitchCase<'a>(Node<'a>);

impl<'a> AstNode<'a> for SwitchCase<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::SwitchCase).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> SwitchCase<'a> {
    /// The `case`.
    #[inline]
    pub fn case_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::CaseKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn test(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `default`.
    #[inline]
    pub fn default_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DefaultKw))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// Each [`Stmt`].
    #[inline]
    pub fn statements(self) -> impl Iterator<Item = Stmt<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Stmt::cast)
    }
}

/// `switch (a) { … }`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SwitchStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for SwitchStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::SwitchStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> SwitchStmt<'a> {
    /// The `switch`.
    #[inline]
    pub fn switch_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::SwitchKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Expr`].
    #[inline]
    pub fn discriminant(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBrace))
    }

    /// Each [`SwitchCase`].
    #[inline]
    pub fn cases(self) -> impl Iterator<Item = SwitchCase<'a>> + Clone + use<'a> {
        self.0.children().filter_map(SwitchCase::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBrace))
    }
}

/// A template literal after a tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TaggedTemplateExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for TaggedTemplateExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TaggedTemplateExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TaggedTemplateExpr<'a> {
    /// The [`Expr`].
    #[inline]
    pub fn tag(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        self.0.children().find_map(TypeArgs::cast)
    }

    /// The [`TemplateExpr`].
    #[inline]
    pub fn template(self) -> Option<TemplateExpr<'a>> {
        let mut children = self.0.children();
        children.find_map(Expr::cast)?;
        children.find_map(TemplateExpr::cast)
    }
}

/// A template literal. Each chunk includes its delimiters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TemplateExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for TemplateExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TemplateExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TemplateExpr<'a> {
    /// Each `#template_chunk`.
    #[inline]
    pub fn chunks(self) -> impl Iterator<Item = Token<'a>> + Clone + use<'a> {
        self.0.tokens().filter(|it| matches!(it.kind(), SyntaxKind::TemplateChunk))
    }

    /// Each [`Expr`].
    #[inline]
    pub fn substitutions(self) -> impl Iterator<Item = Expr<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Expr::cast)
    }
}

/// `this`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThisExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for ThisExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ThisExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ThisExpr<'a> {
    /// The `this`.
    #[inline]
    pub fn this_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ThisKw))
    }
}

/// `throw a;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThrowStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for ThrowStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::ThrowStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> ThrowStmt<'a> {
    /// The `throw`.
    #[inline]
    pub fn throw_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ThrowKw))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `try { … } catch (e) { … } finally { … }`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for TryStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TryStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TryStmt<'a> {
    /// The `try`.
    #[inline]
    pub fn try_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TryKw))
    }

    /// The [`Block`].
    #[inline]
    pub fn block(self) -> Option<Block<'a>> {
        self.0.children().find_map(Block::cast)
    }

    /// The [`CatchClause`].
    #[inline]
    pub fn catch_clause(self) -> Option<CatchClause<'a>> {
        self.0.children().find_map(CatchClause::cast)
    }

    /// The `finally`.
    #[inline]
    pub fn finally_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::FinallyKw))
    }

    /// The [`Block`].
    #[inline]
    pub fn finalizer(self) -> Option<Block<'a>> {
        let mut children = self.0.children();
        children.find_map(Block::cast)?;
        children.find_map(Block::cast)
    }
}

/// An element of a tuple type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TupleElement<'a>(Node<'a>);

impl<'a> AstNode<'a> for TupleElement<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TupleElement).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TupleElement<'a> {
    /// The `...`.
    #[inline]
    pub fn ellipsis_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ellipsis))
    }

    /// The `+` or `-`.
    #[inline]
    pub fn variance_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Plus | SyntaxKind::Minus))
    }

    /// The `#ident`.
    #[inline]
    pub fn label_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Ident))
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `[A, b?: B, ...C]`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TupleType<'a>(Node<'a>);

impl<'a> AstNode<'a> for TupleType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TupleType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TupleType<'a> {
    /// The `[`.
    #[inline]
    pub fn l_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LBracket))
    }

    /// Each [`TupleElement`].
    #[inline]
    pub fn elements(self) -> impl Iterator<Item = TupleElement<'a>> + Clone + use<'a> {
        self.0.children().filter_map(TupleElement::cast)
    }

    /// The `]`.
    #[inline]
    pub fn r_bracket_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RBracket))
    }
}

/// `type A<T> = B;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeAlias<'a>(Node<'a>);

impl<'a> AstNode<'a> for TypeAlias<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TypeAlias).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TypeAlias<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `type`.
    #[inline]
    pub fn type_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TypeKw))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        self.0.children().find_map(TypeParams::cast)
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `: T`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeAnnotation<'a>(Node<'a>);

impl<'a> AstNode<'a> for TypeAnnotation<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TypeAnnotation).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TypeAnnotation<'a> {
    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `<A, B>` where they are applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeArgs<'a>(Node<'a>);

impl<'a> AstNode<'a> for TypeArgs<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TypeArgs).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TypeArgs<'a> {
    /// The `<`.
    #[inline]
    pub fn lt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Lt))
    }

    /// Each [`Type`].
    #[inline]
    pub fn types(self) -> impl Iterator<Item = Type<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Type::cast)
    }

    /// The `>`.
    #[inline]
    pub fn gt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Gt))
    }
}

/// `+T: Bound = Default`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeParam<'a>(Node<'a>);

impl<'a> AstNode<'a> for TypeParam<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TypeParam).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TypeParam<'a> {
    /// The `const`.
    #[inline]
    pub fn const_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ConstKw))
    }

    /// The `+` or `-`.
    #[inline]
    pub fn variance_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Plus | SyntaxKind::Minus))
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        self.0.children().find_map(Name::cast)
    }

    /// The `:`.
    #[inline]
    pub fn colon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Colon))
    }

    /// The `extends`.
    #[inline]
    pub fn extends_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::ExtendsKw))
    }

    /// The `=`.
    #[inline]
    pub fn eq_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Eq))
    }
}

/// `<T, U>` where they are declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeParams<'a>(Node<'a>);

impl<'a> AstNode<'a> for TypeParams<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TypeParams).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TypeParams<'a> {
    /// The `<`.
    #[inline]
    pub fn lt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Lt))
    }

    /// Each [`TypeParam`].
    #[inline]
    pub fn params(self) -> impl Iterator<Item = TypeParam<'a>> + Clone + use<'a> {
        self.0.children().filter_map(TypeParam::cast)
    }

    /// The `>`.
    #[inline]
    pub fn gt_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Gt))
    }
}

/// `a?: T` as a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypedPattern<'a>(Node<'a>);

impl<'a> AstNode<'a> for TypedPattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TypedPattern).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TypedPattern<'a> {
    /// The [`Pattern`].
    #[inline]
    pub fn target(self) -> Option<Pattern<'a>> {
        self.0.children().find_map(Pattern::cast)
    }

    /// The `?`.
    #[inline]
    pub fn question_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Question))
    }

    /// The [`TypeAnnotation`].
    #[inline]
    pub fn type_annotation(self) -> Option<TypeAnnotation<'a>> {
        self.0.children().find_map(TypeAnnotation::cast)
    }
}

/// `typeof a.b`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeofType<'a>(Node<'a>);

impl<'a> AstNode<'a> for TypeofType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::TypeofType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> TypeofType<'a> {
    /// The `typeof`.
    #[inline]
    pub fn typeof_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::TypeofKw))
    }

    /// The [`Type`].
    #[inline]
    pub fn ty(self) -> Option<Type<'a>> {
        self.0.children().find_map(Type::cast)
    }
}

/// `!a`, `typeof a` and the like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnaryExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for UnaryExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::UnaryExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> UnaryExpr<'a> {
    /// The `!` or `~` or `+` or `-` or `typeof` or `void` or `delete`.
    #[inline]
    pub fn operator_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::Bang
                    | SyntaxKind::Tilde
                    | SyntaxKind::Plus
                    | SyntaxKind::Minus
                    | SyntaxKind::TypeofKw
                    | SyntaxKind::VoidKw
                    | SyntaxKind::DeleteKw
            )
        })
    }

    /// The [`Expr`].
    #[inline]
    pub fn operand(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// `A | B`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnionType<'a>(Node<'a>);

impl<'a> AstNode<'a> for UnionType<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::UnionType).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> UnionType<'a> {
    /// Each [`Type`].
    #[inline]
    pub fn types(self) -> impl Iterator<Item = Type<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Type::cast)
    }
}

/// `++a` or `a--`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UpdateExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for UpdateExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::UpdateExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> UpdateExpr<'a> {
    /// The `++` or `--`.
    #[inline]
    pub fn operator_token(self) -> Option<Token<'a>> {
        self.0
            .tokens()
            .find(|it| matches!(it.kind(), SyntaxKind::PlusPlus | SyntaxKind::MinusMinus))
    }

    /// The [`Expr`].
    #[inline]
    pub fn operand(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// `let a = 1, b;`. In the head of a loop it has no semicolon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VarDecl<'a>(Node<'a>);

impl<'a> AstNode<'a> for VarDecl<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::VarDecl).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> VarDecl<'a> {
    /// The `declare`.
    #[inline]
    pub fn declare_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::DeclareKw))
    }

    /// The `await`.
    #[inline]
    pub fn await_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::AwaitKw))
    }

    /// The `var` or `let` or `const` or `using`.
    #[inline]
    pub fn keyword_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| {
            matches!(
                it.kind(),
                SyntaxKind::VarKw | SyntaxKind::LetKw | SyntaxKind::ConstKw | SyntaxKind::UsingKw
            )
        })
    }

    /// Each [`Declarator`].
    #[inline]
    pub fn declarators(self) -> impl Iterator<Item = Declarator<'a>> + Clone + use<'a> {
        self.0.children().filter_map(Declarator::cast)
    }

    /// The `;`.
    #[inline]
    pub fn semicolon_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Semicolon))
    }
}

/// `while (a) b;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WhileStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for WhileStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::WhileStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> WhileStmt<'a> {
    /// The `while`.
    #[inline]
    pub fn while_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::WhileKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Expr`].
    #[inline]
    pub fn condition(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn body(self) -> Option<Stmt<'a>> {
        self.0.children().find_map(Stmt::cast)
    }
}

/// `with (a) b;`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WithStmt<'a>(Node<'a>);

impl<'a> AstNode<'a> for WithStmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::WithStmt).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> WithStmt<'a> {
    /// The `with`.
    #[inline]
    pub fn with_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::WithKw))
    }

    /// The `(`.
    #[inline]
    pub fn l_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::LParen))
    }

    /// The [`Expr`].
    #[inline]
    pub fn object(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }

    /// The `)`.
    #[inline]
    pub fn r_paren_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::RParen))
    }

    /// The [`Stmt`].
    #[inline]
    pub fn body(self) -> Option<Stmt<'a>> {
        self.0.children().find_map(Stmt::cast)
    }
}

/// `yield a` or `yield* a`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct YieldExpr<'a>(Node<'a>);

impl<'a> AstNode<'a> for YieldExpr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        node.is(SyntaxKind::YieldExpr).then_some(Self(node))
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        self.0
    }
}

impl<'a> YieldExpr<'a> {
    /// The `yield`.
    #[inline]
    pub fn yield_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::YieldKw))
    }

    /// The `*`.
    #[inline]
    pub fn star_token(self) -> Option<Token<'a>> {
        self.0.tokens().find(|it| matches!(it.kind(), SyntaxKind::Star))
    }

    /// The [`Expr`].
    #[inline]
    pub fn expr(self) -> Option<Expr<'a>> {
        self.0.children().find_map(Expr::cast)
    }
}

/// An argument of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument<'a> {
    /// See [`Spread`].
    Spread(Spread<'a>),
    /// See [`Expr`].
    Expr(Expr<'a>),
}

impl<'a> AstNode<'a> for Argument<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Spread => Some(Self::Spread(Spread(node))),
            _ => Expr::cast(node).map(Self::Expr),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::Spread(it) => it.syntax(),
            Self::Expr(it) => it.syntax(),
        }
    }
}

/// An element of an array literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArrayElement<'a> {
    /// See [`Hole`].
    Hole(Hole<'a>),
    /// See [`Spread`].
    Spread(Spread<'a>),
    /// See [`Expr`].
    Expr(Expr<'a>),
}

impl<'a> AstNode<'a> for ArrayElement<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Hole => Some(Self::Hole(Hole(node))),
            SyntaxKind::Spread => Some(Self::Spread(Spread(node))),
            _ => Expr::cast(node).map(Self::Expr),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::Hole(it) => it.syntax(),
            Self::Spread(it) => it.syntax(),
            Self::Expr(it) => it.syntax(),
        }
    }
}

/// An element of an array pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArrayPatternElement<'a> {
    /// See [`Hole`].
    Hole(Hole<'a>),
    /// See [`Pattern`].
    Pattern(Pattern<'a>),
}

impl<'a> AstNode<'a> for ArrayPatternElement<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Hole => Some(Self::Hole(Hole(node))),
            _ => Pattern::cast(node).map(Self::Pattern),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::Hole(it) => it.syntax(),
            Self::Pattern(it) => it.syntax(),
        }
    }
}

/// A class in either position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class<'a> {
    /// See [`ClassDecl`].
    ClassDecl(ClassDecl<'a>),
    /// See [`ClassExpr`].
    ClassExpr(ClassExpr<'a>),
}

impl<'a> AstNode<'a> for Class<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::ClassDecl => Some(Self::ClassDecl(ClassDecl(node))),
            SyntaxKind::ClassExpr => Some(Self::ClassExpr(ClassExpr(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::ClassDecl(it) => it.syntax(),
            Self::ClassExpr(it) => it.syntax(),
        }
    }
}

impl<'a> Class<'a> {
    /// Each [`Decorator`].
    #[inline]
    pub fn decorators(self) -> impl Iterator<Item = Decorator<'a>> + Clone + use<'a> {
        self.syntax().children().filter_map(Decorator::cast)
    }

    /// The `class`.
    #[inline]
    pub fn class_token(self) -> Option<Token<'a>> {
        match self {
            Self::ClassDecl(it) => it.class_token(),
            Self::ClassExpr(it) => it.class_token(),
        }
    }

    /// The [`Name`].
    #[inline]
    pub fn name(self) -> Option<Name<'a>> {
        match self {
            Self::ClassDecl(it) => it.name(),
            Self::ClassExpr(it) => it.name(),
        }
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        match self {
            Self::ClassDecl(it) => it.type_params(),
            Self::ClassExpr(it) => it.type_params(),
        }
    }

    /// The `extends`.
    #[inline]
    pub fn extends_token(self) -> Option<Token<'a>> {
        match self {
            Self::ClassDecl(it) => it.extends_token(),
            Self::ClassExpr(it) => it.extends_token(),
        }
    }

    /// The [`Expr`].
    #[inline]
    pub fn superclass(self) -> Option<Expr<'a>> {
        match self {
            Self::ClassDecl(it) => it.superclass(),
            Self::ClassExpr(it) => it.superclass(),
        }
    }

    /// The [`TypeArgs`].
    #[inline]
    pub fn type_args(self) -> Option<TypeArgs<'a>> {
        match self {
            Self::ClassDecl(it) => it.type_args(),
            Self::ClassExpr(it) => it.type_args(),
        }
    }

    /// The [`ImplementsClause`].
    #[inline]
    pub fn implements_clause(self) -> Option<ImplementsClause<'a>> {
        match self {
            Self::ClassDecl(it) => it.implements_clause(),
            Self::ClassExpr(it) => it.implements_clause(),
        }
    }

    /// The `{`.
    #[inline]
    pub fn l_brace_token(self) -> Option<Token<'a>> {
        match self {
            Self::ClassDecl(it) => it.l_brace_token(),
            Self::ClassExpr(it) => it.l_brace_token(),
        }
    }

    /// Each [`ClassMember`].
    #[inline]
    pub fn members(self) -> impl Iterator<Item = ClassMember<'a>> + Clone + use<'a> {
        self.syntax().children().filter_map(ClassMember::cast)
    }

    /// The `}`.
    #[inline]
    pub fn r_brace_token(self) -> Option<Token<'a>> {
        match self {
            Self::ClassDecl(it) => it.r_brace_token(),
            Self::ClassExpr(it) => it.r_brace_token(),
        }
    }
}

/// A member of a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassMember<'a> {
    /// See [`Method`].
    Method(Method<'a>),
    /// See [`Field`].
    Field(Field<'a>),
    /// See [`StaticBlock`].
    StaticBlock(StaticBlock<'a>),
}

impl<'a> AstNode<'a> for ClassMember<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Method => Some(Self::Method(Method(node))),
            SyntaxKind::Field => Some(Self::Field(Field(node))),
            SyntaxKind::StaticBlock => Some(Self::StaticBlock(StaticBlock(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::Method(it) => it.syntax(),
            Self::Field(it) => it.syntax(),
            Self::StaticBlock(it) => it.syntax(),
        }
    }
}

impl<'a> ClassMember<'a> {
    /// The `static`.
    #[inline]
    pub fn static_token(self) -> Option<Token<'a>> {
        match self {
            Self::Method(it) => it.static_token(),
            Self::Field(it) => it.static_token(),
            Self::StaticBlock(it) => it.static_token(),
        }
    }
}

/// What follows `export default`. A type follows only `declare export default`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefaultExport<'a> {
    /// See [`FunctionDecl`].
    FunctionDecl(FunctionDecl<'a>),
    /// See [`ClassDecl`].
    ClassDecl(ClassDecl<'a>),
    /// See [`EnumDecl`].
    EnumDecl(EnumDecl<'a>),
    /// See [`DeclareFunction`].
    DeclareFunction(DeclareFunction<'a>),
    /// See [`DeclareClass`].
    DeclareClass(DeclareClass<'a>),
    /// See [`Expr`].
    Expr(Expr<'a>),
    /// See [`Type`].
    Type(Type<'a>),
}

impl<'a> AstNode<'a> for DefaultExport<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::FunctionDecl => Some(Self::FunctionDecl(FunctionDecl(node))),
            SyntaxKind::ClassDecl => Some(Self::ClassDecl(ClassDecl(node))),
            SyntaxKind::EnumDecl => Some(Self::EnumDecl(EnumDecl(node))),
            SyntaxKind::DeclareFunction => Some(Self::DeclareFunction(DeclareFunction(node))),
            SyntaxKind::DeclareClass => Some(Self::DeclareClass(DeclareClass(node))),
            _ => Expr::cast(node).map(Self::Expr).or_else(|| Type::cast(node).map(Self::Type)),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::FunctionDecl(it) => it.syntax(),
            Self::ClassDecl(it) => it.syntax(),
            Self::EnumDecl(it) => it.syntax(),
            Self::DeclareFunction(it) => it.syntax(),
            Self::DeclareClass(it) => it.syntax(),
            Self::Expr(it) => it.syntax(),
            Self::Type(it) => it.syntax(),
        }
    }
}

/// What a specifier exports: a variable, or after `from`, a name of the other module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExportedLocal<'a> {
    /// See [`NameRef`].
    NameRef(NameRef<'a>),
    /// See [`PropertyName`].
    PropertyName(PropertyName<'a>),
}

impl<'a> AstNode<'a> for ExportedLocal<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::NameRef => Some(Self::NameRef(NameRef(node))),
            SyntaxKind::PropertyName => Some(Self::PropertyName(PropertyName(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::NameRef(it) => it.syntax(),
            Self::PropertyName(it) => it.syntax(),
        }
    }
}

/// An expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expr<'a> {
    /// See [`NameRef`].
    NameRef(NameRef<'a>),
    /// See [`Literal`].
    Literal(Literal<'a>),
    /// See [`ThisExpr`].
    ThisExpr(ThisExpr<'a>),
    /// See [`SuperExpr`].
    SuperExpr(SuperExpr<'a>),
    /// See [`TemplateExpr`].
    TemplateExpr(TemplateExpr<'a>),
    /// See [`TaggedTemplateExpr`].
    TaggedTemplateExpr(TaggedTemplateExpr<'a>),
    /// See [`ArrayExpr`].
    ArrayExpr(ArrayExpr<'a>),
    /// See [`ObjectExpr`].
    ObjectExpr(ObjectExpr<'a>),
    /// See [`FunctionExpr`].
    FunctionExpr(FunctionExpr<'a>),
    /// See [`ArrowExpr`].
    ArrowExpr(ArrowExpr<'a>),
    /// See [`ClassExpr`].
    ClassExpr(ClassExpr<'a>),
    /// See [`ParenExpr`].
    ParenExpr(ParenExpr<'a>),
    /// See [`MemberExpr`].
    MemberExpr(MemberExpr<'a>),
    /// See [`IndexExpr`].
    IndexExpr(IndexExpr<'a>),
    /// See [`CallExpr`].
    CallExpr(CallExpr<'a>),
    /// See [`NewExpr`].
    NewExpr(NewExpr<'a>),
    /// See [`ImportCallExpr`].
    ImportCallExpr(ImportCallExpr<'a>),
    /// See [`ImportMetaExpr`].
    ImportMetaExpr(ImportMetaExpr<'a>),
    /// See [`NewTargetExpr`].
    NewTargetExpr(NewTargetExpr<'a>),
    /// See [`UnaryExpr`].
    UnaryExpr(UnaryExpr<'a>),
    /// See [`UpdateExpr`].
    UpdateExpr(UpdateExpr<'a>),
    /// See [`AwaitExpr`].
    AwaitExpr(AwaitExpr<'a>),
    /// See [`YieldExpr`].
    YieldExpr(YieldExpr<'a>),
    /// See [`BinaryExpr`].
    BinaryExpr(BinaryExpr<'a>),
    /// See [`PrivateInExpr`].
    PrivateInExpr(PrivateInExpr<'a>),
    /// See [`ConditionalExpr`].
    ConditionalExpr(ConditionalExpr<'a>),
    /// See [`AssignExpr`].
    AssignExpr(AssignExpr<'a>),
    /// See [`SequenceExpr`].
    SequenceExpr(SequenceExpr<'a>),
    /// See [`CastExpr`].
    CastExpr(CastExpr<'a>),
    /// See [`JsxElement`].
    JsxElement(JsxElement<'a>),
    /// See [`ErrorExpr`].
    ErrorExpr(ErrorExpr<'a>),
}

impl<'a> AstNode<'a> for Expr<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::NameRef => Some(Self::NameRef(NameRef(node))),
            SyntaxKind::Literal => Some(Self::Literal(Literal(node))),
            SyntaxKind::ThisExpr => Some(Self::ThisExpr(ThisExpr(node))),
            SyntaxKind::SuperExpr => Some(Self::SuperExpr(SuperExpr(node))),
            SyntaxKind::TemplateExpr => Some(Self::TemplateExpr(TemplateExpr(node))),
            SyntaxKind::TaggedTemplateExpr => {
                Some(Self::TaggedTemplateExpr(TaggedTemplateExpr(node)))
            }
            SyntaxKind::ArrayExpr => Some(Self::ArrayExpr(ArrayExpr(node))),
            SyntaxKind::ObjectExpr => Some(Self::ObjectExpr(ObjectExpr(node))),
            SyntaxKind::FunctionExpr => Some(Self::FunctionExpr(FunctionExpr(node))),
            SyntaxKind::ArrowExpr => Some(Self::ArrowExpr(ArrowExpr(node))),
            SyntaxKind::ClassExpr => Some(Self::ClassExpr(ClassExpr(node))),
            SyntaxKind::ParenExpr => Some(Self::ParenExpr(ParenExpr(node))),
            SyntaxKind::MemberExpr => Some(Self::MemberExpr(MemberExpr(node))),
            SyntaxKind::IndexExpr => Some(Self::IndexExpr(IndexExpr(node))),
            SyntaxKind::CallExpr => Some(Self::CallExpr(CallExpr(node))),
            SyntaxKind::NewExpr => Some(Self::NewExpr(NewExpr(node))),
            SyntaxKind::ImportCallExpr => Some(Self::ImportCallExpr(ImportCallExpr(node))),
            SyntaxKind::ImportMetaExpr => Some(Self::ImportMetaExpr(ImportMetaExpr(node))),
            SyntaxKind::NewTargetExpr => Some(Self::NewTargetExpr(NewTargetExpr(node))),
            SyntaxKind::UnaryExpr => Some(Self::UnaryExpr(UnaryExpr(node))),
            SyntaxKind::UpdateExpr => Some(Self::UpdateExpr(UpdateExpr(node))),
            SyntaxKind::AwaitExpr => Some(Self::AwaitExpr(AwaitExpr(node))),
            SyntaxKind::YieldExpr => Some(Self::YieldExpr(YieldExpr(node))),
            SyntaxKind::BinaryExpr => Some(Self::BinaryExpr(BinaryExpr(node))),
            SyntaxKind::PrivateInExpr => Some(Self::PrivateInExpr(PrivateInExpr(node))),
            SyntaxKind::ConditionalExpr => Some(Self::ConditionalExpr(ConditionalExpr(node))),
            SyntaxKind::AssignExpr => Some(Self::AssignExpr(AssignExpr(node))),
            SyntaxKind::SequenceExpr => Some(Self::SequenceExpr(SequenceExpr(node))),
            SyntaxKind::CastExpr => Some(Self::CastExpr(CastExpr(node))),
            SyntaxKind::JsxElement => Some(Self::JsxElement(JsxElement(node))),
            SyntaxKind::ErrorExpr => Some(Self::ErrorExpr(ErrorExpr(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::NameRef(it) => it.syntax(),
            Self::Literal(it) => it.syntax(),
            Self::ThisExpr(it) => it.syntax(),
            Self::SuperExpr(it) => it.syntax(),
            Self::TemplateExpr(it) => it.syntax(),
            Self::TaggedTemplateExpr(it) => it.syntax(),
            Self::ArrayExpr(it) => it.syntax(),
            Self::ObjectExpr(it) => it.syntax(),
            Self::FunctionExpr(it) => it.syntax(),
            Self::ArrowExpr(it) => it.syntax(),
            Self::ClassExpr(it) => it.syntax(),
            Self::ParenExpr(it) => it.syntax(),
            Self::MemberExpr(it) => it.syntax(),
            Self::IndexExpr(it) => it.syntax(),
            Self::CallExpr(it) => it.syntax(),
            Self::NewExpr(it) => it.syntax(),
            Self::ImportCallExpr(it) => it.syntax(),
            Self::ImportMetaExpr(it) => it.syntax(),
            Self::NewTargetExpr(it) => it.syntax(),
            Self::UnaryExpr(it) => it.syntax(),
            Self::UpdateExpr(it) => it.syntax(),
            Self::AwaitExpr(it) => it.syntax(),
            Self::YieldExpr(it) => it.syntax(),
            Self::BinaryExpr(it) => it.syntax(),
            Self::PrivateInExpr(it) => it.syntax(),
            Self::ConditionalExpr(it) => it.syntax(),
            Self::AssignExpr(it) => it.syntax(),
            Self::SequenceExpr(it) => it.syntax(),
            Self::CastExpr(it) => it.syntax(),
            Self::JsxElement(it) => it.syntax(),
            Self::ErrorExpr(it) => it.syntax(),
        }
    }
}

/// The first clause of `for (;;)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForInitializer<'a> {
    /// See [`VarDecl`].
    VarDecl(VarDecl<'a>),
    /// See [`Expr`].
    Expr(Expr<'a>),
}

impl<'a> AstNode<'a> for ForInitializer<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::VarDecl => Some(Self::VarDecl(VarDecl(node))),
            _ => Expr::cast(node).map(Self::Expr),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::VarDecl(it) => it.syntax(),
            Self::Expr(it) => it.syntax(),
        }
    }
}

/// What a `for…in` or `for…of` loop assigns to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForTarget<'a> {
    /// See [`VarDecl`].
    VarDecl(VarDecl<'a>),
    /// See [`Pattern`].
    Pattern(Pattern<'a>),
}

impl<'a> AstNode<'a> for ForTarget<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::VarDecl => Some(Self::VarDecl(VarDecl(node))),
            _ => Pattern::cast(node).map(Self::Pattern),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::VarDecl(it) => it.syntax(),
            Self::Pattern(it) => it.syntax(),
        }
    }
}

/// Anything that has parameters and a body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function<'a> {
    /// See [`FunctionDecl`].
    FunctionDecl(FunctionDecl<'a>),
    /// See [`FunctionExpr`].
    FunctionExpr(FunctionExpr<'a>),
    /// See [`ArrowExpr`].
    ArrowExpr(ArrowExpr<'a>),
    /// See [`Method`].
    Method(Method<'a>),
}

impl<'a> AstNode<'a> for Function<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::FunctionDecl => Some(Self::FunctionDecl(FunctionDecl(node))),
            SyntaxKind::FunctionExpr => Some(Self::FunctionExpr(FunctionExpr(node))),
            SyntaxKind::ArrowExpr => Some(Self::ArrowExpr(ArrowExpr(node))),
            SyntaxKind::Method => Some(Self::Method(Method(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::FunctionDecl(it) => it.syntax(),
            Self::FunctionExpr(it) => it.syntax(),
            Self::ArrowExpr(it) => it.syntax(),
            Self::Method(it) => it.syntax(),
        }
    }
}

impl<'a> Function<'a> {
    /// The `async`.
    #[inline]
    pub fn async_token(self) -> Option<Token<'a>> {
        match self {
            Self::FunctionDecl(it) => it.async_token(),
            Self::FunctionExpr(it) => it.async_token(),
            Self::ArrowExpr(it) => it.async_token(),
            Self::Method(it) => it.async_token(),
        }
    }

    /// The [`TypeParams`].
    #[inline]
    pub fn type_params(self) -> Option<TypeParams<'a>> {
        match self {
            Self::FunctionDecl(it) => it.type_params(),
            Self::FunctionExpr(it) => it.type_params(),
            Self::ArrowExpr(it) => it.type_params(),
            Self::Method(it) => it.type_params(),
        }
    }

    /// The [`ParamList`].
    #[inline]
    pub fn param_list(self) -> Option<ParamList<'a>> {
        match self {
            Self::FunctionDecl(it) => it.param_list(),
            Self::FunctionExpr(it) => it.param_list(),
            Self::ArrowExpr(it) => it.param_list(),
            Self::Method(it) => it.param_list(),
        }
    }

    /// The [`ReturnType`].
    #[inline]
    pub fn return_type(self) -> Option<ReturnType<'a>> {
        match self {
            Self::FunctionDecl(it) => it.return_type(),
            Self::FunctionExpr(it) => it.return_type(),
            Self::ArrowExpr(it) => it.return_type(),
            Self::Method(it) => it.return_type(),
        }
    }

    /// The [`Block`].
    #[inline]
    pub fn body(self) -> Option<Block<'a>> {
        match self {
            Self::FunctionDecl(it) => it.body(),
            Self::FunctionExpr(it) => it.body(),
            Self::ArrowExpr(it) => it.body(),
            Self::Method(it) => it.body(),
        }
    }
}

/// An attribute, or `{...a}` in its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JsxAttributeItem<'a> {
    /// See [`JsxAttribute`].
    JsxAttribute(JsxAttribute<'a>),
    /// See [`JsxExprContainer`].
    JsxExprContainer(JsxExprContainer<'a>),
}

impl<'a> AstNode<'a> for JsxAttributeItem<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::JsxAttribute => Some(Self::JsxAttribute(JsxAttribute(node))),
            SyntaxKind::JsxExprContainer => Some(Self::JsxExprContainer(JsxExprContainer(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::JsxAttribute(it) => it.syntax(),
            Self::JsxExprContainer(it) => it.syntax(),
        }
    }
}

/// The value of an attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JsxAttributeValue<'a> {
    /// See [`JsxText`].
    JsxText(JsxText<'a>),
    /// See [`JsxExprContainer`].
    JsxExprContainer(JsxExprContainer<'a>),
    /// See [`JsxElement`].
    JsxElement(JsxElement<'a>),
}

impl<'a> AstNode<'a> for JsxAttributeValue<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::JsxText => Some(Self::JsxText(JsxText(node))),
            SyntaxKind::JsxExprContainer => Some(Self::JsxExprContainer(JsxExprContainer(node))),
            SyntaxKind::JsxElement => Some(Self::JsxElement(JsxElement(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::JsxText(it) => it.syntax(),
            Self::JsxExprContainer(it) => it.syntax(),
            Self::JsxElement(it) => it.syntax(),
        }
    }
}

/// What stands between two tags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JsxChild<'a> {
    /// See [`JsxText`].
    JsxText(JsxText<'a>),
    /// See [`JsxExprContainer`].
    JsxExprContainer(JsxExprContainer<'a>),
    /// See [`JsxElement`].
    JsxElement(JsxElement<'a>),
}

impl<'a> AstNode<'a> for JsxChild<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::JsxText => Some(Self::JsxText(JsxText(node))),
            SyntaxKind::JsxExprContainer => Some(Self::JsxExprContainer(JsxExprContainer(node))),
            SyntaxKind::JsxElement => Some(Self::JsxElement(JsxElement(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::JsxText(it) => it.syntax(),
            Self::JsxExprContainer(it) => it.syntax(),
            Self::JsxElement(it) => it.syntax(),
        }
    }
}

/// The name in an opening tag: a component is an expression, as in `<A>` and `<a.b>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JsxTagName<'a> {
    /// See [`JsxName`].
    JsxName(JsxName<'a>),
    /// See [`Expr`].
    Expr(Expr<'a>),
}

impl<'a> AstNode<'a> for JsxTagName<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::JsxName => Some(Self::JsxName(JsxName(node))),
            _ => Expr::cast(node).map(Self::Expr),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::JsxName(it) => it.syntax(),
            Self::Expr(it) => it.syntax(),
        }
    }
}

/// A member of an object literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectMember<'a> {
    /// See [`Property`].
    Property(Property<'a>),
    /// See [`ShorthandProperty`].
    ShorthandProperty(ShorthandProperty<'a>),
    /// See [`Method`].
    Method(Method<'a>),
    /// See [`Spread`].
    Spread(Spread<'a>),
}

impl<'a> AstNode<'a> for ObjectMember<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Property => Some(Self::Property(Property(node))),
            SyntaxKind::ShorthandProperty => Some(Self::ShorthandProperty(ShorthandProperty(node))),
            SyntaxKind::Method => Some(Self::Method(Method(node))),
            SyntaxKind::Spread => Some(Self::Spread(Spread(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::Property(it) => it.syntax(),
            Self::ShorthandProperty(it) => it.syntax(),
            Self::Method(it) => it.syntax(),
            Self::Spread(it) => it.syntax(),
        }
    }
}

/// A member of an object pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectPatternMember<'a> {
    /// See [`PropertyPattern`].
    PropertyPattern(PropertyPattern<'a>),
    /// See [`ShorthandPattern`].
    ShorthandPattern(ShorthandPattern<'a>),
    /// See [`RestPattern`].
    RestPattern(RestPattern<'a>),
}

impl<'a> AstNode<'a> for ObjectPatternMember<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::PropertyPattern => Some(Self::PropertyPattern(PropertyPattern(node))),
            SyntaxKind::ShorthandPattern => Some(Self::ShorthandPattern(ShorthandPattern(node))),
            SyntaxKind::RestPattern => Some(Self::RestPattern(RestPattern(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::PropertyPattern(it) => it.syntax(),
            Self::ShorthandPattern(it) => it.syntax(),
            Self::RestPattern(it) => it.syntax(),
        }
    }
}

/// What is declared or assigned to. A declaration's leaves are [`Name`]s; an assignment's are
/// expressions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern<'a> {
    /// See [`Name`].
    Name(Name<'a>),
    /// See [`ArrayPattern`].
    ArrayPattern(ArrayPattern<'a>),
    /// See [`ObjectPattern`].
    ObjectPattern(ObjectPattern<'a>),
    /// See [`AssignPattern`].
    AssignPattern(AssignPattern<'a>),
    /// See [`RestPattern`].
    RestPattern(RestPattern<'a>),
    /// See [`TypedPattern`].
    TypedPattern(TypedPattern<'a>),
    /// See [`Expr`].
    Expr(Expr<'a>),
}

impl<'a> AstNode<'a> for Pattern<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::Name => Some(Self::Name(Name(node))),
            SyntaxKind::ArrayPattern => Some(Self::ArrayPattern(ArrayPattern(node))),
            SyntaxKind::ObjectPattern => Some(Self::ObjectPattern(ObjectPattern(node))),
            SyntaxKind::AssignPattern => Some(Self::AssignPattern(AssignPattern(node))),
            SyntaxKind::RestPattern => Some(Self::RestPattern(RestPattern(node))),
            SyntaxKind::TypedPattern => Some(Self::TypedPattern(TypedPattern(node))),
            _ => Expr::cast(node).map(Self::Expr),
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::Name(it) => it.syntax(),
            Self::ArrayPattern(it) => it.syntax(),
            Self::ObjectPattern(it) => it.syntax(),
            Self::AssignPattern(it) => it.syntax(),
            Self::RestPattern(it) => it.syntax(),
            Self::TypedPattern(it) => it.syntax(),
            Self::Expr(it) => it.syntax(),
        }
    }
}

/// The key of a property, method or field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PropertyKey<'a> {
    /// See [`PropertyName`].
    PropertyName(PropertyName<'a>),
    /// See [`ComputedKey`].
    ComputedKey(ComputedKey<'a>),
}

impl<'a> AstNode<'a> for PropertyKey<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::PropertyName => Some(Self::PropertyName(PropertyName(node))),
            SyntaxKind::ComputedKey => Some(Self::ComputedKey(ComputedKey(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::PropertyName(it) => it.syntax(),
            Self::ComputedKey(it) => it.syntax(),
        }
    }
}

/// A statement or declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stmt<'a> {
    /// See [`ExprStmt`].
    ExprStmt(ExprStmt<'a>),
    /// See [`VarDecl`].
    VarDecl(VarDecl<'a>),
    /// See [`FunctionDecl`].
    FunctionDecl(FunctionDecl<'a>),
    /// See [`ClassDecl`].
    ClassDecl(ClassDecl<'a>),
    /// See [`Block`].
    Block(Block<'a>),
    /// See [`EmptyStmt`].
    EmptyStmt(EmptyStmt<'a>),
    /// See [`IfStmt`].
    IfStmt(IfStmt<'a>),
    /// See [`ForStmt`].
    ForStmt(ForStmt<'a>),
    /// See [`ForInStmt`].
    ForInStmt(ForInStmt<'a>),
    /// See [`ForOfStmt`].
    ForOfStmt(ForOfStmt<'a>),
    /// See [`WhileStmt`].
    WhileStmt(WhileStmt<'a>),
    /// See [`DoWhileStmt`].
    DoWhileStmt(DoWhileStmt<'a>),
    /// See [`SwitchStmt`].
    SwitchStmt(SwitchStmt<'a>),
    /// See [`ReturnStmt`].
    ReturnStmt(ReturnStmt<'a>),
    /// See [`ThrowStmt`].
    ThrowStmt(ThrowStmt<'a>),
    /// See [`BreakStmt`].
    BreakStmt(BreakStmt<'a>),
    /// See [`ContinueStmt`].
    ContinueStmt(ContinueStmt<'a>),
    /// See [`TryStmt`].
    TryStmt(TryStmt<'a>),
    /// See [`LabeledStmt`].
    LabeledStmt(LabeledStmt<'a>),
    /// See [`WithStmt`].
    WithStmt(WithStmt<'a>),
    /// See [`DebuggerStmt`].
    DebuggerStmt(DebuggerStmt<'a>),
    /// See [`ImportDecl`].
    ImportDecl(ImportDecl<'a>),
    /// See [`ExportDecl`].
    ExportDecl(ExportDecl<'a>),
    /// See [`ExportDefault`].
    ExportDefault(ExportDefault<'a>),
    /// See [`ExportNamed`].
    ExportNamed(ExportNamed<'a>),
    /// See [`ExportAll`].
    ExportAll(ExportAll<'a>),
    /// See [`TypeAlias`].
    TypeAlias(TypeAlias<'a>),
    /// See [`OpaqueType`].
    OpaqueType(OpaqueType<'a>),
    /// See [`InterfaceDecl`].
    InterfaceDecl(InterfaceDecl<'a>),
    /// See [`EnumDecl`].
    EnumDecl(EnumDecl<'a>),
    /// See [`DeclareFunction`].
    DeclareFunction(DeclareFunction<'a>),
    /// See [`DeclareClass`].
    DeclareClass(DeclareClass<'a>),
    /// See [`DeclareModule`].
    DeclareModule(DeclareModule<'a>),
    /// See [`DeclareModuleExports`].
    DeclareModuleExports(DeclareModuleExports<'a>),
    /// See [`ErrorStmt`].
    ErrorStmt(ErrorStmt<'a>),
}

impl<'a> AstNode<'a> for Stmt<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::ExprStmt => Some(Self::ExprStmt(ExprStmt(node))),
            SyntaxKind::VarDecl => Some(Self::VarDecl(VarDecl(node))),
            SyntaxKind::FunctionDecl => Some(Self::FunctionDecl(FunctionDecl(node))),
            SyntaxKind::ClassDecl => Some(Self::ClassDecl(ClassDecl(node))),
            SyntaxKind::Block => Some(Self::Block(Block(node))),
            SyntaxKind::EmptyStmt => Some(Self::EmptyStmt(EmptyStmt(node))),
            SyntaxKind::IfStmt => Some(Self::IfStmt(IfStmt(node))),
            SyntaxKind::ForStmt => Some(Self::ForStmt(ForStmt(node))),
            SyntaxKind::ForInStmt => Some(Self::ForInStmt(ForInStmt(node))),
            SyntaxKind::ForOfStmt => Some(Self::ForOfStmt(ForOfStmt(node))),
            SyntaxKind::WhileStmt => Some(Self::WhileStmt(WhileStmt(node))),
            SyntaxKind::DoWhileStmt => Some(Self::DoWhileStmt(DoWhileStmt(node))),
            SyntaxKind::SwitchStmt => Some(Self::SwitchStmt(SwitchStmt(node))),
            SyntaxKind::ReturnStmt => Some(Self::ReturnStmt(ReturnStmt(node))),
            SyntaxKind::ThrowStmt => Some(Self::ThrowStmt(ThrowStmt(node))),
            SyntaxKind::BreakStmt => Some(Self::BreakStmt(BreakStmt(node))),
            SyntaxKind::ContinueStmt => Some(Self::ContinueStmt(ContinueStmt(node))),
            SyntaxKind::TryStmt => Some(Self::TryStmt(TryStmt(node))),
            SyntaxKind::LabeledStmt => Some(Self::LabeledStmt(LabeledStmt(node))),
            SyntaxKind::WithStmt => Some(Self::WithStmt(WithStmt(node))),
            SyntaxKind::DebuggerStmt => Some(Self::DebuggerStmt(DebuggerStmt(node))),
            SyntaxKind::ImportDecl => Some(Self::ImportDecl(ImportDecl(node))),
            SyntaxKind::ExportDecl => Some(Self::ExportDecl(ExportDecl(node))),
            SyntaxKind::ExportDefault => Some(Self::ExportDefault(ExportDefault(node))),
            SyntaxKind::ExportNamed => Some(Self::ExportNamed(ExportNamed(node))),
            SyntaxKind::ExportAll => Some(Self::ExportAll(ExportAll(node))),
            SyntaxKind::TypeAlias => Some(Self::TypeAlias(TypeAlias(node))),
            SyntaxKind::OpaqueType => Some(Self::OpaqueType(OpaqueType(node))),
            SyntaxKind::InterfaceDecl => Some(Self::InterfaceDecl(InterfaceDecl(node))),
            SyntaxKind::EnumDecl => Some(Self::EnumDecl(EnumDecl(node))),
            SyntaxKind::DeclareFunction => Some(Self::DeclareFunction(DeclareFunction(node))),
            SyntaxKind::DeclareClass => Some(Self::DeclareClass(DeclareClass(node))),
            SyntaxKind::DeclareModule => Some(Self::DeclareModule(DeclareModule(node))),
            SyntaxKind::DeclareModuleExports => {
                Some(Self::DeclareModuleExports(DeclareModuleExports(node)))
            }
            SyntaxKind::ErrorStmt => Some(Self::ErrorStmt(ErrorStmt(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::ExprStmt(it) => it.syntax(),
            Self::VarDecl(it) => it.syntax(),
            Self::FunctionDecl(it) => it.syntax(),
            Self::ClassDecl(it) => it.syntax(),
            Self::Block(it) => it.syntax(),
            Self::EmptyStmt(it) => it.syntax(),
            Self::IfStmt(it) => it.syntax(),
            Self::ForStmt(it) => it.syntax(),
            Self::ForInStmt(it) => it.syntax(),
            Self::ForOfStmt(it) => it.syntax(),
            Self::WhileStmt(it) => it.syntax(),
            Self::DoWhileStmt(it) => it.syntax(),
            Self::SwitchStmt(it) => it.syntax(),
            Self::ReturnStmt(it) => it.syntax(),
            Self::ThrowStmt(it) => it.syntax(),
            Self::BreakStmt(it) => it.syntax(),
            Self::ContinueStmt(it) => it.syntax(),
            Self::TryStmt(it) => it.syntax(),
            Self::LabeledStmt(it) => it.syntax(),
            Self::WithStmt(it) => it.syntax(),
            Self::DebuggerStmt(it) => it.syntax(),
            Self::ImportDecl(it) => it.syntax(),
            Self::ExportDecl(it) => it.syntax(),
            Self::ExportDefault(it) => it.syntax(),
            Self::ExportNamed(it) => it.syntax(),
            Self::ExportAll(it) => it.syntax(),
            Self::TypeAlias(it) => it.syntax(),
            Self::OpaqueType(it) => it.syntax(),
            Self::InterfaceDecl(it) => it.syntax(),
            Self::EnumDecl(it) => it.syntax(),
            Self::DeclareFunction(it) => it.syntax(),
            Self::DeclareClass(it) => it.syntax(),
            Self::DeclareModule(it) => it.syntax(),
            Self::DeclareModuleExports(it) => it.syntax(),
            Self::ErrorStmt(it) => it.syntax(),
        }
    }
}

/// A type in Flow's syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type<'a> {
    /// See [`NamedType`].
    NamedType(NamedType<'a>),
    /// See [`LiteralType`].
    LiteralType(LiteralType<'a>),
    /// See [`MaybeType`].
    MaybeType(MaybeType<'a>),
    /// See [`ArrayType`].
    ArrayType(ArrayType<'a>),
    /// See [`TupleType`].
    TupleType(TupleType<'a>),
    /// See [`UnionType`].
    UnionType(UnionType<'a>),
    /// See [`IntersectionType`].
    IntersectionType(IntersectionType<'a>),
    /// See [`ObjectType`].
    ObjectType(ObjectType<'a>),
    /// See [`FunctionType`].
    FunctionType(FunctionType<'a>),
    /// See [`InterfaceType`].
    InterfaceType(InterfaceType<'a>),
    /// See [`TypeofType`].
    TypeofType(TypeofType<'a>),
    /// See [`IndexedType`].
    IndexedType(IndexedType<'a>),
    /// See [`ExistentialType`].
    ExistentialType(ExistentialType<'a>),
    /// See [`ParenType`].
    ParenType(ParenType<'a>),
    /// See [`OperatorType`].
    OperatorType(OperatorType<'a>),
    /// See [`ConditionalType`].
    ConditionalType(ConditionalType<'a>),
    /// See [`InferType`].
    InferType(InferType<'a>),
    /// See [`GuardType`].
    GuardType(GuardType<'a>),
    /// See [`ErrorType`].
    ErrorType(ErrorType<'a>),
}

impl<'a> AstNode<'a> for Type<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::NamedType => Some(Self::NamedType(NamedType(node))),
            SyntaxKind::LiteralType => Some(Self::LiteralType(LiteralType(node))),
            SyntaxKind::MaybeType => Some(Self::MaybeType(MaybeType(node))),
            SyntaxKind::ArrayType => Some(Self::ArrayType(ArrayType(node))),
            SyntaxKind::TupleType => Some(Self::TupleType(TupleType(node))),
            SyntaxKind::UnionType => Some(Self::UnionType(UnionType(node))),
            SyntaxKind::IntersectionType => Some(Self::IntersectionType(IntersectionType(node))),
            SyntaxKind::ObjectType => Some(Self::ObjectType(ObjectType(node))),
            SyntaxKind::FunctionType => Some(Self::FunctionType(FunctionType(node))),
            SyntaxKind::InterfaceType => Some(Self::InterfaceType(InterfaceType(node))),
            SyntaxKind::TypeofType => Some(Self::TypeofType(TypeofType(node))),
            SyntaxKind::IndexedType => Some(Self::IndexedType(IndexedType(node))),
            SyntaxKind::ExistentialType => Some(Self::ExistentialType(ExistentialType(node))),
            SyntaxKind::ParenType => Some(Self::ParenType(ParenType(node))),
            SyntaxKind::OperatorType => Some(Self::OperatorType(OperatorType(node))),
            SyntaxKind::ConditionalType => Some(Self::ConditionalType(ConditionalType(node))),
            SyntaxKind::InferType => Some(Self::InferType(InferType(node))),
            SyntaxKind::GuardType => Some(Self::GuardType(GuardType(node))),
            SyntaxKind::ErrorType => Some(Self::ErrorType(ErrorType(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::NamedType(it) => it.syntax(),
            Self::LiteralType(it) => it.syntax(),
            Self::MaybeType(it) => it.syntax(),
            Self::ArrayType(it) => it.syntax(),
            Self::TupleType(it) => it.syntax(),
            Self::UnionType(it) => it.syntax(),
            Self::IntersectionType(it) => it.syntax(),
            Self::ObjectType(it) => it.syntax(),
            Self::FunctionType(it) => it.syntax(),
            Self::InterfaceType(it) => it.syntax(),
            Self::TypeofType(it) => it.syntax(),
            Self::IndexedType(it) => it.syntax(),
            Self::ExistentialType(it) => it.syntax(),
            Self::ParenType(it) => it.syntax(),
            Self::OperatorType(it) => it.syntax(),
            Self::ConditionalType(it) => it.syntax(),
            Self::InferType(it) => it.syntax(),
            Self::GuardType(it) => it.syntax(),
            Self::ErrorType(it) => it.syntax(),
        }
    }
}

/// A member of an object type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeMember<'a> {
    /// See [`PropertySignature`].
    PropertySignature(PropertySignature<'a>),
    /// See [`MethodSignature`].
    MethodSignature(MethodSignature<'a>),
    /// See [`IndexSignature`].
    IndexSignature(IndexSignature<'a>),
    /// See [`CallSignature`].
    CallSignature(CallSignature<'a>),
    /// See [`SpreadSignature`].
    SpreadSignature(SpreadSignature<'a>),
    /// See [`MappedSignature`].
    MappedSignature(MappedSignature<'a>),
    /// See [`SlotSignature`].
    SlotSignature(SlotSignature<'a>),
}

impl<'a> AstNode<'a> for TypeMember<'a> {
    #[inline]
    fn cast(node: Node<'a>) -> Option<Self> {
        match node.kind() {
            SyntaxKind::PropertySignature => Some(Self::PropertySignature(PropertySignature(node))),
            SyntaxKind::MethodSignature => Some(Self::MethodSignature(MethodSignature(node))),
            SyntaxKind::IndexSignature => Some(Self::IndexSignature(IndexSignature(node))),
            SyntaxKind::CallSignature => Some(Self::CallSignature(CallSignature(node))),
            SyntaxKind::SpreadSignature => Some(Self::SpreadSignature(SpreadSignature(node))),
            SyntaxKind::MappedSignature => Some(Self::MappedSignature(MappedSignature(node))),
            SyntaxKind::SlotSignature => Some(Self::SlotSignature(SlotSignature(node))),
            _ => None,
        }
    }

    #[inline]
    fn syntax(self) -> Node<'a> {
        match self {
            Self::PropertySignature(it) => it.syntax(),
            Self::MethodSignature(it) => it.syntax(),
            Self::IndexSignature(it) => it.syntax(),
            Self::CallSignature(it) => it.syntax(),
            Self::SpreadSignature(it) => it.syntax(),
            Self::MappedSignature(it) => it.syntax(),
            Self::SlotSignature(it) => it.syntax(),
        }
    }
}
