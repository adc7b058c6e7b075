import { dicomWeb } from '@roentgen/dicomweb';
import { DicomViewer, type DicomViewerProps, DropZone, FileButton, ToolbarButton } from '@roentgen/react';
import { type ReactElement, useMemo, useState } from 'react';
import icon from '../icon.svg';
import { ArchiveDialog } from './archive-dialog.tsx';
import { type Job, jobOf, searchOf } from './link.ts';
import { useJob } from './use-job.ts';

const PHANTOM_START: DicomViewerProps = {
  // The head's first slices hold almost nothing.
  startFrame: ({ frameCount, sliceSpacing }) => (sliceSpacing ? frameCount >> 1 : 0),
  // One layer is on, so that a visitor sees what the toggles under the series do.
  startLayers: ({ modality }, offered) =>
    offered.filter((offer) => modality === 'CT' && 'kind' in offer && offer.kind === 'segmentation'),
};

export function App(): ReactElement {
  const [job, setJob] = useState(() => jobOf(location.search));
  const [archiveUrl] = useState(job.kind === 'archive' ? job.url : undefined);
  const [searching, setSearching] = useState(job.kind === 'archive' && !job.study);
  const opened = useJob(job);
  const archive = useMemo(
    (): DicomViewerProps['archive'] =>
      job.kind === 'archive' ? { store: async (files) => dicomWeb(job.url).store(files) } : undefined,
    [job],
  );

  function start(next: Job): void {
    setSearching(false);
    setJob(next);
    // A reload must not bring back the images of the link that the page was opened with.
    history.replaceState(null, '', location.pathname + searchOf(next));
  }
  const openFiles = (files: File[]): void => start({ kind: 'files', files });

  return (
    <DropZone className="app" onFiles={openFiles}>
      <header>
        <h1>
          <img src={icon} alt="" width={24} height={24} />
          <span>Roentgen</span>
        </h1>
        <FileButton className="primary" onFiles={openFiles} />
        <FileButton className="folder" onFiles={openFiles} folder />
        <ToolbarButton label="Archive" aria-haspopup="dialog" onClick={() => setSearching(true)} />
        {job.kind === 'phantoms' && <p>These are synthetic phantoms. Drop your own files, folders or zips anywhere.</p>}
      </header>
      <main>
        <DicomViewer {...opened} {...(job.kind === 'phantoms' && PHANTOM_START)} archive={archive} autoFocus>
          Drop DICOM files, folders or zips here, or open a study from an archive.
        </DicomViewer>
      </main>
      <footer>
        <span>Local files never leave your browser.</span> <span>Not a certified medical device.</span>
      </footer>
      <ArchiveDialog
        open={searching}
        defaultUrl={archiveUrl}
        onStudy={(url, study) => start({ kind: 'archive', url, study })}
        onClose={() => setSearching(false)}
      />
    </DropZone>
  );
}
