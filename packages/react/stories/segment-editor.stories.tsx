import type { Meta, StoryObj } from '@storybook/react-vite';
import { DicomViewport, SegmentEditor, ThreePlaneView } from '../src/index.ts';
import { Grid, lightTheme, loadPhantoms, segmentation, useStore } from './phantoms.tsx';

const meta = {
  title: 'Parts/SegmentEditor',
  component: SegmentEditor,
  loaders: [loadPhantoms],
  args: { style: { width: 330 } },
  render: function WithViewport(args, { loaded }) {
    const store = useStore({ frame: 42, tool: 'brush' });
    return (
      <Grid gridTemplate="minmax(0, 1fr) / minmax(0, 1fr) auto" height={640}>
        <DicomViewport file={loaded.series} store={store} />
        <SegmentEditor {...args} store={store} />
      </Grid>
    );
  },
} satisfies Meta<typeof SegmentEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Drag on the image to paint. */
export const Default: Story = {};

export const Light: Story = { args: { style: { ...lightTheme, width: 330 } } };

/** The oedema holds the lesion, so it is hidden: a label map has one segment at each voxel. */
export const CorrectingASegmentation: Story = {
  render: function WithLayer(args, { loaded }) {
    const store = useStore({ frame: 42, tool: 'eraser' });
    return (
      <Grid gridTemplate="minmax(0, 1fr) / minmax(0, 1fr) auto" height={640}>
        <DicomViewport
          file={loaded.series}
          layers={[{ file: segmentation, segments: { 2: { visible: false } } }]}
          store={store}
        />
        <SegmentEditor {...args} store={store} />
      </Grid>
    );
  },
};

/** The planes share the label map and the brush. Interpolation goes through the slices of the editor's own store. */
export const InThreePlanes: Story = {
  render: function WithPlanes(args, { loaded }) {
    const [axial, coronal, sagittal] = [
      useStore({ tool: 'brush', brush: { size: 20, sphere: true } }),
      useStore(),
      useStore(),
    ];
    return (
      <Grid gridTemplate="minmax(0, 1fr) / minmax(0, 1fr) auto" height={640}>
        <ThreePlaneView file={loaded.series} stores={{ axial, coronal, sagittal }} />
        <SegmentEditor {...args} store={axial} />
      </Grid>
    );
  },
};
