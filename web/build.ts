// Packs the page into one file. Usage: node build.js REPOSITORY LIBRARY.wasm OUT.html

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const [root = "", library = "", out = ""] = process.argv.slice(2);

function bundled(name: string, constants: Record<string, unknown> = {}): string {
  const define = Object.fromEntries(Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)]));
  const entryPoints = [join(root, "web/src", name)];
  const { outputFiles } = buildSync({
    entryPoints,
    define,
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

function packed(file: string): string {
  return gzipSync(readFileSync(file), { level: 9 }).toString("base64");
}

function hash(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

const certificate = join(root, "certificates/9x9");
const script = bundled("main.ts", {
  WORKER: bundled("worker.ts"),
  LIBRARY: packed(library),
  CERTIFICATE: Object.fromEntries(
    readdirSync(certificate)
      .sort()
      .map((name) => [name, packed(join(certificate, name))]),
  ),
});
const style = bundled("page.css") + bundled("floating.css") + bundled("board.css");

// With this the browser itself refuses every request to the network, and every script but ours.
const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(style)}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'`;

const page = readFileSync(join(root, "web/src/index.html"), "utf8")
  .replace(
    "<!-- build: head -->",
    () => `<meta http-equiv="Content-Security-Policy" content="${policy}" /><style>${style}</style>`,
  )
  .replace("<!-- build: script -->", () => `<script>${script}</script>`);
writeFileSync(out, page);
