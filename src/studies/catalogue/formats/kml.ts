import type { Epicentre } from '#core/geodesy';
import { formatIso } from '#core/time';
import { element, textElement, XML_DECLARATION } from '#formats/text/xml-writer';
import { outlinesOf, type Outline } from './outlines';
import { eventTable, type CatalogueExport } from './table';

/** KML 2.2. Events lie on the ground, where a globe can show them; depth is among their data. */
export function writeKml(content: CatalogueExport): string {
  const { columns, rows } = eventTable(content);
  const events = content.events.map((event, index) => {
    const data = rows[index].flatMap((cell, column) =>
      cell === null
        ? []
        : element('Data', [textElement('value', inert(cell))], { name: inert(columns[column]) }),
    );
    return element('Placemark', [
      textElement('name', inert(event.id)),
      element('TimeStamp', [textElement('when', formatIso(event.timeUs))]),
      element('ExtendedData', data),
      element('Point', [coordinates([event])]),
    ]);
  });
  const document = element('Document', [
    textElement('name', inert(content.title)),
    ...[...events, ...outlinesOf(content).map(placemarkOf)].map((mark) => `\n${mark}`),
  ]);
  const kml = element('kml', [document], { xmlns: 'http://www.opengis.net/kml/2.2' });
  return `${XML_DECLARATION}${kml}\n`;
}

function placemarkOf({ kind, name, points }: Outline): string {
  const line = [coordinates(points)];
  return element('Placemark', [
    textElement('name', inert(name)),
    element('Style', [element('PolyStyle', [textElement('fill', 0)])]),
    kind === 'zone'
      ? element('Polygon', [element('outerBoundaryIs', [element('LinearRing', line)])])
      : element('LineString', [textElement('tessellate', 1), ...line]),
  ]);
}

function coordinates(points: readonly Epicentre[]): string {
  const pairs = points.map(({ longitude, latitude }) => `${longitude},${latitude}`);
  return textElement('coordinates', pairs.join(' '));
}

/** A globe shows these as HTML once it has undone the XML escapes, so no tag may be left in them. */
function inert(cell: string | number): string {
  return String(cell).replace(/<(?=[a-z/!])/gi, '< ');
}
