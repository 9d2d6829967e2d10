// One piece of work, stored at each change, with the versions that Undo and Redo go through.
import { keep, recall } from './storage.js';

/** @type {Map<string, Draft>} */
const drafts = new Map();

export class Draft {
  /** @type {string[]} */
  #versions;
  #position;
  key;

  /** The versions last as long as the page, whatever is on show. @param {string} key */
  static of(key) {
    const draft = drafts.get(key) ?? new Draft(key);
    drafts.set(key, draft);
    return draft;
  }

  /** @param {string} start Of the keys. */
  static forget(start) {
    for (const key of drafts.keys()) if (key.startsWith(start)) drafts.delete(key);
  }

  /** @param {string} key */
  constructor(key) {
    this.key = key;
    this.#versions = [recall(`${key}:replaced`)].filter(Boolean).concat(recall(key));
    this.#position = this.#versions.length - 1;
  }

  /** What another tab has stored counts as the newest version. */
  get text() {
    const stored = recall(this.key);
    if (stored !== this.#versions[this.#position]) this.#add(stored);
    return stored;
  }

  /** @param {number} steps Back, if negative. */
  canTravel(steps) {
    return this.#versions[this.#position + steps] !== undefined;
  }

  /** @param {number} steps */
  travel(steps) {
    if (!this.canTravel(steps)) return;
    this.#position += steps;
    keep(this.key, this.#versions[this.#position]);
  }

  /** @param {string} text */
  record(text) {
    if (text === this.text) return;
    this.#add(text);
    keep(this.key, text);
  }

  /** Changes the current version, as typing does. @param {string} text */
  amend(text) {
    this.#versions[this.#position] = text;
    keep(this.key, text);
  }

  /** Drops the work for something else. That can be undone even after a reload. @param {string} text */
  replace(text) {
    if (this.text && this.text !== text) keep(`${this.key}:replaced`, this.text);
    this.record(text);
  }

  /** @param {string} text */
  #add(text) {
    this.#position += 1;
    this.#versions.splice(this.#position, Infinity, text);
  }
}
