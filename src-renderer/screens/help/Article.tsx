import { Anchor, Code, Table, Title } from "@mantine/core";
import { links } from "../../app/links.ts";
import classes from "./help.module.css";
import { spansIn, type Block, type Topic } from "./markdown.ts";

export function Article({ topic }: { topic: Topic }) {
  return (
    <article className={classes.article}>
      <Title order={2} fz="xl">
        {topic.title}
      </Title>
      {topic.blocks.map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
    </article>
  );
}

function BlockView({ block }: { block: Block }) {
  if (block.kind === "table") {
    const [head, ...body] = block.rows.map((row) => row.map(inline));
    return <Table verticalSpacing={8} data={{ head, body }} />;
  }
  if ("text" in block) {
    return block.kind === "heading" ? (
      <Title order={3} fz="lg">
        {block.text}
      </Title>
    ) : (
      <p>{inline(block.text)}</p>
    );
  }
  const List = block.kind === "steps" ? "ol" : "ul";
  return (
    <List>
      {block.items.map((item) => (
        <li key={item}>{inline(item)}</li>
      ))}
    </List>
  );
}

/** Only links to other topics are followed: the app opens nothing outside itself. */
const inline = (text: string) =>
  spansIn(text).map((span, index) => {
    if (span.kind === "bold") return <b key={index}>{span.text}</b>;
    if (span.kind === "code") return <Code key={index}>{span.text}</Code>;
    if (span.kind !== "link" || !span.target.startsWith("#")) return span.text;
    return (
      <Anchor key={index} href={links.to("help", { topic: span.target.slice(1) })}>
        {span.text}
      </Anchor>
    );
  });
