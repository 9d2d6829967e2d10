// Work that survives a reload. A browser may refuse storage, and the page then goes on without it.
import { byId } from './dom.js';

const PREFIX = 'paratab:';
/** What could not be stored. @type {Map<string, string>} */
const unsaved = new Map();

/** Always asks the storage, since another tab may have written. @param {string} key */
export function recall(key) {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? '';
  } catch {
    return '';
  }
}

export const isAllStored = () => ![...unsaved.values()].some(Boolean);

/** @param {string} key @param {string} text If it is empty, the key is forgotten. */
export function keep(key, text) {
  unsaved.delete(key);
  // This change may make room for what did not fit before.
  for (const [oneKey, oneText] of [[key, text], ...unsaved]) {
    try {
      if (oneText) localStorage.setItem(PREFIX + oneKey, oneText);
      else localStorage.removeItem(PREFIX + oneKey);
      unsaved.delete(oneKey);
    } catch {
      unsaved.set(oneKey, oneText);
    }
  }
  byId('no-storage').hidden = isAllStored();
}

/** Has the browser ask before it closes a page that holds the only copy of some work. */
export function guardUnstoredWork() {
  addEventListener('beforeunload', (event) => {
    if (!isAllStored()) event.preventDefault();
  });
}

/** @param {string} start */
export function keysFrom(start) {
  const keys = [...unsaved.keys()];
  try {
    const ours = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    keys.push(...ours.map((key) => key.slice(PREFIX.length)));
  } catch {
    // Then nothing was stored.
  }
  return [...new Set(keys)].filter((key) => key.startsWith(start) && recall(key));
}

/** @param {(key: string) => void} listener */
export function onChangeInOtherTab(listener) {
  addEventListener('storage', ({ key }) => listener(key?.slice(PREFIX.length) ?? ''));
}

/** What this tab alone was doing. It outlasts a reload, but not the tab. */
export const thisTab = {
  get state() {
    try {
      return sessionStorage.getItem(PREFIX) ?? '';
    } catch {
      return '';
    }
  },
  set state(text) {
    try {
      sessionStorage.setItem(PREFIX, text);
    } catch {
      // A reload then asks again whose work this is.
    }
  },
};
