// Runs the library off the main thread. `web/bind/lib.rs` is the other side of these imports.

import type { Files, FromWorker, Progress, ToWorker } from "./protocol";

// Only a worker has this, and the types of the page and of a worker cannot be loaded together.
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

interface Library {
  memory: WebAssembly.Memory;
  ask(length: number): void;
}

/** A file is read a piece at a time, so that a large proof needs no more memory than the checker does. */
interface Reader {
  name: string;
  file: Blob | ArrayBuffer;
  offset: number;
  piece: Uint8Array;
}

const PIECE_BYTES = 1 << 20;
const REPORT_EVERY_MS = 80;

let library: Library;
let request: Uint8Array;
let files: Files;
let readers: Reader[];
let lastReport = 0;

function send(message: FromWorker): void {
  postMessage(message);
}

function report(progress: Progress): void {
  if (performance.now() - lastReport > REPORT_EVERY_MS) {
    lastReport = performance.now();
    send({ progress });
  }
}

/** WebAssembly passes an address as a signed number. */
function bytes(address: number, length: number): Uint8Array {
  return new Uint8Array(library.memory.buffer, address >>> 0, length);
}

function text(address: number, length: number): string {
  return new TextDecoder().decode(bytes(address, length));
}

function read(reader: Reader, into: Uint8Array): number {
  if (reader.piece.length === 0) {
    const size = reader.file instanceof Blob ? reader.file.size : reader.file.byteLength;
    report({ text: `reading ${reader.name}`, done: reader.offset / Math.max(size, 1) });
    const piece = reader.file.slice(reader.offset, reader.offset + PIECE_BYTES);
    reader.piece = new Uint8Array(piece instanceof Blob ? new FileReaderSync().readAsArrayBuffer(piece) : piece);
    reader.offset += reader.piece.length;
  }
  const taken = reader.piece.subarray(0, into.length);
  into.set(taken);
  reader.piece = reader.piece.subarray(taken.length);
  return taken.length;
}

/** WebKit does not let a worker read files if the page was opened from a disk. */
function readsFiles(): boolean {
  try {
    return new FileReaderSync().readAsArrayBuffer(new Blob(["?"])).byteLength === 1;
  } catch {
    return false;
  }
}

const host = {
  request: (into: number): void => bytes(into, request.length).set(request),
  answer: (address: number, length: number): void => send({ reply: text(address, length) }),
  report: (address: number, length: number): void => report({ text: text(address, length) }),
  open(address: number, length: number): number {
    const name = text(address, length);
    const file = files.get(name);
    return file ? readers.push({ name, file, offset: 0, piece: new Uint8Array() }) - 1 : -1;
  },
  read(number: number, into: number, length: number): number {
    const reader = readers[number];
    try {
      return reader ? read(reader, bytes(into, length)) : -1;
    } catch {
      // The file was changed or removed after it was chosen.
      return -1;
    }
  },
};

self.onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  try {
    if ("code" in data) {
      library = new WebAssembly.Instance(new WebAssembly.Module(data.code), { host }).exports as unknown as Library;
      send({ readsFiles: readsFiles() });
    } else {
      [request, files, readers] = [new TextEncoder().encode(data.request), data.files, []];
      library.ask(request.length);
    }
  } catch (error) {
    send({ crash: String(error) });
  }
};
