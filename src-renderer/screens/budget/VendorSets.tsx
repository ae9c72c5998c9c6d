import { Anchor, Text } from "@mantine/core";
import type { CapitalRequest } from "../../../src-shared/wording/capital-request.ts";
import { links } from "../../app/links.ts";
import { Section } from "../../components/index.ts";

export function VendorSets({ request: { vendorLines } }: { request: CapitalRequest }) {
  if (vendorLines.length === 0) return null;
  return (
    <Section title="Loaner and consigned sets" description="They are the vendor's, so no request asks for them.">
      {vendorLines.map(({ name, text }) => (
        <Text key={name}>
          <Anchor href={links.setType(name)}>{name}</Anchor>: {text}
        </Text>
      ))}
    </Section>
  );
}
