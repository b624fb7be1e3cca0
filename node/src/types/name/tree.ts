import type { FrontEndModel, Named, PointModel } from '../model';
import { pascalCase, UniqueNames } from './identifiers';
import { nameScope } from './scopes';

/** What every C# class has. */
export const objectMembers = ['Equals', 'Finalize', 'GetHashCode', 'GetType', 'MemberwiseClone', 'ReferenceEquals', 'ToString'];

export interface NamedPoint {
  point: PointModel;
  name: string;
  className: string;
  /** Its path under `Overrides`. */
  displayName: string;
}

/** A class, or a .vue or .svelte file, that has marked members. */
export interface NamedOwner {
  owner: Named;
  name: string;
  points: NamedPoint[];
}

export interface Tree {
  /** The names of the components, records and enums in `Js`. */
  types: Map<Named, string>;
  points: NamedPoint[];
  owners: NamedOwner[];
}

export function nameTree(model: FrontEndModel): Tree {
  const types = nameScope(new UniqueNames(['Js', ...objectMembers]), [model.components, model.declarations]);

  const topLevel = model.points.filter((point) => point.owner === undefined);
  const owners = ownersOf(model.points);
  const unique = new UniqueNames(['Js', ...objectMembers]);
  const names = nameScope(unique, [topLevel, owners]);
  return {
    types,
    points: withClasses(topLevel.map((point) => [point, names.get(point) ?? '']), unique, 'Js'),
    owners: owners.map((owner) => nameOwner(owner, names.get(owner) ?? '')),
  };
}

type Owner = Named & { points: PointModel[] };

function ownersOf(points: PointModel[]): Owner[] {
  const owners = new Map<string, Owner>();
  for (const point of points) {
    if (point.owner !== undefined) {
      const key = `${point.path}#${point.owner}`;
      const owner = owners.get(key) ?? { name: point.owner, path: point.path, points: [] };
      owner.points.push(point);
      owners.set(key, owner);
    }
  }

  return [...owners.values()];
}

function nameOwner(owner: Owner, name: string): NamedOwner {
  const unique = new UniqueNames([name, ...objectMembers]);
  const points = owner.points.map((point): [PointModel, string] => [point, unique.take(pascalCase(point.name))]);
  return { owner, name, points: withClasses(points, unique, `Js.${name}`) };
}

/** The classes are named last, since tests do not spell them. */
function withClasses(points: [PointModel, string][], unique: UniqueNames, prefix: string): NamedPoint[] {
  return points.map(([point, name]) => ({ point, name, className: unique.take(`${name}Point`), displayName: `${prefix}.${name}` }));
}
