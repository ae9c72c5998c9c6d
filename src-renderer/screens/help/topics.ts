export interface Topic {
  /** As a Markdown viewer makes it from the title, so that `#links` work there too. */
  slug: string;
  title: string;
  markdown: string;
}

/** A topic for each `##` heading. What comes before the first is for readers of the file alone. */
export function topicsIn(page: string): Topic[] {
  const [, ...sections] = page.replaceAll("\r", "").split(/^## /m);
  return sections.map((section) => {
    const [title, ...lines] = section.split("\n");
    const slug = title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
    return { slug, title, markdown: lines.join("\n").trim() };
  });
}
