// Text for LaTeX, and a document to put it in.
import type { Drawing } from './picture.js';

const commands: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  '`': '\\textasciigrave{}',
};

export function latexText(text: string): string {
  return (
    text
      .replace(/[\\^~<>|"`{}$&#%_]/g, (character) => commands[character] ?? `\\${character}`)
      // Fonts join these pairs into dashes and quotation marks.
      .replace(/([-',])(?=\1)/g, '$1\\kern0pt')
  );
}

const beyondLatin1 = /[^\n -~\u00a0-\u00ff]/;
const MAIN_FONT = 'Noto Serif';
const scripts = (...names: string[]): string => names.map((name) => `\\p{sc=${name}}`).join('');
const serif = (script: string): [string, string, string] => [script, `Noto Serif ${script}`, scripts(script)];

/** What the main font lacks, which has Latin, Greek and Cyrillic. No one font has all. */
const fonts: readonly (readonly [name: string, font: string, characters: string])[] = [
  [
    'Japanese',
    'Noto Serif CJK JP',
    `${scripts('Han', 'Hiragana', 'Katakana', 'Bopomofo')}\\u3000-\\u30ff\\uff00-\\uffef\\u2460-\\u24ff○●◎△□■◇◆★☆※`,
  ],
  ['Korean', 'Noto Serif CJK KR', scripts('Hangul')],
  ['Signs', 'DejaVu Sans', '\\u2190-\\u22ff\\u25a0-\\u27ef\\ufffd'],
  ['Arabic', 'Noto Naskh Arabic', scripts('Arabic')],
  ...['Armenian', 'Bengali', 'Devanagari', 'Ethiopic', 'Georgian', 'Hebrew', 'Tamil', 'Telugu', 'Thai'].map(serif),
];
const shaped = /^(?:Arabic|Bengali|Devanagari|Hebrew|Tamil|Telugu|Thai)$/;
const runs = new RegExp(fonts.map(([, , characters]) => `([${characters}][${characters}\\p{Mn}]*)`).join('|'), 'gu');

function preamble(isLatin1: boolean, used: ReadonlySet<number>): string[] {
  const documentClass = '\\documentclass[tikz,border=6pt]{standalone}';
  if (isLatin1) {
    const encoding = '\\ifPDFTeX\\usepackage[T1]{fontenc}\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\\fi';
    return ['% !TEX program = pdflatex', documentClass, '\\usepackage{iftex}', encoding];
  }
  const families = fonts
    .filter((_, index) => used.has(index))
    .map(([name, font]) => `\\newfontfamily\\font${name}{${font}}${shaped.test(name) ? `[Script=${name}]` : ''}`);
  return [
    '% !TEX program = xelatex',
    documentClass,
    '\\usepackage{fontspec}',
    `\\setmainfont{${MAIN_FONT}}`,
    ...families,
  ];
}

/** Each `forest` environment becomes a page of its own size. The first line names the engine. */
export function latexDocument(environments: Iterable<string>): Drawing {
  const used = new Set<number>();
  let isLatin1 = true;
  function inItsFont(run: string, ...groups: unknown[]): string {
    const index = groups.indexOf(run);
    used.add(index);
    return `{\\font${fonts[index]?.[0]} ${run}}`;
  }
  function* body(): Generator<string> {
    for (const text of environments) {
      isLatin1 &&= !beyondLatin1.test(text);
      yield isLatin1 ? text : text.replace(runs, inItsFont);
    }
    yield '\\end{document}\n';
  }
  return {
    body: body(),
    head: () => [...preamble(isLatin1, used), '\\usepackage{forest}', '\\begin{document}\n'].join('\n'),
  };
}
