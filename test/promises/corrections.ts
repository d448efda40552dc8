// The recorded results that were wrong: what the release gave, and what is right, as they stand in compact JSON.
const codes = (text: string) => `list([${[...text].map((each) => `int(${each.codePointAt(0)})`).join(',')}])`;
const escapes = (...texts: string[]) => texts.map(codes).join(',');

export const corrections: Record<string, [was: string, now: string][]> = {
  v1: [
    // Prolog gives these a meaning, which the reader of .pl files missed.
    ['atom(2_000)', 'int(2000)'],
    ['atom(1e3),atom(0x1F),atom(0b11),atom(0o7)', 'float(1000.0),int(31),int(3),int(7)'],
    ['atom(9007199254740993)', 'int(9007199254740993)'],
    ['atom(123456789012345678901234567890)', 'int(123456789012345678901234567890)'],
    [
      escapes('\\a\\b\\f\\r\\v\\0', '\\e\\s\\z', '\\101', '\\u0041', '\\x41', '\\xZ', '\\`'),
      escapes('\x07\b\f\r\v\0', '\x1b \\z', 'A', 'A', 'A', '\\xZ', '`'),
    ],
    [codes('\\101\\ '), codes('A ')],
    // The engines disagreed on whether '[]' is the empty list. The answer of the default engine holds for both.
    ['nil,nil,atom([]),atom([])', 'nil,nil,nil,nil'],
    ['mine]","% comment: quoted_sum', 'mine]","% comment: one_name: yes","% comment: quoted_sum'],
    // CoNLL-U from brackets was not valid: it lacked a sent_id, and had a feature without a capital. Its text now has natural spacing.
    ['"# text = The owl ate mice ."', '"# sent_id = 2","# text = The owl ate mice."'],
    ['mice\\t_\\tNOUN\\tNNS\\t_\\t3\\tobj\\t_\\t_', 'mice\\t_\\tNOUN\\tNNS\\t_\\t3\\tobj\\t_\\tSpaceAfter=No'],
    ['\\tpast=Yes\\t', '\\tPast=Yes\\t'],
    // The ID of a tree is no word of its sentence.
    ['"sentence":["Mice","hid","*-1","owls,2"]', '"sentence":["Mice","hid","*-1"]'],
  ],
};
