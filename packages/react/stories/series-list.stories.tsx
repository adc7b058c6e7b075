import type { Series } from '@roentgen/image';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { fn } from 'storybook/test';
import { DicomViewport, SeriesList } from '../src/index.ts';
import { Grid, loadPhantoms } from './phantoms.tsx';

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
