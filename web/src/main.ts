// Starts the three parts, and sends links and dropped files to the right one.

import { Check } from "./check";
import { part } from "./dom";
import { Explore } from "./explore";
import { dropped, MANIFEST } from "./files";
import { GameReader } from "./game";
import { type Link, readLink, type Tab } from "./link";
import { explained, notify, startNotices } from "./notice";
import { Puzzle } from "./puzzle";

const TABS: readonly Tab[] = ["puzzle", "explore", "check"];

startNotices();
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

async function followLink(): Promise<void> {
  const hash = location.hash || "#puzzle";
  notify("");
  try {
    const link = readLink(hash);
    await show(link.tab, link);
  } catch (error) {
    await show(current);
    // The address is put back, so that a slip in it can be mended.
    history.replaceState(null, "", hash);
    notify(`This link could not be opened, so your own work is shown. ${explained(error)}`);
  }
  document.body.dataset.ready = "true";
}

TABS.forEach((tab, place) => {
  part(`tab-${tab}`).addEventListener("click", () => show(tab));
  part(`tab-${tab}`).addEventListener("keydown", (event) => {
    const step = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
    const next = step === undefined ? undefined : TABS.at(step % TABS.length);
    if (next) {
      event.preventDefault();
      part(`tab-${next}`).focus();
      void show(next);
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
  const given = event.dataTransfer ? await dropped(event.dataTransfer) : [];
  if (current === "check" || (given.length > 1 && given.some(({ file }) => file.name === MANIFEST))) {
    await show("check");
    parts.check.take(given);
  } else {
    await show("explore");
    given.length === 0 && text ? games.takeText(text) : games.take(given.map(({ file }) => file));
  }
});
addEventListener("hashchange", followLink);
void followLink();
