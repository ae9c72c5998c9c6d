// The little Markdown that the help is written in: headings, paragraphs, flat lists, tables, bold, code and links.

export type Block =
  | { kind: "heading" | "paragraph"; text: string }
  | { kind: "bullets" | "steps"; items: string[] }
  | { kind: "table"; rows: string[][] };

export interface Topic {
  /** As a Markdown viewer makes it from the title, so that `#links` work there too. */
  slug: string;
  title: string;
  blocks: Block[];
}

export type Span = { kind: "plain" | "bold" | "code"; text: string } | { kind: "link"; text: string; target: string };

const unwrap = (text: string) => text.replace(/\s*\n\s*/g, " ").trim();

function blockOf(text: string): Block {
  if (text.startsWith("### ")) return { kind: "heading", text: text.slice(4) };
  if (text.startsWith("|")) {
    const rows = text.split("\n").map((line) => line.split("|").slice(1, -1).map(unwrap));
    return { kind: "table", rows: rows.toSpliced(1, 1) };
  }
  if (!/^(-|\d+\.) /.test(text)) return { kind: "paragraph", text: unwrap(text) };
  const items = text.split(/^(?:-|\d+\.) /m).slice(1);
  return { kind: text.startsWith("-") ? "bullets" : "steps", items: items.map(unwrap) };
}

/** A topic for each `##` heading. What comes before the first is for readers of the file alone. */
export function topicsIn(markdown: string): Topic[] {
  const [, ...sections] = markdown.replaceAll("\r", "").split(/^## /m);
  return sections.map((section) => {
    const [title, ...blocks] = section.trim().split(/\n{2,}/);
    const slug = title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
    return { slug, title, blocks: blocks.map(blockOf) };
  });
}

export function spansIn(text: string): Span[] {
  return text.split(/(\*\*.+?\*\*|`.+?`|\[[^\]]+\]\([^)]+\))/).flatMap((part, index): Span[] => {
    if (index % 2 === 0) return part === "" ? [] : [{ kind: "plain", text: part }];
    if (part.startsWith("*")) return [{ kind: "bold", text: part.slice(2, -2) }];
    if (part.startsWith("`")) return [{ kind: "code", text: part.slice(1, -1) }];
    const [label, target] = part.slice(1, -1).split("](");
    return [{ kind: "link", text: label, target }];
  });
}

/** All of a topic's words, to search. */
export const textOf = ({ title, blocks }: Topic): string[] => [
  title,
  ...blocks.flatMap((block) => ("text" in block ? block.text : "items" in block ? block.items : block.rows.flat())),
];
