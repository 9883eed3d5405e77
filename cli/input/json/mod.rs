//! The numbers under a key of JSON, in one document or in one after another. `serde_json` parses the
//! text as it comes, so the file is never held.

mod guard;
mod values;

pub use self::values::CUT_SHORT;

use self::guard::Guard;
use self::values::{Fault, Key, Values};
use super::error::{Place, Result, quote};
use super::found::Found;
use super::options::{Options, Shape};
use super::tally::check_ends;
use super::text::{CHUNK, Text};
use super::words::pattern;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::cell::RefCell;
use std::fmt;
use std::hash::Hasher;
use std::io::BufReader;

/// The most paths of keys that are listed.
const MOST_PATHS: usize = 200;

/// An object with more keys than this that are numbers is a column of pandas', and those label rows.
const MOST_NUMBERED: usize = 4;

/// Whether `text` opens an object with a key, perhaps inside arrays. The key may be longer than `text`.
pub fn has_keys(text: &[u8]) -> bool {
    let opening = || pattern!(r#"^[\s\[]*\{\s*"(?:\\.|[^"\\\n])*(?:"\s*:|[^"\n]{9}\z)"#);
    first_mark(text) == Some(b'{') && opening().is_match(text)
}

fn first_mark(text: &[u8]) -> Option<u8> {
    text.iter().copied().find(|&byte| !byte.is_ascii_whitespace() && byte != b'[')
}

/// The paths of keys that `head` seems to have. Since it may end anywhere, this looks only at braces
/// and strings. The paths are candidates to try, and no value is read here.
pub fn paths(head: &[u8]) -> Vec<Vec<String>> {
    // The latest key of each open object, and how many of that object's keys were numbers.
    let (mut open, mut paths): (Vec<(String, usize)>, Vec<Vec<String>>) = Default::default();
    for token in pattern!(r#"[{}]|"(?:\\.|[^"\\])*"(?:\s*:)?"#).find_iter(head) {
        match (token.as_bytes(), open.last_mut()) {
            (b"{", _) => open.push(Default::default()),
            (b"}", _) => drop(open.pop()),
            ([quoted @ .., b':'], Some((key, numbered))) => {
                *key = serde_json::from_slice(quoted).unwrap_or_default();
                *numbered += usize::from(key.parse::<i64>().is_ok());
                let is_key = |(key, numbered): &(String, usize)| {
                    key.len() < 1000 && (*numbered <= MOST_NUMBERED || key.parse::<i64>().is_err())
                };
                if paths.len() < MOST_PATHS && open.len() < 20 && open.iter().all(is_key) {
                    let path = open.iter().map(|(key, _)| key.clone()).collect();
                    paths.extend(Some(path).filter(|path| !paths.contains(path)));
                }
            }
            _ => {}
        }
    }
    paths
}

/// Whether `text` has a wanted key.
pub fn mentions(text: &[u8], options: &Options) -> bool {
    paths(text).iter().any(|keys| options.columns.contains(&keys.join(".")))
}

/// Whether the file that `head` begins is JSON, and no plain list. Objects that lack the wanted key
/// and have other text after them are titles or cells instead.
pub fn is_json(head: &[u8], options: &Options) -> bool {
    if options.header || options.delimiter.is_some() {
        return false;
    } else if !has_keys(head) {
        // Cut at its commas, `[[1,10,5],[2,21,6]]` would pass for one row of a table.
        let is_array = || match serde_json::from_slice::<Vec<IgnoredAny>>(head) {
            Ok(_) => true,
            Err(error) => error.is_eof() && head.trim_ascii_start().starts_with(b"["),
        };
        return !options.columns.is_empty() && is_array();
    }
    let mut documents = serde_json::Deserializer::from_slice(head).into_iter::<IgnoredAny>();
    while let Some(Ok(_)) = documents.next() {
        let (before, rest) = head.split_at(documents.byte_offset());
        if first_mark(rest).is_some_and(|byte| byte != b'{') {
            return mentions(before, options);
        }
    }
    true
}

pub fn read(text: &mut Text, options: &Options, found: &RefCell<Found>) -> Result<()> {
    if options.columns.is_empty() {
        return Err(Place::line(1).refuse("this is JSON with keys, and no list of whole numbers"));
    }
    // With several columns, each keeps its values until a document ends.
    let waiting: Vec<RefCell<Found>> = options.columns.iter().map(|_| RefCell::default()).collect();
    let fault = &Fault::default();
    let column = |(path, own): (_, _)| {
        let found = if waiting.len() == 1 { found } else { own };
        Column::new(path, &text.window, Values { found, options, fault, levels: 1, width: None })
    };
    let columns: Vec<Column> =
        options.columns.iter().map(String::as_str).zip(&waiting).map(column).collect();
    let columns: Vec<&Column> = columns.iter().collect();

    found.borrow_mut().is_settled = true;
    let mut guard = Guard::new(text);
    let source = BufReader::with_capacity(CHUNK, &mut guard);
    let mut parser = serde_json::Deserializer::from_reader(source);
    while let Err(error) = parser.end() {
        let walk = Walk { columns: &columns, used: 0 };
        let walked = if error.is_io() { Err(error) } else { walk.deserialize(&mut parser) };
        walked.map_err(|error| fault.explain(error))?;
        if waiting.len() > 1 {
            join(&waiting, &mut found.borrow_mut())?;
        }
    }
    let is_column = columns.len() == 1
        && !options.as_is
        && !matches!(options.shape, Shape::Rows(_) | Shape::Any);
    if is_column { check_ends(&[found.borrow().tally], (1, guard.lines)) } else { Ok(()) }
}

/// Makes vectors of the values that several columns have had in one document.
fn join(columns: &[RefCell<Found>], found: &mut Found) -> Result<()> {
    let rows =
        |column: &RefCell<Found>| (column.borrow().count, column.borrow().row_labels.finish());
    if columns.iter().any(|column| rows(column) != rows(&columns[0])) {
        let cause =
            "the keys have different counts, or do not list the same rows in the same order";
        return Err(Place::default().refuse(cause));
    }
    for row in 0..columns[0].borrow().numbers.len() {
        for column in columns {
            found.push(column.borrow().numbers.get(row)).map_err(|flaw| flaw.at(0, 0, b""))?;
        }
    }
    columns.iter().for_each(|column| column.borrow_mut().numbers.truncate(0));
    Ok(())
}

/// Adds the numbers of an answer's field to `found`. With a `width`, each row must have that many.
/// An error's place counts from the start of `field`.
pub fn read_field(field: &[u8], width: Option<usize>, found: &RefCell<Found>) -> Result<()> {
    let options = &Options { as_is: true, is_answer: true, ..Options::default() };
    let fault = &Fault::default();
    let values = Values { found, options, fault, levels: 2, width };
    let read = values.deserialize(&mut serde_json::Deserializer::from_slice(field));
    read.map(drop).map_err(|error| fault.explain(error))
}

struct Column<'a> {
    /// The keys that lead to the values, joined by dots, and the places of the dots inside keys.
    path: &'a [u8],
    inner_dots: Vec<usize>,
    values: Values<'a>,
}

