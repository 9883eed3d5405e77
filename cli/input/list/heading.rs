//! What stands above a list's values: titles, and the opening of a literal in source code.

use crate::input::error::{Place, Result};
use crate::input::found::Found;
use crate::input::number::plain;
use crate::input::options::Options;
use crate::input::words::{self, pattern};

/// The most titles above a list.
const MOST_TITLES: usize = 30;

#[derive(Default)]
pub struct Heading {
    /// The lines that were skipped, and the place of the last, which may name columns.
    titles: Vec<Vec<u8>>,
    pub last: Option<Place>,
    /// Whether a title is indented, as pandas prints names above its row names.
    pub is_indented: bool,
    /// The first of the latest lines that have both words and a number, and how many those are. They
    /// are titles only if a plain one follows.
    doubt: Option<(Place, usize)>,
}

impl Heading {
    /// Takes a line that stands before any value, without its indent and its comment. Returns where
    /// in it the list begins, unless the line is skipped.
    pub fn take(
        &mut self,
        line: &[u8],
        place: Place,
        options: &Options,
        found: &mut Found,
    ) -> Result<Option<usize>> {
        if words::is_blank(line) {
            return Ok(None);
        }
        let is_declared = options.header && self.last.is_none();
        if !is_declared {
            let bracket = opening(line);
            // A spreadsheet writes `""` for an empty row, but also for a missing value.
            let is_empty = line == b"\"\"";
            let is_worded = is_empty || !starts_with_numbers(line) && words::has_word(line);
            let may_be_title = !options.is_answer && self.titles.len() < MOST_TITLES;
            if bracket.is_some() || !may_be_title || !is_worded {
                return self.check(options).map(|()| bracket.or(Some(0)));
            } else if is_empty || words::has_value(line) {
                self.doubt.get_or_insert((place.clone(), 0)).1 += 1;
            } else {
                self.doubt = None;
                found.note(&place, "is skipped as a title");
            }
        }
        self.is_indented |= place.column > 1;
        self.titles.push(line.into());
        self.last = Some(place);
        Ok(None)
    }

    /// Refuses a line that may be a title or data.
    pub fn check(&self, options: &Options) -> Result<()> {
        let Some((place, lines)) = &self.doubt else { return Ok(()) };
        let is_first = *lines == 1 && self.titles.len() == 1 && !options.header;
        let way_out = if is_first { "add --header" } else { "put # before it" };
        Err(place.refuse(format!("may be a title or hold values. If it is a title, {way_out}")))
    }

    /// Whether `line` is one of the titles again, as where two files were joined.
    pub fn has(&self, line: &[u8]) -> bool {
        self.titles.iter().any(|title| title == line)
    }

    /// How many columns the last title would name, and whether it has a delimiter between them.
    pub fn names(&self) -> Option<(usize, bool)> {
        let title = self.titles.last().filter(|title| words::has_word(title))?;
        let cells = 1 + pattern!(r"[,;\t][^,;\t]").find_iter(title).count();
        let words = pattern!(r"\S+").find_iter(title).count();
        Some(if cells > 1 { (cells, true) } else { (words, false) })
    }
}

/// Whether the line is two numbers and more, so that a word in it is a slip and makes no title.
fn starts_with_numbers(line: &[u8]) -> bool {
    let mut parts = line.split(|byte| b" \t,;".contains(byte)).filter(|part| !part.is_empty());
    let is_integer = |part: &[u8]| plain(part).is_some_and(|(_, length)| length == part.len());
    parts.next().is_some_and(is_integer) && parts.next().is_none_or(is_integer)
}

/// Where the list's bracket stands, if the line opens a literal such as `int v[] = {1,`,
/// `x <- c(1,` or `array([1,`. An expression such as `2 * [1]` or `range(1, 9)` is no literal.
fn opening(line: &[u8]) -> Option<usize> {
    // Rust's `vec![7; 3]` and C++'s `vector<int> v(3, 7)` give a value and a count.
    let repeats = || pattern!(r"!\[[^\]]*;|<.*>\s*\w+\s*\(").is_match(line);
    if !line.iter().any(|byte| b"[{(".contains(byte)) || repeats() {
        return None;
    }
    let literal = pattern!(
        // An assignment, IPython's prompt, or a declaration in C++.
        r"^(?:[A-Za-z_$](?:[^=(]|\([^=()]*\))*(?:=|<-)\s*|Out\s?\[\d+\]:\s*|[\w: ]+<.*>\s*\w+\s*)?",
        // The name of a type of list.
        r"(?:(?:new )?[\w.]*(?i:array|tensor|list|series|index|tuple|vec|vector|deque|_values|\.of|of)!?",
        r"(?:\(\d+\) |\((?:'\w', )?| )?|c|&|new \w+\[\] ?|\[\]\w+)?",
        // The bracket, and the start of what it holds.
        r#"([\[{(])\s*(?:[-+.\d\[\]{("']|−|np\.|tensor|$)"#
    );
    Some(literal.captures(line)?.get(1)?.start())
}
