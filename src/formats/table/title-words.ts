/** Each line is an English word, then its abbreviations and its forms in other languages, without accents. */
const GLOSSARY = `
  above sobre
  amplitude amplitudes amplitud amp ampiezza
  anchor ancla anclaje
  arrival llegada arribo chegada arrivee arrivo
  azimuth azimut acimut
  cells celdas
  code codigo clave cod codice sigla kod kode
  correction correccion corr
  date fecha data datum tarih tanggal
  day dia jour giorno tag gun
  deflection deflexion
  delay retardo retraso
  depth profundidad prof dep profundidade profondeur profondita tiefe derinlik kedalaman
  distance distancia dist
  duration duracion dur
  elevation elevacion altitude altitud altura elev alt height elevacao quota altitudine hohe hoehe yukseklik elevasi
  envelope envolvente
  epicentre epicenter epicentro epicentral
  event evento sismo earthquake ev evt evenement seisme terremoto ereignis
  fixed fijo fija
  focal foco
  hypocentre hypocenter hipocentro
  id identifier identificador
  interface interfaz interfase
  latitude latitud lat latitudine breite breitengrad enlem lintang
  layer capa
  layers capas
  level nivel
  longitude longitud lon long lng longitudine lange laenge langengrad boylam bujur
  lower inferior inf bottom
  magnitude magnitud mag magnitudo magnituda buyukluk
  max maximum maximo maxima
  min minimum minimo minima
  minus menos
  moment momento
  month mes mois mese monat
  name nombre nome nom nama
  number numero num no nro
  origin origen origem origine
  phase fase
  pick lectura reading
  pivot pivote
  preferred preferida pref
  polarity polaridad
  quality calidad
  ratio razon relacion cociente proporcion
  regions regiones
  sea mar
  station estacion sta stn est sitio site estacao stazione istasyon stasiun
  time hora tiempo instante horario heure ora tempo zeit uhrzeit saat waktu jam
  top techo tope cima
  type tipo
  upper superior sup
  velocity velocidad speed vel velocidade vitesse velocita
  wave onda ondas
  weight peso ponderacion wt poids gewicht
  year ano annee anno jahr`;

const ENGLISH = new Map(
  GLOSSARY.trim()
    .split('\n')
    .map((line) => line.trim().split(' '))
    .flatMap((forms) => forms.map((form) => [form, forms[0]] as const)),
);
const FILLER = /^(de|del|la|el|al|los|las|en|y|da|do|di|du|of|the|in|and)$/;
/** Sp/S is not S/Sp, so among these the order counts. */
const SYMBOL = /^(p|s|sp|vp|vs)$/;

/** The words of a header or key, such as "Código de estación" or "depthKm", as they were spelt. */
export function splitWords(title: string): string[] {
  const plain = title
    .replace(/\bn\.?[º°]/gi, 'no ')
    .replace(/\b[dl]['’]/gi, '')
    .normalize('NFKD')
    .replace(/[\p{M}]/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLER.test(word));
}

export function inEnglish(word: string): string {
  return ENGLISH.get(word) ?? word;
}

/** Whether a title says what a name does, in any order, and adds nothing but `implied` words. */
export function saysTheSame(
  title: readonly string[],
  name: readonly string[],
  implied: readonly string[] = [],
): boolean {
  const symbolsOf = (words: readonly string[]): string =>
    words.filter((word) => SYMBOL.test(word)).join();
  return (
    name.length > 0 &&
    name.every((word) => title.includes(word)) &&
    title.every((word) => name.includes(word) || implied.includes(word)) &&
    symbolsOf(title) === symbolsOf(name)
  );
}
