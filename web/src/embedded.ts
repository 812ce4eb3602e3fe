// What the build packs into the page: see build.ts.

import type { Given } from "./files";

declare const WORKER: string;
declare const LIBRARY: string;
declare const CERTIFICATE: Record<string, string>;

/** From gzip in base 64. */
function unpacked(text: string): Response {
  const bytes = Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

export const workerAddress: string = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

let code: Promise<ArrayBuffer> | undefined;

export function libraryCode(): Promise<ArrayBuffer> {
  code ??= unpacked(LIBRARY).arrayBuffer();
  return code;
}

/** The files of certificates/9x9. */
export function builtInCertificate(): Promise<Given[]> {
  const given = async ([name, text]: [string, string]): Promise<Given> => ({
    path: `the built-in certificate for 9×9/${name}`,
    file: new File([await unpacked(text).arrayBuffer()], name),
  });
  return Promise.all(Object.entries(CERTIFICATE).map(given));
}
