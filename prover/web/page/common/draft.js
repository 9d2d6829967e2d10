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
    this.#versions = [...this.#replaced, recall(key)];
    this.#position = this.#versions.length - 1;
  }

  get text() {
    this.#catchUp();
    return this.#versions[this.#position];
  }

  /** What another tab has stored counts as the newest version. */
  #catchUp() {
    const stored = recall(this.key);
    if (stored !== this.#versions[this.#position]) this.#add(stored);
  }

  /** @param {number} steps Back, if negative. */
  canTravel(steps) {
    return this.#versions[this.#position + steps] !== undefined;
  }

  /** @param {number} steps */
  travel(steps) {
    this.#catchUp();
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
    const replaced = this.#replaced;
    if (this.text && this.text !== text && !replaced.includes(this.text))
      keep(this.#keyOfReplaced(replaced.length), this.text);
    this.record(text);
  }

  /** All the work that was dropped, with the oldest first. */
  get #replaced() {
    const texts = [];
    while (recall(this.#keyOfReplaced(texts.length)))
      texts.push(recall(this.#keyOfReplaced(texts.length)));
    return texts;
  }

  /** @param {number} place */
  #keyOfReplaced(place) {
    return `${this.key}:replaced${place || ''}`;
  }

  /** @param {string} text */
  #add(text) {
    this.#position += 1;
    this.#versions.splice(this.#position, Infinity, text);
  }
}
