// What a member is called and when it is cast. Neither changes its bars, so work is kept without.
import { mapping, type RawMapping } from '../input/structure.js';
import { NAME_KEYS, POUR_KEYS } from '../members/common/keys.js';
import { memberName } from '../members/member-type.js';
import type { DetailedMember, MemberName } from '../model/member.js';

const NAMES = mapping({ ...NAME_KEYS, ...POUR_KEYS }).strip();

export function unnamed(keys: RawMapping): RawMapping {
  return { ...keys, id: undefined, pour: undefined };
}

export function namesIn(type: string, keys: RawMapping): MemberName {
  return memberName(type, NAMES.parse(keys));
}

/** A member that may have been detailed under other names, with those that its keys give. */
export function renamed(member: DetailedMember, keys: RawMapping): DetailedMember {
  return { ...member, ...namesIn(member.type, keys) };
}
