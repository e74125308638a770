// Installs the service worker, and moves to a new version of the page at a moment that loses nothing.

import { button, find } from "./dom.js";

export async function keepOffline() {
  const { serviceWorker } = navigator;
  let controlled = Boolean(serviceWorker.controller);
  // The old version's files are gone once the new one takes over, so every open tab must reload.
  serviceWorker.addEventListener("controllerchange", () => {
    if (controlled) location.reload();
    controlled = true;
  });
  const registration = await serviceWorker.register("service-worker.js");
  const notice = find("#update", HTMLElement);
  const update = () => registration.waiting?.postMessage("take over");
  button(notice, "update", update);
  if (controlled) update(); // It was fetched during an earlier visit, and this one has only just begun.
  const watch = () => registration.installing?.addEventListener("statechange", () => {
    notice.hidden = !(controlled && registration.waiting);
  });
  watch();
  registration.addEventListener("updatefound", watch);
  // An installed page may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}
