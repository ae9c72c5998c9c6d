import type { FileKind, ReadOptions } from "../../../src-shared/model/reading.ts";
import type { Recipe } from "../../../src-shared/model/recipe.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Reading } from "../../importing/index.ts";

export interface InputFile {
  name: string;
  /** Read when it is needed, so that only one file's bytes are held at a time. */
  bytes: () => Uint8Array;
}

/** The files that one command names. */
export interface Inputs {
  logs: InputFile[];
  bookings?: InputFile;
  sets?: InputFile;
  cards?: InputFile;
  /** How to read the logs and the bookings. */
  options: ReadOptions;
  skipBadRows: boolean;
  /** Refuse whatever the app would ask about. */
  strict?: boolean;
  add: boolean;
}

/** A script's link to whoever runs it. */
export interface Console {
  notice: (text: string) => void;
  task: Task;
}

/** Each file with its options, cards first. Columns, sheets and dates are named for the logs and bookings alone. */
export function filesOf({ logs, bookings, sets, cards, options }: Inputs): { file: InputFile; options: ReadOptions }[] {
  const { encoding, decimalMark, site, recipe } = options;
  const isList = recipe?.kind === "sets" || recipe?.kind === "cards";
  const served = { sets, cards, log: logs.at(0) ?? bookings, bookings: bookings ?? logs.at(0) };
  if (recipe && !served[recipe.kind]) throw new Refusal(`The recipe is for a ${recipe.kind} file, and none is named.`);
  const list = (file: InputFile | undefined, kind: FileKind) =>
    file
      ? [{ file, options: { kind, encoding, decimalMark, site, recipe: recipe?.kind === kind ? recipe : undefined } }]
      : [];
  const dated = (file: InputFile, kind: FileKind) => ({
    file,
    options: { ...options, kind, useCards: cards ? true : options.useCards, recipe: isList ? undefined : recipe },
  });
  return [
    ...list(cards, "cards"),
    ...list(sets, "sets"),
    ...logs.map((file) => dated(file, "log")),
    ...(bookings ? [dated(bookings, "bookings")] : []),
  ];
}

/** Reads the files and stores nothing. A question or a bad row is a refusal. */
export async function readInputs(inputs: Inputs, storedCards: CardLine[], { notice, task }: Console) {
  const files = filesOf(inputs);
  if (files.length === 0) return [];
  const { noticesOf, openFile, readFile, requireClean } = await import("../../importing/index.ts");
  let cards = storedCards;
  return files.map(({ file, options }): Reading => {
    const opened = openFile({ name: file.name, bytes: file.bytes() }, task);
    const reading = readFile(opened, options, { cards, remembered: () => undefined }, task);
    requireClean(reading.preview, inputs);
    noticesOf(reading.preview).forEach((line) => notice(line));
    if (options.kind === "cards") cards = reading.cards;
    return reading;
  });
}

/** The recipe that is proposed for a file. What it leaves open, or only assumes, is said in notices. */
export async function recipeOf(file: InputFile, inputs: Inputs, console: Console): Promise<Recipe> {
  const { openFile, readFile, questionsOf, requireClean } = await import("../../importing/index.ts");
  const { cards: cardsFile, options, strict } = inputs;
  const { encoding, decimalMark } = options;
  const read = await readInputs({ ...inputs, logs: [], options: { encoding, decimalMark } }, [], console);
  const opened = openFile({ name: file.name, bytes: file.bytes() }, console.task);
  const context = { cards: read.flatMap(({ cards }) => cards), remembered: () => undefined };
  const { preview } = readFile(opened, { ...options, useCards: cardsFile && true }, context, console.task);
  if (strict) requireClean(preview, inputs);
  for (const line of questionsOf([...preview.questions, ...preview.doubts])) console.notice(`${file.name}: ${line}`);
  return preview.recipe;
}
