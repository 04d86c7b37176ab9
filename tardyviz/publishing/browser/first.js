// Stands in each page's head, and runs before all else.
{
  const { dataset } = document.documentElement;
  // Another site on this origin has another folder, and a site published again has the same.
  const own = `tardyviz[${new URL(".", location.href).pathname}].`;
  // On a course platform, scorm.js names the student instead.
  dataset.storage = window.frameElement?.getAttribute("data-storage") ?? own;
  if (location.protocol === "file:") dataset.unserved = "";
  // A cached page finds its scripts gone once the site has been published again.
  window.addEventListener(
    "error",
    ({ target }) => {
      const [{ type }] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
      if (target instanceof HTMLScriptElement && target.type === "module" && type !== "reload") location.reload();
    },
    true,
  );
}
