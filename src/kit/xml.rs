//! Parses XML that may be nested too deeply for the parser, which recurses.

use roxmltree::{Document, ParsingOptions};

const MAX_DEPTH: usize = 200;

/// The document, or a line and what is wrong there.
pub(crate) fn parse(text: &str) -> Result<Document<'_>, (usize, String)> {
    let line_at = |rest: &str| text[..text.len() - rest.len()].matches('\n').count() + 1;
    let (mut rest, mut depth) = (text, 0_usize);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].into_iter().find(|it| tag.starts_with(it.0));
        if let Some((_, closing)) = skipped {
            rest = tag.split_once(closing).map_or("", |(_, after)| after);
            continue;
        } else if tag.starts_with("!ENTITY") {
            return Err((line_at(tag), "XML that defines its own entities is not read".into()));
        }
        let mut quote = None;
        let is_end = |sign: char| {
            if quote == Some(sign) {
                quote = None;
            } else if quote.is_none() && matches!(sign, '"' | '\'') {
                quote = Some(sign);
            }
            sign == '<' || sign == '>' && quote.is_none()
        };
        let end = tag.find(is_end).unwrap_or(tag.len());
        depth = match tag.as_bytes().first() {
            Some(b'/') => depth.saturating_sub(1),
            Some(b'!') => depth,
            _ => depth + usize::from(!tag[..end].ends_with('/')),
        };
        if depth > MAX_DEPTH {
            return Err((line_at(tag), format!("the XML is nested past the limit of {MAX_DEPTH} levels")));
        }
        rest = &tag[end..];
    }
    Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..ParsingOptions::default() }).map_err(|why| {
        use roxmltree::Error::{UnclosedRootNode, UnexpectedEndOfStream};
        match why {
            UnclosedRootNode | UnexpectedEndOfStream => {
                (text.lines().count(), "the file is cut short: the XML is not closed".into())
            }
            _ => (why.pos().row as usize, format!("cannot read this XML: {:.200}", why.to_string())),
        }
    })
}
