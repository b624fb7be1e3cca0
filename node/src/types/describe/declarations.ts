import ts from 'typescript';
import type { EnumModel, RecordModel, Shape } from '../model';
import { readMembers, summaryOf, type Member } from '../read/members';
import type { Project } from '../read/project';
import type { Place } from './place';
import { declaredName } from './typeNames';
import { allHave, hasObjectFlag } from './variants';

const mostEnumMembers = 300;

/** A record whose properties are still to be described. */
export interface OpenRecord {
  record: RecordModel;
  members: Member[];
  place: Place;
}

/** Makes one record or enum for each type that needs one. */
export class Declarations {
  /** Records are filled in later, so that a type can refer to itself and a long chain of types needs no deep stack. */
  readonly open: OpenRecord[] = [];
  private readonly byKey = new Map<string, RecordModel | EnumModel>();
  private readonly ids = new Map<ts.Type, number>();

  constructor(private readonly project: Project) {}

  get all(): (RecordModel | EnumModel)[] {
    return [...this.byKey.values()];
  }

  enumOf(variants: ts.Type[], written: readonly ts.Type[], place: Place): Shape | undefined {
    const members = variants.flatMap(enumMember).sort((a, b) => (a.value < b.value ? -1 : 1));
    const isOneKind = new Set(members.map((member) => typeof member.value)).size === 1;
    if (members.length < variants.length || members.length < 2 || members.length > mostEnumMembers || !isOneKind) {
      return undefined;
    }

    const { name, path } = declaredName(this.project, written) ?? place;
    const key = JSON.stringify([name, path, members]);
    const declaration = this.byKey.get(key) ?? { kind: 'enum', name, path, members };
    this.byKey.set(key, declaration);
    return { kind: 'declared', declaration };
  }

  /** A union of object types is one record, with the members of them all. */
  recordOf(variants: ts.Type[], written: readonly ts.Type[], place: Place): Shape | undefined {
    if (!allHave(variants, ts.TypeFlags.Object | ts.TypeFlags.Intersection) || variants.some((variant) => this.isOpaque(variant))) {
      return undefined;
    }

    const members = readMembers(this.project, variants);
    const isOfLibrary = members.every((member) => member.origin !== 'app');
    const isDeclaredInApp = members.some((member) => member.origin === 'app' && member.declaration !== undefined);
    if (members.every((member) => member.origin === 'platform') || (place.isInLibrary && !isDeclaredInApp)) {
      return undefined;
    }

    const key = variants.map((variant) => this.idOf(variant)).sort((a, b) => a - b).join();
    const known = this.byKey.get(key);
    if (known !== undefined) {
      return { kind: 'declared', declaration: known };
    }

    if (variants.some((variant) => keepsGrowing(variant, place))) {
      return undefined;
    }

    const { name, path } = declaredName(this.project, written) ?? place;
    const summary = variants.length === 1 ? summaryOf(this.project, variants[0]?.aliasSymbol ?? variants[0]?.getSymbol()) : '';
    const record: RecordModel = { kind: 'record', name, path, summary: isOfLibrary ? '' : summary, properties: [] };
    const records = [...place.records, ...variants];
    this.byKey.set(key, record);
    this.open.push({ record, members, place: { name, path, records, isInLibrary: isOfLibrary, takesContent: false, wrappers: [] } });
    return { kind: 'declared', declaration: record };
  }

  /** Classes as values, and the platform's objects such as elements and responses, cannot be made from their properties. */
  private isOpaque(type: ts.Type): boolean {
    const symbol = type.getSymbol();
    const declarations = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) ? (symbol.declarations ?? []) : [];
    return type.getConstructSignatures().length > 0 || declarations.some((each) => this.project.originOf(each) === 'platform');
  }

  private idOf(type: ts.Type): number {
    const id = this.ids.get(type) ?? this.ids.size;
    this.ids.set(type, id);
    return id;
  }
}

function enumMember(type: ts.Type): EnumModel['members'] {
  const declared = type.flags & ts.TypeFlags.EnumLiteral ? type.getSymbol()?.name : undefined;
  if (type.isStringLiteral()) {
    return [{ name: declared ?? type.value, value: type.value }];
  }

  const isInt32 = type.isNumberLiteral() && (type.value | 0) === type.value;
  return isInt32 && declared !== undefined ? [{ name: declared, value: type.value }] : [];
}

/** `interface Nest<T> { inner: Nest<T[]> }` makes a new type at each level. A mapped type such as `DeepPartial` rightly recurs more. */
function keepsGrowing(type: ts.Type, place: Place): boolean {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const levels = place.records.filter((outer) => symbol !== undefined && (outer.aliasSymbol ?? outer.getSymbol()) === symbol).length;
  return levels >= (hasObjectFlag(type, ts.ObjectFlags.Mapped) ? 6 : 2);
}
