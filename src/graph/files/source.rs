//! The text of a file that holds graphs, unpacked and decoded.

use std::{io::Read, path::Path};

use super::{Contents, Format, Layout, contents::Held, detect, foreign, parse};
use crate::{
    graph::lattice::{Family, Lattice, LatticeError},
    kit::{
        outside::{format::Format as Packing, unpack},
        text::as_utf8,
    },
    runtime::{
        error::{Error, Result},
        malformed::Malformed,
    },
    trusted::manifest::{MANIFEST, Stated},
};

pub(super) const MAX_BYTES: usize = 256 << 20;
const PACKED: [&str; 2] = ["gz", "xz"];

/// Where a graph came from.
#[derive(Clone, Default)]
pub(crate) struct Origin {
    /// The file as the user named it, and as a message does.
    pub(crate) argument: String,
    pub(crate) name: String,
    /// Its name without folders and extensions.
    pub(crate) stem: String,
    /// If the argument names a graph of a family, and so is no file.
    pub(crate) lattice: Option<Lattice>,
}

impl Origin {
    /// With the file's extension, below that of any packing.
    pub(super) fn of(file: &Path) -> (Self, String) {
        let is_piped = file == Path::new("-");
        let name = if is_piped { "standard input".into() } else { file.to_string_lossy() };
        let is_packed = file.extension().is_some_and(|it| PACKED.iter().any(|packed| it.eq_ignore_ascii_case(packed)));
        let plain = if is_packed { Path::new(file.file_stem().unwrap_or_default()) } else { file };
        let [stem, extension] =
            [plain.file_stem(), plain.extension()].map(|it| it.unwrap_or_default().to_string_lossy());
        let stem = Some(stem.trim_matches('.')).filter(|it| !is_piped && !it.is_empty()).unwrap_or("graph").into();
        (
            Self { argument: file.to_string_lossy().into(), name: name.into(), stem, lattice: None },
            extension.to_lowercase(),
        )
    }

    pub(super) fn failure(&self, error: std::io::Error) -> Error {
        match error.kind() {
            std::io::ErrorKind::UnexpectedEof => {
                Malformed::new("the packed file is cut short").in_file(&self.name).into()
            }
            _ => Error::io(Path::new(&self.name))(error),
        }
    }
}

#[derive(Default)]
pub(crate) struct Source {
    pub(crate) origin: Origin,
    extension: String,
    pub(crate) text: String,
    is_latin: bool,
}

impl Source {
    /// Reads a file, `-` for standard input, or the manifest in a certificate's folder, or takes a name such as `grid:8`.
    pub(crate) fn open(file: &Path) -> Result<Self> {
        if Self::names_a_family(file) {
            let name = file.to_string_lossy();
            let lattice: Lattice =
                name.parse().map_err(|why: LatticeError| Malformed::new(why.to_string()).in_file(&name))?;
            let (name, stem) = (lattice.to_string(), lattice.stem());
            let origin = Origin { argument: name.clone(), name, stem, lattice: Some(lattice) };
            return Ok(Self { origin, ..Self::default() });
        }
        Self::read_on(
            file,
            Vec::new(),
            unpack::open(&if file.is_dir() { file.join(MANIFEST) } else { file.to_owned() })?,
        )
    }

    /// The file that starts with these bytes.
    pub(super) fn read_on(file: &Path, mut bytes: Vec<u8>, rest: impl Read) -> Result<Self> {
        let (origin, extension) = Origin::of(file);
        rest.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|why| origin.failure(why))?;
        let source = Self::of(&bytes).map_err(|why| why.in_file(&origin.name))?;
        Ok(Self { origin, extension, ..source })
    }

    /// Whether the argument is a family and a size, or a slip for one. A file named `grid:8` is read as `./grid:8`.
    pub(crate) fn names_a_family(argument: &Path) -> bool {
        let text = argument.to_string_lossy();
        text.split_once(':').is_some_and(|(name, size)| {
            let is_slip = name.chars().all(char::is_alphabetic)
                && !size.is_empty()
                && size.chars().all(|it| it.is_ascii_digit() || it == 'x');
            name.parse::<Family>().is_ok() && !size.contains('/') && !(size.contains('.') && argument.exists())
                || is_slip && !argument.exists()
        })
    }

    pub(crate) fn of(bytes: &[u8]) -> Result<Self, Malformed> {
        if bytes.len() > MAX_BYTES {
            return Err(Malformed::new(format!("the file is past the limit of {} MiB", MAX_BYTES >> 20)));
        } else if let Packing::Packed(tool) = Packing::of(&bytes[..bytes.len().min(6)]) {
            return Err(Malformed::new(format!("the file is packed with {tool}; unpack it first")));
        }
        foreign::refuse_binary(bytes)?;
        let bytes = as_utf8(bytes).map_err(|why| Malformed::new(why.to_string()))?;
        // A crash can leave a file that ends in zero bytes.
        if let Some(at) = bytes.iter().position(|&byte| byte == 0) {
            let line = bytes[..at].split(|&byte| byte == b'\n').count();
            return Err(Malformed::on(line)("this is not text: it has a zero byte"));
        }
        // Replacing what is not UTF-8 could give two vertices the same name.
        let text = String::from_utf8(bytes);
        let is_latin = text.is_err();
        let text = text.unwrap_or_else(|error| error.as_bytes().iter().map(|&byte| char::from(byte)).collect());
        let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text };
        Ok(Self { text, is_latin, ..Self::default() })
    }

    /// Whether the file is a graph beyond doubt, and so no Hex position.
    pub(crate) fn is_surely_a_graph(&self) -> bool {
        self.origin.lattice.is_some()
            || detect::by_opening(&self.text).is_some()
            || detect::by_extension(&self.text, &self.extension).is_some_and(|it| it != Format::Csv)
            || self.is_manifest() && self.text.contains("\"vertices\"")
    }

    fn is_manifest(&self) -> bool {
        self.text.trim_start().starts_with('{') && self.text.contains("\"format\"")
    }

    /// Parses the text. A fault anywhere in it is found now, before any graph is used.
    pub(crate) fn read(self, layout: &Layout) -> Result<Contents, Malformed> {
        let file = self.origin.name.clone();
        Ok(Contents { held: self.parse(layout).map_err(|why| why.in_file(&file))?, file })
    }

    fn parse(self, layout: &Layout) -> Result<Held, Malformed> {
        if let Some(lattice) = self.origin.lattice {
            return Ok(Held::One(lattice.graph().into()));
        } else if layout.format.is_none() && self.is_manifest() {
            return match Stated::parse(&self.text) {
                Ok(Stated::Graph(manifest)) => Ok(Held::Certificate(Box::new(manifest))),
                Ok(Stated::Board(_)) => {
                    Err(Malformed::new("this certificate is about a Hex board, and holds no graph"))
                }
                Err(fault) => Err(Malformed::on(fault.line.unwrap_or(1))(fault.reason)),
            };
        }
        let note = self.is_latin.then_some("the file is not UTF-8, so it is read as Latin-1");
        parse::graphs(self.text, layout, &self.extension, note)
    }
}
