import type { Meta, StoryObj } from '@storybook/react-vite';
import { FileReport, useStudies } from '../src/index.ts';
import { hand, notDicom } from './phantoms.tsx';

const meta = {
  title: 'Parts/FileReport',
  component: FileReport,
  args: { style: { maxWidth: 420 } },
} satisfies Meta<typeof FileReport>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  render: function OfFiles(args) {
    const { studies, skipped } = useStudies([hand, hand, notDicom]);
    return <FileReport studies={studies} skipped={skipped} {...args} />;
  },
};

export const NothingToReport: Story = {};
