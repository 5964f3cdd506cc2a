//! "Work my example": a method's boxes, and its working of what they hold.

use crate::wire::Outcome;
use huff_core::working::{Form, METHODS, Method, Working};

#[derive(serde::Serialize)]
pub struct Sheet {
    methods: &'static [&'static Method],
    working: Outcome<Working>,
    #[serde(flatten)]
    form: Form,
}

/// The request is the keys and values of an address.
pub fn answer(pairs: Vec<(String, String)>) -> anyhow::Result<Sheet> {
    let form = Form::new(&pairs);
    Ok(Sheet {
        methods: METHODS,
        working: form.work().into(),
        form,
    })
}
