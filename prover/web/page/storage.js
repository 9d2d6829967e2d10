// Work that survives a reload. A browser may refuse storage, and the page then goes on without it.

/** @param {string} key @returns {string} Empty if nothing is kept. */
export function recall(key) {
  try {
    return localStorage.getItem(`paratab:${key}`) ?? '';
  } catch {
    return '';
  }
}

/** @param {string} key @param {string} text */
export function keep(key, text) {
  try {
    localStorage.setItem(`paratab:${key}`, text);
  } catch {
    document.getElementById('no-storage')?.removeAttribute('hidden');
  }
}
