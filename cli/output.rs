//! Writes an answer as text or as JSON.

use crate::args::Style;
use crate::failure::Failure;
use crate::input::Value;
use crate::task::{Kind, Task};
use serde::ser::{Error, Serialize, SerializeMap, Serializer};
use serde_json::value::RawValue;
use std::fs::File;
use std::io::{self, BufWriter, Write};

pub type Output = BufWriter<File>;

/// Standard output as a plain file, since `Stdout` hides the error of one that is read-only.
pub fn open() -> io::Result<Output> {
    #[cfg(not(windows))]
    let copy = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?;
    #[cfg(windows)]
    let copy = std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned()?;
    Ok(BufWriter::with_capacity(1 << 16, copy.into()))
}

/// JSON on one line, or else a line for each block or for each vector's coordinates.
pub fn write(out: &mut Output, task: &Task, indices: &[u32], style: Style) -> Result<(), Failure> {
    if style.json {
        let is_partition = matches!(task.kind, Kind::Partition(_));
        let left_over = is_partition.then(|| task.left_over(indices)).transpose()?;
        let json = Json { task, indices, left_over, base: style.base().unwrap_or(0) };
        serde_json::to_writer(&mut *out, &json).map_err(io::Error::from)?;
    }
    if style.json || indices.is_empty() {
        return Ok(writeln!(out)?);
    }
    let vectors = matches!(task.kind, Kind::Group(_)) && style.base().is_none();
    indices.chunks(if vectors { 1 } else { task.n }).try_for_each(|block| match style.base() {
        Some(base) => {
            line(out, block.iter().map(|&at| Value::Short(i64::from(at) + i64::from(base))))
        }
        None => line(out, block.iter().flat_map(|&index| task.element(index))),
    })?;
    Ok(())
}

pub fn line<'a>(out: &mut Output, mut values: impl Iterator<Item = Value<'a>>) -> io::Result<()> {
    let (mut digits, mut separator): (itoa::Buffer, &[u8]) = Default::default();
    values.try_for_each(|value| {
        out.write_all(std::mem::replace(&mut separator, b" "))?;
        match value {
            Value::Short(value) => out.write_all(digits.format(value).as_bytes()),
            long => write!(out, "{long}"),
        }
    })?;
    out.write_all(b"\n")
}

struct Json<'a> {
    task: &'a Task<'a>,
    indices: &'a [u32],
    left_over: Option<Vec<u32>>,
    base: u32,
}

impl<'a> Serialize for Json<'a> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { task, indices, ref left_over, base } = *self;
        let positions = |block: &'a [u32]| Array(block.iter().map(move |index| index + base));
        let values = |block: &'a [u32]| Array(block.iter().flat_map(|&index| task.element(index)));

        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("n", &task.n)?;
        match task.kind {
            Kind::Group(orders) => map.serialize_entry("orders", orders)?,
            Kind::Subset { target, .. } => map.serialize_entry("target", &target)?,
            Kind::Block(_) | Kind::Cases(_) | Kind::Partition(_) => {}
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
        if let Some(left_over) = left_over {
            map.serialize_entry("left_over", &Array(left_over.iter().map(|index| index + base)))?;
        }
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
