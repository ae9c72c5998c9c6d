import { createFormat, type Format, type FormatSettings } from "../../src-shared/format.ts";

/** The service's messages also serve the command line, whose flags mean nothing on a screen. */
export function screenFormat(settings: FormatSettings): Format {
  const format = createFormat(settings);
  return { ...format, message: (text) => format.message(text.replace(/ \(--[a-z][^)]*\)/g, "")) };
}
