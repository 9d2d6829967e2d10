// Work that survives a reload. A browser may refuse storage, and the page then goes on without it.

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

/** @param {string} key @param {string} text If it is empty, the key is forgotten. */
export function keep(key, text) {
  try {
    if (text) localStorage.setItem(PREFIX + key, text);
    else localStorage.removeItem(PREFIX + key);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
    document.getElementById('no-storage')?.removeAttribute('hidden');
  }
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
  return [...new Set(keys)].filter((key) => key.startsWith(start));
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
