const locales = (
  "en-US en-GB en-CA en-AU en-NZ en-IE en-IN en-ZA fr-FR fr-CA fr-BE fr-CH de-DE de-AT de-CH nl-NL nl-BE es-ES es-MX " +
  "it-IT pt-PT pt-BR da-DK nb-NO sv-SE fi-FI pl-PL cs-CZ hu-HU ro-RO el-GR tr-TR ja-JP ko-KR zh-CN"
).split(" ");

type Choice<Value> = [Value, string];

function named(codes: readonly string[], label: (code: string) => string): Choice<string>[] {
  return [...new Set(codes)]
    .map((code): Choice<string> => [code, label(code)])
    .sort((a, b) => a[1].localeCompare(b[1], "en"));
}

/** The stored value is always among the choices, even if it was set from the command line. */
export function localeChoices(current: string | null): Choice<string | null>[] {
  const names = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" });
  return [
    [null, "As on this computer"],
    ...named([...locales, ...(current ? [current] : [])], (tag) => names.of(tag) ?? tag),
  ];
}

export function currencyChoices(current: string): Choice<string>[] {
  const names = new Intl.DisplayNames("en", { type: "currency" });
  return named([...Intl.supportedValuesOf("currency"), current], (code) => `${code}: ${names.of(code) ?? code}`);
}
