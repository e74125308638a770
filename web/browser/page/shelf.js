// Keeps the worker's costly tables in IndexedDB, each as a blob with the bytes of a table file.
//
// The module reads in the middle of a call, when nothing can be awaited. So we fetch handles on all
// the blobs at the start, which reads none of their bytes, and a worker may read a blob synchronously.

/** @import { Shelf } from "./module/cubeweb.js" */
/** @typedef {{name: string, blob: Blob, saved: number}} Kept */

/** Beyond this, the tables that were saved first are removed. */
const mostBytes = 400e6;
/** A database that has not opened by then is done without. */
const patienceMilliseconds = 1500;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const resultOf = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

/** @returns {Shelf & {ready: Promise<unknown>}} */
export function openShelf() {
  /** @type {Map<string, Kept>} */
  const kept = new Map();
  /** @type {IDBDatabase | undefined} */
  let database;
  /** Each read of a blob costs a millisecond or two, so we read one whole, and hold it to the end of the
   * call.
   * @type {{blob: Blob, bytes: ArrayBuffer} | undefined} */
  let inHand;

  async function open() {
    const opening = indexedDB.open("cubeweb", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("tables", { keyPath: "name" });
    database = await resultOf(opening);
    database.onversionchange = () => database?.close();
    /** @type {Kept[]} */
    const all = await resultOf(database.transaction("tables").objectStore("tables").getAll());
    for (const table of all.sort((a, b) => a.saved - b.saved)) kept.set(table.name, table);
  }

  return {
    ready: Promise.race([
      open().catch(() => {}), new Promise((resolve) => { setTimeout(resolve, patienceMilliseconds); })]),
    size: (name) => kept.get(name)?.blob.size ?? 0,
    read(name, offset, into) {
      const { blob } = /** @type {Kept} */ (kept.get(name));
      if (inHand?.blob !== blob) {
        inHand = { blob, bytes: new FileReaderSync().readAsArrayBuffer(blob) };
        setTimeout(() => { inHand = undefined; });
      }
      into.set(new Uint8Array(inHand.bytes, offset, into.length));
    },
    write(name, pieces) {
      if (!database) return;
      const table = { name, blob: new Blob(/** @type {BlobPart[]} */ (pieces)), saved: Date.now() };
      const transaction = database.transaction("tables", "readwrite");
      const store = transaction.objectStore("tables");
      kept.delete(name);
      let bytes = [...kept.values(), table].reduce((sum, { blob }) => sum + blob.size, 0);
      for (const old of kept.values()) {
        if (bytes <= mostBytes) break;
        bytes -= old.blob.size;
        kept.delete(old.name);
        store.delete(old.name);
      }
      kept.set(name, table);
      store.put(table);
      transaction.onabort = () => kept.delete(name);
      transaction.commit(); // At once, for the worker may be busy for a long time yet.
    },
  };
}
