import { Checkbox, NativeSelect, Stack, Text, Title } from "@mantine/core";
import { EVERY_SHEET, EVERY_SITE, type ColumnChoice, type ReadOptions } from "../../../src-shared/model/reading.ts";
import { hasDates, headingOf, kindLabels, restructured, shapeLabels, withColumn } from "./choices.ts";
import classes from "./import.module.css";
import { RecipeFile } from "./RecipeFile.tsx";
import type { Entry } from "./session.ts";

const dateOrders = { dmy: "Day, month, year", mdy: "Month, day, year", ymd: "Year, month, day" };
const decimalMarks = { ".": "Point: 1,234.5", ",": "Comma: 1.234,5" };
const encodings = {
  "utf-8": "Unicode (UTF-8)",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1257": "Baltic",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-874": "Thai",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  macintosh: "Old Mac",
  cp850: "DOS",
};
const AUTOMATIC = "Work it out";

/** The words for leaving a choice to trayplan, with what it has found while the choice is left to it. */
const found = <Key extends string>(labels: Record<Key, string>, inRecipe?: Key | null, chosen?: Key) =>
  inRecipe && !chosen ? `Found: ${labels[inRecipe].toLowerCase()}` : AUTOMATIC;

/** Each guess about a file, open to correction. */
export function ReadingChoices({ entry, onChoose }: { entry: Entry; onChoose: (options: ReadOptions) => void }) {
  const { options, preview } = entry;
  const kind = options.kind ?? preview?.kind;
  const dated = kind === undefined || hasDates(kind);
  const used = preview?.sheets.filter((sheet) => sheet.used) ?? [];
  const itself = (names: readonly string[]) => names.map((name): [string, string] => [name, name]);
  // A role that the user has touched stays in view, even when it is emptied.
  const isInView = ({ role, required, heading }: ColumnChoice) =>
    required || heading !== null || role in (options.columns ?? {});
  const columnChoices = (inView: boolean) =>
    preview?.columns
      .filter((column) => isInView(column) === inView)
      .map((column) => (
        <Choice
          key={column.role}
          label={`${column.label} column`}
          choices={itself([...new Set(preview.headings)].filter(Boolean))}
          none={!column.required ? "None" : headingOf(column, options) === null ? "Choose one" : null}
          value={headingOf(column, options) ?? undefined}
          onChange={(heading) => onChoose(withColumn(options, preview, column.role, heading ?? null))}
        />
      ));

  return (
    <Stack className={classes.choices} gap={6}>
      <div>
        <Title order={3}>How it is read</Title>
        <Text c="dimmed" size="xs">
          Correct any part: this recipe is remembered for the next export. Patient details are never shown or stored.
        </Text>
      </div>
      <Choice
        label="This file holds"
        choices={entriesOf(kindLabels)}
        none={kind ? null : AUTOMATIC}
        value={kind}
        onChange={(kind) => onChoose(restructured(options, { kind }))}
      />
      {preview && preview.sheets.length > 1 && (
        <Choice
          label="Sheet"
          choices={[...itself(preview.sheets.map(({ name }) => name)), [EVERY_SHEET, "Every sheet"]]}
          none={options.sheet === undefined && used.length > 1 ? `${used.length} sheets together` : AUTOMATIC}
          value={options.sheet ?? (used.length === 1 ? used[0].name : undefined)}
          onChange={(sheet) => onChoose(restructured(options, { sheet }))}
        />
      )}
      {preview && dated && (
        <Choice
          label="Layout"
          choices={entriesOf(shapeLabels)}
          none={null}
          value={options.shape ?? preview.shape}
          onChange={(shape) => onChoose(restructured(options, { shape }))}
        />
      )}
      {preview && preview.sites.length > 1 && (
        <Choice
          label="Site"
          choices={[...itself(preview.sites.map(({ name }) => name)), [EVERY_SITE, "All sites together"]]}
          none={(options.site ?? preview.recipe.site) === null ? "Choose one" : null}
          value={options.site ?? preview.recipe.site ?? undefined}
          onChange={(site) => onChoose({ ...options, site })}
        />
      )}
      {columnChoices(true)}
      {dated && (
        <Checkbox
          size="xs"
          mt={4}
          label="These are procedures: use preference cards"
          checked={options.useCards ?? preview?.usesCards ?? false}
          onChange={({ target }) => onChoose({ ...options, useCards: target.checked })}
        />
      )}
      {preview?.columns.some((column) => !isInView(column)) && (
        <details className={classes.more}>
          <summary>Columns that were not found</summary>
          <Stack gap={6} mt={4}>
            {columnChoices(false)}
          </Stack>
        </details>
      )}
      <details className={classes.more}>
        <summary>Dates, decimals and letters</summary>
        <Stack gap={10} mt={8}>
          {dated && (
            <Choice
              label="Order of dates"
              choices={entriesOf(dateOrders)}
              none={found(dateOrders, preview?.recipe.dateOrder, options.dateOrder)}
              value={options.dateOrder}
              onChange={(dateOrder) => onChoose({ ...options, dateOrder })}
            />
          )}
          <Choice
            label="Decimal mark"
            choices={entriesOf(decimalMarks)}
            none={found(decimalMarks, preview?.recipe.decimalMark, options.decimalMark)}
            value={options.decimalMark}
            onChange={(decimalMark) => onChoose({ ...options, decimalMark })}
          />
          <Choice<string>
            label="Letters of a text file"
            choices={entriesOf(encodings)}
            value={options.encoding}
            onChange={(encoding) => onChoose({ ...options, encoding })}
          />
        </Stack>
      </details>
      <RecipeFile current={preview?.recipe} onUse={(recipe) => onChoose({ recipe })} />
    </Stack>
  );
}

const entriesOf = <Key extends string>(labels: Record<Key, string>) => Object.entries(labels) as [Key, string][];

interface ChoiceProps<Value extends string> {
  label: string;
  choices: [Value, string][];
  /** What no value is called, or null where there must be one. */
  none?: string | null;
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
}

function Choice<Value extends string>({ label, choices, none = AUTOMATIC, value, onChange }: ChoiceProps<Value>) {
  const isListed = value === undefined || choices.some(([choice]) => choice === value);
  const all = [...(none === null ? [] : [["", none]]), ...choices, ...(isListed ? [] : [[value, value]])];
  return (
    <NativeSelect
      size="xs"
      label={label}
      data={all.map(([value, label]) => ({ value, label }))}
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value === "" ? undefined : (target.value as Value))}
    />
  );
}
