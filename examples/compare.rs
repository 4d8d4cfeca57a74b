//! Lists the positions in which two codes differ: `cargo run --example compare -- ascii-1986 de`.

use septet::Code;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let codes: Vec<Code> = std::env::args().skip(1).map(|name| name.parse()).collect::<Result<_, _>>()?;
    let [ours, theirs] = *codes else { return Err("usage: compare CODE CODE".into()) };
    for position in ours.differences(theirs) {
        let (our, their) = (ours.character(position), theirs.character(position));
        println!("{position:>4}  {our:<5} {:<40} {their:<5} {}", our.name(), their.name());
    }
    Ok(())
}
