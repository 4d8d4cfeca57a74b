//! Native timings, for profiling: `cargo bench`, or `cargo bench -- prose` for one workload.

mod workloads;

use septet::{Coding, Device, Setup, diagnose, render};
use std::{hint::black_box, time::Instant};

const SIZE: usize = 4 << 20;

/// Megabytes a second, in the best of five runs.
fn speed(work: impl Fn()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    SIZE as f64 / 1e6 / (0..5).map(time).fold(f64::MAX, f64::min)
}

fn main() {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let coding = Coding::default();
    println!("{:<26}{:>10}{:>10}{:>10}  (MB/s)", "", "display", "printer", "diagnose");
    for (index, name) in workloads::NAMES.iter().enumerate().filter(|(_, name)| name.contains(&filter)) {
        let bytes = workloads::workload(index, SIZE);
        let on = |device| {
            speed(|| {
                drop(black_box(render(
                    &bytes,
                    &coding,
                    &Setup { device, columns: Some(132), ..Setup::default() },
                )))
            })
        };
        let (display, printer) = (on(Device::Display), on(Device::Printer));
        println!(
            "{name:<26}{display:>10.0}{printer:>10.0}{:>10.0}",
            speed(|| drop(black_box(diagnose(&bytes, &coding))))
        );
    }
}
