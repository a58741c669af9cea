//! From operator tokens to operations.

use jsc_syntax::SyntaxKind as K;

use crate::{BinaryOp, UnaryOp};

pub(super) fn unary_op(token: K) -> Option<UnaryOp> {
    Some(match token {
        K::Plus => UnaryOp::Plus,
        K::Minus => UnaryOp::Minus,
        K::Bang => UnaryOp::Not,
        K::Tilde => UnaryOp::BitNot,
        K::TypeofKw => UnaryOp::Typeof,
        K::VoidKw => UnaryOp::Void,
        K::DeleteKw => UnaryOp::Delete,
        _ => return None,
    })
}

/// The operation of an infix operator or of a compound assignment.
pub(super) fn binary_op(token: K) -> Option<BinaryOp> {
    Some(match token {
        K::Plus | K::PlusEq => BinaryOp::Add,
        K::Minus | K::MinusEq => BinaryOp::Subtract,
        K::Star | K::StarEq => BinaryOp::Multiply,
        K::Slash | K::SlashEq => BinaryOp::Divide,
        K::Percent | K::PercentEq => BinaryOp::Remainder,
        K::StarStar | K::StarStarEq => BinaryOp::Power,
        K::LtLt | K::LtLtEq => BinaryOp::ShiftLeft,
        K::GtGt | K::GtGtEq => BinaryOp::ShiftRight,
        K::GtGtGt | K::GtGtGtEq => BinaryOp::ShiftRightUnsigned,
        K::Amp | K::AmpEq => BinaryOp::BitAnd,
        K::Pipe | K::PipeEq => BinaryOp::BitOr,
        K::Caret | K::CaretEq => BinaryOp::BitXor,
        K::AmpAmp | K::AmpAmpEq => BinaryOp::And,
        K::PipePipe | K::PipePipeEq => BinaryOp::Or,
        K::QuestionQuestion | K::QuestionQuestionEq => BinaryOp::Coalesce,
        K::Lt => BinaryOp::Less,
        K::LtEq => BinaryOp::LessOrEqual,
        K::Gt => BinaryOp::Greater,
        K::GtEq => BinaryOp::GreaterOrEqual,
        K::EqEq => BinaryOp::Equal,
        K::BangEq => BinaryOp::NotEqual,
        K::EqEqEq => BinaryOp::StrictEqual,
        K::BangEqEq => BinaryOp::StrictNotEqual,
        K::InKw => BinaryOp::In,
        K::InstanceofKw => BinaryOp::Instanceof,
        _ => return None,
    })
}
