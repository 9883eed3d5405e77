//! What clap writes from the options' descriptions: completions and the manual page.

use crate::args::Cli;
use clap::CommandFactory;
use clap_mangen::Man;
use std::io::{self, Write};

pub fn completions(shell: clap_complete::Shell, out: &mut impl Write) -> io::Result<()> {
    // `generate` panics if a write fails.
    let mut script: Vec<u8> = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "egz", &mut script);
    out.write_all(&script)
}

/// One page, with a section for each command.
pub fn page(out: &mut impl Write) -> io::Result<()> {
    let mut program = Cli::command().disable_help_subcommand(true);
    program.build();
    let top = Man::new(program.clone());
    top.render_title(out)?;
    top.render_name_section(out)?;
    top.render_synopsis_section(out)?;
    for command in program.get_subcommands() {
        let (man, mut text): (Man, Vec<u8>) = (Man::new(command.clone()), Vec::new());
        man.render_description_section(&mut text)?;
        man.render_synopsis_section(&mut text)?;
        man.render_options_section(&mut text)?;
        let text = String::from_utf8_lossy(&text).replace("\n.SH ", "\n.SS ");
        write!(out, ".SH \"EGZ {}\"\n{text}", command.get_name().to_uppercase())?;
    }
    top.render_extra_section(out)
}
