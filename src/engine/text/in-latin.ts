/** Russian and Kazakh letters, as English speakers usually spell them. */
const SPELLINGS = new Map(
  `аa бb вv гg дd еe жzh зz иi кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya
   әa ғg қk ңn өo ұu үu һh іi`
    .split(/\s+/)
    .map((pair) => [pair[0], pair.slice(1)]),
);

/** Takes lower-case text without accents, in which й is и and ё is е. */
export const inLatin = (text: string): string =>
  text.replace(/\p{sc=Cyrillic}/gu, (letter) => SPELLINGS.get(letter) ?? letter);
