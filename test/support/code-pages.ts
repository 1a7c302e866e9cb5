/** Names as Windows saves them in Poland, Turkey, Greece, Israel, Spain and Russia. */
export const NAMES_IN_CODE_PAGES = [
  ['Żabka Łódź', 'windows-1250', 'af61626b6120a3f3649f'],
  ['Şişli Fırını', 'windows-1254', 'de69fe6c692046fd72fd6efd'],
  ['Φούρνος Αθηνά', 'windows-1253', 'd6effdf1edeff220c1e8e7eddc'],
  ['מאפיית שלום', 'windows-1255', 'eee0f4e9e9fa20f9ece5ed'],
  ['Peña’s Cafetería €', 'windows-1252', '5065f16192732043616665746572ed612080'],
  ['Кафе Астана', 'windows-1251', 'cae0f4e520c0f1f2e0ede0'],
].map(([name, encoding, hex]) => ({ name, encoding, bytes: Buffer.from(hex, 'hex') }));
