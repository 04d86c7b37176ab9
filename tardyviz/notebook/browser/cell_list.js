// The cells that are on show, in their order. They keep their elements while the local store changes.
import { CellView } from "./cells.js";
import { addElement } from "../../document/browser/elements.js";

const AT_ONCE = 2;

export class CellList {
  /** @type {Map<string, CellView>} */
  views = new Map();
  /** The same, in their order. @type {CellView[]} */
  shown = [];
  /** In view. A cell that is folded or scrolled past costs nothing. @type {Set<Element>} */
  wanted = new Set();
  loading = 0;

  /** @param {HTMLElement} parent @param {import("./outline.js").Outline} outline */
  constructor(parent, outline) {
    this.outline = outline;
    this.root = addElement(parent, "div", { className: "cells" });
    /** @type {IntersectionObserverInit & {scrollMargin: string}} */
    const ahead = { rootMargin: "400px", scrollMargin: "400px" };
    this.observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) this.wanted[isIntersecting ? "add" : "delete"](target);
      this.loadWanted();
    }, ahead);
  }

  loadWanted() {
    for (const view of this.views.values()) {
      if (this.loading >= AT_ONCE) return;
      if (view.loaded === (view.cell.link ?? "") || !this.wanted.has(view.body)) continue;
      this.loading++;
      view.load().finally(() => {
        this.loading--;
        this.loadWanted();
      });
    }
  }

  /** @param {import("./cells.js").Listed[]} cells */
  show(cells) {
    const [ids, focused] = [new Set(cells.map(({ cell }) => cell.id)), document.activeElement];
    for (const [id, view] of this.views) {
      if (ids.has(id)) continue;
      this.observer.unobserve(view.body);
      this.wanted.delete(view.body);
      this.views.delete(id);
      view.close();
    }
    this.shown = cells.map((listed, position) => {
      const { cell } = listed;
      const view = this.views.get(cell.id) ?? new CellView(cell, this.outline);
      if (!this.views.has(cell.id)) this.observer.observe(view.body);
      this.views.set(cell.id, view);
      view.show(listed);
      if (this.root.children[position] !== view.root)
        this.root.insertBefore(view.root, this.root.children[position] ?? null);
      return view;
    });
    this.loadWanted();
    // Moving an element takes the focus from it.
    if (focused instanceof HTMLElement && focused !== document.activeElement && focused.isConnected) focused.focus();
  }

  /** @param {EventTarget | null} target */
  viewAt(target) {
    return this.shown.find(({ root }) => target instanceof Node && root.contains(target));
  }
}
