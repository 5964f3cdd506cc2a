//! The languages that the coursework compressor is written in.

#[derive(Hash)]
pub struct Language {
    pub name: &'static str,
    /// The page that tells the program.
    pub page: &'static str,
    /// The file to hand in and its tests, both in `FOLDER`.
    pub file: &'static str,
    pub tests: &'static str,
    pub comment: &'static str,
    /// What a starter has for a chunk, whose name takes the place of `NAME`.
    pub blank: &'static str,
    pub keywords: &'static str,
    /// Prints a version, and fails unless the language is here and is new enough.
    pub version: &'static str,
    /// The command that builds the program, if it needs one, and the one that starts it.
    pub to_run: [&'static str; 2],
    /// The same for its tests.
    pub to_test: [&'static str; 2],
}

pub const FOLDER: &str = "listings/other";

pub static RUST: &Language = &LANGUAGES[0];

pub static LANGUAGES: [Language; 4] = [
    Language {
        name: "Rust",
        page: "decoding.md",
        file: "huffman.rs",
        tests: "huffman_test.rs",
        comment: "//",
        blank: "// ⟨NAME⟩\ntodo!(\"NAME\");",
        keywords: "as break const continue crate dyn else enum false fn for if impl in \
            let loop match mod move mut pub ref return self Self static struct super \
            trait true type use where while",
        version: "rustc --version",
        to_run: ["rustc -O huffman.rs", "./huffman"],
        to_test: ["rustc --test huffman_test.rs", "./huffman_test"],
    },
    Language {
        name: "Python",
        page: "python.md",
        file: "huffman.py",
        tests: "test_huffman.py",
        comment: "#",
        blank: "raise NotImplementedError(\"TODO: NAME\")",
        keywords: "and as class def elif else except for from if import in is None not \
            or raise return try while",
        version: "python3 -c 'import sys; print(sys.version); \
            sys.exit(sys.version_info < (3, 9))'",
        to_run: ["", "python3 huffman.py"],
        to_test: ["", "python3 test_huffman.py"],
    },
    Language {
        name: "Java",
        page: "java.md",
        file: "Huffman.java",
        tests: "HuffmanTest.java",
        comment: "//",
        blank: "throw new UnsupportedOperationException(\"TODO: NAME\");",
        keywords: "boolean byte catch char class else extends false final for if \
            implements import instanceof int interface long new permits private public \
            record return sealed static super this throw throws true try var void while",
        version: "javac --release 17 --version",
        to_run: ["javac Huffman.java", "java Huffman"],
        to_test: ["javac Huffman.java HuffmanTest.java", "java HuffmanTest"],
    },
    Language {
        name: "C++",
        page: "cpp.md",
        file: "huffman.cpp",
        tests: "huffman_test.cpp",
        comment: "//",
        blank: "throw std::logic_error(\"TODO: NAME\");",
        keywords: "auto bool catch char const constexpr else false for if int long \
            namespace nullptr return struct throw true try unsigned using void while",
        version: "g++ --version",
        to_run: ["g++ -std=c++17 -O2 -o huffman huffman.cpp", "./huffman"],
        to_test: [
            "g++ -std=c++17 -o huffman_test huffman_test.cpp",
            "./huffman_test",
        ],
    },
];

pub fn of_file(file: &str) -> Option<&'static Language> {
    LANGUAGES.iter().find(|language| language.file == file)
}

impl Language {
    pub fn is_rust(&self) -> bool {
        self.name == RUST.name
    }

    /// What the whole book knows a chunk by, since each language uses the same names.
    pub fn key(&self, name: &str) -> String {
        match self.is_rust() {
            true => name.into(),
            false => format!("{name} in {}", self.name),
        }
    }
}
