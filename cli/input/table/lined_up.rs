//! Tables that are lined up with spaces. Counting their cells goes wrong where a name or a cell holds
//! a space, or a column has no name, so these rules go by where things stand on the screen.

use super::rows::Row;
use crate::input::number::is_any_number;
use crate::input::words::pattern;

/// Where a cell starts and ends, in characters.
type Edges = (usize, usize);

fn edges(row: &Row) -> impl Iterator<Item = Edges> {
    let (mut rest, mut end) = (row.printed.as_slice(), 0);
    row.cells.iter().map(move |cell| {
        let text = rest.trim_ascii_start();
        let start = end + rest.len() - text.len();
        rest = text.get(cell.len()..).unwrap_or_default();
        end = start + String::from_utf8_lossy(cell).chars().count();
        (start, end)
    })
}

/// The one of `others`, which are in order, that stands above or below `cell`, if there is exactly one.
fn only_overlap(cell: Edges, others: &[Edges]) -> Option<Edges> {
    let first = others.partition_point(|other| other.1 <= cell.0);
    let end = others.partition_point(|other| other.0 < cell.1);
    (end == first + 1).then(|| others[first])
}

/// Without padding, cells line up only by chance.
fn is_padded(row: &Row) -> bool {
    pattern!("^ |  ").is_match(row.printed.as_slice())
}

/// Whether `names` is blank above the first cell of `row`.
pub fn has_corner(names: &Row, row: &Row) -> bool {
    edges(names).zip(edges(row)).next().is_some_and(|(name, cell)| cell.1 <= name.0)
}

/// The column of numbers that stands under the name `wanted` in the first of `rows`.
pub fn place_under(wanted: &str, rows: &[&Row], width: usize) -> Option<usize> {
    let [names, below @ ..] = rows else { return None };
    let framed = |text: &str| format!(" {text} ").to_lowercase();
    let heading = framed(&String::from_utf8_lossy(names.printed.as_slice()));
    let name = framed(wanted.trim());
    let at = heading.find(&name).filter(|&at| heading.rfind(&name) == Some(at))?;
    let start = heading[..at].chars().count();
    let name = (start, start + wanted.trim().chars().count());

    let place = |row: &&Row| {
        let place = edges(row).position(|cell| cell.0 == name.0 || cell.1 == name.1)?;
        is_any_number(row.cell(place)).then_some(place)
    };
    let mut places = below.iter().filter(|row| row.len() == width && row.has_number()).map(place);
    let first = places.next()?;
    first.filter(|_| rows.iter().any(|row| is_padded(row)) && places.all(|other| other == first))
}

/// Whether the table is lined up, and yet a cell of `row` up to `column` does not have one of the
/// `names` to itself. A cell has then been cut in two, or two have been joined.
pub fn has_loose_cells(names: &Row, row: &Row, column: usize) -> bool {
    let (above, cells): (Vec<Edges>, Vec<Edges>) = (edges(names).collect(), edges(row).collect());
    let is_as_long = above.last().map(|name| name.1) == cells.last().map(|cell| cell.1);
    let has_own_name = |&cell: &Edges| {
        only_overlap(cell, &above).and_then(|name| only_overlap(name, &cells)).is_some()
    };
    let has_joined_number = pattern!(r"^\d+ ").is_match(row.cell(0));
    let mut counted = cells.iter().take(column + 1).skip(usize::from(has_corner(names, row)));
    is_padded(names) && is_as_long && (has_joined_number || !counted.all(has_own_name))
}
