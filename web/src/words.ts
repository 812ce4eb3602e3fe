// Numbers and lists as they read in a sentence.

import type { Count, Size } from "./protocol";

export function figure(count: Count | number): string {
  return BigInt(count).toLocaleString("en");
}

export function counted(count: Count | number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${String(count) === "1" ? noun : plural}`;
}

export function sized(board: Size): string {
  return board.replace("x", "×");
}

export function listed(items: readonly string[], type: "conjunction" | "disjunction" = "conjunction"): string {
  return new Intl.ListFormat("en", { type }).format(items);
}

/**
 * A message of the library's as a sentence, with quotation marks for its backticks. Controls and changes of direction
 * could disguise it, and are spelled out.
 */
export function sentence(message: string): string {
  const opening = /^[a-z]+ /.test(message) ? message.charAt(0).toUpperCase() + message.slice(1) : message;
  return visible(/[.!?]$/.test(opening) ? opening : `${opening}.`).replace(/`(.*?)`(?!`)/g, "“$1”");
}

export function visible(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (sign) => `\\u{${sign.charCodeAt(0).toString(16)}}`);
}

/** A name as it stands in a claim. Its own quotation marks are escaped, so it cannot pass for the words round it. */
export function quoted(name: string): string {
  return `“${visible(name.replace(/[\\“”„‟"]/gu, "\\$&"))}”`;
}
