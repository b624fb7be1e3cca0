export class SourceWriter {
  private readonly lines: string[] = [];
  private depth = 0;

  line(text = ''): void {
    this.lines.push(text === '' ? '' : '    '.repeat(this.depth) + text);
  }

  /** Writes the sentences as one line of XML, so that nothing in them can end the comment. */
  summary(...sentences: string[]): void {
    const text = sentences.join(' ').replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ').trim();
    this.line(`/// <summary>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</summary>`);
  }

  block(header: string, body: () => void, end = '}'): void {
    this.line(header);
    this.line('{');
    this.depth++;
    body();
    this.depth--;
    this.line(end);
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }
}

/** A C# string literal. All but printable ASCII is escaped, since C# also ends a line at U+0085, U+2028 and U+2029. */
export function literal(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `"${escaped}"`;
}
