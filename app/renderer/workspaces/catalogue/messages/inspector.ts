import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  selection: text('Selection', 'Selección'),
  events: terms.events,
  ofAll: (count: string, all: string): Text => text(`${count} of ${all}`, `${count} de ${all}`),
  unlocated: text('Not located', 'Sin localizar'),
  meanDepth: text('Mean depth', 'Profundidad media'),
  bValue: text('b-value', 'Valor b'),
  completeness: text('Complete from M', 'Completo desde M'),
  name: terms.name,

  zones: text('Zones', 'Zonas'),
  saveZone: text('Save the filter as a zone', 'Guardar el filtro como zona'),
  updateZone: text('Save the changes', 'Guardar los cambios'),
  removeZone: text('Delete this zone', 'Eliminar esta zona'),
  zoneName: (number: number): Text => text(`Zone ${number}`, `Zona ${number}`),
  noZones: text(
    'Draw an area or set a filter, then save it here.',
    'Dibuje un área o ponga un filtro, y guárdelo aquí.',
  ),

  section: text('Section', 'Sección'),
  addSection: text('Add a section through the selection', 'Añadir una sección por la selección'),
  removeSection: text('Delete this section', 'Eliminar esta sección'),
  place: text('Place of the section', 'Posición de la sección'),
  inSection: text('Events within', 'Eventos dentro'),
  strays: text('Strays left out', 'Atípicos excluidos'),
  fittedDip: text('Fitted dip', 'Buzamiento ajustado'),
  dipHint: text(
    'Positive where the zone deepens along the section. In brackets, the 95% bootstrap interval.',
    'Positivo donde la zona se profundiza a lo largo de la sección. Entre paréntesis, el intervalo bootstrap del 95%.',
  ),
  dipIn: (zone: Text): Text => text(`Dip in ${zone.en}`, `Buzamiento en ${zone.es}`),
  thickness: text('Thickness', 'Espesor'),
  thicknessHint: text(
    'Of a uniform layer with the same scatter about the line. Errors of location add to it.',
    'El de una capa uniforme con igual dispersión en torno a la recta. Los errores de localización lo aumentan.',
  ),
  drawnDip: text('Drawn dip', 'Buzamiento dibujado'),
  drawnThickness: text('Drawn thickness', 'Espesor dibujado'),
  drawnDepth: text('Depth at its middle', 'Profundidad en su centro'),
  removeDrawn: text('Erase the drawn line', 'Borrar la línea dibujada'),
  latitude: text('Start latitude', 'Latitud inicial'),
  longitude: text('Start longitude', 'Longitud inicial'),
  azimuth: text('Azimuth', 'Acimut'),
  length: text('Length', 'Longitud'),
  width: text('Whole width', 'Ancho total'),

  types: text('Event types', 'Tipos de evento'),
  typeOf: (id: string): Text => text(`Type of ${id}`, `Tipo de ${id}`),
  typeAll: (count: string): Text => text(`Set for all ${count}`, `Asignar a los ${count}`),
  editTypes: text('Edit the list of types…', 'Editar la lista de tipos…'),
  noType: text('No type', 'Sin tipo'),
  description: text('Description', 'Descripción'),
  newType: text('New type', 'Tipo nuevo'),
  add: text('Add', 'Añadir'),
  removeType: (name: string): Text => text(`Delete the type ${name}`, `Eliminar el tipo ${name}`),

  addOverlay: text('Add a GeoJSON file…', 'Añadir un archivo GeoJSON…'),
};
