// Gathers the files that were dropped or chosen, and hands out those that are saved.

import { html } from "./dom";

export interface Given {
  /** Its folders and its name, such as `certificates/9x9/proof.lrat`. */
  path: string;
  file: File;
}

export function chosen(input: HTMLInputElement): Given[] {
  return [...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

async function below(entry: FileSystemEntry): Promise<Given[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.replace(/^\//, ""), file }];
  }
  // A reader gives a folder's entries in batches, and then an empty one.
  const [reader, found]: [FileSystemDirectoryReader, Given[]] = [
    (entry as FileSystemDirectoryEntry).createReader(),
    [],
  ];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) {
      return found;
    }
    found.push(...(await Promise.all(batch.map(below))).flat());
  }
}

/** Chromium's newer way to a folder. It is the only one that works on a page that was opened from a disk. */
interface Handle {
  name: string;
  getFile?(): Promise<File>;
  values?(): AsyncIterable<Handle>;
}

async function within(handle: Handle, path: string): Promise<Given[]> {
  const found: Given[] = handle.getFile ? [{ path, file: await handle.getFile() }] : [];
  for await (const inner of handle.values?.() ?? []) {
    found.push(...(await within(inner, `${path}/${inner.name}`)));
  }
  return found;
}

/** The browser empties the transfer once the event is over, so every item is taken before the first wait. */
export async function dropped(transfer: DataTransfer): Promise<Given[]> {
  const given = async (
    item: DataTransferItem & { getAsFileSystemHandle?(): Promise<Handle | null> },
  ): Promise<Given[]> => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) {
      return file ? [{ path: file.name, file }] : [];
    }
    try {
      const handle = isSecureContext && (await item.getAsFileSystemHandle?.());
      return await (handle ? within(handle, handle.name) : below(entry));
    } catch {
      throw new Error(`the browser could not read the dropped folder ${entry.name}. Use “Choose a folder” under Check`);
    }
  };
  return (await Promise.all([...transfer.items].map(given))).flat();
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
