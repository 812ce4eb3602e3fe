// Sorts files into certificates. A file that was renamed is known by its ending or by how it begins.

import type { Given } from "./files";
import type { Files } from "./protocol";

/** Under the names that the checker asks for. */
const KINDS = {
  "certificate.json": { part: "certificate.json", opening: /^\s*\{.*"unreachable"\s*:/s },
  "formula.cnf": { part: "the formula", opening: /^p cnf /m },
  "formula.opb": { part: "the formula", opening: /^\* #variable/ },
  "proof.lrat": { part: "the proof", opening: /^\d+ (d( \d+)*|(-?[1-9]\d* )*0( -?[1-9]\d*)*) 0\s*\n/ },
  "proof.pbp": { part: "the proof", opening: /^pseudo-Boolean proof/ },
} as const;
const PARTS = ["certificate.json", "the formula", "the proof"] as const;
const OPENING_BYTES = 4096;

type Kind = keyof typeof KINDS;

export interface Piece extends Given {
  kind: Kind;
}

export interface Certificate {
  name: string;
  pieces: Piece[];
}

export interface Sorted {
  certificates: Certificate[];
  /** Files in no folder that make a part of one certificate. */
  loose: Piece[];
  unused: Given[];
}

async function kindOf(file: File): Promise<Kind | undefined> {
  const kinds = Object.keys(KINDS) as Kind[];
  // Mail programs and editors add this ending.
  const name = file.name.toLowerCase().replace(/\.txt$/, "");
  const named = kinds.find((kind) =>
    kind === "certificate.json" ? name === kind : name.endsWith(kind.replace(/^\w+/, "")),
  );
  if (named) {
    return named;
  }
  const opening = await textOf(file.slice(0, OPENING_BYTES));
  // A manifest's long path or graph may come before the key by which it is known.
  const text = /^\s*\{\s*"format"/.test(opening) ? await textOf(file) : opening;
  return kinds.find((kind) => KINDS[kind].opening.test(text));
}

function textOf(blob: Blob): Promise<string> {
  return blob.text().catch(() => "");
}

function grouped(pieces: readonly Piece[], by: (piece: Piece) => string): [string, Piece[]][] {
  const groups = new Map<string, Piece[]>();
  for (const piece of pieces) {
    groups.set(by(piece), [...(groups.get(by(piece)) ?? []), piece]);
  }
  return [...groups].sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true }));
}

export function partOf({ kind }: Piece): string {
  return KINDS[kind].part;
}

export function lacking(pieces: readonly Piece[]): string[] {
  return PARTS.filter((part) => !pieces.some((piece) => partOf(piece) === part));
}

function hasRivals(pieces: readonly Piece[]): boolean {
  return new Set(pieces.map(partOf)).size < pieces.length;
}

/** What the files of one copy have in common, such as `(1)` in `proof (1).pbp`. */
function tagOf({ file }: Piece): string {
  return file.name.replace(/certificate|formula|proof|\.[a-z]+/gi, "").replace(/^[\s_-]+|[\s_-]+$/g, "");
}

/** As for `hexcert check`, a folder that has lost its manifest counts, so that it is rejected and not passed over. */
function isOwed(pieces: readonly Piece[]): boolean {
  const own = pieces.filter(({ file, kind }) => file.name === kind);
  return own.length > 1 || own[0]?.kind === "certificate.json";
}

export async function sorted(given: readonly Given[]): Promise<Sorted> {
  const kinds = await Promise.all(given.map(({ file }) => kindOf(file)));
  const pieces = given.flatMap((it, place) => (kinds[place] ? [{ ...it, kind: kinds[place] }] : []));
  const found: Sorted = { certificates: [], loose: [], unused: given.filter((_, place) => !kinds[place]) };
  for (const [folder, all] of grouped(pieces, ({ path }) => path.slice(0, Math.max(path.lastIndexOf("/"), 0)))) {
    const copies = hasRivals(all) ? grouped(all, tagOf) : [["", all] as const];
    for (const [tag, pieces] of copies) {
      const name = `${folder || "the files that you gave"}${tag ? `, named ${tag}` : ""}`;
      if (!hasRivals(pieces) && (lacking(pieces).length === 0 || (folder && isOwed(pieces)))) {
        found.certificates.push({ name, pieces });
      } else {
        (folder || hasRivals(all) ? found.unused : found.loose).push(...pieces);
      }
    }
  }
  return found;
}

export function filesOf({ pieces }: Certificate): Files {
  return new Map(pieces.map(({ kind, file }) => [kind, file]));
}
