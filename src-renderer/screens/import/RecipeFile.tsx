import { Button, FileButton, Group } from "@mantine/core";
import { useRef } from "react";
import { recipe, type Recipe } from "../../../src-shared/model/recipe.ts";
import { notifyProblem, saveFile } from "../../data/index.ts";

/** No recipe comes near this, so a log that was picked by mistake is not read into the window. */
const MOST_BYTES = 5_000_000;

async function recipeIn(file: File): Promise<Recipe> {
  if (file.size > MOST_BYTES) throw new Error("too large");
  return recipe.parse(JSON.parse(await file.text()));
}

/** A recipe as a file, to hand to a colleague or to a scheduled import. */
export function RecipeFile({ current, onUse }: { current: Recipe | undefined; onUse: (recipe: Recipe) => void }) {
  const resetPicker = useRef<() => void>(null);
  const save = () =>
    saveFile({ name: "trayplan recipe.json", bytes: new TextEncoder().encode(JSON.stringify(current, null, 2)) });

  function use(file: File | null) {
    if (!file) return;
    recipeIn(file).then(onUse, () => notifyProblem(`${file.name} is not a recipe that this trayplan can read.`));
    resetPicker.current?.();
  }

  return (
    <Group gap={6}>
      <Button size="compact-xs" variant="default" disabled={!current} onClick={() => void save()}>
        Save the recipe
      </Button>
      <FileButton accept=".json" resetRef={resetPicker} onChange={use}>
        {(props) => (
          <Button {...props} size="compact-xs" variant="default">
            Use a saved one
          </Button>
        )}
      </FileButton>
    </Group>
  );
}
