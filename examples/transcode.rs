//! A filter like iconv: `cargo run --example transcode -- decode de < old.txt`, or `encode`.

use septet::{Code, Coding, DecodeReader, EncodeWriter, Fallback};
use std::{error::Error, io, process::ExitCode};

fn run() -> Result<(), Box<dyn Error>> {
    const USAGE: &str = "usage: transcode decode|encode CODE";
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [direction, code] = arguments.as_slice() else { return Err(USAGE.into()) };
    let coding = Coding::from(code.parse::<Code>()?);
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    match direction.as_str() {
        "decode" => {
            io::copy(&mut DecodeReader::new(input, &coding, Fallback::default()), &mut output)?;
        }
        "encode" => {
            let mut writer = EncodeWriter::new(&mut output, &coding, Fallback::default());
            io::copy(&mut input, &mut writer)?;
            writer.finish()?;
        }
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

fn main() -> ExitCode {
    let Err(error) = run() else { return ExitCode::SUCCESS };
    eprintln!("{error}");
    ExitCode::FAILURE
}
