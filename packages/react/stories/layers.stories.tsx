import { modalityValues, type Series } from '@roentgen/image';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { DicomViewport, ThreePlaneView } from '../src/index.ts';
import { dose, loadPhantoms, pet, segmentation, structures } from './phantoms.tsx';

const meta = {
  title: 'Layers',
  component: DicomViewport,
  loaders: [loadPhantoms],
  args: { defaultFrame: 42, style: { height: 560 } },
  render: (args, { loaded }) => <DicomViewport {...args} file={loaded.series} />,
} satisfies Meta<typeof DicomViewport>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The lesion lies inside the oedema: segments may overlap. */
export const Segmentation: Story = { args: { layers: [segmentation] } };

/** A target, a ring with a hole, and a point. The eyes and the brainstem are lower down. */
export const Contours: Story = { args: { layers: [structures] } };

export const Dose: Story = { args: { layers: [dose] } };

export const IsodoseLinesInPercent: Story = {
  args: { layers: [{ file: dose, fill: false, percentOf: 60, levels: [95, 80, 50, 20] }] },
};

/** Point at the lesion to read its SUV. */
export const Pet: Story = { args: { layers: [{ file: pet, colorMap: 'hot', opacity: 0.5 }] } };

/** Stands in for a model: 1 for bone and 2 for fluid, for each pixel of each frame. */
async function predict(series: Series): Promise<Uint8Array> {
  const labels = new Uint8Array(256 * 256 * series.frameCount);
  for (let index = 0; index < series.frameCount; index++) {
    const values = modalityValues(await series.frame(index));
    labels.set(
      Uint8Array.from(values, (hu) => (hu > 250 ? 1 : hu > 0 && hu < 14 ? 2 : 0)),
      index * values.length,
    );
  }
  return labels;
}

export const ModelMask: Story = {
  loaders: [async () => ({ labels: await predict((await loadPhantoms()).series) })],
  render: (args, { loaded: { series, labels } }) => <DicomViewport {...args} file={series} layers={[{ labels }]} />,
};

export const InThreePlanes: Story = {
  render: ({ style }, { loaded }) => (
    <ThreePlaneView
      volume={loaded.volume}
      layers={[dose, structures]}
      defaultPosition={[-39.6, 21.6, 4]}
      style={style}
    />
  ),
};
