import type { PropertyModel, TypeModel } from '../model.js';
import type { Member } from '../read/members.js';
import type { OpenRecord } from './declarations.js';
import { placeOfMember } from './typeNames.js';
import type { TypeDescriber } from './types.js';

export function describeProperties(describer: TypeDescriber, { members, place }: OpenRecord): PropertyModel[] {
  return members.map((member) => {
    const type = describer.describe(member.types, placeOfMember(describer.project, member, place));
    // A library's object has much that the app never reads, so a test may leave any of it out.
    return property(member, type, member.origin === 'app');
  });
}

export function property(member: Member, type: TypeModel, canBeRequired: boolean): PropertyModel {
  const allowsUndefined = type.allowsUndefined || member.isOptional;
  return {
    key: member.key,
    names: [member.key],
    type: { ...type, allowsUndefined },
    isRequired: canBeRequired && !allowsUndefined,
    summary: member.summary,
  };
}
