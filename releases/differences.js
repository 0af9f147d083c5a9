/** The commit of each release, oldest first. Add one when it lands. */
export const RELEASES = ['4256b22', 'bc0aeef', 'a411f97', '6ccf5eb', 'ccb0248', '349af1a'];

/** The reasons that need no word to users. Any other is a topic in that release's section of docs/upgrading.md. */
export const REASONS = ['an addition', 'a lifted refusal', 'a corrected wrong result'];

const [ADDED, LIFTED, CORRECTED] = REASONS;

/**
 * Every way in which the checkout differs from a release. Under the last release that had the old
 * behaviour, a row says what the checkout does instead, why, and to which programs and values.
 */
// prettier-ignore
const TABLE = {
  '349af1a': [
    ['accepts', LIFTED, /^value: decodeDate\('(9999123\d|40010101)\d{6}[^']/],
  ],
  ccb0248: [
    ['refuses', 'Dates', /^value: decodeDate\('(10 Mar )?(20266|22026|12026|19988|11998|202603|20000)\b(?!.*(BC|postgres|-01-01 01:00', iso))/],
    ['refuses', 'Dates', /^value: decodeDate\('(20266|22026|12026|19988|11998|202603)-01-01 01:00', iso/],
    ['differs', 'Stores', /^value: kept\(computeIfAbsent, (\[|\({|EMPTY|Object\.|hide\({|new (Map|Set)|twice|cyclic)/],
  ],
  '6ccf5eb': [
    ['accepts', LIFTED, /^type: \w+, (a choice|the value of the rest): .*O\.isNone/],
    ['differs', 'Guards', /^type: \w+, the rest: .*O\.isNone/],
    ['refuses', 'Guards', /^type: \w+, no rest: .*O\.isNone/],
    ['differs', 'Deep conversions', /^value: traced\(toPlainDeep.*current/],
  ],
  a411f97: [
    ['accepts', ADDED, /^type: .*(findMap|parseNumber|monoidLaws)/],
    ['accepts', LIFTED, /^type: (extending|entry), value if false: .*O\.isNone/],
    ['accepts', LIFTED, /^type: .* o\.orElse<number>|^type: .*useState\(o\.orElse<number>/],
    ['accepts', LIFTED, /^value: encodeDate.*(earliest: '|format\('.*o(:?u)?', -)/],
    ['refuses', CORRECTED, /^type: .*Option\.all\(either\((\[o], later|{ o }, { id })/],
    ['differs', CORRECTED, /^type: (extending|entry|plain|foreign), .*Option\.all\((either\()?\[o(, some\(1\))?]/],
    ['differs', 'Pipeables', /^type: \w+, (stored|replaced|given|made).*O\.(exists|forall|contains|equals|ifSome)/],
    ['refuses', 'Pipeables', /^type: \w+, a (slot|default parameter|choice): .*O\.(exists|forall|contains|equals)\(/],
    ['differs', 'Pipeables', /^type: \w+, a (slot|default parameter|choice): .*O\.(exists|forall|contains|equals)/],
    ['differs', CORRECTED, /^type: (extending|entry), no array: .*Option\.all/],
    ['differs', 'Deep conversions', /^value: traced.*(current|react\.element)/],
    ['differs', 'Generic code', /^type: (extending|entry), (branches|by name, filtering).*O\.isNone/],
  ],
  bc0aeef: [
    ['accepts', ADDED, /^type: .*(fromNullableAsync|loader)/],
    ['accepts', LIFTED, /^type: (plain|foreign), .*(O\.|Option\.unzip)|^type: .*O\..*\bplain\b/],
    ['accepts', LIFTED, /^type: .*Option\.all\(either/],
    ['accepts', LIFTED, /^type: (extending|entry), annotated: .*o\.orElse/],
    ['accepts', LIFTED, /^value: (pipe|O\.).*_tag/],
    ['accepts', LIFTED, /^value: traced.*cyclic/],
    ['accepts', LIFTED, /^value: (en|de)codeDate.*format/],
    ['differs', CORRECTED, /^value: (pipe|O\.).*_tag/],
    ['differs', CORRECTED, /^value: edited.*=== none/],
    ['refuses', 'immer', /^value: edited\(none/],
    ['refuses', 'Untyped code', /^value: (pipe|O\.).*(asyncOption|null|flatten)/],
    ['differs', 'Printing', /^value: String/],
    ['differs', 'Deep conversions', /^value: traced.*(\[, |named|toJSON|Error|List|hide|cyclic|freeze)/],
    ['refuses', 'Dates', /^value: decodeDate\((1\.7e1[58]|format\('.*o(:?u)?', -)/],
    ['differs', 'Dates', /^stored: decodeDate\("0001-01-01T00:00:00.000Z", iso\({ none: '0001/],
    ['differs', 'Pipeables', /^type: \w+, (stored|replaced|given|made)/],
    ['differs', 'Fallbacks', /^type: .*\bo\.getOr\b/],
    ['refuses', 'Fallbacks', /^type: .*\bo\.getOr(<number>|\(`)/],
    ['differs', 'Lookups', /^type: .*lookup\(either/],
    ['differs', 'Generic code', /^type: (extending|entry), .*(O\.isSome|o\.orElse)/],
    ['differs', 'Generic code', /^type: .*Option\.all/],
  ],
  '4256b22': [
    ['accepts', ADDED, /^type: .*(Async|asyncOption|Deep|matchers|Plugin|unplugin|OptionMethods)/],
    ['accepts', LIFTED, /^type: (union|extending|any), |^type: .*(\bmixed\b|all, \[]|lookup|\.getOr|\.orElse)/],
    ['accepts', LIFTED, /^value: edited\(some/],
    ['accepts', LIFTED, /^value: decodeDate\('(10 Mar |\d{14})/],
    ['differs', 'immer', /^value: edited\({ a: some/],
    ['differs', CORRECTED, /^type: .*(lookup|EMPTY)/],
    ['refuses', CORRECTED, /^type: \w+, (by name.*Option\.all|annotated.*lookup)|^type: extending, .*(merge|sqlEquals)/],
    ['differs', 'Untyped code', /^type: any, .*(O\.is|assert)/],
    ['refuses', 'Untyped code', /^type: any, value if false.*O\.is/],
    ['differs', 'Fallbacks', /^type: .*(getOr|match)/],
    ['refuses', 'Fallbacks', /^type: union, .*o\.getOrElse/],
    ['differs', 'Generic code', /^type: (extending, |entry, |\w+, composed)/],
    ['refuses', 'Generic code', /^type: entry, annotated.*unzip/],
  ],
};

export const DIFFERENCES = Object.entries(TABLE).flatMap(([after, rows]) =>
  rows.map(([change, reason, match]) => ({ after, change, reason, match })),
);
