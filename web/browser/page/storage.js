// What the page remembers is kept in localStorage, as JSON objects that each carry a version.
// doc/browser.md describes them, and every later page must go on reading them.

const version = 1;

/** The stored object; an empty one if it is damaged, or the browser forbids storage.
 * @param {string} key */
function stored(key) {
  try {
    return Object(JSON.parse(localStorage.getItem(key) ?? "{}"));
  } catch {
    return {};
  }
}

/** The fields saved under `key`, unchecked; none if they are of another version.
 * @param {string} key @returns {Record<string, unknown>} */
export function recall(key) {
  const found = stored(key);
  return found.version === version ? found : {};
}

/**
 * Saves `fields`, unless that would destroy what a later version of the page has saved. Returns false
 * if it did not, as when storage is full or forbidden.
 * @param {string} key @param {object} fields
 */
export function remember(key, fields) {
  if (stored(key).version > version) return false;
  try {
    localStorage.setItem(key, JSON.stringify({ version, ...fields }));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} prefix */
export function keysWith(prefix) {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
