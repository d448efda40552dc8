// A sign that is quoted or escaped is no markup. Until the markup has been read, a noncharacter stands for it.
const signs = '_^{}+*<>-#"$|@~=,\'’′″°[]\\%±−ᵢⱼₖ';
const FIRST = 0xfdd0;
const anySign = new RegExp(`[${signs.replace(/[\\\]^-]/g, '\\$&')}]`, 'g');

export function shielded(text: string): string {
  return text.replace(anySign, (sign) => String.fromCharCode(FIRST + signs.indexOf(sign)));
}

export function unshielded(text: string): string {
  return text.replace(/[\ufdd0-\ufdef]/g, (mark) => signs[mark.charCodeAt(0) - FIRST] ?? mark);
}
