import type { FrontEndModel } from '../model';
import type { ComponentSource } from '../read/components';
import type { PointSource } from '../read/points';
import type { Project } from '../read/project';
import { describeComponent } from './components';
import { describePoint } from './points';
import { describeProperties } from './properties';
import { TypeDescriber } from './types';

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
