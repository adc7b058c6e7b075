import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { DicomViewport, LayerList, ThreePlaneView } from '../src/index.ts';
import { dose, Grid, lightTheme, loadPhantoms, pet, segmentation, structures, useStore } from './phantoms.tsx';

const meta = {
  title: 'Parts/LayerList',
  component: LayerList,
  loaders: [loadPhantoms],
  args: { style: { width: 330 } },
  render: function WithViewport(args, { loaded }) {
    const store = useStore({ frame: 42 });
    return (
      <Grid gridTemplate="minmax(0, 1fr) / minmax(0, 1fr) auto" height={640}>
        <DicomViewport file={loaded.series} layers={[dose, segmentation]} store={store} />
        <LayerList {...args} store={store} />
      </Grid>
    );
  },
} satisfies Meta<typeof LayerList>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Pick a segment to go to it. */
export const Default: Story = {};

export const Light: Story = { args: { style: { ...lightTheme, width: 330 } } };

/** The planes share their layers' styles, so one plane's store serves for all three. */
export const InThreePlanes: Story = {
  render: function WithPlanes(args, { loaded }) {
    const [axial, coronal, sagittal] = [useStore({ tool: 'crosshair' }), useStore(), useStore()];
    return (
      <Grid gridTemplate="minmax(0, 1fr) / minmax(0, 1fr) auto" height={640}>
        <ThreePlaneView
          volume={loaded.volume}
          layers={[{ file: pet }, structures]}
          stores={{ axial, coronal, sagittal }}
        />
        <LayerList {...args} store={axial} />
      </Grid>
    );
  },
};

/** 320 blocks of 16 × 16 × 16 voxels or so, as an atlas might have. */
function blocks(): Uint16Array {
  return Uint16Array.from({ length: 256 * 256 * 81 }, (_, at) => {
    const [x, y, z] = [((at >> 4) & 15) - 4, ((at >> 12) & 15) - 4, at >> 20];
    return x >= 0 && x < 8 && y >= 0 && y < 8 && z < 5 ? 1 + x + 8 * y + 64 * z : 0;
  });
}

export const ManySegments: Story = {
  render: function WithAtlas(args, { loaded }) {
    const store = useStore({ frame: 42 });
    const [labels] = useState(blocks);
    return (
      <Grid gridTemplate="minmax(0, 1fr) / minmax(0, 1fr) auto" height={640}>
        <DicomViewport file={loaded.series} layers={[{ labels, name: 'Blocks' }]} store={store} />
        <LayerList {...args} store={store} />
      </Grid>
    );
  },
};
