import { Anchor, Code, Table, Title } from "@mantine/core";
import Markdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import { links } from "../../app/links.ts";
import type { Topic } from "./topics.ts";

const components: Components = {
  h3: ({ children }) => (
    <Title order={3} fz="lg">
      {children}
    </Title>
  ),
  code: ({ children }) => <Code>{children}</Code>,
  table: ({ children }) => <Table verticalSpacing={8}>{children}</Table>,
  tr: ({ children }) => <Table.Tr>{children}</Table.Tr>,
  th: ({ children }) => <Table.Th>{children}</Table.Th>,
  td: ({ children }) => <Table.Td>{children}</Table.Td>,
  // Only links to other topics are followed: the app opens nothing outside itself.
  a: ({ href, children }) =>
    href?.startsWith("#") ? <Anchor href={links.to("help", { topic: href.slice(1) })}>{children}</Anchor> : children,
};

export default function Article({ topic }: { topic: Topic }) {
  return (
    <>
      <Title order={2} fz="xl">
        {topic.title}
      </Title>
      <Markdown remarkPlugins={[remarkGfm]} components={components}>
        {topic.markdown}
      </Markdown>
    </>
  );
}
