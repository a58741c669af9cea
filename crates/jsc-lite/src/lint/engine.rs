//! The items of the engine that have been released.
//!
//! Each is listed by name, so that what the engine gains stays its own. Nothing is ever taken off
//! these lists: an item that the engine renames or outgrows stays in its crate's `compat` module.

#![allow(deprecated, reason = "what is deprecated stays reachable")]

/// The program in the form that analyses work on.
pub mod hir {
    pub use jsc_hir::{
        AttachedDoc, BinaryOp, Binding, BindingId, BindingKind, BuildOptions, BuiltIn, Case, Class,
        ClassId, Declaration, DeclarationFlags, DeclarationKind, Declarator, Dependency,
        DependencyKind, DocId, Export, Expr, ExprId, ExprKind, File, FileRole, ForEachKind,
        Function, FunctionBody, FunctionId, FunctionKind, Helper, Import, Key, LinkOptions,
        Meaning, ModuleKind, ModuleResolution, ModuleTarget, Node, Pattern, PatternId, PatternKind,
        Program, Property, PropertyId, PropertyKind, Scope, ScopeId, ScopeKind, Slot, Source, Stmt,
        StmtId, StmtKind, Summary, Symbol, SymbolId, Syntax, UnaryOp, VarKind,
    };

    /// The codes of what linking reports.
    pub mod codes {
        pub use jsc_hir::codes::{JS_MODULE_LOAD_WARNING, MISSING_MODULE_OR_PROVIDE};
    }
}

/// Expression types, narrowing and generics.
pub mod infer {
    pub use jsc_infer::{BuiltInsWith, FileTypes, Inference, check_file, finish};

    /// The codes of what inference reports.
    pub mod codes {
        pub use jsc_infer::codes::{
            ABSTRACT_SUPER_METHOD_NOT_USABLE, BAD_TYPE_FOR_BIT_OPERATION,
            BAD_TYPE_FOR_UNARY_OPERATION, BAD_TYPES_FOR_BINARY_OPERATION, CONSTRUCTOR_NOT_CALLABLE,
            DELETE_REQUIRED_PROPERTY, DETERMINISTIC_TEST, EXCESS_PROPERTY, EXPECTED_THIS_TYPE,
            ILLEGAL_CLASS_KEY, ILLEGAL_OBJLIT_KEY, ILLEGAL_PROPERTY_ACCESS,
            ILLEGAL_PROPERTY_CREATION, ILLEGAL_PROPERTY_CREATION_ON_UNION_TYPE, IMPLICIT_ANY,
            IN_USED_WITH_STRUCT, INEXISTENT_ENUM_ELEMENT, INEXISTENT_PROPERTY,
            INSTANTIATE_ABSTRACT_CLASS, INVALID_ASYNC_RETURN_TYPE, INVALID_CAST,
            INVALID_OPERAND_TYPE, LITERAL_VALUE_MISMATCH, NOT_A_CONSTRUCTOR, NOT_FUNCTION_TYPE,
            POSSIBLE_INEXISTENT_PROPERTY, POSSIBLY_NULLISH, PROPERTY_ASSIGNMENT_TO_READONLY_VALUE,
            STRICT_INEXISTENT_PROPERTY, STRICT_INEXISTENT_UNION_PROPERTY, TYPE_MISMATCH,
            UNKNOWN_TYPEOF_VALUE, WRONG_ARGUMENT_COUNT,
        };
    }
}

/// JSDoc tags and type expressions.
pub mod jsdoc {
    pub use jsc_jsdoc::{
        Doc, DocError, DocErrorKind, DocFlags, DocStyle, FunctionParam, FunctionStyle,
        FunctionType, Ident, Import, ImportedName, Literal, MAX_TYPE_DEPTH, Member, MemberKey,
        Notation, ObjectType, Param, Path, Tag, TagKind, Transformation, TupleElement, TypeAlias,
        TypeExpr, TypeKind, TypeParameter, Variance, literal_name, parse_doc, parse_inline_doc,
        parse_type,
    };

    /// The codes of faults in comments.
    pub mod codes {
        pub use jsc_jsdoc::codes::{BAD_JSDOC_ANNOTATION, DUPLICATE_VISIBILITY, TYPE_PARSE_ERROR};
    }
}

/// From annotations and declarations to types.
pub mod lower {
    pub use jsc_lower::{
        Database, Definition, Dialect, Inferrer, Lowering, ParamAnnotation, Pragmas, Resolution,
        Site, TypeOptions, decl_id, place_id, symbol_id,
    };

    /// The codes of what lowering reports.
    pub mod codes {
        pub use jsc_lower::codes::{
            BOUNDED_GENERIC_TYPE_ERROR, TOO_MANY_TEMPLATE_PARAMS, UNRECOGNIZED_TYPE_ERROR,
            UNRECOGNIZED_TYPEOF_ERROR,
        };
    }
}

