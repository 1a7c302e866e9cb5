// How a Shapefile names the encoding of its text.
import { type Decode, decoderFor } from '../../input/encoding';

/** From byte 128 on. Browsers do not know the code pages of DOS. */
const DOS: Record<string, string> = {
  437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  852: 'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0',
};
const BY_NUMBER: Record<string, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};
/** By the mark in a .dbf's header. GDAL writes 0x57, and no .cpg, unless it is told an encoding. */
const BY_MARK: Record<number, number> = {
  0x01: 437,
  0x02: 850,
  0x03: 1252,
  0x13: 932,
  0x26: 866,
  0x4d: 936,
  0x4e: 949,
  0x4f: 950,
  0x50: 874,
  0x57: 1252,
  0x64: 852,
  0x65: 866,
  0xc8: 1250,
  0xc9: 1251,
  0xca: 1254,
  0xcb: 1253,
  0xcc: 1257,
};

/** The encoding that a .cpg file states, or else the mark in the header of the .dbf. */
export const statedEncoding = (cpg: string | undefined, mark: number): string | undefined =>
  cpg?.replace(/^(ansi|oem|system)$/i, '') || BY_MARK[mark]?.toString();

/** Also takes a code page by its number, as in "ANSI 1251" or "88592". */
export function dbfDecoder(file: string, label?: string): Decode {
  const number = /^(?:ansi|oem|cp|ibm|iso)?[\s_-]*(\d[\d-]*)$/i.exec(label ?? '')?.[1];
  if (!number) return decoderFor(file, label);
  const dos = DOS[number];
  if (dos)
    return (bytes) =>
      Array.from(bytes, (byte) => dos[byte - 128] ?? String.fromCharCode(byte)).join('');
  const iso = /^8859-?(\d+)$/.exec(number)?.[1];
  return decoderFor(file, BY_NUMBER[number] ?? (iso ? `iso-8859-${iso}` : `windows-${number}`));
}
