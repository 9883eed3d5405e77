//! Each contender's slowest family against n, as a table and an SVG plot.

use crate::library::Library;
use crate::tables::heading;
use crate::timing::Row;
use crate::{Bench, Options};
use plotters::prelude::*;
use std::error::Error;

/// A prime and a composite near each power of ten.
const MODULI: [[usize; 2]; 7] = [
    [101, 100],
    [1009, 31 * 33],
    [10_007, 101 * 103],
    [100_003, 313 * 317],
    [1_000_003, 1009 * 1013],
    [10_000_019, 3163 * 3167],
    [100_000_007, 10_007 * 10_009],
];

/// A name, a colour, how to time it, and the largest n for which that is quick enough.
type Series = (&'static str, RGBColor, fn(&Row<u32>, &Library) -> f64, usize);

const SERIES: [Series; 5] = [
    ("Choi–Kang–Lim", RGBColor(213, 94, 0), |row, _| row.choi_kang_lim(), 20_000_000),
    ("paper as printed", RGBColor(230, 159, 0), |row, _| row.paper(), 20_000_000),
    ("egz, fast paths off", RGBColor(86, 180, 233), |row, _| row.linear(), usize::MAX),
    ("egz", RGBColor(0, 90, 170), Row::egz, usize::MAX),
    ("floor", RGBColor(120, 120, 120), |row, _| row.floor(), usize::MAX),
];

type Points = [Vec<(f64, f64)>; SERIES.len()];

pub fn scaling(Bench { options, this, .. }: &Bench) -> Result<(), Box<dyn Error>> {
    heading("Slowest family, ns per n", &[&["n"][..], &SERIES.map(|series| series.0)].concat());
    let mut points: Points = Points::default();
    for (exponent, moduli) in (2..).zip(MODULI) {
        let mut slowest: [Option<f64>; SERIES.len()] = [None; SERIES.len()];
        for (n, family) in moduli.into_iter().flat_map(|n| options.families().map(move |f| (n, f)))
        {
            let row = Row::new(n, |seed| family.values(n, seed));
            for (slowest, (_, _, time, _)) in
                slowest.iter_mut().zip(SERIES).filter(|(_, s)| n <= s.3)
            {
                *slowest = Some(time(&row, this).max(slowest.unwrap_or(0.0)));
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
        .caption("Time on the slowest input family (lower is better)", ("sans-serif", 20))
        .margin(20)
        .x_label_area_size(40)
        .y_label_area_size(55)
        .build_cartesian_2d((1e2..1e8).log_scale(), (0.1..1e4).log_scale())?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .label_style(("sans-serif", 15))
        .x_label_formatter(&|n: &f64| format!("1e{:.0}", n.log10()))
        .y_label_formatter(&|time| format!("{}", *time as f32))
        .x_desc("n")
        .y_desc("nanoseconds per n")
        .draw()?;
    for ((name, colour, ..), points) in SERIES.into_iter().zip(points) {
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
