// What the page shows of each command's value: the service's format `view`. How a request is put is in
// commands.d.ts.

export interface Question {
  logic: string;
  rules: string;
  problem: string;
  /** Of a problem with `⊣⊢`: 0, the default, is from left to right, and 1 is the other way. */
  direction?: number;
  /** It comes from an assignment, and must keep the meaning that it has there. */
  isStored?: boolean;
}

export interface Reading {
  directions: string[];
  note: string;
  /** The problem with its sides swapped, if it has two directions. */
  swapped?: string;
}

/** In its texts, an index stands between U+0001 (lowered) or U+0002 (raised) and U+0003. */
export interface Rule {
  premises: string[];
  /** None if the rule closes its branch. */
  branches: string[][];
  where: string;
}

/** A connective's table. A row starts with the values of all its arguments but the last. */
export interface ConnectiveTable {
  head: string;
  letter: string;
  columns: string[];
  rows: string[][];
  arguments: number;
  /** For each entry, row by row. */
  marked?: boolean[];
}

export type Key = { label: string; meaning: string }[];

/** Each as its name and its schema. */
export type Axioms = [string, string][];

export interface Sheet {
  axioms: Axioms;
  key: Key;
  abbreviations: string[];
  tables: ConnectiveTable[];
  sections: { title: string; rules: Rule[] }[];
  note: string;
}

export interface Explanation {
  why: string;
  name?: string;
  rule?: Rule;
  letters?: [string, string][];
  table?: ConnectiveTable;
}

/** Lines go by their numbers. The end of a branch has its leaf in `lines`. */
export interface Step extends Explanation {
  kind: 'start' | 'step' | 'close' | 'open';
  lines: number[];
  cites?: number[];
}

/** A picture of a tableau. Work that has a mistake, or is not checked, has no `steps`. */
export interface Lesson {
  svg: string;
  key: Key;
  steps: Step[];
}

export interface ModelRow {
  formula: string;
  value: string;
  meaning: string;
}

export interface Model {
  title: string;
  decisive: ModelRow[];
  others: ModelRow[];
  notes: string[];
  worlds?: Worlds | null;
}

export interface Worlds {
  names: string[];
  /** A formula, and its value at each world. */
  rows: string[][];
  svg: string;
  note: string;
}

export interface Proof {
  /** Of the lemmas and the main tableau, if there are lemmas. */
  titles: string[];
  compactOnly: boolean;
  verdict: string;
  logic: string;
  closed: boolean;
  isUnknown: boolean;
  /** Whether the problem holds as it was typed, if that was with `⊬`. */
  claim?: string;
  lines: number;
  limit?: string;
  lesson?: Lesson;
  model?: Model;
}

export interface TruthTable {
  columns: { formula: string; role: string }[];
  rows: { values: string[]; firstNew: number; marked: boolean; struck: string }[];
  mark: string;
  /** Empty unless it is unproved that the rows extend to all formulas. */
  caveat: string;
}

export interface Recovery {
  verdict: string;
  sets: string[][];
  remarks: string[];
}

/** An invalid problem has a `count` of 0, and a very long derivation has no `lines`. */
export interface Derivation {
  count: number;
  legend: string[];
  /** `cites` has positions in this list. */
  lines: { formula: string; reason: string; depth: number; opens: boolean; cites: number[] }[];
  remarks: string[];
}

export interface LawGrid {
  logics: string[];
  rows: {
    name: string;
    law: string;
    /** `note` counts from 1, and is 0 for none. */
    cells: { sign: 'holds' | 'fails' | 'unknown' | 'unstated'; note: number; isPartial: boolean }[];
  }[];
  notes: string[];
  remarks: string[];
}

/** The first line has the parent 0. */
export interface WorkLine {
  number: number;
  text: string;
  parent: number;
  /** On the branch that this line ends, if it is unfinished. */
  used: number[];
  unfinished: boolean;
  parts: string[];
}

/** What a step can be clicked together from. Only a calculus with cuts has `subformulas`. */
export interface Palette {
  lines: WorkLine[];
  isCompact: boolean;
  values: string[];
  labels: string[];
  subformulas: string[];
}

export type Reveal = 'nothing' | 'correctness' | 'everything';

export interface Review {
  work: string;
  mistakes: string[];
  palette?: Palette;
  /** Present if clicks use other rules than those that were asked for. */
  clicks?: { rules: string; note: string };
  lesson?: Lesson;
  /** Present once the tableau is finished and right. */
  verdict?: string;
  /** What that means for a problem that was typed with `⊬`. */
  claim?: string;
}