/// The lossless parser and its tree.
pub mod syntax {
    pub use jsc_syntax::{
        ARGUMENTS_ASSIGNMENT, ARGUMENTS_DECLARATION, Children, Comment, DELETE_VARIABLE,
        DUPLICATE_PARAM, EVAL_ASSIGNMENT, EVAL_DECLARATION, Element, INVALID_OCTAL_LITERAL,
        MAX_NESTING_DEPTH, MAX_TREE_DEPTH, MAX_TREE_SIZE, Node, PARSE_ERROR, Parse, ParseOptions,
        Preorder, REDECLARED_VARIABLE_ERROR, SourceKind, SyntaxError, SyntaxKind, Token,
        USE_OF_WITH, WalkEvent, cook_identifier, cook_number, cook_string, cook_template_chunk,
        parse,
    };

    /// Typed views of the tree.
    pub mod ast {
        pub use jsc_syntax::ast::{
            ArgList, Argument, ArrayElement, ArrayExpr, ArrayPattern, ArrayPatternElement,
            ArrayType, ArrowExpr, AssignExpr, AssignPattern, AstNode, AwaitExpr, BinaryExpr, Block,
            BreakStmt, CallExpr, CallSignature, CastExpr, CatchClause, Class, ClassDecl, ClassExpr,
            ClassMember, ComputedKey, ConditionalExpr, ConditionalType, ContinueStmt, DebuggerStmt,
            Declarator, DeclareClass, DeclareFunction, DeclareModule, DeclareModuleExports,
            Decorator, DefaultExport, DoWhileStmt, EmptyStmt, EnumDecl, EnumMember, ErrorExpr,
            ErrorStmt, ErrorType, ExistentialType, ExportAll, ExportDecl, ExportDefault,
            ExportNamed, ExportSpecifier, ExportedLocal, Expr, ExprStmt, ExtendsClause, Field,
            ForInStmt, ForInitializer, ForOfStmt, ForStmt, ForTarget, Function, FunctionDecl,
            FunctionExpr, FunctionType, FunctionTypeParam, GuardType, Hole, IfStmt,
            ImplementsClause, ImportAttribute, ImportAttributes, ImportCallExpr, ImportDecl,
            ImportMetaExpr, ImportSpecifier, IndexExpr, IndexSignature, IndexedType, InferType,
            InterfaceDecl, InterfaceType, IntersectionType, JsxAttribute, JsxAttributeItem,
            JsxAttributeValue, JsxChild, JsxClosingTag, JsxElement, JsxExprContainer, JsxName,
            JsxOpeningTag, JsxTagName, JsxText, LabeledStmt, Literal, LiteralType, MappedSignature,
            MaybeType, MemberExpr, Method, MethodSignature, MixinsClause, Name, NameRef, NamedType,
            NamespaceImport, NewExpr, NewTargetExpr, ObjectExpr, ObjectMember, ObjectPattern,
            ObjectPatternMember, ObjectType, OpaqueType, OperatorType, ParamList, ParenExpr,
            ParenType, Pattern, PatternParts, Predicate, PrivateInExpr, Property, PropertyKey,
            PropertyName, PropertyPattern, PropertySignature, RestPattern, ReturnStmt, ReturnType,
            Root, SequenceExpr, ShorthandPattern, ShorthandProperty, Skipped, SlotSignature,
            Spread, SpreadSignature, StaticBlock, Stmt, SuperExpr, SwitchCase, SwitchStmt,
            TaggedTemplateExpr, TemplateExpr, ThisExpr, ThrowStmt, TryStmt, TupleElement,
            TupleType, Type, TypeAlias, TypeAnnotation, TypeArgs, TypeMember, TypeParam,
            TypeParams, TypedPattern, TypeofType, UnaryExpr, UnionType, UpdateExpr, VarDecl,
            WhileStmt, WithStmt, YieldExpr,
        };
    }
}

/// The interned type graph.
pub mod types {
    pub use jsc_types::{
        BuiltInClass, Class, ClassFlags, DeclId, Declarations, Deferred, Derivation, Graph,
        Literal, Member, Memo, ObjectFlags, ObjectType, Operator, Param, ParamKind, Position,
        Predicate, Property, PropertyFlags, Reason, Rules, Shortcuts, Side, Signature,
        SignatureFlags, Spelling, Substitution, Type, TypeKind, TypeParameter, TypeStore, Typeof,
        Unifier, Variance,
    };

    /// The run-time tests of the ES4 draft.
    pub mod es4 {
        pub use jsc_types::es4::{Value, is_reifiable, spell};
    }
}
