// Whole-process time of `xbar search --corpussearch` against CorpusSearch's jar, with the output written to a file.
// CORPUSSEARCH_JAR is the jar. ICEPAHC may name a folder with the whole corpus, and CODING_QUERY a `.c` file to add.
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import process from 'node:process';

const bin = join(import.meta.dirname, '../../dist/cli/main.js');

const queries = {
  'object-verb.q': 'node: IP*\nquery: (IP* iDoms NP-OB1) AND (IP* iDoms VB*) AND (NP-OB1 precedes VB*)',
  'pronouns.q': 'node: IP*\nquery: (NP-SBJ* iPrecedes VB*|BE*|HV*) AND (NP-SBJ* iDomsOnly PRO*)',
  'traces.q': 'node: CP*\nnodes_only: t\nquery: (CP* dominates \\*T*) AND (\\*T* sameIndex WNP*)',
  'order.c': `node: IP*
coding_query:
1: { m: (IP-MAT* exists)  s: (IP-SUB* exists)  x: ELSE }
2: {
  ov: (IP* iDoms NP-OB*) AND (IP* iDoms VB|VBN) AND (NP-OB* precedes VB|VBN)
  vo: (IP* iDoms NP-OB*) AND (IP* iDoms VB|VBN) AND (VB|VBN precedes NP-OB*)
  x: ELSE
}
3: {
  p: (IP* iDoms NP-OB*) AND (NP-OB* iDomsOnly PRO*)
  q: (IP* iDoms NP-OB*) AND (NP-OB* iDomsMod NP* Q*)
  n: (IP* iDoms NP-OB*)
}
4: {
  \\1: (IP* iDoms NP-OB*) AND (NP-OB* domsWords 1)
  \\2: (IP* iDoms NP-OB*) AND (NP-OB* domsWords 2)
  \\3: (IP* iDoms NP-OB*) AND (NP-OB* domsWords> 2)
}`,
};

const corpusIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith('.psd') ? join(folder, name) : []));

/** All but the lines with the program's name and the date. */
const outputIn = (path) => readFileSync(path, 'utf8').split('\n').toSpliced(2, 2).join('\n');

export function corpusSearchTable({ treebanks, scratch, output, medians, cell, ratio }) {
  const { CORPUSSEARCH_JAR: jar, ICEPAHC: whole, CODING_QUERY: coding, ROW: wanted = '' } = process.env;
  for (const [name, text] of Object.entries(queries)) writeFileSync(join(scratch, name), `${text}\n`);
  if (coding) copyFileSync(coding, join(scratch, basename(coding)));
  const names = [...Object.keys(queries), ...(coding ? [basename(coding)] : [])];
  const corpora = [join(treebanks, 'icepahc'), ...(whole ? [resolve(whole)] : [])].map(corpusIn);
  const rows = corpora.flatMap((files) =>
    names
      .filter((name) => name.includes(wanted))
      .map((name) => {
        const query = join(scratch, name);
        const written = query.replace(/\.q$/, '.out').replace(/\.c$/, '.cod');
        // CorpusSearch would ask before it wrote over its last output.
        const afresh = ['sh', '-c', 'rm -f "$0" "${0%.*}.out"; exec "$@"', written];
        const [peer, own] = medians([
          [...afresh, 'java', '-cp', jar, 'csearch.CorpusSearch', query, ...files],
          [process.execPath, bin, 'search', '--corpussearch', query, ...files],
        ]);
        if (outputIn(written) !== outputIn(output)) throw new Error(`the outputs of ${name} differ`);
        const gains = [ratio(peer.seconds, own.seconds), ratio(peer.cpu, own.cpu)];
        return [`\`${name}\``, String(files.length), cell(own), cell(peer), ...gains];
      }),
  );
  return [['query', 'files', 'xbar', 'CorpusSearch', 'gain', 'gain in processor time'], rows];
}
