//! What every method works with: its boxes, its steps, and the marking of an answer.

pub(super) use super::{form, fraction::Fraction, marking::*, source::Source, steps};
pub(super) use crate::visible::visible;
pub(super) use crate::wording::{code, counted, listed};
pub(super) use anyhow::{Context, Error, Result, anyhow, bail, ensure};
pub(super) use form::{BITS, Field, Form, MOST, Method, TEXT, WEIGHTS};
pub(super) use form::{is_separator, setting, within_limit};
pub(super) use itertools::Itertools;
pub(super) use steps::{Part, Strip, Working, cell, quoted};
