import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useEffect, useMemo } from 'react';
import { DefaultOverlays, DicomViewport, type LinkOptions, linkViewports, ReferenceLines } from '../src/index.ts';
import { Grid, loadPhantoms, type Phantoms, useStore } from './phantoms.tsx';

function Linked({ series, volume, scroll, window, zoom }: LinkOptions & Phantoms): ReactElement {
  const [thin, thick, side] = [useStore({ frame: 50 }), useStore(), useStore({ frame: 110 })];
  const stores = [thin, thick, side];
  const stacks = useMemo(
    () => ({
      thin: series,
      thick: volume.reformat('axial', { sliceSpacing: 10, slab: { mode: 'mean', thickness: 10 } }),
      side: volume.reformat('sagittal'),
    }),
    [series, volume],
  );
  useEffect(
    () => linkViewports([thin, thick, side], { scroll, window, zoom }),
    [thin, thick, side, scroll, window, zoom],
  );
  return (
    <Grid gridTemplate="minmax(0, 1fr) / repeat(3, minmax(0, 1fr))" height={400}>
      {Object.entries(stacks).map(([name, stack], index) => (
        <DicomViewport key={name} file={stack} store={stores[index]}>
          <ReferenceLines stores={stores} />
          <DefaultOverlays />
        </DicomViewport>
      ))}
    </Grid>
  );
}

/** `linkViewports(stores)` makes viewports follow one another, and `<ReferenceLines>` shows where their frames cross. */
const meta = {
  title: 'Parts/Linked viewports',
  loaders: [loadPhantoms],
  args: { scroll: true, window: true, zoom: true },
  render: (args, { loaded }) => <Linked {...(loaded as Phantoms)} {...args} />,
} satisfies Meta<LinkOptions>;

export default meta;

/** Slices of 2 mm and of 10 mm stay at one patient position. The sagittal shares their window and zoom. */
export const Default: StoryObj<typeof meta> = {};
