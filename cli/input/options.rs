//! What the user and the command have said about a file.

use encoding_rs::Encoding;

/// Whether the first number is n.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The first number is n, and 2n - 1 values follow
    Judge,
    /// Every number is a value
    List,
}

/// What the command needs of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    /// 2n − 1 values, which settle n.
    #[default]
    Odd,
    /// Any number of values, for this modulus.
    Modulo(usize),
    /// The steps of a subset sum modulo this prime.
    Steps(usize),
    /// This many values on each line.
    Rows(usize),
    /// Any number of values, even none, with no n.
    Any,
}

/// What a comma between two digits means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Commas {
    /// 1,234 is two values
    Separate,
    /// 1,234 is 1234
    Thousands,
    /// 12,0 is 12
    Decimal,
}

/// How a line is cut into cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    /// At one character, by the rules of CSV.
    Byte(u8),
    /// At bars, which may be box-drawing characters and may frame the row. Quotes are plain text.
    Drawn,
    /// At each run of white space outside quotes.
    Spaces,
    /// At two spaces or more, so that a cell may hold single ones.
    Aligned,
}

impl Delimiter {
    /// UTF-8 never has this byte, so each line is one cell.
    pub const NONE: Self = Self::Byte(0xFF);

    pub fn is_white_space(self) -> bool {
        matches!(self, Self::Spaces | Self::Aligned | Self::Byte(b' '))
    }

    /// The argument of `--delimiter`.
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        match *text.as_bytes() {
            _ if text == "tab" || text == "\\t" => Ok(Self::Byte(b'\t')),
            _ if text == "none" => Ok(Self::NONE),
            [b' '] => Ok(Self::Spaces),
            [b' ', b' '] => Ok(Self::Aligned),
            [byte] if !byte.is_ascii_alphanumeric() && !b"\"+-.\r\n".contains(&byte) => {
                Ok(Self::Byte(byte))
            }
            _ => Err("it must be tab, none, two spaces, or one ASCII character that cannot be \
                      part of a number or a word"),
        }
    }

    /// The flag that asks for this delimiter.
    pub fn flag(self) -> String {
        match self {
            Self::NONE => "--delimiter none".into(),
            Self::Byte(b'\t') => "--delimiter tab".into(),
            Self::Byte(byte) => format!("--delimiter '{}'", char::from(byte)),
            Self::Drawn => "--delimiter '|'".into(),
            Self::Spaces => "--delimiter ' '".into(),
            Self::Aligned => "--delimiter '  '".into(),
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub shape: Shape,
    pub format: Option<Format>,
    pub commas: Option<Commas>,
    /// The names or numbers given with `--column`. With none, the file is read as a list.
    pub columns: &'a [String],
    pub header: bool,
    pub delimiter: Option<Delimiter>,
    pub no_comments: bool,
    /// A doubtful number or row is taken for what it says.
    pub as_is: bool,
    /// The encoding of a file that has no byte-order mark, unless that is UTF-8.
    pub encoding: Option<&'static Encoding>,
    /// The layout is found in what has arrived, without waiting for more.
    pub stream: bool,
    /// How many numbers are worth keeping, if not all. The rest are checked and counted.
    pub keep: Option<usize>,
    /// The file's name ends in `.csv` or `.tsv`, so its first line is likely to be names.
    pub is_named_as_table: bool,
    /// An answer to `verify` has no titles. No flag applies to it, so its messages name none.
    pub is_answer: bool,
}

impl Options<'_> {
    /// Whether the user has said that a comma between digits lies inside a number.
    pub fn commas_join(&self) -> bool {
        matches!(self.commas, Some(Commas::Thousands | Commas::Decimal))
    }
}
