// The players of a saved lesson, whose scenes are all in the file.
import { Player } from "./controls.js";
import { unpackScenes } from "./elements.js";

/** @type {NodeListOf<HTMLElement>} */
const holders = document.querySelectorAll("[data-player]");

for (const holder of holders) {
  /** @type {{settings: PlayerSettings, index: number, range: [number, number], scenes: string}} */
  const { settings, index, range, scenes } = JSON.parse(holder.dataset.player ?? "");
  const unpacked = Object.entries(await unpackScenes(scenes));
  const source = {
    scenes: new Map(unpacked.map(([at, scene]) => [Number(at), scene])),
    guesses: new Map(),
    range,
    reached() {},
    clicked() {},
  };
  new Player(holder, { ...settings, keyboard: holders.length === 1 }, source).moveTo(index);
}
