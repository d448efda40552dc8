// What a later release may change in a recorded value: it may add fields, and reword messages.
const prose = ['message', 'hint', 'limit', 'error', 'rule'];
/** The absence of one of these says something, so it does not count as a new field. */
const telling = ['sign', 'value', 'stop', 'mismatch', 'unmet', 'reading', 'limit', 'error'];

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** `now`, with the permitted changes undone, so that it equals `then` if the promise is kept. */
export function asRecorded(now, then) {
  if (Array.isArray(now) && Array.isArray(then)) return now.map((item, index) => asRecorded(item, then[index]));
  if (!isRecord(now) || !isRecord(then)) return now;
  const known = Object.keys(now).filter((key) => key in then || telling.includes(key));
  const isReworded = (key) =>
    prose.includes(key) && [now[key], then[key]].every((text) => typeof text === 'string' && text !== '');
  return Object.fromEntries(known.map((key) => [key, isReworded(key) ? then[key] : asRecorded(now[key], then[key])]));
}

/** A folder's id stands for its path, and a file's version for its bytes. Only their presence is promised. */
export const withoutDigests = (answers) =>
  JSON.parse(JSON.stringify(answers), (key, value) => (key === 'id' || key === 'version' ? typeof value : value));
