// Sorts files into certificates. A folder is taken as `hexcert check` takes it, by the proper names of its files.
// What is left may make further sets, in which a file is known by its ending or by how it begins.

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
export const GIVEN = "the files that you gave";

type Kind = keyof typeof KINDS;

export interface Piece extends Given {
  kind: Kind;
}

export interface Certificate {
  name: string;
  pieces: Piece[];
  /** `hexcert check` would find a `folder`, and would pass over `renamed` files in one. The rest were in no folder. */
  origin: "folder" | "renamed" | "loose" | "several drops";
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

export function isProper({ file, kind }: Piece): boolean {
  return file.name === kind;
}

/** As for `hexcert check`, a folder that has lost its manifest counts, so that it is rejected and not passed over. */
function isCertificate(proper: readonly Piece[]): boolean {
  const layouts: Kind[][] = [["certificate.json"], ["formula.cnf", "proof.lrat"], ["formula.opb", "proof.pbp"]];
  return layouts.some((kinds) => kinds.every((kind) => proper.some((piece) => piece.kind === kind)));
}

/** The folder that was given is never hidden. */
function isHidden({ path }: Given): boolean {
  return /\/\.[^/]*\//.test(path);
}

function sortFolder(folder: string, all: readonly Piece[], found: Sorted): void {
  const [proper, place] = [all.filter(isProper), folder || GIVEN];
  const isTaken = folder ? isCertificate(proper) : lacking(proper).length === 0;
  if (isTaken) {
    found.certificates.push({ name: place, pieces: proper, origin: folder ? "folder" : "loose" });
  }
  const rest = all.filter((piece) => !(isTaken && isProper(piece)));
  const isOneSet = !hasRivals(rest) && !isTaken;
  for (const [tag, pieces] of isOneSet ? [["", rest] as const] : grouped(rest, tagOf)) {
    if (!hasRivals(pieces) && lacking(pieces).length === 0) {
      const name = tag ? `${place}, named ${tag}` : isTaken ? `${place}, a copy` : place;
      found.certificates.push({ name, pieces, origin: folder ? "renamed" : "loose" });
    } else {
      (folder || !isOneSet ? found.unused : found.loose).push(...pieces);
    }
  }
}

export async function sorted(given: readonly Given[]): Promise<Sorted> {
  const kinds = await Promise.all(given.map((it) => (isHidden(it) ? undefined : kindOf(it.file))));
  const pieces = given.flatMap((it, place) => (kinds[place] ? [{ ...it, kind: kinds[place] }] : []));
  const found: Sorted = { certificates: [], loose: [], unused: given.filter((_, place) => !kinds[place]) };
  for (const [folder, all] of grouped(pieces, ({ path }) => path.slice(0, Math.max(path.lastIndexOf("/"), 0)))) {
    sortFolder(folder, all, found);
  }
  return found;
}

export function filesOf({ pieces }: Certificate): Files {
  return new Map(pieces.map(({ kind, file }) => [kind, file]));
}
