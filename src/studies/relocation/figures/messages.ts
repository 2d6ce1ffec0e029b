import { text, type Text } from '#core/text';
import type { Kind } from '../method/differences';
import type { RelocationSettings } from '../method/settings';

export const KIND_NAMES: Record<Kind, Text> = {
  catalogue: text('Catalogue times', 'Tiempos de catálogo'),
  correlation: text('Correlation times', 'Tiempos de correlación'),
};

export const SETTING_NAMES: Record<keyof RelocationSettings, Text> = {
  neighbours: text('Neighbours', 'Vecinos'),
  maxSeparationKm: text('Greatest separation', 'Separación máxima'),
  leastLinks: text('Least shared readings', 'Mínimo de lecturas comunes'),
  useWaveforms: text('Correlate waveforms', 'Correlacionar formas de onda'),
  lowHz: text('Band from', 'Banda desde'),
  highHz: text('Band to', 'Banda hasta'),
  leastCoefficient: text('Least coefficient', 'Coeficiente mínimo'),
};

/** What the window and the report both say. */
export const words = {
  iteration: text('Iteration', 'Iteración'),
  stage: text('Stage', 'Etapa'),
  leader: text('Led by', 'Mandan'),
  damping: text('Damping', 'Amortiguamiento'),
  condition: text('Condition', 'Condición'),
  cluster: text('Cluster', 'Grupo'),
  reason: text('Reason', 'Motivo'),
  rmsOf: {
    catalogue: text('Catalogue RMS', 'RMS de catálogo'),
    correlation: text('Correlation RMS', 'RMS de correlación'),
  },
};
