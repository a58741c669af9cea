//! Generated from `js.ungram` by `cargo xtask codegen`. Do not edit.

/// The kind of a token or node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(u16)]
pub enum SyntaxKind {
    /// Spaces and line breaks, or a byte-order mark.
    Whitespace,
    /// `// …`, or an HTML-like comment in a script.
    LineComment,
    /// `/* … */`
    BlockComment,
    /// `/** … */`
    DocComment,
    /// `#!…` on the first line.
    Shebang,
    /// The end of the file. It is never in a tree.
    Eof,
    /// Any `big_int` token.
    BigInt,
    /// Any `ident` token.
    Ident,
    /// Any `jsx_characters` token.
    JsxCharacters,
    /// Any `jsx_string` token.
    JsxString,
    /// Any `number` token.
    Number,
    /// Any `private_name` token.
    PrivateName,
    /// Any `regex` token.
    Regex,
    /// Any `string` token.
    String,
    /// Any `template_chunk` token.
    TemplateChunk,
    /// Any `unknown` token.
    Unknown,
    /// `&`
    Amp,
    /// `&&`
    AmpAmp,
    /// `&&=`
    AmpAmpEq,
    /// `&=`
    AmpEq,
    /// `=>`
    Arrow,
    /// `@`
    At,
    /// `!`
    Bang,
    /// `!=`
    BangEq,
    /// `!==`
    BangEqEq,
    /// `^`
    Caret,
    /// `^=`
    CaretEq,
    /// `:`
    Colon,
    /// `,`
    Comma,
    /// `.`
    Dot,
    /// `...`
    Ellipsis,
    /// `=`
    Eq,
    /// `==`
    EqEq,
    /// `===`
    EqEqEq,
    /// `>`
    Gt,
    /// `>=`
    GtEq,
    /// `>>`
    GtGt,
    /// `>>=`
    GtGtEq,
    /// `>>>`
    GtGtGt,
    /// `>>>=`
    GtGtGtEq,
    /// `{`
    LBrace,
    /// `{|`
    LBracePipe,
    /// `[`
    LBracket,
    /// `(`
    LParen,
    /// `<`
    Lt,
    /// `<=`
    LtEq,
    /// `<<`
    LtLt,
    /// `<<=`
    LtLtEq,
    /// `-`
    Minus,
    /// `-=`
    MinusEq,
    /// `--`
    MinusMinus,
    /// `%`
    Percent,
    /// `%=`
    PercentEq,
    /// `|`
    Pipe,
    /// `|=`
    PipeEq,
    /// `||`
    PipePipe,
    /// `||=`
    PipePipeEq,
    /// `|}`
    PipeRBrace,
    /// `+`
    Plus,
    /// `+=`
    PlusEq,
    /// `++`
    PlusPlus,
    /// `?`
    Question,
    /// `?.`
    QuestionDot,
    /// `??`
    QuestionQuestion,
    /// `??=`
    QuestionQuestionEq,
    /// `}`
    RBrace,
    /// `]`
    RBracket,
    /// `)`
    RParen,
    /// `;`
    Semicolon,
    /// `/`
    Slash,
    /// `/=`
    SlashEq,
    /// `*`
    Star,
    /// `*=`
    StarEq,
    /// `**`
    StarStar,
    /// `**=`
    StarStarEq,
    /// `~`
    Tilde,
    /// `accessor`
    AccessorKw,
    /// `as`
    AsKw,
    /// `assert`
    AssertKw,
    /// `asserts`
    AssertsKw,
    /// `async`
    AsyncKw,
    /// `await`
    AwaitKw,
    /// `break`
    BreakKw,
    /// `case`
    CaseKw,
    /// `catch`
    CatchKw,
    /// `class`
    ClassKw,
    /// `const`
    ConstKw,
    /// `continue`
    ContinueKw,
    /// `debugger`
    DebuggerKw,
    /// `declare`
    DeclareKw,
    /// `default`
    DefaultKw,
    /// `defer`
    DeferKw,
    /// `delete`
    DeleteKw,
    /// `do`
    DoKw,
    /// `else`
    ElseKw,
    /// `enum`
    EnumKw,
    /// `export`
    ExportKw,
    /// `extends`
    ExtendsKw,
    /// `false`
    FalseKw,
    /// `finally`
    FinallyKw,
    /// `for`
    ForKw,
    /// `from`
    FromKw,
    /// `function`
    FunctionKw,
    /// `get`
    GetKw,
    /// `if`
    IfKw,
    /// `implements`
    ImplementsKw,
    /// `implies`
    ImpliesKw,
    /// `import`
    ImportKw,
    /// `in`
    InKw,
    /// `infer`
    InferKw,
    /// `instanceof`
    InstanceofKw,
    /// `interface`
    InterfaceKw,
    /// `is`
    IsKw,
    /// `keyof`
    KeyofKw,
    /// `let`
    LetKw,
    /// `mixins`
    MixinsKw,
    /// `module`
    ModuleKw,
    /// `namespace`
    NamespaceKw,
    /// `new`
    NewKw,
    /// `null`
    NullKw,
    /// `of`
    OfKw,
    /// `opaque`
    OpaqueKw,
    /// `proto`
    ProtoKw,
    /// `readonly`
    ReadonlyKw,
    /// `return`
    ReturnKw,
    /// `set`
    SetKw,
    /// `source`
    SourceKw,
    /// `static`
    StaticKw,
    /// `super`
    SuperKw,
    /// `switch`
    SwitchKw,
    /// `this`
    ThisKw,
    /// `throw`
    ThrowKw,
    /// `true`
    TrueKw,
    /// `try`
    TryKw,
    /// `type`
    TypeKw,
    /// `typeof`
    TypeofKw,
    /// `using`
    UsingKw,
    /// `var`
    VarKw,
    /// `void`
    VoidKw,
    /// `while`
    WhileKw,
    /// `with`
    WithKw,
    /// `yield`
    YieldKw,
    /// See [`ast::ArgList`](crate::ast::ArgList).
    ArgList,
    /// See [`ast::ArrayExpr`](crate::ast::ArrayExpr).
    ArrayExpr,
    /// See [`ast::ArrayPattern`](crate::ast::ArrayPattern).
    ArrayPattern,
    /// See [`ast::ArrayType`](crate::ast::ArrayType).
    ArrayType,
    /// See [`ast::ArrowExpr`](crate::ast::ArrowExpr).
    ArrowExpr,
    /// See [`ast::AssignExpr`](crate::ast::AssignExpr).
    AssignExpr,
    /// See [`ast::AssignPattern`](crate::ast::AssignPattern).
    AssignPattern,
    /// See [`ast::AwaitExpr`](crate::ast::AwaitExpr).
    AwaitExpr,
    /// See [`ast::BinaryExpr`](crate::ast::BinaryExpr).
    BinaryExpr,
    /// See [`ast::Block`](crate::ast::Block).
    Block,
    /// See [`ast::BreakStmt`](crate::ast::BreakStmt).
    BreakStmt,
    /// See [`ast::CallExpr`](crate::ast::CallExpr).
    CallExpr,
    /// See [`ast::CallSignature`](crate::ast::CallSignature).
    CallSignature,
    /// See [`ast::CastExpr`](crate::ast::CastExpr).
    CastExpr,
    /// See [`ast::CatchClause`](crate::ast::CatchClause).
    CatchClause,
    /// See [`ast::ClassDecl`](crate::ast::ClassDecl).
    ClassDecl,
    /// See [`ast::ClassExpr`](crate::ast::ClassExpr).
    ClassExpr,
    /// See [`ast::ComputedKey`](crate::ast::ComputedKey).
    ComputedKey,
    /// See [`ast::ConditionalExpr`](crate::ast::ConditionalExpr).
    ConditionalExpr,
    /// See [`ast::ConditionalType`](crate::ast::ConditionalType).
    ConditionalType,
    /// See [`ast::ContinueStmt`](crate::ast::ContinueStmt).
    ContinueStmt,
    /// See [`ast::DebuggerStmt`](crate::ast::DebuggerStmt).
    DebuggerStmt,
    /// See [`ast::Declarator`](crate::ast::Declarator).
    Declarator,
    /// See [`ast::DeclareClass`](crate::ast::DeclareClass).
    DeclareClass,
    /// See [`ast::DeclareFunction`](crate::ast::DeclareFunction).
    DeclareFunction,
    /// See [`ast::DeclareModule`](crate::ast::DeclareModule).
    DeclareModule,
    /// See [`ast::DeclareModuleExports`](crate::ast::DeclareModuleExports).
    DeclareModuleExports,
    /// See [`ast::Decorator`](crate::ast::Decorator).
    Decorator,
    /// See [`ast::DoWhileStmt`](crate::ast::DoWhileStmt).
    DoWhileStmt,
    /// See [`ast::EmptyStmt`](crate::ast::EmptyStmt).
    EmptyStmt,
    /// See [`ast::EnumDecl`](crate::ast::EnumDecl).
    EnumDecl,
    /// See [`ast::EnumMember`](crate::ast::EnumMember).
    EnumMember,
    /// See [`ast::ErrorExpr`](crate::ast::ErrorExpr).
    ErrorExpr,
    /// See [`ast::ErrorStmt`](crate::ast::ErrorStmt).
    ErrorStmt,
    /// See [`ast::ErrorType`](crate::ast::ErrorType).
    ErrorType,
    /// See [`ast::ExistentialType`](crate::ast::ExistentialType).
    ExistentialType,
    /// See [`ast::ExportAll`](crate::ast::ExportAll).
    ExportAll,
    /// See [`ast::ExportDecl`](crate::ast::ExportDecl).
    ExportDecl,
    /// See [`ast::ExportDefault`](crate::ast::ExportDefault).
    ExportDefault,
    /// See [`ast::ExportNamed`](crate::ast::ExportNamed).
    ExportNamed,
    /// See [`ast::ExportSpecifier`](crate::ast::ExportSpecifier).
    ExportSpecifier,
    /// See [`ast::ExprStmt`](crate::ast::ExprStmt).
    ExprStmt,
    /// See [`ast::ExtendsClause`](crate::ast::ExtendsClause).
    ExtendsClause,
    /// See [`ast::Field`](crate::ast::Field).
    Field,
    /// See [`ast::ForInStmt`](crate::ast::ForInStmt).
    ForInStmt,
    /// See [`ast::ForOfStmt`](crate::ast::ForOfStmt).
    ForOfStmt,
    /// See [`ast::ForStmt`](crate::ast::ForStmt).
    ForStmt,
    /// See [`ast::FunctionDecl`](crate::ast::FunctionDecl).
    FunctionDecl,
    /// See [`ast::FunctionExpr`](crate::ast::FunctionExpr).
    FunctionExpr,
    /// See [`ast::FunctionType`](crate::ast::FunctionType).
    FunctionType,
    /// See [`ast::FunctionTypeParam`](crate::ast::FunctionTypeParam).
    FunctionTypeParam,
    /// See [`ast::GuardType`](crate::ast::GuardType).
    GuardType,
    /// See [`ast::Hole`](crate::ast::Hole).
    Hole,
    /// See [`ast::IfStmt`](crate::ast::IfStmt).
    IfStmt,
    /// See [`ast::ImplementsClause`](crate::ast::ImplementsClause).
    ImplementsClause,
    /// See [`ast::ImportAttribute`](crate::ast::ImportAttribute).
    ImportAttribute,
    /// See [`ast::ImportAttributes`](crate::ast::ImportAttributes).
    ImportAttributes,
    /// See [`ast::ImportCallExpr`](crate::ast::ImportCallExpr).
    ImportCallExpr,
    /// See [`ast::ImportDecl`](crate::ast::ImportDecl).
    ImportDecl,
    /// See [`ast::ImportMetaExpr`](crate::ast::ImportMetaExpr).
    ImportMetaExpr,
    /// See [`ast::ImportSpecifier`](crate::ast::ImportSpecifier).
    ImportSpecifier,
    /// See [`ast::IndexExpr`](crate::ast::IndexExpr).
    IndexExpr,
    /// See [`ast::IndexSignature`](crate::ast::IndexSignature).
    IndexSignature,
    /// See [`ast::IndexedType`](crate::ast::IndexedType).
    IndexedType,
    /// See [`ast::InferType`](crate::ast::InferType).
    InferType,
    /// See [`ast::InterfaceDecl`](crate::ast::InterfaceDecl).
    InterfaceDecl,
    /// See [`ast::InterfaceType`](crate::ast::InterfaceType).
    InterfaceType,
    /// See [`ast::IntersectionType`](crate::ast::IntersectionType).
    IntersectionType,
    /// See [`ast::JsxAttribute`](crate::ast::JsxAttribute).
    JsxAttribute,
    /// See [`ast::JsxClosingTag`](crate::ast::JsxClosingTag).
    JsxClosingTag,
    /// See [`ast::JsxElement`](crate::ast::JsxElement).
    JsxElement,
    /// See [`ast::JsxExprContainer`](crate::ast::JsxExprContainer).
    JsxExprContainer,
    /// See [`ast::JsxName`](crate::ast::JsxName).
    JsxName,
    /// See [`ast::JsxOpeningTag`](crate::ast::JsxOpeningTag).
    JsxOpeningTag,
    /// See [`ast::JsxText`](crate::ast::JsxText).
    JsxText,
    /// See [`ast::LabeledStmt`](crate::ast::LabeledStmt).
    LabeledStmt,
    /// See [`ast::Literal`](crate::ast::Literal).
    Literal,
    /// See [`ast::LiteralType`](crate::ast::LiteralType).
    LiteralType,
    /// See [`ast::MappedSignature`](crate::ast::MappedSignature).
    MappedSignature,
    /// See [`ast::MaybeType`](crate::ast::MaybeType).
    MaybeType,
    /// See [`ast::MemberExpr`](crate::ast::MemberExpr).
    MemberExpr,
    /// See [`ast::Method`](crate::ast::Method).
    Method,
    /// See [`ast::MethodSignature`](crate::ast::MethodSignature).
    MethodSignature,
    /// See [`ast::MixinsClause`](crate::ast::MixinsClause).
    MixinsClause,
    /// See [`ast::Name`](crate::ast::Name).
    Name,
    /// See [`ast::NameRef`](crate::ast::NameRef).
    NameRef,
    /// See [`ast::NamedType`](crate::ast::NamedType).
    NamedType,
    /// See [`ast::NamespaceImport`](crate::ast::NamespaceImport).
    NamespaceImport,
    /// See [`ast::NewExpr`](crate::ast::NewExpr).
    NewExpr,
    /// See [`ast::NewTargetExpr`](crate::ast::NewTargetExpr).
    NewTargetExpr,
    /// See [`ast::ObjectExpr`](crate::ast::ObjectExpr).
    ObjectExpr,
    /// See [`ast::ObjectPattern`](crate::ast::ObjectPattern).
    ObjectPattern,
    /// See [`ast::ObjectType`](crate::ast::ObjectType).
    ObjectType,
    /// See [`ast::OpaqueType`](crate::ast::OpaqueType).
    OpaqueType,
    /// See [`ast::OperatorType`](crate::ast::OperatorType).
    OperatorType,
    /// See [`ast::ParamList`](crate::ast::ParamList).
    ParamList,
    /// See [`ast::ParenExpr`](crate::ast::ParenExpr).
    ParenExpr,
    /// See [`ast::ParenType`](crate::ast::ParenType).
    ParenType,
    /// See [`ast::Predicate`](crate::ast::Predicate).
    Predicate,
    /// See [`ast::PrivateInExpr`](crate::ast::PrivateInExpr).
    PrivateInExpr,
    /// See [`ast::Property`](crate::ast::Property).
    Property,
    /// See [`ast::PropertyName`](crate::ast::PropertyName).
    PropertyName,
    /// See [`ast::PropertyPattern`](crate::ast::PropertyPattern).
    PropertyPattern,
    /// See [`ast::PropertySignature`](crate::ast::PropertySignature).
    PropertySignature,
    /// See [`ast::RestPattern`](crate::ast::RestPattern).
    RestPattern,
    /// See [`ast::ReturnStmt`](crate::ast::ReturnStmt).
    ReturnStmt,
    /// See [`ast::ReturnType`](crate::ast::ReturnType).
    ReturnType,
    /// See [`ast::Root`](crate::ast::Root).
    Root,
    /// See [`ast::SequenceExpr`](crate::ast::SequenceExpr).
    SequenceExpr,
    /// See [`ast::ShorthandPattern`](crate::ast::ShorthandPattern).
    ShorthandPattern,
    /// See [`ast::ShorthandProperty`](crate::ast::ShorthandProperty).
    ShorthandProperty,
    /// See [`ast::Skipped`](crate::ast::Skipped).
    Skipped,
    /// See [`ast::SlotSignature`](crate::ast::SlotSignature).
    SlotSignature,
    /// See [`ast::Spread`](crate::ast::Spread).
    Spread,
    /// See [`ast::SpreadSignature`](crate::ast::SpreadSignature).
    SpreadSignature,
    /// See [`ast::StaticBlock`](crate::ast::StaticBlock).
    StaticBlock,
    /// See [`ast::SuperExpr`](crate::ast::SuperExpr).
    SuperExpr,
    /// See [`ast::SwitchCase`](crate::ast::SwitchCase).
    SwitchCase,
    /// See [`ast::SwitchStmt`](crate::ast::SwitchStmt).
    SwitchStmt,
    /// See [`ast::TaggedTemplateExpr`](crate::ast::TaggedTemplateExpr).
    TaggedTemplateExpr,
    /// See [`ast::TemplateExpr`](crate::ast::TemplateExpr).
    TemplateExpr,
    /// See [`ast::ThisExpr`](crate::ast::ThisExpr).
    ThisExpr,
    /// See [`ast::ThrowStmt`](crate::ast::ThrowStmt).
    ThrowStmt,
    /// See [`ast::TryStmt`](crate::ast::TryStmt).
    TryStmt,
    /// See [`ast::TupleElement`](crate::ast::TupleElement).
    TupleElement,
    /// See [`ast::TupleType`](crate::ast::TupleType).
    TupleType,
    /// See [`ast::TypeAlias`](crate::ast::TypeAlias).
    TypeAlias,
    /// See [`ast::TypeAnnotation`](crate::ast::TypeAnnotation).
    TypeAnnotation,
    /// See [`ast::TypeArgs`](crate::ast::TypeArgs).
    TypeArgs,
    /// See [`ast::TypeParam`](crate::ast::TypeParam).
    TypeParam,
    /// See [`ast::TypeParams`](crate::ast::TypeParams).
    TypeParams,
    /// See [`ast::TypedPattern`](crate::ast::TypedPattern).
    TypedPattern,
    /// See [`ast::TypeofType`](crate::ast::TypeofType).
    TypeofType,
    /// See [`ast::UnaryExpr`](crate::ast::UnaryExpr).
    UnaryExpr,
    /// See [`ast::UnionType`](crate::ast::UnionType).
    UnionType,
    /// See [`ast::UpdateExpr`](crate::ast::UpdateExpr).
    UpdateExpr,
    /// See [`ast::VarDecl`](crate::ast::VarDecl).
    VarDecl,
    /// See [`ast::WhileStmt`](crate::ast::WhileStmt).
    WhileStmt,
    /// See [`ast::WithStmt`](crate::ast::WithStmt).
    WithStmt,
    /// See [`ast::YieldExpr`](crate::ast::YieldExpr).
    YieldExpr,
}

