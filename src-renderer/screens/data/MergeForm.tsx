import { Autocomplete, Radio, Stack, Text } from "@mantine/core";
import { useState } from "react";
import { listed } from "../../../src-shared/format.ts";
import { stock } from "../../../src-shared/model/fields.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { CountInput, FormDialog } from "../../components/index.ts";
import { useAction, useFormat } from "../../data/index.ts";
import { openInMerge } from "./merging.ts";

interface MergeFormProps {
  parts: readonly SetType[];
  into?: string;
  onClose: () => void;
}

export function MergeForm({ parts, into: suggested, onClose }: MergeFormProps) {
  const format = useFormat();
  const names = parts.map(({ name }) => name);
  const { prices, partial } = openInMerge(parts);
  const [into, setInto] = useState(suggested ?? names[0]);
  const [price, setPrice] = useState<number>();
  const [owned, setOwned] = useState<number | null>(null);
  const [tried, setTried] = useState(false);
  const merge = useAction("merges.apply", { errorInPlace: true, success: `Merged into "${into}".` });
  const lacksPrice = prices !== null && price === undefined;

  async function submit() {
    setTried(true);
    if (!lacksPrice && (await merge.run({ names, into, price, owned: owned ?? undefined }))) onClose();
  }

  return (
    <FormDialog
      title={`Merge ${format.count(names.length, "set type")}`}
      action="Merge"
      busy={merge.busy}
      error={tried && lacksPrice ? "Choose the price to keep." : merge.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <Text>
        {listed(names)} become one set type, with their use and owned counts added together. Later files are read the
        same way. A merge can be undone.
      </Text>
      <Autocomplete
        label="Name to keep"
        required
        withAsterisk={false}
        data={names}
        filter={({ options }) => options.slice(0, 50)}
        value={into}
        onChange={setInto}
      />
      {prices && (
        <Radio.Group label="Price to keep" value={String(price)} onChange={(chosen) => setPrice(Number(chosen))}>
          <Stack gap={6} mt={6}>
            {prices.map((one) => (
              <Radio
                key={one.price}
                value={String(one.price)}
                label={`${format.price(one.price)}, of ${listed(one.names, 3)}`}
              />
            ))}
          </Stack>
        </Radio.Group>
      )}
      {partial && (
        <CountInput
          label="Owned in all"
          description={`There is no count of ${listed(partial.uncounted, 3)}. Leave this empty, and the count of ${format.whole(partial.counted)} is marked as partial.`}
          placeholder={`At least ${format.whole(partial.counted)}`}
          rule={stock}
          value={owned}
          onChange={setOwned}
        />
      )}
    </FormDialog>
  );
}
