// The files that a result can be saved as, under the names that the command gives them.
import { type Result, toPlain, writePipelineText } from '@wellposed/core';
import { figuresCsv, reportFiles, solutionCsv } from '@wellposed/report';
import { zipSync } from 'fflate';

export async function downloadsOf(result: Result): Promise<Map<string, Blob>> {
  const contents: Record<string, string | Iterable<string> | undefined> = {
    'pipeline.yaml': await writePipelineText(result.pipeline),
    'solution.csv': solutionCsv(result),
    'figures.csv': figuresCsv(result),
    'result.json': JSON.stringify(toPlain(result)),
    ...(await reportFiles(result)),
  };
  return new Map(
    Object.entries(contents).flatMap(([name, content]) => {
      const type = name.endsWith('.svg') ? 'image/svg+xml' : 'application/octet-stream';
      return content
        ? [[name, new Blob(typeof content === 'string' ? [content] : [...content], { type })]]
        : [];
    }),
  );
}

/** Files by their paths, as one archive. A path that would lead out of it keeps only its name. */
export async function zipOf(files: ReadonlyMap<string, Blob>): Promise<Blob> {
  const entries = [...files].map(async ([path, file]) => {
    const leadsOut = /^([\\/]|\w:)|(^|[\\/])\.\.[\\/]/.test(path);
    return [
      path.replace(leadsOut ? /^.*[\\/]/ : /^(\.\/)+/, ''),
      new Uint8Array(await file.arrayBuffer()),
    ] as const;
  });
  return new Blob([zipSync(Object.fromEntries(await Promise.all(entries)), { level: 1 })], {
    type: 'application/zip',
  });
}
