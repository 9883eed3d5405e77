//! A table: the choice of its delimiter, and then the cells of its wanted columns.
//!
//! Each delimiter is tried on the first rows. The one that cuts the most of them properly is taken,
//! and of those the one that the names fit. If another that is as good gives other integers, the file
//! is refused. It is never enough that one alone gives integers: only the comma does in `Ada;12,50`.

mod body;
mod layout;
mod lined_up;
mod names;
mod rows;
mod totals;

use self::body::Body;
use self::layout::{Layout, TAB};
use self::lined_up::place_under;
use self::rows::{Row, Rows};
use super::error::{Error, Place, Result, quote};
use super::found::Found;
use super::options::{Commas, Delimiter, Options};
use super::text::{Text, whole_lines};
use super::words::{self, pattern};
use std::cell::RefCell;
use std::cmp::Reverse;

/// How many rows the layout is found in. That is enough to outweigh any titles.
pub const SAMPLE: usize = 100;

const BAR: Delimiter = Delimiter::Byte(b'|');
const SEMICOLON: Delimiter = Delimiter::Byte(b';');
const COMMA: Delimiter = Delimiter::Byte(b',');
const ONE_SPACE: Delimiter = Delimiter::Byte(b' ');

pub fn read(text: &mut Text, options: &Options, found: &RefCell<Found>) -> Result<()> {
    let Some(layout) = choose(whole_lines(&text.window), options)? else { return Ok(()) };
    found.borrow_mut().is_settled = true;
    let mut body = Body::new(&layout, options);
    let (mut rows, mut row) = (Rows::new(text, layout.delimiter), Row::default());
    while rows.next(&mut row)? {
        body.take(&row, &mut found.borrow_mut())?;
    }
    body.finish(&found.borrow())
}

/// One way to cut the first rows.
struct Candidate {
    layout: Layout,
    sample: Vec<Row>,
}

impl Candidate {
    /// Higher is better.
    fn rank(&self) -> impl Ord + use<> {
        let Layout { misfits, names_line, delimiter, start, has_numbers, .. } = self.layout;
        let has_names = names_line.is_some() && has_numbers;
        // Any title would pass for the name of a lone column, and any indent for an empty cell.
        let are_names_cut = has_names && ![Delimiter::NONE, ONE_SPACE].contains(&delimiter);
        (start != usize::MAX, Reverse(misfits), has_names, are_names_cut)
    }

    /// The integers that the sample gives, unless it gives an error.
    fn values(&self, options: &Options) -> Option<Vec<i64>> {
        let options = Options { as_is: true, ..*options };
        let (mut body, mut found) = (Body::new(&self.layout, &options), Found::default());
        self.sample.iter().try_for_each(|row| body.take(row, &mut found)).ok()?;
        let values = (0..found.count).map(|at| found.numbers.get(at).wrapped());
        (found.count > 0).then(|| values.collect())
    }

    /// Whether the first wanted column stands under its name.
    fn is_lined_up(&self, options: &Options) -> bool {
        let rows = self.sample.iter().filter(|row| Some(row.line) >= self.layout.names_line);
        let place = place_under(&options.columns[0], &rows.collect::<Vec<_>>(), self.layout.width);
        place == Some(self.layout.columns[0])
    }

    /// Whether this delimiter accounts for the marks at which the `other` would cut.
    fn explains(&self, other: Delimiter) -> bool {
        let data = self.sample.iter().filter(|row| row.line >= self.layout.start);
        match (self.layout.delimiter, other) {
            (_, ONE_SPACE) => true,
            // Spaces stand round tabs and bars, and inside the cells that those separate.
            (TAB | BAR | Delimiter::Drawn, _) if other.is_white_space() => true,
            // Commas that all lie inside numbers are decimal commas.
            (TAB | BAR | Delimiter::Drawn | SEMICOLON, COMMA) => data
                .flat_map(Row::cells)
                .all(|cell| !cell.contains(&b',') || words::is_numeric(cell)),
            _ => false,
        }
    }
}

