//! What a cell or a line is, when it is no value: a word, a rule, a footer or a label.

/// A regular expression over bytes, which is compiled when it is first used.
macro_rules! pattern {
    ($($part:literal),+) => {{
        static PATTERN: std::sync::LazyLock<regex::bytes::Regex> = std::sync::LazyLock::new(|| {
            regex::bytes::Regex::new(concat!("(?-u)", $($part),+)).expect("the pattern is valid")
        });
        &*PATTERN
    }};
}
pub(super) use pattern;

/// A byte-order mark. One stands inside a text that was joined from several files.
pub const BOM: &[u8] = "\u{FEFF}".as_bytes();

pub const NO_BREAK_SPACE: &[u8] = "\u{A0}".as_bytes();

/// The cell without the white space and the quotes round it.
#[inline]
pub fn bare(cell: &[u8]) -> &[u8] {
    let cell = cell.strip_prefix(BOM).or(cell.strip_prefix(NO_BREAK_SPACE)).unwrap_or(cell);
    match cell.strip_suffix(NO_BREAK_SPACE).unwrap_or(cell).trim_ascii() {
        [b'"', inside @ .., b'"'] | [b'\'', inside @ .., b'\''] => inside.trim_ascii(),
        cell => cell,
    }
}

/// Whether the cell is a number of any kind, whole or not: `-1,234.5`, `1 000`, `$5` or `2e9`.
pub fn is_numeric(cell: &[u8]) -> bool {
    let number = pattern!(
        r"^(?:[-+$(]|−|–|€|£){0,2}",
        r"(?:(?:\d{1,3}(?:,\d\d)*(?:(?:[ ,.']|\xC2\xA0|\xE2\x80\xAF)\d{3})+|\d+)(?:\.\d*|,\d+)?|\.\d+)",
        r"(?:[eE][-+]?\d+)?(?:[%)]| ?€)?$"
    );
    number.is_match(cell)
}

/// The words and numbers of a line. A colon parts them, except inside a time of day.
fn parts(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    let is_time = |part: &[u8]| part.first().is_some_and(u8::is_ascii_digit);
    line.split(|byte| byte.is_ascii_whitespace() || b",;|=()[]{}`\"'".contains(byte))
        .flat_map(move |part| part.split(move |&byte| byte == b':' && !is_time(part)))
        .filter(|part| !part.is_empty())
}

pub fn has_number(line: &[u8]) -> bool {
    parts(line).any(is_numeric)
}

pub fn is_number(cell: &[u8], number: usize) -> bool {
    cell == number.to_string().as_bytes()
}

/// Whether the `cells` are `start`, `start + 1` and so on.
pub fn counts_from<'a>(start: usize, cells: impl Iterator<Item = &'a [u8]>) -> bool {
    (start..).zip(cells).all(|(number, cell)| is_number(cell, number))
}

pub fn is_year(cell: &[u8]) -> bool {
    matches!(cell, [b'1', b'9', rest @ ..] | [b'2', b'0', rest @ ..]
        if rest.len() == 2 && rest.iter().all(u8::is_ascii_digit))
}

/// Whether the line has a number that is no part of a date. Titles and names often have dates.
pub fn has_value(line: &[u8]) -> bool {
    let day = pattern!(
        r"(?i)(?:\b\d\d?\.? (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*",
        r"|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* \d\d?),? \d{4}\b",
        r"|\b\d\d?\.\d\d?\.\d{4}\b"
    );
    line.iter().any(u8::is_ascii_digit)
        && parts(&day.replace_all(line, &b" "[..])).any(|part| is_numeric(part) && !is_year(part))
}

/// Whether the line has a word. A missing value is none, nor is a slip such as `l0` for 10.
pub fn has_word(line: &[u8]) -> bool {
    let is_word = |part: &[u8]| {
        let first = String::from_utf8_lossy(&part[..part.len().min(4)]).chars().next();
        first.is_some_and(|first| first.is_alphabetic() || first == char::REPLACEMENT_CHARACTER)
            && !is_missing(part)
            && !pattern!(r"^(?:[lIO]\d+|np\.\w+|tensor)$").is_match(part)
    };
    parts(line).any(is_word)
}

/// Whether the line has several words and no digit. A lone word may stand in a value's place.
pub fn is_sentence(line: &[u8]) -> bool {
    has_word(line) && parts(line).nth(1).is_some() && !line.iter().any(u8::is_ascii_digit)
}

fn is_missing(word: &[u8]) -> bool {
    #[rustfmt::skip]
    const MISSING: &[&str] = &[
        "na", "nan", "n/a", "n.a.", "null", "nil", "none", "inf", "infinity", "tbd", "missing", "blank",
    ];
    is_among(MISSING, word)
}

/// Whether `word` is one of `all`, in any case.
pub fn is_among(all: &[&str], word: &[u8]) -> bool {
    all.iter().any(|one| word.eq_ignore_ascii_case(one.as_bytes()))
}

/// Whether the line is blank or only drawn. A lone dash is a missing value, and no rule.
pub fn is_blank(line: &[u8]) -> bool {
    let is_drawn = |c: char| {
        c.is_whitespace() || "-=+:_~*|,;`\x1A\u{FEFF}".contains(c) || ('─'..='╿').contains(&c)
    };
    !line.iter().any(u8::is_ascii_alphanumeric)
        && !matches!(line.trim_ascii(), b"-" | b"*")
        && String::from_utf8_lossy(line).chars().all(is_drawn)
}

/// Whether the text starts a comment with `#`. A spreadsheet's error, such as `#N/A`, does not.
pub fn starts_comment(text: &[u8]) -> bool {
    text.starts_with(b"#")
        && !pattern!(r"^#(?:N/[AD]\b|N[VB]\b|BEZUG|(?:[A-Z/0]|[\x80-\xFF])+[!?])").is_match(text)
}

/// Whether the line is what a database, pandas or a report prints under a table.
pub fn is_footer(line: &[u8]) -> bool {
    let footer = pattern!(
        r"^\s*(?:[(\[]?\d+\s+(?:row|record)(?:s|\(s\))?",
        r"(?:[\sx]+\d+\s+columns?|\s+(?:in\s+set|[a-z]+ed\b).*)?[)\]]?",
        r"|Page\s+\d+(?:\s+of\s+\d+)?",
        r"|(?:(?:Name|Length|Freq):.*)?dtype:\s*\w+)\s*$"
    );
    footer.is_match(line)
}

/// Whether the text stands for values that a program has left out.
pub fn is_ellipsis(text: &[u8]) -> bool {
    pattern!(r"more\s+(?:rows|items)|showing\s+top|shown\)|^\s*(?:\.\.|…|·|⋮)").is_match(text)
}

/// Whether the cell is a type or a unit, such as stands under a column's name.
pub fn is_type(cell: &[u8]) -> bool {
    let kind = pattern!(
        r"^(?:[iuf](?:8|16|32|64|128)|u?int\d+|double|float|varchar|str|decimal\(.*\)",
        r"|<\w+>|[(\[]\D+[)\]])$"
    );
    kind.is_match(cell) && !is_missing(&cell[1..cell.len() - 1])
}