impl SyntaxKind {
    /// How many kinds there are, for tables indexed by `kind as usize`.
    pub const COUNT: usize = 282;

    pub(crate) const ALL: &[Self; Self::COUNT] = &[
        Self::Whitespace,
        Self::LineComment,
        Self::BlockComment,
        Self::DocComment,
        Self::Shebang,
        Self::Eof,
        Self::BigInt,
        Self::Ident,
        Self::JsxCharacters,
        Self::JsxString,
        Self::Number,
        Self::PrivateName,
        Self::Regex,
        Self::String,
        Self::TemplateChunk,
        Self::Unknown,
        Self::Amp,
        Self::AmpAmp,
        Self::AmpAmpEq,
        Self::AmpEq,
        Self::Arrow,
        Self::At,
        Self::Bang,
        Self::BangEq,
        Self::BangEqEq,
        Self::Caret,
        Self::CaretEq,
        Self::Colon,
        Self::Comma,
        Self::Dot,
        Self::Ellipsis,
        Self::Eq,
        Self::EqEq,
        Self::EqEqEq,
        Self::Gt,
        Self::GtEq,
        Self::GtGt,
        Self::GtGtEq,
        Self::GtGtGt,
        Self::GtGtGtEq,
        Self::LBrace,
        Self::LBracePipe,
        Self::LBracket,
        Self::LParen,
        Self::Lt,
        Self::LtEq,
        Self::LtLt,
        Self::LtLtEq,
        Self::Minus,
        Self::MinusEq,
        Self::MinusMinus,
        Self::Percent,
        Self::PercentEq,
        Self::Pipe,
        Self::PipeEq,
        Self::PipePipe,
        Self::PipePipeEq,
        Self::PipeRBrace,
        Self::Plus,
        Self::PlusEq,
        Self::PlusPlus,
        Self::Question,
        Self::QuestionDot,
        Self::QuestionQuestion,
        Self::QuestionQuestionEq,
        Self::RBrace,
        Self::RBracket,
        Self::RParen,
        Self::Semicolon,
        Self::Slash,
        Self::SlashEq,
        Self::Star,
        Self::StarEq,
        Self::StarStar,
        Self::StarStarEq,
        Self::Tilde,
        Self::AccessorKw,
        Self::AsKw,
        Self::AssertKw,
        Self::AssertsKw,
        Self::AsyncKw,
        Self::AwaitKw,
        Self::BreakKw,
        Self::CaseKw,
        Self::CatchKw,
        Self::ClassKw,
        Self::ConstKw,
        Self::ContinueKw,
        Self::DebuggerKw,
        Self::DeclareKw,
        Self::DefaultKw,
        Self::DeferKw,
        Self::DeleteKw,
        Self::DoKw,
        Self::ElseKw,
        Self::EnumKw,
        Self::ExportKw,
        Self::ExtendsKw,
        Self::FalseKw,
        Self::FinallyKw,
        Self::ForKw,
        Self::FromKw,
        Self::FunctionKw,
        Self::GetKw,
        Self::IfKw,
        Self::ImplementsKw,
        Self::ImpliesKw,
        Self::ImportKw,
        Self::InKw,
        Self::InferKw,
        Self::InstanceofKw,
        Self::InterfaceKw,
        Self::IsKw,
        Self::KeyofKw,
        Self::LetKw,
        Self::MixinsKw,
        Self::ModuleKw,
        Self::NamespaceKw,
        Self::NewKw,
        Self::NullKw,
        Self::OfKw,
        Self::OpaqueKw,
        Self::ProtoKw,
        Self::ReadonlyKw,
        Self::ReturnKw,
        Self::SetKw,
        Self::SourceKw,
        Self::StaticKw,
        Self::SuperKw,
        Self::SwitchKw,
        Self::ThisKw,
        Self::ThrowKw,
        Self::TrueKw,
        Self::TryKw,
        Self::TypeKw,
        Self::TypeofKw,
        Self::UsingKw,
        Self::VarKw,
        Self::VoidKw,
        Self::WhileKw,
        Self::WithKw,
        Self::YieldKw,
        Self::ArgList,
        Self::ArrayExpr,
        Self::ArrayPattern,
        Self::ArrayType,
        Self::ArrowExpr,
        Self::AssignExpr,
        Self::AssignPattern,
        Self::AwaitExpr,
        Self::BinaryExpr,
        Self::Block,
        Self::BreakStmt,
        Self::CallExpr,
        Self::CallSignature,
        Self::CastExpr,
        Self::CatchClause,
        Self::ClassDecl,
        Self::ClassExpr,
        Self::ComputedKey,
        Self::ConditionalExpr,
        Self::ConditionalType,
        Self::ContinueStmt,
        Self::DebuggerStmt,
        Self::Declarator,
        Self::DeclareClass,
        Self::DeclareFunction,
        Self::DeclareModule,
        Self::DeclareModuleExports,
        Self::Decorator,
        Self::DoWhileStmt,
        Self::EmptyStmt,
        Self::EnumDecl,
        Self::EnumMember,
        Self::ErrorExpr,
        Self::ErrorStmt,
        Self::ErrorType,
        Self::ExistentialType,
        Self::ExportAll,
        Self::ExportDecl,
        Self::ExportDefault,
        Self::ExportNamed,
        Self::ExportSpecifier,
        Self::ExprStmt,
        Self::ExtendsClause,
        Self::Field,
        Self::ForInStmt,
        Self::ForOfStmt,
        Self::ForStmt,
        Self::FunctionDecl,
        Self::FunctionExpr,
        Self::FunctionType,
        Self::FunctionTypeParam,
        Self::GuardType,
        Self::Hole,
        Self::IfStmt,
        Self::ImplementsClause,
        Self::ImportAttribute,
        Self::ImportAttributes,
        Self::ImportCallExpr,
        Self::ImportDecl,
        Self::ImportMetaExpr,
        Self::ImportSpecifier,
        Self::IndexExpr,
        Self::IndexSignature,
        Self::IndexedType,
        Self::InferType,
        Self::InterfaceDecl,
        Self::InterfaceType,
        Self::IntersectionType,
        Self::JsxAttribute,
        Self::JsxClosingTag,
        Self::JsxElement,
        Self::JsxExprContainer,
        Self::JsxName,
        Self::JsxOpeningTag,
        Self::JsxText,
        Self::LabeledStmt,
        Self::Literal,
        Self::LiteralType,
        Self::MappedSignature,
        Self::MaybeType,
        Self::MemberExpr,
        Self::Method,
        Self::MethodSignature,
        Self::MixinsClause,
        Self::Name,
        Self::NameRef,
        Self::NamedType,
        Self::NamespaceImport,
        Self::NewExpr,
        Self::NewTargetExpr,
        Self::ObjectExpr,
        Self::ObjectPattern,
        Self::ObjectType,
        Self::OpaqueType,
        Self::OperatorType,
        Self::ParamList,
        Self::ParenExpr,
        Self::ParenType,
        Self::Predicate,
        Self::PrivateInExpr,
        Self::Property,
        Self::PropertyName,
        Self::PropertyPattern,
        Self::PropertySignature,
        Self::RestPattern,
        Self::ReturnStmt,
        Self::ReturnType,
        Self::Root,
        Self::SequenceExpr,
        Self::ShorthandPattern,
        Self::ShorthandProperty,
        Self::Skipped,
        Self::SlotSignature,
        Self::Spread,
        Self::SpreadSignature,
        Self::StaticBlock,
        Self::SuperExpr,
        Self::SwitchCase,
        Self::SwitchStmt,
        Self::TaggedTemplateExpr,
        Self::TemplateExpr,
        Self::ThisExpr,
        Self::ThrowStmt,
        Self::TryStmt,
        Self::TupleElement,
        Self::TupleType,
        Self::TypeAlias,
        Self::TypeAnnotation,
        Self::TypeArgs,
        Self::TypeParam,
        Self::TypeParams,
        Self::TypedPattern,
        Self::TypeofType,
        Self::UnaryExpr,
        Self::UnionType,
        Self::UpdateExpr,
        Self::VarDecl,
        Self::WhileStmt,
        Self::WithStmt,
        Self::YieldExpr,
    ];

