const WIDTH = 120;

/** The indented lines of a block of a `.lx` file. */
export function wrapped(entries: readonly string[]): string {
  const lines = [' '];
  for (const entry of entries) {
    if ((lines.at(-1) ?? '').length + entry.length >= WIDTH) lines.push(' ');
    lines[lines.length - 1] += ` ${entry}`;
  }
  return lines.join('\n');
}
