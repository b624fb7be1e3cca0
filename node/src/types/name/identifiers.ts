/** .NET allows 1,023 bytes for a name, and a letter takes up to three. */
const longestName = 150;

/** A C# identifier in Pascal case. It is never a keyword, since those start with a small letter. */
export function pascalCase(text: string): string {
  const words = text.match(/[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}]+/gu) ?? Array.from(text, codeOf);
  const name = words.map((word) => capitalize(isShouted(text, word) ? word.toLowerCase() : word)).join('');

  // C# takes no letter from beyond the first 65,536 code points.
  const allowed = name.replace(/[\u{10000}-\u{10FFFF}]/gu, codeOf).slice(-longestName);
  if (allowed === '') {
    return 'Empty';
  }

  return /^[\p{L}\p{Nl}]/u.test(allowed) ? allowed : `_${allowed}`;
}

export function camelCase(text: string): string {
  return pascalCase(text).replace(/^[A-Z]/, (letter) => letter.toLowerCase());
}

/** Hands out names that differ from each other and from the reserved ones. */
export class UniqueNames {
  private readonly taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  /** Takes the first of the wanted names that is free, or else numbers the last. */
  take(...wanted: string[]): string {
    let name = wanted.find((each) => !this.taken.has(each));
    for (let number = 2; name === undefined || this.taken.has(name); number++) {
      name = `${wanted.at(-1) ?? ''}_${String(number)}`;
    }

    this.taken.add(name);
    return name;
  }
}

/** `MAX_ITEMS` becomes `MaxItems`, while `fetchURL` and `UI_kit` keep their capitals. */
function isShouted(text: string, word: string): boolean {
  const phrase = text.split(' ').find((each) => each.includes(word)) ?? word;
  return !/\p{Ll}/u.test(phrase);
}

function capitalize(word: string): string {
  return word.replace(/^./u, (letter) => letter.toUpperCase());
}

function codeOf(character: string): string {
  return `U${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()}`;
}