export interface Move {
  kind: 'step' | 'close' | 'open';
  leaf: number;
  cites: number[];
  branches: string[];
}

/** Something as the page shows it, and as an answer file has it. */
export interface Choice {
  shown: string;
  written: string;
}

export interface Grid {
  formulas: Choice[];
  values: Choice[];
  key: Key;
}

export interface Exercise extends Question {
  id: string;
  kind: 'tableau' | 'countermodel' | 'verdict' | 'table' | 'derivation' | 'manual';
  points: number;
  instructions: string;
  task: string;
  logicName: string;
  reading: string;
  /** Why its problem may have been meant as another. */
  doubts: string[];
  verdicts: Choice[];
  grid?: Grid | null;
  /** How to type the answer, where its kind does not settle that. */
  advice?: string;
  axioms?: Axioms;
}

/** Any two of these may be empty. */
export interface Student {
  name: string;
  id: string;
  email: string;
}

/** An answer file, with what it says of itself. */
export interface SavedAnswers {
  title: string;
  author: Student | null;
}

export interface Assignment {
  title: string;
  language: string;
  reveal: Reveal;
  students: Student[];
  /** Whose variant it is, if the file says. */
  owner: Student | null;
  exercises: Exercise[];
  /** The text of the student's own file, if the assignment has a roster. */
  variant?: string;
}

/** What tells assignments apart. Each exercise is a list of its parts. */
export interface Outline {
  title: string;
  exercises: string[][];
}

/** An edition that corrects the one at hand, or that it corrects. */
export interface Relative {
  key: string;
  title: string;
  /** For each exercise at hand, the parts of the relative's that asks the same. */
  counterparts: (string[] | null)[];
  /** The ids of the exercises at hand that have no counterpart. */
  changed: string[];
  /** Those whose counterpart has another id. */
  renumbered: string[];
}

export interface Recognition {
  /** It differs for any other title or exercises. */
  key: string;
  knownKeys: string[];
  label: string;
  relatives: Relative[];
  /** The exercises of other assignments that an earlier version of the page gave this label. */
  foreign: string[][];
}

/** An assignment's text, and whose variant is meant if it has a roster. */
export interface Handout {
  source: string;
  student: number;
}

export interface Check {
  outcome: 'right' | 'wrong' | 'unsure';
  score?: number;
  feedback: string[];
}

export interface Setting {
  title: string;
  logic: string;
  rules: string;
  seed: number;
  count: number;
  kinds: string[];
  reveal: string;
  roster?: ArrayBuffer;
}

export interface Markup {
  isHtml: boolean;
  source: string;
}

/** A text, an element's name with its attributes' names and values, or the end of an element. */
export type MarkupEvent = string | string[] | null;

/** The instructor's mark. It counts only for the exercise and the answer that were marked. */
export interface HandMark {
  student: string;
  id: string;
  exercise: string;
  answer: string;
  score: string;
  comment: string;
  /** Stands for both. A mark from an earlier version has none until its answer is seen again. */
  fingerprint?: string;
}

/** For students by their places in the table. With no score, it takes their marks back. */
export interface GivenMark {
  students: number[];
  score?: string;
  comment: string;
}

/** The page's marks together with a file's, in either of the ways to settle where they differ. */
export interface MergedMarks {
  count: number;
  /** Each is the page's mark and the file's. */
  conflicts: HandMark[][];
  keepingOurs: HandMark[];
  takingTheirs: HandMark[];
}

/** A cell of the table of scores. */
export interface Place {
  student: number;
  exercise: number;
}

export interface ClassReport {
  students: {
    name: string;
    scores: { score: string; status: 'final' | 'review' | 'by-hand' }[];
    total: string;
    isProvisional: boolean;
    flags: string[];
  }[];
  outOf: string;
  reviews: (Place & { isMarked: boolean })[];
  marks: HandMark[];
  hasGradebook: boolean;
  notes: string[];
}

export interface ClassAnswer {
  exercise: Exercise;
  /** The student asked for, and then all who gave the same answer. */
  authors: { name: string; student: number; marks: HandMark[] }[];
  /** The student's marks for an earlier answer, or for an earlier version of the exercise. */
  outdated: HandMark[];
  typed: string;
  doubt: string;
  reasons: string[];
  score: string;
}
