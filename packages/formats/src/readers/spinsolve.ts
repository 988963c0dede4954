// A Spinsolve map of echoes has a row for each delay, with the real and imaginary parts of its echoes in turn, and no
// times. acqu.par beside it gives them: tauSteps delays from minTau to maxTau ms, and an echo every echoTime µs.
import { type FileContents, type FormatFile, inputError } from '@wellposed/kit';
import { type Settings, settingsInText } from '../sheet/settings.js';
import { readDelimited } from './delimited.js';

const NEEDED = ['nrEchoes', 'echoTime', 'tauSteps', 'minTau', 'maxTau'];

async function parametersOf(file: FormatFile): Promise<Settings> {
  return settingsInText((await file.beside('acqu.par'))?.text() ?? '');
}

/** Whether the parameters of such a map lie beside the file. */
export async function isSpinsolve(file: FormatFile): Promise<boolean> {
  const settings = await parametersOf(file);
  return NEEDED.every((name) => typeof settings[name] === 'number');
}

/** Reads the echoes against the delay and the echo time, both in ms. */
export async function readSpinsolve(file: FormatFile): Promise<FileContents> {
  const settings = await parametersOf(file);
  const [echoes, echoTime, steps, shortest, longest] = NEEDED.map((name) => Number(settings[name]));
  const { shape, values, locate } = await readDelimited({ ...file, header: false });
  if (shape[0] !== steps || shape[1] !== 2 * echoes) {
    const found = `acqu.par promises ${steps} rows of ${2 * echoes} numbers, and the file has ${shape[0]} of ${shape[1]}.`;
    throw inputError(`${found} If those parameters are not this file's, move them away.`, {
      place: file.path,
      code: 'shape-mismatch',
    });
  }
  const delayAt = (share: number) =>
    settings.logspace === 'yes'
      ? shortest * (longest / shortest) ** share
      : shortest + (longest - shortest) * share;
  return {
    shape: [steps, echoes],
    name: 'signal',
    values: values.filter((_, at) => at % 2 === 0),
    imag: values.filter((_, at) => at % 2 === 1),
    axes: [
      {
        name: 'delay',
        unit: 'ms',
        values: new Float64Array(steps).map((_, at) => delayAt(at / Math.max(1, steps - 1))),
      },
      {
        name: 'echo',
        unit: 'ms',
        values: new Float64Array(echoes).map((_, at) => ((at + 1) * echoTime) / 1000),
      },
    ],
    notes: { settings },
    locate,
  };
}
