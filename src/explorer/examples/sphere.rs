//! A shaded sphere, as teleprinters drew pictures: the darker a place, the more often the line is printed over.

const COLUMNS: usize = 70;
const LINES: usize = 33;
/// The height of a position over its width, as the page is drawn.
const ASPECT: f32 = 1.9;
/// In columns.
const RADIUS: f32 = 26.0;
const CENTRE: (f32, f32) = (31.0, 25.0);
/// The way to the lamp: left, up, and towards the eye.
const LIGHT: [f32; 3] = [-0.52, -0.62, 0.59];

/// The strikes for each shade, lightest first. A Model 33 has them all.
const SHADES: [&str; 12] = ["", ".", ":", "+", ":=", "I=", "X-", "H=", "OX", "MW", "MW#", "MW#@"];

/// From 0 to 1, at a place measured in radii from the centre.
fn darkness(x: f32, y: f32) -> f32 {
    let depth = 1.0 - x * x - y * y;
    if depth > 0.0 {
        let lit = LIGHT[0] * x + LIGHT[1] * y + LIGHT[2] * depth.sqrt();
        // The table throws a little light back on the underside.
        return 1.02 - lit.max(0.0) - 0.4 * (-lit).max(0.0);
    }
    let (across, down) = (x - 0.5, (y - 1.05) / 0.26);
    0.9 * (1.0 - across * across - down * down)
}

pub fn picture() -> String {
    let mut text = String::new();
    for line in 0..LINES {
        let shade = |column: usize| {
            let (x, y) = (column as f32 - CENTRE.0, line as f32 * ASPECT - CENTRE.1);
            let index = (darkness(x / RADIUS, y / RADIUS) * SHADES.len() as f32) as usize;
            SHADES[index.min(SHADES.len() - 1)]
        };
        let pass = |pass: usize| {
            let strikes = (0..COLUMNS).map(|column| shade(column).chars().nth(pass).unwrap_or(' '));
            Some(strikes.collect::<String>().trim_end().to_owned()).filter(|strikes| !strikes.is_empty())
        };
        text += &(0..).map_while(pass).collect::<Vec<_>>().join("<CR>");
        text += "<CR><LF>\n";
    }
    text
}
