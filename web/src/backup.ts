// Saves all of the player's work to a file, and takes such a file in. To load one only adds: nothing here is replaced.

import { byId, onClick } from "./dom";
import { quick } from "./engine";
import { QUESTIONS } from "./explore";
import { download } from "./files";
import { History, type Shelf } from "./history";
import { notify } from "./notice";
import type { Size } from "./protocol";
import { RESULT_KEYS, record, setAside } from "./puzzle/kept";
import { isPlay, PLAYS, type Play } from "./puzzle/play";
import { askToKeep, field, isObject, keysAfter, listOf, load, STEPS_KEY, save, stepsOf } from "./saved";
import { counted, quoted } from "./words";

const MARK = "hexcert page";
const FORMAT = 1;
/** What the first page stored for all boards at once. */
const EARLY_KEYS = /^(past|future|helped\..*)$/;

type Entries = Record<string, unknown>;

function isAnything(_: unknown): _ is unknown {
  return true;
}

export async function isBackup(file: File): Promise<boolean> {
  return (
    await file
      .slice(0, 100)
      .text()
      .catch(() => "")
  ).includes(`"${MARK}"`);
}

async function entriesOf(file: File): Promise<Entries> {
  const stored: unknown = await new Response(file).json().catch(() => undefined);
  const [format, entries] = [field(stored, MARK), field(stored, "entries")];
  if (typeof format === "number" && format > FORMAT) {
    throw new Error(`${quoted(file.name)} is from a newer version of this page, so nothing was loaded`);
  }
  if (format !== FORMAT || !isObject(entries)) {
    throw new Error(`${quoted(file.name)} is damaged, or is not from “Save my work to a file”. Nothing was loaded`);
  }
  return { ...entries };
}

/** The play with its cells as the library spells them. It throws if they are not on a board that the page has. */
async function validated(value: unknown, mustBeComplete = false): Promise<Play> {
  const rules = isPlay(value) && (await quick.ask("rules", { board: value.board, stones: value.stones }));
  if (!rules || (mustBeComplete && !rules.complete)) {
    throw new Error("this is no position");
  }
  return { ...(value as Play), board: rules.board, stones: rules.stones };
}

function adopt<State extends { board: Size }>(shelf: Shelf<State>, state: State, entries: Entries): boolean {
  const steps = entries[STEPS_KEY + shelf.work + state.board];
  return new History(shelf).adopt(state, stepsOf(shelf.isState)(steps) ? steps : undefined);
}

async function takeEntry(key: string, value: unknown, entries: Entries): Promise<void> {
  if (RESULT_KEYS.some((start) => key.startsWith(start))) {
    record({ helped: false, ...(await validated(value, true)) });
  } else if (key.startsWith("aside.")) {
    for (const play of listOf(isAnything)(value) ? value : [value]) {
      setAside(await validated(play));
    }
  } else if (key.startsWith(PLAYS.work)) {
    const play = await validated(value);
    if (!adopt(PLAYS, play, entries)) {
      setAside(play);
    }
  } else if (key.startsWith(QUESTIONS.work)) {
    adopt(QUESTIONS, await quick.ask("question", QUESTIONS.isState(value) ? value : QUESTIONS.empty("")), entries);
  } else if (EARLY_KEYS.test(key) && load(key, isAnything) === null) {
    save(key, value);
  }
}

export async function loadBackup(file: File): Promise<void> {
  const entries = await entriesOf(file);
  let unread = 0;
  askToKeep();
  for (const [key, value] of Object.entries(entries)) {
    await takeEntry(key, value, entries).catch(() => unread++);
  }
  const lost = unread > 0 ? ` ${counted(unread, "entry", "entries")} of the file could not be read.` : "";
  notify(`The work is loaded. Where a board had other stones here, those of the file are set aside.${lost}`);
}

export function offerBackups(take: (file: File) => Promise<void>): void {
  onClick("work-save", () => {
    const entries = Object.fromEntries(keysAfter("").map((key) => [key, load(key, isAnything)]));
    download(
      "hexcert-work.json",
      new Blob([JSON.stringify({ [MARK]: FORMAT, entries })], { type: "application/json" }),
    );
  });
  const chooser = byId("work-file", HTMLInputElement);
  onClick("work-load", () => chooser.click());
  chooser.addEventListener("change", () => {
    const [file] = chooser.files ?? [];
    chooser.value = "";
    void (file && take(file));
  });
}
