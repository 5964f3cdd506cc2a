//! Cuts the sources into named chunks. Each file is a chunk too, so no line is outside one.

use super::Page;
use super::files::{self, File};
use super::languages::{FOLDER, LANGUAGES, Language, RUST};
use anyhow::{Context, Result, bail, ensure};
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

#[derive(PartialEq)]
pub enum Piece {
    /// Whole lines.
    Code(String),
    Reference {
        indent: String,
        key: String,
    },
}

/// What stands under one `≡` or `+≡`.
pub struct Part {
    pub first_line: usize,
    pub pieces: Vec<Piece>,
}

pub struct Chunk {
    pub name: String,
    pub language: &'static Language,
    pub file: String,
    /// The indentation of the marker, which the page leaves off.
    pub indent: String,
    pub parent: Option<String>,
    pub parts: Vec<Part>,
    /// The page that shows each part, and at what offset. A draft may lack some.
    pub places: Vec<(Arc<Page>, usize)>,
}

impl Chunk {
    fn new(language: &'static Language, name: &str, file: &str) -> Self {
        Chunk {
            name: name.into(),
            language,
            file: file.into(),
            indent: String::new(),
            parent: None,
            parts: Vec::new(),
            places: Vec::new(),
        }
    }

    pub fn key(&self) -> String {
        self.language.key(&self.name)
    }

    /// Whether it is a Rust chunk's version in another language.
    pub fn is_version(&self) -> bool {
        !self.language.is_rust() && self.parent.is_some()
    }

    /// A version that has no place of its own is shown as part of its parent.
    pub fn is_written_out(&self) -> bool {
        self.is_version() && self.places.is_empty()
    }
}

/// By `Language::key`, which is what a reference or a parent names.
#[derive(Default)]
pub struct Chunks(pub BTreeMap<String, Chunk>);

impl Chunks {
    pub fn load(root: &Path) -> Result<Self> {
        let mut chunks = Chunks::default();
        let mut cut_file = |language, name: &str, File { path, text }| {
            let whole = Chunk::new(language, name, &path);
            chunks.cut(whole, 1, &mut (1..).zip(text.lines()))
        };
        for (module, file) in files::rust_files(root, "listings/src")? {
            cut_file(RUST, &format!("{module}.rs"), file)?;
        }
        for language in &LANGUAGES {
            let path = format!("{FOLDER}/{}", language.file);
            if root.join(&path).exists() {
                cut_file(language, language.file, files::read(root, path)?)?;
            }
        }
        // A name that one of the other languages uses is Rust's, and all of them use it.
        for Chunk { name, file, .. } in chunks.0.values().filter(|it| it.is_version()) {
            for language in &LANGUAGES {
                let has_it = chunks.0.contains_key(&language.key(name));
                ensure!(has_it, "{file}: there is no ⟨{name}⟩ in {}", language.name);
            }
        }
        Ok(chunks)
    }

    pub fn get(&self, key: &str) -> Result<&Chunk> {
        let chunk = self.0.get(key);
        chunk.with_context(|| format!("unknown chunk ⟨{key}⟩"))
    }

    /// A chunk's code as it stands in its file, with `blanks` left for the reader to write.
    pub fn tangle(&self, key: &str, blanks: &[&str]) -> String {
        let parts = self.0[key].parts.iter();
        let parts: Vec<_> = parts.map(|part| self.tangle_part(part, blanks)).collect();
        parts.join("\n")
    }

    pub fn tangle_part(&self, part: &Part, blanks: &[&str]) -> String {
        part.pieces.iter().map(|it| self.code(it, blanks)).collect()
    }

    pub fn code(&self, piece: &Piece, blanks: &[&str]) -> String {
        match piece {
            Piece::Code(code) => code.clone(),
            Piece::Reference { indent, key } => {
                let Chunk { name, language, .. } = &self.0[key];
                let indented = |line| format!("{indent}{line}\n").replace("NAME", name);
                match blanks.contains(&name.as_str()) {
                    true => language.blank.lines().map(indented).collect(),
                    false => self.tangle(key, blanks),
                }
            }
        }
    }

    /// Takes one more part of `chunk` from a file's numbered lines, and the chunks inside it.
    fn cut<'a>(
        &mut self,
        mut chunk: Chunk,
        first_line: usize,
        text: &mut impl Iterator<Item = (usize, &'a str)>,
    ) -> Result<()> {
        let Chunk { language, file, .. } = &chunk;
        let (own_key, start) = (chunk.key(), format!("{file}:{first_line}"));
        let opening = format!("{} <<", language.comment);
        let mut pieces = Vec::new();
        let mut is_open = chunk.parent.is_some();
        while let Some((number, line)) = text.next() {
            let Some(marker) = line.trim().strip_prefix(&opening) else {
                match pieces.last_mut() {
                    Some(Piece::Code(code)) => code.extend([line, "\n"]),
                    _ => pieces.push(Piece::Code(format!("{line}\n"))),
                }
                continue;
            };
            let at = format!("{file}:{number}");
            let (name, sign) = marker.split_at(marker.rfind(">>").unwrap_or(0));
            let (indent, key) = (indent_of(line).into(), language.key(name));
            let reference = Piece::Reference { indent, key };
            match sign {
                ">>" if name == "end" => {
                    ensure!(is_open, "{at}: <<end>> with no chunk open");
                    is_open = false;
                    break;
                }
                ">>=" => {
                    let mut inner = Chunk::new(language, name, file);
                    inner.indent = indent_of(line).into();
                    inner.parent = Some(own_key.clone());
                    self.cut(inner, number, text)?;
                }
                // Parts must be neighbours, or one reference could not stand for them all.
                ">>+=" => {
                    pieces.pop_if(|last| *last == Piece::Code("\n".into()));
                    let last = pieces.pop_if(|last| *last == reference);
                    let inner = last.and_then(|_| self.0.remove(&language.key(name)));
                    let why = "+= must come straight after its last part";
                    let inner = inner.context(format!("{at}: ⟨{name}⟩ {why}"))?;
                    self.cut(inner, number, text)?;
                }
                // Such a file is never compiled where it lies, so it can borrow a chunk.
                ">>" if file.starts_with(FOLDER) => {
                    self.get(&language.key(name)).context(at)?;
                }
                _ => bail!("{at}: a marker is <<name>>=, <<name>>+= or <<end>>"),
            }
            pieces.push(reference);
        }
        ensure!(!is_open, "{start}: chunk ⟨{own_key}⟩ is never closed");
        chunk.parts.push(Part { first_line, pieces });
        if let Some(other) = self.0.insert(own_key.clone(), chunk) {
            let first = format!("{}:{}", other.file, other.parts[0].first_line);
            bail!("{start}: duplicate chunk ⟨{own_key}⟩, first defined at {first}");
        }
        Ok(())
    }
}

pub fn indent_of(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}