    /// Whether this is a keyword, reserved or not.
    #[inline]
    pub fn is_keyword(self) -> bool {
        (Self::AccessorKw..=Self::YieldKw).contains(&self)
    }

    /// The keyword spelled `text`.
    pub(crate) fn from_keyword(text: &str) -> Option<Self> {
        Some(match text {
            "accessor" => Self::AccessorKw,
            "as" => Self::AsKw,
            "assert" => Self::AssertKw,
            "asserts" => Self::AssertsKw,
            "async" => Self::AsyncKw,
            "await" => Self::AwaitKw,
            "break" => Self::BreakKw,
            "case" => Self::CaseKw,
            "catch" => Self::CatchKw,
            "class" => Self::ClassKw,
            "const" => Self::ConstKw,
            "continue" => Self::ContinueKw,
            "debugger" => Self::DebuggerKw,
            "declare" => Self::DeclareKw,
            "default" => Self::DefaultKw,
            "defer" => Self::DeferKw,
            "delete" => Self::DeleteKw,
            "do" => Self::DoKw,
            "else" => Self::ElseKw,
            "enum" => Self::EnumKw,
            "export" => Self::ExportKw,
            "extends" => Self::ExtendsKw,
            "false" => Self::FalseKw,
            "finally" => Self::FinallyKw,
            "for" => Self::ForKw,
            "from" => Self::FromKw,
            "function" => Self::FunctionKw,
            "get" => Self::GetKw,
            "if" => Self::IfKw,
            "implements" => Self::ImplementsKw,
            "implies" => Self::ImpliesKw,
            "import" => Self::ImportKw,
            "in" => Self::InKw,
            "infer" => Self::InferKw,
            "instanceof" => Self::InstanceofKw,
            "interface" => Self::InterfaceKw,
            "is" => Self::IsKw,
            "keyof" => Self::KeyofKw,
            "let" => Self::LetKw,
            "mixins" => Self::MixinsKw,
            "module" => Self::ModuleKw,
            "namespace" => Self::NamespaceKw,
            "new" => Self::NewKw,
            "null" => Self::NullKw,
            "of" => Self::OfKw,
            "opaque" => Self::OpaqueKw,
            "proto" => Self::ProtoKw,
            "readonly" => Self::ReadonlyKw,
            "return" => Self::ReturnKw,
            "set" => Self::SetKw,
            "source" => Self::SourceKw,
            "static" => Self::StaticKw,
            "super" => Self::SuperKw,
            "switch" => Self::SwitchKw,
            "this" => Self::ThisKw,
            "throw" => Self::ThrowKw,
            "true" => Self::TrueKw,
            "try" => Self::TryKw,
            "type" => Self::TypeKw,
            "typeof" => Self::TypeofKw,
            "using" => Self::UsingKw,
            "var" => Self::VarKw,
            "void" => Self::VoidKw,
            "while" => Self::WhileKw,
            "with" => Self::WithKw,
            "yield" => Self::YieldKw,
            _ => return None,
        })
    }

