// A site has a file for each stage, so “dp?v=3&stage=swap&step=2” is “dp-swap.html?step=2” there.

/**
 * A page, as `Site.outline` lists it.
 * @typedef {object} Listed
 * @property {string} file
 * @property {string} address
 * @property {string} route
 * @property {string} slug
 * @property {string | null} read The key of its mark of progress, if it gets one.
 * @property {string | null} practice The key of the answer to the question that a teacher chose.
 */

/** Names the lesson, in the address of a page that the site lacks. */
const LACKING = "lesson";

/** @param {string} address @returns {[route: string, parameters: URLSearchParams]} */
export function partsOf(address) {
  const [, path, query] = /^([^?]*)(.*)$/.exec(address) ?? [];
  return [path.replace("./", "") || "home", new URLSearchParams(query)];
}

export class Addresses {
  /** @param {Listed[]} pages */
  constructor(pages) {
    this.pages = pages;
  }

  /** That one, or else the nearest. @param {string} route @param {string | null | undefined} slug */
  pageAt(route, slug) {
    const lesson = this.pages.filter((page) => page.route === route);
    return lesson.find((page) => page.slug === slug) ?? lesson[0] ?? this.pages[0];
  }

  /** @param {string} address */
  urlOf(address) {
    const [route, given] = partsOf(address);
    const page = this.pageAt(route, given.get("stage"));
    if (page.route !== route && given.size) given.set(LACKING, route);
    for (const [name, value] of partsOf(page.address)[1]) if (given.get(name) === value) given.delete(name);
    return given.size ? `${page.file}?${given}` : page.file;
  }

  /** @param {string} url */
  addressOf(url) {
    const [file, given] = partsOf(url);
    const page = this.pages.find((each) => each.file === file);
    if (!page) return url;
    const [path] = page.address.split("?");
    const route = given.get(LACKING) ?? path;
    given.delete(LACKING);
    const parameters = Object.fromEntries([...partsOf(page.address)[1], ...given]);
    return `${route}?${new URLSearchParams(parameters)}`;
  }

  /** A file's bare name only leads there, and leaves the reader's work as it is. */
  arrival() {
    return location.search ? "open" : "go";
  }
}
