import fc from "fast-check";
import { expect, test } from "vitest";
import { placeWindow } from "../../src-main/shells/electron/placement.ts";

const position = fc.integer({ min: -3000, max: 3000 });
const size = fc.integer({ min: 1, max: 4000 });
const rectangle = fc.record({ x: position, y: position, width: size, height: size });
const contains = (area, { x, y, width, height }) =>
  x >= area.x && y >= area.y && x + width <= area.x + area.width && y + height <= area.y + area.height;

test("whatever was remembered, the window opens wholly on a display", () => {
  const remembered = fc.oneof(fc.record({ bounds: rectangle, maximized: fc.boolean() }), fc.jsonValue());
  fc.assert(
    fc.property(remembered, fc.array(rectangle, { minLength: 1, maxLength: 3 }), (saved, areas) => {
      const { bounds } = placeWindow(saved, areas, areas[0]);
      expect(areas.some((area) => contains(area, bounds))).toBe(true);
    }),
  );
});

test("on a small display the first window fills it", () => {
  const laptop = { x: 0, y: 0, width: 1366, height: 728 };
  expect(placeWindow(null, [laptop], laptop)).toEqual({ bounds: laptop, maximized: true });
});
