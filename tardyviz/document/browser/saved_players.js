// Players whose scenes are all in the page, as document/html.py writes them.
import { Player } from "./player.js";
import { unpackScenes } from "./elements.js";

/** @param {ParentNode} parent @param {boolean} keyboard Whether a lone player takes the page's arrow keys. */
export function startPlayers(parent, keyboard) {
  const holders = /** @type {HTMLElement[]} */ ([...parent.querySelectorAll("[data-player]")]);
  return Promise.all(
    holders.map(async (holder) => {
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
      const player = new Player(holder, { ...settings, keyboard: keyboard && holders.length === 1 }, source);
      player.moveTo(index);
      return player;
    }),
  );
}

/** The script of a saved file. */
export const startHandout = () => startPlayers(document, true);
