//! How requests and replies are written.

use anyhow::{Error, Result};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// A reply, or a part of one that may be refused while the rest stands.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome<T> {
    Reply(T),
    Refusal(String),
}

impl<T> From<Result<T>> for Outcome<T> {
    fn from(result: Result<T>) -> Self {
        match result {
            Ok(reply) => Outcome::Reply(reply),
            Err(error) => Outcome::Refusal(format!("{error:#}")),
        }
    }
}

/// A `Uint8Array`, which arrives as a string with a character for each byte.
#[derive(Deserialize)]
#[serde(from = "String")]
pub struct Bytes(pub Vec<u8>);

impl From<String> for Bytes {
    fn from(text: String) -> Bytes {
        Bytes(text.chars().map(|byte| byte as u8).collect())
    }
}

pub fn serve<Request: DeserializeOwned, Reply: Serialize>(
    request: &str,
    answer: impl FnOnce(Request) -> Result<Reply>,
) -> String {
    let request = serde_json::from_str(request).map_err(Error::from);
    write(request.and_then(answer))
}

pub fn write<T: Serialize>(result: Result<T>) -> String {
    serde_json::to_string(&Outcome::from(result)).expect("a reply's keys are strings")
}
