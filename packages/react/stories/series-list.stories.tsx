import { openStudies, type Series, type StudyObject } from '@roentgen/image';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { fn } from 'storybook/test';
import { DicomViewport, SeriesList } from '../src/index.ts';
import { dose, Grid, head, loadPhantoms, pet, segmentation, structures } from './phantoms.tsx';

const meta = {
  title: 'Parts/SeriesList',
  component: SeriesList,
  loaders: [loadPhantoms],
  args: { studies: [], style: { width: 260 }, onValueChange: fn() },
  render: (args, { loaded }) => <SeriesList {...args} studies={loaded.studies} />,
} satisfies Meta<typeof SeriesList>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const WithViewport: Story = {
  render: function Picker(args, { loaded }) {
    const [series, setSeries] = useState<Series>(loaded.studies[0].series[0]);
    return (
      <Grid gridTemplate="minmax(0, 1fr) / auto minmax(0, 1fr)">
        <SeriesList {...args} studies={loaded.studies} value={series} onValueChange={setSeries} />
        <DicomViewport file={series} />
      </Grid>
    );
  },
};

/** With `onLayersChange`, what can lie on a series is a toggle under it. */
export const WithLayers: Story = {
  loaders: [async () => ({ planned: await openStudies([...head, ...pet, segmentation, structures, dose]) })],
  render: function Picker(args, { loaded }) {
    const { studies } = loaded.planned;
    const [{ series, layers }, show] = useState<{ series: Series; layers: (StudyObject | Series)[] }>({
      series: studies[0].series[0],
      layers: [],
    });
    return (
      <Grid gridTemplate="minmax(0, 1fr) / auto minmax(0, 1fr)">
        <SeriesList
          {...args}
          studies={studies}
          value={series}
          onValueChange={(series) => show({ series, layers: [] })}
          layers={layers}
          onLayersChange={(layers, series) => show({ series, layers })}
        />
        <DicomViewport file={series} layers={layers} defaultFrame={series.frameCount >> 1} />
      </Grid>
    );
  },
};
