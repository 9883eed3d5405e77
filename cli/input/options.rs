//! What the user and the command have said about a file.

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

/// Whether a comma between digits ends a number, under the user's choice if there is one.
pub fn separates(commas: Option<Commas>) -> bool {
    matches!(commas, None | Some(Commas::Separate))
}

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub shape: Shape,
    pub format: Option<Format>,
    pub commas: Option<Commas>,
    /// The names or numbers given with `--column`. With none, the file is read as a list.
    pub columns: &'a [String],
    pub header: bool,
    pub delimiter: Option<u8>,
    pub no_comments: bool,
    /// The layout is guessed from what has arrived, without waiting for more.
    pub stream: bool,
    /// How many numbers are worth keeping, if not all. The rest are checked and counted.
    pub keep: Option<usize>,
    /// No flag applies to an answer that is being verified, so its messages must name none.
    pub is_answer: bool,
}
