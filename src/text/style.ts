import picocolors from 'picocolors';

/** How text for people is to look. It is plain data, so that any thread can write the text. */
export interface Style {
  readonly hasColours: boolean;
  readonly columns: number;
}

export type Colours = ReturnType<typeof picocolors.createColors>;

const [coloured, plain] = [picocolors.createColors(true), picocolors.createColors(false)];

export const coloursOf = ({ hasColours }: Pick<Style, 'hasColours'>): Colours => (hasColours ? coloured : plain);
