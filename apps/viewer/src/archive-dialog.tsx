import { type DicomWebClient, dicomWeb } from '@roentgen/dicomweb';
import { StudySearch, ToolbarButton } from '@roentgen/react';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';

interface ArchiveDialogProps {
  open: boolean;
  defaultUrl?: string;
  onStudy(url: string, uid: string): void;
  onClose(): void;
}

/** Asks for a DICOMweb address and searches it. It stays mounted, so that the search is there to come back to. */
export function ArchiveDialog({ open, defaultUrl = '', onStudy, onClose }: ArchiveDialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [url, setUrl] = useState(open ? defaultUrl : '');
  // A bad address then fails as a search does, with its reason on screen.
  const client = useMemo(
    (): Pick<DicomWebClient, 'searchStudies'> => ({
      searchStudies: async (query, options) => dicomWeb(url).searchStudies(query, options),
    }),
    [url],
  );
  useEffect(() => {
    if (!open) return dialog.current?.close();
    setUrl((now) => now || defaultUrl);
    if (!dialog.current?.open) dialog.current?.showModal();
    dialog.current?.querySelector('input')?.focus();
  }, [open, defaultUrl]);

  return (
    <dialog ref={dialog} className="archive" aria-labelledby="archive-title" onClose={onClose}>
      <div className="archive-title">
        <h2 id="archive-title">Open from an archive</h2>
        <ToolbarButton label="Close" onClick={onClose} />
      </div>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setUrl(String(new FormData(event.currentTarget).get('url')).trim());
        }}
      >
        <label>
          DICOMweb address
          <input
            name="url"
            inputMode="url"
            required
            autoCapitalize="none"
            spellCheck={false}
            defaultValue={defaultUrl}
            placeholder="https://pacs.example.org/dicom-web"
          />
        </label>
        <ToolbarButton type="submit" label="Connect" />
      </form>
      {url ? (
        <StudySearch client={client} onSelect={({ uid }) => onStudy(url, uid)} />
      ) : (
        <p>The archive has to allow requests from this site (CORS).</p>
      )}
    </dialog>
  );
}
