import type { Rectangle } from "electron";

export interface Placement {
  bounds: Rectangle;
  maximized: boolean;
}

/** Fits a 1366 by 768 display at 125%. */
export const smallestSize = { width: 900, height: 540 };
const firstSize = { width: 1400, height: 900 };

function isPlacement(value: unknown): value is Placement {
  const { bounds, maximized } = (value ?? {}) as { bounds?: Partial<Rectangle> | null; maximized?: unknown };
  return (
    typeof maximized === "boolean" && [bounds?.x, bounds?.y, bounds?.width, bounds?.height].every(Number.isInteger)
  );
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

const clamp = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);

function movedInto(area: Rectangle, bounds: Rectangle): Rectangle {
  const width = clamp(bounds.width, smallestSize.width, area.width);
  const height = clamp(bounds.height, smallestSize.height, area.height);
  const x = clamp(bounds.x, area.x, area.x + area.width - width);
  const y = clamp(bounds.y, area.y, area.y + area.height - height);
  return { x, y, width, height };
}

/** Where the window opens: where it was, as far as today's displays allow, or else centred on the primary one. */
export function placeWindow(remembered: unknown, workAreas: readonly Rectangle[], primary: Rectangle): Placement {
  if (isPlacement(remembered)) {
    const { bounds, maximized } = remembered;
    const best = workAreas.reduce((a, b) => (overlap(b, bounds) > overlap(a, bounds) ? b : a), primary);
    if (overlap(best, bounds) > 0) return { bounds: movedInto(best, bounds), maximized };
  }
  const x = primary.x + Math.round((primary.width - firstSize.width) / 2);
  const y = primary.y + Math.round((primary.height - firstSize.height) / 2);
  return { bounds: movedInto(primary, { x, y, ...firstSize }), maximized: primary.width < firstSize.width };
}
