// Moves the answers that version 2 of the page stored to where they are stored now.
import { Draft } from '../common/draft.js';
import { isAllStored, keep, keysFrom, recall } from '../common/storage.js';
import { StoredWork } from './stored_work.js';

/** @typedef {import('../common/protocol').Outline & {label: string, key: string}} KnownEdition */

/** @param {string} oldKey @param {string} newKey @returns {string[]} The keys that it copied. */
function copyAnswer(oldKey, newKey) {
  const keys = keysFrom(oldKey);
  for (const key of keys) {
    const place = newKey + key.slice(oldKey.length);
    if (!recall(place)) keep(place, recall(key));
  }
  // If both versions of the page have been in use, Undo reaches the older one's answer.
  const [old, current] = [recall(oldKey), recall(newKey)];
  if (old && old !== current) for (const text of [old, current]) Draft.of(newKey).replace(text);
  return keys;
}

/** Version 2 stored one answer for all the editions with a label. Each now gets a copy. @param {KnownEdition[]} editions */
export function moveWorkOfVersion2(editions) {
  const copied = [];
  for (const { label, key, exercises } of editions) {
    for (const name of keysFrom(`work:${label}[`).filter((one) => one.endsWith(']student'))) {
      const start = name.slice(0, -'student'.length);
      const work = new StoredWork(key, JSON.parse(recall(name)));
      for (const parts of exercises)
        copied.push(...copyAnswer(start + JSON.stringify(parts), work.keyOf(parts)));
      if (work.hasAnswers) work.note({});
    }
  }
  if (!isAllStored()) return;
  for (const key of copied) keep(key, '');
  for (const name of keysFrom('work:').filter((one) => one.endsWith(']student')))
    if (keysFrom(name.slice(0, -'student'.length)).length === 1) keep(name, '');
}
