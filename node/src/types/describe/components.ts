import ts from 'typescript';
import { plain, type ComponentModel, type PropertyModel, type Shape, type TypeModel } from '../model';
import type { ComponentSource } from '../read/components';
import type { Member } from '../read/members';
import { rootPlace, type Place } from './place';
import { property } from './properties';
import { argumentsOf, callbackShape, spread, type Argument } from './signatures';
import { placeOfMember } from './typeNames';
import type { TypeDescriber } from './types';
import { absent, variantsOf } from './variants';

export function describeComponent(describer: TypeDescriber, source: ComponentSource): ComponentModel {
  const { id, name, path, summary } = source;
  const place = { ...rootPlace(source), takesContent: true };
  const props = source.props.map((prop) => describeProp(describer, prop, placeOfMember(describer.project, prop, place)));
  return { id, name, path, summary, properties: props.filter((prop) => !isChildren(prop)) };
}

/** Every component has `Children` already. */
function isChildren({ key, type }: PropertyModel): boolean {
  return key === 'children' && ['content', 'string', 'loose'].includes(type.shape.kind);
}

function describeProp(describer: TypeDescriber, prop: Member, place: Place): PropertyModel {
  if (prop.slot !== undefined) {
    return { ...property(prop, plain({ kind: 'content' }), false), names: [prop.slot, `${prop.slot} slot`] };
  }

  const described = property(prop, listenerType(describer, prop, place) ?? describer.describe(prop.types, place), true);
  if (prop.key === 'children') {
    return { ...described, names: ['children prop'] };
  }

  // Svelte spells `onlogout` what the others spell `onLogout`.
  const isListener = described.type.shape.kind === 'function' && /^on[a-z]+$/.test(prop.key);
  return isListener ? { ...described, names: [`on ${prop.key.slice(2)}`] } : described;
}

/** The type of an emit, or of a callback whose result nothing uses. It is an `Action`, which a spy converts to. */
function listenerType(describer: TypeDescriber, prop: Member, place: Place): TypeModel | undefined {
  const { checker } = describer.project;
  if (prop.emit !== undefined) {
    return plain(listenerShape(describer, [emitted(checker, prop.emit)], place));
  }

  const variants = variantsOf(checker, prop.types);
  const present = variants.filter((variant) => !(variant.flags & (absent | ts.TypeFlags.Null)));
  const signatures = present.flatMap((variant) => variant.getCallSignatures());
  const isCallback = present.length > 0 && present.every((variant) => variant.getCallSignatures().length > 0);
  if (!isCallback || !signatures.every((signature) => isResultUnused(checker, signature, prop.key))) {
    return undefined;
  }

  return {
    shape: listenerShape(describer, signatures.map((signature) => argumentsOf(checker, signature)), place),
    allowsNull: variants.some((variant) => variant.flags & ts.TypeFlags.Null),
    allowsUndefined: variants.some((variant) => variant.flags & absent),
  };
}

function isResultUnused(checker: ts.TypeChecker, signature: ts.Signature, key: string): boolean {
  const unused = key.startsWith('on') ? ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown : ts.TypeFlags.Void;
  return variantsOf(checker, [signature.getReturnType()]).some((variant) => variant.flags & unused);
}

/** A DOM event means nothing outside the page, so a listener that gets only that takes a plain spy. */
function listenerShape(describer: TypeDescriber, lists: Argument[][], place: Place): Shape {
  const isEvent = (argument: Argument) => argument.type.getNonNullableType().getProperty('preventDefault') !== undefined;
  const withoutEvents = lists.map((list) => list.slice(0, list.findLastIndex((argument) => !isEvent(argument)) + 1));
  return callbackShape(describer, withoutEvents, [], place);
}

function emitted(checker: ts.TypeChecker, emit: NonNullable<Member['emit']>): Argument[] {
  if ('value' in emit) {
    return [{ name: 'value', type: emit.value, isOptional: false, isRest: false }];
  }

  return 'tuple' in emit ? spread(checker, emit.tuple, 'value') : argumentsOf(checker, emit.signature).slice(1);
}