/// The layout of the table that `head` begins. It is `None` if there are no rows.
fn choose(head: &[u8], options: &Options) -> Result<Option<Layout>> {
    let (mut candidates, mut fault) = (Vec::new(), None);
    for delimiter in delimiters(head, options) {
        let (sample, error) = sample(head, delimiter);
        fault = fault.or(error.filter(|_| sample.len() < 2));
        if let Some(layout) = Layout::find(&sample, delimiter, options) {
            candidates.push(Candidate { layout, sample });
        }
    }
    let best = candidates.iter().map(Candidate::rank).max();
    let is_lone = |it: &Candidate| it.layout.delimiter == Delimiter::NONE;
    // A title above `10,64` may name a column of decimal commas, or stand above two columns.
    let keeps_commas = candidates.iter().any(|it| is_lone(it) && Some(it.rank()) == best);
    let is_kept =
        |it: &Candidate| keeps_commas && it.layout.delimiter == COMMA && it.layout.misfits == 0;
    candidates.retain(|it| Some(it.rank()) == best || is_kept(it));
    if let Some(error) =
        fault.filter(|_| candidates.first().is_none_or(|it| it.values(options).is_none()))
    {
        return Err(error);
    } else if candidates.is_empty() {
        return no_such_column(head, options).map_or(Ok(None), Err);
    }

    let mut first = candidates.remove(0);
    for other in candidates {
        first = better(first, other, head, options)?;
    }
    // By number, a lone column of `12 500` may be a table whose other rows are short.
    let is_spaced = |row: &&Row| row.cell(0).contains(&b' ') && words::is_numeric(row.cell(0));
    let is_guess = is_lone(&first) && options.delimiter.is_none() && options.columns[0] == "1";
    if let Some(row) = first.sample.iter().find(is_spaced).filter(|_| is_guess) {
        let advice = "Say which with --delimiter none or --delimiter ' '";
        return Err(row.whole().doubt("may be one number or several", advice));
    }
    first.layout.doubt.take().map_or(Ok(Some(first.layout)), Err)
}

/// Chooses between two candidates of one rank, of which `first` has the likelier delimiter. If each
/// gives integers of its own, the file is refused.
fn better(first: Candidate, other: Candidate, head: &[u8], options: &Options) -> Result<Candidate> {
    let (one, two) = (first.layout.delimiter, other.layout.delimiter);
    let Some(values) = other.values(options).filter(|_| !first.explains(two)) else {
        return Ok(first);
    };
    let is_same = first.values(options) == Some(values);
    let mut ways = vec![one.flag(), two.flag()];
    match (one, two) {
        // This is one column of numbers that hold commas, or it is several columns.
        (Delimiter::NONE, COMMA) if options.commas_join() => return Ok(first),
        (Delimiter::NONE, COMMA) => {
            let works =
                |it: Commas| first.values(&Options { commas: Some(it), ..*options }).is_some();
            if options.commas.is_some()
                || !works(Commas::Thousands) && first.layout.names_line.is_none()
            {
                return Ok(other);
            }
            ways.remove(0);
            ways.extend(works(Commas::Thousands).then(|| "--commas thousands".into()));
            ways.extend(works(Commas::Decimal).then(|| "--commas decimal".into()));
        }
        // Only the comma gives numbers at all, and none of those can be half of `12,50`.
        (_, COMMA) if !first.layout.has_numbers && !pattern!(r"\d,\d").is_match(head) => {
            return Ok(other);
        }
        // Only one of these cuts may leave the wanted cells under their name.
        (Delimiter::Spaces, Delimiter::Aligned) if first.is_lined_up(options) => return Ok(first),
        (Delimiter::Spaces, Delimiter::Aligned)
            if other.is_lined_up(options) || first.layout.doubt.is_some() =>
        {
            return Ok(other);
        }
        _ => {}
    }
    if is_same || other.layout.doubt.is_some() {
        return Ok(first);
    }
    let advice = format!("Say which with {}", ways.join(" or "));
    Err(line_of(head, other.layout.start).doubt("can be cut into cells in two ways", advice))
}

