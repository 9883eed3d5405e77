//! An outside solver, timed through the protocol in `benches/README.md`.

use crate::support::check;
use crate::timing::least_of;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::process::{Command, Stdio};
use std::time::Duration;

#[derive(Clone)]
pub struct Peer {
    pub name: String,
    program: String,
}

impl std::str::FromStr for Peer {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, program) = text.split_once('=').ok_or("expected NAME=PROGRAM")?;
        Ok(Self { name: name.into(), program: program.into() })
    }
}

impl Peer {
    /// Nanoseconds per n by the peer's own clock. It gets the `inputs` in turn, as egz does.
    pub fn time(&self, n: usize, inputs: &[&[u32]]) -> f64 {
        let mut child = (Command::new(&self.program).stdin(Stdio::piped()).stdout(Stdio::piped()))
            .spawn()
            .unwrap_or_else(|error| panic!("cannot start {}: {error}", self.program));
        let mut requests = BufWriter::new(child.stdin.take().expect("it is piped"));
        let mut replies = BufReader::new(child.stdout.take().expect("it is piped")).lines();
        let request = |values: &&[u32]| {
            let line: Vec<String> = values.iter().map(u32::to_string).collect();
            format!("{n}\n{}\n", line.join(" "))
        };
        let texts: Vec<String> = inputs.iter().map(request).collect();

        let mut solve = |(request, values): (&String, &&[u32])| -> Duration {
            let sent = requests.write_all(request.as_bytes()).and_then(|()| requests.flush());
            sent.unwrap_or_else(|error| panic!("{} stopped reading: {error}", self.name));
            let mut numbers = || -> Option<Vec<u64>> {
                replies.next()?.ok()?.split_whitespace().map(|word| word.parse().ok()).collect()
            };
            let (time, indices) = (numbers(), numbers());
            let (Some([nanoseconds]), Some(indices)) = (time.as_deref(), indices) else {
                panic!("{} must reply with a line of nanoseconds and a line of indices", self.name);
            };
            let mut indices: Vec<u32> = indices.iter().map(|&index| index as u32).collect();
            indices.sort_unstable();
            check::answer(n, values, &indices);
            Duration::from_nanos(*nanoseconds)
        };
        let nanoseconds = least_of(|| texts.iter().zip(inputs).map(&mut solve).sum());
        drop(requests);
        child.wait().expect("it was started");
        nanoseconds / (n * inputs.len()) as f64
    }
}
