// The commands of a query file that need only a table.
import type { Printing } from './syntax.js';

type Switch = { [Key in keyof Printing]: Printing[Key] extends boolean ? Key : never }[keyof Printing];

export const switches = new Map<string, Switch>([
  ['nodes_only', 'nodesOnly'],
  ['remove_nodes', 'removesNodes'],
  ['print_indices', 'showsIndices'],
  ['print_ur_text', 'showsUrText'],
  ['print_comments', 'showsComments'],
  ['ur_text_only', 'urTextOnly'],
  ['only_ur_text', 'urTextOnly'],
  ['add_ids', 'addsIds'],
  ['print_complement', 'wantsComplement'],
  ['copy_corpus', 'copiesCorpus'],
]);
export const withoutEffect = [
  'append_to_coding',
  'corpus_file_extension',
  'errors_to_output',
  'multi_output',
  'show_only',
];
const LEXICON = 'To count words or labels, search for them with --by words or --by label.';
export const refused = new Map([
  ['make_lexicon', LEXICON],
  ['make_label_lexicon', LEXICON],
  ['make_tag_list', LEXICON],
  ['pos_labels', LEXICON],
  ['text_labels', LEXICON],
  ['local_frames', 'Write a coding query for the sisters that you want to count.'],
  ['reconstruct', 'Follow the traces with sameIndex or iDomsViaTrace.'],
  ['reformat_corpus', 'To lay the trees out anew, search with node: $METAROOT and query: (* exists).'],
  ['output_format', 'Remove it, and choose a format with --format.'],
]);
export const revisionCommand =
  /^(?:(?:replace|append|prepend|post_crop|pre_crop)_label|add_leaf|move_up_node|delete|add_internal_node|make_daughter|trace|co_index|move_to|concat|extend_span)\w*\s*\{/;
