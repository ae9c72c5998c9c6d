const escape = (character: string) => `\\${(character.codePointAt(0) ?? 0).toString(16).padStart(6, "0")} `;

/** Text as a CSS string. Everything but letters and digits is escaped, so no text can end the string. */
export const cssString = (text: string): string => `"${text.replace(/[^A-Za-z0-9]/gu, escape)}"`;