impl<'a> Column<'a> {
    /// Where `head` shows two ways to follow `path`, the one with the longer key is taken.
    fn new(path: &'a str, head: &[u8], values: Values<'a>) -> Self {
        let all = if path.contains('.') { paths(head) } else { Vec::new() };
        let fitting = all.into_iter().filter(|keys| keys.join(".") == path);
        let longest = fitting.max_by_key(|keys| keys.iter().map(String::len).collect::<Vec<_>>());
        let inner_dots =
            longest.unwrap_or_default().join(" ").match_indices('.').map(|it| it.0).collect();
        Self { path: path.as_bytes(), inner_dots, values }
    }

    /// Whether the path, after its first `used` bytes, goes on with `key`.
    #[inline]
    fn follows(&self, used: usize, key: &[u8]) -> bool {
        let rest = self.path[used..].strip_prefix(key);
        matches!(rest, Some([] | [b'.', ..])) && !self.inner_dots.contains(&(used + key.len()))
    }
}

/// Follows the paths of some columns, whose first `used` bytes have led to this value.
#[derive(Clone, Copy)]
struct Walk<'a> {
    columns: &'a [&'a Column<'a>],
    used: usize,
}

impl<'de> DeserializeSeed<'de> for Walk<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Walk<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a JSON object with the key {}", quote(&self.columns[0].path[self.used..]))
    }

    /// serde's own message would quote the whole string, however long.
    fn visit_str<E: de::Error>(self, _: &str) -> Result<(), E> {
        Err(E::invalid_type(de::Unexpected::Other("string"), &self))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let Self { columns, used } = self;
        // How often each column's key has come. One column is the usual case, and needs no allocation.
        let (mut one, mut several) =
            ([0], vec![0; if columns.len() > 1 { columns.len() } else { 0 }]);
        let times: &mut [usize] = if several.is_empty() { &mut one } else { &mut several };
        let find =
            |key: &[u8]| Some((columns.iter().position(|it| it.follows(used, key))?, key.len()));
        while let Some(fit) = map.next_key_seed(Key(find))? {
            let Some((first, length)) = fit else {
                map.next_value::<IgnoredAny>()?;
                continue;
            };
            let (column, end) = (columns[first], used + length);
            if column.path.len() == end {
                times[first] += 1;
                map.next_value_seed(column.values)?;
                continue;
            }
            let mut inner = Vec::new();
            for (&other, times) in columns.iter().zip(&mut *times) {
                if other.path.starts_with(&column.path[..=end]) {
                    inner.push(other);
                    *times += 1;
                }
            }
            map.next_value_seed(Walk { columns: &inner, used: end + 1 })?;
        }
        let Some(at) = times.iter().position(|&times| times != 1) else { return Ok(()) };
        let problem = if times[at] == 0 { "no key" } else { "twice the key" };
        let key = quote(&columns[at].path[used..]);
        Err(de::Error::custom(format!("this JSON object has {problem} {key}")))
    }
}
