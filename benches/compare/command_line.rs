//! The whole `egz solve` command beside `wc -w`, on a file in the judge format.

use crate::bench::heading;
use crate::options::Options;
use crate::support::{check, families::Family};
use crate::timing::time;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::Command;

const N: usize = 10_000_019;

pub fn compare(program: &str, options: &Options) -> std::io::Result<()> {
    let columns = ["family", "file, MB", "wc -w, s", "egz, s", "× wc", "memory, MB", "× file"];
    heading(&format!("The command line at n = {N}"), &columns);
    let folder = tempfile::tempdir()?;
    let (input, output) = (&folder.path().join("input"), &folder.path().join("output"));
    for family in [Family::Uniform, Family::Interval].into_iter().filter(|f| options.wants(f)) {
        let values = family.values(N, options.seed(1));
        let mut file = BufWriter::new(File::create(input)?);
        writeln!(file, "{N}")?;
        values.iter().try_for_each(|value| write!(file, "{value} "))?;
        let size = file.into_inner()?.metadata()?.len() as f64 / 1e6;

        run(&[program, "solve", "--indices"], input, output);
        let printed = std::fs::read_to_string(output)?;
        let indices = printed.split_whitespace().map(|word| word.parse().expect("an index"));
        check::answer(N, &values, &indices.collect::<Vec<u32>>());

        let seconds =
            |command: &[&str]| options.least(|| time(|| drop(run(command, input, output)))) / 1e9;
        let (wc, egz) = (seconds(&["wc", "-w"]), seconds(&[program, "solve"]));
        // GNU time, because a child of this large process would inherit its peak.
        let peak = run(&["time", "-f", "%M", program, "solve"], input, output);
        let memory = peak.trim().parse::<f64>().expect("a size in KiB") * 1024e-6;
        let (slower, larger) = (egz / wc, memory / size);
        println!(
            "| {family} | {size:.0} | {wc:.2} | {egz:.2} | {slower:.2} | {memory:.0} | {larger:.2} |"
        );
    }
    Ok(())
}

/// Runs `command` on the file `input` into the file `output`, and returns its standard error.
fn run(command: &[&str], input: &Path, output: &Path) -> String {
    let sink = File::create(output).expect("the folder is writable");
    let result = Command::new(command[0]).args(&command[1..]).arg(input).stdout(sink).output();
    let result = result.unwrap_or_else(|error| panic!("cannot run {}: {error}", command[0]));
    assert!(result.status.success(), "{command:?} failed");
    String::from_utf8_lossy(&result.stderr).into_owned()
}
