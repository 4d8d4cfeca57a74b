//! The vector passes against their scalar twins.

use septet::{Named, Parity, scan};
use wasm_bindgen_test::*;

#[wasm_bindgen_test]
fn the_vector_passes_equal_the_scalar_ones() {
    const { assert!(cfg!(target_feature = "simd128")) };
    let mut random = fastrand::Rng::with_seed(9);
    for round in 0..4000 {
        let mut bytes: Vec<u8> = (0..random.usize(..200)).map(|_| random.u8(b' '..=b'~')).collect();
        for _ in 0..random.usize(..4).min(bytes.len()) {
            let (place, byte) = (random.usize(..bytes.len()), [b'\n', b'\r', round as u8][random.usize(..3)]);
            bytes[place..]
                .iter_mut()
                .zip([byte, b'\n'])
                .take(random.usize(1..3))
                .for_each(|(old, new)| *old = new);
        }
        assert_eq!(scan::first_eighth_bit(&bytes), scan::scalar::first_eighth_bit(&bytes));
        assert_eq!(scan::graphic_run(&bytes), scan::scalar::graphic_run(&bytes));
        let set = scan::ByteSet::of(&[round as u8, random.u8(..)]);
        assert_eq!(scan::run_outside(&bytes, &set), scan::scalar::run_outside(&bytes, &set));
        let mut letters =
            || [(); 16].map(|()| [b' ', round as u8, b'a', b'Z', b'0', b'9'][random.usize(..6)]);
        let (strikes, mut vector) = (letters(), letters());
        let mut scalar = vector;
        assert_eq!(
            scan::strike_letters(&strikes, &mut vector),
            scan::scalar::strike_letters(&strikes, &mut scalar)
        );
        assert_eq!(vector, scalar);
        if let Some(block) = bytes.first_chunk() {
            let (mut vector, mut scalar) = ([b'.'; 16], [b'.'; 16]);
            assert_eq!(
                scan::copy_graphics(block, &mut vector),
                scan::scalar::copy_graphics(block, &mut scalar)
            );
            assert_eq!(vector, scalar);
        }
    }
    for &parity in Parity::ALL {
        let mut vector: Vec<u8> = (0..=255).chain((0..999).map(|_| random.u8(..))).collect();
        let mut scalar = vector.clone();
        scan::check_parity(&mut vector, parity);
        scan::scalar::check_parity(&mut scalar, parity);
        assert_eq!(vector, scalar);
    }
}
