import type { Mark } from '../marks';
import { describeFrontEnd } from './describe/frontEnd';
import { emitFile } from './emit/file';
import { nameTree } from './name/tree';
import { readComponents } from './read/components';
import { readPoints } from './read/points';
import { openProject } from './read/project';

export interface ComponentRef {
  id: string;
  path: string;
  exportName: string;
}

/** Writes the C# for a front end's marks and components. The paths in `sources` are relative to `root`. */
export function describe(root: string, sources: string[], marks: Mark[]): Promise<{ csharp: string; components: ComponentRef[] }> {
  // Sorted, so that the output does not depend on the order in which a file system lists files.
  const paths = [...new Set([...sources, ...marks.map((mark) => mark.path)])].sort();
  const project = openProject(root, paths);
  const points = readPoints(project, marks);
  const components = paths.flatMap((path) => readComponents(project, path));

  const model = describeFrontEnd(project, points, components);
  return Promise.resolve({
    csharp: emitFile(model, nameTree(model)),
    components: components.map(({ id, path, exportName }) => ({ id, path, exportName })),
  });
}
