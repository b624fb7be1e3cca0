import type ts from 'typescript';
import type { Named } from '../model';

/** Where a type is used. A type with no name of its own takes the place's name and path. */
export interface Place extends Named {
  /** Whether a library declares the member that has the type. */
  isInLibrary: boolean;
  /** Whether elements and snippets are content here, as they are in a component's props. */
  takesContent: boolean;
  /** The arrays, functions and the like around the type, up to the nearest record. */
  wrappers: readonly ts.Type[];
  /** The types of the records that led here. */
  records: readonly ts.Type[];
}

export function rootPlace({ name, path }: Named): Place {
  return { name, path, isInLibrary: false, takesContent: false, wrappers: [], records: [] };
}

export function within(place: Place, part: string): Place {
  return { ...place, name: `${place.name} ${part}` };
}