    /// The spelling of a keyword or of punctuation.
    pub fn fixed_text(self) -> Option<&'static str> {
        Some(match self {
            Self::Amp => "&",
            Self::AmpAmp => "&&",
            Self::AmpAmpEq => "&&=",
            Self::AmpEq => "&=",
            Self::Arrow => "=>",
            Self::At => "@",
            Self::Bang => "!",
            Self::BangEq => "!=",
            Self::BangEqEq => "!==",
            Self::Caret => "^",
            Self::CaretEq => "^=",
            Self::Colon => ":",
            Self::Comma => ",",
            Self::Dot => ".",
            Self::Ellipsis => "...",
            Self::Eq => "=",
            Self::EqEq => "==",
            Self::EqEqEq => "===",
            Self::Gt => ">",
            Self::GtEq => ">=",
            Self::GtGt => ">>",
            Self::GtGtEq => ">>=",
            Self::GtGtGt => ">>>",
            Self::GtGtGtEq => ">>>=",
            Self::LBrace => "{",
            Self::LBracePipe => "{|",
            Self::LBracket => "[",
            Self::LParen => "(",
            Self::Lt => "<",
            Self::LtEq => "<=",
            Self::LtLt => "<<",
            Self::LtLtEq => "<<=",
            Self::Minus => "-",
            Self::MinusEq => "-=",
            Self::MinusMinus => "--",
            Self::Percent => "%",
            Self::PercentEq => "%=",
            Self::Pipe => "|",
            Self::PipeEq => "|=",
            Self::PipePipe => "||",
            Self::PipePipeEq => "||=",
            Self::PipeRBrace => "|}",
            Self::Plus => "+",
            Self::PlusEq => "+=",
            Self::PlusPlus => "++",
            Self::Question => "?",
            Self::QuestionDot => "?.",
            Self::QuestionQuestion => "??",
            Self::QuestionQuestionEq => "??=",
            Self::RBrace => "}",
            Self::RBracket => "]",
            Self::RParen => ")",
            Self::Semicolon => ";",
            Self::Slash => "/",
            Self::SlashEq => "/=",
            Self::Star => "*",
            Self::StarEq => "*=",
            Self::StarStar => "**",
            Self::StarStarEq => "**=",
            Self::Tilde => "~",
            Self::AccessorKw => "accessor",
            Self::AsKw => "as",
            Self::AssertKw => "assert",
            Self::AssertsKw => "asserts",
            Self::AsyncKw => "async",
            Self::AwaitKw => "await",
            Self::BreakKw => "break",
            Self::CaseKw => "case",
            Self::CatchKw => "catch",
            Self::ClassKw => "class",
            Self::ConstKw => "const",
            Self::ContinueKw => "continue",
            Self::DebuggerKw => "debugger",
            Self::DeclareKw => "declare",
            Self::DefaultKw => "default",
            Self::DeferKw => "defer",
            Self::DeleteKw => "delete",
            Self::DoKw => "do",
            Self::ElseKw => "else",
            Self::EnumKw => "enum",
            Self::ExportKw => "export",
            Self::ExtendsKw => "extends",
            Self::FalseKw => "false",
            Self::FinallyKw => "finally",
            Self::ForKw => "for",
            Self::FromKw => "from",
            Self::FunctionKw => "function",
            Self::GetKw => "get",
            Self::IfKw => "if",
            Self::ImplementsKw => "implements",
            Self::ImpliesKw => "implies",
            Self::ImportKw => "import",
            Self::InKw => "in",
            Self::InferKw => "infer",
            Self::InstanceofKw => "instanceof",
            Self::InterfaceKw => "interface",
            Self::IsKw => "is",
            Self::KeyofKw => "keyof",
            Self::LetKw => "let",
            Self::MixinsKw => "mixins",
            Self::ModuleKw => "module",
            Self::NamespaceKw => "namespace",
            Self::NewKw => "new",
            Self::NullKw => "null",
            Self::OfKw => "of",
            Self::OpaqueKw => "opaque",
            Self::ProtoKw => "proto",
            Self::ReadonlyKw => "readonly",
            Self::ReturnKw => "return",
            Self::SetKw => "set",
            Self::SourceKw => "source",
            Self::StaticKw => "static",
            Self::SuperKw => "super",
            Self::SwitchKw => "switch",
            Self::ThisKw => "this",
            Self::ThrowKw => "throw",
            Self::TrueKw => "true",
            Self::TryKw => "try",
            Self::TypeKw => "type",
            Self::TypeofKw => "typeof",
            Self::UsingKw => "using",
            Self::VarKw => "var",
            Self::VoidKw => "void",
            Self::WhileKw => "while",
            Self::WithKw => "with",
            Self::YieldKw => "yield",
            _ => return None,
        })
    }
}
