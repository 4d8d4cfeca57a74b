//! What people put around a paste as a whole: a code fence, backticks, the quote marks of mail, a prompt.

use crate::notation::{
    is_blank,
    slices::{self, BYTE_ORDER_MARK, leading},
    words,
};

/// A document with more lines than this outside its fences is no paste with a few words around it.
const MOST_LINES_OUTSIDE: usize = 6;

fn is_filled(line: &&str) -> bool {
    !line.chars().all(is_blank)
}

/// A line without its `> ` or `> > `. Several marks with no space between are an arrow.
fn unquoted(mut line: &str) -> &str {
    while let Some(rest) = line.strip_prefix("> ").or(line.strip_prefix('>').filter(|rest| rest.is_empty())) {
        line = rest;
    }
    line
}

fn is_fence(line: &str) -> bool {
    let line = line.trim_matches(is_blank);
    let language = line
        .strip_prefix("```")
        .or(line.strip_prefix("~~~"))
        .map(|rest| rest.trim_start_matches(['`', '~', ' ']));
    language.is_some_and(|language| {
        language.chars().all(|symbol| symbol.is_ascii_alphanumeric() || "+-#".contains(symbol))
    })
}

fn without_backticks(line: &str) -> &str {
    let (ticks, rest) = leading(line.trim_matches(is_blank), |symbol| symbol == '`');
    rest.strip_suffix(ticks).filter(|_| !ticks.is_empty()).unwrap_or(line)
}

/// Whether a text is nothing but code in a fence.
pub fn is_fenced(text: &str) -> bool {
    let mut filled = slices::lines(text).filter(is_filled);
    filled.next().is_some_and(is_fence)
        && filled.clone().filter(|line| is_fence(line)).count() == 1
        && filled.last().is_some_and(is_fence)
}

/// The lines of a text, without quote marks and backticks. Where it has fences, they are only those inside.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let all = slices::lines(text.trim_start_matches(BYTE_ORDER_MARK));
    let (mut filled, mut quoted, mut fences, mut outside) = (0, 0, 0, 0);
    let mut has_replies = false;
    for line in all.clone().filter(is_filled) {
        filled += 1;
        quoted += usize::from(unquoted(line).len() < line.len());
        has_replies |= line.starts_with("< ");
        if is_fence(unquoted(line)) {
            fences += 1;
        } else if fences % 2 == 0 {
            outside += 1;
        }
    }
    // Beside `<`, the mark says which way the bytes went.
    let is_mail = quoted * 2 >= filled && !has_replies;
    let has_fences = fences > 0 && outside <= MOST_LINES_OUTSIDE && outside + fences < filled;
    let mut is_inside = false;
    let is_body = move |line: &&str| {
        is_inside ^= is_fence(line);
        !has_fences || (is_inside && !is_fence(line))
    };
    let is_attribution =
        move |line: &&str| is_mail && !line.starts_with('>') && line.trim_end().ends_with(':');
    all.filter(move |line| !is_attribution(line))
        .map(move |line| if is_mail { unquoted(line) } else { line })
        .filter(is_body)
        .map(without_backticks)
}

/// The same lines, without the prompt that opens them or the one that closes them.
pub fn body(text: &str) -> impl Iterator<Item = &str> {
    let mut lines: Vec<&str> = lines(text).skip_while(|line| is_prompt(line)).collect();
    if let Some(last) = lines.iter().rposition(is_filled).filter(|&last| is_prompt(lines[last])) {
        lines.truncate(last);
    }
    lines.into_iter()
}

/// Whether a line is a shell's prompt, with or without a command.
pub fn is_prompt(line: &str) -> bool {
    // Most lines of a log start with a time.
    if let [b'0'..=b'9', ..] | [b'[', b'0'..=b'9', ..] = line.as_bytes() {
        return false;
    }
    let mut words = words(slices::head(line, 100));
    let Some(first) = words.next() else { return false };
    let ends_prompt = |word: &str| word.ends_with(['$', '#', '%']);
    let is_user_at_host = first.split_once('@').is_some_and(|(user, host)| {
        let is_name = |name: &str| name.starts_with(|symbol: char| symbol.is_ascii_lowercase());
        is_name(user.trim_start_matches('[')) && host.starts_with(char::is_alphabetic)
    });
    match first.as_bytes() {
        b"$" => words.next().is_some_and(|command| {
            command.starts_with(|symbol: char| symbol.is_ascii_lowercase() || symbol == '.')
        }),
        b"PS" => words.any(|word| word.ends_with('>') && word.contains(['\\', '/'])),
        [b'A'..=b'Z', b':', b'\\', ..] => first.contains('>'),
        _ => is_user_at_host && (ends_prompt(first) || words.take(2).any(ends_prompt)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inside(text: &str) -> Vec<&str> {
        body(text).collect()
    }

    #[test]
    fn envelopes_nest() {
        assert_eq!(inside("Ada wrote:\n> > ```text\n> > $ cat log\n> > a\n> > ```\n"), ["a"]);
        assert_eq!(inside("I get this:\n```\na\n\nb\n```\nWhy?"), ["a", "", "b"]);
        assert_eq!(inside("`a`\npi@host:~ $ "), ["a"]);
    }

    #[test]
    fn a_mark_beside_its_opposite_is_no_quote() {
        assert_eq!(inside("> a\n< b"), ["> a", "< b"]);
    }
}
