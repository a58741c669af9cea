//! The kinds of node that a pass can ask to be called on.

use jsc_hir::{ExprKind, File, Node, StmtKind};

macro_rules! node_kinds {
    (
        statements { $($stmt:ident => $stmt_kind:ident,)* }
        expressions { $($expr:ident => $expr_kind:ident,)* }
    ) => {
        /// The form of a [`Node`], without its parts.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum NodeKind {
            $(#[doc = concat!("[`StmtKind::", stringify!($stmt), "`]")] $stmt_kind,)*
            $(#[doc = concat!("[`ExprKind::", stringify!($expr), "`]")] $expr_kind,)*
            /// Any [`Node::Pattern`].
            Pattern,
            /// Any [`Node::Property`].
            Property,
            /// Broken code, or a hole in an array.
            Missing,
        }

        impl NodeKind {
            pub(crate) const COUNT: usize = NodeKind::Missing as usize + 1;

            /// The kind of `node`.
            pub fn of(file: &File, node: Node) -> Self {
                match node {
                    Node::Stmt(id) => match file[id].kind {
                        $(StmtKind::$stmt { .. } => NodeKind::$stmt_kind,)*
                        _ => NodeKind::Missing,
                    },
                    Node::Expr(id) => match file[id].kind {
                        $(ExprKind::$expr { .. } => NodeKind::$expr_kind,)*
                        _ => NodeKind::Missing,
                    },
                    Node::Pattern(_) => NodeKind::Pattern,
                    Node::Property(_) => NodeKind::Property,
                }
            }
        }
    };
}

node_kinds! {
    statements {
        Empty => Empty,
        Debugger => Debugger,
        Expr => ExprStatement,
        Var => Var,
        Function => FunctionDeclaration,
        Class => ClassDeclaration,
        Block => Block,
        If => If,
        While => While,
        DoWhile => DoWhile,
        For => For,
        ForEach => ForEach,
        Switch => Switch,
        Try => Try,
        Return => Return,
        Throw => Throw,
        Break => Break,
        Continue => Continue,
        Labeled => Labeled,
        With => With,
        Import => Import,
        Export => Export,
    }
    expressions {
        Null => Null,
        Boolean => Boolean,
        Number => Number,
        BigInt => BigInt,
        String => String,
        RegExp => RegExp,
        Template => Template,
        TaggedTemplate => TaggedTemplate,
        Name => Name,
        This => This,
        Super => Super,
        NewTarget => NewTarget,
        ImportMeta => ImportMeta,
        PrivateName => PrivateName,
        Array => Array,
        Object => Object,
        Function => FunctionExpression,
        Class => ClassExpression,
        Member => Member,
        Index => Index,
        Call => Call,
        New => New,
        OptionalChain => OptionalChain,
        Import => DynamicImport,
        Spread => Spread,
        Unary => Unary,
        Update => Update,
        Binary => Binary,
        Assign => Assign,
        Destructure => Destructure,
        Conditional => Conditional,
        Sequence => Sequence,
        Await => Await,
        Yield => Yield,
        Cast => Cast,
        Lends => Lends,
        Jsx => Jsx,
    }
}
