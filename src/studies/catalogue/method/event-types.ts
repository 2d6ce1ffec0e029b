import { text, verbatim, type Text } from '#core/text';

export type TypeScheme = Readonly<{
  title: Text;
  types: readonly Readonly<{ name: Text; description: Text }>[];
}>;

const numbered = (number: number, description: Text) => ({
  name: text(`Type ${number}`, `Tipo ${number}`),
  description,
});
const CHICHON = text('A type of El Chichón', 'Un tipo de El Chichón');

/** Customary lists of event types, which a campaign may take and then edit. */
export const TYPE_SCHEMES = {
  minakami: {
    title: text("Minakami's volcanic types", 'Tipos volcánicos de Minakami'),
    types: [
      {
        name: verbatim('A'),
        description: text(
          'Clear P and S, 1 to 20 km deep',
          'P y S claras, de 1 a 20 km de profundidad',
        ),
      },
      {
        name: verbatim('B'),
        description: text('1 to 5 Hz, shallow, no clear S', 'De 1 a 5 Hz, somero, sin S clara'),
      },
      {
        name: text('Explosion', 'Explosión'),
        description: text('Comes with an explosive eruption', 'Acompaña a una erupción explosiva'),
      },
      {
        name: verbatim('Tremor'),
        description: text('Sustained vibration', 'Vibración sostenida'),
      },
    ],
  },
  elChichon: {
    title: text("El Chichón's types 1 to 4", 'Tipos 1 a 4 de El Chichón'),
    types: [
      ...[1, 2, 3].map((number) => numbered(number, CHICHON)),
      numbered(4, text("Minakami's A", 'El A de Minakami')),
    ],
  },
} satisfies Record<string, TypeScheme>;
