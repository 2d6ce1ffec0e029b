import { problem, type Problem } from '#core/problem';
import { counted, text, type Text } from '#core/text';

function named(en: string, es: string): (name: string) => Text {
  return (name) => text(`${en} ${name}`, `${es} ${name}`);
}

export const actions = {
  saveZone: named('Save the zone', 'Guardar la zona'),
  removeZone: named('Delete the zone', 'Eliminar la zona'),
  saveSection: named('Save the section', 'Guardar la sección'),
  removeSection: named('Delete the section', 'Eliminar la sección'),
  editOverlay: named('Change the overlay', 'Cambiar la capa'),
  removeOverlay: named('Delete the overlay', 'Eliminar la capa'),
  setView: text("Change the catalogue's filter or Mc", 'Cambiar el filtro o la Mc del catálogo'),
  editTypes: text('Change the event types', 'Cambiar los tipos de evento'),
  assignType: text('Set the type of events', 'Asignar el tipo de eventos'),
};

export const overlayWords = {
  format: text('GeoJSON, to lie on every map', 'GeoJSON, para todos los mapas'),
  point: (count: number) => counted(count, text('point', 'punto'), text('points', 'puntos')),
  line: (count: number) => counted(count, text('line', 'línea'), text('lines', 'líneas')),
  ring: (count: number) =>
    counted(count, text('outline', 'contorno'), text('outlines', 'contornos')),
};

export const problems = {
  nothingSelected: problem(
    'nothing-selected',
    'No event passes the filter, so there is nothing to export. Loosen it.',
    'Ningún evento pasa el filtro, así que no hay nada que exportar. Relájelo.',
  ),
  noOrigins: problem(
    'no-origins',
    'No event in it has an origin. Locate them first, or give a table with times and hypocentres.',
    'Ninguno de sus eventos tiene origen. Localícelos primero, o dé una tabla con horas e hipocentros.',
  ),
  typeTaken: (name: string): Problem =>
    problem(
      'type-taken',
      `There is already a type "${name}". Choose another name.`,
      `Ya existe un tipo "${name}". Elija otro nombre.`,
    ),
  farOverlay: (distanceKm: number): Problem =>
    problem(
      'far-overlay',
      `Its nearest point is ${Math.round(distanceKm)} km from the campaign. Check that positions give the longitude first.`,
      `Su punto más cercano está a ${Math.round(distanceKm)} km de la campaña. Compruebe que las posiciones dan primero la longitud.`,
    ),
};
