//! What a run gives a pass to work on, where that is more than an option can hold.

use std::any::Any;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use crate::{Context, Need, Pass, Settings};

#[derive(Debug)]
pub(crate) struct Given {
    pass: &'static str,
    need: Need,
    /// It is only ever read.
    value: AssertUnwindSafe<Box<dyn Any + Send + Sync>>,
}

impl Settings {
    /// Gives `value`, such as the contents of a configuration file, to the pass called `pass`, in
    /// place of any earlier one. With it, the pass needs at least `need`.
    pub fn give<T: Any + Send + Sync>(&mut self, pass: &'static str, value: T, need: Need) {
        self.given.retain(|it| it.pass != pass);
        self.given.push(Arc::new(Given { pass, need, value: AssertUnwindSafe(Box::new(value)) }));
    }

    pub(crate) fn need_of(&self, pass: &Pass) -> Need {
        let given = self.given.iter().find(|it| it.pass == pass.name);
        given.map_or(pass.need, |it| it.need.max(pass.need))
    }
}

impl<'a> Context<'a> {
    /// What [`Settings::give`] gave to the running pass, if that is a `T`.
    pub fn given<T: Any>(&self) -> Option<&'a T> {
        let given = self.settings().given.iter().find(|it| it.pass == self.pass)?;
        given.value.0.downcast_ref()
    }
}
