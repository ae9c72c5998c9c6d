import { colorsTuple, createTheme, type CSSVariablesResolver } from "@mantine/core";
import { palette, toneColors, type Scheme } from "./palette.ts";

export const fontFamily = '"Inter Variable", system-ui, sans-serif';

const shades = (list: string) => colorsTuple(list.split(" "));

// Shade 7 of each colour carries white text, and shade 4 reads on the dark ground, both at AA contrast.
const colors = {
  blue: shades("#f0f6fd #e2eefb #c5dcf6 #a0c7f3 #7db4f2 #4e93dd #2c76c7 #1b5fae #174f91 #153f72"),
  red: shades("#fdf3f3 #fce7e7 #f9cccc #f8b0b0 #f79393 #e65f5f #d03a3a #b42323 #971d1d #7c1a1a"),
  green: shades("#f0faf4 #dff4e8 #bce7cf #93dbb5 #68cf9b #36ab73 #208a57 #166f45 #135c3a #114b31"),
  yellow: shades("#fef9ec #fcf0d2 #f8dfa4 #f2cd7d #ecbb5a #d69a23 #b0730b #8a5300 #734500 #5f3a03"),
  gray: shades("#f7f9fb #eef2f7 #e5eaf1 #dde3eb #c0c9d6 #8b99ad #5f6d81 #546174 #39465a #263142"),
  dark: shades("#e4e9f0 #c3ccd9 #a3afc0 #8794a8 #3b485c #2e394a #232c3a #19202b #141a23 #10151d"),
};

export const theme = createTheme({
  colors: { ...colors, orange: colors.yellow, teal: colors.green },
  primaryColor: "blue",
  primaryShade: 7,
  black: palette.light.text,
  fontFamily,
  fontSizes: { xs: "0.75rem", sm: "0.875rem", md: "0.875rem", lg: "1rem", xl: "1.25rem" },
  headings: {
    fontFamily,
    fontWeight: "620",
    sizes: {
      h1: { fontSize: "1.5rem", lineHeight: "1.25" },
      h2: { fontSize: "1rem", lineHeight: "1.4" },
      h3: { fontSize: "0.875rem", lineHeight: "1.4" },
    },
  },
  defaultRadius: "md",
  cursorType: "pointer",
  respectReducedMotion: true,
  components: {
    Anchor: { defaultProps: { underline: "always", inherit: true } },
    Badge: { defaultProps: { variant: "light", radius: "sm", tt: "none", fw: 560 } },
    Loader: { defaultProps: { color: "var(--accent)" } },
    Tabs: { defaultProps: { color: "var(--accent)" } },
    Tooltip: { defaultProps: { multiline: true, maw: 320, events: { hover: true, focus: true, touch: true } } },
    Modal: { defaultProps: { centered: true, closeButtonProps: { "aria-label": "Close" } } },
    Drawer: { defaultProps: { position: "right", closeButtonProps: { "aria-label": "Close" } } },
    Notification: { defaultProps: { withBorder: true, closeButtonProps: { "aria-label": "Dismiss" } } },
  },
});

const variablesOf = (scheme: Scheme) => ({
  ...Object.fromEntries(Object.entries(palette[scheme]).map(([name, color]) => [`--${name}`, color])),
  "--mantine-color-dimmed": palette[scheme].dimmed,
  "--mantine-color-placeholder": palette[scheme].dimmed,
  "--mantine-color-error": palette[scheme].bad,
});

// Mantine's own tints for the dark ground are near black, and hard to tell apart.
const darkTints = [...Object.values(toneColors), "orange", "teal"].flatMap((name): [string, string][] => {
  const tint = (percent: number) => `color-mix(in srgb, var(--mantine-color-${name}-4) ${percent}%, var(--surface))`;
  return [
    [`--mantine-color-${name}-light`, tint(14)],
    [`--mantine-color-${name}-light-hover`, tint(22)],
    [`--mantine-color-${name}-light-color`, `var(--mantine-color-${name}-3)`],
  ];
});

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: variablesOf("light"),
  dark: { ...variablesOf("dark"), ...Object.fromEntries(darkTints) },
});
