import { createMeasurement } from '@roentgen/render';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { DicomViewport, MeasurementList, Toolbar } from '../src/index.ts';
import { Grid, loadPhantoms, useStore } from './phantoms.tsx';

const at = (...xy: number[]) => xy.flatMap((x, i) => (i % 2 ? [] : { x, y: xy[i + 1] }));

async function loadMeasurements(): Promise<Record<string, unknown>> {
  const { series } = await loadPhantoms();
  const [rod, marker] = await Promise.all([series.frame(40), series.frame(55)]);
  const ends = [-25, 25].map((mm) => ({ x: 18.5, y: 128.5 + mm / 0.9 }));
  const box = [-3, 3].map((pixels) => ({ x: 158.5 + pixels, y: 88.5 + pixels }));
  const measurements = [
    { ...createMeasurement('length', ends, rod), label: 'Rod' },
    createMeasurement('ellipse', box, marker),
    { ...createMeasurement('arrow', at(21, 105, 40, 60), rod), label: 'Rod of 50 mm' },
    { ...createMeasurement('polygon', at(110, 70, 150, 65, 160, 100, 120, 105), rod), color: [255, 112, 192] },
    { ...createMeasurement('bidirectional', at(100, 170, 160, 170, 130, 155, 130, 190), rod), locked: true },
  ];
  return { series, measurements };
}

const meta = {
  title: 'Parts/MeasurementList',
  component: MeasurementList,
  loaders: [loadMeasurements],
  args: { style: { width: 320 } },
  render: function WithViewport(args, { loaded }) {
    const store = useStore({ frame: 40, tool: 'length', measurements: loaded.measurements });
    return (
      <Grid gridTemplate="auto minmax(0, 1fr) / minmax(0, 1fr) auto">
        <Toolbar
          store={store}
          items={['length', 'angle', 'ellipse', 'rectangle', 'probe', 'moreShapes', '|', 'undo', 'redo']}
        />
        <MeasurementList {...args} store={store} style={{ gridRow: 'span 2', ...args.style }} />
        <DicomViewport file={loaded.series} store={store} />
      </Grid>
    );
  },
} satisfies Meta<typeof MeasurementList>;

export default meta;

/** Pick one to go to its frame. Each row colours, hides and locks its measurement. */
export const Default: StoryObj<typeof meta> = {};
