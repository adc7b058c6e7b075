interface Topic {
  usage: string;
  summary: string;
  options: [flag: string, effect: string][];
  examples: string[];
}

const WINDOW: [string, string] = ['--window CENTER,WIDTH', "in modality units, such as HU; the file's own by default"];
const SIZE: [string, string] = ['--size PX', 'the length of the longer side'];
const LAYER: [string, string] = [
  '--layer PATH',
  'a SEG, RTSTRUCT, RTDOSE or NIfTI file, or a series to fuse; the last is on top',
];

const topics = {
  dump: {
    usage: 'FILE… [--json] [--tag KEYWORD]…',
    summary: 'Print tags, reading no pixel data.',
    options: [
      ['--json', 'DICOM JSON: an object for one file, an array for several'],
      ['--tag KEYWORD', 'only this attribute, at any depth; a tag such as 0010,0020 works too'],
    ],
    examples: ['*.dcm --tag PatientID --tag StudyDate', '- --json < image.dcm'],
  },
  render: {
    usage: 'FILE -o OUT [--frame N | --all] [--window CENTER,WIDTH] [--size PX] [--layer PATH]… [--raw]',
    summary: 'Write PNGs as the viewport shows them.',
    options: [
      ['-o, --output OUT', 'a file, - for standard output, or with --all a folder'],
      ['--frame N', 'counting from 0, which is the default'],
      ['--all', 'every frame, as 0000.png, 0001.png, …'],
      WINDOW,
      SIZE,
      LAYER,
      ['--raw', "stored values in 16 bits; negative ones in two's complement"],
    ],
    examples: [
      'chest.dcm -o lung.png --window -600,1500',
      'cine.dcm --all --size 256 -o frames',
      'ct.dcm --layer seg.dcm --layer pet/ -o fused.png',
    ],
  },
  series: {
    usage: 'PATH… [--json]',
    summary: 'List the studies and series of files, folders and zips.',
    options: [['--json', '{ studies, skipped }']],
    examples: ['disc/ study.zip'],
  },
  slices: {
    usage: 'PATH --plane axial|coronal|sagittal -o DIR [--series UID] [--layer PATH]…',
    summary: 'Build the volume and write its slices, in true proportions.',
    options: [
      ['--plane PLANE', 'axial, coronal or sagittal'],
      ['-o, --output DIR', 'the folder for 0000.png, 0001.png, …'],
      ['--series UID', 'as "roentgen series" lists it; needed when there are several'],
      ['--repeat N', 'which time point, echo or b-value to take, from 0; the first by default'],
      WINDOW,
      SIZE,
      LAYER,
    ],
    examples: ['head-ct/ --plane coronal -o coronal', 'ct/ --plane sagittal --layer dose.dcm -o dose'],
  },
  edit: {
    usage: 'IN -o OUT [--set KEYWORD=VALUE]… [--delete KEYWORD]… [--syntax NAME]',
    summary: 'Stream a file through changes, or transcode it.',
    options: [
      ['-o, --output OUT', 'a file, which may be IN, or - for standard output'],
      ['--set KEYWORD=VALUE', 'at the top level; \\ parts values; a private tag is 0019,1007:DS=2.5'],
      ['--delete KEYWORD', 'at the top level; copies inside sequences stay'],
      ['--syntax NAME', 'implicit, explicit, big-endian, deflated, rle, jpeg-ls, jpeg2000, or a UID'],
    ],
    examples: [
      "in.dcm -o out.dcm --set 'PatientName=Doe^Jane' --delete PatientBirthDate",
      'in.dcm -o small.dcm --syntax jpeg-ls',
    ],
  },
  view: {
    usage: 'PATH… [--port N] [--no-open]',
    summary: 'Open files, folders and zips in the viewer, served on 127.0.0.1.',
    options: [
      ['--port N', 'a free one by default'],
      ['--no-open', 'print the address, and start no browser'],
    ],
    examples: ['study.zip'],
  },
} satisfies Record<string, Topic>;

export type CommandName = keyof typeof topics;

export const isCommand = (name: string): name is CommandName => Object.hasOwn(topics, name);

const NOTES = `An input of - is standard input. The exit code is 1 for a bad file, and 2 for bad usage.\n`;

export function helpFor(name: CommandName): string {
  const { usage, summary, options, examples } = topics[name];
  return [
    `Usage: roentgen ${name} ${usage}\n\n${summary}\n\nOptions:`,
    ...options.map(([flag, effect]) => `  ${flag.padEnd(23)}${effect}`),
    '\nExamples:',
    ...examples.map((example) => `  roentgen ${name} ${example}`),
    `\n${NOTES}`,
  ].join('\n');
}

export function overview(): string {
  const all = Object.entries(topics);
  return [
    'Usage: roentgen COMMAND …\n\nRead, draw, change and view DICOM files.\n\nCommands:',
    ...all.map(([name, { usage, summary }]) => `  ${name} ${usage}\n      ${summary}`),
    "\nOptions:\n  -h, --help     this page, or a command's own\n  -v, --version  the version\n\nExamples:",
    ...all.map(([name, { examples }]) => `  roentgen ${name} ${examples[0]}`),
    `\n${NOTES}`,
  ].join('\n');
}
