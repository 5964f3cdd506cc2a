//! The changes that a reader may make to a file to hand in.

use super::Sources;
use super::chunks::{Chunks, Piece, indent_of};
use super::files::{self, File};
use super::languages::{FOLDER, Language};
use anyhow::{Result, bail};

/// Neighbouring lines, each with `-` if it goes, `+` if it comes, or a blank if it stays.
pub type Group = Vec<(char, Piece)>;

/// The groups of `changes/NAME/FILE.diff`, which lines of `@@` part.
pub fn read(sources: &Sources, language: &Language, name: &str) -> Result<Vec<Group>> {
    let path = format!("{FOLDER}/changes/{name}/{}.diff", language.file);
    let File { path, text } = files::read(&sources.settings.root, path)?;
    let edit = |line: &str| {
        let Some(sign @ ('-' | '+' | ' ')) = line.chars().next() else {
            bail!("{path}: {line:?} starts with none of -, + and a blank");
        };
        let code = &line[1..];
        let Some(name) = code.trim().strip_prefix('⟨') else {
            return Ok((sign, Piece::Code(format!("{code}\n"))));
        };
        let key = language.key(name.trim_end_matches('⟩'));
        sources.chunks.get(&key)?;
        let indent = indent_of(code).into();
        Ok((sign, Piece::Reference { indent, key }))
    };
    let group = |text: &str| text.lines().map(edit).collect();
    text.split("@@\n").map(group).collect()
}

pub fn apply(chunks: &Chunks, group: &Group, file: &mut File) -> Result<()> {
    let without = |left_out| {
        let kept = group.iter().filter(|(sign, _)| *sign != left_out);
        let code = kept.map(|(_, piece)| chunks.code(piece, &[]));
        format!("\n{}", code.collect::<String>())
    };
    let (old, new) = (without('+'), without('-'));
    let [before, mut after] = file.text.split(&old).collect::<Vec<_>>()[..] else {
        bail!("{} does not hold this just once:{old}", file.path);
    };
    if new == "\n" && before.ends_with('\n') {
        after = after.trim_start_matches('\n');
    }
    file.text = format!("{before}{new}{after}");
    Ok(())
}

/// The outermost chunk of a language's file in which a group falls.
pub fn around(chunks: &Chunks, language: &Language, group: &Group) -> Option<String> {
    let (_, Piece::Code(line)) = group.iter().find(|(sign, _)| *sign != '+')? else {
        return None;
    };
    let whole = Some(language.key(language.file));
    let outermost = chunks.0.values().filter(|chunk| chunk.parent == whole);
    let mut keys = outermost.map(|chunk| chunk.key());
    keys.find(|key| chunks.tangle(key, &[]).contains(line))
}
