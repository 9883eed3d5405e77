//! Writes an answer as text or as JSON.

use crate::args::Style;
use crate::input::Value;
use crate::task::{Kind, Task};
use serde::ser::{Error, Serialize, SerializeMap, Serializer};
use serde_json::value::RawValue;
use std::io::{self, BufWriter, Write};

pub fn write(task: &Task, indices: &[u32], style: Style) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    if style.json {
        serde_json::to_writer(&mut out, &Json { task, indices, base: style.base().unwrap_or(0) })?;
        writeln!(out)?;
    } else {
        write_text(&mut out, task, indices, style.base())?;
    }
    out.flush()
}

/// One line for each block, or for each vector's coordinates.
fn write_text(
    out: &mut impl Write,
    task: &Task,
    indices: &[u32],
    base: Option<u32>,
) -> io::Result<()> {
    let per_line = match task.kind {
        Kind::Group(_) if base.is_none() => 1,
        Kind::Subset { .. } if indices.is_empty() => return writeln!(out),
        _ => task.n,
    };
    let mut digits = itoa::Buffer::new();
    for line in indices.chunks(per_line) {
        let mut separator: &[u8] = b"";
        let mut put = |value: Value| {
            out.write_all(std::mem::replace(&mut separator, b" "))?;
            match value {
                Value::Short(value) => out.write_all(digits.format(value).as_bytes()),
                long => write!(out, "{long}"),
            }
        };
        for &index in line {
            match base {
                Some(base) => put(Value::Short(i64::from(index) + i64::from(base)))?,
                None => task.input.numbers.element(task.rank, index).try_for_each(&mut put)?,
            }
        }
        out.write_all(b"\n")?;
    }
    Ok(())
}

struct Json<'a> {
    task: &'a Task<'a>,
    indices: &'a [u32],
    base: u32,
}

impl<'a> Serialize for Json<'a> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { task, indices, base } = *self;
        let positions = |block: &'a [u32]| Array(block.iter().map(move |index| index + base));
        let values = |block: &'a [u32]| {
            Array(block.iter().flat_map(|&index| task.input.numbers.element(task.rank, index)))
        };

        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("n", &task.n)?;
        match task.kind {
            Kind::Group(orders) => map.serialize_entry("orders", orders)?,
            Kind::Subset { target, .. } => map.serialize_entry("target", &target)?,
            Kind::Block(_) | Kind::Partition(_) => {}
        }
        map.serialize_entry("base", &base)?;
        let blocks = indices.chunks(task.n);
        match task.kind {
            Kind::Partition(_) => {
                map.serialize_entry("indices", &Array(blocks.clone().map(positions)))
            }
            _ => map.serialize_entry("indices", &positions(indices)),
        }?;
        match task.kind {
            Kind::Partition(_) => map.serialize_entry("values", &Array(blocks.map(values))),
            Kind::Group(_) => map.serialize_entry("values", &Array(indices.chunks(1).map(values))),
            _ => map.serialize_entry("values", &values(indices)),
        }?;
        map.end()
    }
}

/// An array that is written as it is made.
struct Array<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Array<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Value::Short(value) => serializer.serialize_i64(value),
            long => RawValue::from_string(long.to_string())
                .map_err(Error::custom)?
                .serialize(serializer),
        }
    }
}
