import type { PropertyModel, TypeModel } from '../model';
import type { Member } from '../read/members';
import type { OpenRecord } from './declarations';
import { placeOfMember } from './typeNames';
import type { TypeDescriber } from './types';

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
