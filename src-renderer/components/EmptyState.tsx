import { Group, Stack, Text, ThemeIcon, Title } from "@mantine/core";
import { IconInbox, type Icon } from "@tabler/icons-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  icon?: Icon;
  title: string;
  /** Why there is nothing here, and what would change that. */
  children?: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ icon: Icon = IconInbox, title, children, actions }: EmptyStateProps) {
  return (
    <Stack align="center" gap="xs" ta="center" maw={520} mx="auto" px="md" py={40}>
      <ThemeIcon variant="light" size={48} radius="xl">
        <Icon size={24} stroke={1.6} aria-hidden />
      </ThemeIcon>
      <Title order={2}>{title}</Title>
      <Text c="dimmed" component="div" maw="100%" style={{ overflowWrap: "anywhere" }}>
        {children}
      </Text>
      {actions && (
        <Group gap="xs" mt={4} justify="center">
          {actions}
        </Group>
      )}
    </Stack>
  );
}
