import type { Series } from '@roentgen/image';
import { DicomViewer, DropZone, FileButton, ToolbarButton } from '@roentgen/react';
import { type ReactElement, useState } from 'react';
import icon from '../icon.svg';
import { ArchiveDialog } from './archive-dialog.tsx';
import { type Job, jobOf, searchOf } from './link.ts';
import { useJob } from './use-job.ts';

/** The head phantom's first slices hold almost nothing. */
const middleSlice = ({ frameCount, sliceSpacing }: Series): number => (sliceSpacing ? frameCount >> 1 : 0);

export function App(): ReactElement {
  const [job, setJob] = useState(() => jobOf(location.search));
  const [archiveUrl] = useState(job.kind === 'archive' ? job.url : undefined);
  const [searching, setSearching] = useState(job.kind === 'archive' && !job.study);
  const opened = useJob(job);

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
        <DicomViewer {...opened} autoFocus startFrame={job.kind === 'phantoms' ? middleSlice : undefined}>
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
