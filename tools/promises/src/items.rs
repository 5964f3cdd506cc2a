//! The public items of `listings`, a line each. Any change that could break a caller
//! changes a line, so an enum's line holds all its variants, and a struct's all its fields.

use anyhow::{Context, Result};
use quote::{ToTokens, quote};
use regex_lite::Regex;
use std::fs;
use std::path::Path;
use syn::{Attribute, Field, FnArg, ImplItem, Item, Signature, Variant, Visibility};

const MODULE: &str = r#"(?m)(?:^#\[path = "(.+)"\]\s+)?^pub mod (\w+);"#;

pub fn of_crate(folder: &Path) -> Result<Vec<String>> {
    let read = |file: &str| {
        fs::read_to_string(folder.join(file)).context(format!("cannot read {file}"))
    };
    let mut lines = Vec::new();
    for found in Regex::new(MODULE)?.captures_iter(&read("lib.rs")?) {
        let (path, module) = (found.get(1), &found[2]);
        let file = path.map_or(format!("{module}.rs"), |path| path.as_str().into());
        let items = syn::parse_file(&read(&file)?)?.items;
        let described = items.iter().flat_map(describe);
        lines.extend(described.map(|line| format!("listings::{module}: {line}")));
    }
    Ok(lines)
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn describe(item: &Item) -> Vec<String> {
    match item {
        Item::Fn(it) if is_public(&it.vis) => vec![signature(&it.sig)],
        Item::Const(it) if is_public(&it.vis) => {
            vec![format!("const {}: {}", it.ident, text(&it.ty))]
        }
        Item::Type(it) if is_public(&it.vis) => {
            let (generics, meaning) = (text(&it.generics), text(&it.ty));
            vec![format!("type {}{generics} = {meaning}", it.ident)]
        }
        Item::Struct(it) if is_public(&it.vis) => {
            let public = it.fields.iter().filter(|each| is_public(&each.vis));
            let mut fields: Vec<_> = public.map(field).collect();
            if fields.len() < it.fields.len() {
                fields.push("..".into());
            }
            let name = format!("struct {}{}", it.ident, text(&it.generics));
            data_type(&name, &it.attrs, fields)
        }
        Item::Enum(it) if is_public(&it.vis) => {
            let name = format!("enum {}{}", it.ident, text(&it.generics));
            data_type(&name, &it.attrs, it.variants.iter().map(variant).collect())
        }
        Item::Impl(it) => {
            let (generics, target) = (text(&it.generics), text(&it.self_ty));
            if let Some((_, name, _)) = &it.trait_ {
                return vec![format!("impl{generics} {} for {target}", text(name))];
            }
            let method = |member: &ImplItem| match member {
                ImplItem::Fn(it) if is_public(&it.vis) => {
                    Some(format!("impl{generics} {target}: {}", signature(&it.sig)))
                }
                _ => None,
            };
            it.items.iter().filter_map(method).collect()
        }
        _ => Vec::new(),
    }
}

fn data_type(
    name: &str,
    attributes: &[Attribute],
    mut members: Vec<String>,
) -> Vec<String> {
    let named = |word| attributes.iter().filter(move |it| it.path().is_ident(word));
    members.extend(named("non_exhaustive").map(|_| "..".into()));
    let mut lines = vec![format!("{name} {{ {} }}", members.join(", "))];
    for list in named("derive").flat_map(|it| it.meta.require_list()) {
        for derived in list.tokens.to_string().split(',') {
            lines.push(format!("{name} derives {}", derived.trim()));
        }
    }
    lines
}

fn variant(Variant { ident, fields, .. }: &Variant) -> String {
    let fields: Vec<_> = fields.iter().map(field).collect();
    format!("{ident}({})", fields.join(", "))
}

fn field(Field { ident, ty, .. }: &Field) -> String {
    quote!(#ident #ty).to_string()
}

/// A caller does not see the names of parameters.
fn signature(it: &Signature) -> String {
    let inputs = it.inputs.iter().map(|input| match input {
        FnArg::Receiver(receiver) => &receiver.ty,
        FnArg::Typed(typed) => &typed.ty,
    });
    let (constness, name, generics) = (it.constness, &it.ident, &it.generics);
    let (output, bounds) = (&it.output, &generics.where_clause);
    quote!(#constness fn #name #generics (#(#inputs),*) #output #bounds).to_string()
}

fn text(tokens: &impl ToTokens) -> String {
    tokens.to_token_stream().to_string()
}
