// What the build packs into the page: see build.ts.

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
export async function builtInCertificate(): Promise<Map<string, Blob>> {
  const file = async ([name, text]: [string, string]): Promise<[string, Blob]> => [name, await unpacked(text).blob()];
  return new Map(await Promise.all(Object.entries(CERTIFICATE).map(file)));
}
