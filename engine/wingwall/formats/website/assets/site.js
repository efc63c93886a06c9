"use strict";
(() => {
  const root = document.documentElement;
  const byId = (id) => document.getElementById(id);
  const MOST_RESULTS = 30;

  // Storage may be refused for a page on disk. The window's name lasts from page to page regardless.
  function showUnits(units) {
    root.dataset.units = units;
    for (const button of byId("units").children) button.setAttribute("aria-pressed", button.value === units);
  }
  if (byId("units")) showUnits(/^units=(us|si)$/.exec(window.name)?.[1] ?? root.dataset.units);
  byId("units")?.addEventListener("click", ({ target }) => {
    if (!target.value) return;
    window.name = `units=${target.value}`;
    showUnits(target.value);
  });

  function showMenu(open) {
    byId("contents").classList.toggle("open", open);
    byId("menu").setAttribute("aria-expanded", open);
  }
  byId("menu").addEventListener("click", () => showMenu(!byId("contents").classList.contains("open")));
  byId("contents").addEventListener("click", () => showMenu(false));

  const sections = new Map();
  let isLoaded = false;
  window.wingwallIndex = (entries) => {
    for (const entry of entries) sections.set(entry[0], entry);
    search();
  };
  // From the live preview.
  document.addEventListener("rebuilt", () => {
    sections.clear();
    isLoaded = false;
    if (document.activeElement === byId("search") || !byId("found").hidden) loadIndex();
  });

  function loadIndex() {
    if (isLoaded) return;
    isLoaded = true;
    const chapters = [...document.querySelectorAll("#chapters > li > a")];
    const folders = chapters.map((link) => link.getAttribute("href").replace(/chapter\.html$/, ""));
    for (const folder of [root.dataset.up, ...folders]) {
      document.head.append(Object.assign(document.createElement("script"), { src: `${folder}search.js`, async: false }));
    }
  }

  function element(tag, text, properties) {
    return Object.assign(document.createElement(tag), { textContent: text }, properties);
  }

  function search() {
    const terms = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
    const count = (text) => terms.filter((term) => text.toLowerCase().includes(term)).length;
    const hasAll = (section) => count(section.slice(1).join(" ")) === terms.length;
    const hits = terms.length ? [...sections.values()].filter(hasAll) : [];
    hits.sort((a, b) => count(`${b[1]} ${b[2]}`) - count(`${a[1]} ${a[2]}`));
    const rows = hits.slice(0, MOST_RESULTS).map(([href, page, title, words]) => {
      const start = Math.max(0, words.toLowerCase().indexOf(terms.at(-1)) - 40);
      const row = element("p", "");
      row.append(
        element("a", page === title ? page : `${page}: ${title}`, { href: root.dataset.up + href }),
        element("small", `${start ? "…" : ""}${words.slice(start, start + 140)}`),
      );
      return row;
    });
    const total = hits.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ${hits.length}` : `${hits.length} found`;
    byId("found").replaceChildren(element("small", total), ...rows);
    byId("found").hidden = !terms.length;
  }

  byId("search").addEventListener("focus", loadIndex);
  byId("search").addEventListener("input", search);
  byId("found").addEventListener("click", () => (byId("found").hidden = true));
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target === byId("search");
    if (event.key === "Escape") {
      byId("found").hidden = true;
    } else if (event.key === "/" && !isTyping) {
      event.preventDefault();
      byId("search").focus();
    } else if (isTyping && (event.key === "Enter" || event.key === "ArrowDown")) {
      event.preventDefault();
      byId("found").querySelector("a")?.[event.key === "Enter" ? "click" : "focus"]();
    }
  });
})();
