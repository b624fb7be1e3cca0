import type { FrontEndModel } from '../model.js';
import type { ComponentSource } from '../read/components.js';
import type { PointSource } from '../read/points.js';
import type { Project } from '../read/project.js';
import { describeComponent } from './components.js';
import { describePoint } from './points.js';
import { describeProperties } from './properties.js';
import { TypeDescriber } from './types.js';

export function describeFrontEnd(project: Project, pointSources: PointSource[], componentSources: ComponentSource[]): FrontEndModel {
  const describer = new TypeDescriber(project);
  const points = pointSources.map((source) => describePoint(describer, source));
  const components = componentSources.map((source) => describeComponent(describer, source));

  // The list grows during the loop, as properties mention further types.
  for (const open of describer.declarations.open) {
    open.record.properties = describeProperties(describer, open);
  }

  return { points, components, declarations: describer.declarations.all };
}
