// Serves the page from the browser's cache, so that it needs no network once it has been loaded.
//
// The build puts the list of the page's files in front of this script, each with its digest. So a
// change to any file makes a new version of this one. That version fetches all its files into a cache
// of its own, and is used only if every digest matched: a visitor never gets a mixture of versions.

const service = /** @type {ServiceWorkerGlobalScope & {version: string, files: Record<string, string>}} */ (
  /** @type {unknown} */ (self));
const { scope } = service.registration;
const family = `cubeweb ${scope} `;
const cacheName = family + service.version;

/** @param {string} file */
const fetchChecked = (file) =>
  new Request(new URL(file, scope), { cache: "no-cache", integrity: service.files[file] });

service.addEventListener("install", (event) => event.waitUntil(
  caches.open(cacheName).then((cache) => cache.addAll(Object.keys(service.files).map(fetchChecked)))));

service.addEventListener("activate", (event) => event.waitUntil((async () => {
  for (const name of await caches.keys()) {
    if (name.startsWith(family) && name !== cacheName) await caches.delete(name);
  }
  await service.clients.claim();
})()));

// The page says when it is ready for the new version.
service.addEventListener("message", () => service.skipWaiting());

service.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const file = address.slice(scope.length) || "index.html";
  if (!address.startsWith(scope) || !Object.hasOwn(service.files, file)) return;
  event.respondWith((async () => {
    const found = await caches.match(new URL(file, scope), { cacheName }).catch(() => undefined);
    if (!found) return fetch(event.request);
    // Some hosts redirect index.html to its folder, and a redirected answer may not serve a navigation.
    return found.redirected ? new Response(found.body, found) : found;
  })());
});
