"use strict";
// Swaps in the rebuilt page without losing the reader's place, and shows mistakes over the last good one.
(() => {
  let version = document.currentScript.dataset.version;
  const overlay = document.createElement("pre");
  overlay.id = "problems";
  overlay.setAttribute("role", "alert");
  overlay.hidden = true;
  overlay.style.cssText = `position: fixed; inset: auto 1rem 1rem; z-index: 9; max-height: 60vh; overflow: auto;
    margin: 0; padding: 1rem; border: 3px solid #c00000; background: #fff5f5; color: #1c2530; white-space: pre-wrap;`;
  const notice = document.createElement("p");
  notice.id = "behind";
  notice.setAttribute("role", "status");
  notice.hidden = true;
  notice.textContent = "Rebuilding: this page may be out of date.";
  notice.style.cssText = `position: fixed; inset: auto 1rem 1rem auto; z-index: 8; margin: 0; padding: 0.4rem 0.8rem;
    border: 2px solid #e69f00; background: #fff8e6; color: #1c2530;`;
  document.body.append(overlay, notice);
  // What stands round the text is not swapped in place. This is read before the site's own script changes it.
  const frameOf = (page) => page.documentElement.dataset.units + page.querySelector("header")?.innerHTML;
  const frame = frameOf(document);
  let shown = "";

  async function refresh() {
    const fresh = new DOMParser().parseFromString(await (await fetch(location.pathname)).text(), "text/html");
    if (!document.querySelector("nav") || frameOf(fresh) !== frame) return location.reload();
    for (const logo of document.querySelectorAll("header img")) logo.src = `${logo.src.split("?")[0]}?${Date.now()}`;
    document.dispatchEvent(new Event("rebuilt"));
    // A page that was made ahead comes again with the rest of the site.
    const whole = fresh.title + fresh.querySelector("main").innerHTML + fresh.querySelector("nav").innerHTML;
    if (whole === shown) return;
    shown = whole;
    document.title = fresh.title;
    for (const part of ["main", "nav"]) {
      document.querySelector(part).replaceChildren(...fresh.querySelector(part).childNodes);
    }
  }

  async function poll() {
    try {
      const state = await (await fetch(`/_preview.json?${location.pathname}`)).json();
      if (overlay.textContent !== state.problems) overlay.textContent = state.problems;
      overlay.hidden = !state.problems;
      if (state.version !== version) await refresh();
      version = state.version;
      notice.hidden = !state.is_behind;
      setTimeout(poll, 100);
    } catch {
      overlay.textContent = "The preview has stopped, so this page may be out of date.";
      overlay.hidden = false;
      setTimeout(poll, 3000);
    }
  }
  poll();
})();
