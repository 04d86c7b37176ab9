// The cells that are on show, in their order. They keep their elements while the local store changes.
import { liveBooks, restoreCell } from "./books.js";
import { CellView } from "./cells.js";
import { addButton, addElement } from "../../document/browser/elements.js";

const AT_ONCE = 2;

export class CellList {
  /** @type {Map<string, CellView>} */
  views = new Map();
  /** In view, and not yet fetched. A cell that is scrolled past costs nothing. @type {Set<Element>} */
  wanted = new Set();
  loading = 0;

  /** @param {HTMLElement} parent */
  constructor(parent) {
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
      if (view.seen || !this.wanted.delete(view.root)) continue;
      this.loading++;
      view.load().finally(() => {
        this.loading--;
        this.loadWanted();
      });
    }
  }

  /** @param {{cell: import("./books.js").Cell, index: number}[]} cells */
  show(cells) {
    const [ids, books, focused] = [new Set(cells.map(({ cell }) => cell.id)), liveBooks(), document.activeElement];
    for (const [id, view] of this.views) {
      if (ids.has(id)) continue;
      this.observer.unobserve(view.root);
      this.views.delete(id);
      view.close();
    }
    cells.forEach(({ cell, index }, position) => {
      const view = this.views.get(cell.id) ?? new CellView(cell, (id) => this.offerRestoring(id));
      if (!this.views.has(cell.id)) this.observer.observe(view.root);
      this.views.set(cell.id, view);
      view.show(cell, index, books);
      if (this.root.children[position] !== view.root)
        this.root.insertBefore(view.root, this.root.children[position] ?? null);
    });
    // Moving an element takes the focus from it.
    if (focused instanceof HTMLElement && focused !== document.activeElement && focused.isConnected) focused.focus();
  }

  /** @param {string} id */
  offerRestoring(id) {
    this.offer?.remove();
    const offer = (this.offer = addElement(this.root.parentElement ?? this.root, "div", {
      className: "floating row",
      role: "status",
    }));
    offer.append("The cell is deleted.");
    addButton(offer, "Bring it back", () => {
      restoreCell(id);
      offer.remove();
    });
    setTimeout(() => offer.remove(), 8000);
  }
}
