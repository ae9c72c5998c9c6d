import { NavLink, Stack, Text } from "@mantine/core";
import { lazy, Suspense, useEffect, useRef, useState } from "react";
import guide from "../../../docs/guide.md" with { type: "text" };
import { links } from "../../app/links.ts";
import { useRoute } from "../../app/useRoute.ts";
import { Page } from "../../components/index.ts";
import { Search } from "../data/parts.tsx";
import { matching } from "../data/search.ts";
import { About } from "../settings/About.tsx";
import classes from "./help.module.css";
import { topicsIn, type Topic } from "./topics.ts";

// Nothing else needs a Markdown parser, so the app starts without one.
const Article = lazy(() => import("./Article.tsx"));

const about: Topic = { slug: "about", title: "About", markdown: "" };
const topics = [...topicsIn(guide), about];

export function HelpScreen() {
  const { params } = useRoute();
  const [search, setSearch] = useState("");
  const current = topics.find(({ slug }) => slug === params.topic) ?? topics[0];
  const found = matching(topics, search, ({ title, markdown }) => [title, markdown]);
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    top.current?.closest("main")?.scrollTo({ top: 0 });
  }, [current]);

  return (
    <Page title="Help" question="How do I use trayplan, and how does it get its numbers?">
      <div ref={top} className={classes.help}>
        <nav aria-label="Help topics" className={classes.topics}>
          <Search label="Search the help" w="100%" mb={6} value={search} onChange={setSearch} />
          {found.map(({ slug, title }) => (
            <NavLink
              key={slug}
              href={links.to("help", { topic: slug })}
              label={title}
              active={slug === current.slug}
              aria-current={slug === current.slug ? "page" : undefined}
            />
          ))}
          {found.length === 0 && <Text c="dimmed">No topic has those words.</Text>}
        </nav>
        {current === about ? (
          <Stack>
            <About />
          </Stack>
        ) : (
          <article className={classes.article}>
            <Suspense>
              <Article topic={current} />
            </Suspense>
          </article>
        )}
      </div>
    </Page>
  );
}
