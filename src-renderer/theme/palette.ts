/** What a colour means. It always comes with a word, an icon or a line style that says the same. */
export type Tone = "accent" | "bad" | "good" | "warn" | "neutral";

export type Scheme = "light" | "dark";

/** The Mantine colour of each tone. */
export const toneColors: Record<Tone, string> = {
  accent: "blue",
  bad: "red",
  good: "green",
  warn: "yellow",
  neutral: "gray",
};

/** Each is also a CSS variable, such as `--dimmed`. Text and tones reach AA contrast on all three grounds. */
export const palette = {
  light: {
    page: "#f4f6f9",
    surface: "#ffffff",
    raised: "#eef2f7",
    line: "#dde3eb",
    text: "#17212e",
    dimmed: "#546174",
    accent: "#1b5fae",
    bad: "#b42323",
    good: "#166f45",
    warn: "#8a5300",
    neutral: "#546174",
    /** For marks in a chart that are only the background to the point. */
    faint: "#8b99ad",
  },
  dark: {
    page: "#10151d",
    surface: "#19202b",
    raised: "#232c3a",
    line: "#2e394a",
    text: "#e4e9f0",
    dimmed: "#a3afc0",
    accent: "#7db4f2",
    bad: "#f79393",
    good: "#68cf9b",
    warn: "#ecbb5a",
    neutral: "#a3afc0",
    faint: "#66758b",
  },
} satisfies Record<Scheme, Record<Tone, string> & Record<string, string>>;

export type Colors = (typeof palette)[Scheme];
