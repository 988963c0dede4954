// Any text as ASCII that LaTeX sets with its default fonts and no package.

import { GREEK } from './labels.js';

/** A table from words that each begin with a character and go on with what stands for it. */
const tableOf = (words: string, wrap = (rest: string) => rest) =>
  words.split(/\s+/).map((word): [string, string] => [word[0], wrap(word.slice(1))]);

const command = (name: string) => `\\${name}{}`;
const math = (name: string) => `$\\${name}$`;

const SIGNS = new Map([
  ...[...'&%$#_{}'].map((sign): [string, string] => [sign, `\\${sign}`]),
  ...GREEK.map((name, i): [string, string] => [
    String.fromCharCode('α'.charCodeAt(0) + i),
    name === 'omicron' ? '$o$' : math(name === 'epsilon' || name === 'phi' ? `var${name}` : name),
  ]),
  ...tableOf(
    `\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar …dots §S ¶P £pounds €texteuro
    ‰textperthousand ©copyright ®textregistered ¡textexclamdown ¿textquestiondown –textendash —textemdash ‘textquoteleft
    ’textquoteright “textquotedblleft ”textquotedblright ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi`,
    command,
  ),
  ...tableOf(
    `ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ϵepsilon ϑvartheta ϕphi ϱvarrho ℓell ℏhbar
    ≤le ≥ge ≠ne ≈approx ∼sim ≃simeq ≡equiv ∝propto ≪ll ≫gg ±pm ∓mp ×times ÷div ·cdot ⋅cdot ∗ast ∘circ •bullet ∞infty ∂partial
    ∇nabla √surd ∫int ∑sum ∏prod ∈in ⊂subset ∩cap ∪cup ⊗otimes ⊥perp ‖| ⟨langle ⟩rangle →to ←leftarrow ↔leftrightarrow ⇒Rightarrow`,
    math,
  ),
  ...tableOf(
    String.raw`−$-$ ⁄/ ‐- °$^\circ$ ′$'$ †\textsuperscript{$\dagger$} ‡\textsuperscript{$\ddagger$}
    ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX`,
  ),
]);

/** The commands of the combining accents. */
const ACCENTS = new Map(
  tableOf(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0323d \u0327c',
  ),
);

const RAISED = /[²³¹⁰ⁱ⁴-ⁿ]/;
const LOWERED = /[₀-ₜᵢ-ᵪ]/;

function characterOf(sign: string): string {
  const known = SIGNS.get(sign);
  if (known || /[ -~]/.test(sign)) return known ?? sign;
  const plain = sign.normalize('NFKD');
  if (plain !== sign && RAISED.test(sign)) return `\\textsuperscript{${lettersOf(plain)}}`;
  if (plain !== sign && LOWERED.test(sign)) return `\\textsubscript{${lettersOf(plain)}}`;
  const isSet = (part: string) => part <= '~' || SIGNS.has(part) || ACCENTS.has(part);
  if (plain !== sign && [...plain].every(isSet)) return lettersOf(plain);
  // XeLaTeX and LuaLaTeX take it from the document's font. pdfLaTeX has none with it, and shows its number.
  const code = (sign.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `\\mbox{\\ifdefined\\Umathchar\\symbol{"${code}}\\else[U+${code}]\\fi}`;
}

function lettersOf(text: string): string {
  return text.replace(/(.)([\u0300-\u036f]{0,2})/gsu, (_, base: string, marks: string) =>
    [...marks].reduce(
      (set, mark) => (ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${set}}` : set + characterOf(mark)),
      characterOf(base),
    ),
  );
}

/** Text for a cell or a caption. Past `most` characters it is cut short, since TeX cannot measure a box of over 5 m. */
export function latexText(text: string, most = 100): string {
  const signs = [
    ...text
      .replace(/[\p{Cf}\p{Cs}]/gu, '')
      .replace(/[\p{Cc}\s]/gu, ' ')
      .normalize(),
  ];
  return (
    lettersOf(signs.slice(0, most).join('') + (signs.length > most ? '…' : ''))
      .replace(/(?<![\w.])(-?[\d.]+)e\+?(-?\d+)\b/g, '$$$1 \\times 10^{$2}$$')
      .replace(/(?<=^|[ [])-\d+(\.\d+)?\b/g, '$$$&$$')
      // After a row's end, these would be read as its arguments.
      .replace(/^ *[[*]/, '{}$&')
  );
}
