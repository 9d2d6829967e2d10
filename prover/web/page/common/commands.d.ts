// The commands that the page puts to the compiled core. Options have their names on the command line.
import type * as View from './protocol';

export interface Delivery {
  /** Each by its name, beside the user's logic files. */
  files?: [string, string | ArrayBuffer][];
  /** The format and other options to write in. Without any, nothing is written. */
  layout?: object;
  /** A name under which the worker keeps the reply. An option `{kept: name}` then stands for it. */
  keep?: string;
}

export interface Reply {
  bytes: Uint8Array<ArrayBuffer>;
  notes: string[];
  /** Of the tableau or derivation. */
  lines: number;
}

interface Work {
  work: string;
  reveal: View.Reveal;
}

interface Marked {
  submissions: { kept: string };
  'kept-marks': View.HandMark[];
}

/** The options and the view of each. */
export interface Commands {
  logics: [object, { logics: { name: string; about: string }[] }];
  logic: [{ logic: string }, { name: string; about: string; notes: string[] }];
  read: [{ logic: string; problem: string }, View.Reading];
  prove: [object, View.Proof];
  derive: [object, View.Derivation];
  recover: [object, View.Recovery];
  compare: [object, View.LawGrid];
  table: [object, View.TruthTable];
  rules: [object, View.Sheet];
  review: [Work, View.Review];
  move: [Work & { move: View.Move }, View.Review];
  /** Each tells more than the one before. */
  hints: [Work & { leaf: number }, { hints: { text: string; step?: View.Explanation }[] }];
  /** An answer file may hold no assignment, and then `source` is empty. */
  open: [{ file: string }, { text: string; source: string; saved?: View.SavedAnswers }];
  split: [View.Handout & { text: string }, { answers: string[] }];
  assignment: [View.Handout, View.Assignment];
  recognise: [
    { edition: View.Outline; known: (View.Outline & { label: string })[] },
    View.Recognition,
  ];
  mark: [View.Handout & { exercise: number; answer: string }, View.Check];
  answers: [View.Handout & { author: View.Student; answers: string[] }, { text: string }];
  /** A note tells why the gradebook cannot be filled. */
  submissions: [
    object,
    { markup: View.Markup[]; resubmitted: string[]; headings: string[]; notes: string[] },
  ];
  grade: [Marked & { provisional: boolean }, View.ClassReport];
  giveMark: [Marked & View.GivenMark & { exercise: number }, { marks: View.HandMark[] }];
  readMarks: [Marked & { file: string }, View.MergedMarks];
  classAnswer: [Marked & View.Place, View.ClassAnswer];
}

export interface Core {
  HEAPU8: Uint8Array;
  allocateUTF8(text: string): number;
  _paratab_attach(size: number): number;
  _paratab_answer(request: number): number;
  _paratab_reply(): number;
  _free(address: number): void;
}

declare global {
  /** Emscripten's loader, which the bundler puts before worker.js. */
  function createCore(options: { wasmBinary: ArrayBuffer }): Promise<Core>;
  /** The zip library, which the bundler also puts there. */
  const PizZip: any;
}
