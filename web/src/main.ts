// Starts the three parts, and sends links and dropped files to the right one.

import { putAddress, takeAddress } from "./address";
import { isBackup, loadBackup, offerBackups } from "./backup";
import { Check } from "./check";
import { part } from "./dom";
import { Explore } from "./explore";
import { dropped } from "./files";
import { keepFocus } from "./focus";
import { GameReader } from "./game";
import { type Link, readLink, type Tab } from "./link";
import { explained, notify, startNotices } from "./notice";
import { Puzzle } from "./puzzle";
import { onSavedElsewhere } from "./saved";
import { sorted } from "./sorting";

const TABS: readonly Tab[] = ["puzzle", "explore", "check"];

startNotices();
keepFocus();
const parts: Record<Tab, { open(link?: Link): Promise<void> }> & { check: Check } = {
  puzzle: new Puzzle(),
  explore: new Explore(),
  check: new Check(),
};
const games = new GameReader();
let current: Tab = "puzzle";

function show(tab: Tab, link?: Link): Promise<void> {
  current = tab;
  document.body.dataset.tab = tab;
  for (const other of TABS) {
    part(other).hidden = other !== tab;
    part(`tab-${other}`).setAttribute("aria-selected", String(other === tab));
    part(`tab-${other}`).tabIndex = other === tab ? 0 : -1;
  }
  return parts[tab].open(link);
}

async function followLink(isReload: boolean): Promise<void> {
  const address = takeAddress(isReload);
  notify("");
  try {
    const link = readLink(address);
    await show(link.tab, link);
  } catch (error) {
    await show(current);
    // The address is put back, so that a slip in it can be mended.
    putAddress({ hash: address.hash, isOwn: false });
    notify(`This link could not be opened, so your own work is shown. ${explained(error)}`);
  }
  document.body.dataset.ready = "true";
}

function turnTo(tab: Tab): Promise<void> {
  notify("");
  return show(tab);
}

async function restore(file: File): Promise<void> {
  await loadBackup(file).catch((error: unknown) => notify(explained(error)));
  await show("puzzle");
}

offerBackups(restore);
TABS.forEach((tab, place) => {
  part(`tab-${tab}`).addEventListener("click", () => turnTo(tab));
  part(`tab-${tab}`).addEventListener("keydown", (event) => {
    const step = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
    const next = step === undefined ? undefined : TABS.at(step % TABS.length);
    if (next) {
      event.preventDefault();
      part(`tab-${next}`).focus();
      void turnTo(next);
    }
  });
});

addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
// A drop anywhere is ours. The browser would leave the page to show the file.
addEventListener("drop", async (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  const text = event.dataTransfer?.getData("text/plain");
  if (current === "check") {
    parts.check.clear();
  }
  const given = event.dataTransfer ? await dropped(event.dataTransfer) : [];
  const [first] = given;
  if (first && given.length === 1 && (await isBackup(first.file))) {
    await restore(first.file);
  } else if (current === "check" || (await sorted(given)).unused.length < given.length) {
    await turnTo("check");
    await parts.check.take(given);
  } else {
    await turnTo("explore");
    given.length === 0 && text ? games.takeText(text) : games.take(given.map(({ file }) => file));
  }
});
addEventListener("hashchange", () => followLink(false));
onSavedElsewhere(() => current !== "check" && document.body.dataset.ready && parts[current].open());
void followLink(true);
