//! Each contender's slowest input against n, as a table and an SVG plot.

use crate::bench::{Bench, heading};
use crate::cases::{AnyRow, Case, with_row};
use crate::library::Library;
use crate::options::Options;
use plotters::prelude::*;
use std::error::Error;

/// A prime and a composite near each power of ten.
const MODULI: [[usize; 2]; 6] = [
    [101, 100],
    [1009, 31 * 33],
    [10_007, 101 * 103],
    [100_003, 313 * 317],
    [1_000_003, 1009 * 1013],
    [10_000_019, 3163 * 3167],
];

/// One line of the plot.
#[derive(Clone, Copy)]
struct Series {
    name: &'static str,
    colour: RGBColor,
    time: fn(&AnyRow, &Library) -> f64,
    /// The largest n for which timing it is quick enough.
    limit: usize,
}

const SERIES: [Series; 5] = [
    Series {
        name: "Choi–Kang–Lim",
        colour: RGBColor(213, 94, 0),
        time: |any, _| with_row!(any, row => row.residues().choi_kang_lim()),
        limit: 2_000_000,
    },
    Series {
        name: "Jo's algorithm as printed",
        colour: RGBColor(230, 159, 0),
        time: |any, _| with_row!(any, row => row.residues().as_printed()),
        limit: 2_000_000,
    },
    Series {
        name: "egz, paper solver",
        colour: RGBColor(86, 180, 233),
        time: |any, library| with_row!(any, row => row.paper_solver(library)),
        limit: usize::MAX,
    },
    Series {
        name: "egz",
        colour: RGBColor(0, 90, 170),
        time: |any, library| with_row!(any, row => row.egz(library)),
        limit: usize::MAX,
    },
    Series {
        name: "reading and writing alone",
        colour: RGBColor(120, 120, 120),
        time: |any, _| with_row!(any, row => row.floor()),
        limit: usize::MAX,
    },
];

type Points = [Vec<(f64, f64)>; SERIES.len()];

pub fn scaling(Bench { options, this, .. }: &Bench) -> Result<(), Box<dyn Error>> {
    heading("Slowest input, ns per n", &[&["n"][..], &SERIES.map(|series| series.name)].concat());
    let mut points: Points = Points::default();
    for (exponent, moduli) in (2..).zip(MODULI) {
        let mut slowest: [Option<f64>; SERIES.len()] = [None; SERIES.len()];
        for n in moduli {
            for case in Case::ordinary(options) {
                let row = case.row(n, options);
                for (slowest, series) in
                    slowest.iter_mut().zip(SERIES).filter(|(_, s)| n <= s.limit)
                {
                    let passes = (0..options.passes).map(|_| (series.time)(&row, this));
                    let least = passes.reduce(f64::min);
                    *slowest = least.into_iter().chain(*slowest).reduce(f64::max);
                }
            }
        }
        let cells = slowest.map(|time| time.map_or("not run".into(), |time| format!("{time:.2}")));
        println!("| 10^{exponent} | {} |", cells.join(" | "));
        for (points, time) in points.iter_mut().zip(slowest) {
            points.extend(time.map(|time| (10_f64.powi(exponent), time)));
        }
    }
    draw(points, options)
}

fn draw(points: Points, options: &Options) -> Result<(), Box<dyn Error>> {
    let area = SVGBackend::new(&options.plot, (760, 440)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .caption("Time on the slowest input of any type (lower is better)", ("sans-serif", 20))
        .margin(20)
        .x_label_area_size(40)
        .y_label_area_size(55)
        .build_cartesian_2d((1e2..1e7).log_scale(), (0.1..1e4).log_scale())?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .label_style(("sans-serif", 15))
        .x_label_formatter(&|n: &f64| format!("1e{:.0}", n.log10()))
        .y_label_formatter(&|time| format!("{}", *time as f32))
        .x_desc("n")
        .y_desc("nanoseconds per n")
        .draw()?;
    for (Series { name, colour, .. }, points) in SERIES.into_iter().zip(points) {
        let style = colour.stroke_width(2);
        chart
            .draw_series(LineSeries::new(points, style.filled()).point_size(3))?
            .label(name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .label_font(("sans-serif", 15))
        .background_style(WHITE)
        .draw()?;
    Ok(area.present()?)
}
