import { problem, type Problem } from '#core/problem';
import { text } from '#core/text';

export const labels = {
  describe: text('Describe the campaign', 'Describir la campaña'),
};

export const problems = {
  unnamed: problem(
    'campaign-unnamed',
    'A new campaign needs a name or a folder. Give it one.',
    'Una campaña nueva necesita un nombre o una carpeta. Indique uno.',
  ),
  relativeFolder: (folder: string): Problem =>
    problem(
      'relative-folder',
      `"${folder}" is not the whole path of a folder. Write it from the root of the disk, or from ~ for your home folder.`,
      `"${folder}" no es la ruta completa de una carpeta. Escríbala desde la raíz del disco, o desde ~ para su carpeta personal.`,
    ),
};