/// The place of a whole line of `head`.
fn line_of(head: &[u8], line: usize) -> Place {
    Place::new(line, 0, head.split(|&byte| byte == b'\n').nth(line - 1).unwrap_or_default())
}

/// The delimiters to try, with the likeliest first.
fn delimiters(head: &[u8], options: &Options) -> Vec<Delimiter> {
    use Delimiter::{Aligned, Drawn, Spaces};
    // A drawn table has box-drawing characters, psql's rule, or a frame round each row of data.
    let is_row = |line: &&[u8]| line.contains(&b'|') && line.iter().any(u8::is_ascii_digit);
    let lines = head.split(|&byte| byte == b'\n').take(SAMPLE);
    let mut barred = lines.filter(is_row).filter(|line| line[0] != b'#').peekable();
    let is_framed = |line: &[u8]| matches!(line.trim_ascii_end(), [b'|', .., b'|']);
    let is_drawn = barred.peek().is_some() && barred.all(is_framed)
        || pattern!(r"(?m)(?:^| )(?:│|┃|║)|^-+\+-[-+]*$").is_match(head);
    let bars = if is_drawn { Drawn } else { BAR };
    let mut all = match options.delimiter {
        Some(BAR) => vec![bars],
        Some(delimiter) => vec![delimiter],
        None => vec![TAB, bars, SEMICOLON, Delimiter::NONE, COMMA, Spaces, Aligned],
    };
    // A program that writes CSV with spaces quotes its cells, and those may hold line ends.
    if all.contains(&Spaces) && head.contains(&b'"') {
        all.push(ONE_SPACE);
    }
    // A character that stands only inside quoted cells is no delimiter.
    let length: usize =
        head.split_inclusive(|&byte| byte == b'\n').take(SAMPLE).map(<[u8]>::len).sum();
    let quoted = pattern!(r#"(?m)(^|[,;|\t ])"(?:[^"\n]|"")*""#);
    let outside = quoted.replace_all(&head[..length], &b"$1"[..]);
    let occurs = |delimiter: &Delimiter| match *delimiter {
        Delimiter::NONE | Drawn => true,
        Delimiter::Byte(byte) => outside.contains(&byte),
        Spaces | Aligned => memchr::memchr2(b' ', b'\t', &outside).is_some(),
    };
    all.retain(|delimiter| options.delimiter.is_some() || occurs(delimiter));
    all
}

/// The first rows of `head`, and the error that cut them short if one did.
fn sample(head: &[u8], delimiter: Delimiter) -> (Vec<Row>, Option<Error>) {
    let mut text = Text::of(head);
    let (mut rows, mut sample) = (Rows::new(&mut text, delimiter), Vec::new());
    while sample.len() < SAMPLE {
        let mut row = Row::default();
        match rows.next(&mut row) {
            Ok(true) => sample.push(row),
            outcome => return (sample, outcome.err()),
        }
    }
    (sample, None)
}

/// The error for a text in which no delimiter gives the wanted columns, unless it has no rows at all.
fn no_such_column(head: &[u8], options: &Options) -> Option<Error> {
    let first = ["1".to_string()];
    let any_column = Options { columns: &first, as_is: true, ..*options };
    let layout = (options.columns != first).then(|| choose(head, &any_column).ok()?).flatten();
    let names = layout.and_then(|layout| layout.names_line.or(Some(layout.above.last()?.line)));
    let top = head.split(|&byte| byte == b'\n').position(|line| !words::is_blank(line))? + 1;
    let place = line_of(head, names.unwrap_or(top));
    let wanted: Vec<String> = options.columns.iter().map(|name| quote(name.as_bytes())).collect();
    Some(place.refuse(format!("has no column {} that fits the rows below it", wanted.join(" or "))))
}
